//! A recorded run of a student's program: its variables, its latest rows and its tree of calls.

mod histogram;
mod variables;

use super::{Node, Rect, Size, fitted_text, group, rect_at, rounded, svg, tree::TreePicture};
use crate::model::{program::Playback, walkthrough::Frame};
pub use histogram::histogram;

const MARGIN: f64 = 10.0;
const LINE_HEIGHT: f64 = 26.0;
/// A narrower picture has its tree under the variables, and not beside them.
const MIN_SIDE_BY_SIDE: f64 = 520.0;

/// `source` is the program's text, if its running line is to be shown above the rest. A click on a
/// call gives the step that starts it.
pub fn draw(run: &Playback, frame: &Frame, source: Option<&str>, size: Size) -> Node<usize> {
    let step = frame.position.step;
    let mut area = size.to_rect().inset(-MARGIN);
    let line = source.map(|source| running_line(source, run.line(step), area));
    area.y0 += if line.is_some() { LINE_HEIGHT + MARGIN / 2.0 } else { 0.0 };
    let (variables, tree) = match (run.has_tree(), area.width() >= MIN_SIDE_BY_SIDE) {
        (false, _) => (area, None),
        (true, true) => {
            let x = area.x0 + (0.38 * area.width()).min(340.0);
            (Rect { x1: x, ..area }, Some(Rect { x0: x + MARGIN, ..area }))
        }
        (true, false) => {
            let y = area.y0 + 0.42 * area.height();
            (Rect { y1: y, ..area }, Some(Rect { y0: y + MARGIN / 2.0, ..area }))
        }
    };
    let tree = tree.map(|area| {
        let visits = [run.visit(step.saturating_sub(1)), run.visit(step)];
        TreePicture::new(run, visits, frame.progress, area).draw(|path| run.step_of_call(&path))
    });
    svg(size.width, size.height)
        .children(line)
        .child(variables::draw(run, frame, variables))
        .children(tree)
}

fn running_line<A>(source: &str, number: usize, area: Rect) -> Node<A> {
    let code = source.lines().nth(number.saturating_sub(1)).unwrap_or_default().trim();
    let (y, words) = (area.y0 + LINE_HEIGHT / 2.0, format!("{number}:  {code}"));
    group("running-line")
        .child(rounded("", rect_at(area.x0, area.y0, area.width(), LINE_HEIGHT), 5.0))
        .child(fitted_text("start", area.x0 + 8.0, y, 15.0, area.width() - 16.0, &words))
}
