//! Who generates what, and the slowed walkthrough of it.

use std::ops::Range;

use permutarium::{
    BigUint, Items, Listing, Order,
    model::{
        link::Link,
        walkthrough::Question,
        words::{brief, counted, ratio},
    },
    split,
};

use crate::player::{Course, Place};

#[derive(Clone, PartialEq)]
pub struct Asked {
    pub items: Items,
    pub listing: Listing,
    pub paper: bool,
}

pub fn read(link: &Link, items: &Items) -> Result<Asked, String> {
    let order = link.order("order", Order::ALL)?;
    let listing =
        Listing::new(order, items.multiset().clone()).map_err(|error| error.to_string())?;
    let paper = link
        .choice("split", &["paper", "balanced"])?
        .map_or(order == Order::Lex, |split| split == 0);
    if paper && order != Order::Lex {
        return Err("The paper’s split cuts between first items, so it needs the lexicographic order (lex). Other orders take the balanced split.".into());
    }
    Ok(Asked { items: items.clone(), listing, paper })
}

/// One worker's range, with its pivot and its last row unless it is empty.
pub struct Share {
    pub ranks: Range<BigUint>,
    pub size: BigUint,
    pub ends: Option<[Vec<u8>; 2]>,
}

/// How far one worker has come.
#[derive(Clone, PartialEq)]
pub struct Lane {
    /// The part of its range that is done, before its latest move and after it.
    pub done: (f64, f64),
    pub row: Option<Vec<u8>>,
    pub note: String,
}

pub struct Plan {
    pub items: Items,
    pub listing: Listing,
    pub paper: bool,
    pub shares: Vec<Share>,
    pub longest: BigUint,
}

impl Plan {
    pub fn new(Asked { items, listing, paper }: &Asked, workers: usize) -> Self {
        let share = |ranks: Range<BigUint>| {
            let row = |rank: &BigUint| listing.unrank(rank).unwrap_or_default();
            let ends = (!ranks.is_empty()).then(|| [row(&ranks.start), row(&(&ranks.end - 1u32))]);
            Share { size: &ranks.end - &ranks.start, ranks, ends }
        };
        let shares: Vec<_> = ranges(listing, *paper, workers).into_iter().map(share).collect();
        let longest = shares.iter().map(|share| &share.size).max().cloned().unwrap_or_default();
        Self { items: items.clone(), listing: listing.clone(), paper: *paper, shares, longest }
    }

    /// The row that `share`'s worker has made last, after `tick` ticks.
    fn row_at(&self, share: &Share, tick: &BigUint) -> Option<Vec<u8>> {
        let made = tick.min(&share.size);
        (*made > BigUint::ZERO)
            .then(|| self.listing.unrank(&(&share.ranks.start + made - 1u32)).ok())?
    }

    pub fn lanes_at(&self, tick: &BigUint) -> Vec<Lane> {
        let lane = |share: &Share| {
            let done = |tick: &BigUint| ratio(tick.min(&share.size), &share.size);
            let note = match *tick > share.size {
                true => format!("idle for {}", counted(&(tick - &share.size), "tick")),
                false => format!("{} of {}", brief(tick, 9), brief(&share.size, 9)),
            };
            Lane {
                done: (done(&(tick.max(&1u32.into()) - 1u32)), done(tick)),
                row: self.row_at(share, tick),
                note,
            }
        };
        self.shares.iter().map(lane).collect()
    }

    pub fn says(&self, tick: &BigUint) -> String {
        let idle = self.shares.iter().filter(|share| share.size < *tick).count();
        let (busy, ticks) = (self.shares.len() - idle, counted(&self.longest, "tick"));
        match idle {
            _ if *tick == BigUint::ZERO => {
                "Each worker starts at its own pivot. Play it slowly, or run it for real.".into()
            }
            _ if *tick == self.longest => format!(
                "{} took {ticks}: as many as the longest range has rows.",
                counted(self.listing.count(), "row")
            ),
            0 => format!(
                "At tick {} each worker makes its next row, with no word to the others.",
                brief(tick, 12)
            ),
            _ => format!(
                "At tick {}, {idle} of the workers can only wait, while {busy} carry on.",
                brief(tick, 12)
            )
            .replace(" 1 carry ", " 1 carries "),
        }
    }
}

pub fn ranges(listing: &Listing, paper: bool, workers: usize) -> Vec<Range<BigUint>> {
    if paper {
        split::paper(listing.multiset(), workers)
    } else {
        split::balanced(listing.count(), workers)
    }
}

impl Course for Plan {
    fn count(&self) -> BigUint {
        &self.longest + 1u32
    }

    fn length(&self, _: &Place) -> f64 {
        0.3
    }

    /// Asks about the busy workers in turn, once they are past their pivots, which are on show.
    fn question(&self, Place { rank: tick, .. }: &Place) -> Option<Question> {
        let busy: Vec<_> =
            (1..).zip(&self.shares).filter(|(_, share)| share.size >= *tick).collect();
        let (worker, share) = busy[usize::try_from(tick % busy.len()).ok()?];
        let why = format!("It is the next row in {} order.", self.listing.order().name());
        Some(Question::Row {
            prompt: format!("Build the next row of worker {worker}."),
            answer: self.row_at(share, tick).filter(|_| *tick > 1u32.into())?,
            why,
        })
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
