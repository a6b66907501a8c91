//! The tiles above the tree, which show the array or the path as the program has it.

use super::{
    Click, Scene,
    tiles::{Shelf, ShelfKind, Tiles},
};
use crate::{
    model::walkthrough::{Event, mention},
    picture::{
        Labels, Node, Size, fitted_text, group, lerp, parabola, rect, text,
        tree::{HEADING_HEIGHT, SMALL_TYPE, faded, rounded_box},
    },
};

/// The share of its place that a tile covers.
const TILE_WIDTH: f64 = 0.88;
/// How far a tile rises or dips on its way, as a share of its height.
const ARC: f64 = 0.36;

pub(super) fn draw(scene: &Scene) -> Node<Click> {
    let [before, after] = [&scene.before, &scene.after]
        .map(|moment| Tiles::new(scene.search, moment, scene.tiles_area));
    let labels = Labels::fit(&scene.search.items, 0.8 * after.pitch, 0.6 * after.tile_height);
    // Tiles that move are drawn last, so that they pass over the others.
    let (moving, resting): (Vec<_>, Vec<_>) =
        (0..after.spots.len()).partition(|&item| before.spots[item] != after.spots[item]);
    let tile = |item| tile(scene, [&before, &after], &labels, item);
    let row = mention(&scene.search.items, &scene.after.row);
    let spoken = match scene.search.tree.algorithm().is_in_place() {
        true => format!("The array is {row}."),
        false if row.is_empty() => "The path is empty.".into(),
        false => format!("The path is {row}."),
    };
    group("shelves")
        .image(&spoken)
        .children((0..after.shelves.len()).map(|index| shelf(scene, &after, &labels, index)))
        .children(resting.into_iter().chain(moving).filter_map(tile))
}

/// A shelf's name, and its empty places with their numbers.
fn shelf(scene: &Scene, tiles: &Tiles, labels: &Labels, index: usize) -> Node<Click> {
    let Shelf { kind, left, shown, length } = &tiles.shelves[index];
    let (width, height) = (shown.len() as f64 * tiles.pitch, tiles.tile_height);
    let name = match kind {
        ShelfKind::Items => "items",
        ShelfKind::Path => "path",
        ShelfKind::Array => "array",
    };
    let place = |place: usize| {
        let (x, variables) = (tiles.centre((index, place)).x, variables(scene, *kind, place));
        let class = if variables.is_empty() { "soft" } else { "accent bold" };
        let number = format!("{variables}{}", scene.search.numbering.place(place));
        let owner = scene.search.tree.sorted().get(place).filter(|_| *kind == ShelfKind::Items);
        let y = height / 2.0 + 0.85 * SMALL_TYPE;
        group("")
            .child(rounded_box("slot", Size::new(TILE_WIDTH * tiles.pitch - 2.0, height - 2.0)))
            .children(owner.map(|&symbol| labels.text("absent", 0.0, 0.0, symbol)))
            .child(fitted_text(class, 0.0, y, SMALL_TYPE, 1.5 * tiles.pitch, &number))
            .translate(x, tiles.y)
    };
    let cuts = [(shown.start > 0, left - 7.0), (shown.end < *length, left + width + 7.0)];
    let ellipses =
        cuts.into_iter().filter(|cut| cut.0).map(|cut| text("soft", cut.1, tiles.y, 12.0, "…"));
    let output = scene.tree.presence(|keyframe| keyframe.visit.event == Event::Output);
    let glow = if *kind == ShelfKind::Items { 0.0 } else { output };
    let frame =
        rect("complete", left - 1.0, tiles.y - height / 2.0 - 2.5, width + 2.0, height + 5.0);
    let top = tiles.y - (height + HEADING_HEIGHT) / 2.0 - 2.0;
    group("")
        .child(faded(frame.number("rx", 8.0), glow))
        .child(text("column-name", left + width / 2.0, top, SMALL_TYPE, name))
        .children(shown.clone().map(place))
        .children(ellipses)
}

/// The variables of the running call that point at `place`, such as `k=i=`.
fn variables(scene: &Scene, kind: ShelfKind, place: usize) -> String {
    let pointers = scene.after.pointers(&scene.search.tree);
    let here = pointers.into_iter().filter(|pointer| pointer.1 == place && kind != ShelfKind::Path);
    here.flat_map(|(name, _)| [name, "="]).collect()
}

fn tile(
    scene: &Scene,
    [before, after]: [&Tiles; 2],
    labels: &Labels,
    item: usize,
) -> Option<Node<Click>> {
    let (tree, moment) = (&scene.search.tree, &scene.after);
    let (from, to) = (before.spots[item], after.spots[item]);
    let opacity = lerp(f64::from(before.shows(from)), f64::from(after.shows(to)), scene.tree.t);
    if opacity == 0.0 {
        return None;
    }
    let (start, end, symbol) = (before.centre(from), after.centre(to), tree.sorted()[item]);
    let arc = if from == to { 0.0 } else { (start.x - end.x).signum() * ARC * after.tile_height };
    let is_item = after.shelves[to.0].kind == ShelfKind::Items;
    let is_focus = match moment.swapped(tree) {
        Some((a, b)) => to.1 == a || to.1 == b,
        None => !tree.algorithm().is_in_place() && moment.action.branch() == Some(item as u8),
    };
    let drawing = group("tile")
        .coloured(symbol.into())
        .class_if(is_focus, "focus")
        .class_if(!is_item && moment.is_undecided(tree, to.1), "undecided")
        .child(rounded_box("", Size::new(TILE_WIDTH * after.pitch, after.tile_height)))
        .child(labels.text("", 0.0, 0.0, symbol))
        .translate(lerp(start.x, end.x, scene.tree.t), after.y + arc * parabola(scene.tree.t));
    let drawing = faded(drawing, opacity);
    Some(if is_item { drawing } else { drawing.on_click(Click::Place(to.1)) })
}
