//! The permutohedron of three or four items: a hexagon, or a truncated octahedron.
//!
//! The corner of a permutation is the point whose coordinate s is the place of symbol s. An edge then joins
//! two permutations that differ by a swap of neighbours, and a face holds those that start with the
//! same set of items.

use num_bigint::BigUint;

use crate::{Listing, Order, model::change::Change};

/// A permutation, and where it is seen: inside the unit circle, with y downwards.
#[derive(Clone, Debug, PartialEq)]
pub struct Corner {
    pub row: Vec<u8>,
    pub x: f64,
    pub y: f64,
    /// Whether the solid stands between it and the eye.
    pub hidden: bool,
}

/// Two indices of corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub hidden: bool,
}

/// The permutohedron as it is seen from one direction.
#[derive(Clone, Debug, PartialEq)]
pub struct Permutohedron {
    pub corners: Vec<Corner>,
    pub edges: Vec<Edge>,
}

/// The sine and cosine of the angle by which the eye looks down.
const TILT: (f64, f64) = (0.28, 0.96);
/// 1/√3 and 1/√20, which put the corners at distance 1 from the centre.
const COT_60: f64 = 0.577_350_269_189_625_8;
const SCALE: f64 = 0.223_606_797_749_978_97;

/// Where the axis of each of `n` symbols points: right, down, and towards the eye.
fn axes(n: usize, angle: f64) -> Option<Vec<[f64; 3]>> {
    const HEXAGON: [[f64; 3]; 3] =
        [[0.5, 0.5 * COT_60, 0.0], [-0.5, 0.5 * COT_60, 0.0], [0.0, -COT_60, 0.0]];
    const TETRAHEDRON: [[f64; 3]; 4] =
        [[1.0, 1.0, 1.0], [-1.0, 1.0, -1.0], [1.0, -1.0, -1.0], [-1.0, -1.0, 1.0]];
    let (sin, cos) = angle.sin_cos();
    let turn = |[x, y, z]: [f64; 3]| {
        let (x, z) = (x * cos + z * sin, z * cos - x * sin);
        [x, y * TILT.1 + z * TILT.0, z * TILT.1 - y * TILT.0].map(|length| length * SCALE)
    };
    match n {
        3 => Some(HEXAGON.into()),
        4 => Some(TETRAHEDRON.map(turn).into()),
        _ => None,
    }
}

impl Permutohedron {
    /// For three or four items. The solid of four is turned about its upright axis by `degrees`.
    /// The hexagon is seen from the front.
    pub fn new(n: usize, degrees: usize) -> Option<Self> {
        let axes = axes(n, (degrees as f64).to_radians())?;
        let along = |row: &[u8], axis: usize| -> f64 {
            (0u8..).zip(row).map(|(at, &s)| f64::from(at) * axes[usize::from(s)][axis]).sum()
        };
        // The face of the rows that start with `row[..k]` points away from those symbols' axes.
        let faces_away = |row: &[u8], k: usize| {
            row[..k].iter().map(|&s| axes[usize::from(s)][2]).sum::<f64>() > 0.0
        };

        let (mut corners, mut edges) = (Vec::<Corner>::new(), Vec::new());
        for row in Listing::distinct(Order::Lex, n).ok()?.rows(&BigUint::ZERO).ok()? {
            for (from, corner) in corners.iter().enumerate() {
                let change = Change::between(&corner.row, &row);
                if let (true, Change::Swap(_, split)) = (change.is_adjacent_swap(), change) {
                    let hidden = (1..n).all(|k| k == split || faces_away(&row, k));
                    edges.push(Edge { from, to: corners.len(), hidden });
                }
            }
            let hidden = (1..n).all(|k| faces_away(&row, k));
            corners.push(Corner { x: along(&row, 0), y: along(&row, 1), hidden, row });
        }
        Some(Self { corners, edges })
    }

    /// The index of the corner of `row`.
    fn corner(&self, row: &[u8]) -> Option<usize> {
        self.corners.iter().position(|corner| corner.row == row)
    }

    /// The corner of each of `rows`.
    pub fn path(&self, rows: &[Vec<u8>]) -> Vec<usize> {
        rows.iter().filter_map(|row| self.corner(row)).collect()
    }

    /// The number of steps of `path` that follow an edge. The others are short cuts.
    pub fn steps_on_edges(&self, path: &[usize]) -> usize {
        path.windows(2).filter(|step| self.edge(step[0], step[1]).is_some()).count()
    }

    /// The edge between two corners, if they have one.
    pub fn edge(&self, a: usize, b: usize) -> Option<Edge> {
        self.edges.iter().copied().find(|edge| (edge.from, edge.to) == (a.min(b), a.max(b)))
    }
}
