//! An algorithm as steps to show: what is looked at, what moves, which line runs, and why.
//!
//! The trace of a permutation starts with it at rest and ends with the next one in place, so any
//! step can be reached by unranking.

use std::{borrow::Cow, cmp::Ordering, ops::Range};

use super::Question;
use crate::{
    Items,
    model::{
        code::{LineName, Numbering},
        items::isolated,
    },
};

/// How the items move in one step.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Motion {
    #[default]
    Still,
    Swap(usize, usize),
    Reverse(Range<usize>),
    /// The first item of the range goes to its end, and the others slide left.
    RotateLeft(Range<usize>),
    /// The last item of the range goes to its start, and the others slide right.
    RotateRight(Range<usize>),
}

impl Motion {
    /// Where the item that ends up at `index` comes from.
    pub fn source(&self, index: usize) -> usize {
        match self {
            Self::Swap(a, b) if index == *a => *b,
            Self::Swap(a, b) if index == *b => *a,
            Self::Reverse(r) if r.contains(&index) => r.start + r.end - 1 - index,
            Self::RotateLeft(r) if r.contains(&index) => r.start + (index - r.start + 1) % r.len(),
            Self::RotateRight(r) if r.contains(&index) => {
                r.start + (index - r.start + r.len() - 1) % r.len()
            }
            _ => index,
        }
    }

    /// The exchanges of two items that the motion amounts to.
    fn swaps(&self) -> usize {
        match self {
            Self::Still => 0,
            Self::Swap(..) => 1,
            Self::Reverse(range) => range.len() / 2,
            Self::RotateLeft(range) | Self::RotateRight(range) => range.len() - 1,
        }
    }
}

/// A named index. It stands at −1 or at the row's length when a scan has run off an end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pointer {
    pub name: Cow<'static, str>,
    pub at: isize,
}

/// A named stretch of the row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub name: Cow<'static, str>,
    pub range: Range<usize>,
    /// Whether the algorithm has nothing more to do there.
    pub settled: bool,
}

/// One moment of a walkthrough.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Step {
    /// The row once `motion` is over.
    pub row: Vec<u8>,
    pub motion: Motion,
    /// The line of code that the step runs.
    pub line: LineName,
    pub sentence: String,
    /// The indices that are being looked at or moved.
    pub focus: Vec<usize>,
    /// How the two items in focus compare.
    pub relation: Option<Ordering>,
    pub pointers: Vec<Pointer>,
    pub spans: Vec<Span>,
    /// A short note for each index, or none at all.
    pub notes: Vec<String>,
    /// The totals since the last output.
    pub comparisons: usize,
    pub swaps: usize,
    /// What to ask a learner before this step is shown.
    pub question: Option<Question>,
}

/// Writes a trace. Each step starts from the row and the totals of the one before.
pub(crate) struct Recorder<'a> {
    items: &'a Items,
    numbering: Numbering,
    steps: Vec<Step>,
}

impl<'a> Recorder<'a> {
    /// Starts with `row` at rest, on the line that outputs it.
    pub fn new(items: &'a Items, numbering: Numbering, row: &[u8], sentence: String) -> Self {
        let first = Step { row: row.to_vec(), line: Step::OUTPUT, sentence, ..Step::default() };
        Self { items, numbering, steps: vec![first] }
    }

    pub fn last(&mut self) -> &mut Step {
        self.steps.last_mut().expect("a trace starts with a step")
    }

    pub fn row(&self) -> &[u8] {
        &self.steps[self.steps.len() - 1].row
    }

    pub fn items(&self) -> &'a Items {
        self.items
    }

    /// The label of the item now at `index`, ready for a sentence.
    pub fn label(&self, index: usize) -> Cow<'a, str> {
        isolated(self.items.label(self.row()[index]))
    }

    /// The number that the reader sees for `index`.
    pub fn place(&self, index: usize) -> usize {
        self.numbering.place(index)
    }

    /// Adds a step, to be filled in further.
    pub fn step(&mut self, line: LineName, motion: Motion, sentence: String) -> &mut Step {
        let before = self.last();
        let row = (0..before.row.len()).map(|index| before.row[motion.source(index)]).collect();
        let (comparisons, swaps) = (before.comparisons, before.swaps + motion.swaps());
        let focus = if let Motion::Swap(a, b) = motion { vec![a, b] } else { Vec::new() };
        self.steps.push(Step {
            row,
            motion,
            line,
            sentence,
            focus,
            comparisons,
            swaps,
            ..Step::default()
        });
        self.last()
    }

    /// Asks the learner to build the present permutation before step `before` is shown.
    pub fn ask_for_row(&mut self, before: usize, prompt: &str, hint: String) {
        let answer = self.row().to_vec();
        self.steps[before].question =
            Some(Question::Row { prompt: prompt.into(), answer, hint, numbering: self.numbering });
    }

    pub fn ask(&mut self, before: usize, question: Question) {
        self.steps[before].question = Some(question);
    }

    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn finish(self) -> Vec<Step> {
        self.steps
    }
}

impl Step {
    /// The line on which every trace starts.
    pub const OUTPUT: LineName = LineName("output");

    pub(crate) fn point(&mut self, name: &'static str, at: isize) -> &mut Self {
        self.pointers.push(Pointer { name: name.into(), at });
        self
    }

    /// Names `range`, unless it is empty.
    pub(crate) fn span(
        &mut self,
        name: &'static str,
        range: Range<usize>,
        settled: bool,
    ) -> &mut Self {
        self.spans.extend((!range.is_empty()).then_some(Span {
            name: name.into(),
            range,
            settled,
        }));
        self
    }

    /// Counts a comparison of the items at `left` and `right`, and shows how it came out.
    pub(crate) fn compare(&mut self, left: usize, right: usize) -> &mut Self {
        self.comparisons += 1;
        self.focus = vec![left, right];
        self.relation = Some(self.row[left].cmp(&self.row[right]));
        self
    }
}
