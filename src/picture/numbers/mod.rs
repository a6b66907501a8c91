//! Permutation numbers. A plot can have millions of points, so a worker draws it as pixels.

mod chart;
mod draw;
mod job;
mod rendered;

use crate::{
    model::{
        job::Job,
        numbers::{PlotParams, sentences},
    },
    picture::{Moment, Node, Path, Still, group, svg, text},
};
pub use chart::{CanvasSpec, Chart, Label};
pub use job::Draw;
pub use rendered::Rendered;

/// The side of the squares of which each gets at most one dot in a still.
const DOT_PITCH: usize = 3;

/// The plot's outline: its labels, and a dot for each small square that holds a point.
pub(super) fn still(params: PlotParams, moment: &Moment) -> Option<Still> {
    let (size, em) = (moment.size, 14.0);
    let canvas =
        CanvasSpec { width: size.width as usize, height: size.height as usize, em, dark: false };
    let mut drawing = Draw::new(&params.viewport, canvas, false).start(|| 0.0).ok()?;
    while drawing.work().ok()? {}
    let chart = drawing.report();
    let [left, top, width, height] = chart.frame;
    let mut dots = Path::default();
    for x in (0..width).step_by(DOT_PITCH) {
        for y in (0..height).step_by(DOT_PITCH) {
            let mut square = (0..DOT_PITCH)
                .flat_map(|right| (0..DOT_PITCH).map(move |down| (x + right, y + down)));
            if let Some((x, y)) = square.find(|&(x, y)| chart.point_at(x, y).is_some()) {
                dots = dots.move_to((left + x) as f64, (top + y) as f64).command('h', &[0.0]);
            }
        }
    }
    let label = |label: &Label| -> Node {
        let class = if label.title { "bold" } else { "soft" };
        text(class, label.x, label.y, em, &label.text)
            .class_if(label.align < 0.25, "start")
            .class_if(label.align > 0.75, "end")
    };
    let [left, top, right, bottom] =
        [left, top, left + width, top + height].map(|edge| edge as f64);
    let axes = Path::from(left, top).line_to(left, bottom).line_to(right, bottom);
    let plot: Node = group("plot-outline")
        .children((!params.plot().is_3d()).then(|| axes.node("rule")))
        .child(dots.node("dots"))
        .children(chart.labels.iter().map(label));
    Some(Still::new(svg(size.width, size.height).child(plot), sentences::narration(&params, false)))
}
