//! The machine, one move at a time.

use std::{borrow::Cow, ops::Range};

use super::{
    bins::{Bin, bin_of, bins, misprint},
    questions,
};
use crate::{
    Items,
    model::{
        code::{LineName, Numbering},
        items::isolated,
        walkthrough::{Motion, Recorder, Step, mention},
    },
};

/// The lines of the machine's code.
pub mod line {
    use super::LineName;

    pub const COMPARE: LineName = LineName("compare");
    pub const COUNT: LineName = LineName("count");
    pub const STOP: LineName = LineName("stop");
    pub const COUNT_RISE: LineName = LineName("count-rise");
    pub const FIND_LARGER: LineName = LineName("find-larger");
    pub const WRITE: LineName = LineName("write");
    pub const EMPTY_BINS: LineName = LineName("empty-bins");
}

/// Where one item is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    Tape(usize),
    /// In a bin, on top of `level` others.
    Bin {
        bin: usize,
        level: usize,
    },
}

/// The machine in one step. That step's row is the tape, where a counted item stays until it is
/// written over.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MachineState {
    /// The location of each item, by its index in the permutation that was output.
    pub locations: Vec<Location>,
    /// The index under the left head, which is −1 off the end. The right head is on the next.
    pub head: isize,
    /// The number of items in each bin.
    pub counts: Vec<usize>,
    /// The bins that are being looked at or changed.
    pub active_bins: Range<usize>,
    /// The number of places written since the last output.
    pub writes: usize,
}

/// The steps from a permutation to the next one, and the machine in each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub bins: Vec<Bin>,
    pub steps: Vec<Step>,
    pub states: Vec<MachineState>,
    /// What the program as printed would write under the left head, where that is wrong.
    pub misprint: Option<char>,
}

impl Run {
    pub fn new(items: &Items, numbering: Numbering, row: &[u8]) -> Self {
        let mut machine = Machine::new(items, numbering, row);
        let rise = machine.walk_left();
        machine.trace.ask(1, questions::where_heads_stop(items, numbering, row, rise));
        let misprint = rise.and_then(|left| {
            machine.count_rise(left);
            let larger = machine.find_larger(left);
            machine.write_larger(left, larger);
            machine.empty_bins(left);
            misprint(items, row[left], machine.tape[left])
        });
        Self { bins: machine.bins, steps: machine.trace.finish(), states: machine.states, misprint }
    }

    /// A note on the printed program, once `step` has passed the place where it goes wrong.
    pub fn erratum(&self, step: usize) -> Option<String> {
        let wrong = self.misprint?;
        self.steps[..=step]
            .iter()
            .any(|step| step.line == line::WRITE)
            .then(|| format!("By mistake, De Florio’s program writes {wrong} here."))
    }
}

struct Machine<'a> {
    bins: Vec<Bin>,
    tape: Vec<u8>,
    state: MachineState,
    states: Vec<MachineState>,
    trace: Recorder<'a>,
}

impl<'a> Machine<'a> {
    fn new(items: &'a Items, numbering: Numbering, row: &[u8]) -> Self {
        let sentence = format!(
            "Output {}. To find the next permutation, two heads walk left along the tape and drop items into the bins.",
            mention(items, row)
        );
        let bins = bins(items);
        let state = MachineState {
            locations: (0..row.len()).map(Location::Tape).collect(),
            head: row.len() as isize - 2,
            counts: vec![0; bins.len()],
            ..MachineState::default()
        };
        let trace = Recorder::new(items, numbering, row, sentence);
        Self { bins, tape: row.to_vec(), states: vec![state.clone()], state, trace }
    }

    /// Adds a step that shows the machine as it is.
    fn record(&mut self, line: LineName, active_bins: Range<usize>, sentence: String) -> &mut Step {
        self.states.push(MachineState { active_bins, ..self.state.clone() });
        let step = self.trace.step(line, Motion::Still, sentence);
        step.row.clone_from(&self.tape);
        step
    }

