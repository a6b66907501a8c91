//! How often each item ends in each place, against the exact chance.

use crate::{
    model::{
        shuffle::{PlaceChances, Shuffle, job::Tally},
        words::fixed,
    },
    picture::{Labels, Node, Size, fitted_text, group, rect, text},
};

/// The space for the title and the place numbers above the cells, and for the items on their left.
const TOP: f64 = 44.0;
const LEFT: f64 = 44.0;
const MARGIN: f64 = 8.0;
const MAX_CELL_WIDTH: f64 = 110.0;
/// A cell is at its darkest when its chance differs from a fair one by this share.
const DARKEST_AT: f64 = 0.5;

/// A row for each item and a column for each place. Until there is a `tally`, it shows the exact
/// chances alone.
pub(super) fn draw<A>(
    shuffle: &Shuffle,
    exact: &PlaceChances,
    tally: &Tally,
    size: Size,
) -> Node<A> {
    let groups = exact.groups as f64;
    let cell = Size {
        width: ((size.width - LEFT - MARGIN) / groups).min(MAX_CELL_WIDTH),
        height: (size.height - TOP - MARGIN) / groups,
    };
    let left = (size.width - MARGIN + LEFT - groups * cell.width) / 2.0;
    // Groups may differ in size, so their chances are comparable only as multiples of a fair one.
    let is_grouped = exact.groups < exact.n;
    let title = match (tally.shuffles, is_grouped) {
        (0, false) => "Each item’s chance in each place",
        (_, false) => "Measured, and exact (small)",
        (0, true) => "Items (rows) in places (columns): 1 is the fair chance",
        (_, true) => "Measured for items (rows) in places (columns): 1 is fair",
    };
    let cell_at = |index: usize| {
        let (row, column) = (index / exact.groups, index % exact.groups);
        let (x, y) = (left + column as f64 * cell.width, TOP + row as f64 * cell.height);
        draw_cell(
            exact.chances[index],
            tally.place_share(exact, index),
            exact.fair_chance(column),
            is_grouped,
            cell,
        )
        .translate(x, y)
    };
    group("")
        .child(fitted_text("soft", size.width / 2.0, 13.0, 15.0, size.width - MARGIN, title))
        .child(headings(shuffle, exact, cell).translate(left, TOP))
        .children((0..exact.chances.len()).map(cell_at))
        .part("map")
}

/// The places above the origin, and the items to its left. Groups are named by their places.
fn headings<A>(shuffle: &Shuffle, exact: &PlaceChances, cell: Size) -> Node<A> {
    let square = cell.height.min(LEFT - MARGIN);
    let (labels, mut headings) = (Labels::for_cells(&shuffle.items, square), group(""));
    for index in 0..exact.groups {
        let [first, last] = [exact.start_of(index), exact.start_of(index + 1) - 1]
            .map(|at| shuffle.numbering.place(at));
        let name = if first == last { first.to_string() } else { format!("{first}–{last}") };
        let (x, y) = ((index as f64 + 0.5) * cell.width, (index as f64 + 0.5) * cell.height);
        let short_name = if cell.width < 40.0 { first.to_string() } else { name.clone() };
        headings.push(fitted_text("soft", x, -9.0, 13.0, 0.95 * cell.width, &short_name));
        headings.push(match exact.groups == exact.n {
            true => {
                labels.cell(shuffle.items.typed()[index]).translate(-square - 3.0, y - square / 2.0)
            }
            false => fitted_text("soft end", -3.0, y, 12.0, LEFT - 3.0, &name),
        });
    }
    headings
}

fn draw_cell<A>(
    exact: f64,
    measured: Option<f64>,
    fair: f64,
    is_relative: bool,
    Size { width, height }: Size,
) -> Node<A> {
    let shown = measured.unwrap_or(exact);
    let excess = shown / fair - 1.0;
    let square = |class| rect(class, 1.0, 1.0, width - 2.0, height - 2.0).number("rx", 3.0);
    let shade = square(if excess > 0.0 { "too-often" } else { "too-rarely" });
    let decimals = usize::from(width > 40.0);
    let written = |chance: f64| match is_relative {
        true => fixed(chance / fair, decimals + 1),
        false => fixed(100.0 * chance, decimals) + "%",
    };
    let font_size = (0.45 * height)
        .max(12.0_f64.min(0.7 * height))
        .min(width / if width > 40.0 { 3.4 } else { 2.3 })
        .min(19.0);
    let has_both = measured.is_some() && height > 2.1 * font_size;
    let y = height / 2.0 - if has_both { 0.4 * font_size } else { 0.0 };
    group("")
        .child(square("map-cell"))
        .child(shade.number("fill-opacity", 0.45 * (excess.abs() / DARKEST_AT).min(1.0)))
        .child(text("bold", width / 2.0, y, font_size, &written(shown)))
        .children(
            has_both
                .then(|| text("", width / 2.0, y + font_size, 0.72 * font_size, &written(exact))),
        )
}
