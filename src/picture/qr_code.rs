//! A link as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};

use super::{Node, Path, rect};

/// The most bytes that a QR code holds.
pub const MAX_QR_BYTES: usize = 2953;
/// The blank border that a reader needs, in squares.
const QUIET_ZONE: i32 = 4;

/// It is dark on light in either theme, since some readers take nothing else. It is `None` if `text`
/// is too long.
pub fn qr_code(text: &str) -> Option<Node> {
    let code = QrCode::encode_text(text, QrCodeEcc::Low).ok()?;
    let mut squares = Path::default();
    for y in 0..code.size() {
        let row: Vec<_> = (0..code.size()).collect();
        let runs = row.chunk_by(|&a, &b| code.get_module(a, y) == code.get_module(b, y));
        for run in runs.filter(|run| code.get_module(run[0], y)) {
            let (left, top, width) = (run[0] + QUIET_ZONE, y + QUIET_ZONE, run.len() as f64);
            squares = squares.move_to(left.into(), top.into());
            squares = squares.command('h', &[width]).command('v', &[1.0]).command('h', &[-width]);
        }
    }
    let side = code.size() + 2 * QUIET_ZONE;
    let picture = Node::new("svg", "")
        .attr("viewBox", &format!("0 0 {side} {side}"))
        .attr("shape-rendering", "crispEdges")
        .child(rect("", 0.0, 0.0, side.into(), side.into()).attr("fill", "#fff"))
        .child(squares.node("").attr("fill", "#000"));
    Some(picture)
}
