//! One view's link, which is its whole state, and whatever is wrong with it.

use std::fmt;

use leptos::prelude::*;
use permutarium::model::{
    lesson::Study,
    link::{InputError, Keyword, Link, Offer, Params},
};

use super::{Navigation, Resetting, resetting, set_if_changed};
use crate::browser::normalize;

/// Something wrong, as the view's alert shows it.
#[derive(Clone, Debug, PartialEq)]
pub struct AlertMessage {
    pub message: String,
    pub offer: Option<Offer>,
}

impl AlertMessage {
    pub fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), offer: None }
    }
}

impl<E: InputError> From<E> for AlertMessage {
    fn from(error: E) -> Self {
        Self { message: error.to_string(), offer: error.offer() }
    }
}

/// The keys to drop when the link changes from the first to the second.
type OutdatedKeys = Box<dyn Fn(&Link, &Link) -> Vec<&'static str> + Send + Sync>;

/// It lives as long as its view is shown.
#[derive(Clone, Copy)]
pub struct Route {
    navigation: Navigation,
    link: Memo<Link>,
    pub title: &'static str,
    /// What the view shows, in a line.
    pub subtitle: &'static str,
    pub study: Study,
    alerts: RwSignal<Vec<Signal<Option<AlertMessage>>>>,
    /// For each value that is read from the link, whether it is valid.
    validity: RwSignal<Vec<Memo<bool>>>,
    outdated_keys: StoredValue<OutdatedKeys>,
    for_new_items: StoredValue<&'static [(&'static str, &'static str)]>,
}

pub fn use_route() -> Route {
    expect_context()
}

/// The view's typed parameters, and whether the link that they come from is valid. While it is
/// not, the parameters keep their last good value, and the error is the view's alert.
pub fn use_params<P: Params>() -> (Memo<P>, Memo<bool>) {
    let route = use_route();
    route.navigation.defaults.set_value(P::DEFAULTS);
    let (read, is_valid) = route.read(|| None, |link| P::read(link).map(Some));
    // A link that has just been opened has no last good value of its own.
    let opening = resetting(
        move || route.navigation.opened.get(),
        move || (!is_valid.get()).then(|| P::nearest(&normalized(route.link()))).flatten(),
    );
    let params = Memo::new(move |last: Option<&P>| {
        opening.track();
        let good =
            read.get().filter(|_| is_valid.get()).or_else(|| opening.write_untracked().take());
        let defaults = || P::from_link(&Link::default()).expect("the defaults are valid");
        good.or_else(|| last.cloned()).unwrap_or_else(defaults)
    });
    route.outdated_keys.set_value(Box::new(move |before, after| {
        params
            .read_untracked()
            .outdated_keys(&normalized(before.clone()), &normalized(after.clone()))
    }));
    route.for_new_items.set_value(P::FOR_NEW_ITEMS);
    route.carry_items(is_valid);
    (params, is_valid)
}

impl Route {
    pub fn new(
        navigation: Navigation,
        title: &'static str,
        subtitle: &'static str,
        study: Study,
    ) -> Self {
        super::view_scope::provide_copies();
        navigation.defaults.set_value(&[]);
        navigation.loop_length.set_value(None);
        navigation.language.set_value(None);
        // A view that is being left never sees the next view's keys.
        let link = Memo::new(move |old: Option<&Link>| match (old, navigation.link.get()) {
            (Some(old), new) if old.view() != new.view() => old.clone(),
            (_, new) => new,
        });
        let outdated_keys = StoredValue::<OutdatedKeys>::new(Box::new(|_, _| Vec::new()));
        Self {
            navigation,
            link,
            title,
            subtitle,
            study,
            alerts: RwSignal::default(),
            validity: RwSignal::default(),
            outdated_keys,
            for_new_items: StoredValue::default(),
        }
    }

    /// The link, with its missing keys filled in from the view's defaults.
    pub fn link(self) -> Link {
        self.link.with(|link| link.with_defaults(self.navigation.defaults.get_value()))
    }

    /// The text of `key` as it was typed, for its field.
    pub fn text(self, key: &'static str) -> Memo<String> {
        Memo::new(move |_| self.link().get(key).unwrap_or_default().to_owned())
    }

    /// Changes the link in place, with no new entry in the history. The keys that depend on what
    /// has changed are dropped, as [`Params::DEPENDENTS`] says.
    pub fn update(self, change: impl FnOnce(Link) -> Link) {
        let before = untrack(|| self.link());
        let mut after = change(before.clone());
        if after.get("items") != before.get("items") {
            after = self
                .for_new_items
                .get_value()
                .iter()
                .fold(after, |link, (key, value)| link.with(key, value));
        }
        let outdated = self.outdated_keys.read_value()(&before, &after);
        self.replace(after.without(&outdated), true);
    }

