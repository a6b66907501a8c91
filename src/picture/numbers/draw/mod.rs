//! Reducing any number of points to one picture.
//!
//! Rows come from [`Bulk`](crate::Bulk) in a sweep, each axis reads them as fractions of its length,
//! the raster gathers those into pixels, and the painter colours them. Differences take one sweep
//! more, beforehand, to find the largest.

mod axis;
mod bitmap;
mod evaluator;
mod layout;
mod paint;
mod raster;
mod shadows;
mod sweep;
mod ticks;

use std::ops::Range;

use num_bigint::BigUint;
use serde_bytes::ByteBuf;

use super::{CanvasSpec, Chart};
use crate::model::{
    job::{Clock, JobError, Task},
    numbers::{Plot, PlotError, Symmetry, Viewport},
    words::ratio,
};
use axis::{Axis, Scratch};
use evaluator::Evaluator;
use layout::{GridLine, Layout};
use paint::Painter;
use raster::Raster;
use sweep::Sweep;

/// About the most points in a draft.
const DRAFT_POINTS: u32 = 150_000;
/// The batches in one piece of work.
const BATCHES: usize = 12;
/// The milliseconds between pictures of a drawing under way.
const PREVIEW_INTERVAL_MS: f64 = 1200.0;

#[derive(Clone, Copy, PartialEq)]
enum Pass {
    FindLargest,
    Points,
    MirrorImage,
}

impl Pass {
    /// Its share of the time, roughly.
    fn weight(self) -> f64 {
        if self == Self::FindLargest { 0.2 } else { 1.0 }
    }
}

/// What exists once the axes are known.
struct Picture {
    axes: Vec<Axis>,
    layout: Layout,
    raster: Raster,
    /// The offset of the first point that can be in view.
    skipped: u32,
    fractions: Vec<Vec<f64>>,
}

pub(crate) struct Drawing {
    viewport: Viewport,
    canvas: CanvasSpec,
    draft: bool,
    passes: Vec<(Pass, Range<BigUint>)>,
    pass: usize,
    sweep: Sweep,
    scratch: Scratch,
    /// The logarithm of the largest difference so far, and the row that it leaves.
    largest: (f64, Vec<u8>),
    picture: Option<Picture>,
    symmetry: Option<Symmetry>,
    clock: Clock,
    shown_at: f64,
}

impl Drawing {
    pub fn new(
        viewport: Viewport,
        canvas: CanvasSpec,
        draft: bool,
        clock: Clock,
    ) -> Result<Self, JobError> {
        let Viewport { dataset, ranks, .. } = &viewport;
        let count = viewport.drawable().ok_or(PlotError::TooManyPoints)?;
        if count == 0 || dataset.plot == Plot::Split {
            return Err(PlotError::NoPoints.into());
        }
        if canvas.width.max(canvas.height) > CanvasSpec::MAX_SIDE
            || !(4.0..=256.0).contains(&canvas.em)
        {
            return Err(PlotError::CanvasTooLarge.into());
        }
        let mut passes = vec![(Pass::Points, ranks.clone())];
        if viewport.mirror {
            passes.push((
                Pass::MirrorImage,
                dataset.points() - &ranks.end..dataset.points() - &ranks.start,
            ));
        }
        if dataset.plot.is_step() {
            let mut searches: Vec<_> =
                passes.iter().map(|pass| (Pass::FindLargest, pass.1.clone())).collect();
            searches.dedup();
            passes.splice(..0, searches);
        }
        // A stride with a small factor would fall in step with the listing, and leave stripes.
        let draft = draft && dataset.plot.is_3d();
        let least = if draft { count.div_ceil(2 * DRAFT_POINTS) * 2 - 1 } else { 1 };
        let stride =
            (least..).find(|n| [2, 3, 5].iter().all(|factor| n % factor != 0)).unwrap_or(1);
        let mut drawing = Self {
            sweep: Sweep::new(dataset, stride as usize)?,
            scratch: Scratch { evaluator: Evaluator::new(&dataset.coding), values: Vec::new() },
            symmetry: viewport.mirror.then(|| Symmetry::of(dataset)),
            largest: (f64::NEG_INFINITY, Vec::new()),
            picture: None,
            pass: 0,
            shown_at: clock(),
            viewport,
            canvas,
            draft,
            passes,
            clock,
        };
        drawing.begin_pass()?;
        Ok(drawing)
    }

    fn begin_pass(&mut self) -> Result<(), JobError> {
        if self.passes[self.pass].0 == Pass::Points {
            let picture = self.lay_out();
            self.picture = Some(picture);
        }
        self.sweep.seek(&self.passes[self.pass].1)
    }

