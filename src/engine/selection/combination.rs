//! Counts combinations, by adding one symbol at a time from the largest down.

use num_bigint::BigUint;

use super::Prefix;

/// The number of combinations of `k` items.
pub fn count(multiplicities: &[usize], k: usize) -> BigUint {
    let by_size = multiplicities.iter().fold(of_nothing(k), |ways, &m| with_symbol(&ways, m));
    by_size[k].clone()
}

/// The number of combinations of each size up to `k`, when there are no items.
fn of_nothing(k: usize) -> Vec<BigUint> {
    (0..=k).map(|size| u32::from(size == 0).into()).collect()
}

/// The number of combinations of each size, after `copies` of a new symbol are added. Each is the
/// sum of a window of `ways`, because a combination takes from none to all of the copies.
fn with_symbol(ways: &[BigUint], copies: usize) -> Vec<BigUint> {
    let mut window = BigUint::ZERO;
    let slide = |size: usize| {
        window += &ways[size];
        if size > copies {
            window -= &ways[size - copies - 1];
        }
        window.clone()
    };
    (0..ways.len()).map(slide).collect()
}

pub struct Counter {
    /// `above[s][size]` counts the combinations of the symbols that are greater than `s`.
    above: Vec<Vec<BigUint>>,
    /// How many copies of each symbol may still be chosen.
    left: Vec<usize>,
    /// How many places are still to be filled.
    places: usize,
}

impl Counter {
    pub fn new(multiplicities: &[usize], k: usize) -> Self {
        let mut above = vec![of_nothing(k)];
        for &copies in multiplicities[1..].iter().rev() {
            above.push(with_symbol(&above[above.len() - 1], copies));
        }
        above.reverse();
        Self { above, left: multiplicities.to_vec(), places: k }
    }
}

impl Prefix for Counter {
    fn count_with(&mut self, symbol: u8) -> BigUint {
        let symbol = usize::from(symbol);
        let most = self.left[symbol].min(self.places);
        self.above[symbol][self.places - most..self.places].iter().sum()
    }

    fn push(&mut self, symbol: u8) {
        let symbol = usize::from(symbol);
        self.left[..symbol].fill(0);
        self.left[symbol] -= 1;
        self.places -= 1;
    }
}
