//! A link's QR code, which one press makes as large as the window.

use leptos::{html::Span, prelude::*};
use permutarium::{
    model::words::grouped,
    picture::{MAX_QR_BYTES, Node, qr_code},
};

use super::{Button, ButtonKind};
use crate::{browser::patch::MountedScene, lazy::lazy};

#[component]
pub fn QrCode(#[prop(into)] link: Signal<String>) -> impl IntoView {
    let draw =
        LocalResource::new(|| async { lazy!(qr, qr_drawer: fn(&str) -> Option<Node> = qr_code) });
    let (holder, is_large) = (NodeRef::<Span>::new(), RwSignal::new(false));
    Effect::new(move || {
        if let (Some(holder), Some(draw)) = (holder.get(), draw.get().flatten()) {
            MountedScene::new(holder.into()).show(Vec::from_iter(draw(&link.read())));
        }
    });
    let too_long = || {
        let limit = grouped(&MAX_QR_BYTES);
        view! { <p class="hint">{format!("This link is too long for a QR code, which holds {limit} characters.")}</p> }
    };
    view! {
        <Show when=move || link.read().len() <= MAX_QR_BYTES fallback=too_long>
            <Button
                kind=ButtonKind::Quiet
                guarded=true
                class:qr-code=true
                class:large=is_large
                on_click=move || is_large.update(|large| *large = !*large)
                on:blur=move |_| _ = is_large.try_set(false)
                on:keydown=move |event| {
                    if event.key() == "Escape" {
                        is_large.set(false)
                    }
                }
            >
                <span node_ref=holder data-testid="qr-code" aria-hidden="true" />
                {move || if is_large.get() { "Make the QR code small" } else { "Enlarge the QR code" }}
            </Button>
        </Show>
    }
}
