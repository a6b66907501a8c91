//! Each method's times for one n, on a logarithmic axis.

use crate::{
    model::{
        items::text_width,
        race::{Contestant, Heat, Race, Series, axis::TimeAxis},
        words::duration,
    },
    picture::{Node, Path, Size, circle, fitted_text, group, line, rect, svg, text},
};

const NARROW_WIDTH: f64 = 600.0;
const MARGIN: f64 = 14.0;
/// The height of the title, of the legend, and of the names under the axis.
const LINE_HEIGHT: f64 = 23.0;
/// The space that a written time needs beside its mark, and that a name under the axis needs.
const TIME_WIDTH: f64 = 84.0;
const TICK_WIDTH: f64 = 44.0;
const MAX_MARK_RADIUS: f64 = 8.5;

struct Layout {
    is_narrow: bool,
    /// The edges of the plot.
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    row_height: f64,
    font_size: f64,
}

impl Layout {
    fn new(size: Size) -> Self {
        let is_narrow = size.width < NARROW_WIDTH;
        let (left, right_margin) = if is_narrow { (104.0, 22.0) } else { (215.0, TIME_WIDTH) };
        let (top, bottom) =
            (if is_narrow { 2.3 } else { 1.7 } * LINE_HEIGHT, size.height - LINE_HEIGHT);
        let row_height = (bottom - top) / Contestant::all().count() as f64;
        let font_size = (0.8 * row_height).min(if is_narrow { 14.0 } else { 17.0 });
        Self {
            is_narrow,
            left,
            right: size.width - right_margin,
            top,
            bottom,
            row_height,
            font_size,
        }
    }

    fn x(&self, position: f64) -> f64 {
        self.left + position * (self.right - self.left)
    }

    /// Each series has its own shape as well as its own colour.
    fn mark(&self, series: Series, x: f64, y: f64) -> Node {
        let (class, r) = (series.name(), (0.36 * self.row_height).min(MAX_MARK_RADIUS));
        match series {
            Series::Paper => {
                let corners = Path::from(x - r, y).line_to(x, y - r).line_to(x + r, y);
                corners.line_to(x, y + r).command('Z', &[]).node(class)
            }
            Series::Plain => circle(class, x, y, r),
            Series::Vectorised => rect(class, x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r),
        }
    }
}

/// `running` is the heat under way.
pub fn draw(race: &Race, n: usize, running: Option<Heat>, size: Size) -> Node {
    let (layout, axis) = (Layout::new(size), race.axis(n));
    let row = |(index, contestant): (usize, Contestant)| {
        let y = layout.top + (index as f64 + 0.5) * layout.row_height;
        let name = if layout.is_narrow { contestant.short_name() } else { contestant.name() };
        let (end, font_size) = (layout.left - 12.0, layout.font_size);
        let is_running = running.is_some_and(|heat| contestant == Contestant::Order(heat.order));
        group("")
            .child(
                fitted_text("end", end, y, font_size, end, name)
                    .class_if(is_running, "accent bold"),
            )
            .child(line("guide", layout.left - 6.0, y, layout.right, y))
            .children(marks(&layout, &axis, &race.times(contestant, n), y))
    };
    let title = format!("Time to list {n} items");
    let chart = group("race")
        .child(text("start bold", MARGIN, 0.75 * LINE_HEIGHT, 17.0, &title))
        .child(legend(&layout))
        .child(ticks(&layout, &axis))
        .children(Contestant::all().enumerate().map(row));
    svg(size.width, size.height).child(chart)
}

fn legend(layout: &Layout) -> Node {
    let (mut x, y, font_size) = match layout.is_narrow {
        true => (MARGIN + 6.0, 1.7 * LINE_HEIGHT, 13.0),
        false => (layout.left + 8.0, 0.75 * LINE_HEIGHT, 15.0),
    };
    let mut legend = group("");
    for series in Series::ALL.into_iter().rev() {
        legend.push(layout.mark(series, x, y));
        legend.push(text("start", x + 13.0, y, font_size, series.label()));
        x += (text_width(series.label()) + 1.4) * font_size;
    }
    legend
}

fn ticks(layout: &Layout, axis: &TimeAxis) -> Node {
    let ticks = axis.ticks();
    let named_every =
        (ticks.len() as f64 * TICK_WIDTH / (layout.right - layout.left)).ceil() as usize;
    let tick = |(index, (position, name)): (usize, (f64, &str))| {
        let (x, y) = (layout.x(position), layout.bottom + LINE_HEIGHT / 2.0);
        let name = index.is_multiple_of(named_every).then(|| text("soft", x, y, 14.0, name));
        group("").child(line("rule", x, layout.top, x, layout.bottom)).children(name)
    };
    group("").children(ticks.into_iter().enumerate().map(tick))
}

/// One method's marks. Where there is room, each has its time on its right, or else on its left.
fn marks(layout: &Layout, axis: &TimeAxis, times: &[(Series, f64)], y: f64) -> Vec<Node> {
    let places: Vec<_> =
        times.iter().map(|&(_, seconds)| layout.x(axis.position(seconds))).collect();
    let mark = |(&(series, seconds), &x): (&(Series, f64), &f64)| {
        let is_crowded = places.iter().any(|&other| other > x && other - x < TIME_WIDTH);
        let (class, offset) = if is_crowded { ("end time", -14.0) } else { ("start time", 14.0) };
        let time = text(class, x + offset, y, layout.font_size.min(15.0), &duration(seconds));
        group("").child(layout.mark(series, x, y)).children((!layout.is_narrow).then_some(time))
    };
    times.iter().zip(&places).map(mark).collect()
}
