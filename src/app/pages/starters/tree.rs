//! Stage one: the whole tree where it fits, and otherwise the way to the present starter.

use permutarium::{
    BigUint,
    model::{
        starters::{Branch, rows_per_starter, trace::line},
        walkthrough::Motion,
        words::{brief, counted},
    },
};

use super::moment::{Moment, Spot, colour, travelling};
use crate::{
    scene::{Node, Size, circle, fitted, group, label, path, rect},
    widgets::rows::cells,
};

/// The most items whose tree is shown whole.
const WHOLE: usize = 5;
const TOP: f64 = 34.0;
/// Room for a starter's number.
const BADGE: f64 = 34.0;
pub const SMALLEST_CELL: f64 = 15.0;

pub struct Drawn {
    pub node: Node,
    pub size: Size,
    /// Where the present starter stands.
    pub leaf: Spot,
}

struct Placed {
    branch: Branch,
    spot: Spot,
    /// The index of its parent, or of the nearest ancestor on show.
    parent: Option<usize>,
}

/// Root on the left, starters on the right.
fn whole(moment: &Moment, room: Size) -> Vec<Placed> {
    let (tree, n) = (moment.tree(), moment.n as f64);
    let count = |depth| f64::from(u32::try_from(tree.leaves(depth)).unwrap_or(1));
    let (levels, pitch) = (tree.depth() as f64, (room.height - TOP - 6.0) / count(0));
    let size = (0.9 * pitch)
        .min((room.width - BADGE - 20.0) / (n * (levels + 1.0) + 1.2 * levels))
        .min(42.0);
    let gap =
        ((room.width - BADGE - 20.0 - n * size * (levels + 1.0)) / levels.max(1.0)).min(3.0 * size);
    let left = (room.width - BADGE - n * size * (levels + 1.0) - gap * levels) / 2.0 + 4.0;
    let place = |branch: Branch, parent| {
        let middle =
            f64::from(u32::try_from(&branch.first).unwrap_or(0)) + count(branch.depth) / 2.0;
        let spot = Spot {
            x: left + branch.depth as f64 * (n * size + gap),
            y: TOP + middle * pitch - size / 2.0,
            size,
        };
        Placed { branch, spot, parent }
    };
    let (mut placed, mut next) = (vec![place(tree.branch(0, &BigUint::ZERO), None)], 0);
    while let Some(parent) = placed.get(next) {
        placed.extend(
            tree.children(&parent.branch).into_iter().map(|child| place(child, Some(next))),
        );
        next += 1;
    }
    placed
}

/// An outline: the branches above the present starter, then it and its nearest siblings.
fn outline(moment: &Moment, room: Size) -> Vec<Placed> {
    let (tree, starter) = (moment.tree(), &moment.starter);
    let lines = ((room.height - TOP) / 21.0).max(8.0) as usize;
    let above = tree.depth().min(lines / 2);
    let mut siblings = tree.children(&tree.branch(tree.depth() - 1, starter));
    let own = siblings.iter().position(|sibling| sibling.first == *starter).unwrap_or(0);
    let shown = siblings.len().min(lines - above);
    siblings.drain(..own.saturating_sub(shown / 2).min(siblings.len() - shown));
    siblings.truncate(shown);

    let pitch = ((room.height - TOP - 6.0) / (above + shown) as f64).max(SMALLEST_CELL + 2.0);
    let size = (0.88 * pitch)
        .min((room.width - BADGE - 36.0) / (moment.n as f64 + 0.7 * above as f64))
        .clamp(SMALLEST_CELL, 36.0);
    let left =
        ((room.width - BADGE - size * (moment.n as f64 + 0.7 * above as f64)) / 2.0).max(14.0);
    let path = (tree.depth() - above..tree.depth()).map(|depth| tree.branch(depth, starter));
    let place = |(line, branch): (usize, Branch)| {
        let spot = Spot {
            x: left + 0.7 * size * line.min(above) as f64,
            y: TOP + pitch * line as f64,
            size,
        };
        Placed { branch, spot, parent: line.min(above).checked_sub(1) }
    };
    path.chain(siblings).enumerate().map(place).collect()
}

fn edge(from: Spot, to: Spot, n: usize) -> Node {
    let (right, y) = (from.x + n as f64 * from.size + 3.0, to.y + to.size / 2.0);
    let (start, middle) = (from.y + from.size / 2.0, (right + to.x) / 2.0);
    match to.x > right {
        true => path(
            "edge",
            &[('M', &[right, start]), ('C', &[middle, start, middle, y, to.x - 3.0, y])],
        ),
        false => path(
            "edge",
            &[
                ('M', &[from.x + 0.3 * from.size, from.y + from.size]),
                ('V', &[y]),
                ('H', &[to.x - 2.0]),
            ],
        ),
    }
}

