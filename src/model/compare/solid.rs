//! The permutohedron of three or four items: a hexagon, or a truncated octahedron.
//!
//! The corner of a row is the point whose coordinate s is the place of symbol s. An edge then joins
//! two rows that differ by a swap of neighbours, and a face holds the rows that start with the
//! same set of items.

use num_bigint::BigUint;

use super::Change;
use crate::{Listing, Order};

/// A row, and where it is seen: inside the unit circle, with y downwards.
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
pub struct Solid {
    pub corners: Vec<Corner>,
    pub edges: Vec<Edge>,
}

/// The sine and cosine of the angle by which the eye looks down.
const TILT: (f64, f64) = (0.28, 0.96);
/// 1/√3 and 1/√20, which put the corners at distance 1 from the centre.
const COT_60: f64 = 0.577_350_269_189_625_8;
const SCALE: f64 = 0.223_606_797_749_978_97;

impl Solid {
    /// For three or four items. The solid of four is turned about its upright axis by the angle
    /// with this sine and cosine. The hexagon is seen from the front.
    pub fn new(n: usize, (sin, cos): (f64, f64)) -> Option<Self> {
        // Where the axis of each symbol points: right, down, and towards the eye.
        let axes: Vec<[f64; 3]> = match n {
            3 => vec![[0.5, 0.5 * COT_60, 0.0], [-0.5, 0.5 * COT_60, 0.0], [0.0, -COT_60, 0.0]],
            4 => [[1.0, 1.0, 1.0], [-1.0, 1.0, -1.0], [1.0, -1.0, -1.0], [-1.0, -1.0, 1.0]]
                .iter()
                .map(|[x, y, z]| {
                    let (x, z) = (x * cos + z * sin, z * cos - x * sin);
                    [x, y * TILT.1 + z * TILT.0, z * TILT.1 - y * TILT.0].map(|v| v * SCALE)
                })
                .collect(),
            _ => return None,
        };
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
    pub fn corner(&self, row: &[u8]) -> Option<usize> {
        self.corners.iter().position(|corner| corner.row == row)
    }

    /// The edge between two corners, if they have one.
    pub fn edge(&self, a: usize, b: usize) -> Option<Edge> {
        self.edges.iter().copied().find(|edge| (edge.from, edge.to) == (a.min(b), a.max(b)))
    }
}
