//! Reducing any number of points to one picture.
//!
//! Rows come from [`Bulk`](crate::Bulk) in a sweep, each axis reads them as shares of its length,
//! the raster gathers those into pixels, and the painter colours them. Differences take one sweep
//! more, beforehand, to find the largest.

mod axis;
mod brush;
mod gauge;
mod layout;
mod paint;
mod raster;
mod relief;
mod sweep;
mod ticks;

use std::ops::Range;

use num_bigint::BigUint;
use serde_bytes::ByteBuf;

use super::{Chart, MOST_POINTS, Paper, Plot, Request, mirror};
use crate::model::{
    job::{Clock, JobError, Task},
    words::{large, ratio},
};
use axis::{Axis, Reading};
use gauge::Gauge;
use layout::{Layout, Rule};
use paint::Painter;
use raster::Raster;
use sweep::Sweep;

/// The most pixels along a side of the paper.
const LONGEST_SIDE: usize = 4096;
/// About the most points in a draft.
const DRAFT_POINTS: u32 = 150_000;
/// The batches in one piece of work.
const BATCHES: usize = 12;
/// The milliseconds between pictures of a drawing under way.
const PREVIEW_GAP: f64 = 1200.0;

#[derive(Clone, Copy, PartialEq)]
enum Aim {
    Survey,
    Points,
    MirrorImage,
}

impl Aim {
    /// Its share of the time, roughly.
    fn weight(self) -> f64 {
        if self == Self::Survey { 0.2 } else { 1.0 }
    }
}

/// What exists once the axes are known.
struct Picture {
    axes: Vec<Axis>,
    layout: Layout,
    raster: Raster,
    /// The offset of the first point that can be in view.
    skipped: u32,
    shares: Vec<Vec<f64>>,
}

pub(crate) struct Drawing {
    request: Request,
    paper: Paper,
    draft: bool,
    passes: Vec<(Aim, Range<BigUint>)>,
    pass: usize,
    sweep: Sweep,
    reading: Reading,
    /// The logarithm of the largest difference so far, and the row that it leaves.
    largest: (f64, Vec<u8>),
    picture: Option<Picture>,
    verdict: String,
    clock: Clock,
    shown_at: f64,
}

impl Drawing {
    pub fn new(request: Request, paper: Paper, draft: bool, clock: Clock) -> Result<Self, String> {
        let Request { orbit, ranks, .. } = &request;
        let most = large(MOST_POINTS.into());
        let count = request.drawable().ok_or(format!("A picture takes at most {most} points."))?;
        if count == 0 || orbit.plot == Plot::Split {
            return Err("There are no points to draw.".into());
        }
        if paper.width.max(paper.height) > LONGEST_SIDE || !(4.0..=256.0).contains(&paper.em) {
            return Err("The picture is too large to draw.".into());
        }
        let mut passes = vec![(Aim::Points, ranks.clone())];
        if request.mirror {
            passes.push((
                Aim::MirrorImage,
                orbit.points() - &ranks.end..orbit.points() - &ranks.start,
            ));
        }
        if orbit.plot.is_step() {
            let mut surveys: Vec<_> =
                passes.iter().map(|pass| (Aim::Survey, pass.1.clone())).collect();
            surveys.dedup();
            passes.splice(..0, surveys);
        }
        // A stride with a small factor would fall in step with the listing, and leave stripes.
        let draft = draft && orbit.plot.is_solid();
        let least = if draft { count.div_ceil(2 * DRAFT_POINTS) * 2 - 1 } else { 1 };
        let stride =
            (least..).find(|n| [2, 3, 5].iter().all(|factor| n % factor != 0)).unwrap_or(1);
        let mut drawing = Self {
            sweep: Sweep::new(orbit, stride as usize)?,
            reading: Reading { gauge: Gauge::new(&orbit.coding), values: Vec::new() },
            verdict: if request.mirror { mirror::verdict(orbit) } else { String::new() },
            largest: (f64::NEG_INFINITY, Vec::new()),
            picture: None,
            pass: 0,
            shown_at: clock(),
            request,
            paper,
            draft,
            passes,
            clock,
        };
        drawing.begin_pass()?;
        Ok(drawing)
    }

    fn begin_pass(&mut self) -> Result<(), String> {
        if self.passes[self.pass].0 == Aim::Points {
            let picture = self.lay_out();
            self.picture = Some(picture);
        }
        self.sweep.seek(&self.passes[self.pass].1)
    }

