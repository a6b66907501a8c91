//! Why a program is wrong. A cause is named only when the program's own behaviour shows it.

use super::{Input, Judgement, Tally};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    /// It is right in a first call, and wrong after a call with this input.
    LeftOver(Input),
    SameList,
    /// Its rows are those of backtracking by swaps that are never undone.
    NotSwappedBack,
    /// This list was left changed by a recursive call.
    NotRestored(String),
    /// Its rows are those of Heap's algorithm with the odd and even cases exchanged.
    HeapParity,
    /// Its row is that of the usual method without the last step.
    NotReversed,
    /// It is right on this input, which is the same but sorted.
    NeedsSorted(Input),
    /// It is right on this input, which is the same but has no equal items.
    EqualSkipped(Input),
    EqualRepeated(Input),
    EqualMishandled(Input),
    /// It is right on this input, which is the same but for its values.
    Values(Input),
    NothingGiven,
    /// Those of a shuffle.
    Constant,
    NeverStays,
    SwapsWithAny,
}

impl Cause {
    /// The cause in a few words.
    pub fn title(&self) -> &'static str {
        match self {
            Self::LeftOver(_) => "Results were left from the call before.",
            Self::SameList => "The rows are all the same list.",
            Self::NotSwappedBack | Self::NotRestored(_) => "The array was not restored.",
            Self::HeapParity => "The odd and even cases are exchanged.",
            Self::NotReversed => "The tail was not reversed.",
            Self::NeedsSorted(_) => "It needs its items sorted.",
            Self::EqualSkipped(_) => "Equal items were skipped.",
            Self::EqualRepeated(_) => "Equal items were treated as different.",
            Self::EqualMishandled(_) => "It goes wrong on equal items.",
            Self::Values(_) => "It depends on the items’ values.",
            Self::NothingGiven => "It gave no rows.",
            Self::Constant => "The result is always the same.",
            Self::NeverStays => "No item ever stays in its place.",
            Self::SwapsWithAny => "Each item is swapped with any place.",
        }
    }

    /// The evidence, and what to do.
    pub fn explanation(&self) -> String {
        match self {
            Self::LeftOver(before) => format!(
                "It is right when it is called first, and wrong after a call with {before}. Make \
                 its lists inside the function, not outside it or as a default argument."
            ),
            Self::SameList => "The result holds one list many times, so each later change shows \
                               in every row. Store a copy of the list."
                .into(),
            Self::NotSwappedBack => "These are exactly the rows that backtracking gives when it \
                                     does not swap back after the recursive call."
                .into(),
            Self::NotRestored(name) => format!(
                "A recursive call left the list {name} changed. Backtracking must undo each \
                 choice before it tries the next."
            ),
            Self::HeapParity => "These are exactly the rows that Heap’s algorithm gives when it \
                                 uses the swap for an odd length on an even one, and the reverse."
                .into(),
            Self::NotReversed => "It makes the right swap. The items after that place must then \
                                  be put in rising order."
                .into(),
            Self::NeedsSorted(sorted) => {
                format!("It is right on {sorted}, which has the same items. Sort them first.")
            }
            Self::EqualSkipped(different) => format!(
                "It is right on {different}, where all the items differ. Skip an item only when \
                 an equal one has been tried in the same place."
            ),
            Self::EqualRepeated(different) => format!(
                "It is right on {different}, where all the items differ. Try each value only once \
                 in each place."
            ),
            Self::EqualMishandled(different) => format!(
                "It is right on {different}, where all the items differ. See what each \
                 comparison does when its two sides are equal."
            ),
            Self::Values(other) => {
                format!("It is right on {other}, which has other numbers in the same order.")
            }
            Self::NothingGiven => "The function must return a list of rows, yield each row, or \
                                   print each row on a line."
                .into(),
            Self::Constant => "Every shuffle of four items gave the same row. A shuffle must \
                               change its list, or return a new one, at random."
                .into(),
            Self::NeverStays => "With four items, none was ever left where it began. The random \
                                 place must be allowed to be the item’s own."
                .into(),
            Self::SwapsWithAny => "With four items, the counts match those of that mistake. \
                                   Choose only among the places that are not yet settled."
                .into(),
        }
    }

    /// The well-known mistake that gives exactly the rows of `listed`.
    pub(super) fn of_listing(listed: &Judgement) -> Option<Self> {
        let size = listed.input.row.len();
        let gave = |list: fn(&mut [u8], usize, &mut Vec<Vec<u8>>), from| {
            let mut rows = Vec::new();
            list(&mut listed.input.row.clone(), from, &mut rows);
            listed.gave(rows)
        };
        match () {
            () if gave(never_swapping_back, 0) => Some(Self::NotSwappedBack),
            () if gave(heap_with_cases_exchanged, size) => Some(Self::HeapParity),
            () => None,
        }
    }

    pub(super) fn of_next(stepped: &Judgement) -> Option<Self> {
        let mut row = stepped.input.row.clone();
        let rise = row.windows(2).rposition(|pair| pair[0] < pair[1])?;
        let larger = row.iter().rposition(|&item| item > row[rise])?;
        row.swap(rise, larger);
        stepped.gave([row]).then_some(Self::NotReversed)
    }

    /// `tally` is of four items.
    pub(super) fn of_shuffle(tally: &Tally) -> Option<Self> {
        let stays = |row: &Vec<u8>| row.iter().zip(&tally.input.row).any(|(a, b)| a == b);
        let is_naive = || [[0, 1, 2, 3], [3, 2, 1, 0]].iter().any(|p| tally.fits(&naive_ways(p)));
        match () {
            () if tally.seen().count() == 1 => Some(Self::Constant),
            () if !tally.seen().any(stays) => Some(Self::NeverStays),
            () if is_naive() => Some(Self::SwapsWithAny),
            () => None,
        }
    }
}

fn never_swapping_back(row: &mut [u8], place: usize, rows: &mut Vec<Vec<u8>>) {
    if place == row.len() {
        rows.push(row.to_vec());
    }
    for other in place..row.len() {
        row.swap(place, other);
        never_swapping_back(row, place + 1, rows);
    }
}

fn heap_with_cases_exchanged(row: &mut [u8], length: usize, rows: &mut Vec<Vec<u8>>) {
    if length <= 1 {
        return rows.push(row.to_vec());
    }
    for turn in 0..length {
        heap_with_cases_exchanged(row, length - 1, rows);
        if turn + 1 < length {
            row.swap(if length.is_multiple_of(2) { 0 } else { turn }, length - 1);
        }
    }
}

/// The ways to reach each permutation by swapping each of the `places` in turn with any place.
fn naive_ways(places: &[usize; 4]) -> Tally {
    let mut ways = Tally::new(4);
    for draws in 0..4usize.pow(4) {
        let mut row = ways.input.row.clone();
        for (turn, &place) in places.iter().enumerate() {
            row.swap(place, draws >> (2 * turn) & 3);
        }
        ways.add(&row, 1);
    }
    ways
}
