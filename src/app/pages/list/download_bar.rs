//! The range, the format, and the buttons that copy or download it.

use leptos::prelude::*;
use permutarium::model::{
    list::export::Format,
    words::{grouped, ratio, time_left},
};

use super::download::Download;
use crate::{
    components::{Button, ButtonKind, ChoiceButtons, DownloadButton, KeyField, Meter, Popover},
    state::use_route,
};

#[component]
pub fn DownloadBar(download: Download, #[prop(optional)] is_inline: bool) -> impl IntoView {
    let route = use_route();
    let status = Memo::new(move |_| download.status());
    let disabled = move || !download.is_valid.get();
    view! {
        <div class="download" role="group" aria-label="Rows to keep">
            <Popover label="Rows and format" is_inline>
                <KeyField label="From" key="from" placeholder="0" />
                <KeyField label="Count" key="count" placeholder="all" />
                <ChoiceButtons<Format>
                    label="Format"
                    value=move || download.params.read().format
                    on_change=move |format: Format| route.choose(format)
                />
                <Button disabled on_click=move || download.copy()>
                    {move || download.copy_label()}
                </Button>
            </Popover>
            <div class="download-status">
                <span data-testid="status" data-value=move || status.get().0 aria-live="polite">
                    {move || status.get().1}
                </span>
                <Show when=move || download.run.is_running()>
                    <DownloadMeter download />
                </Show>
            </div>
            <div class="download-buttons">
                <DownloadButton kind=ButtonKind::Primary on_click=move || download.start()>
                    "Download"
                </DownloadButton>
                <Button idle=move || !download.run.is_running() on_click=move || download.run.stop()>
                    "Stop"
                </Button>
            </div>
        </div>
    }
}

#[component]
fn DownloadMeter(download: Download) -> impl IntoView {
    let Download { run, written, .. } = download;
    let fraction = move || ratio(&written.get().into(), &download.params.read().rows_in_range());
    let words = move || {
        format!("{} rows, {}", grouped(&written.get()), time_left(fraction(), run.seconds()))
    };
    view! { <Meter fraction>{words}</Meter> }
}
