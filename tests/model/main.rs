//! Tests of the model, with one module for each subject.

#[path = "../common/mod.rs"]
mod common;

mod items;
mod lessons;
mod link;
mod traces;
mod walkthrough;
