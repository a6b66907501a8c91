//! How a textbook counts the rows that pass some rules.
//!
//! Each method works out its own numbers, and may hand a simpler problem to the others. Where
//! none applies, the count is shown by first item.

mod arrange;
mod exclusion;
mod gaps;
mod glue;
mod places;
mod symmetry;

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Ruled, ruled::count_quickly, source::MAX_DIGITS};
use crate::{
    Items,
    model::{
        rules::{TypedRules, listed},
        words::{compact_number, fixed, ratio},
    },
    rules::{Rule, Rules, Shape},
    selection::Pick,
};

/// One part of a step's figure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Item(u8),
    /// Items that move as one.
    Glued(Vec<u8>),
    /// Where an item may be put, between two others.
    Gap,
    /// An empty place, with what is written in it.
    Place {
        text: String,
        is_restricted: bool,
    },
}

impl Piece {
    fn empty() -> Self {
        Self::Place { text: String::new(), is_restricted: false }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The name of the method that this step starts.
    pub method: Option<&'static str>,
    pub sentence: String,
    pub figure: Vec<Piece>,
    /// How `value` is calculated. It is empty if that is plain.
    pub formula: String,
    pub value: BigUint,
}

impl Step {
    fn new(sentence: impl Into<String>, Term { formula, value }: Term) -> Self {
        Self { method: None, sentence: sentence.into(), figure: Vec::new(), formula, value }
    }

    fn starting(self, method: &'static str) -> Self {
        Self { method: Some(method), ..self }
    }

    fn showing(self, figure: impl IntoIterator<Item = Piece>) -> Self {
        Self { figure: figure.into_iter().collect(), ..self }
    }

    /// `4! / 2! = 12`.
    pub fn equation(&self) -> String {
        match number(&self.value) {
            value if self.formula.is_empty() || self.formula == value => value,
            value => format!("{} = {value}", self.formula),
        }
    }
}

/// A number, and a formula for it.
struct Term {
    formula: String,
    value: BigUint,
}

impl Term {
    fn of(value: impl Into<BigUint>) -> Self {
        Self { formula: String::new(), value: value.into() }
    }

    fn product(factors: &[&BigUint]) -> Self {
        let written: Vec<_> = factors.iter().map(|factor| number(factor)).collect();
        Self { formula: written.join(" × "), value: factors.iter().copied().product() }
    }

    fn quotient(whole: &BigUint, divisor: &BigUint) -> Self {
        Self { formula: format!("{} / {}", number(whole), number(divisor)), value: whole / divisor }
    }

    /// Each term comes with whether it is added or taken away. A long sum loses its middle.
    fn sum(terms: &[(bool, BigUint)]) -> Self {
        const MAX_WRITTEN: usize = 7;
        let write = |(is_added, term): &(bool, BigUint)| {
            format!(" {} {}", if *is_added { '+' } else { '−' }, number(term))
        };
        let mut written: Vec<_> = terms.iter().map(write).collect();
        if terms.len() > MAX_WRITTEN {
            written.splice(4..terms.len() - 1, [" …".into()]);
        }
        let total = |sign| terms.iter().filter(|t| t.0 == sign).map(|t| &t.1).sum::<BigUint>();
        let formula = written.concat().trim_start_matches(" + ").into();
        Self { formula, value: total(true) - total(false) }
    }
}

fn number(value: &BigUint) -> String {
    compact_number(value, MAX_DIGITS)
}

/// The value of the last step, which is the answer.
fn answer(steps: &[Step]) -> BigUint {
    steps.last().map(|step| step.value.clone()).unwrap_or_default()
}

/// What is still to be counted.
#[derive(Clone)]
struct Problem<'a> {
    items: &'a Items,
    /// Items and glued blocks. Equal ones are next to each other.
    tiles: Vec<Piece>,
    /// How many of the tiles are left out.
    spare: usize,
    pick: Pick,
    shape: Shape,
    rules: Vec<Rule>,
}

