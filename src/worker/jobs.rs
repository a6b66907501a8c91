//! The jobs that a worker can do. A new job is one line here.

use permutarium::{model, picture};

use crate::task::JobType;

pub const JOBS: &[JobType] = &[
    JobType::of::<model::animation::job::EncodeFrame>(),
    JobType::of::<model::genper::job::RecordRegisters>(),
    JobType::of::<model::list::count_job::CountRows>(),
    JobType::of::<model::list::job::Export>(),
    JobType::of::<model::numbers::job::Tabulate>(),
    JobType::of::<model::parallel::job::Generate>(),
    JobType::of::<model::practice::job::MarkHomework>(),
    JobType::of::<model::queens::job::Count>(),
    JobType::of::<model::race::job::TimeListing>(),
    JobType::of::<model::schedule::job::Import>(),
    JobType::of::<model::schedule::job::Search>(),
    JobType::of::<model::schedule::job::Solve>(),
    JobType::of::<model::shuffle::job::Simulate>(),
    JobType::of::<model::tour::job::Measure>(),
    JobType::of::<model::tour::job::Solve>(),
    JobType::of::<picture::numbers::Draw>(),
];
