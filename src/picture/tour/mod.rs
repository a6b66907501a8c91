//! The map, beside the tree, the table, the latest tours, or the work of each method.
//!
//! Lessons can name the parts `map`, `bound`, `sheet` and `work`, and those of the tree.

mod map;
mod sheet;

use super::{
    Moment, Node, Rect, Size, Still, ease,
    search::{WorkBar, is_stacked, one_pane, two_panes, work_chart},
    svg,
    tree::TreePicture,
};
use crate::model::{
    link::Keyword,
    tour::{
        Method, Stage, TourParams,
        results::Results,
        steps::{self, Steps, Trace},
    },
    walkthrough::{Frame, Walkthrough},
};
pub use map::Map;
use map::Routes;

pub struct TourView<'a> {
    pub params: &'a TourParams,
    pub map: Map,
    pub stage: Stage,
    /// Whether a city is being dragged, so that no route but the learner's own still holds.
    pub is_dragged: bool,
    pub steps: &'a Steps,
    pub frame: &'a Frame,
    pub results: &'a Results,
}

impl Stage {
    /// The square that the map fills, and the other pane. A narrow picture is all map while the
    /// learner draws.
    pub fn panes(self, size: Size) -> (Rect, Option<Rect>) {
        match two_panes(size) {
            _ if self == Self::Drawing && is_stacked(size) => (one_pane(size), None),
            (square, rest) => (square, Some(rest)),
        }
    }
}

impl TourView<'_> {
    /// A click on a node of the tree gives its step.
    pub fn draw(&self, size: Size) -> Node<usize> {
        let (TourParams { cities, mine, method, .. }, position) =
            (self.params, &self.frame.position);
        let [before, after] = match self.stage {
            _ if self.is_dragged => Default::default(),
            Stage::Stepping => {
                let earlier = self.steps.before(position).filter(|_| self.frame.progress < 1.0);
                [earlier.as_ref().unwrap_or(position), position].map(|at| self.steps.moment(at))
            }
            Stage::Drawing | Stage::Running => {
                let best = self.results.best(*method).filter(|_| self.stage == Stage::Running);
                let moment = steps::Moment { best: best.cloned(), ..Default::default() };
                [moment.clone(), moment]
            }
        };
        let mine = if self.stage == Stage::Stepping { &[] } else { &mine[..] };
        let routes = Routes { before: &before, after: &after, t: ease(self.frame.progress), mine };
        let second = self.stage.panes(size).1.map(|area| self.second_pane(area));
        svg(size.width, size.height).child(self.map.draw(cities, &routes)).children(second)
    }

    fn second_pane(&self, area: Rect) -> Node<usize> {
        let (position, rows) = (&self.frame.position, sheet::rows_in(area));
        match &self.steps.trace {
            _ if self.stage != Stage::Stepping => self.work(area),
            Trace::Tours(tours) => sheet::draw(&tours.sheet(&position.rank, rows), area),
            Trace::Entries(entries) => sheet::draw(&entries.sheet(position.step, rows), area),
            Trace::Nodes(nodes) => {
                let visits = [position.step.saturating_sub(1), position.step]
                    .map(|step| nodes.run.visit(step));
                // Whether a branch will be cut is not known before the search comes to it.
                let tree = TreePicture::new(&nodes.run, visits, self.frame.progress, area);
                tree.hiding_ahead(true).draw(|path| nodes.run.step_of(&path))
            }
            Trace::None => self.work(area),
        }
    }

    fn work(&self, area: Rect) -> Node<usize> {
        let bar = |&method: &Method| {
            let (count, amount) = self.results.work(method, self.params.cities.count());
            WorkBar {
                name: method.label().into(),
                amount,
                count,
                is_done: self.results.has_run(method),
            }
        };
        work_chart(&Method::ALL.iter().map(bar).collect::<Vec<_>>(), area)
    }
}

pub(super) fn still(params: TourParams, moment: &Moment) -> Option<Still> {
    let (steps, results) = (Steps::new(&params.cities, params.method), Results::default());
    let frame = moment.frame(&steps)?;
    let stage = Stage::of(moment.link, &steps, &frame.position);
    let map = Map::new(&params.cities, stage.panes(moment.size).0);
    let view = TourView {
        params: &params,
        map,
        stage,
        is_dragged: false,
        steps: &steps,
        frame: &frame,
        results: &results,
    };
    Some(Still::new(
        view.draw(moment.size),
        stage.sentence(&params, &steps, &frame.position, &results),
    ))
}
