//! The quotation marks of other languages: `„a,b“`, `« a,b »`, `「a、b」`.

use super::{Notation, Reading};
use crate::engine::items::{
    chars::{is_bracket, is_gap, trim},
    grammar::read,
};

/// Each opening mark, and those that may close it.
const MARKS: [(char, &[char]); 10] = [
    ('„', &['“', '”', '"']),
    ('‚', &['‘', '’']),
    ('«', &['»']),
    ('»', &['«', '»']),
    ('‹', &['›']),
    ('›', &['‹']),
    ('”', &['”']),
    ('「', &['」']),
    ('『', &['』']),
    ('＂', &['＂']),
];

/// The items of `text` with straight quotes in place of these marks, if all of them are closed.
pub(super) fn reading(text: &str) -> Option<Reading> {
    let (mut straight, mut rest) = (String::new(), text.chars());
    while let Some(c) = rest.next() {
        let may_open = straight.chars().next_back().is_none_or(|c| is_gap(c) || is_bracket(c));
        match MARKS.iter().find(|(open, _)| may_open && *open == c) {
            Some(&(_, closing)) => {
                let (inside, after) = rest.as_str().split_once(closing)?;
                straight += &format!("\"{}\"", trim(inside).replace('"', "\"\""));
                rest = after.chars();
            }
            None => straight.push(c),
        }
    }
    (straight != text).then(|| Some(Reading::new(Notation::Quotes, read(&straight).ok()?)))?
}
