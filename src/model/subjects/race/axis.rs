//! A logarithmic axis of time.

use std::ops::RangeInclusive;

/// The names of the powers of ten, from one nanosecond.
const DECADES: [&str; 17] = [
    "1 ns", "10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s",
    "100 s", "1,000 s", "10⁴ s", "10⁵ s", "10⁶ s", "10⁷ s",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TimeAxis {
    /// Indices into `DECADES`.
    decades: RangeInclusive<usize>,
}

fn decade(seconds: f64) -> f64 {
    seconds.log10() + 9.0
}

impl TimeAxis {
    /// The shortest axis of whole decades that holds all of `seconds`.
    pub fn covering(seconds: &[f64]) -> Self {
        let (decades, last) = (seconds.iter().copied().map(decade), DECADES.len() - 1);
        let low = (decades.clone().fold(f64::INFINITY, f64::min) as usize).min(last - 1);
        let high = (decades.fold(0.0, f64::max).ceil() as usize).clamp(low + 1, last);
        Self { decades: low..=high }
    }

    /// Where `seconds` lies on the axis, from 0 to 1.
    pub fn position(&self, seconds: f64) -> f64 {
        self.position_of_decade(decade(seconds))
    }

    fn position_of_decade(&self, decade: f64) -> f64 {
        let (low, high) = (*self.decades.start() as f64, *self.decades.end() as f64);
        ((decade - low) / (high - low)).clamp(0.0, 1.0)
    }

    /// The position and the name of each power of ten.
    pub fn ticks(&self) -> Vec<(f64, &'static str)> {
        let tick = |decade: usize| (self.position_of_decade(decade as f64), DECADES[decade]);
        self.decades.clone().map(tick).collect()
    }
}
