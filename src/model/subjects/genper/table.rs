//! The table of registers: ticks down, PEs across. A wave moves one PE a tick, so it is a diagonal.

use num_bigint::BigUint;

use super::{Machine, Register, Run};

/// The ticks on a page: the whole run of 4 PEs.
const PAGE_TICKS: u32 = 28;

/// The page of the table that holds some tick.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TablePage {
    /// Each tick, and the array after it.
    pub rows: Vec<(BigUint, Machine)>,
    /// The ticks just before and just after the page, if the run has them.
    pub earlier: Option<BigUint>,
    pub later: Option<BigUint>,
}

impl TablePage {
    /// The first tick of the page that holds `tick`.
    pub fn first_tick(tick: &BigUint) -> BigUint {
        tick - tick % PAGE_TICKS
    }

    pub fn containing(run: &Run, tick: &BigUint) -> Self {
        let first = Self::first_tick(tick.min(run.last_tick()));
        let next = |(tick, machine): &(BigUint, Machine)| {
            let mut next = machine.clone();
            next.tick();
            (!machine.is_done()).then(|| (tick + 1u32, next))
        };
        let rows = std::iter::successors(Some((first.clone(), run.at(&first))), next);
        Self {
            rows: rows.take(PAGE_TICKS as usize).collect(),
            earlier: (first > BigUint::ZERO).then(|| &first - 1u32),
            later: Some(first + PAGE_TICKS).filter(|tick| tick <= run.last_tick()),
        }
    }
}

/// What a PE is doing about the next header.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Activity {
    NotStarted,
    Idle,
    /// It holds the wave that PE(n) started.
    Wave,
    /// It holds a wave that another PE started.
    Carry,
}

impl Activity {
    pub fn of(machine: &Machine, i: usize) -> Self {
        let pe = machine.pe(i);
        if !machine.has_started(i) {
            Self::NotStarted
        } else if pe.y == 0 && pe.z == 0 {
            Self::Idle
        } else if usize::from(pe.y) + 1 == machine.n() {
            Self::Wave
        } else {
            Self::Carry
        }
    }
}

/// The value of `show` once `register` is switched on or off. The last register stays on.
pub fn toggled(shown: &[Register], register: Register) -> Option<String> {
    let after = Register::ALL.into_iter().filter(|r| shown.contains(r) != (*r == register));
    Some(after.map(Register::name).collect::<String>()).filter(|names| !names.is_empty())
}
