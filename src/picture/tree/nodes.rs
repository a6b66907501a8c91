//! The tree itself: its edges, its nodes, their notes, and the ring round the running call.

use super::{
    Keyframe, SMALL_TYPE, Shape, Style, TreeNode, TreePicture, Under,
    description::{describe, tooltip},
    faded,
    folded::count_text,
    rounded_box,
};
use crate::{
    model::{
        items::{isolated, text_width},
        walkthrough::{Event, Label, Status},
    },
    picture::{Node, Path, Point, Size, circle, fitted_text, group, lerp, line, text},
};

/// How strongly a finished call keeps its colour.
const DONE_COLOUR: f64 = 0.3;
/// The gap between a node and the ring round it.
const RING_GAP: f64 = 3.0;
/// The smallest type for a note.
const MIN_NOTE_TYPE: f64 = 10.0;

/// A node during a motion.
struct Moving<'a> {
    node: &'a TreeNode,
    /// Its status when the motion began.
    was: Status,
    centre: Point,
    parent: Option<Point>,
    opacity: f64,
    type_size: f64,
}

pub(super) fn draw<A>(picture: &TreePicture, action: &dyn Fn(Vec<usize>) -> A) -> Node<A> {
    let nodes = moving_nodes(picture);
    let edges = nodes.iter().filter_map(|moving| {
        let edge = edge(picture, moving)?.node(status_class(moving.node.status));
        Some(named(faded(edge, moving.opacity), moving.node))
    });
    let items = nodes.iter().map(|moving| {
        let drawing = draw_node(picture, moving).on_click(action(moving.node.path.clone()));
        describe(picture, moving.node, drawing)
    });
    group("")
        .child(group("edges").children(edges))
        .child(group("trail").children(nodes.iter().filter_map(|moving| trail(picture, moving))))
        .child(group("").attr("role", "tree").attr("aria-label", "The calls").children(items))
        .children(ring(picture))
        .child(notes(picture, &nodes).hidden_from_readers().part("omitted"))
}

