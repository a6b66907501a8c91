//! How the number of rows is worked out.

use num_bigint::BigUint;

use super::{Source, source::MAX_DIGITS};
use crate::{
    Multiset,
    engine::multiset::arrangements,
    model::{formula::count_formula, words::compact_number},
    selection::{Pick, Selections},
};

/// The most cases that are listed. Any others are added up in one line.
const MAX_CASES: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CountWorking {
    /// A fraction of factorials. Its denominator may be empty.
    Formula { numerator: String, denominator: String, reason: String },
    /// Selections from repeated items, sorted into cases by how many of the items are equal.
    Cases { cases: Vec<Case>, others: BigUint },
}

/// The selections in which the items repeat in one pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    /// How many copies there are of each chosen item, most first.
    pub pattern: Vec<usize>,
    pub example: Vec<u8>,
    /// The number of combinations with this pattern.
    pub choices: BigUint,
    /// The number of rows that each of those gives.
    pub orders: BigUint,
}

impl Case {
    /// The pattern as a sum, such as `2 + 1 + 1`. In a long one, equal parts are a product.
    pub fn name(&self) -> String {
        const MAX_WRITTEN: usize = 5;
        let write = |equal: &[usize]| match equal.len() {
            times @ 2.. if self.pattern.len() > MAX_WRITTEN => format!("{times} × {}", equal[0]),
            times => vec![equal[0].to_string(); times].join(" + "),
        };
        let parts: Vec<_> = self.pattern.chunk_by(usize::eq).map(write).collect();
        if parts.is_empty() { "none".into() } else { parts.join(" + ") }
    }

    pub fn rows(&self) -> BigUint {
        &self.choices * &self.orders
    }
}

impl CountWorking {
    /// The working of a count without rules.
    pub fn of(source: &Source) -> Self {
        match source {
            Source::Ruled(ruled) => Self::of(&Source::Selections(ruled.selections().clone())),
            Source::Permutations(listing) => of_permutations(listing.multiset()),
            Source::Selections(selections) if selections.multiset().is_set() => of_set(selections),
            Source::Selections(selections) => {
                let cases = cases(selections);
                let others = selections.count() - cases.iter().map(Case::rows).sum::<BigUint>();
                Self::Cases { cases, others }
            }
        }
    }
}

fn of_permutations(multiset: &Multiset) -> CountWorking {
    let ((numerator, denominator), n) = (count_formula(multiset), multiset.size());
    let reason = if n == 1 {
        "One item can stand in only one order.".into()
    } else if multiset.is_set() {
        format!("Each place has one choice fewer than the place before: {}.", product(n, n))
    } else {
        let all = factorial(n);
        format!(
            "If the equal items were told apart, there would be {n}! = {}. Each row here stands \
             for {} of those.",
            compact_number(&all, MAX_DIGITS),
            compact_number(&(&all / multiset.count()), MAX_DIGITS),
        )
    };
    CountWorking::Formula { numerator, denominator, reason }
}

fn of_set(selections: &Selections) -> CountWorking {
    let (n, k) = (selections.multiset().size(), selections.k());
    let denominator = match selections.pick() {
        Pick::Arrangements => format!("({n} − {k})!"),
        Pick::Combinations => format!("{k}! × ({n} − {k})!"),
    };
    let reason = match (selections.pick(), k) {
        (_, 0) => "There is one way to choose nothing.".into(),
        (_, 1) => "Each item on its own is one selection.".into(),
        (Pick::Arrangements, _) => {
            format!("Each place has one choice fewer than the place before: {}.", product(n, k))
        }
        (Pick::Combinations, _) => format!(
            "This is the binomial coefficient “{n} choose {k}”. There are {} arrangements, and \
             each combination is among them in {k}! = {} orders.",
            product(n, k),
            compact_number(&factorial(k), MAX_DIGITS),
        ),
    };
    CountWorking::Formula { numerator: format!("{n}!"), denominator, reason }
}

/// The `factors` numbers from `n` down, as a product: `5 × 4 × 3`.
fn product(n: usize, factors: usize) -> String {
    const MAX_WRITTEN: usize = 6;
    let last = n + 1 - factors;
    if factors > MAX_WRITTEN {
        return format!("{n} × {} × … × {last}", n - 1);
    }
    (last..=n).rev().map(|factor| factor.to_string()).collect::<Vec<_>>().join(" × ")
}

fn factorial(n: usize) -> BigUint {
    (1..=n).map(BigUint::from).product()
}

fn cases(selections: &Selections) -> Vec<Case> {
    let mut groups: Vec<(u8, usize)> =
        (0..=u8::MAX).zip(selections.multiset().multiplicities().iter().copied()).collect();
    groups.sort_by_key(|&(_, copies)| std::cmp::Reverse(copies));
    let sizes: Vec<_> = groups.iter().map(|&(_, copies)| copies).collect();
    let mut patterns = Vec::new();
    find_patterns(&sizes, selections.k(), &mut Vec::new(), &mut patterns);
    let case = |pattern: Vec<usize>| {
        let runs = groups.iter().zip(&pattern).map(|(&(symbol, _), &copies)| vec![symbol; copies]);
        let mut example: Vec<_> = runs.flatten().collect();
        let orders = match selections.pick() {
            Pick::Arrangements => arrangements(&example),
            Pick::Combinations => {
                example.sort_unstable();
                1u32.into()
            }
        };
        Case { choices: choices(&sizes, &pattern), pattern, example, orders }
    };
    patterns.into_iter().map(case).collect()
}

/// Adds the first patterns that go on from `pattern` with `needed` more items. `sizes` holds the
/// multiplicities that are still unused, greatest first.
fn find_patterns(
    sizes: &[usize],
    needed: usize,
    pattern: &mut Vec<usize>,
    found: &mut Vec<Vec<usize>>,
) {
    if needed == 0 {
        return found.push(pattern.clone());
    }
    let most = sizes[0].min(pattern.last().copied().unwrap_or(needed)).min(needed);
    for copies in (1..=most).rev() {
        let available: usize = sizes.iter().map(|&size| size.min(copies)).sum();
        if available < needed || found.len() == MAX_CASES {
            return;
        }
        pattern.push(copies);
        find_patterns(&sizes[1..], needed - copies, pattern, found);
        pattern.pop();
    }
}

/// The ways to give the parts of `pattern` to different symbols that have enough copies.
fn choices(sizes: &[usize], pattern: &[usize]) -> BigUint {
    let mut ways = BigUint::from(1u32);
    for (used, &copies) in pattern.iter().enumerate() {
        let candidates = sizes.iter().filter(|&&size| size >= copies).count() - used;
        // Equal parts can be given out in any order, with the same result.
        let equal_parts = pattern[..=used].iter().filter(|&&other| other == copies).count();
        ways = ways * candidates / equal_parts;
    }
    ways
}
