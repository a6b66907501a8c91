//! Round numbers along an axis, with labels that stay short at any size.

use num_bigint::BigUint;
use num_integer::Integer;

use super::axis::Axis;
use crate::model::words::{compact_number, grouped, ratio, share, superscript};

/// The most digits in a label.
const DIGITS: usize = 9;

pub(super) struct Ticks {
    pub title: String,
    /// Each tick's fraction of the axis, and its label.
    pub marks: Vec<(f64, String)>,
}

impl Ticks {
    /// At most `most` + 1 ticks between two fractions of `axis`.
    pub fn new(axis: &Axis, seen: [f64; 2], most: usize) -> Self {
        let span = &axis.high - &axis.low;
        let [from, to] = seen.map(|fraction| share(&span, fraction));
        let (step, zeros) = round_step(&(&to - &from), most.max(2));
        let digits = |number: &BigUint| number.to_string().len();

        // Long labels lose their zeros in threes. If they are still long, the axis counts from its
        // low end.
        let dropped_zeros = |top: &BigUint| if digits(top) > 7 { zeros / 3 * 3 } else { 0 };
        let relative = digits(&axis.high) - dropped_zeros(&axis.high) > DIGITS && axis.low > span;
        let origin = if relative { BigUint::ZERO } else { axis.low.clone() };
        let mut title = match relative {
            true if digits(&axis.low) <= 18 => format!("{} − {}", axis.name, grouped(&axis.low)),
            true => {
                format!("{} − its least here (about {})", axis.name, compact_number(&axis.low, 4))
            }
            false => axis.name.into(),
        };
        let exponent = dropped_zeros(&(&origin + &span));
        if exponent > 0 {
            title += &format!(", in 10{}", superscript(exponent));
        }

        let unit = BigUint::from(10u32).pow(exponent as u32);
        let (mut tick, mut marks) = ((&origin + from).next_multiple_of(&step), Vec::new());
        while tick <= &origin + &to {
            let at = if span == BigUint::ZERO { 0.5 } else { ratio(&(&tick - &origin), &span) };
            marks.push((at, grouped(&(&tick / &unit))));
            tick += &step;
        }
        Self { title, marks }
    }

    /// The characters in the longest label.
    pub fn widest(&self) -> f64 {
        self.marks.iter().map(|(_, label)| label.len()).max().unwrap_or(1) as f64
    }
}

/// The least of 1, 2, 5, 10, 20, … that covers `span` in `most` steps, and its number of zeros.
fn round_step(span: &BigUint, most: usize) -> (BigUint, usize) {
    let least = Integer::div_ceil(span, &most.into());
    let zeros = least.to_string().len() - 1;
    let power = BigUint::from(10u32).pow(zeros as u32);
    match [1u32, 2, 5].map(|factor| &power * factor).into_iter().find(|step| step >= &least) {
        Some(step) => (step, zeros),
        None => (power * 10u32, zeros + 1),
    }
}
