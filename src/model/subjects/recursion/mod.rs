//! Backtracking: the tree of recursive calls, walked one choice at a time.
//!
//! [`Tree`] knows the shape, and [`Search`] walks it.

mod call_tree;
mod memo;
mod moment;
mod questions;
mod search;
mod sentences;
mod trace;
mod tree;
mod walkthrough;
mod work;

pub use moment::{Moment, StackFrame};
pub use search::Search;
pub use trace::Action;
pub use tree::{Algorithm, Branch, BranchKind, Tree};
pub use work::Work;

use crate::{
    Items, ListingError, Order,
    model::{
        code::{Code, Numbering, include_code},
        glossary::Term,
        link::{Dependent, Keyword, Link, LinkError, Offer, PLAYER_KEYS, POSITION_KEYS, Params},
    },
    selection::Pick,
};

pub const TERMS: &[Term] = &[
    Term::new(
        "backtracking",
        "Backtracking makes a choice, explores everything that follows from it, and then undoes it \
         to try the next choice.",
    ),
    Term::new(
        "call",
        "A call is one run of a function, with its own variables. Each node of the tree is a call.",
    ),
    Term::new("caller", "The caller is the call that started this one. It is one level higher."),
    Term::new(
        "call stack",
        "The call stack holds the calls that have started and not yet returned. Only the newest \
         one is running.",
    ),
    Term::new("path", "The path is the list of the items that have been chosen so far."),
    Term::new("branch", "A branch is a node of the tree, together with everything under it."),
    Term::new("leaf", "A leaf is a call that makes no further call. It outputs one result."),
    Term::new("pruned", "A branch is pruned when it is left out, because it can output nothing."),
];

/// The values of the key `method`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Choose,
    Swap,
    Heap,
}

impl Keyword for Method {
    const KEY: &str = "method";
    const ALL: &[Self] = &[Self::Choose, Self::Swap, Self::Heap];

    fn key(self) -> &'static str {
        match self {
            Self::Choose => "choose",
            Self::Swap => "swap",
            Self::Heap => "heap",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Choose => "Choose an unused item",
            Self::Swap => "Swap and swap back",
            Self::Heap => "Heap",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct RecursionParams {
    pub items: Items,
    pub method: Method,
    /// How many items to choose. Only [`Method::Choose`] can take fewer than all.
    pub k: usize,
    pub pick: Pick,
}

impl Params for RecursionParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[("items", "abc"), ("method", "choose")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(&["k", "pick"], |old, new| old.method != new.method),
        Dependent::new(PLAYER_KEYS, |old, new| {
            (&old.items, old.k, old.pick) != (&new.items, new.k, new.pick)
        }),
        Dependent::new(&["step"], |old, new| old.method != new.method),
    ];

    fn read(link: &Link) -> Result<Self, LinkError> {
        let (items, method) = (link.items()?, link.setting()?);
        let n = items.typed().len();
        let (k, pick) = match method {
            Method::Choose => link.selections(&items).map(|all| (all.k(), all.pick()))?,
            Method::Swap | Method::Heap if items.multiset().is_set() => (n, Pick::Arrangements),
            Method::Swap => return Err(repeated_items(link, Order::Swap)),
            Method::Heap => return Err(repeated_items(link, Order::Heap)),
        };
        Ok(Self { items, method, k, pick })
    }
}

/// The usual error for repeated items. Its offer stays in this view, where `choose` takes them.
fn repeated_items(link: &Link, order: Order) -> LinkError {
    let href = link.clone().with_setting(Method::Choose).without(POSITION_KEYS).to_string();
    let offer = Offer { label: "Use the lexicographic order".into(), href };
    LinkError::Listing { error: ListingError::Repeats(order), offer: Some(offer) }
}

impl RecursionParams {
    fn algorithm(&self) -> Algorithm {
        match (self.method, self.pick) {
            (Method::Choose, Pick::Arrangements) => Algorithm::Arrange,
            (Method::Choose, Pick::Combinations) => Algorithm::Combine,
            (Method::Swap, _) => Algorithm::Swap,
            (Method::Heap, _) => Algorithm::Heap,
        }
    }

    /// Whether every permutation is listed, and not a selection of fewer items or in one order.
    pub fn takes_all(&self) -> bool {
        self.pick == Pick::Arrangements && self.k == self.items.typed().len()
    }

    pub fn code(&self) -> Code {
        match self.algorithm() {
            Algorithm::Arrange if self.takes_all() => include_code!("choose"),
            Algorithm::Arrange => include_code!("arrangements"),
            Algorithm::Combine => include_code!("combinations"),
            Algorithm::Swap => include_code!("swap"),
            Algorithm::Heap => include_code!("heap-recursive"),
        }
    }

    pub fn walkthrough(&self, numbering: Numbering) -> Search {
        let tree = Tree::new(self.algorithm(), self.items.multiset(), self.k);
        Search::new(self.items.clone(), tree, numbering)
    }
}
