//! Heap, Steinhaus–Johnson–Trotter and Langdon, step by step.

use crate::{
    Items, Order,
    engine::order::{
        heap::{Heap, partner},
        odometer::{Rule, place_of},
        sjt::{Sjt, sweeps_left},
    },
    model::{
        code::{LineName, Numbering},
        walkthrough::{Choice, Motion, Question, Recorder, Step, mention},
    },
};

/// The orders that [`trace`] takes.
pub const ORDERS: [Order; 3] = [Order::Heap, Order::Sjt, Order::Langdon];

/// The pseudocode of one of [`ORDERS`].
pub fn code(order: Order) -> &'static [&'static str] {
    match order {
        Order::Heap => &[
            "put out A; k ← 2",
            "while k ≤ n and c[k] = k − 1:\n    c[k] ← 0; k ← k + 1",
            "if k > n: stop",
            "j ← 1 if k is odd, else c[k] + 1",
            "swap A[j] and A[k]\nc[k] ← c[k] + 1, and repeat",
        ],
        Order::Sjt => &[
            "put out A",
            "find the largest item that faces\na smaller neighbour",
            "if there is none: stop",
            "swap it with that neighbour",
            "turn every larger item round,\nand repeat",
        ],
        _ => &[
            "put out A; k ← n",
            "rotate A[1 … k] left",
            "if A[k] ≠ k: repeat from the top",
            "k ← k − 1; if k > 1: go to line 2",
            "stop",
        ],
    }
}

/// The steps from `row`, a permutation of the items 1 to n, to the next one in one of [`ORDERS`].
pub fn trace(order: Order, items: &Items, row: &[u8]) -> Vec<Step> {
    let hint = match order {
        Order::Heap => "Each counter c says how many swaps its place has had.",
        Order::Sjt => "Each arrow shows which way its item faces.",
        _ => "An item is home when it stands in the place with its own number.",
    };
    let mut trace = Recorder::new(
        items,
        Numbering::FromOne,
        row,
        format!("The row is {}. {hint}", mention(items, row)),
    );
    match order {
        Order::Heap => heap(&mut trace),
        Order::Sjt => plain_changes(&mut trace),
        _ => langdon(&mut trace),
    }
    trace.finish()
}

fn heap(trace: &mut Recorder) {
    let n = trace.row().len();
    let mut counters = Heap.digits(&mut trace.row().to_vec());
    let notes = |counters: &[u8]| {
        [String::new()].into_iter().chain(counters.iter().map(|c| format!("c={c}"))).collect()
    };
    trace.last().notes = notes(&counters);
    for last in 1..n {
        let (k, swaps) = (last + 1, counters[last - 1]);
        if usize::from(swaps) == last {
            counters[last - 1] = 0;
            let says = format!(
                "c[{k}] was {last}: the first {k} items have been in every order. Reset it, and move right."
            );
            let step = trace.step(LineName("1"), Motion::Still, says).point("k", last as isize);
            step.span("all orders seen", 0..k, false).notes = notes(&counters);
            continue;
        }
        let j = partner(last, swaps);
        let why = match k % 2 {
            1 => format!("k = {k} is odd, so its partner is place 1."),
            _ => format!("k = {k} is even, so its partner is place c[{k}] + 1 = {}.", j + 1),
        };
        let step = trace.step(
            LineName("3"),
            Motion::Still,
            format!("Place {k} is due another item. {why}"),
        );
        step.point("k", last as isize).point("j", j as isize).span("kept", k..n, true);
        (step.focus, step.notes) = (vec![j, last], notes(&counters));

        counters[last - 1] += 1;
        let says = format!(
            "Swap {} and {}, and count it in c[{k}]. This is the next row.",
            trace.label(j),
            trace.label(last)
        );
        let step = trace.step(LineName("4"), Motion::Swap(j, last), says);
        step.point("k", last as isize).point("j", j as isize).span("kept", k..n, true);
        step.notes = notes(&counters);
        let why = format!("The first counter below its limit is c[{k}]. {why}");
        return trace.ask_for_row(1, "Build the next row.", why);
    }
    let says = "Every counter was at its limit, so k has passed n. This is the last permutation.";
    trace.step(LineName("2"), Motion::Still, says.into()).point("k", n as isize).notes =
        notes(&counters);
}

