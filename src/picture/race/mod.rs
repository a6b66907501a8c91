//! The race: the paper's times, and then those measured here.

mod chart;
mod paper_chart;

use crate::{
    model::race::{Race, RaceParams},
    picture::{Moment, Node, Size, Still},
};

pub fn draw(race: &Race, is_running: bool, size: Size) -> Node {
    match race.latest_size() {
        Some(n) => chart::draw(race, n, race.next_heat().filter(|_| is_running), size),
        None => paper_chart::draw(race.paper_size(), size),
    }
}

pub(super) fn still(params: RaceParams, moment: &Moment) -> Option<Still> {
    let race = Race::new(params.n);
    Some(Still::new(draw(&race, false, moment.size), race.narration(false)))
}
