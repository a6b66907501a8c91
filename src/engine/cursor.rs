//! Walking through a listing row by row.

use std::fmt;

use num_traits::Zero;

use super::order::{Generator, Order, lex};

/// A place in a [`Listing`](crate::Listing), moved by the order's own algorithm.
///
/// ```
/// use permutarium::{Listing, Order};
///
/// let mut cursor = Listing::distinct(Order::Heap, 3)?.cursor_at(0)?;
/// while cursor.advance() {}
/// assert_eq!(cursor.row(), [2, 1, 0]);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub struct Cursor {
    order: Order,
    pub(crate) generator: Box<dyn Generator>,
}

impl Cursor {
    /// A cursor on `row`, which `order` must be able to list.
    pub(super) fn new(order: Order, row: Vec<u8>) -> Self {
        Self { order, generator: order.method().generator(row) }
    }

    /// The present row.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// assert_eq!(Listing::distinct(Order::Zaks, 3)?.cursor_at(2)?.row(), [2, 0, 1]);
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn row(&self) -> &[u8] {
        self.generator.row()
    }

    /// Moves to the next row. On the last row it stays, and returns `false`.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let mut cursor = Listing::distinct(Order::Lex, 2)?.cursor_at(0)?;
    /// assert!(cursor.advance());
    /// assert!(!cursor.advance());
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn advance(&mut self) -> bool {
        self.generator.advance()
    }

    /// Moves to the row before, by way of its rank. On the first row it stays, and returns
    /// `false`. [`lex::retreat`] does the same in place.
    ///
    /// ```
    /// use permutarium::{Listing, Order};
    ///
    /// let mut cursor = Listing::distinct(Order::Lex, 2)?.cursor_at(1)?;
    /// assert!(cursor.retreat());
    /// assert!(!cursor.retreat());
    /// # Ok::<(), permutarium::ListingError>(())
    /// ```
    pub fn retreat(&mut self) -> bool {
        let method = self.order.method();
        let rank = method.rank(self.row());
        if rank.is_zero() {
            return false;
        }
        self.generator = method.generator(method.unrank(&lex::sorted(self.row()), &(rank - 1u32)));
        true
    }
}

impl Clone for Cursor {
    fn clone(&self) -> Self {
        Self::new(self.order, self.row().to_vec())
    }
}

impl fmt::Debug for Cursor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor").field("order", &self.order).field("row", &self.row()).finish()
    }
}
