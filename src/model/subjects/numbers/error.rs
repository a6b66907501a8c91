//! Why a plot cannot be read from its link, drawn or saved.

use super::{BaseTooSmall, MAX_POINTS, Plot};
use crate::model::{
    link::{InputError, Keyword, LinkError},
    words::{counted, grouped},
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PlotError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Base(#[from] BaseTooSmall),
    #[error("count must be 1 or more.")]
    ZeroCount,
    #[error(
        "{} cannot be cut into {}: the number of items must be a multiple of {}.",
        counted(length, "item", "items"),
        plot.key(),
        plot.parts()
    )]
    Indivisible { length: usize, plot: Plot },
    #[error("There are no points to draw.")]
    NoPoints,
    #[error(
        "One picture takes at most {} million points. Choose a range with From rank and Count.",
        MAX_POINTS / 1_000_000
    )]
    TooManyPoints,
    #[error("The picture is too large to draw.")]
    CanvasTooLarge,
    #[error("There is no picture to save yet.")]
    NothingToSave,
    #[error(
        "That is too much for one file: the limit here is {} rows. Choose a shorter range of ranks.",
        grouped(limit)
    )]
    FileTooLarge { limit: u32 },
}

impl InputError for PlotError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }
}
