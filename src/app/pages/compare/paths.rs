//! An order's path on the permutohedron.

use js_sys::Math;
use permutarium::{
    Order,
    model::{compare::Solid, words::counted},
};

use super::short_name;
use crate::scene::{Node, Size, circle, group, label, line, mix, rect};

/// A turn, in degrees, that keeps the corners well apart.
pub const USUAL_TURN: usize = 20;
/// The room for the name and the count of steps.
const CAPTION: f64 = 40.0;

pub fn solid(n: usize, degrees: usize) -> Option<Solid> {
    let angle = (degrees as f64).to_radians();
    Solid::new(n, (Math::sin(angle), Math::cos(angle)))
}

/// The radius of a solid in a cell of `size`, with room for its labels.
pub fn radius(size: Size, n: usize) -> f64 {
    let margin = if n == 4 && size.height > 290.0 { 14.0 } else { 6.0 };
    (size.width / 2.0 - margin - 12.0).min((size.height - CAPTION) / 2.0 - margin).max(10.0)
}

pub struct Tour<'a> {
    pub solid: &'a Solid,
    pub order: Order,
    /// The whole listing.
    pub rows: &'a [Vec<u8>],
    /// The last rank that may be seen.
    pub known: usize,
}

impl Tour<'_> {
    /// The solid and the path, when `t` of the step into `rank` is over.
    pub fn draw(&self, size: Size, rank: usize, t: f64) -> Node {
        let Self { solid, rows, .. } = self;
        let radius = radius(size, rows[0].len());
        let (x, y) = (size.width / 2.0, (size.height - CAPTION) / 2.0);
        let point = |corner: usize| {
            (x + radius * solid.corners[corner].x, y + radius * solid.corners[corner].y)
        };
        let segment = |class, (x1, y1), (x2, y2)| line(class, x1, y1, x2, y2);
        let stops: Vec<_> = rows.iter().filter_map(|row| solid.corner(row)).collect();
        let (from, to) = (point(stops[rank.saturating_sub(1)]), point(stops[rank]));
        let here = (mix(from.0, to.0, t), mix(from.1, to.1, t));

        let mut scene = group("solid");
        for edge in &solid.edges {
            scene.add(
                segment("edge", point(edge.from), point(edge.to)).class_if(edge.hidden, "behind"),
            );
        }
        let (mut trail, mut along, mut across) = (group("trail"), 0, 0);
        for step in 1..=self.known.min(stops.len() - 1) {
            let (from, to) = (stops[step - 1], stops[step]);
            let edge = solid.edge(from, to);
            *if edge.is_some() { &mut along } else { &mut across } += 1;
            let class = if edge.is_some() { "along" } else { "across" };
            let stroke = |end| {
                segment(class, point(from), end).class_if(edge.is_some_and(|e| e.hidden), "behind")
            };
            scene.add(stroke(point(to)));
            if step <= rank {
                trail.add(stroke(if step == rank { here } else { point(to) }));
            }
        }

        let mut corners = group("");
        let has_names = radius > 118.0 || rows[0].len() == 3;
        for (rank, &stop) in stops.iter().enumerate() {
            let (corner, place) = (&solid.corners[stop], point(stop));
            let node = match has_names {
                true => tag(&corner.row, place, (radius / 11.0).clamp(12.0, 18.0)),
                false => group("").child(circle("", place.0, place.1, 3.0)),
            };
            let node = node.class_if(true, "corner").class_if(corner.hidden, "behind");
            corners.add(if rank <= self.known { node.pick(&rank.to_string()) } else { node });
        }
        let traveller = tag(&rows[rank], here, (radius / 9.0).clamp(13.0, 21.0));

        let name = if size.width > 215.0 { self.order.name() } else { short_name(self.order) };
        let reach = if rows[0].len() == 3 { 0.87 } else { 1.0 };
        let top = y + reach * radius + if has_names { 21.0 } else { 13.0 };
        let small = (size.width / 16.0).clamp(12.0, if has_names { 16.0 } else { 14.0 });
        scene
            .readout("edges", &format!("{along} {across}"))
            .child(trail)
            .child(corners)
            .child(traveller.class_if(true, "traveller"))
            .child(label("bold", x, top, small + 2.0, name))
            .child(label("end accent", x - 9.0, top + 18.0, small, &counted(&along, "edge")))
            .child(label("start hot", x - 1.0, top + 18.0, small, &counted(&across, "short cut")))
    }
}

/// `row` on a small plate.
fn tag(row: &[u8], (x, y): (f64, f64), size: f64) -> Node {
    let name: String = row.iter().map(|&symbol| char::from(b'1' + symbol)).collect();
    let (width, height) = (size * (0.52 * row.len() as f64 + 0.6), 1.25 * size);
    let plate = rect("", x - width / 2.0, y - height / 2.0, width, height).num("rx", height / 2.0);
    group("").child(plate).child(label("", x, y, size, &name))
}
