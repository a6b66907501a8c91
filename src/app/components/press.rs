//! What counts as a press: not the second half of a double tap, and not every Enter.

use leptos::{
    ev::{KeyboardEvent, MouseEvent},
    prelude::*,
};
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::browser::target_element;

/// The key code of any key that an input method takes. Safari sends the Enter that ends a
/// composition with this code, and no longer says that it is composing.
const INPUT_METHOD_KEY: u32 = 229;
/// How far, in pixels, a finger's second tap may land outside the control.
const SHIELD_MARGIN: f64 = 8.0;

/// Whether Enter was pressed, and not to confirm a word in an input method.
pub fn is_enter(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !event.is_composing() && event.key_code() != INPUT_METHOD_KEY
}

/// A key handler that does `action` on Enter. Fields use it in place of a form, which a sandboxed
/// frame refuses to submit.
pub fn on_enter(action: impl Fn()) -> impl Fn(KeyboardEvent) {
    move |event| {
        if is_enter(&event) {
            event.prevent_default();
            if !event.repeat() {
                action();
            }
        }
    }
}

/// Makes the second half of a double tap on the clicked button or link do nothing.
///
/// By then another control may stand in its place, so the place itself is covered, with an unseen
/// shield. The style sheet lifts that a moment after the first press's result is painted. Other
/// controls and the keyboard are not held up.
pub fn guard_press(event: &MouseEvent) {
    let control = target_element(event).and_then(|target| target.closest("button, a").ok()?);
    let is_by_pointer = event.detail() > 0;
    if let Some(control) = control.filter(|_| is_by_pointer) {
        _ = cover(&control);
    }
}

fn cover(control: &Element) -> Result<(), JsValue> {
    let shield = match document().query_selector(".press-shield")? {
        Some(shield) => shield,
        None => new_shield()?,
    };
    let place = control.get_bounding_client_rect();
    let style = shield.unchecked_ref::<web_sys::HtmlElement>().style();
    for (property, length) in [
        ("left", place.left() - SHIELD_MARGIN),
        ("top", place.top() - SHIELD_MARGIN),
        ("width", place.width() + 2.0 * SHIELD_MARGIN),
        ("height", place.height() + 2.0 * SHIELD_MARGIN),
    ] {
        style.set_property(property, &format!("{}px", length.round() as i32))?;
    }
    // Adding it anew restarts its animation. Nothing outside a modal dialogue can lie above that.
    if let Some(parent) = control.closest("dialog, body")? {
        parent.append_child(&shield)?;
    }
    Ok(())
}

/// A press on it leaves the keyboard's focus where it is.
fn new_shield() -> Result<Element, JsValue> {
    let shield = document().create_element("div")?;
    shield.set_class_name("press-shield");
    let keep_focus =
        Closure::<dyn Fn(MouseEvent)>::new(|event: MouseEvent| event.prevent_default());
    shield.add_event_listener_with_callback(
        "mousedown",
        keep_focus.into_js_value().unchecked_ref(),
    )?;
    Ok(shield)
}
