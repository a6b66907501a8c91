//! The method, the examples, the warning before a long search, and the two scores.

use leptos::prelude::*;
use permutarium::model::{
    link::MAX_WORKERS,
    schedule::{EXAMPLES, Example, Method, Shown, Split},
    words::counted,
};

use super::{editor::Editor, state::ScheduleState};
use crate::{
    browser::{cores, files},
    components::{
        Button, ButtonKind, DownloadButton, Icon, IconButton, NumberField, Readout, Select,
    },
    state::Status,
};

#[component]
pub(super) fn ScheduleSettings(state: ScheduleState, editor: Editor) -> impl IntoView {
    let example = move |example: &'static Example| {
        let open = move || {
            editor.replace(example.tasks, example.names);
            state.route.choose(example.method);
        };
        view! {
            <Button kind=ButtonKind::Chip on_click=open>
                {example.title}
            </Button>
        }
    };
    let export = move || {
        if editor.finish_typing() {
            files::save(
                "permutarium-tasks.csv",
                "text/csv",
                state.problem.read().tasks_csv().as_bytes(),
            );
        }
    };
    view! {
        <div class="tries">
            <span>"Try"</span>
            {EXAMPLES.iter().map(example).collect_view()}
        </div>
        <Show when=move || state.method() == Method::Exhaustive>
            <NumberField
                label="Workers"
                key="workers"
                range=1..=MAX_WORKERS
                value=move || state.params.read().workers
            />
            <Select<Split>
                label="Split"
                value=move || state.params.read().split
                on_change=move |split: Split| state.route.choose(split)
            />
        </Show>
        <DownloadButton on_click=export>"Export tasks"</DownloadButton>
    }
}

#[component]
pub(super) fn ProblemSize(state: ScheduleState) -> impl IntoView {
    let count = Memo::new(move |_| state.problem.read().count());
    view! {
        <p>
            {move || counted(&state.problem.read().days(), "day", "days")} " · "
            <Readout name="total" value=move || count.get().to_string()>
                {move || counted(&count.get(), "schedule", "schedules")}
            </Readout>
        </p>
    }
}

/// Says when an exhaustive search is out of reach, and offers the solver.
#[component]
pub(super) fn LongSearchWarning(state: ScheduleState, run: Callback<()>) -> impl IntoView {
    let warning = Memo::new(move |_| match (state.method(), &*state.plan.get()) {
        (Method::Assignment, _) => None,
        (Method::Exhaustive, Err(error)) => Some(error.to_string()),
        (Method::Exhaustive, Ok(plan)) => {
            let warning = plan.warning(cores(), state.rate.get())?;
            // The run's own forecast is the better one.
            let is_running = state.run.status() == Status::Running;
            Some(if is_running { "This search takes more than a minute.".into() } else { warning })
        }
    });
    let solve = move || {
        state.route.choose(Method::Assignment);
        run.run(());
    };
    view! {
        <Show when=move || warning.read().is_some()>
            <div class="warning">
                <p role="status">{warning}</p>
                <Button on_click=solve>"Use the assignment solver"</Button>
            </div>
        </Show>
    }
}

/// The buttons that move a task, show either schedule, and save the one shown.
#[component]
pub(super) fn Scores(state: ScheduleState) -> impl IntoView {
    let day = move || state.day().unwrap_or(0);
    let save = move || {
        let csv = state.problem.read().schedule_csv(&state.shown());
        files::save("permutarium-schedule.csv", "text/csv", csv.as_bytes());
    };
    view! {
        <div class="scores" class:no-day=move || state.day().is_none()>
            <IconButton
                icon=Icon::StepBack
                label="Move earlier"
                on_click=move || state.move_task(day().saturating_sub(1), true)
            />
            <IconButton icon=Icon::StepForward label="Move later" on_click=move || state.move_task(day() + 1, true) />
            <Total state is_best=false />
            <Total state is_best=true />
            <DownloadButton class:save-schedule=true attr:title="Save this schedule as CSV" on_click=save>
                "Download"
            </DownloadButton>
        </div>
    }
}

/// What the learner's schedule or the best one earns. A press shows that schedule.
#[component]
fn Total(state: ScheduleState, is_best: bool) -> impl IntoView {
    let (schedule, readout) = if is_best { (state.best, "best") } else { (state.yours, "yours") };
    let money = move || {
        let (problem, schedule) = (state.problem.read(), schedule.read());
        (!schedule.is_empty()).then(|| problem.money(problem.total(&schedule)))
    };
    let name = move || match is_best {
        false => "Yours ",
        true if matches!(state.run.status(), Status::Idle | Status::Done) || money().is_none() => {
            "Best "
        }
        true => "So far ",
    };
    view! {
        <Button
            class:total=true
            idle=move || money().is_none()
            pressed=move || state.shows_best() == is_best
            on_click=move || state.show(if is_best { Shown::Best } else { Shown::Yours })
        >
            <span>{name}</span>
            <Readout name=readout value=move || money().map(|money| money.to_string()).unwrap_or_default()>
                {move || money().map_or("?".into(), |money| money.grouped())}
            </Readout>
        </Button>
    }
}
