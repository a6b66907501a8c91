//! Sharing the work: the listing as a bar, and under it a lane for each worker.

mod bar;
mod lanes;
mod layout;
pub mod scaling;

use crate::{
    model::parallel::{Division, ParallelParams, PieceSummary, Snapshot, Split},
    picture::{Moment, Node, Size, Still, Visibility, group, svg},
};
use layout::Layout;

/// All that one frame of the picture is drawn from.
struct FrameInputs<'a> {
    division: &'a Division,
    snapshot: &'a Snapshot,
    layout: Layout,
    /// How much of the latest tick is over, from 0 to 1.
    progress: f64,
}

/// The ranges that the bar names. They are costly to find, and the same in every frame.
pub fn ranges(division: &Division) -> Vec<PieceSummary> {
    if division.params.split == Split::Dynamic { Vec::new() } else { division.summaries() }
}

pub fn draw(
    division: &Division,
    ranges: &[PieceSummary],
    snapshot: &Snapshot,
    progress: f64,
    visibility: Visibility,
    size: Size,
) -> Node {
    // The last permutation of a range could be the answer to a question.
    let shows_last = !visibility.is_asking && !visibility.hides("last");
    let layout = Layout::new(&division.params, size, shows_last);
    let inputs = FrameInputs { division, snapshot, layout, progress };
    let content = group("sharing").child(bar::draw(&inputs, ranges)).child(lanes::draw(&inputs));
    svg(layout.size.width, layout.size.height)
        .child(content.translate(layout.origin.x, layout.origin.y))
}

pub(super) fn still(params: ParallelParams, moment: &Moment) -> Option<Still> {
    let division = Division::new(&params);
    let tick = moment.frame(&division)?.position.rank;
    let Moment { progress, visibility, size, .. } = *moment;
    let picture =
        draw(&division, &ranges(&division), &division.snapshot(&tick), progress, visibility, size);
    Some(Still::new(picture, division.narration(&tick)))
}
