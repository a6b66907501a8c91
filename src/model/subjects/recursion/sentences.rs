//! The sentence for each step.

use super::{Action, Algorithm, Cut, Moment, Search};
use crate::model::{items::isolated, walkthrough::mention};

pub(super) fn sentence(search: &Search, moment: &Moment, is_first_rank: bool) -> String {
    let tree = &search.tree;
    let label = |i: u8| isolated(search.items.label(tree.sorted()[usize::from(i)]));
    let place = search.numbering.place(tree.place(moment.path.len()));
    match moment.action {
        Action::Output => output(search, moment, is_first_rank),
        Action::Back(i) => back(search, moment, i, place),
        Action::Choose(i) => choose(search, moment, i, place),
        Action::Call => call(search, moment, place),
        Action::Skip { i, copies: 1 } => format!(
            "{0} has just had its turn in place {place}. This other {0} would give the same branch \
             again, so skip it.",
            label(i)
        ),
        Action::Skip { i, copies } => format!(
            "{} has just had its turn in place {place}. Its {copies} other copies would give the \
             same branch again, so skip them.",
            label(i)
        ),
        Action::Prune(i) => format!(
            "The path needs {} more items, and from this {} on there are too few. So the rest of \
             the loop is pruned.",
            tree.height() - moment.path.len(),
            label(i)
        ),
        Action::Cut(i, cut) => cut_sentence(search, cut, &label(i), place),
        Action::DeadEnd(i) => format!(
            "{} in place {place} breaks no rule yet, but it is a dead end. The program makes many \
             calls to find that out, and this step passes over them.",
            label(i)
        ),
        Action::Finish if tree.is_barren() => {
            "The first call has nothing left to try, so it returns. Nothing obeys all the rules."
                .into()
        }
        Action::Finish => {
            "The first call has nothing left to try, so it returns. Everything has been output."
                .into()
        }
    }
}

/// Why `item` cannot go into `place`.
pub(super) fn cut_sentence(search: &Search, cut: Cut, item: &str, place: usize) -> String {
    match (cut, search.tree.ruled()) {
        (Cut::Rule(_), Some(ruled)) => format!(
            "With {item} in place {place}, the rule “{}” cannot hold. So that branch is cut.",
            ruled.reason(cut)
        ),
        _ => format!(
            "With {item} in place {place}, the same circle could be written as a smaller row. Each \
             is listed only once, so that branch is cut."
        ),
    }
}

fn output(search: &Search, moment: &Moment, is_first_rank: bool) -> String {
    let row = mention(&search.items, &moment.row);
    match search.tree.algorithm().is_in_place() {
        false if moment.row.is_empty() => {
            "With k = 0 the path is full at once, so output the empty selection.".into()
        }
        false if search.tree.ruled().is_some() && is_first_rank => format!(
            "{row} is the first full path that passes the test. Step back to see how the search \
             found it, or forward to go on."
        ),
        false if search.tree.ruled().is_some() => {
            format!("The path is full, and has passed every test, so output {row}.")
        }
        false if is_first_rank => format!(
            "Each call chose its first item, and the full path is the first output: {row}. Step \
             back to see those choices, or forward to try the others."
        ),
        false => format!("The path is full, so output {row}."),
        true if is_first_rank => format!(
            "Each call left its item where it was, so the first output is {row}. Step back to \
             see those calls, or forward to try the other choices."
        ),
        true => format!("Only one item is left, so there is nothing to choose. Output {row}."),
    }
}

