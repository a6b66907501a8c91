//! The counters by which both Heap and Zaks find the place to work on. They are the digits of the
//! rank, with the least significant on the left.

use super::STOP;
use crate::model::{
    code::LineName,
    walkthrough::{Motion, Recorder, Step},
};

const RESET: LineName = LineName("reset");

/// With more places than this, a counter's note has no room for its index.
const MAX_INDEXED_NOTES: usize = 7;

/// One counter for each index. That of index `k` is full at `k`, so the first is never used.
pub(super) struct Counters {
    values: Vec<u8>,
    /// The number that the reader sees for index 0.
    first_place: usize,
}

impl Counters {
    /// Shows the counters that have `digits` on the first step of `trace`.
    pub fn start(trace: &mut Recorder, digits: &[u8]) -> Self {
        let counters = Self { values: [&[0], digits].concat(), first_place: trace.place(0) };
        counters.show(trace.last());
        counters
    }

    pub fn get(&self, k: usize) -> u8 {
        self.values[k]
    }

    pub fn increment(&mut self, k: usize) {
        self.values[k] += 1;
    }

    /// Resets the full counters from the left, and gives the index of the first that is not full.
    pub fn scan(&mut self, trace: &mut Recorder) -> Option<usize> {
        let n = self.values.len();
        for k in 1..n {
            if usize::from(self.values[k]) < k {
                return Some(k);
            }
            self.values[k] = 0;
            let (place, length) = (trace.place(k), k + 1);
            let sentence = format!(
                "c[{place}] was full at {k}: the first {length} items have been in every order. \
                 Now c[{place}] = 0, and k goes on to the right."
            );
            let step = trace.step(RESET, Motion::Still, sentence).point("k", k as isize);
            self.show(step.span("all orders seen", 0..length, false));
        }
        let sentence = "k has passed the end, with no move left. This is the last permutation.";
        self.show(trace.step(STOP, Motion::Still, sentence.into()).point("k", n as isize));
        None
    }

    /// Points at `k`, and shows that the items after it stay where they are.
    pub fn show_at<'a>(&self, step: &'a mut Step, k: usize) -> &'a mut Step {
        self.show(step);
        step.point("k", k as isize).span("kept", k + 1..self.values.len(), true)
    }

    fn show(&self, step: &mut Step) {
        let note = |(k, value): (usize, &u8)| match k {
            0 => String::new(),
            _ if self.values.len() > MAX_INDEXED_NOTES => format!("c={value}"),
            _ => format!("c[{}]={value}", self.first_place + k),
        };
        step.notes = self.values.iter().enumerate().map(note).collect();
    }
}
