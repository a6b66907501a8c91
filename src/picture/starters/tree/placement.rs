//! The three shapes in which the tree can be drawn. Lengths are in cells unless they are in an
//! [`Rect`] or a [`Spot`].

use crate::{
    BigUint,
    model::starters::{Branch, Tree, visible_range},
    picture::{
        Rect,
        starters::{
            cells::{Drawing, ROW_PITCH, Spot, TITLE_HEIGHT},
            footprint::{Extent, Footprint},
        },
    },
};

/// The most items whose tree is shown whole.
const MAX_WHOLE: usize = 5;
/// The space for a starter's number.
pub const BADGE_WIDTH: f64 = 1.15;
/// The gap between the levels of a tree that grows sideways, and between the groups of one that hangs.
const LEVEL_GAP: f64 = 1.0;
const GROUP_GAP: f64 = 0.45;
/// The extra space under the root of a tree that hangs.
const ROOT_GAP: f64 = 0.6;
/// The root has three children, and each of those has four.
const ROOT_CHILDREN: f64 = 3.0;
/// How far each level of an outline is indented, and the most levels above its starters.
const INDENT: f64 = 0.6;
const MAX_ANCESTORS: usize = 3;
/// An outline has room for at least this many starters.
const MIN_SIBLINGS: usize = 5;
/// How far the gaps may stretch to fill the space.
const MAX_STRETCH: f64 = 1.4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TreeShape {
    /// The root is on the left, and the starters are on the right.
    Sideways,
    /// The root is on top, and each branch has its starters listed under it.
    Hanging,
    /// Only the branches above the present starter, then it and its nearest siblings.
    Outline,
}

/// How a branch is joined to its parent.
#[derive(Clone, Copy)]
pub enum Edge {
    Rightwards,
    Downwards,
    Indented,
}

pub struct Placed {
    pub branch: Branch,
    pub spot: Spot,
    /// The index of its parent, if that is shown.
    pub parent: Option<(usize, Edge)>,
}

/// A branch with its corner in cells, before the gaps are stretched.
type Sketch = (Branch, f64, f64, Option<(usize, Edge)>);

impl TreeShape {
    pub fn all_for(n: usize) -> &'static [Self] {
        match n {
            ..=3 => &[Self::Sideways],
            4..=MAX_WHOLE => &[Self::Hanging, Self::Sideways],
            _ => &[Self::Outline],
        }
    }

    pub fn footprint(self, n: usize, visible: usize) -> Footprint {
        let (depth, row) = (n.saturating_sub(3), visible as f64);
        let (width, height) = match self {
            Self::Sideways => {
                let starters = (3..n).product::<usize>() as f64;
                (
                    depth as f64 * (row + LEVEL_GAP) + BADGE_WIDTH + row + GROUP_GAP,
                    ROW_PITCH * starters,
                )
            }
            Self::Hanging => {
                let lines = if depth == 1 { 2.0 } else { 6.0 };
                (ROOT_CHILDREN * (BADGE_WIDTH + row + GROUP_GAP), ROW_PITCH * lines + ROOT_GAP)
            }
            Self::Outline => {
                let ancestors = depth.min(MAX_ANCESTORS);
                let indent = INDENT * (ancestors - 1) as f64;
                (
                    indent + BADGE_WIDTH + row + GROUP_GAP,
                    ROW_PITCH * (ancestors + MIN_SIBLINGS) as f64,
                )
            }
        };
        Footprint {
            width: Extent { cells: width, fixed: 0.0 },
            height: Extent { cells: height, fixed: TITLE_HEIGHT + 4.0 },
        }
    }

    /// The branches that are shown, each after its parent and next to its siblings.
    pub fn place(self, drawing: &Drawing, area: Rect) -> Vec<Placed> {
        let (cells, tree) = (&drawing.cells, Tree(&drawing.params.listing));
        let (row, space) = (cells.visible as f64, area.height() - TITLE_HEIGHT - 4.0);
        let sketches = match self {
            Self::Sideways => sideways(tree, row),
            Self::Hanging => hanging(tree, row),
            Self::Outline => outline(
                tree,
                &drawing.frame.starter,
                (space / cells.height / ROW_PITCH + 0.01) as usize,
            ),
        };
        let furthest = |axis: fn(&Sketch) -> f64| sketches.iter().map(axis).fold(0.0, f64::max);
        let (across, down) =
            (furthest(|child| child.1) * cells.width, furthest(|child| child.2) * cells.height);
        let stretch =
            |length: f64, space: f64, most: f64| (space / length.max(1.0)).clamp(1.0, most);
        let most_across = if self == Self::Sideways && tree.depth() > 0 { 1.15 } else { 1.0 };
        let x_scale = stretch(across, area.width() - (row + 1.0) * cells.width, most_across);
        let y_scale = stretch(down, space - ROW_PITCH * cells.height, MAX_STRETCH);
        let left = area.x0 + (area.width() - across * x_scale - cells.row_width()) / 2.0;
        let top = area.y0 + TITLE_HEIGHT + 2.0 + (space - down * y_scale - cells.height) / 2.0;

        // A long row shows the part that moves. Siblings all show that of the present starter.
        let focus = |branch: &Branch| {
            tree.moving(drawing.params.method, branch).map_or(0, |moving| moving.start)
        };
        let starter_focus = focus(&tree.starter(&drawing.frame.starter));
        let place = |(branch, x, y, parent): Sketch| {
            let (x, y) = (left + x * cells.width * x_scale, top + y * cells.height * y_scale);
            let focus = if branch.depth == tree.depth() { starter_focus } else { focus(&branch) };
            Placed { branch, spot: cells.spot(x, y, focus), parent }
        };
        sketches.into_iter().map(place).collect()
    }
}

