//! One folder for each subject, with its link parameters, trace, questions and jobs.

pub mod classic;
pub mod compare;
pub mod genper;
pub mod home;
pub mod list;
pub mod next;
pub mod numbers;
pub mod parallel;
pub mod practice;
pub mod program;
pub mod queens;
pub mod race;
pub mod recursion;
pub mod schedule;
pub mod shuffle;
pub mod starters;
pub mod successor;
pub mod tour;
