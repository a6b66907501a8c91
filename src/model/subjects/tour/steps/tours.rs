//! The exhaustive search, one tour at a time.

use std::sync::OnceLock;

use num_bigint::BigUint;

use super::{Mark, Moment, Sheet};
use crate::{
    Listing,
    model::{
        code::{LineName, Numbering},
        tour::{
            Cities, Tour,
            job::{listing, unrank},
            pruned::{Branching, Outcome, Pruned},
            written,
        },
        walkthrough::Question,
        words::grouped,
    },
};

pub struct Tours {
    cities: Cities,
    listing: Listing,
    /// Each tour that is shorter than all before it. Branch and bound meets the same ones if it
    /// takes the cities by number, so the best so far is known at any rank without a long search.
    records: OnceLock<Vec<Tour>>,
}

impl Tours {
    pub(super) fn new(cities: &Cities) -> Self {
        Self { cities: cities.clone(), listing: listing(cities.count()), records: OnceLock::new() }
    }

    fn find_records(&self) -> Vec<Tour> {
        let mut search = Pruned::new(self.cities.distances(), Branching::Numbered);
        let next_record = || {
            search.find(|visit| visit.outcome == Outcome::Improved)?;
            search.best.clone()
        };
        std::iter::from_fn(next_record).collect()
    }

    /// The first of the shortest tours up to `tour`.
    fn best_up_to(&self, tour: &[u8]) -> &Tour {
        let records = self.records.get_or_init(|| self.find_records());
        &records[records.partition_point(|record| record.cities[..] <= *tour) - 1]
    }

    pub(super) fn moment(&self, rank: &BigUint) -> Moment {
        let path = unrank(&self.listing, rank);
        let (best, tour) = (self.best_up_to(&path).clone(), written(&path));
        let (length, least) = (grouped(&self.cities.length(&path)), grouped(&best.length));
        let (line, sentence) = if rank + 1u32 == *self.listing.count() {
            (
                "finish",
                format!(
                    "The last tour has length {length}. Only now is it certain that {least} is the shortest."
                ),
            )
        } else if *rank == BigUint::ZERO {
            (
                "improve",
                format!(
                    "The first tour in dictionary order is {tour}. Its length, {length}, is the best so far."
                ),
            )
        } else if best.cities == path {
            (
                "improve",
                format!(
                    "The tour {tour} has length {length}. It is the shortest so far, so it is kept."
                ),
            )
        } else {
            (
                "measure",
                format!("The tour {tour} has length {length}. The best so far is still {least}."),
            )
        };
        Moment { path, best: Some(best), line: LineName(line), sentence, ..Moment::default() }
    }

    pub(super) fn question(&self, rank: &BigUint) -> Question {
        Question::Row {
            prompt: "Which tour is tried next?".into(),
            answer: unrank(&self.listing, rank),
            hint: "Tours start at city 1, and come in dictionary order.".into(),
            numbering: Numbering::FromOne,
        }
    }

    /// Up to `rows` tours, which end with that of `rank`.
    pub fn sheet(&self, rank: &BigUint, rows: usize) -> Sheet {
        let heading = ["Tour", "Length", "Best"].map(|title| (title.into(), Mark::Plain));
        let row = |back: usize| {
            let tour = unrank(&self.listing, &(rank - back));
            let (new, used) =
                if back == 0 { (Mark::New, Mark::Used) } else { (Mark::Plain, Mark::Plain) };
            let (length, best) = (self.cities.length(&tour), self.best_up_to(&tour).length);
            vec![(written(&tour), Mark::Plain), (grouped(&length), new), (grouped(&best), used)]
        };
        let rows = (0..rows).rev().filter(|&back| *rank >= back.into()).map(row);
        Sheet([heading.into()].into_iter().chain(rows).collect())
    }
}
