//! Iterators over the selections from a slice.

use std::iter::FusedIterator;

use super::Pick;
use crate::lex;

/// The different arrangements of `k` of `items` (the k-permutations), in dictionary order. Equal
/// items are not told apart. There are none if `k` is more than the number of items.
///
/// ```
/// let pairs = permutarium::selection::arrangements(&['a', 'b', 'b', 'c'], 2);
/// let words: Vec<String> = pairs.map(String::from_iter).collect();
/// assert_eq!(words, ["ab", "ac", "ba", "bb", "bc", "ca", "cb"]);
/// ```
pub fn arrangements<T: Ord + Clone>(items: &[T], k: usize) -> Iter<T> {
    Iter::new(Pick::Arrangements, items, k)
}

/// The different combinations of `k` of `items`, each in rising order, in dictionary order. Equal
/// items are not told apart. There are none if `k` is more than the number of items.
///
/// ```
/// let pairs = permutarium::selection::combinations(&['a', 'b', 'b', 'c'], 2);
/// let words: Vec<String> = pairs.map(String::from_iter).collect();
/// assert_eq!(words, ["ab", "ac", "bb", "bc"]);
/// ```
pub fn combinations<T: Ord + Clone>(items: &[T], k: usize) -> Iter<T> {
    Iter::new(Pick::Combinations, items, k)
}

/// An iterator over selections, each in a vector of its own.
///
/// ```
/// let mut teams = permutarium::selection::combinations(&["Cy", "Al", "Bo"], 2);
/// assert_eq!(teams.next(), Some(vec!["Al", "Bo"]));
/// assert_eq!(teams.count(), 2);
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Iter<T> {
    state: Option<State<T>>,
}

/// The selection that comes next, with what is needed to find the one after it.
#[derive(Clone, Debug)]
enum State<T> {
    /// The first `k` items are the arrangement, and the rest are in rising order.
    Arrangement {
        items: Vec<T>,
        k: usize,
    },
    Combination {
        sorted: Vec<T>,
        chosen: Vec<T>,
    },
}

impl<T: Ord + Clone> Iter<T> {
    fn new(pick: Pick, items: &[T], k: usize) -> Self {
        let mut sorted = items.to_vec();
        sorted.sort();
        match sorted.get(..k).map(<[T]>::to_vec) {
            Some(first) => Self::starting_at(pick, sorted, first),
            None => Self { state: None },
        }
    }

    /// Starts at `chosen`, which must be a selection from `sorted`.
    pub(super) fn starting_at(pick: Pick, mut sorted: Vec<T>, chosen: Vec<T>) -> Self {
        let state = match pick {
            Pick::Combinations => State::Combination { sorted, chosen },
            Pick::Arrangements => {
                for (place, item) in chosen.iter().enumerate() {
                    let rest = &mut sorted[place..];
                    let found = rest.partition_point(|other| other < item);
                    rest[..=found].rotate_right(1);
                }
                State::Arrangement { items: sorted, k: chosen.len() }
            }
        };
        Self { state: Some(state) }
    }
}

impl<T: Ord + Clone> Iterator for Iter<T> {
    type Item = Vec<T>;

    fn next(&mut self) -> Option<Vec<T>> {
        let (selection, has_more) = match self.state.as_mut()? {
            State::Arrangement { items, k } => (items[..*k].to_vec(), next_arrangement(items, *k)),
            State::Combination { sorted, chosen } => {
                (chosen.clone(), next_combination(sorted, chosen))
            }
        };
        if !has_more {
            self.state = None;
        }
        Some(selection)
    }
}

impl<T: Ord + Clone> FusedIterator for Iter<T> {}

/// With its unused items falling, `items` is the last permutation that starts with these `k`.
fn next_arrangement<T: Ord>(items: &mut [T], k: usize) -> bool {
    items[k..].reverse();
    lex::advance(items)
}

/// Raises the last item that can be raised, and follows it with the smallest items possible.
fn next_combination<T: Ord + Clone>(sorted: &[T], chosen: &mut [T]) -> bool {
    let last = &sorted[sorted.len() - chosen.len()..];
    let Some(place) = chosen.iter().zip(last).rposition(|(item, limit)| item < limit) else {
        return false;
    };
    let greater = sorted.partition_point(|item| item <= &chosen[place]);
    let tail = &mut chosen[place..];
    tail.clone_from_slice(&sorted[greater..greater + tail.len()]);
    true
}
