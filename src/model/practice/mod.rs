//! Practice sets and homework, with no server: a link holds the set, and a student's answers.

mod exercise;
mod generate;
pub mod gift;
mod hand_in;
mod mistakes;
pub mod results;
mod set;
mod wording;

pub use exercise::{AnswerError, Exercise, Response};
pub use hand_in::{Attempt, HandInError, Marked};
pub use mistakes::Mistake;
pub use set::{Level, MAX_QUESTIONS, MAX_VARIANTS, PracticeSet, TeacherParams, Topic};
pub use wording::{Reference, RegisterTable};
