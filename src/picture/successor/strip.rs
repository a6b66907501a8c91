//! A line of equal places, such as the tape, that slides when it is too long to read at once.

/// Places narrower than this cannot be read.
const MIN_PITCH: f64 = 22.0;
/// The width of a place on a strip that slides.
const SLIDING_PITCH: f64 = 34.0;
/// The places kept free at each end, for a head that has run off the tape.
const MARGIN: f64 = 1.2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strip {
    /// The left edge of the first place.
    pub left: f64,
    /// The distance from one place to the next.
    pub pitch: f64,
    /// The width that can be seen.
    pub width: f64,
}

impl Strip {
    /// Centres the places in `width`. If they do not fit, the index `focus` is kept in sight.
    pub fn new(places: usize, max_pitch: f64, width: f64, focus: f64) -> Self {
        let places = places as f64;
        let fitting = width / (places + 2.0 * MARGIN);
        if fitting >= max_pitch.min(MIN_PITCH) {
            let pitch = fitting.min(max_pitch);
            return Self { left: (width - places * pitch) / 2.0, pitch, width };
        }
        let pitch = max_pitch.min(SLIDING_PITCH);
        let centred = width / 2.0 - (focus + 0.5) * pitch;
        let left = centred.min(MARGIN * pitch).max(width - (places + MARGIN) * pitch);
        Self { left, pitch, width }
    }

    /// The middle of the place at `index`.
    pub fn x(self, index: f64) -> f64 {
        self.left + (index + 0.5) * self.pitch
    }

    /// Whether any of a place with its middle at `x` can be seen.
    pub fn shows(self, x: f64) -> bool {
        (-self.pitch..self.width + self.pitch).contains(&x)
    }
}
