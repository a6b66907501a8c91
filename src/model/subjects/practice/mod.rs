//! Practice sets and homework, with no server: a link holds the set, and a student's answers.

mod class;
mod exercise;
mod generate;
pub mod gift;
mod hand_in;
pub mod job;
mod mail;
mod mistakes;
mod names;
mod notices;
mod number;
mod saved;
mod set;
mod story;
mod topic;
mod wording;

pub use class::{Class, ClassRow, CountedTry};
pub use exercise::{AnswerError, Exercise, Response};
pub use hand_in::{Attempt, HandInError, Marked};
pub use mistakes::Mistake;
pub use notices::alike;
pub use number::{NumberError, read_number};
pub use saved::SavedWork;
pub use set::{MAX_QUESTIONS, MAX_VARIANTS, PracticeSet, TeacherParams};
pub use story::Story;
pub use topic::{Level, Topic};
pub use wording::{Reference, RegisterTable};
