//! A picture on the page as a file that needs nothing else.

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, XmlSerializer,
};

use super::{asset_url, computed_style, fetch, files};

/// What the style sheets may set. As attributes, these also reach programs that read no CSS.
const PROPERTIES: &str = "fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray \
    stroke-linecap stroke-linejoin opacity font-family font-size font-style font-weight \
    text-anchor text-decoration dominant-baseline paint-order display visibility";
/// A PNG's pixels for each unit of the picture, and the most along one side.
const PNG_SCALE: f64 = 2.0;
const PNG_SIDE: f64 = 8192.0;

/// Writes the computed styles of `shown` and all below it into `copy`.
fn inline_styles(shown: &Element, copy: &Element, is_root: bool) {
    let parent = shown.parent_element().filter(|_| !is_root);
    for property in PROPERTIES.split(' ') {
        let value = computed_style(shown, property);
        let inherited = !matches!(property, "opacity" | "display" | "text-decoration")
            && parent.as_ref().is_some_and(|parent| computed_style(parent, property) == value);
        let is_default = matches!(
            (property, value.as_str()),
            ("opacity", "1") | ("display", "inline" | "block")
        ) || property == "text-decoration" && value.starts_with("none");
        _ = match inherited || is_default {
            true => copy.remove_attribute(property),
            false => copy.set_attribute(property, &value),
        };
    }
    for attribute in ["class", "style", "tabindex", "role", "data-testid"] {
        _ = copy.remove_attribute(attribute);
    }
    let mut pair = shown.first_element_child().zip(copy.first_element_child());
    while let Some((shown, copy)) = pair {
        inline_styles(&shown, &copy, false);
        pair = shown.next_element_sibling().zip(copy.next_element_sibling());
    }
}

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
    /// Copies the SVG element in `container`, on that container's background. `font` comes from
    /// [`embedded_font`].
    pub fn take(container: &Element, font: &str) -> Option<Self> {
        let shown = container.first_element_child()?;
        let copy: Element = shown.clone_node_with_deep(true).ok()?.unchecked_into();
        inline_styles(&shown, &copy, true);
        let background =
            document().create_element_ns(shown.namespace_uri().as_deref(), "rect").ok()?;
        let colour = computed_style(container, "background-color");
        for (name, value) in [("width", "100%"), ("height", "100%"), ("fill", &colour)] {
            background.set_attribute(name, value).ok()?;
        }
        copy.prepend_with_node_1(&background).ok()?;
        let mut svg = XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?;
        svg.insert_str(svg.rfind("</svg>")?, font);
        let length = |name| copy.get_attribute(name).map(|text| js_sys::parse_float(&text));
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
