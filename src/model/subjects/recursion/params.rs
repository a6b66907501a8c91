//! The keys of `#/recursion`.

use super::{Algorithm, RecursionError, Ruled, Search, Tree, ruled::MAX_RULED_ITEMS};
use crate::{
    Items, ListingError, Order,
    model::{
        code::{Code, Numbering, include_code},
        link::{
            Dependent, Keyword, Link, LinkError, Offer, PLAYER_KEYS, POSITION_KEYS, Params,
            keywords,
        },
    },
    selection::Pick,
};

/// The values of the key `method`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Choose,
    Swap,
    Heap,
}

keywords!(Method in "method" {
    Choose => ("choose", "Choose an unused item"),
    Swap => ("swap", "Swap and swap back"),
    Heap => ("heap", "Heap"),
});

#[derive(Clone, Debug, PartialEq)]
pub struct RecursionParams {
    pub items: Items,
    pub method: Method,
    /// How many items to choose. Only [`Method::Choose`] can take fewer than all.
    pub k: usize,
    pub pick: Pick,
    /// Any rules, or a round shape.
    pub ruled: Option<Ruled>,
}

impl Params for RecursionParams {
    type Error = RecursionError;
    const DEFAULTS: &[(&str, &str)] = &[("items", "abc"), ("method", "choose")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(&["k", "pick"], |old, new| old.method != new.method),
        Dependent::new(PLAYER_KEYS, |old, new| {
            (&old.items, old.k, old.pick, &old.ruled) != (&new.items, new.k, new.pick, &new.ruled)
        }),
        Dependent::new(&["step"], |old, new| old.method != new.method),
    ];

    fn read(link: &Link) -> Result<Self, RecursionError> {
        let (items, method) = (link.items()?, link.setting()?);
        let n = items.typed().len();
        let (k, pick) = match method {
            Method::Choose => link.selections(&items).map(|all| (all.k(), all.pick()))?,
            _ if link.has_rules() => {
                let offer = offer_to_choose(link, Method::Choose.label());
                return Err(RecursionError::RulesInPlace(offer));
            }
            Method::Swap | Method::Heap if items.multiset().is_set() => (n, Pick::Arrangements),
            Method::Swap => return Err(repeated_items(link, Order::Swap).into()),
            Method::Heap => return Err(repeated_items(link, Order::Heap).into()),
        };
        let ruled = link.has_rules().then(|| read_rules(link, &items)).transpose()?;
        Ok(Self { items, method, k, pick, ruled })
    }
}

fn read_rules(link: &Link, items: &Items) -> Result<Ruled, RecursionError> {
    let typed = link.rules(items)?;
    let offer = || {
        let kept = link.pairs().filter(|(key, _)| ["k", "pick", "rules", "shape"].contains(key));
        let list = kept.fold(link.items_in("list"), |list, (key, value)| list.with(key, value));
        Offer { label: "Open them in the list".into(), href: list.to_string() }
    };
    if items.typed().len() > MAX_RULED_ITEMS {
        return Err(RecursionError::TooManyItems(offer()));
    }
    Ruled::new(typed).ok_or_else(|| RecursionError::TooHard(offer()))
}

/// The method in `link` ignores `k` and `pick`, so the offer leaves them out.
fn offer_to_choose(link: &Link, label: &str) -> Offer {
    let link = link.clone().with_setting(Method::Choose);
    let href = link.without(POSITION_KEYS).without(&["k", "pick"]).to_string();
    Offer { label: label.into(), href }
}

/// The usual error for repeated items. Its offer stays in this view, where `choose` takes them.
fn repeated_items(link: &Link, order: Order) -> LinkError {
    let offer = offer_to_choose(link, "Use the lexicographic order");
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
        let tree = Tree::new(self.algorithm(), self.items.multiset(), self.k, self.ruled.clone());
        Search::new(self.items.clone(), tree, numbering)
    }
}
