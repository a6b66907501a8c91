//! Counts of permutations, written as fractions of factorials.

use crate::{MAX_ITEMS, Multiset, model::words::superscript};

/// The count of `multiset` as a fraction of factorials, such as `11!` over `4! × 4! × 2!`. A set
/// has nothing below the line. Many equal factors are written as a power.
pub fn count_formula(multiset: &Multiset) -> (String, String) {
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
