//! One shuffle, a draw and a swap at a time.

use num_bigint::BigUint;

use super::{Method, method::Round};
use crate::{
    Items,
    model::{
        code::{LineName, Numbering},
        random::Random,
        walkthrough::{
            Choice, Motion, Position, Question, Recorder, Step, Unit, Walkthrough, mention,
        },
    },
};

const START: LineName = LineName("start");
const DRAW: LineName = LineName("draw");
const SWAP: LineName = LineName("swap");

pub struct Shuffle {
    pub items: Items,
    pub numbering: Numbering,
    pub steps: Vec<Step>,
}

impl Shuffle {
    /// Shuffles `items` from their arrangement as typed.
    pub fn new(items: &Items, method: Method, seed: u64, numbering: Numbering) -> Self {
        let introduction = match method {
            Method::FisherYates => {
                "Fisher–Yates fills the places from the right, each with a random item that is not yet placed."
            }
            Method::Naive => {
                "This shuffle takes each place in turn, and swaps it with any place at all."
            }
            Method::Sattolo => {
                "This mistake is Fisher–Yates with one change: a place may never keep its own item."
            }
            Method::RandomSort => {
                "This mistake sorts the items by insertion sort, with a comparator that tosses a coin."
            }
        };
        let mut trace = Recorder::new(items, numbering, items.typed(), introduction.into());
        trace.last().line = START;
        let (n, mut random) = (items.typed().len(), Random::new(seed, 0));
        for round in method.rounds(n) {
            match round.tosses_coins {
                true => record_insertion(&mut trace, round.place, round.draw(&mut random)),
                false => record_round(&mut trace, method, round, round.draw(&mut random)),
            }
        }
        let sentence = format!(
            "The result is {}. Another seed gives other draws.",
            mention(items, trace.row())
        );
        trace.step(Step::OUTPUT, Motion::Still, sentence);
        Self { items: items.clone(), numbering, steps: trace.finish() }
    }
}

fn record_round(trace: &mut Recorder, method: Method, round: Round, drawn: usize) {
    let (n, Round { place, choices, .. }) = (trace.row().len(), round);
    let (i, j, first, last) =
        (trace.place(place), trace.place(drawn), trace.place(0), trace.place(choices - 1));
    // The naive method may come back to any place, so it never finishes with one.
    let finished = |from: usize| if method == Method::Naive { n..n } else { from..n };

    let sentence = match choices {
        1 => format!("For place {i}, the only place to draw is {j}."),
        _ => {
            format!("For place {i}, draw one of the places {first} to {last}. The draw is j = {j}.")
        }
    };
    let question = how_many_choices(method, round, i);
    let step = trace.step(DRAW, Motion::Still, sentence);
    point_at(step, place, drawn).span("may be drawn", 0..choices, false);
    step.span("placed", finished(place + 1), true).question = Some(question);

    let (here, other) = (trace.label(place), trace.label(drawn));
    let (motion, sentence) = match method {
        _ if drawn == place => {
            (Motion::Still, format!("j is place {i} itself, so {here} stays where it is."))
        }
        Method::Naive => (
            Motion::Swap(drawn, place),
            format!("Swap {here} and {other}. Both may move again later."),
        ),
        _ => (
            Motion::Swap(drawn, place),
            format!("Swap {here} and {other}. Now {other} keeps place {i} for good."),
        ),
    };
    let question = which_item(trace, place, drawn);
    let step = trace.step(SWAP, motion, sentence);
    point_at(step, place, drawn).span("placed", finished(place), true).question = Some(question);
}

/// Moves the item at `place` left to `drawn`, with one toss of the coin for each comparison.
fn record_insertion(trace: &mut Recorder, place: usize, drawn: usize) {
    const WAITING: &str = "waiting";
    let (item, waiting) = (trace.label(place), place + 1..trace.row().len());
    let mut question = Some(Question::Number {
        prompt: format!("{item} is inserted next. In how many places can it stop?"),
        answer: (place + 1).into(),
        hint: "It moves only to the left, and it may stay where it is.".into(),
        why: "But those places are not equally likely: each move needs one more head.".into(),
    });
    for at in (drawn.max(1)..=place).rev() {
        let (left, is_heads) = (trace.label(at - 1), at > drawn);
        let sentence = match is_heads {
            true => format!("Compare {left} and {item}. The coin shows heads: out of order."),
            false => format!(
                "Compare {left} and {item}. The coin shows tails: in order, so {item} stops."
            ),
        };
        let step = trace.step(DRAW, Motion::Still, sentence).point("j", at as isize);
        (step.focus, step.question) = (vec![at - 1, at], question.take());
        step.span(WAITING, waiting.clone(), false);
        if is_heads {
            let sentence = match at {
                1 => format!("Swap {left} and {item}. Now {item} is at the front, so it stops."),
                _ => format!("Swap {left} and {item}, so that {item} moves one place to the left."),
            };
            let step = trace.step(SWAP, Motion::Swap(at - 1, at), sentence);
            step.point("j", at as isize - 1).span(WAITING, waiting.clone(), false);
        }
    }
}

fn point_at(step: &mut Step, place: usize, drawn: usize) -> &mut Step {
    step.point("i", place as isize);
    if drawn != place {
        step.point("j", drawn as isize);
    }
    step
}

fn how_many_choices(method: Method, round: Round, i: usize) -> Question {
    let (hint, why) = match method {
        Method::FisherYates | Method::RandomSort => (
            "Count the places whose items are not yet placed. An item may stay where it is.",
            "It may draw this place, or any place to its left.",
        ),
        Method::Naive => (
            "This method does not care which places it has already visited.",
            "It may draw any place.",
        ),
        Method::Sattolo => (
            "Count the places whose items are not yet placed, but no item may stay where it is.",
            "It may draw only the places to the left of this one.",
        ),
    };
    let prompt = format!("Place {i} is next. From how many places is j drawn?");
    Question::Number { prompt, answer: round.choices.into(), hint: hint.into(), why: why.into() }
}

fn which_item(trace: &Recorder, place: usize, drawn: usize) -> Question {
    let (row, i) = (trace.row(), trace.place(place));
    let choice = |index: usize| {
        let (label, right) = (trace.label(index).into_owned(), row[index] == row[drawn]);
        let why = match right {
            true => format!("{label} stood in the place that was drawn."),
            false => "Look for the place that was drawn.".into(),
        };
        Choice { label, right, why, index: Some(index) }
    };
    // Equal items are one choice.
    let is_offered = |&index: &usize| match row[index] == row[drawn] {
        true => index == drawn,
        false => !row[..index].contains(&row[index]),
    };
    let choices = (0..row.len()).filter(is_offered).map(choice).collect();
    Question::Pick { prompt: format!("Which item will be in place {i} after the swap?"), choices }
}

impl Walkthrough for Shuffle {
    fn unit(&self) -> Unit {
        Unit::Step
    }

    fn count(&self) -> BigUint {
        1u32.into()
    }

    fn steps(&self, _: &BigUint) -> usize {
        self.steps.len()
    }

    fn duration(&self, _: &Position) -> f64 {
        1.2
    }

    fn question(&self, position: &Position) -> Option<Question> {
        self.steps[position.step].question.clone()
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
