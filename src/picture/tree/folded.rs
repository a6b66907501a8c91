//! A large tree: the present path and its siblings, each folded to its number of outputs. The
//! outputs to the left of the path add up to the rank.

use std::ops::Range;

use num_bigint::BigUint;

use super::layout::{
    HEADING_HEIGHT, LabelWidth, Layout, Level, MAX_BAND_HEIGHT, MAX_NODE_HEIGHT, SMALL_TYPE, Shape,
    Style, Subject, TreeNode, Under, window_start,
};
use crate::{
    model::{
        items::text_width,
        walkthrough::{Branch, Status},
        words::compact_number,
    },
    picture::{Point, Rect, Size},
};

const MIN_PITCH: f64 = 38.0;
const MAX_PITCH: f64 = 84.0;
/// The heights of a level's band, of a node and of the fold under it, as shares of the pitch.
const BAND_SHARE: f64 = 0.7;
const NODE_SHARE: f64 = 0.45;
const FOLD_SHARE: f64 = 0.35;
const MIN_SLOT_WIDTH: f64 = 32.0;
const MAX_SLOT_WIDTH: f64 = 96.0;
const MAX_SLOTS: usize = 13;
/// A level needs a slot for its focus, and one for a group on each side.
const MIN_SLOTS: usize = 3;
/// The margin gives up room until this many slots fit.
const GOOD_SLOTS: usize = 7;
/// The room under the last level, for its notes and for the sum of the working.
const FOOT_HEIGHT: f64 = 20.0;

/// A count, short enough to stand under a node.
pub(super) fn count_text(count: &BigUint) -> String {
    compact_number(count, 7).replace(' ', "")
}

fn count_width(count: &BigUint) -> f64 {
    SMALL_TYPE * text_width(&count_text(count)) + 8.0
}

/// Which levels are shown, and at what heights.
struct Rows {
    depths: Range<usize>,
    pitch: f64,
    band_height: f64,
    first_y: f64,
}

impl Rows {
    fn new(&Subject { tree, visit, area, .. }: &Subject) -> Self {
        let (height, depth) = (area.height() - HEADING_HEIGHT - FOOT_HEIGHT, visit.path.len());
        // The last level has no folds under it, so it needs only the height of its band.
        let fitting = (height / MIN_PITCH + 1.0 - BAND_SHARE) as usize;
        let count = fitting.max(2).min(tree.height() + 1);
        let pitch = (height / (count as f64 - 1.0 + BAND_SHARE)).clamp(1.0, MAX_PITCH);
        // The view moves up from the leaves a page at a time, so that most steps leave it still.
        // If there is room, it shows the caller of the running call.
        let above = usize::from(count > 2);
        let (lowest, page) = (tree.height() + 1 - count, (count - 1 - above).max(1));
        let climb = lowest.saturating_sub(depth.saturating_sub(above)).next_multiple_of(page);
        let top = lowest.saturating_sub(climb);
        let band_height = (BAND_SHARE * pitch).min(MAX_BAND_HEIGHT);
        let first_y = area.y0 + HEADING_HEIGHT + band_height / 2.0;
        Self { depths: top..(top + count).min(depth + 2), pitch, band_height, first_y }
    }

    fn y(&self, depth: usize) -> f64 {
        self.first_y + (depth - self.depths.start) as f64 * self.pitch
    }
}

/// The measures across the picture, which all levels share.
struct Grid {
    margin: f64,
    working: Option<Rect>,
    middle: f64,
    slot: f64,
    slots: usize,
    node: Size,
    type_size: f64,
    fold_width: f64,
}

pub(super) fn lay_out(subject: &Subject) -> Layout {
    let (&Subject { tree, visit, .. }, rows) = (subject, Rows::new(subject));
    let (top, pitch) = (rows.depths.start, rows.pitch);
    let top_path = &visit.path[..top];
    let top_label = top_path.split_last().map_or(tree.root(), |(&key, caller)| {
        let branch = tree.branches(caller).into_iter().find(|branch| branch.key == key);
        branch.expect("the path lies in the tree").label
    });
    let callers = rows.depths.clone().skip(1).map(|depth| &visit.path[..depth - 1]);
    let families: Vec<_> = callers.map(|caller| (caller, tree.branches(caller))).collect();
    let labels = families.iter().flat_map(|family| &family.1).map(|branch| &branch.label);
    let labels = LabelWidth::of(subject.initials, labels.chain([&top_label]));
    let grid = Grid::new(subject, &families, labels, pitch);

    let level = |depth: usize, passed| Level {
        depth,
        y: rows.y(depth),
        spacing: grid.slot,
        type_size: grid.type_size,
        passed,
    };
    let mut levels = vec![level(top, tree.outputs_before(top_path))];
    let centre = Point::new(grid.middle, rows.y(top));
    let mut nodes = vec![grid.node(subject, top_path.to_vec(), Shape::Call(top_label), centre)];
    for (caller, branches) in families.iter().filter(|family| !family.1.is_empty()) {
        let parent = nodes.iter_mut().find(|node| node.path == *caller);
        let parent = parent.expect("the path is in sight");
        parent.under = Under::Branches;
        let (parent, depth) = (Some(parent.centre), caller.len() + 1);
        let (siblings, passed) = siblings(subject, &grid, caller, branches, rows.y(depth));
        nodes.extend(siblings.into_iter().map(|node| TreeNode { parent, ..node }));
        levels.push(level(depth, grid.working.map(|_| passed)));
    }
    nodes.sort_by(|a, b| a.path.cmp(&b.path));
    let fold = Size::new(grid.fold_width, FOLD_SHARE * pitch);
    let style = Style::Folded { working: grid.working, fold };
    Layout { nodes, levels, pitch, margin: grid.margin, band_height: rows.band_height, style }
}

