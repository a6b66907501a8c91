//! The page's own style sheets, applied to a picture with no browser.
//!
//! The sheets in `style/pictures/` may use nesting, tags, classes, `>`, `:is()`, `:not()`, custom
//! properties, `light-dark()` and `color-mix(in srgb, …)`. Any other selector, such as `:hover`,
//! matches nothing here, and at-rules are left out. No small crate reads that much of CSS.

mod selector;
mod value;

use super::Element;
use selector::{Selector, split_outside_brackets};
use value::resolve;

macro_rules! sheets {
    ($($name:literal,)*) => {
        &[$(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/style/", $name, ".css"))),*]
    };
}

/// In the order of `style/main.css`.
const SHEETS: &[&str] = sheets![
    "tokens",
    "pictures/common",
    "pictures/tiles",
    "pictures/tree",
    "pictures/compare",
    "pictures/genper",
    "pictures/list",
    "pictures/numbers",
    "pictures/parallel",
    "pictures/program",
    "pictures/race",
    "pictures/recursion",
    "pictures/schedule",
    "pictures/search",
    "pictures/shuffle",
    "pictures/starters",
    "pictures/successor",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

/// A property's name and its value.
pub(super) type Declaration = (String, String);

pub(super) struct Styles {
    theme: Theme,
    /// A later rule wins.
    rules: Vec<(Selector, Declaration)>,
}

impl Styles {
    pub fn new(theme: Theme) -> Self {
        let mut styles = Self { theme, rules: Vec::new() };
        for sheet in SHEETS {
            styles.read_block(&mut without_comments(sheet).as_str(), "");
        }
        styles.rules.sort_by_key(|rule| rule.0.specificity());
        styles
    }

    /// Reads up to the end of a block that stands under `selectors`.
    fn read_block(&mut self, text: &mut &str, selectors: &str) {
        while let Some(end) = text.find(['{', ';', '}']) {
            let (head, mark) = (text[..end].trim(), text.as_bytes()[end]);
            *text = &text[end + 1..];
            if mark == b'{' {
                self.read_block(text, &nested(selectors, head));
            } else if let Some((name, value)) = head.split_once(':') {
                let declaration = (name.to_owned(), value.trim().to_owned());
                let selectors =
                    split_outside_brackets(selectors, ',').into_iter().map(Selector::new);
                self.rules.extend(selectors.map(|selector| (selector, declaration.clone())));
            }
            if mark == b'}' {
                return;
            }
        }
    }

    /// The properties that are set on the last of `path`, which starts at the picture's root.
    /// Custom properties are added to the inherited `variables` instead.
    pub fn apply(&self, path: &[&Element], variables: &mut Vec<Declaration>) -> Vec<Declaration> {
        let matching = self.rules.iter().filter(|rule| rule.0.matches(path));
        let (custom, plain): (Vec<_>, Vec<_>) =
            matching.map(|rule| rule.1.clone()).partition(|(name, _)| name.starts_with("--"));
        variables.extend(custom);
        let mut properties = Vec::<Declaration>::new();
        for (name, value) in plain {
            properties.retain(|earlier| earlier.0 != name);
            properties.push((name, self.resolve(&value, variables)));
        }
        properties
    }

    pub fn resolve(&self, value: &str, variables: &[Declaration]) -> String {
        resolve(value, variables, self.theme)
    }
}

fn nested(outer: &str, inner: &str) -> String {
    let within = |selector: &str| match selector.trim().strip_prefix('&') {
        Some(rest) => format!(":is({outer}){rest}"),
        None => format!(":is({outer}) {selector}"),
    };
    match outer {
        _ if inner.starts_with('@') => ":never".into(),
        "" => inner.into(),
        _ => {
            split_outside_brackets(inner, ',').into_iter().map(within).collect::<Vec<_>>().join(",")
        }
    }
}

fn without_comments(sheet: &str) -> String {
    sheet.split("*/").map(|piece| piece.split_once("/*").map_or(piece, |parts| parts.0)).collect()
}
