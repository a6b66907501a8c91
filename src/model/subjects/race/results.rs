//! The heats of a race and their times, as sentences, a table and a file.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{
    Contestant, Series,
    axis::TimeAxis,
    job::{TimeListing, Timing},
    paper::{self, Verdict},
};
use crate::{
    Listing, Order,
    model::{
        job::ListingRange,
        link::InputError,
        words::{counted, duration, fixed, rounded, time_left},
    },
};

/// The forecast counts in plain permutations. The samples of a short listing cost about this many,
/// and a vectorised permutation costs this part of one.
const SAMPLING_COST: f64 = 1e7;
const VECTORISED_COST: f64 = 0.1;
/// The axis always covers these times for each permutation, so that it seldom has to move.
const USUAL_SECONDS_EACH: [f64; 2] = [3e-10, 3e-8];
/// Up to this n, a race takes seconds.
const LARGEST_QUICK_N: usize = 11;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "The two forms of {} made different permutations at n = {n}, so these times cannot be trusted.",
    order.name()
)]
pub struct RaceError {
    order: Order,
    n: usize,
}

impl InputError for RaceError {}

/// One order, listing `n` items in one of its two forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heat {
    pub order: Order,
    pub n: usize,
    pub plain: bool,
}

impl Heat {
    pub fn job(self) -> TimeListing {
        let listing = Listing::distinct(self.order, self.n).expect("n is in range");
        let portion = ListingRange::new(&listing, &(BigUint::ZERO..listing.count().clone()));
        TimeListing { portion, plain: self.plain }
    }

    fn cost(&self) -> f64 {
        SAMPLING_COST + factorial(self.n) as f64 * if self.plain { 1.0 } else { VECTORISED_COST }
    }
}

fn factorial(n: usize) -> u64 {
    (1..=n as u64).product()
}

/// The times of one contestant in one series, for each size.
#[derive(Clone, Debug, PartialEq)]
pub struct TableRow {
    pub contestant: Contestant,
    pub series: Series,
    pub seconds: Vec<Option<f64>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Race {
    sizes: RangeInclusive<usize>,
    heats: Vec<Heat>,
    /// The results of the heats that are over, in their order.
    results: Vec<Timing>,
    /// The part of the next heat that is done.
    under_way: f64,
}

impl Race {
    /// The heats go size by size, so that a race that is stopped still has times to compare.
    pub fn new(largest_n: usize) -> Self {
        let sizes = largest_n.min(*paper::SIZES.start())..=largest_n;
        let heats_of_size = |n| {
            let orders = Contestant::all().filter_map(Contestant::order);
            orders.flat_map(move |order| [true, false].map(|plain| Heat { order, n, plain }))
        };
        let heats = sizes.clone().flat_map(heats_of_size).collect();
        Self { sizes, heats, results: Vec::new(), under_way: 0.0 }
    }

    pub fn sizes(&self) -> RangeInclusive<usize> {
        self.sizes.clone()
    }

    /// The first heat that has no result.
    pub fn next_heat(&self) -> Option<Heat> {
        self.heats.get(self.results.len()).copied()
    }

    /// Records a report on the next heat.
    pub fn record(&mut self, report: Timing, is_result: bool) {
        let Some(heat) = self.next_heat() else { return };
        self.under_way =
            if is_result { 0.0 } else { report.rows as f64 / factorial(heat.n) as f64 };
        self.results.extend(is_result.then_some(report));
    }

    /// The size of the latest heat to have a result.
    pub fn latest_size(&self) -> Option<usize> {
        self.heats[..self.results.len()].last().map(|heat| heat.n)
    }

    /// The size in the paper's tables that is nearest to the end of the race.
    pub fn paper_size(&self) -> usize {
        *self.sizes.end().clamp(paper::SIZES.start(), paper::SIZES.end())
    }

    /// A forecast of the part of the race that is over.
    pub fn fraction(&self) -> f64 {
        let cost = |heats: &[Heat]| heats.iter().map(Heat::cost).sum::<f64>();
        let begun = self.next_heat().map_or(0.0, |heat| heat.cost() * self.under_way);
        (cost(&self.heats[..self.results.len()]) + begun) / cost(&self.heats)
    }

    fn result(&self, heat: Heat) -> Option<&Timing> {
        self.results.get(self.heats.iter().position(|&each| each == heat)?)
    }

    pub fn seconds(&self, contestant: Contestant, series: Series, n: usize) -> Option<f64> {
        let plain = match series {
            Series::Paper => return paper::seconds(contestant, n),
            Series::Plain => true,
            Series::Vectorised => false,
        };
        Some(self.result(Heat { order: contestant.order()?, n, plain })?.seconds)
    }

    /// The times that `contestant` has for `n` items.
    pub fn times(&self, contestant: Contestant, n: usize) -> Vec<(Series, f64)> {
        let time = |series| Some((series, self.seconds(contestant, series, n)?));
        Series::ALL.into_iter().filter_map(time).collect()
    }

