//! How the speed-up of each split grows with the number of workers.

use super::{Division, ParallelParams, Split, run::Measurements};
use crate::model::{link::Keyword, words::fixed};

/// The chart goes up to this many workers, or as far as the link's own, within the second limit.
const USUAL_WORKERS: usize = 12;
const MOST_WORKERS: usize = 24;

/// The speed-ups of one split, from one worker up.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub split: Split,
    pub forecast: Vec<f64>,
    pub measured: Vec<Option<f64>>,
}

/// The work of `params` under each split that suits it, for each number of workers in the chart.
pub fn cases(params: &ParallelParams) -> Vec<Vec<ParallelParams>> {
    let most = params.workers.clamp(USUAL_WORKERS, MOST_WORKERS);
    let of_split = |&split: &Split| {
        (1..=most).map(|workers| ParallelParams { workers, ..params.with_split(split) }).collect()
    };
    Split::ALL.iter().filter(|split| split.suits(params.listing.order())).map(of_split).collect()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scaling {
    pub curves: Vec<Curve>,
    /// Whether something was measured that ended too soon to be shown.
    is_too_short: bool,
}

impl Scaling {
    pub fn new(params: &ParallelParams, measurements: &Measurements) -> Self {
        let cases = cases(params);
        let measured = |case: &ParallelParams| {
            measurements.get(case).filter(|time| time.is_fair()).map(|time| time.speed_up())
        };
        let curve = |cases: &Vec<ParallelParams>| Curve {
            split: cases[0].split,
            forecast: cases.iter().map(|case| Division::new(case).speed_up()).collect(),
            measured: cases.iter().map(measured).collect(),
        };
        let is_too_short = cases
            .iter()
            .flatten()
            .filter_map(|case| measurements.get(case))
            .any(|time| !time.is_fair());
        Self { curves: cases.iter().map(curve).collect(), is_too_short }
    }

    pub fn most_workers(&self) -> usize {
        self.curves[0].forecast.len()
    }

    /// Why the forecast for the pivots is not a straight line, if it is shown.
    pub fn explanation(&self) -> Option<String> {
        let forecast = &self.curves.iter().find(|curve| curve.split == Split::Paper)?.forecast;
        let fall = |&workers: &usize| forecast[workers - 2] - forecast[workers - 1];
        let workers = (2..=forecast.len()).rev().max_by(|a, b| fall(a).total_cmp(&fall(b)))?;
        if fall(&workers) <= 0.0 {
            return Some(
                "A run lasts as long as its longest range. The pivots can cut only where the first \
                 item changes, so there are never more ranges than different items, and further \
                 workers stay idle."
                    .into(),
            );
        }
        let [before, after] = [workers - 2, workers - 1].map(|index| forecast[index]);
        let [share_before, share_after] =
            [before, after].map(|speed_up| fixed(100.0 / speed_up, 0));
        Some(format!(
            "A run lasts as long as its longest range. The pivots give each worker a whole number of \
             first items, rounded down, and the last worker takes all that are left. With {} workers \
             the longest range is {share_before}% of the listing, but with {workers} it is \
             {share_after}%. So one more worker makes the speed-up fall from {} to {}. That is the \
             saw-tooth.",
            workers - 1,
            fixed(before, 1),
            fixed(after, 1)
        ))
    }

    /// What to know about the measured points, on a device with this many `cores`.
    pub fn advice(&self, cores: usize) -> String {
        if self.is_too_short {
            return "This listing ends too soon to be timed. Try the items 1..12.".into();
        }
        format!(
            "Lines are forecasts, and dots are measured. A core runs one worker at a time, so a \
             measured speed-up stops growing at about the number of cores, which is {cores} here."
        )
    }
}
