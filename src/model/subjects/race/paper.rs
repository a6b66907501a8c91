//! The times that the paper prints, and how measured times stand to its ranking.

use std::ops::RangeInclusive;

use super::Contestant;
use crate::Order;

/// The paper's contestants that we can run, fastest first by its tables.
pub const RANKING: [Order; 4] = [Order::Pgues, Order::Permut2, Order::Permut1, Order::Langdon];
/// The values of n in the paper's tables.
pub const SIZES: RangeInclusive<usize> = 6..=14;
/// Two times whose ratio is under this cannot be told apart from noise.
const NOISE: f64 = 1.05;

/// Tables 2 and 3, in microseconds.
const TIMES: [(Contestant, [u64; 9]); 5] = [
    (
        Contestant::Order(Order::Pgues),
        [7, 40, 299, 2555, 33888, 279070, 3211444, 40501254, 560528134],
    ),
    (
        Contestant::Order(Order::Permut1),
        [15, 133, 933, 9631, 128964, 1048040, 12599008, 172164892, 2555933766],
    ),
    (
        Contestant::Order(Order::Permut2),
        [14, 104, 892, 8799, 126090, 912727, 11716310, 163756450, 2448900501],
    ),
    (
        Contestant::Order(Order::Langdon),
        [31, 230, 1969, 19642, 201305, 2040842, 26715958, 367243559, 2555933766],
    ),
    (
        Contestant::Thongchiew,
        [141, 968, 7806, 70213, 698074, 7681903, 92246500, 1199657668, 1953251000000],
    ),
];

/// The seconds that the paper prints for listing `n` items.
pub fn seconds(contestant: Contestant, n: usize) -> Option<f64> {
    let (_, times) = TIMES.iter().find(|(timed, _)| *timed == contestant)?;
    Some(*times.get(n.checked_sub(*SIZES.start())?)? as f64 / 1e6)
}

/// How measured times stand to the paper's ranking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Holds,
    /// Some pair is the other way round, but by too little to tell from noise.
    Close,
    Fails,
}

/// `seconds` are those of [`RANKING`], in its order.
pub fn verdict(seconds: [f64; 4]) -> Verdict {
    let keeps_order =
        |slack: f64| (0..4).all(|a| (a + 1..4).all(|b| seconds[a] < seconds[b] * slack));
    match (keeps_order(1.0), keeps_order(NOISE)) {
        (true, _) => Verdict::Holds,
        (false, true) => Verdict::Close,
        (false, false) => Verdict::Fails,
    }
}

/// The orders of [`RANKING`], fastest first by `seconds`.
pub fn ranking(seconds: [f64; 4]) -> [Order; 4] {
    let mut indices = [0, 1, 2, 3];
    indices.sort_by(|&a, &b| seconds[a].total_cmp(&seconds[b]));
    indices.map(|index| RANKING[index])
}
