//! What an exhaustive search has found, in one range or in all.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// The number of schedules scored. Until there is one, `best` means nothing.
    pub scored: u64,
    pub best: i64,
    /// The number of schedules that earn `best`, the first included.
    pub ties: u64,
    /// The first schedule that earns `best`.
    #[serde(with = "serde_bytes")]
    pub(super) first: Vec<u8>,
    /// The histogram's first bar starts at `least`, and its last ends at `most`.
    pub(super) least: i64,
    pub(super) most: i64,
    /// Totals lie a multiple of `step` apart, and a bar covers `2^shift` steps.
    pub(super) step: i64,
    pub(super) shift: u32,
    /// A little-endian `u64` for each bar.
    #[serde(with = "serde_bytes")]
    pub(super) counts: Vec<u8>,
}

/// How many schedules earn from `least` to `most`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bar {
    pub least: i64,
    pub most: i64,
    pub count: u64,
}

impl Findings {
    /// The first schedule in lexicographic order that earns `best`.
    pub fn schedule(&self) -> Vec<usize> {
        self.first.iter().map(|&task| task.into()).collect()
    }

    /// The histogram of all totals. Its bars depend on the problem alone.
    pub fn bars(&self) -> Vec<Bar> {
        let width = self.step << self.shift;
        let bar = |(index, count): (i64, &[u8; 8])| {
            let least = self.least + index * width;
            let most = (least + width - self.step).min(self.most);
            Bar { least, most, count: u64::from_le_bytes(*count) }
        };
        (0..).zip(self.counts.as_chunks().0).map(bar).collect()
    }

    /// Takes in the findings of a range that comes later in the listing.
    pub fn absorb(&mut self, later: &Self) {
        if later.scored == 0 {
            return;
        }
        if self.scored == 0 {
            *self = later.clone();
            return;
        }
        self.scored += later.scored;
        if later.best > self.best {
            (self.best, self.ties, self.first) = (later.best, 0, later.first.clone());
        }
        if later.best == self.best {
            self.ties += later.ties;
        }
        for (sum, other) in self.counts.as_chunks_mut().0.iter_mut().zip(later.counts.as_chunks().0)
        {
            *sum = (u64::from_le_bytes(*sum) + u64::from_le_bytes(*other)).to_le_bytes();
        }
    }
}