/// The nodes of both keyframes. Those that only one has fade in or out.
fn moving_nodes<'a>(picture: &'a TreePicture) -> Vec<Moving<'a>> {
    let (before, after, t) = (&picture.before.layout, &picture.after.layout, picture.t);
    let is_shown = |node: &TreeNode| !(picture.hides_ahead && node.status == Status::Ahead);
    let moving = |old: Option<&'a TreeNode>, new: Option<&'a TreeNode>| {
        let (from, to) = (old.or(new)?, new.or(old)?);
        let [start, end] = [old, new].map(|node| f64::from(node.is_some_and(is_shown)));
        let parent = to.parent.map(|parent| from.parent.unwrap_or(parent).lerp(parent, t));
        let (centre, opacity) = (from.centre.lerp(to.centre, t), lerp(start, end, t));
        let type_size = if new.is_some() { after } else { before }.level(to.path.len())?.type_size;
        let moving = Moving { node: to, was: from.status, centre, parent, opacity, type_size };
        (opacity > 0.0).then_some(moving)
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
fn named<A>(drawing: Node<A>, node: &TreeNode) -> Node<A> {
    const LEVELS: [&str; 5] = ["root", "level-1", "level-2", "level-3", "level-4"];
    let level = LEVELS.get(node.path.len()).copied();
    level.into_iter().fold(drawing.part(status_class(node.status)), Node::part)
}

/// The line from a node's caller to the node. In a folded tree it goes round the folded branches.
fn edge(picture: &TreePicture, moving: &Moving) -> Option<Path> {
    let (from, to, layout) = (moving.parent?, moving.centre, &picture.after.layout);
    let start = Path::from(from.x, from.y);
    Some(match layout.style {
        Style::Whole { .. } => start.line_to(to.x, to.y),
        Style::Folded { .. } => {
            let y = to.y - moving.node.size.height / 2.0 - 0.12 * layout.pitch;
            start.line_to(from.x, y).line_to(to.x, y).line_to(to.x, to.y)
        }
    })
}

/// The thick line to a choice that is in force. It grows with the choice, and shrinks as it is undone.
fn trail<A>(picture: &TreePicture, moving: &Moving) -> Option<Node<A>> {
    let [start, end] = [moving.was, moving.node.status].map(|it| f64::from(it == Status::Open));
    let length = lerp(start, end, picture.t);
    let mut trail = edge(picture, moving).filter(|_| length > 0.0)?.node("");
    if length < 1.0 {
        trail = trail.attr("pathLength", "1").attr("stroke-dasharray", "1 2");
        trail = trail.number("stroke-dashoffset", 1.0 - length);
    }
    Some(named(faded(trail, moving.opacity), moving.node))
}

fn draw_node<A>(picture: &TreePicture, moving: &Moving) -> Node<A> {
    let TreeNode { size, status, .. } = *moving.node;
    let words = |label: &Label| match label {
        Label::Dot => None,
        Label::Item(symbol) => {
            Some(text("", 0.0, 0.0, moving.type_size, &isolated(picture.initials.get(*symbol))))
        }
        // A phrase that is too long for its level loses its end, and not its legibility.
        Label::Text(words) => {
            Some(fitted_text("", 0.0, 0.0, moving.type_size.max(10.0), size.width - 2.0, words))
        }
    };
    let base = group("node").class_if(true, status_class(status)).children(fold(picture, moving));
    let outline = rounded_box("outline", size);
    let drawing = match &moving.node.shape {
        Shape::Call(Label::Dot) => base.child(circle("root", 0.0, 0.0, 0.36 * size.height)),
        Shape::Call(label) => {
            let strength = lerp(colour_strength(moving.was), colour_strength(status), picture.t);
            let colour = rounded_box("colour", size).number("fill-opacity", strength);
            let base = match label {
                Label::Item(symbol) => base.coloured((*symbol).into()),
                _ => base.class_if(true, "phrase"),
            };
            base.children([outline, colour]).children(words(label))
        }
        Shape::Cut(label, _) => {
            let (x, y) = (0.42 * size.width, 0.42 * size.height);
            let cut = base.class_if(true, "omitted").child(outline).children(words(label));
            cut.child(line("strike", -x, y, x, -y)).part("omitted")
        }
        Shape::Group(count) => {
            let words = format!("+{count}");
            let type_size = SMALL_TYPE.min((size.width - 1.0) / text_width(&words));
            base.child(outline).child(text("soft", 0.0, 0.0, type_size, &words))
        }
    };
    let drawing = faded(drawing.children(tooltip(picture, moving.node)), moving.opacity);
    named(drawing.translate(moving.centre.x, moving.centre.y), moving.node)
}

fn colour_strength(status: Status) -> f64 {
    match status {
        Status::Ahead => 0.0,
        Status::Open => 1.0,
        Status::Done => DONE_COLOUR,
    }
}

/// The reasons under the branches that are left out. On a level that has no room for them all, only
/// the branch that the step is about has its reason.
fn notes<A>(picture: &TreePicture, nodes: &[Moving]) -> Node<A> {
    let (Keyframe { visit, layout }, area) = (&picture.after, picture.area);
    let cuts = nodes.iter().filter_map(|moving| match &moving.node.shape {
        Shape::Cut(_, reason) => Some((moving, reason)),
        _ => None,
    });
    let widest = |reason: &str| reason.lines().map(text_width).fold(0.5, f64::max);
    let note = |(moving, reason): (&Moving, &String)| {
        let (depth, is_subject) = (moving.node.path.len(), visit.subject() == moving.node.path);
        let on_level = cuts.clone().filter(|cut| cut.0.node.path.len() == depth);
        let longest = on_level.map(|cut| widest(cut.1)).fold(0.5, f64::max);
        let size = match (layout.level(depth)?.spacing - 3.0) / longest {
            fitting if fitting >= MIN_NOTE_TYPE => fitting.min(SMALL_TYPE),
            _ if is_subject => SMALL_TYPE,
            _ => return None,
        };
        let top = moving.centre.y + moving.node.size.height / 2.0;
        let gap = layout.level(depth + 1).map(|_| layout.pitch - moving.node.size.height);
        let space = gap.unwrap_or(f64::MAX).min(area.y1 - top);
        let size = size.min((space / reason.lines().count() as f64).floor()).max(MIN_NOTE_TYPE);
        let half = (widest(reason) * size).min(area.width()) / 2.0;
        let x = moving.centre.x.min(area.x1 - half).max(area.x0 + half);
        let lines = reason.lines().take(((space / size) as usize).max(1)).enumerate();
        let lines = lines.map(|(index, words)| {
            fitted_text("note", x, top + (index as f64 + 0.65) * size, size, 2.0 * half, words)
        });
        let drawing = group(status_class(moving.node.status)).children(lines);
        Some(named(faded(drawing, moving.opacity), moving.node))
    };
    group("reasons").children(cuts.clone().filter_map(note))
}

/// The shape under a folded branch, with its number of outputs.
fn fold<A>(picture: &TreePicture, Moving { node, .. }: &Moving) -> Option<Node<A>> {
    let (Style::Folded { fold, .. }, Under::Fold(count)) =
        (&picture.after.layout.style, &node.under)
    else {
        return None;
    };
    let (top, wide) = (node.size.height / 2.0, fold.width / 2.0);
    let (bottom, narrow) = (top + fold.height, (wide - 0.45 * fold.height).max(0.0));
    let shape = Path::from(-narrow, top).line_to(narrow, top).line_to(wide, bottom);
    let count = count.as_ref().map(count_text).map(|count| {
        let fitting = (fold.width - 4.0) / text_width(&count);
        let size = (0.55 * fold.height).max(SMALL_TYPE).min(fitting);
        text("", 0.0, top + 0.54 * fold.height, size, &count)
    });
    let shape = shape.line_to(-wide, bottom).command('Z', &[]).node("");
    Some(group("fold").child(shape).children(count).part("counts"))
}

fn ring<A>(picture: &TreePicture) -> Option<Node<A>> {
    let [from, to] = [&picture.before, &picture.after].map(|it| it.layout.node(&it.visit.path));
    let (from, to, t) = (from?, to?, picture.t);
    let size = from.size * (1.0 - t) + to.size * t + Size::new(RING_GAP, RING_GAP) * 2.0;
    let opacity = picture.presence(|keyframe| keyframe.visit.event != Event::Finish);
    let centre = from.centre.lerp(to.centre, t);
    Some(faded(rounded_box("ring", size), opacity).translate(centre.x, centre.y).part("running"))
}
