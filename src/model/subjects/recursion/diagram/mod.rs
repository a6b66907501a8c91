//! Where the parts of the picture stand: the tiles on top, and under them the call stack beside
//! the tree. Each frame of the stack is level with its call in the tree.

mod folded;
mod labels;
mod tiles;
mod whole;

use num_bigint::BigUint;

pub use folded::{COUNT_SIZE, count_text};
pub use labels::NodeLabels;
pub use tiles::{Shelf, ShelfKind, Tiles};
pub(super) use whole::Outline;

use super::{Branch, Moment, Search, Status};

/// The height of the small headings over the columns.
pub const HEADING_HEIGHT: f64 = 15.0;
/// The tiles take this share of the picture's height, within the two limits below.
const TILES_SHARE: f64 = 0.21;
const MIN_TILES_HEIGHT: f64 = 57.0;
const MAX_TILES_HEIGHT: f64 = 104.0;
/// The space above the tiles, and to the right of the tree.
const MARGIN: f64 = 3.0;
/// A wide picture keeps its top corners clear, for the buttons that save it.
const MAX_CORNER_WIDTH: f64 = 130.0;
const MIN_TILES_WIDTH: f64 = 440.0;
const MAX_FRAME_HEIGHT: f64 = 44.0;
const MAX_NODE_HEIGHT: f64 = 40.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

/// How much of each frame the call stack has room to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StackStyle {
    /// The call and its loop variable, side by side.
    Wide,
    /// The call above its loop variable.
    Medium,
    /// The variables alone.
    Narrow,
}

impl StackStyle {
    const WIDEST_FIRST: [Self; 3] = [Self::Wide, Self::Medium, Self::Narrow];

    /// The width of the column, with the gap after it.
    pub fn width(self) -> f64 {
        match self {
            Self::Wide => 160.0,
            Self::Medium => 82.0,
            Self::Narrow => 38.0,
        }
    }

    /// The widest style that leaves `needed` of `width` to the tree.
    fn leaving(needed: f64, width: f64) -> Self {
        let fits = |style: &Self| width - style.width() >= needed.max(2.6 * style.width());
        Self::WIDEST_FIRST.into_iter().find(fits).unwrap_or(Self::Narrow)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// The first call.
    Root,
    Branch(Branch),
    /// So many neighbouring branches, drawn as one. The node's path is that of the nearest.
    Group(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct TreeNode {
    pub path: Vec<u8>,
    pub shape: Shape,
    pub status: Status,
    pub centre: Point,
    pub width: f64,
    pub height: f64,
    /// The centre of its caller.
    pub parent: Option<Point>,
    /// The number of leaves under it, if they are not drawn.
    pub folded: Option<BigUint>,
}

/// One depth of the tree.
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    pub depth: usize,
    pub y: f64,
    /// In a folded tree, the leaves that lie to the left of the path on this level. The top level
    /// also counts those of the levels above it.
    pub passed: Option<BigUint>,
}

/// An output, written under its leaf.
#[derive(Clone, Debug, PartialEq)]
pub struct Output {
    pub leaf: Vec<u8>,
    /// Each item, with the centre of its cell.
    pub cells: Vec<(u8, Point)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Style {
    /// Every node is drawn, with the outputs so far in `outputs_area`.
    Whole { outputs: Vec<Output>, outputs_area: Area, cell: f64 },
    /// The path and its siblings are drawn, with the working of the rank in `working_area`.
    Folded { working_area: Area, fold_width: f64, fold_height: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub nodes: Vec<TreeNode>,
    pub levels: Vec<Level>,
    /// The distance between two levels.
    pub pitch: f64,
    pub stack: StackStyle,
    pub frame_height: f64,
    pub style: Style,
}

impl Diagram {
    /// The tree at `moment`: all of it if that is legible in `area`, and otherwise folded.
    pub fn new(search: &Search, labels: &NodeLabels, moment: &Moment, area: Area) -> Self {
        let outline = search.outline.as_ref();
        outline
            .and_then(|outline| whole::lay_out(&search.tree, outline, labels, moment, area))
            .unwrap_or_else(|| folded::lay_out(&search.tree, labels, moment, area))
    }

    pub fn node(&self, path: &[u8]) -> Option<&TreeNode> {
        self.nodes.iter().find(|node| node.path == path)
    }

    pub fn level(&self, depth: usize) -> Option<&Level> {
        self.levels.iter().find(|level| level.depth == depth)
    }
}

/// Divides a picture into the area of the tiles and that of the tree.
pub fn areas(width: f64, height: f64) -> (Area, Area) {
    let tiles = (TILES_SHARE * height).clamp(MIN_TILES_HEIGHT, MAX_TILES_HEIGHT);
    let corner = ((width - MIN_TILES_WIDTH) / 2.0).clamp(0.0, MAX_CORNER_WIDTH);
    (
        Area { left: corner, top: MARGIN, width: width - 2.0 * corner, height: tiles - MARGIN },
        Area { left: 0.0, top: tiles, width: width - MARGIN, height: (height - tiles).max(1.0) },
    )
}

/// The first of `shown` neighbours among `count`, such that `focus` is in their middle if it can be.
fn window_start(count: usize, shown: usize, focus: usize) -> usize {
    focus.saturating_sub(shown / 2).min(count.saturating_sub(shown))
}
