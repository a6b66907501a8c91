//! A variable of a recorded run, read from the text that its language writes.

use super::Input;

/// The longest element that fits on a tile.
const MAX_TILE_CHARACTERS: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Contents {
    /// A flat list. It has the symbols of its elements if they are all items.
    List {
        elements: Vec<String>,
        symbols: Option<Vec<u8>>,
    },
    /// The last few of a list of lists, and how many come before them.
    Rows {
        rows: Vec<Contents>,
        hidden: usize,
    },
    Text(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    /// As the language writes it.
    pub text: String,
    pub contents: Contents,
}

/// The parts of `text` between the commas that are in no bracket and no string.
pub(super) fn split_at_commas(text: &str) -> Vec<&str> {
    let (mut parts, mut start, mut depth, mut quote) = (Vec::new(), 0, 0, None);
    for (at, c) in text.char_indices() {
        match c {
            _ if quote.is_some() => quote = quote.filter(|&quote| quote != c),
            '"' | '\'' => quote = Some(c),
            '[' | '(' | '{' => depth += 1,
            ']' | ')' | '}' => depth -= 1,
            ',' if depth == 0 => {
                parts.push(text[start..at].trim());
                start = at + 1;
            }
            _ => {}
        }
    }
    parts.extend(Some(text[start..].trim()).filter(|last| !last.is_empty()));
    parts
}

fn elements(text: &str) -> Option<Vec<&str>> {
    Some(split_at_commas(text.strip_prefix(['[', '('])?.strip_suffix([']', ')'])?))
}

impl Contents {
    pub(super) fn read(text: &str, hidden: usize, input: &Input) -> Self {
        let Some(parts) = elements(text) else { return Self::Text(text.into()) };
        if !parts.is_empty() && parts.iter().all(|part| part.starts_with(['[', '('])) {
            let rows = parts.iter().map(|part| Self::flat(part, input)).collect();
            return Self::Rows { rows, hidden };
        }
        Self::flat(text, input)
    }

    fn flat(text: &str, input: &Input) -> Self {
        let Some(parts) = elements(text) else { return Self::Text(text.into()) };
        let parts: Vec<_> = parts.iter().map(|part| part.trim_matches(['"', '\''])).collect();
        let symbol = |part: &&str| input.labels.iter().position(|l| l == part).map(|s| s as u8);
        let symbols: Option<Vec<_>> = parts.iter().map(symbol).collect();
        match symbols.is_some() || parts.iter().all(|p| p.chars().count() <= MAX_TILE_CHARACTERS) {
            true => Self::List { elements: parts.into_iter().map(Into::into).collect(), symbols },
            false => Self::Text(text.into()),
        }
    }
}
