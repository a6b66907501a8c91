//! A small tree, drawn whole, with each output under its leaf.

use super::layout::{
    HEADING_HEIGHT, LabelWidth, Layout, Level, MAX_BAND_HEIGHT, MAX_NODE_HEIGHT, SMALL_TYPE, Shape,
    Style, Subject, TreeNode, Under,
};
use crate::{
    model::{
        items::Initials,
        walkthrough::{CallTree, Label},
    },
    picture::{Point, Size},
};

const MAX_COLUMNS: usize = 48;
/// Below these measures the tree is not legible, and is folded.
const MIN_COLUMN_WIDTH: f64 = 11.5;
const MIN_TYPE_SIZE: f64 = 9.0;
const MIN_PITCH: f64 = 17.0;
/// A column that is this wide can spare some room for the margin.
const GOOD_COLUMN_WIDTH: f64 = 20.0;
const MAX_COLUMN_WIDTH: f64 = 130.0;
const MAX_PITCH: f64 = 150.0;
const MIN_CELL: f64 = 10.0;
const MAX_CELL: f64 = 26.0;
/// The space above and below the outputs.
const OUTPUT_MARGIN: f64 = 3.0;

/// Every node of a tree, with a column for each node that has none under it.
#[derive(Default)]
struct Outline {
    nodes: Vec<OutlineNode>,
    columns: usize,
}

struct OutlineNode {
    path: Vec<usize>,
    label: Label,
    cut: Option<String>,
    under: Under,
    column: f64,
    /// The index of its caller among the nodes.
    parent: Option<usize>,
}

impl Outline {
    /// Gives `None` for a tree that is too wide to draw whole on any screen.
    fn new(tree: &dyn CallTree) -> Option<Self> {
        let mut outline = Self::default();
        outline.add(tree, OutlineNode::new(Vec::new(), tree.root(), None, None))?;
        Some(outline)
    }

    /// Adds a node and all under it, and gives its column.
    fn add(&mut self, tree: &dyn CallTree, node: OutlineNode) -> Option<f64> {
        let (index, path, is_call) = (self.nodes.len(), node.path.clone(), node.cut.is_none());
        self.nodes.push(node);
        let mut columns = Vec::new();
        for branch in if is_call { tree.branches(&path) } else { Vec::new() } {
            let path = [&path[..], &[branch.key]].concat();
            let child = OutlineNode::new(path, branch.label, branch.cut, Some(index));
            columns.push(self.add(tree, child)?);
        }
        let node = &mut self.nodes[index];
        if let Some((first, last)) = columns.first().zip(columns.last()) {
            (node.column, node.under) = ((first + last) / 2.0, Under::Branches);
        } else {
            let output = (is_call && tree.is_leaf(&path)).then(|| tree.output_of(&path));
            node.under = output.flatten().map_or(Under::Nothing, Under::Output);
            node.column = self.columns as f64 + 0.5;
            self.columns += 1;
        }
        (self.columns <= MAX_COLUMNS).then_some(node.column)
    }

    /// The width, in columns, that each node at `depth` has to itself, and that of their labels.
    fn level(&self, initials: &Initials, depth: usize) -> (f64, LabelWidth) {
        let nodes = self.nodes.iter().filter(|node| node.path.len() == depth);
        let (all, columns) = (self.columns as f64, nodes.clone().map(|node| node.column));
        let gaps = columns.clone().zip(columns.clone().skip(1)).map(|(left, right)| right - left);
        let to_the_edges = columns.map(|column| 2.0 * column.min(all - column));
        let spacing = gaps.chain(to_the_edges).fold(all, f64::min);
        (spacing, LabelWidth::of(initials, nodes.map(|node| &node.label)))
    }

    fn longest_output(&self) -> Option<usize> {
        let length = |node: &OutlineNode| match &node.under {
            Under::Output(row) => Some(row.len()),
            _ => None,
        };
        self.nodes.iter().filter_map(length).max()
    }
}

impl OutlineNode {
    fn new(path: Vec<usize>, label: Label, cut: Option<String>, parent: Option<usize>) -> Self {
        Self { path, label, cut, under: Under::Nothing, column: 0.0, parent }
    }
}

/// How the outputs are written: across their column if it is wide enough, and otherwise down it.
#[derive(Clone, Debug, PartialEq)]
pub struct Cells {
    /// The top of the strip that holds them, at the foot of the tree.
    pub top: f64,
    pub size: f64,
    pub type_size: f64,
    is_across: bool,
}

