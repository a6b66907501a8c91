//! Stage 1: the whole tree where it is small, and otherwise the path to the present starter.

mod placement;

use super::cells::{Drawing, Scene, Spot, TITLE_HEIGHT, starter_colour, title};
use crate::{
    model::{
        starters::{Branch, NodeState, Tree, rows_per_starter},
        walkthrough::Motion,
        words::compact_number,
    },
    picture::{Node, Path, Rect, circle, fitted_text, group},
};
use placement::{BADGE_WIDTH, Edge, Placed};

pub use placement::TreeShape;

/// Also gives the spot of the present starter.
pub fn draw(drawing: &Drawing, shape: TreeShape, area: Rect) -> (Scene, Option<Spot>) {
    let (frame, tree) = (drawing.frame, Tree(&drawing.params.listing));
    let placed = shape.place(drawing, area);
    let (mut edges, mut nodes, mut flying) = (group(""), group(""), group(""));
    for (index, entry) in placed.iter().enumerate() {
        let (state, is_on_path) =
            (frame.node_state(&entry.branch), frame.is_on_path(tree, &entry.branch));
        let parent = entry.parent.map(|(index, edge)| (placed[index].spot, edge));
        if let Some((parent, kind)) = parent {
            let is_made = state != NodeState::Upcoming;
            let edge = edge(drawing, kind, parent, entry).class_if(is_made, "grown");
            edges.push(edge.class_if(is_made && is_on_path, "on-path"));
        }
        let elder = placed[..index].last().filter(|elder| elder.branch.depth == entry.branch.depth);
        let flight = match state {
            NodeState::Moving => Some((elder.unwrap_or(entry).spot, &frame.step.motion)),
            NodeState::Descending => {
                Some((parent.map_or(entry.spot, |parent| parent.0), &Motion::Still))
            }
            NodeState::Upcoming | NodeState::Made => None,
        };
        if let Some((from, motion)) = flight {
            flying.push(drawing.cells.flying(
                &entry.branch.row,
                motion,
                [from, entry.spot],
                frame.progress,
            ));
        }
        nodes.push(node(drawing, entry, state, is_on_path));
    }

    let count = compact_number(&tree.leaves(0), 9);
    let words = match shape {
        _ if tree.depth() == 0 => "Stage 1: one starter".into(),
        TreeShape::Sideways | TreeShape::Hanging => format!("Stage 1: a tree of {count} starters"),
        TreeShape::Outline => format!("Stage 1: some of {count} starters"),
    };
    let top = placed.iter().map(|entry| entry.spot.y).fold(f64::MAX, f64::min) - TITLE_HEIGHT - 2.0;
    let is_present =
        |branch: &Branch| branch.depth == tree.depth() && branch.first == frame.starter;
    let scene =
        group("tree").part("tree").children([title(area, top, &words), edges, nodes, flying]);
    (scene, placed.iter().find(|entry| is_present(&entry.branch)).map(|entry| entry.spot))
}

fn node(
    drawing: &Drawing,
    Placed { branch, spot, .. }: &Placed,
    state: NodeState,
    is_on_path: bool,
) -> Scene {
    let Drawing { params, frame, cells, .. } = drawing;
    let tree = Tree(&params.listing);
    let content = match state {
        NodeState::Upcoming => drawing.upcoming(&branch.row, *spot),
        NodeState::Moving | NodeState::Descending => cells.border("slot", *spot),
        NodeState::Made => {
            let moving = tree.moving(params.method, branch);
            let frame = moving.and_then(|moving| cells.frame(*spot, moving));
            cells.row("made", &branch.row, *spot).children(frame)
        }
    };
    let (is_starter, number) =
        (branch.depth == tree.depth(), compact_number(&(&branch.first + 1u32), 9));
    let name = match is_starter {
        true => format!("Starter {number}"),
        false => format!("The branch that begins with starter {number}"),
    };
    let is_current = is_on_path && branch.depth == frame.focus_depth;
    group("entry")
        .child(Node::new("title", "").text(&name))
        .child(content)
        .child(cells.border("border", *spot).class_if(is_current, "current"))
        .children(is_starter.then(|| badge(drawing, branch, *spot, state == NodeState::Made)))
        .on_click(&branch.first * rows_per_starter(cells.n))
}

/// A starter's number, on the left of it. A long number keeps its last two digits.
fn badge(drawing: &Drawing, starter: &Branch, spot: Spot, is_made: bool) -> Scene {
    let (cells, number) = (&drawing.cells, (&starter.first + 1u32).to_string());
    let number =
        if number.len() > 3 { format!("…{}", &number[number.len() - 2..]) } else { number };
    let radius = (0.5 * cells.width.min(cells.height)).min(15.0);
    let (x, y) = (spot.x - 0.55 * BADGE_WIDTH * cells.width, spot.y + cells.height / 2.0);
    let disc = circle(if is_made { "" } else { "unused" }, x, y, radius);
    let class = if is_made { "starter-number" } else { "soft" };
    group("")
        .child(if is_made { disc.attr("fill", &starter_colour(&starter.first)) } else { disc })
        .child(fitted_text(class, x, y, 1.3 * radius, 1.9 * radius, &number))
}

fn edge(drawing: &Drawing, kind: Edge, parent: Spot, child: &Placed) -> Scene {
    let (cells, Spot { x, y, .. }) = (&drawing.cells, child.spot);
    let is_starter = child.branch.depth == Tree(&drawing.params.listing).depth();
    let left = if is_starter { x - 0.55 * BADGE_WIDTH * cells.width } else { x };
    let (middle, parent_bottom) = (y + cells.height / 2.0, parent.y + cells.height);
    let path = match kind {
        Edge::Rightwards => {
            let start = (parent.x + cells.row_width(), parent.y + cells.height / 2.0);
            let end = if is_starter { x - BADGE_WIDTH * cells.width } else { x };
            let bend = (start.0 + end) / 2.0;
            let curve = Path::from(start.0, start.1).curve_to(
                (bend, start.1),
                (bend, middle),
                (end, middle),
            );
            curve.line_to(left, middle)
        }
        Edge::Downwards => {
            let [from, to] = [parent.x, x].map(|x| x + cells.row_width() / 2.0);
            let bend = (parent_bottom + y) / 2.0;
            Path::from(from, parent_bottom).curve_to((from, bend), (to, bend), (to, y))
        }
        Edge::Indented => {
            let trunk = if is_starter { left } else { parent.x + 0.3 * cells.width };
            Path::from(trunk, parent_bottom).line_to(trunk, middle).line_to(left, middle)
        }
    };
    path.node("edge")
}
