//! Brings the page into line with a scene, touching only what differs from the last one.

use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

use super::Node;

const SVG: &str = "http://www.w3.org/2000/svg";

/// A [`Node`] that is in the page.
pub struct Mounted {
    element: Element,
    in_svg: bool,
    /// What the element shows, apart from its children.
    node: Node,
    children: Vec<Mounted>,
}

impl Mounted {
    /// Takes charge of the children of `host`, an HTML element that has none yet.
    pub fn host(host: Element) -> Self {
        Self { element: host, in_svg: false, node: Node::default(), children: Vec::new() }
    }

    pub fn show(&mut self, children: Vec<Node>) {
        let count = children.len();
        for (index, node) in children.into_iter().enumerate() {
            match self.children.get_mut(index) {
                Some(old) if old.node.tag == node.tag => old.patch(node),
                Some(old) => {
                    let new = Self::create(node, self.in_svg);
                    _ = old.element.replace_with_with_node_1(&new.element);
                    *old = new;
                }
                None => {
                    let new = Self::create(node, self.in_svg);
                    _ = self.element.append_child(&new.element);
                    self.children.push(new);
                }
            }
        }
        self.children.drain(count..).for_each(|old| old.element.remove());
    }

    fn create(node: Node, in_svg: bool) -> Self {
        let in_svg = in_svg || node.tag == "svg";
        let element = match in_svg {
            true => document().create_element_ns(Some(SVG), node.tag),
            false => document().create_element(node.tag),
        };
        let mut mounted = Self { in_svg, ..Self::host(element.unwrap_throw()) };
        mounted.patch(node);
        mounted
    }

    fn patch_attributes(&self, node: &Node) {
        for (name, _) in &self.node.attributes {
            if !node.attributes.iter().any(|new| new.0 == *name) {
                _ = self.element.remove_attribute(name);
            }
        }
        for (name, value) in
            node.attributes.iter().filter(|new| !self.node.attributes.contains(new))
        {
            match *name {
                // The content security policy forbids the attribute, and allows the property.
                "style" => self.element.unchecked_ref::<HtmlElement>().style().set_css_text(value),
                _ => _ = self.element.set_attribute(name, value),
            }
        }
    }

    fn patch(&mut self, mut node: Node) {
        if node.attributes != self.node.attributes {
            self.patch_attributes(&node);
        }
        if node.text != self.node.text {
            // Changing a text node in place spares the browser from laying out a new one.
            let kept = !self.node.text.is_empty() && !node.text.is_empty();
            match self.element.first_child().filter(|_| kept) {
                Some(text) => text.set_node_value(Some(&node.text)),
                None => self.element.set_text_content(Some(&node.text)),
            }
            self.children.clear();
        }
        self.show(std::mem::take(&mut node.children));
        self.node = node;
    }
}
