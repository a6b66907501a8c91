//! The call stack. Each frame is level with its call in the tree.

use super::{Click, Scene};
use crate::{
    model::{
        recursion::{Moment, StackFrame},
        walkthrough::Event,
    },
    picture::{
        Node, fitted_text, group, lerp, rect, text,
        tree::{HEADING_HEIGHT, Level, SMALL_TYPE, faded},
    },
};

/// The space on each side of a frame.
const MARGIN: f64 = 4.0;
/// A lower frame has room for one line of text only.
const TWO_LINES: f64 = 25.0;
/// How far a frame slides as it is pushed or popped.
const SLIDE: f64 = 14.0;
const WIDE_TYPE: f64 = 14.0;

/// How much of each frame there is room to show.
#[derive(Clone, Copy, PartialEq, Eq)]
enum StackStyle {
    /// The call and its loop variable, side by side.
    Wide,
    /// The call above its loop variable.
    Medium,
    /// The variables alone.
    Narrow,
}

/// Each style, the widest first, with the width of its column.
const STYLES: [(StackStyle, f64); 3] =
    [(StackStyle::Wide, 160.0), (StackStyle::Medium, 82.0), (StackStyle::Narrow, 38.0)];

/// The widest column that leaves `needed` of `space` to the tree.
pub(super) fn width(needed: f64, space: f64) -> f64 {
    first_style(|width| space - width >= needed.max(2.6 * width)).1
}

fn first_style(fits: impl Fn(f64) -> bool) -> (StackStyle, f64) {
    STYLES.into_iter().find(|style| fits(style.1)).unwrap_or(STYLES[2])
}

pub(super) fn draw(scene: &Scene) -> Node<Click> {
    let (layout, top) = (&scene.tree.after.layout, scene.tree.area.y0);
    let (style, width) = first_style(|width| width <= layout.margin);
    let words = match (layout.levels[0].depth, style) {
        (0, StackStyle::Narrow) => "stack".into(),
        (0, _) => "call stack".into(),
        (above, StackStyle::Wide) => format!("call stack ({above} more above)"),
        (above, _) => format!("↑ {above}"),
    };
    let heading = text("column-name", width / 2.0, top + HEADING_HEIGHT / 2.0, SMALL_TYPE, &words);
    let frames = layout.levels.iter().filter_map(|level| frame(scene, level, style));
    group("stack")
        .attr("role", "group")
        .child(band(scene, layout.band_height))
        .child(heading)
        .children(frames)
}

/// The stripe that joins the running call's frame to its node.
fn band(Scene { tree, size, .. }: &Scene, height: f64) -> Node<Click> {
    let y = tree.tween(|it| it.layout.level(it.visit.path.len()).map_or(0.0, |level| level.y));
    let band = rect("band", MARGIN, y - height / 2.0, size.width - 2.0 * MARGIN, height);
    faded(band.number("rx", 5.0), tree.presence(|keyframe| keyframe.visit.event != Event::Finish))
}

fn frame(scene: &Scene, level: &Level, style: StackStyle) -> Option<Node<Click>> {
    let (search, layout, t) = (scene.search, &scene.tree.after.layout, scene.tree.t);
    let frame_in = |moment: &Moment| moment.frame(&search.tree, search.numbering, level.depth);
    let (old, new) = (frame_in(&scene.before), frame_in(&scene.after));
    let presence = lerp(f64::from(old.is_some()), f64::from(new.is_some()), t);
    let frame = new.or(old)?;
    let from = scene.tree.before.layout.level(level.depth).unwrap_or(level);
    let (width, height) = (layout.margin - 2.0 * MARGIN, layout.band_height);
    let spoken = frame.i.map_or(frame.call(), |i| format!("{}, i = {i}", frame.call()));
    let drawing = group("frame")
        .image(&spoken)
        .class_if(level.depth == scene.after.path.len(), "running")
        .child(rect("", 0.0, -height / 2.0, width, height).number("rx", 5.0))
        .children(words(&frame, style, width, height));
    let x = MARGIN - SLIDE * (1.0 - presence);
    Some(faded(drawing, presence).translate(x, lerp(from.y, level.y, t)))
}

fn words(frame: &StackFrame, style: StackStyle, width: f64, height: f64) -> Vec<Node<Click>> {
    let argument = frame.argument.map(|(name, value)| format!("{name}={value}"));
    let i = frame.i.map(|i| format!("i={i}"));
    let mut lines: Vec<String> = match style {
        StackStyle::Wide => {
            let call = format!("{}({})", frame.function, argument.unwrap_or_default());
            let space = width - 3.6 * WIDE_TYPE;
            let i = i.map(|i| text("end bold", width - 1.5 * MARGIN, 0.0, WIDE_TYPE, &i));
            let call = fitted_text("start", 1.5 * MARGIN, 0.0, WIDE_TYPE, space, &call);
            return [call].into_iter().chain(i).collect();
        }
        StackStyle::Medium => [frame.call()].into_iter().chain(i).collect(),
        StackStyle::Narrow => {
            // Only an argument with a name of one letter fits.
            let is_short = frame.argument.is_some_and(|(name, _)| name.len() == 1);
            argument.filter(|_| is_short).into_iter().chain(i).collect()
        }
    };
    if lines.is_empty() {
        lines.push("new".into());
    } else if height < TWO_LINES && lines.len() > 1 {
        lines.remove(0);
    }
    let first = (1.0 - lines.len() as f64) / 2.0;
    let line = |(index, words): (usize, &String)| {
        let y = (first + index as f64) * SMALL_TYPE;
        fitted_text("", width / 2.0, y, SMALL_TYPE, width + 2.0, words)
    };
    lines.iter().enumerate().map(line).collect()
}
