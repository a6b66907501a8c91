//! Pictures and tables as plain data. A scene is a pure function of the state, and text in it can
//! only ever be text.

mod patch;

use permutarium::model::words::fixed;

pub use patch::Mounted;

/// The room that a picture has. One unit is a sixteenth of the page's type size, so a picture
/// grows with the type on a projector.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// An SVG or HTML element, with either text or children.
#[derive(Clone, Default)]
pub struct Node {
    tag: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Node>,
}

impl Node {
    pub fn attr(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push((name, value.into()));
        self
    }

    pub fn num(mut self, name: &'static str, value: f64) -> Self {
        self.attributes.push((name, fixed(value, 2)));
        self
    }

    /// Adds `class` if `wanted`.
    pub fn class_if(mut self, wanted: bool, class: &str) -> Self {
        if wanted {
            self.attributes[0].1.extend([" ", class]);
        }
        self
    }

    /// Gives the node, and all below it, an item's colour: `--item`, with `--on-item` for text.
    pub fn coloured(self, symbol: usize) -> Self {
        self.class_if(true, &"c0c1c2c3c4c5c6c7c8c9"[symbol % 10 * 2..][..2])
    }

    pub fn text(mut self, text: &str) -> Self {
        self.text = text.into();
        self
    }

    pub fn child(mut self, child: Node) -> Self {
        self.add(child);
        self
    }

    pub fn add(&mut self, child: Node) {
        self.children.push(child);
    }

    /// Moves an SVG node.
    pub fn at(self, x: f64, y: f64) -> Self {
        self.attr("transform", &["translate(", &point(x, y), ")"].concat())
    }

    /// A click here hands `value` to the scene's `on_pick`.
    pub fn pick(self, value: &str) -> Self {
        self.attr("data-pick", value)
    }

    /// [`Node::pick`] for an SVG node that the keyboard can reach too.
    pub fn button(self, name: &str, value: &str) -> Self {
        self.pick(value).attr("role", "button").attr("tabindex", "0").attr("aria-label", name)
    }

    /// Makes this a readout: `name` is its `data-testid`, and `value` is for machines.
    pub fn readout(self, name: &str, value: &str) -> Self {
        self.attr("data-testid", name).attr("data-value", value)
    }
}

pub fn el(tag: &'static str, class: &str) -> Node {
    Node { tag, attributes: Vec::with_capacity(6), ..Node::default() }.attr("class", class)
}

/// An HTML element that holds `text`.
pub fn say(tag: &'static str, class: &str, text: &str) -> Node {
    el(tag, class).text(text)
}

/// A table's row. Its first cell is its heading, unless all are headings of `columns`.
pub fn table_row(columns: bool, cells: &[&str]) -> Node {
    let mut row = el("tr", "");
    for (index, text) in cells.iter().enumerate() {
        row.add(match columns || index == 0 {
            true => say("th", "", text).attr("scope", if columns { "col" } else { "row" }),
            false => say("td", "", text),
        });
    }
    row
}

/// The root of a picture. One that is larger than its room scrolls.
pub fn svg(width: f64, height: f64) -> Node {
    let (width, height) = (width.floor(), height.floor());
    let style =
        format!("width:{}rem;height:{}rem", fixed(width / 16.0, 4), fixed(height / 16.0, 4));
    let root = el("svg", "").attr("viewBox", &format!("0 0 {}", point(width, height)));
    root.num("width", width).num("height", height).attr("style", &style)
}

pub fn group(class: &str) -> Node {
    el("g", class)
}

pub fn rect(class: &str, x: f64, y: f64, width: f64, height: f64) -> Node {
    el("rect", class)
        .num("x", x)
        .num("y", y)
        .num("width", width.max(0.0))
        .num("height", height.max(0.0))
}

pub fn circle(class: &str, x: f64, y: f64, radius: f64) -> Node {
    el("circle", class).num("cx", x).num("cy", y).num("r", radius)
}

/// A path of `commands`, each a letter and its numbers.
pub fn path(class: &str, commands: &[(char, &[f64])]) -> Node {
    let mut data = String::new();
    for (letter, numbers) in commands {
        data.push(*letter);
        numbers.iter().for_each(|&number| data.extend([&fixed(number, 1), " "]));
    }
    el("path", class).attr("d", &data)
}

pub fn line(class: &str, x1: f64, y1: f64, x2: f64, y2: f64) -> Node {
    path(class, &[('M', &[x1, y1]), ('L', &[x2, y2])])
}

/// Text centred on a point. The classes `start` and `end` put that end of it there.
pub fn label(class: &str, x: f64, y: f64, size: f64, text: &str) -> Node {
    el("text", class).num("x", x).num("y", y + 0.34 * size).num("font-size", size).text(text)
}

/// About how wide `text` is, in units of its type size.
pub fn text_width(text: &str) -> f64 {
    let width = |c| match c {
        '\u{300}'..='\u{36f}' | '\u{fe0f}' => 0.0,
        // A joiner, or a skin tone, makes one picture out of two.
        '\u{200d}' => -1.25,
        '\u{1f3fb}'..='\u{1f3ff}' => 0.0,
        '\u{1f1e6}'..='\u{1f1ff}' => 0.63,
        ' ' | '.' | ',' | 'i' | 'l' | 'I' => 0.28,
        'm' | 'w' | 'M' | 'W' => 0.85,
        '\u{2600}'.. => 1.25,
        _ => 0.56,
    };
    text.chars().map(width).sum::<f64>().max(0.5)
}

/// A [`label`] of at most `size` that fits `room`. What would be too small to read is cut short.
pub fn fitted(class: &str, x: f64, y: f64, size: f64, room: f64, text: &str) -> Node {
    let least = size.min(10.0);
    let mut shown: String = text.chars().take(60).collect();
    while text_width(&shown) * least > room && shown.chars().count() > 3 {
        shown = shown.trim_end_matches('…').into();
        shown.pop();
        shown.push('…');
    }
    label(class, x, y, size.min(room / text_width(&shown)), &shown)
}

fn point(x: f64, y: f64) -> String {
    fixed(x, 1) + " " + &fixed(y, 1)
}

/// From `from` to `to`, as `t` goes from 0 to 1.
pub fn mix(from: f64, to: f64, t: f64) -> f64 {
    from + (to - from) * t
}

/// `t` with a gentle start and end.
pub fn ease(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// Rises from 0 to 1 and falls back, as `t` goes from 0 to 1.
pub fn hump(t: f64) -> f64 {
    4.0 * t * (1.0 - t)
}
