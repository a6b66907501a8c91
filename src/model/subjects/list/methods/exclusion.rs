//! Counting too many, and taking away what should not be there.

use num_bigint::BigUint;

use super::{
    Piece, Problem, Step, Term, answer,
    arrange::{all_differ, binomial, factorial, orders},
    number,
};
use crate::rules::Rule;

const INCLUSION: &str = "Include and exclude";

/// One or two rules with “not”.
pub(super) fn take_the_complement(problem: &Problem) -> Option<Vec<Step>> {
    let (forbidden, kept): (Vec<_>, Vec<_>) =
        problem.rules.iter().cloned().partition(|rule| !rule.plain().1);
    // The rules that are made to fail in each part, and what is said first.
    let (method, parts, last): (_, &[(&[usize], &str)], _) = match forbidden.len() {
        1 => (
            "Take the complement",
            &[(&[], "First ignore the rule with “not”."), (&[0], "Now count those that break it.")],
            "Take those that break the rule away from the first count.",
        ),
        2 => (
            INCLUSION,
            &[
                (&[], "First ignore both rules with “not”."),
                (&[0], "Count those that break the first of them."),
                (&[1], "Count those that break the second."),
                (&[0, 1], "Count those that break both."),
            ],
            "Take away those that break each rule. Those that break both are now taken away \
             twice, so add them back once.",
        ),
        _ => return None,
    };
    let (mut steps, mut terms) = (Vec::new(), Vec::new());
    for (broken, opening) in parts {
        let broken_rules = broken.iter().map(|&index| !forbidden[index].clone());
        let rules = kept.iter().cloned().chain(broken_rules).collect();
        let mut part = Problem { rules, ..problem.clone() }.solve()?;
        part[0].sentence = format!("{opening} {}", part[0].sentence);
        part.iter_mut().for_each(|step| step.method = None);
        terms.push((broken.len() != 1, answer(&part)));
        steps.extend(part);
    }
    steps[0].method = Some(method);
    steps.push(Step::new(last, Term::sum(&terms)));
    Some(steps)
}

pub(super) fn derange(problem: &Problem) -> Option<Vec<Step>> {
    const EXPLAINED_TERMS: usize = 4;
    let [Rule::Deranged(homes)] = &problem.rules[..] else { return None };
    let (n, k, is_set) = (problem.tiles.len(), problem.places(), all_differ(&problem.tiles));
    if !is_set && k < n {
        return None;
    }
    let at_home = ways_to_put_at_home(problem, &homes[..k]);
    let term = |(j, ways): (usize, &BigUint)| {
        let ways_written = if is_set { binomial(k, j).formula } else { number(ways) };
        let formula = match k == n {
            true => format!("{ways_written} × {}!", n - j),
            false => format!("{ways_written} × {}! / {}!", n - j, n - k),
        };
        let sentence = match j {
            0 if is_set => "Start with every row.".into(),
            0 => "Number the copies, so that all items differ, and start with every row.".into(),
            1 => "An item is at home where it was typed. Take away the ways to put 1 item at \
                  home and the rest anywhere."
                .into(),
            2 => "A row with 2 items at home was taken away twice. Add back the ways to put 2 \
                  at home."
                .into(),
            _ => format!("Take away the ways to put {j} at home."),
        };
        let place = |at: usize| if at < j { Piece::Item(homes[at]) } else { Piece::empty() };
        Step::new(sentence, Term { formula, value: ways * factorial(n - j) / factorial(n - k) })
            .showing((0..k).map(place))
    };
    let mut steps: Vec<_> = at_home.iter().enumerate().map(term).collect();
    let terms: Vec<_> =
        steps.iter().zip(0..).map(|(step, j)| (j % 2 == 0, step.value.clone())).collect();
    steps.truncate(EXPLAINED_TERMS);
    steps[0].method = Some(INCLUSION);
    let sentence = "Add and take away in turn, up to the case where every place has its own item.";
    steps.push(Step::new(sentence, Term::sum(&terms)));
    if !is_set {
        let numberings = factorial(n) / orders(&problem.tiles).value;
        let sentence = "Divide by the ways to number the copies.";
        steps.push(Step::new(sentence, Term::quotient(&answer(&steps), &numberings)));
    }
    Some(steps)
}

/// For each j, the ways to choose j places and give each a numbered copy of the item in `homes`.
fn ways_to_put_at_home(problem: &Problem, homes: &[u8]) -> Vec<BigUint> {
    let mut ways = vec![BigUint::from(1u32)];
    for symbol in 0..problem.items.labels().len() as u8 {
        let (copies, places) =
            (problem.copies(symbol), homes.iter().filter(|&&s| s == symbol).count());
        let mut with_symbol = vec![BigUint::ZERO; ways.len() + places];
        for used in 0..=places {
            let ways_for_item =
                binomial(places, used).value * factorial(copies) / factorial(copies - used);
            for (sum, before) in with_symbol[used..].iter_mut().zip(&ways) {
                *sum += before * &ways_for_item;
            }
        }
        ways = with_symbol;
    }
    ways
}
