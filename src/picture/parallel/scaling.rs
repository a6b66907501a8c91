//! The charts of speed-up and of efficiency against the number of workers.

use crate::{
    model::{
        items::text_width,
        link::Keyword,
        parallel::{
            Split,
            scaling::{Curve, Scaling},
        },
        words::fixed,
    },
    picture::{Node, Path, Point, Rect, Size, circle, group, lerp, line, rect, svg, text},
};

const FONT_SIZE: f64 = 14.0;
const MARK_RADIUS: f64 = 4.5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    SpeedUp,
    Efficiency,
}

struct Chart {
    quantity: Quantity,
    area: Rect,
    most_workers: usize,
    /// The value at the top of the area.
    top: f64,
}

impl Chart {
    fn y(&self, value: f64) -> f64 {
        lerp(self.area.y1, self.area.y0, (value / self.top).min(1.0))
    }

    fn point(&self, workers: usize, speed_up: f64) -> Point {
        let value = match self.quantity {
            Quantity::SpeedUp => speed_up,
            Quantity::Efficiency => 100.0 * speed_up / workers as f64,
        };
        let across = (workers - 1) as f64 / (self.most_workers - 1) as f64;
        Point::new(lerp(self.area.x0, self.area.x1, across), self.y(value))
    }

    fn line(&self, class: &str, speed_ups: impl Iterator<Item = f64>) -> Node {
        let through = |path: Path, (workers, speed_up): (usize, f64)| {
            let Point { x, y } = self.point(workers, speed_up);
            if workers == 1 { path.move_to(x, y) } else { path.line_to(x, y) }
        };
        (1..).zip(speed_ups).fold(Path::default(), through).node(class)
    }

    fn axes(&self) -> Node {
        let (area, every) = (self.area, self.most_workers.div_ceil(12));
        let (gap, unit) = match self.quantity {
            Quantity::SpeedUp => (2 * every, "×"),
            Quantity::Efficiency => (20, "%"),
        };
        let mut axes = group("");
        for value in (0..=self.top as usize).step_by(gap) {
            let y = self.y(value as f64);
            axes.push(line("rule", area.x0, y, area.x1, y));
            axes.push(text("end soft", area.x0 - 8.0, y, FONT_SIZE, &format!("{value}{unit}")));
        }
        for workers in (1..=self.most_workers).filter(|workers| workers % every == 0) {
            axes.push(text(
                "soft",
                self.point(workers, 0.0).x,
                area.y1 + 13.0,
                FONT_SIZE,
                &workers.to_string(),
            ));
        }
        axes.child(text("soft", area.center().x, area.y1 + 32.0, FONT_SIZE, "workers"))
    }

    fn curve(&self, Curve { split, forecast, measured }: &Curve) -> Node {
        let values: Vec<_> = forecast.iter().map(|&speed_up| fixed(speed_up, 2)).collect();
        let dots = (1..).zip(measured).filter_map(|(workers, speed_up)| {
            Some(mark(*split, self.point(workers, (*speed_up)?)))
        });
        let line =
            self.line("forecast", forecast.iter().copied()).attr("data-values", &values.join(" "));
        group(split.key()).child(line).children(dots)
    }
}

/// Each split has its own shape as well as its own colour.
fn mark(split: Split, Point { x, y }: Point) -> Node {
    const R: f64 = MARK_RADIUS;
    match split {
        Split::Paper => circle("measured", x, y, R),
        Split::Balanced => rect("measured", x - R, y - R, 2.0 * R, 2.0 * R),
        Split::Dynamic => Path::from(x - R, y + R)
            .line_to(x, y - R)
            .line_to(x + R, y + R)
            .command('Z', &[])
            .node("measured"),
    }
}

/// The name of each line, after a sample of it.
fn key(scaling: &Scaling, width: f64) -> Node {
    let size = (width / 29.0).min(FONT_SIZE);
    let (mut key, mut x, y) = (group(""), 0.0, 36.0);
    for split in scaling.curves.iter().map(|curve| Some(curve.split)).chain([None]) {
        let (class, name) = split.map_or(("ideal", "Ideal"), |split| (split.key(), split.label()));
        let sample = group(class).child(line("forecast", x, y, x + 1.6 * size, y));
        key.push(sample.children(split.map(|split| mark(split, Point::new(x + 0.8 * size, y)))));
        key.push(text("start", x + 1.9 * size, y, size, name));
        x += (text_width(name) + 2.5) * size;
    }
    key
}

pub fn draw(scaling: &Scaling, quantity: Quantity, size: Size) -> Node {
    let most_workers = scaling.most_workers();
    let (title, top) = match quantity {
        Quantity::SpeedUp => ("Speed-up", most_workers as f64),
        Quantity::Efficiency => ("Efficiency", 110.0),
    };
    let area = Rect::new(46.0, 58.0, size.width - 12.0, size.height - 42.0);
    let chart = Chart { quantity, area, most_workers, top };
    let ideal = chart.line("forecast", (1..=most_workers).map(|workers| workers as f64));
    let picture = group("scaling")
        .child(text("start bold", 0.0, 12.0, 16.0, title))
        .child(key(scaling, size.width))
        .child(chart.axes())
        .child(group("ideal").child(ideal))
        .children(scaling.curves.iter().rev().map(|curve| chart.curve(curve)));
    svg(size.width, size.height).child(picture)
}
