//! Permutation numbers: each row read as a numeral, and the orbits that De Florio's program prints.
//!
//! The page reads a [`Request`] from its link, a worker turns that into a [`Chart`], and the page
//! asks the [`Orbit`] for the exact values of any point that is picked.

mod camera;
mod chart;
mod coding;
pub(crate) mod draw;
pub mod job;
mod mirror;
mod orbit;
mod plot;
mod request;
pub(crate) mod table;

pub use camera::Camera;
pub use chart::{Chart, Label, Paper};
pub use coding::{Coding, MAX_BASE};
pub use mirror::asymmetry;
pub use orbit::{Orbit, ln, split_at};
pub use plot::Plot;
pub use request::{AT_ONCE, MOST_POINTS, Move, Request};
