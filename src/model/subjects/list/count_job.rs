//! Counts the rows that pass some rules, where that is too slow for the page.

use std::sync::{Arc, Mutex};

use serde::{Deserialize, Serialize};

use super::Ruled;
use crate::{
    engine::rules::counting::{Counting, MAX_STATES, MAX_STEPS},
    model::{
        job::{Clock, Job, JobError, Task},
        link::{Link, excerpt},
        rules::{RuleKind, TypedRules},
        words::grouped,
    },
    rules::RuledListing,
};

/// About a millisecond of work.
const STEPS_IN_A_CALL: usize = 4000;

/// The last listing that this worker counted. Each part of a download needs it again.
static LAST: Mutex<Option<RuledListing>> = Mutex::new(None);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CountRows {
    link: String,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct CountReport {
    /// How much of the limit on work is used, from 0 to 1.
    pub share_of_limit: f64,
    /// All that the count has found, once it is done.
    #[serde(with = "serde_bytes")]
    counts: Vec<u8>,
}

#[derive(Debug, thiserror::Error)]
#[error(
    "These rules are too hard to count here. {cause} The limit is {} remembered cases, or {} steps. \
     Try fewer items or fewer rules.",
    grouped(&MAX_STATES),
    grouped(&MAX_STEPS)
)]
struct TooHard {
    cause: String,
}

impl TooHard {
    fn of(typed: &TypedRules) -> Self {
        let selections = typed.rules().selections();
        let has_repeats = !selections.multiset().is_set();
        let line = |kind| {
            let index = typed.lines().iter().position(|line| line.kind == kind)?;
            Some(excerpt(&typed.line(index)))
        };
        let cause = if let Some(line) = line(RuleKind::Deranged) {
            format!(
                "The rule “{line}” treats every item differently, so the count must remember just \
                 which items are used."
            )
        } else if let Some(line) = line(RuleKind::Gap).filter(|_| has_repeats) {
            format!(
                "For the rule “{line}”, the count must remember where each of its copies stands."
            )
        } else if has_repeats && selections.k() < selections.multiset().size() {
            "To choose k of many repeated items, the count must remember how many copies of each \
             are left."
                .into()
        } else {
            "The rules tell many items apart, so the count must remember just which of them are used."
                .into()
        };
        Self { cause }
    }
}

impl CountRows {
    pub fn new(ruled: &Ruled) -> Self {
        Self { link: ruled.link.to_string() }
    }

    pub(super) fn open(&self) -> Result<Count, JobError> {
        let link = Link::parse(&self.link);
        let typed = link.rules(&link.items()?)?;
        let listing = last().clone().filter(|last| last.rules() == typed.rules());
        let counting = listing.is_none().then(|| Counting::new(typed.rules().clone()));
        Ok(Count { typed, counting, listing })
    }
}

fn last() -> std::sync::MutexGuard<'static, Option<RuledListing>> {
    LAST.lock().expect("nothing panics while it is locked")
}

impl CountReport {
    /// `ruled` with its count, if this is the last report of its job.
    pub fn counted(&self, ruled: &Ruled) -> Option<Arc<Ruled>> {
        let listing = RuledListing::from_bytes(ruled.typed.rules().clone(), &self.counts)?;
        Some(ruled.counted(listing))
    }
}

impl Job for CountRows {
    const KIND: &str = "count rows";
    type Report = CountReport;

    fn start(self, _: Clock) -> Result<Box<dyn Task<CountReport>>, JobError> {
        Ok(Box::new(self.open()?))
    }
}

/// A count under way, and then its listing.
pub(super) struct Count {
    typed: TypedRules,
    counting: Option<Counting>,
    pub(super) listing: Option<RuledListing>,
}

impl Task<CountReport> for Count {
    fn work(&mut self) -> Result<bool, JobError> {
        if let Some(counting) = &mut self.counting
            && counting.work(STEPS_IN_A_CALL).map_err(|_| TooHard::of(&self.typed))?
        {
            self.listing = self.counting.take().map(Counting::finish);
            last().clone_from(&self.listing);
        }
        Ok(self.counting.is_some())
    }

    fn report(&mut self) -> CountReport {
        CountReport {
            share_of_limit: self.counting.as_ref().map_or(1.0, Counting::share_of_limit),
            counts: self.listing.as_ref().map(RuledListing::to_bytes).unwrap_or_default(),
        }
    }
}
