//! The tree: its edges, its nodes, and the ring round the running call.

use permutarium::{
    model::{
        items::{isolated, text_width},
        recursion::{
            Action, BranchKind, Status,
            diagram::{COUNT_SIZE, Point, Shape, Style, TreeNode, count_text},
        },
    },
    picture::{Node, Path, circle, group, lerp, line, text},
};

use super::{Click, Keyframe, SMALL_TYPE, Scene, faded, rounded_box};

/// How strongly a finished call keeps its item's colour.
const DONE_COLOUR: f64 = 0.3;
/// The gap between a node and the ring round it.
const RING_GAP: f64 = 3.0;

/// A node during a motion.
struct Moving<'a> {
    node: &'a TreeNode,
    /// Its status when the motion began.
    was: Status,
    centre: Point,
    parent: Option<Point>,
    opacity: f64,
}

pub(super) fn draw(scene: &Scene) -> Node<Click> {
    let nodes = moving_nodes(scene);
    let edges = nodes.iter().filter_map(|moving| {
        let edge = edge(scene, moving)?.node(status_class(moving.node.status));
        Some(named(faded(edge, moving.opacity), moving.node))
    });
    group("")
        .child(group("edges").children(edges))
        .child(group("trail").children(nodes.iter().filter_map(|moving| trail(scene, moving))))
        .child(group("").children(nodes.iter().map(|moving| draw_node(scene, moving))))
        .children(ring(scene))
}

/// The nodes of both keyframes. Those that only one has fade in or out.
fn moving_nodes<'a>(scene: &'a Scene) -> Vec<Moving<'a>> {
    let (before, after) = (&scene.before.diagram, &scene.after.diagram);
    let is_shown = |node: &TreeNode| !(scene.hides_ahead && node.status == Status::Ahead);
    let moving = |old: Option<&'a TreeNode>, new: Option<&'a TreeNode>| {
        let (from, to) = (old.or(new)?, new.or(old)?);
        let [start, end] = [old, new].map(|node| f64::from(node.is_some_and(is_shown)));
        let parent = to.parent.map(|parent| scene.between(from.parent.unwrap_or(parent), parent));
        let (centre, opacity) = (scene.between(from.centre, to.centre), lerp(start, end, scene.t));
        (opacity > 0.0).then_some(Moving { node: to, was: from.status, centre, parent, opacity })
    };
    let staying = after.nodes.iter().map(|node| moving(before.node(&node.path), Some(node)));
    let leaving = before.nodes.iter().filter(|node| after.node(&node.path).is_none());
    staying.chain(leaving.map(|node| moving(Some(node), None))).flatten().collect()
}

fn status_class(status: Status) -> &'static str {
    match status {
        Status::Ahead => "ahead",
        Status::Open => "open",
        Status::Done => "done",
    }
}

/// Gives the drawing of `node` the names by which lessons know it.
fn named(drawing: Node<Click>, node: &TreeNode) -> Node<Click> {
    const LEVELS: [&str; 5] = ["root", "level-1", "level-2", "level-3", "level-4"];
    let level = LEVELS.get(node.path.len()).copied();
    level.into_iter().fold(drawing.part(status_class(node.status)), Node::part)
}

/// The line from a node's caller to the node. In a folded tree it goes round the folded branches.
fn edge(scene: &Scene, moving: &Moving) -> Option<Path> {
    let (from, to, diagram) = (moving.parent?, moving.centre, &scene.after.diagram);
    let start = Path::from(from.x, from.y);
    Some(match diagram.style {
        Style::Whole { .. } => start.line_to(to.x, to.y),
        Style::Folded { .. } => {
            let y = to.y - moving.node.height / 2.0 - 0.12 * diagram.pitch;
            start.line_to(from.x, y).line_to(to.x, y).line_to(to.x, to.y)
        }
    })
}

/// The thick line to a choice that is in force. It grows with the choice, and shrinks as it is undone.
fn trail(scene: &Scene, moving: &Moving) -> Option<Node<Click>> {
    let [start, end] = [moving.was, moving.node.status].map(|it| f64::from(it == Status::Open));
    let length = lerp(start, end, scene.t);
    let mut trail = edge(scene, moving).filter(|_| length > 0.0)?.node("");
    if length < 1.0 {
        trail = trail.attr("pathLength", "1").attr("stroke-dasharray", "1 2");
        trail = trail.number("stroke-dashoffset", 1.0 - length);
    }
    Some(named(faded(trail, moving.opacity), moving.node))
}

