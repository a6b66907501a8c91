//! The starter methods, step by step. A row of column A leads to its mirror image, and that to the
//! next row of column A, by way of the tree when the starter is used up.

use crate::{
    Items, Listing, Order,
    engine::order::starters::Starters,
    model::{
        code::{LineName, Numbering},
        starters::{Seat, Tree, rows_per_starter},
        walkthrough::{Motion, Recorder, Step, mention},
        words::brief,
    },
};

/// The lines of [`code`], by what they do.
pub mod line {
    pub const COLUMN_A: super::LineName = super::LineName("0");
    pub const MIRROR: super::LineName = super::LineName("1");
    pub const NEXT_ROW: super::LineName = super::LineName("2");
    pub const CLIMB: super::LineName = super::LineName("3");
    pub const MOVE: super::LineName = super::LineName("4");
    pub const DESCEND: super::LineName = super::LineName("5");
}

/// The pseudocode of one of the starter orders.
pub fn code(order: Order) -> &'static [&'static str] {
    const fn lines(rows: &'static str, starters: &'static str) -> [&'static str; 6] {
        [
            "put out the row, in column A",
            "put out its mirror image, in column B",
            rows,
            "climb to a branch with a move left, or stop",
            starters,
            "go down to a starter, and repeat",
        ]
    }
    const EP: &str = "until n rows: slide item 1 right (EP)";
    const CP: &str = "until n rows: rotate the row left (CP)";
    const SLIDE: &str = "slide that branch’s item one place right";
    match order {
        Order::Pgues => &const { lines(EP, SLIDE) },
        Order::Permut1 => &const { lines(CP, "rotate that branch’s suffix left") },
        _ => &const { lines(CP, SLIDE) },
    }
}

/// The steps from `row`, a permutation of the items 1 to n, to the next one in `listing`.
pub fn trace(listing: &Listing, items: &Items, row: &[u8]) -> Vec<Step> {
    let n = row.len();
    let rank = listing.rank(row).expect("the row is in the listing");
    let seat = Seat::of(n, &rank);
    let (spelled, starter) = (mention(items, row), brief(&(&seat.starter + 1u32), 12));
    let says = match (seat.line, seat.mirrored) {
        (0, false) => format!("Starter {starter} is {spelled}. It is row 1 of column A."),
        (line, false) => {
            format!("{spelled} is row {} of column A, from starter {starter}.", line + 1)
        }
        (line, true) => {
            format!("{spelled} is row {} of column B, from starter {starter}.", line + 1)
        }
    };
    let mut trace = Recorder::new(items, Numbering::FromOne, row, says);
    trace.last().line = if seat.mirrored { line::MIRROR } else { line::COLUMN_A };

    if rank + 1u32 == *listing.count() {
        let says = match n {
            ..3 => "So few items need no tree: one starter and its mirror image are all there is."
                .into(),
            _ => format!(
                "No branch has a move left. All {} rows are out, each exactly once.",
                brief(listing.count(), 12)
            ),
        };
        trace.step(line::CLIMB, Motion::Still, says);
    } else if !seat.mirrored {
        trace.step(
            line::MIRROR,
            Motion::Reverse(0..n),
            format!("Read {spelled} backwards to get its partner in column B."),
        );
        trace.ask_for_row(
            1,
            "Build the next row.",
            "A row of column A is followed by its mirror image.".into(),
        );
    } else if seat.line + 1 < n {
        // The next step starts from the partner in column A.
        trace.last().row.reverse();
        let (motion, what) = shift(&trace, Starters::of(listing.order()).rotates(0), 0, seat.line);
        let from = mention(items, trace.row());
        trace.step(line::NEXT_ROW, motion, format!("Back in column A, take {from} and {what}."));
        trace.ask_for_row(
            1,
            "Build the next row of column A.",
            format!("Take {from}, the last row of column A, and {what}."),
        );
    } else {
        next_starter(&mut trace, listing, &seat);
    }
    let mut steps = trace.finish();
    steps[0].row = row.to_vec();
    steps
}

/// One move of the item, or the suffix, that belongs to `place` and has made `moves` already.
fn shift(trace: &Recorder, rotates: bool, place: usize, moves: usize) -> (Motion, String) {
    let (n, at) = (trace.row().len(), place + moves);
    match (rotates, place) {
        (true, 0) => (
            Motion::RotateLeft(0..n),
            format!("rotate it left, so that {} goes to the end", trace.label(0)),
        ),
        (true, _) => {
            (Motion::RotateLeft(place..n), format!("rotate its last {} items left", n - place))
        }
        (false, _) => (
            Motion::Swap(at, at + 1),
            format!("exchange {} with its neighbour {}", trace.label(at), trace.label(at + 1)),
        ),
    }
}

fn next_starter(trace: &mut Recorder, listing: &Listing, seat: &Seat) {
    let (tree, next, n) = (Tree(listing), &seat.starter + 1u32, trace.row().len());
    let depth = tree.fork(&next);
    let (from, place) = (tree.branch(depth, &seat.starter), tree.place(depth));
    let moves =
        (&from.first / tree.leaves(depth) % (depth + 2)).try_into().expect("a remainder is small");
    let (spelled, number) = (mention(trace.items(), &from.row), brief(&(next + 1u32), 12));

    let done = format!("This starter has made its {} rows.", rows_per_starter(n));
    let says = match depth == tree.depth() {
        true => format!("{done} Back in the tree, {spelled} has a move left."),
        false => format!("{done} Its branch is used up, so climb to {spelled}."),
    };
    trace.step(line::CLIMB, Motion::Still, says).row = from.row;
    let (motion, what) = shift(trace, Starters::of(listing.order()).rotates(place), place, moves);
    let outcome =
        if depth == tree.depth() { format!("starter {number}") } else { "a new branch".into() };
    trace.step(line::MOVE, motion, format!("Take {spelled} and {what}: {outcome}."));
    if depth < tree.depth() {
        trace.step(
            line::DESCEND,
            Motion::Still,
            format!(
                "A branch’s first stop is no move at all, so this row is also starter {number}."
            ),
        );
    }
    let why = format!("Take {spelled}, the lowest branch with a move left, and {what}.");
    trace.ask_for_row(2, "Build the next starter.", why);
}
