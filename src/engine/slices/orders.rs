//! Each order's own moves, made on the items of a slice.

use super::visitor::{Flow, return_if_stopped};
use crate::engine::order::{
    MAX_ITEMS, Order,
    genper::Genper,
    heap,
    langdon::{self, Langdon},
    odometer::{Rule, carry, mirror, turn_right},
    sjt::{self, Sjt},
    starters::{PERMUT1, PERMUT2, PGUES},
    swap::{self, Swap},
    zaks::{self, Zaks},
};

/// There are from 3 to [`MAX_ITEMS`] items.
#[inline]
pub(super) fn visit_in_order<T, R: Flow>(
    order: Order,
    items: &mut [T],
    visit: impl FnMut(&[T]) -> R,
) -> R {
    let n = items.len();
    // The step must be inlined, to be compiled for each constant level.
    macro_rules! count {
        ($rule:expr, |$($argument:tt),*| $step:expr) => {
            count_through(|level| $rule.radix(n, level), items, visit, #[inline(always)] |$($argument),*| $step)
        };
    }
    match order {
        Order::Heap => visit_in_heap_order(items, visit),
        Order::Sjt => visit_in_plain_changes(items, visit),
        // The lexicographic order has the same digits as swap and swap back.
        Order::Lex => count!(Swap, |row, digits, level| lex_step(row, digits, level)),
        Order::Swap => count!(Swap, |row, digits, level| swap::step(row, digits, level)),
        Order::Pgues => {
            count!(PGUES, |row, digits, level| PGUES.step_items(row, digits, level))
        }
        Order::Permut1 => {
            count!(PERMUT1, |row, digits, level| PERMUT1.step_items(row, digits, level))
        }
        Order::Permut2 => {
            count!(PERMUT2, |row, digits, level| PERMUT2.step_items(row, digits, level))
        }
        Order::Zaks => count!(Zaks, |row, _, level| zaks::step(row, level)),
        Order::Langdon => count!(Langdon, |row, _, level| langdon::step(row, level)),
        Order::Genper => {
            let mut places = std::array::from_fn(|symbol| symbol as u8);
            count!(Genper, |row, _, level| genper_step(row, &mut places, level))
        }
    }
}

/// Counts through the digits of the rank, and has `step` make each move. The two lowest digits have
/// loops of their own, in which `step` is compiled for a constant level.
#[inline]
fn count_through<T, R: Flow>(
    radix: impl Fn(usize) -> u8,
    items: &mut [T],
    mut visit: impl FnMut(&[T]) -> R,
    mut step: impl FnMut(&mut [T], &[u8], usize),
) -> R {
    let n = items.len();
    let radices: &[u8] = &radices(n, &radix)[..n - 1];
    let digits = &mut [0; MAX_ITEMS][..n - 1];
    loop {
        for second in 0..radix(1) {
            digits[1] = second;
            for first in 0..radix(0) - 1 {
                return_if_stopped!(visit(items));
                digits[0] = first;
                step(items, digits, 0);
            }
            digits[0] = radix(0) - 1;
            if second + 1 < radix(1) {
                return_if_stopped!(visit(items));
                step(items, digits, 1);
            }
        }
        let flow = visit(items);
        let Some(level) = next_level(digits, radices, 2).filter(|_| !flow.stops()) else {
            return flow;
        };
        step(items, digits, level);
        advance(digits, 2, level);
    }
}

fn radices(n: usize, radix_at: impl Fn(usize) -> u8) -> [u8; MAX_ITEMS] {
    let mut radices = [0; MAX_ITEMS];
    for (level, radix) in radices[..n - 1].iter_mut().enumerate() {
        *radix = radix_at(level);
    }
    radices
}

/// The lowest digit from `lowest` up that can still go up.
#[inline]
fn next_level(digits: &[u8], radices: &[u8], lowest: usize) -> Option<usize> {
    Some(lowest + carry(&digits[lowest..], &radices[lowest..])?)
}

#[inline]
fn advance(digits: &mut [u8], lowest: usize, level: usize) {
    digits[level] += 1;
    if level > lowest {
        digits[lowest..level].fill(0);
    }
}

/// The swap and the reversal, whose places the digits give with no comparison.
#[inline(always)]
fn lex_step<T>(row: &mut [T], digits: &[u8], level: usize) {
    let last = row.len() - 1;
    row.swap(last - 1 - level, last - usize::from(digits[level]));
    mirror(&mut row[last - level..]);
}

/// GENPER adds 1 to every symbol, so each item moves to the place of the item before it. `places`
/// holds the place of each symbol in the first row of the present cycle.
#[inline(always)]
fn genper_step<T>(row: &mut [T], places: &mut [u8; MAX_ITEMS], level: usize) {
    #[inline(always)]
    fn shift<T>(carried: &mut T, rest: &mut [T], places: &[u8]) {
        for &place in places.iter().rev() {
            std::mem::swap(carried, &mut rest[usize::from(place)]);
        }
    }
    let n = row.len();
    if let Some((last, rest)) = row.split_last_mut() {
        shift(last, rest, &places[..n - 1]);
    }
    for length in (n - level..n).rev() {
        let places = &mut places[..length];
        for pair in places.windows(2) {
            row.swap(pair[0].into(), pair[1].into());
        }
        turn_right(places);
    }
}

/// Steinhaus–Johnson–Trotter, with the largest item's sweeps written out.
#[inline]
fn visit_in_plain_changes<T, R: Flow>(items: &mut [T], mut visit: impl FnMut(&[T]) -> R) -> R {
    let n = items.len();
    let radices: &[u8] = &radices(n, |level| Sjt.radix(n, level))[..n - 1];
    let digits = &mut [0; MAX_ITEMS][..n - 1];
    let mut is_leftwards = true;
    loop {
        if is_leftwards {
            for at in (1..n).rev() {
                return_if_stopped!(visit(items));
                items.swap(at - 1, at);
            }
        } else {
            for at in 1..n {
                return_if_stopped!(visit(items));
                items.swap(at - 1, at);
            }
        }
        let flow = visit(items);
        let Some(level) = next_level(digits, radices, 1).filter(|_| !flow.stops()) else {
            return flow;
        };
        // The other items take a step of their own listing, beside the largest.
        let others = if is_leftwards { &mut items[1..] } else { &mut items[..n - 1] };
        match level {
            1 => sjt::step(others, &digits[1..], 0),
            _ => sjt::step(others, &digits[1..], level - 1),
        }
        advance(digits, 1, level);
        is_leftwards = !is_leftwards;
    }
}

/// Heap's method for at least three items, with the listing of the first three written out.
#[inline]
fn visit_in_heap_order<T, R: Flow>(items: &mut [T], mut visit: impl FnMut(&[T]) -> R) -> R {
    // How many swaps have been made with each index.
    let swaps = &mut [0u8; MAX_ITEMS][..items.len()];
    loop {
        for partner in [1, 2, 1, 2, 1] {
            return_if_stopped!(visit(items));
            items.swap(0, partner);
        }
        let flow = visit(items);
        let mut last = 3;
        while last < items.len() && usize::from(swaps[last]) == last {
            swaps[last] = 0;
            last += 1;
        }
        if flow.stops() || last == items.len() {
            return flow;
        }
        items.swap(heap::partner(last, swaps[last]), last);
        swaps[last] += 1;
    }
}
