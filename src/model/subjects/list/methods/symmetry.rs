//! Counting each thing several times over, and dividing.

use num_bigint::BigUint;

use super::{
    Piece, Problem, Step, Term, answer,
    arrange::{all_differ, orders},
    number,
};
use crate::{
    engine::rules::symmetry::{Kind, Symmetry},
    rules::{Rule, RuledListing, Shape},
};

const METHOD: &str = "Divide by the symmetry";

/// Of all the orders of the named items, one is allowed.
pub(super) fn divide_by_the_orders(problem: &Problem) -> Option<Vec<Step>> {
    let (rule, rest) = problem.take_rule(|rule| matches!(rule, Rule::Before(_)))?;
    let named = problem.split(&rule.symbols()).0;
    let mut steps = rest.solve()?;
    steps[0].sentence = format!("First ignore the rule about order. {}", steps[0].sentence);
    let (all, orders) = (answer(&steps), orders(&named));
    let quotient = Term::quotient(&all, &orders.value);
    let sentence = "Among themselves, these come in each of their orders equally often.";
    steps.push(Step::new(sentence, orders).showing(named).starting(METHOD));
    steps.push(Step::new("Only one of those orders is allowed, so divide.", quotient));
    Some(steps)
}

/// A necklace of three or more different items is two circles. A block tells those two apart.
pub(super) fn halve_circles(problem: &Problem) -> Option<Vec<Step>> {
    let has_block = problem.rules.iter().any(|rule| matches!(rule.plain().0, Rule::Block(_)));
    if problem.shape != Shape::Necklace
        || has_block
        || problem.places() < 3
        || !all_differ(&problem.tiles)
    {
        return None;
    }
    let mut steps = Problem { shape: Shape::Circle, ..problem.clone() }.solve()?;
    let sentence = "A circle and its mirror image are one necklace, so halve the number.";
    steps.push(Step::new(sentence, Term::quotient(&answer(&steps), &2u32.into())));
    Some(steps)
}

/// Burnside's lemma, with the numbers that the count itself has used.
pub(super) fn burnside(listing: &RuledListing) -> Vec<Step> {
    let rules = listing.rules();
    let symmetries = rules.shape().symmetries(rules.selections().k());
    let moves: usize = symmetries.iter().map(|symmetry| symmetry.times).sum();
    let step = |(symmetry, unchanged): (&Symmetry, &BigUint)| {
        let sentence = match (symmetry.kind, symmetry.times) {
            (Kind::Identity, _) => {
                "For each way to move the ring, count the rows that pass and that the move leaves \
                 unchanged. Doing nothing leaves them all unchanged."
                    .into()
            }
            (Kind::Turn, 1) => "One turn leaves only rows like this unchanged.".into(),
            (Kind::Turn, n) => format!("Each of {n} turns leaves only rows like this unchanged."),
            (Kind::Flip, 1) => "One flip leaves only rows like this unchanged.".into(),
            (Kind::Flip, n) => format!("Each of {n} flips leaves only rows like this unchanged."),
        };
        let term = match symmetry.times {
            1 => Term::of(unchanged.clone()),
            times => Term::product(&[&times.into(), unchanged]),
        };
        // Places with the same number hold the same item.
        let place = |slot: &usize| Piece::Place {
            text: format!("#{}", slot + 1),
            is_restricted: symmetry.slots.iter().filter(|&other| other == slot).count() > 1,
        };
        let is_drawn = symmetry.kind != Kind::Identity;
        Step::new(sentence, term).showing(symmetry.slots.iter().map(place).filter(|_| is_drawn))
    };
    let counts = symmetries.iter().zip(listing.unchanged());
    let mut steps: Vec<_> = counts
        .filter(|(symmetry, rows)| symmetry.kind == Kind::Identity || rows.bits() > 0)
        .map(step)
        .collect();
    let sum = Term::sum(&steps.iter().map(|step| (true, step.value.clone())).collect::<Vec<_>>());
    let formula = match steps.len() {
        1 => format!("{} / {moves}", number(&sum.value)),
        _ => format!("({}) / {moves}", sum.formula),
    };
    let sentence =
        format!("No other move leaves any unchanged. Take the mean over all {moves} moves.");
    steps[0].method = Some("Burnside’s lemma");
    steps.push(Step::new(sentence, Term { formula, value: sum.value / moves }));
    steps
}
