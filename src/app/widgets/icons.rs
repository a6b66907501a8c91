//! Icons, as paths on a square of 24.

use crate::scene::{Node, el};

pub const PLAY: &str = "M8 5v14l11-7z";
pub const PAUSE: &str = "M7 5h3v14H7zM14 5h3v14h-3z";
pub const BACK: &str = "M15 5l-7 7 7 7-7-7z";
pub const FORWARD: &str = "M9 5l7 7-7 7 7-7z";
pub const PREVIOUS: &str = "M18 6v12l-9-6zM6 6v12";
pub const NEXT: &str = "M6 6v12l9-6zM18 6v12";
pub const THEME: &str = "M12 4a8 8 0 0 0 0 16zM12 4a8 8 0 0 1 0 16 8 8 0 0 0 0-16";

/// A button that shows `icon`, is called `name`, and picks `action`.
pub fn button(name: &str, icon: &str, action: &str) -> Node {
    let icon = el("svg", "")
        .attr("viewBox", "0 0 24 24")
        .attr("aria-hidden", "true")
        .child(el("path", "").attr("d", icon));
    el("button", "icon").attr("aria-label", name).attr("title", name).pick(action).child(icon)
}
