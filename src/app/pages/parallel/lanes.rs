//! The listing as one proportional bar, and a lane for each worker.

use permutarium::{
    Items, Order,
    model::words::{brief, counted, ratio},
};

use super::plan::{Lane, Plan};
use crate::{
    scene::{Node, Size, fitted, group, label, line, mix, rect, svg, text_width},
    widgets::rows::cells,
};

const MARGIN: f64 = 16.0;

/// `row` in few characters. Items of one character need no spaces between them.
pub fn terse(items: &Items, row: &[u8]) -> String {
    match items.labels().iter().all(|label| label.chars().count() == 1) {
        true => row.iter().map(|&symbol| items.label(symbol)).collect(),
        false => items.spell(row),
    }
}

/// As much of the start of `row` as a range of `room` can show, or nothing if that is too little.
fn opening(row: &str, room: f64) -> String {
    let is_spaced = row.contains(' ');
    let ends = row.char_indices().filter(|&(_, next)| !is_spaced || next == ' ');
    let starts = ends.skip(2).map(|(end, _)| format!("{}…", &row[..end]));
    starts.take_while(|start| 13.0 * text_width(start) <= room - 12.0).last().unwrap_or_default()
}

/// Gives the bar, and the height that it takes.
fn bar(plan: &Plan, width: f64) -> (Node, f64) {
    let Plan { items, listing, shares, .. } = plan;
    let by_first_item = listing.order() == Order::Lex;
    let title =
        if by_first_item { "The whole listing, by first item" } else { "The whole listing" };
    let mut bar = group("").at(MARGIN, 0.0).child(label("start soft", 0.0, 16.0, 14.0, title));
    let top = if by_first_item { 60.0 } else { 30.0 };
    let mut names = group("names");
    if by_first_item {
        // Each of the m items starts an m-th of the rows, so the items line up with the ranges.
        let sorted = listing.multiset().sorted();
        let each = width / sorted.len() as f64;
        for (index, &symbol) in sorted.iter().enumerate() {
            let (x, gap) = (index as f64 * each, (0.1 * each).min(2.0));
            let block = group("cell")
                .coloured(symbol.into())
                .child(rect("", x + gap / 2.0, 28.0, each - gap, 27.0).num("rx", 2.0 * gap));
            bar.add(block);
            if each >= 12.0 {
                let name = fitted("", x + each / 2.0, 41.5, 18.0, 0.9 * each, items.label(symbol));
                names.add(group("cell").coloured(symbol.into()).child(name));
            }
        }
    }
    let mut cuts = group("");
    for (worker, share) in (1..).zip(shares).filter(|(_, share)| share.ends.is_some()) {
        let (x, room) = (
            width * ratio(&share.ranks.start, listing.count()),
            width * ratio(&share.size, listing.count()),
        );
        bar.add(rect("share", x + 1.0, top, room - 2.0, 62.0).num("rx", 6.0));
        let [pivot, last] = share
            .ends
            .as_ref()
            .map(|ends| ends.each_ref().map(|row| terse(items, row)))
            .unwrap_or_default();
        let size = brief(&share.size, 12);
        let lines = [
            (
                "bold",
                16.0,
                [
                    format!("Worker {worker}: {}", counted(&share.size, "row")),
                    size,
                    if room < 20.0 { String::new() } else { worker.to_string() },
                ],
            ),
            ("", 14.5, [format!("pivot {pivot}"), pivot.clone(), opening(&pivot, room)]),
            ("", 14.5, [format!("last {last}"), last.clone(), opening(&last, room)]),
        ];
        for (index, (class, size, wordings)) in lines.iter().enumerate() {
            let fitting = wordings.iter().find(|text| text_width(text) * 0.75 * size <= room - 6.0);
            bar.add(fitted(
                class,
                x + room / 2.0,
                top + 13.0 + 18.5 * index as f64,
                *size,
                room - 6.0,
                fitting.map_or("", String::as_str),
            ));
        }
        if worker > 1 {
            cuts.add(
                line("cut", x, 24.0, x, top + 66.0)
                    .num("stroke-width", if shares.len() > 16 { 1.0 } else { 2.5 }),
            );
        }
    }
    (bar.child(cuts).child(names), top + 72.0)
}

/// `t` is how much of the lanes' latest move is over.
pub fn draw(plan: &Plan, lanes: &[Lane], t: f64, size: Size) -> Node {
    let Plan { items, shares, longest, .. } = plan;
    let width = size.width - 2.0 * MARGIN;
    let (bar, top) = bar(plan, width);
    let narrow = width < 520.0;
    let pitch =
        ((size.height - top) / lanes.len() as f64).clamp(if narrow { 46.0 } else { 24.0 }, 70.0);
    let row_room = if narrow { width - 150.0 } else { 0.36 * width };
    let m = items.typed().len() as f64;
    let cell = (row_room / m).min(if narrow { 24.0 } else { 0.85 * pitch }).min(36.0);
    // Hundreds of cells could not be redrawn as fast as a run reports.
    let as_cells = cell >= 14.0 && lanes.len() <= 16;
    let row_width = if as_cells { cell * m } else { row_room };

    let mut scene = svg(size.width, size.height.max(top + pitch * lanes.len() as f64)).child(bar);
    for (index, (lane, share)) in lanes.iter().zip(shares).enumerate() {
        let y = if narrow { 15.0 } else { pitch / 2.0 };
        let mut node = group("lane")
            .at(MARGIN, top + index as f64 * pitch)
            .readout("range", &share.size.to_string());
        node.add(label("bold", 8.0, y, 17.0, &(index + 1).to_string()));
        let pivot = share.ends.as_ref().map(|ends| &ends[0]);
        node.add(match lane.row.as_ref().or(pivot) {
            None => label("start soft", 26.0, y, 15.0, "no rows, no pivot"),
            Some(row) if as_cells => cells("", items, row, cell)
                .class_if(lane.row.is_none(), "waiting")
                .at(26.0, y - cell / 2.0),
            Some(row) => {
                let shown = ((row_room / 9.0 / text_width(&terse(items, row)) * m * 0.6) as usize)
                    .clamp(1, row.len());
                let text = format!(
                    "{}{}",
                    if shown < row.len() { "… " } else { "" },
                    terse(items, &row[row.len() - shown..])
                );
                fitted("start", 26.0, y, 15.0, row_room, &text)
            }
        });
        // Every track has the scale of the longest, so the time that a worker sits idle shows.
        let (left, y_track) = if narrow { (26.0, 36.0) } else { (40.0 + row_width, y) };
        let room = width - left - if narrow { 0.0 } else { 150.0 };
        let (own, thick) = (
            room * ratio(&share.size, longest),
            if narrow { 9.0 } else { (0.4 * pitch).min(18.0) },
        );
        node.add(line("spare", left + own, y_track, left + room, y_track));
        node.add(rect("track", left, y_track - thick / 2.0, own, thick).num("rx", 4.0));
        let done = rect(
            "done",
            left,
            y_track - thick / 2.0,
            own * mix(lane.done.0, lane.done.1, t),
            thick,
        );
        node.add(done.class_if(lane.done.1 >= 1.0, "all").num("rx", 4.0));
        node.add(fitted(
            "end soft",
            width,
            y,
            15.0,
            if narrow { 118.0 } else { 142.0 },
            &lane.note,
        ));
        scene.add(node);
    }
    scene
}
