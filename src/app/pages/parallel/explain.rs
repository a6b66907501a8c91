//! How the cuts come about, what they gain, and the ranges in full.

use permutarium::{
    Order,
    model::words::{brief, counted, duration, fixed},
    split,
};

use super::{
    lanes::terse,
    plan::{self, Plan},
    run::Measured,
};
use crate::scene::{Node, el, say, table_row};

pub fn cuts(plan: &Plan) -> Node {
    let Plan { items, listing, shares, .. } = plan;
    let (multiset, k) = (listing.multiset(), shares.len());
    let scene = el("section", "cuts").attr("tabindex", "0").child(say("h2", "", "Where to cut"));
    if !plan.paper {
        let (each, over) = (listing.count() / k, listing.count() % k);
        let words = format!(
            "{} ÷ {k} is {} each, with {over} over. Each pivot is found by unranking, so a cut can fall anywhere.",
            counted(listing.count(), "row"),
            brief(&each, 21)
        );
        return scene.child(say("p", "", &words));
    }
    let m = multiset.size();
    let quota = if m % k == 0 { (m / k).to_string() } else { fixed(m as f64 / k as f64, 2) };
    let mut list = el("ol", "");
    for (index, symbols) in split::cuts(multiset, k).into_iter().enumerate() {
        let covered: usize = multiset.multiplicities()[symbols.clone()].iter().sum();
        let labels = &items.labels()[symbols];
        let names = match labels {
            [first, _, _, .., last] => format!("{first} to {last}"),
            _ => labels.join(", "),
        };
        let why = match multiset.multiplicities().get(
            items
                .labels()
                .iter()
                .position(|label| Some(label) == labels.last())
                .map_or(usize::MAX, |last| last + 1),
        ) {
            _ if index + 1 == k => "all that are left".into(),
            _ if covered * k > m => "over, but the least it can take".into(),
            Some(next) => format!("the next would make {}", covered + next),
            None => "all that are left".into(),
        };
        list.add(say(
            "li",
            "",
            &if labels.is_empty() {
                "Nothing is left.".into()
            } else {
                format!("Rows that start with {names}: {covered} of the {m} items ({why}).")
            },
        ));
    }
    scene
        .child(say(
            "p",
            "",
            &format!(
                "Each worker takes whole first items, until it has its share of the items:\u{a0}m/k\u{a0}=\u{a0}{m}/{k}\u{a0}=\u{a0}{quota}."
            ),
        ))
        .child(list)
}

pub fn speed_ups(plan: &Plan, measured: &Measured) -> Node {
    let mut table = el("table", "").child(table_row(true, &["Speed-up", "at most", "measured"]));
    for (paper, name) in [(true, "Paper’s pivots"), (false, "Balanced")] {
        if !paper || plan.listing.order() == Order::Lex {
            let most = split::speed_up(&plan::ranges(&plan.listing, paper, plan.shares.len()));
            let found = measured[usize::from(paper)]
                .map_or("–".into(), |(one, all)| fixed(one / all.max(1e-4), 2) + "×");
            table.add(
                table_row(false, &[name, &(fixed(most, 2) + "×"), &found])
                    .class_if(paper == plan.paper, "chosen"),
            );
        }
    }
    let scene = el("section", "speed-ups")
        .child(table)
        .child(say("button", "", "Measure against one worker").pick(""));
    let Some((one, all)) = measured[usize::from(plan.paper)] else { return scene };
    let caveat = if one < 0.05 { " That is too short to mean much: try 1..13." } else { "" };
    scene.child(say(
        "p",
        "hint",
        &format!("{} alone, {} together.{caveat}", duration(one), duration(all)),
    ))
}

pub fn ranges(plan: &Plan) -> Node {
    let mut table = el("table", "")
        .child(table_row(true, &["Worker", "First rank", "Rows", "Pivot", "Last row"]));
    for (worker, share) in (1..).zip(&plan.shares) {
        let end = |which: usize| {
            share.ends.as_ref().map_or("–".into(), |ends| terse(&plan.items, &ends[which]))
        };
        let first = if share.ends.is_some() { brief(&share.ranks.start, 21) } else { "–".into() };
        table.add(table_row(
            false,
            &[&worker.to_string(), &first, &brief(&share.size, 21), &end(0), &end(1)],
        ));
    }
    el("section", "card ranges")
        .child(say("h2", "", "The ranges"))
        .child(el("div", "scrolls").attr("tabindex", "0").child(table))
}
