//! Timing a split against one worker.

use std::collections::BTreeMap;

use crate::model::{
    link::Keyword,
    parallel::{Division, ParallelParams, Split},
    words::{duration, fixed},
};

/// A run that one worker finishes sooner than this is mostly overhead.
const SHORTEST_FAIR_SECONDS: f64 = 0.05;
/// Stands in for a time that the browser's clock has rounded to 0.
const CLOCK_RESOLUTION_SECONDS: f64 = 1e-4;

/// A measurement goes through all three phases. An ordinary run has only the last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    WarmUp,
    /// One worker makes the whole listing.
    Alone,
    /// The workers share it. In a measurement, `alone` is the seconds that one worker took.
    Shared {
        alone: Option<f64>,
    },
}

impl Phase {
    pub fn is_shared(self) -> bool {
        matches!(self, Self::Shared { .. })
    }

    /// The phase that follows, once this one has taken `seconds`.
    pub fn next(self, seconds: f64) -> Option<Self> {
        match self {
            Self::WarmUp => Some(Self::Alone),
            Self::Alone => Some(Self::Shared { alone: Some(seconds) }),
            Self::Shared { .. } => None,
        }
    }

    /// The measurement that is complete, once this phase has taken `seconds`.
    pub fn measurement(self, seconds: f64) -> Option<Measurement> {
        match self {
            Self::Shared { alone } => Some(Measurement { alone: alone?, together: seconds }),
            Self::WarmUp | Self::Alone => None,
        }
    }
}

/// The seconds for one worker, and for all of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measurement {
    pub alone: f64,
    pub together: f64,
}

impl Measurement {
    pub fn speed_up(self) -> f64 {
        self.alone / self.together.max(CLOCK_RESOLUTION_SECONDS)
    }

    /// Whether the run was long enough for its time to mean something.
    pub fn is_fair(self) -> bool {
        self.alone >= SHORTEST_FAIR_SECONDS
    }

    pub fn sentence(self) -> String {
        let (alone, together) = (duration(self.alone), duration(self.together));
        if !self.is_fair() {
            format!("{alone} alone and {together} together are too short to compare. Try 1..13.")
        } else {
            format!("It took {alone} alone, and {together} together.")
        }
    }
}

/// One line of the table of speed-ups.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpeedUp {
    pub split: Split,
    /// If every worker keeps exactly to its speed.
    pub ideal: String,
    pub measured: Option<String>,
}

/// The latest measurement of each split and each number of workers.
#[derive(Clone, Debug, Default)]
pub struct Measurements(BTreeMap<(Split, usize), (ParallelParams, Measurement)>);

impl Measurements {
    pub fn insert(&mut self, params: &ParallelParams, measurement: Measurement) {
        self.0.insert((params.split, params.workers), (params.clone(), measurement));
    }

    pub fn get(&self, params: &ParallelParams) -> Option<Measurement> {
        let (measured, measurement) = self.0.get(&(params.split, params.workers))?;
        (measured == params).then_some(*measurement)
    }

    /// The work of `params` under each split that suits its order.
    pub fn speed_ups(&self, params: &ParallelParams) -> Vec<SpeedUp> {
        let times = |factor| format!("{}×", fixed(factor, 2));
        let speed_up = |&split: &Split| {
            let params = params.with_split(split);
            let measured = self.get(&params).map(|measured| times(measured.speed_up()));
            SpeedUp { split, ideal: times(Division::new(&params).speed_up()), measured }
        };
        Split::ALL
            .iter()
            .filter(|split| split.suits(params.listing.order()))
            .map(speed_up)
            .collect()
    }
}
