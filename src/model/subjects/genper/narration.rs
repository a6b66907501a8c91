//! What the array did and why, in sentences that use the actual values.

use num_bigint::BigUint;

use super::{Line, Pe, Register, Run, Snapshot, Statement, Wires};
use crate::{
    Items,
    model::{walkthrough::mention, words::compact_number},
};

impl Statement {
    /// The name of what the PE reads from.
    fn neighbour(&self) -> String {
        if self.i == self.n { "the host".into() } else { format!("PE({})", self.i + 1) }
    }

    /// The outcome in a few characters, to stand beside the line.
    pub fn outcome(&self) -> String {
        let Self { i, n, before, after, input, .. } = *self;
        match self.line {
            Line::IfInCycle if before.k < n => format!("{} < {n}: yes", before.k),
            Line::IfInCycle => format!("{} < {n}: no", before.k),
            Line::Output => format!("{} ↓", after.c),
            Line::IfWave if input.y == 0 => "no wave".into(),
            Line::IfWave => format!("{} ≠ 0: yes", input.y),
            Line::IfFlag if input.x == 0 => "no flag".into(),
            Line::IfFlag if before.t == i => format!("flag, {i} = {i}: yes"),
            Line::IfFlag => format!("flag, {} = {i}: no", before.t),
            assignment => {
                let value =
                    |&register: &Register| format!("{} = {}", register.name(), after[register]);
                assignment.writes().iter().map(value).collect::<Vec<_>>().join(", ")
            }
        }
    }

    pub fn sentence(&self) -> String {
        let Self { i, n, before: Pe { c, k, t, .. }, after, input: Wires { y, x }, .. } = *self;
        let right = self.neighbour();
        match self.line {
            Line::IfInCycle if k < n => {
                format!("K = {k} is less than n = {n}, so the cycle goes on.")
            }
            Line::IfInCycle => format!("K has reached n = {n}, so it is time for the next header."),
            Line::IncrementC => format!("The cycle goes on, so C goes up from {c} to {}.", after.c),
            Line::WrapC => format!("The cycle goes on. C is already {n}, so it starts again at 1."),
            Line::Count => format!("K = {k} is less than n = {n}, so K goes up to {}.", after.k),
            Line::LoadHeader => {
                format!(
                    "K is {n}, so a new cycle begins. C copies {t} from T, and K starts again at 1."
                )
            }
            Line::Output => format!("PE({i}) outputs its C, which is {c}."),
            Line::Delay => format!("X copies the {} that Z has held since the last tick.", after.x),
            Line::IfWave if y == 0 => format!("No wave has come from {right}, so T stays {t}."),
            Line::IfWave => format!("The wave Y = {y} has come from {right}."),
            Line::IncrementT => {
                format!(
                    "PE({i}) receives the wave Y = {y}, so its T goes up from {t} to {}.",
                    after.t
                )
            }
            Line::WrapT => {
                format!(
                    "PE({i}) receives the wave Y = {y}. Its T is already {t}, so T starts again at 1."
                )
            }
            Line::PassWave => format!("Y copies the wave {y} from {right}, to pass it on."),
            Line::NoWave => format!("No wave has come from {right}, so Y is 0."),
            Line::IfFlag if x == 0 => format!("No flag has come from {right}."),
            Line::IfFlag if t == i => {
                format!("The flag has come from {right}, and T = {t} is this PE’s number.")
            }
            Line::IfFlag => {
                format!("The flag has come from {right}, but T = {t} is not this PE’s number.")
            }
            Line::StartWave if i == 1 => {
                "PE(1) has the flag and T = 1. It sets Y to 0 and Z to 1, which ends the run."
                    .into()
            }
            Line::StartWave => {
                format!(
                    "PE({i}) has the flag and T = {i}, so it starts the wave Y = {} and sets Z to 1.",
                    after.y
                )
            }
            Line::NoFlag if x == 0 => format!("No flag has come from {right}, so Z is 0."),
            Line::NoFlag => format!("T is {t} and not {i}, so the flag stops here and Z is 0."),
        }
    }
}

/// What can happen in a PE, from the least to the most worth telling.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    LoadsHeader,
    PassesFlag,
    StopsFlag,
    ReceivesWave,
    StartsWave,
    Carries,
    EndsRun,
}

impl Event {
    fn of(statement: &Statement) -> Option<Self> {
        match statement.line {
            Line::LoadHeader => Some(Self::LoadsHeader),
            Line::Delay if statement.after.x == 1 => Some(Self::PassesFlag),
            Line::NoFlag if statement.input.x == 1 => Some(Self::StopsFlag),
            Line::IncrementT | Line::WrapT => Some(Self::ReceivesWave),
            Line::StartWave if statement.i == 1 => Some(Self::EndsRun),
            Line::StartWave if statement.i == statement.n => Some(Self::StartsWave),
            Line::StartWave => Some(Self::Carries),
            _ => None,
        }
    }

