//! The canvas: its size and theme go to the worker, and the worker's pixels and labels come back.

use leptos::prelude::*;
use permutarium::model::{
    numbers::{Chart, Move, Paper},
    words::fixed,
};
use wasm_bindgen::{Clamped, prelude::*};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};

use super::{
    studio::{Drawn, Studio},
    words,
};
use crate::{
    browser::{files, on_resize, style, theme},
    reactive::effect,
};

/// The most pixels in a picture, and along one side of it.
const MOST_PIXELS: f64 = 3.8e6;
const LONGEST_SIDE: f64 = 4096.0;
const STILL: Move = Move { scale: 1.0, shift: [0.0; 2] };

fn blank() -> HtmlCanvasElement {
    document().create_element("canvas").unwrap_throw().unchecked_into()
}

/// Clears `canvas`, at a new size.
pub fn pen(
    canvas: &HtmlCanvasElement,
    width: usize,
    height: usize,
) -> Option<CanvasRenderingContext2d> {
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// Moves the pixels of `chart`, if it has any, to a canvas of their own.
pub fn take_pixels(chart: &mut Chart) -> Option<HtmlCanvasElement> {
    let pixels = Some(std::mem::take(&mut chart.pixels)).filter(|pixels| !pixels.is_empty())?;
    let (canvas, [_, _, width, height]) = (blank(), chart.frame);
    let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), width as u32).ok()?;
    pen(&canvas, width, height)?.put_image_data(&image, 0.0, 0.0).ok()?;
    Some(canvas)
}

/// At least two pixels for each of the page's, which makes smooth dots and a PNG fit for a slide.
fn measure(host: &Element) -> Option<Paper> {
    let (width, height) = (f64::from(host.client_width()), f64::from(host.client_height()));
    let most = (MOST_PIXELS / (width * height)).sqrt().min(LONGEST_SIDE / width.max(height));
    let density = window().device_pixel_ratio().max(2.0).min(most);
    (width.min(height) >= 40.0).then(|| Paper {
        width: (width * density) as usize,
        height: (height * density) as usize,
        em: js_sys::parse_float(&style(host, "font-size")) * density,
        dark: theme::is_dark(),
    })
}

pub fn attach(studio: Studio, host: &Element) {
    let canvas = blank();
    _ = host.append_child(&canvas);
    let remeasure = move || {
        let new = studio.host.get_untracked().and_then(|host| measure(&host));
        if new.is_some() && new != studio.paper.get_untracked() {
            studio.paper.set(new);
        }
    };
    theme::on_change(remeasure);
    on_resize(host, Box::new(remeasure));

    let host = host.clone();
    effect(move || {
        let wish = studio.wish.get();
        _ = host.set_attribute("aria-label", &words::name(&wish));
        _ = host.set_attribute("data-plot", wish.request.orbit.plot.key());
        _ = host.class_list().toggle_with_force("zoomed", wish.request.camera.is_zoomed());
        if let Some((paper, drawn)) = studio.paper.get().zip(studio.drawn.get()) {
            paint(
                &canvas,
                &host,
                paper,
                &drawn,
                wish.request.since(&drawn.wish.request).unwrap_or(STILL),
            );
        }
    });
}

/// Shows `drawn`, moved by `change` while the worker catches up with a zoom or a pan.
fn paint(
    canvas: &HtmlCanvasElement,
    host: &Element,
    paper: Paper,
    drawn: &Drawn,
    change: Move,
) -> Option<()> {
    let pen = pen(canvas, paper.width, paper.height)?;
    pen.set_fill_style_str(&style(host, "background-color"));
    pen.fill_rect(0.0, 0.0, paper.width as f64, paper.height as f64);
    pen.scale(
        paper.width as f64 / drawn.paper.width as f64,
        paper.height as f64 / drawn.paper.height as f64,
    )
    .ok()?;

    let ([left, top, width, height], pad) =
        (drawn.chart.frame.map(|side| side as f64), drawn.paper.padding());
    let upright = if drawn.wish.request.orbit.plot.is_series() { 1.0 } else { change.scale };
    let x = left + pad * (1.0 - change.scale) + change.shift[0] * (width - 2.0 * pad);
    let y = top + pad * (1.0 - upright) + change.shift[1] * (height - 2.0 * pad);
    pen.save();
    pen.rect(left, top, width, height);
    pen.clip();
    pen.draw_image_with_html_canvas_element_and_dw_and_dh(
        &drawn.pixels,
        x,
        y,
        width * change.scale,
        height * upright,
    )
    .ok()?;
    pen.restore();

    // The style sheet gives the titles' colour as the caret's.
    let colours = [style(host, "color"), style(host, "caret-color")];
    let font = format!("{}px {}", fixed(drawn.paper.em, 1), style(host, "font-family"));
    pen.set_text_baseline("middle");
    for label in &drawn.chart.labels {
        pen.set_global_alpha(if change == STILL || label.title { 1.0 } else { 0.3 });
        pen.set_font(&format!("{} {font}", if label.title { 650 } else { 400 }));
        pen.set_fill_style_str(&colours[usize::from(label.title)]);
        let length = pen.measure_text(&label.text).ok()?.width();
        pen.fill_text(&label.text, label.x - label.align * length, label.y).ok()?;
    }
    Some(())
}

pub fn save(studio: Studio) {
    let canvas = studio.host.get().and_then(|host| host.first_element_child());
    match canvas.zip(studio.drawn.get()).filter(|_| studio.obstacle.get().is_none()) {
        Some((canvas, _)) => files::save_canvas(
            &format!("permutarium-{}.png", studio.plot().key()),
            canvas.unchecked_ref(),
        ),
        None => studio.problem.set(Some("There is no picture to save yet.".into())),
    }
}