    fn lay_out(&mut self) -> Picture {
        let Viewport { dataset, ranks, mirror, .. } = &self.viewport;
        let largest = dataset.plot.is_step().then(|| dataset.values(&self.largest.1).remove(0));
        let axes = Axis::all(&self.viewport, largest.unwrap_or_default());
        let mut layout = Layout::new(&self.viewport, &axes, &self.canvas);
        let [_, _, width, height] = layout.frame;
        let [wide, _, _, left] = layout.projection[0];
        let middle: BigUint = dataset.points() - 1u32;
        if *mirror && (&ranks.start * 2u32..&ranks.end * 2u32 - 1u32).contains(&middle) {
            let span = (&axes[0].high - &axes[0].low) * 2u32;
            let x = left + wide * ratio(&(middle - &ranks.start * 2u32), &span);
            layout.grid.push(GridLine { ends: [[x, 0.0], [x, height as f64]], strong: true });
        }

        // The left half rises with the rank, so a zoom leaves only a range of rows in view.
        let mut skipped = 0;
        if dataset.plot == Plot::Halves {
            let [first, end] = [-1.0, width as f64 + 1.0].map(|edge| {
                let (mut left_of, mut beyond) = (0, self.viewport.drawable().unwrap_or(0));
                let mut fraction = Vec::new();
                while left_of < beyond {
                    let probe = left_of.midpoint(beyond);
                    let row = dataset.row(&(&ranks.start + probe));
                    axes[0].read(&mut self.scratch, &[&row], probe, &mut fraction);
                    if left + wide * fraction[0] < edge {
                        left_of = probe + 1
                    } else {
                        beyond = probe
                    }
                }
                left_of
            });
            skipped = first;
            self.passes[self.pass].1 = &ranks.start + first..&ranks.start + end;
        }
        let raster = Raster::new(width, height, layout.projection, *mirror);
        Picture { fractions: vec![Vec::new(); axes.len()], axes, layout, raster, skipped }
    }

    /// Takes one batch, and says whether there was one.
    fn take_batch(&mut self, kind: Pass) -> bool {
        let Self { sweep, scratch, largest, picture, .. } = self;
        sweep.next(|rows, offset| match picture {
            None => find_largest(&scratch.evaluator, rows, largest),
            Some(Picture { axes, raster, fractions, skipped, .. }) => {
                for (axis, fractions) in axes.iter().zip(fractions.iter_mut()) {
                    axis.read(scratch, rows, offset, fractions);
                }
                match kind {
                    Pass::MirrorImage => raster.add_image(fractions),
                    _ => raster.add(fractions, *skipped + offset),
                }
            }
        })
    }

    fn progress(&self) -> f64 {
        let Some((kind, ranks)) = self.passes.get(self.pass) else { return 1.0 };
        let weight = |passes: &[(Pass, _)]| passes.iter().map(|pass| pass.0.weight()).sum::<f64>();
        let fraction = ratio(&self.sweep.passed.into(), &(&ranks.end - &ranks.start + 2u32));
        (weight(&self.passes[..self.pass]) + kind.weight() * fraction) / weight(&self.passes)
    }
}

/// Raises `largest` to the largest step among `rows`.
fn find_largest(evaluator: &Evaluator, rows: &[&[u8]], largest: &mut (f64, Vec<u8>)) {
    // No step is longer than all of them together, which grid out nearly every batch at once.
    let whole = evaluator.ln_gap(rows[rows.len() - 1], rows[0]);
    if whole <= largest.0 {
        return;
    }
    if rows.len() == 2 {
        *largest = (whole, rows[0].to_vec());
    } else {
        find_largest(evaluator, &rows[rows.len() / 2..], largest);
        find_largest(evaluator, &rows[..=rows.len() / 2], largest);
    }
}

impl Task<Chart> for Drawing {
    fn work(&mut self) -> Result<bool, JobError> {
        let Some(&(kind, _)) = self.passes.get(self.pass) else { return Ok(false) };
        if !(0..BATCHES).all(|_| self.take_batch(kind)) {
            self.pass += 1;
            if self.pass == self.passes.len() {
                return Ok(false);
            }
            self.begin_pass()?;
        }
        Ok(true)
    }

    fn report(&mut self) -> Chart {
        let (progress, finished) = (self.progress(), self.pass == self.passes.len());
        let due = finished || (!self.draft && (self.clock)() - self.shown_at > PREVIEW_INTERVAL_MS);
        let Some(Picture { axes, layout, raster, .. }) = self.picture.as_ref().filter(|_| due)
        else {
            return Chart { progress, ..Chart::default() };
        };
        let [across, down, _] = layout.projection;
        let length = across[0].hypot(down[0]).max(across[2].hypot(down[2]));
        let pitch = length * ratio(&1u32.into(), &(&axes[0].high - &axes[0].low));
        let ends = axes.iter().flat_map(|axis| [&axis.low, &axis.high]);
        let chart = Chart {
            progress,
            frame: layout.frame,
            pixels: Painter::new(raster, layout, &self.canvas)
                .paint(self.viewport.dataset.plot, pitch as f32),
            labels: layout.labels.clone(),
            symmetry: self.symmetry.clone(),
            hit_map: if self.draft { Vec::new() } else { raster.hit_map() },
            bounds: ends.map(|end| ByteBuf::from(end.to_bytes_le())).collect(),
            projection: [across, down].concat(),
        };
        self.shown_at = (self.clock)();
        chart
    }
}
