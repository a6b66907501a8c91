//! Stage 2: a starter's rows in column A, and their mirror images in column B.

use num_bigint::BigUint;

use super::Method;
use crate::{
    Items, Listing,
    model::{walkthrough::mention, words::compact_number},
};

/// The permutations that one starter makes. Fewer than three items fall outside the paper's formula.
pub fn rows_per_starter(n: usize) -> usize {
    if n < 3 { n } else { 2 * n }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    A,
    B,
}

impl Column {
    pub fn letter(self) -> char {
        match self {
            Self::A => 'A',
            Self::B => 'B',
        }
    }
}

/// Where a permutation stands in the paper's tables. Starters and rows count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TablePlace {
    pub starter: BigUint,
    pub row: usize,
    pub column: Column,
}

impl TablePlace {
    pub fn of(n: usize, rank: &BigUint) -> Self {
        let offset = usize::try_from(rank % rows_per_starter(n)).expect("a remainder is small");
        let column = if offset % 2 == 0 { Column::A } else { Column::B };
        Self { starter: rank / rows_per_starter(n), row: offset / 2, column }
    }

    /// The number of permutations that the starter makes before this one.
    pub fn offset(&self) -> usize {
        2 * self.row + usize::from(self.column == Column::B)
    }

    pub fn rank(&self, n: usize) -> BigUint {
        &self.starter * rows_per_starter(n) + self.offset()
    }

    /// The place for people, counted from 1.
    pub fn label(&self) -> String {
        let starter = compact_number(&(&self.starter + 1u32), 9);
        format!("Starter {starter}, row {}, column {}", self.row + 1, self.column.letter())
    }

    /// The place for machines, such as `10 4 B`.
    pub fn value(&self) -> String {
        format!("{} {} {}", &self.starter + 1u32, self.row + 1, self.column.letter())
    }
}

/// Column A for any `starter`, even one that the tree leaves out.
pub fn column_a(method: Method, starter: &[u8]) -> Vec<Vec<u8>> {
    let (n, mut rows) = (starter.len(), vec![starter.to_vec()]);
    for made in 0..rows_per_starter(n).div_ceil(2) - 1 {
        let motion = method.row_move().motion(n, 0, made);
        rows.push((0..n).map(|index| rows[made][motion.source(index)]).collect());
    }
    rows
}

/// The starter that the tree leaves out, because it would make the same rows as one that it has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equivalent {
    /// Column A of the starter that the tree has.
    pub own_rows: Vec<Vec<u8>>,
    /// Column A of its equivalent, each row with the place where it has been made already.
    pub repeats: Vec<(Vec<u8>, TablePlace)>,
}

impl Equivalent {
    /// `starter` is one of those in `listing`, which is in the order of `method`.
    pub fn of(method: Method, listing: &Listing, starter: &[u8]) -> Self {
        let mut equivalent = starter.to_vec();
        equivalent[1..].reverse();
        let locate = |row: Vec<u8>| {
            let rank = listing.rank(&row).expect("a row is an arrangement of the items");
            (row, TablePlace::of(starter.len(), &rank))
        };
        let repeats = column_a(method, &equivalent).into_iter().map(locate).collect();
        Self { own_rows: column_a(method, starter), repeats }
    }

    pub fn explanation(&self, items: &Items) -> String {
        let [first, starter_text, equivalent] =
            [&[0][..], &self.own_rows[0], &self.repeats[0].0].map(|row| mention(items, row));
        format!(
            "Every starter begins with {first}, and the other items have (n − 1)! orders. But a \
             starter has an equivalent: keep {first} and reverse the rest. The equivalent of {starter_text} \
             is {equivalent}. Its column A holds the same rows as this starter’s column B, so the \
             tree leaves it out."
        )
    }
}
