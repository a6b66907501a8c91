//! A recorded run, as steps for the player.
//!
//! A recording has each line as it is about to run. A step shows it once it has run, so that the
//! line, the sentence and the change in the picture belong together.

mod calls;
mod sentences;

use num_bigint::BigUint;

use super::{
    Contents, Input, Judgement, Mark, Task, Variable,
    runner::{EventKind, Fault, Outcome, RecordedEvent, Recording},
};
use crate::{
    Items,
    model::walkthrough::{Position, Unit, Walkthrough},
};
use calls::Calls;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Action {
    Recorded(EventKind),
    /// The rest of a line, after the call that it made.
    Resume,
}

#[derive(Clone, Copy, Debug)]
struct Step {
    action: Action,
    line: usize,
    call: usize,
    /// The events whose variables are those before and after the step.
    before: usize,
    after: usize,
}

pub struct Playback {
    task: Task,
    items: Items,
    pub judged: Judgement,
    /// Whether the rows are one list, which changed after it was stored.
    is_aliased: bool,
    fault: Option<Fault>,
    pub is_cut: bool,
    /// The start of what the program printed.
    pub printed: String,
    variables: Vec<Variable>,
    events: Vec<RecordedEvent>,
    steps: Vec<Step>,
    calls: Calls,
    /// The step at which each row is given. Those after a cut have none.
    output_steps: Vec<usize>,
}

