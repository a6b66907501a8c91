//! The output lines. An item of PE(i) falls for i − 1 ticks, until PE(1) has caught up with it, so
//! each row lies on a diagonal.

use permutarium::model::genper::Scene;

use super::plan::{Phase, Plan};
use crate::scene::{Node, group, label, line};

/// The step on which PE(`i`)'s item of the completed row stands, or past which it is out of sight.
pub fn last_step(plan: &Plan, i: usize) -> f64 {
    (i - 1).min(plan.depth) as f64
}

pub fn draw(plan: &Plan, scene: &Scene, phase: Phase) -> Node {
    let (mut lines, mut tiles) = (group("lines"), group(""));
    for i in (1..=plan.n).filter(|&i| plan.shows_pe(i)) {
        let (x, end) = plan.stair(i, last_step(plan, i));
        lines.add(line("", x, plan.bottom(), x, end));
        let outputs = scene.outputs(i);
        // The tile past the end of the line is that of the last row, on its way out.
        let steps = i.min(plan.depth);
        for (depth, (row, &item)) in outputs.iter().enumerate().rev().take(steps + 1).enumerate() {
            let opacity = match depth {
                0 => f64::from(phase.has_arrived()),
                _ if depth == steps => 1.0 - phase.travel,
                _ => 1.0,
            };
            let class = if row < scene.rows { "cell" } else { "spare" };
            if opacity > 0.0 {
                let at = plan.stair(i, (depth as f64 - 1.0 + phase.fall).min(steps as f64 - 1.0));
                tiles.add(plan.square(class, item, at, plan.tile()).num("opacity", opacity));
            }
        }
    }
    group("staircase")
        .child(bands(plan, scene, phase))
        .child(lines)
        .child(tiles)
        .child(caption(plan, scene))
}

/// A band under each row, which joins its items from line to line.
fn bands(plan: &Plan, scene: &Scene, phase: Phase) -> Node {
    let mut bands = group("").num("stroke-width", 0.5 * plan.tile());
    // The bands stay where they are. They fade while the items fall from one to the next.
    let begun = scene.elapsed.saturating_sub(usize::from(phase.fall < 0.5));
    for age in 0..plan.n.min(begun) {
        // PE(n) put out its item of this row `age` ticks ago.
        let (row, first) = (begun - 1 - age, plan.n - age);
        let last = plan.n.min(first + plan.depth - 1);
        let (from, to) = (plan.stair(first, 0.0), plan.stair(last, (last - first) as f64));
        if !plan.shows(from.0, to.0 - from.0) {
            continue;
        }
        let band = line("band", from.0, from.1, to.0, to.1).class_if(first == 1, "complete");
        let opacity = if row < scene.rows { (2.0 * phase.fall - 1.0).abs() } else { 0.0 };
        bands.add(band.num("opacity", opacity));
    }
    bands
}

/// A few words in the corner that the staircase leaves empty.
fn caption(plan: &Plan, scene: &Scene) -> Node {
    let words = match scene.elapsed {
        _ if plan.n < 3 => ["", ""],
        0 => ["Each PE’s C will", "fall down its line."],
        elapsed if elapsed > scene.rows => ["Outlined items", "belong to no row."],
        _ => ["Each diagonal is", "one permutation."],
    };
    let (size, y) = (if plan.slim { 13.0 } else { 17.0 }, plan.stair(1, plan.depth as f64 - 1.0).1);
    group("")
        .child(label("soft start", plan.x(1) + 4.0, y - 0.6 * size, size, words[0]))
        .child(label("soft start", plan.x(1) + 4.0, y + 0.6 * size, size, words[1]))
}
