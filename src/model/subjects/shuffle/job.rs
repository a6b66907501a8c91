//! Making many real shuffles on workers, and counting their results.

use serde::{Deserialize, Serialize};

use super::{
    MAX_COUNTED_ITEMS, Method, PlaceChances, ShuffleParams, Ways, exact::small_rank, method::Round,
};
use crate::model::{
    job::{Clock, Job, JobError, Task},
    random::Random,
    words::grouped,
};

/// An experiment always has this many parts, each with its own stream of random numbers, so that
/// its result does not depend on the machine.
const PARTS: u32 = 4;
/// About a millisecond of work.
const DRAWS_PER_CALL: usize = 100_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Simulate {
    method: Method,
    n: usize,
    seed: u64,
    stream: u32,
    shuffles: u32,
}

impl Simulate {
    /// The parts of the experiment that `params` ask for.
    pub fn parts(params: &ShuffleParams) -> Vec<Self> {
        let (method, n, seed) = (params.method, params.items.typed().len(), params.seed);
        let shuffles = params.trials.count / PARTS;
        (1..=PARTS).map(|stream| Self { method, n, seed, stream, shuffles }).collect()
    }
}

/// The results of some shuffles.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub shuffles: u32,
    /// How often each permutation of the places came, in dictionary order. It is empty for more
    /// than [`MAX_COUNTED_ITEMS`].
    pub permutations: Vec<u32>,
    /// For each item by where it started, how often it ended in each group of places.
    pub places: Vec<u64>,
}

impl Tally {
    /// The tallies of all parts, together.
    pub fn sum(parts: &[Self]) -> Self {
        fn add<T: Copy + Default + std::ops::AddAssign>(sum: &mut Vec<T>, part: &[T]) {
            sum.resize(sum.len().max(part.len()), T::default());
            sum.iter_mut().zip(part).for_each(|(sum, &count)| *sum += count);
        }
        parts.iter().fold(Self::default(), |mut sum, part| {
            sum.shuffles += part.shuffles;
            add(&mut sum.permutations, &part.permutations);
            add(&mut sum.places, &part.places);
            sum
        })
    }

    /// The measured counterpart of `exact.chances[cell]`, once there is one.
    pub fn place_share(&self, exact: &PlaceChances, cell: usize) -> Option<f64> {
        (self.shuffles > 0).then(|| exact.mean_count(&self.places, cell) / f64::from(self.shuffles))
    }

    /// This tally with one count for each of the results in `ways`.
    pub fn by_result(self, ways: &Ways) -> Self {
        Self { permutations: ways.by_result(&self.permutations), ..self }
    }

    /// One sentence on what has been measured.
    pub fn summary(&self) -> String {
        let shuffles = grouped(&self.shuffles);
        match (self.permutations.iter().min(), self.permutations.iter().max()) {
            _ if self.shuffles == 0 => {
                "Press Run to make real shuffles, and to compare them with the exact chances."
                    .into()
            }
            (Some(fewest), Some(most)) => format!(
                "In {shuffles} shuffles, the rarest permutation came {} times, and the commonest {} times.",
                grouped(fewest),
                grouped(most)
            ),
            _ => format!(
                "The map shows where the items ended in {shuffles} shuffles. For a fair shuffle, its colours fade as the shuffles add up."
            ),
        }
    }
}

impl Job for Simulate {
    const KIND: &str = "shuffle";
    type Report = Tally;

    fn start(self, _: Clock) -> Result<Box<dyn Task<Tally>>, JobError> {
        let Self { n, .. } = self;
        let permutations = if n <= MAX_COUNTED_ITEMS { (1..=n).product() } else { 0 };
        let places = vec![0; n * PlaceChances::groups_for(n)];
        Ok(Box::new(Simulation {
            rounds: self.method.rounds(n),
            group_of: (0..n).map(|index| PlaceChances::group_of(index, n)).collect(),
            random: Random::new(self.seed, self.stream.into()),
            wanted: self.shuffles,
            tally: Tally { shuffles: 0, permutations: vec![0; permutations], places },
        }))
    }

    /// A part that starts again gives the same results.
    fn remainder(&self, _: Option<&Tally>) -> Option<Self> {
        Some(self.clone())
    }
}

struct Simulation {
    rounds: Vec<Round>,
    group_of: Vec<usize>,
    random: Random,
    wanted: u32,
    tally: Tally,
}

impl Task<Tally> for Simulation {
    fn work(&mut self) -> Result<bool, JobError> {
        let n = self.group_of.len();
        let (groups, mut row) = (PlaceChances::groups_for(n), vec![0; n]);
        let count = (self.wanted - self.tally.shuffles).min((DRAWS_PER_CALL / n) as u32);
        for _ in 0..count {
            row.iter_mut().zip(0..).for_each(|(item, index)| *item = index);
            for round in &self.rounds {
                round.apply(&mut row, round.draw(&mut self.random));
            }
            for (&item, place_group) in row.iter().zip(&self.group_of) {
                self.tally.places[usize::from(item) * groups + place_group] += 1;
            }
            if n <= MAX_COUNTED_ITEMS {
                self.tally.permutations[small_rank(&row)] += 1;
            }
        }
        self.tally.shuffles += count;
        Ok(self.tally.shuffles < self.wanted)
    }

    fn report(&mut self) -> Tally {
        self.tally.clone()
    }
}
