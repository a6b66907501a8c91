//! `#/numbers`: the orbits of De Florio's permutation numbers.

mod canvas;
mod gallery;
mod gestures;
mod point;
mod split;
mod studio;
mod words;

use leptos::{html::Div, prelude::*};
use permutarium::model::{
    numbers::{Camera, Plot, job::Tabulate},
    words::{fixed, grouped},
};

use crate::{
    browser::files::Parts,
    pool::{Pool, Status},
    reactive::effect,
    route::Route,
    scene::{Node, el, say},
    widgets::{choice, icons, items_field, live, meter, page, prose, run_bar, stage, text_field},
};
use studio::Studio;

const NAMES: [&str; 7] = ["Number", "Difference", "Log", "Halves", "Thirds", "Quarters", "Split"];
/// The buttons that do what a drag or the wheel does: name, icon, and the key that they stand for.
const MOVES: [(&str, &str, &str); 7] = [
    ("Left", icons::BACK, "Left"),
    ("Right", icons::FORWARD, "Right"),
    ("Up", "M5 15l7-7 7 7-7-7z", "Up"),
    ("Down", "M5 9l7 7 7-7-7 7z", "Down"),
    ("Zoom in", "M5 12h14M12 5v14", "+"),
    ("Zoom out", "M5 12h14", "-"),
    ("Reset the view", "M4 9V4h5H4zM20 9V4h-5h5zM4 15v5h5H4zM20 15v5h-5h5z", "0"),
];

pub fn view(route: Route) -> AnyView {
    let items = route.items(studio::USUAL_ITEMS);
    let host = NodeRef::<Div>::new();
    let studio = Studio::new(route, host);
    effect(move || {
        if let Some(host) = host.get() {
            canvas::attach(studio, &host);
            gestures::attach(studio, &host);
        }
    });

    let plots = Plot::KEYS.into_iter().zip(NAMES).collect();
    let choose = move |key: &str| route.set("plot", &key, &Camera::KEYS[..3]);
    let mirror = move || {
        let button =
            say("button", "", "Mirror").pick("").class_if(!studio.plot().is_step(), "absent");
        button.attr("aria-pressed", if studio.wish.get().request.mirror { "true" } else { "false" })
    };
    let flip =
        move |_: &str| route.set("mirror", &u8::from(!studio.wish.get().request.mirror), &[]);
    let controls = view! {
        {items_field(route, items, &["0012", "012345", "abd", "001122334455"])}
        <div class="orbit-controls">
            {choice("Plot", plots, move || studio.plot().key(), choose)}
            {live(mirror, flip)}
            {text_field(route, "Base", "base", &[])}
            {text_field(route, "From rank", "from", &[])}
            {text_field(route, "Count", "count", &[])}
        </div>
    };

    let files = Downloads::new(studio);
    let main = view! {
        <div class="orbit">
            <div class="plot" tabindex="0" role="application" aria-describedby="plot-keys" node_ref=host></div>
            <div class="marks">{live(move || point::marker(studio), |_| ())}</div>
            {live(move || words::notice(studio), |_| ())}
            {split::view(studio, files)}
        </div>
        {live(move || words::caption(studio), |_| ())}
    };
    let side = view! { {point::view(studio)} {gallery::view(studio)} };
    let progress = move || match studio.pool.status() {
        Status::Running | Status::Stopped => meter(studio.progress.get(), ""),
        _ => el("span", "meter"),
    };
    let act = move |action: &str| match action {
        "csv" => files.start(false),
        "stop" => files.pool.stop(),
        "png" => canvas::save(studio),
        key => _ = gestures::press(studio, key, false),
    };
    let foot = view! {
        <div class="orbit-foot">
            {run_bar(studio.pool, move || studio.run(), progress)}
            {live(move || tools(studio, files), act)}
        </div>
    };
    let stage = stage(route, main.into_any(), Some(side.into_any()), foot.into_any());
    page(route, controls.into_any(), stage, prose(include_str!("notes.html")))
}

fn tools(studio: Studio, files: Downloads) -> Node {
    let (plot, total) = (studio.plot(), studio.wish.get().request.orbit.listing.count().clone());
    let count = words::count(&studio.wish.get().request);
    let mut moves = el("div", "moves").class_if(plot == Plot::Split, "absent");
    for (name, icon, key) in MOVES {
        let idle = plot.is_series() && matches!(key, "Up" | "Down");
        moves.add(icons::button(name, icon, key).class_if(idle, "absent"));
    }
    let download = match files.pool.status() {
        Status::Running => {
            say("button", "", &format!("Cancel ({}%)", fixed(100.0 * files.progress.get(), 0)))
                .pick("stop")
        }
        _ => say("button", "", "Download").attr("title", "Save the data as CSV").pick("csv"),
    };
    el("div", "orbit-tools")
        .child(
            say("span", "hint", &count)
                .attr("title", &grouped(&total))
                .readout("total", &total.to_string()),
        )
        .child(moves)
        .child(download)
        .child(
            say("button", "", "PNG")
                .attr("aria-label", "Save as PNG")
                .class_if(plot == Plot::Split, "absent")
                .pick("png"),
        )
}

/// Files have a worker of their own, so that the picture can be explored while one is written.
#[derive(Clone, Copy)]
struct Downloads {
    studio: Studio,
    pool: Pool,
    progress: RwSignal<f64>,
}

impl Downloads {
    fn new(studio: Studio) -> Self {
        let pool = Pool::new(studio.route);
        effect(move || {
            studio.wish.get();
            if untrack(|| pool.status()) == Status::Failed {
                pool.reset();
            }
        });
        Self { studio, pool, progress: RwSignal::new(0.0) }
    }

    fn start(self, latex: bool) {
        let (wish, parts) = (self.studio.wish.get(), Parts::default());
        let (orbit, ranks) = (&wish.request.orbit, &wish.request.ranks);
        let (ending, media_type) =
            if latex { ("tex", "application/x-tex") } else { ("csv", "text/csv") };
        let name = format!("permutarium-{}.{ending}", orbit.plot.key());
        self.progress.set(0.0);
        studio::tabulate(
            self.pool,
            Tabulate::new(&wish.items, orbit, ranks, latex),
            Box::new(move |report, done| {
                parts.push(&report.text);
                self.progress.set(report.progress);
                if done {
                    parts.save(&name, media_type);
                }
            }),
        );
    }
}
