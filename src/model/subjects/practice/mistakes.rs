//! The likely cause of a wrong answer: each known mistake is made, to see if it gives that answer.

use super::{
    Exercise, Response,
    exercise::{count_selections, machine_at, rank_of, row_at, small, swaps},
};
use crate::{Items, Order, selection::Pick, split};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    TailNotReversed,
    WrongItemSwapped,
    LastTwoSwapped,
    WentBackwards,
    Unchanged,
    DictionaryOrder,
    RanksFromOne,
    RankFromTheEnd,
    RepeatsNotDividedOut,
    DividedByCopies,
    RepeatsLeftOut,
    OrderIgnored,
    OrderCounted,
    ItemsReused,
    WrongColumn,
    WrongRow,
    OldValue,
    EqualShare,
    CountedItems,
    UndidEverything,
    CountedOutputs,
    FirstCallLeftOut,
    LastSwapLeftOut,
    CountedResults,
    InsideNotOrdered,
    InsideOrdered,
    NotAllTogether,
    GapsNotAllowed,
    WrongPatterns,
    LeadingZero,
    TurnsCounted,
    FlipsCounted,
    FlipsIgnored,
    OverlapNotAddedBack,
    OnlyOneExcluded,
    ChoicesDepend,
    CountedTwice,
    OnlyExactly,
    RuleIgnored,
    ComplementGiven,
    /// None of the known mistakes gives this answer.
    Unknown,
}

impl Mistake {
    pub fn explanation(self) -> &'static str {
        match self {
            Self::TailNotReversed => {
                "Your swap is right, but the tail was not reversed afterwards."
            }
            Self::WrongItemSwapped => {
                "You found the last rise, but swapped in the wrong item. Take the smallest item of the tail that is greater."
            }
            Self::LastTwoSwapped => {
                "Swapping the last two items works only when they rise. Look for the last rise first."
            }
            Self::WentBackwards => "That is the permutation before this one, not the one after it.",
            Self::Unchanged => "That is the permutation that you were given.",
            Self::DictionaryOrder => {
                "That comes next in dictionary order, but this question is about another order."
            }
            Self::RanksFromOne => {
                "You seem to have counted ranks from 1. They count from 0: the first permutation has rank 0."
            }
            Self::RankFromTheEnd => {
                "You seem to have counted the permutations after it. A rank counts those before it."
            }
            Self::RepeatsNotDividedOut => {
                "The repeats were not divided out. Swapping two equal items gives nothing new, so it must not be counted."
            }
            Self::DividedByCopies => {
                "You divided by the number of copies. Divide by its factorial: 3 copies have 3! = 6 orders."
            }
            Self::RepeatsLeftOut => {
                "You seem to have used each repeated item only once. Every copy takes a place."
            }
            Self::OrderIgnored => {
                "That counts combinations. In an arrangement the order matters, so ab and ba differ."
            }
            Self::OrderCounted => {
                "That counts arrangements. In a combination the order does not matter, so ab and ba are one."
            }
            Self::ItemsReused => {
                "That lets an item be used again. Once an item is chosen, there is one fewer to choose from."
            }
            Self::WrongColumn => {
                "That row stands in the other column. Column B is column A read backwards."
            }
            Self::WrongRow => "That is a neighbouring row. The starter itself is row 1.",
            Self::OldValue => {
                "That is the value before the tick. Run the processor’s program once."
            }
            Self::EqualShare => {
                "That would be an equal share. A split at pivots keeps together all permutations with the same first item."
            }
            Self::CountedItems => {
                "That is how many of the items this worker takes. Count the permutations that start with them."
            }
            Self::UndidEverything => {
                "That goes back to the start. Go back only to the nearest place that can take a greater item."
            }
            Self::CountedOutputs => {
                "That counts only the calls that output. Count every node of the tree, level by level."
            }
            Self::FirstCallLeftOut => {
                "You seem to have left out the first call, at the top of the tree."
            }
            Self::LastSwapLeftOut => "That is the row before the last swap.",
            Self::CountedResults => {
                "That is the number of permutations. Multiply the numbers of places that each draw can pick."
            }
            Self::InsideNotOrdered => {
                "You glued the block, but its items can also change places inside it. Multiply by their orders."
            }
            Self::InsideOrdered => {
                "The order inside this block is fixed, so do not multiply by its orders."
            }
            Self::NotAllTogether => {
                "That only keeps them from being all together, so two may still be neighbours. Arrange the others, and use the gaps."
            }
            Self::GapsNotAllowed => {
                "That keeps them next to each other. They need only come in this order, and others may come between."
            }
            Self::WrongPatterns => {
                "Check which group can start. In a row, equal groups give two patterns. Unequal groups, or a circle, give one."
            }
            Self::LeadingZero => {
                "That lets the number start with 0. The first digit has a rule too."
            }
            Self::TurnsCounted => {
                "That counts a row, or counts each circle once for every turn. Turning gives nothing new, so divide."
            }
            Self::FlipsCounted => {
                "That counts a bracelet and its mirror image as two. It can be flipped over, so they are one."
            }
            Self::FlipsIgnored => {
                "That counts a seating and its mirror image as one. A table cannot be flipped over, so they differ."
            }
            Self::OverlapNotAddedBack => {
                "Some cases break more than one rule, and you took them away more than once. Add the overlap back."
            }
            Self::OnlyOneExcluded => {
                "That leaves out only the case where everyone gets their own. Here not even one may."
            }
            Self::ChoicesDepend => {
                "The product rule does not work here: the number of choices depends on what was taken before. Include and exclude."
            }
            Self::CountedTwice => {
                "Choosing the required ones first and the rest freely counts some cases more than once. Split into cases, or take the complement."
            }
            Self::OnlyExactly => {
                "That counts exactly so many. “At least” allows more, so add those cases too."
            }
            Self::RuleIgnored => {
                "That leaves out one of the conditions. Read the question again, and check each of them."
            }
            Self::ComplementGiven => {
                "That is the number that break the rules. Take it away from the total."
            }
            Self::Unknown => {
                "This is none of the usual mistakes. Follow the worked example, and find where your working differs."
            }
        }
    }
}

