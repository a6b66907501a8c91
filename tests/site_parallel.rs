//! The jobs behind #/parallel and #/race, on a clock that ticks once for each reading.

#![cfg(feature = "site")]

use std::cell::Cell;

use permutarium::{
    BigUint, Listing, Order,
    model::{
        job::{Job, ListingRange},
        parallel::job::Generate,
        race::job::Time,
    },
};

fn clock() -> f64 {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    NOW.replace(NOW.get() + 4.0)
}

#[test]
fn a_timing_reports_one_pass_of_the_listing() {
    let listing = Listing::distinct(Order::Langdon, 8).unwrap();
    let job = |plain| Generate {
        portion: ListingRange::new(&listing, &(BigUint::ZERO..listing.count().clone())),
        plain,
    };
    let made = job(false).reports(clock).unwrap().pop().unwrap();
    assert_eq!((made.rows, &made.row[..]), (40_320, &[7, 6, 5, 4, 3, 2, 1, 0][..]));
    for plain in [true, false] {
        let timed = Time(job(plain)).reports(clock).unwrap().pop().unwrap();
        assert_eq!((timed.rows, timed.digest), (made.rows, made.digest));
        assert!(timed.seconds > 0.0);
    }
}