    fn label(&self, index: usize) -> Cow<'a, str> {
        isolated(self.trace.items().label(self.tape[index]))
    }

    /// Drops the item at `index` into its bin, and gives that bin.
    fn count(&mut self, index: usize) -> usize {
        let bin = bin_of(&self.bins, self.tape[index]);
        self.state.locations[index] = Location::Bin { bin, level: self.state.counts[bin] };
        self.state.counts[bin] += 1;
        bin
    }

    /// Takes the top item from `bin`, and writes it at `index`.
    fn write(&mut self, bin: usize, index: usize) {
        self.state.counts[bin] -= 1;
        let top = Location::Bin { bin, level: self.state.counts[bin] };
        for location in self.state.locations.iter_mut().filter(|location| **location == top) {
            *location = Location::Tape(index);
        }
        self.tape[index] = self.bins[bin].symbol.expect("a gap holds no item");
        self.state.writes += 1;
    }

    /// Gives the index at which the left head stops.
    fn walk_left(&mut self) -> Option<usize> {
        for right in (1..self.tape.len()).rev() {
            let (left, a, b) = (right - 1, self.label(right - 1), self.label(right));
            if self.tape[left] < self.tape[right] {
                let sentence = format!("{a} < {b} is a rise, so the heads stop.");
                self.record(line::COMPARE, 0..0, sentence).compare(left, right);
                return Some(left);
            }
            let sentence =
                format!("{a} is not smaller than {b}. That is not a rise, so the heads go on.");
            self.record(line::COMPARE, 0..0, sentence).compare(left, right);
            let bin = self.count(right);
            self.state.head -= 1;
            let sentence = format!("{b} drops into its bin, and the heads move left.");
            self.record(line::COUNT, bin..bin + 1, sentence).focus = vec![right];
        }
        let sentence = "The left head has run off the tape without meeting a rise. This is the last permutation.";
        self.record(line::STOP, 0..0, sentence.into());
        None
    }

    /// Counts the items under both heads.
    fn count_rise(&mut self, left: usize) {
        let (bin, high) = (self.count(left + 1), self.label(left + 1));
        let sentence = format!("{high} drops into its bin. The bins now hold the whole tail.");
        self.record(line::COUNT_RISE, bin..bin + 1, sentence).focus = vec![left + 1];

        let (bin, low, place) = (self.count(left), self.label(left), self.trace.place(left));
        let question = questions::how_many(&low, self.state.counts[bin]);
        let sentence = format!("{low} drops in too. Place {place} needs a new item.");
        let step = self.record(line::COUNT_RISE, bin..bin + 1, sentence);
        step.focus = vec![left];
        step.question = Some(question);
    }

    /// Gives the first bin that holds anything, after the bin of the item at `left`.
    fn find_larger(&mut self, left: usize) -> usize {
        let (low_bin, low) = (bin_of(&self.bins, self.tape[left]), self.label(left));
        let empty =
            self.state.counts[low_bin + 1..].iter().take_while(|&&count| count == 0).count();
        let (larger, first_step) = (low_bin + 1 + empty, self.trace.len());
        let [first, last, high] = [low_bin + 1, larger - 1, larger]
            .map(|bin| isolated(&self.bins[bin].label).into_owned());
        if empty > 0 {
            let sentence = match empty {
                1 => format!(
                    "Look for an item greater than {low}. Bin {first} is empty, so k moves on."
                ),
                _ => format!(
                    "Look for an item greater than {low}. The bins from {first} to {last} are empty, so k moves on."
                ),
            };
            self.record(line::FIND_LARGER, low_bin + 1..larger, sentence);
        }
        let sentence = format!(
            "{high} is the smallest item in the bins that is greater than {low}, so k stops there."
        );
        self.record(line::FIND_LARGER, larger..larger + 1, sentence);
        self.trace
            .ask(first_step, questions::which_bin(&self.bins, &self.state.counts, low_bin, larger));
        larger
    }

    fn write_larger(&mut self, left: usize, bin: usize) {
        let low = self.label(left);
        self.write(bin, left);
        let sentence =
            format!("{} leaves its bin, and is written where {low} was.", self.label(left));
        self.record(line::WRITE, bin..bin + 1, sentence).focus = vec![left];
    }

    /// Writes the tail to the right of `left`, one bin at a time.
    fn empty_bins(&mut self, left: usize) {
        let (first_step, mut next) = (self.trace.len(), left + 1);
        for bin in 0..self.bins.len() {
            let places = next..next + self.state.counts[bin];
            if places.is_empty() {
                continue;
            }
            places.clone().for_each(|index| self.write(bin, index));
            next = places.end;
            let label = self.label(places.start);
            let sentence = match (next == self.tape.len(), places.len()) {
                (true, _) => format!(
                    "Bin {label} fills the rest of the tape. The bins are empty, and this is the next permutation."
                ),
                (false, 1) => {
                    format!("{label} is the smallest item in the bins, so it is written next.")
                }
                (false, copies) => format!(
                    "{label} is the smallest item in the bins, so its {copies} copies are written next."
                ),
            };
            self.record(line::EMPTY_BINS, bin..bin + 1, sentence).focus = places.collect();
        }
        let hint =
            "Keep the tape as far as the left head, then empty the bins, smallest item first.";
        self.trace.ask_for_row(first_step, "Build the next permutation.", hint.into());
    }
}
