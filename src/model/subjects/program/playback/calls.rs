//! The program's own tree of calls. A generator leaves its call and comes back to it, so the steps
//! are not those of a depth-first search.

use std::{collections::BTreeMap, iter::successors};

use super::{Action, Playback, Step};
use crate::{
    Items,
    model::{
        link::excerpt,
        program::{Row, runner::EventKind, value::split_at_commas},
        walkthrough::{Branch, CallTree, Event, Label, Visit},
    },
};

/// The most arguments that a node shows.
const MAX_SHOWN_ARGUMENTS: usize = 2;
/// A recursive call whose label is longer than this goes without its name.
const MAX_NAMED_LABEL: usize = 7;

#[derive(Default)]
struct Call {
    caller: Option<usize>,
    callees: Vec<usize>,
    /// Its place among its caller's callees.
    key: usize,
    name: String,
    arguments: String,
    label: Label,
    first_step: usize,
    /// Its last output, and the step of that.
    output: Option<(usize, Vec<u8>)>,
}

pub(super) struct Calls {
    calls: Vec<Call>,
    root: usize,
    height: usize,
}

impl Calls {
    pub fn new(
        recorded: Vec<(Option<usize>, String, String)>,
        steps: &[Step],
        rows: &[Row],
        output_steps: &[usize],
    ) -> Self {
        let call = |(caller, name, arguments)| Call { caller, name, arguments, ..Call::default() };
        let mut calls: Vec<_> = recorded.into_iter().map(call).collect();
        label(&mut calls);
        // A call that the user wrote may make several first calls, which then hang from a dot.
        let (count, mut root) = (calls.len(), 0);
        if calls.iter().filter(|call| call.caller.is_none()).count() > 1 {
            root = count;
            calls.iter_mut().for_each(|call| call.caller = call.caller.or(Some(root)));
            calls.push(Call::default());
        }
        let mut depths = vec![0; calls.len()];
        for index in 0..count {
            if let Some(caller) = calls[index].caller {
                (calls[index].key, depths[index]) =
                    (calls[caller].callees.len(), depths[caller] + 1);
                calls[caller].callees.push(index);
            }
        }
        for (index, step) in steps.iter().enumerate().rev() {
            calls[step.call].first_step = index;
        }
        for (row, &step) in rows.iter().zip(output_steps) {
            if let Row::Items(row) = row {
                calls[steps[step].call].output = Some((step, row.clone()));
            }
        }
        Self { calls, root, height: depths.into_iter().max().unwrap_or(0) }
    }

    pub fn name(&self, call: usize) -> &str {
        &self.calls[call].name
    }

    /// Such as `fill(1)`.
    pub fn spell(&self, call: usize) -> String {
        format!("{}({})", self.name(call), excerpt(&self.calls[call].arguments))
    }

    fn at(&self, path: &[usize]) -> &Call {
        path.iter().fold(&self.calls[self.root], |call, &key| &self.calls[call.callees[key]])
    }
}

/// A recursive call shows only the arguments that differ between the calls of its function.
fn label(calls: &mut [Call]) {
    let mut firsts: BTreeMap<&str, Vec<(&str, bool)>> = BTreeMap::new();
    for call in calls.iter() {
        let arguments = split_at_commas(&call.arguments);
        let first = firsts.entry(&call.name);
        let first = first.or_insert_with(|| arguments.iter().map(|&text| (text, false)).collect());
        for ((text, varies), argument) in first.iter_mut().zip(arguments) {
            *varies |= *text != argument;
        }
    }
    let label = |call: &Call| {
        let arguments = split_at_commas(&call.arguments).into_iter().zip(&firsts[&*call.name]);
        let varying = arguments.filter(|(text, first)| first.1 && !text.starts_with("[["));
        let shown: Vec<_> =
            varying.map(|(text, _)| text.replace(", ", ",")).take(MAX_SHOWN_ARGUMENTS).collect();
        let whole = format!("{}({})", call.name, shown.join(", "));
        match call.caller.is_some_and(|caller| calls[caller].name == call.name) {
            true if shown.is_empty() => Label::Dot,
            // Without brackets, a number would look like an item.
            true if whole.len() > MAX_NAMED_LABEL => Label::Text(format!("({})", shown.join(", "))),
            _ => Label::Text(whole),
        }
    };
    let labels: Vec<_> = calls.iter().map(label).collect();
    calls.iter_mut().zip(labels).for_each(|(call, label)| call.label = label);
}

impl Playback {
    /// Where the tree stands at `step`.
    pub fn visit(&self, step: usize) -> Visit {
        let (calls, Step { action, call, .. }) = (&self.calls.calls, self.steps[step]);
        let stack = successors(Some(&calls[call]), |call| Some(&calls[call.caller?]));
        let mut path: Vec<_> =
            stack.filter(|call| call.caller.is_some()).map(|call| call.key).collect();
        path.reverse();
        let started =
            calls[call].callees.partition_point(|&callee| calls[callee].first_step <= step);
        let event = match (started, &calls[call].output) {
            _ if step == self.last_step()
                && action == Action::Recorded(EventKind::Return)
                && path.is_empty() =>
            {
                Event::Finish
            }
            (0, Some((at, _))) if *at <= step => Event::Output,
            (0, _) => Event::Call,
            (started, _) => Event::Return(started - 1),
        };
        Visit { path, event }
    }

    /// The step that starts the call at `path`.
    pub fn step_of_call(&self, path: &[usize]) -> usize {
        self.calls.at(path).first_step
    }

    /// Whether any call makes another.
    pub fn has_tree(&self) -> bool {
        self.calls.height > 0
    }
}

impl CallTree for Playback {
    fn items(&self) -> &Items {
        &self.items
    }

    fn height(&self) -> usize {
        self.calls.height
    }

    fn root(&self) -> Label {
        self.calls.at(&[]).label.clone()
    }

    fn branches(&self, path: &[usize]) -> Vec<Branch> {
        let branch = |&callee: &usize| {
            let Call { key, label, .. } = &self.calls.calls[callee];
            Branch { key: *key, label: label.clone(), cut: None }
        };
        self.calls.at(path).callees.iter().map(branch).collect()
    }

    fn is_leaf(&self, path: &[usize]) -> bool {
        self.calls.at(path).callees.is_empty()
    }

    fn output_of(&self, path: &[usize]) -> Option<Vec<u8>> {
        let row = &self.calls.at(path).output.as_ref()?.1;
        (row.len() == self.judged.input.row.len()).then(|| row.clone())
    }
}
