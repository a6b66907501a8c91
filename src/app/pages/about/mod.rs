//! `#/about`: the sources, the papers' mistakes, and the table of algorithms.

use leptos::prelude::*;

use crate::{
    components::{PlainPage, Prose},
    state::use_route,
};

#[component]
pub fn AboutPage() -> impl IntoView {
    let section = use_route().text("section");
    Effect::new(move || {
        let id = section.get();
        // The page goes to its top as it opens, so this waits a frame.
        request_animation_frame(move || {
            document().get_element_by_id(&id).inspect(|section| section.scroll_into_view());
        });
    });
    view! {
        <PlainPage>
            <div class="below about">
                <Prose html=include_str!("credits.html") />
                <Prose html=include_str!("errata.html") class:errata=true />
                <Prose html=include_str!("algorithms.html") />
            </div>
        </PlainPage>
    }
}
