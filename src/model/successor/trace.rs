//! De Florio's successor machine ("Permutations of a Multiset"). Two heads walk left and count what
//! they pass in R̄, and the tail is written afresh from the counts. Nothing is swapped or reversed.

use std::ops::Range;

use crate::{
    Items,
    model::{
        code::{LineName, Numbering},
        next::questions::which_rise,
        numbers::Coding,
        walkthrough::{Choice, Motion, Question, Recorder, Step, mention},
        words::counted,
    },
};

pub const CODE: &[&str] = &[
    "put out A, and empty R̄\nleft ← m − 1; right ← m",
    "while left > 0 and A[left] ≥ A[right]:",
    "  count A[right] in R̄; move both left",
    "if left = 0: stop",
    "count A[right] and A[left] in R̄",
    "k ← first bin above A[left] not empty",
    "take one k from R̄; A[left] ← k",
    "drain R̄ in order on to the tail; repeat",
];

/// One counter of R̄, or a long run of those that no item uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bin {
    pub label: String,
    /// The symbol that it counts. A gap in the alphabet has none.
    pub symbol: Option<u8>,
}

/// R̄ has a bin for each character from the smallest to the largest, whether or not it occurs.
pub fn bins(items: &Items) -> Vec<Bin> {
    let (coding, mut bins) = (Coding::new(items), Vec::new());
    for (symbol, label) in (0..).zip(items.labels()) {
        let gap = if symbol == 0 { 0 } else { coding.digit(symbol) - coding.digit(symbol - 1) - 1 };
        let before = |places: u8| char::from(label.as_bytes()[0] - places);
        let unused = |label| Bin { label, symbol: None };
        match gap {
            ..4 => bins.extend((1..=gap).rev().map(|places| unused(before(places).into()))),
            _ => bins.push(unused(format!("{}…{}", before(gap), before(1)))),
        }
        bins.push(Bin { label: label.clone(), symbol: Some(symbol) });
    }
    bins
}

/// Where one item of the row is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Cell(usize),
    /// In a bin, on top of `level` others.
    Bin {
        bin: usize,
        level: usize,
    },
}

/// The machine in one step. That step's row is the tape, where a counted item stays until it is
/// written over.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scene {
    /// The place of each item, by its index in the row that was put out.
    pub places: Vec<Place>,
    /// The cell under the left head, which is −1 off the end. The right head is on the next.
    pub head: isize,
    /// R̄.
    pub counts: Vec<usize>,
    /// The bins that are being looked at or changed.
    pub lit: Range<usize>,
    /// The cells written since the row was put out.
    pub writes: usize,
}

/// The steps from a row to the next one, and the machine in each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub steps: Vec<Step>,
    pub scenes: Vec<Scene>,
    /// What the program as printed would write under the left head, where that is wrong.
    pub misprint: Option<String>,
}

struct Machine<'a> {
    items: &'a Items,
    bins: Vec<Bin>,
    tape: Vec<u8>,
    now: Scene,
    scenes: Vec<Scene>,
    trace: Recorder<'a>,
}

pub fn trace(items: &Items, row: &[u8]) -> Run {
    let (m, bins) = (row.len(), bins(items));
    let says = format!(
        "The tape holds {}. The heads start at its right end, and R̄ is empty.",
        mention(items, row)
    );
    let places = (0..m).map(Place::Cell).collect();
    let now =
        Scene { places, head: m as isize - 2, counts: vec![0; bins.len()], ..Scene::default() };
    let (trace, scenes) = (Recorder::new(items, Numbering::FromOne, row, says), vec![now.clone()]);
    let mut machine = Machine { items, bins, tape: row.to_vec(), now, scenes, trace };

    let stop = machine.walk_left();
    let mut question = which_rise(items, Numbering::FromOne, row, stop);
    if let Question::Pick { prompt, choices } = &mut question {
        *prompt = "Where will the left head stop?".into();
        choices[m].label = "Off the left end".into();
    }
    machine.trace.ask(1, question);
    let misprint = stop.and_then(|left| {
        machine.count_pair(left);
        let larger = machine.find_larger(left);
        machine.rewrite(left, larger);
        misprint(items, row[left], machine.tape[left])
    });
    Run { steps: machine.trace.finish(), scenes: machine.scenes, misprint }
}

/// The printed search gives up at the length of the row, where it should go on to the end of the
/// alphabet.
fn misprint(items: &Items, low: u8, larger: u8) -> Option<String> {
    let coding = Coding::new(items);
    let stop = items.typed().len().max(usize::from(coding.digit(low)) + 1);
    let short = usize::from(coding.digit(larger)).checked_sub(stop).filter(|&short| short > 0)?;
    Some(char::from(items.label(larger).as_bytes()[0] - short as u8).into())
}

impl<'a> Machine<'a> {
    fn show(&mut self, line: usize, lit: Range<usize>, says: String) -> &mut Step {
        self.scenes.push(Scene { lit, ..self.now.clone() });
        let step = self.trace.step(
            LineName(["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"][line]),
            Motion::Still,
            says,
        );
        step.row.clone_from(&self.tape);
        step
    }

