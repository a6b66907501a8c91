//! The call stack. Each frame is level with its call in the tree.

use permutarium::{
    model::recursion::{
        Action, StackFrame,
        diagram::{HEADING_HEIGHT, Level, StackStyle},
    },
    picture::{Node, fitted_text, group, lerp, rect, text},
};

use super::{Click, Keyframe, SMALL_TYPE, Scene, faded};

/// The space on each side of a frame.
const MARGIN: f64 = 4.0;
/// A lower frame has room for one line of text only.
const TWO_LINES: f64 = 25.0;
/// How far a frame slides as it is pushed or popped.
const SLIDE: f64 = 14.0;
const WIDE_TYPE: f64 = 14.0;

pub(super) fn draw(scene: &Scene) -> Node<Click> {
    let diagram = &scene.after.diagram;
    let (width, top) = (diagram.stack.width(), scene.tree_area.top);
    let words = match (diagram.levels[0].depth, diagram.stack) {
        (0, StackStyle::Narrow) => "stack".into(),
        (0, _) => "call stack".into(),
        (above, StackStyle::Wide) => format!("call stack ({above} more above)"),
        (above, _) => format!("↑ {above}"),
    };
    let heading = text("column-name", width / 2.0, top + HEADING_HEIGHT / 2.0, SMALL_TYPE, &words);
    let height = diagram.frame_height;
    let frames = diagram.levels.iter().filter_map(|level| frame(scene, level, height));
    group("stack").child(band(scene, height)).child(heading).children(frames)
}

/// The stripe that joins the running call's frame to its node.
fn band(scene: &Scene, height: f64) -> Node<Click> {
    let y = scene.tween(|keyframe| {
        keyframe.diagram.level(keyframe.moment.path.len()).map_or(0.0, |level| level.y)
    });
    let band = rect("band", MARGIN, y - height / 2.0, scene.size.width - 2.0 * MARGIN, height);
    let opacity = scene.presence(|keyframe| keyframe.moment.action != Action::Finish);
    faded(band.number("rx", 5.0), opacity)
}

fn frame(scene: &Scene, level: &Level, height: f64) -> Option<Node<Click>> {
    let (search, style) = (scene.search, scene.after.diagram.stack);
    let frame_in =
        |keyframe: &Keyframe| keyframe.moment.frame(&search.tree, search.numbering, level.depth);
    let frame = frame_in(&scene.after).or_else(|| frame_in(&scene.before))?;
    let presence = scene.presence(|keyframe| frame_in(keyframe).is_some());
    let from = scene.before.diagram.level(level.depth).unwrap_or(level);
    let width = style.width() - 2.0 * MARGIN;
    let drawing = group("frame")
        .class_if(level.depth == scene.after.moment.path.len(), "running")
        .child(rect("", 0.0, -height / 2.0, width, height).number("rx", 5.0))
        .children(words(&frame, style, width, height));
    let x = MARGIN - SLIDE * (1.0 - presence);
    Some(faded(drawing, presence).translate(x, lerp(from.y, level.y, scene.t)))
}

fn words(frame: &StackFrame, style: StackStyle, width: f64, height: f64) -> Vec<Node<Click>> {
    let argument = frame.argument.map(|(name, value)| format!("{name}={value}"));
    let i = frame.i.map(|i| format!("i={i}"));
    let mut lines: Vec<String> = match style {
        StackStyle::Wide => {
            let call = format!("{}({})", frame.function, argument.unwrap_or_default());
            let room = width - 3.6 * WIDE_TYPE;
            let i = i.map(|i| text("end bold", width - 1.5 * MARGIN, 0.0, WIDE_TYPE, &i));
            let call = fitted_text("start", 1.5 * MARGIN, 0.0, WIDE_TYPE, room, &call);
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
