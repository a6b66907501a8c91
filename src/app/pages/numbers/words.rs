//! What is said about a plot, and in place of one.

use leptos::prelude::*;
use permutarium::model::{
    link::{Link, excerpt},
    numbers::{Plot, Request},
    words::{brief, counted, grouped},
};

use super::studio::{Obstacle, Studio, Wish};
use crate::scene::{Node, el, say};

/// The points in a range that is offered when the whole listing is too long.
const OFFERED: u32 = 5_000_000;

fn meaning(plot: Plot) -> &'static str {
    match plot {
        Plot::Number => "Each row, read as a number ν(p)",
        Plot::Difference => "The difference from each row to the next, read as numbers",
        Plot::Log => "The natural logarithm of each difference, with rows read as numbers",
        Plot::Halves => "Each row’s two halves, read as numbers",
        Plot::Thirds => "Each row’s three thirds, read as numbers",
        Plot::Quarters => "Each row’s four quarters, read as numbers",
        Plot::Split => "Each row, cut between the heads where they stop.",
    }
}

/// The plot's name, for those who cannot see it.
pub fn name(wish: &Wish) -> String {
    format!("Plot. {}, for {}.", meaning(wish.request.orbit.plot), count(&wish.request))
}

pub fn count(request: &Request) -> String {
    let total = counted(request.orbit.listing.count(), "row");
    match request.count() == request.orbit.points() {
        true => total,
        false => format!("{} of {total}", brief(&request.count(), 12)),
    }
}

pub fn caption(studio: Studio) -> Node {
    let wish = studio.wish.get();
    let (orbit, caption) =
        (&wish.request.orbit, |class, text: &str| say("p", class, text).class_if(true, "gloss"));
    let drawn = studio
        .drawn
        .get()
        .filter(|drawn| drawn.wish.request.orbit == *orbit && wish.request.mirror);
    if let Some(verdict) =
        drawn.as_ref().map(|drawn| &drawn.chart.verdict).filter(|verdict| !verdict.is_empty())
    {
        let value = if verdict.starts_with("Not") { "asymmetric" } else { "symmetric" };
        let text = format!("{verdict} Rings mark the mirror image.");
        return caption("verdict", &text).readout("mirror", value).attr("aria-live", "polite");
    }
    if orbit.plot == Plot::Split {
        return caption("", meaning(orbit.plot));
    }
    let digit = |(symbol, label): (u8, &String)| {
        format!("{} as {}", excerpt(label), orbit.coding.digit(symbol))
    };
    let plain = (0..)
        .zip(wish.items.labels())
        .all(|(symbol, label)| *label == orbit.coding.digit(symbol).to_string());
    let mut digits: Vec<_> = (0..).zip(wish.items.labels()).map(digit).collect();
    if digits.len() > 5 {
        digits[3] = "…".into();
        digits.drain(4..digits.len() - 1);
    }
    let digits = if plain { String::new() } else { format!(", with {}", digits.join(", ")) };
    caption(
        "",
        &format!("{} in base {}{digits}.", meaning(orbit.plot), grouped(&orbit.coding.base())),
    )
}

/// Why there is no picture, with a way on.
pub fn notice(studio: Studio) -> Node {
    let (request, link) = (&studio.wish.get().request, studio.route.full_link());
    let offer =
        |name: &str, link: Link| say("a", "chip offer", name).attr("href", &link.to_string());
    let points = counted(&request.count(), "point");
    let some = || {
        offer(
            &format!("Draw {} from here", counted(&OFFERED, "point")),
            link.clone().with("from", &request.ranks.start).with("count", &OFFERED),
        )
    };
    let fresh =
        |items: &str| link.clone().with("items", &items).without(&["rank", "from", "count"]);
    let (says, way) = match &*studio.obstacle.get() {
        None => return el("div", "absent"),
        Some(Obstacle::Misfit(_, example)) => {
            let name = format!("Try {}", excerpt(example));
            ("Here is a nearby example that does divide.".into(), offer(&name, fresh(example)))
        }
        Some(Obstacle::NoPoints) => (
            "A difference needs a next row, and the last row has none.".into(),
            offer("Try 0012", fresh("0012")),
        ),
        Some(Obstacle::NeedsRun) => {
            (format!("{points} take a little while. Press Run to draw them all."), some())
        }
        Some(Obstacle::TooMany) => (
            format!(
                "{points} are too many: one picture takes up to 500 million. Choose a range of ranks with From rank and Count."
            ),
            some(),
        ),
    };
    el("div", "notice").child(say("p", "", &says)).child(way)
}