impl Problem<'_> {
    fn solve(&self) -> Option<Vec<Step>> {
        let methods = [
            symmetry::halve_circles,
            arrange::without_rules,
            places::fill_restricted_places,
            places::fix_the_ends,
            exclusion::take_the_complement,
            glue::glue_a_block,
            symmetry::divide_by_the_orders,
            gaps::place_into_the_gaps,
            gaps::take_turns,
            gaps::place_the_pair,
            exclusion::derange,
            arrange::set_aside,
            arrange::cases_by_number,
        ];
        methods.iter().find_map(|method| method(self))
    }

    fn places(&self) -> usize {
        self.tiles.len() - self.spare
    }

    /// Whether every tile is used, and their order matters.
    fn arranges_all(&self) -> bool {
        self.spare == 0 && self.pick == Pick::Arrangements
    }

    /// The tiles that `symbols` name, and the others.
    fn split(&self, symbols: &[u8]) -> (Vec<Piece>, Vec<Piece>) {
        let is_named = |tile: &Piece| matches!(tile, Piece::Item(s) if symbols.contains(s));
        self.tiles.iter().cloned().partition(is_named)
    }

    fn copies(&self, symbol: u8) -> usize {
        self.split(&[symbol]).0.len()
    }

    /// `symbols` in a sentence.
    fn names(&self, symbols: &[u8]) -> String {
        match symbols.iter().any(|&symbol| self.copies(symbol) > 1) {
            true => format!("the copies of {}", listed(self.items, symbols, "and")),
            false => listed(self.items, symbols, "and"),
        }
    }

    /// The first rule that is `wanted` and shares no item with another, and the problem without it.
    /// The others must care only for the order of their own items, and for what is next to them.
    fn take_rule(&self, wanted: impl Fn(&Rule) -> bool) -> Option<(Rule, Self)> {
        use Rule::{Apart, Before, Block, Together};
        let is_local = |rule: &Rule| matches!(rule, Together(_) | Block(_) | Apart(_) | Before(_));
        if !self.arranges_all() || !self.rules.iter().all(is_local) {
            return None;
        }
        (0..self.rules.len()).filter(|&index| wanted(&self.rules[index])).find_map(|index| {
            let mut rest = self.clone();
            let rule = rest.rules.remove(index);
            let named = rule.symbols();
            let is_alone = rest.rules.iter().flat_map(Rule::symbols).all(|s| !named.contains(&s));
            is_alone.then_some((rule, rest))
        })
    }
}

/// The steps of a textbook's working, if one of the methods applies.
pub fn textbook_working(typed: &TypedRules) -> Option<Vec<Step>> {
    let (rules, selections) = (typed.rules(), typed.rules().selections());
    let problem = Problem {
        items: typed.items(),
        tiles: selections.multiset().sorted().into_iter().map(Piece::Item).collect(),
        spare: selections.multiset().size() - selections.k(),
        pick: selections.pick(),
        shape: rules.shape(),
        rules: rules.as_slice().to_vec(),
    };
    problem.solve()
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Working {
    Steps(Vec<Step>),
    /// No method applies. These are the items that a row can start with, and their counts.
    ByFirstItem(Vec<(u8, BigUint)>),
}

impl Working {
    /// It is `None` until the rows have been counted.
    pub fn of(ruled: &Ruled) -> Option<Self> {
        let listing = ruled.listing()?;
        Some(match textbook_working(&ruled.typed) {
            Some(steps) => Self::Steps(steps),
            None if ruled.shape() != Shape::Row => Self::Steps(symmetry::burnside(listing)),
            None if ruled.selections().k() == 0 => {
                let sentence = "With k = 0, the only row to check is the empty one.";
                Self::Steps(vec![Step::new(sentence, Term::of(listing.count().clone()))])
            }
            None => {
                let blocks = (0..=u8::MAX).zip(listing.blocks(&[]));
                Self::ByFirstItem(blocks.filter(|(_, rows)| rows.bits() > 0).collect())
            }
        })
    }
}

/// The chance that a row passes, if every row is equally likely.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Probability {
    pub sentence: String,
    /// The fraction in its lowest terms.
    pub numerator: BigUint,
    pub denominator: BigUint,
}

impl Probability {
    /// It is `None` if there are no rules, or the rows are not counted.
    pub fn of(ruled: &Ruled) -> Option<Self> {
        let count = ruled.count().filter(|_| !ruled.typed.lines().is_empty())?;
        let all = match ruled.shape() {
            Shape::Row => ruled.selections().count().clone(),
            shape => {
                let no_rules = Rules::new(ruled.selections().clone(), shape, Vec::new()).ok()?;
                count_quickly(no_rules)?.count().clone()
            }
        };
        let ([one, many], divisor) = (ruled.nouns(), count.gcd(&all));
        let sentence = match number(&all) {
            all if all == "1" => {
                format!("There is only 1 {one}. The probability that it passes is")
            }
            all => format!(
                "If all {all} {many} are equally likely, the probability that one passes is"
            ),
        };
        Some(Self { sentence, numerator: count / &divisor, denominator: all / divisor })
    }

    /// `= 20%` or `≈ 21.2%`, unless that would hide how near it is to 0 or 1.
    pub fn percentage(&self) -> Option<String> {
        let percent = 100.0 * ratio(&self.numerator, &self.denominator);
        let is_exact = (&self.numerator * 1000u32).is_multiple_of(&self.denominator);
        let digits = fixed(percent, 1);
        (0.05..99.95).contains(&percent).then(|| match is_exact {
            true => format!("= {}%", digits.trim_end_matches(".0")),
            false => format!("≈ {digits}%"),
        })
    }
}
