//! One element of a picture.

use std::borrow::Cow;

use super::colour_class;
use crate::model::{lesson::Emphasis, words::fixed};

/// An SVG element, with either text or children. A click on it may trigger an action of type `A`.
#[derive(Clone)]
pub struct Node<A = ()> {
    pub element: Element,
    pub action: Option<A>,
    pub children: Vec<Node<A>>,
    /// The names by which a lesson can hide it, dim it or point at it.
    parts: Vec<Cow<'static, str>>,
}

/// What a [`Node`] shows, apart from its children.
#[derive(Clone, Default, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    /// The first is always `class`.
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
}

impl Element {
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|attribute| attribute.0 == name).map(|attribute| &*attribute.1)
    }

    pub fn has_class(&self, class: &str) -> bool {
        self.attribute("class").is_some_and(|classes| classes.split(' ').any(|name| name == class))
    }

    #[inline(never)]
    fn new(tag: &'static str, class: &str) -> Self {
        let mut element = Self { tag, attributes: Vec::with_capacity(6), text: String::new() };
        element.set("class", class);
        element
    }

    #[inline(never)]
    fn set(&mut self, name: &'static str, value: &str) {
        self.attributes.push((name, value.into()));
    }

    #[inline(never)]
    fn add_class(&mut self, class: &str) {
        self.attributes[0].1.extend([" ", class]);
    }
}

impl<A> From<Element> for Node<A> {
    fn from(element: Element) -> Self {
        Self { element, action: None, children: vec![], parts: vec![] }
    }
}

impl<A> Node<A> {
    pub fn new(tag: &'static str, class: &str) -> Self {
        Element::new(tag, class).into()
    }

    pub fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.element.set(name, value);
        self
    }

    /// Sets an attribute whose value is a number.
    pub fn number(mut self, name: &'static str, value: f64) -> Self {
        self.element.attributes.push((name, fixed(value, 2)));
        self
    }

    pub fn class_if(mut self, condition: bool, class: &str) -> Self {
        if condition {
            self.element.add_class(class);
        }
        self
    }

    /// Gives the node, and all inside it, the colour of the item `symbol`.
    pub fn coloured(self, symbol: usize) -> Self {
        self.class_if(true, colour_class(symbol))
    }

    pub fn text(mut self, text: &str) -> Self {
        self.element.text = text.into();
        self
    }

    pub fn child(mut self, child: Self) -> Self {
        self.push(child);
        self
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn push(&mut self, child: Self) {
        self.children.push(child);
    }

    pub fn translate(self, x: f64, y: f64) -> Self {
        self.attr("transform", &["translate(", &fixed(x, 1), " ", &fixed(y, 1), ")"].concat())
    }

    /// A click here hands `action` to the picture's `on_action`.
    pub fn on_click(mut self, action: A) -> Self {
        self.action = Some(action);
        self.class_if(true, "clickable")
    }

    /// Like [`Node::on_click`], for a node that the keyboard can reach too.
    pub fn button(self, label: &str, action: A) -> Self {
        self.on_click(action).attr("role", "button").attr("tabindex", "0").attr("aria-label", label)
    }

    /// A screen reader says `label` in place of all that is inside.
    pub fn image(self, label: &str) -> Self {
        self.attr("role", "img").attr("aria-label", label)
    }

    /// A screen reader leaves this out, because it is said elsewhere.
    pub fn hidden_from_readers(self) -> Self {
        self.attr("aria-hidden", "true")
    }

    /// Makes this a readout: `name` is its `data-testid`, and `value` is for machines.
    pub fn readout(self, name: &str, value: &str) -> Self {
        self.attr("data-testid", name).attr("data-value", value)
    }

    /// Names the node for lessons. It may have several names, and many nodes may share one.
    pub fn part(mut self, name: impl Into<Cow<'static, str>>) -> Self {
        self.parts.push(name.into());
        self
    }

    /// The same picture, in which nothing can be clicked.
    pub fn without_actions(self) -> Node {
        let children = self.children.into_iter().map(Self::without_actions).collect();
        Node { element: self.element, action: None, children, parts: self.parts }
    }

    /// Writes the parts' names into the attribute `data-part`, where an author's click finds them.
    pub fn reveal_part_names(&mut self) {
        if !self.parts.is_empty() {
            self.element.set("data-part", &self.parts.join(" "));
        }
        self.children.iter_mut().for_each(Self::reveal_part_names);
    }

    /// Shows each named part as `emphasis` says.
    pub fn emphasize(&mut self, emphasis: &dyn Fn(&str) -> Emphasis) {
        for class in self.parts.iter().filter_map(|part| emphasis(part).class()) {
            self.element.add_class(class);
        }
        self.children.iter_mut().for_each(|child| child.emphasize(emphasis));
    }
}