    fn label(&self, cell: usize) -> &'a str {
        self.items.label(self.tape[cell])
    }

    fn bin_of(&self, cell: usize) -> usize {
        self.bins.iter().take_while(|bin| bin.symbol != Some(self.tape[cell])).count()
    }

    /// Drops the item in `cell` into its bin, and gives that bin.
    fn count(&mut self, cell: usize) -> Range<usize> {
        let bin = self.bin_of(cell);
        self.now.places[cell] = Place::Bin { bin, level: self.now.counts[bin] };
        self.now.counts[bin] += 1;
        bin..bin + 1
    }

    /// Takes the top item from `bin`, and writes it in `cell`.
    fn write(&mut self, bin: usize, cell: usize) {
        self.now.counts[bin] -= 1;
        let top = Place::Bin { bin, level: self.now.counts[bin] };
        for place in self.now.places.iter_mut().filter(|place| **place == top) {
            *place = Place::Cell(cell);
        }
        self.tape[cell] = self.bins[bin].symbol.unwrap_or_default();
        self.now.writes += 1;
    }

    /// Gives the cell where the left head stops.
    fn walk_left(&mut self) -> Option<usize> {
        for right in (1..self.tape.len()).rev() {
            let (a, b) = (self.label(right - 1), self.label(right));
            if self.tape[right - 1] < self.tape[right] {
                self.show(1, 0..0, format!("{a} < {b} is a rise, so the heads stop."))
                    .compare(right - 1, right);
                return Some(right - 1);
            }
            self.show(1, 0..0, format!("{a} ≥ {b} is no rise, so the heads go on."))
                .compare(right - 1, right);
            let bin = self.count(right);
            self.now.head -= 1;
            self.show(2, bin, format!("{b} drops into its bin, and the heads move left.")).focus =
                vec![right];
        }
        let says = "The left head has run off the tape without meeting a rise. This is the last permutation.";
        self.show(3, 0..0, says.into());
        None
    }

    fn count_pair(&mut self, left: usize) {
        let bin = self.count(left + 1);
        let says =
            format!("{} drops into its bin. R̄ now counts the whole tail.", self.label(left + 1));
        self.show(4, bin, says).focus = vec![left + 1];

        let (bin, low) = (self.count(left), self.label(left));
        let answer = self.now.counts[bin.start];
        let prompt =
            format!("The {low} under the left head drops too. How many will bin {low} hold?");
        let why = format!("Bin {low} had {} from the tail, and gains this one.", answer - 1);
        let step = self.show(
            4,
            bin,
            format!("{low} drops in too. Its cell needs the next larger symbol."),
        );
        step.focus = vec![left];
        step.question =
            Some(Question::Number { prompt, answer: answer.into(), hint: why.clone(), why });
    }

    /// Gives the first bin above that of the item at `left` that holds anything.
    fn find_larger(&mut self, left: usize) -> usize {
        let (own, low, before) = (self.bin_of(left), self.label(left), self.trace.len());
        let empty = self.now.counts[own + 1..].iter().take_while(|&&count| count == 0).count();
        let larger = own + 1 + empty;
        if empty > 0 {
            let (first, last) = (&self.bins[own + 1].label, &self.bins[larger - 1].label);
            let says = match empty {
                1 => format!("Look above {low}. There is nothing in {first}, so k moves on."),
                _ => format!(
                    "Look above {low}. The bins from {first} to {last} are empty, so k moves on."
                ),
            };
            self.show(5, own + 1..larger, says);
        }
        let high = &self.bins[larger].label;
        let says =
            format!("Bin {high} is the first above {low} that holds anything, so k = {high}.");
        self.show(5, larger..larger + 1, says);

        let choice = |(index, Bin { label, .. }): (usize, &Bin)| {
            let why = match self.now.counts[index] {
                _ if index == larger => format!("{label} is the smallest symbol in R̄ above {low}."),
                0 => format!("Bin {label} is empty, so it has nothing to give."),
                _ if index <= own => {
                    format!("{label} is not above {low}, so the row would not go up.")
                }
                _ => format!(
                    "{label} is above {low}, but so is a smaller symbol: this would skip rows."
                ),
            };
            Choice { label: format!("Bin {label}"), right: index == larger, why, index: None }
        };
        let choices = self.bins.iter().enumerate().map(choice).collect();
        let prompt = format!("Which bin gives the symbol that replaces {low}?");
        self.trace.ask(before, Question::Pick { prompt, choices });
        larger
    }

    fn rewrite(&mut self, left: usize, larger: usize) {
        let low = self.label(left);
        self.write(larger, left);
        let high = self.label(left);
        let says = format!("One {high} leaves its bin, and is written where {low} was.");
        self.show(6, larger..larger + 1, says).focus = vec![left];

        let (before, mut cell) = (self.trace.len(), left + 1);
        for bin in 0..self.bins.len() {
            let cells = cell..cell + self.now.counts[bin];
            if cells.is_empty() {
                continue;
            }
            cells.clone().for_each(|cell| self.write(bin, cell));
            cell = cells.end;
            let end = if cell == self.tape.len() {
                " R̄ is empty, and this is the next row."
            } else {
                ""
            };
            let (label, filled) = (self.label(cells.start), counted(&cells.len(), "cell"));
            let says = format!("Bin {label} is the lowest left, and drains into {filled}.{end}");
            self.show(7, bin..bin + 1, says).focus = cells.collect();
        }
        let why =
            format!("Keep the tape up to the new {high}, then empty the bins from the lowest up.");
        self.trace.ask_for_row(before, "Build the next row.", why);
    }
}