fn start_of(text: &str) -> String {
    const MAX_CHARACTERS: usize = 20_000;
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

fn is_sound(recording: &Recording) -> bool {
    let Recording { calls, values, events, .. } = recording;
    let is_sound = |RecordedEvent(_, _, call, _, shown): &RecordedEvent| {
        *call < calls.len() && shown.iter().all(|&value| value < values.len())
    };
    !events.is_empty()
        && events.iter().all(is_sound)
        && calls.iter().enumerate().all(|(index, call)| call.0.is_none_or(|caller| caller < index))
}

/// The steps, and for each event and the end, the step that first shows what happened before it.
fn steps_of(recording: &Recording) -> (Vec<Step>, Vec<usize>) {
    let (mut steps, mut shown_at) = (Vec::<Step>::new(), Vec::new());
    let mut latest = vec![None; recording.calls.len()];
    for (index, &RecordedEvent(kind, line, call, ..)) in recording.events.iter().enumerate() {
        let ran = steps.last_mut().filter(|last| last.call == call);
        match (ran, latest[call]) {
            (Some(last), _) if last.action == Action::Recorded(EventKind::Line) => {
                last.after = index
            }
            (None, Some(before)) => {
                let RecordedEvent(earlier, line, ..) = recording.events[before];
                if earlier == EventKind::Line {
                    steps.push(Step { action: Action::Resume, line, call, before, after: index });
                }
            }
            _ => {}
        }
        shown_at.push(steps.len().saturating_sub(1));
        steps.push(Step {
            action: Action::Recorded(kind),
            line,
            call,
            before: index,
            after: index,
        });
        latest[call] = Some(index);
    }
    shown_at.push(steps.len() - 1);
    (steps, shown_at)
}

impl Playback {
    /// This is `None` if `outcome` holds no recording, or a damaged one.
    pub fn new(task: Task, input: &Input, mut outcome: Outcome) -> Option<Self> {
        let recording = outcome.recording.take().filter(is_sound)?;
        let task = if task == Task::All && input.has_repeats() { Task::Draw } else { task };
        let mut judged = Judgement::new(task, input, &outcome);
        if outcome.fault.is_some() {
            judged.missing.clear();
            judged.outputs.rows.truncate(if task.lists() { usize::MAX } else { 0 });
            judged.marks.truncate(judged.outputs.rows.len());
        }
        let (steps, shown_at) = steps_of(&recording);
        let times = match judged.outputs.is_printed {
            true => &recording.printed_at,
            false => &recording.returned_at,
        };
        let step_of = |&line: &usize| shown_at.get(*times.get(line)?).copied();
        let mut output_steps: Vec<_> = judged.outputs.lines.iter().map_while(step_of).collect();
        // A single row, or a last line with no end, is given when the run is over.
        if !recording.is_cut {
            output_steps.resize(judged.outputs.rows.len(), steps.len() - 1);
        }
        let variable = |(name, text, hidden): &(String, String, usize)| Variable {
            name: name.clone(),
            text: text.clone(),
            contents: Contents::read(text, *hidden, input),
        };
        Some(Self {
            task,
            items: input.items(),
            is_aliased: outcome.is_shared && !outcome.is_yielded,
            // Reaching the end of a recording is no fault of the program's.
            fault: outcome.fault.filter(|_| !recording.is_cut),
            is_cut: recording.is_cut,
            printed: start_of(&outcome.printed),
            variables: recording.values.iter().map(variable).collect(),
            calls: Calls::new(recording.calls, &steps, &judged.outputs.rows, &output_steps),
            events: recording.events,
            judged,
            steps,
            output_steps,
        })
    }

    /// A run of one step, for a player that has nothing to play yet.
    pub fn empty() -> Self {
        let recording = Recording {
            calls: vec![Default::default()],
            events: vec![RecordedEvent(EventKind::Call, 0, 0, String::new(), Vec::new())],
            ..Recording::default()
        };
        let outcome = Outcome { recording: Some(recording), ..Outcome::default() };
        Self::new(Task::Draw, &Input::counting(1), outcome).expect("the recording is sound")
    }

    pub fn position(step: usize) -> Position {
        Position { step, ..Position::default() }
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// The program's line that `step` runs, counted from 1.
    pub fn line(&self, step: usize) -> usize {
        self.steps[step].line
    }

    /// Whether the program fails at `step`.
    pub fn fails_at(&self, step: usize) -> bool {
        self.fault.is_some() && step == self.last_step()
    }

    fn variables_of(&self, event: usize) -> impl Iterator<Item = &Variable> {
        self.events[event].4.iter().map(|&value| &self.variables[value])
    }

    /// Each variable after `step`, with what it was before.
    pub fn variables(&self, step: usize) -> Vec<(Option<&Variable>, &Variable)> {
        let Step { before, after, .. } = self.steps[step];
        let earlier = |name: &str| self.variables_of(before).find(|old| old.name == name);
        self.variables_of(after).map(|variable| (earlier(&variable.name), variable)).collect()
    }

    /// Every value that any variable ever has.
    pub fn all_variables(&self) -> &[Variable] {
        &self.variables
    }

    /// How many rows have been given once `step` is over.
    pub fn given(&self, step: usize) -> usize {
        self.output_steps.iter().take_while(|&&at| at <= step).count()
    }

    /// The step at which the row with `index` is given, unless the recording ends before it.
    pub fn step_of_output(&self, index: usize) -> Option<usize> {
        self.output_steps.get(index).copied()
    }

    /// The step at which the run is first seen to go wrong, and the words for a button that goes there.
    pub fn first_mistake(&self) -> Option<(usize, &'static str)> {
        let wrong = self.judged.marks.iter().position(|&mark| mark != Mark::Right);
        match wrong.map(|index| self.step_of_output(index)) {
            Some(step) => Some((step?, "First wrong output")),
            None if self.fault.is_some() => Some((self.last_step(), "Go to the error")),
            None if self.is_cut || self.judged.missing.is_empty() => None,
            None => Some((self.last_step(), "Go to the end")),
        }
    }

    /// A list of numbers or flags that a recursive call left with other contents, and not merely in
    /// another order, which is how some right algorithms work.
    pub(super) fn list_left_changed(&self) -> Option<String> {
        let contents = |variable: &Variable| match &variable.contents {
            Contents::List { elements, .. } if !variable.text.contains(['"', '\'']) => {
                let mut sorted = elements.clone();
                sorted.sort();
                Some(sorted)
            }
            _ => None,
        };
        let follows_recursion = |&step: &usize| {
            let (callee, present) = (self.steps[step - 1], self.steps[step]);
            present.action == Action::Resume
                && callee.action == Action::Recorded(EventKind::Return)
                && self.events[callee.after].3.is_empty()
                && self.calls.name(callee.call) == self.calls.name(present.call)
        };
        let mut changes =
            (1..self.steps.len()).filter(follows_recursion).flat_map(|s| self.variables(s));
        changes.find_map(|(old, new)| (contents(old?)? != contents(new)?).then(|| new.name.clone()))
    }
}

impl Walkthrough for Playback {
    fn unit(&self) -> Unit {
        Unit::Step
    }

    fn count(&self) -> BigUint {
        1u32.into()
    }

    fn steps(&self, _rank: &BigUint) -> usize {
        self.steps.len()
    }

    fn duration(&self, position: &Position) -> f64 {
        let is_still = self.variables(position.step).iter().all(|(old, new)| *old == Some(new));
        if is_still { 0.6 } else { 1.0 }
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
