//! The items that a program runs on.
//!
//! Each file in `programs/` ends by running on a, b and c, and on k = 2 if it chooses. The page
//! puts the reader's own items in their place.

use super::{CodeLanguage, Program};
use crate::{Items, model::words::json_string};

/// How the files write their own items.
const SCRIPT_ITEMS: &str = r#"["a", "b", "c"]"#;
const CPP_ITEMS: &str = r#""abc""#;
const VERILOG_SIZE: &str = "parameter N = 3;";

/// A list is wrapped at about this many characters.
const LIST_WIDTH: usize = 44;

/// What a program is to run on.
#[derive(Clone, Debug, PartialEq)]
pub struct Example {
    /// From the smallest to the greatest.
    labels: Vec<String>,
    row: Vec<u8>,
    /// Whether the program may compare items, so that they must compare as they do in the page.
    is_ordered: bool,
    k: Option<usize>,
}

impl Example {
    /// For a program that lists permutations. It takes the items sorted.
    pub fn sorted(items: &Items) -> Self {
        let row = items.multiset().sorted();
        Self { labels: items.labels().to_vec(), row, is_ordered: true, k: None }
    }

    /// For a shuffle, which takes the items as they were typed.
    pub fn typed(items: &Items) -> Self {
        Self { row: items.typed().to_vec(), is_ordered: false, ..Self::sorted(items) }
    }

    /// For a program that chooses `k` of the items.
    pub fn choosing(self, k: usize) -> Self {
        Self { k: Some(k), ..self }
    }

    /// Whether the labels can be the items themselves. Python compares text by code points, and
    /// JavaScript by the units of UTF-16.
    fn compares_as_text(&self) -> bool {
        let rises = |pair: &[String]| {
            pair[0] < pair[1] && pair[0].encode_utf16().lt(pair[1].encode_utf16())
        };
        !self.is_ordered || self.labels.windows(2).all(rises)
    }

    fn compares_as_numbers(&self) -> bool {
        let number = |label: &String| label.parse().ok().filter(|n: &i32| n.to_string() == *label);
        let numbers: Option<Vec<_>> = self.labels.iter().map(number).collect();
        numbers.is_some_and(|numbers| numbers.is_sorted())
    }

    /// Whether each label can be one character of a C++ string.
    fn fits_characters(&self) -> bool {
        // Two question marks may start a trigraph.
        self.labels.iter().all(|label| label.len() == 1 && label != "?") && self.compares_as_text()
    }

    /// `row`, as a program in `language` holds its items.
    pub(crate) fn literal(&self, row: &[u8], language: CodeLanguage) -> String {
        let labels = row.iter().map(|&symbol| self.labels[usize::from(symbol)].as_str());
        let numbers =
            |first: usize| list(row.iter().map(|&it| (first + usize::from(it)).to_string()));
        match language {
            CodeLanguage::Cpp if self.fits_characters() => json_string(&labels.collect::<String>()),
            // They count from 1, since a program may use 0 for no item.
            CodeLanguage::Cpp => format!("std::wstring{{{}}}", numbers(1)),
            _ if self.compares_as_text() => format!("[{}]", list(labels.map(json_string))),
            _ if self.compares_as_numbers() => format!("[{}]", list(labels.map(String::from))),
            _ => format!("[{}]", numbers(0)),
        }
    }

    fn names(&self) -> String {
        list(self.labels.iter().map(|label| json_string(label)))
    }

    /// Python's or JavaScript's `text`. Items that would compare wrongly are replaced by their
    /// numbers, and get their names back when they are printed.
    fn in_script(&self, text: &str, language: CodeLanguage) -> String {
        let Some((before, after)) = text.split_once(SCRIPT_ITEMS) else { return text.into() };
        let after = match (self.k, after.strip_prefix(", 2")) {
            (Some(k), Some(rest)) => format!(", {k}{rest}"),
            _ => after.into(),
        };
        let items = self.literal(&self.row, language);
        if self.compares_as_text() || self.compares_as_numbers() {
            return format!("{before}{items}{after}");
        }
        let (start, call) = before.split_at(before.rfind('\n').map_or(0, |at| at + 1));
        let names = self.names();
        let (declaration, after) = match language {
            CodeLanguage::Python => (
                format!(
                    "    # Each number stands for the item of that index.\n    names = [{names}]"
                ),
                ["permutation", "selection"].iter().fold(after, |after, row| {
                    after.replace(&format!("(*{row})"), &format!("(*(names[i] for i in {row}))"))
                }),
            ),
            _ => (
                format!(
                    "// Each number stands for the item of that index.\nconst names = [{names}];"
                ),
                after.replace(".join(", ".map((i) => names[i]).join("),
            ),
        };
        format!("{start}{declaration}\n{call}{items}{after}")
    }

    /// The C++ programs hold one item in each character of a string. Items that cannot be such
    /// characters are numbered in a wide string, which prints as their names.
    fn in_cpp(&self, text: &str) -> String {
        let text = match self.k {
            Some(k) => text.replace("(argv[2]) : 2", &format!("(argv[2]) : {k}")),
            None => text.into(),
        };
        let items = self.literal(&self.row, CodeLanguage::Cpp);
        if self.fits_characters() {
            return text.replace(CPP_ITEMS, &items);
        }
        let names = self.names().replace("??", r"?\?");
        let printing = format!(
            r#"

// An item is its number in this list, from 1.
const char* const names[] = {{{names}}};

std::ostream& operator<<(std::ostream& out, wchar_t item) {{
  return out << names[item - 1] << ' ';
}}

std::ostream& operator<<(std::ostream& out, const std::wstring& row) {{
  for (wchar_t item : row) out << item;
  return out;
}}"#
        );
        let mut text = text
            .replace("main(int argc, char* argv[])", "main()")
            .replace("argc > 2 ? std::stoul(argv[2]) : ", "")
            .replace("argc > 1 ? argv[1] : ", "")
            .replace("std::string", "std::wstring")
            .replace("char ", "wchar_t ")
            .replace("<char", "<wchar_t")
            .replace(CPP_ITEMS, &items);
        if let Some(last) = text.rfind("#include") {
            let end = text[last..].find('\n').map_or(text.len(), |length| last + length);
            text.insert_str(end, &printing);
        }
        text
    }
}

/// `entries` between commas, on as many lines as they need.
fn list(entries: impl Iterator<Item = String>) -> String {
    let (mut text, mut width) = (String::new(), 0);
    for entry in entries {
        let length = entry.chars().count() + 2;
        if width + length > LIST_WIDTH && !text.is_empty() {
            text += ",\n        ";
            width = 0;
        } else if !text.is_empty() {
            text += ", ";
        }
        text += &entry;
        width += length;
    }
    text
}

impl Program {
    /// This program, which is in `language`, ending with a run on `example`.
    pub fn running_on(mut self, example: &Example, language: CodeLanguage) -> Self {
        for block in &mut self.blocks {
            block.text = match language {
                CodeLanguage::Pseudocode => continue,
                CodeLanguage::Python | CodeLanguage::JavaScript => {
                    example.in_script(&block.text, language)
                }
                CodeLanguage::Cpp => example.in_cpp(&block.text),
                CodeLanguage::Verilog => {
                    let size = format!("parameter N = {};", example.row.len());
                    block.text.replace(VERILOG_SIZE, &size)
                }
            };
        }
        self
    }
}
