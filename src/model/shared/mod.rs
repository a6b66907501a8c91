//! What the subjects share: links, lessons, walkthroughs, jobs and text.

pub mod animation;
pub mod change;
pub mod code;
pub mod csv;
pub mod formula;
pub mod glossary;
pub mod items;
pub mod job;
pub mod latex;
pub mod lesson;
pub mod line_breaks;
pub mod link;
pub mod random;
pub mod rule;
pub mod rules;
pub mod selection;
pub mod verbatim;
pub mod walkthrough;
pub mod words;
