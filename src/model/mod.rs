//! What each view shows and asks, with no browser.

// What the subjects share.
pub mod animation;
pub mod change;
pub mod code;
pub mod csv;
pub mod formula;
pub mod glossary;
pub mod items;
pub mod job;
pub mod lesson;
pub mod line_breaks;
pub mod link;
pub mod random;
pub mod rule;
pub mod selection;
pub mod walkthrough;
pub mod words;

// One folder for each subject, with its link parameters, trace, questions and jobs.
pub mod classic;
pub mod compare;
pub mod genper;
pub mod list;
pub mod next;
pub mod numbers;
pub mod parallel;
pub mod practice;
pub mod race;
pub mod recursion;
pub mod schedule;
pub mod shuffle;
pub mod starters;
pub mod successor;
