//! The score in predict mode.

use std::{
    collections::VecDeque,
    hash::{DefaultHasher, Hash, Hasher},
};

use super::{Position, Unit, Walkthrough};
use crate::model::link::Link;

/// How many ranks the quiz remembers, so that its memory does not grow for ever.
const REMEMBERED_RANKS: usize = 5040;

/// The keys of a link that change the moves, beside the items. A lesson's stop asks afresh.
const DECIDING_KEYS: &str =
    "order method seed k pick rules shape header n workers split lesson stop";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub right: usize,
    pub asked: usize,
}

/// Only a first try counts, and only for a move that the learner has not been shown.
#[derive(Clone, Debug, Default)]
pub struct Quiz {
    pub score: Score,
    /// A hash of what decides the moves that are being asked for.
    subject: u64,
    /// For each recent rank of a subject, the furthest step that has been shown or asked for.
    known: VecDeque<(u64, Position)>,
}

impl Quiz {
    /// A quiz on new input, which goes on from `score`.
    pub fn continuing(score: Score) -> Self {
        Self { score, ..Self::default() }
    }

    /// Turns to the moves of `walkthrough`, which `link` shows. Moves that were seen before stay
    /// seen, in any language of code and after any other input in between.
    pub fn turn_to(&mut self, link: &Link, walkthrough: &dyn Walkthrough) {
        let (items, mut hasher) = (walkthrough.items(), DefaultHasher::new());
        (items.labels(), items.multiset().multiplicities()).hash(&mut hasher);
        DECIDING_KEYS.split(' ').for_each(|key| link.get(key).hash(&mut hasher));
        // Where there are ranks, the arrangement as typed is only the place to start.
        (walkthrough.unit() == Unit::Step).then(|| items.typed()).hash(&mut hasher);
        self.subject = hasher.finish();
    }

    /// Records that the learner has been shown `position`.
    pub fn see(&mut self, position: &Position) {
        let is_same_rank =
            |known: &&mut (u64, Position)| known.0 == self.subject && known.1.rank == position.rank;
        match self.known.iter_mut().find(is_same_rank) {
            Some((_, known)) => known.step = known.step.max(position.step),
            None => self.known.push_front((self.subject, position.clone())),
        }
        self.known.truncate(REMEMBERED_RANKS);
    }

    /// Whether an answer to the question that leads to `position` would count.
    pub fn counts(&self, position: &Position) -> bool {
        // The next permutation gives away every step that leads to it.
        let next_rank = &position.rank + 1u32;
        !self.known.iter().filter(|(subject, _)| *subject == self.subject).any(|(_, known)| {
            known.rank == position.rank && known.step >= position.step
                || known.rank == next_rank && position.step > 0
        })
    }

    /// Records an answer to the question that leads to `position`, and says whether it counted.
    pub fn answer(&mut self, position: &Position, right: bool) -> bool {
        let counts = self.counts(position);
        if counts {
            self.score.asked += 1;
            self.score.right += usize::from(right);
            self.see(position);
        }
        counts
    }
}

/// `text` without any sentence that tells the reader to press Play. In predict mode, play waits
/// for an answer.
pub fn without_call_to_play(text: &str) -> String {
    let sentences =
        text.split_inclusive(". ").filter(|sentence| !sentence.starts_with("Press Play"));
    sentences.collect::<String>().trim_end().into()
}
