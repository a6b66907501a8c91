//! A large tree: the present path and its siblings, each folded to its number of leaves. The leaves
//! to the left of the path add up to the rank.

use std::ops::Range;

use num_bigint::BigUint;

use super::{
    Area, Diagram, HEADING_HEIGHT, Level, MAX_FRAME_HEIGHT, MAX_NODE_HEIGHT, NodeLabels, Point,
    Shape, StackStyle, Style, TreeNode, window_start,
};
use crate::model::{
    items::text_width,
    recursion::{Branch, BranchKind, Moment, Status, Tree},
    words::compact_number,
};

/// The type size of the counts.
pub const COUNT_SIZE: f64 = 12.0;
const MIN_PITCH: f64 = 38.0;
const MAX_PITCH: f64 = 84.0;
/// The heights of a frame of the stack, of a node and of the fold under it, as shares of the pitch.
const FRAME_SHARE: f64 = 0.7;
const NODE_SHARE: f64 = 0.45;
const FOLD_SHARE: f64 = 0.35;
const MIN_SLOT_WIDTH: f64 = 32.0;
const MAX_SLOT_WIDTH: f64 = 96.0;
const MAX_SLOTS: usize = 13;
/// A level needs a slot for its focus, and one for a group on each side.
const MIN_SLOTS: usize = 3;
/// The call stack gives up room until this many slots fit.
const GOOD_SLOTS: usize = 7;
/// The room under the last level, for the sum of the working.
const SUM_HEIGHT: f64 = 20.0;

/// A count, short enough to stand under a node.
pub fn count_text(count: &BigUint) -> String {
    compact_number(count, 7).replace(' ', "")
}

fn count_width(count: &BigUint) -> f64 {
    COUNT_SIZE * text_width(&count_text(count)) + 8.0
}

/// Which levels are shown, and at what heights.
struct Rows {
    depths: Range<usize>,
    pitch: f64,
    frame_height: f64,
    first_y: f64,
}

impl Rows {
    fn new(tree: &Tree, moment: &Moment, area: Area) -> Self {
        let height = area.height - HEADING_HEIGHT - SUM_HEIGHT;
        // The last level has no folds under it, so it needs only the height of its frame.
        let fitting = (height / MIN_PITCH + 1.0 - FRAME_SHARE) as usize;
        let count = fitting.max(2).min(tree.height() + 1);
        let pitch = (height / (count as f64 - 1.0 + FRAME_SHARE)).clamp(1.0, MAX_PITCH);
        // Most steps happen near the leaves, so the view stays there until the search climbs out.
        let top = (tree.height() + 1 - count).min(moment.path.len());
        let frame_height = (FRAME_SHARE * pitch).min(MAX_FRAME_HEIGHT);
        let first_y = area.top + HEADING_HEIGHT + frame_height / 2.0;
        Self { depths: top..(top + count).min(moment.path.len() + 2), pitch, frame_height, first_y }
    }

    fn y(&self, depth: usize) -> f64 {
        self.first_y + (depth - self.depths.start) as f64 * self.pitch
    }
}

/// The measures across the picture, which all levels share.
struct Grid {
    stack: StackStyle,
    working_width: f64,
    middle: f64,
    slot: f64,
    slots: usize,
    node_width: f64,
    node_height: f64,
    fold_width: f64,
}

pub(super) fn lay_out(tree: &Tree, labels: &NodeLabels, moment: &Moment, area: Area) -> Diagram {
    let rows = Rows::new(tree, moment, area);
    let (top, pitch) = (rows.depths.start, rows.pitch);
    let top_path = &moment.path[..top];
    let grid = Grid::new(tree, labels, top_path, pitch, area);

    let mut nodes = vec![top_node(tree, moment, &grid, top_path, rows.y(top))];
    let mut levels =
        vec![Level { depth: top, y: rows.y(top), passed: Some(tree.first_rank(top_path)) }];
    for depth in rows.depths.clone().skip(1) {
        let caller = &moment.path[..depth - 1];
        let parent = nodes.iter().find(|node| node.path == caller).map(|node| node.centre);
        let (siblings, passed) = level(tree, moment, &grid, caller, rows.y(depth));
        nodes.extend(siblings.into_iter().map(|node| TreeNode { parent, ..node }));
        levels.push(Level { depth, y: rows.y(depth), passed: Some(passed) });
    }
    let left = area.left + area.width - grid.working_width;
    let style = Style::Folded {
        working_area: Area { left, width: grid.working_width, ..area },
        fold_width: grid.fold_width,
        fold_height: FOLD_SHARE * pitch,
    };
    Diagram { nodes, levels, pitch, stack: grid.stack, frame_height: rows.frame_height, style }
}

