//! Links to plots that are worth seeing. A worker draws their thumbnails, like any other picture.

use leptos::{html::Canvas, prelude::*};
use permutarium::model::{
    link::{Link, Params},
    numbers::{CanvasSpec, GALLERY, PlotParams, job::Draw},
};

use super::{canvas, renderer::Renderer};
use crate::state::{Pool, Status, use_display};

const THUMBNAIL: CanvasSpec = CanvasSpec { width: 270, height: 170, em: 4.0, dark: false };

type Thumbnails = [NodeRef<Canvas>; GALLERY.len()];

#[component]
pub fn Gallery(renderer: Renderer) -> impl IntoView {
    let (pool, display) = (Pool::new(), use_display());
    let thumbnails: Thumbnails = std::array::from_fn(|_| NodeRef::new());
    // The theme to draw in. It changes only once the main picture has had the processor to itself.
    let is_dark = Memo::new(move |old: Option<&Option<bool>>| match renderer.pool.status() {
        Status::Running => old.copied().flatten(),
        _ => renderer.canvas.get().map(|canvas| canvas.dark),
    });
    Effect::new(move || {
        if let Some(dark) = is_dark.get().filter(|_| !display.is_embedded.get()) {
            untrack(|| draw_from(pool, thumbnails, 0, CanvasSpec { dark, ..THUMBNAIL }));
        }
    });
    let link = |((name, href), thumbnail): ((&'static str, &'static str), NodeRef<Canvas>)| {
        view! { <a href=href><canvas node_ref=thumbnail /><span>{name}</span></a> }
    };
    let links = GALLERY.into_iter().zip(thumbnails).map(link).collect_view();
    view! { <nav class="gallery" aria-label="Gallery">{links}</nav> }
}

/// Draws the thumbnails from `index` on, one after another.
fn draw_from(pool: Pool, thumbnails: Thumbnails, index: usize, spec: CanvasSpec) -> Option<()> {
    let params = PlotParams::from_link(&Link::parse(GALLERY.get(index)?.1)).ok()?;
    pool.run(&[Draw::new(&params.viewport, spec, false)], move |mut update| {
        if !update.done {
            return;
        }
        if let (Some(pixels), Some(thumbnail)) =
            (canvas::take_pixels(&mut update.report), thumbnails[index].get_untracked())
            && let Some(context) = canvas::resize(&thumbnail, pixels.width(), pixels.height())
        {
            _ = context.draw_image_with_html_canvas_element(&pixels, 0.0, 0.0);
        }
        draw_from(pool, thumbnails, index + 1, spec);
    });
    Some(())
}
