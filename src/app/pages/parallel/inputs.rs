//! All that one frame of the picture is drawn from.

use permutarium::model::parallel::{Division, Snapshot};

use super::layout::Layout;

pub struct FrameInputs<'a> {
    pub division: &'a Division,
    pub snapshot: &'a Snapshot,
    pub layout: Layout,
    /// How much of the latest tick is over, from 0 to 1.
    pub progress: f64,
}
