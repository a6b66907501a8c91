//! Ways to share a listing among workers, as consecutive ranges of ranks.
//!
//! Some worker must do the work, so a request for 0 workers is taken as a request for 1.
//!
//! ```
//! use permutarium::{Bulk, Digest, Listing, Order, split};
//!
//! let listing = Listing::distinct(Order::Lex, 8)?;
//! let mut threads = Vec::new();
//! for ranks in split::balanced(listing.count(), 3) {
//!     let bulk = Bulk::new(&listing, ranks)?;
//!     threads.push(std::thread::spawn(|| Digest::of(bulk)));
//! }
//! let digest: Digest = threads.into_iter().map(|thread| thread.join().unwrap()).sum();
//! assert_eq!(digest, Digest::of(Bulk::whole(&listing)));
//! # Ok::<(), permutarium::ListingError>(())
//! ```

use std::ops::Range;

use num_bigint::BigUint;

use super::{big::ratio, multiset::Multiset};

/// One range for each worker. Their lengths differ by at most one, and the longer come first.
///
/// ```
/// let ranges = permutarium::split::balanced(&7u32.into(), 2);
/// assert_eq!(format!("{ranges:?}"), "[0..4, 4..7]");
/// ```
pub fn balanced(count: &BigUint, workers: usize) -> Vec<Range<BigUint>> {
    let workers = workers.max(1);
    let start = |worker: usize| count / workers * worker + (count % workers).min(worker.into());
    (0..workers).map(|worker| start(worker)..start(worker + 1)).collect()
}

/// For each worker of Thanh, Loan and Ham's split, the symbols that its rows begin with.
///
/// Each but the last takes as many symbols as cover at most m / k of the m items, and at least one
/// while any is left. The last takes the rest. With three workers the cuts are the paper's r and s.
///
/// ```
/// use permutarium::{Multiset, split};
///
/// assert_eq!(split::cuts(&Multiset::distinct(6)?, 4), [0..1, 1..2, 2..3, 3..6]);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub fn cuts(multiset: &Multiset, workers: usize) -> Vec<Range<usize>> {
    let (multiplicities, m) = (multiset.multiplicities(), multiset.size());
    let (workers, mut start) = (workers.max(1), 0);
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
///
/// ```
/// use permutarium::{Multiset, split};
///
/// let ranges = split::paper(&Multiset::new(&[1, 2, 1])?, 3);
/// assert_eq!(format!("{ranges:?}"), "[0..3, 3..9, 9..12]");
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub fn paper(multiset: &Multiset, workers: usize) -> Vec<Range<BigUint>> {
    let count = multiset.count();
    let before = |symbol| {
        &count * multiset.multiplicities()[..symbol].iter().sum::<usize>() / multiset.size()
    };
    let ranks = |symbols: Range<usize>| before(symbols.start)..before(symbols.end);
    cuts(multiset, workers).into_iter().map(ranks).collect()
}

/// The most that these ranges can gain over one worker: all their rows over the longest's.
///
/// ```
/// use permutarium::{Multiset, split};
///
/// assert_eq!(split::speed_up(&split::paper(&Multiset::distinct(6)?, 4)), 2.0);
/// # Ok::<(), permutarium::ListingError>(())
/// ```
pub fn speed_up(ranges: &[Range<BigUint>]) -> f64 {
    let lengths = || ranges.iter().map(|range| &range.end - &range.start);
    lengths().max().map_or(1.0, |longest| ratio(&lengths().sum(), &longest))
}
