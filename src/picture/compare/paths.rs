//! An order's path on the permutohedron.

use crate::{
    BigUint, Order,
    model::{
        compare::{Permutohedron, short_name},
        items::{Initials, text_width},
        words::counted,
    },
    picture::{Node, Point, Size, circle, group, line, rect, text},
};

/// The space for the order's name and the counts of its steps.
const CAPTION_HEIGHT: f64 = 38.0;
/// The space round the solid for the labels of its corners.
const LABEL_MARGIN: Size = Size { width: 20.0, height: 10.0 };
/// A smaller solid of four items has dots for corners.
const MIN_LABELLED_RADIUS: f64 = 118.0;
/// A narrower caption has the order's short name.
const WHOLE_NAME_WIDTH: f64 = 215.0;

/// The radius of a solid in a cell of `size`.
pub fn radius(size: Size) -> f64 {
    let across = size.width / 2.0 - LABEL_MARGIN.width;
    across.min((size.height - CAPTION_HEIGHT) / 2.0 - LABEL_MARGIN.height).max(10.0)
}

pub struct OrderPath<'a> {
    solid: &'a Permutohedron,
    initials: &'a Initials,
    /// The corners in the order of the listing, as far as they may be seen.
    path: Vec<usize>,
    size: Size,
    radius: f64,
}

impl<'a> OrderPath<'a> {
    /// `rows` is a whole listing, which may be seen as far as `last_rank`.
    pub fn new(
        solid: &'a Permutohedron,
        initials: &'a Initials,
        rows: &[Vec<u8>],
        last_rank: usize,
        size: Size,
    ) -> Self {
        Self { solid, initials, path: solid.path(&rows[..=last_rank]), size, radius: radius(size) }
    }

    fn centre(&self) -> Point {
        Point::new(self.size.width / 2.0, (self.size.height - CAPTION_HEIGHT) / 2.0)
    }

    fn point(&self, corner: usize) -> Point {
        let corner = &self.solid.corners[corner];
        self.centre() + (self.radius * corner.x, self.radius * corner.y)
    }

    /// The solid and the path, when `t` of the step into `rank` is over.
    pub fn draw(&self, order: Order, rank: usize, t: f64) -> Node<BigUint> {
        // While the player steps back, the frame's rank may lie beyond what may be seen.
        let (rank, t) = if rank < self.path.len() { (rank, t) } else { (self.path.len() - 1, 1.0) };
        let (from, to) =
            (self.point(self.path[rank.saturating_sub(1)]), self.point(self.path[rank]));
        let here = from.lerp(to, t);
        let edges = self.solid.edges.iter().map(|edge| {
            let (from, to) = (self.point(edge.from), self.point(edge.to));
            line("edge", from.x, from.y, to.x, to.y).class_if(edge.hidden, "behind")
        });
        let route = (1..self.path.len()).map(|step| self.step(step, None));
        let trail = (1..=rank).map(|step| self.step(step, (step == rank).then_some(here)));
        let traveller = self.tag(self.path[rank], here, (self.radius / 9.0).clamp(13.0, 21.0));

        let on_edges = self.solid.steps_on_edges(&self.path);
        let short_cuts = self.path.len() - 1 - on_edges;
        group("solid")
            .readout("edges", &format!("{on_edges} {short_cuts}"))
            .child(group("").children(edges))
            .child(group("").children(route).part("routes"))
            .child(group("trail").children(trail))
            .child(
                group("").children((0..self.solid.corners.len()).map(|index| self.corner(index))),
            )
            .child(traveller.class_if(true, "traveller"))
            .child(self.caption(order, on_edges, short_cuts))
    }

    /// The step into `rank`, cut short at `end` if it is under way.
    fn step(&self, rank: usize, end: Option<Point>) -> Node<BigUint> {
        let (from, to) = (self.path[rank - 1], self.path[rank]);
        let (edge, start, end) =
            (self.solid.edge(from, to), self.point(from), end.unwrap_or(self.point(to)));
        let class = if edge.is_some() { "along" } else { "across" };
        line(class, start.x, start.y, end.x, end.y)
            .class_if(edge.is_some_and(|edge| edge.hidden), "behind")
    }

    fn is_hexagon(&self) -> bool {
        self.solid.corners.len() == 6
    }

    fn corner(&self, index: usize) -> Node<BigUint> {
        let at = self.point(index);
        let node = match self.is_hexagon() || self.radius >= MIN_LABELLED_RADIUS {
            true => self.tag(index, at, (self.radius / 11.0).clamp(12.0, 18.0)),
            false => group("").child(circle("", at.x, at.y, (self.radius / 25.0).clamp(1.5, 3.0))),
        };
        let node =
            node.class_if(true, "corner").class_if(self.solid.corners[index].hidden, "behind");
        match self.path.iter().position(|&corner| corner == index) {
            Some(rank) => node.on_click(rank.into()),
            None => node,
        }
    }

    /// The permutation of `corner`, on a small plate.
    fn tag(&self, corner: usize, Point { x, y }: Point, size: f64) -> Node<BigUint> {
        let name = self.initials.spell(&self.solid.corners[corner].row);
        let (width, height) = (size * (text_width(&name) + 0.6), 1.25 * size);
        let plate = rect("", x - width / 2.0, y - height / 2.0, width, height);
        group("").child(plate.number("rx", height / 2.0)).child(text("", x, y, size, &name))
    }

    fn caption(&self, order: Order, on_edges: usize, short_cuts: usize) -> Node<BigUint> {
        let name =
            if self.size.width > WHOLE_NAME_WIDTH { order.name() } else { short_name(order) };
        let (Point { x, y }, size) = (self.centre(), (self.size.width / 16.0).clamp(12.0, 15.0));
        let y = y + self.radius + LABEL_MARGIN.height + 0.25 * CAPTION_HEIGHT;
        let counts_y = y + 0.45 * CAPTION_HEIGHT;
        let counts = group("")
            .child(text(
                "end accent",
                x - size,
                counts_y,
                size,
                &counted(&on_edges, "edge", "edges"),
            ))
            .child(text(
                "start hot",
                x - 0.4 * size,
                counts_y,
                size,
                &counted(&short_cuts, "short cut", "short cuts"),
            ));
        group("").child(text("bold", x, y, size + 2.0, name)).child(counts.part("edge-counts"))
    }
}
