//! The assignment problem, by the Hungarian method in the form that takes O(m³) steps: one shortest
//! augmenting path for each row, each found in O(m²) steps as by Dijkstra.

/// A heaviest matching of rows to days, built one row at a time.
pub(super) struct Assignment {
    /// What each row earns on each day, negated, row after row.
    costs: Vec<i64>,
    /// A matched row never pays more for its day, cost less price, than it would for another.
    prices: Vec<i64>,
    row_of_day: Vec<Option<usize>>,
    day_of_row: Vec<usize>,
}

impl Assignment {
    pub fn new(size: usize, weight: impl Fn(usize, usize) -> i64) -> Self {
        let prices = prices(&guess(size, &weight), &weight);
        let costs = (0..size * size).map(|at| -weight(at / size, at % size)).collect();
        Self { costs, prices, row_of_day: vec![None; size], day_of_row: Vec::new() }
    }

    /// The share of the rows that are matched.
    pub fn fraction(&self) -> f64 {
        self.day_of_row.len() as f64 / self.prices.len() as f64
    }

    /// The row for each day, once all are matched.
    pub fn rows(&self) -> Option<Vec<usize>> {
        self.row_of_day.iter().copied().collect()
    }

    /// Matches one more row, and moves others to make way. Says whether there was one.
    pub fn match_row(&mut self) -> bool {
        let (size, new_row) = (self.prices.len(), self.day_of_row.len());
        if new_row == size {
            return false;
        }
        // For each day, the least that it costs to free it, and the row that would then take it.
        let (mut distance, mut taker) = (vec![i64::MAX; size], vec![new_row; size]);
        let (mut open, mut settled): (Vec<_>, _) = ((0..size).collect(), Vec::new());
        let (mut row, mut offset) = (new_row, 0);
        let mut day = loop {
            let costs = &self.costs[row * size..][..size];
            let (mut nearest, mut least) = (0, i64::MAX);
            for (index, &day) in open.iter().enumerate() {
                let through_row = offset + costs[day] - self.prices[day];
                if through_row < distance[day] {
                    (distance[day], taker[day]) = (through_row, row);
                }
                // Of equally near days a free one is best, since it ends the search.
                if distance[day] < least || distance[day] == least && self.row_of_day[day].is_none()
                {
                    (nearest, least) = (index, distance[day]);
                }
            }
            let day = open.swap_remove(nearest);
            let Some(holder) = self.row_of_day[day] else { break day };
            settled.push(day);
            (row, offset) = (holder, least - self.costs[holder * size + day] + self.prices[day]);
        };
        for taken in settled {
            self.prices[taken] += distance[taken] - distance[day];
        }
        self.day_of_row.push(day);
        loop {
            let row = taker[day];
            self.row_of_day[day] = Some(row);
            day = std::mem::replace(&mut self.day_of_row[row], day);
            if row == new_row {
                return true;
            }
        }
    }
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

/// What each day seems to cost, going by the matching `rows`. Every matching pays each day's price
/// once, so prices cannot change which is heaviest. But without them all rows want the first day,
/// which is the method's worst case.
fn prices(rows: &[usize], weight: impl Fn(usize, usize) -> i64) -> Vec<i64> {
    let size = rows.len();
    // From day to day the price rises by what the wait costs the two rows there.
    let mut prices = vec![0; size];
    for day in 1..size {
        let change = |row| weight(row, day) - weight(row, day - 1);
        prices[day] = prices[day - 1] - (change(rows[day - 1]) + change(rows[day])) / 2;
    }
    // A path adds up as many prices as there are days.
    let most = i64::MAX / 8 / size as i64;
    prices.into_iter().map(|price| price.clamp(-most, most)).collect()
}
