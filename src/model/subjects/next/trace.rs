//! The algorithm, one comparison at a time.

use super::questions::{which_larger, which_rise};
use crate::{
    Items,
    model::{
        code::{LineName, Numbering},
        walkthrough::{Motion, Recorder, Step, mention},
    },
};

const FIND_RISE: LineName = LineName("find-rise");
const STOP: LineName = LineName("stop");
const FIND_LARGER: LineName = LineName("find-larger");
const SWAP: LineName = LineName("swap");
const REVERSE: LineName = LineName("reverse");

/// The steps from `row` to the next permutation.
pub(super) fn trace(items: &Items, numbering: Numbering, row: &[u8]) -> Vec<Step> {
    let (n, spelled) = (row.len(), mention(items, row));
    let sentence = match n {
        1 => format!("Output {spelled}. A single item has only one permutation."),
        _ => format!(
            "Output {spelled}. To find the next permutation, look for a rise, from the right."
        ),
    };
    let mut trace = Recorder::new(items, numbering, row, sentence);
    let rise = scan_for_rise(&mut trace);
    match rise {
        Some(p) => raise(&mut trace, numbering, p),
        None => {
            let p = numbering.before_first();
            let sentence = format!(
                "p = {p}: the items never rise, so no place can grow. This is the last permutation."
            );
            trace.step(STOP, Motion::Still, sentence).point("p", -1).span(
                "never rises",
                0..n,
                false,
            );
        }
    }
    trace.ask(1, which_rise(items, numbering, row, rise));
    trace.finish()
}

/// Puts the next larger item at `p`, and the smallest possible tail after it.
fn raise(trace: &mut Recorder, numbering: Numbering, p: usize) {
    let (items, n, scan) = (trace.items(), trace.row().len(), trace.len());
    let larger = scan_for_larger(trace, p);
    trace.ask(scan, which_larger(items, numbering, trace.row(), p, larger));

    let (low, high, place, swap) =
        (trace.label(p), trace.label(larger), trace.place(p), trace.len());
    let sentence =
        format!("Swap {low} and {high}, so that place {place} grows by as little as it can.");
    mark(trace.step(SWAP, Motion::Swap(p, larger), sentence), p, "falling tail");

    let tail = mention(items, &trace.row()[p + 1..]);
    let sentence = match n - p - 1 {
        1 => format!(
            "The tail is just {tail}, so reversing it changes nothing. This is the next permutation."
        ),
        _ => format!(
            "Reverse the tail {tail}, to put it in its smallest order. This is the next permutation."
        ),
    };
    mark(trace.step(REVERSE, Motion::Reverse(p + 1..n), sentence), p, "rising tail");
    let hint = format!("Keep what is left of p, swap {low} with {high}, then reverse the tail.");
    trace.ask_for_row(swap, "Build the next permutation.", hint);
}

/// Points at `p`, and names the stretches on both sides of it.
fn mark<'a>(step: &'a mut Step, p: usize, tail: &'static str) -> &'a mut Step {
    let n = step.row.len();
    step.point("p", p as isize).span("kept", 0..p, true).span(tail, p + 1..n, false)
}

/// Gives the index of the last rise.
fn scan_for_rise(trace: &mut Recorder) -> Option<usize> {
    let n = trace.row().len();
    (0..n - 1).rev().find(|&p| {
        let (left, right, place) = (trace.label(p), trace.label(p + 1), trace.place(p));
        let rises = trace.row()[p] < trace.row()[p + 1];
        if rises {
            let sentence =
                format!("{left} < {right} is a rise, and it is the last one. So p = {place}.");
            mark(trace.step(FIND_RISE, Motion::Still, sentence), p, "falling tail")
                .compare(p, p + 1);
        } else {
            let sentence =
                format!("{left} is not smaller than {right}. That is not a rise, so p moves left.");
            let step = trace.step(FIND_RISE, Motion::Still, sentence).point("p", p as isize);
            step.span("falling tail", p + 1..n, false).compare(p, p + 1);
        }
        rises
    })
}

/// Gives the index of the last item of the tail that is greater than the one at `p`.
fn scan_for_larger(trace: &mut Recorder, p: usize) -> usize {
    let (n, low) = (trace.row().len(), trace.label(p));
    let mut i = p + 1;
    loop {
        let is_greater = i < n && trace.row()[i] > trace.row()[p];
        let found = trace.label(i - 1);
        let sentence = match (i < n).then(|| trace.label(i)) {
            Some(item) if is_greater => format!(
                "{item} is greater than {low}, but a smaller item might be too, so i moves right."
            ),
            Some(item) => format!(
                "{item} is not greater than {low}. So {found} is the smallest item in the tail that is greater than {low}."
            ),
            None => format!(
                "i has passed the end. So {found} is the smallest item in the tail that is greater than {low}."
            ),
        };
        let step = mark(trace.step(FIND_LARGER, Motion::Still, sentence), p, "falling tail");
        step.point("i", i as isize);
        if i < n {
            step.compare(p, i);
        } else {
            step.focus = vec![p, i - 1];
        }
        if !is_greater {
            return i - 1;
        }
        i += 1;
    }
}
