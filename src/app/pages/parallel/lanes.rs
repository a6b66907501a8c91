//! A lane for each worker: its permutation, and its work along a track. All the tracks have one
//! scale, so the time that a worker is idle shows.

use permutarium::{
    model::{
        items::text_width,
        parallel::{Lane, Piece, PieceState, Split, spelling::spell_end},
        words::compact_number,
    },
    picture::{Labels, Node, circle, ease, fitted_text, group, lerp, line, text},
};

use super::{
    bar::SIZE_DIGITS,
    inputs::FrameInputs,
    layout::{Area, NUMBER_WIDTH},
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
    let (y, track_y) = (row.centre().1, track.centre().1);
    let radius = (row.height / 2.0).min(NUMBER_WIDTH / 2.0 - 2.0);
    let number = group("worker")
        .class_if(division.params.is_slow(worker), "slow")
        .child(circle("", radius, y, radius))
        .child(text("bold", radius, y, 1.25 * radius, &(worker + 1).to_string()));
    let note_room = layout.note_width - 6.0;
    group("lane")
        .readout("range", &lane.share.to_string())
        .child(number)
        .child(permutation(inputs, lane, row, labels).part("permutations"))
        .child(line("spare", track.x, track_y, track.x + track.width, track_y).part("tracks"))
        .child(fitted_text("end soft", layout.bar.width, y, font_size, note_room, &lane.note))
}

fn permutation(inputs: &FrameInputs, lane: &Lane, area: Area, labels: Option<&Labels>) -> Node {
    let (y, font_size) = (area.centre().1, inputs.layout.font_size);
    let node = match (&lane.row, labels.zip(inputs.layout.cell)) {
        (None, _) => fitted_text("start soft", area.x, y, font_size, area.width, "no work"),
        (Some(row), Some((labels, cell))) => {
            labels.cells("", row).translate(area.x, y - cell / 2.0)
        }
        (Some(row), None) => {
            let words = spell_end(&inputs.division.params.items, row, area.width / font_size);
            text("start", area.x, y, font_size, words.as_deref().unwrap_or("…"))
        }
    };
    node.class_if(!lane.has_started, "waiting")
}

/// A piece on its worker's track, filled as far as it is done. A new one comes down from the bar.
fn work(inputs: &FrameInputs, piece: &Piece, state: &PieceState) -> Node {
    let FrameInputs { division, layout, progress, .. } = inputs;
    let mut area = layout.track(state.worker).slice(&state.extent).spaced();
    if state.is_new {
        area = layout.bar.slice(&division.extent(piece)).spaced().towards(area, ease(*progress));
    }
    let done = lerp(state.done_before, state.done, *progress);
    let font_size = layout.font_size.min(0.85 * area.height);
    let has_label = division.params.split == Split::Dynamic && area.height >= MIN_LABELLED_HEIGHT;
    let label = has_label
        .then(|| compact_number(&piece.size, SIZE_DIGITS))
        .filter(|size| text_width(size) * font_size < area.width - 2.0)
        .map(|size| text("bold", area.centre().0, area.centre().1, font_size, &size));
    group("work")
        .class_if(done >= 1.0, "finished")
        .child(area.node("to-do"))
        .child(area.slice(&(0.0..done)).node("done"))
        .children(label)
}
