//! The keyboard in a picture's ARIA tree. Its items are siblings in the page, in the order of a
//! depth-first walk, and `aria-level` gives their depths.

use std::iter::successors;

use leptos::{
    ev::{Event, KeyboardEvent},
    prelude::request_animation_frame,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::browser::target_element;

/// Moves the focus as the keys do in any tree: down and up through the items, right to the first
/// child, and left to the parent.
pub(super) fn walk_tree(event: &KeyboardEvent) {
    let Some(item) = item_at(event) else { return };
    let mut earlier =
        successors(item.previous_element_sibling(), Element::previous_element_sibling);
    let mut later = successors(item.next_element_sibling(), Element::next_element_sibling);
    let target = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
        "ArrowDown" => later.next(),
        "ArrowUp" => earlier.next(),
        "ArrowRight" => later.next().filter(|next| level(next) > level(&item)),
        "ArrowLeft" => earlier.find(|other| level(other) < level(&item)),
        "Home" => earlier.last(),
        "End" => later.last(),
        // The tree is one stop for Tab, wherever the focus is in it.
        "Tab" => return focus(tab_stop(item.parent_element())),
        // The picture is drawn afresh, and this element may then show another node.
        "Enter" | " " => {
            let tree = item.parent_element();
            return request_animation_frame(move || focus(tab_stop(tree)));
        }
        _ => return,
    };
    event.prevent_default();
    focus(target);
}

/// A click on a node gives the focus to the picture, so that the arrow keys go on stepping.
pub(super) fn keep_focus_out_of_tree(event: &Event) {
    if let Some(item) = item_at(event) {
        event.prevent_default();
        focus(item.closest(".picture").ok().flatten());
    }
}

fn item_at(event: &Event) -> Option<Element> {
    target_element(event)?.closest("[role=treeitem]").ok()?
}

fn level(item: &Element) -> Option<usize> {
    item.get_attribute("aria-level")?.parse().ok()
}

fn tab_stop(tree: Option<Element>) -> Option<Element> {
    tree?.query_selector("[tabindex='0']").ok()?
}

fn focus(element: Option<Element>) {
    // SVG elements have the same method as HTML ones.
    _ = element.map(|element| element.unchecked_into::<HtmlElement>().focus());
}
