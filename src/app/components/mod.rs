//! The components that pages are made of. None of them knows any page.

mod alert;
mod button;
mod chips;
mod clicker;
mod code_panel;
mod dialog;
mod fields;
mod items_field;
mod lesson_panel;
mod link_fields;
mod page;
mod picture;
mod practice;
mod run_bar;
mod save;
mod table;
mod terms;
mod text;

pub use alert::Alert;
pub use button::{Button, ButtonKind, CopyButton, Icon, IconButton, RandomButton};
pub use chips::Chips;
pub use clicker::{Stepper, use_clicker};
pub use code_panel::{CodePanel, CodeText, CodeTools};
pub use dialog::{Dialog, Menu};
pub use fields::{ChoiceButtons, Select, SubmitField, TextField};
pub use items_field::{ArrangementField, ItemsField, ItemsOrCountField};
pub use lesson_panel::{LessonContents, Part};
pub use link_fields::{KeyField, NumberField};
pub use page::{Below, Foot, Page, PlainPage, Settings, Side};
pub use picture::{Figure, MainPicture, Picture};
pub use practice::{ExerciseReference, SetFields};
pub use run_bar::{Meter, RunBar};
pub use table::Table;
pub use terms::{Explained, Tooltip, TooltipState};
pub use text::{Narration, Prose, Readout, VerdictText};
