//! Items that must stay together are glued into one tile.

use super::{Piece, Problem, Step, Term, answer, arrange::orders};
use crate::{
    model::walkthrough::mention,
    rules::{Rule, Shape},
};

pub(super) fn glue_a_block(problem: &Problem) -> Option<Vec<Step>> {
    let (rule, mut rest) = problem.take_rule(|rule| match rule {
        Rule::Together(_) => true,
        Rule::Block(block) => occurs_at_most_once(problem, block),
        _ => false,
    })?;
    let symbols = rule.symbols();
    let named = problem.split(&symbols).0;
    let (glued, sentence, inside) = if let Rule::Block(block) = rule {
        let words = mention(problem.items, &block);
        (block, format!("Glue {words} into one tile. Its order is fixed."), Term::of(1u32))
    } else {
        let mut glued = symbols.clone();
        glued.sort_unstable();
        let glued = glued.into_iter().flat_map(|s| vec![s; problem.copies(s)]).collect();
        let names = problem.names(&symbols);
        (glued, format!("Glue {names} into one tile. Count the orders inside it."), orders(&named))
    };
    for &symbol in &glued {
        let copy = rest.tiles.iter().position(|tile| *tile == Piece::Item(symbol))?;
        rest.tiles.remove(copy);
    }
    // A block that fills a circle has no ends, and on a necklace it can be read backwards.
    if problem.shape == Shape::Necklace || (problem.shape == Shape::Circle && rest.tiles.is_empty())
    {
        return None;
    }
    rest.tiles.insert(0, Piece::Glued(glued.clone()));
    let ways = inside.value.clone();
    let first = Step::new(sentence, inside).showing([Piece::Glued(glued)]);
    let mut steps = vec![first.starting("Glue the block")];
    steps.extend(rest.solve()?);
    if ways != 1u32.into() {
        let sentence = "Any order inside goes with any order outside, so multiply.";
        steps.push(Step::new(sentence, Term::product(&[&ways, &answer(&steps)])));
    }
    Some(steps)
}

/// Gluing would count a row once for each time that `block` occurs in it. That is once at most if
/// the block takes every copy of some item.
fn occurs_at_most_once(problem: &Problem, block: &[u8]) -> bool {
    block.iter().any(|&s| block.iter().filter(|&&other| other == s).count() == problem.copies(s))
}
