//! A search as the player sees it. A rank is at rest when its leaf is output.

use num_bigint::BigUint;

use super::{Action, Algorithm, Moment, Search, questions, sentences};
use crate::{
    Items,
    model::walkthrough::{Frame, Position, Question, Walkthrough},
};

impl Search {
    /// The moment at which the motion of `frame` began.
    pub fn moment_before(&self, frame: &Frame) -> Moment {
        let position = &frame.position;
        let before = match frame.is_leap && position.rank > BigUint::ZERO {
            true => Some(self.at_rest(&position.rank - 1u32)),
            false => self.before(position),
        };
        self.moment(before.as_ref().unwrap_or(position))
    }

    pub fn sentence(&self, position: &Position) -> String {
        sentences::sentence(self, &self.moment(position), position.rank == BigUint::ZERO)
    }
}

impl Walkthrough for Search {
    /// A search that outputs nothing still has one rank, which is at rest once it has finished.
    fn count(&self) -> BigUint {
        self.tree.count().clone().max(1u32.into())
    }

    fn total(&self) -> BigUint {
        self.tree.count().clone()
    }

    fn start(&self) -> BigUint {
        let mut typed = self.items.typed()[..self.tree.output_length()].to_vec();
        if self.tree.algorithm() == Algorithm::Combine {
            typed.sort_unstable();
        }
        self.tree.rank(&typed).unwrap_or_default()
    }

    fn lead_in(&self) -> usize {
        *self.lead_in.get_or_init(|| {
            let trace = self.trace(&BigUint::ZERO);
            trace.output_step.min(trace.events.len() - 1)
        })
    }

    fn steps(&self, rank: &BigUint) -> usize {
        self.trace(rank).events.len()
    }

    fn duration(&self, position: &Position) -> f64 {
        match self.trace(&position.rank).events[position.step].action {
            Action::Call => 0.6,
            Action::Back(_) | Action::Choose(_) | Action::Finish => 0.9,
            Action::Output | Action::Skip { .. } | Action::Prune(_) => 1.2,
            Action::Cut(..) | Action::DeadEnd(_) => 1.5,
        }
    }

    fn question(&self, position: &Position) -> Option<Question> {
        questions::before_step(self, &self.trace(&position.rank), position.step)
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
