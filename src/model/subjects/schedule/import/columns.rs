//! Which cell of a row holds what.

use unicode_normalization::UnicodeNormalization;

use super::{
    ImportError,
    amount::{is_amount, is_unit},
    row::Row,
};
use crate::model::{link::excerpt, schedule::Column};

/// For each [`Column`], the words that name it, the likeliest first. The last is the paper's symbol.
const NAMES: [&[&str]; 5] = [
    &["name", "taskname", "task", "tasks", "job", "activity", "ei"],
    &["quantity", "qty", "count", "ki"],
    &["deadline", "due", "di"],
    &["award", "reward", "bonus", "xi"],
    &["penalty", "mandate", "fine", "yi"],
];

/// Titles that name a column only if none of [`NAMES`] does, the likeliest first. A task takes one
/// day for each of its quantity, so `Days` is whichever of the quantity and the deadline is missing.
const SPARE_NAMES: [&[&str]; 5] = [
    &["description", "item", "items", "title", "label", "project", "product", "work"],
    &["duration", "length", "units", "days", "day"],
    &["days", "day"],
    &[],
    &[],
];

/// Titles of a first column that does not hold names.
const REMARKS: [&str; 6] = ["note", "notes", "comment", "comments", "remark", "remarks"];

/// How loosely a title names its column, beyond the places in [`NAMES`].
const IN_A_PHRASE: usize = 100;
const AS_A_PLURAL: usize = 101;

pub(super) struct Columns {
    /// The index of each [`Column`] in a row. Only the name may have none.
    pub places: [Option<usize>; 5],
    /// What the file calls each.
    pub titles: [String; 5],
    /// The most cells in a row.
    pub width: usize,
}

