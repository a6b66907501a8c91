//! What predict mode asks: the value of one register after the next tick.

use num_bigint::BigUint;

use super::{Line, Machine, Register, Statement, run::remainder};
use crate::model::walkthrough::Question;

/// The registers that are asked about, tick by tick. There are eleven, so that a register does not
/// always meet the same place in a cycle.
const ROTATION: [Register; 11] = {
    use Register::*;
    [Y, T, C, T, K, T, Y, X, C, Z, T]
};

/// The PE and the register to ask about, when the array is at `tick`. That is PE(`preferred`) if it
/// runs in the next tick, and otherwise a PE in which the register changes.
pub(super) fn asked_register(
    machine: &Machine,
    tick: &BigUint,
    preferred: Option<usize>,
) -> Option<(usize, Register)> {
    let (n, register) = (machine.n(), ROTATION[remainder(tick, ROTATION.len())]);
    let mut next = machine.clone();
    next.tick();
    let changes = |&i: &usize| next.pe(i)[register] != machine.pe(i)[register];
    let i = preferred.filter(|&i| next.has_started(i)).or_else(|| (1..=n).find(changes));
    (!machine.is_done()).then_some((i.unwrap_or(n), register))
}

pub(super) fn question(machine: &Machine, i: usize, register: Register) -> Option<Question> {
    // A tick may leave T unassigned, and then the test for a wave says why.
    let decides = |statement: &Statement| {
        statement.line.writes().contains(&register)
            || (register == Register::T && statement.line == Line::IfWave)
    };
    let statement = machine.statements(i).into_iter().rfind(decides)?;
    Some(Question::Number {
        prompt: format!("What will {} of PE({i}) hold after the next tick?", register.name()),
        answer: statement.after[register].into(),
        hint: hint(register).into(),
        why: statement.sentence(),
    })
}

/// Where to look. A hint depends on the register alone, so it cannot give a value away.
fn hint(register: Register) -> &'static str {
    match register {
        Register::C => "Look at K. Until K reaches n, C counts on. Then C is copied from T.",
        Register::K => "Compare K with n. K counts up to n, and then it starts again.",
        Register::T => {
            "Look at Y on the right. Only a wave changes T, and T never counts past the wave’s number."
        }
        Register::X => "Look at this PE’s Z. X always follows it, a tick later.",
        Register::Y => {
            "Look at Y and X on the right. A PE copies that Y, unless the flag lets it start \
             a wave for the PEs on its left."
        }
        Register::Z => {
            "Look at X on the right. Z takes the flag only if T equals this PE’s number."
        }
    }
}
