//! Why a link has no tree.

use super::ruled::MAX_RULED_ITEMS;
use crate::model::{
    link::{InputError, LinkError, Offer},
    rules::RulesError,
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RecursionError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Rules(#[from] RulesError),
    #[error("Rules and circles need the method that chooses an unused item.")]
    RulesInPlace(Offer),
    #[error("With rules, the tree takes up to {MAX_RULED_ITEMS} items. The list takes more.")]
    TooManyItems(Offer),
    #[error(
        "These rows take too long to count and rank for the tree. The list can work for longer."
    )]
    TooHard(Offer),
}

impl InputError for RecursionError {
    fn is_blank(&self) -> bool {
        match self {
            Self::Link(error) => error.is_blank(),
            Self::Rules(error) => error.is_blank(),
            _ => false,
        }
    }

    fn offer(&self) -> Option<Offer> {
        match self {
            Self::Link(error) => error.offer(),
            Self::Rules(error) => error.offer(),
            Self::RulesInPlace(offer) | Self::TooManyItems(offer) | Self::TooHard(offer) => {
                Some(offer.clone())
            }
        }
    }
}
