//! Run, Stop, and how a run is going.

use leptos::prelude::*;
use permutarium::model::words::fixed;

use super::{Button, ButtonKind};
use crate::state::{Run, use_lesson};

/// The buttons `Run` and `Stop`, the readout `status`, and any children, such as a [`Meter`].
#[component]
pub fn RunBar(
    run: Run,
    #[prop(into)] on_run: Callback<()>,
    /// Whether there is nothing valid to run.
    #[prop(optional, into)]
    disabled: Signal<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let lesson = use_lesson();
    Effect::new(move || {
        if run.is_done() {
            lesson.count_finished_run();
        }
    });
    let names = move || run.status().names();
    view! {
        <div class="run">
            <Button kind=ButtonKind::Primary disabled on_click=on_run>
                "Run"
            </Button>
            <Button idle=move || !run.is_running() on_click=move || run.stop()>
                "Stop"
            </Button>
            <span class="status" data-testid="status" data-value=move || names().0 aria-live="polite">
                {move || names().1}
            </span>
            {children.map(|children| children())}
        </div>
    }
}

/// A progress bar that is `fraction` full, with its children beside it.
#[component]
pub fn Meter(
    #[prop(into)] fraction: Signal<f64>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class="meter">
            <progress value=move || fixed(fraction.get(), 4) aria-label="Progress" />
            {children.map(|children| children())}
        </div>
    }
}
