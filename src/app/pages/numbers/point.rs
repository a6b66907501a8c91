//! The point that is picked: its ring on the plot, and its permutation, rank and exact values.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link::Link,
        numbers::{Plot, ln},
        words::{brief, fixed, grouped},
    },
};
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::studio::{Drawn, Obstacle, Studio};
use crate::{
    browser::{follows_clicker, listen},
    scene::{Node, el, say},
    widgets::{icons, live, rows},
};

/// Where `rank` is in the drawn frame, if it is in view.
pub fn place(drawn: &Drawn, rank: &BigUint) -> Option<[f64; 2]> {
    let [x, y] = drawn.chart.locate(&drawn.wish.request, rank)?;
    let [_, _, width, height] = drawn.chart.frame.map(|side| side as f64);
    ((0.0..width).contains(&x) && (0.0..height).contains(&y)).then_some([x, y])
}

/// A ring round the point, with a tag that names it in brief.
pub fn marker(studio: Studio) -> Node {
    let ring = || {
        let picked = studio.hovered.get().is_some() || studio.pinned.get().is_some();
        let drawn = studio.drawn.get().filter(|drawn| picked && drawn.wish == studio.wish.get())?;
        let (rank, orbit) = (studio.subject(), &drawn.wish.request.orbit);
        let ([x, y], [left, top, ..]) = (place(&drawn, &rank)?, drawn.chart.frame);
        let x = 100.0 * (x + left as f64) / drawn.paper.width as f64;
        let y = 100.0 * (y + top as f64) / drawn.paper.height as f64;
        let row = orbit.listing.unrank(&rank).ok()?;
        let values: Vec<_> = orbit.values(&row).iter().map(|value| brief(value, 12)).collect();
        let words = format!("rank {}: {}", brief(&rank, 12), values.join(" · "));
        let tag = el("div", "")
            .child(rows::chips(&drawn.wish.items, &row, 19, row.len()))
            .child(say("p", "", &words));
        let style = format!("left:{0}%;top:{1}%;--along:{0}%", fixed(x, 2), fixed(y, 2));
        Some(
            el("div", "marker")
                .class_if(y < 25.0, "high")
                .attr("style", &style)
                .attr("aria-hidden", "true")
                .child(tag),
        )
    };
    ring().unwrap_or(el("div", "absent"))
}

pub fn view(studio: Studio) -> AnyView {
    listen(&window(), "keydown", move |event| {
        let key = event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key).unwrap_or_default();
        if key.starts_with("Page") && follows_clicker() && !event.default_prevented() {
            event.prevent_default();
            press(studio, &key);
        }
    });
    live(move || details(studio), move |key| _ = press(studio, key))
}

fn details(studio: Studio) -> Node {
    let (wish, rank) = (studio.wish.get(), studio.subject());
    let (items, orbit) = (&wish.items, &wish.request.orbit);
    let row = orbit.listing.unrank(&rank).unwrap_or_default();
    let rank_text = say("b", "", &grouped(&rank)).readout("rank", &rank.to_string());
    let head = el("div", "rank")
        .child(el("p", "").child(say("span", "", "Rank ")).child(rank_text))
        .child(icons::button("Previous permutation", icons::PREVIOUS, ","))
        .child(icons::button("Next permutation", icons::NEXT, "."));

    let mut values = el("dl", "");
    let mut add = |name: &str, text: &str, value: &str| {
        values.add(say("dt", "", name));
        values.add(say("dd", "", text).readout("value", value));
    };
    if !matches!(*studio.obstacle.get(), Some(Obstacle::Misfit(..))) {
        if orbit.plot.parts() == 1 && orbit.plot != Plot::Number {
            let number = orbit.coding.value(&row);
            add("ν(p)", &grouped(&number), &number.to_string());
        }
        for (name, value) in orbit.plot.names().iter().zip(orbit.values(&row)) {
            add(name, &grouped(&value), &value.to_string());
            if orbit.plot == Plot::Log {
                let log = fixed(ln(&value), 6);
                add("ln difference", &log, &log);
            }
        }
    }
    let link = Link::new("successor").with("items", &wish.text).with("rank", &rank);
    let words = el("div", "")
        .attr("aria-live", if studio.hovered.get().is_some() { "off" } else { "polite" })
        .child(rows::current(rows::chips(items, &row, 7 * row.len(), 0), items, &row))
        .child(values);
    let walk = say("a", "", "Walk through this row").attr("href", &link.to_string());
    el("div", "point").class_if(row.len() > 36, "long").child(head).child(words).child(walk)
}

/// Acts on the keys that go from rank to rank.
pub fn press(studio: Studio, key: &str) -> Option<bool> {
    let (request, rank) = (&studio.wish.get().request, studio.subject());
    let (first, end) = (&request.ranks.start, &request.ranks.end);
    let rank = match key {
        "," | "PageUp" => rank.max(1u32.into()) - 1u32,
        "." | "PageDown" => (rank + 1u32).min(request.orbit.listing.count() - 1u32),
        "Home" => first.clone(),
        "End" if end > first => end - 1u32,
        _ => return None,
    };
    studio.pin(&rank);
    Some(true)
}
