//! The keys of `#/starters`.

use super::Method;
use crate::{
    Items, Listing,
    model::link::{Dependent, Link, LinkError, MAX_N, PLAYER_KEYS, Params, keywords},
};

/// The stages at which stepping stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stages {
    Both,
    TreeOnly,
}

keywords!(Stages in "stage" {
    Both => ("both", "Both"),
    TreeOnly => ("1", "Tree only"),
});

/// What the picture shows beside the columns of the present starter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overview {
    Tree,
    Coverage,
}

keywords!(Overview in "show" {
    Tree => ("tree", "Tree"),
    Coverage => ("coverage", "Coverage"),
});

#[derive(Clone, Debug, PartialEq)]
pub struct StartersParams {
    pub items: Items,
    pub method: Method,
    pub listing: Listing,
    pub stages: Stages,
    pub overview: Overview,
}

impl Params for StartersParams {
    type Error = LinkError;
    const DEFAULTS: &[(&str, &str)] = &[("n", "5"), ("method", "pgues")];
    const DEPENDENTS: &[Dependent<Self>] =
        &[Dependent::new(PLAYER_KEYS, |old, new| old.items != new.items)];

    fn read(link: &Link) -> Result<Self, LinkError> {
        let (items, method) = (link.items_or_n(MAX_N)?, link.setting::<Method>()?);
        Ok(Self {
            listing: link.listing(method.order(), &items, false)?,
            items,
            method,
            stages: link.setting()?,
            overview: link.setting()?,
        })
    }
}
