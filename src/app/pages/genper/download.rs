//! Saving the register trace of a range of ticks.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        genper::{Run, job::Record},
        link,
        link::Link,
        words::counted,
    },
};

use super::{Bench, button};
use crate::{
    browser::files::Parts,
    pool::{Pool, Status},
    reactive::{derive, effect},
    scene::{el, say},
    widgets::{choice, live, meter, text_field},
};

const FORMATS: &[&str] = &["csv", "vcd"];

/// The keys `from` and `count`, if they are good.
fn range(link: &Link, run: &Run) -> Result<(BigUint, Option<BigUint>), String> {
    let from = link.below("from", &(run.last_tick() + 1u32))?.unwrap_or_default();
    Ok((from, link.get("count").map(|text| link::natural("count", text)).transpose()?))
}

pub fn view(bench: Bench) -> AnyView {
    let Bench { route, run, .. } = bench;
    let (format, pool) = (route.read(|link| link.choice("format", FORMATS)), Pool::new(route));
    let format = move || FORMATS[format.get().unwrap_or(0)];
    let wanted = derive(move || range(&route.link(), &run.get()));
    // A range is too long only for someone who asks for it.
    let refusal = RwSignal::new(None::<String>);
    route.check(move || Result::as_ref(&wanted.get()).err().cloned().or(refusal.get()));
    let progress = RwSignal::new((0, 1));
    effect(move || {
        wanted.get();
        run.get();
        refusal.set(None);
        pool.reset();
    });
    let download = move || {
        let Ok((from, count)) = &*wanted.get() else { return };
        let (run, format, parts) = (run.get(), format(), Parts::default());
        let job = match Record::new(&run, from, count.as_ref(), format == "vcd") {
            Ok(job) => job,
            Err(error) => return refusal.set(Some(error)),
        };
        let (ticks, name) = (job.ticks(), format!("genper-{}.{format}", run.n()));
        progress.set((0, ticks));
        pool.run(&[job], move |news| {
            parts.push(&news.report.bytes);
            progress.set((news.report.ticks, ticks));
            if news.done {
                parts.save(&name, if format == "csv" { "text/csv" } else { "application/x-vcd" });
            }
        });
    };
    let bar = move || {
        let ((done, ticks), status) = (progress.get(), pool.status());
        let state = match status {
            Status::Running => meter(f64::from(done) / f64::from(ticks), &counted(&done, "tick")),
            Status::Done => say("p", "hint", &format!("Saved {}.", counted(&done, "tick"))),
            Status::Stopped => say("p", "hint", "Stopped. Nothing was saved."),
            Status::Failed => say("p", "hint", "That failed. Nothing was saved."),
            Status::Idle => say("p", "hint", "With both fields empty, it is the whole run."),
        };
        el("div", "controls")
            .child(say("button", "primary", "Download").pick("download"))
            .child(button("Stop", (status == Status::Running).then_some("stop")))
            .child(state)
    };
    let formats = vec![("csv", "CSV"), ("vcd", "VCD waveform")];
    view! {
        <h2>"Register trace"</h2>
        <div class="controls">
            {text_field(route, "From", "from", &[])}
            {text_field(route, "Count", "count", &[])}
            {choice("Format", formats, format, move |format| route.set("format", &format, &[]))}
        </div>
        {live(bar, move |action| if action == "stop" { pool.stop() } else { download() })}
    }
    .into_any()
}
