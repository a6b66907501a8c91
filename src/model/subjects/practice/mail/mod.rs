//! Finding the handed-in links in pasted mail, whatever the mail has done to them.
//!
//! Mail breaks a link across lines, quotes it, and wraps it in filters' links. None of that changes
//! its letters, so links are found by the word `practice` once the lines are joined.

mod filters;
mod paste;

use std::ops::Range;

use super::Attempt;
use crate::model::link::{Link, Params};
use filters::{after_sign, unwrapped};
use paste::{Paste, Piece};

const VIEW: &str = "practice";
const CHECK_DIGITS: usize = 8;
/// No link is longer than this, even inside several filters.
const MAX_LINK_BYTES: usize = 20_000;

/// What stands at one place in the paste.
pub(super) enum Reading {
    /// A link whose check is right.
    Checked(Attempt),
    /// A link with answers and no check, as the address bar and Share give it.
    Unchecked(Attempt),
    /// A link that only opens a set.
    NoAnswers {
        name: String,
    },
    Damaged {
        name: String,
    },
}

/// The places in a text that look like hand-ins.
pub(super) struct Mail {
    paste: Paste,
    marks: Vec<Mark>,
}

struct Mark {
    at: usize,
    /// Whether a link starts here. Otherwise these are the answers of one whose start is lost.
    is_start: bool,
}

impl Mail {
    pub fn new(text: &str) -> Self {
        let paste = Paste::new(text);
        let joined = paste.joined();
        let starts = joined.match_indices(VIEW).filter(|(at, _)| is_link_start(joined, *at));
        let answers = joined.match_indices("answers").filter(|(at, _)| is_answers_key(joined, *at));
        let mut marks: Vec<_> = starts.map(|(at, _)| Mark { at, is_start: true }).collect();
        marks.extend(answers.map(|(at, _)| Mark { at, is_start: false }));
        marks.sort_unstable_by_key(|mark| mark.at);
        // The first answers after a start are that link's own, unless a space parts them.
        let mut open_link = None;
        marks.retain(|mark| {
            let before = std::mem::replace(&mut open_link, mark.is_start.then_some(mark.at));
            mark.is_start
                || before.is_none_or(|start| joined[start..mark.at].matches(' ').count() > 3)
        });
        Self { paste, marks }
    }

    pub fn len(&self) -> usize {
        self.marks.len()
    }

    /// The line, from 1, of the place with this index, and what stands there.
    pub fn read(&self, index: usize) -> (usize, Reading) {
        let Mark { at, is_start } = self.marks[index];
        let (joined, line) = (self.paste.joined(), self.paste.line_at(at));
        let earliest = index.checked_sub(1).map_or(0, |before| self.marks[before].at);
        let earliest = self.paste.boundary(earliest.max(at.saturating_sub(MAX_LINK_BYTES)));
        let latest = self.marks.get(index + 1).map_or(joined.len(), |next| next.at);
        let latest = self.paste.boundary(latest.min(at + MAX_LINK_BYTES));
        let start = earliest + joined[earliest..at].trim_end_matches(|c| !ends_link(c)).len();
        let end = joined[at..latest].find(ends_link).map_or(latest, |length| at + length);
        if !is_start {
            let rest = joined[start..end].rsplit_once("name=").map_or("", |(_, rest)| rest);
            let name = Link::parse(&format!("?name={rest}")).get("name").map(String::from);
            return (line, Reading::Damaged { name: name.unwrap_or_default() });
        }
        let reading = match self.read_link(start..at, end) {
            checked @ Reading::Checked(_) => checked,
            other => self.read_across_spaces(start..at, latest).map_or(other, Reading::Checked),
        };
        (line, reading)
    }

    /// Reads the link that runs from the end of `head` to `end` at the most.
    fn read_link(&self, head: Range<usize>, end: usize) -> Reading {
        let (pieces, head) = (self.paste.pieces(head.end..end), self.paste.pieces(head));
        let is_printable = is_quoted_printable(&head, &pieces);
        let head = paste::join(&head, is_printable);
        let link_of =
            |count| to_link(&unwrapped(&head, &paste::join(&pieces[..count], is_printable)));
        let mut link = link_of(pieces.len());
        // With no check, nothing says where the link ends. A last line may be the mail's next words.
        if link.get("check").is_none() {
            for count in (1..pieces.len()).rev() {
                let shorter = link_of(count);
                if shorter == link {
                    continue;
                }
                let may_go_on = pieces[count - 1].may_go_on_in(&pieces[count]);
                if extent(&shorter) != extent(&link) || may_go_on && is_valid(&link) {
                    break;
                }
                if is_valid(&shorter) {
                    link = shorter;
                }
            }
        }
        classify(&link)
    }

