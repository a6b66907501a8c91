//! Generators that skip rows, ours and their peers, on the same two problems.

use std::hint::black_box;

use itertools::Itertools;
use permutarium::{
    BigUint, Multiset, derangements, for_each_derangement, for_each_permutation_where,
    permutations_where,
    rules::{Rule, Rules, Shape},
};
use permutator::copy::{XPermutationIterator, x_permutation};

use crate::{
    Work,
    readers::{Reader, TwoItemReader},
};

/// Few enough that every contestant lists them all in a few milliseconds.
const ITEMS: u8 = 8;

/// A contestant's name and its work.
pub type Named = (&'static str, Work);

/// Each race has a problem, one of our generators, and the peers that give rows in the same way:
/// to a closure, or each in a vector of its own.
pub fn rule_races() -> Vec<(&'static str, Named, Vec<Named>)> {
    const APART: &str = "8 items, 3 of them apart";
    const DERANGED: &str = "8 items, deranged";
    let is_apart = |prefix: &[u8]| !matches!(prefix, [.., 0..3, 0..3]);
    let is_away = |prefix: &[u8]| usize::from(prefix[prefix.len() - 1]) != prefix.len() - 1;
    let visitor = visiting(move |items, reader| {
        for_each_permutation_where(items, is_apart, |row| reader.read(row));
    });
    let iterator = iterating(move |items| permutations_where(&items, is_apart));
    let derangement_visitor = visiting(|items, reader| {
        for_each_derangement(items, |row| reader.read(row));
    });
    let derangement_iterator = iterating(|items| derangements(&items));
    let crates_own = || {
        let filter = iterating(|items| derangements::derangements(items.into_iter(), ITEMS.into()));
        let whole = iterating(|_| derangements::derangements_range_fast(ITEMS.into()).into_iter());
        let mut peers = iterators(is_away);
        peers.extend([
            ("derangements, `derangements`", filter),
            ("derangements, `derangements_range_fast`", whole),
        ]);
        peers
    };
    vec![
        (APART, ("`for_each_permutation_where`", visitor), visitors(is_apart)),
        (APART, ("`permutations_where`", iterator), iterators(is_apart)),
        (APART, typed(Rule::Apart(vec![0, 1, 2])), iterators(is_apart)),
        (DERANGED, ("`for_each_derangement`", derangement_visitor), visitors(is_away)),
        (DERANGED, ("`derangements`", derangement_iterator), crates_own()),
        (DERANGED, typed(Rule::Deranged((0..ITEMS).collect())), crates_own()),
    ]
}

fn typed(rule: Rule) -> Named {
    let rules = Rules::new(Multiset::distinct(ITEMS.into()).unwrap(), Shape::Row, vec![rule]);
    let listing = rules.unwrap().listing().unwrap();
    ("`RuledListing::rows`", iterating(move |_| listing.rows(&BigUint::ZERO).unwrap()))
}

fn visitors(test: impl Fn(&[u8]) -> bool + Copy + 'static) -> Vec<Named> {
    let work = visiting(move |items, reader| x_permutation(items, test, |row| reader.read(row)));
    vec![("permutator, `x_permutation`", work)]
}

fn iterators(test: impl Fn(&[u8]) -> bool + Copy + 'static) -> Vec<Named> {
    let passes = move |row: &Vec<u8>| (1..=row.len()).all(|end| test(&row[..end]));
    let filter =
        iterating(move |items| items.into_iter().permutations(ITEMS.into()).filter(passes));
    let items: &[u8] = Vec::from_iter(0..ITEMS).leak();
    let pruning = iterating(move |_| XPermutationIterator::new(black_box(items), test));
    vec![("itertools, filtered", filter), ("permutator, `XPermutationIterator`", pruning)]
}

/// Reads rows, and counts them.
#[derive(Default)]
struct Tally(TwoItemReader, u64);

impl Tally {
    #[inline]
    fn read(&mut self, row: &[u8]) {
        self.0.read(row);
        self.1 += 1;
    }
}

fn visiting(visit_all: impl Fn(&mut [u8], &mut Tally) + 'static) -> Work {
    Box::new(move || {
        let mut tally = Tally::default();
        visit_all(&mut black_box(Vec::from_iter(0..ITEMS)), &mut tally);
        black_box(tally).1
    })
}

fn iterating<I: Iterator>(start: impl Fn(Vec<u8>) -> I + 'static) -> Work {
    Box::new(move || start(black_box((0..ITEMS).collect())).map(black_box).count() as u64)
}
