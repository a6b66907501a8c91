//! Permutation numbers: each permutation read as a numeral, and the plots that De Florio's program
//! prints, which it calls orbits.
//!
//! The page reads [`PlotParams`] from its link, a worker turns their [`Viewport`] into a picture,
//! and the page asks the [`Dataset`] for the exact values of any point that is picked.

mod camera;
mod coding;
mod command;
mod dataset;
mod error;
pub mod job;
mod params;
mod plot;
pub mod sentences;
mod symmetry;
mod table;
mod transform;
mod viewport;

pub use camera::Camera;
pub use coding::{BaseTooSmall, Coding, MAX_BASE};
pub use command::{Command, Direction, Drag, wheel_zoom};
pub use dataset::{Dataset, ln, split_at};
pub use error::PlotError;
pub use params::{GALLERY, OPENING, Obstacle, PlotParams};
pub use plot::Plot;
pub use symmetry::{Symmetry, asymmetry};
pub use table::TableFormat;
pub use transform::Transform;
pub use viewport::{MAX_AUTOMATIC_POINTS, MAX_POINTS, Viewport};
