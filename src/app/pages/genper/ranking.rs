//! Rank and unrank, worked step by step.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        genper::{Run, explain, working, working::Level},
        words::brief,
    },
};

use super::{Bench, button, start::permutation};
use crate::{
    reactive::derive,
    scene::{Node, el, say},
    widgets::{live, text_field},
};

pub fn view(bench: Bench) -> AnyView {
    let route = bench.route;
    let asked = derive(move || {
        let (link, run) = (route.link(), bench.run.get());
        match link.get("row").filter(|text| !text.trim().is_empty()) {
            Some(text) => permutation(text).map(Asked::Row),
            None => {
                let count = run.listing().count();
                Ok(Asked::Rank(link.below("rank", count)?.unwrap_or(count * 3u32 / 5u32)))
            }
        }
    });
    route.check(move || Result::as_ref(&asked.get()).err().cloned());
    let working = move || match &*asked.get() {
        Ok(asked) => draw(&bench.run.get(), asked),
        Err(_) => el("span", "").attr("hidden", ""),
    };
    view! {
        <h2>"Rank and unrank"</h2>
        <div class="controls">
            {text_field(route, "Permutation", "row", &["rank"])}
            {text_field(route, "or rank", "rank", &["row"])}
        </div>
        {live(working, move |tick| bench.seek(tick))}
    }
    .into_any()
}

#[derive(PartialEq)]
enum Asked {
    Row(Vec<u8>),
    Rank(BigUint),
}

fn draw(run: &Run, asked: &Asked) -> Node {
    let (levels, is_row) = match asked {
        Asked::Row(row) => (working::rank(row), true),
        Asked::Rank(rank) => (working::unrank(run.n(), rank), false),
    };
    let Level { row, rank, .. } = &levels[levels.len() - 1];
    let tick = run.tick_of(rank).filter(|_| row.len() == run.n()).map(|tick| tick.to_string());
    let result = el("p", "result")
        .readout("working", &format!("{rank}: {}", explain::spell(row)))
        .child(chips(row))
        .child(say("b", "", &format!(" has rank {}. ", brief(rank, 27))))
        .child(button("Go to its tick", tick.as_deref()));
    // What was asked for comes first, and then the way back.
    let steps = el("div", "scrolls")
        .attr("tabindex", "0")
        .child(direction(&levels, is_row))
        .child(direction(&levels, !is_row));
    el("div", "genper-working").child(result).child(steps)
}

/// Either direction goes down through the levels for the digits, and then back up.
fn direction(levels: &[Level], is_ranking: bool) -> Node {
    let (mut down, mut up) = (el("ol", ""), el("ol", ""));
    for (outer, inner) in levels.windows(2).rev().zip(levels.windows(2)) {
        down.add(if is_ranking { taken_apart(&outer[1]) } else { sum(outer, false) });
        up.add(if is_ranking { sum(inner, true) } else { built(&inner[1]) });
    }
    let [title, first, second] = match is_ranking {
        true => [
            "From row to rank",
            "A row’s digit is its last item, modulo its length.",
            "Add up the digits, from rank 0.",
        ],
        false => [
            "From rank to row",
            "Divide to find the digits.",
            "Begin with 1. Append the next item, and add its digit to all.",
        ],
    };
    el("div", "")
        .child(say("h3", "", title))
        .child(say("p", "hint", first))
        .child(down)
        .child(say("p", "hint", second))
        .child(up)
}

/// `row` in the items' colours, unless it is too long for that.
fn chips(row: &[u8]) -> Node {
    if row.len() > 8 {
        return say("b", "", &explain::spell(row));
    }
    let chip = |&symbol: &u8| say("span", "", &(symbol + 1).to_string()).coloured(symbol.into());
    row.iter().map(chip).fold(el("span", "chips"), Node::child)
}

fn step(from: &[u8], words: &str, to: &[u8]) -> Node {
    el("li", "").child(chips(from)).child(say("span", "", words)).child(chips(to))
}

fn taken_apart(Level { row, header, digit, .. }: &Level) -> Node {
    let words = format!(" has the digit {digit}. Subtract it, modulo {}: ", row.len());
    step(row, &words, header).child(say("span", "", &format!(" Drop\u{a0}the\u{a0}{}.", row.len())))
}

fn built(Level { row, header, digit, .. }: &Level) -> Node {
    step(header, &format!(" plus {digit}, modulo {}, is ", row.len()), row)
}

/// How the rank of a level and that of the level below it give each other.
fn sum(pair: &[Level], upwards: bool) -> Node {
    let (below, level) = (&pair[0], &pair[1]);
    let (m, digit) = (level.row.len(), level.digit);
    let (small, large) = (brief(&below.rank, 27), brief(&level.rank, 27));
    let text = match upwards {
        true => format!("{m} × {small} + {digit} = {large}"),
        false => format!("{large} ÷ {m} is {small}, and the digit {digit} remains."),
    };
    say("li", "", &text)
}
