//! What one step of a listing does to the row.

use crate::{Items, Order, model::walkthrough::Question};

/// The difference between two rows, in the simplest terms that fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The items at these two indices change places.
    Swap(usize, usize),
    /// The whole row is read backwards.
    Mirror,
    /// The first item goes round to the end.
    Rotation,
    Other,
}

impl Change {
    /// How many places hold another item in `after` than in `before`.
    pub fn places(before: &[u8], after: &[u8]) -> usize {
        before.iter().zip(after).filter(|(old, new)| old != new).count()
    }

    pub fn between(before: &[u8], after: &[u8]) -> Self {
        let mut changed = (0..before.len()).filter(|&at| before[at] != after[at]);
        match (changed.next(), changed.next(), changed.next()) {
            (Some(left), Some(right), None) => Self::Swap(left, right),
            (None, ..) => Self::Other,
            _ if before.iter().rev().eq(after) => Self::Mirror,
            _ if before[1..] == after[..after.len() - 1] => Self::Rotation,
            _ => Self::Other,
        }
    }

    /// Whether two neighbours swap, which is a step along an edge of the permutohedron.
    pub fn is_adjacent_swap(self) -> bool {
        matches!(self, Self::Swap(left, right) if left + 1 == right)
    }

    /// The step from `before` to `after` in a few words, such as `swaps neighbours 3 and 4`.
    pub fn describe(items: &Items, before: &[u8], after: &[u8]) -> String {
        match Self::between(before, after) {
            swap @ Self::Swap(left, right) => format!(
                "swaps {}{} and {}",
                if swap.is_adjacent_swap() { "neighbours " } else { "" },
                items.label(before[left]),
                items.label(before[right]),
            ),
            Self::Mirror => "reverses the row".into(),
            Self::Rotation => format!("rotates {} to the end", items.label(before[0])),
            Self::Other => format!("changes {} places", Self::places(before, after)),
        }
    }
}

/// How `order` gets from a row to the next, in one sentence.
pub fn rule(order: Order) -> &'static str {
    match order {
        Order::Lex => "Raise the last item that can be raised, then put the rest in rising order.",
        Order::Pgues => {
            "Each row is followed by its mirror image. Between pairs, 1 swaps its way to the right, and then a new starter begins."
        }
        Order::Permut1 => {
            "Each row is followed by its mirror image. Between pairs the row rotates left, and after n pairs a rotation makes a new starter."
        }
        Order::Permut2 => {
            "Each row is followed by its mirror image. Between pairs the row rotates left, and after n pairs an exchange makes a new starter."
        }
        Order::Genper => {
            "Add 1 to every item, where n goes round to 1. Whenever that brings item k home to place k, do the same to the first k − 1."
        }
        Order::Heap => {
            "When the first k − 1 items have been in every order, swap place k: with place 1 if k is odd, and with places 1, 2, 3, … in turn if it is even."
        }
        Order::Sjt => {
            "The largest item sweeps to and fro. Whenever it reaches an end, the others take one step by the same rule."
        }
        Order::Swap => {
            "Swap each later item into the first place in turn, permute the rest, and swap back."
        }
        Order::Zaks => {
            "Reverse the first k items, where k is the least that gives a new permutation."
        }
        Order::Langdon => {
            "Rotate the row left. Whenever that brings item k home to place k, rotate the first k − 1 too."
        }
    }
}

/// Asks for `next`, the row that follows `row` in `order`.
pub fn question(order: Order, items: &Items, row: &[u8], next: &[u8]) -> Question {
    Question::Row {
        prompt: format!(
            "{}: build the row after {}.",
            order.name(),
            crate::model::walkthrough::mention(items, row)
        ),
        answer: next.to_vec(),
        numbering: crate::model::code::Numbering::FromOne,
        hint: format!("{} This step {}.", rule(order), Change::describe(items, row, next)),
    }
}
