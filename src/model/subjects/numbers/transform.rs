//! Zooming and panning.

/// A zoom and a pan: what lay at `f` goes to `f · scale + shift`, in fractions of the view from
/// its top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transform {
    pub scale: f64,
    pub shift: [f64; 2],
}

impl Transform {
    pub const IDENTITY: Self = Self { scale: 1.0, shift: [0.0; 2] };

    /// Magnifies by `scale`, and takes what lay at `from` to `to`.
    pub fn new(scale: f64, from: [f64; 2], to: [f64; 2]) -> Self {
        Self { scale, shift: [to[0] - from[0] * scale, to[1] - from[1] * scale] }
    }

    /// A zoom by `scale` about the same fixed point.
    pub(super) fn limited(self, scale: f64) -> Self {
        if (self.scale - 1.0).abs() < 0.01 {
            return Self { scale, ..self };
        }
        let fraction = (1.0 - scale) / (1.0 - self.scale);
        Self { scale, shift: self.shift.map(|shift| shift * fraction) }
    }
}
