//! A small tree, drawn whole, with each output under its leaf.

use super::{
    Area, Diagram, HEADING_HEIGHT, Level, MAX_FRAME_HEIGHT, MAX_NODE_HEIGHT, NodeLabels, Output,
    Point, Shape, StackStyle, Style, TreeNode,
};
use crate::model::recursion::{BranchKind, Moment, Tree};

const MAX_COLUMNS: usize = 48;
const MAX_HEIGHT: usize = 7;
/// Below these measures the tree is not legible, and is folded.
const MIN_COLUMN_WIDTH: f64 = 11.5;
const MIN_TYPE_SIZE: f64 = 9.0;
const MIN_PITCH: f64 = 17.0;
/// A column that is this wide can spare some room for the call stack.
const GOOD_COLUMN_WIDTH: f64 = 20.0;
const MAX_COLUMN_WIDTH: f64 = 130.0;
const MIN_CELL: f64 = 10.0;
const MAX_CELL: f64 = 26.0;
/// The space above and below the outputs.
const OUTPUT_MARGIN: f64 = 3.0;

/// Every node of a tree, with a column for each leaf and each branch that is left out.
pub(crate) struct Outline {
    nodes: Vec<OutlineNode>,
    columns: usize,
}

struct OutlineNode {
    path: Vec<u8>,
    shape: Shape,
    column: f64,
    /// The index of its caller among the nodes.
    parent: Option<usize>,
}

impl Outline {
    /// Gives `None` for a tree that is too large to draw whole on any screen.
    pub fn new(tree: &Tree) -> Option<Self> {
        if tree.height() > MAX_HEIGHT || *tree.count() > MAX_COLUMNS.into() {
            return None;
        }
        let mut outline = Self { nodes: Vec::new(), columns: 0 };
        outline.add(tree, Vec::new(), Shape::Root, None);
        (outline.columns <= MAX_COLUMNS).then_some(outline)
    }

    /// Adds a node and all under it, and gives its column.
    fn add(&mut self, tree: &Tree, path: Vec<u8>, shape: Shape, parent: Option<usize>) -> f64 {
        let branches = if is_call(&shape) { tree.branches(&path) } else { Vec::new() };
        let index = self.nodes.len();
        self.nodes.push(OutlineNode { path: path.clone(), shape, column: 0.0, parent });
        let mut columns = Vec::new();
        for branch in branches {
            let child = [&path[..], &[branch.i]].concat();
            columns.push(self.add(tree, child, Shape::Branch(branch), Some(index)));
        }
        self.nodes[index].column = match columns.first().zip(columns.last()) {
            Some((first, last)) => (first + last) / 2.0,
            None => {
                self.columns += 1;
                self.columns as f64 - 0.5
            }
        };
        self.nodes[index].column
    }

    /// The least distance, in columns, between two nodes at `depth`.
    fn spacing(&self, depth: usize) -> f64 {
        let level = self.nodes.iter().filter(|node| node.path.len() == depth);
        let columns: Vec<_> = level.map(|node| node.column).collect();
        columns.windows(2).map(|pair| pair[1] - pair[0]).fold(self.columns as f64, f64::min)
    }
}

fn is_call(shape: &Shape) -> bool {
    !matches!(shape, Shape::Branch(branch) if branch.kind != BranchKind::Call)
}

/// How the outputs are written: across their column if it is wide enough, and otherwise down it.
struct Cells {
    size: f64,
    is_across: bool,
    length: f64,
}

impl Cells {
    fn new(tree: &Tree, labels: &NodeLabels, column: f64, height: f64) -> Self {
        let length = tree.output_length().max(1) as f64;
        let across = ((column - 5.0) / length).min(MAX_CELL).min(0.11 * height);
        let down = (column - 1.0).min(0.27 * height / length).clamp(MIN_CELL, MAX_CELL);
        let is_across = across >= labels.box_width(MIN_TYPE_SIZE).max(MIN_CELL);
        Self { size: if is_across { across } else { down }, is_across, length }
    }

