//! Scheduling: a schedule's timeline, and under it what all the schedules earn.

mod histogram;
mod layout;
mod timeline;

use crate::{
    model::schedule::{Findings, Problem, ScheduleParams, sentences},
    picture::{Moment, Node, Point, Size, Still, svg},
};
use layout::Layout;

/// A lower picture leaves the histogram out.
const MIN_HEIGHT_FOR_HISTOGRAM: f64 = 280.0;

/// All that the picture is drawn from.
pub struct ScheduleView<'a> {
    pub problem: &'a Problem,
    /// The schedule on the timeline, which is the learner's unless it `shows_best`.
    pub shown: &'a [usize],
    pub shows_best: bool,
    pub yours: &'a [usize],
    /// The chosen day, and whether its task is being moved.
    pub day: Option<usize>,
    pub is_held: bool,
    pub findings: &'a Findings,
    /// Whether a run has finished.
    pub is_done: bool,
}

impl ScheduleView<'_> {
    fn timeline_height(&self, size: Size) -> f64 {
        let has_histogram = self.findings.scored > 0 && size.height >= MIN_HEIGHT_FOR_HISTOGRAM;
        size.height - if has_histogram { (0.27 * size.height).clamp(90.0, 150.0) } else { 0.0 }
    }

    pub fn draw(&self, size: Size) -> Node {
        let height = self.timeline_height(size);
        let chart = (height < size.height).then(|| {
            histogram::draw(self, size.width, size.height - height).translate(0.0, height)
        });
        svg(size.width, size.height).child(timeline::draw(self, size.width, height)).children(chart)
    }

    /// The day nearest to a point of a picture of `size`, and whether the point is on it.
    pub fn day_at(&self, point: Point, size: Size) -> (usize, bool) {
        Layout::new(self.problem, self.shown, size.width, self.timeline_height(size)).day_at(point)
    }
}

pub(super) fn still(params: ScheduleParams, moment: &Moment) -> Option<Still> {
    let (problem, findings) = (&params.problem, &Findings::default());
    let yours = &match moment.link.get("schedule") {
        Some(text) => problem.read_schedule(text).ok()?,
        None => problem.first_schedule(),
    };
    let view = ScheduleView {
        problem,
        shown: yours,
        shows_best: false,
        yours,
        day: None,
        is_held: false,
        findings,
        is_done: false,
    };
    Some(Still::new(view.draw(moment.size), sentences::describe_unfinished(problem, findings)))
}
