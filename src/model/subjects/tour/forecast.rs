//! How long a search would take on this device.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Method, Tour, job::Rates, table::Table};
use crate::model::{
    link::Keyword,
    words::{compact_number, duration, fixed, large, rounded, superscript},
};

const DAY: f64 = 86_400.0;
const YEAR: f64 = 365.25 * DAY;
const AGE_OF_THE_UNIVERSE: f64 = 13.8e9 * YEAR;

/// The numbers of cities for which the page forecasts an exhaustive search.
pub const FORECAST_CITIES: [usize; 3] = [15, 20, 25];

/// A time as the power of ten of its seconds, since 199! is too large for an `f64`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Time(f64);

impl Time {
    /// The time that it takes to try every tour of `cities`.
    pub fn of_every_tour(cities: usize, rates: Rates) -> Self {
        Self((1..cities).map(|factor| (factor as f64).log10()).sum::<f64>() - rates.tours.log10())
    }

    pub fn of_table(cities: usize, rates: Rates) -> Self {
        Self((Table::comparisons(cities).to_f64().unwrap_or(f64::MAX) / rates.paths).log10())
    }

    /// The number of days, of years, and of ages of the universe.
    pub fn in_units(self) -> [String; 3] {
        [DAY, YEAR, AGE_OF_THE_UNIVERSE].map(|unit| from_power(self.0 - unit.log10()))
    }

    /// The time in the unit that suits it.
    pub fn text(self) -> String {
        match self.0 - AGE_OF_THE_UNIVERSE.log10() {
            ..0.0 => duration(10f64.powf(self.0)),
            ages => format!("{} times the age of the universe", from_power(ages)),
        }
    }
}

/// 10 to the power `power`, to about three digits.
fn from_power(power: f64) -> String {
    match power {
        -3.0..0.0 => fixed(10f64.powf(power), 1 + (-power).ceil() as usize),
        0.0..3.0 => rounded(10f64.powf(power)),
        3.0..15.0 => large(10f64.powf(power)),
        _ => {
            // From 9.95 on, the digits would be rounded up to 10.0.
            let exponent = (power - 9.95f64.log10()).floor() + 1.0;
            let (digits, sign) = (10f64.powf(power - exponent), if power < 0.0 { "⁻" } else { "" });
            format!("{} × 10{sign}{}", fixed(digits, 1), superscript(exponent.abs() as usize))
        }
    }
}

/// The memory that the table for `cities` needs, at four bytes for each place in it.
fn table_memory(cities: usize) -> String {
    let megabytes = (BigUint::from(4 * (cities - 1)) << (cities - 1)) / 1_000_000u32;
    match megabytes < 10_000u32.into() {
        true => format!("{} MB", compact_number(&megabytes, 9)),
        false => format!("{} GB", compact_number(&(megabytes / 1000u32), 9)),
    }
}

/// Why `method` does not take so many `cities`. The time is given once the `rates` are known.
pub fn past_limit(method: Method, cities: usize, rates: Option<Rates>) -> String {
    let (name, limit) = (method.label(), method.limit());
    let tours = compact_number(&Tour::count(cities - 1), 15);
    let forecast = rates.map(|rates| {
        let (every, table) = (Time::of_every_tour(cities, rates), Time::of_table(cities, rates));
        match method {
            Method::Exhaustive => format!(
                "Trying all {tours} tours would take one worker on this device about {}.",
                every.text()
            ),
            Method::Pruned => format!(
                "Its time depends on the map, and on a bad map it cuts little. Trying all {tours} \
                 tours would take one worker on this device about {}.",
                every.text()
            ),
            Method::Table => format!(
                "The table would need {} of memory, and about {} on this device.",
                table_memory(cities),
                table.text()
            ),
        }
    });
    let limit = format!("“{name}” takes up to {limit} cities, and this map has {cities}.");
    let by_hand = "No method here takes so many, but you can still draw a tour by hand.";
    let by_hand = method.next_for(cities).is_none().then(|| by_hand.into());
    [Some(limit), forecast, by_hand].into_iter().flatten().collect::<Vec<_>>().join(" ")
}
