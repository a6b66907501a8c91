//! Puts a worker's pixels and labels on a canvas.

use permutarium::{
    model::{numbers::Transform, words::fixed},
    picture::numbers::{CanvasSpec, Chart, Rendered},
};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::browser::{computed_style, snapshot::new_canvas};

/// The opacity of the numbers along the axes while they are out of date.
const STALE_OPACITY: f64 = 0.3;

/// Clears `canvas`, at a new size.
pub fn resize(
    canvas: &HtmlCanvasElement,
    width: u32,
    height: u32,
) -> Option<CanvasRenderingContext2d> {
    canvas.set_width(width);
    canvas.set_height(height);
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

/// Moves the pixels of `chart`, if it has any, to a canvas of their own.
pub fn take_pixels(chart: &mut Chart) -> Option<HtmlCanvasElement> {
    let pixels = Some(std::mem::take(&mut chart.pixels)).filter(|pixels| !pixels.is_empty())?;
    let [.., width, height] = chart.frame.map(|length| length as u32);
    let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), width).ok()?;
    let context = new_canvas(width, height)?;
    context.put_image_data(&image, 0.0, 0.0).ok()?;
    context.canvas()
}

/// Shows `rendered`, moved by `change` while the worker catches up with a zoom or a pan.
pub fn paint(
    canvas: &HtmlCanvasElement,
    spec: CanvasSpec,
    rendered: &Rendered,
    pixels: &HtmlCanvasElement,
    change: Transform,
) -> Option<()> {
    let context = resize(canvas, spec.width as u32, spec.height as u32)?;
    let (width, height) = (spec.width as f64, spec.height as f64);
    context.set_fill_style_str(&computed_style(canvas, "background-color"));
    context.fill_rect(0.0, 0.0, width, height);
    context
        .scale(width / rendered.canvas.width as f64, height / rendered.canvas.height as f64)
        .ok()?;

    context.save();
    let [x, y, width, height] = rendered.frame();
    context.rect(x, y, width, height);
    context.clip();
    let [x, y, width, height] = rendered.moved_frame(change);
    context.draw_image_with_html_canvas_element_and_dw_and_dh(pixels, x, y, width, height).ok()?;
    context.restore();
    paint_labels(canvas, &context, rendered, change != Transform::IDENTITY)
}

fn paint_labels(
    canvas: &HtmlCanvasElement,
    context: &CanvasRenderingContext2d,
    rendered: &Rendered,
    is_stale: bool,
) -> Option<()> {
    // The style sheet gives the titles' colour as the caret's.
    let [number_colour, title_colour, family] =
        ["color", "caret-color", "font-family"].map(|name| computed_style(canvas, name));
    let size = fixed(rendered.canvas.em, 1);
    context.set_text_baseline("middle");
    for label in &rendered.chart.labels {
        let (weight, colour) =
            if label.title { (650, &title_colour) } else { (400, &number_colour) };
        context.set_global_alpha(if is_stale && !label.title { STALE_OPACITY } else { 1.0 });
        context.set_font(&format!("{weight} {size}px {family}"));
        context.set_fill_style_str(colour);
        let length = context.measure_text(&label.text).ok()?.width();
        context.fill_text(&label.text, label.x - label.align * length, label.y).ok()?;
    }
    Some(())
}
