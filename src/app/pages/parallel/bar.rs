//! The listing as one proportional bar, cut into ranges or pieces.

use permutarium::{
    model::{
        items::text_width,
        parallel::{
            Piece, PieceState, PieceSummary, Split,
            spelling::{spell, spell_start},
        },
        words::{compact_number, counted},
    },
    picture::{Labels, Node, group, line, text},
};

use super::{inputs::FrameInputs, layout::Area};

/// The most digits of a size that are written out.
pub const SIZE_DIGITS: usize = 10;
/// A first item with less width than this has no label.
const MIN_LABELLED_WIDTH: f64 = 11.0;
/// The room that text leaves at the sides of its box.
const PADDING: f64 = 4.0;

pub fn draw(inputs: &FrameInputs, ranges: &[PieceSummary]) -> Node {
    let FrameInputs { division, snapshot, layout, .. } = inputs;
    let boxes = match division.params.split {
        Split::Paper | Split::Balanced => {
            ranges.iter().filter_map(|share| range(inputs, share)).collect()
        }
        Split::Dynamic => {
            let pieces = division.pieces.iter().zip(&snapshot.pieces);
            pieces.map(|(share, state)| piece(inputs, share, state.as_ref())).collect::<Vec<_>>()
        }
    };
    let title = |area: Area| text("start soft", 0.0, area.centre().1, 14.0, &division.caption());
    group("")
        .children(layout.title.map(title))
        .children(layout.first_items.map(|area| first_items(inputs, area)))
        .child(group("").part("ranges").children(boxes))
}

/// Each of the m items starts an m-th of the permutations, so the items line up with the ranges.
fn first_items(inputs: &FrameInputs, area: Area) -> Node {
    let params = &inputs.division.params;
    let sorted = params.listing.multiset().sorted();
    let width = area.width / sorted.len() as f64;
    let labels = Labels::fit(&params.items, 0.9 * width, 0.7 * area.height);
    let block = |(index, &symbol): (usize, &u8)| {
        let area = Area { x: index as f64 * width, width, ..area }.spaced();
        let (x, y) = area.centre();
        let label = (width >= MIN_LABELLED_WIDTH).then(|| labels.text("", x, y, symbol));
        group("cell").coloured(symbol.into()).child(area.node("")).children(label)
    };
    group("").part("first-items").children(sorted.iter().enumerate().map(block))
}

/// One worker's range, with the cut at its start.
fn range(inputs: &FrameInputs, PieceSummary { piece, ends }: &PieceSummary) -> Option<Node> {
    let ([pivot, last], FrameInputs { division, layout, .. }) = (ends.as_ref()?, inputs);
    let whole = layout.bar.slice(&division.extent(piece));
    let (area, items, number) = (whole.spaced(), &division.params.items, piece.worker + 1);
    let (size, room) = (compact_number(&piece.size, SIZE_DIGITS), room_in_em(inputs, area));
    let headings = [
        format!("Worker {number}: {}", counted(&piece.size, "permutation")),
        format!("Worker {number}: {size}"),
        size,
    ];
    let end = |name: &str, row: &[u8]| {
        let named = format!("{name} {}", spell(items, row));
        fitting([named], room).or_else(|| spell_start(items, row, room))
    };
    let lines = [
        ("bold", "sizes", fitting(headings, room)),
        ("", "pivots", end("pivot", pivot)),
        ("soft", "last", end("last", last)),
    ];
    let lines = lines.into_iter().take(layout.bar_lines).enumerate().filter_map(
        |(index, (class, part, words))| {
            Some(box_line(inputs, area, index, class, &words?).part(part))
        },
    );
    let top = layout.first_items.unwrap_or(area).y;
    let cut = (piece.worker > 0).then(|| {
        line("cut", whole.x, top - 2.0, whole.x, area.bottom() + 2.0)
            .number("stroke-width", (whole.width / 12.0).clamp(0.5, 2.5))
    });
    Some(group("").child(area.node("range")).children(cut).children(lines))
}

/// A piece of the dynamic split. Once it is taken, its outline stays, with the worker's number.
fn piece(inputs: &FrameInputs, piece: &Piece, state: Option<&PieceState>) -> Node {
    let area = inputs.layout.bar.slice(&inputs.division.extent(piece)).spaced();
    let room = room_in_em(inputs, area);
    let size = fitting([compact_number(&piece.size, SIZE_DIGITS)], room);
    let worker = state
        .map(|state| state.worker + 1)
        .and_then(|number| fitting([format!("to worker {number}"), format!("to {number}")], room));
    group("piece")
        .class_if(state.is_some(), "taken")
        .child(area.node(""))
        .children(size.map(|size| box_line(inputs, area, 0, "bold", &size).part("sizes")))
        .children(worker.map(|worker| box_line(inputs, area, 1, "", &worker)))
}

fn room_in_em(inputs: &FrameInputs, area: Area) -> f64 {
    (area.width - PADDING) / inputs.layout.font_size
}

/// The first of `wordings` that fits `room`, which is in em.
fn fitting(wordings: impl IntoIterator<Item = String>, room: f64) -> Option<String> {
    wordings.into_iter().find(|words| text_width(words) <= room)
}

/// The line with this index, in a box of the bar.
fn box_line(inputs: &FrameInputs, area: Area, index: usize, class: &str, words: &str) -> Node {
    const LINE_HEIGHT: f64 = 1.25;
    let ((x, y), layout) = (area.centre(), &inputs.layout);
    let offset = index as f64 - (layout.bar_lines - 1) as f64 / 2.0;
    text(class, x, y + offset * LINE_HEIGHT * layout.font_size, layout.font_size, words)
}
