//! Counts derangements by inclusion and exclusion, with rook polynomials.
//!
//! Tell all copies apart. A symbol with m copies and h *homes*, the places that it must avoid, can
//! put j copies at home in C(m, j) · C(h, j) · j! ways. Those are the coefficients of its rook
//! polynomial, here with the sign (−1)ʲ. The product over all symbols counts the ways to put j
//! items at home, and the other places are then filled freely.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};

use super::{Rule, Rules, plan::orders_of_copies};

/// A lone rule [`Rule::Deranged`], or its opposite.
pub(super) struct Rooks<'a> {
    /// The symbol that each place must avoid.
    homes: &'a [u8],
    is_deranged: bool,
    length: usize,
}

impl<'a> Rooks<'a> {
    /// Copies can be told apart only if there are none, or if every item is used.
    pub(super) fn of(rules: &'a Rules) -> Option<Self> {
        let (multiset, length) = (rules.selections.multiset(), rules.selections.k());
        let [rule] = rules.as_slice() else { return None };
        let (Rule::Deranged(homes), is_deranged) = rule.plain() else { return None };
        let homes = &homes[..homes.len().min(length)];
        (multiset.is_set() || length == multiset.size()).then_some(Self {
            homes,
            is_deranged,
            length,
        })
    }

    /// The number of rows that can be made of the copies `left`.
    pub(super) fn count(&self, left: &[u8]) -> BigUint {
        let product = product(left, &self.homes_from(0, left.len()), self.length);
        self.passing(Some(&product), left, self.length)
    }

    /// For each symbol, the rows that go on from `prefix` with it. The prefix leaves `left`.
    pub(super) fn blocks(&self, prefix: &[u8], left: &[u8]) -> Vec<BigUint> {
        let (homes, places) =
            (self.homes_from(prefix.len() + 1, left.len()), self.length - prefix.len() - 1);
        let product = product(left, &homes, places);
        let mut known = BTreeMap::new();
        let block = |symbol: usize| {
            let (copies, homes) = (left[symbol], homes[symbol]);
            let is_home = self.has_item_at_home(prefix)
                || self.homes.get(prefix.len()) == Some(&(symbol as u8));
            let count = || {
                let (mut product, mut left) = (product.clone(), left.to_vec());
                divide(&mut product, &polynomial(copies, homes));
                multiply(&mut product, &polynomial(copies - 1, homes));
                left[symbol] -= 1;
                self.passing((!is_home).then_some(&product), &left, places)
            };
            match copies {
                0 => BigUint::ZERO,
                _ => known.entry((copies, homes, is_home)).or_insert_with(count).clone(),
            }
        };
        (0..left.len()).map(block).collect()
    }

    /// Whether any row starts with `prefix`. By Hall's theorem, the rest can be deranged if the
    /// homes of each symbol can be filled with other items.
    pub(super) fn leads_on(&self, prefix: &[u8], left: &[u8]) -> bool {
        let mut symbols = self.homes_from(prefix.len(), left.len()).into_iter().zip(left);
        let items: u8 = left.iter().sum();
        if self.has_item_at_home(prefix) {
            !self.is_deranged
        } else if self.is_deranged {
            symbols.all(|(homes, copies)| homes <= items - copies)
        } else {
            symbols.any(|(homes, &copies)| homes > 0 && copies > 0)
        }
    }

    fn has_item_at_home(&self, prefix: &[u8]) -> bool {
        prefix.iter().zip(self.homes).any(|(symbol, home)| symbol == home)
    }

    /// How many homes each symbol has from `place` on.
    fn homes_from(&self, place: usize, symbols: usize) -> Vec<u8> {
        let mut homes = vec![0; symbols];
        self.homes.iter().skip(place).for_each(|&symbol| homes[usize::from(symbol)] += 1);
        homes
    }

    /// The ways to fill so many `places` so that the rule holds. There is no `product` once an
    /// item is at home.
    fn passing(&self, product: Option<&[BigInt]>, left: &[u8], places: usize) -> BigUint {
        let items = u32::from(left.iter().sum::<u8>());
        // By Horner's rule, coefficient j is multiplied by the ways to fill all but j places.
        let terms = product.into_iter().flatten().zip(0..);
        let deranged = terms.fold(BigInt::ZERO, |sum, (term, j)| sum * (items + 1 - j) + term);
        let passing = match self.is_deranged {
            true => deranged.into_parts().1,
            false => {
                (0..places as u32).map(|j| items - j).product::<BigUint>() - deranged.magnitude()
            }
        };
        passing / orders_of_copies(left)
    }
}

fn polynomial(copies: u8, homes: u8) -> Vec<BigInt> {
    let (copies, homes) = (i32::from(copies), i32::from(homes));
    let mut terms = vec![BigInt::from(1)];
    for j in 0..copies.min(homes) {
        terms.push(&terms[j as usize] * ((copies - j) * (j - homes)) / (j + 1));
    }
    terms
}

/// The product of the polynomials of all symbols, up to `degree`.
fn product(left: &[u8], homes: &[u8], degree: usize) -> Vec<BigInt> {
    let symbols = || left.iter().copied().zip(homes.iter().copied());
    // Those with one copy and one home give a power of 1 − x.
    let singles = symbols().filter(|&symbol| symbol == (1, 1)).count() as i32;
    let mut product = vec![BigInt::from(1)];
    for j in 0..degree as i32 {
        product.push(&product[j as usize] * (j - singles) / (j + 1));
    }
    for (copies, homes) in symbols().filter(|&symbol| symbol != (1, 1)) {
        multiply(&mut product, &polynomial(copies, homes));
    }
    product
}

/// Multiplies a power series by a `factor` that starts with 1.
fn multiply(series: &mut [BigInt], factor: &[BigInt]) {
    for degree in (0..series.len()).rev() {
        let (lower, rest) = series.split_at_mut(degree);
        lower.iter().rev().zip(&factor[1..]).for_each(|(a, b)| rest[0] += a * b);
    }
}

/// Undoes [`multiply`].
fn divide(series: &mut [BigInt], factor: &[BigInt]) {
    for degree in 0..series.len() {
        let (lower, rest) = series.split_at_mut(degree);
        lower.iter().rev().zip(&factor[1..]).for_each(|(a, b)| rest[0] -= a * b);
    }
}
