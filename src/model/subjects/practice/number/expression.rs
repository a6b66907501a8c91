//! Exact arithmetic, with factorials, powers, nPr and nCr.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::{Convention, MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_DIGITS, NumberError, numeral};
use crate::selection::Pick;

type Value = Result<BigRational, NumberError>;

const MAX_BITS: u64 = MAX_EXPRESSION_DIGITS as u64 * 10 / 3;
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
const TIMES: &[&str] = &["*", "×", "x", "·", "⋅", "∙", "•", "∗", "✕", "times"];
const OVER: &[&str] = &["/", "÷", ":", "⁄", "∕"];
const MINUS: &[&str] = &["-", "−", "–"];
/// The longer of two names that start alike comes first.
const ARRANGEMENTS: &[&str] = &["permutations", "permut", "perm", "npr", "p", "a"];
const COMBINATIONS: &[&str] =
    &["combinations", "combin", "comb", "choose", "binomial", "binom", "ncr", "c"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

/// The value of `text`, which is in small letters and has ASCII digits.
pub(super) fn evaluate(text: &str, convention: Convention) -> Value {
    let mut reader = Reader { rest: text, convention, depth: 0, is_in_arguments: false };
    let value = reader.sum()?;
    if reader.rest.trim().is_empty() { Ok(value) } else { Err(reader.unreadable()) }
}

struct Reader<'a> {
    rest: &'a str,
    convention: Convention,
    depth: usize,
    /// Whether a comma parts two arguments, and so is no part of a number.
    is_in_arguments: bool,
}

impl Reader<'_> {
    fn unreadable(&self) -> NumberError {
        NumberError::Unreadable(self.rest.into())
    }

    /// Passes over one of `signs`, if it comes next.
    fn take(&mut self, signs: &[&str]) -> bool {
        let after = signs.iter().find_map(|sign| self.rest.trim_start().strip_prefix(sign));
        after.inspect(|after| self.rest = after).is_some()
    }

    fn expect(&mut self, signs: &[&str]) -> Result<(), NumberError> {
        if self.take(signs) { Ok(()) } else { Err(self.unreadable()) }
    }

    fn deeper(&mut self, read: impl FnOnce(&mut Self) -> Value) -> Value {
        if self.depth == MAX_EXPRESSION_DEPTH {
            return Err(NumberError::TooDeep);
        }
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    fn sum(&mut self) -> Value {
        let mut sum = if self.take(MINUS) { -self.product()? } else { self.product()? };
        loop {
            if self.take(&["+"]) {
                sum = limited(sum + self.product()?)?;
            } else if self.take(MINUS) {
                sum = limited(sum - self.product()?)?;
            } else {
                return Ok(sum);
            }
        }
    }

    fn product(&mut self) -> Value {
        let mut product = self.neighbours()?;
        loop {
            if self.take(TIMES) {
                product = limited(product * self.neighbours()?)?;
            } else if self.take(OVER) {
                let divisor = match self.convention.neighbours_bind_first {
                    true => self.neighbours()?,
                    false => self.selection()?,
                };
                if divisor.is_zero() {
                    return Err(NumberError::DivisionByZero);
                }
                product = limited(product / divisor)?;
            } else if self.has_neighbour() {
                product = limited(product * self.neighbours()?)?;
            } else {
                return Ok(product);
            }
        }
    }

    /// Factors with no sign between them, as in `2!3!` and `5(4)`.
    fn neighbours(&mut self) -> Value {
        let mut product = self.selection()?;
        while self.has_neighbour() {
            product = limited(product * self.selection()?)?;
        }
        Ok(product)
    }

    /// Two plain numbers are never neighbours: [`Self::number`] takes them as one, or refuses them.
    fn has_neighbour(&self) -> bool {
        let rest = self.rest.trim_start();
        rest.starts_with(|c: char| c.is_ascii_digit() || "([{".contains(c))
            || function_call(rest).is_some()
    }

    /// `6P2` or `5 choose 3`.
    fn selection(&mut self) -> Value {
        let n = self.power()?;
        if function_call(self.rest.trim_start()).is_some() {
            return Ok(n);
        }
        if self.take(COMBINATIONS) {
            select(Pick::Combinations, &n, &self.power()?)
        } else if self.take(ARRANGEMENTS) {
            select(Pick::Arrangements, &n, &self.power()?)
        } else {
            Ok(n)
        }
    }

    fn power(&mut self) -> Value {
        let base = self.factorial()?;
        let exponent = match self.small_digits(SUPERSCRIPTS) {
            Some(exponent) => exponent,
            None if self.take(&["^", "**"]) => self.deeper(Self::power)?,
            None => return Ok(base),
        };
        let exponent = whole(&exponent)?;
        if bits(&base).saturating_sub(1).saturating_mul(exponent) > MAX_BITS {
            return Err(NumberError::TooLarge);
        }
        limited(Pow::pow(base, exponent))
    }

    fn factorial(&mut self) -> Value {
        let (mut value, mut marks) = (self.operand()?, 0);
        while self.take(&["!"]) {
            value = select(Pick::Arrangements, &value, &value)?;
            marks += 1;
        }
        // `5!!` may also be the double factorial, 5 × 3 × 1.
        if marks > 1 { Err(NumberError::RepeatedFactorial) } else { Ok(value) }
    }

    fn operand(&mut self) -> Value {
        self.rest = self.rest.trim_start();
        if let Some((pick, arguments)) = function_call(self.rest) {
            self.rest = arguments;
            return self.deeper(|reader| reader.arguments(pick));
        }
        for (open, close) in BRACKETS {
            if self.take(&[open]) {
                let value = self.deeper(Self::sum)?;
                return self.expect(&[close]).map(|()| value);
            }
        }
        let small = self.small_digits(SUPERSCRIPTS).or_else(|| self.small_digits(SUBSCRIPTS));
        small.map_or_else(|| self.number(), Ok)
    }

    /// The `6, 2)` of `P(6, 2)`.
    fn arguments(&mut self, pick: Pick) -> Value {
        let was_in_arguments = std::mem::replace(&mut self.is_in_arguments, true);
        let n = self.sum()?;
        self.expect(&[",", ";"])?;
        let k = self.sum()?;
        self.expect(&[")"])?;
        self.is_in_arguments = was_in_arguments;
        select(pick, &n, &k)
    }

    /// A number in the raised or lowered `digits`.
    fn small_digits(&mut self, digits: &str) -> Option<BigRational> {
        let after = self.rest.trim_start_matches(|c| digits.contains(c));
        let written = &self.rest[..self.rest.len() - after.len()];
        let values = written.chars().filter_map(|c| digits.chars().position(|digit| digit == c));
        self.rest = after;
        let number = values.map(BigInt::from).reduce(|number, digit| number * 10 + digit)?;
        Some(number.into())
    }

    fn number(&mut self) -> Value {
        let is_mark = |c| numeral::is_inner_mark(c) && !(self.is_in_arguments && c == ',');
        let mut after = self.rest;
        loop {
            after = after.trim_start_matches(|c: char| c.is_ascii_digit());
            match after.strip_prefix(is_mark) {
                Some(more) if more.starts_with(|c: char| c.is_ascii_digit()) => after = more,
                _ => break,
            }
        }
        let written = &self.rest[..self.rest.len() - after.len()];
        let is_alone = !after.trim_start().starts_with(|c: char| c.is_ascii_digit());
        let value = numeral::value(written, self.convention.dot_groups_digits).filter(|_| is_alone);
        self.rest = after;
        value.ok_or_else(|| self.unreadable())
    }
}