impl Cells {
    fn new(subject: &Subject, length: usize, column: f64) -> Self {
        let (length, height) = (length.max(1) as f64, subject.area.height());
        let labels = LabelWidth::of(subject.initials, [&Label::Item(0)]);
        let across = ((column - 5.0) / length).min(MAX_CELL).min(0.11 * height);
        let down = (column - 1.0).min(0.27 * height / length).clamp(MIN_CELL, MAX_CELL);
        let is_across = across >= labels.box_width(MIN_TYPE_SIZE).max(MIN_CELL);
        let (size, lines) = if is_across { (across, 1.0) } else { (down, length) };
        let top = subject.area.y1 - size * lines - 2.0 * OUTPUT_MARGIN;
        Self { top, size, type_size: labels.type_size(Size::new(size + 1.0, size)), is_across }
    }

    /// The centre of the cell at `index`, in an output of `length` under a leaf at `x`.
    pub fn centre(&self, index: usize, length: usize, x: f64) -> Point {
        let (along, top) = (index as f64 + 0.5, self.top + OUTPUT_MARGIN);
        match self.is_across {
            true => {
                Point::new(x + (along - length as f64 / 2.0) * self.size, top + self.size / 2.0)
            }
            false => Point::new(x, top + along * self.size),
        }
    }
}

/// Gives `None` if the tree would not be legible.
pub(super) fn lay_out(subject: &Subject) -> Option<Layout> {
    let Subject { tree, initials, visit, area, .. } = *subject;
    if tree.height() as f64 * MIN_PITCH > area.height() {
        return None;
    }
    let outline = Outline::new(tree)?;
    let height = outline.nodes.iter().map(|node| node.path.len()).max()?;
    let shapes: Vec<_> = (0..=height).map(|depth| outline.level(initials, depth)).collect();
    let column_for = |type_size: f64| {
        let needs = shapes.iter().map(|(spacing, labels)| labels.box_width(type_size) / spacing);
        needs.fold(MIN_COLUMN_WIDTH, f64::max)
    };
    let (columns, narrowest) = (outline.columns as f64, column_for(MIN_TYPE_SIZE));
    let margin = (subject.margin)(columns * narrowest.max(GOOD_COLUMN_WIDTH), area.width());
    let space = area.width() - margin;
    let column = (space / columns).min(column_for(2.0 * MIN_TYPE_SIZE).max(MAX_COLUMN_WIDTH));
    let cells = outline.longest_output().map(|length| Cells::new(subject, length, column));
    // With no outputs under them, the last nodes need room for their notes.
    let bottom = cells.as_ref().map_or(area.y1 - SMALL_TYPE, |cells| cells.top);
    let pitch = ((bottom - area.y0 - HEADING_HEIGHT) / (height + 1) as f64).min(MAX_PITCH);
    if column < narrowest || pitch < MIN_PITCH {
        return None;
    }

    let level = |(depth, &(spacing, labels)): (usize, &(f64, LabelWidth))| {
        let (spacing, y) = (spacing * column, bottom - ((height - depth) as f64 + 0.5) * pitch);
        let size = node_size(labels, spacing, pitch);
        (Level { depth, y, spacing, type_size: labels.type_size(size), passed: None }, size)
    };
    let (levels, sizes): (Vec<_>, Vec<_>) = shapes.iter().enumerate().map(level).unzip();
    let left = area.x0 + margin + (space - columns * column) / 2.0;
    let centre =
        |node: &OutlineNode| Point::new(left + node.column * column, levels[node.path.len()].y);
    let place = |node: &OutlineNode| TreeNode {
        path: node.path.clone(),
        shape: Shape::of(node.label.clone(), node.cut.clone()),
        status: visit.status(&node.path),
        centre: centre(node),
        size: sizes[node.path.len()],
        parent: node.parent.map(|parent| centre(&outline.nodes[parent])),
        under: node.under.clone(),
    };
    let nodes = outline.nodes.iter().map(place).collect();
    let band_height = (pitch - 3.0).min(MAX_BAND_HEIGHT);
    Some(Layout { nodes, levels, pitch, margin, band_height, style: Style::Whole { cells } })
}

/// The size of nodes that stand `spacing` apart.
fn node_size(labels: LabelWidth, spacing: f64, pitch: f64) -> Size {
    let widest = (0.84 * spacing).max(spacing.min(16.0) - 1.0).max(spacing - 6.0);
    let size = labels.node_size((0.62 * pitch).clamp(14.0, MAX_NODE_HEIGHT).min(1.4 * widest));
    Size::new(size.width.min(widest), size.height)
}
