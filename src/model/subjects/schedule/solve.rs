//! The exact solver. What a task earns depends on its own day alone, so the best schedule is a
//! heaviest matching of task-days to days, which the Hungarian method finds in O(m³) steps.

use pathfinding::{kuhn_munkres::kuhn_munkres, matrix::Matrix};

use super::Problem;

/// A schedule that earns the most. Where several tie, it need not be the first.
pub fn solve(problem: &Problem) -> Vec<usize> {
    solve_sample(problem, problem.days())
}

/// Solves for only `size` of the task-days and days, spread evenly. Its time foretells the whole's.
pub(super) fn solve_sample(problem: &Problem, size: usize) -> Vec<usize> {
    let (tasks, spread) = (problem.first_schedule(), |index| index * problem.days() / size);
    let rows = assign(size, |row, day| problem.earning(tasks[spread(row)], spread(day)));
    rows.into_iter().map(|row| tasks[spread(row)]).collect()
}

/// The least and the most that a schedule earns.
pub(super) fn extremes(problem: &Problem) -> (i64, i64) {
    let tasks = problem.first_schedule();
    let rows = assign(tasks.len(), |row, day| -problem.earning(tasks[row], day));
    let worst: Vec<_> = rows.into_iter().map(|row| tasks[row]).collect();
    (problem.total(&worst), problem.total(&solve(problem)))
}

/// The row for each day in a heaviest matching.
fn assign(size: usize, weight: impl Fn(usize, usize) -> i64) -> Vec<usize> {
    let guess = guess(size, &weight);
    let prices = prices(&guess, &weight);
    let mut weights = Matrix::from_fn(size, size, |(row, day)| weight(row, day) - prices[day]);
    favour(&guess, &mut weights);
    let mut rows = vec![0; size];
    for (row, day) in kuhn_munkres(&weights).1.into_iter().enumerate() {
        rows[day] = row;
    }
    rows
}

/// A good matching, as the row for each day, from a few rounds of swaps.
fn guess(size: usize, weight: impl Fn(usize, usize) -> i64) -> Vec<usize> {
    let mut rows: Vec<_> = (0..size).collect();
    for _ in 0..8 {
        for (a, b) in (0..size).flat_map(|a| (0..a).map(move |b| (a, b))) {
            if weight(rows[a], b) + weight(rows[b], a) > weight(rows[a], a) + weight(rows[b], b) {
                rows.swap(a, b);
            }
        }
    }
    rows
}

/// Settles ties in favour of `guess`, or the solver would try every day that a task's other copies
/// have taken. All the favours together weigh less than one unit did, so a heaviest matching of the
/// new weights is one of the old. Weights that are too large to be scaled stay as they are.
fn favour(guess: &[usize], weights: &mut Matrix<i64>) {
    let scale = guess.len() as i64 + 1;
    if weights.values().all(|weight| weight.abs() < i64::MAX / 8 / scale / scale) {
        weights.values_mut().for_each(|weight| *weight *= scale);
        guess.iter().enumerate().for_each(|(day, &row)| weights[(row, day)] += 1);
    }
}

/// What each day seems to be worth, going by the matching `rows`. Every matching pays each day's
/// price once, so prices cannot change which is heaviest. But without them all rows want the first
/// day, which is the Hungarian method's worst case.
fn prices(rows: &[usize], weight: impl Fn(usize, usize) -> i64) -> Vec<i64> {
    let size = rows.len();
    // From day to day the price falls by what the wait costs the two rows there.
    let mut prices = vec![0; size];
    for day in 1..size {
        let change = |row| weight(row, day) - weight(row, day - 1);
        prices[day] = prices[day - 1] + (change(rows[day - 1]) + change(rows[day])) / 2;
    }
    // The solver adds up as many prices as there are days.
    let most = i64::MAX / 8 / size as i64;
    prices.into_iter().map(|price| price.clamp(-most, most)).collect()
}
