//! Zaks's algorithm: one reversal of a prefix for each permutation.

use super::{BUILD_NEXT, counters::Counters};
use crate::{
    engine::order::odometer::to_digits,
    model::{
        code::LineName,
        walkthrough::{Motion, Recorder, Step, TracedListing, mention},
    },
};

const REVERSE: LineName = LineName("reverse");

pub(super) fn trace(traced: &TracedListing, row: &[u8]) -> Vec<Step> {
    let sentence = format!(
        "Output {}. Each counter c holds the number of reversals up to its place since it was last \
         reset to 0.",
        mention(&traced.items, row)
    );
    let mut trace = Recorder::new(&traced.items, traced.numbering, row, sentence);
    let rank = traced.listing.rank(row).expect("the row comes from the listing");
    let radices: Vec<u8> = (2..=row.len() as u8).collect();
    let mut counters = Counters::start(&mut trace, &to_digits(&rank, &radices));
    if let Some(k) = counters.scan(&mut trace) {
        counters.increment(k);
        let (place, prefix) = (trace.place(k), mention(&traced.items, &row[..=k]));
        let sentence = format!(
            "c[{place}] was not full, so reverse the prefix {prefix}, and add 1 to c[{place}]. This \
             is the next permutation."
        );
        let step = trace.step(REVERSE, Motion::Reverse(0..k + 1), sentence);
        counters.show_at(step, k).span("reversed", 0..k + 1, false);
        let hint =
            "Find the first counter that is not full, and reverse the items up to its place.";
        trace.ask_for_row(1, BUILD_NEXT, hint.into());
    }
    trace.finish()
}
