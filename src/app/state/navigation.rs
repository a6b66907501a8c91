//! The link in the address bar, whichever view it names.

use leptos::{ev, prelude::*};
use leptos_use::use_event_listener;
use permutarium::{BigUint, model::link::Link};

use crate::browser::address;

#[derive(Clone, Copy)]
pub struct Navigation {
    pub link: RwSignal<Link>,
    /// Counts the links that have been opened. A view's change of its own link is none.
    pub opened: RwSignal<usize>,
    /// Holds the last items that the user chose, which follow them from view to view.
    pub carried_items: RwSignal<Link>,
    /// The values that missing keys stand for in the present view.
    pub defaults: StoredValue<&'static [(&'static str, &'static str)]>,
    /// The number of ranks or ticks that the present view could loop over.
    pub loop_length: StoredValue<Option<BigUint>>,
}

pub fn use_navigation() -> Navigation {
    expect_context()
}

impl Navigation {
    /// Starts to follow the address bar.
    pub fn new() -> Self {
        let navigation = Self {
            link: RwSignal::new(Link::parse(&address::read())),
            opened: RwSignal::new(0),
            carried_items: RwSignal::default(),
            defaults: StoredValue::new(&[]),
            loop_length: StoredValue::new(None),
        };
        _ = use_event_listener(window(), ev::hashchange, move |_| {
            navigation.link.set(Link::parse(&address::read()));
            *navigation.opened.write() += 1;
        });
        navigation
    }

    /// Whether the link asks for the side panel to be open, even on a small screen.
    pub fn opens_side(self) -> bool {
        self.link.read_untracked().get("side") == Some("1")
    }

    /// Opens `link`, as a click on it would.
    pub fn open(self, link: &Link) {
        _ = window().location().set_hash(&link.to_string());
    }

    /// Opens `link` in place of the present entry in the history.
    pub fn redirect(self, link: &Link) {
        _ = window().location().replace(&link.to_string());
    }
}
