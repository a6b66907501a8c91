//! The three methods as the player sees them.

mod entries;
mod nodes;
mod tours;

use num_bigint::BigUint;

use super::{Cities, Method, Tour};
use crate::{
    Items,
    model::{
        code::LineName,
        walkthrough::{Position, Question, Unit, Walkthrough},
    },
};
pub use entries::Entries;
pub use nodes::Nodes;
pub use tours::Tours;

/// The most cities whose tours, or whose table, can be stepped.
pub const MAX_STEPPED: usize = 12;

/// What one step shows on the map, and says.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Moment {
    /// The path that the step is about. With every city in it, it is a whole tour.
    pub path: Vec<u8>,
    /// Whether the path is given up.
    pub is_cut: bool,
    /// Whether the path stays open, even if it has every city.
    pub is_open: bool,
    /// The roads that the bound adds to the path.
    pub bound_roads: Vec<(u8, u8)>,
    pub best: Option<Tour>,
    pub line: LineName,
    pub sentence: String,
}

/// Some lines of a table, of which the first is the heading.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet(pub Vec<Vec<(String, Mark)>>);

/// What a cell of a [`Sheet`] has to do with the step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Plain,
    /// The step works it out.
    New,
    /// The step uses it.
    Used,
}

pub enum Trace {
    Tours(Tours),
    Nodes(Nodes),
    Entries(Entries),
    /// There are too many cities to step.
    None,
}

pub struct Steps {
    /// The cities' numbers.
    items: Items,
    pub trace: Trace,
}

impl Steps {
    pub fn new(cities: &Cities, method: Method) -> Self {
        let items = Items::counting(cities.count()).expect("there are few enough cities");
        let trace = match method {
            _ if cities.count() > Self::limit(method) => Trace::None,
            Method::Exhaustive => Trace::Tours(Tours::new(cities)),
            Method::Pruned => Trace::Nodes(Nodes::new(cities, &items)),
            Method::Table => Trace::Entries(Entries::new(cities)),
        };
        Self { items, trace }
    }

    /// The most cities for which `method` can be stepped.
    pub fn limit(method: Method) -> usize {
        if method == Method::Pruned { method.limit() } else { MAX_STEPPED }
    }

    pub fn moment(&self, position: &Position) -> Moment {
        match &self.trace {
            Trace::Tours(tours) => tours.moment(&position.rank),
            Trace::Nodes(nodes) => nodes.moment(position.step),
            Trace::Entries(entries) => entries.moment(position.step),
            Trace::None => Moment::default(),
        }
    }
}

impl Walkthrough for Steps {
    fn unit(&self) -> Unit {
        if matches!(self.trace, Trace::Tours(_)) { Unit::Rank } else { Unit::Step }
    }

    fn count(&self) -> BigUint {
        match self.trace {
            Trace::Tours(_) => Tour::count(self.items.labels().len() - 1),
            _ => 1u32.into(),
        }
    }

    fn steps(&self, _rank: &BigUint) -> usize {
        match &self.trace {
            Trace::Nodes(nodes) => nodes.run.step_count(),
            Trace::Entries(entries) => entries.steps(),
            Trace::Tours(_) | Trace::None => 1,
        }
    }

    fn question(&self, position: &Position) -> Option<Question> {
        match &self.trace {
            Trace::Tours(tours) => Some(tours.question(&position.rank)),
            Trace::Nodes(nodes) => nodes.question(position.step),
            Trace::Entries(entries) => entries.question(position.step),
            Trace::None => None,
        }
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
