//! What the machine is doing in one frame, and where its parts stand.

use permutarium::{
    Items,
    model::{
        successor::trace::{Bin, Place, Run, Scene},
        walkthrough::Step,
    },
};

use crate::{
    player::Frame,
    scene::{Size, ease, mix},
};

/// A step, part of the way through its motion.
pub struct Moment<'a> {
    pub items: &'a Items,
    pub bins: &'a [Bin],
    /// The row that was put out.
    pub row: &'a [u8],
    pub step: &'a Step,
    pub scene: &'a Scene,
    /// The tape and the machine that the motion starts from.
    pub old_tape: &'a [u8],
    pub before: Scene,
    pub t: f64,
}

impl<'a> Moment<'a> {
    /// `earlier` is the run of the row before, during a motion into the first step of `run`.
    pub fn new(
        items: &'a Items,
        bins: &'a [Bin],
        run: &'a Run,
        earlier: Option<&Run>,
        frame: &Frame,
    ) -> Self {
        let (at, back) = (frame.place.step, frame.place.step.saturating_sub(1));
        let mut before = run.scenes[back].clone();
        match earlier.and_then(|earlier| earlier.scenes.last()) {
            Some(end) if frame.leap => {
                for (from, place) in end.places.iter().enumerate() {
                    if let Place::Cell(to) = *place {
                        before.places[to] = Place::Cell(from);
                    }
                }
            }
            Some(end) => before.head = end.head,
            None => {}
        }
        let (row, old_tape) = (&run.steps[0].row, &run.steps[back].row);
        Self {
            items,
            bins,
            row,
            step: &run.steps[at],
            scene: &run.scenes[at],
            old_tape,
            before,
            t: frame.t,
        }
    }

    /// The bin that matters most in `scene`.
    pub fn busy_bin(&self, scene: &Scene) -> f64 {
        let right = self.row[(scene.head + 1) as usize];
        let next = self.bins.iter().take_while(|bin| bin.symbol != Some(right)).count();
        (if scene.lit.is_empty() { next } else { scene.lit.end - 1 }) as f64
    }
}

/// A line of equal places. If they cannot all be read at once, it slides to keep one in view.
#[derive(Clone, Copy)]
pub struct Rail {
    pub left: f64,
    pub pitch: f64,
    pub width: f64,
}

impl Rail {
    /// `spare` places are kept free, half at each end.
    fn new(places: usize, spare: f64, widest: f64, width: f64, centre: f64) -> Self {
        let (places, fitting) = (places as f64, width / (places as f64 + spare));
        if fitting >= widest.min(22.0) {
            let pitch = fitting.min(widest);
            return Self { left: (width - places * pitch) / 2.0, pitch, width };
        }
        let pitch = widest.min(34.0);
        let left = (width / 2.0 - (centre + 0.5) * pitch)
            .min(1.3 * pitch)
            .max(width - (places + 0.5) * pitch);
        Self { left, pitch, width }
    }

    pub fn x(self, index: f64) -> f64 {
        self.left + (index + 0.5) * self.pitch
    }

    pub fn shows(self, x: f64) -> bool {
        (-self.pitch..self.width + self.pitch).contains(&x)
    }
}

/// Where the parts stand.
pub struct Plan {
    pub cells: Rail,
    pub bins: Rail,
    pub type_size: f64,
    /// The middle of the tape, and the mouth and the floor of the bins.
    pub tape: f64,
    pub mouth: f64,
    pub floor: f64,
    /// The size of an item in a bin, and the height that each adds.
    pub stored: f64,
    pub layer: f64,
}

impl Plan {
    pub fn new(moment: &Moment, Size { width, height }: Size) -> Self {
        let Moment { scene, before, bins, .. } = moment;
        let t = ease(moment.t);
        let written = |scene: &Scene| scene.head as f64 + scene.writes.max(1) as f64 - 0.5;
        let cells = Rail::new(
            moment.row.len(),
            2.4,
            0.2 * height,
            width,
            mix(written(before), written(scene), t),
        );
        let busy = mix(moment.busy_bin(before), moment.busy_bin(scene), t);
        let bins = Rail::new(bins.len(), 2.0, 0.27 * height, width, busy);
        let type_size = (0.05 * height).clamp(13.0, 20.0);
        let tape = (0.24 * height).min(0.1 * height + 2.0 * type_size) + 0.62 * cells.pitch;
        let floor = height - 3.0 * type_size;
        let room = floor - tape - 0.62 * cells.pitch - 2.6 * type_size;
        let most =
            moment.items.multiset().multiplicities().iter().fold(1, |most, &k| k.max(most)) as f64;
        let stored = (0.7 * bins.pitch).min(0.85 * cells.pitch).min(room / most.min(3.0));
        let layer = stored.min((room - stored) / (most - 1.0).max(1.0));
        let mouth = floor - (stored + (most - 1.0) * layer + 8.0).max(0.6 * room);
        Self { cells, bins, type_size, tape, mouth, floor, stored, layer }
    }

    /// The middle and the size of an item.
    pub fn spot(&self, place: Place) -> [f64; 3] {
        match place {
            Place::Cell(index) => [self.cells.x(index as f64), self.tape, 0.94 * self.cells.pitch],
            Place::Bin { bin, level } => {
                let y = self.floor - 3.0 - self.stored / 2.0 - level as f64 * self.layer;
                [self.bins.x(bin as f64), y, self.stored]
            }
        }
    }
}
