//! Orders that are driven by a mixed-radix counter, whose digits are the digits of the rank.
//! It turns like an odometer. A digit's *level* is its index, from the least significant up.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::method::{Generator, Method, Nesting, Pattern};

/// An order of `n` different items, described in terms of digits, least significant first.
pub(crate) trait Rule: Copy + Send + Sync + 'static {
    const PATTERN: Pattern = Pattern::Places;

    /// The radix of the digit at `level`, which is below n − 1.
    #[inline]
    fn radix(self, n: usize, level: usize) -> u8 {
        (n - level) as u8
    }

    /// The radix of each digit. Their product is n!.
    fn radices(self, n: usize) -> Vec<u8> {
        (0..n.saturating_sub(1)).map(|level| self.radix(n, level)).collect()
    }

    /// Turns the sorted row into the row that has these digits.
    fn arrange(self, row: &mut [u8], digits: &[u8]);

    /// The digits of `row`, which may be overwritten.
    fn digits(self, row: &mut [u8]) -> Vec<u8>;

    /// Makes the next row. `digits[level]` is about to go up, and those below it are about to wrap.
    fn step(self, row: &mut [u8], digits: &[u8], level: usize);
}

/// The [`Method`] that a [`Rule`] defines.
pub(crate) struct OdometerOrder<R>(pub R);

impl<R: Rule> Method for OdometerOrder<R> {
    fn rank(&self, row: &[u8]) -> BigUint {
        from_digits(&self.0.digits(&mut row.to_vec()), &self.0.radices(row.len()))
    }

    fn unrank(&self, sorted: &[u8], rank: &BigUint) -> Vec<u8> {
        let mut row = sorted.to_vec();
        self.0.arrange(&mut row, &to_digits(rank, &self.0.radices(sorted.len())));
        row
    }

    fn generator(&self, row: Vec<u8>) -> Box<dyn Generator> {
        let (digits, radices) = (self.0.digits(&mut row.clone()), self.0.radices(row.len()));
        Box::new(Odometer { rule: self.0, row, digits, radices })
    }

    fn nesting(&self, n: usize) -> Nesting {
        Nesting { radices: self.0.radices(n), pattern: R::PATTERN }
    }

    fn step(&self, row: &mut [u8], digits: &[u8], level: usize) {
        self.0.step(row, digits, level);
    }
}

struct Odometer<R> {
    rule: R,
    row: Vec<u8>,
    digits: Vec<u8>,
    radices: Vec<u8>,
}

impl<R: Rule> Generator for Odometer<R> {
    fn row(&self) -> &[u8] {
        &self.row
    }

    #[inline]
    fn advance(&mut self) -> bool {
        let Some(level) = carry(&self.digits, &self.radices) else { return false };
        self.rule.step(&mut self.row, &self.digits, level);
        self.digits[level] += 1;
        // Every digit below is at its largest. A `fill` would be a call out of a wasm module.
        for (digit, radix) in self.digits.iter_mut().zip(&self.radices).take(level) {
            *digit -= radix - 1;
        }
        true
    }
}

/// The lowest digit that can still go up.
#[inline]
pub(crate) fn carry(digits: &[u8], radices: &[u8]) -> Option<usize> {
    digits.iter().zip(radices).position(|(digit, radix)| digit + 1 < *radix)
}

/// The digits of `rank`, least significant first.
pub(crate) fn to_digits(rank: &BigUint, radices: &[u8]) -> Vec<u8> {
    let mut rest = rank.clone();
    let digit = |&radix: &u8| {
        let digit = (&rest % u32::from(radix)).to_u8().expect("a remainder is below its radix");
        rest /= u32::from(radix);
        digit
    };
    radices.iter().map(digit).collect()
}

/// The rank that has these digits.
pub(crate) fn from_digits(digits: &[u8], radices: &[u8]) -> BigUint {
    let pairs = digits.iter().zip(radices).rev();
    pairs.fold(BigUint::ZERO, |rank, (&digit, &radix)| rank * u32::from(radix) + u32::from(digit))
}

/// Where `symbol` stands in a row that holds it.
pub(crate) fn place_of(row: &[u8], symbol: usize) -> usize {
    row.iter().position(|&s| usize::from(s) == symbol).expect("a row holds each of its symbols")
}

/// `rotate_left(1)` as a plain loop, which is several times faster on rows this short.
#[inline(always)]
pub(crate) fn turn_left<T>(row: &mut [T]) {
    let Some((carried, rest)) = row.split_last_mut() else { return };
    pass_through(carried, rest.iter_mut().rev());
}

/// `rotate_right(1)`, likewise.
#[inline(always)]
pub(crate) fn turn_right<T>(row: &mut [T]) {
    let Some((carried, rest)) = row.split_first_mut() else { return };
    pass_through(carried, rest.iter_mut());
}

/// Swaps `carried` with each of `items` in turn. As an argument, it can stay in a register.
#[inline]
fn pass_through<'a, T: 'a>(carried: &mut T, items: impl Iterator<Item = &'a mut T>) {
    items.for_each(|item| std::mem::swap(item, carried));
}

/// `reverse` as a plain loop, likewise.
#[inline(always)]
pub(crate) fn mirror<T>(mut row: &mut [T]) {
    while let [first, middle @ .., last] = row {
        std::mem::swap(first, last);
        row = middle;
    }
}
