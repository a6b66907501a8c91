//! A listing with its labels, as the player steps through it.

use std::sync::Mutex;

use num_bigint::BigUint;

use super::{Source, scroll::saturating_sub, source::MAX_DIGITS};
use crate::{
    Items,
    model::{
        change::Change,
        code::Numbering,
        items::isolated,
        rule,
        walkthrough::{Choice, Position, Question, Walkthrough, mention},
        words::compact_number,
    },
    selection::Pick,
};

/// How many rows are kept on each side of those that were asked for. Unranking a long selection is
/// slow beside a step, so scrolling and play mostly read kept rows.
const SPARE_ROWS: usize = 100;

/// A longer rank and row leave no room on their line for a remark.
const MAX_SHORT_CHARACTERS: usize = 32;

pub struct List {
    pub items: Items,
    pub source: Source,
    cache: Mutex<Cache>,
}

#[derive(Default)]
struct Cache {
    first: BigUint,
    rows: Vec<Vec<u8>>,
}

impl PartialEq for List {
    fn eq(&self, other: &Self) -> bool {
        self.items == other.items && self.source == other.source
    }
}

impl List {
    /// `source` must be a listing of `items`.
    pub fn new(items: Items, source: Source) -> Self {
        Self { items, source, cache: Mutex::default() }
    }

    /// Up to `most` rows, starting at `rank`.
    pub fn rows(&self, rank: &BigUint, most: usize) -> Vec<Vec<u8>> {
        let left = saturating_sub(self.source.count(), rank);
        let wanted = usize::try_from(left).map_or(most, |left| left.min(most));
        if wanted == 0 {
            return Vec::new();
        }
        let mut cache = self.cache.lock().expect("listing rows does not panic");
        if *rank < cache.first || rank + wanted > &cache.first + cache.rows.len() {
            cache.first = saturating_sub(rank, &SPARE_ROWS.into());
            cache.rows = self.source.rows(&cache.first).take(wanted + 2 * SPARE_ROWS).collect();
        }
        let start = usize::try_from(rank - &cache.first).expect("the rank is in the cache");
        cache.rows[start..start + wanted].to_vec()
    }

    /// The row of `rank`, which must lie in the listing.
    pub fn row(&self, rank: &BigUint) -> Vec<u8> {
        self.rows(rank, 1).pop().expect("the rank lies in the listing")
    }

    /// The row above that of `rank`, if there is one.
    pub fn row_before(&self, rank: &BigUint) -> Option<Vec<u8>> {
        (*rank != BigUint::ZERO).then(|| self.row(&(rank - 1u32)))
    }

    /// A few words on how `row` differs from the one `above` it.
    pub fn caption(&self, above: Option<&[u8]>, row: &[u8]) -> String {
        match (&self.source, above) {
            (_, None) if row.is_empty() => "the empty selection".into(),
            (_, None) => "the first row".into(),
            (Source::Permutations(_), Some(above)) => Change::describe(&self.items, above, row),
            (Source::Selections(_) | Source::Ruled(_), Some(above)) => {
                let index = first_difference(above, row);
                format!("puts {} in place {}", isolated(self.items.label(row[index])), index + 1)
            }
        }
    }

    /// Asks which of some nearby selections is that of `rank`, the one after `above`.
    fn which_selection(&self, pick: Pick, rank: &BigUint, above: &[u8]) -> Question {
        let (before, answer) = (mention(&self.items, above), self.row(rank));
        let choice = |row: &Vec<u8>| {
            let label = mention(&self.items, row);
            let why = if *row == answer {
                format!("No row of the list lies between {before} and {label}.")
            } else if row[..] < *above {
                format!("{label} comes before {before} in dictionary order.")
            } else {
                format!(
                    "{label} does come later, but another row of the list lies between the two."
                )
            };
            Choice { label, right: *row == answer, why, index: None }
        };
        let earlier = self.row_before(&(rank - 1u32));
        let mut choices: Vec<Choice> = Vec::new();
        for choice in self.rows(rank, 3).iter().chain(&earlier).map(choice) {
            // Long rows are shortened, and may then read alike.
            if choices.iter().all(|other| other.label != choice.label) {
                choices.push(choice);
            }
        }
        let turn = usize::try_from(rank * rank % 7u32).unwrap_or(0) % choices.len();
        choices.rotate_right(turn);
        let prompt = match pick {
            Pick::Arrangements => format!("Which arrangement comes just after {before}?"),
            Pick::Combinations => format!("Which combination comes just after {before}?"),
        };
        Question::Pick { prompt, choices }
    }

    /// The sentence about the row of `rank`.
    pub fn sentence(&self, rank: &BigUint) -> String {
        let row = self.row(rank);
        let (number, spelled) = (compact_number(rank, MAX_DIGITS), mention(&self.items, &row));
        let is_long = number.chars().count() + spelled.chars().count() > MAX_SHORT_CHARACTERS;
        match self.row_before(rank).map(|above| Change::places(&above, &row)) {
            _ if row.is_empty() => {
                "There is one way to choose no items: the empty selection.".into()
            }
            _ if is_long => format!("Rank {number} is {spelled}."),
            None => format!("Rank 0 is {spelled}. Press Play, or choose any row."),
            Some(1) => {
                format!("Rank {number} is {spelled}. It differs from the row above in 1 place.")
            }
            Some(places) => format!(
                "Rank {number} is {spelled}. It differs from the row above in {places} places."
            ),
        }
    }
}

/// The first index at which two rows differ, or 0.
pub(crate) fn first_difference(one: &[u8], other: &[u8]) -> usize {
    one.iter().zip(other).position(|(one, other)| one != other).unwrap_or(0)
}

impl Walkthrough for List {
    fn count(&self) -> BigUint {
        self.source.count().clone()
    }

    fn total(&self) -> BigUint {
        self.source.full_count().clone()
    }

    /// Permutations start at the items as typed, if those are listed, and selections at the top.
    fn start(&self) -> BigUint {
        match &self.source {
            Source::Permutations(listing) => listing.rank(self.items.typed()).unwrap_or_default(),
            Source::Selections(_) => BigUint::ZERO,
            Source::Ruled(_) => self.source.rank(self.items.typed()).unwrap_or_default(),
        }
    }

    fn duration(&self, _: &Position) -> f64 {
        0.5
    }

    fn question(&self, Position { rank, .. }: &Position) -> Option<Question> {
        let (above, row) = (self.row_before(rank)?, self.row(rank));
        Some(match self.source.pick() {
            None if self.source.ruled().is_some() => Question::Row {
                prompt: format!(
                    "Build the row of the list after {}.",
                    mention(&self.items, &above)
                ),
                answer: row,
                numbering: Numbering::FromOne,
                hint: "Go on in dictionary order, and skip every row that the rules or the shape \
                       leave out."
                    .into(),
            },
            None => rule::question(self.source.order(), &self.items, &above, &row),
            Some(pick) => self.which_selection(pick, rank, &above),
        })
    }

    fn items(&self) -> &Items {
        &self.items
    }
}
