//! Names that have an order of their own, such as the months.

/// Each sequence in order, in lower case.
const SEQUENCES: [&str; 12] = [
    "january february march april may june july august september october november december",
    "monday tuesday wednesday thursday friday saturday sunday",
    "spring summer autumn fall winter",
    "zero one two three four five six seven eight nine ten jack queen king ace",
    "first second third fourth fifth sixth seventh eighth ninth tenth",
    "2 3 4 5 6 7 8 9 10 j q k a",
    "a 2 3 4 5 6 7 8 9 10 j q k",
    "i ii iii iv v vi vii viii ix x xi xii",
    "xs s m l xl xxl",
    "low small medium large high",
    "bronze silver gold",
    "do re mi fa sol la ti",
];

/// The months and the days, of which people write ranges.
const CALENDAR: [&str; 2] = [SEQUENCES[0], SEQUENCES[1]];

/// The shortest abbreviation of a name, as in `Jan`.
const SHORT_NAME: usize = 3;

/// Where `label` stands in `sequence`. It may be abbreviated, and a card may have a suit.
fn position(sequence: &str, label: &str) -> Option<usize> {
    let label = label.trim_matches(['.', '♠', '♥', '♦', '♣', '\u{fe0f}']).to_ascii_lowercase();
    let abbreviates = CALENDAR.contains(&sequence) && label.len() >= SHORT_NAME;
    sequence.split(' ').position(|name| name == label || (abbreviates && name.starts_with(&label)))
}

/// Whether `labels` are names from one sequence. Single letters may be meant as letters, so they
/// count only if they follow the sequence, forwards or backwards.
pub(super) fn are_named(labels: &[String]) -> bool {
    let are_words = labels.iter().all(|label| label.len() >= SHORT_NAME);
    SEQUENCES.iter().any(|sequence| {
        let places: Option<Vec<_>> = labels.iter().map(|label| position(sequence, label)).collect();
        places.is_some_and(|places| {
            are_words || places.is_sorted() || places.iter().rev().is_sorted()
        })
    })
}

/// The months or days from `first` to `last`, written like `first`.
pub(super) fn calendar_range(first: &str, last: &str) -> Option<Vec<String>> {
    CALENDAR.iter().find_map(|sequence| {
        let (from, to) = (position(sequence, first)?, position(sequence, last)?);
        let names: Vec<_> = sequence.split(' ').collect();
        let count = (to + names.len() - from) % names.len() + 1;
        let is_short = first.len() < names[from].len() || last.len() < names[to].len();
        let spell = |name: &&str| {
            let mut name = if is_short { &name[..SHORT_NAME] } else { name }.to_owned();
            if !first.contains(char::is_lowercase) {
                name.make_ascii_uppercase();
            } else if first.starts_with(char::is_uppercase) {
                name[..1].make_ascii_uppercase();
            }
            name
        };
        Some(names.iter().cycle().skip(from).take(count).map(spell).collect())
    })
}
