//! Stage two: a starter's rows in column A, and their mirror images in column B.

use permutarium::model::{
    starters::{Seat, column_a, trace::line},
    words::brief,
};

use super::{
    moment::{Moment, Spot, travelling},
    tree::SMALLEST_CELL,
};
use crate::{
    scene::{self, Node, Size, group, label, rect},
    widgets::rows::cells,
};

const TOP: f64 = 62.0;
/// Room for the rows' numbers, and the gap in which the mirror stands.
const MARGIN: f64 = 30.0;
const GAP: f64 = 26.0;

/// Also gives the room that it took. A new starter flies in from `leaf`.
pub fn draw(moment: &Moment, room: Size, leaf: Spot) -> (Node, Size) {
    let Moment { walk, n, starter, filled, step, t, .. } = moment;
    let tree = moment.tree();
    let rows = column_a(walk.listing.order(), &tree.branch(tree.depth(), starter).row);
    let size = ((room.width - MARGIN - GAP - 14.0) / (2 * n) as f64)
        .min((room.height - TOP - 8.0) / rows.len() as f64 / 1.2)
        .clamp(SMALLEST_CELL, 50.0);
    let pitch = ((room.height - TOP - 8.0) / rows.len() as f64).clamp(1.2 * size, 1.85 * size);
    let shown = (((room.height - TOP - 7.0) / pitch) as usize).clamp(1, rows.len());
    let first = (filled / 2).saturating_sub(shown / 2).min(rows.len() - shown);
    let width = *n as f64 * size;
    let left = MARGIN + ((room.width - MARGIN - GAP - 14.0) / 2.0 - width).max(0.0);
    let spot = |offset: usize| Spot {
        x: left + (offset % 2) as f64 * (width + GAP),
        y: TOP + ((offset / 2) as f64 - first as f64) * pitch,
        size,
    };

    let (mirror, bottom) = (left + width + GAP / 2.0, TOP + (shown - 1) as f64 * pitch + size);
    let mut scene = group("columns")
        .child(label(
            "start bold",
            left.min(MARGIN),
            17.0,
            16.0,
            &format!("Stage 2: the rows of starter {}", brief(&(starter + 1u32), 9)),
        ))
        .child(label(
            "soft",
            left + width / 2.0,
            TOP - 16.0,
            15.0,
            if width < 70.0 { "A" } else { "column A" },
        ))
        .child(label(
            "soft",
            left + 1.5 * width + GAP,
            TOP - 16.0,
            15.0,
            if width < 70.0 { "B" } else { "column B" },
        ))
        .child(scene::line("mirror", mirror, TOP - 24.0, mirror, bottom + 6.0));
    let (mut diagonals, mut boxes, mut flying) = (group(""), group(""), group(""));
    let mut last_ones = [None, None];
    for offset in
        2 * first..(2 * (first + shown)).min(permutarium::model::starters::rows_per_starter(*n))
    {
        let seat = Seat { starter: starter.clone(), line: offset / 2, mirrored: offset % 2 == 1 };
        let (mut row, at) = (rows[seat.line].clone(), spot(offset));
        match seat.mirrored {
            true => row.reverse(),
            false => scene.add(label(
                "soft end",
                left - 8.0,
                at.y + size / 2.0,
                13.0,
                &(seat.line + 1).to_string(),
            )),
        }
        let (is_out, is_latest) =
            (offset < *filled, offset + 1 == *filled && step.line != line::CLIMB);
        let slot = rect("slot", -2.0, -2.0, width + 4.0, size + 4.0)
            .class_if(is_out, "full")
            .class_if(is_latest, "lit");
        let mut node = group("branch")
            .at(at.x, at.y)
            .pick(&seat.rank(*n).to_string())
            .child(slot.num("rx", 6.0));
        if is_latest && *t < 1.0 && (!moment.at_rest || offset == 0) {
            let from = if offset == 0 { leaf } else { spot(offset - 2 + offset % 2) };
            flying.add(travelling(&walk.items, &row, &step.motion, from, at, *t));
        } else if is_out {
            // Item 1 is ringed and joined up, so that its diagonal shows.
            let x = row.iter().position(|&symbol| symbol == 0).unwrap_or(0) as f64 * size;
            node.add(cells("", &walk.items, &row, size));
            node.add(rect("mover", x, 0.0, size, size).num("rx", size / 5.0));
            let (x, y) = (at.x + x + size / 2.0, at.y + size / 2.0);
            if let Some((x0, y0)) = last_ones[offset % 2]
                .replace((x, y))
                .filter(|last: &(f64, f64)| (last.0 - x).abs() < 1.5 * size)
            {
                diagonals
                    .add(scene::line("diagonal", x0, y0, x, y).num("stroke-width", 0.3 * size));
            }
        }
        boxes.add(node);
    }
    let taken =
        Size { width: room.width.max(left + 2.0 * width + GAP + 12.0), height: room.height };
    (scene.child(diagonals).child(boxes).child(flying), taken)
}
