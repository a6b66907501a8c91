//! Permutations as short lines of text, which always read from left to right.

use crate::{
    Items,
    model::items::{isolated, text_width},
};

/// `row` in few characters. Items of one character need no spaces between them.
pub fn spell(items: &Items, row: &[u8]) -> String {
    let is_short = items.labels().iter().all(|label| label.chars().count() == 1);
    let labels: Vec<_> = row.iter().map(|&symbol| isolated(items.label(symbol))).collect();
    labels.join(if is_short { "" } else { items.separator() })
}

/// As much of the start of `row` as fits in `width` em, if any of it does.
pub fn spell_start(items: &Items, row: &[u8], width: f64) -> Option<String> {
    fitting(items, row, width, |kept| format!("{}…", spell(items, &row[..kept])))
}

/// As much of the end of `row` as fits in `width` em, if any of it does.
pub fn spell_end(items: &Items, row: &[u8], width: f64) -> Option<String> {
    fitting(items, row, width, |kept| format!("…{}", spell(items, &row[row.len() - kept..])))
}

fn fitting(
    items: &Items,
    row: &[u8],
    width: f64,
    shortened: impl Fn(usize) -> String,
) -> Option<String> {
    let fits = |text: &String| text_width(text) <= width;
    Some(spell(items, row)).filter(fits).or_else(|| {
        let lengths: Vec<usize> = (1..row.len()).collect();
        let kept = lengths.partition_point(|&kept| fits(&shortened(kept)));
        (kept > 0).then(|| shortened(kept))
    })
}
