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

/// Step 0 of a tick is the whole tick. The other steps replay the selected PE's statements.
#[derive(Clone, Debug, PartialEq)]
pub struct Simulation {
    pub run: Run,
    /// The labels of the output.
    pub items: Items,
    /// The PE that the link names.
    pub(super) chosen_pe: Option<usize>,
    pub(super) start: BigUint,
}

impl Simulation {
    /// The PE whose program is shown. PE(n − 1) is the first to meet both a wave and a flag.
    pub fn selected_pe(&self) -> usize {
        self.chosen_pe.unwrap_or(self.run.n() - 1).clamp(1, self.run.n())
    }

    /// The PE and the register that predict mode asks about while `tick` is shown.
    pub fn asked_register(&self, tick: &BigUint) -> Option<(usize, Register)> {
        let keeps_to_one = self.chosen_pe.is_some() || self.run.n() > MAX_SHORT_ARRAY;
        questions::asked_register(
            &self.run.at(tick),
            tick,
            keeps_to_one.then(|| self.selected_pe()),
        )
    }
}

impl Walkthrough for Simulation {
    fn unit(&self) -> Unit {
        Unit::Tick
    }

    fn count(&self) -> BigUint {
        self.run.last_tick() + 1u32
    }

    fn start(&self) -> BigUint {
        self.start.clone()
    }

    fn steps(&self, _tick: &BigUint) -> usize {
        1 + MAX_STATEMENTS
    }

    fn duration(&self, _position: &Position) -> f64 {
        1.5
    }

    fn question(&self, position: &Position) -> Option<Question> {
        let before = (position.rank > BigUint::ZERO).then(|| &position.rank - 1u32)?;
        let (i, register) = self.asked_register(&before)?;
        questions::question(&self.run.at(&before), i, register)
    }

    fn items(&self) -> &Items {
        &self.items
    }

    fn stops_at(&self, position: &Position) -> bool {
        position.step == 0
    }
}
