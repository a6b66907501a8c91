//! Gathered points as colours. However few points a pixel holds, it is plainly seen.

use super::{
    bitmap::{Bitmap, Colour, mix},
    layout::Layout,
    raster::Raster,
    shadows::Shadows,
};
use crate::{model::numbers::Plot, picture::numbers::CanvasSpec};

const GREY: Colour = [128.0, 134.0, 150.0];

pub(super) struct Painter<'a> {
    raster: &'a Raster,
    layout: &'a Layout,
    bitmap: Bitmap,
    /// The thickness of a fine line.
    stroke: f32,
    dark: bool,
}

impl<'a> Painter<'a> {
    /// Starts with the grid.
    pub fn new(raster: &'a Raster, layout: &'a Layout, canvas: &CanvasSpec) -> Self {
        let mut bitmap = Bitmap::new(raster.width, raster.height, canvas.dark);
        let stroke = (canvas.em / 14.0).max(1.0);
        for line in &layout.grid {
            bitmap.line(line.ends, stroke, GREY, if line.strong { 0.6 } else { 0.18 });
        }
        Self { raster, layout, bitmap, stroke: stroke as f32, dark: canvas.dark }
    }

    /// The pixels. `pitch` is the distance between neighbouring whole numbers on the first axis.
    pub fn paint(mut self, plot: Plot, pitch: f32) -> Vec<u8> {
        match plot {
            Plot::Halves => self.scatter(pitch),
            Plot::Thirds | Plot::Quarters => self.scatter_3d(pitch),
            _ => self.series(plot, pitch),
        }
        if let Some([left, top, width, height]) = self.layout.key.map(|key| key.map(|at| at as f32))
        {
            for y in top as usize..(top + height) as usize {
                let colour = self.bitmap.colour(1.0 - (y as f32 - top) / height);
                self.bitmap.dash(left + width / 2.0, width / 2.0, y, colour, 1.0);
            }
        }
        self.bitmap.finish()
    }

    fn series(&mut self, plot: Plot, pitch: f32) {
        let (raster, stroke) = (self.raster, self.stroke);
        let [_, tall, _, floor] = self.layout.projection[1].map(|factor| factor as f32);
        let tone = |y: usize| {
            let fraction = ((y as f32 - floor) / tall).clamp(0.0, 1.0);
            self.bitmap.colour(if plot == Plot::Difference { fraction.sqrt() } else { fraction })
        };
        let colours: Vec<_> = (0..raster.height).map(tone).collect();
        let above_floor = &colours[..raster.height.min(floor as usize + 1)];
        let mut level = None;
        let last = (0..raster.width).rfind(|&x| raster.column(x).iter().any(|cell| cell.count > 0));
        for x in 0..=last.unwrap_or(0) {
            let peak = raster.column(x).iter().position(|cell| cell.count > 0);
            level = peak.or(level);
            match (plot, peak, level) {
                (Plot::Number, _, Some(level)) => self.stair(x, level, above_floor),
                (_, Some(peak), _) => self.stem(plot, pitch, [x, peak], above_floor),
                _ => {}
            }
        }

        let spots = raster.spots();
        let crowded = spots.len() as f32 * stroke > 6.0 * raster.width as f32;
        let least = if plot == Plot::Number || pitch >= 2.0 { 1.5 } else { 1.1 };
        let radius = (0.3 * pitch).clamp(least * stroke, 5.5 * stroke);
        for (at, cell) in spots {
            // Where many points share a column, the rare high ones get the larger dots.
            let height = f32::from(cell.tone) / 255.0;
            let radius = match plot == Plot::Number || pitch >= 2.0 {
                true => radius,
                false if crowded => stroke * (0.65 + 2.0 * height * height * height),
                false => radius * (1.0 + 0.9 * height),
            };
            self.bitmap.dot(at, radius, colours[at[1] as usize], 1.0);
        }
        self.mirror_image(radius, pitch);
    }

    /// One column of the area under ν, which keeps each level until the next point.
    #[inline(never)]
    fn stair(&mut self, x: usize, level: usize, colours: &[Colour]) {
        for (y, &colour) in colours.iter().enumerate().skip(level) {
            let opacity = 0.4 - 0.3 * (y - level) as f32 / (colours.len() - level) as f32;
            self.bitmap.blend(x, y, colour, opacity);
        }
    }

    /// A line from a column's highest point to the floor.
    #[inline(never)]
    fn stem(&mut self, plot: Plot, pitch: f32, [x, peak]: [usize; 2], colours: &[Colour]) {
        let place = self.raster.column(x)[peak].place(x, peak)[0];
        let half = (0.09 * pitch).clamp(0.5 * self.stroke, 1.5 * self.stroke);
        let rows = colours.iter().enumerate().skip(peak);
        match plot {
            Plot::Log if pitch < 2.0 => {
                rows.for_each(|(y, &colour)| self.bitmap.blend(x, y, colour, 0.28))
            }
            _ => {
                let opacity = if plot == Plot::Log { 0.4 } else { 0.85 };
                rows.for_each(|(y, &colour)| self.bitmap.dash(place, half, y, colour, opacity));
            }
        }
    }

