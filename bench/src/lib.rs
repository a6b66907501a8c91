//! The contestants that run as WebAssembly. Each works in short calls, as the site's workers do.

mod peers;

use permutarium::{
    BigUint, Bulk, Digest, Items, Listing, Order,
    model::{job::Job, schedule::job::Search},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Contestant(Box<dyn FnMut() -> u64>);

#[wasm_bindgen]
impl Contestant {
    /// `kind` says what to run, and `subject` is its items or tasks.
    #[wasm_bindgen(constructor)]
    pub fn new(kind: &str, order: &str, subject: &str) -> Result<Contestant, JsError> {
        if kind == "search" {
            return search(subject).map_err(|error| JsError::new(&error));
        }
        let multiset = Items::parse(subject)?.multiset().clone();
        let listing = Listing::new(Order::from_key(order).unwrap_or_default(), multiset)?;
        let all = BigUint::ZERO..listing.count().clone();
        let mut bulk = match kind {
            "kernel" => Bulk::new(&listing, all.clone())?,
            "plain" => Bulk::plain(&listing, all.clone())?,
            "limit" => Bulk::limit(&listing, all.clone())?,
            _ => {
                return peers::find(kind, listing.multiset().sorted())
                    .map(Self)
                    .ok_or(JsError::new("no such contestant"));
            }
        };
        let mut digest = Digest::default();
        Ok(Self(Box::new(move || {
            let rows = std::hint::black_box(&mut digest).absorb_some(&mut bulk);
            if rows == 0 {
                bulk.seek(all.clone()).expect("the range is the whole listing");
            }
            rows
        })))
    }

    /// Works briefly, starting again at the end, and gives the number of rows made.
    pub fn work(&mut self) -> f64 {
        (self.0)() as f64
    }
}

fn search(tasks: &str) -> Result<Contestant, String> {
    let job = Search::whole(tasks)?;
    let (mut task, mut counted) = (job.clone().start(|| 0.0)?, 0);
    Ok(Contestant(Box::new(move || {
        let more = (0..8).all(|_| task.work() == Ok(true));
        let seen = task.report().found.scored;
        let rows = seen - std::mem::replace(&mut counted, seen);
        if !more {
            (task, counted) = (job.clone().start(|| 0.0).expect("it has started before"), 0);
        }
        rows
    })))
}
