//! Labels as text that reads back as the same labels.

use super::tokens;

/// The plainest text that reads as exactly `labels`, with `separator` between them.
pub(crate) fn write(labels: &[&str], separator: &str) -> String {
    let reads_back = |text: &String| tokens::read(text).is_ok_and(|read| read == labels);
    let join = |spell: fn(&str) -> String| {
        labels.iter().map(|label| spell(label)).collect::<Vec<_>>().join(separator)
    };
    [str::to_owned, quote_unless_plain]
        .map(join)
        .into_iter()
        .find(reads_back)
        .unwrap_or_else(|| join(quote))
}

fn quote_unless_plain(label: &str) -> String {
    let plain = label.trim() == label && label.chars().all(|c| c.is_alphanumeric() || c == ' ');
    if plain { label.into() } else { quote(label) }
}

fn quote(label: &str) -> String {
    format!("\"{}\"", label.replace('"', "\"\""))
}
