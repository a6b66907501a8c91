//! The starter methods, step by step. A row of column A leads to its mirror image, and that to the
//! next row of column A, by way of the tree when the starter is used up.

use num_bigint::BigUint;

use super::{Column, Method, Move, Stages, StartersParams, TablePlace, Tree, rows_per_starter};
use crate::model::{
    code::Numbering,
    walkthrough::{Motion, Position, Recorder, Step, TracedListing, mention},
    words::compact_number,
};

/// The lines that the code of all three methods has.
pub mod line {
    use crate::model::code::LineName;

    pub const MIRROR: LineName = LineName("mirror");
    pub const NEXT_ROW: LineName = LineName("next-row");
    pub const CLIMB: LineName = LineName("climb");
    pub const MOVE: LineName = LineName("move");
    pub const DESCEND: LineName = LineName("descend");
}

/// The most digits of a number in a sentence.
const MAX_DIGITS: usize = 12;

pub fn walkthrough(params: &StartersParams, numbering: Numbering) -> TracedListing {
    let tracer: fn(&TracedListing, &[u8]) -> Vec<Step> = match params.method {
        Method::Pgues => |traced, row| trace(Method::Pgues, traced, row),
        Method::Permut1 => |traced, row| trace(Method::Permut1, traced, row),
        Method::Permut2 => |traced, row| trace(Method::Permut2, traced, row),
    };
    let mut traced =
        TracedListing::new(params.items.clone(), params.listing.clone(), numbering, tracer);
    if params.stages == Stages::TreeOnly {
        traced.stops_at = is_in_stage_one;
    }
    traced
}

/// Whether the tree grows at `position`, or a starter has just come from it.
fn is_in_stage_one(traced: &TracedListing, position: &Position) -> bool {
    let rows = rows_per_starter(traced.items.typed().len());
    let offset = TablePlace::of(traced.items.typed().len(), &position.rank).offset();
    match position.step {
        0 => offset == 0,
        1 => &position.rank + 1u32 == *traced.listing.count(),
        _ => offset + 1 == rows,
    }
}

/// The steps from `row` to the next permutation.
fn trace(method: Method, traced: &TracedListing, row: &[u8]) -> Vec<Step> {
    let (n, listing) = (row.len(), &traced.listing);
    let rank = listing.rank(row).expect("the row is in the listing");
    let (place, spelled) = (TablePlace::of(n, &rank), mention(&traced.items, row));
    let mut trace =
        Recorder::new(&traced.items, traced.numbering, row, introduce(&place, &spelled, n));
    if place.column == Column::B {
        trace.last().line = line::MIRROR;
    }

    if rank + 1u32 == *listing.count() {
        trace.step(line::CLIMB, Motion::Still, conclude(n, listing.count()));
    } else if place.column == Column::A {
        let sentence = format!("Read {spelled} backwards to get its mirror image, for column B.");
        trace.step(line::MIRROR, Motion::Reverse(0..n), sentence);
        let hint = "Each row of column A is followed by its mirror image.";
        trace.ask_for_row(1, "Build the next permutation.", hint.into());
    } else if place.row + 1 < n {
        // The move starts from the row in column A, whose mirror image this is.
        trace.last().row.reverse();
        next_row(&mut trace, method.row_move(), place.row);
    } else {
        next_starter(&mut trace, method.starter_move(), Tree(listing), &place.starter);
    }
    let mut steps = trace.finish();
    steps[0].row = row.to_vec();
    steps
}

fn introduce(place: &TablePlace, spelled: &str, n: usize) -> String {
    let starter = compact_number(&(&place.starter + 1u32), MAX_DIGITS);
    let (row, column) = (place.row + 1, place.column.letter());
    match place.offset() {
        0 if n >= 3 && place.starter == BigUint::ZERO => format!(
            "Starter 1 is {spelled}. Each starter makes {} permutations. Step forward to see how.",
            rows_per_starter(n)
        ),
        0 => format!("Starter {starter} is {spelled}. Output it as row 1 of column A."),
        _ => format!("Output {spelled} as row {row} of column {column}, from starter {starter}."),
    }
}

fn conclude(n: usize, count: &BigUint) -> String {
    match n {
        1 => "A single item has only one permutation.".into(),
        2 => {
            "Two items need no tree: one starter and its mirror image are all that there is.".into()
        }
        _ => format!(
            "No branch can move any further. All {} permutations have been output, each exactly once.",
            compact_number(count, MAX_DIGITS)
        ),
    }
}

/// Makes the row of column A that follows the row with the index `made`.
fn next_row(trace: &mut Recorder, row_move: Move, made: usize) {
    let (n, from) = (trace.row().len(), mention(trace.items(), trace.row()));
    let (sentence, hint) = match row_move {
        Move::Slide => {
            let (item, neighbour) = (trace.label(made), trace.label(made + 1));
            (
                format!("Back in column A, take {from} and slide {item} right, past {neighbour}."),
                "Start from the last row of column A. The smallest item slides one place right.",
            )
        }
        Move::Rotate => (
            format!(
                "Back in column A, take {from} and rotate it left, so that {} goes to the end.",
                trace.label(0)
            ),
            "Start from the last row of column A, and rotate it left.",
        ),
    };
    trace.step(line::NEXT_ROW, row_move.motion(n, 0, made), sentence);
    trace.ask_for_row(1, "Build the next row of column A.", hint.into());
}

/// Goes from the last row of `starter` to the starter after it.
fn next_starter(trace: &mut Recorder, starter_move: Move, tree: Tree, starter: &BigUint) {
    let (n, depth) = (trace.row().len(), tree.fork(&(starter + 1u32)));
    let (from, start) = (tree.branch(depth, starter), tree.move_start(depth));
    let (spelled, rows) = (mention(trace.items(), &from.row), rows_per_starter(n));
    let (is_starter, number) =
        (depth == tree.depth(), compact_number(&(starter + 2u32), MAX_DIGITS));

    let sentence = match is_starter {
        true => format!(
            "This starter has made its {rows} permutations. Go back to {spelled} in the tree."
        ),
        false => format!(
            "This starter has made its {rows} permutations, and it is the last of its branch. Climb to {spelled}."
        ),
    };
    trace.step(line::CLIMB, Motion::Still, sentence).row = from.row;

    let (item, length) = (trace.label(start + from.moves), n - start);
    let passed = || trace.label(start + from.moves + 1);
    let sentence = match (starter_move, is_starter) {
        (Move::Slide, true) => {
            format!(
                "In {spelled}, slide {item} right, past {}. That is starter {number}.",
                passed()
            )
        }
        (Move::Slide, false) => {
            format!(
                "In {spelled}, slide {item} right, past {}. That starts a new branch.",
                passed()
            )
        }
        (Move::Rotate, true) => {
            format!("Rotate the last {length} items of {spelled} left. That is starter {number}.")
        }
        (Move::Rotate, false) => {
            format!("Rotate the last {length} items of {spelled} left. That starts a new branch.")
        }
    };
    trace.step(line::MOVE, starter_move.motion(n, start, from.moves), sentence);
    if !is_starter {
        let sentence = format!(
            "A branch begins with an unchanged copy of itself, so this is also starter {number}."
        );
        trace.step(line::DESCEND, Motion::Still, sentence);
    }
    let hint = match starter_move {
        Move::Slide => {
            format!("Start from {spelled} in the tree. Its framed item slides one place right.")
        }
        Move::Rotate => format!("Start from {spelled} in the tree. Its framed items rotate left."),
    };
    trace.ask_for_row(2, "Build the next starter.", hint);
}
