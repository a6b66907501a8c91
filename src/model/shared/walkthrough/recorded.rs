//! A run that was written down as it happened. It owns its tree and its steps, so it can come from
//! any program.

use std::{iter::successors, ops::Range};

use num_bigint::BigUint;

use super::{Branch, CallTree, Event, Label, Unit, Visit, Walkthrough};
use crate::Items;

struct Call {
    /// How its caller sees it.
    branch: Branch,
    /// Indices into the run's calls.
    caller: Option<usize>,
    callees: Vec<usize>,
    depth: usize,
    first_step: usize,
    /// Its own last output, and the number of outputs in it and under it.
    output: Option<Vec<u8>>,
    outputs: usize,
}

struct RecordedStep<T> {
    /// The index of the running call.
    call: usize,
    event: Event,
    detail: T,
}

/// The calls of one run, and its steps. Each step carries a `T`, such as its sentence or its line
/// of code. A run may break off before its calls have returned.
pub struct RecordedRun<T> {
    items: Items,
    calls: Vec<Call>,
    steps: Vec<RecordedStep<T>>,
    height: usize,
}

impl<T> RecordedRun<T> {
    /// A run whose first call, `root`, has just started.
    pub fn new(items: Items, root: Label, detail: T) -> Self {
        let mut run = Self { items, calls: Vec::new(), steps: Vec::new(), height: 0 };
        let root = run.add_call(None, root, None);
        run.add_step(root, Event::Call, detail);
        run
    }

    /// Records that the running call starts another.
    pub fn call(&mut self, label: Label, detail: T) {
        let callee = self.add_call(Some(self.running()), label, None);
        self.add_step(callee, Event::Call, detail);
    }

    /// Records that the running call leaves a branch out, for a `reason` of a word or two.
    pub fn cut(&mut self, label: Label, reason: String, detail: T) {
        let callee = self.add_call(Some(self.running()), label, Some(reason));
        self.add_step(self.running(), Event::Cut(self.calls[callee].branch.key), detail);
    }

    /// Records that the running call outputs `row`, which holds symbols of the items.
    pub fn output(&mut self, row: Vec<u8>, detail: T) {
        let running = self.running();
        for call in self.stack(running).collect::<Vec<_>>() {
            self.calls[call].outputs += 1;
        }
        self.calls[running].output = Some(row);
        match self.calls[running].callees.is_empty() {
            true => self.add_step(running, Event::Output, detail),
            false => self.remark(detail),
        }
    }

    /// Records a step that leaves the tree as it is.
    pub fn remark(&mut self, detail: T) {
        self.add_step(self.running(), self.steps[self.steps.len() - 1].event, detail);
    }

    /// Records that the running call returns.
    pub fn back(&mut self, detail: T) {
        match &self.calls[self.running()] {
            Call { caller: Some(caller), branch, .. } => {
                self.add_step(*caller, Event::Return(branch.key), detail);
            }
            Call { caller: None, .. } => self.add_step(0, Event::Finish, detail),
        }
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn detail(&self, step: usize) -> &T {
        &self.steps[step].detail
    }

    pub fn visit(&self, step: usize) -> Visit {
        let RecordedStep { call, event, .. } = self.steps[step];
        let mut path: Vec<_> = self.stack(call).map(|call| self.calls[call].branch.key).collect();
        // No branch leads to the root.
        path.pop();
        path.reverse();
        Visit { path, event }
    }

    /// The step that starts or cuts the call at `path`.
    pub fn step_of(&self, path: &[usize]) -> usize {
        self.at(path).first_step
    }

    fn running(&self) -> usize {
        self.steps[self.steps.len() - 1].call
    }

    /// `call` and its callers, up to the root.
    fn stack(&self, call: usize) -> impl Iterator<Item = usize> {
        successors(Some(call), |&call| self.calls[call].caller)
    }

    fn at(&self, path: &[usize]) -> &Call {
        path.iter().fold(&self.calls[0], |call, &key| &self.calls[call.callees[key]])
    }

    fn add_call(&mut self, caller: Option<usize>, label: Label, cut: Option<String>) -> usize {
        let (index, mut key, mut depth) = (self.calls.len(), 0, 0);
        if let Some(caller) = caller.map(|caller| &mut self.calls[caller]) {
            (key, depth) = (caller.callees.len(), caller.depth + 1);
            caller.callees.push(index);
        }
        self.height = self.height.max(depth);
        self.calls.push(Call {
            branch: Branch { key, label, cut },
            caller,
            callees: Vec::new(),
            depth,
            first_step: self.steps.len(),
            output: None,
            outputs: 0,
        });
        index
    }

    fn add_step(&mut self, call: usize, event: Event, detail: T) {
        self.steps.push(RecordedStep { call, event, detail });
    }
}

impl<T> CallTree for RecordedRun<T> {
    fn items(&self) -> &Items {
        &self.items
    }

    fn height(&self) -> usize {
        self.height
    }

    fn root(&self) -> Label {
        self.calls[0].branch.label.clone()
    }

    fn branches(&self, path: &[usize]) -> Vec<Branch> {
        self.at(path).callees.iter().map(|&call| self.calls[call].branch.clone()).collect()
    }

    fn is_leaf(&self, path: &[usize]) -> bool {
        self.at(path).callees.is_empty()
    }

    fn output_of(&self, path: &[usize]) -> Option<Vec<u8>> {
        self.at(path).output.clone()
    }

    fn outputs_under(&self, path: &[usize], among: Range<usize>) -> Option<BigUint> {
        let counts = self.at(path).callees[among].iter().map(|&call| self.calls[call].outputs);
        (self.calls[0].outputs > 0).then(|| counts.sum::<usize>().into())
    }
}

impl<T: Send + Sync + 'static> Walkthrough for RecordedRun<T> {
    fn unit(&self) -> Unit {
        Unit::Step
    }

    fn count(&self) -> BigUint {
        1u32.into()
    }

    fn steps(&self, _rank: &BigUint) -> usize {
        self.step_count()
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
