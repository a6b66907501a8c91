//! Held and Karp's table, one entry at a time.

use super::{Mark, Moment, Sheet};
use crate::model::{
    code::LineName,
    tour::{Cities, Distances, cities::members, table::Table, written},
    walkthrough::Question,
    words::grouped,
};

pub struct Entries {
    table: Table,
    distances: Distances,
    /// The set and the last city of each step but the first. The last step goes on to city 0.
    order: Vec<(u32, u8)>,
}

fn written_set(set: u32) -> String {
    format!("{{{}}}", written(&members(set).collect::<Vec<_>>()).replace(' ', ","))
}

impl Entries {
    pub(super) fn new(cities: &Cities) -> Self {
        let mut table = Table::new(cities.distances()).expect("a table that is stepped is small");
        table.fill(usize::MAX);
        let entries = |set| members(set).map(move |last| (set, last));
        let mut order: Vec<_> = (0..=table.all()).step_by(2).flat_map(entries).collect();
        order.push((table.all() | 1, 0));
        Self { table, distances: cities.distances(), order }
    }

    pub(super) fn steps(&self) -> usize {
        self.order.len() + 1
    }

    /// The set before the last city of `step`, and that city.
    fn entry(&self, step: usize) -> Option<(u32, u8)> {
        let (set, last) = self.order[step.checked_sub(1)?];
        Some((set ^ 1 << last, last))
    }

    /// The way to `last` through `before` that comes from `via`, such as `120 + 35`.
    fn sum(&self, before: u32, via: u8, last: u8) -> String {
        let (entry, road) = (self.table.entry(before, via), self.distances.between(via, last));
        format!("{} + {}", grouped(&entry), grouped(&road))
    }

    pub(super) fn moment(&self, step: usize) -> Moment {
        let Some((before, last)) = self.entry(step) else {
            let sentence =
                "The table starts empty. It will get a row for each set of cities.".into();
            return Moment { line: LineName("start"), sentence, ..Moment::default() };
        };
        let (mut path, city) = (self.table.path_before(before, last), last + 1);
        path.extend((last != 0).then_some(last));
        let (line, sentence) = match self.table.ways(before, last).min() {
            None => (
                "first",
                format!(
                    "The only path that visits just city {city} is the road from city 1, of length {}.",
                    grouped(&self.distances.between(0, last))
                ),
            ),
            Some((length, via)) => {
                let (sum, length, via) = (self.sum(before, via, last), grouped(&length), via + 1);
                match last {
                    0 => (
                        "finish",
                        format!(
                            "The last row has every city. Going home from city {via} is best, so the \
                         shortest tour has length {sum} = {length}."
                        ),
                    ),
                    _ => (
                        "fill",
                        format!(
                            "The shortest path through {} that ends at city {city} comes from city \
                         {via}. The table already knows the way there: {sum} = {length}.",
                            written_set(before | 1 << last)
                        ),
                    ),
                }
            }
        };
        let best = self.table.best().filter(|_| last == 0);
        Moment {
            path,
            is_open: last != 0,
            best,
            line: LineName(line),
            sentence,
            ..Moment::default()
        }
    }

    pub(super) fn question(&self, step: usize) -> Option<Question> {
        let (before, last) =
            self.entry(step).filter(|(before, _)| (2..=4).contains(&before.count_ones()))?;
        let (length, via) = self.table.ways(before, last).min()?;
        let road = |via: u8| {
            format!("{} from city {}", grouped(&self.distances.between(via, last)), via + 1)
        };
        Some(Question::Number {
            prompt: format!(
                "How short can a path through {} to city {} be? The last road is {}.",
                written_set(before),
                last + 1,
                members(before).map(road).collect::<Vec<_>>().join(", or ")
            ),
            answer: length.into(),
            hint: format!(
                "Add each road to its city’s entry in the row {}, and take the least.",
                written_set(before)
            ),
            why: format!("The least is {}.", self.sum(before, via, last)),
        })
    }

    /// Up to `rows` rows, and at least three: the latest, and those that this step and the next use.
    pub fn sheet(&self, step: usize, rows: usize) -> Sheet {
        let (before, last) = self.entry(step).unwrap_or_default();
        let present = (before | 1 << last) & !1;
        let next = (step + 1 < self.steps()).then(|| self.entry(step + 1)).flatten();
        let mut sets = vec![present];
        for set in
            [before, next.unwrap_or_default().0].into_iter().chain((0..=present).rev().step_by(2))
        {
            if sets.len() < rows.max(3) && set > 0 && !sets.contains(&set) {
                sets.push(set);
            }
        }
        sets.retain(|&set| set > 0);
        sets.sort_unstable();

        let cell = |set: u32, city: u8| match (set >> city & 1 == 1, set == present && last != 0) {
            (false, _) => (String::new(), Mark::Plain),
            (true, true) if city > last => ("?".into(), Mark::Plain),
            (true, is_present) => {
                let mark = match is_present && city == last {
                    true => Mark::New,
                    false if set == before => Mark::Used,
                    false => Mark::Plain,
                };
                (grouped(&self.table.entry(set, city)), mark)
            }
        };
        // A city gets its column shortly before the first set that holds it.
        let reached = (2 * present.max(next.unwrap_or_default().0).max(15)).next_power_of_two() - 1;
        let others = || members(self.table.all() & reached);
        let titles =
            ["Set / last".into()].into_iter().chain(others().map(|city| (city + 1).to_string()));
        let row = |set| {
            let cells = others().map(|city| cell(set, city));
            [(written_set(set), Mark::Plain)].into_iter().chain(cells).collect()
        };
        let heading = titles.map(|title| (title, Mark::Plain)).collect();
        Sheet([heading].into_iter().chain(sets.into_iter().map(row)).collect())
    }
}
