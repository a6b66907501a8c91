//! Where the nodes of a call tree stand at one moment.

use num_bigint::BigUint;

use super::{folded, whole};
use crate::{
    model::{
        items::{Initials, text_width},
        walkthrough::{CallTree, Label, Status, Visit},
    },
    picture::{Point, Rect, Size},
};

/// The height of the small headings over the columns.
pub const HEADING_HEIGHT: f64 = 15.0;
/// The type size of headings, notes and counts.
pub const SMALL_TYPE: f64 = 12.0;
pub(super) const MAX_BAND_HEIGHT: f64 = 44.0;
pub(super) const MAX_NODE_HEIGHT: f64 = 40.0;
/// A label that is wider than this, in em, is a phrase. It is set in smaller type, with padding.
const MAX_WORD_WIDTH: f64 = 3.0;
const PHRASE_TYPE: f64 = 15.0;
/// No more room than this, in em, is asked for a phrase. The rest of it is cut off.
const MAX_PHRASE_WIDTH: f64 = 16.0;

/// Gives the width to keep clear on the left of a tree, from the width that the tree would like
/// and the width that there is.
pub type Margin = fn(f64, f64) -> f64;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Call(Label),
    /// A branch that is left out, and why.
    Cut(Label, String),
    /// So many neighbouring branches, drawn as one. The node's path is that of the nearest.
    Group(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct TreeNode {
    pub path: Vec<usize>,
    pub shape: Shape,
    pub status: Status,
    pub centre: Point,
    pub size: Size,
    /// The centre of its caller.
    pub parent: Option<Point>,
    pub under: Under,
}

/// What lies under a node.
#[derive(Clone, Debug, PartialEq)]
pub enum Under {
    Nothing,
    /// Its branches, which are drawn.
    Branches,
    /// Branches that are not drawn, with their number of outputs if that is known.
    Fold(Option<BigUint>),
    /// The row that it outputs, in a tree that is drawn whole.
    Output(Vec<u8>),
}

/// One depth of the tree.
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    pub depth: usize,
    pub y: f64,
    /// The least distance between two of its nodes.
    pub spacing: f64,
    pub type_size: f64,
    /// In a folded tree, the outputs that lie to the left of the path on this level. The top level
    /// also counts those of the levels above it.
    pub passed: Option<BigUint>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Style {
    /// Every node is drawn, with any outputs under their leaves.
    Whole { cells: Option<whole::Cells> },
    /// The path and its siblings are drawn, with any working of the rank on their right.
    Folded { working: Option<Rect>, fold: Size },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    /// In the order in which the search comes to them.
    pub nodes: Vec<TreeNode>,
    pub levels: Vec<Level>,
    /// The distance between two levels.
    pub pitch: f64,
    /// The width that is kept clear on the left.
    pub margin: f64,
    /// The height of a stripe that runs along a level.
    pub band_height: f64,
    pub style: Style,
}

/// What a layout is made from.
pub(super) struct Subject<'a> {
    pub tree: &'a dyn CallTree,
    pub initials: &'a Initials,
    pub visit: &'a Visit,
    pub area: Rect,
    pub margin: Margin,
}

impl Layout {
    /// All of the tree if that is legible, and otherwise the tree folded round the running call.
    pub(super) fn new(subject: &Subject) -> Self {
        whole::lay_out(subject).unwrap_or_else(|| folded::lay_out(subject))
    }

    pub fn node(&self, path: &[usize]) -> Option<&TreeNode> {
        self.nodes.iter().find(|node| node.path == path)
    }

    pub fn level(&self, depth: usize) -> Option<&Level> {
        self.levels.iter().find(|level| level.depth == depth)
    }
}

impl Shape {
    pub(super) fn of(label: Label, cut: Option<String>) -> Self {
        match cut {
            Some(reason) => Self::Cut(label, reason),
            None => Self::Call(label),
        }
    }
}

/// The width, in em, of the widest of some labels. All of them are set in one size.
#[derive(Clone, Copy)]
pub(super) struct LabelWidth(f64);

impl LabelWidth {
    pub fn of<'a>(initials: &Initials, labels: impl IntoIterator<Item = &'a Label>) -> Self {
        let width = |label: &Label| match label {
            Label::Dot | Label::Item(_) => initials.widest(),
            Label::Text(words) => text_width(words).min(MAX_PHRASE_WIDTH),
        };
        Self(labels.into_iter().map(width).fold(0.5, f64::max))
    }

    /// The width of a box that holds any of the labels at `type_size`.
    pub fn box_width(self, type_size: f64) -> f64 {
        self.0 * type_size + self.padding() + 1.0
    }

    /// The box that suits the labels, if it may be `height` high.
    pub fn node_size(self, height: f64) -> Size {
        let height = if self.is_phrase() { height.min(PHRASE_TYPE / 0.5) } else { height };
        Size::new(self.box_width(self.largest_type(height)).max(height), height)
    }

    /// The type size at which every label fits a box.
    pub fn type_size(self, size: Size) -> f64 {
        self.largest_type(size.height).min((size.width - self.padding()) / self.0).max(1.0)
    }

    fn largest_type(self, height: f64) -> f64 {
        let size = (0.62 * height).max(11.0).min(0.92 * height);
        if self.is_phrase() { size.min(PHRASE_TYPE) } else { size }
    }

    fn is_phrase(self) -> bool {
        self.0 > MAX_WORD_WIDTH
    }

    fn padding(self) -> f64 {
        if self.is_phrase() { 10.0 } else { 2.0 }
    }
}

/// The first of `shown` neighbours among `count`, such that `focus` is in their middle if it can be.
pub fn window_start(count: usize, shown: usize, focus: usize) -> usize {
    focus.saturating_sub(shown / 2).min(count.saturating_sub(shown))
}
