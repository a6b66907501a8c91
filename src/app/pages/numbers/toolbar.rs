//! The buttons under the plot.

use leptos::prelude::*;
use permutarium::model::numbers::{Command, Direction, Plot, TableFormat, sentences};

use super::{
    downloads::{DownloadButton, Downloads},
    renderer::Renderer,
    state::PlotState,
};
use crate::{
    components::{Button, Icon, IconButton, Meter, Readout, RunBar},
    state::Status,
};

#[component]
pub fn Toolbar(state: PlotState, renderer: Renderer, downloads: Downloads) -> impl IntoView {
    let PlotState { params, plot, .. } = state;
    let is_table = move || plot.get() == Plot::Split;
    let button = move |icon: Icon, label: &'static str, command: Command| {
        view! { <IconButton icon label on_click=move || state.apply(command) /> }
    };
    let is_under_way = move || matches!(renderer.run.status(), Status::Running | Status::Stopped);
    view! {
        <div class="plot-toolbar">
            <RunBar run=renderer.run on_run=move || renderer.confirm()>
                <Show when=is_under_way><Meter fraction=move || renderer.progress.get() /></Show>
            </RunBar>
            <div class="zoom" hidden=is_table>
                {button(Icon::Plus, "Zoom in", Command::ZoomIn)}
                {button(Icon::Minus, "Zoom out", Command::ZoomOut)}
            </div>
            <div class="more">
                <div class="pan" hidden=is_table>
                    {button(Icon::StepBack, "Left", Command::Turn(Direction::Left))}
                    {button(Icon::StepForward, "Right", Command::Turn(Direction::Right))}
                    <div class="vertical" hidden=move || plot.get().is_series()>
                        {button(Icon::StepBack, "Up", Command::Turn(Direction::Up))}
                        {button(Icon::StepForward, "Down", Command::Turn(Direction::Down))}
                    </div>
                    <Button attr:aria-label="Reset the view" on_click=move || state.apply(Command::Reset)>
                        "Reset"
                    </Button>
                </div>
                <div class="files">
                    <Readout name="total" value=move || params.read().total().to_string()>
                        {move || sentences::count(&params.read())}
                    </Readout>
                    <DownloadButton downloads format=TableFormat::Csv />
                    <Button attr:aria-label="Save as PNG" disabled=move || is_table() || !state.is_valid.get() on_click=move || downloads.save_png()>
                        "PNG"
                    </Button>
                </div>
            </div>
        </div>
    }
}
