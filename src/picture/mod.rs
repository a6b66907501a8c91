//! What each view looks like, as plain data, with no browser. A picture is a pure function of the
//! state and the time, and text in it can only ever be text.
//!
//! One unit of length is a sixteenth of the page's font size, so a picture grows with the type on a
//! projector.

// What the subjects share.
mod cover;
mod labels;
mod node;
mod qr_code;
mod search;
mod shapes;
mod still;
mod style;
mod svg_file;
pub mod tiles;
pub mod tree;
mod visibility;

// One folder for each subject.
pub mod compare;
pub mod genper;
pub mod list;
pub mod numbers;
pub mod parallel;
pub mod program;
pub mod queens;
pub mod race;
pub mod recursion;
pub mod schedule;
pub mod shuffle;
pub mod starters;
pub mod successor;
pub mod tour;

pub use cover::cover;
pub use kurbo::{Point, Rect, Size, Vec2};
pub use labels::{Labels, fitted_text};
pub use node::{Element, Node};
pub use qr_code::{MAX_QR_BYTES, qr_code};
pub use shapes::{Path, circle, group, line, rect, rect_at, rounded, svg, text};
pub use still::{Moment, Still};
pub use style::Theme;
pub use visibility::Visibility;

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
