//! The method, the examples, the warning before a long search, and the two scores.

use leptos::prelude::*;
use permutarium::model::{
    link::MAX_WORKERS,
    schedule::{ASSUMED_RATE, EXAMPLE},
    words::{brief, counted, duration, large},
};

use super::{
    arrange::carry,
    editor::Editor,
    state::{Focus, METHODS, SPLITS, State},
};
use crate::{
    browser::{cores, files},
    pool::Status,
    reactive::compute,
    scene::{Node, el, say},
    widgets::{choice, icons, live, number_field},
};

/// A title, `tasks`, `names` and `method`.
const EXAMPLES: [[&str; 4]; 4] = [
    ["Example 5.1", EXAMPLE, "", METHODS[0]],
    [
        "Kitchen",
        "2,3,20,45;3,6,12.5,30;2,4,0,80;3,11,25,10;2,9,7.5,60",
        "Wire;Tile;Plumb;Paint;Fit",
        METHODS[0],
    ],
    ["20 days", "4,6,3,2;3,4,5,3;4,12,1,8;3,9,6,1;4,17,2,5;2,2,10,4", "", METHODS[0]],
    [
        "500 days",
        "60,90,3,8;85,260,5,2;40,120,1,9;75,330,2,7;90,480,4,1;55,200,0,6;95,410,1,4",
        "",
        METHODS[1],
    ],
];

pub fn view(editor: Editor, state: State) -> AnyView {
    let route = state.route;
    let method = choice(
        "Method",
        vec![(METHODS[0], "Exhaustive"), (METHODS[1], "Assignment")],
        move || METHODS[*state.method.get()],
        move |method| route.set("method", &method, &[]),
    );
    let tries = || {
        let mut tries = el("div", "tries").child(say("span", "", "Try"));
        EXAMPLES.iter().for_each(|[title, ..]| tries.add(say("button", "chip", title).pick(title)));
        tries
    };
    let open = move |title: &str| {
        if let Some([_, tasks, names, method]) = EXAMPLES.iter().find(|example| example[0] == title)
        {
            editor.open(tasks, names);
            route.set("method", method, &[]);
        }
    };
    let summary = move || {
        let problem = state.problem.get();
        let (count, days) = (problem.count().to_string(), counted(&problem.days(), "day"));
        let schedules =
            format!("{} schedule{}", brief(&count, 15), if count == "1" { "" } else { "s" });
        el("p", "understood")
            .child(say("span", "", &format!("{days} ·")))
            .child(say("span", "", &schedules).readout("total", &count))
    };
    let workers = number_field(route, "Workers", "workers", 1..=MAX_WORKERS, state.workers);
    view! { {method} {workers} {live(tries, open)} {live(summary, |_| ())} }.into_any()
}

/// Says when an exhaustive search is out of reach, and offers the solver.
pub fn warning(editor: Editor, state: State) -> AnyView {
    let words = compute(move || {
        let rate = state.rate.get();
        let seconds = match &*state.plan.get() {
            _ if !state.is_search() => return None,
            Ok(plan) => plan.seconds(cores(), rate),
            Err(error) => return Some(error.clone()),
        };
        let source = if rate == ASSUMED_RATE { "at" } else { "at the measured" };
        (seconds > 60.0).then(|| {
            // The run's own forecast is the better one.
            if state.pool.status() == Status::Running {
                return "This search takes more than a minute.".into();
            }
            format!(
                "This search would take more than a minute: {}, {source} {} schedules a second on each core.",
                duration(seconds),
                large(rate)
            )
        })
    });
    let scene = move || match &*words.get() {
        Some(words) => el("div", "warning")
            .child(say("p", "", words).attr("role", "status"))
            .child(say("button", "", "Use the assignment solver").pick("")),
        None => el("span", "").attr("hidden", ""),
    };
    live(scene, move |_| {
        state.route.set("method", &METHODS[1], &[]);
        if editor.finish() {
            state.run();
        }
    })
}

/// The buttons that move a task, show either schedule, and save the one shown.
pub fn scores(state: State) -> AnyView {
    let act = move |action: &str| {
        let (day, problem) = (state.day().unwrap_or(0), state.problem.get());
        match action {
            "earlier" => carry(state, day.saturating_sub(1), true),
            "later" => carry(state, day + 1, true),
            "save" => {
                let csv = problem.schedule_csv(&state.shown());
                files::save("permutarium-schedule.csv", "text/csv", csv.as_bytes());
            }
            _ => state.focus.set(Focus { on_best: action == "best", ..Focus::default() }),
        }
    };
    live(move || score_board(state), act)
}

fn score_board(state: State) -> Node {
    let (problem, on_best) = (state.problem.get(), state.shows_best());
    let score = |name: &str, key: &str, schedule: &[usize], pressed: bool| {
        let money = problem.money(problem.total(schedule));
        let (words, value) = match schedule {
            [] => ("?".into(), String::new()),
            _ => (money.words(), money.to_string()),
        };
        el("button", "total")
            .class_if(schedule.is_empty(), "idle")
            .attr("aria-pressed", if pressed { "true" } else { "false" })
            .pick(key)
            .child(say("span", "", name))
            .child(say("b", "", &words).readout(key, &value))
    };
    let is_final = state.pool.status() == Status::Done || state.best.get().is_empty();
    el("div", "scores")
        .child(icons::button("Move earlier", icons::BACK, "earlier"))
        .child(icons::button("Move later", icons::FORWARD, "later"))
        .child(score("Yours ", "yours", &state.yours.get(), !on_best))
        .child(score(
            if is_final { "Best " } else { "So far " },
            "best",
            &state.best.get(),
            on_best,
        ))
        .child(
            say("button", "save-schedule", "Download")
                .attr("title", "Save this schedule as CSV")
                .pick("save"),
        )
}

/// The buttons that choose how the schedules are shared out.
pub fn splits(state: State) -> Node {
    let mut row = el("div", "choice").attr("role", "group").attr("aria-label", "Split");
    for (index, name) in ["Pivots", "Balanced"].into_iter().enumerate() {
        let pressed = if index == *state.split.get() { "true" } else { "false" };
        row.add(say("button", "", name).attr("aria-pressed", pressed).pick(SPLITS[index]));
    }
    row
}
