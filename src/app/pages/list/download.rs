//! Copying rows, and downloading them from a worker.

use std::ops::Range;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link::Link,
        list::{
            export,
            export::{Format, Layout, size_in_words},
            job::Export,
        },
        words::{counted, grouped},
    },
};

use super::{List, scroll::Scroller, writer::Writer};
use crate::{
    browser,
    pool::Status,
    reactive::{Derived, compute, derive, effect},
    route::Route,
    scene::{Node, el, say},
    widgets::{choice, live, meter, offer, text_field, time_left},
};

/// The most bytes that go to the clipboard.
const MOST_COPIED: u32 = 250_000;

#[derive(Clone, Copy)]
pub struct Download {
    route: Route,
    list: Derived<List>,
    /// Whether the link's items and order are good.
    sound: Derived<bool>,
    scroller: Scroller,
    format: Derived<usize>,
    layout: Derived<Layout>,
    ranks: Derived<Result<Range<BigUint>, String>>,
    writer: Writer,
    /// What was last copied.
    done: RwSignal<String>,
    problem: RwSignal<Option<String>>,
    /// Whether the problem is a file that would be too large.
    too_large: RwSignal<bool>,
}

impl Download {
    pub(super) fn new(
        route: Route,
        list: Derived<List>,
        sound: Derived<bool>,
        scroller: Scroller,
    ) -> Self {
        let format = route.choice("format", &Format::KEYS);
        let ranks = derive(move || {
            // No file is made in a format that was not asked for.
            route.link().choice("format", &Format::KEYS)?;
            export::ranks(&route.link(), list.get().listing.count())
        });
        route.check(move || Result::clone(&ranks.get()).err());
        let layout = compute(move || {
            let items = &list.get().items;
            Layout::new(Format::ALL[*format.get()], items.labels(), items.multiset())
        });
        let (writer, done) = (Writer::new(route), RwSignal::new(String::new()));
        effect(move || {
            _ = (layout.get(), ranks.get());
            writer.end(Status::Idle);
            done.set(String::new());
        });
        let (problem, too_large) = (route.problem(), RwSignal::new(false));
        Self {
            route,
            list,
            sound,
            scroller,
            format,
            layout,
            ranks,
            writer,
            done,
            problem,
            too_large,
        }
    }

    fn ranks(self) -> Option<Range<BigUint>> {
        Result::clone(&self.ranks.get()).ok().filter(|_| *self.sound.get())
    }

    /// The range, unless it is the whole listing.
    pub fn chosen(self) -> Option<Range<BigUint>> {
        self.ranks().filter(|ranks| length(ranks) != *self.list.get().listing.count())
    }

    /// Moves the range's end at `from` to `to`. If it has no end there, a new range starts there.
    pub fn stretch(self, from: &BigUint, to: &BigUint) {
        let anchor = match self.chosen() {
            Some(Range { start, end }) if start == *from => end - 1u32,
            Some(Range { start, end }) if end == from + 1u32 => start,
            _ => from.clone(),
        };
        let (first, last) = ((&anchor).min(to), (&anchor).max(to));
        self.route.update(|link| link.with("from", first).with("count", &(last + 1u32 - first)));
    }

    /// The range if the clipboard can take it, and otherwise the rows in view, with their name.
    fn to_copy(self) -> (Range<BigUint>, String) {
        let fits =
            |ranks: &Range<BigUint>| self.layout.get().size(&length(ranks)) <= MOST_COPIED.into();
        match self.ranks().filter(fits) {
            Some(ranks) => (ranks.clone(), counted(&length(&ranks), "row")),
            None => (self.scroller.in_view(), "rows in view".into()),
        }
    }

    pub fn copy(self) {
        let (ranks, _) = self.to_copy();
        let count = u32::try_from(length(&ranks)).unwrap_or(0);
        let rows = self.list.get().listing.rows(&ranks.start).into_iter().flatten();
        let text = self.layout.get().text(&mut rows.take(count as usize));
        browser::copy(&text, move |copied| {
            let refusal = "The browser would not let the page copy. Download the rows instead.";
            self.too_large.try_set(false);
            self.problem.try_set((!copied).then(|| refusal.into()));
            if copied {
                self.done.try_set(format!("Copied {}.", counted(&count, "row")));
            }
        });
    }

