//! The exhaustive search, which scores every schedule of a range in lexicographic order.
//!
//! It goes block by block. A block's schedules share a prefix, and run through every arrangement of
//! the tail. The prefix keeps its score as far as it is unchanged, and what the arrangements of a
//! tail earn is remembered for the next prefix that leaves the same tasks. So a schedule costs one
//! addition, one comparison and one count in the histogram.

use std::{collections::HashMap, ops::Range};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::{Findings, Problem, solve::extremes};
use crate::{Listing, lex};

/// The most bars in the histogram.
const BARS: usize = 128;
/// The most schedules in a block.
const BLOCK: usize = 2000;
/// The most scores of tails that are remembered: 4 MB.
const REMEMBERED: usize = 1 << 19;

pub(super) struct Searcher {
    /// The next schedule to score.
    row: Vec<u8>,
    /// The schedules left in the range. No search outlives a `u64`.
    left: u64,
    scores: Scores,
    /// `sums[day]` is the score of `row[..day]`, for each day up to `summed`.
    sums: Vec<i64>,
    summed: usize,
    /// For a sorted tail, the score of each of its arrangements.
    tails: HashMap<Vec<u8>, Vec<i64>>,
    remembered: usize,
    counts: [u64; BARS],
    /// Its `best` is a score, and its `counts` are kept above.
    found: Findings,
}

/// Earnings on a scale where the worst schedule scores 0, and totals lie whole steps apart.
struct Scores {
    days: usize,
    table: Vec<i64>,
}

impl Scores {
    /// Adds up `row` from `day` on, given the sums before it.
    fn sum(&self, row: &[u8], day: usize, sums: &mut [i64]) {
        for (day, &task) in row.iter().enumerate().skip(day) {
            sums[day + 1] = sums[day] + self.table[usize::from(task) * self.days + day];
        }
    }

    /// The score of each arrangement of `row[cut..]`, which is sorted.
    #[cold]
    fn of_tail(&self, row: &[u8], cut: usize) -> Vec<i64> {
        let (mut row, mut sums) = (row.to_vec(), vec![0; self.days + 1]);
        let (mut scores, mut changed) = (Vec::new(), Some(0));
        while let Some(place) = changed {
            self.sum(&row, cut + place, &mut sums);
            scores.push(sums[self.days]);
            changed = lex::step(&mut row[cut..], u8::lt);
        }
        scores
    }
}

impl Searcher {
    /// `listing` must be the lexicographic listing of the problem's multiset.
    pub(super) fn new(problem: &Problem, listing: &Listing, ranks: &Range<BigUint>) -> Self {
        let (days, tasks) = (problem.days(), 0..problem.tasks().len());
        // Every schedule holds the same tasks, so what they earn on the first day is a constant.
        let change = |task, day| problem.earning(task, day) - problem.earning(task, 0);
        let changes = tasks.flat_map(|task| (0..days).map(move |day| change(task, day)));
        let step = changes.clone().fold(0, |step: i64, change| step.gcd(&change)).max(1);
        let constant: i64 =
            problem.first_schedule().iter().map(|&task| problem.earning(task, 0)).sum();

        // All workers must count into the same bars, so the axis is fixed before they start.
        let (least, most) = extremes(problem);
        let shift = ((most - least) / step / BARS as i64).checked_ilog2().map_or(0, |log| log + 1);
        let mut sums = vec![0; days + 1];
        sums[0] = (constant - least) / step;

        let end = listing.count().min(&ranks.end);
        Self {
            row: listing.unrank(&ranks.start).unwrap_or_default(),
            left: (end - end.min(&ranks.start)).to_u64().unwrap_or(u64::MAX),
            scores: Scores { days, table: changes.map(|change| change / step).collect() },
            sums,
            summed: 0,
            tails: HashMap::new(),
            remembered: 0,
            counts: [0; BARS],
            found: Findings { least, most, step, shift, ..Findings::default() },
        }
    }

    /// Scores as many schedules as make one short call, and says whether any is left.
    pub(super) fn work(&mut self) -> bool {
        let mut effort = 0;
        while self.left > 0 && effort < 400_000 {
            effort += self.score_block();
        }
        self.left > 0
    }

    /// Scores the block that starts at `row`, moves on to the next, and says how much work that was.
    fn score_block(&mut self) -> usize {
        let cut = tail_start(&self.row);
        self.scores.sum(&self.row[..cut], self.summed, &mut self.sums);
        let mut effort = self.row.len();
        let tail = match self.tails.get(&self.row[cut..]) {
            Some(tail) => tail,
            None => {
                let tail = self.scores.of_tail(&self.row, cut);
                effort += tail.len() * (self.row.len() - cut);
                self.remembered += tail.len();
                if self.remembered > REMEMBERED {
                    self.tails.clear();
                    self.remembered = tail.len();
                }
                self.tails.entry(self.row[cut..].to_vec()).or_insert(tail)
            }
        };
        let tail = &tail[..self.left.min(tail.len() as u64) as usize];

        let (prefix, found) = (self.sums[cut], &mut self.found);
        let (shift, mut best, mut ties, mut first) = (found.shift, found.best, found.ties, None);
        for (index, score) in tail.iter().map(|score| prefix + score).enumerate() {
            self.counts[(score >> shift) as usize] += 1;
            if score >= best {
                if score > best || ties == 0 {
                    (best, ties, first) = (score, 0, Some(index));
                }
                ties += 1;
            }
        }
        (found.best, found.ties) = (best, ties);
        if let Some(index) = first {
            found.first.clone_from(&self.row);
            for _ in 0..index {
                lex::advance(&mut found.first[cut..]);
            }
        }
        found.scored += tail.len() as u64;
        self.left -= tail.len() as u64;

        // The block's last schedule has its tail reversed.
        self.row[cut..].reverse();
        self.summed = lex::step(&mut self.row, u8::lt).unwrap_or(0);
        effort + tail.len()
    }

    pub(super) fn findings(&self) -> Findings {
        let Findings { least, most, step, shift, best, .. } = self.found;
        let bars = &self.counts[..=(((most - least) / step) >> shift) as usize];
        Findings {
            best: least + best * step,
            counts: bars.iter().flat_map(|count| count.to_le_bytes()).collect(),
            ..self.found.clone()
        }
    }
}

/// Where the longest sorted tail with at most [`BLOCK`] arrangements starts.
fn tail_start(row: &[u8]) -> usize {
    let (mut cut, mut copies, mut arrangements) = (row.len() - 1, 1, 1);
    while cut > 0 && row[cut - 1] <= row[cut] {
        copies = if row[cut - 1] == row[cut] { copies + 1 } else { 1 };
        arrangements = arrangements * (row.len() - cut + 1) / copies;
        if arrangements > BLOCK {
            break;
        }
        cut -= 1;
    }
    cut
}
