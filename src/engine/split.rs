//! Ways to share a listing among workers, as consecutive ranges of ranks.

use std::ops::Range;

use num_bigint::BigUint;

use crate::{Multiset, engine::big::ratio};

/// One range for each worker. Their lengths differ by at most one, and the longer come first.
pub fn balanced(count: &BigUint, workers: usize) -> Vec<Range<BigUint>> {
    let start = |worker: usize| count / workers * worker + (count % workers).min(worker.into());
    (0..workers).map(|worker| start(worker)..start(worker + 1)).collect()
}

/// For each worker of Thanh, Loan and Ham's split, the symbols that its rows begin with.
///
/// Each but the last takes as many symbols as cover at most m / k of the m items, and at least one
/// while any is left. The last takes the rest. With three workers the cuts are the paper's r and s.
pub fn cuts(multiset: &Multiset, workers: usize) -> Vec<Range<usize>> {
    let (multiplicities, m) = (multiset.multiplicities(), multiset.size());
    let mut start = 0;
    let cut = |worker| {
        let mut covered = 0;
        let fits = |&&k: &&usize| {
            covered += k;
            worker == workers || covered <= m / workers
        };
        let taken = multiplicities[start..].iter().take_while(fits).count();
        let symbols = start..(start + taken.max(1)).min(multiplicities.len());
        start = symbols.end;
        symbols
    };
    (1..=workers).map(cut).collect()
}

/// The ranges of the lexicographic listing that [`cuts`] gives. Some may be empty.
pub fn paper(multiset: &Multiset, workers: usize) -> Vec<Range<BigUint>> {
    let count = multiset.count();
    let before = |symbol| {
        &count * multiset.multiplicities()[..symbol].iter().sum::<usize>() / multiset.size()
    };
    let ranks = |symbols: Range<usize>| before(symbols.start)..before(symbols.end);
    cuts(multiset, workers).into_iter().map(ranks).collect()
}

/// The most that these ranges can gain over one worker: all their rows over the longest's.
pub fn speed_up(ranges: &[Range<BigUint>]) -> f64 {
    let lengths = || ranges.iter().map(|range| &range.end - &range.start);
    lengths().max().map_or(1.0, |longest| ratio(&lengths().sum(), &longest))
}
