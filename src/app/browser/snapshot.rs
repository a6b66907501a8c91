//! A picture on the page as a file that needs nothing else.

use leptos::prelude::{document, window};
use permutarium::picture::{Node, Theme};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::{asset_url, fetch, files};
use crate::lazy::lazy;

/// A PNG's pixels for each unit of the picture, and the most along one side.
const PNG_SCALE: f64 = 2.0;
const PNG_SIDE: f64 = 8192.0;

/// The page's typeface as a style sheet that holds it, since an image can load nothing.
pub async fn embedded_font() -> String {
    let font = fetch::bytes(&asset_url("source-sans-3-latin-wght-normal.woff2")).await;
    let binary: Option<String> = font.map(|bytes| bytes.into_iter().map(char::from).collect());
    binary.and_then(|binary| window().btoa(&binary).ok()).map_or_else(String::new, |base64| {
        format!(
            "<style>@font-face{{font-family:'Source Sans 3';font-weight:200 900;\
             src:url(data:font/woff2;base64,{base64})}}</style>"
        )
    })
}

/// A picture as the text of an SVG file.
pub struct Snapshot {
    svg: String,
    pub width: f64,
    pub height: f64,
}

impl Snapshot {
    /// `font` comes from [`embedded_font`]. This is `None` if the writer cannot be fetched.
    pub async fn new(picture: &Node, theme: Theme, font: &str) -> Option<Self> {
        let to_svg = lazy!(saving, svg_writer: fn(&Node, Theme) -> String = Node::to_svg)?;
        let mut svg = to_svg(picture, theme);
        svg.insert_str(svg.rfind("</svg>")?, font);
        let length = |name| picture.element.attribute(name).map(js_sys::parse_float);
        Some(Self { svg, width: length("width")?, height: length("height")? })
    }

    pub fn save_svg(&self, name: &str) {
        files::save(&format!("{name}.svg"), "image/svg+xml", self.svg.as_bytes());
    }

    pub async fn save_png(&self, name: &str) -> Option<()> {
        let scale = PNG_SCALE.min(PNG_SIDE / self.width.max(self.height));
        let context = new_canvas((self.width * scale) as u32, (self.height * scale) as u32)?;
        self.draw(&context, scale).await?;
        files::save_canvas(&format!("{name}.png"), &context.canvas()?);
        Some(())
    }

    /// Draws the picture in the top left corner of a canvas.
    pub async fn draw(&self, context: &CanvasRenderingContext2d, scale: f64) -> Option<()> {
        let image = HtmlImageElement::new().ok()?;
        let encoded = String::from(js_sys::encode_uri_component(&self.svg));
        image.set_src(&format!("data:image/svg+xml,{encoded}"));
        JsFuture::from(image.decode()).await.ok()?;
        let (width, height) = (self.width * scale, self.height * scale);
        context
            .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
            .ok()
    }
}

/// A canvas that is not in the page, ready to draw on.
pub fn new_canvas(width: u32, height: u32) -> Option<CanvasRenderingContext2d> {
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}
