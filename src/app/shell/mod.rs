//! What surrounds the views: the header, the dialogues, and the choice of view.

mod header;
mod outlet;
mod share;

use leptos::{ev, html, prelude::*};
use leptos_use::use_event_listener;

use crate::{
    browser::is_in_field,
    components::{Dialog, Prose, Tooltip, TooltipState},
    pages::views::View,
    state::{Display, LessonState, Navigation, Theme},
};
use header::Header;
use outlet::Outlet;
use share::SharePanel;

#[component]
pub fn App() -> impl IntoView {
    let navigation = Navigation::new();
    let display = Display::new(navigation);
    provide_context(navigation);
    provide_context(display);
    provide_context(Theme::new());
    provide_context(LessonState::new(navigation, View::has_picture));
    provide_context(TooltipState::default());

    let (share_open, help_open) = (RwSignal::new(false), RwSignal::new(false));
    let main = NodeRef::<html::Main>::new();
    let focus_main = Callback::new(move |()| {
        _ = main.get_untracked().map(|main| main.focus());
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    _ = use_event_listener(window(), ev::keydown, move |event| match event.key().as_str() {
        "?" if !is_in_field(&event) => help_open.set(true),
        "Escape" => display.set_presenting(false),
        _ => {}
    });
    // A control that is pressed by key may then go away, and the focus should stay in the view.
    _ = use_event_listener(window(), ev::click, move |event| {
        let catch_focus = move || {
            if document().active_element() == document().body().map(Into::into) {
                focus_main.run(());
            }
        };
        if event.is_trusted() && event.detail() == 0 {
            request_animation_frame(move || request_animation_frame(catch_focus));
        }
    });
    view! {
        <Header share_open help_open focus_main />
        <Outlet main focus_main />
        <Dialog title="Share" open=share_open>
            <SharePanel open=share_open />
        </Dialog>
        <Dialog title="Keys" open=help_open>
            <Prose html=include_str!("help.html") />
        </Dialog>
        <Tooltip />
    }
}
