//! Arranging and choosing with no rule about order.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Piece, Problem, Step, Term, answer};
use crate::{
    Multiset,
    model::rules::listed,
    rules::{Rule, Shape},
    selection::{Pick, Selections},
};

/// A working with more cases than this is no help.
pub(super) const MAX_CASES: usize = 6;

pub(super) fn factorial(n: usize) -> BigUint {
    (1..=n as u32).product()
}

fn multiplicities(tiles: &[Piece]) -> Vec<usize> {
    tiles.chunk_by(Piece::eq).map(<[Piece]>::len).collect()
}

pub(super) fn all_differ(tiles: &[Piece]) -> bool {
    multiplicities(tiles).len() == tiles.len()
}

/// The orders of `tiles`: `7! / (4! × 2!)`.
pub(super) fn orders(tiles: &[Piece]) -> Term {
    const MAX_WRITTEN: usize = 6;
    let repeats: Vec<_> = multiplicities(tiles).into_iter().filter(|&copies| copies > 1).collect();
    let mut written: Vec<_> = repeats.iter().map(|copies| format!("{copies}!")).collect();
    if written.len() > MAX_WRITTEN {
        written.splice(2..written.len() - 1, ["…".into()]);
    }
    let formula = match (tiles.len(), &written[..]) {
        (n, []) => format!("{n}!"),
        (n, [only]) => format!("{n}! / {only}"),
        (n, _) => format!("{n}! / ({})", written.join(" × ")),
    };
    let equal: BigUint = repeats.into_iter().map(factorial).product();
    Term { formula, value: factorial(tiles.len()) / equal }
}

pub(super) fn binomial(n: usize, k: usize) -> Term {
    let value = match n.checked_sub(k) {
        Some(rest) => factorial(n) / factorial(k) / factorial(rest),
        None => BigUint::ZERO,
    };
    Term { formula: format!("C({n}, {k})"), value }
}

/// The selections of `k` of `tiles`. With repeats and some left out, there is no formula.
pub(super) fn selections(tiles: &[Piece], pick: Pick, k: usize) -> Term {
    let n = tiles.len();
    match pick {
        _ if k == 0 => Term::of(1u32),
        Pick::Arrangements if k == n => orders(tiles),
        Pick::Arrangements if all_differ(tiles) => {
            Term { formula: format!("{n}! / {}!", n - k), value: factorial(n) / factorial(n - k) }
        }
        Pick::Combinations if all_differ(tiles) => binomial(n, k),
        _ => {
            let multiset = Multiset::new(&multiplicities(tiles)).expect("there are some tiles");
            Term::of(Selections::new(pick, multiset, k).expect("k is in range").count().clone())
        }
    }
}

/// The step that puts all of `tiles` round a circle, if every turn of it gives another row.
pub(super) fn round_a_circle(tiles: &[Piece]) -> Option<Step> {
    let (n, rows) = (tiles.len(), orders(tiles));
    let term = Term { formula: format!("({}) / {n}", rows.formula), value: rows.value / n.max(1) };
    let sentence = match n {
        1 => "There is one way to put one tile in a circle.".into(),
        _ => format!(
            "Put these {n} round a circle. Each circle can be cut open in {n} places, which gives \
             {n} different rows, so divide the number of rows by {n}."
        ),
    };
    let term =
        if all_differ(tiles) { Term { formula: format!("{n}! / {n}"), ..term } } else { term };
    let has_no_period = multiplicities(tiles).iter().fold(0, |gcd, copies| copies.gcd(&gcd)) == 1;
    has_no_period.then(|| Step::new(sentence, term).showing(tiles.to_vec()))
}

/// The step that puts all of `tiles` in a row.
pub(super) fn in_a_row(tiles: &[Piece]) -> Step {
    let sentence = match tiles.len() {
        0 => "Nothing is left to arrange, which can be done in one way.".into(),
        1 => "One tile can stand in only one order.".into(),
        n if all_differ(tiles) => format!("Arrange these {n} in a row."),
        n => format!("Arrange these {n} in a row, and divide by the orders of equal items."),
    };
    Step::new(sentence, orders(tiles)).showing(tiles.to_vec())
}

