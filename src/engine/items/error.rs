//! Why a text was refused.

use crate::MAX_ITEMS;

/// Why a text is not a list of items, or not an arrangement of given items.
///
/// ```
/// use permutarium::{Items, ItemsError};
///
/// assert_eq!(Items::parse("1, 2, ..."), Err(ItemsError::MissingEnd));
/// assert_eq!(ItemsError::Empty.to_string(), "There are no items.");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ItemsError {
    /// The text holds no item.
    #[error("There are no items.")]
    Empty,
    /// The text is longer than [`MAX_INPUT_CHARS`](crate::MAX_INPUT_CHARS).
    #[error("That is too long: the limit is 10,000 characters.")]
    TooLong,
    /// The text lists more than [`MAX_ITEMS`] items.
    #[error("That is too many: the limit is {MAX_ITEMS} items.")]
    TooMany,
    /// A multiplicity is zero, as in `0*a`.
    #[error("“{0}” asks for no copies. A multiplicity is 1 or more.")]
    NoCopies(String),
    /// The text holds the control character with this code point.
    #[error("The text holds the invisible control character U+{0:04X}. Please remove it.")]
    Control(u32),
    /// Nothing follows an ellipsis, as in `1, 2, …`.
    #[error("The last item is missing. Type it after the dots, as in 1, 2, …, 6.")]
    MissingEnd,
    /// An ellipsis ends in a variable, as in `1, 2, …, n`.
    #[error("The value of “{0}” is missing. Type a number in its place, as in 1, 2, …, 6.")]
    VariableEnd(String),
    /// The steps of an ellipsis miss its end, as in `2, 4, …, 9`.
    #[error(
        "Counting on from “{from}” in equal steps never reaches “{end}”. Change the item after the dots, or type every item."
    )]
    UnreachableEnd {
        /// The item before the dots.
        from: String,
        /// The item after the dots.
        end: String,
    },
    /// The items up to this one do not count in equal steps, as in `1, 2, 4, …, 64`.
    #[error(
        "It is not clear what comes after “{0}”. Dots can stand for numbers, or Latin or Greek letters, in equal steps. Please type every item."
    )]
    UnknownPattern(String),
    /// An arrangement holds a label that the items do not.
    #[error("“{0}” is not one of the items.")]
    Unknown(String),
    /// An arrangement holds an item too often or too seldom.
    #[error("{}", miscounted(label, *expected, *found))]
    Miscounted {
        /// The item.
        label: String,
        /// How often the items hold it.
        expected: usize,
        /// How often the arrangement holds it.
        found: usize,
    },
}

fn miscounted(label: &str, expected: usize, found: usize) -> String {
    match (expected, found) {
        (1, 0) => format!("This arrangement needs “{label}” too."),
        (1, _) => format!("This arrangement needs “{label}” once, but has it {found} times."),
        _ => format!("This arrangement needs {expected} copies of “{label}”, but has {found}."),
    }
}
