//! A stretch of a walkthrough as a looping GIF: which frames it has, and how each is encoded.

pub mod job;
mod palette;

use crate::model::walkthrough::{Frame, Position, Speed, Walkthrough};

/// The most steps in one GIF.
pub const MAX_STEPS: usize = 60;
/// The largest picture, in pixels, without its caption.
const MAX_WIDTH: f64 = 960.0;
const MAX_HEIGHT: f64 = 720.0;
/// The time from one frame of a motion to the next, which makes 25 frames a second.
const FRAME_MS: f64 = 40.0;
/// A faster step could not be read.
const MIN_STEP_MS: f64 = 350.0;
/// How much longer the last frame stays, before the loop starts again.
const END_PAUSE_MS: f64 = 1000.0;

/// A frame, and how long it is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct TimedFrame {
    pub frame: Frame,
    pub milliseconds: f64,
}

/// The frames of up to `steps` steps from `start`. They stop early at the walkthrough's end.
pub fn timeline(
    walkthrough: &dyn Walkthrough,
    start: &Position,
    steps: usize,
    speed: Speed,
) -> Vec<TimedFrame> {
    let step_ms = speed.milliseconds.clamp(MIN_STEP_MS, Speed::NORMAL.milliseconds);
    let at_rest =
        |position, milliseconds| TimedFrame { frame: Frame::at_rest(position), milliseconds };
    let mut frames = vec![at_rest(start.clone(), step_ms)];
    let later = std::iter::successors(walkthrough.after(start), |last| walkthrough.after(last));
    for position in later.take(steps) {
        let duration = step_ms * walkthrough.duration(&position);
        let count = (duration * Speed::MOTION_SHARE / FRAME_MS).round().max(1.0);
        frames.extend((1..count as usize).map(|index| {
            let progress = index as f64 / count;
            let frame = Frame { position: position.clone(), progress, is_leap: false };
            TimedFrame { frame, milliseconds: FRAME_MS }
        }));
        frames.push(at_rest(position, duration - (count - 1.0) * FRAME_MS));
    }
    frames.last_mut().expect("there is a first frame").milliseconds += END_PAUSE_MS;
    frames
}

/// The pixels for each unit of a picture of this size.
pub fn scale(width: f64, height: f64) -> f64 {
    (MAX_WIDTH / width).min(MAX_HEIGHT / height).min(2.0)
}

/// Breaks `caption` at spaces into lines that `fits` accepts.
pub fn wrap(caption: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in caption.split(' ') {
        match lines.last_mut().filter(|line| fits(&format!("{line} {word}"))) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(word.into()),
        }
    }
    lines
}
