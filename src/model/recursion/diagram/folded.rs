//! A large tree: the present path and its siblings, each folded to its number of leaves. The leaves
//! to the left of the path add up to the rank.

use std::ops::Range;

use num_bigint::BigUint;

use super::{
    Area, Diagram, HEADING_HEIGHT, Level, MAX_NODE_HEIGHT, NodeLabels, Point, Shape, StackStyle,
    Style, TreeNode, window_start,
};
use crate::model::{
    items::text_width,
    recursion::{Branch, BranchKind, Moment, Status, Tree},
    words::brief,
};

/// The type size of the counts.
pub const COUNT_SIZE: f64 = 12.0;
const MIN_PITCH: f64 = 42.0;
const MAX_PITCH: f64 = 84.0;
const MIN_SLOT_WIDTH: f64 = 32.0;
const MAX_SLOT_WIDTH: f64 = 96.0;
const MAX_SLOTS: usize = 13;
/// A level needs a slot for its focus, and one for a group on each side.
const MIN_SLOTS: usize = 3;
/// The room under the last level, for the sum of the working.
const SUM_HEIGHT: f64 = 20.0;

/// A count, short enough to stand under a node.
pub fn count_text(count: &BigUint) -> String {
    brief(count, 7).replace(' ', "")
}

fn count_width(count: &BigUint) -> f64 {
    COUNT_SIZE * text_width(&count_text(count)) + 8.0
}

/// The measures that all levels share.
struct Grid {
    middle: f64,
    slot: f64,
    slots: usize,
    node_width: f64,
    node_height: f64,
}

pub(super) fn lay_out(tree: &Tree, labels: &NodeLabels, moment: &Moment, area: Area) -> Diagram {
    let height = area.height - HEADING_HEIGHT - SUM_HEIGHT;
    // The last level has nothing under its nodes, so it needs only half of the pitch.
    let rows = ((height / MIN_PITCH + 0.5) as usize).max(2).min(tree.height() + 1);
    let pitch = (height / (rows as f64 - 0.5)).clamp(1.0, MAX_PITCH);
    // Most steps happen near the leaves, so the view stays there until the search climbs out of it.
    let top = (tree.height() + 1 - rows).min(moment.path.len());
    let node_height = (0.42 * pitch).min(MAX_NODE_HEIGHT);
    let y = |depth: usize| {
        area.top + HEADING_HEIGHT + 4.0 + node_height / 2.0 + (depth - top) as f64 * pitch
    };

    let node_width = node_height.max(labels.box_width(0.62 * node_height) + 4.0);
    let top_path = &moment.path[..top];
    let narrowest = count_width(&tree.size(top_path)).max(node_width + 6.0).max(MIN_SLOT_WIDTH);
    let working_width = count_width(tree.count()) + 1.5 * COUNT_SIZE;
    let widest_level = (tree.sorted().len() - top).clamp(MIN_SLOTS, MAX_SLOTS) as f64;
    let stack = StackStyle::leaving(working_width + widest_level.min(7.0) * narrowest, area.width);
    let room = area.width - stack.width() - working_width;
    let slots = ((room / narrowest) as usize).clamp(MIN_SLOTS, MAX_SLOTS);
    let slot = (room / slots as f64).clamp(1.0, MAX_SLOT_WIDTH);
    let middle = area.left + stack.width() + room / 2.0;
    let grid = Grid { middle, slot, slots, node_width, node_height };

    let mut nodes = vec![top_node(tree, moment, &grid, top_path, y(top))];
    let mut levels = vec![Level { depth: top, y: y(top), passed: Some(tree.first_rank(top_path)) }];
    for depth in top + 1..(top + rows).min(moment.path.len() + 2) {
        let caller = &moment.path[..depth - 1];
        let parent = nodes.iter().find(|node| node.path == caller).map(|node| node.centre);
        let (siblings, passed) = level(tree, moment, &grid, caller, y(depth));
        nodes.extend(siblings.into_iter().map(|node| TreeNode { parent, ..node }));
        levels.push(Level { depth, y: y(depth), passed: Some(passed) });
    }
    let left = area.left + area.width - working_width;
    let style = Style::Folded {
        working_area: Area { left, width: working_width, ..area },
        fold_width: (slot - 3.0).min(narrowest.max(1.6 * node_width)),
        fold_height: 0.36 * pitch,
    };
    Diagram { nodes, levels, pitch, stack, style }
}

impl Grid {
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