    /// Rings round the highest points of the mirror image. Where the differences are symmetric,
    /// every ring holds a dot.
    fn mirror_image(&mut self, radius: f32, pitch: f32) {
        let (raster, stroke) = (self.raster, self.stroke);
        let colour = if self.dark { [70.0, 240.0, 205.0] } else { [0.0, 132.0, 112.0] };
        let outer = radius.max(1.8 * stroke) + 3.0 * stroke;
        let (inner, reach) = (1.0 - 1.4 * stroke / outer, (2.2 * outer) as usize);
        let ring = |[a, b]: [f32; 2]| ((a.hypot(b) - inner) * outer + 0.5).clamp(0.0, 1.0);
        let peaks = || raster.image.iter().copied().enumerate();
        for (x, y) in peaks().filter(|(_, y)| y.is_finite()) {
            let topmost = raster.column(x).iter().enumerate().find(|(_, cell)| cell.count > 0);
            let at = [topmost.map_or(x as f32 + 0.5, |(top, cell)| cell.place(x, top)[0]), y];
            // In a crowd, only a point with no higher one close by has room for a ring.
            let mut near = peaks().take(x + reach).skip(x.saturating_sub(reach));
            let close = |other| pitch < stroke || other > y - 2.0 * outer;
            let crowded = near.any(|(at, other)| (other, at) < (y, x) && close(other));
            if pitch > outer || !crowded {
                self.bitmap.disc(at, outer, |offset| (colour, ring(offset)));
            } else {
                self.bitmap.dot(at, 0.8 * stroke, colour, 0.9);
            }
        }
    }

    /// The radius at which the spots cover about `fraction` of the bitmap.
    fn radius(&self, spots: usize, fraction: f32) -> f32 {
        let area = (self.raster.width * self.raster.height) as f32;
        (fraction * area / spots.max(1) as f32 / std::f32::consts::PI).sqrt()
    }

    fn scatter(&mut self, pitch: f32) {
        let spots = self.raster.spots();
        let radius =
            self.radius(spots.len(), 0.26).max((0.55 * pitch).min(self.radius(spots.len(), 0.5)));
        let radius = radius.min(6.0 * self.stroke);
        let mean =
            spots.iter().map(|(_, cell)| cell.count as f32).sum::<f32>() / spots.len() as f32;
        let (width, height) = (self.raster.width as f32, self.raster.height as f32);
        for (at, cell) in spots {
            let colour = self.bitmap.colour((at[0] / width + 1.0 - at[1] / height - 0.2) / 1.6);
            let opacity = 0.45 + 0.55 * (cell.count as f32 / mean.floor()).clamp(0.0, 1.0);
            self.bitmap.dot(at, radius, colour, opacity);
        }
    }

    /// Lit beads, from the farthest to the nearest. They fade with distance, and darken in hollows.
    fn scatter_3d(&mut self, pitch: f32) {
        let mut spots = self.raster.spots();
        spots.sort_unstable_by_key(|(_, cell)| cell.closeness >> 21);
        let radius =
            self.radius(spots.len(), 0.12).max((0.7 * pitch).min(self.radius(spots.len(), 0.8)));
        // Where every pixel holds many points, single pixels already make a solid surface.
        let points: usize = spots.iter().map(|(_, cell)| cell.count as usize).sum();
        let solid = points / 8 > spots.len() && radius < 0.55 * self.stroke;
        let radius = if solid { 0.5 } else { radius.clamp(0.55 * self.stroke, 7.0 * self.stroke) };
        let [across, ..] = self.layout.projection;
        let side = across[0].hypot(across[1]) as f32;
        let shadows =
            Shadows::new(self.raster, &spots, (1.5 * radius).max(2.0 * self.stroke), side);
        let haze = if self.dark { [16.0, 18.0, 34.0] } else { [240.0, 240.0, 250.0] };
        for (at, cell) in spots {
            let far = ((0.75 - cell.closeness()) / 0.7).clamp(0.0, 1.0);
            let colour = self.bitmap.colour(f32::from(cell.tone) / 255.0);
            let colour = mix(colour, [255.0; 3], if self.dark { 0.0 } else { 0.15 });
            let colour =
                mix(colour, [10.0, 8.0, 40.0], 0.85 * shadows.shadow(at, cell.closeness()));
            let fade = |colour| mix(colour, haze, 0.3 * far);
            if radius < 1.5 {
                self.bitmap.dot(at, radius, fade(colour), 1.0);
                continue;
            }
            let (lit, unlit) =
                (fade(mix(colour, [255.0; 3], 0.3)), fade(mix(colour, [0.0; 3], 0.3)));
            self.bitmap.disc(at, radius, |[a, b]| {
                let away = ((a + 0.35) * (a + 0.35) + (b + 0.45) * (b + 0.45)).sqrt() / 1.4;
                (mix(lit, unlit, away.clamp(0.0, 1.0)), 1.0)
            });
        }
    }
}
