//! Brings the page into line with a scene, touching only what differs from the last one.

use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use web_sys::{Element as DomElement, HtmlElement};

use permutarium::picture::{Element, Node};

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// A [`Node`] that is in the page.
pub struct MountedScene<A> {
    dom: DomElement,
    shown: Element,
    action: Option<A>,
    children: Vec<MountedScene<A>>,
}

impl<A> MountedScene<A> {
    /// Takes charge of the children of `container`.
    pub fn new(container: DomElement) -> Self {
        container.set_text_content(None);
        Self { dom: container, shown: Element::default(), action: None, children: Vec::new() }
    }

    pub fn show(&mut self, children: Vec<Node<A>>) {
        let count = children.len();
        for (index, node) in children.into_iter().enumerate() {
            match self.children.get_mut(index) {
                Some(old) if old.shown.tag == node.element.tag => old.patch(node),
                Some(old) => {
                    let new = Self::create(node);
                    _ = old.dom.replace_with_with_node_1(&new.dom);
                    *old = new;
                }
                None => {
                    let new = Self::create(node);
                    _ = self.dom.append_child(&new.dom);
                    self.children.push(new);
                }
            }
        }
        self.children.drain(count..).for_each(|old| old.dom.remove());
    }

    /// The picture that is shown.
    pub fn picture(&self) -> Option<Node> {
        self.children.first().map(Self::to_node)
    }

    fn to_node(&self) -> Node {
        Node::from(self.shown.clone()).children(self.children.iter().map(Self::to_node))
    }

    /// The action of the innermost node that has one and contains `target`.
    pub fn action_at(&self, target: &DomElement) -> Option<&A> {
        let child = self.children.iter().find(|child| child.dom.contains(Some(target)));
        child.and_then(|child| child.action_at(target)).or(self.action.as_ref())
    }

    fn create(node: Node<A>) -> Self {
        let dom = document()
            .create_element_ns(Some(SVG_NAMESPACE), node.element.tag)
            .expect("the tag is valid");
        let mut mounted =
            Self { dom, shown: Element::default(), action: None, children: Vec::new() };
        mounted.patch(node);
        mounted
    }

    fn patch(&mut self, node: Node<A>) {
        if node.element.attributes != self.shown.attributes {
            patch_attributes(&self.dom, &self.shown, &node.element);
        }
        if node.element.text != self.shown.text {
            patch_text(&self.dom, &self.shown.text, &node.element.text);
            self.children.clear();
        }
        self.show(node.children);
        (self.shown, self.action) = (node.element, node.action);
    }
}

fn patch_attributes(dom: &DomElement, old: &Element, new: &Element) {
    for (name, _) in &old.attributes {
        if !new.attributes.iter().any(|attribute| attribute.0 == *name) {
            _ = dom.remove_attribute(name);
        }
    }
    for (name, value) in new.attributes.iter().filter(|new| !old.attributes.contains(new)) {
        match *name {
            // The content security policy forbids the attribute, and allows the property.
            "style" => dom.unchecked_ref::<HtmlElement>().style().set_css_text(value),
            _ => _ = dom.set_attribute(name, value),
        }
    }
}

fn patch_text(dom: &DomElement, old: &str, new: &str) {
    // Changing a text node in place spares the browser from laying out a new one.
    match dom.first_child().filter(|_| !old.is_empty() && !new.is_empty()) {
        Some(text) => text.set_node_value(Some(new)),
        None => dom.set_text_content(Some(new)),
    }
}
