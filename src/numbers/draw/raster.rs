//! Points gathered into pixels. The memory depends on the picture's size alone.

/// What is kept of the points in one pixel: their number, and the one in front.
#[derive(Clone, Copy, Default)]
pub(super) struct Cell {
    pub count: u32,
    /// The offset of the point in front, which is the highest in a series.
    pub offset: u32,
    pub nearness: f32,
    /// Where in the pixel that point lies, in 256ths.
    pub within: [u8; 2],
    /// Its share of the last axis, in 255ths.
    pub tone: u8,
}

/// For x, y and nearness: the factors of the first three axes, and a constant.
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
}

impl Raster {
    pub fn new(width: usize, height: usize, projection: Projection, mirror: bool) -> Self {
        let image = vec![f32::INFINITY; if mirror { width } else { 0 }];
        Self { width, height, cells: vec![Cell::default(); width * height], image, projection }
    }

    /// Adds points from `offset` on, given as their shares of each axis.
    pub fn add(&mut self, shares: &[Vec<f64>], offset: u32) {
        let tones = &shares[shares.len() - 1];
        let thirds = &shares[shares.len().min(3) - 1];
        let (width, height) = (self.width as f64 - 0.001, self.height as f64 - 0.001);
        let [across, down, near] = self.projection;
        let points = shares[0].iter().zip(&shares[1]).zip(thirds).zip(tones);
        for (offset, (((&a, &b), &c), &tone)) in (offset..).zip(points) {
            let (x, y) = (project(&across, [a, b, c]), project(&down, [a, b, c]));
            if !((0.0..width).contains(&x) && (0.0..height).contains(&y)) {
                continue;
            }
            let (x, y) = (in_256ths(x), in_256ths(y));
            let cell = &mut self.cells[(x >> 8) * self.height + (y >> 8)];
            let nearness = project(&near, [a, b, c]) as f32;
            if cell.count == 0 || nearness > cell.nearness {
                let (within, tone) = ([x as u8, y as u8], (tone * 255.0) as u8);
                *cell = Cell { count: cell.count, offset, nearness, within, tone };
            }
            cell.count += 1;
        }
    }

    /// Adds points of the mirror image, which run from right to left.
    pub fn add_image(&mut self, shares: &[Vec<f64>]) {
        let [across, down, _] = self.projection;
        for (&a, &b) in shares[0].iter().zip(&shares[1]) {
            let point = [1.0 - a, b, 0.0];
            let peak = &mut self.image[in_256ths(project(&across, point)) >> 8];
            *peak = peak.min(project(&down, point) as f32);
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
    pub fn witnesses(&self) -> Vec<u8> {
        let witness = |cell: &Cell| (cell.offset + u32::from(cell.count > 0)).to_le_bytes();
        self.cells.iter().map(witness).collect::<Vec<_>>().into_flattened()
    }
}

impl Cell {
    pub fn place(&self, x: usize, y: usize) -> [f32; 2] {
        [x as f32 + f32::from(self.within[0]) / 256.0, y as f32 + f32::from(self.within[1]) / 256.0]
    }
}

/// `256 · at` rounded down, for `at` from 0 to 2¹⁶. Adding 2²⁴ leaves it in the mantissa, which in
/// WebAssembly is much cheaper than a conversion.
#[inline]
fn in_256ths(at: f64) -> usize {
    ((at + 16_777_216.0).to_bits() >> 20) as u32 as usize
}