pub(super) fn without_rules(problem: &Problem) -> Option<Vec<Step>> {
    let Problem { tiles, pick, shape, .. } = problem;
    let (n, k) = (tiles.len(), problem.places());
    let chosen = || {
        let sentence = match (pick, all_differ(tiles)) {
            (Pick::Arrangements, true) => format!("Arrange {k} of these {n} in a row."),
            (Pick::Combinations, true) => format!("Choose {k} of these {n}, in any order."),
            (Pick::Arrangements, false) => {
                format!("Arrange {k} of these {n}. Some are equal, so this is a sum of cases.")
            }
            (Pick::Combinations, false) => {
                format!("Choose {k} of these {n}. Some are equal, so this is a sum of cases.")
            }
        };
        Step::new(sentence, selections(tiles, *pick, k)).showing(tiles.clone())
    };
    match shape {
        _ if !problem.rules.is_empty() => None,
        Shape::Row if problem.arranges_all() => Some(vec![in_a_row(tiles)]),
        Shape::Row => Some(vec![chosen()]),
        Shape::Circle if k == n => {
            Some(vec![round_a_circle(tiles)?.starting("Divide by the symmetry")])
        }
        Shape::Circle if all_differ(tiles) && k > 1 => {
            let (rows, sentence) = (chosen(), format!("Each circle gives {k} of those rows."));
            let circles = Step::new(sentence, Term::quotient(&rows.value, &k.into()));
            Some(vec![rows.starting("Divide by the symmetry"), circles])
        }
        _ => None,
    }
}

/// Combinations that must hold so many copies of some items.
pub(super) fn set_aside(problem: &Problem) -> Option<Vec<Step>> {
    if problem.pick != Pick::Combinations {
        return None;
    }
    let (mut rest, mut aside) = (Problem { rules: Vec::new(), ..problem.clone() }, Vec::new());
    for rule in &problem.rules {
        let Rule::AtLeast(least, named) = rule else { return None };
        let &[symbol] = &named[..] else { return None };
        let first = rest.tiles.iter().position(|tile| *tile == Piece::Item(symbol))?;
        if aside.contains(&Piece::Item(symbol)) || *least > rest.copies(symbol).min(rest.places()) {
            return None;
        }
        aside.extend(rest.tiles.drain(first..first + least));
    }
    let first = Step::new("These must be chosen, so take them first.", Term::of(1u32));
    let mut steps = vec![first.showing(aside).starting("Take what is required first")];
    steps.extend(rest.solve()?);
    Some(steps)
}

/// One case for each number of named items that is enough.
pub(super) fn cases_by_number(problem: &Problem) -> Option<Vec<Step>> {
    let [Rule::AtLeast(least, symbols)] = &problem.rules[..] else { return None };
    let ((named, others), k) = (problem.split(symbols), problem.places());
    let numbers = (*least).max(k.saturating_sub(others.len()))..named.len().min(k) + 1;
    if problem.shape != Shape::Row || !all_differ(&problem.tiles) || numbers.len() > MAX_CASES {
        return None;
    }
    let names = listed(problem.items, symbols, "and");
    let case = |j: usize| {
        let (inside, outside) = (binomial(named.len(), j), binomial(others.len(), k - j));
        let formula = format!("{} × {}", inside.formula, outside.formula);
        let sentence = format!("Choose exactly {j} of {names}, and {} of the others.", k - j);
        let place = |at| Piece::Place { text: String::new(), is_restricted: at < j };
        Step::new(sentence, Term { formula, value: inside.value * outside.value })
            .showing((0..k).map(place))
    };
    let mut steps: Vec<_> = numbers.map(case).collect();
    add_cases(&mut steps);
    steps[0].method = Some("Split into cases");
    if problem.pick == Pick::Arrangements {
        let sentence = format!("Each choice can be put in {k}! orders.");
        steps.push(Step::new(sentence, Term::product(&[&answer(&steps), &factorial(k)])));
    }
    Some(steps)
}

/// Adds a step with the sum of the `cases`, unless there is just one.
pub(super) fn add_cases(cases: &mut Vec<Step>) {
    let terms: Vec<_> = cases.iter().map(|case| (true, case.value.clone())).collect();
    match terms.len() {
        0 => cases
            .push(Step::new("There are not enough items that the rules allow.", Term::of(0u32))),
        1 => {}
        _ => cases.push(Step::new("The cases do not overlap, so add them.", Term::sum(&terms))),
    }
}
