//! Where everything lies on the canvas: the frame, the projection, the grid and the labels.

use super::{
    axis::Axis,
    raster::{Projection, project},
    ticks::Ticks,
};
use crate::{
    model::numbers::{Transform, Viewport},
    picture::numbers::{CanvasSpec, Label},
};

/// The width of a character, in ems.
const CHARACTER: f64 = 0.58;

/// A line in the frame.
pub(super) struct GridLine {
    pub ends: [[f64; 2]; 2],
    pub strong: bool,
}

#[derive(Default)]
pub(super) struct Layout {
    /// The left, top, width and height of the pixels on the canvas.
    pub frame: [usize; 4],
    pub projection: Projection,
    pub grid: Vec<GridLine>,
    pub labels: Vec<Label>,
    /// The left, top, width and height of the key to the colours, in the frame.
    pub key: Option<[f64; 4]>,
}

impl Layout {
    pub fn new(viewport: &Viewport, axes: &[Axis], canvas: &CanvasSpec) -> Self {
        let transform = match viewport.dataset.plot.is_series() {
            true => Transform::IDENTITY,
            false => viewport.camera.transform(),
        };
        match viewport.dataset.plot.is_3d() {
            true => Self::cube(viewport, axes, canvas, transform),
            false => Self::flat(axes, canvas, transform),
        }
    }

    fn flat(axes: &[Axis], canvas: &CanvasSpec, Transform { scale, shift }: Transform) -> Self {
        let (em, pad) = (canvas.em, canvas.padding());
        let top = (1.9 * em) as usize;
        let height = canvas.height.saturating_sub(top + (3.1 * em) as usize).max(3 * pad as usize);
        let tall = height as f64 - 2.0 * pad;
        let seen = [1.0 - (1.0 - shift[1]) / scale, 1.0 + shift[1] / scale];
        let up = Ticks::new(&axes[1], seen, (tall / (3.0 * em)) as usize);

        // A margin that seldom changes keeps the frame still during a zoom.
        let left = ((up.widest().max(5.0) * CHARACTER + 0.9) * em) as usize;
        let width = canvas.width.saturating_sub(left + (0.6 * em) as usize).max(3 * pad as usize);
        let wide = width as f64 - 2.0 * pad;
        let seen = [-shift[0] / scale, (1.0 - shift[0]) / scale];
        let space = (Ticks::new(&axes[0], seen, 12).widest() * CHARACTER + 1.6) * em;
        let along = Ticks::new(&axes[0], seen, ((wide / space) as usize).min(12));

        // The uneven offset keeps round values off the borders between pixels.
        let edge = pad + 0.503_141;
        let across = [(wide - 1.0) * scale, 0.0, 0.0, edge + (wide - 1.0) * shift[0]];
        let down = [0.0, (1.0 - tall) * scale, 0.0, edge + (tall - 1.0) * (scale + shift[1])];
        let projection = [across, down, [0.0, 1.0, 0.0, 0.0]];
        let mut layout = Self { frame: [left, top, width, height], projection, ..Self::default() };
        let (width, height) = (width as f64, height as f64);
        for (fraction, text) in along.marks {
            let x = project(&across, [fraction, 0.0, 0.0]);
            layout.grid.push(GridLine { ends: [[x, 0.0], [x, height]], strong: false });
            if (0.0..width).contains(&x) {
                layout.label(canvas, text, [x, height + 0.9 * em], 0.5, false);
            }
        }
        for (fraction, text) in up.marks {
            let y = project(&down, [0.0, fraction, 0.0]);
            layout.grid.push(GridLine { ends: [[0.0, y], [width, y]], strong: false });
            if (0.0..height).contains(&y) {
                layout.label(canvas, text, [-0.45 * em, y], 1.0, false);
            }
        }
        let corner = [0.5, height - 0.5];
        layout.grid.push(GridLine { ends: [[0.5, 0.0], corner], strong: true });
        layout.grid.push(GridLine { ends: [corner, [width, height - 0.5]], strong: true });
        layout.label(canvas, along.title, [width / 2.0, height + 2.25 * em], 0.5, true);
        layout.label(canvas, up.title, [0.5 * em - left as f64, -0.95 * em], 0.0, true);
        layout
    }

