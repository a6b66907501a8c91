//! The workers' job of drawing a dataset.

use serde::{Deserialize, Serialize};

use super::{CanvasSpec, Chart, draw::Drawing};
use crate::model::{
    job::{Clock, Job, JobError, Task},
    numbers::{Camera, Viewport, job::DatasetRange},
};

/// Reduces the points of a viewport to pixels.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Draw {
    range: DatasetRange,
    camera: Camera,
    mirror: bool,
    canvas: CanvasSpec,
    draft: bool,
}

impl Draw {
    /// A `draft` of a 3D plot takes only a sample of its points, to keep up with a drag.
    pub fn new(viewport: &Viewport, canvas: CanvasSpec, draft: bool) -> Self {
        let Viewport { dataset, ranks, camera, mirror } = viewport;
        Self {
            range: DatasetRange::new(dataset, ranks),
            camera: *camera,
            mirror: *mirror,
            canvas,
            draft,
        }
    }
}

impl Job for Draw {
    const KIND: &str = "draw";
    type Report = Chart;

    fn start(self, clock: Clock) -> Result<Box<dyn Task<Chart>>, JobError> {
        let (dataset, ranks) = self.range.open()?;
        let viewport = Viewport { dataset, ranks, camera: self.camera, mirror: self.mirror };
        Ok(Box::new(Drawing::new(viewport, self.canvas, self.draft, clock)?))
    }
}
