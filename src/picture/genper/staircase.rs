//! The output lines. An item of PE(i) falls for i − 1 ticks, until PE(1) has caught up with it, so
//! each permutation lies on a diagonal.

use super::{
    Target,
    canvas::{Canvas, tile},
};
use crate::picture::{Node, Point, group, line, text};

pub fn draw(canvas: &Canvas) -> Node<Target> {
    let layout = canvas.layout;
    if layout.steps == 0 {
        return group("");
    }
    let pes = || (1..=layout.n).filter(|&i| canvas.shows_pe(i));
    let output_line = |i| {
        let Point { x, y: end } =
            layout.stair(i, layout.last_step(i).min(layout.steps as f64 - 0.5));
        line("", x, layout.pe_box(i).y1, x, end)
    };
    // The finished rows say all that the items on their way there do.
    group("staircase")
        .hidden_from_readers()
        .part("staircase")
        .child(bands(canvas))
        .child(group("lines").children(pes().map(output_line)))
        .child(group("").children(pes().flat_map(|i| falling_items(canvas, i))))
        .child(group("").children(canvas.has_preview.then(|| preview(canvas))))
        .child(caption(canvas))
}

/// The items on the line of PE(`i`). The one past the end of the line is on its way out.
fn falling_items(canvas: &Canvas, i: usize) -> Vec<Node<Target>> {
    let Canvas { layout, snapshot, labels, phase, .. } = *canvas;
    let steps = i.min(layout.steps);
    let newest_first = snapshot.outputs(i).iter().enumerate().rev().take(steps + 1);
    let item = |(depth, (row, &item)): (usize, (usize, &u8))| {
        let opacity = match depth {
            0 => f64::from(phase.has_arrived()),
            _ if depth == steps => 1.0 - phase.travel,
            _ => 1.0,
        };
        let class = if row < snapshot.rows { "cell" } else { "outlined" };
        let at = layout.stair(i, (depth as f64 - 1.0 + phase.fall).min(steps as f64 - 1.0));
        (opacity > 0.0)
            .then(|| tile(class, labels, item - 1, at, layout.tile).number("opacity", opacity))
    };
    newest_first.enumerate().filter_map(item).collect()
}

/// The band under the diagonal that starts just below PE(`first`).
fn band(canvas: &Canvas, first: usize) -> Option<Node<Target>> {
    let layout = canvas.layout;
    let last = layout.n.min(first + layout.steps - 1);
    let (from, to) = (layout.stair(first, 0.0), layout.stair(last, (last - first) as f64));
    let band = || {
        line("band", from.x, from.y, to.x, to.y).number("stroke-width", layout.tile.height / 2.0)
    };
    canvas.shows(from.x, to.x).then(band)
}

/// A band under each permutation. The bands stay where they are, and fade while the items fall from
/// one to the next.
fn bands(canvas: &Canvas) -> Node<Target> {
    let Canvas { layout, snapshot, phase, .. } = *canvas;
    let begun = snapshot.elapsed.saturating_sub(usize::from(phase.fall < 0.5));
    // PE(n) output its item of this permutation `age` ticks ago.
    let band = |age: usize| {
        let (row, first) = (begun - 1 - age, layout.n - age);
        let opacity = if row < snapshot.rows { (2.0 * phase.fall - 1.0).abs() } else { 0.0 };
        Some(band(canvas, first)?.class_if(first == 1, "complete").number("opacity", opacity))
    };
    group("").children((0..layout.n.min(begun)).filter_map(band))
}

/// The first permutation, where it will be once it is complete.
fn preview(canvas: &Canvas) -> Node<Target> {
    let Canvas { simulation, layout, labels, .. } = *canvas;
    let item = |(index, &symbol): (usize, &u8)| {
        tile("preview", labels, symbol, layout.stair(index + 1, index as f64), layout.tile)
    };
    let items = simulation.run.header().iter().enumerate().take(layout.steps).map(item);
    group("").children(band(canvas, 1)).children(items)
}

/// A few words in the corner that the staircase leaves empty.
fn caption(canvas: &Canvas) -> Node<Target> {
    let Canvas { layout, snapshot, .. } = *canvas;
    let Some((Point { x, y }, size)) = layout.caption() else { return group("") };
    let words = match snapshot.elapsed {
        0 => "The items will come\nout on a diagonal.",
        elapsed if elapsed > snapshot.rows => "The outlined items\nare left over.",
        _ => "Each diagonal is\none permutation.",
    };
    let line = |(words, offset)| text("soft start", x, y + offset * size, size, words);
    group("").children(words.lines().zip([-0.6, 0.6]).map(line))
}
