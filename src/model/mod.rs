//! What each view shows and asks, with no browser.
//!
//! A subject's folder holds its link parameters, its trace, its questions and its jobs. Subjects
//! share the modules in the first group below.

pub mod items;
pub mod job;
pub mod link;
pub mod walkthrough;
pub mod words;

pub mod classic;
pub mod compare;
pub mod genper;
pub mod list;
pub mod next;
pub mod numbers;
pub mod parallel;
pub mod race;
pub mod schedule;
pub mod starters;
pub mod successor;
