//! Rules about given places: those places are filled first.

use std::collections::BTreeMap;

use super::{
    Piece, Problem, Step, Term,
    arrange::{MAX_CASES, add_cases, all_differ, selections},
    number,
};
use crate::{model::rules::listed, rules::Rule, selection::Pick};

const METHOD: &str = "Fill the restricted places first";

/// A place, and the symbols that may stand there.
type Restriction = (usize, Vec<u8>);

/// Some restricted places filled, and what that leaves.
#[derive(Clone)]
struct Case<'a> {
    rest: Problem<'a>,
    /// Each filled place, and its number of choices.
    choices: Vec<(usize, usize)>,
    /// What sets this case apart from the others.
    conditions: Vec<String>,
}

pub(super) fn fill_restricted_places(problem: &Problem) -> Option<Vec<Step>> {
    if problem.rules.is_empty() {
        return None;
    }
    let mut allowed = BTreeMap::new();
    for rule in &problem.rules {
        let (Rule::Place(place, named), holds) = rule.plain() else { return None };
        let every_symbol = || Vec::from_iter(0..problem.items.labels().len() as u8);
        allowed.entry(*place).or_insert_with(every_symbol).retain(|s| named.contains(s) == holds);
    }
    let mut restrictions: Vec<Restriction> = Vec::new();
    for (place, symbols) in allowed {
        let index = restrictions.partition_point(|other| other.1.len() <= symbols.len());
        restrictions.insert(index, (place, symbols));
    }
    let mut cases =
        vec![Case { rest: problem.clone(), choices: Vec::new(), conditions: Vec::new() }];
    for index in 0..restrictions.len() {
        let filled = cases.iter().map(|case| case.fill(&restrictions[index..]));
        cases = filled.collect::<Option<Vec<_>>>()?.concat();
        if cases.len() > MAX_CASES {
            return None;
        }
    }
    let mut steps: Vec<_> = cases.iter().map(|case| case.step(problem)).collect();
    add_cases(&mut steps);
    steps[0].method = Some(METHOD);
    Some(steps)
}

impl Case<'_> {
    /// Fills the first of the `restrictions`. Items that leave different choices for the later
    /// places make different cases.
    fn fill(&self, restrictions: &[Restriction]) -> Option<Vec<Self>> {
        let ((place, allowed), later) = restrictions.split_first()?;
        let effect = |symbol: u8| {
            let is_allowed_later: Vec<_> = later.iter().map(|r| r.1.contains(&symbol)).collect();
            (self.rest.copies(symbol), is_allowed_later)
        };
        let mut groups: Vec<Vec<u8>> = Vec::new();
        for &symbol in allowed.iter().filter(|&&symbol| self.rest.copies(symbol) > 0) {
            match groups.iter_mut().find(|group| effect(group[0]) == effect(symbol)) {
                Some(group) => group.push(symbol),
                None => groups.push(vec![symbol]),
            }
        }
        // After a choice among several items, the cases could not be named by their items.
        if groups.len() > 1 && self.choices.iter().any(|&(_, choices)| choices > 1) {
            return None;
        }
        let case = |group: &Vec<u8>| {
            let mut case = self.clone();
            let tile = case.rest.tiles.iter().position(|tile| *tile == Piece::Item(group[0]))?;
            case.rest.tiles.remove(tile);
            case.choices.push((*place, group.len()));
            if groups.len() > 1 {
                let any = listed(self.rest.items, group, "or");
                case.conditions.push(format!("Suppose that place {} holds {any}.", place + 1));
            }
            Some(case)
        };
        groups.iter().map(case).collect()
    }

    fn step(&self, problem: &Problem) -> Step {
        let (tiles, free) = (&self.rest.tiles, self.rest.places());
        let mut left = (1..=tiles.len()).rev().filter(|_| all_differ(&problem.tiles));
        let place = |place: usize| {
            let restricted = self.choices.iter().find(|choice| choice.0 == place);
            let choices = restricted.map(|choice| choice.1).or_else(|| left.next());
            let text = choices.map(|choices| choices.to_string()).unwrap_or_default();
            Piece::Place { text, is_restricted: restricted.is_some() }
        };
        let rest = selections(tiles, Pick::Arrangements, free);
        let mut factors: Vec<_> = self.choices.iter().map(|choice| choice.1.to_string()).collect();
        if free > 0 {
            factors.push(if rest.formula.is_empty() { number(&rest.value) } else { rest.formula });
        }
        let value = self.choices.iter().fold(rest.value, |value, choice| value * choice.1);
        let order: Vec<_> = self.choices.iter().map(|choice| (choice.0 + 1).to_string()).collect();
        let filling = match free {
            0 => format!("Count the choices for place {}.", order.join(", then ")),
            _ => format!(
                "Count the choices for place {}, and then fill the rest.",
                order.join(", then ")
            ),
        };
        let sentence = [&self.conditions[..], &[filling]].concat().join(" ");
        Step::new(sentence, Term { formula: factors.join(" × "), value })
            .showing((0..problem.places()).map(place))
    }
}

/// Given items at the ends leave a shorter row, if the other rules do not care for them.
pub(super) fn fix_the_ends(problem: &Problem) -> Option<Vec<Step>> {
    use Rule::{Apart, Before, Block, Gap, Place, Together};
    let (ends, others): (Vec<_>, Vec<_>) =
        problem.rules.iter().cloned().partition(|rule| matches!(rule, Place(..)));
    let can_slide = |rule: &Rule| {
        matches!(rule.plain().0, Together(_) | Apart(_) | Block(_) | Before(_) | Gap(..))
    };
    if ends.is_empty() || !problem.arranges_all() || !others.iter().all(can_slide) {
        return None;
    }
    let named: Vec<_> = others.iter().flat_map(Rule::symbols).collect();
    let mut rest = Problem { rules: others, ..problem.clone() };
    let mut figure = vec![Piece::empty(); problem.places()];
    for end in ends {
        let Place(place, symbols) = end else { return None };
        let &[symbol] = &symbols[..] else { return None };
        let is_free_end = [0, figure.len() - 1].contains(&place) && figure[place] == Piece::empty();
        if !is_free_end || named.contains(&symbol) {
            return None;
        }
        let tile = rest.tiles.iter().position(|tile| *tile == Piece::Item(symbol))?;
        figure[place] = rest.tiles.remove(tile);
    }
    let sentence = "Put down what is given. The other rules are about the places that are left.";
    let mut steps = vec![Step::new(sentence, Term::of(1u32)).showing(figure).starting(METHOD)];
    steps.extend(rest.solve()?);
    Some(steps)
}
