//! Each order's rule in words, and the question that tests it.

use crate::{
    Items, Order,
    model::{
        code::Numbering,
        walkthrough::{Question, mention},
    },
};

/// How `order` gets from a permutation to the next, in one sentence.
pub fn rule(order: Order) -> &'static str {
    match order {
        Order::Lex => {
            "Find the last item that is smaller than its right-hand neighbour, swap it with the \
             smallest greater item to its right, and sort everything after its old place."
        }
        Order::Pgues => {
            "Permutations come in pairs, the second being the first read backwards; from pair to \
             pair the smallest item moves one place right, and after n pairs a new starter begins."
        }
        Order::Permut1 => {
            "Permutations come in pairs, the second being the first read backwards; from pair to \
             pair the first item moves to the end, and after n pairs a rotation makes a new starter."
        }
        Order::Permut2 => {
            "Permutations come in pairs, the second being the first read backwards; from pair to \
             pair the first item moves to the end, and after n pairs a swap makes a new starter."
        }
        Order::Genper => {
            "Replace each item by the next larger one, and the largest by the smallest; if that \
             puts the largest item last, leave it there and do the same to the items before it."
        }
        Order::Heap => {
            "When the first k − 1 items have been in every order, swap place k with place 1 if k \
             is odd, and with places 1, 2, 3, … in turn if k is even."
        }
        Order::Sjt => {
            "The largest item sweeps from end to end, one place at a time and first to the left; \
             between two sweeps, the other items take one step by the same rule."
        }
        Order::Langdon => {
            "Move the first item to the end; if that puts the largest item last, leave it there \
             and do the same to the items before it."
        }
        Order::Swap => {
            "Find the last place that has not yet held every item from there on, undo the swaps \
             made there and further right, and swap it with the next place that it has not tried."
        }
        Order::Zaks => {
            "Reverse the first k items, where k is the smallest number whose factorial does not \
             divide the new rank, so that k goes 2, 3, 2, 3, 2, 4, and so on."
        }
    }
}

/// Asks for `next`, the permutation that follows `row` in `order`. The hint is the order's rule.
pub fn question(order: Order, items: &Items, row: &[u8], next: &[u8]) -> Question {
    Question::Row {
        prompt: format!("{}: build the permutation after {}.", order.name(), mention(items, row)),
        answer: next.to_vec(),
        numbering: Numbering::FromOne,
        hint: rule(order).into(),
    }
}
