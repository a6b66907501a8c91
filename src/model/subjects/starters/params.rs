//! The keys of `#/starters`.

use super::Method;
use crate::{
    Items, Listing,
    model::link::{Dependent, Keyword, Link, LinkError, MAX_N, PLAYER_KEYS, Params},
};

/// The stages at which stepping stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stages {
    Both,
    TreeOnly,
}

impl Keyword for Stages {
    const KEY: &str = "stage";
    const ALL: &[Self] = &[Self::Both, Self::TreeOnly];

    fn key(self) -> &'static str {
        match self {
            Self::Both => "both",
            Self::TreeOnly => "1",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Both => "Both",
            Self::TreeOnly => "Tree only",
        }
    }
}

/// What the picture shows beside the columns of the present starter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overview {
    Tree,
    Coverage,
}

impl Keyword for Overview {
    const KEY: &str = "show";
    const ALL: &[Self] = &[Self::Tree, Self::Coverage];

    fn key(self) -> &'static str {
        match self {
            Self::Tree => "tree",
            Self::Coverage => "coverage",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Tree => "Tree",
            Self::Coverage => "Coverage",
        }
    }
}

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
