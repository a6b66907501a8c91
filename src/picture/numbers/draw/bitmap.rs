//! Smooth dots and lines on a bitmap, and the colours for them.

pub(super) type Colour = [f32; 3];

/// Blue through violet and rose to amber. Lightness rises along each, so that their order does not
/// rest on hue, and both ends stand out from the background.
const ON_LIGHT: [Colour; 5] = [
    [22.0, 48.0, 140.0],
    [98.0, 44.0, 184.0],
    [186.0, 40.0, 140.0],
    [232.0, 78.0, 62.0],
    [232.0, 146.0, 10.0],
];
const ON_DARK: [Colour; 5] = [
    [64.0, 120.0, 255.0],
    [160.0, 108.0, 255.0],
    [250.0, 100.0, 184.0],
    [255.0, 158.0, 96.0],
    [255.0, 236.0, 140.0],
];

pub(super) fn mix(from: Colour, to: Colour, fraction: f32) -> Colour {
    [0, 1, 2].map(|part| from[part] + (to[part] - from[part]) * fraction)
}

/// The nearest byte to `value`, which is from 0 to 255. Adding 2²³ leaves it in the mantissa.
#[inline]
fn byte(value: f32) -> u8 {
    (value + 8_388_608.0).to_bits() as u8
}

/// The fraction of the pixel that starts at `start` that lies within `half` of `middle`.
#[inline]
fn covered(start: usize, middle: f32, half: f32) -> f32 {
    let edge = |at: f32| (at - start as f32).clamp(0.0, 1.0);
    edge(middle + half) - edge(middle - half)
}

pub(super) struct Bitmap {
    width: usize,
    height: usize,
    pixels: Vec<[u8; 4]>,
    ramp: [Colour; 256],
}

impl Bitmap {
    pub fn new(width: usize, height: usize, dark: bool) -> Self {
        let stops = if dark { ON_DARK } else { ON_LIGHT };
        let ramp = std::array::from_fn(|tone| {
            mix(stops[tone / 64], stops[tone / 64 + 1], (tone % 64) as f32 / 63.0)
        });
        Self { width, height, pixels: vec![[0; 4]; width * height], ramp }
    }

    /// The colour for a fraction from 0 to 1.
    pub fn colour(&self, fraction: f32) -> Colour {
        self.ramp[usize::from(byte(fraction.clamp(0.0, 1.0) * 255.0))]
    }

    pub fn finish(self) -> Vec<u8> {
        self.pixels.into_flattened()
    }

    /// Lays `colour` over one pixel.
    #[inline]
    pub fn blend(&mut self, x: usize, y: usize, colour: Colour, opacity: f32) {
        if x >= self.width || y >= self.height || opacity <= 0.0 {
            return;
        }
        let pixel = &mut self.pixels[y * self.width + x];
        if opacity >= 1.0 || pixel[3] == 0 {
            *pixel = [colour[0], colour[1], colour[2], opacity * 255.0].map(byte);
            return;
        }
        let total = opacity + f32::from(pixel[3]) / 255.0 * (1.0 - opacity);
        let [r, g, b] = mix([pixel[0], pixel[1], pixel[2]].map(f32::from), colour, opacity / total);
        *pixel = [r, g, b, total * 255.0].map(byte);
    }

    /// Fills the part of row `y` that lies within `half` of `x`.
    #[inline]
    pub fn dash(&mut self, x: f32, half: f32, y: usize, colour: Colour, opacity: f32) {
        for column in (x - half) as usize..(x + half) as usize + 1 {
            self.blend(column, y, colour, opacity * covered(column, x, half));
        }
    }

    /// A disc. `shade` gives the colour and opacity at each offset from its middle, in radii.
    #[inline]
    pub fn disc(
        &mut self,
        [x, y]: [f32; 2],
        radius: f32,
        shade: impl Fn([f32; 2]) -> (Colour, f32),
    ) {
        let [columns, rows] = [x, y].map(|at| (at - radius) as usize..(at + radius) as usize + 1);
        for row in rows {
            for column in columns.clone() {
                let (across, down) = (column as f32 + 0.5 - x, row as f32 + 0.5 - y);
                let covered = radius + 0.5 - (across * across + down * down).sqrt();
                if covered > 0.0 {
                    let (colour, opacity) = shade([across / radius, down / radius]);
                    self.blend(column, row, colour, opacity * covered.clamp(0.0, 1.0));
                }
            }
        }
    }

    /// A plain disc, which is never less than a whole pixel.
    pub fn dot(&mut self, at: [f32; 2], radius: f32, colour: Colour, opacity: f32) {
        if radius < 0.6 {
            self.blend(at[0] as usize, at[1] as usize, colour, opacity);
        } else {
            self.disc(at, radius, |_| (colour, opacity));
        }
    }

    /// A line, which may run far off the bitmap.
    pub fn line(
        &mut self,
        [from, to]: [[f64; 2]; 2],
        thickness: f64,
        colour: Colour,
        opacity: f32,
    ) {
        let along = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        let slope = (to[1 - along] - from[1 - along]) / (to[along] - from[along]);
        let half = thickness / 2.0 * slope.hypot(1.0);
        let end = (from[along].max(to[along]) as usize).min([self.width, self.height][along]);
        for major in from[along].min(to[along]) as usize..end {
            let middle = from[1 - along] + (major as f64 + 0.5 - from[along]) * slope;
            for minor in (middle - half) as usize..=(middle + half) as usize {
                let covered = covered(minor, middle as f32, half as f32);
                let (x, y) = if along == 0 { (major, minor) } else { (minor, major) };
                self.blend(x, y, colour, opacity * covered);
            }
        }
    }
}
