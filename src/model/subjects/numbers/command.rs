//! What keys, buttons, drags and the wheel do to a viewport.

use super::{Camera, Transform, Viewport};

const CENTRE: [f64; 2] = [0.5; 2];
/// What one press does: the zoom factor, the fraction of the view panned, and the degrees turned.
const ZOOM_STEP: f64 = 2.0;
const PAN_STEP: f64 = 0.25;
const TURN_STEP: i32 = 10;
/// The pixels that a pointer may move and still make a click.
const CLICK_TOLERANCE: f64 = 4.0;
const DEGREES_PER_PIXEL: f64 = 0.4;
/// The pixels of scrolling that zoom by [`ZOOM_STEP`].
const WHEEL_PIXELS: f64 = 300.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
    Up,
    Down,
}

impl Direction {
    /// One step, rightwards and downwards.
    pub(crate) fn vector(self) -> [isize; 2] {
        match self {
            Self::Left => [-1, 0],
            Self::Right => [1, 0],
            Self::Up => [0, -1],
            Self::Down => [0, 1],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Pan(Direction),
    /// Turns a cube, and pans any other plot.
    Turn(Direction),
    ZoomIn,
    ZoomOut,
    Reset,
}

impl Command {
    /// Zooming in centres on `focus`, if there is one.
    pub fn apply(self, viewport: &Viewport, focus: Option<[f64; 2]>) -> Viewport {
        let plot = viewport.dataset.plot;
        let zoom = |scale, from| viewport.moved(Transform::new(scale, from, CENTRE));
        match self {
            Self::Turn(direction) if plot.is_3d() => {
                let [turn, tilt] = direction.vector().map(|step| TURN_STEP * step as i32);
                viewport.turned(turn, tilt)
            }
            Self::Pan(direction) | Self::Turn(direction) => {
                let shift = direction.vector().map(|step| -PAN_STEP * step as f64);
                viewport.moved(Transform { scale: 1.0, shift })
            }
            Self::ZoomIn => zoom(ZOOM_STEP, focus.unwrap_or(CENTRE)),
            Self::ZoomOut => zoom(1.0 / ZOOM_STEP, CENTRE),
            // This is as far out as any series can go.
            Self::Reset if plot.is_series() => zoom(1e-9, CENTRE),
            Self::Reset => Viewport { camera: Camera::default(), ..viewport.clone() },
        }
    }
}

/// The zoom factor for a wheel that scrolls down by `pixels`.
pub fn wheel_zoom(pixels: f64) -> f64 {
    let factor = (1.0 + pixels.abs() / WHEEL_PIXELS).min(ZOOM_STEP);
    if pixels < 0.0 { factor } else { 1.0 / factor }
}

/// A drag or a pinch. All places are in pixels of the window.
#[derive(Default)]
pub struct Drag {
    /// The id and the place of each pointer that is down.
    pointers: Vec<(i32, [f64; 2])>,
    /// The viewport and [`Drag::centre_and_spread`] when a pointer last went down or up.
    start: Option<(Viewport, ([f64; 2], f64))>,
    has_moved: bool,
}

impl Drag {
    pub fn press(&mut self, id: i32, at: [f64; 2], viewport: &Viewport) {
        self.has_moved = !self.pointers.is_empty();
        self.pointers.push((id, at));
        self.restart(viewport);
    }

    /// Lifts a pointer, and says whether it was down.
    pub fn release(&mut self, id: i32, viewport: &Viewport) -> bool {
        let was_down = self.is_down(id);
        self.pointers.retain(|pointer| pointer.0 != id);
        self.restart(viewport);
        was_down
    }

    pub fn is_down(&self, id: i32) -> bool {
        self.pointers.iter().any(|pointer| pointer.0 == id)
    }

    /// Whether this is more than a click.
    pub fn has_moved(&self) -> bool {
        self.has_moved
    }

    /// Whether a movement turns a cube. With `shift`, or a second pointer, it pans instead.
    pub fn turns(&self, shift: bool) -> bool {
        let is_3d = self.start.as_ref().is_some_and(|(viewport, _)| viewport.dataset.plot.is_3d());
        is_3d && self.pointers.len() == 1 && !shift
    }

    /// Moves a pointer, and gives the new viewport. `in_view` turns a place into fractions of the view.
    pub fn move_to(
        &mut self,
        id: i32,
        at: [f64; 2],
        shift: bool,
        in_view: impl Fn([f64; 2]) -> Option<[f64; 2]>,
    ) -> Option<Viewport> {
        self.pointers.iter_mut().find(|pointer| pointer.0 == id)?.1 = at;
        let ((viewport, (from, old_spread)), (to, spread)) =
            (self.start.as_ref()?, self.centre_and_spread()?);
        let [across, down] = [to[0] - from[0], to[1] - from[1]];
        self.has_moved |= across.abs().max(down.abs()) > CLICK_TOLERANCE;
        if !self.has_moved {
            return None;
        }
        if self.turns(shift) {
            let [turn, tilt] = [across, down].map(|pixels| (pixels * DEGREES_PER_PIXEL) as i32);
            return Some(viewport.turned(turn, tilt));
        }
        Some(viewport.moved(Transform::new(spread / old_spread, in_view(*from)?, in_view(to)?)))
    }

    fn restart(&mut self, viewport: &Viewport) {
        self.start = self.centre_and_spread().map(|pose| (viewport.clone(), pose));
    }

    /// The place between the pointers, and their distance apart.
    fn centre_and_spread(&self) -> Option<([f64; 2], f64)> {
        let ([x0, y0], [x1, y1]) = (self.pointers.first()?.1, self.pointers.last()?.1);
        Some(([x0.midpoint(x1), y0.midpoint(y1)], (x1 - x0).hypot(y1 - y0).max(1.0)))
    }
}
