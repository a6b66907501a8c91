//! Starter sets: the tree or the coverage grid, and the columns of the present starter.

mod cells;
mod columns;
pub mod coverage;
mod footprint;
mod layout;
mod tree;

use crate::{
    BigUint,
    model::{
        starters::{self, Coverage, Overview, Stages, StarterFrame, StartersParams},
        walkthrough::{Frame, TracedListing},
    },
    picture::{Moment, Node, Size, Still, Visibility, group, svg},
};
use cells::Drawing;
use layout::{Layout, OverviewShape, Panels};

/// A click gives a rank.
pub fn draw(
    params: &StartersParams,
    traced: &TracedListing,
    coverage: Option<&Coverage>,
    frame: &Frame,
    visibility: Visibility,
    size: Size,
) -> Node<BigUint> {
    let (rank, frame) = (&frame.position.rank, StarterFrame::new(traced, frame));
    let Layout { cells, overview, columns } =
        Layout::new(&params.items, panels(params, &frame, visibility), size);
    let drawing = Drawing { params, frame: &frame, cells, shows_upcoming: !visibility.is_asking };
    let (mut picture, mut starter_spot) = (group("starters"), None);
    match overview {
        Some((OverviewShape::Tree(shape), area)) => {
            let (tree, spot) = tree::draw(&drawing, shape, area);
            picture.push(tree);
            starter_spot = spot;
        }
        Some((OverviewShape::Grid, area)) => {
            let grid = coverage::draw(&params.items, coverage, rank, area.size());
            picture.push(grid.translate(area.x0, area.y0));
        }
        None => {}
    }
    picture.children(columns.map(|area| columns::draw(&drawing, area, starter_spot)))
}

pub(super) fn still(params: StartersParams, moment: &Moment) -> Option<Still> {
    let (traced, size) = (starters::walkthrough(&params, moment.numbering()), moment.size);
    let (frame, coverage) = (moment.frame(&traced)?, Coverage::new(&params.listing));
    let picture = draw(&params, &traced, coverage.as_ref(), &frame, moment.visibility, size);
    Some(Still::new(
        svg(size.width, size.height).child(picture),
        traced.step(&frame.position).sentence,
    ))
}

/// The panels to draw. One that a lesson hides gives its space to the other.
fn panels(params: &StartersParams, frame: &StarterFrame, visibility: Visibility) -> Panels {
    let overview = params.overview;
    let overview_part = match overview {
        Overview::Tree => "tree",
        Overview::Coverage => "coverage",
    };
    match (visibility.hides(overview_part), visibility.hides("columns")) {
        (true, _) => Panels::Columns,
        (false, true) => Panels::Overview(overview),
        (false, false) => {
            let overview_matters = overview == Overview::Coverage
                || params.stages == Stages::TreeOnly
                || frame.is_in_tree();
            Panels::Both { overview, overview_matters }
        }
    }
}
