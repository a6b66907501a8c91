//! What the view says about a schedule and a run.

use super::{Findings, Method, Problem};
use crate::model::{
    glossary::Term,
    items::isolated,
    link::excerpt,
    words::{counted, grouped},
};

pub const TERMS: &[Term] = &[
    Term::new("schedule", "A schedule says which task is done on each day."),
    Term::new(
        "deadline",
        "A task earns money for each day before its deadline, and loses money for each day after it.",
    ),
    Term::new(
        "exhaustive",
        "An exhaustive search scores every possible schedule, and keeps the best.",
    ),
    Term::new(
        "solver",
        "The solver treats the tasks as an assignment problem, and finds a best schedule without listing them all.",
    ),
    Term::new("pivot", "A pivot is the first schedule of a worker’s range."),
];

/// `Day 3: task 2 is 1 day early, and earns 5.`
pub fn describe_day(problem: &Problem, task: usize, day: usize) -> String {
    let name = match problem.tasks()[task].name.as_str() {
        "" => format!("task {}", task + 1),
        name => isolated(&excerpt(name)).into(),
    };
    let (early, number) = (problem.days_early(task, day), day + 1);
    let (days, money) = (
        counted(&early.abs(), "day", "days"),
        problem.money(problem.earning(task, day).abs()).grouped(),
    );
    match early {
        0 => format!("Day {number}: {name} is on its deadline, and earns 0."),
        1.. => format!("Day {number}: {name} is {days} early, and earns {money}."),
        _ => format!("Day {number}: {name} is {days} late, and costs {money}."),
    }
}

/// What is being done, while a run goes on.
pub fn describe_method(method: Method) -> &'static str {
    match method {
        Method::Exhaustive => "The workers score every schedule, and each keeps its best.",
        Method::Assignment => {
            "The solver gives each day a task, so that together they earn the most."
        }
    }
}

/// What a finished run has found, and how the learner's total compares.
pub fn describe_result(
    problem: &Problem,
    method: Method,
    findings: &Findings,
    best: i64,
    yours: i64,
) -> String {
    let comparison = match best - yours {
        0 => "Yours earns as much!".into(),
        short => format!("Yours is {} short.", problem.money(short).grouped()),
    };
    let (best, scored) =
        (problem.money(best).grouped(), counted(&findings.scored, "schedule", "schedules"));
    match (method, findings.ties) {
        (Method::Assignment, _) => {
            format!("The solver proves that no schedule earns more than {best}. {comparison}")
        }
        _ if findings.scored == 1 => format!("The only schedule earns {best}."),
        (_, 1) => {
            format!("The best of {scored} earns {best}, and no other ties with it. {comparison}")
        }
        (_, ties) => {
            format!(
                "The best of {scored} earns {best}. It is the first of {} that tie. {comparison}",
                grouped(&ties)
            )
        }
    }
}

/// A best schedule that came with the link, which anyone could have written.
pub fn describe_linked(problem: &Problem, best: i64) -> String {
    let best = problem.money(best).grouped();
    format!("The best schedule in this link earns {best}. Press Run to check that none earns more.")
}

/// What to do first, or what a search had found when it was stopped.
pub fn describe_unfinished(problem: &Problem, findings: &Findings) -> String {
    let (best, scored) = (
        problem.money(findings.best).grouped(),
        counted(&findings.scored, "schedule", "schedules"),
    );
    match findings.scored {
        0 => "One task is done each day. Drag the tasks into the order that earns the most, then press Run to see the best.".into(),
        _ => format!("The best of {scored} earns {best}. One that was not scored may earn more."),
    }
}