fn factorial(n: usize) -> u64 {
    (1..=n as u64).product()
}

fn reversed(row: &[u8]) -> Vec<u8> {
    row.iter().rev().copied().collect()
}

impl Exercise {
    /// The likely mistake behind `response`, or `None` if it is right.
    pub fn diagnose(&self, response: &Response) -> Option<Mistake> {
        let solution = self.solution();
        let known =
            || self.known_mistakes(&solution).into_iter().find(|known| known.1 == *response);
        (*response != solution).then(|| known().map_or(Mistake::Unknown, |known| known.0))
    }

    /// The answers that the known mistakes give, with the likeliest first.
    fn known_mistakes(&self, solution: &Response) -> Vec<(Mistake, Response)> {
        let (rows, numbers) = match solution {
            Response::Row(right) => (self.wrong_rows(right), vec![]),
            Response::Number(right) => (vec![], self.wrong_numbers(*right)),
        };
        let rows =
            rows.into_iter().filter_map(|(mistake, row)| Some((mistake, Response::Row(row?))));
        rows.chain(numbers.into_iter().map(|(mistake, number)| (mistake, Response::Number(number))))
            .collect()
    }

    fn wrong_rows(&self, right: &[u8]) -> Vec<(Mistake, Option<Vec<u8>>)> {
        let moved = |order, items, by: i64| {
            row_at(order, items, rank_of(order, items).checked_add_signed(by)?)
        };
        match self {
            Self::Next { items, order } => {
                let mut wrong = match order {
                    Order::Lex => wrong_successors(items.typed(), right),
                    _ => vec![(Mistake::DictionaryOrder, moved(Order::Lex, items, 1))],
                };
                wrong.push((Mistake::WentBackwards, moved(*order, items, -1)));
                wrong.push((Mistake::Unchanged, Some(items.typed().to_vec())));
                wrong
            }
            Self::Unrank { items, rank } => {
                vec![(Mistake::RanksFromOne, row_at(Order::Lex, items, rank - 1))]
            }
            Self::Starter { items, order, offset } => vec![
                (Mistake::WrongColumn, Some(reversed(right))),
                (Mistake::WrongRow, moved(*order, items, *offset as i64 + 2)),
                (Mistake::WrongRow, moved(*order, items, *offset as i64 - 2)),
            ],
            Self::Shuffled { items, method, seed } => {
                let mut before = right.to_vec();
                swaps(*method, right.len(), *seed)
                    .pop()
                    .into_iter()
                    .for_each(|(i, j)| before.swap(i, j));
                vec![
                    (Mistake::Unchanged, Some(items.typed().to_vec())),
                    (Mistake::LastSwapLeftOut, Some(before)),
                ]
            }
            _ => vec![],
        }
    }

