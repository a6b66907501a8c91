//! Links of the form `#/VIEW?key=value&…`. A link is the whole state of a view.

mod error;
mod params;
mod values;

use std::fmt;

pub use error::{InputError, LinkError, Offer, excerpt};
pub use params::{Dependent, PLAYER_KEYS, POSITION_KEYS, Params};
pub(crate) use values::keywords;
pub use values::{Keyword, below, natural, order};

/// The largest `n` in a link.
pub const MAX_N: usize = 64;
/// The most workers in a link.
pub const MAX_WORKERS: usize = 64;
/// The most different keys in a link.
pub const MAX_KEYS: usize = 100;
/// The longest link that is read. The largest table of tasks needs nearly 5 million characters.
pub const MAX_READ_LENGTH: usize = 6_000_000;
/// The longest link that is written. Firefox opens none above 1 MiB, and Chromium none above 2.
pub const MAX_WRITTEN_LENGTH: usize = 1_000_000;

/// The name of a view, and its keys with their values as text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    view: String,
    pairs: Vec<(String, String)>,
}

impl Link {
    pub fn new(view: &str) -> Self {
        Self { view: view.into(), pairs: Vec::new() }
    }

    /// Reads the fragment of an address. Of a repeated key, the last value counts. What lies beyond
    /// the limits is left out.
    pub fn parse(fragment: &str) -> Self {
        Self::parse_checked(fragment).0
    }

    /// [`Link::parse`], and the limit that made it leave something out.
    pub fn parse_checked(fragment: &str) -> (Self, Option<LinkError>) {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let (view, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let mut link = Self::new(view.trim_matches('/'));
        if query.len() > MAX_READ_LENGTH {
            return (link, Some(LinkError::TooLongToRead));
        }
        for (key, value) in form_urlencoded::parse(query.as_bytes()) {
            if link.pairs.len() == MAX_KEYS && link.get(&key).is_none() {
                return (link, Some(LinkError::TooManyKeys));
            }
            link.insert(&key, value.into());
        }
        (link, None)
    }

    pub fn view(&self) -> &str {
        &self.view
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// Sets `key`, in its old place if it had one.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl fmt::Display) -> Self {
        self.insert(key, value.to_string());
        self
    }

    fn insert(&mut self, key: &str, value: String) {
        match self.pairs.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) => pair.1 = value,
            None => self.pairs.push((key.into(), value)),
        }
    }

    #[must_use]
    pub fn without(mut self, keys: &[&str]) -> Self {
        self.pairs.retain(|pair| !keys.contains(&pair.0.as_str()));
        self
    }

    /// This link with `keys` as `other` has them, or lacks them.
    #[must_use]
    pub fn with_keys_of(self, other: &Self, keys: &[&str]) -> Self {
        keys.iter().fold(self, |link, &key| match other.get(key) {
            Some(value) => link.with(key, value),
            None => link.without(&[key]),
        })
    }

    /// This link with its missing keys taken from `defaults`.
    #[must_use]
    pub fn with_defaults(&self, defaults: &[(&str, &str)]) -> Self {
        let pairs = defaults.iter().copied().chain(self.pairs());
        pairs.fold(Self::new(&self.view), |link, (key, value)| link.with(key, value))
    }

    /// A link to another view, with this link's items and their sort order.
    #[must_use]
    pub fn items_in(&self, view: &str) -> Self {
        Self::new(view).with_keys_of(self, &["items", "sort"])
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let query =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.pairs).finish();
        write!(f, "#/{}{}{query}", self.view, if query.is_empty() { "" } else { "?" })
    }
}
