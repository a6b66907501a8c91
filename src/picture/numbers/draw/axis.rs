//! The axes of a plot: where each begins and ends, and how far along it a row lies.

use std::ops::Range;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::evaluator::{Evaluator, common_prefix, rough_ln};
use crate::{
    lex,
    model::numbers::{Dataset, Plot, Viewport, ln},
};

pub(super) struct Axis {
    pub name: &'static str,
    pub low: BigUint,
    pub high: BigUint,
    ln_span: f64,
    measure: Measure,
}

enum Measure {
    Rank,
    /// The value of some places of the row. `least` holds the symbols whose value is `low`.
    Part {
        places: Range<usize>,
        least: Vec<u8>,
    },
    Step,
    LnStep,
}

impl Axis {
    fn new(name: &'static str, low: BigUint, high: BigUint, measure: Measure) -> Self {
        Self { name, ln_span: ln(&(&high - &low)), low, high, measure }
    }

    /// The axes of `viewport`. `largest` is its largest difference, if it plots those.
    pub fn all(viewport: &Viewport, largest: BigUint) -> Vec<Self> {
        let Viewport { dataset, ranks, .. } = viewport;
        let last = &ranks.end - 1u32;
        let rank = Self::new("rank", ranks.start.clone(), last.clone(), Measure::Rank);
        let part =
            |index| Self::part(dataset, index, &dataset.row(&ranks.start), &dataset.row(&last));
        match dataset.plot {
            Plot::Difference => {
                vec![rank, Self::new("difference", BigUint::ZERO, largest, Measure::Step)]
            }
            Plot::Log => {
                // Rows have the same sum of digits, so each difference is a multiple of base − 1.
                let low = f64::from(dataset.coding.base - 1).ln().floor() as u32;
                let high = (ln(&largest).ceil() as u32).max(low + 1);
                vec![
                    rank,
                    Self::new(
                        "logarithm of the difference",
                        low.into(),
                        high.into(),
                        Measure::LnStep,
                    ),
                ]
            }
            Plot::Number => vec![rank, part(0)],
            plot => (0..plot.parts()).map(part).collect(),
        }
    }

    /// The axis of one part, for the rows from `first` to `last`.
    fn part(dataset: &Dataset, index: usize, first: &[u8], last: &[u8]) -> Self {
        let length = first.len() / dataset.plot.parts();
        let (places, fixed) = (index * length..(index + 1) * length, common_prefix(first, last));
        let (least, most) = if places.start <= fixed {
            // The part rises with the rank.
            (first[places.clone()].to_vec(), last[places.clone()].to_vec())
        } else {
            let free = lex::sorted(&first[fixed..]);
            (free[..length].to_vec(), free.iter().rev().take(length).copied().collect())
        };
        let [low, high] = [&least, &most].map(|symbols| dataset.coding.value(symbols));
        Self::new(dataset.plot.names()[index], low, high, Measure::Part { places, least })
    }

    /// Sets `out` to the fraction of the axis, from 0 to 1, at which each point lies.
    ///
    /// `rows` are in order, and the first point is `offset` ranks along. Steps lead from each row
    /// to the next, so they are one fewer.
    pub fn read(&self, scratch: &mut Scratch, rows: &[&[u8]], offset: u32, out: &mut Vec<f64>) {
        let Scratch { evaluator, values } = scratch;
        let (first, fixed) = (rows[0], common_prefix(rows[0], rows[rows.len() - 1]));
        let unit = (-self.ln_span).exp();
        let fraction = |high: &[u8], low: &[u8]| (evaluator.ln_gap(high, low) - self.ln_span).exp();
        out.clear();
        match &self.measure {
            _ if self.low == self.high => out.resize(rows.len(), 0.5),
            Measure::Rank => {
                let span = (&self.high - &self.low).to_f64().unwrap_or(f64::INFINITY);
                let (offset, unit) = (offset as i32, 1.0 / span);
                out.extend((offset..offset + rows.len() as i32).map(|at| f64::from(at) * unit));
            }
            Measure::Part { places, least } => {
                let varying = fixed.clamp(places.start, places.end)..places.end;
                if evaluator.short_values(rows, varying, values) {
                    let (start, origin) = (fraction(&first[places.clone()], least), values[0]);
                    out.extend(values.iter().map(|value| start + (value - origin) as f64 * unit));
                } else {
                    out.extend(rows.iter().map(|row| fraction(&row[places.clone()], least)));
                }
            }
            Measure::Step if evaluator.short_values(rows, fixed..first.len(), values) => {
                out.extend(values.windows(2).map(|pair| (pair[1] - pair[0]) as f64 * unit));
            }
            Measure::Step => out.extend(rows.windows(2).map(|pair| fraction(pair[1], pair[0]))),
            Measure::LnStep => {
                let low = self.low.to_f64().unwrap_or(0.0);
                if evaluator.short_values(rows, fixed..first.len(), values) {
                    out.extend(values.windows(2).map(|pair| (pair[1] - pair[0]) as f64));
                    out.iter_mut().for_each(|step| *step = (rough_ln(*step) - low) * unit);
                } else {
                    let ln_step = |pair: &[&[u8]]| evaluator.ln_gap(pair[1], pair[0]);
                    out.extend(rows.windows(2).map(|pair| (ln_step(pair) - low) * unit));
                }
            }
        }
    }
}

/// What the axes read rows with.
pub(super) struct Scratch {
    pub evaluator: Evaluator,
    pub values: Vec<i64>,
}
