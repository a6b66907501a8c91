//! What predict mode asks: how far back the search goes, and what it chooses there.

use std::cmp::Ordering;

use super::{
    Action, Algorithm, BranchKind, Search,
    sentences::cut_sentence,
    trace::{Trace, Turn},
};
use crate::model::{
    items::isolated,
    walkthrough::{Choice, Question},
};

pub(super) fn before_step(search: &Search, trace: &Trace, step: usize) -> Option<Question> {
    // The program makes its next choice in a dead end, which the steps pass over.
    let later = trace.events[trace.output_step..].iter().map(|event| event.action);
    if later
        .take_while(|action| !matches!(action, Action::Choose(_)))
        .any(|action| matches!(action, Action::DeadEnd(_)))
    {
        return None;
    }
    match trace.turn() {
        _ if step == trace.output_step + 1 && !trace.leaf.is_empty() => {
            Some(which_place(search, trace))
        }
        Some(turn) if step == turn.step => Some(which_item(search, trace, &turn)),
        _ => None,
    }
}

fn which_place(search: &Search, trace: &Trace) -> Question {
    let fork = trace.turn().map(|turn| turn.depth);
    let choice = |depth: usize| {
        let index = search.tree.place(depth);
        let place = search.numbering.place(index);
        let why = match Some(depth).cmp(&fork) {
            Ordering::Less => format!(
                "Place {place} must wait, because a call further down still has an item to try."
            ),
            Ordering::Equal => {
                format!("The call for place {place} is the lowest one with an item left to try.")
            }
            Ordering::Greater if search.tree.ruled().is_some() => {
                format!("The call for place {place} has nothing left that passes the test.")
            }
            Ordering::Greater => format!("The call for place {place} has nothing left to try."),
        };
        let label = format!("Place {place}");
        Choice { label, right: Some(depth) == fork, why, index: Some(index) }
    };
    let mut choices: Vec<_> = (0..trace.leaf.len()).map(choice).collect();
    choices.sort_by_key(|choice| choice.index);
    let why = match fork {
        Some(_) => "One of the calls on the stack still has an item to try.",
        None => "No call on the stack has anything left to try, so this is the last output.",
    };
    choices.push(Choice {
        label: "None".into(),
        right: fork.is_none(),
        why: why.into(),
        index: None,
    });
    Question::Pick { prompt: "Which place is the first to be given a new item?".into(), choices }
}

fn which_item(search: &Search, trace: &Trace, next: &Turn) -> Question {
    let (tree, path) = (&search.tree, &trace.leaf[..next.depth]);
    let (branches, place) = (tree.branches(path), search.numbering.place(tree.place(next.depth)));
    let choice = |symbol: u8| {
        let item = isolated(search.items.label(symbol));
        let branch =
            branches.iter().find(|it| it.symbol == symbol && it.kind != BranchKind::Pruned);
        if let Some(BranchKind::Cut(cut)) = branch.map(|branch| branch.kind) {
            let why = cut_sentence(search, cut, &item, place);
            return Choice { label: item.into(), right: false, why, index: None };
        }
        let turn = branch.map(|branch| branch.i.cmp(&next.i));
        let why = match turn {
            Some(Ordering::Less) => format!("This call has already tried {item} in place {place}."),
            Some(Ordering::Equal) => format!("{item} is the next item that this call tries."),
            Some(Ordering::Greater) => format!("{item} will have its turn, but not yet."),
            None if tree.algorithm() == Algorithm::Combine => format!(
                "This call takes only items that come after those in the path, and that leave \
                 enough to fill it. {item} is not one of them."
            ),
            None => format!("{item} is in use: a call higher up has chosen it."),
        };
        Choice { label: item.into(), right: turn == Some(Ordering::Equal), why, index: None }
    };
    let choices = (0..search.items.labels().len() as u8).map(choice).collect();
    Question::Pick { prompt: format!("Which item goes into place {place} next?"), choices }
}
