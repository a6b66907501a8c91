//! Scenes in the page, redrawn when what they read changes.

use leptos::{html::Div, prelude::*};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, KeyboardEvent};

use crate::{
    browser::{closest, listen, media_matches, on_resize, style},
    reactive::effect,
    scene::{Mounted, Node, Size},
};

type Draw = Box<dyn Fn() -> Option<Node>>;
type Pick = Box<dyn Fn(&str)>;

/// Shows `draw`'s scene. A click on a node with [`Node::pick`] hands its value to `on_pick`.
pub fn live(draw: impl Fn() -> Node + 'static, on_pick: impl Fn(&str) + 'static) -> AnyView {
    host("live", Box::new(move || Some(draw())), Box::new(on_pick)).1
}

/// An SVG scene that is drawn for the room that it gets, and that `name` describes.
pub fn picture(
    name: &'static str,
    draw: impl Fn(Size) -> Node + 'static,
    on_pick: impl Fn(&str) + 'static,
) -> AnyView {
    sized(name, Box::new(draw), Box::new(on_pick))
}

fn sized(name: &'static str, draw: Box<dyn Fn(Size) -> Node>, on_pick: Pick) -> AnyView {
    let size = RwSignal::new(Size::default());
    let draw = move || {
        let size = size.get();
        (size.width > 0.0).then(|| draw(size).attr("role", "group").attr("aria-label", name))
    };
    let (element, view) = host("picture", Box::new(draw), on_pick);
    effect(move || {
        let Some(element) = element.get() else { return };
        // A picture that scrolls must be in the keyboard's reach.
        element.set_tab_index(0);
        let measured = element.clone();
        let measure = move || {
            let new = room(&measured);
            // On paper a picture keeps the layout that it had on the screen, and is scaled to fit.
            if new.height <= 0.0 || media_matches("print") {
                return;
            }
            size.maybe_update(|size| std::mem::replace(size, new) != new);
        };
        on_resize(&element, Box::new(measure));
    });
    view
}

fn room(element: &Element) -> Size {
    let type_size = document().document_element().map(|root| style(&root, "font-size"));
    let unit = type_size.map_or(16.0, |size| js_sys::parse_float(&size)) / 16.0;
    // The client size is rounded, and a picture half a pixel too large would scroll.
    let side = |pixels: i32| (f64::from(pixels) - 0.5) / unit;
    Size { width: side(element.client_width()), height: side(element.client_height()) }
}

fn host(class: &'static str, draw: Draw, on_pick: Pick) -> (NodeRef<Div>, AnyView) {
    let element = NodeRef::<Div>::new();
    let mut mounted = None;
    effect(move || {
        let Some(host) = element.get() else { return };
        mounted
            .get_or_insert_with(|| Mounted::host(host.into()))
            .show(draw().into_iter().collect());
    });
    let on_pick = std::rc::Rc::new(move |event: Event| {
        let key = event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key);
        let selector = match key.as_deref() {
            None => "[data-pick]",
            Some("Enter" | " ") => "[data-pick][role=button]",
            Some(_) => return,
        };
        if let Some(value) =
            closest(&event, selector).and_then(|picked| picked.get_attribute("data-pick"))
        {
            event.prevent_default();
            on_pick(&value);
        }
    });
    effect(move || {
        let Some(host) = element.get() else { return };
        for name in ["click", "keydown"] {
            let on_pick = on_pick.clone();
            listen(&host, name, move |event| on_pick(event));
        }
    });
    (element, view! { <div class=class node_ref=element></div> }.into_any())
}
