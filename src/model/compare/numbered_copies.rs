//! The two counts of a multiset's permutations: with equal items alike, and with them told apart.

use num_bigint::BigUint;

use crate::{Items, MAX_ITEMS, Multiset, lex, model::words::superscript};

/// The count of `multiset` as a fraction of factorials, such as `11!` over `4! × 4! × 2!`. A set
/// has nothing below the line. Many equal factors are written as a power.
pub fn formula(multiset: &Multiset) -> (String, String) {
    (format!("{}!", multiset.size()), factorials(multiset.multiplicities()))
}

/// The formula of the rows that agree with `row` before `place` and have a smaller item there, such
/// as `3 × 5! / (3! × 2!)`: the choices for that place, times the orders of the places after it.
pub fn term_formula(row: &[u8], place: usize) -> String {
    let (rest, mut copies) = (&row[place..], [0; MAX_ITEMS]);
    rest.iter().for_each(|&symbol| copies[usize::from(symbol)] += 1);
    let smaller: usize = copies[..usize::from(rest[0])].iter().sum();
    let above = format!("{smaller} × {}!", rest.len() - 1);
    match factorials(&copies) {
        below if below.is_empty() => above,
        below if below.contains(' ') => format!("{above} / ({below})"),
        below => format!("{above} / {below}"),
    }
}

fn factorials(multiplicities: &[usize]) -> String {
    let repeats = multiplicities.iter().filter(|&&k| k > 1).count();
    let mut factors = Vec::new();
    for k in (2..=multiplicities.iter().copied().max().unwrap_or(0)).rev() {
        match multiplicities.iter().filter(|&&other| other == k).count() {
            times @ 2.. if repeats > 4 => factors.push(format!("({k}!){}", superscript(times))),
            times => factors.extend(vec![format!("{k}!"); times]),
        }
    }
    factors.join(" × ")
}

/// Items whose copies have been numbered: a, a, b as a₁, a₂, b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NumberedCopies {
    /// For each symbol, the names of its copies.
    names: Vec<Vec<String>>,
    /// The number of permutations now that all items differ.
    pub count: BigUint,
    /// How many of those look alike without the numbers.
    pub alike: BigUint,
}

impl NumberedCopies {
    pub fn new(items: &Items) -> Self {
        let mut names: Vec<Vec<String>> = Vec::new();
        for (label, &k) in items.labels().iter().zip(items.multiset().multiplicities()) {
            let is_free = |name: &String| {
                !items.labels().contains(name) && names.iter().all(|taken| !taken.contains(name))
            };
            let numbered = (1..).map(|copy| label.clone() + &subscript(copy)).filter(is_free);
            let copies = if k == 1 { vec![label.clone()] } else { numbered.take(k).collect() };
            names.push(copies);
        }
        let count = (1..=items.typed().len() as u32).fold(BigUint::from(1u32), |all, k| all * k);
        Self { names, alike: &count / items.multiset().count(), count }
    }

    /// Up to `most` of the rows of numbered items that all read as `row`.
    pub fn versions(&self, row: &[u8], most: usize) -> Vec<Vec<&str>> {
        let first = |names: &Vec<String>| (0..names.len() as u8).collect();
        let mut turns: Vec<Vec<u8>> = self.names.iter().map(first).collect();
        let mut versions = Vec::new();
        while versions.len() < most {
            let mut used = vec![0; turns.len()];
            let name = |&symbol: &u8| {
                let symbol = usize::from(symbol);
                used[symbol] += 1;
                self.names[symbol][usize::from(turns[symbol][used[symbol] - 1])].as_str()
            };
            versions.push(row.iter().map(name).collect());
            // An odometer whose wheels are the orders of each symbol's copies.
            let Some(wheel) = turns.iter_mut().position(|turn| lex::advance(turn)) else { break };
            turns[..wheel].iter_mut().for_each(|turn| turn.reverse());
        }
        versions
    }

    /// `row` with its copies numbered, as text for the Items field.
    pub fn typed(&self, row: &[u8]) -> String {
        let is_plain = |name: &str| name.chars().all(|c| c.is_alphanumeric() || c > '\u{ffff}');
        let write = |&name: &&str| if is_plain(name) { name.into() } else { quoted(name) };
        self.versions(row, 1)[0].iter().map(write).collect::<Vec<String>>().join(" ")
    }
}

fn subscript(number: usize) -> String {
    let lower = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
    number.to_string().bytes().filter_map(lower).collect()
}

/// `label` in the quotes that the Items field reads.
fn quoted(label: &str) -> String {
    format!("\"{}\"", label.split('"').collect::<Vec<_>>().join("\"\""))
}
