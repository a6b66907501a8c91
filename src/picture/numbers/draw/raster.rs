//! Points gathered into pixels. The memory depends on the picture's size alone.

/// What is kept of the points in one pixel: their number, and the one in front.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub count: u32,
    /// The offset of the point in front, which is the highest in a series.
    pub offset: u32,
    /// How near that point is, in fixed point, plus one.
    pub closeness: u32,
    /// Where in the pixel that point lies, in 256ths.
    pub within: [u8; 2],
    /// Its fraction of the last axis, in 255ths.
    pub tone: u8,
}

/// For x, y and closeness: the factors of the first three axes, and a constant.
pub(super) type Projection = [[f64; 4]; 3];

pub(super) fn project(factors: &[f64; 4], [a, b, c]: [f64; 3]) -> f64 {
    factors[3] + factors[0] * a + factors[1] * b + factors[2] * c
}

pub(super) struct Raster {
    pub width: usize,
    pub height: usize,
    /// Column by column, since consecutive rows mostly fall in one column.
    pub cells: Vec<Cell>,
    /// For each column, the y of the mirror image's highest point. Empty without a mirror.
    pub image: Vec<f32>,
    projection: Projection,
    /// The x, y and closeness of the latest points.
    projected: [Vec<u64>; 3],
}

impl Raster {
    pub fn new(width: usize, height: usize, projection: Projection, mirror: bool) -> Self {
        let image = vec![f32::INFINITY; if mirror { width } else { 0 }];
        let cells = vec![Cell::default(); width * height];
        Self { width, height, cells, image, projection, projected: Default::default() }
    }

    /// Adds points from `offset` on, given as their fractions of each axis.
    #[inline(never)]
    pub fn add(&mut self, fractions: &[Vec<f64>], offset: u32) {
        // Projecting apart from gathering lets the compiler vectorise it.
        let thirds = &fractions[fractions.len().min(3) - 1];
        for (out, factors) in self.projected.iter_mut().zip(&self.projection) {
            let points = fractions[0].iter().zip(&fractions[1]).zip(thirds);
            out.clear();
            out.extend(points.map(|((&a, &b), &c)| fixed_point(project(factors, [a, b, c]))));
        }
        let ([xs, ys, nears], tones) = (&self.projected, &fractions[fractions.len() - 1]);
        let (width, height, cells) = (self.width as u64, self.height as u64, &mut self.cells[..]);
        let points = xs.iter().zip(ys).zip(nears).zip(tones);
        for (offset, (((&x, &y), &near), &tone)) in (offset..).zip(points) {
            let (column, row) = (x >> FRACTION, y >> FRACTION);
            if column >= width || row >= height {
                continue;
            }
            let cell = &mut cells[(column * height + row) as usize];
            // One more than the fraction keeps it above that of an empty cell.
            let closeness = near.wrapping_add(1 << FRACTION) as u32;
            if closeness > cell.closeness {
                let within = [x, y].map(|at| (at >> (FRACTION - 8)) as u8);
                let tone = (fixed_point(tone * 254.0 + 0.5) >> FRACTION) as u8;
                *cell = Cell { count: cell.count, offset, closeness, within, tone };
            }
            cell.count += 1;
        }
    }

    /// Adds points of the mirror image, which run from right to left.
    pub fn add_image(&mut self, fractions: &[Vec<f64>]) {
        let [across, down, _] = self.projection;
        for (&a, &b) in fractions[0].iter().zip(&fractions[1]) {
            let point = [1.0 - a, b, 0.0];
            let peak = &mut self.image[(fixed_point(project(&across, point)) >> FRACTION) as usize];
            let y = project(&down, point) as f32;
            if y < *peak {
                *peak = y;
            }
        }
    }

    pub fn column(&self, x: usize) -> &[Cell] {
        &self.cells[x * self.height..][..self.height]
    }

    /// Each pixel that holds points, with the exact place of the one in front.
    pub fn spots(&self) -> Vec<([f32; 2], Cell)> {
        let mut spots = Vec::new();
        for x in 0..self.width {
            let cells = self.column(x).iter().enumerate().filter(|(_, cell)| cell.count > 0);
            spots.extend(cells.map(|(y, cell)| (cell.place(x, y), *cell)));
        }
        spots
    }

    /// The offsets as a chart holds them.
    pub fn hit_map(&self) -> Vec<u8> {
        let point_at = |cell: &Cell| (cell.offset + u32::from(cell.count > 0)).to_le_bytes();
        self.cells.iter().map(point_at).collect::<Vec<_>>().into_flattened()
    }
}

impl Cell {
    /// From 0 at the back to 1 at the front.
    pub fn closeness(&self) -> f32 {
        self.closeness as f32 / (1 << FRACTION) as f32 - 1.0
    }

    pub fn place(&self, x: usize, y: usize) -> [f32; 2] {
        [x as f32 + f32::from(self.within[0]) / 256.0, y as f32 + f32::from(self.within[1]) / 256.0]
    }
}

/// The binary places of a [`fixed_point`] number.
const FRACTION: u32 = 30;

/// `at` in fixed point if it is from 0 to 2²², and otherwise something huge. Adding 2²² leaves it in
/// the mantissa, which in WebAssembly is much cheaper than a conversion.
#[inline]
fn fixed_point(at: f64) -> u64 {
    const LIFT: f64 = (1u64 << (52 - FRACTION)) as f64;
    (at + LIFT).to_bits().wrapping_sub(LIFT.to_bits())
}