impl Grid {
    /// The grid for the levels under the call at `top_path`.
    fn new(tree: &Tree, labels: &NodeLabels, top_path: &[u8], pitch: f64, area: Area) -> Self {
        let node_height = (NODE_SHARE * pitch).min(MAX_NODE_HEIGHT);
        let node_width = labels.box_width(0.62 * node_height).max(node_height) + 6.0;
        let narrowest = count_width(&tree.size(top_path)).max(node_width + 6.0).max(MIN_SLOT_WIDTH);
        let working_width = count_width(tree.count()) + 1.5 * COUNT_SIZE;
        let wanted = (tree.sorted().len() - top_path.len()).clamp(MIN_SLOTS, MAX_SLOTS);
        let needed = working_width + wanted.min(GOOD_SLOTS) as f64 * narrowest;
        let stack = StackStyle::leaving(needed, area.width);
        let room = area.width - stack.width() - working_width;
        let slots = ((room / narrowest) as usize).clamp(MIN_SLOTS, wanted);
        let slot = (room / slots as f64).clamp(1.0, MAX_SLOT_WIDTH);
        let middle = area.left + stack.width() + room / 2.0;
        let fold_width = (slot - 3.0).min(narrowest.max(2.0 * node_width));
        Self { stack, working_width, middle, slot, slots, node_width, node_height, fold_width }
    }

    fn node(&self, moment: &Moment, path: Vec<u8>, shape: Shape, centre: Point) -> TreeNode {
        let (status, width, height) = (moment.status(&path), self.node_width, self.node_height);
        TreeNode { path, shape, status, centre, width, height, parent: None, folded: None }
    }
}

fn top_node(tree: &Tree, moment: &Moment, grid: &Grid, path: &[u8], y: f64) -> TreeNode {
    let shape = path.last().map_or(Shape::Root, |&i| {
        let symbol = moment.row[tree.place(path.len() - 1)];
        Shape::Branch(Branch { i, symbol, kind: BranchKind::Call })
    });
    grid.node(moment, path.to_vec(), shape, Point { x: grid.middle, y })
}

/// The branches of the call at `caller`, and the number of leaves under those that are done.
fn level(
    tree: &Tree,
    moment: &Moment,
    grid: &Grid,
    caller: &[u8],
    y: f64,
) -> (Vec<TreeNode>, BigUint) {
    let branches = tree.branches(caller);
    let path_of = |index: usize| [caller, &[branches[index].i]].concat();
    let is_call = |index: &usize| branches[*index].kind == BranchKind::Call;
    // The number of leaves under the branches before `index`.
    let leaves_before = |index: usize| match (index..branches.len()).find(is_call) {
        Some(0) => BigUint::ZERO,
        Some(call) => tree.first_rank(&path_of(call)) - tree.first_rank(caller),
        None => tree.size(caller),
    };
    let wanted = moment.subject().get(caller.len()).copied();
    let focus = branches.iter().position(|branch| Some(branch.i) == wanted).unwrap_or(0);

    let slots = slots(branches.len(), grid.slots, focus);
    let left = grid.middle - (slots.len() - 1) as f64 * grid.slot / 2.0;
    let (mut nodes, mut passed) = (Vec::new(), BigUint::ZERO);
    for (slot, range) in slots.into_iter().enumerate() {
        let nearest = focus.clamp(range.start, range.end - 1);
        let (shape, leaves) = match range.len() {
            1 if is_call(&nearest) => {
                (Shape::Branch(branches[nearest]), tree.size(&path_of(nearest)))
            }
            1 => (Shape::Branch(branches[nearest]), BigUint::ZERO),
            count => (Shape::Group(count), leaves_before(range.end) - leaves_before(range.start)),
        };
        let centre = Point { x: left + slot as f64 * grid.slot, y };
        let mut node = grid.node(moment, path_of(nearest), shape, centre);
        if node.status == Status::Done {
            passed += &leaves;
        }
        let has_levels_under = is_call(&nearest) && caller.len() + 1 < tree.height();
        let is_folded = range.len() > 1 || has_levels_under && !moment.path.starts_with(&node.path);
        node.folded = (is_folded && caller.len() + 1 < tree.height()).then_some(leaves);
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
