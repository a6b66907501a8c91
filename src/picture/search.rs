//! What the pictures of the two searches share: their two panes, and the chart of their work.

use num_bigint::BigUint;

use super::{Node, Path, Rect, Size, fitted_text, group, rect_at, rounded};

const MARGIN: f64 = 8.0;
/// The most height that one bar gets, with its words.
const MAX_PITCH: f64 = 84.0;

/// Whether a picture is so narrow that its panes go one above the other.
pub fn is_stacked(size: Size) -> bool {
    size.width < 1.15 * size.height
}

/// The largest square in the middle of a picture.
pub fn one_pane(size: Size) -> Rect {
    let side = (size.min_side() - 2.0 * MARGIN).max(1.0);
    Rect::from_center_size(size.to_rect().center(), (side, side))
}

/// A square for the board or the map, and the rest for the tree or a chart.
pub fn two_panes(size: Size) -> (Rect, Rect) {
    let all = size.to_rect().inset(-MARGIN).abs();
    if is_stacked(size) {
        let side = all.width().min(0.62 * all.height());
        let square = rect_at(all.center().x - side / 2.0, all.y0, side, side);
        (square, Rect { y0: square.y1, ..all })
    } else {
        let side = all.height().min(0.5 * all.width());
        let square = rect_at(all.x0, all.center().y - side / 2.0, side, side);
        (square, Rect { x0: square.x1 + 0.03 * all.width(), ..all })
    }
}

/// An amount of work.
pub struct WorkBar {
    pub name: String,
    /// The amount in words.
    pub amount: String,
    pub count: Option<BigUint>,
    /// Whether the work was really done, and not only worked out.
    pub is_done: bool,
}

/// `bars` on a logarithmic scale, since they may differ by many powers of ten.
pub fn work_chart<A>(bars: &[WorkBar], area: Rect) -> Node<A> {
    let power = |count: &BigUint| {
        let dropped = count.bits().saturating_sub(64);
        let leading = u64::try_from(count >> dropped).unwrap_or(u64::MAX).max(1);
        (leading as f64).log10() + dropped as f64 * 2f64.log10()
    };
    let most = bars.iter().flat_map(|bar| &bar.count).map(power).fold(1.0, f64::max).ceil();
    let pitch = (area.height() / (bars.len() as f64 + 0.5)).min(MAX_PITCH);
    let top = area.center().y - pitch * (bars.len() as f64 + 0.5) / 2.0;
    let size = (0.36 * pitch).clamp(11.0, 18.0).min(area.width() / 17.0);
    // A narrow chart that is tall enough has each amount on a line of its own.
    let lines = if area.width() < 26.0 * size && pitch > 4.0 * size { 2.0 } else { 1.0 };
    let draw = |(index, bar): (usize, &WorkBar)| {
        let (y, half) = (top + index as f64 * pitch + 0.7 * size, 0.5 * lines * area.width() - 3.0);
        let track_top = y + (1.2 * lines - 0.5) * size;
        let track = rect_at(area.x0, track_top, area.width(), (0.26 * pitch).min(20.0));
        let length = |count| (power(count) / most * area.width()).max(3.0);
        let filled = bar.count.as_ref().map(|count| Rect { x1: track.x0 + length(count), ..track });
        let ticks =
            (1..most as usize).filter(|_| most <= 40.0).fold(Path::default(), |path, tick| {
                let x = track.x0 + tick as f64 / most * area.width();
                path.move_to(x, track.y0).line_to(x, track.y1)
            });
        let amount = match lines > 1.0 {
            true => fitted_text("start bold", area.x0, y + 1.2 * size, size, half, &bar.amount),
            false => fitted_text("end bold", area.x1, y, size, half, &bar.amount),
        };
        group(if bar.is_done { "done" } else { "" })
            .child(fitted_text("start", area.x0, y, size, half, &bar.name))
            .child(amount)
            .child(rounded("track", track, 3.0))
            .children(filled.map(|filled| rounded("amount", filled, 3.0)))
            .child(ticks.node("ticks"))
    };
    let (scale, y) =
        ("Each mark means ten times as much.", top + pitch * (bars.len() as f64 + 0.15));
    let scale = (most <= 40.0)
        .then(|| fitted_text("start soft", area.x0, y, size.min(13.0), area.width(), scale));
    group("work-chart").children(bars.iter().enumerate().map(draw)).children(scale).part("work")
}
