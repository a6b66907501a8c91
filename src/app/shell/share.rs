//! Share: the link to this very moment, and the snippet that embeds it.

use leptos::{prelude::*, task::spawn_local};
use permutarium::model::{
    lesson::Lesson,
    link::{Link, LinkError},
};

use crate::{
    browser::{address, copy},
    components::{Alert, Button, CopyButton, QrCode, TextField},
    pages::views::View,
    state::{AlertMessage, use_navigation},
};

/// It keeps the link as it stood when the dialogue opened, since play may go on behind it.
#[component]
pub(super) fn SharePanel(open: RwSignal<bool>) -> impl IntoView {
    match use_navigation().shared_link() {
        Ok(link) => view! { <LinkAndSnippet link open /> }.into_any(),
        Err(alert) => view! { <p>{alert.message}</p> }.into_any(),
    }
}

#[component]
fn LinkAndSnippet(link: Link, open: RwSignal<bool>) -> impl IntoView {
    let navigation = use_navigation();
    let (url, loop_length) =
        (format!("{}{link}", address::site()), navigation.loop_length.get_value());
    let (is_copied, copying) = (RwSignal::new(false), copy(&url));
    spawn_local(async move { _ = is_copied.try_set(copying.await) });

    let moment = link.clone().without(&["lesson", "stop"]);
    let add_to_lesson = View::has_picture(link.view()).then(|| {
        let add = move || {
            open.set(false);
            navigation.open(&Link::new("author").with("add", &moment));
        };
        view! {
            <Button guarded=true on_click=add>
                "Add to my lesson"
            </Button>
        }
    });

    let (ranks, can_loop, plain) =
        (RwSignal::new(String::new()), loop_length.is_some(), link.clone());
    let looped = Memo::new(move |_| -> Result<Link, LinkError> {
        let (Some(length), false) = (&loop_length, ranks.read().trim().is_empty()) else {
            return Ok(link.clone());
        };
        let looped = link.clone().with("loop", ranks.read().trim()).with("play", 1);
        looped.range("loop", length).map(|_| looped)
    });
    let snippet = move || embed_snippet(looped.get().unwrap_or_else(|_| plain.clone()));
    view! {
        <div class="share">
            <div class="with-qr-code">
                <div>
                    <Copyable label="Link to this moment" button="Copy link" text=url.clone() />
                    <p class="hint" aria-live="polite">
                        {move || is_copied.get().then_some("The link is on your clipboard.")}
                    </p>
                    {add_to_lesson}
                </div>
                <QrCode link=url />
            </div>
            <Copyable label="Snippet to embed it in a page" button="Copy snippet" text=snippet />
            <Show when=move || can_loop>
                <TextField
                    label="Loop the embedded view over"
                    placeholder="0..5"
                    value=ranks
                    on_input=move |text: String| ranks.set(text)
                />
            </Show>
            <Alert message=move || looped.get().err().map(AlertMessage::from) />
        </div>
    }
}

fn embed_snippet(link: Link) -> String {
    // Only a lesson that its link holds is shown in a frame.
    let has_lesson = link.get("lesson").is_some_and(Lesson::is_packed);
    let embedded =
        link.without(if has_lesson { &[] } else { &["lesson", "stop"] }).with("embed", 1);
    let source = format!("{}{embedded}", address::site()).replace('&', "&amp;").replace('"', "%22");
    format!(
        r#"<iframe src="{source}" title="Permutarium" width="800" height="480" loading="lazy" allow="clipboard-write"></iframe>"#
    )
}

#[component]
fn Copyable(
    label: &'static str,
    button: &'static str,
    #[prop(into)] text: Signal<String>,
) -> impl IntoView {
    view! {
        <div class="copyable">
            <h3>{label}</h3>
            <textarea readonly rows="3" aria-label=label prop:value=text />
            <CopyButton text label=button />
        </div>
    }
}
