//! Labels as pictures show them: their width, their short forms and their direction.

use std::{borrow::Cow, collections::BTreeSet, iter::once_with};

use unicode_segmentation::UnicodeSegmentation;

use crate::{Items, model::words::superscript};

const ELLIPSIS: &str = "…";

/// The widths of the characters from space to `~` in bold Source Sans 3, in hundredths of an em.
const ASCII_WIDTHS: [u8; 95] = [
    20, 34, 54, 53, 53, 86, 67, 30, 34, 34, 46, 53, 30, 33, 30, 34, 53, 53, 53, 53, 53, 53, 53, 53,
    53, 53, 30, 30, 53, 53, 53, 46, 90, 57, 61, 58, 63, 55, 52, 64, 67, 30, 51, 61, 52, 76, 67, 68,
    60, 68, 61, 56, 56, 66, 56, 81, 57, 53, 54, 34, 34, 34, 53, 50, 56, 53, 57, 47, 57, 52, 34, 53,
    57, 28, 28, 55, 29, 86, 57, 56, 57, 57, 40, 44, 38, 57, 52, 78, 51, 52, 46, 34, 27, 34, 53,
];
const EMOJI_WIDTH: f64 = 1.25;

/// About how wide `text` is in the page's typeface, in em. It is measured for bold type, so lighter
/// type fits too. The result is at least half an em, so that it is safe to divide by.
pub fn text_width(text: &str) -> f64 {
    exact_width(text).max(0.5)
}

fn exact_width(text: &str) -> f64 {
    text.graphemes(true).map(grapheme_width).sum()
}

fn grapheme_width(grapheme: &str) -> f64 {
    match grapheme.chars().next().unwrap_or(' ') {
        _ if grapheme.contains('\u{fe0f}') => EMOJI_WIDTH,
        c @ ' '..='~' => f64::from(ASCII_WIDTHS[c as usize - 32]) / 100.0,
        // Spaces of no width, and direction marks.
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => 0.0,
        '²' | '³' | '¹' | '⁰'..='₎' => 0.4,
        // Dashes, arrows, mathematical signs, and the scripts of China, Japan and Korea.
        '…' | '—' | '←'..='⇿' | '\u{2e80}'..='\u{d7ff}' | '\u{ff00}'..='\u{ff60}' => 1.0,
        '\u{2300}'..='\u{2bff}' | '\u{1f000}'.. => EMOJI_WIDTH,
        // The scripts of South and Southeast Asia, whose graphemes are syllables.
        '\u{900}'..='\u{109f}' => 0.9,
        // The page's typeface has only Latin letters, and those that replace it are wider.
        '\u{370}'..='\u{8ff}' => 0.68,
        _ => 0.57,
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

/// The ways to shorten `label` that fit none of the `others`, the most recognisable first: its
/// start, its two ends, the place where it differs, and at last its start with a small number.
fn short_forms<'a>(
    label: &'a str,
    others: &'a [&String],
    most_width: f64,
) -> impl Iterator<Item = String> + 'a {
    let max_width = most_width - text_width(ELLIPSIS);
    let ends = [0.0, 0.5, 0.75].into_iter().filter_map(move |tail_share| {
        let tail = if tail_share == 0.0 { "" } else { suffix(label, tail_share * max_width) };
        let head = prefix(label, max_width - exact_width(tail));
        let ambiguous = others.iter().any(|other| other.starts_with(head) && other.ends_with(tail));
        (!ambiguous).then(|| format!("{}{ELLIPSIS}{}", head.trim_end(), tail.trim_start()))
    });
    let middle = once_with(move || {
        let rest = &label[others.iter().map(|other| shared_length(label, other)).max()?..];
        let middle = prefix(rest, max_width - text_width(ELLIPSIS)).trim();
        let end = if rest.trim() == middle { "" } else { ELLIPSIS };
        (!middle.is_empty() && rest != label).then(|| format!("{ELLIPSIS}{middle}{end}"))
    });
    let numbered = (1..).map(move |number| {
        let number = superscript(number);
        format!("{}{ELLIPSIS}{number}", prefix(label, max_width - exact_width(&number)))
    });
    ends.chain(middle.flatten()).chain(numbered)
}

/// The length in bytes of the graphemes that `a` and `b` both start with.
fn shared_length(a: &str, b: &str) -> usize {
    a.graphemes(true).zip(b.graphemes(true)).take_while(|(a, b)| a == b).map(|(a, _)| a.len()).sum()
}

/// The longest start of `label` that fits `space`, and at least one grapheme.
fn prefix(label: &str, max_width: f64) -> &str {
    &label[..fitting_length(label.graphemes(true), max_width)]
}

/// The longest end of `label` that fits `space`, and at least one grapheme.
fn suffix(label: &str, max_width: f64) -> &str {
    &label[label.len() - fitting_length(label.graphemes(true).rev(), max_width)..]
}

fn fitting_length<'a>(graphemes: impl Iterator<Item = &'a str>, max_width: f64) -> usize {
    let (mut length, mut width) = (0, 0.0);
    for grapheme in graphemes {
        width += grapheme_width(grapheme);
        if width > max_width && length > 0 {
            break;
        }
        length += grapheme.len();
    }
    length
}
