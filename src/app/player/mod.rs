//! The player: a position in a walkthrough, held in the link, and the ways to move it.

mod animation;
mod bar;
mod gif_dialog;
mod keys;
mod predict;
mod rank_list;
mod recorder;
mod state;
mod traced;

pub use bar::PlayerBar;
pub use rank_list::{RankList, RankOption};
pub use state::{Player, use_player};
pub use traced::{TracedNarration, TracedSide, TracedTiles};
