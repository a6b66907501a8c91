//! Which names belong to one person, and which probably do.

use std::collections::BTreeMap;

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::set::plain_name;

/// Letters that are often written as others, and that have no accent to take off.
const SPELLINGS: [(&str, &str); 12] = [
    ("ß", "ss"),
    ("ø", "o"),
    ("æ", "a"),
    ("œ", "o"),
    ("ł", "l"),
    ("đ", "d"),
    ("ı", "i"),
    ("ae", "a"),
    ("oe", "o"),
    ("ue", "u"),
    ("'", ""),
    ("’", ""),
];

/// Gives numbers to names, in the order in which they come.
#[derive(Default)]
pub(super) struct Names {
    count: usize,
    people: BTreeMap<String, usize>,
    groups: BTreeMap<String, usize>,
}

impl Names {
    /// A number that `name` shares with those that differ only in capitals and spaces, and one that it
    /// shares with those that look like it. Each empty name is a person apart.
    pub fn person_and_group(&mut self, name: &str) -> (usize, usize) {
        let new = self.count;
        self.count += 1;
        if name.is_empty() {
            return (new, new);
        }
        let person = *self.people.entry(plain_name(name).nfc().collect()).or_insert(new);
        let keys = likenesses(name);
        let group = keys.iter().find_map(|key| self.groups.get(key)).copied().unwrap_or(person);
        for key in keys {
            self.groups.entry(key).or_insert(group);
        }
        (person, group)
    }
}

/// What is left of a name without its accents and punctuation: its words in any order and without a
/// middle initial, and its words run together.
fn likenesses(name: &str) -> Vec<String> {
    // Only accents go. In scripts such as Devanagari, marks are vowels.
    let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
    let bare: String = name.to_lowercase().nfkd().filter(|c| !is_accent(c)).collect();
    let bare = SPELLINGS.iter().fold(bare, |name, (from, to)| name.replace(from, to));
    let is_gap = |c: char| !c.is_alphanumeric() && !is_combining_mark(c);
    let mut words: Vec<_> = bare.split(is_gap).filter(|word| !word.is_empty()).collect();
    let together = words.concat();
    let is_initial = |word: &str| word.len() == 1 && word.starts_with(char::is_alphabetic);
    if words.iter().filter(|word| !is_initial(word)).count() >= 2 {
        words.retain(|word| !is_initial(word));
    }
    words.sort_unstable();
    if words.is_empty() { vec![] } else { vec![words.join(" "), together] }
}
