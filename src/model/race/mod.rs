//! The timings of Karim et al., and whether a rerun bears them out.

pub mod job;

use crate::Order;

/// The paper's contestants that we can run, fastest first by its tables.
pub const PAPER_RANKING: [Order; 4] =
    [Order::Pgues, Order::Permut2, Order::Permut1, Order::Langdon];
/// The smallest n in the paper's tables.
pub const FIRST_N: usize = 6;

/// Tables 2 and 3, in microseconds, for n from 6 to 14. Thongchiew's method has no order here,
/// because we could find it described nowhere.
const PRINTED: [(Option<Order>, [u64; 9]); 5] = [
    (Some(Order::Pgues), [7, 40, 299, 2555, 33888, 279070, 3211444, 40501254, 560528134]),
    (Some(Order::Permut1), [15, 133, 933, 9631, 128964, 1048040, 12599008, 172164892, 2555933766]),
    (Some(Order::Permut2), [14, 104, 892, 8799, 126090, 912727, 11716310, 163756450, 2448900501]),
    (
        Some(Order::Langdon),
        [31, 230, 1969, 19642, 201305, 2040842, 26715958, 367243559, 2555933766],
    ),
    (None, [141, 968, 7806, 70213, 698074, 7681903, 92246500, 1199657668, 1953251000000]),
];

/// The seconds that the paper prints for `order`, or with `None` for Thongchiew.
pub fn printed(order: Option<Order>, n: usize) -> Option<f64> {
    let times = &PRINTED.iter().find(|column| column.0 == order)?.1;
    Some(*times.get(n.checked_sub(FIRST_N)?)? as f64 / 1e6)
}

/// How measured times stand to the paper's ranking.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Holds,
    /// Some pair is the other way round, but by too little to tell from noise.
    Close,
    Fails,
}

/// `seconds` are those of [`PAPER_RANKING`], in its order.
pub fn verdict(seconds: [f64; 4]) -> Verdict {
    let keeps_order =
        |slack: f64| (0..4).all(|a| (a + 1..4).all(|b| seconds[a] < seconds[b] * slack));
    match (keeps_order(1.0), keeps_order(1.05)) {
        (true, _) => Verdict::Holds,
        (false, true) => Verdict::Close,
        (false, false) => Verdict::Fails,
    }
}

/// [`PAPER_RANKING`], fastest first by `seconds`.
pub fn ranking(seconds: [f64; 4]) -> [Order; 4] {
    let mut ranking = PAPER_RANKING;
    for (index, &own) in seconds.iter().enumerate() {
        let ahead =
            seconds.iter().zip(0..).filter(|&(&other, at)| (other, at) < (own, index)).count();
        ranking[ahead] = PAPER_RANKING[index];
    }
    ranking
}
