//! The shapes that pictures are made of. Each takes its CSS class first.

use super::{Node, Point, Rect};
use crate::model::words::fixed;

/// The root of a picture. One that is larger than its box scrolls.
pub fn svg<A>(width: f64, height: f64) -> Node<A> {
    let (width, height) = (width.floor(), height.floor());
    let rem = |length: f64| fixed(length / 16.0, 4);
    Node::new("svg", "")
        .attr("viewBox", &format!("0 0 {} {}", fixed(width, 0), fixed(height, 0)))
        .number("width", width)
        .number("height", height)
        .attr("style", &format!("width:{}rem;height:{}rem", rem(width), rem(height)))
}

pub fn group<A>(class: &str) -> Node<A> {
    Node::new("g", class)
}

pub fn rect<A>(class: &str, x: f64, y: f64, width: f64, height: f64) -> Node<A> {
    let corner = Node::new("rect", class).number("x", x).number("y", y);
    corner.number("width", width.max(0.0)).number("height", height.max(0.0))
}

/// The rectangle with this top left corner and this size.
pub fn rect_at(x: f64, y: f64, width: f64, height: f64) -> Rect {
    Rect::new(x, y, x + width, y + height)
}

/// Draws `area`, with corners of this `radius`.
pub fn rounded<A>(class: &str, area: Rect, radius: f64) -> Node<A> {
    rect(class, area.x0, area.y0, area.width(), area.height()).number("rx", radius)
}

pub fn circle<A>(class: &str, x: f64, y: f64, radius: f64) -> Node<A> {
    Node::new("circle", class).number("cx", x).number("cy", y).number("r", radius)
}

pub fn line<A>(class: &str, x1: f64, y1: f64, x2: f64, y2: f64) -> Node<A> {
    Path::from(x1, y1).line_to(x2, y2).node(class)
}

/// Text centred on a point. The classes `start` and `end` put that end of it there.
pub fn text<A>(class: &str, x: f64, y: f64, size: f64, text: &str) -> Node<A> {
    /// How far the baseline lies below the middle of a digit, in em.
    const BASELINE: f64 = 0.34;
    let anchor = Node::new("text", class).number("x", x).number("y", y + BASELINE * size);
    anchor.number("font-size", size).text(text)
}

/// The outline of an SVG path.
#[derive(Clone, Default)]
pub struct Path(String);

impl Path {
    pub fn from(x: f64, y: f64) -> Self {
        Self::default().move_to(x, y)
    }

    pub fn move_to(self, x: f64, y: f64) -> Self {
        self.command('M', &[x, y])
    }

    pub fn line_to(self, x: f64, y: f64) -> Self {
        self.command('L', &[x, y])
    }

    /// A cubic Bézier curve, with two control points.
    pub fn curve_to(
        self,
        first: impl Into<Point>,
        second: impl Into<Point>,
        end: impl Into<Point>,
    ) -> Self {
        let [first, second, end] = [first.into(), second.into(), end.into()];
        self.command('C', &[first.x, first.y, second.x, second.y, end.x, end.y])
    }

    /// Any command of SVG's path syntax.
    pub fn command(mut self, letter: char, numbers: &[f64]) -> Self {
        self.0.push(letter);
        numbers.iter().for_each(|&number| self.0.extend([&fixed(number, 1), " "]));
        self
    }

    pub fn node<A>(&self, class: &str) -> Node<A> {
        Node::new("path", class).attr("d", &self.0)
    }
}