impl Grid {
    /// The grid for `families`: the calls in sight, from the top down, each with its branches.
    fn new(
        &Subject { tree, area, margin, .. }: &Subject,
        families: &[(&[usize], Vec<Branch>)],
        labels: LabelWidth,
        pitch: f64,
    ) -> Self {
        let outputs = |path: &[usize]| tree.outputs_under(path, 0..tree.branches(path).len());
        let node =
            labels.node_size((NODE_SHARE * pitch).min(MAX_NODE_HEIGHT)) + Size::new(6.0, 0.0);
        let counts = families.first().and_then(|family| outputs(family.0));
        let narrowest = counts
            .map_or(0.0, |count| count_width(&count))
            .max(node.width + 6.0)
            .max(MIN_SLOT_WIDTH);
        let total = tree.outputs_before(&[]).and_then(|_| outputs(&[]));
        let working_width = total.map(|total| count_width(&total) + 1.5 * SMALL_TYPE);
        let working = working_width.map(|width| Rect { x0: area.x1 - width, ..area });
        let most = families.iter().map(|family| family.1.len()).max().unwrap_or(0);
        let wanted = most.clamp(MIN_SLOTS, MAX_SLOTS);
        let working_width = working_width.unwrap_or(0.0);
        let margin =
            margin(working_width + wanted.min(GOOD_SLOTS) as f64 * narrowest, area.width());
        let space = area.width() - margin - working_width;
        let slots = ((space / narrowest) as usize).clamp(MIN_SLOTS, wanted);
        let slot = (space / slots as f64).clamp(1.0, MAX_SLOT_WIDTH.max(narrowest + SMALL_TYPE));
        let node = Size::new(node.width.min(slot - 4.0), node.height);
        let fold_width = (slot - 3.0).min(narrowest.max(2.0 * node.width));
        let (middle, type_size) = (area.x0 + margin + space / 2.0, labels.type_size(node));
        Self { margin, working, middle, slot, slots, node, type_size, fold_width }
    }

    fn node(&self, subject: &Subject, path: Vec<usize>, shape: Shape, centre: Point) -> TreeNode {
        let (status, size) = (subject.visit.status(&path), self.node);
        TreeNode { path, shape, status, centre, size, parent: None, under: Under::Nothing }
    }
}

/// The nodes for the `branches` of `caller`, and the number of outputs under those that are done.
fn siblings(
    subject: &Subject,
    grid: &Grid,
    caller: &[usize],
    branches: &[Branch],
    y: f64,
) -> (Vec<TreeNode>, BigUint) {
    let wanted = subject.visit.subject().get(caller.len()).copied();
    let focus = branches.iter().position(|branch| Some(branch.key) == wanted).unwrap_or(0);
    let slots = slots(branches.len(), grid.slots, focus);
    let left = grid.middle - (slots.len() - 1) as f64 * grid.slot / 2.0;
    let (mut nodes, mut passed) = (Vec::new(), BigUint::ZERO);
    for (slot, range) in slots.into_iter().enumerate() {
        let Branch { key, label, cut } = branches[focus.clamp(range.start, range.end - 1)].clone();
        let shape =
            if range.len() == 1 { Shape::of(label, cut) } else { Shape::Group(range.len()) };
        let centre = Point::new(left + slot as f64 * grid.slot, y);
        let mut node = grid.node(subject, [caller, &[key]].concat(), shape, centre);
        let outputs = subject.tree.outputs_under(caller, range);
        if let (Status::Done, Some(outputs)) = (node.status, &outputs) {
            passed += outputs;
        }
        let has_branches = match node.shape {
            Shape::Call(_) => !subject.tree.is_leaf(&node.path),
            Shape::Cut(..) => false,
            Shape::Group(_) => outputs.is_some() && node.path.len() < subject.tree.height(),
        };
        if has_branches && !subject.visit.path.starts_with(&node.path) {
            node.under = Under::Fold(outputs);
        }
        nodes.push(node);
    }
    (nodes, passed)
}

/// Divides `count` branches among at most `most` slots. Those far from `focus` share a slot.
fn slots(count: usize, most: usize, focus: usize) -> Vec<Range<usize>> {
    let start = window_start(count, most, focus);
    let last = start + most.min(count) - 1;
    let range = |index: usize| match index {
        _ if index == last => index..count,
        _ if index == start => 0..index + 1,
        _ => index..index + 1,
    };
    (start..=last).map(range).collect()
}