fn back(search: &Search, moment: &Moment, i: u8, place: usize) -> String {
    let (tree, depth) = (&search.tree, moment.path.len());
    let label = |symbol: u8| isolated(search.items.label(symbol));
    let is_from_leaf = depth + 1 == tree.height();
    match tree.algorithm() {
        Algorithm::Arrange | Algorithm::Combine => {
            let item = label(tree.sorted()[usize::from(i)]);
            match is_from_leaf {
                true => format!(
                    "The call returns, and its caller undoes its choice: {item} leaves place {place}."
                ),
                false => format!(
                    "That call has nothing left to try, so it returns. Its caller undoes its \
                     choice: {item} leaves place {place}."
                ),
            }
        }
        Algorithm::Swap if usize::from(i) == depth => format!(
            "The call returns. Its caller had swapped {} with itself, so swapping back changes \
             nothing.",
            label(moment.row[depth])
        ),
        Algorithm::Swap => format!(
            "The call returns. Its caller swaps {} and {} back, so the items stand as they did \
             before its choice.",
            label(moment.row[usize::from(i)]),
            label(moment.row[depth])
        ),
        Algorithm::Heap if is_from_leaf => {
            format!("generate({}) returns to its caller, and has changed nothing.", place - 1)
        }
        Algorithm::Heap => {
            let length = tree.place(depth);
            format!(
                "generate({}) returns. It has turned {} into {}. It always moves its places in this \
                 way, so nothing needs swapping back.",
                place - 1,
                mention(&search.items, &tree.row(&moment.subject())[..length]),
                mention(&search.items, &moment.row[..length])
            )
        }
    }
}

fn choose(search: &Search, moment: &Moment, i: u8, place: usize) -> String {
    let (tree, depth) = (&search.tree, moment.path.len());
    let label = |index: usize| isolated(search.items.label(moment.row[index]));
    let item = label(tree.place(depth));
    let is_first = tree.first_leaf(&moment.path)[depth] == i;
    match (tree.algorithm(), is_first) {
        (Algorithm::Arrange, true) => {
            format!("Choose {item} for place {place}. It is the first unused item.")
        }
        (Algorithm::Arrange, false) => {
            format!("Choose {item} for place {place}. It is the next unused item to try there.")
        }
        (Algorithm::Combine, true) => format!(
            "Choose {item} for place {place}. The loop starts just after the item that the caller \
             chose."
        ),
        (Algorithm::Combine, false) => {
            format!("Choose {item} for place {place}. It is the next item to try there.")
        }
        (Algorithm::Swap, true) => format!(
            "Choose {item} for place {place}. It is there already, so the swap changes nothing."
        ),
        (Algorithm::Swap, false) => {
            format!("Choose {item} for place {place}, by swapping it with {}.", label(i.into()))
        }
        (Algorithm::Heap, _) => {
            let (j, _) = moment.swapped(tree).expect("each of Heap's choices is a swap");
            let other = search.numbering.place(j);
            match place.is_multiple_of(2) {
                true => format!(
                    "k = {place} is even, so swap places {other} and {place}. That brings {item}, \
                     which this call has not had in place {place} yet."
                ),
                false => format!(
                    "k = {place} is odd, so swap places {other} and {place}. That brings {item}, \
                     which this call has not had in place {place} yet."
                ),
            }
        }
    }
}

fn call(search: &Search, moment: &Moment, place: usize) -> String {
    let (tree, depth) = (&search.tree, moment.path.len());
    match (tree.algorithm(), depth == tree.height()) {
        (_, true) if depth == 0 => "The first call starts, and has nothing to choose.".into(),
        (Algorithm::Arrange | Algorithm::Combine, false) if depth == 0 => format!(
            "The first call starts, with an empty path. It will try each possible item in place {place}."
        ),
        (Algorithm::Swap, false) if depth == 0 => {
            format!(
                "The first call, permute({place}), starts. It will try each item in place {place}."
            )
        }
        (Algorithm::Heap, false) if depth == 0 => {
            format!(
                "The first call, generate({place}), starts. It will put all the items in every order."
            )
        }
        (Algorithm::Arrange | Algorithm::Combine, true) => {
            "Go down. The new call finds that the path is full.".into()
        }
        (Algorithm::Arrange | Algorithm::Combine, false) => {
            format!("Go down. A new call will try each possible item in place {place}.")
        }
        (Algorithm::Swap, true) => format!("Go down. permute({place}) has reached the last place."),
        (Algorithm::Swap, false) => {
            format!("Go down. permute({place}) will try each remaining item in place {place}.")
        }
        (Algorithm::Heap, true) => format!("Go down. generate({place}) has only the first place."),
        (Algorithm::Heap, false) => format!(
            "Go down. generate({place}) will put the first {} items in every order.",
            tree.place(depth) + 1
        ),
    }
}