    /// Writes a setting under its own key.
    pub fn choose(self, value: impl Keyword) {
        self.update(|link| link.with_setting(value));
    }

    /// Writes a number, or text as it was typed.
    pub fn set(self, key: &str, value: impl fmt::Display) {
        self.update(|link| link.with(key, value));
    }

    /// Writes a key that is either `1` or missing.
    pub fn set_flag(self, key: &str, is_on: bool) {
        self.update(|link| if is_on { link.with(key, 1) } else { link.without(&[key]) });
    }

    /// Replaces the link. One that is not `urgent` may take half a second to reach the address bar.
    pub fn replace(self, link: Link, urgent: bool) {
        // A view that is being left must not write over the next view's link.
        if self.navigation.link.with_untracked(|present| present.view() == link.view()) {
            self.navigation.replace(link, urgent);
        }
    }

    /// A typed value from the link, and whether `read` succeeds. While it fails, its error is the
    /// view's alert, and the last good value stays. If there has been none, that is `fallback`.
    pub fn read<T, E>(
        self,
        fallback: impl Fn() -> T + Send + Sync + 'static,
        read: impl Fn(&Link) -> Result<T, E> + Send + Sync + 'static,
    ) -> (Memo<T>, Memo<bool>)
    where
        T: Clone + PartialEq + Send + Sync + 'static,
        E: InputError,
    {
        // A blank field is an error with no alert to show.
        let outcome = Memo::new(move |_| {
            read(&normalized(self.link()))
                .map_err(|error| (!error.is_blank()).then(|| error.into()))
        });
        self.report(move || outcome.with(|outcome| outcome.as_ref().err().cloned().flatten()));
        let value = Memo::new(move |last: Option<&T>| {
            outcome.get().ok().or_else(|| last.cloned()).unwrap_or_else(&fallback)
        });
        let is_valid = Memo::new(move |_| outcome.with(Result::is_ok));
        self.validity.update(|all| all.push(is_valid));
        on_cleanup(move || {
            _ = self.validity.try_update(|all| all.retain(|each| *each != is_valid))
        });
        (value, is_valid)
    }

    /// Whether all that the view reads from its link is valid. While it is not, the view shows an
    /// earlier input, which must not be saved in place of the one that was typed.
    pub fn is_valid(self) -> bool {
        self.validity.get().iter().all(|is_valid| is_valid.try_get().unwrap_or(true))
    }

    /// Shows `alert` in the view, for as long as the calling component lives.
    pub fn report(self, alert: impl Fn() -> Option<AlertMessage> + Send + Sync + 'static) {
        self.add_alert(Signal::derive(alert));
    }

    fn add_alert(self, alert: Signal<Option<AlertMessage>>) {
        self.alerts.update(|alerts| alerts.push(alert));
        on_cleanup(move || {
            self.alerts.try_update(|alerts| alerts.retain(|other| *other != alert));
        });
    }

    /// A place for an alert that does not come from the link. A change of link clears it.
    pub fn alert_signal(self) -> Resetting<Option<AlertMessage>> {
        let alert = Resetting::following(self.link, || None);
        self.report(move || alert.get());
        alert
    }

    /// The first of the view's alerts.
    pub fn alert(self) -> Option<AlertMessage> {
        let first = self.alerts.get().iter().find_map(|alert| alert.try_get().flatten());
        first.or_else(|| self.navigation.alert.get())
    }

    /// Remembers items that the user has chosen. Those of a lesson or a default are not theirs.
    fn carry_items(self, is_valid: Memo<bool>) {
        Effect::new(move || {
            let (link, navigation) = (self.link(), self.navigation);
            let Some(items) = link.get("items") else { return };
            if is_valid.get() && link.get("lesson").is_none() {
                let is_default = navigation.defaults.get_value().contains(&("items", items));
                let carried = if is_default { Link::default() } else { link.items_in("") };
                set_if_changed(navigation.carried_items, carried);
            }
        });
    }
}

/// `link` with its items in the Unicode form that the model expects.
fn normalized(link: Link) -> Link {
    ["items", "header", "rules"].into_iter().fold(link, |link, key| {
        match link.get(key).filter(|text| !text.is_ascii()).map(normalize) {
            Some(text) => link.with(key, text),
            None => link,
        }
    })
}
