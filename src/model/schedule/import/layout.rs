//! Which cell of a row holds what.

use unicode_normalization::UnicodeNormalization;

use super::{amount::is_amount, rows::Row};
use crate::model::{link::excerpt, schedule::Column};

/// For each [`Column`], the words that name it, the likeliest first. The last is the paper's symbol.
const NAMES: [&[&str]; 5] = [
    &["name", "taskname", "task", "tasks", "job", "activity", "ei"],
    &["quantity", "qty", "count", "ki"],
    &["deadline", "due", "di"],
    &["award", "reward", "bonus", "xi"],
    &["penalty", "mandate", "fine", "yi"],
];

const EXPECTED: &str = "Task, Quantity, Deadline, Award and Penalty";

pub(super) struct Layout {
    /// The index of each [`Column`] in a row. Only the name may have none.
    pub places: [Option<usize>; 5],
    /// What the file calls each.
    pub titles: [String; 5],
    /// The most cells in a row.
    pub width: usize,
}

/// The column that `cell` names, and how loosely: "Award (€)" is closer than "Award per day".
fn named(cell: &str) -> Option<(usize, usize)> {
    let cell = cell.nfkc().collect::<String>().to_lowercase();
    let title = cell.split(['(', '[']).next().unwrap_or_default();
    let words: Vec<_> = title.split(|c: char| !c.is_alphanumeric()).collect();
    let find = |word: &str| {
        let found = |(column, names): (usize, &&[&str])| {
            Some((column, names.iter().position(|&name| name == word)?))
        };
        NAMES.iter().enumerate().find_map(found)
    };
    // In "Task deadline" the later word decides.
    let loose = || words.iter().filter_map(|word| find(word)).max();
    find(&words.concat()).or_else(|| loose().map(|(column, _)| (column, usize::MAX)))
}

pub(super) fn is_header(row: &Row) -> bool {
    let mut seen = [false; 5];
    row.cells.iter().filter_map(|cell| named(cell)).for_each(|(column, _)| seen[column] = true);
    seen.iter().filter(|&&seen| seen).count() >= 2 && row.amounts() < 2
}

impl Layout {
    pub fn from_header(header: &Row) -> Result<Self, String> {
        let mut places = [None; 5];
        for (column, place) in Column::ALL.into_iter().zip(&mut places) {
            let candidate = |(index, cell): (usize, &String)| {
                named(cell).filter(|found| found.0 == column as usize).map(|found| (found.1, index))
            };
            let mut candidates: Vec<_> =
                header.cells.iter().enumerate().filter_map(candidate).collect();
            candidates.sort_unstable();
            let (number, title) = (header.number, column.title());
            *place = match candidates[..] {
                [] if column == Column::Name => None,
                [] => {
                    return Err(format!(
                        "Row {number}, the header, has no column {title}. The columns are {EXPECTED}."
                    ));
                }
                // A task may have both a number and a name, but has only one award.
                [first, second, ..]
                    if first.0 == second.0 || column != Column::Name && second.0 < usize::MAX =>
                {
                    let (first, second) = (first.1.min(second.1) + 1, first.1.max(second.1) + 1);
                    return Err(format!(
                        "Row {number}, columns {first} and {second}: both could be {title}. Please \
                         rename or remove one."
                    ));
                }
                [first, ..] => Some(first.1),
            };
        }
        let titles = places.map(|place| place.map_or("", |index| header.cell(index))).map(excerpt);
        Ok(Self { places, titles, width: header.cells.len() })
    }

    /// The columns in our order, as the first sound row has them. The name may also come last, or be
    /// left out.
    pub fn without_header(rows: &[Row]) -> Result<Self, String> {
        let sound = rows.iter().find(|row| row.is_like_a_task() || row.amounts() == 0);
        let first = sound.filter(|row| row.amounts() > 0).unwrap_or(&rows[0]);
        let width = first.cells.len();
        let in_use = |&index: &usize| {
            !first.cell(index).is_empty()
                || index < 8 && rows.iter().any(|row| !row.cell(index).is_empty())
        };
        let used: Vec<_> = (0..width).filter(in_use).collect();
        let is_text = |index| !is_amount(first.cell(index));
        let places = match used[..] {
            _ if first.amounts() == 0 => {
                return Err(format!(
                    "Row {}, column {}: “{}” is not a column that is known here. The columns are {EXPECTED}.",
                    first.number,
                    used[0] + 1,
                    excerpt(first.cell(used[0]))
                ));
            }
            [a, b, c, d] if !is_text(a) => [None, Some(a), Some(b), Some(c), Some(d)],
            [a, b, c, d, e]
                if is_text(e) && !is_text(a) && !first.cell(e).contains(char::is_numeric) =>
            {
                [e, a, b, c, d].map(Some)
            }
            [a, b, c, d, e] => [a, b, c, d, e].map(Some),
            [_, _, _, _, _, extra, ..] => return Err(too_wide(first, extra)),
            _ => {
                return Err(format!(
                    "Row {}, column {}: a cell is missing. With no header, a row is {EXPECTED}, between \
                     commas, semicolons or tabs.",
                    first.number,
                    width + 1
                ));
            }
        };
        Ok(Self { places, titles: Column::ALL.map(|column| column.title().into()), width })
    }
}

/// The error for a row that should have ended before the cell of index `extra`.
pub(super) fn too_wide(row: &Row, extra: usize) -> String {
    format!(
        "Row {}, column {}: “{}” is one cell too many. A name or a number with a comma in it needs quotes.",
        row.number,
        extra + 1,
        excerpt(row.cell(extra))
    )
}