pub fn draw(moment: &Moment, room: Size) -> Drawn {
    let Moment { n, starter, step, t, .. } = moment;
    let (tree, items) = (moment.tree(), &moment.walk.items);
    let placed = if *n <= WHOLE { whole(moment, room) } else { outline(moment, room) };
    let is_last = starter + 1u32 == tree.leaves(0);
    let focus = match step.line {
        line::CLIMB if !is_last => tree.fork(&(starter + 1u32)),
        line::MOVE => tree.fork(starter),
        _ => tree.depth(),
    };
    let (mut edges, mut nodes, mut flying, mut leaf) =
        (group(""), group(""), group(""), Spot::default());
    for (index, Placed { branch, spot, parent }) in placed.iter().enumerate() {
        let on_way =
            branch.first <= *starter && *starter < &branch.first + tree.leaves(branch.depth);
        let is_new =
            on_way && branch.first == *starter && matches!(step.line, line::MOVE | line::DESCEND);
        let is_grown = branch.first <= *starter && !(is_new && branch.depth > focus);
        let (width, is_leaf) = (*n as f64 * spot.size, branch.depth == tree.depth());
        let number = brief(&(&branch.first + 1u32), 4);
        let name = format!(
            "{} {}",
            if is_leaf { "Starter" } else { "Branch" },
            if is_grown { items.spell(&branch.row) } else { number.clone() }
        );
        let mut node = group("branch")
            .class_if(!on_way, "aside")
            .at(spot.x, spot.y)
            .pick(&(&branch.first * rows_per_starter(*n)).to_string());
        node.add(crate::scene::el("title", "").text(&name));
        node.add(
            rect("slot", -2.0, -2.0, width + 4.0, spot.size + 4.0)
                .class_if(is_grown, "full")
                .class_if(on_way && branch.depth == focus, "lit")
                .num("rx", 5.0),
        );
        let elder = placed[..index].last().filter(|elder| elder.branch.depth == branch.depth);
        let from = match step.line {
            line::MOVE if branch.depth == focus => {
                Some((elder.map_or(*spot, |elder| elder.spot), &step.motion))
            }
            line::DESCEND if branch.depth > tree.fork(starter) => {
                parent.map(|parent| (placed[parent].spot, &Motion::Still))
            }
            _ => None,
        };
        match from.filter(|_| is_new && *t < 1.0) {
            Some((from, motion)) => {
                flying.add(travelling(items, &branch.row, motion, from, *spot, *t))
            }
            None if is_grown => node.add(cells("", items, &branch.row, spot.size)),
            None => {}
        }
        if is_grown && branch.depth > 0 && !(is_new && *t < 1.0 && from.is_some()) {
            // Rings the item, or the suffix, that this level moves.
            let (place, rotates) = (
                tree.place(branch.depth),
                moment.walk.listing.order() == permutarium::Order::Permut1,
            );
            let at = if rotates {
                place
            } else {
                branch.row.iter().position(|&s| usize::from(s) == place).unwrap_or(0)
            };
            let length = if rotates { n - place } else { 1 };
            node.add(
                rect("mover", at as f64 * spot.size, 0.0, length as f64 * spot.size, spot.size)
                    .num("rx", spot.size / 5.0),
            );
        }
        if is_leaf && number.len() < 4 {
            let badge =
                circle("", width + 18.0, spot.size / 2.0, (0.5 * spot.size + 1.0).min(12.0));
            node.add(
                badge.attr("fill", &if is_grown { colour(&branch.first) } else { "none".into() }),
            );
            node.add(fitted(
                if is_grown { "badge" } else { "soft" },
                width + 18.0,
                spot.size / 2.0,
                (0.7 * spot.size).min(14.0),
                20.0,
                &number,
            ));
        }
        if is_leaf && on_way {
            leaf = *spot;
        }
        if let Some(parent) = parent {
            edges.add(
                edge(placed[*parent].spot, *spot, *n)
                    .class_if(is_grown, "grown")
                    .class_if(on_way && is_grown, "way"),
            );
        }
        nodes.add(node);
    }
    let far =
        |side: fn(&Spot) -> f64| placed.iter().map(|placed| side(&placed.spot)).fold(0.0, f64::max);
    let size = Size {
        width: room.width.max(far(|spot| spot.x) + *n as f64 * leaf.size + BADGE),
        height: room.height.max(far(|spot| spot.y + spot.size) + 4.0),
    };
    let hidden = placed[0].branch.depth;
    let title = match hidden {
        0 => format!("Stage 1: {}", counted(&tree.leaves(0), "starter")),
        _ => format!("Stage 1: {} starters, from level {hidden} down", brief(&tree.leaves(0), 9)),
    };
    let title = label("start bold", 14.0, 17.0, 16.0, &title);
    Drawn { node: group("tree").child(title).child(edges).child(nodes).child(flying), size, leaf }
}
