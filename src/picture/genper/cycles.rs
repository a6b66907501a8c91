//! The finished permutations, cycle by cycle, and the header that is being prepared in T.

use super::{
    Target,
    canvas::{Canvas, tile},
    layout::{OutputLayout, TileSize},
    scaled,
};
use crate::{
    model::{
        genper::{Register, Run, Snapshot, working::numbers},
        items::ShortLabels,
        walkthrough::mention,
        words::{ending, fixed, json_row},
    },
    picture::{Node, Point, Rect, Size, Vec2, group, lerp, line, rounded, text},
};

/// The most cycles in the picture of the output alone: all those of 4 items.
const OVERVIEW_CYCLES: usize = 6;
const RADIUS: f64 = 5.0;
const TEXT_INSET: f64 = 5.0;
const FONT: f64 = OutputLayout::FONT;

pub fn draw(canvas: &Canvas) -> Node<Target> {
    let Some(output) = &canvas.layout.output else { return group("") };
    let (snapshot, n) = (canvas.snapshot, canvas.layout.n);
    // When PE(n) begins a cycle, the oldest one leaves, and the others move into its place.
    let has_moved = output.boxes > 1 && snapshot.elapsed == n + 1 && snapshot.tick > (n + 1).into();
    let lag = if has_moved { 1.0 - canvas.phase.travel } else { 0.0 };
    let (mut boxes, mut flying) = (group(""), group(""));
    for (index, rows) in output.rows(snapshot).iter().enumerate() {
        let first = output.first_line(index as f64 + lag);
        let opacity = if index + 1 == output.boxes { 1.0 - lag } else { 1.0 };
        let mut cycle = cycle_box(canvas, output, index, rows, first).number("opacity", opacity);
        for (&row, area) in rows.iter().zip(lines_from(first)) {
            cycle.push(match row {
                Some(row) => permutation(canvas, output, row, area),
                None => text("soft", output.item(area, 1).x, area.center().y, FONT, "⋮"),
            });
            if let Some(row) = row.filter(|&row| snapshot.completed() == Some(row)) {
                flying = flying_items(canvas, output, row, area);
            }
        }
        boxes.push(cycle);
    }
    group("cycles").part("output").child(boxes).child(flying.hidden_from_readers())
}

fn lines_from(first: Rect) -> impl Iterator<Item = Rect> {
    (0..).map(move |index: u8| first + Vec2::new(0.0, f64::from(index) * first.height()))
}

/// The ground of a box of `lines`, with a caption above it.
fn frame(first: Rect, lines: usize, caption: &str, class: &str) -> Node<Target> {
    let y = first.y0 - OutputLayout::CAPTION / 2.0;
    group("cycle")
        .attr("role", "group")
        .child(rounded(
            "ground",
            first.with_size((first.width(), lines as f64 * first.height())),
            RADIUS,
        ))
        .child(text("start", first.x0 + 2.0, y, FONT, caption).class_if(true, class))
}

fn cycle_box(
    canvas: &Canvas,
    output: &OutputLayout,
    index: usize,
    rows: &[Option<usize>],
    first: Rect,
) -> Node<Target> {
    let Canvas { snapshot, layout, .. } = *canvas;
    let top = rows[0].unwrap_or_default();
    let is_in_t = layout.pe.cell(Register::T).is_some()
        && (1..=layout.n).any(|i| snapshot.next_header_item(top, i).is_some());
    let (caption, class) = match index {
        0 => ("Output", "bold"),
        1 if is_in_t => ("Next header, in T", "in-t"),
        _ if is_in_t => ("Later header, in T", "in-t"),
        1 => ("Next cycle", "soft"),
        _ => ("Cycle after that", "soft"),
    };
    let (y, rank_x) = (first.y0 - OutputLayout::CAPTION / 2.0, output.rank_x(first));
    let has_rank_caption =
        index == 0 && first.x1 - rank_x > 2.0 * FONT && rank_x - first.x0 > 4.0 * FONT;
    let is_header = top.is_multiple_of(layout.n);
    let label = if is_header && output.has_header_label { "header" } else { "" };
    frame(first, rows.len(), caption, class)
        .child(text("soft start", rank_x, y, FONT, if has_rank_caption { "rank" } else { "" }))
        .child(rounded(if is_header { "header" } else { "ground" }, first, RADIUS).part("headers"))
        .child(text("soft end", first.x1 - TEXT_INSET, first.center().y, FONT, label))
}

