//! A lane for each worker: its permutation, and its work along a track. All the tracks have one
//! scale, so the time that a worker is idle shows.

use super::{
    FrameInputs,
    bar::SIZE_DIGITS,
    layout::{NUMBER_WIDTH, block, slice, spaced},
};
use crate::{
    model::{
        items::text_width,
        parallel::{Lane, Piece, PieceState, Split, spelling::spell_end},
        words::compact_number,
    },
    picture::{Labels, Node, Rect, circle, ease, fitted_text, group, lerp, line, text},
};

/// A track lower than this has no room for the sizes of its pieces.
const MIN_LABELLED_HEIGHT: f64 = 13.0;

pub fn draw(inputs: &FrameInputs) -> Node {
    let FrameInputs { division, snapshot, layout, .. } = inputs;
    let labels = layout.cell.map(|cell| Labels::for_cells(&division.params.items, cell));
    let lanes = snapshot.lanes.iter().enumerate();
    let pieces = division.pieces.iter().zip(&snapshot.pieces);
    let work = pieces.filter_map(|(piece, state)| Some(work(inputs, piece, state.as_ref()?)));
    group("")
        .part("lanes")
        .children(lanes.map(|(worker, share)| lane(inputs, worker, share, labels.as_ref())))
        .child(group("").part("tracks").children(work))
}

fn lane(inputs: &FrameInputs, worker: usize, lane: &Lane, labels: Option<&Labels>) -> Node {
    let FrameInputs { division, layout, .. } = inputs;
    let (row, track, font_size) = (layout.row(worker), layout.track(worker), layout.font_size);
    let (y, track_y) = (row.center().y, track.center().y);
    let radius = (row.height() / 2.0).min(NUMBER_WIDTH / 2.0 - 2.0);
    let number = group("worker")
        .class_if(division.params.is_slow(worker), "slow")
        .child(circle("", radius, y, radius))
        .child(text("bold", radius, y, 1.25 * radius, &(worker + 1).to_string()));
    let note_space = layout.note_width - 6.0;
    group("lane")
        .readout("range", &lane.share.to_string())
        .child(number)
        .child(permutation(inputs, lane, row, labels).part("permutations"))
        .child(line("spare", track.x0, track_y, track.x1, track_y).part("tracks"))
        .child(fitted_text("end soft", layout.bar.width(), y, font_size, note_space, &lane.note))
}

fn permutation(inputs: &FrameInputs, lane: &Lane, area: Rect, labels: Option<&Labels>) -> Node {
    let (y, font_size) = (area.center().y, inputs.layout.font_size);
    let node = match (&lane.row, labels.zip(inputs.layout.cell)) {
        (None, _) => fitted_text("start soft", area.x0, y, font_size, area.width(), "no work"),
        (Some(row), Some((labels, cell))) => {
            labels.cells("", row).translate(area.x0, y - cell / 2.0)
        }
        (Some(row), None) => {
            let words = spell_end(&inputs.division.params.items, row, area.width() / font_size);
            text("start", area.x0, y, font_size, words.as_deref().unwrap_or("…"))
        }
    };
    node.class_if(!lane.has_started, "waiting")
}

/// A piece on its worker's track, filled as far as it is done. A new one comes down from the bar.
fn work(inputs: &FrameInputs, piece: &Piece, state: &PieceState) -> Node {
    let FrameInputs { division, layout, progress, .. } = inputs;
    let mut area = spaced(slice(layout.track(state.worker), &state.extent));
    if state.is_new {
        let (from, t) = (spaced(slice(layout.bar, &division.extent(piece))), ease(*progress));
        area = Rect::from_origin_size(
            from.origin().lerp(area.origin(), t),
            from.size() * (1.0 - t) + area.size() * t,
        );
    }
    let done = lerp(state.done_before, state.done, *progress);
    let font_size = layout.font_size.min(0.85 * area.height());
    let has_label = division.params.split == Split::Dynamic && area.height() >= MIN_LABELLED_HEIGHT;
    let label = has_label
        .then(|| compact_number(&piece.size, SIZE_DIGITS))
        .filter(|size| text_width(size) * font_size < area.width() - 2.0)
        .map(|size| text("bold", area.center().x, area.center().y, font_size, &size));
    group("work")
        .class_if(done >= 1.0, "finished")
        .child(block("to-do", area))
        .child(block("done", slice(area, &(0.0..done))))
        .children(label)
}
