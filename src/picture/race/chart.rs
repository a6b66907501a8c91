//! Each method's times for one n, on a logarithmic axis.

use crate::{
    model::{
        items::text_width,
        race::{Contestant, Heat, Race, Series, axis::TimeAxis},
        words::duration,
    },
    picture::{Node, Path, Size, circle, fitted_text, group, line, rect, svg, text},
};

const NARROW_WIDTH: f64 = 940.0;
const MARGIN: f64 = 14.0;
/// The height of the title, of the legend, and of the names under the axis.
const LINE_HEIGHT: f64 = 23.0;
/// The width of a column of times, in em, and the space that a name under the axis needs.
const TIME_WIDTH: f64 = 5.2;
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
        let left = if is_narrow { 104.0 } else { 215.0 };
        let (top, bottom) =
            (if is_narrow { 2.3 } else { 1.7 } * LINE_HEIGHT, size.height - LINE_HEIGHT);
        let row_height = (bottom - top) / Contestant::all().count() as f64;
        let font_size = (0.8 * row_height).min(if is_narrow { 14.0 } else { 17.0 });
        let columns = if is_narrow { 1.0 } else { Series::ALL.len() as f64 };
        let right_margin = columns * TIME_WIDTH * font_size + 2.0 * MARGIN;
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

    /// The right edge of the column of times at `index`.
    fn column(&self, index: usize) -> f64 {
        self.right + MARGIN + (index + 1) as f64 * TIME_WIDTH * self.font_size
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
    let winner = race.winner().map(|(heat, _)| heat).filter(|_| race.next_heat().is_none());
    let row = |(index, contestant): (usize, Contestant)| {
        let y = layout.top + (index as f64 + 0.5) * layout.row_height;
        let name = if layout.is_narrow { contestant.short_name() } else { contestant.name() };
        let (end, font_size) = (layout.left - 12.0, layout.font_size);
        let is_running = running.is_some_and(|heat| contestant == Contestant::Order(heat.order));
        let has_won = winner.is_some_and(|heat| contestant == Contestant::Order(heat.order));
        let top = y - layout.row_height / 2.0;
        let band =
            || rect("winner", 2.0, top, size.width - 4.0, layout.row_height).number("rx", 4.0);
        let times = race.times(contestant, n);
        let mark = |&(series, seconds)| layout.mark(series, layout.x(axis.position(seconds)), y);
        group("")
            .children(has_won.then(band))
            .child(
                fitted_text("end", end, y, font_size, end - 4.0, name)
                    .class_if(is_running || has_won, "accent bold"),
            )
            .child(line("guide", layout.left - 6.0, y, layout.right, y))
            .children(times.iter().map(mark))
            .children(written_times(&layout, &times, y))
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
    if layout.is_narrow {
        let y = 0.75 * LINE_HEIGHT;
        legend.push(text("end soft", layout.column(0), y, font_size, "best time here"));
    } else {
        for (index, series) in Series::ALL.into_iter().rev().enumerate() {
            legend.push(text("end soft", layout.column(index), y, font_size, series.name()));
        }
    }
    for series in Series::ALL.into_iter().rev() {
        legend.push(layout.mark(series, x, y));
        legend.push(text("start", x + 13.0, y, font_size, series.label()));
        x += (text_width(series.label()) + 1.8) * font_size;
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

/// One method's times, in columns beside the plot, where no mark or edge can cut them off. A narrow
/// chart has one column, for the best time on this device.
fn written_times(layout: &Layout, times: &[(Series, f64)], y: f64) -> Vec<Node> {
    let time_in = |series| times.iter().find(|time| time.0 == series).map(|time| time.1);
    let [vectorised, plain, paper] =
        [Series::Vectorised, Series::Plain, Series::Paper].map(time_in);
    let columns = match layout.is_narrow {
        true => vec![vectorised.into_iter().chain(plain).reduce(f64::min)],
        false => vec![vectorised, plain, paper],
    };
    let write = |(index, seconds): (usize, Option<f64>)| {
        let (x, width) = (layout.column(index), (TIME_WIDTH - 0.4) * layout.font_size);
        Some(fitted_text("end time", x, y, 0.92 * layout.font_size, width, &duration(seconds?)))
    };
    columns.into_iter().enumerate().filter_map(write).collect()
}
