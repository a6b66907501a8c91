//! A view's link, which is its whole state, and what is wrong with it.

use std::{fmt::Display, ops::RangeInclusive, sync::Arc};

use leptos::prelude::*;
use permutarium::{BigUint, Items, ItemsError, Order, model::link::Link};

use crate::{
    browser::{address, parse_items},
    reactive::{Derived, derive, effect},
};

type Check = Arc<dyn Fn() -> Option<String> + Send + Sync>;

/// The page's link, whichever view it names.
#[derive(Clone, Copy)]
pub struct Address {
    pub link: RwSignal<Link>,
    /// Fires when a link is opened, as against changed by the view.
    pub opened: Trigger,
}

/// One view's hold on the link. It lives as long as the view is shown.
#[derive(Clone, Copy)]
pub struct Route {
    pub address: Address,
    link: Derived<Link>,
    /// The values that missing keys stand for.
    defaults: StoredValue<Link>,
    checks: RwSignal<Vec<Check>>,
    /// The ranks or ticks of the view's player, if it has one.
    pub extent: StoredValue<Option<BigUint>>,
}

impl Route {
    pub fn new(address: Address) -> Self {
        // A view that is being left never sees the next view's keys.
        let link = Derived::revise(move |old: Option<&Link>| {
            Some(address.link.get())
                .filter(|new| old.is_none_or(|old| old.view() == new.view() && old != new))
        });
        let defaults = StoredValue::new(Link::new(untrack(|| link.get()).view()));
        Self {
            address,
            link,
            defaults,
            checks: RwSignal::new(Vec::new()),
            extent: StoredValue::new(None),
        }
    }

    pub fn link(self) -> Arc<Link> {
        self.link.get()
    }

    /// The link with its defaults written out, so that it will mean the same for good.
    pub fn full_link(self) -> Link {
        self.defaults.get_value().overlaid(&self.link())
    }

    /// Changes the link in place, with no entry in the history.
    pub fn update(self, change: impl FnOnce(Link) -> Link) {
        self.replace(change(untrack(|| self.full_link())), true);
    }

    /// Sets `key`, and drops the `stale` keys, which held a place in what it has changed.
    pub fn set(self, key: &str, value: &dyn Display, stale: &[&str]) {
        self.update(|link| link.with(key, value).without(stale));
    }

    /// [`Route::update`] with a choice: what is not `urgent` reaches the address bar twice a second.
    pub fn replace(self, link: Link, urgent: bool) {
        // A view that is being left must not write over the next view's link.
        if self.address.link.with_untracked(|now| now.view() == link.view()) {
            address::write(link.to_string(), urgent);
            self.address.link.set(link);
        }
    }

    /// A typed value from the link. While `read` fails, its error is the view's alert, and the
    /// last good value stays; at first, that is what `read` makes of a link with no keys. An empty
    /// error keeps the value without an alert.
    pub fn read<T>(
        self,
        read: impl Fn(&Link) -> Result<T, String> + Send + Sync + 'static,
    ) -> Derived<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        let outcome = Derived::revise(move |old: Option<&(T, Option<String>)>| {
            Some(match (read(&self.link()), old) {
                (Ok(value), _) => (value, None),
                (Err(error), Some(old)) => (old.0.clone(), Some(error)),
                (Err(error), None) => {
                    (read(&Link::default()).expect("the defaults are valid"), Some(error))
                }
            })
        });
        self.check(move || outcome.get().1.clone());
        derive(move || outcome.get().0.clone())
    }

    /// Has `key` written out as `value` when the link is next changed or shared.
    pub fn default(self, key: &str, value: &dyn Display) {
        self.defaults.update_value(|link| *link = std::mem::take(link).with(key, value));
    }

    /// The key `items`. An empty field is no error.
    pub fn items(self, default: &'static str) -> Derived<Items> {
        self.default("items", &default);
        self.read(move |link| items_of(link, default))
    }

    pub fn number(
        self,
        key: &'static str,
        range: RangeInclusive<usize>,
        default: usize,
    ) -> Derived<usize> {
        self.default(key, &default);
        self.read(move |link| match link.get(key) {
            Some("") => Err(String::new()),
            _ => Ok(link.number(key, range.clone())?.unwrap_or(default)),
        })
    }

    /// The index of the value of `key` among `choices`, by default 0.
    pub fn choice(self, key: &'static str, choices: &'static [&'static str]) -> Derived<usize> {
        self.default(key, &choices[0]);
        self.read(move |link| Ok(link.choice(key, choices)?.unwrap_or(0)))
    }

    /// One of `orders`, by default the first.
    pub fn order(self, key: &'static str, orders: &'static [Order]) -> Derived<Order> {
        self.default(key, &orders[0].key());
        self.read(move |link| link.order(key, orders))
    }

    pub fn flag(self, key: &'static str) -> Derived<bool> {
        self.read(move |link| link.flag(key))
    }

    /// Shows what `check` finds as the view's alert.
    pub fn check(self, check: impl Fn() -> Option<String> + Send + Sync + 'static) {
        self.add_check(Arc::new(check));
    }

    fn add_check(self, check: Check) {
        self.checks.update(|checks| checks.push(check));
    }

    /// A place for an error that does not come from the link. A change of link clears it.
    pub fn problem(self) -> RwSignal<Option<String>> {
        let problem = RwSignal::new(None);
        self.check(move || problem.get());
        effect(move || {
            self.link();
            problem.maybe_update(|problem| problem.take().is_some());
        });
        problem
    }

    /// Whether all that has been read so far is good, now and later.
    pub fn is_sound(self) -> Derived<bool> {
        self.is_sound_from(0)
    }

    /// What `read` gives, and whether the keys that it read are good, now and later.
    pub fn with_soundness<T>(self, read: impl FnOnce() -> T) -> (T, Derived<bool>) {
        let earlier = self.checks.with_untracked(Vec::len);
        (read(), self.is_sound_from(earlier))
    }

    fn is_sound_from(self, first: usize) -> Derived<bool> {
        let checks = self.checks.get_untracked().split_off(first);
        derive(move || checks.iter().all(|check| check().is_none()))
    }

    /// The first error that has something to say.
    pub fn error(self) -> Option<String> {
        self.checks.get().iter().find_map(|check| check().filter(|error| !error.is_empty()))
    }
}

/// The items of `link`, for a view that reads them together with other keys.
pub fn items_of(link: &Link, default: &str) -> Result<Items, String> {
    parse_items(link.get("items").unwrap_or(default)).map_err(|error| match error {
        ItemsError::Empty => String::new(),
        error => error.to_string(),
    })
}
