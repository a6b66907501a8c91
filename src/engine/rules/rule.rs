//! The kinds of rule, and what each one means.

use super::{RuleError, Shape};
use crate::selection::{Pick, Selections};

/// A condition on a row of symbols. To name a symbol is to name all its copies. Where only k items
/// are chosen, a rule speaks of those. In a round [`Shape`], the last place is next to the first.
///
/// ```
/// use permutarium::{Multiset, rules::{Rule, Rules, Shape}, selection::{Pick, Selections}};
///
/// let four_digits = Selections::new(Pick::Arrangements, Multiset::distinct(10)?, 4)?;
/// let even_number = vec![!Rule::Place(0, vec![0]), Rule::Place(3, vec![0, 2, 4, 6, 8])];
/// let listing = Rules::new(four_digits, Shape::Row, even_number)?.listing()?;
/// assert_eq!(listing.count().to_string(), "2296");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// These items stand in one run, in any order.
    Together(Vec<u8>),
    /// No two of these items are neighbours.
    Apart(Vec<u8>),
    /// This very sequence occurs. On a necklace it may run either way.
    Block(Vec<u8>),
    /// These items come in this order, with any gaps. A symbol is named once, for all its copies,
    /// or once for each copy.
    Before(Vec<u8>),
    /// The place with this index, from 0, holds one of these items.
    Place(usize, Vec<u8>),
    /// Exactly this many items stand between a copy of one symbol and a copy of the other, in
    /// either order.
    Gap(usize, u8, u8),
    /// These items and the others take turns.
    Alternate(Vec<u8>),
    /// No place holds the symbol that this row has there.
    #[doc(alias = "derangement")]
    Deranged(Vec<u8>),
    /// The row holds at least this many of these items.
    AtLeast(usize, Vec<u8>),
    /// That rule does not hold. `!rule` makes one.
    Not(Box<Rule>),
}

impl std::ops::Not for Rule {
    type Output = Self;

    fn not(self) -> Self {
        match self {
            Self::Not(rule) => *rule,
            rule => Self::Not(Box::new(rule)),
        }
    }
}

/// What one place of a [`Pattern`] must hold.
#[derive(Clone, Copy, Debug)]
pub(super) enum Wanted<'a> {
    AnyOf(&'a [u8]),
    NoneOf(&'a [u8]),
}

impl Wanted<'_> {
    pub(super) fn takes(self, symbol: u8) -> bool {
        match self {
            Self::AnyOf(symbols) => symbols.contains(&symbol),
            Self::NoneOf(symbols) => !symbols.contains(&symbol),
        }
    }
}

/// Some places, and what each must hold. Most rules say that one of a list of patterns occurs, or
/// that none does.
pub(super) type Pattern<'a> = Vec<(usize, Wanted<'a>)>;

impl Rule {
    /// The rule inside any `Not`s, and whether it must hold.
    pub(crate) fn plain(&self) -> (&Self, bool) {
        let (mut rule, mut holds) = (self, true);
        while let Self::Not(inner) = rule {
            (rule, holds) = (inner, !holds);
        }
        (rule, holds)
    }

    /// The symbols that the rule names, as it names them.
    pub(crate) fn symbols(&self) -> Vec<u8> {
        match self {
            Self::Together(symbols)
            | Self::Apart(symbols)
            | Self::Block(symbols)
            | Self::Before(symbols)
            | Self::Place(_, symbols)
            | Self::Alternate(symbols)
            | Self::Deranged(symbols)
            | Self::AtLeast(_, symbols) => symbols.clone(),
            Self::Gap(_, one, other) => vec![*one, *other],
            Self::Not(rule) => rule.symbols(),
        }
    }