fn plain_changes(trace: &mut Recorder) {
    let row = trace.row().to_vec();
    let (n, digits) = (row.len(), Sjt.digits(&mut row.clone()));
    let mut left: Vec<bool> = (0..n).map(|s| s == 0 || sweeps_left(&digits, n - 1 - s)).collect();
    let arrows = |step: &mut Step, left: &[bool]| {
        let arrow = |&symbol: &u8| if left[usize::from(symbol)] { "←" } else { "→" }.into();
        step.notes = step.row.iter().map(arrow).collect();
    };
    // The smaller neighbour that the item at `at` faces, or what is in its way.
    let faced = |at: usize, left: &[bool]| {
        let to = if left[usize::from(row[at])] { at.wrapping_sub(1) } else { at + 1 };
        match row.get(to) {
            Some(&other) if other < row[at] => Ok(to),
            Some(other) => {
                Err(format!("{} faces the larger {}, so it cannot move.", row[at] + 1, other + 1))
            }
            None => Err(format!("{} faces the end of the row, so it cannot move.", row[at] + 1)),
        }
    };
    arrows(trace.last(), &left);
    let mover = (0..n).rev().map(|s| place_of(&row, s)).find(|&at| faced(at, &left).is_ok());
    let choice = |at: usize| {
        let right = mover == Some(at);
        let why = faced(at, &left).map_or_else(
            |why| why,
            |_| match right {
                true => format!("{} is the largest item that can move.", row[at] + 1),
                false => format!("{} could move, but so can a larger item.", row[at] + 1),
            },
        );
        Choice { label: (row[at] + 1).to_string(), right, why, index: Some(at) }
    };
    let question = Question::Pick {
        prompt: "Which item moves next?".into(),
        choices: (0..n).map(choice).collect(),
    };

    for symbol in (0..n).rev() {
        let (at, item) = (place_of(&row, symbol), symbol + 1);
        let target = faced(at, &left);
        let says = target.clone().map_or_else(
            |why| why,
            |to| format!("{item} faces the smaller {}, so it is the one to move.", row[to] + 1),
        );
        let step = trace.step(LineName("1"), Motion::Still, says);
        step.focus = vec![at];
        step.comparisons += usize::from(if left[symbol] { at > 0 } else { at + 1 < n });
        arrows(step, &left);
        let Ok(to) = target else { continue };
        trace.ask(1, question);
        let done = if item == n { " This is the next row." } else { "" };
        let says = format!("Swap {item} with its neighbour {}.{done}", row[to] + 1);
        arrows(trace.step(LineName("3"), Motion::Swap(at, to), says), &left);
        if item < n {
            left[item..].iter_mut().for_each(|left| *left = !*left);
            let step = trace.step(
                LineName("4"),
                Motion::Still,
                format!("Every item above {item} turns round. This is the next row."),
            );
            step.focus = (0..n).filter(|&at| usize::from(step.row[at]) > symbol).collect();
            arrows(step, &left);
        }
        return;
    }
    arrows(
        trace.step(
            LineName("2"),
            Motion::Still,
            "No item can move. This is the last permutation.".into(),
        ),
        &left,
    );
}

fn langdon(trace: &mut Recorder) {
    let n = trace.row().len();
    // On the last row every rotation brings its item home, and they lead back to the first row.
    if trace.row().iter().rev().copied().eq(0..n as u8) {
        let says = "Each rotation from here would bring its item home, and lead back to the first row. This is the last permutation.";
        trace.step(LineName("4"), Motion::Still, says.into());
        return;
    }
    for k in (2..=n).rev() {
        let mark = |step: &mut Step| {
            step.point("k", k as isize - 1)
                .span("rotated", 0..k, false)
                .span("home", k..n, true)
                .focus = vec![k - 1];
        };
        let says =
            format!("Rotate the first {k} items left: {} goes round to place {k}.", trace.label(0));
        mark(trace.step(LineName("1"), Motion::RotateLeft(0..k), says));
        let home = usize::from(trace.row()[k - 1]) == k - 1;
        let step = match home {
            true => trace.step(
                LineName("3"),
                Motion::Still,
                format!("{k} is home, so this row has been seen. Go on with k = {}.", k - 1),
            ),
            false => trace.step(
                LineName("2"),
                Motion::Still,
                format!("Place {k} holds {}, not {k}. This is the next row.", trace.label(k - 1)),
            ),
        };
        step.comparisons += 1;
        mark(step);
        if !home {
            let why = format!(
                "Rotate the first {n} left. Whenever that brings item k home to place k, rotate the first k − 1 too."
            );
            return trace.ask_for_row(1, "Build the next row.", why);
        }
    }
}
