//! The inputs that a program is tried on.

use super::{Input, Task};
use crate::{model::random::Random, permutations};

pub const MAX_SIZE: u8 = 6;
/// Up to this size, a function that lists is tried on every arrangement of the items.
pub(super) const MAX_SIZE_IN_EVERY_ORDER: u8 = 5;

/// The values that the items take. Beside the plain ones, 0 is false in a condition, and 10 comes
/// before 5 as text. In each set, values that are printed with no gap can be told apart.
pub(super) const VALUES: [[u8; MAX_SIZE as usize]; 3] =
    [[1, 2, 3, 4, 5, 6], [0, 1, 2, 3, 4, 5], [5, 10, 11, 12, 13, 14]];

/// The sorted rows of `size` items, one for each pattern of repeats, the one with none first.
fn patterns(size: u8) -> impl Iterator<Item = Vec<u8>> {
    // Each bit says whether an item equals the one before it.
    (0..1u32 << (size - 1)).map(move |equal| {
        (0..size).map(|place| place - (equal & ((1 << place) - 1)).count_ones() as u8).collect()
    })
}

/// `sorted`, its reverse, and two other arrangements that are the same each time.
fn a_few_orders(sorted: Vec<u8>) -> Vec<Vec<u8>> {
    let mut random = Random::new(1, sorted.iter().map(|&symbol| u64::from(symbol)).sum());
    let mut rows = vec![sorted; 4];
    rows[1].reverse();
    rows[2..].iter_mut().for_each(|row| random.shuffle(row));
    rows.sort();
    rows.dedup();
    rows
}

/// The inputs of `size` items, the plainest first. They are all sorted if `is_sorted`.
pub fn cases(task: Task, size: u8, is_sorted: bool) -> Vec<Input> {
    let is_sorted = is_sorted && task != Task::Next;
    let in_every_order = task == Task::Next || task.lists() && size <= MAX_SIZE_IN_EVERY_ORDER;
    let mut inputs = Vec::new();
    for (index, values) in VALUES.iter().enumerate() {
        // Other values matter at the smallest sizes, and the larger ones would take long.
        let is_thorough = index == 0 || size <= 4;
        let count = if task.takes_repeats() && is_thorough { usize::MAX } else { 1 };
        for sorted in patterns(size).take(count) {
            let pattern = Input::of(values, sorted.clone());
            let rows = match () {
                () if is_sorted => vec![sorted],
                () if in_every_order && is_thorough => permutations(&sorted).collect(),
                () => a_few_orders(sorted),
            };
            inputs
                .extend(rows.into_iter().map(|row| Input { row, labels: pattern.labels.clone() }));
        }
    }
    inputs
}
