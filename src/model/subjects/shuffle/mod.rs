//! Fisher–Yates, and three well-known mistakes.

mod exact;
pub mod job;
mod method;
mod places;
mod trace;

use crate::{
    Items,
    model::{
        glossary::Term,
        link::{Dependent, Keyword, Link, LinkError, PLAYER_KEYS, Params, keywords},
        random::read_seed,
    },
};
pub use exact::{MAX_COUNTED_ITEMS, Ways};
pub use method::Method;
pub use places::PlaceChances;
pub use trace::Shuffle;

pub const TERMS: &[Term] = &[
    Term::new("fair", "A shuffle is fair if every permutation is equally likely."),
    Term::new("draw", "A draw is one random choice of a place, like one throw of a die."),
    Term::new(
        "comparator",
        "A comparator is the function that a sort asks which of two items should come first.",
    ),
    Term::new(
        "seed",
        "The seed is the number that the random generator starts from. The same seed always gives \
         the same draws.",
    ),
];

/// What the picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    OneShuffle,
    Ways,
    Experiment,
}

keywords!(Topic in "show" {
    OneShuffle => ("shuffle", "One shuffle"),
    Ways => ("ways", "Is it fair?"),
    Experiment => ("experiment", "Experiment"),
});

/// How many shuffles an experiment makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trials {
    pub count: u32,
    key: &'static str,
    label: &'static str,
}

impl Keyword for Trials {
    const KEY: &str = "shuffles";
    const ALL: &[Self] = &[
        Self { count: 50_000_000, key: "50000000", label: "50 million" },
        Self { count: 1_000, key: "1000", label: "1,000" },
        Self { count: 1_000_000, key: "1000000", label: "1 million" },
        Self { count: 1_000_000_000, key: "1000000000", label: "1 billion" },
    ];

    fn key(self) -> &'static str {
        self.key
    }

    fn label(self) -> &'static str {
        self.label
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShuffleParams {
    pub items: Items,
    pub method: Method,
    pub seed: u64,
    pub topic: Topic,
    pub trials: Trials,
}

impl Params for ShuffleParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] =
        &[("items", "A B C D"), ("method", "fisher-yates"), ("seed", "1")];
    const DEPENDENTS: &[Dependent<Self>] = &[Dependent::new(PLAYER_KEYS, |old, new| {
        (&old.items, old.method, old.seed) != (&new.items, new.method, new.seed)
    })];

    fn read(link: &Link) -> Result<Self, LinkError> {
        Ok(Self {
            items: link.items()?,
            method: link.setting()?,
            seed: read_seed(link)?,
            topic: link.setting()?,
            trials: link.setting()?,
        })
    }
}
