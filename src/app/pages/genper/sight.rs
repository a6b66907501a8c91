//! What can be seen. While the array is on the move only that is drawn, so a long array costs no
//! more than a short one. The rest follows when it has come to rest.

use gloo_timers::callback::Timeout;
use leptos::prelude::*;

use crate::{
    browser::{closest, find, listen},
    player::{Frame, Player},
    reactive::{Derived, derive, effect},
};

/// Longer than the pause between two ticks of play at the usual speed.
const REST_MS: u32 = 900;

#[derive(Clone, Copy)]
pub struct Sight {
    at_rest: Derived<bool>,
    /// The share of the picture that has been scrolled out to the left.
    scrolled: RwSignal<f64>,
    table_in_view: RwSignal<bool>,
}

impl Sight {
    pub fn new(player: Player) -> Self {
        let rested = RwSignal::new(None::<Frame>);
        let (scrolled, table_in_view) = (RwSignal::new(0.0), RwSignal::new(false));
        let mut timer = None;
        effect(move || {
            let frame = player.frame();
            timer.replace(Timeout::new(REST_MS, move || _ = rested.try_set(Some(frame))));
        });
        // A picture that is about to be saved or printed must be whole.
        listen(&window(), "beforeprint", move |_| rested.set(Some(player.frame())));
        let saving = RwSignal::new(false);
        for name in ["pointerover", "focusin"] {
            listen(&window(), name, move |event| saving.set(closest(&event, ".save").is_some()));
        }

        let look_for_table = move || {
            let height = window().inner_height().ok().and_then(|height| height.as_f64());
            let top = find(".genper-panels").map(|panels| panels.get_bounding_client_rect().top());
            let in_view = top < height;
            table_in_view.maybe_update(|old| std::mem::replace(old, in_view) != in_view);
        };
        listen(&window(), "scroll", move |_| look_for_table());
        effect(move || {
            let Some(picture) = find(".stage .picture") else { return };
            listen(&picture.clone(), "scroll", move |_| {
                scrolled.set(f64::from(picture.scroll_left()) / f64::from(picture.scroll_width()));
            });
        });
        let at_rest = derive(move || saving.get() || rested.get() == Some(player.frame()));
        Self { at_rest, scrolled, table_in_view }
    }

    /// Where the part of the picture that must be drawn begins, as a share of its width. `None`
    /// asks for all of it.
    pub fn left_edge(self) -> Option<f64> {
        (!*self.at_rest.get()).then(|| self.scrolled.get())
    }

    pub fn needs_table(self) -> bool {
        self.table_in_view.get() || *self.at_rest.get()
    }
}
