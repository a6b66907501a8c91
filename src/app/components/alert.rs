//! The view's one alert.

use leptos::{ev, html, prelude::*};
use leptos_use::use_event_listener;
use permutarium::model::link::Offer;

use super::Sentence;
use crate::state::{AlertMessage, set_if_changed};

/// Shows `message`, if there is one. Once it has scrolled away, its text is repeated at the top of
/// the window.
#[component]
pub fn Alert(#[prop(into)] message: Signal<Option<AlertMessage>>) -> impl IntoView {
    let message = Memo::new(move |_| message.get());
    let (anchor, is_above) = (NodeRef::<html::Div>::new(), RwSignal::new(false));
    let check_position = move || {
        let Some(anchor) = anchor.try_get_untracked().flatten() else { return };
        set_if_changed(is_above, anchor.get_bounding_client_rect().bottom() < 0.0);
    };
    _ = use_event_listener(window(), ev::scroll, move |_| check_position());
    Effect::new(move || message.with(|_| request_animation_frame(check_position)));
    let offer = |Offer { label, href }| {
        view! {
            <a class="chip offer" href=href>
                {label}
            </a>
        }
    };
    let alert = move |AlertMessage { message: text, offer: way_out }| {
        view! {
            <p class="alert" role="alert" class:above=is_above data-text=text>
                <Sentence text=text.clone() />
            </p>
            {way_out.map(offer)}
        }
    };
    view! {
        <div class="problem" node_ref=anchor hidden=move || message.read().is_none()>
            {move || message.get().map(alert)}
        </div>
    }
}
