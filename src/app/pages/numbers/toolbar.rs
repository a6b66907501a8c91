//! The buttons under the plot, and those on it.

use leptos::prelude::*;
use permutarium::model::numbers::{Command, Direction, Plot, TableFormat, sentences};

use super::{
    downloads::{DownloadButton, Downloads},
    renderer::Renderer,
    state::PlotState,
};
use crate::{
    components::{Button, ButtonKind, Icon, IconButton, Meter, Readout, RunBar},
    state::Status,
};

#[component]
pub fn Toolbar(state: PlotState, renderer: Renderer, downloads: Downloads) -> impl IntoView {
    let params = state.params;
    let is_under_way = move || matches!(renderer.run.status(), Status::Running | Status::Stopped);
    view! {
        <div class="plot-toolbar">
            <RunBar run=renderer.run on_run=move || renderer.confirm()>
                <Show when=is_under_way>
                    <Meter fraction=move || renderer.progress.get() />
                </Show>
            </RunBar>
            <div class="files">
                <Readout name="total" value=move || params.read().total().to_string()>
                    {move || sentences::count(&params.read())}
                </Readout>
                <DownloadButton downloads format=TableFormat::Csv />
            </div>
        </div>
    }
}

/// The buttons in the plot's corner, which move the view.
#[component]
pub fn ViewButtons(state: PlotState) -> impl IntoView {
    let button = move |icon: Icon, label: &'static str, command: Command| {
        view! { <IconButton kind=ButtonKind::Quiet icon label on_click=move || state.apply(command) /> }
    };
    view! {
        <div class="view-buttons" hidden=move || state.plot.get() == Plot::Split>
            {button(Icon::Plus, "Zoom in", Command::ZoomIn)}
            {button(Icon::Minus, "Zoom out", Command::ZoomOut)}
            {button(Icon::StepBack, "Left", Command::Turn(Direction::Left))}
            {button(Icon::StepForward, "Right", Command::Turn(Direction::Right))}
            <div class="vertical" hidden=move || state.plot.get().is_series()>
                {button(Icon::StepBack, "Up", Command::Turn(Direction::Up))}
                {button(Icon::StepForward, "Down", Command::Turn(Direction::Down))}
            </div>
            <Button
                kind=ButtonKind::Quiet
                attr:aria-label="Reset the view"
                on_click=move || state.apply(Command::Reset)
            >
                "Reset"
            </Button>
        </div>
    }
}
