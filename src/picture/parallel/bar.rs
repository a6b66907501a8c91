//! The listing as one proportional bar, cut into ranges or pieces.

use super::{
    FrameInputs,
    layout::{block, slice, spaced},
};
use crate::{
    model::{
        items::text_width,
        parallel::{
            Piece, PieceState, PieceSummary, Split,
            spelling::{spell, spell_start},
        },
        words::{compact_number, counted},
    },
    picture::{Labels, Node, Point, Rect, group, line, rect_at, text},
};

/// The most digits of a size that are written out.
pub const SIZE_DIGITS: usize = 10;
/// A first item with less width than this has no label.
const MIN_LABELLED_WIDTH: f64 = 11.0;
/// The space that text leaves at the sides of its box.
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
    let title = |area: Rect| text("start soft", 0.0, area.center().y, 14.0, &division.caption());
    group("")
        .children(layout.title.map(title))
        .children(layout.first_items.map(|area| first_items(inputs, area)))
        .child(group("").part("ranges").children(boxes))
}

/// Each of the m items starts an m-th of the permutations, so the items line up with the ranges.
fn first_items(inputs: &FrameInputs, area: Rect) -> Node {
    let params = &inputs.division.params;
    let sorted = params.listing.multiset().sorted();
    let width = area.width() / sorted.len() as f64;
    let labels = Labels::fit(&params.items, 0.9 * width, 0.7 * area.height());
    let item = |(index, &symbol): (usize, &u8)| {
        let area = spaced(rect_at(index as f64 * width, area.y0, width, area.height()));
        let Point { x, y } = area.center();
        let label = (width >= MIN_LABELLED_WIDTH).then(|| labels.text("", x, y, symbol));
        group("cell").coloured(symbol.into()).child(block("", area)).children(label)
    };
    group("").part("first-items").children(sorted.iter().enumerate().map(item))
}

/// One worker's range, with the cut at its start.
fn range(inputs: &FrameInputs, PieceSummary { piece, ends }: &PieceSummary) -> Option<Node> {
    let ([pivot, last], FrameInputs { division, layout, .. }) = (ends.as_ref()?, inputs);
    let whole = slice(layout.bar, &division.extent(piece));
    let (area, items, number) = (spaced(whole), &division.params.items, piece.worker + 1);
    let (size, space) = (compact_number(&piece.size, SIZE_DIGITS), space_in_em(inputs, area));
    let headings = [
        format!("Worker {number}: {}", counted(&piece.size, "permutation", "permutations")),
        format!("Worker {number}: {size}"),
        size,
    ];
    let end = |name: &str, row: &[u8]| {
        let named = format!("{name} {}", spell(items, row));
        fitting([named], space).or_else(|| spell_start(items, row, space))
    };
    let lines = [
        ("bold", "sizes", fitting(headings, space)),
        ("", "pivots", end("pivot", pivot)),
        ("soft", "last", end("last", last)),
    ];
    let lines = lines.into_iter().take(layout.bar_lines).enumerate().filter_map(
        |(index, (class, part, words))| {
            Some(box_line(inputs, area, index, class, &words?).part(part))
        },
    );
    let top = layout.first_items.unwrap_or(area).y0;
    let cut = (piece.worker > 0).then(|| {
        line("cut", whole.x0, top - 2.0, whole.x0, area.y1 + 2.0)
            .number("stroke-width", (whole.width() / 12.0).clamp(0.5, 2.5))
    });
    Some(group("").child(block("range", area)).children(cut).children(lines))
}

/// A piece of the dynamic split. Once it is taken, its outline stays, with the worker's number.
fn piece(inputs: &FrameInputs, piece: &Piece, state: Option<&PieceState>) -> Node {
    let area = spaced(slice(inputs.layout.bar, &inputs.division.extent(piece)));
    let space = space_in_em(inputs, area);
    let size = fitting([compact_number(&piece.size, SIZE_DIGITS)], space);
    let worker = state
        .map(|state| state.worker + 1)
        .and_then(|number| fitting([format!("to worker {number}"), format!("to {number}")], space));
    group("piece")
        .class_if(state.is_some(), "taken")
        .child(block("", area))
        .children(size.map(|size| box_line(inputs, area, 0, "bold", &size).part("sizes")))
        .children(worker.map(|worker| box_line(inputs, area, 1, "", &worker)))
}

fn space_in_em(inputs: &FrameInputs, area: Rect) -> f64 {
    (area.width() - PADDING) / inputs.layout.font_size
}

/// The first of `wordings` that fits `space`, which is in em.
fn fitting(wordings: impl IntoIterator<Item = String>, space: f64) -> Option<String> {
    wordings.into_iter().find(|words| text_width(words) <= space)
}

/// The line with this index, in a box of the bar.
fn box_line(inputs: &FrameInputs, area: Rect, index: usize, class: &str, words: &str) -> Node {
    const LINE_HEIGHT: f64 = 1.25;
    let (Point { x, y }, layout) = (area.center(), &inputs.layout);
    let offset = index as f64 - (layout.bar_lines - 1) as f64 / 2.0;
    text(class, x, y + offset * LINE_HEIGHT * layout.font_size, layout.font_size, words)
}
