//! The contestants, as bench/worker.mjs calls them.

use permutarium::{
    Items, Listing,
    model::{job::Job, link::Link, schedule::job::Search},
};
use wasm_bindgen::prelude::*;

use crate::{Generator, Reading, Work, start};

#[wasm_bindgen]
pub struct Contestant(Work);

#[wasm_bindgen]
impl Contestant {
    /// Generates the permutations of `items`, in the order that has the key `order`.
    pub fn generate(
        generator: Generator,
        reading: Reading,
        order: &str,
        items: &str,
    ) -> Result<Contestant, JsError> {
        let listing = Listing::new(order.parse()?, Items::parse(items)?.multiset().clone())?;
        Ok(Self(start(generator, reading, listing)))
    }

    /// Scores every schedule of `tasks`.
    pub fn search(tasks: &str) -> Result<Contestant, JsError> {
        let job = Search::whole(tasks).map_err(|error| JsError::new(&format!("{error}")))?;
        let start = move || job.clone().start(|| 0.0).expect("the tasks were checked");
        let (mut task, mut counted) = (start(), 0);
        Ok(Self(Box::new(move || {
            let more = (0..8).all(|_| matches!(task.work(), Ok(true)));
            let scored = task.report().findings.scored;
            let rows = scored - std::mem::replace(&mut counted, scored);
            if !more {
                (task, counted) = (start(), 0);
            }
            rows
        })))
    }

    /// Counts the rows that pass the rules in `link`, afresh each time. A count is one row of work.
    pub fn count(link: &str) -> Result<Contestant, JsError> {
        let link = Link::parse(link);
        let items = link.items()?;
        link.rules(&items)?.rules().listing()?;
        let count = move || Some(link.rules(&items).ok()?.rules().listing());
        Ok(Self(Box::new(move || std::hint::black_box(count()).is_some().into())))
    }

    /// Works briefly, and gives the number of rows made.
    pub fn work(&mut self) -> f64 {
        (self.0)() as f64
    }
}

/// The first row of `items`, for the contestants that are written in JavaScript.
#[wasm_bindgen(js_name = firstRow)]
pub fn first_row(items: &str) -> Result<Vec<u8>, JsError> {
    Ok(Items::parse(items)?.multiset().sorted())
}
