//! One tick of a run: the array before and after it, and the latest output.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Machine, Run, Statement, run::remainder};

/// A snapshot holds two cycles, the later of which PE(n) is working on, and the header after them.
/// Its rows are numbered from 0, and all of their items come from the PEs' own output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Snapshot {
    pub tick: BigUint,
    /// The array one tick earlier. At tick 0 it is the same as `now`.
    pub before: Machine,
    pub now: Machine,
    /// The rank of row 0, which is a header.
    pub first_rank: BigUint,
    /// How many rows the run has from row 0 on, counted up to 3n.
    pub rows: usize,
    /// The ticks since the one before PE(n) began row 0.
    pub elapsed: usize,
    /// For each PE, its items of rows 0, 1, 2, …
    outputs: Vec<Vec<u8>>,
}

impl Snapshot {
    pub fn new(run: &Run, tick: &BigUint) -> Self {
        let (n, tick) = (run.n(), tick.min(run.last_tick()));
        // In the last n − 1 ticks PE(n) has wrapped round, and the snapshot stays with the last cycle.
        let rows_in_run = run.listing().count() - run.first_rank();
        let begun = tick.min(&rows_in_run);
        let back = n + 1 + (remainder(begun, n) + n - 1) % n;
        let start = if begun.to_usize().is_some_and(|begun| begun < back) {
            BigUint::ZERO
        } else {
            begun - back as u32
        };
        let capped = |number: BigUint| number.to_usize().map_or(3 * n, |small| small.min(3 * n));
        let (elapsed, rows) = (capped(tick - &start), capped(rows_in_run - &start));

        let mut now = run.at(&start);
        let (mut before, mut outputs) = (now.clone(), vec![Vec::new(); n]);
        for ticks in 1..=elapsed {
            before.clone_from(&now);
            now.tick();
            // PE(i) comes to row 0 after n − i ticks of earlier rows, or of waiting.
            for (output, pe) in outputs.iter_mut().zip(now.pes()).skip(n.saturating_sub(ticks)) {
                output.push(pe.c);
            }
        }
        let first_rank = run.first_rank() + start;
        Self { tick: tick.clone(), before, now, first_rank, rows, elapsed, outputs }
    }

    pub fn n(&self) -> usize {
        self.now.n()
    }

    /// What PE(`i`) has output so far, from row 0 on. Items past `rows` belong to no row.
    pub fn outputs(&self, i: usize) -> &[u8] {
        &self.outputs[i - 1]
    }

    /// The row that this tick completed.
    pub fn completed(&self) -> Option<usize> {
        self.elapsed.checked_sub(self.n())
    }

    /// The symbols of `row`, if every PE has output its part.
    pub fn row(&self, row: usize) -> Option<Vec<u8>> {
        self.outputs.iter().map(|output| Some(output.get(row)? - 1)).collect()
    }

    /// The statements that PE(`i`) ran in this tick.
    pub fn statements(&self, i: usize) -> Vec<Statement> {
        if self.elapsed == 0 { Vec::new() } else { self.before.statements(i) }
    }

    /// The statement of PE(`i`) that `step` replays. Step 0 is the whole tick, and a step past the
    /// last statement means the last.
    pub fn statement(&self, i: usize, step: usize) -> Option<Statement> {
        self.statements(i).into_iter().take(step).next_back()
    }

    pub fn rank(&self, row: usize) -> BigUint {
        &self.first_rank + row as u32
    }

    /// T(`i`), if PE(`i`) is at present preparing the header `row` in it.
    pub fn next_header_item(&self, row: usize, i: usize) -> Option<u8> {
        let count = self.outputs(i).len();
        (count.next_multiple_of(self.n()) == row).then(|| self.now.pe(i).t)
    }
}
