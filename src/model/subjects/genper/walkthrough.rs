//! A run of the array, as the player plays it.

use num_bigint::BigUint;

use super::{Register, Run, questions};
use crate::{
    Items,
    model::walkthrough::{Position, Question, Unit, Walkthrough},
};

/// The most statements that a PE runs in one tick.
const MAX_STATEMENTS: usize = 10;
/// In a longer array than this, questions keep to one PE, so that the picture need not scroll.
const MAX_SHORT_ARRAY: usize = 6;

/// A run, the labels of its output, and the tick at which it opens.
#[derive(Clone, Debug, PartialEq)]
pub struct Simulation {
    pub run: Run,
    pub items: Items,
    pub start: BigUint,
}

impl Simulation {
    /// The PE whose program is shown. Unless the link has `chosen` one, that is PE(n − 1), which is
    /// the first to meet both a wave and a flag.
    pub fn selected_pe(&self, chosen: Option<usize>) -> usize {
        chosen.unwrap_or(self.run.n() - 1).clamp(1, self.run.n())
    }

    /// The PE and the register that predict mode asks about while `tick` is shown.
    pub fn asked_register(
        &self,
        tick: &BigUint,
        chosen: Option<usize>,
    ) -> Option<(usize, Register)> {
        let keeps_to_one = chosen.is_some() || self.run.n() > MAX_SHORT_ARRAY;
        let preferred = keeps_to_one.then(|| self.selected_pe(chosen));
        questions::asked_register(&self.run.at(tick), tick, preferred)
    }
}

/// Step 0 of a tick is the whole tick. The other steps replay the selected PE's statements.
pub struct GenperWalkthrough {
    pub simulation: Simulation,
    /// The PE that the link names. It is a function because choosing another PE changes the
    /// questions, but does not start a new walkthrough with a new score.
    pub chosen_pe: Box<dyn Fn() -> Option<usize> + Send + Sync>,
}

impl Walkthrough for GenperWalkthrough {
    fn unit(&self) -> Unit {
        Unit::Tick
    }

    fn count(&self) -> BigUint {
        self.simulation.run.last_tick() + 1u32
    }

    fn start(&self) -> BigUint {
        self.simulation.start.clone()
    }

    fn steps(&self, _tick: &BigUint) -> usize {
        1 + MAX_STATEMENTS
    }

    fn duration(&self, _position: &Position) -> f64 {
        1.5
    }

    fn question(&self, position: &Position) -> Option<Question> {
        let before = (position.rank > BigUint::ZERO).then(|| &position.rank - 1u32)?;
        let (i, register) = self.simulation.asked_register(&before, (self.chosen_pe)())?;
        questions::question(&self.simulation.run.at(&before), i, register)
    }

    fn items(&self) -> &Items {
        &self.simulation.items
    }

    fn stops_at(&self, position: &Position) -> bool {
        position.step == 0
    }
}
