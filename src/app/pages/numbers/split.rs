//! The left and right split, a page at a time, as a table and as LaTeX.

use std::ops::Range;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        link,
        numbers::{Plot, split_at},
        words::grouped,
    },
};

use super::{Downloads, studio::Studio};
use crate::{
    browser::copy,
    scene::{Node, el, say, table_row},
    widgets::{live, rows::chips},
};

const PAGE: u32 = 24;
/// The room on each side of the cut, in ems.
const ROOM: usize = 14;

/// The ranks on the page that holds the picked row.
pub fn page(studio: Studio) -> Range<BigUint> {
    let Range { start, end } = &studio.wish.get().request.ranks;
    let rank =
        Some(studio.subject()).filter(|rank| start <= rank && rank < end).unwrap_or(start.clone());
    let first = start + (rank - start) / PAGE * PAGE;
    first.clone()..(first + PAGE).min(end.clone())
}

pub fn view(studio: Studio, files: Downloads) -> AnyView {
    let copied = RwSignal::new((String::new(), false));
    let scene = move || match studio.plot() {
        Plot::Split => el("div", "split").child(table(studio)).child(latex(studio, copied.get())),
        _ => el("div", "absent"),
    };
    live(scene, move |action| match action {
        "copy" => {
            let text = studio.latex.get();
            copy(&text.clone(), move |allowed| _ = copied.try_set((text, allowed)));
        }
        "save" => files.start(true),
        rank => link::natural("rank", rank).iter().for_each(|rank| studio.pin(rank)),
    })
}

fn table(studio: Studio) -> Node {
    let (wish, page, picked) = (studio.wish.get(), page(studio), studio.subject());
    let (mut body, mut rank) = (el("tbody", ""), page.start.clone());
    for row in
        wish.request.orbit.listing.rows(&page.start).into_iter().flatten().take(PAGE as usize)
    {
        if rank >= page.end {
            break;
        }
        let ((left, right), digits) = (row.split_at(split_at(&row)), rank.to_string());
        let short = if digits.len() > 9 {
            format!("…{}", &digits[digits.len() - 6..])
        } else {
            grouped(&digits)
        };
        let line = el("tr", "")
            .class_if(rank == picked, "picked")
            .pick(&digits)
            .child(el("th", "").attr("scope", "row").child(say("button", "quiet", &short)))
            .child(el("td", "").child(chips(&wish.items, left, ROOM, left.len())))
            .child(el("td", "right").child(chips(&wish.items, right, ROOM, 0)));
        body.add(line);
        rank += 1u32;
    }
    let head = el("thead", "").child(table_row(true, &["Rank", "Left", "Right"]));
    let turn =
        |name, rank: Option<BigUint>| match rank.filter(|rank| wish.request.ranks.contains(rank)) {
            Some(rank) => say("button", "", name).pick(&rank.to_string()),
            None => say("button", "", name).attr("aria-disabled", "true"),
        };
    let earlier = (page.start >= PAGE.into()).then(|| &page.start - PAGE);
    let pager = el("div", "buttons")
        .child(turn("Earlier rows", earlier))
        .child(turn("Later rows", Some(page.end)));
    el("div", "")
        .child(el("div", "sheet").child(el("table", "").child(head).child(body)))
        .child(pager)
}

/// `copied` is the text last sent to the clipboard, and whether the browser allowed that.
fn latex(studio: Studio, copied: (String, bool)) -> Node {
    let text = studio.latex.get();
    let name = match copied {
        (sent, true) if sent == text => "Copied",
        (sent, false) if sent == text && !text.is_empty() => "Select it to copy",
        _ => "Copy LaTeX",
    };
    let source = say("textarea", "sheet", &text).attr("readonly", "").attr("aria-label", "LaTeX");
    let buttons = el("div", "buttons")
        .child(say("button", "", name).pick("copy"))
        .child(say("button", "", "Save all as LaTeX").pick("save"));
    el("div", "").child(source).child(buttons)
}
