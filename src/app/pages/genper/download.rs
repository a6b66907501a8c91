//! Saving the registers of a range of ticks as a file.

use leptos::prelude::*;
use permutarium::model::{
    genper::job::{RecordRegisters, TraceFormat, TraceRequest},
    words::counted,
};

use super::PageState;
use crate::{
    browser::files::FileParts,
    components::{Button, ButtonKind, ChoiceButtons, DownloadButton, KeyField, Meter},
    state::{Status, use_run},
};

#[component]
pub(super) fn TraceDownload(
    state: PageState,
    request: Memo<TraceRequest>,
    is_valid: Memo<bool>,
) -> impl IntoView {
    let PageState { route, simulation, .. } = state;
    let (run, refusal) = (use_run(move || (request.get(), simulation.get())), route.alert_signal());
    let (written, total) = (run.state(|| 0), RwSignal::new(1));
    let download = move || {
        let request = request.get();
        let outcome = RecordRegisters::new(&simulation.read().run, &request);
        let job = match outcome {
            Ok(job) => job,
            Err(error) => return refusal.set(Some(error.into())),
        };
        let (name, parts) = (job.file_name(), FileParts::default());
        total.set(job.ticks());
        run.start(&[job], move |update| {
            parts.push(&update.report.bytes);
            written.set(update.report.ticks);
            if update.done {
                parts.save(&name, request.format.media_type());
            }
        });
    };
    let message = move || match run.status() {
        Status::Idle => "With both fields empty, the file holds the whole run.".into(),
        Status::Running => format!("Written {} so far.", counted(&written.get(), "tick", "ticks")),
        Status::Done => format!("Saved {}.", counted(&written.get(), "tick", "ticks")),
        Status::Stopped => "Stopped. Nothing was saved.".into(),
        Status::Failed => "That failed. Nothing was saved.".into(),
    };
    view! {
        <section class="card">
            <h2>"Register trace"</h2>
            <div class="controls">
                <KeyField label="From" key="from" placeholder="tick 0" />
                <KeyField label="Count" key="count" placeholder="all ticks" />
                <ChoiceButtons<TraceFormat>
                    label="Format"
                    value=move || request.read().format
                    on_change=move |format: TraceFormat| route.choose(format)
                />
            </div>
            <div class="controls">
                <DownloadButton kind=ButtonKind::Primary disabled=move || !is_valid.get() on_click=download>
                    "Download"
                </DownloadButton>
                <Button idle=move || !run.is_running() on_click=move || run.stop()>
                    "Stop"
                </Button>
                <Show when=move || run.is_running()>
                    <Meter fraction=move || f64::from(written.get()) / f64::from(total.get()) />
                </Show>
                <p class="hint">{message}</p>
            </div>
        </section>
    }
}
