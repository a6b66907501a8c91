//! The buttons that save the main picture.

use leptos::{prelude::*, task::spawn_local};

use super::{Button, MainPicture};
use crate::{
    browser::snapshot::embedded_font,
    state::{AlertMessage, use_route, use_theme},
};

#[derive(Clone, Copy)]
enum Format {
    Svg,
    Png,
}

#[component]
pub(super) fn SaveButtons(picture: MainPicture) -> impl IntoView {
    let (route, theme) = (use_route(), use_theme());
    let problem = route.alert_signal();
    let save = move |format| {
        let theme = theme.current();
        let name = format!("permutarium-{}", route.link().view());
        spawn_local(async move {
            let Some(snapshot) = picture.snapshot(theme, &embedded_font().await).await else {
                problem.try_set(Some(AlertMessage::new(
                    "The picture could not be saved. Check the connection, and try again.",
                )));
                return;
            };
            match format {
                Format::Svg => snapshot.save_svg(&name),
                Format::Png if snapshot.save_png(&name).await.is_some() => {}
                Format::Png => {
                    problem.try_set(Some(AlertMessage::new(
                        "This browser could not make a PNG. Try SVG.",
                    )));
                }
            }
        });
    };
    let gif = move || {
        let button = |on_click: Callback<()>| view! { <Button on_click disabled=move || !route.is_valid() attr:aria-label="Save as GIF">"GIF"</Button> };
        picture.save_animation.get().map(button)
    };
    view! {
        <Show when=move || picture.container.get().is_some()>
            <div class="save">
                <span>"Save"</span>
                <Button on_click=move || save(Format::Svg) attr:aria-label="Save as SVG">"SVG"</Button>
                <Button on_click=move || save(Format::Png) attr:aria-label="Save as PNG">"PNG"</Button>
                {gif}
            </div>
        </Show>
    }
}
