//! The link in the address bar, whichever view it names.

use leptos::{ev, prelude::*};
use leptos_use::use_event_listener;
use permutarium::{
    BigUint,
    model::{
        code::CodeLanguage,
        link::{Link, MAX_WRITTEN_LENGTH},
    },
};

use super::{AlertMessage, set_if_changed};
use crate::browser::{address, long_links};

const KEPT: &str = "This is too long for a link, so it is kept on this device only. To pass it on, \
                    save it as a file.";
const NOT_KEPT: &str = "This is too long for a link, and the browser would not keep it. Save it as \
                        a file before you leave.";
const KEPT_ELSEWHERE: &str = "Part of this work was too long for a link, and this browser does not \
                              have it. Open the link where it was made, or import the file again.";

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
    /// The language of the present view's code, which may come from a stored setting.
    pub language: StoredValue<Option<Memo<CodeLanguage>>>,
    /// What is wrong with the link as a whole.
    pub alert: RwSignal<Option<AlertMessage>>,
}

pub fn use_navigation() -> Navigation {
    expect_context()
}

impl Navigation {
    /// Starts to follow the address bar.
    pub fn new() -> Self {
        let (link, alert) = read_address();
        let navigation = Self {
            link: RwSignal::new(link),
            opened: RwSignal::new(0),
            carried_items: RwSignal::default(),
            defaults: StoredValue::new(&[]),
            loop_length: StoredValue::new(None),
            language: StoredValue::new(None),
            alert: RwSignal::new(alert),
        };
        _ = use_event_listener(window(), ev::hashchange, move |_| {
            let (link, alert) = read_address();
            navigation.link.set(link);
            navigation.alert.set(alert);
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

    /// Changes the link without opening it. See [`address::write`] for `urgent`.
    pub(super) fn replace(self, link: Link, urgent: bool) {
        let (fragment, alert) = match link.to_string() {
            fragment if fragment.len() <= MAX_WRITTEN_LENGTH => (fragment, None),
            _ => {
                let (short, is_kept) = long_links::shorten(&link);
                (short.to_string(), Some(AlertMessage::new(if is_kept { KEPT } else { NOT_KEPT })))
            }
        };
        address::write(fragment, urgent);
        self.link.set(link);
        set_if_changed(self.alert, alert);
    }

    /// The link that shows what is on the screen, also in a browser with other settings. If it is
    /// too long to pass on, the error says so.
    pub fn shared_link(self) -> Result<Link, AlertMessage> {
        let link = self.link.read_untracked().with_defaults(self.defaults.get_value());
        let language = self.language.get_value().and_then(|language| language.try_get_untracked());
        let link = language.into_iter().fold(link, Link::with_setting);
        match link.to_string().len() <= MAX_WRITTEN_LENGTH {
            true => Ok(link),
            false => Err(AlertMessage::new(
                "This is too long for a link. To pass it on, save it as a file.",
            )),
        }
    }

    /// Opens `link` in place of the present entry in the history.
    pub fn redirect(self, link: &Link) {
        _ = window().location().replace(&link.to_string());
    }
}

fn read_address() -> (Link, Option<AlertMessage>) {
    let (link, error) = Link::parse_checked(&address::read());
    match (link.get("kept"), long_links::restore(&link)) {
        (None, _) => (link, error.map(AlertMessage::from)),
        (_, Some(whole)) => (whole, Some(AlertMessage::new(KEPT))),
        (_, None) => (link.without(&["kept"]), Some(AlertMessage::new(KEPT_ELSEWHERE))),
    }
}
