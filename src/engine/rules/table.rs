//! The number of completions of each state, worked out depth first and remembered.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::{
    RuleError,
    plan::{Draft, Plan},
};

/// The most states in a table.
pub(crate) const MAX_STATES: usize = 500_000;
/// The most steps in a count. A step makes a state, or [`STEP_BYTES`] of a long one.
pub(crate) const MAX_STEPS: usize = 10_000_000;
const STEP_BYTES: usize = 64;

pub(super) type Completions = FxHashMap<Box<[u8]>, BigUint>;

/// A state whose completions are being added up.
struct Frame {
    state: Box<[u8]>,
    /// The number of ways from the frame below to this one.
    ways: u8,
    choices_made: usize,
    sum: BigUint,
}

/// It keeps a stack of its own, so that it can pause at any step.
#[derive(Default)]
pub(super) struct Table {
    pub(super) completions: Completions,
    stack: Vec<Frame>,
}

impl Table {
    /// Works towards the completions of `root`, counting `steps` until they reach `pause`. Gives
    /// the number once it is known. After a pause, it must be called with the same root.
    pub(super) fn count(
        &mut self,
        plan: &Plan,
        root: &[u8],
        steps: &mut usize,
        pause: usize,
    ) -> Result<Option<&BigUint>, RuleError> {
        let frame = |state: &[u8], ways| {
            let sum = u32::from(plan.is_whole(state)).into();
            Frame { state: state.into(), ways, choices_made: 0, sum }
        };
        if self.stack.is_empty() && !self.completions.contains_key(root) {
            self.stack.push(frame(root, 1));
        }
        let mut draft = Draft::default();
        while let Some(top) = self.stack.last_mut() {
            if *steps >= MAX_STEPS || self.completions.len() >= MAX_STATES {
                return Err(RuleError::TooHard);
            } else if *steps >= pause {
                return Ok(None);
            }
            if plan.is_whole(&top.state) || top.choices_made == plan.choices(&top.state) {
                let Frame { state, ways, sum, .. } = self.stack.pop().expect("it has a top");
                if let Some(below) = self.stack.last_mut() {
                    add(&mut below.sum, &sum, ways);
                }
                self.completions.insert(state, sum);
                continue;
            }
            let ways = plan.choose(&top.state, top.choices_made, &mut draft);
            top.choices_made += 1;
            *steps += 1 + top.state.len() / STEP_BYTES;
            if ways > 0 {
                match self.completions.get(&draft.state[..]) {
                    Some(completions) => add(&mut top.sum, completions, ways),
                    None => self.stack.push(frame(&draft.state, ways)),
                }
            }
        }
        Ok(self.completions.get(root))
    }
}

fn add(sum: &mut BigUint, completions: &BigUint, ways: u8) {
    if ways == 1 {
        *sum += completions;
    } else {
        *sum += completions * ways;
    }
}
