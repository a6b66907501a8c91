//! A button that opens a panel of further controls.

use leptos::{ev::KeyboardEvent, html, prelude::*};
use leptos_use::on_click_outside;

use crate::state::set_if_changed;

/// The panel closes on Escape, and on a click outside it. Its fields keep their text meanwhile.
#[component]
pub fn Popover(
    label: &'static str,
    /// Whether the children stand in the open, with no button.
    #[prop(optional, into)]
    is_inline: Signal<bool>,
    /// Whether a click on any of the children closes it too, as in a menu.
    #[prop(optional)]
    is_menu: bool,
    children: Children,
) -> impl IntoView {
    let (whole, button) = (NodeRef::<html::Div>::new(), NodeRef::<html::Button>::new());
    let is_open = RwSignal::new(false);
    _ = on_click_outside(whole, move |_| set_if_changed(is_open, false));
    let close = move || {
        button.get().map(|button| button.focus());
        is_open.set(false);
    };
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" && is_open.get() {
            event.stop_propagation();
            close();
        }
    };
    view! {
        <div class="popover" class:inline=is_inline node_ref=whole on:keydown=on_key>
            <button
                type="button"
                node_ref=button
                hidden=is_inline
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
            >
                {label}
            </button>
            <div
                class="panel"
                class:commands=is_menu
                hidden=move || !is_open.get() && !is_inline.get()
                on:click=move |_| {
                    if is_menu {
                        close()
                    }
                }
            >
                {children()}
            </div>
        </div>
    }
}