    fn cube(
        viewport: &Viewport,
        axes: &[Axis],
        canvas: &CanvasSpec,
        Transform { scale, shift }: Transform,
    ) -> Self {
        let (em, pad, camera) = (canvas.em, canvas.padding(), viewport.camera);
        let (width, height) = (canvas.width as f64, canvas.height as f64);
        let (sin, cos) = (camera.turn as f64).to_radians().sin_cos();
        let (rise, run) = (camera.tilt as f64).to_radians().sin_cos();
        // The side is such that the cube fits however far it is turned.
        let beside = if width > height { 12.0 } else { 5.0 } * em;
        let side = ((width - beside) / 1.42).min((height - 2.2 * em) / (run + 1.42 * rise)).max(em);
        let centred = |factors: [f64; 3], size: f64, middle: f64| {
            let [a, b, c] = factors.map(|factor| factor * size);
            [a, b, c, middle - (a + b + c) / 2.0]
        };
        let middle = |axis: usize, length: f64, nudge: f64| {
            pad + (length - 2.0 * pad) * (scale / 2.0 + shift[axis]) + nudge * em * scale
        };
        let projection = [
            centred([cos, -sin, 0.0], side * scale, middle(0, width, 1.0)),
            centred([-sin * rise, -cos * rise, -run], side * scale, middle(1, height, -0.6)),
            centred([-sin * run, -cos * run, rise], 1.0 / 3f64.sqrt(), 0.5),
        ];
        let frame = [0, 0, canvas.width, canvas.height];
        let mut layout = Self { frame, projection, ..Self::default() };

        // The grid is on the three faces that lie behind the points.
        let back = [0, 1, 2].map(|axis| f64::from(projection[2][axis] < 0.0));
        for axis in 0..3 {
            let length = projection[0][axis].hypot(projection[1][axis]);
            let ticks =
                Ticks::new(&axes[axis], [0.0, 1.0], ((length / (2.6 * em)) as usize).min(40));
            let edges = [(0.0, true), (1.0, true)];
            for (fraction, strong) in ticks.marks.iter().map(|mark| (mark.0, false)).chain(edges) {
                for other in [(axis + 1) % 3, (axis + 2) % 3] {
                    let ends = [0.0, 1.0].map(|end| {
                        let mut point = back;
                        (point[axis], point[other]) = (fraction, end);
                        layout.place(point)
                    });
                    layout.grid.push(GridLine { ends, strong });
                }
            }
            if length > 3.0 * em {
                layout.name_edge(canvas, axis, back, ticks);
            }
        }
        if let Some(axis) = axes.get(3) {
            layout.add_key(canvas, axis);
        }
        layout
    }

    fn place(&self, point: [f64; 3]) -> [f64; 2] {
        [project(&self.projection[0], point), project(&self.projection[1], point)]
    }

    /// Labels an axis of the cube: along a front edge of the floor, or up the leftmost edge.
    fn name_edge(&mut self, canvas: &CanvasSpec, axis: usize, back: [f64; 3], ticks: Ticks) {
        let em = canvas.em;
        let mut point = [1.0 - back[0], 1.0 - back[1], 0.0];
        let mut outwards = [-1.0, 0.0];
        if axis == 2 {
            point = [0, 1, 2].map(|axis| f64::from(self.projection[0][axis] < 0.0));
        } else {
            let [x, y] = [0, 1].map(|row| self.projection[row][axis]);
            let centre = self.projection[0][1 - axis] * (point[1 - axis] - 0.5);
            let sign = if x.abs() < 1e-6 { -(y * centre).signum() } else { x.signum() };
            outwards = [-y, x].map(|part| sign * part / x.hypot(y));
        }
        let align = (0.5 - 1.2 * outwards[0]).clamp(0.0, 1.0);
        let mut beside = |layout: &Self, fraction: f64, far: [f64; 2]| {
            point[axis] = fraction;
            let [x, y] = layout.place(point);
            [x + outwards[0] * far[0] * em, y + outwards[1] * far[1] * em]
        };
        let seen = |[x, y]: [f64; 2]| {
            (0.0..canvas.width as f64).contains(&x) && (0.0..canvas.height as f64).contains(&y)
        };
        let title = match axis {
            2 => {
                let [x, y] = beside(self, 1.0, [0.5; 2]);
                [x, y - 1.3 * em]
            }
            _ => beside(self, 0.5, [ticks.widest() * CHARACTER + 1.5, 2.7]),
        };
        if seen(title) {
            self.label(canvas, ticks.title, title, align, true);
        }
        for (fraction, text) in ticks.marks {
            let at = beside(self, fraction, [0.6, 0.95]);
            let crowded = |label: &Label| {
                let middle = |text: &str, x: f64, align: f64| {
                    let half = text.len() as f64 * CHARACTER * em / 2.0;
                    (x + half * (1.0 - 2.0 * align), half)
                };
                let (this, other) =
                    (middle(&text, at[0], align), middle(&label.text, label.x, label.align));
                (this.0 - other.0).abs() < this.1 + other.1 + 0.3 * em
                    && (label.y - at[1]).abs() < em
            };
            if seen(at) && !self.labels.iter().any(crowded) {
                self.label(canvas, text, at, align, false);
            }
        }
    }

    /// A bar of the colours in the top right corner, for the fourth axis.
    fn add_key(&mut self, canvas: &CanvasSpec, axis: &Axis) {
        let (em, right) = (canvas.em, canvas.width as f64 - 0.8 * canvas.em);
        let (top, tall) = (2.4 * em, (canvas.height as f64 / 5.0).min(9.0 * em));
        let ticks = Ticks::new(axis, [0.0, 1.0], (tall / (1.6 * em)) as usize);
        self.key = Some([right - 0.8 * em, top, 0.8 * em, tall]);
        self.label(canvas, ticks.title, [right, 1.1 * em], 1.0, true);
        for (fraction, text) in ticks.marks {
            self.label(canvas, text, [right - 1.2 * em, top + tall * (1.0 - fraction)], 1.0, false);
        }
    }

    /// Adds a label at a place in the frame, moved as far as it must be to stay on the canvas.
    fn label(&mut self, canvas: &CanvasSpec, text: String, at: [f64; 2], align: f64, title: bool) {
        let length = text.chars().count() as f64 * CHARACTER * canvas.em;
        let x = (at[0] + self.frame[0] as f64).min(canvas.width as f64 - length * (1.0 - align));
        let y = (at[1] + self.frame[1] as f64).min(canvas.height as f64 - 0.7 * canvas.em);
        let (x, y) = (x.max(length * align), y.max(0.7 * canvas.em));
        self.labels.push(Label { text, x, y, align, title });
    }
}
