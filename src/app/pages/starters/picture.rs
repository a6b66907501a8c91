//! The main picture: the tree or the coverage grid, and the columns of the present starter.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        lesson::Emphasis,
        starters::{Coverage, Overview, Stages, StarterFrame, StartersParams},
        walkthrough::TracedListing,
        words::json_row,
    },
    picture::{Size, group, svg},
};

use super::{
    cells::Drawing,
    columns, coverage,
    layout::{Layout, OverviewShape, Panels},
    tree,
};
use crate::{
    components::Picture,
    player::Player,
    state::{LessonState, use_lesson},
};

#[component]
pub fn StartersPicture(
    params: Memo<StartersParams>,
    player: Player,
    traced: Memo<Arc<TracedListing>>,
    coverage: Memo<Arc<Option<Coverage>>>,
) -> impl IntoView {
    let lesson = use_lesson();
    let draw = move |size: Size| {
        let (params, traced) = (params.read(), traced.get());
        let frame = StarterFrame::new(&traced, &player.frame());
        let Layout { cells, overview, columns } =
            Layout::new(&params.items, panels(&params, &frame, lesson), size);
        let drawing =
            Drawing { params: &params, frame: &frame, cells, shows_upcoming: !player.is_asking() };

        let (mut scene, mut starter_spot) = (group(""), None);
        match overview {
            Some((OverviewShape::Tree(shape), area)) => {
                let (tree, spot) = tree::draw(&drawing, shape, area);
                scene.push(tree);
                starter_spot = spot;
            }
            Some((OverviewShape::Grid, area)) => {
                let (coverage, rank) = (coverage.get(), player.frame().position.rank);
                let grid =
                    coverage::draw(&params.items, Option::as_ref(&coverage), &rank, area.size);
                scene.push(grid.translate(area.x, area.y));
            }
            None => {}
        }
        let scene = scene.children(columns.map(|area| columns::draw(&drawing, area, starter_spot)));
        let current = json_row(params.items.labels(), &traced.step(&player.position()).row);
        svg(size.width, size.height).child(scene.readout("current", &current))
    };
    let on_action = move |rank: BigUint| player.seek(rank);
    view! { <Picture label="The starters, and the two columns that the present one fills" draw on_action /> }
}

/// The panels to draw. One that a lesson hides gives its room to the other.
fn panels(params: &StartersParams, frame: &StarterFrame, lesson: LessonState) -> Panels {
    let overview = params.overview;
    let is_hidden = |part| lesson.emphasis(part) == Emphasis::Hidden;
    let overview_part = match overview {
        Overview::Tree => "tree",
        Overview::Coverage => "coverage",
    };
    match (is_hidden(overview_part), is_hidden("columns")) {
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
