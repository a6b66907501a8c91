//! Tests of the model, with one module for each subject.

#[path = "../common/mod.rs"]
mod common;

mod compare;
mod faults;
mod genper;
mod genper_trace;
mod link;
mod list;
mod numbers;
mod parallel;
mod schedule;
mod starters;
mod successor;
mod tasks;
