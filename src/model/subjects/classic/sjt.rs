//! Steinhaus–Johnson–Trotter: the largest item that faces a smaller neighbour swaps with it.

use super::STOP;
use crate::{
    engine::order::{
        odometer::{Rule, place_of},
        sjt::{Sjt, sweeps_left},
    },
    model::{
        code::LineName,
        walkthrough::{Choice, Motion, Question, Recorder, Step, TracedListing, mention},
    },
};

const FIND: LineName = LineName("find");
const SWAP: LineName = LineName("swap");
const TURN: LineName = LineName("turn");

/// What an item faces. A neighbour is given by its index.
#[derive(Clone, Copy, PartialEq)]
enum Facing {
    End,
    Larger(usize),
    Smaller(usize),
}

/// Whether each symbol faces left.
struct Arrows(Vec<bool>);

impl Arrows {
    fn of(row: &[u8]) -> Self {
        let (n, digits) = (row.len(), Sjt.digits(&mut row.to_vec()));
        Self((0..n).map(|symbol| symbol == 0 || sweeps_left(&digits, n - 1 - symbol)).collect())
    }

    fn facing(&self, row: &[u8], at: usize) -> Facing {
        let to = if self.0[usize::from(row[at])] { at.checked_sub(1) } else { Some(at + 1) };
        match to.filter(|&to| to < row.len()) {
            None => Facing::End,
            Some(to) if row[to] < row[at] => Facing::Smaller(to),
            Some(to) => Facing::Larger(to),
        }
    }

    fn show(&self, step: &mut Step) {
        let arrow = |&symbol: &u8| if self.0[usize::from(symbol)] { "←" } else { "→" }.into();
        step.notes = step.row.iter().map(arrow).collect();
    }
}

pub(super) fn trace(traced: &TracedListing, row: &[u8]) -> Vec<Step> {
    let sentence = format!(
        "Output {}. Each arrow shows which way its item faces.",
        mention(&traced.items, row)
    );
    let mut trace = Recorder::new(&traced.items, traced.numbering, row, sentence);
    let mut arrows = Arrows::of(row);
    arrows.show(trace.last());
    match find_mover(&mut trace, &arrows) {
        Some((at, to)) => {
            trace.ask(1, which_moves(&trace, &arrows, at));
            swap_and_turn(&mut trace, &mut arrows, at, to);
        }
        None => {
            let sentence = "No item can move. This is the last permutation.";
            arrows.show(trace.step(STOP, Motion::Still, sentence.into()));
        }
    }
    trace.finish()
}

/// Looks at the items from the largest down. Gives the index of the first that can move, and the
/// index that it moves to.
fn find_mover(trace: &mut Recorder, arrows: &Arrows) -> Option<(usize, usize)> {
    for symbol in (0..trace.row().len()).rev() {
        let at = place_of(trace.row(), symbol);
        let facing = arrows.facing(trace.row(), at);
        let sentence = describe(trace, at, facing);
        let step = trace.step(FIND, Motion::Still, sentence);
        step.focus = vec![at];
        step.comparisons += usize::from(facing != Facing::End);
        arrows.show(step);
        if let Facing::Smaller(to) = facing {
            return Some((at, to));
        }
    }
    None
}

fn describe(trace: &Recorder, at: usize, facing: Facing) -> String {
    let item = trace.label(at);
    match facing {
        Facing::End => format!("{item} is at the end and faces outwards, so it cannot move."),
        Facing::Larger(to) => {
            format!("{item} faces {}, which is larger, so it cannot move.", trace.label(to))
        }
        Facing::Smaller(to) => format!(
            "{item} faces {}, which is smaller. It is the largest item that can move.",
            trace.label(to)
        ),
    }
}

fn swap_and_turn(trace: &mut Recorder, arrows: &mut Arrows, at: usize, to: usize) {
    let (n, symbol) = (trace.row().len(), trace.row()[at]);
    let (item, neighbour) = (trace.label(at), trace.label(to));
    let larger = usize::from(symbol) + 1..n;
    let sentence = match larger.is_empty() {
        true => {
            format!("Swap {item} with its neighbour {neighbour}. This is the next permutation.")
        }
        false => format!("Swap {item} with its neighbour {neighbour}."),
    };
    arrows.show(trace.step(SWAP, Motion::Swap(at, to), sentence));
    if larger.is_empty() {
        return;
    }
    arrows.0[larger].iter_mut().for_each(|faces_left| *faces_left = !*faces_left);
    let sentence =
        format!("Every item larger than {item} turns round. This is the next permutation.");
    let step = trace.step(TURN, Motion::Still, sentence);
    step.focus = (0..n).filter(|&index| step.row[index] > symbol).collect();
    arrows.show(step);
}

fn which_moves(trace: &Recorder, arrows: &Arrows, mover: usize) -> Question {
    let choice = |at: usize| {
        let label = trace.label(at).into_owned();
        let why = match arrows.facing(trace.row(), at) {
            Facing::Smaller(_) if at != mover => {
                format!("{label} could move, but so can a larger item.")
            }
            facing => describe(trace, at, facing),
        };
        Choice { label, right: at == mover, why, index: Some(at) }
    };
    let choices = (0..trace.row().len()).map(choice).collect();
    Question::Pick { prompt: "Which item moves next?".into(), choices }
}
