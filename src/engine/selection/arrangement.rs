//! Counts arrangements, with exponential generating functions.
//!
//! A *series* holds a count for each length from 0. A symbol with m copies has the series
//! eₘ = 1 + x + … + xᵐ/m!, and the series of a multiset is the product of those of its symbols.
//! Using up a copy multiplies that product by eₘ₋₁/eₘ = 1 − (xᵐ/m!)/eₘ. Symbols with equally many
//! copies give the same count, and 200 items have at most 19 different multiplicities.

use std::{collections::BTreeMap, sync::LazyLock};

use num_bigint::{BigInt, BigUint};

use super::Prefix;
use crate::MAX_ITEMS;

/// Pascal's triangle.
static BINOMIALS: LazyLock<Vec<Vec<BigInt>>> = LazyLock::new(|| {
    let next = |row: &Vec<BigInt>| {
        let inner = row.windows(2).map(|pair| &pair[0] + &pair[1]);
        Some([1.into()].into_iter().chain(inner).chain([1.into()]).collect())
    };
    std::iter::successors(Some(vec![1.into()]), next).take(MAX_ITEMS + 1).collect()
});

/// The number of arrangements of `k` items.
pub fn count(multiplicities: &[usize], k: usize) -> BigUint {
    series(multiplicities, k).get(k).map_or(BigUint::ZERO, |count| count.magnitude().clone())
}

/// The number of arrangements of each length up to `k`, or up to the number of items.
fn series(multiplicities: &[usize], k: usize) -> Vec<BigInt> {
    multiplicities.iter().fold(vec![1.into()], |ways, &copies| {
        let longest = ways.len() - 1;
        // The copies that are used can stand in any of the places.
        let of_length = |length: usize| {
            let used = length.saturating_sub(longest)..=copies.min(length);
            used.map(|used| &BINOMIALS[length][used] * &ways[length - used]).sum()
        };
        (0..=k.min(longest + copies)).map(of_length).collect()
    })
}

/// The first `terms` terms of `ways` · (xᵐ/m!)/eₘ, where m is `copies`. If `ways` includes a symbol
/// with that many copies, they count the arrangements that use them all.
fn using_all(ways: &[BigInt], copies: usize, terms: usize) -> Vec<BigInt> {
    let mut quotient = vec![BigInt::ZERO; terms];
    for length in copies..terms {
        let (binomials, others) = (&BINOMIALS[length], length - copies);
        let mut term = ways.get(others).map_or(BigInt::ZERO, |ways| &binomials[copies] * ways);
        for used in 1..=copies.min(others) {
            term -= &binomials[used] * &quotient[length - used];
        }
        quotient[length] = term;
    }
    quotient
}

/// A count of arrangements, in which a symbol matters only by its number of copies.
pub trait CountsByCopies {
    /// The number of ways to fill the places after the next, if that takes one of `copies` copies.
    fn count_without_one_of(&mut self, copies: usize) -> BigUint;

    /// Fills the next place with one of `copies` copies.
    fn take_one_of(&mut self, copies: usize);
}

/// Asks `counter` only once at each place for symbols with equally many copies.
pub struct ByCopies<C> {
    counter: C,
    /// How many copies of each symbol are left.
    left: Vec<usize>,
    /// The counts found so far at this place, by number of copies.
    counts: BTreeMap<usize, BigUint>,
}

impl<C> ByCopies<C> {
    pub fn new(multiplicities: &[usize], counter: C) -> Self {
        Self { counter, left: multiplicities.to_vec(), counts: BTreeMap::new() }
    }
}

impl<C: CountsByCopies> Prefix for ByCopies<C> {
    fn count_with(&mut self, symbol: u8) -> BigUint {
        let copies = self.left[usize::from(symbol)];
        if copies == 0 {
            return BigUint::ZERO;
        }
        self.counts
            .entry(copies)
            .or_insert_with(|| self.counter.count_without_one_of(copies))
            .clone()
    }

    fn push(&mut self, symbol: u8) {
        let copies = &mut self.left[usize::from(symbol)];
        self.counter.take_one_of(*copies);
        *copies -= 1;
        self.counts.clear();
    }
}

pub struct Counter {
    /// The series of the items that are left, with one term for each place still to be filled.
    ways: Vec<BigInt>,
    /// `ways` times the last row of binomials that it reaches, shared by all symbols at a place.
    weighted: Vec<BigInt>,
    /// The series (xᵐ/m!)/eₘ, by m.
    ratios: BTreeMap<usize, Vec<BigInt>>,
}

impl Counter {
    pub fn new(multiplicities: &[usize], k: usize) -> ByCopies<Self> {
        let mut ways = series(multiplicities, k);
        ways.truncate(k);
        ByCopies::new(multiplicities, Self { ways, weighted: Vec::new(), ratios: BTreeMap::new() })
    }
}

impl CountsByCopies for Counter {
    fn count_without_one_of(&mut self, copies: usize) -> BigUint {
        let length = self.ways.len() - 1;
        if self.weighted.is_empty() {
            self.weighted = self.ways.iter().zip(&BINOMIALS[length]).map(|(a, b)| a * b).collect();
        }
        let ratio = self.ratios.entry(copies);
        let ratio = ratio.or_insert_with(|| using_all(&[1.into()], copies, length + 1));
        let products = (copies..=length).map(|at| &ratio[at] * &self.weighted[length - at]);
        (&self.ways[length] - products.sum::<BigInt>()).into_parts().1
    }

    fn take_one_of(&mut self, copies: usize) {
        self.ways.pop();
        let lost = using_all(&self.ways, copies, self.ways.len());
        self.ways.iter_mut().zip(lost).for_each(|(ways, lost)| *ways -= lost);
        self.weighted.clear();
    }
}
