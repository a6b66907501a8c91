//! Labels as pictures show them: their width, their short forms and their direction.

use std::{borrow::Cow, collections::BTreeSet};

use unicode_segmentation::UnicodeSegmentation;

use crate::Items;

const ELLIPSIS: &str = "…";

/// About how wide `text` is in the page's typeface, in em.
pub fn text_width(text: &str) -> f64 {
    text.graphemes(true).map(grapheme_width).sum::<f64>().max(0.5)
}

fn grapheme_width(grapheme: &str) -> f64 {
    match grapheme.chars().next().unwrap_or(' ') {
        _ if grapheme.contains('\u{fe0f}') => 1.25,
        '\u{2066}'..='\u{2069}' => 0.0,
        ' ' | '.' | ',' | 'i' | 'l' | 'I' | 'j' => 0.28,
        'm' | 'w' | 'M' | 'W' | '…' => 0.85,
        '\u{2600}'.. => 1.25,
        _ => 0.56,
    }
}

/// `label`, wrapped in Unicode direction isolates if it is written from right to left. Without
/// them, neighbouring labels in a line of text would change places.
pub fn isolated(label: &str) -> Cow<'_, str> {
    if label.contains(is_right_to_left) {
        format!("\u{2068}{label}\u{2069}").into()
    } else {
        label.into()
    }
}

/// Whether `c` lies in one of the blocks that Unicode keeps for right-to-left scripts.
fn is_right_to_left(c: char) -> bool {
    matches!(c,
        '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}'
        | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
}

/// The labels of some items, shortened where they are too wide, and all different.
#[derive(Clone, Debug, PartialEq)]
pub struct ShortLabels {
    labels: Vec<String>,
    widest: f64,
}

impl ShortLabels {
    /// Shortens each label that is wider than `most_width` em. A label stays wider than that only
    /// if nothing narrower tells it from the others, so size the type by [`Self::widest`].
    pub fn new(items: &Items, most_width: f64) -> Self {
        let all = items.labels();
        // A short form must not look like any whole label, or like an earlier short form.
        let mut taken: BTreeSet<String> = all.iter().cloned().collect();
        let mut shorten = |label: &String| {
            if text_width(label) <= most_width {
                return label.clone();
            }
            let others: Vec<_> = all.iter().filter(|&other| other != label).collect();
            let short = short_forms(label, &others, most_width).find(|form| !taken.contains(form));
            let short = short.filter(|form| text_width(form) < text_width(label));
            taken.extend(short.clone());
            short.unwrap_or_else(|| label.clone())
        };
        let labels: Vec<_> = all.iter().map(&mut shorten).collect();
        let widest = labels.iter().map(|label| text_width(label)).fold(0.0, f64::max);
        Self { labels, widest }
    }

    /// The label of `symbol`.
    pub fn get(&self, symbol: u8) -> &str {
        &self.labels[usize::from(symbol)]
    }

    /// The width of the widest label, in em.
    pub fn widest(&self) -> f64 {
        self.widest
    }
}

/// The ways to shorten `label`, the most recognisable first: its start, then its two ends, and as
/// a last resort its start and a number.
fn short_forms<'a>(
    label: &'a str,
    others: &'a [&String],
    most_width: f64,
) -> impl Iterator<Item = String> + 'a {
    let room = most_width - text_width(ELLIPSIS);
    let ends = [0.0, 0.5, 0.75].into_iter().filter_map(move |share| {
        let tail = if share == 0.0 { "" } else { suffix(label, share * room) };
        let head = prefix(label, room - tail.graphemes(true).map(grapheme_width).sum::<f64>());
        let ambiguous = others.iter().any(|other| other.starts_with(head) && other.ends_with(tail));
        (!ambiguous).then(|| format!("{}{ELLIPSIS}{}", head.trim_end(), tail.trim_start()))
    });
    let numbered = (1..).map(move |number: usize| {
        let number = number.to_string();
        format!("{}{ELLIPSIS}{number}", prefix(label, room - text_width(&number)))
    });
    ends.chain(numbered)
}

/// The longest start of `label` that fits `room`, and at least one grapheme.
fn prefix(label: &str, room: f64) -> &str {
    &label[..fitting_length(label.graphemes(true), room)]
}

/// The longest end of `label` that fits `room`, and at least one grapheme.
fn suffix(label: &str, room: f64) -> &str {
    &label[label.len() - fitting_length(label.graphemes(true).rev(), room)..]
}

fn fitting_length<'a>(graphemes: impl Iterator<Item = &'a str>, room: f64) -> usize {
    let (mut length, mut width) = (0, 0.0);
    for grapheme in graphemes {
        width += grapheme_width(grapheme);
        if width > room && length > 0 {
            break;
        }
        length += grapheme.len();
    }
    length
}