    /// Some mail puts a space where it breaks a link, and some shows the spaces in a name.
    fn read_across_spaces(&self, head: Range<usize>, end: usize) -> Option<Attempt> {
        let text = paste::join(&self.paste.pieces(head.end..end), false);
        let head = paste::join(&self.paste.pieces(head), false);
        ["", "+"].into_iter().find_map(|space| {
            let link = to_link(&unwrapped(&head, &text.replace(' ', space)));
            link.get("check")?;
            if let Reading::Checked(attempt) = classify(&link) { Some(attempt) } else { None }
        })
    }
}

fn ends_link(c: char) -> bool {
    c.is_whitespace() || "<>\"“”".contains(c)
}

/// Whether the word `practice` at `at` is a link's, and not a sentence's.
fn is_link_start(text: &str, at: usize) -> bool {
    let follows_slash = ["/", "2F", "2f", "_"].iter().any(|slash| text[..at].ends_with(slash));
    after_sign(&text[at + VIEW.len()..], '?')
        .is_some_and(|query| follows_slash || query.starts_with("topic"))
}

fn is_answers_key(text: &str, at: usize) -> bool {
    let value = &text[at + "answers".len()..];
    let value = after_sign(value, '=').unwrap_or(value);
    ["&", "&amp;", "26"].iter().any(|and| text[..at].ends_with(and))
        && value.starts_with(|c: char| c.is_ascii_digit())
}

/// In a mail's source, `=` is written `=3D`, and a `=` at the end of a line means that it goes on.
fn is_quoted_printable(head: &[Piece], pieces: &[Piece]) -> bool {
    let (head, text) = (paste::join_bare(head), paste::join_bare(pieces));
    text.split_once('=').is_some_and(|(_, value)| value.starts_with("3D"))
        || head.rsplit_once('=').is_some_and(|(_, value)| value.starts_with("3Dhttp"))
}

/// The link that `text` starts with, without whatever sticks to its end.
fn to_link(text: &str) -> Link {
    let query = text.split_once('?').map_or("", |(_, query)| query);
    if let Some((before, after)) = query.split_once("&check=")
        && before.contains("answers=")
    {
        let check: String = after.chars().take(CHECK_DIGITS).collect();
        return Link::parse(&format!("{VIEW}?{before}&check={check}"));
    }
    let is_in_query =
        |c: char| !c.is_ascii() || c.is_ascii_alphanumeric() || "%+&=-_.*,'".contains(c);
    let query = query.split(|c| !is_in_query(c)).next().unwrap_or_default();
    let last_pair = query.rsplit('&').next().unwrap_or_default();
    let extra = match last_pair.split_once('=') {
        Some(("name" | "drawn", name)) => {
            &name[name.split(',').next().unwrap_or_default().trim_end_matches('.').len()..]
        }
        Some(("topic" | "check", _)) | None => "",
        Some((_, number)) => number.trim_start_matches(|c: char| c.is_ascii_digit() || c == '-'),
    };
    Link::parse(&format!("{VIEW}?{}", query[..query.len() - extra.len()].trim_end_matches('-')))
}

/// How many keys and answers `link` has.
fn extent(link: &Link) -> (usize, usize) {
    let answers = link.get("answers").unwrap_or_default().split('-').count();
    (link.pairs().filter(|(_, value)| !value.is_empty()).count(), answers)
}

fn is_valid(link: &Link) -> bool {
    Attempt::from_link(link).is_ok()
}

fn classify(link: &Link) -> Reading {
    let name = link.get("name").unwrap_or_default().into();
    let is_whole_set = link.get("count").is_some() && link.get("answers").is_none();
    match (Attempt::from_link(link), link.get("check")) {
        (Ok(attempt), Some(check)) if attempt.hand_in().get("check") == Some(check) => {
            Reading::Checked(attempt)
        }
        (Ok(attempt), None) if !attempt.answers.is_empty() => Reading::Unchecked(attempt),
        (Ok(_), None) if is_whole_set => Reading::NoAnswers { name },
        _ => Reading::Damaged { name },
    }
}
