//! The picture on the page as a file that needs nothing else.

use js_sys::Uint8Array;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, Response, XmlSerializer,
};

use super::{files, find, style};
use crate::wire::BUILD;

/// What the style sheets may set. As attributes, these also reach programs that read no CSS.
const PROPERTIES: &str = "fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray \
    stroke-linecap stroke-linejoin opacity font-family font-size font-style font-weight \
    text-anchor text-decoration dominant-baseline paint-order display visibility";
/// A PNG's pixels for each unit of the picture, and the most along one side.
const PNG_SCALE: f64 = 2.0;
const PNG_SIDE: f64 = 8192.0;

/// Writes the look of `shown` and all below it into `copy`.
fn fix_look(shown: &Element, copy: &Element, is_root: bool) {
    let parent = shown.parent_element().filter(|_| !is_root);
    for property in PROPERTIES.split(' ') {
        let value = style(shown, property);
        let inherited = !matches!(property, "opacity" | "display" | "text-decoration")
            && parent.as_ref().is_some_and(|parent| style(parent, property) == value);
        let idle = matches!(
            (property, value.as_str()),
            ("opacity", "1") | ("display", "inline" | "block")
        ) || property == "text-decoration" && value.starts_with("none");
        _ = match inherited || idle {
            true => copy.remove_attribute(property),
            false => copy.set_attribute(property, &value),
        };
    }
    for attribute in ["class", "style", "tabindex", "role", "data-pick", "data-testid"] {
        _ = copy.remove_attribute(attribute);
    }
    let mut pair = shown.first_element_child().zip(copy.first_element_child());
    while let Some((shown, copy)) = pair {
        fix_look(&shown, &copy, false);
        pair = shown.next_element_sibling().zip(copy.next_element_sibling());
    }
}

/// The stage's picture as the text of an SVG file, with its width and height.
fn picture() -> Option<(String, f64, f64)> {
    let shown = find(".stage .picture > svg")?;
    let copy: Element = shown.clone_node_with_deep(true).ok()?.unchecked_into();
    fix_look(&shown, &copy, true);
    let ground = document().create_element_ns(shown.namespace_uri().as_deref(), "rect").ok()?;
    let colour = style(&find(".stage")?, "background-color");
    for (name, value) in [("width", "100%"), ("height", "100%"), ("fill", &colour)] {
        ground.set_attribute(name, value).ok()?;
    }
    copy.prepend_with_node_1(&ground).ok()?;
    let side = |name| copy.get_attribute(name).map(|text| js_sys::parse_float(&text));
    Some((
        XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?,
        side("width")?,
        side("height")?,
    ))
}

/// The page's typeface as a style sheet that holds it, since an image can load nothing.
async fn typeface() -> Option<String> {
    let file = format!("assets-{BUILD}/source-sans-3-latin-wght-normal.woff2");
    let response: Response =
        JsFuture::from(window().fetch_with_str(&file)).await.ok()?.unchecked_into();
    let buffer =
        JsFuture::from(response.ok().then(|| response.array_buffer())?.ok()?).await.ok()?;
    let bytes: String = Uint8Array::new(&buffer).to_vec().into_iter().map(char::from).collect();
    let data = window().btoa(&bytes).ok()?;
    Some(format!(
        "<style>@font-face{{font-family:'Source Sans 3';font-weight:200 900;\
         src:url(data:font/woff2;base64,{data})}}</style>"
    ))
}

/// [`picture`], with its typeface if that can be had.
async fn lettered_picture() -> Option<(String, f64, f64)> {
    let (mut svg, width, height) = picture()?;
    svg.insert_str(svg.rfind("</svg>")?, &typeface().await.unwrap_or_default());
    Some((svg, width, height))
}

pub async fn save_svg(name: &str) -> Option<()> {
    let (svg, ..) = lettered_picture().await?;
    files::save(&format!("{name}.svg"), "image/svg+xml", svg.as_bytes());
    Some(())
}

pub async fn save_png(name: &str) -> Option<()> {
    let (svg, width, height) = lettered_picture().await?;
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&format!(
        "data:image/svg+xml,{}",
        String::from(js_sys::encode_uri_component(&svg))
    ));
    JsFuture::from(image.decode()).await.ok()?;
    let scale = PNG_SCALE.min(PNG_SIDE / width.max(height));
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    pen.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )
    .ok()?;
    files::save_canvas(&format!("{name}.png"), &canvas);
    Some(())
}
