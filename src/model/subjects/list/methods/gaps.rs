//! Methods that first decide where the named items stand, and then which stands where.

use super::{
    Piece, Problem, Step, Term,
    arrange::{binomial, in_a_row, orders, round_a_circle},
};
use crate::rules::{Rule, Shape};

/// The problem's only rule, if all its tiles are arranged in a row or a circle.
fn only_rule<'a>(problem: &'a Problem) -> Option<&'a Rule> {
    let [rule] = &problem.rules[..] else { return None };
    (problem.arranges_all() && problem.shape != Shape::Necklace).then_some(rule)
}

/// `steps`, as the start of `method`, and then their product.
fn multiplied(method: &'static str, mut steps: Vec<Step>) -> Vec<Step> {
    let product = Term::product(&steps.iter().map(|step| &step.value).collect::<Vec<_>>());
    steps[0].method = Some(method);
    steps.push(Step::new("Each choice goes with any of the others, so multiply.", product));
    steps
}

pub(super) fn place_into_the_gaps(problem: &Problem) -> Option<Vec<Step>> {
    let Rule::Apart(symbols) = only_rule(problem)? else { return None };
    let ((named, others), names) = (problem.split(symbols), problem.names(symbols));
    let is_row = problem.shape == Shape::Row;
    let mut first = if is_row { in_a_row(&others) } else { round_a_circle(&others)? };
    first.sentence = format!("Leave out {names} for now. {}", first.sentence);
    let (gaps, wanted) = (others.len() + usize::from(is_row), named.len());
    let sentence = match is_row {
        true => {
            format!("Choose {wanted} of the {gaps} gaps, counting both ends. A gap takes one item.")
        }
        false => {
            format!("Choose {wanted} of the {gaps} gaps round the circle. A gap takes one item.")
        }
    };
    let figure = others.into_iter().flat_map(|tile| [tile, Piece::Gap]);
    let figure = is_row.then_some(Piece::Gap).into_iter().chain(figure);
    let mut steps = vec![first, Step::new(sentence, binomial(gaps, wanted)).showing(figure)];
    if symbols.len() > 1 {
        steps.push(
            Step::new(format!("Put {names} into those gaps."), orders(&named)).showing(named),
        );
    }
    Some(multiplied("Place into the gaps", steps))
}

pub(super) fn take_turns(problem: &Problem) -> Option<Vec<Step>> {
    const METHOD: &str = "Choose the pattern first";
    let Rule::Alternate(symbols) = only_rule(problem)? else { return None };
    let ((named, others), n) = (problem.split(symbols), problem.tiles.len());
    let (is_row, difference) = (problem.shape == Shape::Row, named.len().abs_diff(others.len()));
    if n > 1 && difference > usize::from(is_row) {
        let (named, others) = (named.len(), others.len());
        let sentence = format!("A group of {named} cannot take turns with a group of {others}.");
        return Some(vec![Step::new(sentence, Term::of(0u32)).starting(METHOD)]);
    }
    let named_first = usize::from(named.len() < others.len());
    let place = |at| Piece::Place { text: String::new(), is_restricted: at % 2 == named_first };
    let mut steps = match (is_row, difference) {
        (true, 0) => {
            vec![Step::new("Either group may start.", Term::of(2u32)).showing((0..n).map(place))]
        }
        (true, _) => vec![
            Step::new("The larger group must start.", Term::of(1u32)).showing((0..n).map(place)),
        ],
        (false, _) => vec![round_a_circle(&named)?],
    };
    if is_row {
        let sentence = format!("Put {} into their places.", problem.names(symbols));
        steps.push(Step::new(sentence, orders(&named)).showing(named));
    }
    steps.push(Step::new("Put the others between them.", orders(&others)).showing(others));
    Some(multiplied(METHOD, steps))
}

/// A given gap between the only two tiles that it names.
pub(super) fn place_the_pair(problem: &Problem) -> Option<Vec<Step>> {
    let &Rule::Gap(between, x, y) = only_rule(problem)? else { return None };
    let ((pair, others), n) = (problem.split(&[x, y]), problem.tiles.len());
    if pair.len() != 2 || problem.shape != Shape::Row || between > others.len() {
        return None;
    }
    let mut figure = vec![Piece::empty(); n];
    (figure[0], figure[between + 1]) = (pair[0].clone(), pair[1].clone());
    let slides =
        Term { formula: format!("{n} − {}", between + 1), value: (n - between - 1).into() };
    let sentence = "Slide the pair along the row, and count the positions where it fits.";
    let mut steps = vec![Step::new(sentence, slides).showing(figure)];
    if x != y {
        steps.push(Step::new("Either of the two may come first.", Term::of(2u32)));
    }
    steps.push(Step::new("Put the others into the empty places.", orders(&others)).showing(others));
    Some(multiplied("Fill the restricted places first", steps))
}