/// The words of a title in small letters, without its unit in brackets.
pub(super) fn title_words(cell: &str) -> Vec<String> {
    let cell = cell.nfkc().collect::<String>().to_lowercase();
    let title = cell.split(['(', '[']).next().unwrap_or_default();
    let words = title.split(|c: char| !c.is_alphanumeric());
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The index of a cell of `header` that is not `taken`, and can stand for a `column` that no cell
/// names. The names fall back on the first column, whatever it is called.
fn spare_place(header: &Row, column: Column, taken: &[Option<usize>]) -> Option<usize> {
    let titles: Vec<_> = header.cells.iter().map(|cell| title_words(cell)).collect();
    let is_free = |index: &usize| !taken.contains(&Some(*index));
    let titled = |name: &&str| {
        let is_titled = |&index: &usize| match column {
            Column::Name => titles[index].iter().any(|word| word == name),
            _ => titles[index].concat() == *name,
        };
        (0..titles.len()).filter(is_free).find(is_titled)
    };
    let first = titles.iter().position(|words| !words.is_empty()).filter(is_free);
    let holds_names =
        |&index: &usize| column == Column::Name && !REMARKS.contains(&&*titles[index].concat());
    SPARE_NAMES[column as usize].iter().find_map(titled).or(first.filter(holds_names))
}

/// The column that `cell` names, and how loosely: "Award (€)" is closer than "Award per day".
fn named_column(cell: &str) -> Option<(usize, usize)> {
    let words = title_words(cell);
    let find = |word: &str| {
        let found = |(column, names): (usize, &&[&str])| {
            Some((column, names.iter().position(|&name| name == word)?))
        };
        NAMES.iter().enumerate().find_map(found)
    };
    // In "Task deadline" the later word decides.
    let loose = || words.iter().filter_map(|word| find(word)).max();
    let singular = |word: &str| match word.strip_suffix("ies") {
        Some(stem) => find(&format!("{stem}y")),
        None => find(word.strip_suffix('s')?).or_else(|| find(word.strip_suffix("es")?)),
    };
    let plural = || words.iter().filter_map(|word| singular(word)).max();
    find(&words.concat())
        .or_else(|| loose().map(|(column, _)| (column, IN_A_PHRASE)))
        .or_else(|| plural().map(|(column, _)| (column, AS_A_PLURAL)))
}

pub(super) fn is_header(row: &Row) -> bool {
    let mut seen = [false; 5];
    row.cells
        .iter()
        .filter_map(|cell| named_column(cell))
        .for_each(|(column, _)| seen[column] = true);
    seen.iter().filter(|&&seen| seen).count() >= 2 && row.amounts() < 2
}

impl Columns {
    pub fn from_header(header: &Row) -> Result<Self, ImportError> {
        let mut places = [None; 5];
        for (column, place) in Column::ALL.into_iter().zip(&mut places) {
            let candidate = |(index, cell): (usize, &String)| {
                named_column(cell)
                    .filter(|found| found.0 == column as usize)
                    .map(|found| (found.1, index))
            };
            let mut candidates: Vec<_> =
                header.cells.iter().enumerate().filter_map(candidate).collect();
            candidates.sort_unstable();
            let (row, title) = (header.number, column.title());
            *place = match candidates[..] {
                [] => None,
                // A task may have both a number and a name, but has only one award.
                [first, second, ..]
                    if first.0 == second.0 || column != Column::Name && second.0 < IN_A_PHRASE =>
                {
                    let (first, second) = (first.1.min(second.1) + 1, first.1.max(second.1) + 1);
                    return Err(ImportError::RepeatedColumn { row, first, second, title });
                }
                [first, ..] => Some(first.1),
            };
        }
        // The name comes last, since it would take a first column of any title.
        for column in Column::ALL[1..].iter().copied().chain([Column::Name]) {
            let place = places[column as usize].or_else(|| spare_place(header, column, &places));
            if place.is_none() && column != Column::Name {
                return Err(ImportError::MissingColumn {
                    row: header.number,
                    title: column.title(),
                });
            }
            places[column as usize] = place;
        }
        let titles = places.map(|place| place.map_or("", |index| header.cell(index))).map(excerpt);
        Ok(Self { places, titles, width: header.cells.len() })
    }

    /// Whether `row` only gives the columns' units.
    pub fn is_row_of_units(&self, row: &Row) -> bool {
        let cells = || self.places.iter().flatten().map(|&at| row.cell(at));
        let is_label =
            |cell: &str| cell.eq_ignore_ascii_case("unit:") || cell.eq_ignore_ascii_case("units:");
        cells().all(|cell| is_unit(cell) || is_label(cell)) && row.amounts() < 3
    }

    /// The columns in our order, as the first whole row has them. The name may also come last, or be
    /// left out.
    pub fn without_header(rows: &[Row]) -> Result<Self, ImportError> {
        let whole = rows.iter().find(|row| row.is_like_a_task() || row.amounts() == 0);
        let first = whole.filter(|row| row.amounts() > 0).unwrap_or(&rows[0]);
        let width = first.cells.len();
        let in_use = |&index: &usize| {
            !first.cell(index).is_empty()
                || index < 8 && rows.iter().any(|row| !row.cell(index).is_empty())
        };
        let used: Vec<_> = (0..width).filter(in_use).collect();
        let is_text = |index| !is_amount(first.cell(index));
        let places = match used[..] {
            _ if first.amounts() == 0 => {
                let unknown = used
                    .iter()
                    .copied()
                    .find(|&at| named_column(first.cell(at)).is_none())
                    .unwrap_or(used[0]);
                let text = excerpt(first.cell(unknown));
                return Err(ImportError::UnknownColumn {
                    row: first.number,
                    column: unknown + 1,
                    text,
                });
            }
            [a, b, c, d] if !is_text(a) => [None, Some(a), Some(b), Some(c), Some(d)],
            [a, b, c, d, e]
                if is_text(e) && !is_text(a) && !first.cell(e).contains(char::is_numeric) =>
            {
                [e, a, b, c, d].map(Some)
            }
            [a, b, c, d, e] => [a, b, c, d, e].map(Some),
            [_, _, _, _, _, extra, ..] => return Err(too_wide(first, extra)),
            _ => return Err(ImportError::MissingCell { row: first.number, column: width + 1 }),
        };
        Ok(Self { places, titles: Column::ALL.map(|column| column.title().into()), width })
    }
}

/// The error for a row that should have ended before the cell of index `extra`.
pub(super) fn too_wide(row: &Row, extra: usize) -> ImportError {
    ImportError::ExtraCell { row: row.number, column: extra + 1, text: excerpt(row.cell(extra)) }
}
