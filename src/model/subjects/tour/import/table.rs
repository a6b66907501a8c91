//! Cities from two columns of a table, which may have titles, a header and other columns.

use super::{Line, bad_line, finite};
use crate::model::{
    link::excerpt,
    tour::{Cities, CitiesError, City},
};

/// Of separators that make equal sense the first wins, since a comma may be a decimal comma.
const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];
const X_TITLES: [&str; 7] = ["x", "lon", "lng", "long", "longitude", "east", "easting"];
const Y_TITLES: [&str; 5] = ["y", "lat", "latitude", "north", "northing"];
const UNITS: [&str; 7] = ["km", "m", "cm", "mm", "mi", "px", "deg"];
/// What a spreadsheet puts in a cell that it cannot show. Any other line with `#` first is a comment.
const FAULTS: [&str; 7] = ["#DIV/", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!", "#####"];

struct Row<'a> {
    line: Line<'a>,
    cells: Vec<&'a str>,
    /// The indices of the cells that are numbers.
    numeric: Vec<usize>,
}

impl<'a> Row<'a> {
    /// The cells lose their quotes, and the line any brackets round it.
    fn new(line: Line<'a>, separator: char) -> Self {
        let bare = line.1.trim().trim_end_matches(',').strip_prefix(['(', '[']);
        let text = bare.and_then(|text| text.strip_suffix([')', ']'])).unwrap_or(line.1);
        let (has_paired_quotes, mut is_quoted) =
            (text.matches('"').count().is_multiple_of(2), false);
        let ends_cell = |c: char| {
            is_quoted ^= c == '"' && has_paired_quotes;
            !is_quoted && (c == separator || separator == ' ' && c.is_whitespace())
        };
        let is_wrapping = |c: char| c.is_whitespace() || "\"'=".contains(c);
        let cells = text.split(ends_cell).map(|cell| cell.trim_matches(is_wrapping));
        let cells: Vec<_> = cells.filter(|cell| separator != ' ' || !cell.is_empty()).collect();
        let is_number = |cell| number(cell, '.').or_else(|| number(cell, ',')).is_some();
        let numeric = (0..cells.len()).filter(|&column| is_number(cells[column])).collect();
        Self { line, cells, numeric }
    }

    fn is_comment(&self) -> bool {
        let text = self.line.1.trim_start();
        text.starts_with('#') && !FAULTS.iter().any(|fault| text.starts_with(fault))
    }

    /// Whether it may be a city, even one with a slip in it, and so is no title.
    fn may_be_city(&self) -> bool {
        let is_like_number =
            |cell: &&str| cell.trim_start_matches('-').starts_with(char::is_numeric);
        self.numeric.len() >= 2 || self.cells.iter().any(is_like_number)
    }

    fn has_word(&self, words: &[&str]) -> bool {
        self.cells.iter().any(|cell| has_word(cell, words))
    }

    /// The columns that a header calls x and y, as in `X`, `x (km)` or `Latitude`.
    fn titled_columns(&self) -> Option<[usize; 2]> {
        let find = |titles: &[&str]| self.cells.iter().position(|cell| has_word(cell, titles));
        Some([find(&X_TITLES)?, find(&Y_TITLES)?])
            .filter(|[x, y]| x != y && self.numeric.is_empty())
    }
}

fn has_word(cell: &str, words: &[&str]) -> bool {
    let is_wanted = |word: &str| words.iter().any(|wanted| wanted.eq_ignore_ascii_case(word));
    cell.split(|c: char| !c.is_alphanumeric()).any(is_wanted)
}

/// The number in `cell`, if its decimal mark is `mark` and any other marks group its thousands.
fn number(cell: &str, mark: char) -> Option<f64> {
    let (whole, decimals) = cell.split_once(mark).unwrap_or((cell, ""));
    let groups: Vec<_> = whole.split([',', '.', '\'', '’', ' ', '\u{a0}', '\u{202f}']).collect();
    let is_first_group = |group: &str| {
        let digits = group.trim_start_matches(['-', '+']);
        (1..=3).contains(&digits.len()) && !digits.starts_with('0')
    };
    match groups[..] {
        [whole] if decimals.is_empty() => finite(whole),
        [whole] => finite(&[whole, ".", decimals].concat()),
        [first, ref rest @ ..] if is_first_group(first) && rest.iter().all(|it| it.len() == 3) => {
            finite(&[&groups.concat(), ".", decimals].concat())
        }
        _ => None,
    }
}

