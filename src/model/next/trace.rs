//! Algorithm 3.1, one comparison at a time.

use num_bigint::BigUint;

use crate::{
    Items,
    model::walkthrough::{Choice, Motion, Question, Recorder, Step, mention},
};

pub const CODE: &[&str] = &[
    "put out A",
    "p ← m − 1\nwhile p > 0 and A[p] ≥ A[p+1]: p ← p − 1",
    "if p = 0: stop",
    "i ← p + 1\nwhile i ≤ m and A[i] > A[p]: i ← i + 1",
    "swap A[p] and A[i − 1]",
    "reverse A[p+1 … m], and repeat",
];

/// The steps from `row` to the next one.
pub fn trace(items: &Items, row: &[u8]) -> Vec<Step> {
    let m = row.len();
    let says = match m {
        1 => format!("The row is {}. One item has only one arrangement.", items.label(row[0])),
        _ => format!(
            "The row is {}. To find the next, look for a rise from the right.",
            mention(items, row)
        ),
    };
    let mut trace = Recorder::new(items, row, says);
    let rise = scan_for_rise(&mut trace);
    let Some(p) = rise else {
        let says = "p = 0: no item has a larger one after it, so nothing can be raised. This is the last permutation.";
        trace.step(2, Motion::Still, says.into()).point("p", -1).span("never rises", 0..m, false);
        trace.ask(1, which_rise(items, row, rise));
        return trace.finish();
    };
    trace.ask(1, which_rise(items, row, rise));

    let scan = trace.len();
    let larger = scan_for_larger(&mut trace, p);
    trace.ask(scan, which_larger(items, row, p, larger));

    let (low, high) = (trace.label(p), trace.label(larger));
    let says = format!("Swap {low} and {high}: place {} goes up by as little as it can.", p + 1);
    let swap = trace.len();
    mark(trace.step(4, Motion::Swap(p, larger), says), p, "falling tail");

    let tail = mention(items, &trace.row()[p + 1..]);
    let says = match m - p - 1 {
        1 => format!(
            "The tail is just {tail}, so reversing it changes nothing. This is the next row."
        ),
        _ => format!(
            "Reverse the tail {tail}, from its largest order to its smallest. This is the next row."
        ),
    };
    mark(trace.step(5, Motion::Reverse(p + 1..m), says), p, "rising tail");
    let why = format!(
        "Keep what is left of p, swap {low} with {high}, then put the tail in rising order."
    );
    trace.ask_for_row(swap, "Build the next row.", why);
    trace.finish()
}

fn mark<'a>(step: &'a mut Step, p: usize, tail: &'static str) -> &'a mut Step {
    let m = step.row.len();
    step.point("p", p as isize).span("kept", 0..p, true).span(tail, p + 1..m, false)
}

fn scan_for_rise(trace: &mut Recorder) -> Option<usize> {
    let m = trace.row().len();
    (0..m - 1).rev().find(|&p| {
        let (left, right) = (trace.label(p), trace.label(p + 1));
        let rises = trace.row()[p] < trace.row()[p + 1];
        if rises {
            let says =
                format!("{left} < {right} is a rise, the last one in the row. So p = {}.", p + 1);
            mark(trace.step(1, Motion::Still, says), p, "falling tail").compare(p, p + 1);
        } else {
            let says = format!("{left} ≥ {right} is no rise, so p moves left.");
            let step = trace.step(1, Motion::Still, says).point("p", p as isize);
            step.span("falling tail", p + 1..m, false).compare(p, p + 1);
        }
        rises
    })
}

/// Gives the index of the last item of the tail that is above `row[p]`.
fn scan_for_larger(trace: &mut Recorder, p: usize) -> usize {
    let (m, low) = (trace.row().len(), trace.label(p));
    let mut i = p + 1;
    loop {
        let above = i < m && trace.row()[i] > trace.row()[p];
        let found = format!("{} is the smallest item in the tail above {low}.", trace.label(i - 1));
        let says = match (above, i < m) {
            (true, _) => format!(
                "{} is above {low}. A smaller one may do, so i moves right.",
                trace.label(i)
            ),
            (false, true) => format!("{} is not above {low}, so {found}", trace.label(i)),
            (false, false) => format!("i has passed the end, so {found}"),
        };
        let step =
            mark(trace.step(3, Motion::Still, says), p, "falling tail").point("i", i as isize);
        if i < m {
            step.compare(p, i);
        } else {
            step.focus = vec![p, i - 1];
        }
        if !above {
            return i - 1;
        }
        i += 1;
    }
}

pub(crate) fn which_rise(items: &Items, row: &[u8], rise: Option<usize>) -> Question {
    let place = |index: usize| {
        let here = items.label(row[index]);
        let why = match row.get(index + 1).map(|&next| (row[index] < next, items.label(next))) {
            None => format!("{here} is last, so nothing after it can make a rise."),
            Some((false, next)) => format!("{here} ≥ {next} is no rise."),
            Some((true, next)) if rise == Some(index) => {
                format!("{here} < {next} is the last rise.")
            }
            Some((true, next)) => {
                format!("{here} < {next} is a rise, but there is another further right.")
            }
        };
        Choice {
            label: format!("{here} in place {}", index + 1),
            right: rise == Some(index),
            why,
            index: Some(index),
        }
    };
    let why = match rise {
        Some(_) => "Some item is smaller than its right neighbour, so there is a rise.",
        None => "The row never rises.",
    };
    let none = Choice {
        label: "Nowhere: p = 0".into(),
        right: rise.is_none(),
        why: why.into(),
        index: None,
    };
    let choices = (0..row.len()).map(place).chain([none]).collect();
    Question::Pick { prompt: "Where will p stop?".into(), choices }
}

fn which_larger(items: &Items, row: &[u8], p: usize, larger: usize) -> Question {
    let low = items.label(row[p]);
    let place = |index: usize| {
        let here = items.label(row[index]);
        let why = match row[index] {
            _ if index == larger => format!("{here} is the smallest item in the tail above {low}."),
            s if s <= row[p] => format!("{here} is not above {low}, so the row would not go up."),
            s if s == row[larger] => {
                format!("Take the last {here}, or the tail would no longer fall.")
            }
            _ => format!("{here} is above {low}, but so is a smaller item: this would skip rows."),
        };
        Choice {
            label: format!("{here} in place {}", index + 1),
            right: index == larger,
            why,
            index: Some(index),
        }
    };
    let choices = (p + 1..row.len()).map(place).collect();
    Question::Pick { prompt: format!("Which item will be swapped with {low}?"), choices }
}

/// One line in the working of a lexicographic rank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The different symbols that are still free at this place, and smaller than the one in it.
    pub smaller: Vec<u8>,
    /// The rows that agree with this one up to here, and go on with one of those.
    pub rows: BigUint,
}

/// The working of the rank of `row`: one term for each place, and the rank is their sum.
pub fn working(row: &[u8]) -> Vec<Term> {
    let term = |(place, rows): (usize, BigUint)| {
        let mut smaller = crate::lex::sorted(&row[place..]);
        smaller.retain(|&symbol| symbol < row[place]);
        smaller.dedup();
        Term { smaller, rows }
    };
    crate::lex::rank_terms(row).enumerate().map(term).collect()
}
