//! Why rules were refused, or have no such row.

use num_bigint::BigUint;

use super::table::{MAX_STATES, MAX_STEPS};
use crate::engine::big::grouped;

/// Why rules cannot be counted, or have no such row. `rule` is an index into the list of rules.
///
/// ```
/// use permutarium::{Multiset, rules::{Rule, RuleError, Rules, Shape}};
///
/// let rules = Rules::new(Multiset::distinct(3)?, Shape::Row, vec![Rule::Apart(vec![0, 7])]);
/// assert_eq!(rules, Err(RuleError::Symbol { rule: 0, symbol: 7 }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RuleError {
    /// A rule names nothing.
    #[error("The rule at index {rule} names no symbol.")]
    Empty { rule: usize },
    /// A rule names a symbol that the multiset does not have.
    #[error("The rule at index {rule} names the symbol {symbol}, which is not among the items.")]
    Symbol { rule: usize, symbol: u8 },
    /// [`Rule::Before`](super::Rule::Before) names a symbol neither once nor once for each copy.
    #[error("The rule at index {rule} must name the symbol {symbol} once, or once for each copy.")]
    Copies { rule: usize, symbol: u8 },
    /// A rule names a place past the end of the row.
    #[error("The rule at index {rule} names a place past the end of the row.")]
    Place { rule: usize },
    /// A rule needs a first place, and the shape is round.
    #[error("The rule at index {rule} needs a first place, which a circle does not have.")]
    NeedsRow { rule: usize },
    /// A rule speaks of order, and the selections are combinations.
    #[error("The rule at index {rule} speaks of order, which a combination does not have.")]
    NeedsOrder { rule: usize },
    /// The shape is round, and the selections are combinations.
    #[error("A combination has no order, so it cannot be a circle or a necklace.")]
    CombinationShape,
    /// Counting would take more than 500,000 states or 10 million steps.
    #[error(
        "Counting these rows takes more than {} states or {} steps.",
        grouped(&MAX_STATES),
        grouped(&MAX_STEPS)
    )]
    TooHard,
    /// The rank is not below `count`.
    #[error("That rank is out of range: it must be below {}.", grouped(.count))]
    Rank { count: BigUint },
    /// The row is not in the listing.
    #[error("That row is not in the listing.")]
    Row,
    /// The row is listed, but comes after the first [`ranked`](super::RuledListing::ranked) rows.
    #[error("Only the first {} of these circles can be ranked quickly.", grouped(.ranked))]
    Unranked { ranked: BigUint },
}
