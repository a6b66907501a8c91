//! How the run is going, and what it has found, in words.

use permutarium::{
    BigUint,
    model::{
        schedule::Problem,
        words::{brief, counted, duration, fixed, grouped, large, ratio},
    },
};

use super::{controls::splits, state::State};
use crate::{
    pool::Status,
    scene::{Node, el, say},
    widgets::meter,
};

/// `task 2`, or the task's name.
fn called(problem: &Problem, task: usize) -> String {
    let noun = if problem.tasks()[task].name.is_empty() { "task " } else { "" };
    [noun, &permutarium::model::link::excerpt(&problem.label(task))].concat()
}

/// `Day 3: task 2 is 1 day early, and earns 5.`
pub fn day_words(problem: &Problem, task: usize, day: usize) -> String {
    let early = problem.days_early(task, day);
    let (days, money) =
        (counted(&early.abs(), "day"), problem.money(problem.earning(task, day).abs()).words());
    let outcome = match early {
        0 => "on its deadline, and earns 0".into(),
        1.. => format!("{days} early, and earns {money}"),
        _ => format!("{days} late, and costs {money}"),
    };
    format!("Day {}: {} is {outcome}.", day + 1, called(problem, task))
}

pub fn sentence(state: State) -> String {
    let (problem, status) = (state.problem.get(), state.pool.status());
    let (best, yours) = (problem.total(&state.best.get()), problem.total(&state.yours.get()));
    let verdict = match best - yours {
        _ if status != Status::Done => String::new(),
        0 => " Yours earns as much!".into(),
        short => format!(" Yours is {} short.", problem.money(short).words()),
    };
    if let Some(day) = state.day() {
        let rest = match state.shows_best() {
            true => String::new(),
            false if best == yours && status == Status::Done => " No schedule beats yours!".into(),
            false => format!(" Your total is {}.", problem.money(yours).words()),
        };
        return day_words(&problem, state.shown()[day], day) + &rest;
    }
    let (found, best) = (state.found.get(), problem.money(best).words());
    let scored = counted(&found.scored, "schedule");
    match status {
        Status::Running if state.is_search() => "The workers score every schedule, and each keeps its best.".into(),
        Status::Running => "The solver gives each day a task, so that together they earn the most.".into(),
        Status::Done if !state.is_search() => format!("The solver proves that no schedule earns more than {best}.{verdict}"),
        Status::Done if found.scored == 1 => format!("The only schedule earns {best}."),
Status::Done if found.ties == 1 => format!("The best of {scored} earns {best}, and no other ties with it.{verdict}"),
        Status::Done => format!(
            "The best of {scored} earns {best}. It is the first of {} that tie.{verdict}",
            grouped(&found.ties)
        ),
        _ if found.scored > 0 => format!("The best of {scored} earns {best}. One that was not scored may earn more."),
        _ => "Drag the tasks into the order that earns the most, or move them with Shift and ← →. Then Run reveals the best.".into(),
    }
}

pub fn progress(state: State) -> Node {
    let (run, status, plan) = (state.run.get(), state.pool.status(), state.plan.get());
    let (mut seconds, mut left) = (0.0, 0.0);
    let (fraction, words) = match (status, &*plan) {
        (Status::Idle | Status::Failed, _) => (0.0, String::new()),
        (_, Ok(plan)) if state.is_search() => {
            // The search ends with its slowest lane.
            for (lane, size) in
                run.lanes.iter().zip(plan.sizes()).filter(|lane| lane.0.found.scored > 0)
            {
                seconds = lane.seconds.max(seconds);
                left =
                    f64::max(lane.seconds * (ratio(&size, &lane.found.scored.into()) - 1.0), left);
            }
            let scored = state.found.get().scored;
            let words = match status {
                Status::Running if scored == 0 => "starting".into(),
                Status::Running => format!(
                    "{} a second, {} left",
                    large(scored as f64 / seconds.max(1e-3)),
                    duration(left)
                ),
                _ => format!("{} in {}", large(scored as f64), took(seconds)),
            };
            (ratio(&scored.into(), &plan.sizes().into_iter().sum()), words)
        }
        (Status::Done, _) => (1.0, format!("solved in {}", took(run.solved.seconds))),
        (Status::Stopped, _) => (0.0, String::new()),
        _ if run.elapsed < run.solved.seconds => (
            run.elapsed / run.solved.seconds,
            format!("about {} left", duration(run.solved.seconds - run.elapsed)),
        ),
        _ if run.solved.seconds > 0.0 => (0.95, format!("{} so far", duration(run.elapsed))),
        _ => (0.0, "starting".into()),
    };
    meter(fraction, &words)
}

/// Browsers' clocks are too coarse for less.
fn took(seconds: f64) -> String {
    if seconds < 1e-3 { "under 1 ms".into() } else { duration(seconds) }
}

/// Each worker's range, with its pivot and then its best so far.
pub fn lanes(state: State, pivots: &[Vec<usize>]) -> Node {
    /// The days of a schedule that a lane has room for.
    const SHOWN: usize = 12;
    let (problem, plan, run) = (state.problem.get(), state.plan.get(), state.run.get());
    let (Ok(plan), true) = (&*plan, state.is_search()) else {
        return el("div", "").attr("hidden", "");
    };
    let (mut list, overall) =
        (el("ol", "").attr("tabindex", "0").attr("aria-label", "Lanes"), state.found.get());
    for (index, size) in plan.sizes().iter().enumerate() {
        let found = run.lanes.get(index).map(|lane| &lane.found).filter(|found| found.scored > 0);
        let schedule = found.map_or_else(|| pivots[index].clone(), |found| found.schedule());
        let mut chips = el("span", "chips").class_if(schedule.len() > SHOWN, "cut-right");
        for &task in schedule.iter().take(SHOWN) {
            chips.add(say("span", "", &(task + 1).to_string()).coloured(task));
        }
        let best = found.map(|found| problem.money(found.best));
        let scored = BigUint::from(found.map_or(0, |found| found.scored));
        let size_words =
            if problem.days() < 9 { counted(size, "schedule") } else { brief(size, 9) };
        let lane = el("li", "")
            .class_if(found.is_some_and(|found| found.best == overall.best), "leads")
            .attr("style", &format!("--done:{}%", fixed(100.0 * ratio(&scored, size), 1)))
            .child(chips)
            .child(say("small", "", &size_words).readout("range", &size.to_string()));
        list.add(match best {
            Some(best) => {
                lane.child(say("b", "", &best.words()).readout("lane-best", &best.to_string()))
            }
            None => lane.child(el("b", "")),
        });
    }
    let title =
        if overall.scored > 0 { "Each worker’s best" } else { "Where each worker starts" };
    el("div", "lanes")
        .child(el("div", "").child(say("h2", "", title)).child(splits(state)))
        .child(list)
}