    fn wrong_numbers(&self, right: u64) -> Vec<(Mistake, u64)> {
        match self {
            Self::Rank { items } => vec![
                (Mistake::RanksFromOne, right + 1),
                (Mistake::RepeatsNotDividedOut, rank_as_if_different(items.typed())),
                (Mistake::RankFromTheEnd, small(&items.multiset().count()) - 1 - right),
            ],
            Self::Count { items } => {
                let (all, copies) =
                    (factorial(items.typed().len()), items.multiset().multiplicities());
                let mut wrong = vec![
                    (Mistake::RepeatsNotDividedOut, all),
                    (Mistake::DividedByCopies, all / copies.iter().product::<usize>() as u64),
                    (Mistake::RepeatsLeftOut, factorial(copies.len())),
                ];
                // The repeats of one item only.
                wrong.extend(
                    copies
                        .iter()
                        .map(|&count| (Mistake::RepeatsNotDividedOut, all / factorial(count))),
                );
                wrong
            }
            Self::Selections { items, pick, k } => {
                let n = items.typed().len();
                let different = Items::counting(n).expect("a question has few items");
                let confusion = match pick {
                    Pick::Arrangements => {
                        (Mistake::OrderIgnored, count_selections(items, Pick::Combinations, *k))
                    }
                    Pick::Combinations => {
                        (Mistake::OrderCounted, count_selections(items, Pick::Arrangements, *k))
                    }
                };
                let no_repeats =
                    (Mistake::RepeatsNotDividedOut, count_selections(&different, *pick, *k));
                vec![confusion, no_repeats, (Mistake::ItemsReused, (n as u64).pow(*k as u32))]
            }
            Self::Register { n, tick, pe, register } => {
                vec![(Mistake::OldValue, machine_at(*n, *tick).pe(*pe)[*register].into())]
            }
            Self::Split { items, workers, worker } => {
                let (multiset, n) = (items.multiset(), items.typed().len());
                let symbols = split::cuts(multiset, *workers).swap_remove(*worker);
                let taken = multiset.multiplicities()[symbols].iter().sum::<usize>() as u64;
                vec![
                    (Mistake::EqualShare, small(&multiset.count()) / *workers as u64),
                    (Mistake::RepeatsNotDividedOut, taken * factorial(n - 1)),
                    (Mistake::CountedItems, taken),
                ]
            }
            Self::Undone { items } => vec![(Mistake::UndidEverything, items.typed().len() as u64)],
            Self::Calls { items } => vec![
                (Mistake::CountedOutputs, small(&items.multiset().count())),
                (Mistake::FirstCallLeftOut, right - 1),
            ],
            Self::Story(story) => story.wrong_answers(right),
            Self::Draws { items, .. } => {
                vec![(Mistake::CountedResults, factorial(items.typed().len()))]
            }
            _ => vec![],
        }
    }
}

/// What goes wrong on the way from `row` to its lexicographic successor `right`.
fn wrong_successors(row: &[u8], right: &[u8]) -> Vec<(Mistake, Option<Vec<u8>>)> {
    let rise = row.iter().zip(right).position(|(old, new)| old != new).unwrap_or(0);
    let tail_reversed = |row: &[u8]| [&row[..=rise], &reversed(&row[rise + 1..])].concat();
    let swapped = |a, b| {
        let mut row = row.to_vec();
        row.swap(a, b);
        row
    };
    let mut wrong = vec![(Mistake::TailNotReversed, Some(tail_reversed(right)))];
    for other in
        (rise + 1..row.len()).filter(|&other| ![row[rise], right[rise]].contains(&row[other]))
    {
        let plain = swapped(rise, other);
        let mut sorted = plain.clone();
        sorted[rise + 1..].sort_unstable();
        wrong.extend(
            [tail_reversed(&plain), sorted, plain]
                .map(|row| (Mistake::WrongItemSwapped, Some(row))),
        );
    }
    wrong.push((Mistake::LastTwoSwapped, Some(swapped(row.len() - 2, row.len() - 1))));
    wrong
}

/// The rank that the rule for different items gives, whether or not they are.
fn rank_as_if_different(row: &[u8]) -> u64 {
    let smaller_later =
        |at: usize| row[at..].iter().filter(|&&later| later < row[at]).count() as u64;
    (0..row.len()).map(|at| smaller_later(at) * factorial(row.len() - 1 - at)).sum()
}