    /// An axis that holds every time for `n` items.
    pub fn axis(&self, n: usize) -> TimeAxis {
        let usual = USUAL_SECONDS_EACH.map(|each| each * factorial(n) as f64);
        let times = Contestant::all().flat_map(|contestant| self.times(contestant, n));
        TimeAxis::covering(&times.map(|(_, seconds)| seconds).chain(usual).collect::<Vec<_>>())
    }

    /// Checks that each kernel made the very same permutations as its plain algorithm.
    pub fn check(&self) -> Result<(), RaceError> {
        let differs = |(heat, timing): &(&Heat, &Timing)| {
            let plain = self.result(Heat { plain: true, ..**heat });
            plain.is_some_and(|plain| plain.digest != timing.digest)
        };
        match self.heats.iter().zip(&self.results).find(differs) {
            Some((&Heat { order, n, .. }, _)) => Err(RaceError { order, n }),
            None => Ok(()),
        }
    }

    /// The heat under way and the time that is left, `seconds` after the start.
    pub fn progress(&self, seconds: f64) -> Option<String> {
        let Heat { order, n, .. } = self.next_heat()?;
        Some(format!("{}, n = {n}, {}", order.name(), time_left(self.fraction(), seconds)))
    }

    /// How much work the race is.
    pub fn workload(&self) -> String {
        let n = *self.sizes.end();
        let total = counted(&factorial(n), "permutation", "permutations");
        if n > LARGEST_QUICK_N {
            format!(
                "Each method lists up to {total}. Each item past 11 takes over ten times as long."
            )
        } else {
            format!("Each method lists up to {total}.")
        }
    }

    /// The fastest heat of all and its time, at the largest size that every method has finished.
    pub fn winner(&self) -> Option<(Heat, f64)> {
        let n = self.sizes().rfind(|&n| self.next_heat().is_none_or(|next| next.n > n))?;
        let times = self.heats.iter().zip(&self.results).filter(|(heat, _)| heat.n == n);
        times.map(|(&heat, timing)| (heat, timing.seconds)).min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// The winner as a sentence. A difference of under 5% could be chance, and is called close.
    fn winner_sentence(&self) -> Option<String> {
        let (winner, seconds) = self.winner()?;
        let is_close = self.heats.iter().zip(&self.results).any(|(heat, timing)| {
            heat.n == winner.n && *heat != winner && timing.seconds < 1.05 * seconds
        });
        let form = if winner.plain { Series::Plain } else { Series::Vectorised }.name();
        let (name, n, time) = (winner.order.name(), winner.n, duration(seconds));
        Some(match is_close {
            true => {
                format!("The overall winner at n = {n} is {name}, {form}, in {time}, by under 5%.")
            }
            false => format!("The overall winner at n = {n} is {name}, {form}, in {time}."),
        })
    }

    /// The overall winner, and the verdict at the largest size that the paper's contestants have all finished.
    pub fn narration(&self, is_running: bool) -> String {
        let plain_times = |n| {
            let [a, b, c, d] = paper::RANKING
                .map(|order| self.seconds(Contestant::Order(order), Series::Plain, n));
            Some((n, [a?, b?, c?, d?]))
        };
        let Some((n, seconds)) = self.sizes().rev().find_map(plain_times) else {
            if is_running {
                return "Each method is being timed twice: plain, and vectorised.".into();
            }
            return format!(
                "In the paper, PGuES is the fastest way to list permutations. Is that true on your \
                 device? Press Run to time {} methods.",
                Order::ALL.len()
            );
        };
        let names = paper::ranking(seconds).map(Order::name).join(", ");
        let slowest = seconds.into_iter().fold(0.0, f64::max);
        let spread = rounded(slowest / seconds.into_iter().fold(slowest, f64::min));
        let verdict = match paper::verdict(seconds) {
            Verdict::Holds => "The paper’s ranking holds here.",
            Verdict::Close => {
                "The paper’s ranking holds here, apart from a difference of under 5%."
            }
            Verdict::Fails => "The paper’s ranking does not hold here.",
        };
        let ranking = format!(
            "{verdict} At n = {n} its plain methods finish in the order {names}. The last takes \
             {spread} times as long as the first."
        );
        [ranking].into_iter().chain(self.winner_sentence()).collect::<Vec<_>>().join(" ")
    }

    /// Each contestant and series that has any time.
    pub fn table(&self) -> Vec<TableRow> {
        let row = |contestant, series| {
            let seconds = self.sizes().map(|n| self.seconds(contestant, series, n)).collect();
            TableRow { contestant, series, seconds }
        };
        let rows = Contestant::all().flat_map(|each| Series::ALL.map(|series| row(each, series)));
        rows.filter(|row| row.seconds.iter().any(Option::is_some)).collect()
    }

    /// The table as a file. Its byte order mark tells spreadsheets that it is in UTF-8.
    pub fn csv(&self) -> String {
        let mut csv = String::from("\u{feff}contestant,series,n,seconds\r\n");
        for TableRow { contestant, series, seconds } in self.table() {
            let (name, series) = (contestant.name(), series.name());
            for (n, time) in self.sizes().zip(seconds) {
                csv.extend(time.map(|time| format!("{name},{series},{n},{}\r\n", fixed(time, 9))));
            }
        }
        csv
    }
}
