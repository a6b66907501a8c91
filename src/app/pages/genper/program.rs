//! The selected PE's program, with the way that this tick took through it.

use leptos::prelude::*;
use permutarium::model::genper::Line;

use super::{Bench, button};
use crate::{
    player::Place,
    scene::{Node, el, say},
    widgets::live,
};

pub fn view(bench: Bench) -> AnyView {
    let replay = move |step: &str| {
        let rank = bench.player.place().rank.clone();
        bench.player.seek(Place { rank, step: step.parse().unwrap_or(0) });
    };
    live(move || draw(bench), replay)
}

fn draw(bench: Bench) -> Node {
    let (i, n, statements) = (bench.selected(), bench.run.get().n(), bench.statements());
    let step = bench.player.place().step.min(statements.len());
    let reads = match statements.first() {
        Some(first) => format!("reads Y = {}, X = {}", first.input.y, first.input.x),
        None => format!("starts at tick {}", n - i + 1),
    };
    let title = el("div", "title").child(say("h2", "", &format!("PE({i})"))).child(say(
        "span",
        "hint",
        &format!("i = {i}, {reads}"),
    ));

    let mut lines = el("ol", "code").attr("aria-label", "Program");
    for (index, text) in Line::PROGRAM.into_iter().enumerate() {
        let turn = statements.iter().position(|statement| statement.line as usize == index);
        // During a replay, the lines that are still to come keep their outcome to themselves.
        let taken = turn.filter(|&turn| step == 0 || turn < step);
        let note = taken.map(|turn| statements[turn].note()).unwrap_or_default();
        let mut line = el("li", "").class_if(taken.is_some(), "taken");
        if let Some(turn) = turn {
            line = line.pick(&(turn + 1).to_string());
            if turn + 1 == step {
                line = line.attr("aria-current", "step");
            }
        }
        lines.add(line.child(say("span", "", text)).child(say("small", "", &note)));
    }

    let to = |step: usize, open: bool| open.then(|| step.to_string());
    // Past the last statement comes the whole tick again.
    let next = to((step + 1) % (statements.len() + 1), !statements.is_empty());
    let stepper = el("div", "choice")
        .child(button("Previous statement", to(step.saturating_sub(1), step > 0).as_deref()))
        .child(button("Next statement", next.as_deref()));
    el("div", "genper-program").child(title).child(lines).child(stepper)
}