    fn lay_out(&mut self) -> Picture {
        let Request { orbit, ranks, mirror, .. } = &self.request;
        let largest = orbit.plot.is_step().then(|| orbit.values(&self.largest.1).remove(0));
        let axes = Axis::all(&self.request, largest.unwrap_or_default());
        let mut layout = Layout::new(&self.request, &axes, &self.paper);
        let [_, _, width, height] = layout.frame;
        let [wide, _, _, left] = layout.projection[0];
        let middle: BigUint = orbit.points() - 1u32;
        if *mirror && (&ranks.start * 2u32..&ranks.end * 2u32 - 1u32).contains(&middle) {
            let span = (&axes[0].high - &axes[0].low) * 2u32;
            let x = left + wide * ratio(&(middle - &ranks.start * 2u32), &span);
            layout.rules.push(Rule { ends: [[x, 0.0], [x, height as f64]], strong: true });
        }

        // The left half rises with the rank, so a zoom leaves only a range of rows in view.
        let mut skipped = 0;
        if orbit.plot == Plot::Halves {
            let [first, end] = [-1.0, width as f64 + 1.0].map(|edge| {
                let (mut left_of, mut beyond) = (0, self.request.drawable().unwrap_or(0));
                let mut share = Vec::new();
                while left_of < beyond {
                    let probe = left_of.midpoint(beyond);
                    let row = orbit.row(&(&ranks.start + probe));
                    axes[0].read(&mut self.reading, &[&row], probe, &mut share);
                    if left + wide * share[0] < edge { left_of = probe + 1 } else { beyond = probe }
                }
                left_of
            });
            skipped = first;
            self.passes[self.pass].1 = &ranks.start + first..&ranks.start + end;
        }
        let raster = Raster::new(width, height, layout.projection, *mirror);
        Picture { shares: vec![Vec::new(); axes.len()], axes, layout, raster, skipped }
    }

    /// Takes one batch, and says whether there was one.
    fn take_batch(&mut self, aim: Aim) -> bool {
        let Self { sweep, reading, largest, picture, .. } = self;
        sweep.next(|rows, offset| match picture {
            None => survey(&reading.gauge, rows, largest),
            Some(Picture { axes, raster, shares, skipped, .. }) => {
                for (axis, shares) in axes.iter().zip(shares.iter_mut()) {
                    axis.read(reading, rows, offset, shares);
                }
                match aim {
                    Aim::MirrorImage => raster.add_image(shares),
                    _ => raster.add(shares, *skipped + offset),
                }
            }
        })
    }

    fn progress(&self) -> f64 {
        let Some((aim, ranks)) = self.passes.get(self.pass) else { return 1.0 };
        let weight = |passes: &[(Aim, _)]| passes.iter().map(|pass| pass.0.weight()).sum::<f64>();
        let share = ratio(&self.sweep.passed.into(), &(&ranks.end - &ranks.start + 2u32));
        (weight(&self.passes[..self.pass]) + aim.weight() * share) / weight(&self.passes)
    }
}

/// Raises `largest` to the largest step among `rows`.
fn survey(gauge: &Gauge, rows: &[&[u8]], largest: &mut (f64, Vec<u8>)) {
    // No step is longer than all of them together, which rules out nearly every batch at once.
    let whole = gauge.ln_gap(rows[rows.len() - 1], rows[0]);
    if whole <= largest.0 {
        return;
    }
    if rows.len() == 2 {
        *largest = (whole, rows[0].to_vec());
    } else {
        survey(gauge, &rows[rows.len() / 2..], largest);
        survey(gauge, &rows[..=rows.len() / 2], largest);
    }
}

impl Task<Chart> for Drawing {
    fn work(&mut self) -> Result<bool, JobError> {
        let Some(&(aim, _)) = self.passes.get(self.pass) else { return Ok(false) };
        if !(0..BATCHES).all(|_| self.take_batch(aim)) {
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
        let due = finished || (!self.draft && (self.clock)() - self.shown_at > PREVIEW_GAP);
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
            pixels: Painter::new(raster, layout, &self.paper)
                .paint(self.request.orbit.plot, pitch as f32),
            labels: layout.labels.clone(),
            verdict: self.verdict.clone(),
            witnesses: if self.draft { Vec::new() } else { raster.witnesses() },
            bounds: ends.map(|end| ByteBuf::from(end.to_bytes_le())).collect(),
            projection: [across, down].concat(),
        };
        self.shown_at = (self.clock)();
        chart
    }
}
