//! A page's typed parameters, and the keys that depend on them.

use super::{InputError, Link};

/// The keys that hold the player's position.
pub const PLAYER_KEYS: &[&str] = &["rank", "step", "tick", "loop"];
/// The player's keys, and those that hold a range of the listing.
pub const POSITION_KEYS: &[&str] = &["rank", "step", "tick", "loop", "from", "count"];

/// Keys that mean nothing once the parameters have changed in a certain way.
pub struct Dependent<P> {
    keys: &'static [&'static str],
    is_outdated: fn(&P, &P) -> bool,
}

impl<P> Dependent<P> {
    /// `is_outdated` is given the old parameters and the new.
    pub const fn new(keys: &'static [&'static str], is_outdated: fn(&P, &P) -> bool) -> Self {
        Self { keys, is_outdated }
    }
}

/// The typed parameters of one page.
pub trait Params: Clone + PartialEq + Send + Sync + 'static {
    type Error: InputError;

    /// The values that missing keys stand for. They are written into a link as soon as it is
    /// changed or shared, so that it keeps its meaning if a default ever changes.
    const DEFAULTS: &[(&str, &str)];

    /// What is written into the link with new items: choices that older links must not get.
    const FOR_NEW_ITEMS: &[(&str, &str)] = &[];

    /// The keys that depend on others. A key comes before those that depend on it in turn.
    const DEPENDENTS: &[Dependent<Self>] = &[Dependent::new(PLAYER_KEYS, |old, new| old != new)];

    /// Reads a link whose missing keys have been filled in from [`Params::DEFAULTS`].
    fn read(link: &Link) -> Result<Self, Self::Error>;

    fn from_link(link: &Link) -> Result<Self, Self::Error> {
        Self::read(&link.with_defaults(Self::DEFAULTS))
    }

    /// What to show under the error of a link that cannot be read: its own items, with the bad key
    /// left out, or else with all other keys left out.
    fn nearest(link: &Link) -> Option<Self> {
        const SUBJECT_KEYS: &[&str] = &["items", "n", "tasks", "names"];
        let others = link.pairs().map(|(key, _)| key).filter(|key| !SUBJECT_KEYS.contains(key));
        let bare = Link::new(link.view()).with_keys_of(link, SUBJECT_KEYS);
        let mut links = others.map(|key| link.clone().without(&[key])).chain([bare]);
        links.find_map(|link| Self::from_link(&link).ok())
    }

    /// `after`, without the [`Params::outdated_keys`].
    fn settled(&self, before: &Link, after: Link) -> Link {
        let outdated = self.outdated_keys(before, &after);
        after.without(&outdated)
    }

    /// The keys to drop when the user changes the link from `before` to `after`, where `self` are
    /// the last good parameters. A key that the change itself has written stays, and so does
    /// everything while the input is half typed.
    fn outdated_keys(&self, before: &Link, after: &Link) -> Vec<&'static str> {
        let is_left_over =
            |key: &&str| after.get(key).is_some() && after.get(key) == before.get(key);
        let groups: Vec<Vec<_>> = Self::DEPENDENTS
            .iter()
            .map(|dependent| dependent.keys.iter().copied().filter(is_left_over).collect())
            .collect();
        let mut outdated = Vec::new();
        for (index, keys) in groups.iter().enumerate().filter(|(_, keys)| !keys.is_empty()) {
            // A stale key may itself keep the link from being read, so leave out as few as will do.
            let new = (index..=groups.len()).rev().find_map(|kept| {
                let link = after.clone().without(&outdated).without(&groups[kept..].concat());
                Self::from_link(&link).ok()
            });
            if new.is_some_and(|new| (Self::DEPENDENTS[index].is_outdated)(self, &new)) {
                outdated.extend(keys);
            }
        }
        outdated
    }
}
