//! Whether the differences read the same from both ends.

use std::iter::successors;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::Dataset;
use crate::model::words::compact_number;

/// A rank whose difference is not that of its mirror image, or `None` if there is no such rank.
///
/// The differences mirror exactly when ν(r) + ν(N − 1 − r) is the same for every rank r.
pub fn asymmetry(dataset: &Dataset) -> Option<BigUint> {
    // Turning each digit d into max − d reverses the order of the rows. If it also maps the
    // multiset to itself, then every such sum is the numeral max max … max.
    let digits: Vec<_> =
        dataset.row(&BigUint::ZERO).iter().map(|&s| dataset.coding.digit(s)).collect();
    let largest = digits[digits.len() - 1];
    if digits.iter().zip(digits.iter().rev()).all(|(&low, &high)| low == largest - high) {
        return None;
    }

    let last = dataset.listing.count() - 1u32;
    let value = |rank: &BigUint| dataset.coding.value(&dataset.row(rank));
    let sum = |rank: &BigUint| value(rank) + value(&(&last - rank));
    let first_sum = sum(&BigUint::ZERO);
    // The first few ranks give the plainest example. Where the fault lies deep in a long listing,
    // a spread of ranks finds it without a walk.
    let every = || successors(Some(BigUint::ZERO), |rank| (rank < &last).then(|| rank + 1u32));
    let spread = (1..97u32).map(|part| &last * part / 97u32);
    let mut unlike = every().take(24).chain(spread).chain(every()).find(|r| sum(r) != first_sum)?;
    let mut like = BigUint::ZERO;
    while &like + 1u32 < unlike {
        let middle: BigUint = (&like + &unlike) >> 1;
        let end = if sum(&middle) == first_sum { &mut like } else { &mut unlike };
        *end = middle;
    }
    Some(like)
}

/// Whether the differences are symmetric, and a sentence with the evidence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Symmetry {
    pub holds: bool,
    pub sentence: String,
}

impl Symmetry {
    pub(crate) fn of(dataset: &Dataset) -> Self {
        match asymmetry(dataset) {
            Some(rank) => Self { holds: false, sentence: counterexample(dataset, rank) },
            None => Self {
                holds: true,
                sentence: "Symmetric: the differences read the same from both ends. The rings mark their mirror image.".into(),
            },
        }
    }
}

fn counterexample(dataset: &Dataset, rank: BigUint) -> String {
    let image = dataset.points() - 1u32 - &rank;
    let [here, there] = [&rank, &image].map(|rank| dataset.values(&dataset.row(rank)).remove(0));
    let [rank, image, here, there] =
        [rank, image, here, there].map(|number| compact_number(&number, 18));
    // Numbers this long are rounded, and may then look alike.
    if here == there || rank == image {
        return format!(
            "Not symmetric: the difference at rank {rank} is not that at its mirror image. The rings mark the mirror image."
        );
    }
    format!(
        "Not symmetric: the difference is {here} at rank {rank}, but {there} at its mirror image, rank {image}. The rings mark the mirror image."
    )
}