/// One line of the output: a finished permutation, a header in the making, or empty places.
fn permutation(canvas: &Canvas, output: &OutputLayout, row: usize, area: Rect) -> Node<Target> {
    let Canvas { simulation, snapshot, labels, phase, .. } = *canvas;
    let (is_latest, complete) = (snapshot.completed() == Some(row), snapshot.row(row));
    let landed = complete.as_ref().filter(|_| !is_latest || phase.collect >= 1.0);
    let is_previewed = canvas.has_preview && row < snapshot.n();
    let preview =
        is_previewed.then(|| simulation.run.listing().unrank(&snapshot.rank(row)).ok()).flatten();
    let item = |i: usize| {
        let (class, symbol) = match (landed, &preview) {
            (Some(items), _) => ("cell", items[i - 1]),
            (None, Some(items)) => ("preview", items[i - 1]),
            (None, None) => header_item(canvas, row, i)?,
        };
        let (at, size) = (output.item(area, i), output.tile());
        canvas
            .shows(at.x - size.width, at.x + size.width)
            .then(|| tile(class, labels, symbol, at, size))
    };
    let node = group("row")
        .child(
            rounded("latest", area, RADIUS)
                .number("opacity", if is_latest { phase.collect } else { 0.0 }),
        )
        .child(text(
            "start soft",
            output.rank_x(area),
            area.center().y,
            FONT,
            &ending(&snapshot.rank(row)),
        ))
        .child(
            empty_places(output, snapshot.n(), area).number("opacity", f64::from(landed.is_none())),
        )
        .children((1..=snapshot.n()).filter_map(item));
    let node = match &complete {
        Some(items) => node.image(&format!(
            "Rank {}: {}",
            ending(&snapshot.rank(row)),
            mention(&simulation.items, items)
        )),
        None => node.hidden_from_readers(),
    };
    match complete {
        Some(items) if is_latest => node
            .attr("data-row", &numbers(&items))
            .readout("current", &json_row(simulation.items.labels(), &items)),
        Some(items) => node.attr("data-row", &numbers(&items)),
        None => node,
    }
}

/// The class and the symbol of PE(`i`)'s item of a header that is not complete yet.
fn header_item(canvas: &Canvas, row: usize, i: usize) -> Option<(&'static str, u8)> {
    let Canvas { snapshot, layout, phase, .. } = *canvas;
    layout.pe.cell(Register::T).filter(|_| row.is_multiple_of(layout.n))?;
    let old = snapshot.before.pe(i).t;
    let (class, item) = match snapshot.next_header_item(row, i) {
        Some(new) if phase.has_arrived() && new != old => ("draft changed", new),
        Some(_) => ("draft", old),
        None => ("outlined", *snapshot.outputs(i).get(row)?),
    };
    Some((class, item - 1))
}

/// One dashed line makes the places of a whole permutation.
fn empty_places(output: &OutputLayout, n: usize, area: Rect) -> Node<Target> {
    let (TileSize { width, height, .. }, Point { x: first, y }) =
        (output.tile(), output.item(area, 1));
    let dashes = [width, output.item_pitch() - width].map(|length| fixed(length, 2)).join(" ");
    line("places", first - width / 2.0, y, output.item(area, n).x + width / 2.0, y)
        .number("stroke-width", height)
        .attr("stroke-dasharray", &dashes)
}

/// The items of the completed permutation, on their way from the staircase to their line.
fn flying_items(canvas: &Canvas, output: &OutputLayout, row: usize, area: Rect) -> Node<Target> {
    let Canvas { snapshot, layout, labels, phase, .. } = *canvas;
    let (t, from, to) = (phase.collect, layout.tile, output.tile());
    let from = if layout.steps == 0 { to } else { from };
    let size = TileSize {
        width: lerp(from.width, to.width, t),
        height: lerp(from.height, to.height, t),
        font: lerp(from.font, to.font, t),
    };
    let item = |(i, symbol): (usize, u8)| {
        let (from, to) = (layout.stair(i, layout.last_step(i)), output.item(area, i));
        tile("cell", labels, symbol, from.lerp(to, t), size)
    };
    let items = snapshot.row(row).filter(|_| 0.0 < t && t < 1.0).unwrap_or_default();
    group("").children((1..).zip(items).map(item))
}

/// The picture without the array: the output so far, six cycles at a time.
pub fn overview(run: &Run, snapshot: &Snapshot, labels: &ShortLabels, space: Size) -> Node<Target> {
    let cycles = run.cycles_so_far(&snapshot.tick, OVERVIEW_CYCLES);
    let (output, scale) =
        OutputLayout::overview(run, cycles.len(), labels.widest(), space.width, space.height);
    let cycle = |(index, (number, rows)): (usize, (_, Vec<Vec<u8>>))| {
        let first = output.first_line(index as f64);
        let row = |(row, area): (&Vec<u8>, Rect)| {
            let item =
                |(i, &symbol)| tile("cell", labels, symbol, output.item(area, i), output.tile());
            let words: Vec<_> = row.iter().map(|&symbol| labels.get(symbol)).collect();
            group("row")
                .image(&words.join(" "))
                .attr("data-row", &numbers(row))
                .children((1..).zip(row).map(item))
        };
        frame(first, run.n(), &format!("Cycle {}", ending(&number)), "soft")
            .child(rounded("header", first, RADIUS).part("headers"))
            .children(rows.iter().zip(lines_from(first)).map(row))
    };

    scaled(
        space.width / scale,
        space.height / scale,
        scale,
        cycles.into_iter().enumerate().map(cycle),
    )
}
