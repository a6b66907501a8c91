//! Run, Stop, and how a run is going.

use leptos::prelude::*;
use permutarium::model::words::{duration, fixed};

use super::live;
use crate::{
    pool::{Pool, Status},
    scene::{Node, el, say},
};

/// The buttons `Run` and `Stop`, the readout `status`, and `progress`, such as a [`meter`].
pub fn run_bar(
    pool: Pool,
    run: impl Fn() + 'static,
    progress: impl Fn() -> Node + 'static,
) -> AnyView {
    let bar = move || buttons(pool.status()).child(progress());
    live(bar, move |action| if action == "run" { run() } else { pool.stop() })
}

fn buttons(status: Status) -> Node {
    let (value, word) = match status {
        Status::Idle => ("idle", "Ready"),
        Status::Running => ("running", "Running"),
        Status::Done => ("done", "Done"),
        Status::Stopped => ("stopped", "Stopped"),
        Status::Failed => ("failed", "Failed"),
    };
    el("div", "run")
        .child(say("button", "primary", "Run").pick("run"))
        .child(say("button", "", "Stop").class_if(status != Status::Running, "idle").pick("stop"))
        .child(say("span", "status", word).readout("status", value).attr("aria-live", "polite"))
}

/// A bar that is `fraction` full, with `words` beside it.
pub fn meter(fraction: f64, words: &str) -> Node {
    let bar = el("progress", "").attr("value", &fixed(fraction, 4)).attr("aria-label", "Progress");
    el("div", "meter").child(bar).child(say("span", "", words))
}

/// `about 12.0 s left`, for work of which `fraction` took `seconds`.
pub fn time_left(fraction: f64, seconds: f64) -> String {
    match fraction > 0.0 {
        true => format!("about {} left", duration(seconds * (1.0 - fraction) / fraction)),
        false => "starting".into(),
    }
}
