//! Random numbers that are the same in every browser and every release, for a given seed.
//!
//! The generator is O'Neill's PCG32 (XSH RR, with 64 bits of state). Links depend on its values and
//! on how they are used here, so tests pin both.

use rand_pcg::{Pcg32, rand_core::Rng};

use crate::model::link::{Link, LinkError, below};

pub struct Random(Pcg32);

impl Random {
    /// Different streams of one seed give unrelated numbers.
    pub fn new(seed: u64, stream: u64) -> Self {
        Self(Pcg32::new(seed, stream))
    }

    /// A number from 0 to just below `count`, each equally likely.
    pub fn below(&mut self, count: usize) -> usize {
        let count = u32::try_from(count).expect("the count fits in 32 bits");
        // Leaving out the lowest 2³² mod count values leaves a multiple of count, so that the
        // remainder favours no number.
        let rejected = count.wrapping_neg() % count;
        loop {
            let value = self.0.next_u32();
            if value >= rejected {
                return (value % count) as usize;
            }
        }
    }

    /// One of `choices`, which must not be empty.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Shuffles `items` fairly, by Fisher–Yates.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

/// The key `seed`: a whole number that fits in 64 bits.
pub fn read_seed(link: &Link) -> Result<u64, LinkError> {
    let text = link.get("seed").filter(|text| !text.is_empty());
    let seed = below("seed", text.ok_or(LinkError::Blank { key: "seed" })?, &(1u128 << 64).into())?;
    Ok(seed.try_into().expect("the seed is below 2⁶⁴"))
}
