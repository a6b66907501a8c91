//! The tree for a screen reader and a keyboard: each node is an item of an ARIA tree.

use super::{Shape, TreeNode, TreePicture, Under};
use crate::{
    model::{
        walkthrough::{Label, Status, mention},
        words::compact_number,
    },
    picture::Node,
};

/// Makes `drawing` the tree item for `node`. Tab comes to the running call, and the arrow keys go
/// on from there.
pub(super) fn describe<A>(picture: &TreePicture, node: &TreeNode, drawing: Node<A>) -> Node<A> {
    let is_running = node.path == picture.after.visit.path;
    let item = drawing
        .attr("role", "treeitem")
        .attr("aria-level", &(node.path.len() + 1).to_string())
        .attr("aria-label", &description(picture, node, is_running))
        .attr("aria-selected", if is_running { "true" } else { "false" })
        .attr("tabindex", if is_running { "0" } else { "-1" });
    match node.under {
        Under::Branches => item.attr("aria-expanded", "true"),
        Under::Fold(_) => item.attr("aria-expanded", "false"),
        Under::Nothing | Under::Output(_) => item,
    }
}

/// The whole of what a node shows, for those whose words may not fit.
pub(super) fn tooltip<A>(picture: &TreePicture, node: &TreeNode) -> Option<Node<A>> {
    let has_words = matches!(node.shape, Shape::Cut(..) | Shape::Call(Label::Text(_)));
    has_words.then(|| Node::new("title", "").text(&name(picture, &node.shape)))
}

fn name(picture: &TreePicture, shape: &Shape) -> String {
    let words = |label: &Label| match label {
        Label::Dot => "The first call".into(),
        Label::Item(symbol) => picture.tree.items().label(*symbol).to_owned(),
        Label::Text(words) => words.clone(),
    };
    match shape {
        Shape::Call(label) => words(label),
        Shape::Cut(label, reason) => {
            format!("{}, left out ({})", words(label), reason.replace('\n', ", "))
        }
        Shape::Group(count) => format!("{count} more branches"),
    }
}

fn description(picture: &TreePicture, node: &TreeNode, is_running: bool) -> String {
    let status = match node.status {
        Status::Open if is_running => "running",
        Status::Open => "on the path",
        Status::Ahead => "not reached",
        Status::Done => "done",
    };
    let name = name(picture, &node.shape);
    match &node.under {
        Under::Output(row) if picture.after.visit.has_output(&node.path) => {
            format!("{name}, {status}, output: {}", mention(picture.tree.items(), row))
        }
        Under::Fold(Some(count)) => {
            format!("{name}, {status}, outputs: {}", compact_number(count, 15))
        }
        _ => format!("{name}, {status}"),
    }
}
