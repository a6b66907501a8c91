//! Practice sets and homework, with no server: a link holds the set, and a student's answers.

mod exercise;
mod generate;
pub mod gift;
mod hand_in;
pub mod job;
mod mistakes;
mod set;
mod topic;
mod wording;

pub use exercise::{AnswerError, Exercise, Response};
pub use hand_in::{Attempt, HandInError, Marked};
pub use mistakes::Mistake;
pub use set::{MAX_QUESTIONS, MAX_VARIANTS, PracticeSet, TeacherParams};
pub use topic::{Level, Topic};
pub use wording::{Reference, RegisterTable};