    fn height(&self) -> f64 {
        self.size * if self.is_across { 1.0 } else { self.length } + 2.0 * OUTPUT_MARGIN
    }

    fn centre(&self, index: usize, x: f64, top: f64) -> Point {
        let (along, top) = (index as f64 + 0.5, top + OUTPUT_MARGIN);
        match self.is_across {
            true => {
                Point { x: x + (along - self.length / 2.0) * self.size, y: top + self.size / 2.0 }
            }
            false => Point { x, y: top + along * self.size },
        }
    }
}

/// Gives `None` if the tree would not be legible in `area`.
pub(super) fn lay_out(
    tree: &Tree,
    outline: &Outline,
    labels: &NodeLabels,
    moment: &Moment,
    area: Area,
) -> Option<Diagram> {
    let (columns, depths) = (outline.columns as f64, 0..=tree.height());
    let narrowest = labels.box_width(MIN_TYPE_SIZE).max(MIN_COLUMN_WIDTH);
    let stack = StackStyle::leaving(columns * narrowest.max(GOOD_COLUMN_WIDTH), area.width);
    let room = area.width - stack.width();
    let column = (room / columns).min(MAX_COLUMN_WIDTH);
    let cells = Cells::new(tree, labels, column, area.height);
    let pitch = (area.height - HEADING_HEIGHT - cells.height()) / (tree.height() + 1) as f64;
    if column < narrowest || pitch < MIN_PITCH {
        return None;
    }

    let left = area.left + stack.width() + (room - columns * column) / 2.0;
    let y = |depth: usize| area.top + HEADING_HEIGHT + (depth as f64 + 0.5) * pitch;
    let centre =
        |node: &OutlineNode| Point { x: left + node.column * column, y: y(node.path.len()) };
    let size_at = |depth| node_size(labels, outline.spacing(depth) * column, pitch);
    let sizes: Vec<_> = depths.clone().map(size_at).collect();
    let place = |node: &OutlineNode| TreeNode {
        path: node.path.clone(),
        shape: node.shape.clone(),
        status: moment.status(&node.path),
        centre: centre(node),
        width: sizes[node.path.len()].0,
        height: sizes[node.path.len()].1,
        parent: node.parent.map(|parent| centre(&outline.nodes[parent])),
        folded: None,
    };
    let nodes: Vec<_> = outline.nodes.iter().map(place).collect();

    let top = area.top + area.height - cells.height();
    let outputs_area = Area { top, height: cells.height(), ..area };
    let outputs = outputs(tree, &nodes, moment, &cells, top);
    let levels = depths.map(|depth| Level { depth, y: y(depth), passed: None }).collect();
    let style = Style::Whole { outputs, outputs_area, cell: cells.size };
    let frame_height = (pitch - 3.0).min(MAX_FRAME_HEIGHT);
    Some(Diagram { nodes, levels, pitch, stack, frame_height, style })
}

/// The width and height of nodes that stand `spacing` apart.
fn node_size(labels: &NodeLabels, spacing: f64, pitch: f64) -> (f64, f64) {
    let widest = (0.84 * spacing).max(spacing.min(16.0) - 1.0);
    let height = (0.62 * pitch).clamp(14.0, MAX_NODE_HEIGHT).min(1.4 * widest);
    (height.max(labels.box_width(0.62 * height)).min(widest), height)
}

fn outputs(
    tree: &Tree,
    nodes: &[TreeNode],
    moment: &Moment,
    cells: &Cells,
    top: f64,
) -> Vec<Output> {
    let is_leaf = |node: &&TreeNode| node.path.len() == tree.height() && is_call(&node.shape);
    let output = |leaf: &TreeNode| {
        let cell = |(index, symbol)| (symbol, cells.centre(index, leaf.centre.x, top));
        let cells = tree.row(&leaf.path).into_iter().enumerate().map(cell).collect();
        Output { leaf: leaf.path.clone(), cells }
    };
    nodes.iter().filter(is_leaf).filter(|leaf| moment.has_output(&leaf.path)).map(output).collect()
}
