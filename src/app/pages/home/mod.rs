//! The home page: an algorithm already at work, and the way to every view.

use leptos::prelude::*;
use permutarium::{BigUint, Items, Listing, Order};

use super::{GROUPS, next};
use crate::{
    browser::{next_frame, now, parse_items, prefers_stillness},
    player::{Course, Frame, Place},
    reactive::{Derived, compute},
    route::Route,
    scene::{Node, Size, el, rect, say, svg},
    widgets::{icons, live, picture, walk::Walk},
};

const EXAMPLE: &str = "1 3 6 5 4 2";
/// The demonstration joins its first row at the swap, so that something moves at once.
const FIRST_STEP: usize = 9;
const STEP_MS: f64 = 1250.0;

/// The demonstration has a clock of its own: a player would keep writing to the address.
#[derive(Clone, Copy)]
struct Demo {
    walk: Derived<Walk>,
    frame: RwSignal<Frame>,
    /// When the present step began, unless paused.
    since: RwSignal<Option<f64>>,
}

impl Demo {
    fn tick(self) {
        let Some(since) = self.since.try_get_untracked() else { return };
        if let Some(since) = since {
            let (course, Frame { place, t: shown, .. }): (std::sync::Arc<dyn Course>, _) =
                (self.walk.get(), self.frame.get_untracked());
            let t = (now() - since) / (STEP_MS * course.length(&place));
            if t >= 1.0 {
                self.since.set(Some(now()));
                self.frame.set(Frame {
                    place: course.after(&place).unwrap_or_default(),
                    t: 0.0,
                    leap: false,
                });
            } else if shown < 1.0 {
                self.frame.set(Frame {
                    place,
                    t: if prefers_stillness() { 1.0 } else { (t / 0.6).min(1.0) },
                    leap: false,
                });
            }
        }
        next_frame(move || self.tick());
    }
}

pub fn view(_: Route) -> AnyView {
    let walk = compute(|| next::walk(&parse_items(EXAMPLE).expect("the example is valid")));
    let place = Place { rank: untrack(|| walk.get().start()), step: FIRST_STEP };
    let since = RwSignal::new((!prefers_stillness()).then(now));
    let frame =
        RwSignal::new(Frame { place, t: if prefers_stillness() { 1.0 } else { 0.0 }, leap: false });
    Demo { walk, frame, since }.tick();

    let draw =
        move |size: Size| svg(size.width, size.height).child(walk.get().tiles(&frame.get(), size));
    let caption = move || {
        let (name, icon) =
            if since.get().is_some() { ("Pause", icons::PAUSE) } else { ("Play", icons::PLAY) };
        el("div", "caption").child(icons::button(name, icon, "")).child(say(
            "p",
            "narration",
            &walk.get().step(&frame.get().place).says,
        ))
    };
    let toggle = move |_: &str| {
        since.update(|since| *since = since.is_none().then(now));
        frame.update(|frame| frame.t = 1.0);
    };
    view! {
        <div class="hero">
            <div class="pitch" inner_html=include_str!("pitch.html")></div>
            <div class="demo">{picture("Next permutation at work", draw, |_| ())} {live(caption, toggle)}</div>
        </div>
        {live(directory, |_| ())}
    }
    .into_any()
}

/// A whole listing as a carpet of colours, one column for each row.
fn carpet(order: Order, items: &Items) -> Node {
    let listing =
        Listing::new(order, items.multiset().clone()).expect("the example suits its order");
    let size = format!("0 0 {} {}", listing.count(), items.typed().len());
    let mut carpet = el("svg", "carpet")
        .attr("viewBox", &size)
        .attr("preserveAspectRatio", "none")
        .attr("aria-hidden", "true");
    for (x, row) in listing.rows(&BigUint::ZERO).into_iter().flatten().enumerate() {
        for (y, &symbol) in row.iter().enumerate() {
            carpet.add(
                rect("", x as f64 + 0.06, y as f64 + 0.06, 0.88, 0.88).coloured(symbol.into()),
            );
        }
    }
    carpet
}

fn directory() -> Node {
    let mut directory = el("div", "directory");
    for (name, entries) in GROUPS {
        let mut cards = el("div", "cards");
        for entry in *entries {
            let example = match entry.key {
                "next" => Some((Order::Lex, "1234")),
                "successor" => Some((Order::Lex, "11123")),
                "starters" => Some((Order::Pgues, "1234")),
                "genper" => Some((Order::Genper, "1234")),
                "classic" => Some((Order::Sjt, "1234")),
                _ => None,
            };
            let mut card = el("a", "card").attr("href", &format!("#/{}", entry.key));
            if let Some((order, Ok(items))) =
                example.map(|(order, text)| (order, parse_items(text)))
            {
                card.add(carpet(order, &items));
            }
            cards.add(card.child(say("h3", "", entry.name)).child(say("p", "", entry.lead)));
        }
        directory.add(el("section", "").child(say("h2", "", name)).child(cards));
    }
    directory
}
