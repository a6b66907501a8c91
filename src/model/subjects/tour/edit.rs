//! Changes that the learner makes on the map.

use super::{Cities, CitiesError, City, TourParams, written};
use crate::model::link::{Link, PLAYER_KEYS};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    /// A city joins the learner's path, or leaves it.
    Toggle(usize),
    Add(City),
    Move(usize, City),
    Remove(usize),
}

impl TourParams {
    /// These parameters after `edit`. The learner's path keeps its cities.
    pub fn edited(&self, edit: Edit) -> Result<Self, CitiesError> {
        let (mut cities, mut mine) = (self.cities.all().to_vec(), self.mine.clone());
        let place = |index: usize| self.mine.iter().position(|&city| usize::from(city) == index);
        match edit {
            Edit::Toggle(index) => match place(index) {
                // A tour closes by itself, but many will press its first city to close it.
                Some(0) if mine.len() == cities.len() => {}
                Some(place) => _ = mine.remove(place),
                None => mine.push(index as u8),
            },
            Edit::Add(city) => cities.push(city),
            Edit::Move(index, city) => cities[index] = city,
            Edit::Remove(index) => {
                cities.remove(index);
                mine.retain(|&city| usize::from(city) != index);
                mine.iter_mut().for_each(|city| *city -= u8::from(usize::from(*city) > index));
            }
        }
        Ok(Self { cities: Cities::new(cities)?, mine, ..*self })
    }

    /// `link` with these cities and this path, and with the player at its start.
    pub fn write_map(&self, link: Link) -> Link {
        let link = link.without(PLAYER_KEYS).without(&["mine"]);
        let link = match Self::read_cities(&link).is_ok_and(|cities| cities == self.cities) {
            true => link,
            false => link.with("cities", &self.cities).without(&["n", "seed"]),
        };
        if self.mine.is_empty() {
            link
        } else {
            link.with("mine", written(&self.mine).replace(' ', ","))
        }
    }
}
