//! Links to plots that are worth seeing. A worker draws their thumbnails, like any other picture.

use leptos::{html::Canvas, prelude::*};
use permutarium::{
    model::{
        link::{Link, Params},
        numbers::{GALLERY, PlotParams},
    },
    picture::numbers::{CanvasSpec, Draw},
};

use super::{canvas, renderer::Renderer};
use crate::state::{Run, use_display, use_run};

const THUMBNAIL: CanvasSpec = CanvasSpec { width: 270, height: 170, em: 4.0, dark: false };

type Thumbnails = [NodeRef<Canvas>; GALLERY.len()];

#[component]
pub fn Gallery(renderer: Renderer) -> impl IntoView {
    let display = use_display();
    let thumbnails: Thumbnails = std::array::from_fn(|_| NodeRef::new());
    // The theme to draw in. It changes only once the main picture has had the processor to itself.
    let is_dark = Memo::new(move |old: Option<&Option<bool>>| match renderer.run.is_running() {
        true => old.copied().flatten(),
        false => renderer.canvas.get().map(|canvas| canvas.dark),
    });
    let run = use_run(move || is_dark.get());
    run.on_input(move || {
        if let Some(dark) = is_dark.get().filter(|_| !display.is_embedded.get()) {
            run.start_steps(draw(run, thumbnails, CanvasSpec { dark, ..THUMBNAIL }));
        }
    });
    let link = |((name, href), thumbnail): ((&'static str, &'static str), NodeRef<Canvas>)| {
        view! {
            <a href=href>
                <canvas node_ref=thumbnail />
                <span>{name}</span>
            </a>
        }
    };
    let links = GALLERY.into_iter().zip(thumbnails).map(link).collect_view();
    view! {
        <nav class="gallery" aria-label="Gallery">
            {links}
        </nav>
    }
}

async fn draw(run: Run, thumbnails: Thumbnails, spec: CanvasSpec) -> Result<(), String> {
    for ((_, href), thumbnail) in GALLERY.into_iter().zip(thumbnails) {
        let params =
            PlotParams::from_link(&Link::parse(href)).map_err(|error| error.to_string())?;
        let mut chart = run.step(Draw::new(&params.viewport, spec, false), drop).await;
        if let (Some(pixels), Some(thumbnail)) =
            (canvas::take_pixels(&mut chart), thumbnail.get_untracked())
            && let Some(context) = canvas::resize(&thumbnail, pixels.width(), pixels.height())
        {
            _ = context.draw_image_with_html_canvas_element(&pixels, 0.0, 0.0);
        }
    }
    Ok(())
}
