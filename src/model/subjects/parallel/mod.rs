//! Sharing one listing among several workers: slowly, as a walkthrough, and for real, as a run.

pub mod cuts;
mod division;
pub mod job;
pub mod run;
pub mod scaling;
mod snapshot;
pub mod spelling;
mod split;
pub mod table;
mod walkthrough;

use crate::{
    DigestFormat, Items, Listing, Order,
    model::{
        glossary::Term,
        link::{
            Dependent, InputError, Keyword, Link, LinkError, MAX_WORKERS, Offer, PLAYER_KEYS,
            Params, keywords,
        },
    },
};
pub use division::{Division, Piece, PieceSummary};
pub use snapshot::{Lane, PieceState, Snapshot};
pub use split::Split;

pub const TERMS: &[Term] = &[
    Term::new("listing", "The listing is the list of all the permutations, in order."),
    Term::new("range", "A range is a part of the listing with no gaps, given to one worker."),
    Term::new("pivot", "A pivot is the first permutation of a range. The worker starts from it."),
    Term::new("piece", "A piece is a short range. It waits until a worker is free to take it."),
    Term::new("tick", "A tick is the time in which a worker makes one permutation."),
    Term::new("idle", "A worker is idle when it has nothing to do."),
    Term::new(
        "digest",
        "The digest is a checksum: one short number worked out from every permutation and its \
         rank. A missing, repeated or misplaced permutation changes it.",
    ),
    Term::new("m/k", "m is the number of items, and k is the number of workers."),
    Term::new("speed-up", "The speed-up is the time for one worker divided by the time for all."),
    Term::new(
        "efficiency",
        "The efficiency is the speed-up divided by the number of workers. At 100%, no worker is ever idle.",
    ),
    Term::new(
        "unranking",
        "Unranking works out the permutation that has a given rank, without making the earlier ones.",
    ),
    Term::new(
        "the paper",
        "The paper is “From Permutations to Iterative Permutations”, by Thanh, Loan and Ham.",
    ),
];

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ParallelError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(
        "The paper’s split cuts where the first item changes, so it needs the lexicographic \
         order. Other orders take the balanced split or the dynamic one."
    )]
    PaperNeedsLex { offer: Offer },
}

impl InputError for ParallelError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }

    fn offer(&self) -> Option<Offer> {
        match self {
            Self::Link(error) => error.offer(),
            Self::PaperNeedsLex { offer } => Some(offer.clone()),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ParallelParams {
    pub items: Items,
    pub listing: Listing,
    pub workers: usize,
    pub split: Split,
    /// Whether the first worker runs at half speed, like a slow core.
    pub has_slow_worker: bool,
    pub digest: DigestFormat,
}

keywords!(DigestFormat in "digest" {
    First => ("1", "First"),
    Second => ("2", "Second"),
});

impl Params for ParallelParams {
    type Error = ParallelError;
    const DEFAULTS: &[(&str, &str)] = &[("items", "1122233"), ("workers", "3")];
    const FOR_NEW_ITEMS: &[(&str, &str)] = &[("digest", "2")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(&["split"], |old, new| !old.split.suits(new.listing.order())),
        Dependent::new(PLAYER_KEYS, |old, new| old != new),
    ];

    fn read(link: &Link) -> Result<Self, ParallelError> {
        let (items, order) = (link.items()?, link.setting()?);
        let workers = link.required_number("workers", 1..=MAX_WORKERS)?;
        let listing = link.listing(order, &items, true)?;
        let split = link.one_of(Split::ALL)?.unwrap_or(Split::default_for(order));
        if !split.suits(order) {
            let href = link.clone().with_setting(Order::Lex).without(&["tick"]).to_string();
            let offer = Offer { label: "Use the lexicographic order".into(), href };
            return Err(ParallelError::PaperNeedsLex { offer });
        }
        Ok(Self {
            items,
            listing,
            workers,
            split,
            has_slow_worker: link.flag("slow")?,
            digest: link.setting()?,
        })
    }
}

impl ParallelParams {
    /// The same work, shared in another way.
    #[must_use]
    pub fn with_split(&self, split: Split) -> Self {
        Self { split, ..self.clone() }
    }

    /// Whether the worker with this index runs at half speed.
    pub fn is_slow(&self, worker: usize) -> bool {
        self.has_slow_worker && worker == 0
    }
}
