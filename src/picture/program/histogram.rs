//! How often a student's shuffle gave each permutation.

use crate::{
    model::{program::Tally, words::grouped},
    picture::{Labels, Node, Path, Size, fitted_text, group, line, svg},
};

const FONT_SIZE: f64 = 13.0;
/// The most bars that have their rows written across, and the most that have them at all.
const MAX_ACROSS: usize = 6;
const MAX_NAMED: usize = 24;

pub fn histogram<A>(tally: &Tally, size: Size) -> Node<A> {
    let (bars, length) = (tally.counts.len(), tally.input.row.len() as f64);
    let pitch = size.width / bars as f64;
    let (cell, names_height) = match bars {
        ..=MAX_ACROSS => ((0.9 * pitch / length).min(22.0), 26.0),
        _ if bars <= MAX_NAMED => (pitch.min(13.0), pitch.min(13.0) * length + 4.0),
        _ => (0.0, 1.0),
    };
    let (top, floor) = (2.9 * FONT_SIZE, size.height - names_height);
    let fair = f64::from(tally.total()) / bars as f64;
    let most = f64::from(tally.counts.values().copied().max().unwrap_or(1)).max(fair);
    let y = |count: f64| floor - count / most * (floor - top);

    let (labels, half) = (Labels::for_cells(&tally.input.items(), cell.max(1.0)), 0.4 * pitch);
    let (mut outline, mut names) = (Path::default(), group(""));
    for (index, (row, &count)) in tally.counts.iter().enumerate() {
        let (x, top) = ((index as f64 + 0.5) * pitch, y(count.into()));
        outline = outline.move_to(x - half, floor).line_to(x - half, top);
        outline = outline.line_to(x + half, top).line_to(x + half, floor);
        if bars <= MAX_ACROSS {
            let above = top.min(y(fair)) - 0.7 * FONT_SIZE;
            names.push(labels.cells("", row).translate(x - length * cell / 2.0, floor + 3.0));
            names.push(fitted_text("bold", x, above, FONT_SIZE, pitch, &grouped(&count)));
        } else if bars <= MAX_NAMED {
            for (place, &symbol) in row.iter().enumerate() {
                names.push(
                    labels
                        .cell(symbol)
                        .translate(x - cell / 2.0, floor + 3.0 + place as f64 * cell),
                );
            }
        }
    }
    let title =
        format!("Each result of {} shuffles, and the fair share (dashed)", grouped(&tally.total()));
    svg(size.width, size.height)
        .child(fitted_text(
            "soft",
            size.width / 2.0,
            0.7 * FONT_SIZE,
            FONT_SIZE,
            size.width,
            &title,
        ))
        .child(outline.node("ways-bar"))
        .child(line("fair-line", 0.0, y(fair), size.width, y(fair)))
        .child(line("rule", 0.0, floor, size.width, floor))
        .child(names)
}
