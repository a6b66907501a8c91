//! How the cuts of a division come about, in words.

use std::ops::Range;

use super::{Division, ParallelParams, Split};
use crate::{
    model::{
        items::isolated,
        words::{compact_number, counted, fixed},
    },
    split,
};

/// The most digits of a number in these sentences.
const DIGITS: usize = 15;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub rule: String,
    /// The rule, worked through.
    pub steps: Vec<String>,
}

pub fn explain(division: &Division) -> Explanation {
    match division.params.split {
        Split::Paper => paper(&division.params),
        Split::Balanced => balanced(division),
        Split::Dynamic => dynamic(division),
    }
}

fn paper(params: &ParallelParams) -> Explanation {
    let (m, k) = (params.listing.multiset().size(), params.workers);
    let limit = if m % k == 0 { (m / k).to_string() } else { fixed(m as f64 / k as f64, 2) };
    let rule = format!(
        "With m items and k workers, the limit is m/k\u{a0}=\u{a0}{m}/{k}\u{a0}=\u{a0}{limit}. \
         Each worker takes first items, with all their copies, but stops before it would pass the \
         limit. It takes at least one, and the last worker takes the rest."
    );
    let cuts = split::cuts(params.listing.multiset(), k).into_iter().enumerate();
    let steps = cuts.map(|(worker, symbols)| paper_step(params, worker, symbols)).collect();
    Explanation { rule, steps }
}

/// Why `worker` gets the permutations that start with `symbols`.
fn paper_step(params: &ParallelParams, worker: usize, symbols: Range<usize>) -> String {
    let (multiset, number) = (params.listing.multiset(), worker + 1);
    let labels: Vec<_> =
        params.items.labels()[symbols.clone()].iter().map(|label| isolated(label)).collect();
    let names = match &labels[..] {
        [] => return format!("Nothing is left for worker {number}."),
        [first, _, _, .., last] => format!("{first} … {last}"),
        few => few.join(", "),
    };
    let covered: usize = multiset.multiplicities()[symbols.clone()].iter().sum();
    let taken = counted(&covered, "item", "items");
    match multiset.multiplicities().get(symbols.end) {
        None => format!("Worker {number} takes the rest: {names}."),
        Some(next) if covered * params.workers <= multiset.size() => format!(
            "Worker {number} takes every {names}: {taken}. Adding the next would make {}.",
            covered + next
        ),
        Some(_) => {
            format!(
                "Worker {number} must take every {names}, although {taken} would pass the limit."
            )
        }
    }
}

fn balanced(division: &Division) -> Explanation {
    let (total, workers) = (division.total(), division.params.workers);
    let (each, over) = (compact_number(&(total / workers), DIGITS), total % workers);
    let total = compact_number(total, DIGITS);
    let share = match usize::try_from(over).unwrap_or_default() {
        0 => format!("Each worker gets {total} ÷ {workers} = {each}."),
        1 => format!("{total} ÷ {workers} is {each}, with 1 over. Worker 1 gets one more."),
        over => format!(
            "{total} ÷ {workers} is {each}, with {over} over. The first {over} workers get one more."
        ),
    };
    let rule = "The ranges are as equal as they can be. Each pivot is found by unranking, so a cut \
                can fall anywhere.";
    Explanation { rule: rule.into(), steps: vec![share] }
}

fn dynamic(division: &Division) -> Explanation {
    let rule = "The listing is cut into pieces, and a free worker takes the next one. Long pieces \
                come first, so hand-overs are few. Short ones come last, so the workers finish \
                together.";
    let first = format!(
        "A piece is a third of an equal share of what is left, rounded up. The first has {}.",
        counted(&division.pieces[0].size, "permutation", "permutations")
    );
    let count = format!(
        "Near the end the pieces stop shrinking. The listing has {} in all.",
        counted(&division.pieces.len(), "piece", "pieces")
    );
    Explanation { rule: rule.into(), steps: vec![first, count] }
}
