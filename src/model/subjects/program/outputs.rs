//! Reads the rows in what a program returned, yielded or printed.

use super::{Input, Task, runner::Outcome};
use crate::model::link::excerpt;

const OPENING: [char; 3] = ['[', '(', '{'];
const CLOSING: [char; 3] = [']', ')', '}'];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Row {
    /// Any number of the input's items, as symbols.
    Items(Vec<u8>),
    /// Anything else, as the language writes it.
    Other(String),
}

impl Row {
    /// The items in `text`, with or without marks between them.
    fn read(text: &str, input: &Input) -> Self {
        let (mut rest, mut row) = (text, Vec::new());
        while let Some(first) = rest.chars().next() {
            let labels = input.labels.iter().enumerate();
            let found = labels.filter(|(_, label)| rest.starts_with(label.as_str()));
            let is_minus = || {
                rest[1..].starts_with(|c: char| c.is_ascii_digit())
                    && !text[..text.len() - rest.len()].ends_with(char::is_alphanumeric)
            };
            let length = match found.max_by_key(|(_, label)| label.len()) {
                Some((symbol, label)) => {
                    row.push(symbol as u8);
                    label.len()
                }
                None if first.is_alphanumeric() || first == '…' || first == '-' && is_minus() => {
                    return Self::Other(excerpt(text));
                }
                None => first.len_utf8(),
            };
            rest = &rest[length..];
        }
        Self::Items(row)
    }

    /// One element of a list of rows, which must be a flat list or a string.
    fn of_element(text: &str, input: &Input) -> Self {
        match text.matches(OPENING).count() {
            0 if text.starts_with(['"', '\'']) => Self::read(text, input),
            1 => Self::read(text.trim_start_matches(char::is_alphabetic), input),
            _ => Self::Other(excerpt(text)),
        }
    }

    /// Its symbols, if it is a permutation of the sorted row `sorted`.
    pub fn permutation_of(&self, sorted: &[u8]) -> Option<&[u8]> {
        let Self::Items(row) = self else { return None };
        let mut items = row.clone();
        items.sort_unstable();
        (items == sorted).then_some(row)
    }

    pub fn spell(&self, input: &Input) -> String {
        match self {
            Self::Items(row) => excerpt(&input.spell(row)),
            Self::Other(text) => text.clone(),
        }
    }
}

/// The rows that one call gave.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outputs {
    pub rows: Vec<Row>,
    /// For each row of a function that lists, the line of the returned or printed text that held it.
    pub lines: Vec<usize>,
    pub is_printed: bool,
}

impl Outputs {
    /// What was returned or yielded counts. If there is none, what was printed does.
    pub fn read(task: Task, input: &Input, outcome: &Outcome) -> Self {
        if !task.lists() {
            return Self { rows: vec![single_row(input, outcome)], ..Self::default() };
        }
        // A function that prints its rows may also return its list of items.
        if !outcome.returned.starts_with(['[', '(', '"', '\'']) {
            let printed = printed(input, &outcome.printed);
            if outcome.returned.is_empty() || !printed.rows.is_empty() {
                return printed;
            }
        }
        let rows: Vec<_> = outcome.returned.lines().map(|l| Row::of_element(l, input)).collect();
        Self { lines: (0..rows.len()).collect(), rows, is_printed: false }
    }
}

/// The result of a function that gives one row: by returning it, in place, or by printing it.
fn single_row(input: &Input, outcome: &Outcome) -> Row {
    let elements: Vec<_> = outcome.returned.lines().collect();
    // Some return whether there was a next permutation, together with it.
    let is_flag = |text: &&str| matches!(*text, "True" | "False" | "true" | "false");
    match elements.iter().copied().filter(|text| !is_flag(text)).collect::<Vec<_>>()[..] {
        [] => {}
        [one] if one.contains(OPENING) => return Row::of_element(one, input),
        // A remark, such as "That was the last."
        [one] if one.contains(' ') && matches!(Row::read(one, input), Row::Other(_)) => {}
        ref many => return Row::of_element(&format!("[{}]", many.join(", ")), input),
    }
    let after = Row::of_element(&outcome.after, input);
    let is_unchanged = matches!(&after, Row::Items(row) if *row == input.row);
    let last_printed = is_unchanged.then(|| printed(input, &outcome.printed).rows.pop()).flatten();
    last_printed.filter(|row| row.permutation_of(&input.sorted().row).is_some()).unwrap_or(after)
}

/// The words that begin a printed line, and the rows that follow them.
fn printed_line(line: &str, input: &Input) -> (String, Vec<Row>) {
    let is_number = |c: char| c.is_ascii_digit();
    let start = line.find(OPENING).or_else(|| line.rfind([':', '='])).unwrap_or_else(|| {
        let numbering = line.find([')', '.']).filter(|&at| at + 1 < line.len());
        let first_number = line.find(is_number).filter(|_| input.is_numeric());
        numbering
            .or(first_number.filter(|&at| line[..at].contains(char::is_alphabetic)))
            .unwrap_or(0)
    });
    let (words, rest) = line.split_at(start);
    let mut words: String = words.chars().filter(|c| c.is_alphabetic()).collect();
    if rest.starts_with(OPENING) {
        words.push('[');
        let lists = rest.split(OPENING).filter_map(|part| Some(part.split_once(CLOSING)?.0));
        return (words, lists.map(|list| Row::read(&format!("[{list}]"), input)).collect());
    }
    let parts: Vec<_> = rest.split_whitespace().map(|part| Row::read(part, input)).collect();
    let is_whole = |row: &Row| matches!(row, Row::Items(row) if row.len() == input.row.len());
    let rows = match Row::read(rest, input) {
        Row::Items(row) if row.is_empty() => Vec::new(),
        // Several rows on one line, as in `12 21`.
        _ if input.row.len() > 1 && parts.iter().all(is_whole) => parts,
        Row::Other(_) if rest.contains(char::is_alphabetic) => Vec::new(),
        row => vec![row],
    };
    (words, rows)
}

/// A program may also print headings, totals and remarks. So lines are grouped by the words that
/// begin them, and only the group with the most permutations counts.
fn printed(input: &Input, text: &str) -> Outputs {
    let mut groups: Vec<(String, Outputs)> = Vec::new();
    const MAX_GROUPS: usize = 50;
    let last = text.lines().count().saturating_sub(1);
    for (number, line) in text.lines().enumerate() {
        let (words, rows) = printed_line(line.trim(), input);
        let known = groups.iter().position(|group| group.0 == words);
        if rows.is_empty() || known.is_none() && groups.len() == MAX_GROUPS {
            continue;
        }
        let index = known.unwrap_or_else(|| {
            groups.push((words, Outputs { is_printed: true, ..Outputs::default() }));
            groups.len() - 1
        });
        let group = &mut groups[index].1;
        let is_total = number == last && line.trim() == group.rows.len().to_string();
        if !is_total || group.rows.is_empty() {
            group.lines.extend(rows.iter().map(|_| number));
            group.rows.extend(rows);
        }
    }
    let sorted = input.sorted().row;
    // Remarks such as `trying [1, 2]` also hold permutations, among rows that are none.
    let merit = |outputs: &Outputs| {
        let right: Vec<_> = outputs.rows.iter().filter_map(|r| r.permutation_of(&sorted)).collect();
        let different = right.iter().collect::<std::collections::BTreeSet<_>>().len();
        (different, std::cmp::Reverse(outputs.rows.len() - different))
    };
    groups.into_iter().rev().map(|group| group.1).max_by_key(merit).unwrap_or_default()
}
