//! Heap's algorithm with counters: one swap for each permutation.

use super::{BUILD_NEXT, counters::Counters};
use crate::{
    engine::order::{
        heap::{Heap, partner},
        odometer::Rule,
    },
    model::{
        code::{LineName, Numbering},
        walkthrough::{Motion, Recorder, Step, TracedListing, mention},
    },
};

const PARTNER: LineName = LineName("partner");
const SWAP: LineName = LineName("swap");

pub(super) fn trace(traced: &TracedListing, row: &[u8]) -> Vec<Step> {
    let sentence = format!(
        "Output {}. Each counter c holds the number of swaps at its place since it was last reset \
         to 0.",
        mention(&traced.items, row)
    );
    let mut trace = Recorder::new(&traced.items, traced.numbering, row, sentence);
    let mut counters = Counters::start(&mut trace, &Heap.digits(&mut row.to_vec()));
    if let Some(k) = counters.scan(&mut trace) {
        swap(&mut trace, &mut counters, traced.numbering, k);
        trace.ask_for_row(1, BUILD_NEXT, hint(traced.numbering).into());
    }
    trace.finish()
}

/// Swaps a new item into index `k`.
fn swap(trace: &mut Recorder, counters: &mut Counters, numbering: Numbering, k: usize) {
    let j = partner(k, counters.get(k));
    let (place, other) = (trace.place(k), trace.place(j));
    let rule = match (numbering, k.is_multiple_of(2)) {
        (Numbering::FromOne, true) => "k is odd, so its partner is j = 1.".into(),
        (Numbering::FromOne, false) => {
            format!("k is even, so its partner is j = c[k] + 1 = {other}.")
        }
        (Numbering::FromZero, true) => "k is even, so its partner is j = 0.".into(),
        (Numbering::FromZero, false) => format!("k is odd, so its partner is j = c[k] = {other}."),
    };
    let sentence = format!("c[{place}] is not full, so place k = {place} gets a new item. {rule}");
    let step = counters.show_at(trace.step(PARTNER, Motion::Still, sentence), k);
    step.point("j", j as isize).focus = vec![j, k];

    counters.increment(k);
    let (left, right) = (trace.label(j), trace.label(k));
    let sentence =
        format!("Swap {left} and {right}, and add 1 to c[{place}]. This is the next permutation.");
    counters.show_at(trace.step(SWAP, Motion::Swap(j, k), sentence), k).point("j", j as isize);
}

fn hint(numbering: Numbering) -> &'static str {
    match numbering {
        Numbering::FromOne => {
            "Find the first place k with c[k] < k − 1. Swap it with place 1 if k is odd, or else \
             with place c[k] + 1."
        }
        Numbering::FromZero => {
            "Find the first place k with c[k] < k. Swap it with place 0 if k is even, or else with \
             place c[k]."
        }
    }
}
