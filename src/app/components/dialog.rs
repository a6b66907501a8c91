//! Dialogues and drop-down menus.

use leptos::{ev::KeyboardEvent, html, prelude::*};
use leptos_use::on_click_outside;

use super::Button;
use crate::state::set_if_changed;

/// A modal dialogue. Its children exist only while it is `open`.
#[component]
pub fn Dialog(title: &'static str, open: RwSignal<bool>, children: ChildrenFn) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || match (dialog.get(), open.get()) {
        (Some(dialog), true) if !dialog.open() => _ = dialog.show_modal(),
        (Some(dialog), false) => dialog.close(),
        _ => {}
    });
    view! {
        <dialog
            node_ref=dialog
            aria-label=title
            on:close=move |_| set_if_changed(open, false)
            // The page's shortcuts do not apply in here.
            on:keydown=|event| event.stop_propagation()
        >
            <h2>{title}</h2>
            <Button class:close=true on_click=move || open.set(false)>
                "Close"
            </Button>
            <Show when=move || open.get()>{children()}</Show>
        </dialog>
    }
}

/// A drop-down panel of links. It closes on Escape, and on a click inside or outside it.
#[component]
pub fn Menu(
    #[prop(into)] label: String,
    /// Whether the present page is one of its links.
    #[prop(optional, into)]
    is_current: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let details = NodeRef::<html::Details>::new();
    let close = move || {
        details.try_get_untracked().flatten().inspect(|details| details.set_open(false));
    };
    _ = on_click_outside(details, move |_| close());
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            close();
        }
    };
    view! {
        <details node_ref=details on:keydown=on_key>
            <summary class:here=is_current>{label}</summary>
            <div class="menu" on:click=move |_| close()>
                {children()}
            </div>
        </details>
    }
}
