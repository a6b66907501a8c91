//! Cities on a map, and the distances between them.

use std::fmt;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::CitiesError;
use crate::model::random::Random;

pub const MIN_CITIES: usize = 3;
pub const MAX_CITIES: usize = 200;
/// No coordinate is further from 0, so the length of any tour that is searched for fits in 31 bits.
pub(super) const MAX_COORDINATE: f64 = 1e7;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct City {
    pub x: f64,
    pub y: f64,
}

impl City {
    /// The straight line to `other`, rounded to the nearest whole number as in TSPLIB's EUC_2D.
    pub fn distance(self, other: Self) -> u32 {
        let (across, up) = (self.x - other.x, self.y - other.y);
        ((across * across + up * up).sqrt() + 0.5) as u32
    }
}

/// From 3 to [`MAX_CITIES`] cities. Their text in a link is `x,y;x,y;…`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cities(Vec<City>);

impl Cities {
    pub fn new(cities: Vec<City>) -> Result<Self, CitiesError> {
        let is_far = |city: &City| city.x.abs().max(city.y.abs()) > MAX_COORDINATE;
        match (cities.len(), cities.iter().position(is_far)) {
            (count @ ..MIN_CITIES, _) => Err(CitiesError::TooFew(count)),
            (count, _) if count > MAX_CITIES => Err(CitiesError::TooMany(count)),
            (_, Some(index)) => Err(CitiesError::TooFar { city: index + 1 }),
            (_, None) => Ok(Self(cities)),
        }
    }

    /// `count` cities with whole coordinates from 0 to 100, which are kept apart so that each can be
    /// seen. The same seed always gives the same cities.
    pub fn random(count: usize, seed: u64) -> Result<Self, CitiesError> {
        if count > MAX_CITIES {
            return Err(CitiesError::TooMany(count));
        }
        let gap = (45.0 / (count as f64).sqrt()) as u32;
        let (mut random, mut cities) = (Random::new(seed, 0), Vec::<City>::new());
        while cities.len() < count {
            let city = City { x: random.below(101) as f64, y: random.below(101) as f64 };
            if cities.iter().all(|other| other.distance(city) >= gap) {
                cities.push(city);
            }
        }
        Self::new(cities)
    }

    pub fn all(&self) -> &[City] {
        &self.0
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The length of `path`, with the way back to its start once it has visited every city.
    pub fn length(&self, path: &[u8]) -> u64 {
        let back = path.first().filter(|_| path.len() == self.count());
        let legs = path.iter().zip(path.iter().skip(1).chain(back));
        legs.map(|(&a, &b)| u64::from(self.0[usize::from(a)].distance(self.0[usize::from(b)])))
            .sum()
    }

    pub fn distances(&self) -> Distances {
        let from = |a: &City| self.0.iter().map(|&b| a.distance(b)).collect::<Vec<_>>();
        Distances { cities: self.count(), table: self.0.iter().flat_map(from).collect() }
    }
}

impl fmt::Display for Cities {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding 0 turns −0 into 0.
        let pair = |city: &City| format!("{},{}", city.x + 0.0, city.y + 0.0);
        f.write_str(&self.0.iter().map(pair).collect::<Vec<_>>().join(";"))
    }
}

#[derive(Clone, Debug)]
pub struct Distances {
    cities: usize,
    table: Vec<u32>,
}

impl Distances {
    pub fn cities(&self) -> usize {
        self.cities
    }

    #[inline(always)]
    pub fn between(&self, a: u8, b: u8) -> u32 {
        self.table[usize::from(a) * self.cities + usize::from(b)]
    }
}

/// A tour and its length. The shorter of two is the smaller, and then the first in dictionary order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Tour {
    pub length: u32,
    pub cities: Vec<u8>,
}

impl Tour {
    /// The number of tours that start with a path which leaves `unvisited` cities.
    pub fn count(unvisited: usize) -> BigUint {
        (1..=unvisited).map(BigUint::from).product()
    }

    /// This tour or its reverse, whichever comes first in dictionary order.
    #[must_use]
    pub fn forwards(mut self) -> Self {
        if self.cities.get(1) > self.cities.last() {
            self.cities[1..].reverse();
        }
        self
    }
}

/// The cities of a set that has one bit for each, from the lowest.
#[inline(always)]
pub(super) fn members(mut set: u32) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let city = (set != 0).then(|| set.trailing_zeros() as u8);
        set &= set.wrapping_sub(1);
        city
    })
}

/// The numbers of the cities of `path`, such as `1 3 2`.
pub fn written(path: &[u8]) -> String {
    path.iter().map(|city| (city + 1).to_string()).collect::<Vec<_>>().join(" ")
}
