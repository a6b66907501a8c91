//! Langdon's algorithm: rotations, with no counters.

use super::{BUILD_NEXT, STOP};
use crate::model::{
    code::LineName,
    items::isolated,
    walkthrough::{Motion, Recorder, Step, TracedListing, mention},
};

const ROTATE: LineName = LineName("rotate");
const NOT_HOME: LineName = LineName("not-home");
const HOME: LineName = LineName("home");

pub(super) fn trace(traced: &TracedListing, row: &[u8]) -> Vec<Step> {
    let sentence = format!(
        "Output {}. An item is home when it stands where it does in the first permutation.",
        mention(&traced.items, row)
    );
    let mut trace = Recorder::new(&traced.items, traced.numbering, row, sentence);
    if row.iter().rev().is_sorted() {
        let sentence = "Every rotation from here brings an item home, and they lead back to the \
                        start. This is the last permutation.";
        trace.step(STOP, Motion::Still, sentence.into());
        return trace.finish();
    }
    let mut k = row.len() - 1;
    while rotate(&mut trace, k) {
        k -= 1;
    }
    let hint = "Rotate all the items left. Whenever the item that goes round lands at home, keep \
                it there and rotate those before it.";
    trace.ask_for_row(1, BUILD_NEXT, hint.into());
    trace.finish()
}

/// Rotates the items up to index `k`, and says whether that brings an item home to `k`.
fn rotate(trace: &mut Recorder, k: usize) -> bool {
    let (moved, place, length) = (trace.label(0), trace.place(k), k + 1);
    let sentence =
        format!("Rotate the first {length} items left: {moved} goes round to place {place}.");
    mark(trace.step(ROTATE, Motion::RotateLeft(0..length), sentence), k);

    let is_home = usize::from(trace.row()[k]) == k;
    let (line, sentence) = if is_home {
        let next = place - 1;
        let sentence = format!(
            "{moved} is home, so this permutation has been output before. Go on with k = {next}."
        );
        (HOME, sentence)
    } else {
        let owner = isolated(trace.items().label(k as u8));
        let sentence = format!(
            "Place {place} is the home of {owner}, but it holds {moved}. So this is the next \
             permutation."
        );
        (NOT_HOME, sentence)
    };
    mark(trace.step(line, Motion::Still, sentence), k).comparisons += 1;
    is_home
}

fn mark(step: &mut Step, k: usize) -> &mut Step {
    let n = step.row.len();
    step.focus = vec![k];
    step.point("k", k as isize).span("rotated", 0..k + 1, false).span("home", k + 1..n, true)
}
