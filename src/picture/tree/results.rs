//! What the tree has given so far: the outputs under a whole one, or the rank beside a folded one.

use num_bigint::BigUint;

use super::{
    HEADING_HEIGHT, Level, SMALL_TYPE, Style, TreeNode, TreePicture, Under, faded,
    folded::count_text, rounded_box, whole::Cells,
};
use crate::{
    model::{items::isolated, walkthrough::Event},
    picture::{Node, Rect, Size, fitted_text, group, line, text},
};

/// How far an output falls from its leaf into its place.
const FALL: f64 = 12.0;
/// The space to the right of the working.
const MARGIN: f64 = 6.0;

pub(super) fn draw<A>(picture: &TreePicture, action: &dyn Fn(Vec<usize>) -> A) -> Option<Node<A>> {
    match &picture.after.layout.style {
        Style::Whole { cells } => Some(outputs(picture, cells.as_ref()?, action).part("outputs")),
        Style::Folded { working: area, .. } => Some(working(picture, (*area)?).part("working")),
    }
}

/// A screen reader finds the outputs in the descriptions of their leaves.
fn outputs<A>(picture: &TreePicture, cells: &Cells, action: &dyn Fn(Vec<usize>) -> A) -> Node<A> {
    let (layout, Rect { x0, x1, y1, .. }) = (&picture.after.layout, picture.area);
    let (x, y) = (x0 + layout.margin / 2.0, (cells.top + y1) / 2.0);
    let heading = fitted_text("column-name", x, y, SMALL_TYPE, layout.margin, "output");
    let output =
        |leaf: &TreeNode| Some(output(picture, leaf, cells)?.on_click(action(leaf.path.clone())));
    group("outputs")
        .hidden_from_readers()
        .child(line("rule", x0, cells.top, x1, cells.top))
        .children((layout.margin > 0.0).then_some(heading))
        .children(layout.nodes.iter().filter_map(output))
}

fn output<A>(picture: &TreePicture, leaf: &TreeNode, cells: &Cells) -> Option<Node<A>> {
    let Under::Output(row) = &leaf.under else { return None };
    let cell = |(index, &symbol): (usize, &u8)| {
        let (centre, side) = (cells.centre(index, row.len(), leaf.centre.x), cells.size - 0.6);
        let label = isolated(picture.initials.get(symbol));
        group("cell")
            .coloured(symbol.into())
            .child(rounded_box("", Size::new(side, side)))
            .child(text("", 0.0, -0.04 * side, cells.type_size, &label))
            .translate(centre.x, centre.y)
    };
    let presence = picture.presence(|keyframe| keyframe.visit.has_output(&leaf.path));
    picture.after.visit.has_output(&leaf.path).then(|| {
        let drawing = group("").children(row.iter().enumerate().map(cell));
        faded(drawing.translate(0.0, FALL * (presence - 1.0)), presence)
    })
}

/// The outputs to the left of the path on each level, and their sum.
fn working<A>(picture: &TreePicture, area: Rect) -> Node<A> {
    let (levels, right) = (&picture.after.layout.levels, area.x1 - MARGIN);
    let term = |level: &Level| {
        let count = count_text(level.passed.as_ref().filter(|_| level.depth > 0)?);
        let is_first = level.depth == levels[0].depth.max(1);
        let words = if is_first { count } else { format!("+ {count}") };
        Some(text("end", right, level.y, SMALL_TYPE + 1.0, &words))
    };
    let sum = count_text(&levels.iter().filter_map(|level| level.passed.as_ref()).sum::<BigUint>());
    let total = match picture.after.visit.event {
        Event::Output => format!("rank {sum}"),
        _ => format!("= {sum}"),
    };
    let (top, bottom) = (area.y0 + HEADING_HEIGHT / 2.0, area.y1 - 0.7 * SMALL_TYPE);
    let rule = bottom - 0.85 * SMALL_TYPE;
    group("working")
        .child(text("column-name end", right, top, SMALL_TYPE, "outputs to the left"))
        .children(levels.iter().filter_map(term))
        .child(line("sum", area.x0, rule, right, rule))
        .child(text("end bold", right, bottom, SMALL_TYPE + 2.0, &total))
}