/// Every branch of a small tree, level by level, with the index of its parent.
fn whole(tree: Tree) -> Vec<(Branch, Option<usize>)> {
    let (mut branches, mut next) = (vec![(tree.branch(0, &BigUint::ZERO), None)], 0);
    while let Some((parent, _)) = branches.get(next) {
        branches.extend(tree.children(parent).into_iter().map(|child| (child, Some(next))));
        next += 1;
    }
    branches
}

fn small(number: &BigUint) -> f64 {
    u32::try_from(number).expect("a tree that is shown whole is small").into()
}

fn sideways(tree: Tree, row: f64) -> Vec<Sketch> {
    let sketch = |(branch, parent): (Branch, Option<usize>)| {
        let badge = if branch.depth == tree.depth() { BADGE_WIDTH } else { 0.0 };
        let x = branch.depth as f64 * (row + LEVEL_GAP) + badge;
        let line = small(&branch.first) + (small(&tree.leaves(branch.depth)) - 1.0) / 2.0;
        (branch, x, ROW_PITCH * line, parent.map(|parent| (parent, Edge::Rightwards)))
    };
    whole(tree).into_iter().map(sketch).collect()
}

fn hanging(tree: Tree, row: f64) -> Vec<Sketch> {
    let group_width = BADGE_WIDTH + row + GROUP_GAP;
    let sketch = |(branch, parent): (Branch, Option<usize>)| {
        let group = small(&(&branch.first / tree.leaves(1)));
        let badge = if branch.depth == tree.depth() { BADGE_WIDTH } else { 0.0 };
        let (x, line, edge) = match branch.depth {
            0 if tree.depth() == 1 => (group_width + BADGE_WIDTH, 0, Edge::Downwards),
            0 => (group_width, 0, Edge::Downwards),
            1 => (group * group_width + badge, 1, Edge::Downwards),
            _ => (group * group_width + badge, 2 + branch.moves, Edge::Indented),
        };
        let y = ROW_PITCH * line as f64 + if line > 0 { ROOT_GAP } else { 0.0 };
        (branch, x, y, parent.map(|parent| (parent, edge)))
    };
    whole(tree).into_iter().map(sketch).collect()
}

fn outline(tree: Tree, starter: &BigUint, lines: usize) -> Vec<Sketch> {
    let ancestors = tree.depth().min(MAX_ANCESTORS);
    let path = (tree.depth() - ancestors..tree.depth()).map(|depth| tree.branch(depth, starter));
    let parent = tree.branch(tree.depth() - 1, starter);
    let (count, child) = (tree.child_count(&parent), tree.starter(starter).moves);
    let siblings = visible_range(count, lines.saturating_sub(ancestors), child);
    let sketch = |(line, branch): (usize, Branch)| {
        let badge = if line < ancestors { 0.0 } else { BADGE_WIDTH };
        let x = INDENT * line.min(ancestors - 1) as f64 + badge;
        let parent = line.min(ancestors).checked_sub(1).map(|parent| (parent, Edge::Indented));
        (branch, x, ROW_PITCH * line as f64, parent)
    };
    path.chain(siblings.map(|index| tree.child(&parent, index))).enumerate().map(sketch).collect()
}