    /// Fails if this rule, which has the index `rule`, makes no sense here.
    pub(super) fn check(
        &self,
        rule: usize,
        selections: &Selections,
        shape: Shape,
    ) -> Result<(), RuleError> {
        let (symbols, multiplicities) = (self.symbols(), selections.multiset().multiplicities());
        if symbols.is_empty() {
            return Err(RuleError::Empty { rule });
        }
        if let Some(&symbol) = symbols.iter().find(|&&s| usize::from(s) >= multiplicities.len()) {
            return Err(RuleError::Symbol { rule, symbol });
        }
        let is_miscounted = |&symbol: &u8| {
            ![1, multiplicities[usize::from(symbol)]].contains(&copies_in(&symbols, symbol))
        };
        match self.plain().0 {
            Self::AtLeast(..) => Ok(()),
            _ if selections.pick() == Pick::Combinations => Err(RuleError::NeedsOrder { rule }),
            Self::Place(..) | Self::Before(_) | Self::Deranged(_) if shape != Shape::Row => {
                Err(RuleError::NeedsRow { rule })
            }
            Self::Place(place, _) if *place >= selections.k() => Err(RuleError::Place { rule }),
            Self::Before(_) => match symbols.iter().copied().find(is_miscounted) {
                Some(symbol) => Err(RuleError::Copies { rule, symbol }),
                None => Ok(()),
            },
            _ => Ok(()),
        }
    }

    /// The patterns that decide this rule in a row of `length`, and whether one of them must occur
    /// or none may. `Together`, `Before` and `AtLeast` are not made of patterns.
    pub(super) fn patterns(&self, length: usize, shape: Shape) -> Option<(Vec<Pattern<'_>>, bool)> {
        use Wanted::{AnyOf, NoneOf};
        // The places at which a stretch of `span` places can start.
        let starts = |span: usize| match length.checked_sub(span) {
            None => 0..0,
            Some(spare) if shape == Shape::Row => 0..spare + 1,
            Some(_) => 0..length,
        };
        let pairs = |between: usize, first, second| {
            let pair = move |at| vec![(at, first), ((at + between + 1) % length, second)];
            starts(between.saturating_add(2)).map(pair)
        };
        let only = |symbol| AnyOf(std::slice::from_ref(symbol));
        Some(match self {
            Self::Together(_) | Self::Before(_) | Self::AtLeast(..) => return None,
            Self::Apart(named) => (pairs(0, AnyOf(named), AnyOf(named)).collect(), false),
            Self::Alternate(named) => {
                let alike = [AnyOf(named), NoneOf(named)];
                (alike.into_iter().flat_map(|both| pairs(0, both, both)).collect(), false)
            }
            Self::Gap(between, one, other) => {
                let (one, other) = (only(one), only(other));
                (pairs(*between, one, other).chain(pairs(*between, other, one)).collect(), true)
            }
            Self::Block(block) => {
                let forwards = |at: usize| (at..).map(|place| place % length);
                let mut patterns: Vec<Pattern> = starts(block.len())
                    .map(|at| forwards(at).zip(block.iter().map(only)).collect())
                    .collect();
                if shape == Shape::Necklace {
                    let backwards = |at| forwards(at).zip(block.iter().rev().map(only)).collect();
                    patterns.extend(starts(block.len()).map(backwards));
                }
                (patterns, true)
            }
            Self::Place(place, named) => (vec![vec![(*place, AnyOf(named))]], true),
            Self::Deranged(homes) => {
                ((0..length).zip(homes.iter().map(only)).map(|home| vec![home]).collect(), false)
            }
            Self::Not(rule) => {
                let (patterns, must_occur) = rule.patterns(length, shape)?;
                (patterns, !must_occur)
            }
        })
    }

    /// The places that show why `row`, which breaks this rule, does so: those of a pattern that
    /// must not occur, or else those of the items that the rule is about.
    #[cfg(feature = "site")]
    pub(crate) fn places_at_fault(&self, row: &[u8], shape: Shape) -> Vec<usize> {
        let mut at_fault = vec![false; row.len()];
        match (self.patterns(row.len(), shape), self.plain().0) {
            (_, Self::Place(place, _)) => at_fault[*place] = true,
            (Some((patterns, false)), _) => {
                let occurs = |pattern: &&Pattern| pattern.iter().all(|(at, w)| w.takes(row[*at]));
                patterns.iter().filter(occurs).flatten().for_each(|(at, _)| at_fault[*at] = true);
            }
            _ => {
                let named = self.symbols();
                at_fault = row.iter().map(|symbol| named.contains(symbol)).collect();
            }
        }
        (0..row.len()).filter(|&place| at_fault[place]).collect()
    }
}

/// How often `symbols` holds `symbol`.
pub(super) fn copies_in(symbols: &[u8], symbol: u8) -> usize {
    symbols.iter().filter(|&&other| other == symbol).count()
}
