//! What each step of a recorded run does, in words.

use super::{Action, Playback, Step};
use crate::model::{
    link::excerpt,
    program::{
        Contents, Mark, Task,
        runner::{EventKind, LIMITS},
    },
    words::grouped,
};

impl Playback {
    pub fn sentence(&self, step: usize) -> String {
        let is_last = step == self.last_step();
        if let Some(fault) = self.fault.as_ref().filter(|_| is_last) {
            return format!("The run ends in line {}. {}", self.line(step), fault.explanation());
        }
        if is_last && self.is_cut {
            let limit = grouped(&LIMITS.steps);
            return format!("The recording is cut here, at its limit of {limit} lines and calls.");
        }
        let before = step.checked_sub(1).map_or(0, |before| self.given(before));
        let new = before..self.given(step);
        let wrong = new.clone().find(|&index| self.judged.marks[index] != Mark::Right);
        match (wrong, new.len(), self.judged.missing.first()) {
            (Some(index), ..) => self.output_sentence(step, index),
            (None, _, Some(row)) if is_last => {
                format!("The run is over, and it never gave {}.", self.judged.input.spell(row))
            }
            (None, 0, _) => self.action_sentence(step),
            (None, 1, _) => self.output_sentence(step, new.start),
            (None, count, _) => format!("Line {} gives {} rows.", self.line(step), grouped(&count)),
        }
    }

    fn output_sentence(&self, step: usize, index: usize) -> String {
        let (line, input) = (self.line(step), &self.judged.input);
        let row = self.judged.outputs.rows[index].spell(input);
        match (self.judged.marks[index], self.judged.missing.first()) {
            _ if self.is_aliased => {
                format!(
                    "Line {line} stores the list itself, not a copy. In the end it holds {row}."
                )
            }
            (_, Some(next)) if self.task == Task::Next => {
                format!("The result is {row}, but the next permutation is {}.", input.spell(next))
            }
            (Mark::Right, _) if !self.task.lists() => format!("The result is {row}."),
            (Mark::Right, _) => format!("Line {line} gives {row}."),
            (Mark::Repeated, _) => format!("Line {line} gives {row}, which was given before."),
            _ if !self.task.lists() => {
                format!("The result is {row}, which is no permutation of {input}.")
            }
            _ => format!("Line {line} gives {row}, which is no permutation of {input}."),
        }
    }

    fn action_sentence(&self, step: usize) -> String {
        let Step { action, line, call, after, .. } = self.steps[step];
        let (call, value) = (self.calls.spell(call), &self.events[after].3);
        let changed: Vec<_> =
            self.variables(step).into_iter().filter(|(old, new)| *old != Some(new)).collect();
        let calls_next = self
            .steps
            .get(step + 1)
            .filter(|next| next.action == Action::Recorded(EventKind::Call));
        match (action, &changed[..], calls_next) {
            (Action::Recorded(EventKind::Call), ..) => format!("The call {call} starts."),
            (Action::Recorded(EventKind::Return), ..) if value.is_empty() => {
                format!("The call {call} ends.")
            }
            (Action::Recorded(EventKind::Return), ..) => {
                format!("The call {call} returns {value}.")
            }
            (Action::Recorded(EventKind::Yield), ..) => format!("The call {call} yields {value}."),
            (Action::Resume, [], _) => format!("The run is back in line {line} of {call}."),
            (Action::Resume, [.., (_, new)], _) => {
                format!("The run is back in line {line} of {call}, and {} has changed.", new.name)
            }
            (_, [], Some(next)) => format!("Line {line} calls {}.", self.calls.name(next.call)),
            (_, [], None) => format!("Line {line} runs, and changes no variable."),
            (_, [(_, new)], _) if matches!(new.contents, Contents::Rows { .. }) => {
                format!("Line {line} changes {}.", new.name)
            }
            (_, [(_, new)], _) => {
                format!("Line {line} sets {} to {}.", new.name, excerpt(&new.text))
            }
            (_, [(_, first), (_, second)], _) => {
                format!("Line {line} sets {} and {}.", first.name, second.name)
            }
            (_, many, _) => format!("Line {line} sets {} variables.", many.len()),
        }
    }
}
