//! What the machine is doing in one frame of the animation.

use super::{Bin, Location, MachineState, Run, bins::bin_of};
use crate::model::walkthrough::{Frame, Step};

/// A step, with the state that its motion starts from.
pub struct MachineFrame<'a> {
    pub bins: &'a [Bin],
    /// The permutation that was output last.
    pub output: &'a [u8],
    pub step: &'a Step,
    pub state: &'a MachineState,
    pub tape_before: &'a [u8],
    pub before: MachineState,
    /// How much of the motion is over, from 0 to 1.
    pub progress: f64,
}

impl<'a> MachineFrame<'a> {
    /// `run` is that of the frame's rank. A motion into its first step starts where `previous`, the
    /// run of the rank before, ended.
    pub fn new(run: &'a Run, previous: Option<&Run>, frame: &Frame) -> Self {
        let (step, step_before) = (frame.position.step, frame.position.step.saturating_sub(1));
        let mut before = run.states[step_before].clone();
        match previous.filter(|_| step == 0).and_then(|previous| previous.states.last()) {
            Some(end) if frame.is_leap => {
                for (from, location) in end.locations.iter().enumerate() {
                    if let Location::Tape(to) = *location {
                        before.locations[to] = Location::Tape(from);
                    }
                }
            }
            Some(end) => before.head = end.head,
            None => {}
        }
        Self {
            bins: &run.bins,
            output: &run.steps[0].row,
            step: &run.steps[step],
            state: &run.states[step],
            tape_before: &run.steps[step_before].row,
            before,
            progress: frame.progress,
        }
    }

    /// The index on the tape that matters most, before the motion and after it.
    pub fn tape_focus(&self) -> [f64; 2] {
        [&self.before, self.state].map(|state| state.head as f64 + state.writes.max(1) as f64 - 0.5)
    }

    /// The bin that matters most, before the motion and after it.
    pub fn bin_focus(&self) -> [f64; 2] {
        [&self.before, self.state].map(|state| {
            let under_right_head = || bin_of(self.bins, self.output[(state.head + 1) as usize]);
            state.active_bins.clone().next_back().unwrap_or_else(under_right_head) as f64
        })
    }
}