/// If `text` starts like `C(5, 3)`, what it selects and the text after its bracket.
fn function_call(text: &str) -> Option<(Pick, &str)> {
    let call = |names: &[&str]| {
        let arguments = names.iter().find_map(|name| text.strip_prefix(name))?;
        // Without a second argument, it is the middle of something like `5C(2+1)`.
        arguments.trim_start().strip_prefix('(').filter(|rest| rest.contains([',', ';']))
    };
    let combination = call(COMBINATIONS).map(|rest| (Pick::Combinations, rest));
    combination.or_else(|| Some((Pick::Arrangements, call(ARRANGEMENTS)?)))
}

fn bits(value: &BigRational) -> u64 {
    value.numer().bits().max(value.denom().bits())
}

fn limited(value: BigRational) -> Value {
    if bits(&value) > MAX_BITS { Err(NumberError::TooLarge) } else { Ok(value) }
}

fn whole(value: &BigRational) -> Result<u64, NumberError> {
    if !value.is_integer() || value.is_negative() {
        return Err(NumberError::NeedsWholeNumbers);
    }
    value.to_integer().to_u64().ok_or(NumberError::TooLarge)
}

/// The number of ways to pick `k` of `n` different items.
fn select(pick: Pick, n: &BigRational, k: &BigRational) -> Value {
    let (n, k) = (whole(n)?, whole(k)?);
    let Some(left_out) = n.checked_sub(k) else { return Ok(BigRational::zero()) };
    let is_combination = pick == Pick::Combinations;
    let mut count = BigInt::one();
    // Each round but the last at least doubles the count, so a large one is refused early.
    for chosen in 0..if is_combination { k.min(left_out) } else { k } {
        count = count * (n - chosen) / if is_combination { chosen + 1 } else { 1 };
        if count.bits() > MAX_BITS {
            return Err(NumberError::TooLarge);
        }
    }
    Ok(count.into())
}
