//! Branch and bound, one node at a time.

use super::Moment;
use crate::{
    Items,
    model::{
        code::LineName,
        tour::{
            Cities, Distances, Tour,
            cities::members,
            pruned::{Branching, Outcome, Pruned, nearest, spanning_tree},
            written,
        },
        walkthrough::{Choice, Label, Question, RecordedRun},
        words::{compact_number, grouped},
    },
};

/// A longer search is broken off.
const MAX_STEPS: usize = 4000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Action {
    Start,
    /// A path is visited, and has this bound.
    Visit(Outcome, u32),
    Back,
    Finish,
    BreakOff,
}

pub struct Detail {
    action: Action,
    path: Vec<u8>,
    /// The number of tours so far that were the best when they were found.
    records: usize,
}

pub struct Nodes {
    pub run: RecordedRun<Detail>,
    distances: Distances,
    records: Vec<Tour>,
    visited: usize,
}

impl Nodes {
    pub(super) fn new(cities: &Cities, items: &Items) -> Self {
        let mut search = Pruned::new(cities.distances(), Branching::Nearest);
        let (mut path, mut records, mut visited) = (vec![0], Vec::new(), 0);
        let detail = |action, path: &[u8], records: &[Tour]| Detail {
            action,
            path: path.into(),
            records: records.len(),
        };
        let mut run =
            RecordedRun::new(items.clone(), Label::Item(0), detail(Action::Start, &path, &[]));
        loop {
            let visit = search.next();
            while path.len() > visit.map_or(1, |visit| visit.depth) {
                path.pop();
                run.back(detail(Action::Back, &path, &records));
            }
            let Some(visit) = visit else {
                run.back(detail(Action::Finish, &[], &records));
                break;
            };
            if run.step_count() >= MAX_STEPS {
                run.remark(detail(Action::BreakOff, &path, &records));
                break;
            }
            visited += 1;
            path.push(visit.city);
            records.extend(search.best.clone().filter(|_| visit.outcome == Outcome::Improved));
            let detail = detail(Action::Visit(visit.outcome, visit.bound), &path, &records);
            if visit.outcome == Outcome::Cut {
                let tours = compact_number(&Tour::count(cities.count() - path.len()), 6);
                let reason = format!("≥{}\n−{}", grouped(&visit.bound), tours.replace(' ', ""));
                run.cut(Label::Item(visit.city), reason, detail);
                path.pop();
            } else {
                run.call(Label::Item(visit.city), detail);
            }
        }
        Self { run, distances: cities.distances(), records, visited }
    }

    fn unvisited(&self, path: &[u8]) -> u32 {
        path.iter().fold((1 << self.distances.cities()) - 1, |set, city| set ^ 1 << city)
    }

    /// The road out, the minimum spanning tree and the road home.
    fn bound_roads(&self, path: &[u8]) -> Vec<(u8, u8)> {
        let (distances, unvisited) = (&self.distances, self.unvisited(path));
        let road = |from| Some((from, nearest(distances, from, unvisited)?));
        let mut roads: Vec<_> = [path[path.len() - 1], 0].into_iter().filter_map(road).collect();
        spanning_tree(distances, unvisited, |a, b| roads.push((a, b)));
        roads
    }

    pub(super) fn moment(&self, step: usize) -> Moment {
        let Detail { action, ref path, records } = *self.run.detail(step);
        let best = self.records[..records].last().cloned();
        let least = grouped(&best.as_ref().map_or(0, |best| best.length));
        let (last, left) =
            (path.last().map_or(0, |city| city + 1), self.distances.cities() - path.len());
        let (line, sentence) = match action {
            Action::Start => ("start", "Every path starts at city 1.".into()),
            Action::Visit(outcome, bound) => {
                let (bound, tours) = (grouped(&bound), compact_number(&Tour::count(left), 15));
                match outcome {
                    Outcome::Extended if best.is_none() => (
                        "choose",
                        format!(
                            "The path goes on to the nearest city, {last}. With the dashed roads, its \
                         bound is {bound}: no tour that starts like this is shorter."
                        ),
                    ),
                    Outcome::Extended => (
                        "choose",
                        format!(
                            "The path goes on to city {last}. Its bound is {bound}, which is below the \
                         best so far, {least}. So it may lead to a shorter tour."
                        ),
                    ),
                    Outcome::Cut if left < 2 => (
                        "prune",
                        format!(
                            "Through city {last}, the bound is {bound}, which cannot beat {least}. The \
                         branch is cut, with its one tour."
                        ),
                    ),
                    Outcome::Cut => (
                        "prune",
                        format!(
                            "Through city {last}, the bound is {bound}, which cannot beat {least}. The \
                         branch is cut, and its {tours} tours are never tried."
                        ),
                    ),
                    Outcome::Improved => (
                        "improve",
                        format!(
                            "The tour {} is complete. Its length, {bound}, is the best so far.",
                            written(path)
                        ),
                    ),
                }
            }
            Action::Back => (
                "back",
                format!("Nothing is left to try there, so the search backs up to city {last}."),
            ),
            Action::Finish => (
                "back",
                format!(
                    "Every branch is finished or cut, so {least} is the shortest. The search visited {} nodes.",
                    grouped(&self.visited)
                ),
            ),
            Action::BreakOff => (
                "choose",
                format!(
                    "Only the first {} nodes can be stepped. Press Run for the whole search.",
                    grouped(&self.visited)
                ),
            ),
        };
        Moment {
            path: path.clone(),
            is_cut: matches!(action, Action::Visit(Outcome::Cut, _)),
            is_open: false,
            bound_roads: if matches!(action, Action::Visit(..)) {
                self.bound_roads(path)
            } else {
                Vec::new()
            },
            best,
            line: LineName(line),
            sentence,
        }
    }

    pub(super) fn question(&self, step: usize) -> Option<Question> {
        let Detail { action: Action::Visit(..), path, .. } = self.run.detail(step) else {
            return None;
        };
        let [.., from, next] = path[..] else { return None };
        let place = |city| (self.distances.between(from, city), city);
        let choice = |city: u8| {
            let why = match place(city).cmp(&place(next)) {
                std::cmp::Ordering::Less => "That branch has already been tried.",
                std::cmp::Ordering::Equal => "It is the nearest city that has not been tried here.",
                _ if place(city).0 == place(next).0 => {
                    "Of two cities that are equally near, the lower number comes first."
                }
                _ => "A nearer city has not been tried yet.",
            };
            let (label, index) = ((city + 1).to_string(), Some(city.into()));
            Choice { label, right: city == next, why: why.into(), index }
        };
        let choices: Vec<_> = members(self.unvisited(path) | 1 << next).map(choice).collect();
        let prompt = format!("Which city does the search try next after city {}?", from + 1);
        (choices.len() > 1).then_some(Question::Pick { prompt, choices })
    }
}
