//! A picture as the text of an SVG file.

use super::{
    Element, Node, Theme,
    style::{Declaration, Styles},
};

/// The properties that SVG also has as attributes, which reach programs that read no CSS.
const PROPERTIES: &str = "fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray \
    stroke-linecap stroke-linejoin opacity font-style font-weight text-anchor text-decoration \
    paint-order vector-effect visibility display";

impl<A> Node<A> {
    /// A file that needs nothing else, with the colours of `theme` written into it.
    pub fn to_svg(&self, theme: Theme) -> String {
        let mut writer = Writer { styles: Some(Styles::new(theme)), ..Writer::default() };
        writer.write(self);
        writer.text
    }

    /// Markup for one of the site's own pages, whose style sheets give it its colours.
    pub fn to_markup(&self) -> String {
        let mut writer = Writer::default();
        writer.write(self);
        writer.text
    }
}

#[derive(Default)]
struct Writer<'a> {
    styles: Option<Styles>,
    /// The open elements, and the custom properties that they have set.
    path: Vec<&'a Element>,
    variables: Vec<Declaration>,
    text: String,
}

impl<'a> Writer<'a> {
    fn write<A>(&mut self, node: &'a Node<A>) {
        let (element, inherited) = (&node.element, self.variables.len());
        if !node.shows_anything() && !self.path.is_empty() {
            return;
        }
        self.path.push(element);
        self.text.extend(["<", element.tag]);
        for (name, value) in self.attributes(element) {
            self.text.extend([" ", &name, "=\"", &escaped(&value), "\""]);
        }
        if node.children.is_empty() && element.text.is_empty() {
            self.text += "/>\n";
        } else {
            self.text.extend([
                ">",
                &escaped(&element.text),
                if node.children.is_empty() { "" } else { "\n" },
            ]);
            if let (Some(styles), [_root]) = (&self.styles, &self.path[..]) {
                let ground = styles.resolve("var(--card)", &self.variables);
                self.text += &format!("<rect width=\"100%\" height=\"100%\" fill=\"{ground}\"/>\n");
            }
            node.children.iter().for_each(|child| self.write(child));
            self.text.extend(["</", element.tag, ">\n"]);
        }
        self.path.pop();
        self.variables.truncate(inherited);
    }

    fn attributes(&mut self, element: &Element) -> Vec<Declaration> {
        let is_for_the_live_page = |name: &str| {
            matches!(name, "style" | "tabindex" | "role")
                || name.starts_with("data-")
                || name.starts_with("aria-")
        };
        let kept = element
            .attributes
            .iter()
            .filter(|(name, value)| !value.is_empty() && !is_for_the_live_page(name));
        let mut attributes: Vec<_> =
            kept.map(|(name, value)| (name.to_string(), value.clone())).collect();
        let Some(styles) = &self.styles else { return attributes };
        let mut properties = styles.apply(&self.path, &mut self.variables);
        properties.retain(|(name, _)| PROPERTIES.split(' ').any(|known| known == name));
        attributes
            .retain(|(name, _)| name != "class" && properties.iter().all(|other| other.0 != *name));
        if self.path.len() == 1 {
            attributes.insert(0, ("xmlns".into(), "http://www.w3.org/2000/svg".into()));
            attributes.push((
                "font-family".into(),
                styles.resolve("var(--sans)", &self.variables).replace('"', "'"),
            ));
        }
        attributes.extend(properties);
        attributes
    }
}

impl<A> Node<A> {
    /// What a lesson hides is left out of a file, and so is an empty group.
    fn shows_anything(&self) -> bool {
        !self.element.has_class("part-hidden")
            && (self.element.tag != "g" || self.children.iter().any(Self::shows_anything))
    }
}

/// `text` as XML. A character that XML cannot hold becomes U+FFFD.
fn escaped(text: &str) -> String {
    let mut xml = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => xml += "&amp;",
            '<' => xml += "&lt;",
            '>' => xml += "&gt;",
            '"' => xml += "&quot;",
            '\t' | '\n' | '\r' => xml.push(' '),
            ..'\u{20}' | '\u{fffe}' | '\u{ffff}' => xml.push(char::REPLACEMENT_CHARACTER),
            _ => xml.push(c),
        }
    }
    xml
}
