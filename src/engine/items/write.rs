//! Labels as text that reads back as the same labels.

use super::grammar;

/// The plainest text that reads as exactly `labels`.
pub(crate) fn write(labels: &[&str], separator: &str) -> String {
    let plain = labels.join(separator);
    if reads_as(&plain, labels) { plain } else { write_with_quotes(labels, separator) }
}

/// Like [`write`], but every label that holds more than letters, digits and spaces is quoted.
pub(crate) fn write_with_quotes(labels: &[&str], separator: &str) -> String {
    let join = |spell: fn(&str) -> String, separator| {
        labels.iter().map(|label| spell(label)).collect::<Vec<_>>().join(separator)
    };
    let text = join(quote_unless_plain, separator);
    if reads_as(&text, labels) { text } else { join(quote, ", ") }
}

fn reads_as(text: &str, labels: &[&str]) -> bool {
    grammar::read(text).is_ok_and(|read| read == labels)
}

fn quote_unless_plain(label: &str) -> String {
    let plain = label.trim() == label && label.chars().all(|c| c.is_alphanumeric() || c == ' ');
    if plain { label.into() } else { quote(label) }
}

fn quote(label: &str) -> String {
    format!("\"{}\"", label.replace('"', "\"\""))
}
