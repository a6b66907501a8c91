//! Where the parts of the machine stand.

use super::Strip;
use crate::{
    Items,
    model::successor::{Location, MachineFrame},
    picture::{Size, ease, lerp},
};

/// Half the height of the tape, in places.
const TAPE_HALF_HEIGHT: f64 = 0.62;
/// The space over the tape for the heads and their comparison, under it for the numbers of the
/// places and the pointer, and under the bins for their labels and counts. All are in em.
const ABOVE_TAPE: f64 = 4.2;
const BELOW_TAPE: f64 = 2.5;
const BELOW_BINS: f64 = 2.9;
/// Up to this many items in a bin stand clear of each other. More overlap.
const MAX_STACKED: f64 = 3.0;
/// The gap between an item and the floor or the top of its bin.
const BIN_PADDING: f64 = 4.0;

/// The middle of an item, and its size.
#[derive(Clone, Copy)]
pub struct Spot {
    pub x: f64,
    pub y: f64,
    pub size: f64,
}

pub struct Layout {
    pub tape: Strip,
    pub bins: Strip,
    pub font_size: f64,
    pub tape_y: f64,
    pub bin_top: f64,
    pub bin_floor: f64,
    /// The size of an item in a bin, and the height that each further item adds.
    pub binned_size: f64,
    layer_height: f64,
}

impl Layout {
    pub fn new(items: &Items, frame: &MachineFrame, Size { width, height }: Size) -> Self {
        let between = |[from, to]: [f64; 2]| lerp(from, to, ease(frame.progress));
        let tape =
            Strip::new(frame.output.len(), 0.19 * height, width, between(frame.tape_focus()));
        let bins = Strip::new(frame.bins.len(), 0.27 * height, width, between(frame.bin_focus()));
        let font_size = (0.05 * height).clamp(13.0, 20.0);
        let tape_height = 2.0 * TAPE_HALF_HEIGHT * tape.pitch;
        let free = height - tape_height - (ABOVE_TAPE + BELOW_TAPE + BELOW_BINS) * font_size;

        let copies = *items.multiset().multiplicities().iter().max().unwrap_or(&1) as f64;
        let binned_size =
            (0.7 * bins.pitch).min(0.94 * tape.pitch).min(free / copies.min(MAX_STACKED)).max(8.0);
        let layer_height = ((free - binned_size) / (copies - 1.0).max(1.0)).clamp(0.0, binned_size);
        let stack_height = binned_size + (copies - 1.0) * layer_height;
        let bin_height = stack_height.max((0.6 * free).min(1.6 * binned_size)) + 2.0 * BIN_PADDING;

        // What is left over goes in thirds: above the tape, below it, and below the bins.
        let spare = (free - bin_height).max(0.0) / 3.0;
        let tape_y = spare + ABOVE_TAPE * font_size + tape_height / 2.0;
        let bin_floor = height - spare - BELOW_BINS * font_size;
        let bin_top = bin_floor - bin_height;
        Self { tape, bins, font_size, tape_y, bin_top, bin_floor, binned_size, layer_height }
    }

    pub fn tape_top(&self) -> f64 {
        self.tape_y - TAPE_HALF_HEIGHT * self.tape.pitch
    }

    pub fn tape_bottom(&self) -> f64 {
        self.tape_y + TAPE_HALF_HEIGHT * self.tape.pitch
    }

    /// The size of an item on the tape.
    pub fn item_size(&self) -> f64 {
        0.94 * self.tape.pitch
    }

    pub fn spot(&self, location: Location) -> Spot {
        match location {
            Location::Tape(index) => {
                Spot { x: self.tape.x(index as f64), y: self.tape_y, size: self.item_size() }
            }
            Location::Bin { bin, level } => {
                let lowest = self.bin_floor - BIN_PADDING - self.binned_size / 2.0;
                let y = lowest - level as f64 * self.layer_height;
                Spot { x: self.bins.x(bin as f64), y, size: self.binned_size }
            }
        }
    }
}
