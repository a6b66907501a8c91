//! What one step of a listing does to the permutation.

use crate::{Items, model::items::isolated};

/// The difference between two permutations, in the simplest terms that fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// The items at these two indices change places.
    Swap(usize, usize),
    /// All the items are read backwards.
    Mirror,
    /// This many items at the start are read backwards.
    PrefixReversal(usize),
    /// The first item goes round to the end.
    Rotation,
    Other,
}

impl Change {
    /// How many places hold another item in `after` than in `before`.
    pub fn places(before: &[u8], after: &[u8]) -> usize {
        before.iter().zip(after).filter(|(old, new)| old != new).count()
    }

    pub fn between(before: &[u8], after: &[u8]) -> Self {
        let changed: Vec<_> = (0..before.len()).filter(|&at| before[at] != after[at]).collect();
        let is_reversed = |length: usize| before[..length].iter().rev().eq(&after[..length]);
        match changed[..] {
            [] => Self::Other,
            [left, right] => Self::Swap(left, right),
            _ if is_reversed(before.len()) => Self::Mirror,
            [.., last] if is_reversed(last + 1) => Self::PrefixReversal(last + 1),
            _ if before[1..] == after[..after.len() - 1] => Self::Rotation,
            _ => Self::Other,
        }
    }

    /// Whether two neighbours swap, which is a step along an edge of the permutohedron.
    pub fn is_adjacent_swap(self) -> bool {
        matches!(self, Self::Swap(left, right) if left + 1 == right)
    }

    /// The step from `before` to `after` as a caption, such as `swaps neighbours 3 and 4`.
    pub fn describe(items: &Items, before: &[u8], after: &[u8]) -> String {
        let label = |index: usize| isolated(items.label(before[index]));
        match Self::between(before, after) {
            Self::Swap(left, right) if left + 1 == right => {
                format!("swaps neighbours {} and {}", label(left), label(right))
            }
            Self::Swap(left, right) => format!("swaps {} and {}", label(left), label(right)),
            Self::Mirror => "reverses all the items".into(),
            Self::PrefixReversal(length) => format!("reverses the first {length} items"),
            Self::Rotation => format!("rotates {} to the end", label(0)),
            Self::Other => format!("changes {} places", Self::places(before, after)),
        }
    }
}
