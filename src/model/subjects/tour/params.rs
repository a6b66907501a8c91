//! The keys of a link.

use super::{Cities, MAX_CITIES, MIN_CITIES, Method, TourError};
use crate::model::{
    link::{Dependent, Link, MAX_WORKERS, PLAYER_KEYS, Params, excerpt},
    parallel::Split,
    random::read_seed,
};

/// The cities of a link that names none.
const EXAMPLE: &str = "12,80;45,95;78,82;90,50;70,15;40,5;10,25;50,50;30,60;65,40";

#[derive(Clone, Debug, PartialEq)]
pub struct TourParams {
    pub cities: Cities,
    pub method: Method,
    /// How an exhaustive search is shared, and among how many workers.
    pub split: Split,
    pub workers: usize,
    /// The path that the learner has drawn. It may start at any city.
    pub mine: Vec<u8>,
}

impl TourParams {
    pub fn is_past_limit(&self) -> bool {
        self.cities.count() > self.method.limit()
    }

    /// The cities that `link` lists, or else its `n` cities at random.
    pub(super) fn read_cities(link: &Link) -> Result<Cities, TourError> {
        Ok(match (link.get("cities"), link.get("n")) {
            (None, Some(_)) => {
                let count = link.required_number("n", MIN_CITIES..=MAX_CITIES)?;
                Cities::random(count, read_seed(&link.with_defaults(&[("seed", "1")]))?)?
            }
            (text, _) => Cities::from_pairs(text.unwrap_or(EXAMPLE))?,
        })
    }
}

impl Params for TourParams {
    type Error = TourError;
    const DEFAULTS: &[(&str, &str)] =
        &[("method", "exhaustive"), ("split", "paper"), ("workers", "3")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(&["mine"], |old, new| old.cities != new.cities),
        Dependent::new(PLAYER_KEYS, |old, new| {
            old.cities != new.cities || old.method != new.method
        }),
    ];

    fn read(link: &Link) -> Result<Self, TourError> {
        let cities = Self::read_cities(link)?;
        let (count, text) = (cities.count(), link.get("mine").unwrap_or(""));
        Ok(Self {
            mine: read_path(count, text)
                .ok_or_else(|| TourError::Mine { cities: count, text: excerpt(text) })?,
            cities,
            method: link.setting()?,
            split: link.setting()?,
            workers: link.required_number("workers", 1..=MAX_WORKERS)?,
        })
    }
}

fn read_path(cities: usize, text: &str) -> Option<Vec<u8>> {
    let mut path = Vec::new();
    for number in text.split_terminator(',') {
        let city = number.trim().parse::<u8>().ok()?.checked_sub(1)?;
        path.push(Some(city).filter(|city| usize::from(*city) < cities && !path.contains(city))?);
    }
    Some(path)
}
