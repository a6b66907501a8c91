//! Permutations in sentences.

use crate::{Items, model::items::isolated};

/// `row` for a sentence. A long one loses its middle.
pub(crate) fn mention(items: &Items, row: &[u8]) -> String {
    const MAX_WHOLE: usize = 14;
    const MAX_CHARACTERS: usize = 60;
    let spell = |part: &[u8]| {
        let labels: Vec<_> = part.iter().map(|&symbol| isolated(items.label(symbol))).collect();
        labels.join(items.separator())
    };
    let whole = spell(row);
    let kept = match row.len() {
        length if length > 5 && whole.chars().count() > MAX_CHARACTERS.max(4 * length) => 2,
        ..=MAX_WHOLE => return whole,
        _ => 5,
    };
    format!("{} … {}", spell(&row[..kept]), spell(&row[row.len() - kept..]))
}
