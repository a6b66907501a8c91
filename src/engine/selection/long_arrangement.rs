//! Counts arrangements by the items that they leave out, which is quick when those are few.
//!
//! Take n items, of which an arrangement leaves out d. Give a symbol with m copies the polynomial
//! fₘ = 1 + m·y + m(m − 1)·y² + …, and let F be the product of those of all the symbols. The number
//! of arrangements is the coefficient of yᵈ in F, times (n − d)!, divided by each m!.
//!
//! Filling a place leaves d as it is, and multiplies F by fₘ₋₁/fₘ. Symbols with equally many copies
//! give the same count, and 200 items have at most 19 different multiplicities.

use std::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};

use super::arrangement::{ByCopies, CountsByCopies};

fn factorial(n: usize) -> BigUint {
    (1..=n as u32).product()
}

/// The polynomial 1, with `terms` coefficients.
fn one(terms: usize) -> Vec<BigInt> {
    (0..terms).map(|degree| u32::from(degree == 0).into()).collect()
}

/// The last coefficient of `series` · fₘ, where m is `copies`. Horner's rule needs only small
/// factors, and works in place.
fn last_of_product(series: &[BigInt], copies: usize) -> BigInt {
    let window = &series[series.len().saturating_sub(copies + 1)..];
    let mut sum = window[0].clone();
    for (factor, coefficient) in ((copies + 2 - window.len()) as u32..).zip(&window[1..]) {
        sum *= factor;
        sum += coefficient;
    }
    sum
}

/// `series` · fₘ₋₁/fₘ, where m is `copies`. Since fₘ = 1 + m·y·fₘ₋₁, each coefficient of the result
/// gives the next one of the quotient `series`/fₘ.
fn without_a_copy(mut series: Vec<BigInt>, copies: usize) -> Vec<BigInt> {
    let mut result: Vec<BigInt> = Vec::with_capacity(series.len());
    for degree in 0..series.len() {
        if let Some(previous) = result.last() {
            series[degree] -= previous * copies as u32;
        }
        result.push(last_of_product(&series[..=degree], copies - 1));
    }
    result
}

pub struct Counter {
    /// How many places are still to be filled.
    places: usize,
    /// F for the items that are left, up to yᵈ.
    product: Vec<BigInt>,
    /// The factorial of `places`, and the product of the factorials of the copies left.
    numerator: BigUint,
    denominator: BigUint,
    /// The series fₘ₋₁/fₘ, by m.
    ratios: BTreeMap<usize, Vec<BigInt>>,
}

impl Counter {
    pub fn new(multiplicities: &[usize], k: usize) -> ByCopies<Self> {
        let terms = multiplicities.iter().sum::<usize>() - k + 1;
        let product = multiplicities.iter().fold(one(terms), |product, &copies| {
            (1..=terms).map(|end| last_of_product(&product[..end], copies)).collect()
        });
        let counter = Self {
            places: k,
            product,
            numerator: factorial(k),
            denominator: multiplicities.iter().copied().map(factorial).product(),
            ratios: BTreeMap::new(),
        };
        ByCopies::new(multiplicities, counter)
    }
}

impl CountsByCopies for Counter {
    fn count_without_one_of(&mut self, copies: usize) -> BigUint {
        let terms = self.product.len();
        let ratio = self.ratios.entry(copies).or_insert_with(|| without_a_copy(one(terms), copies));
        let last: BigInt = self.product.iter().zip(ratio.iter().rev()).map(|(a, b)| a * b).sum();
        last.magnitude() * copies * &self.numerator / (&self.denominator * self.places)
    }

    fn take_one_of(&mut self, copies: usize) {
        self.product = without_a_copy(std::mem::take(&mut self.product), copies);
        self.numerator /= self.places;
        self.denominator /= copies;
        self.places -= 1;
    }
}
