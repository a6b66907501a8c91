//! What the tree has given so far: the outputs under a whole one, or the rank beside a folded one.

use permutarium::{
    BigUint,
    model::{
        items::isolated,
        recursion::{
            Action,
            diagram::{Area, COUNT_SIZE, HEADING_HEIGHT, Level, Output, Style, count_text},
        },
    },
    picture::{Node, fitted_text, group, line, text},
};

use super::{Click, SMALL_TYPE, Scene, faded, rounded_box};

/// How far an output falls from its leaf into its place.
const FALL: f64 = 12.0;
/// The space to the right of the working.
const MARGIN: f64 = 6.0;

pub(super) fn draw(scene: &Scene) -> Node<Click> {
    match &scene.after.diagram.style {
        Style::Whole { outputs, outputs_area, cell } => {
            let (width, y) = (scene.after.diagram.stack.width(), outputs_area.top);
            let middle = y + outputs_area.height / 2.0;
            group("outputs")
                .child(line("rule", 0.0, y, scene.size.width, y))
                .child(fitted_text("column-name", width / 2.0, middle, SMALL_TYPE, width, "output"))
                .children(outputs.iter().map(|output| draw_output(scene, output, *cell)))
                .part("outputs")
        }
        Style::Folded { working_area, .. } => working(scene, *working_area).part("working"),
    }
}

fn draw_output(scene: &Scene, output: &Output, size: f64) -> Node<Click> {
    let type_size = scene.labels.type_size(size + 1.0, size);
    let cells = output.cells.iter().map(|&(symbol, centre)| {
        let label = text("", 0.0, -0.04 * size, type_size, &isolated(scene.labels.get(symbol)));
        let cell = group("cell").coloured(symbol.into());
        let square = rounded_box("", size - 0.6, size - 0.6);
        cell.child(square).child(label).translate(centre.x, centre.y)
    });
    let presence = scene.presence(|keyframe| keyframe.moment.has_output(&output.leaf));
    let drawing = group("").children(cells).translate(0.0, FALL * (presence - 1.0));
    faded(drawing, presence).on_click(Click::Node(output.leaf.clone()))
}

/// The leaves to the left of the path on each level, and their sum.
fn working(scene: &Scene, area: Area) -> Node<Click> {
    let (levels, right) = (&scene.after.diagram.levels, area.left + area.width - MARGIN);
    let term = |level: &Level| {
        let count = count_text(level.passed.as_ref().filter(|_| level.depth > 0)?);
        let is_first = level.depth == levels[0].depth.max(1);
        let words = if is_first { count } else { format!("+ {count}") };
        Some(text("end", right, level.y, COUNT_SIZE + 1.0, &words))
    };
    let sum = count_text(&levels.iter().filter_map(|level| level.passed.as_ref()).sum::<BigUint>());
    let total = match scene.after.moment.action {
        Action::Output => format!("rank {sum}"),
        _ => format!("= {sum}"),
    };
    let (top, bottom) =
        (area.top + HEADING_HEIGHT / 2.0, area.top + area.height - 0.7 * COUNT_SIZE);
    let rule = bottom - 0.85 * COUNT_SIZE;
    group("working")
        .child(text("column-name end", right, top, SMALL_TYPE, "leaves to the left"))
        .children(levels.iter().filter_map(term))
        .child(line("sum", area.left, rule, right, rule))
        .child(text("end bold", right, bottom, COUNT_SIZE + 2.0, &total))
}