    /// The register that a reader must know, to understand the event.
    fn register(self) -> Register {
        match self {
            Self::LoadsHeader => Register::K,
            Self::ReceivesWave | Self::StartsWave | Self::Carries => Register::Y,
            Self::PassesFlag | Self::StopsFlag | Self::EndsRun => Register::Z,
        }
    }

    fn sentence(self, statement: &Statement) -> String {
        let Statement { i, after: Pe { c, t, y, .. }, .. } = *statement;
        match self {
            Self::LoadsHeader => {
                format!("PE({i}) begins a cycle with C = {c}, its item of the header.")
            }
            Self::PassesFlag => format!("PE({i}) moves the flag from Z to X."),
            Self::StopsFlag => {
                format!("The flag stops at PE({i}), because its T is {t} and not {i}.")
            }
            Self::ReceivesWave => statement.sentence(),
            Self::StartsWave => {
                format!("PE({i}) starts the wave Y = {y}, to make the next header.")
            }
            Self::Carries => {
                format!("T is back at {i} in PE({i}), so it starts a carry: the wave Y = {y}.")
            }
            Self::EndsRun => "The flag has reached PE(1), and its Z = 1 ends the run.".into(),
        }
    }
}

/// The main event of a tick, and the permutation that it completed. Events in registers that are
/// not `shown` are left out.
pub fn narrate(run: &Run, items: &Items, snapshot: &Snapshot, shown: &[Register]) -> String {
    if snapshot.elapsed == 0 {
        return opening(run, items);
    }
    let sentences = [
        main_event(snapshot, shown).map(|(event, statement)| event.sentence(&statement)),
        output(items, snapshot, shown),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The PE that [`narrate`] speaks of, if it speaks of one.
pub fn narrated_pe(snapshot: &Snapshot, shown: &[Register]) -> Option<usize> {
    let is_starting = snapshot.elapsed > 0 && snapshot.completed().is_none();
    let started = is_starting.then(|| snapshot.n() + 1 - snapshot.elapsed);
    main_event(snapshot, shown).map(|(_, statement)| usize::from(statement.i)).or(started)
}

fn opening(run: &Run, items: &Items) -> String {
    let (n, count) = (run.n(), compact_number(run.listing().count(), 12));
    if n == 1 {
        "One processor (PE) will output the only permutation. Press Play.".into()
    } else if *run.first_rank() == BigUint::ZERO {
        format!(
            "These {n} processors (PEs) will output all {count} permutations, one at each tick. Press Play."
        )
    } else {
        let header = mention(items, run.header());
        format!("These {n} processors (PEs) will start from {header}. Press Play.")
    }
}

fn main_event(snapshot: &Snapshot, shown: &[Register]) -> Option<(Event, Statement)> {
    // In the last ticks the PEs on the right have started over, and what they do does not matter.
    let working = (1..=snapshot.n()).filter(|&i| snapshot.outputs(i).len() <= snapshot.rows);
    working
        .rev()
        .flat_map(|i| snapshot.statements(i))
        .filter_map(|statement| Some((Event::of(&statement)?, statement)))
        .filter(|(event, _)| shown.contains(&event.register()))
        .max_by_key(|(event, _)| *event)
}

fn output(items: &Items, snapshot: &Snapshot, shown: &[Register]) -> Option<String> {
    let Some(row) = snapshot.completed() else {
        return Some(format!("PE({}) has started.", snapshot.n() + 1 - snapshot.elapsed));
    };
    let (permutation, rank) =
        (mention(items, &snapshot.row(row)?), compact_number(&snapshot.rank(row), 21));
    Some(if row.is_multiple_of(snapshot.n()) && shown.contains(&Register::K) {
        format!("The header {permutation} is complete (rank\u{a0}{rank}).")
    } else {
        format!("The permutation {permutation} is complete (rank\u{a0}{rank}).")
    })
}

/// What PE(`i`) read in this tick, as a heading for its program.
pub fn describe_input(snapshot: &Snapshot, i: usize) -> String {
    match snapshot.statements(i).first() {
        Some(Statement { input, .. }) => {
            format!("PE({i}) read Y = {} and X = {}.", input.y, input.x)
        }
        None => format!("PE({i}) has not started yet."),
    }
}

/// A register's value in words, for a screen reader.
pub fn describe_register(i: usize, register: Register, old: u8, new: u8) -> String {
    let name = register.name();
    if old == new {
        format!("{name} of PE({i}) is {new}")
    } else {
        format!("{name} of PE({i}) is {new}, and was {old}")
    }
}
