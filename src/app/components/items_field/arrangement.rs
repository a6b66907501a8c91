//! The field for an arrangement of known items.

use leptos::{html::Textarea, prelude::*};
use permutarium::{Items, model::items};

use super::text_area::paste_items;
use crate::{
    browser::normalize,
    components::{Button, on_enter},
    state::{AlertMessage, use_route},
};

/// A field for an arrangement of `items`, in any form that Items takes. Enter submits it, and a
/// text that is no arrangement becomes the view's alert.
#[component]
pub fn ArrangementField(
    label: &'static str,
    #[prop(into)] items: Signal<Items>,
    #[prop(into)] on_submit: Callback<Vec<u8>>,
    /// The words on a button that does what Enter does.
    button: &'static str,
) -> impl IntoView {
    let (field, alert) = (NodeRef::<Textarea>::new(), use_route().alert_signal());
    let submit = move || {
        let text = field.get().map(|field| normalize(&field.value())).unwrap_or_default();
        let row = (!text.trim().is_empty()).then(|| items::arrangement(&items.get(), &text));
        match row.transpose() {
            Ok(row) => {
                alert.set(None);
                row.into_iter().for_each(|row| on_submit.run(row));
            }
            Err(error) => alert.set(Some(AlertMessage::from(error))),
        }
    };
    view! {
        <div class="ask arrangement">
            <textarea
                node_ref=field
                rows="1"
                dir="auto"
                aria-label=label
                placeholder=label
                spellcheck="false"
                autocapitalize="off"
                enterkeyhint="go"
                on:keydown=on_enter(submit)
                on:paste=paste_items
            />
            <Button guarded=true on_click=submit>
                {button}
            </Button>
        </div>
    }
}