    fn start(self) {
        let Some(ranks) = self.ranks() else { return };
        let (list, format) = (self.list.get(), Format::ALL[*self.format.get()]);
        let jobs = Export::parts(&list.listing, &ranks, list.items.labels(), format);
        self.too_large.set(jobs.is_err());
        self.problem.set(jobs.as_ref().err().cloned());
        self.done.set(String::new());
        if let (Ok(jobs), false) = (jobs, self.writer.status() == Status::Running) {
            let name = export::file_name(&list.listing, &ranks, format);
            self.writer.start(Box::new(jobs), name, format.media_type());
        }
    }

    /// After a refusal, a round number of rows that does fit.
    fn smaller(self) -> Option<(String, Link)> {
        let from =
            self.ranks().filter(|_| self.too_large.get() && self.problem.get().is_some())?.start;
        let count = 10u32.pow(self.layout.get().most_rows().max(1).ilog10());
        let size = size_in_words(&self.layout.get().size(&count.into()));
        let link = self.route.full_link().with("from", &from).with("count", &count);
        Some((format!("Take the first {} ({size})", counted(&count, "row")), link))
    }

    fn state(self) -> Node {
        let (status, ranks) = (self.writer.status(), self.ranks());
        let rows = ranks.as_ref().map(length);
        let size = rows.as_ref().map_or(String::new(), |rows| {
            format!("{}, {}", counted(rows, "row"), size_in_words(&self.layout.get().size(rows)))
        });
        let (value, words) = match status {
            Status::Idle if self.smaller().is_some() => ("idle", "Too large.".into()),
            Status::Idle => ("idle", size),
            Status::Running => ("running", "Writing".into()),
            Status::Done => ("done", format!("Saved {size}.")),
            Status::Stopped => ("stopped", "Stopped. Nothing was saved.".into()),
            Status::Failed => ("failed", "Failed. Nothing was saved.".into()),
        };
        let words = Some(self.done.get()).filter(|done| !done.is_empty()).unwrap_or(words);
        let words = say("span", "", &words).readout("status", value).attr("aria-live", "polite");
        let mut state = el("div", "state").child(words);
        if status == Status::Running {
            let (written, seconds) = self.writer.progress.get();
            let total = rows.and_then(|rows| u32::try_from(rows).ok()).unwrap_or(1);
            let fraction = f64::from(written) / f64::from(total);
            let words = format!("{} rows, {}", grouped(&written), time_left(fraction, seconds));
            state.add(meter(fraction, &words));
        }
        state
    }

    pub fn bar(self) -> AnyView {
        let route = self.route;
        let formats = vec![("txt", "Text"), ("csv", "CSV"), ("json", "JSON")];
        let format = move || Format::KEYS[*self.format.get()];
        let buttons = move || {
            let running = self.writer.status() == Status::Running;
            let download = say("button", "primary", "Download").pick("download");
            el("div", "actions")
                .child(say("button", "", &format!("Copy {}", self.to_copy().1)).pick("copy"))
                .child(download.class_if(self.ranks().is_none(), "idle"))
                .child(say("button", "", "Stop").class_if(!running, "idle").pick("stop"))
        };
        let press = move |action: &str| match action {
            "copy" => self.copy(),
            "download" => self.start(),
            _ if self.writer.status() == Status::Running => self.writer.end(Status::Stopped),
            _ => {}
        };
        view! {
            <div class="take" role="group" aria-label="Rows to keep">
                {text_field(route, "From", "from", &[])}
                {text_field(route, "Count", "count", &[])}
                {choice("Format", formats, format, move |key| route.set("format", &key, &[]))}
                {live(move || self.state(), |_| ())}
                {offer(move || self.smaller())}
                {live(buttons, press)}
            </div>
        }
        .into_any()
    }
}

fn length(ranks: &Range<BigUint>) -> BigUint {
    &ranks.end - &ranks.start
}
