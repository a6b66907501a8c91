//! A run of the array from one header to the last row, and the way to any tick of it.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::Machine;
use crate::{
    Listing, ListingError, Order,
    model::words::{compact_number, counted},
};

/// An array that is started this many cycles early has caught up with one that ran all along: every
/// PE has started within one cycle, and a flag has crossed the array within two more.
const WARM_UP_CYCLES: usize = 3;

/// Why the array cannot start from a row.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RunError {
    #[error(transparent)]
    Listing(#[from] ListingError),
    #[error("The array can only start from a permutation that ends in its greatest item.")]
    NotAHeader,
}

/// The header of the cycle that `row` belongs to.
pub fn header_of(row: &[u8]) -> Vec<u8> {
    let mut header = row.to_vec();
    crate::engine::order::genper::unshift(&mut header);
    header
}

/// `number` modulo `modulus`.
pub(super) fn remainder(number: &BigUint, modulus: usize) -> usize {
    (number % modulus as u32).to_usize().expect("a remainder is below its modulus")
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    listing: Listing,
    header: Vec<u8>,
    first_rank: BigUint,
    last_tick: BigUint,
}

impl Run {
    /// The run through all n! rows.
    pub fn whole(n: usize) -> Result<Self, RunError> {
        Self::from_header(&(0..=u8::MAX).take(n).collect::<Vec<_>>())
    }

    /// The run that starts with `header`.
    pub fn from_header(header: &[u8]) -> Result<Self, RunError> {
        let n = header.len();
        let listing = Listing::distinct(Order::Genper, n)?;
        let first_rank = listing.rank(header)?;
        if usize::from(header[n - 1]) + 1 != n {
            return Err(RunError::NotAHeader);
        }
        let last_tick = listing.count() - &first_rank + (n as u32 - 1);
        Ok(Self { listing, header: header.to_vec(), first_rank, last_tick })
    }

    pub fn n(&self) -> usize {
        self.header.len()
    }

    pub fn listing(&self) -> &Listing {
        &self.listing
    }

    pub fn header(&self) -> &[u8] {
        &self.header
    }

    /// The rank of the header that the run starts with.
    pub fn first_rank(&self) -> &BigUint {
        &self.first_rank
    }

    /// n! + n − 1, less the rows before the first header.
    pub fn last_tick(&self) -> &BigUint {
        &self.last_tick
    }

    /// The array after `tick`, which is at most the last. This takes fewer than 4n ticks of work.
    pub fn at(&self, tick: &BigUint) -> Machine {
        let tick = tick.min(&self.last_tick);
        let lead = WARM_UP_CYCLES * self.n() + remainder(tick, self.n());
        let lead = tick.to_usize().map_or(lead, |tick| tick.min(lead));
        let header = self.listing.unrank(&(&self.first_rank + tick - lead as u32));
        let mut machine = Machine::new(&header.expect("a warm-up starts before the last row"));
        (0..lead).for_each(|_| machine.tick());
        machine
    }

    /// The tick in which PE(1) completes the row of `rank`, if this run has that row.
    pub fn tick_of(&self, rank: &BigUint) -> Option<BigUint> {
        (&self.first_rank <= rank && rank < self.listing.count())
            .then(|| rank - &self.first_rank + self.n() as u32)
    }

    /// The output up to `tick`, in pages of `page_length` cycles: the latest page, with each cycle's
    /// number, which counts from 1.
    pub fn cycles_so_far(
        &self,
        tick: &BigUint,
        page_length: usize,
    ) -> Vec<(BigUint, Vec<Vec<u8>>)> {
        let n = self.n();
        if *tick < n.into() {
            return Vec::new();
        }
        let latest = tick.min(&self.last_tick) - n;
        let on_page = remainder(&latest, n * page_length);
        let first = &self.first_rank + latest - on_page;
        let rows = self.listing.rows(&first).expect("a completed row lies in the listing");
        let rows: Vec<_> = rows.take(on_page + 1).collect();
        let number = |index: usize| &first / n + index + 1u32;
        rows.chunks(n).enumerate().map(|(index, cycle)| (number(index), cycle.to_vec())).collect()
    }

    /// The length of the run, with the sum that gives it.
    pub fn describe_length(&self) -> String {
        let ticks = counted(&self.last_tick, "tick", "ticks");
        if self.first_rank == BigUint::ZERO {
            format!("The run takes n! + n − 1 = {ticks}.")
        } else {
            format!(
                "From this header, which has rank {}, the run takes {ticks}.",
                compact_number(&self.first_rank, 10)
            )
        }
    }

    /// The first tick after `tick` in which a header is completed.
    pub fn next_header(&self, tick: &BigUint) -> Option<BigUint> {
        let next = tick + (self.n() - remainder(tick, self.n())) as u32;
        (next <= self.last_tick).then_some(next)
    }

    /// The first tick after `tick` in which a PE other than PE(n) sets Z to 1. PE(n − 1) does so once
    /// in n − 1 cycles, so the search is short.
    pub fn next_carry(&self, tick: &BigUint) -> Option<BigUint> {
        let (mut machine, mut ticks) = (self.at(tick), 0u32);
        while !machine.is_done() {
            machine.tick();
            ticks += 1;
            if machine.pes()[..self.n() - 1].iter().any(|pe| pe.z == 1) {
                return Some(tick + ticks);
            }
        }
        None
    }
}
