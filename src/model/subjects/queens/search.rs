//! The backtracking search as the player sees it. Any step is reached from the solution before it.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Action, MAX_STEPPED, Moment, board::Attacks, sentences};
use crate::{
    Items,
    model::walkthrough::{Branch, CallTree, Label, Position, Question, Unit, Walkthrough},
};

/// A solution, and how far the search has come when it is output.
struct Solution {
    columns: Vec<u8>,
    step: usize,
    placed: usize,
}

pub struct Search {
    n: usize,
    /// The columns, from 1.
    items: Items,
    /// In dictionary order.
    solutions: Vec<Solution>,
    /// The steps of the whole search, and the queens that it places.
    steps: usize,
    placed: usize,
}

impl Search {
    /// Above [`MAX_STEPPED`] queens, the search has only its first step.
    pub fn new(n: usize) -> Self {
        let items = Items::counting(n).expect("a board has few columns");
        let mut search = Self { n, items, solutions: Vec::new(), steps: 1, placed: 0 };
        if n <= MAX_STEPPED {
            search.survey(Attacks::default(), &mut Vec::new());
            search.steps += 1;
        }
        search
    }

    /// Finds the solutions that continue `columns`, and counts the steps of [`Moment::next`].
    fn survey(&mut self, attacks: Attacks, columns: &mut Vec<u8>) {
        if columns.len() == self.n {
            let (step, placed) = (self.steps, self.placed);
            self.solutions.push(Solution { columns: columns.clone(), step, placed });
        }
        let mut untried = attacks.safe(Attacks::all(self.n));
        while untried != 0 {
            let column = untried.trailing_zeros();
            untried &= untried - 1;
            (self.steps, self.placed) = (self.steps + 1, self.placed + 1);
            columns.push(column as u8);
            self.survey(attacks.below(1 << column), columns);
            columns.pop();
            self.steps += 1;
        }
        // The output, or the dead end.
        self.steps += 1;
    }

    /// The step of the whole search at which `rank` starts. Rank 0 starts on the empty board.
    fn first_step(&self, rank: &BigUint) -> usize {
        match rank.to_usize().unwrap_or(usize::MAX) {
            0 => 0,
            rank => self.solutions.get(rank).map_or(self.steps, |solution| solution.step),
        }
    }

    pub fn moment(&self, position: &Position) -> Moment {
        let step = self.first_step(&position.rank) + position.step;
        let found = self.solutions.partition_point(|solution| solution.step <= step);
        let (from, moment) = match self.solutions[..found].last() {
            Some(Solution { columns, step, placed }) => {
                let (columns, placed) = (columns.clone(), *placed);
                (*step, Moment { n: self.n, action: Action::Output, columns, placed, found })
            }
            None => (0, Moment::start(self.n)),
        };
        (from..step).fold(moment, |moment, _| moment.next())
    }

    /// The step at which the search places the last queen of `path`, or passes over its square.
    pub fn position_of(&self, path: &[usize]) -> Position {
        let path: Vec<_> = path.iter().map(|&column| column as u8).collect();
        let found = self.solutions.partition_point(|solution| solution.columns < path);
        let mut position =
            found.checked_sub(1).map_or_else(Position::default, |rank| self.at_rest(rank.into()));
        let mut moment = self.moment(&position);
        while moment.is_before(&path) {
            (moment, position.step) = (moment.next(), position.step + 1);
        }
        position
    }

    pub fn sentence(&self, position: &Position) -> String {
        sentences::sentence(&self.moment(position))
    }
}

impl Walkthrough for Search {
    fn unit(&self) -> Unit {
        if self.solutions.is_empty() { Unit::Step } else { Unit::Rank }
    }

    fn count(&self) -> BigUint {
        self.solutions.len().max(1).into()
    }

    fn lead_in(&self) -> usize {
        self.solutions.first().map_or(0, |solution| solution.step)
    }

    fn steps(&self, rank: &BigUint) -> usize {
        self.first_step(&(rank + 1u32)) - self.first_step(rank)
    }

    fn question(&self, position: &Position) -> Option<Question> {
        sentences::question(&self.moment(&self.before(position)?))
    }

    fn items(&self) -> &Items {
        &self.items
    }
}

/// The key of a branch is its column. An attacked square is a branch that is cut.
impl CallTree for Search {
    fn items(&self) -> &Items {
        &self.items
    }

    fn height(&self) -> usize {
        self.n
    }

    fn branches(&self, path: &[usize]) -> Vec<Branch> {
        let columns: Vec<_> = path.iter().map(|&column| column as u8).collect();
        let safe = Attacks::of(&columns).safe(Attacks::all(self.n));
        let branch = |key: usize| {
            let cut = (safe >> key & 1 == 0).then(String::new);
            Branch { key, label: Label::Item(key as u8), cut }
        };
        (0..self.n).filter(|_| path.len() < self.n).map(branch).collect()
    }
}
