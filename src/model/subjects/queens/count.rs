//! The kernel that counts solutions.
//!
//! It visits the nodes that plain backtracking visits, but only those in the left half of the tree,
//! since the right half is its mirror image. A recursion would spend most of its time on branches
//! that the processor guesses wrongly. So the open nodes are kept on a stack and taken off it in
//! batches, and a node is always written to the stack, but counted in only if it is still open.

use super::board::Attacks;

/// The rows that are filled before the tree is shared among workers.
const OPENING_ROWS: usize = 3;
/// The open nodes that are taken off the stack together.
const BATCH: usize = 128;

/// The ways to fill the first rows, without those whose mirror image comes earlier.
pub(super) struct Openings {
    pub boards: Vec<Attacks>,
    /// The queens that were placed to find them.
    pub nodes: u64,
}

impl Openings {
    pub fn new(n: usize) -> Self {
        let mut openings = Self { boards: Vec::new(), nodes: 0 };
        openings.extend(n, &mut Vec::new());
        openings
    }

    fn extend(&mut self, n: usize, columns: &mut Vec<u8>) {
        let attacks = Attacks::of(columns);
        if columns.len() == OPENING_ROWS.min(n) {
            return self.boards.push(attacks);
        }
        for column in attacks.safe_columns(n) {
            columns.push(column);
            if columns.iter().copied().le(columns.iter().map(|column| n as u8 - 1 - column)) {
                self.nodes += 1;
                self.extend(n, columns);
            }
            columns.pop();
        }
    }
}

/// A board, with the safe columns of its next row that have not been tried.
#[derive(Clone, Copy, Default)]
struct OpenNode {
    attacks: Attacks,
    untried: u32,
}

pub(super) struct Counter {
    all: u32,
    /// Only the first `open` of these are on the stack. The rest are room to write in.
    stack: Vec<OpenNode>,
    open: usize,
    pub nodes: u64,
    pub solutions: u64,
}

impl Counter {
    pub fn new(n: usize) -> Self {
        Self { all: Attacks::all(n), stack: Vec::new(), open: 0, nodes: 0, solutions: 0 }
    }

    pub fn is_idle(&self) -> bool {
        self.open == 0
    }

    /// Starts on the boards that continue `opening`. The counter must be idle.
    pub fn begin(&mut self, opening: Attacks) {
        let untried = opening.safe(self.all);
        self.stack = vec![OpenNode { attacks: opening, untried }];
        self.open = usize::from(untried != 0);
        self.solutions += u64::from(opening.columns == self.all);
    }

    /// Places one more queen on each board of a batch.
    pub fn place_queens(&mut self) {
        let start = self.open.saturating_sub(BATCH);
        let mut batch = [OpenNode::default(); BATCH];
        let batch = &mut batch[..self.open - start];
        batch.copy_from_slice(&self.stack[start..self.open]);
        if self.stack.len() < start + 2 * BATCH {
            self.stack.resize(start + 2 * BATCH, OpenNode::default());
        }

        let space = &mut self.stack[start..start + 2 * BATCH];
        let (all, mut open, mut solutions) = (self.all, 0, 0);
        for &OpenNode { attacks, untried } in batch.iter() {
            let queen = untried & untried.wrapping_neg();
            // The remainders change nothing, but spare the checks of the indices.
            space[open % (2 * BATCH)] = OpenNode { attacks, untried: untried ^ queen };
            open += usize::from(untried != queen);

            let attacks = attacks.below(queen);
            let untried = attacks.safe(all);
            space[open % (2 * BATCH)] = OpenNode { attacks, untried };
            open += usize::from(untried != 0);
            solutions += u32::from(attacks.columns == all);
        }
        self.open = start + open;
        self.nodes += batch.len() as u64;
        self.solutions += u64::from(solutions);
    }
}
