//! Circles and necklaces: the turns and flips that leave them the same.

use num_integer::Integer;

/// Which rows count as the same. Each is listed once, as the smallest of them.
///
/// Many books call a circle a *necklace*, and a necklace a *bracelet*.
///
/// ```
/// use permutarium::{Multiset, rules::{Rules, Shape}};
///
/// let beads = Multiset::new(&[2, 2, 1])?;
/// let necklaces = Rules::new(beads, Shape::Necklace, vec![])?.listing()?;
/// let rows = necklaces.rows(&0u32.into())?;
/// assert!(rows.eq([[0, 0, 1, 1, 2], [0, 0, 1, 2, 1], [0, 1, 0, 1, 2], [0, 1, 1, 0, 2]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Shape {
    /// Every row is different.
    #[default]
    Row,
    /// Rotations of a row are the same.
    #[doc(alias = "circular")]
    Circle,
    /// Rotations and reflections of a row are the same.
    #[doc(alias = "bracelet")]
    Necklace,
}

impl Shape {
    /// The smallest row that is the same as `row`.
    ///
    /// ```
    /// use permutarium::rules::Shape;
    ///
    /// assert_eq!(Shape::Circle.smallest(&[2, 1, 0]), [0, 2, 1]);
    /// assert_eq!(Shape::Necklace.smallest(&[2, 1, 0]), [0, 1, 2]);
    /// ```
    pub fn smallest(self, row: &[u8]) -> Vec<u8> {
        if self == Self::Row || row.is_empty() {
            return row.to_vec();
        }
        let twice = row.repeat(2);
        let mut flipped = Vec::new();
        if self == Self::Necklace {
            flipped.extend(twice.iter().rev());
        }
        twice.windows(row.len()).chain(flipped.windows(row.len())).min().unwrap_or(row).to_vec()
    }

    /// The turns and flips of a row of `length`, with the identity first. Those that leave equally
    /// many rows unchanged are taken together.
    pub(crate) fn symmetries(self, length: usize) -> Vec<Symmetry> {
        let mut symmetries = vec![Symmetry::identity(length)];
        if self == Self::Row {
            return symmetries;
        }
        for period in (1..length).rev().filter(|&period| length.is_multiple_of(period)) {
            let times = (1..length).filter(|turn| turn.gcd(&length) == period).count();
            let slots = (0..length).map(|place| place % period).collect();
            symmetries.push(Symmetry { kind: Kind::Turn, slots, times });
        }
        if self == Self::Necklace && length > 0 {
            // The mirror passes through the first place, or just before it.
            let flip = |shift: usize, times| {
                let slots = (0..length).map(|place| place.min(length - shift - place)).collect();
                Symmetry { kind: Kind::Flip, slots, times }
            };
            if length.is_odd() {
                symmetries.push(flip(0, length));
            } else {
                symmetries.extend([flip(0, length / 2), flip(1, length / 2)]);
            }
        }
        symmetries
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Identity,
    Turn,
    Flip,
}

/// A turn or a flip. A row that it leaves unchanged has the same item in all the places of a *slot*.
#[derive(Clone, Debug)]
pub(crate) struct Symmetry {
    pub(crate) kind: Kind,
    /// The slot of each place.
    pub(crate) slots: Vec<usize>,
    /// How many turns or flips this one stands for.
    pub(crate) times: usize,
}

impl Symmetry {
    pub(super) fn identity(length: usize) -> Self {
        Self { kind: Kind::Identity, slots: (0..length).collect(), times: 1 }
    }

    /// The number of places in each slot.
    pub(super) fn slot_sizes(&self) -> Vec<u8> {
        let mut sizes = vec![0; self.slots.iter().max().map_or(0, |last| last + 1)];
        self.slots.iter().for_each(|&slot| sizes[slot] += 1);
        sizes
    }

    /// Whether there are enough equal items to fill the largest slots.
    pub(super) fn can_be_filled(&self, multiplicities: &[usize]) -> bool {
        let sizes = self.slot_sizes();
        let largest = sizes.iter().copied().max().unwrap_or(1);
        let fillings: usize = multiplicities.iter().map(|m| m / usize::from(largest)).sum();
        fillings >= sizes.iter().filter(|&&size| size == largest).count()
    }
}
