//! What the views are made of.

mod fields;
pub mod icons;
mod layout;
mod live;
pub mod rows;
mod run;
pub mod tiles;
pub mod walk;

pub use fields::{
    ask_field, choice, items_field, number_field, offer, offer_lex, select, text_field,
};
pub use layout::{code, narration, page, prose, stage, verdict};
pub use live::{live, picture};
pub use run::{meter, run_bar, time_left};
