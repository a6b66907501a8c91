//! Tests of the model, with one module for each subject.

#[path = "../common/mod.rs"]
mod common;

mod call_tree;
mod classic;
mod code;
mod common_bugs;
mod compare;
mod csv;
mod dependent_keys;
mod genper;
mod genper_trace;
mod genper_view;
mod items;
mod latex;
mod lesson_links;
mod lessons;
mod line_breaks;
mod link;
mod list;
mod list_export;
mod list_rules;
mod numbers;
mod numbers_page;
mod parallel;
mod pictures;
mod practice;
mod practice_mail;
mod practice_numbers;
mod program;
mod programs;
mod race;
mod recursion;
mod rules;
mod schedule;
mod schedule_edits;
mod shuffle;
mod starters;
mod successor;
mod tasks;
mod traces;
mod verbatim;
mod walkthrough;
