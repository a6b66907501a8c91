//! Several listings of the same items, played side by side.

use num_bigint::BigUint;

use crate::{
    Items, Listing, Order,
    model::{
        change::Change,
        rule::question,
        walkthrough::{Position, Question, Walkthrough},
        words::{compact_number, grouped},
    },
};

/// The most digits of a number in a sentence.
const MAX_DIGITS: usize = 12;

/// The order's name where there is little room.
pub fn short_name(order: Order) -> &'static str {
    match order {
        Order::Sjt => "SJT",
        Order::Swap => "Swap",
        _ => order.name(),
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub items: Items,
    /// At least one listing of the items.
    pub listings: Vec<Listing>,
}

impl Comparison {
    pub fn n(&self) -> usize {
        self.items.typed().len()
    }

    /// Whether the permutohedron can be drawn.
    pub fn has_solid(&self) -> bool {
        (3..=4).contains(&self.n())
    }

    pub fn sentence(&self, rank: &BigUint) -> String {
        if self.n() == 1 {
            return "One item has one permutation, so there is no step to compare.".into();
        }
        if *rank == BigUint::ZERO {
            return format!(
                "Each strand follows one item through all {} permutations. Step forward to see which order moves the items least.",
                compact_number(&self.count(), MAX_DIGITS)
            );
        }
        let changes = self.listings.iter().map(|listing| {
            let (before, after) = step_into(listing, rank);
            format!("{} {}", short_name(listing.order()), Change::places(&before, &after))
        });
        let changes = changes.collect::<Vec<_>>().join(", ");
        format!(
            "Places changed on the way to rank {}: {changes}.",
            compact_number(rank, MAX_DIGITS)
        )
    }

    /// The permutations of every order, from the rank `first` and for `steps` steps.
    pub fn window(&self, first: BigUint, steps: usize) -> Window {
        let rows = |listing: &Listing| {
            (listing.order(), listing.rows(&first).into_iter().flatten().take(steps + 1).collect())
        };
        Window { rows: self.listings.iter().map(rows).collect(), first }
    }
}

/// The permutation before `rank`, and the one at it.
fn step_into(listing: &Listing, rank: &BigUint) -> (Vec<u8>, Vec<u8>) {
    let row = |rank| listing.unrank(rank).expect("the rank lies in the listing");
    (row(&(rank - 1u32)), row(rank))
}

impl Walkthrough for Comparison {
    fn count(&self) -> BigUint {
        self.listings[0].count().clone()
    }

    /// The rank at which the first order shows the items as they were typed.
    fn start(&self) -> BigUint {
        self.listings[0].rank(self.items.typed()).unwrap_or_default()
    }

    fn duration(&self, _: &Position) -> f64 {
        0.7
    }

    /// The orders take turns to be asked about.
    fn question(&self, Position { rank, .. }: &Position) -> Option<Question> {
        let turn = (*rank != BigUint::ZERO).then(|| (rank - 1u32) % self.listings.len())?;
        let listing = &self.listings[usize::try_from(turn).ok()?];
        let (before, after) = step_into(listing, rank);
        Some(question(listing.order(), &self.items, &before, &after))
    }

    fn items(&self) -> &Items {
        &self.items
    }
}

/// The stretch of the listings that is shown at once. Each of its ranks is a column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Window {
    pub first: BigUint,
    /// The permutations of each order.
    pub rows: Vec<(Order, Vec<Vec<u8>>)>,
}

impl Window {
    /// The first rank of the window of `steps` steps that holds the step into `rank`. A window
    /// starts with the rank that ends the one before, so that every step lies in one window.
    pub fn first_rank(rank: &BigUint, steps: usize) -> BigUint {
        if *rank == BigUint::ZERO { BigUint::ZERO } else { (rank - 1u32) / steps * steps }
    }

    pub fn columns(&self) -> usize {
        self.rows[0].1.len()
    }

    /// The column of `rank`, or the nearest one.
    pub fn column(&self, rank: &BigUint) -> usize {
        let offset = usize::try_from(rank.max(&self.first) - &self.first).unwrap_or(usize::MAX);
        offset.min(self.columns() - 1)
    }

    /// The rank of `column` for an axis. A long one keeps only its last digits.
    pub fn rank_label(&self, column: usize) -> String {
        let digits = (&self.first + column).to_string();
        match digits.len() {
            ..=5 => grouped(&digits),
            length => format!("…{}", &digits[length - 3..]),
        }
    }
}