/// The separator that gives the most rows with two numbers, and then the fewest other cells.
fn separator(lines: &[Line]) -> char {
    let sense = |&separator: &char| {
        let rows = lines.iter().map(|&line| Row::new(line, separator));
        let others = rows
            .filter(|row| row.numeric.len() >= 2)
            .map(|row| row.cells.len() - row.numeric.len());
        let others: Vec<_> = others.collect();
        (others.len(), std::cmp::Reverse(others.iter().sum::<usize>()))
    };
    SEPARATORS.into_iter().rev().max_by_key(sense).expect("there are separators")
}

pub(super) fn read(lines: &[Line]) -> Result<Cities, CitiesError> {
    let separator = separator(lines);
    // Rules under a header, and rows of empty cells, hold no letter and no digit.
    let lines = lines.iter().filter(|line| line.1.contains(char::is_alphanumeric));
    let rows: Vec<_> = lines.map(|&line| Row::new(line, separator)).collect();
    let mut above_cities = rows.iter().take_while(|row| row.numeric.len() < 2 || row.is_comment());
    let header = above_cities.find_map(|row| Some((row, row.titled_columns()?)));
    let is_preamble = |row: &&Row| match header {
        Some((header, _)) => {
            row.line.0 <= header.line.0 || !row.may_be_city() && row.has_word(&UNITS)
        }
        None => !row.may_be_city(),
    };
    let is_header_again = |row: &Row| header.is_some_and(|(header, _)| header.cells == row.cells);
    let data = rows.iter().filter(|row| !row.is_comment() && !is_header_again(row));
    let mut data: Vec<_> = data.skip_while(is_preamble).collect();
    data.pop_if(|last| last.has_word(&["total", "totals", "sum"]));
    let first = *data.first().ok_or(CitiesError::Empty)?;

    let columns = |index: usize, row: &Row| {
        let is_counter = |column: usize| {
            let start = first.cells.get(column).and_then(|cell| cell.parse::<usize>().ok());
            start.is_some_and(|start| start <= 1 && row.cells[column].parse() == Ok(start + index))
        };
        match (header, &row.numeric[..]) {
            // Spaces also part the words of names and titles, so they give no fixed columns.
            (Some((header, columns)), _)
                if separator != ' ' || row.cells.len() == header.cells.len() =>
            {
                let fits = row.cells.iter().skip(header.cells.len()).all(|cell| cell.is_empty());
                let has_numbers = columns.iter().all(|column| row.numeric.contains(column));
                if fits && has_numbers { Ok(columns) } else { Err(bad_line(&row.line)) }
            }
            (_, &[x, y]) if first.numeric.len() == 2 => Ok([x, y]),
            (_, &[counter, x, y]) if is_counter(counter) => Ok([x, y]),
            (_, [_, _, _, ..]) => Err(CitiesError::ManyNumbers { line: row.line.0 }),
            _ => Err(bad_line(&row.line)),
        }
    };
    let mut pairs = Vec::new();
    for (index, row) in data.into_iter().enumerate() {
        pairs.push((&row.line, columns(index, row)?.map(|column| row.cells[column])));
    }
    read_pairs(&pairs)
}

/// Reads the cells with decimal points or else with decimal commas, whichever suits them all.
fn read_pairs(pairs: &[(&Line, [&str; 2])]) -> Result<Cities, CitiesError> {
    let read = |mark| {
        let city = |&(line, [x, y]): &(&Line, [&str; 2])| {
            let city = || Some(City { x: number(x, mark)?, y: number(y, mark)? });
            city().ok_or_else(|| bad_line(line))
        };
        pairs.iter().map(city).collect::<Result<Vec<_>, _>>()
    };
    let mut cells = pairs.iter().flat_map(|(line, pair)| pair.map(|cell| (line.0, cell)));
    match (read('.'), read(','), cells.find(|(_, cell)| cell.contains(','))) {
        (Ok(_), Ok(_), Some((line, cell))) => {
            Err(CitiesError::UnclearMark { line, text: excerpt(cell) })
        }
        (Err(_), Ok(cities), _) => Cities::new(cities),
        (with_points, ..) => Cities::new(with_points?),
    }
}
