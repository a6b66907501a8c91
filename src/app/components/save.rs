//! The menu that saves or prints the main picture.

use leptos::{prelude::*, task::spawn_local};

use super::{Button, MainPicture, Popover};
use crate::{
    browser::snapshot::embedded_font,
    state::{AlertMessage, use_route, use_theme},
};

const NOT_SAVED: &str = "The picture could not be saved. Check the connection, and try again.";
const NO_PNG: &str = "This browser could not make a PNG. Try SVG.";

#[derive(Clone, Copy)]
enum Format {
    Svg,
    Png,
}

#[component]
pub(super) fn SaveMenu(picture: MainPicture) -> impl IntoView {
    let (route, theme) = (use_route(), use_theme());
    let alert = route.alert_signal();
    let save = move |format| {
        let (name, theme) = (format!("permutarium-{}", route.link().view()), theme.current());
        spawn_local(async move {
            let failure = match (picture.snapshot(theme, &embedded_font().await).await, format) {
                (None, _) => NOT_SAVED,
                (Some(snapshot), Format::Svg) => return snapshot.save_svg(&name),
                (Some(snapshot), Format::Png) if snapshot.save_png(&name).await.is_some() => return,
                (Some(_), Format::Png) => NO_PNG,
            };
            alert.try_set(Some(AlertMessage::new(failure)));
        });
    };
    let is_drawing = move || picture.container.get().is_some();
    let command = move |label: &'static str, on_click: Callback<()>| {
        view! {
            <Button on_click disabled=move || !route.is_valid()>
                {label}
            </Button>
        }
    };
    view! {
        <Popover label="Save" is_menu=true class:save=true>
            <Show when=is_drawing>
                <Button on_click=move || save(Format::Svg)>"Save as SVG"</Button>
                <Button on_click=move || save(Format::Png)>"Save as PNG"</Button>
            </Show>
            {move || picture.save_pixels.get().map(|save| command("Save as PNG", save))}
            {move || picture.save_animation.get().map(|save| command("Save as GIF", save))}
            <Button on_click=|| _ = window().print()>"Print"</Button>
        </Popover>
    }
}
