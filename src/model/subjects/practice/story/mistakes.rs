//! What the usual mistakes make of a word problem. Most of them count a slightly different one.

use super::{Story, count};
use crate::{
    model::practice::{Mistake, exercise::small},
    rules::{Rule, Rules, Shape},
    selection::Pick,
};

fn factorial(n: usize) -> u64 {
    (1..=n as u64).product()
}

fn binomial(n: usize, k: usize) -> u64 {
    n.checked_sub(k).map_or(0, |rest| factorial(n) / factorial(k) / factorial(rest))
}

impl Story {
    /// The answers that the known mistakes give, with the likeliest first.
    pub(in crate::model) fn wrong_answers(&self, right: u64) -> Vec<(Mistake, u64)> {
        let (rules, shape) = (self.typed.rules().as_slice(), self.typed.rules().shape());
        let selections = self.typed.rules().selections();
        let (multiset, k) = (selections.multiset(), selections.k());
        let all = self.count_with(Vec::new(), shape);
        let mut wrong: Vec<_> = (0..rules.len()).flat_map(|at| self.misread(at, right)).collect();
        match shape {
            Shape::Row => {}
            Shape::Circle => wrong.extend([
                (Mistake::TurnsCounted, right * k as u64),
                (Mistake::TurnsCounted, self.count_with(rules.to_vec(), Shape::Row)),
                (Mistake::FlipsIgnored, self.count_with(rules.to_vec(), Shape::Necklace)),
            ]),
            Shape::Necklace => wrong.extend([
                (Mistake::FlipsCounted, self.count_with(rules.to_vec(), Shape::Circle)),
                (Mistake::TurnsCounted, right * k as u64),
                (Mistake::TurnsCounted, 2 * right * k as u64),
            ]),
        }
        if let [Rule::Not(one), Rule::Not(other)] = rules {
            let breaking = |rule: &Rule| self.count_with(vec![rule.clone()], shape);
            let too_few = all.checked_sub(breaking(one) + breaking(other));
            wrong.extend(too_few.map(|rows| (Mistake::OverlapNotAddedBack, rows)));
        }
        if selections.pick() == Pick::Combinations {
            wrong.push((Mistake::OrderCounted, right * factorial(k)));
        }
        let numberings = factorial(multiset.size()) / small(&multiset.count());
        wrong.extend([
            (Mistake::RepeatsNotDividedOut, right * numberings),
            (Mistake::RuleIgnored, all),
            (Mistake::ComplementGiven, all - right),
        ]);
        let without = |at: usize| self.count_with([&rules[..at], &rules[at + 1..]].concat(), shape);
        wrong.extend((0..rules.len()).map(|at| (Mistake::RuleIgnored, without(at))));
        wrong
    }

    /// The answers that come from getting the rule `at` wrong.
    fn misread(&self, at: usize, right: u64) -> Vec<(Mistake, u64)> {
        let (rules, shape) = (self.typed.rules().as_slice(), self.typed.rules().shape());
        let selections = self.typed.rules().selections();
        let (multiset, k) = (selections.multiset(), selections.k());
        let instead = |new: Option<Rule>| {
            let others = [&rules[..at], &rules[at + 1..]].concat();
            self.count_with(others.into_iter().chain(new).collect(), shape)
        };
        let in_one_order = |named: &[u8]| {
            let mut glued = multiset.sorted();
            glued.retain(|symbol| named.contains(symbol));
            Rule::Block(glued)
        };
        match rules[at].plain() {
            // A necklace can be read both ways, so there a block is not in one order.
            (Rule::Together(_), true) if shape == Shape::Necklace => Vec::new(),
            (Rule::Together(named), holds) => {
                let block = if holds { in_one_order(named) } else { !in_one_order(named) };
                vec![(Mistake::InsideNotOrdered, instead(Some(block)))]
            }
            (Rule::Block(named), true) => {
                vec![(Mistake::InsideOrdered, instead(Some(Rule::Together(named.clone()))))]
            }
            (Rule::Apart(named), true) => {
                vec![(Mistake::NotAllTogether, instead(Some(!Rule::Together(named.clone()))))]
            }
            (Rule::Before(named), true) => {
                vec![(Mistake::GapsNotAllowed, instead(Some(Rule::Block(named.clone()))))]
            }
            (Rule::Alternate(_), true) if shape == Shape::Row && k.is_multiple_of(2) => {
                vec![(Mistake::WrongPatterns, right / 2)]
            }
            (Rule::Alternate(_), true) => vec![(Mistake::WrongPatterns, right * 2)],
            (Rule::Place(0, _), false) if self.items().is_numeric() => {
                vec![(Mistake::LeadingZero, instead(None))]
            }
            (Rule::Deranged(_), true) => vec![
                (Mistake::OnlyOneExcluded, factorial(k) - 1),
                (Mistake::ChoicesDepend, factorial(k - 1)),
                (Mistake::OverlapNotAddedBack, 0),
            ],
            (Rule::Deranged(_), false) => vec![(Mistake::CountedTwice, factorial(k))],
            (Rule::AtLeast(least, named), true) => {
                let (n, first) = (multiset.size(), binomial(named.len(), *least));
                vec![
                    (Mistake::CountedTwice, first * binomial(n - least, k - least)),
                    (Mistake::OnlyExactly, first * binomial(n - named.len(), k - least)),
                ]
            }
            _ => Vec::new(),
        }
    }

    fn count_with(&self, rules: Vec<Rule>, shape: Shape) -> u64 {
        let selections = self.typed.rules().selections().clone();
        count(&Rules::new(selections, shape, rules).expect("the rules suit the items"))
    }
}