fn draw_node(scene: &Scene, moving: &Moving) -> Node<Click> {
    let TreeNode { width, height, status, .. } = *moving.node;
    let type_size = scene.labels.type_size(width, height);
    let label = |symbol| text("", 0.0, 0.0, type_size, &isolated(scene.labels.get(symbol)));
    let base =
        group("node").class_if(true, status_class(status)).children(fold(scene, moving.node));
    let outline = rounded_box("outline", width, height);
    let drawing = match moving.node.shape {
        Shape::Root => base.child(circle("root", 0.0, 0.0, 0.36 * height)),
        Shape::Group(count) => {
            let words = format!("+{count}");
            let size = SMALL_TYPE.min((width - 1.0) / text_width(&words));
            base.child(outline).child(text("soft", 0.0, 0.0, size, &words))
        }
        Shape::Branch(branch) if branch.kind == BranchKind::Call => {
            let strength = lerp(colour_strength(moving.was), colour_strength(status), scene.t);
            let colour = rounded_box("colour", width, height).number("fill-opacity", strength);
            base.coloured(branch.symbol.into()).children([outline, colour, label(branch.symbol)])
        }
        Shape::Branch(branch) => {
            let (x, y) = (0.42 * width, 0.42 * height);
            base.class_if(true, "omitted")
                .children([outline, label(branch.symbol), line("strike", -x, y, x, -y)])
                .children(omission_note(scene, moving.node, branch.kind))
                .part("omitted")
        }
    };
    let placed = faded(drawing, moving.opacity).translate(moving.centre.x, moving.centre.y);
    named(placed, moving.node).on_click(Click::Node(moving.node.path.clone()))
}

fn colour_strength(status: Status) -> f64 {
    match status {
        Status::Ahead => 0.0,
        Status::Open => 1.0,
        Status::Done => DONE_COLOUR,
    }
}

/// The word under a branch that is left out. A small node has room for it only while it is the subject.
fn omission_note(scene: &Scene, node: &TreeNode, kind: BranchKind) -> Option<Node<Click>> {
    let words = match kind {
        BranchKind::Skipped { copies: 1 } => "skip".into(),
        BranchKind::Skipped { copies } => format!("skip {copies}"),
        BranchKind::Pruned => "prune".into(),
        BranchKind::Call => return None,
    };
    let has_room = node.width >= 2.0 * SMALL_TYPE || scene.after.moment.subject() == node.path;
    let y = node.height / 2.0 + 0.65 * SMALL_TYPE;
    has_room.then(|| text("note", 0.0, y, SMALL_TYPE, &words))
}

/// The shape under a folded branch, with its number of leaves.
fn fold(scene: &Scene, node: &TreeNode) -> Option<Node<Click>> {
    let Style::Folded { fold_width, fold_height, .. } = scene.after.diagram.style else {
        return None;
    };
    let count = count_text(node.folded.as_ref()?);
    let (top, wide) = (node.height / 2.0, fold_width / 2.0);
    let (bottom, narrow) = (top + fold_height, (wide - 0.45 * fold_height).max(0.0));
    let shape = Path::from(-narrow, top).line_to(narrow, top).line_to(wide, bottom);
    let size = (0.55 * fold_height).max(COUNT_SIZE).min((fold_width - 4.0) / text_width(&count));
    let drawing = group("fold")
        .child(shape.line_to(-wide, bottom).command('Z', &[]).node(""))
        .child(text("", 0.0, top + 0.54 * fold_height, size, &count));
    Some(drawing.part("counts"))
}

fn ring(scene: &Scene) -> Option<Node<Click>> {
    let running = |keyframe: &'_ Keyframe| keyframe.diagram.node(&keyframe.moment.path).cloned();
    let (from, to) = (running(&scene.before)?, running(&scene.after)?);
    let around = |start, end| lerp(start, end, scene.t) + 2.0 * RING_GAP;
    let ring = rounded_box("ring", around(from.width, to.width), around(from.height, to.height));
    let opacity = scene.presence(|keyframe| keyframe.moment.action != Action::Finish);
    let centre = scene.between(from.centre, to.centre);
    Some(faded(ring, opacity).translate(centre.x, centre.y).part("running"))
}
