//! SVG pictures as plain data. A scene is a pure function of the state and the time, and text in it
//! can only ever be text.

mod labels;
mod node;
mod patch;
mod shapes;
pub mod tiles;

pub use labels::{Labels, fitted_text};
pub use node::Node;
pub use patch::MountedScene;
pub use shapes::{Path, circle, group, line, rect, svg, text};

/// The room that a picture has. One unit is a sixteenth of the page's font size, so a picture
/// grows with the type on a projector.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// The class that gives an element, and all inside it, an item's colour: `--item`, with
/// `--on-item` for text.
pub fn colour_class(symbol: usize) -> &'static str {
    const CLASSES: [&str; 10] = ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9"];
    CLASSES[symbol % CLASSES.len()]
}

/// Goes from `from` to `to`, as `t` goes from 0 to 1.
pub fn lerp(from: f64, to: f64, t: f64) -> f64 {
    from + (to - from) * t
}

/// `t` with a gentle start and end.
pub fn ease(t: f64) -> f64 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

/// Rises from 0 to 1 and falls back, as `t` goes from 0 to 1.
pub fn parabola(t: f64) -> f64 {
    4.0 * t * (1.0 - t)
}
