//! The link keys `k` and `pick`, which ask for some of the items in place of all of them.

use crate::{
    Items,
    model::link::{Link, LinkError, keywords},
    selection::{Pick, Selections},
};

keywords!(Pick in "pick" {
    Arrangements => ("arrangements", "Arrangements"),
    Combinations => ("combinations", "Combinations"),
});

impl Link {
    /// The selections from `items` that `k` and `pick` ask for. A missing or empty `k` means all of
    /// the items.
    pub fn selections(&self, items: &Items) -> Result<Selections, LinkError> {
        let multiset = items.multiset().clone();
        let k = match self.get("k").map(str::trim) {
            None | Some("") => multiset.size(),
            Some(_) => self.required_number("k", 0..=multiset.size())?,
        };
        Ok(Selections::new(self.setting()?, multiset, k).expect("k is in range"))
    }
}
