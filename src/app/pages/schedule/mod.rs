//! `#/schedule`: the order of work that earns the most, by hand, by search and by solver.

mod controls;
mod editor;
mod import;
mod picture;
mod state;
mod table;
mod workers;

use leptos::prelude::*;
use permutarium::model::schedule::{Method, sentences::TERMS};

use crate::components::{
    Below, Foot, Legend, Meter, More, Narration, Page, Prose, RunBar, Select, Settings, Side,
};
use controls::{LongSearchWarning, ProblemSize, ScheduleSettings, Scores};
use editor::Editor;
use import::{Importer, PasteBox};
use picture::SchedulePicture;
use state::ScheduleState;
use table::TaskTable;
use workers::WorkerList;

#[component]
pub fn SchedulePage() -> impl IntoView {
    let state = ScheduleState::new();
    let editor = Editor::new(state.problem);
    let importer = Importer::new(editor);
    let run = Callback::new(move |()| {
        importer.cancel();
        if editor.finish_typing() {
            state.start();
        }
    });
    let progress = Memo::new(move |_| state.progress());
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Method>
                    label="Method"
                    value=move || state.method()
                    on_change=move |method: Method| state.route.choose(method)
                />
            </Settings>
            <More slot>
                <ScheduleSettings state editor />
                <PasteBox importer />
            </More>
            <Legend slot>
                <ProblemSize state />
            </Legend>
            <LongSearchWarning state run />
            <SchedulePicture state />
            <Narration text=move || state.sentence() />
            <Side slot label="Tasks">
                <TaskTable editor importer />
                <WorkerList state />
            </Side>
            <Foot slot>
                <RunBar run=state.run on_run=run disabled=move || !state.is_valid.get()>
                    <Meter fraction=move || progress.read().0>
                        <span>{move || progress.get().1}</span>
                    </Meter>
                </RunBar>
                <Scores state />
            </Foot>
            <Below slot>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
