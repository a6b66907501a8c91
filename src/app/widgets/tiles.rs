//! A row as tiles that move. An item has a height as well as a colour, so a rise is seen as one.

use permutarium::{
    Items,
    model::walkthrough::{Motion, Step},
};

use crate::scene::{
    Node, Size, circle, ease, fitted, group, hump, label, line, mix, path, rect, text_width,
};

/// Narrower tiles cannot be read, so a longer row gets an overview and a window on the action.
const NARROWEST: f64 = 24.0;

/// A step, part of the way through its motion.
pub struct Moment<'a> {
    pub items: &'a Items,
    pub step: &'a Step,
    /// The step before, from which pointers travel.
    pub before: &'a Step,
    /// For each index, where its item comes from.
    pub sources: Vec<usize>,
    pub t: f64,
}

/// Where the tiles stand.
#[derive(Clone, Copy)]
struct Shelf {
    left: f64,
    pitch: f64,
    floor: f64,
    tallest: f64,
    /// How high a tile flies.
    lift: f64,
    /// The width that can be seen.
    width: f64,
}

impl Shelf {
    fn x(self, index: f64) -> f64 {
        self.left + (index + 0.5) * self.pitch
    }

    fn height(self, items: &Items, symbol: u8) -> f64 {
        let shortest = (0.8 * self.pitch).clamp(0.2 * self.tallest, 0.42 * self.tallest);
        match items.labels().len() - 1 {
            0 => mix(shortest, self.tallest, 0.5),
            top => mix(shortest, self.tallest, f64::from(symbol) / top as f64),
        }
    }

    fn shows(self, x: f64) -> bool {
        (-self.pitch..self.width + self.pitch).contains(&x)
    }
}

/// The tiles with their marks, filling `size` from the origin.
pub fn tiles(moment: &Moment, size: Size) -> Node {
    let Size { width, height } = size;
    let n = moment.step.row.len() as f64;
    // The ends leave room for a pointer that has run off the row.
    let fitting = (width / (n + 1.3)).min(0.34 * height);
    let (mut scene, mut top) = (group("tiles"), 0.0);
    let (pitch, left) = if fitting >= NARROWEST.min(0.1 * height) {
        (fitting, (width - n * fitting) / 2.0)
    } else {
        let pitch = NARROWEST + 10.0;
        let centre = mix(interest(moment.before), interest(moment.step), ease(moment.t));
        let left = (width / 2.0 - (centre + 0.5) * pitch).min(pitch).max(width - (n + 1.0) * pitch);
        top = 0.26 * height;
        let strip = Shelf {
            left: 12.0,
            pitch: (width - 24.0) / n,
            floor: top - 4.0,
            tallest: 0.5 * top,
            lift: 0.15 * top,
            width,
        };
        let window = rect(
            "window",
            12.0 - left / pitch * strip.pitch,
            0.38 * top,
            width / pitch * strip.pitch,
            0.62 * top,
        );
        scene.add(group("overview").child(window.num("rx", 4.0)).child(bars(moment, strip)));
        (pitch, left)
    };
    let type_size = (0.05 * height).clamp(13.0, 20.0);
    let floor = height - 4.9 * type_size;
    let tallest = (0.66 * (floor - top)).min(5.0 * pitch);
    let shelf =
        Shelf { left, pitch, floor, tallest, lift: (0.24 * (floor - top)).min(2.5 * pitch), width };
    scene
        .child(marks(moment, shelf, type_size))
        .child(arrows(moment, shelf))
        .child(bars(moment, shelf))
}

/// The index that matters most in `step`.
fn interest(step: &Step) -> f64 {
    let pointer = step.pointers.last().map(|pointer| pointer.at as f64);
    step.focus.last().map(|&index| index as f64).or(pointer).unwrap_or(step.row.len() as f64)
}

fn bars(moment: &Moment, shelf: Shelf) -> Node {
    let Moment { items, step, sources, t, .. } = moment;
    let t = ease(*t);
    let travel = |index: usize| index as f64 - sources[index] as f64;
    let furthest = (0..sources.len()).map(|index| travel(index).abs()).fold(1.0, f64::max);
    let (mut resting, mut flying) = (group(""), group(""));
    for (index, &symbol) in step.row.iter().enumerate() {
        let x = shelf.x(mix(sources[index] as f64, index as f64, t));
        if !shelf.shows(x) {
            continue;
        }
        // A reversal turns about its middle: what goes right passes over, and what goes left, under.
        let rise = match (&step.motion, travel(index) / furthest) {
            (Motion::TurnLeft(range), _) => f64::from(index + 1 == range.end),
            (Motion::TurnRight(range), _) => f64::from(index == range.start),
            (_, share) if share < 0.0 => 0.3 * share,
            (_, share) => share,
        };
        // Tiles in flight draw in, so that they pass each other in sight.
        let flight = hump(t).sqrt();
        let small = if rise == 0.0 { 1.0 } else { 1.0 - 0.45 * flight };
        let (wide, tall) = (0.84 * shelf.pitch * small.sqrt(), shelf.height(items, symbol) * small);
        let settled = step.spans.iter().any(|span| span.settled && span.range.contains(&index));
        let mut tile = group("tile")
            .coloured(symbol.into())
            .class_if(step.focus.contains(&index), "focus")
            .class_if(settled, "settled")
            .pick(&index.to_string());
        tile.add(rect("", -wide / 2.0, -tall, wide, tall).num("rx", (wide / 7.0).min(10.0)));
        if shelf.pitch >= 14.0 {
            let size = (0.62 * wide).max(12.0).min(0.3 * shelf.tallest * small);
            tile.add(fitted("", 0.0, -0.7 * size, size, 0.9 * wide, items.label(symbol)));
        }
        let layer = if rise != 0.0 && t < 1.0 { &mut flying } else { &mut resting };
        // High enough to clear the tallest tile, if there is room for that.
        let clearing = shelf.tallest + (1.9 * shelf.lift - tall).min(8.0);
        let clearing = clearing.min(shelf.floor - tall - 2.0);
        layer.add(tile.at(x, shelf.floor - rise * flight * clearing));
    }
    resting.child(flying)
}

/// The way that the tiles move, or how two of them compare, drawn over their heads.
fn arrows(moment: &Moment, shelf: Shelf) -> Node {
    let Moment { items, step, .. } = moment;
    let mut scene = group("arrows");
    let head = |index: usize| shelf.floor - shelf.height(items, step.row[index]) - 9.0;
    let ceiling = shelf.floor - shelf.tallest - 9.0;
    let mut arc = |from: usize, to: usize, both: bool, reach: f64| {
        let (x1, x2, y1, y2) = (shelf.x(from as f64), shelf.x(to as f64), head(from), head(to));
        // A cubic reaches three quarters of the way to its control points.
        let top = (4.0 * (ceiling - reach * shelf.lift) - (y1 + y2) / 2.0) / 3.0;
        scene.add(path("flight", &[('M', &[x1, y1]), ('C', &[x1, top, x2, top, x2, y2])]));
        for (x, y) in [(x2, y2), (x1, y1)].into_iter().take(1 + usize::from(both)) {
            scene.add(path(
                "tip",
                &[('M', &[x - 6.0, y - 9.0]), ('L', &[x, y + 2.0, x + 6.0, y - 9.0])],
            ));
        }
    };
    match &step.motion {
        Motion::Swap(a, b) => arc(*a, *b, true, 0.6),
        Motion::Reverse(range) => {
            let pairs = (range.len() / 2).min(4);
            (0..pairs).for_each(|i| {
                arc(
                    range.start + i,
                    range.end - 1 - i,
                    true,
                    0.8 * (pairs - i) as f64 / pairs as f64,
                )
            });
        }
        Motion::TurnLeft(range) => arc(range.start, range.end - 1, false, 0.6),
        Motion::TurnRight(range) => arc(range.end - 1, range.start, false, 0.6),
        Motion::Still => {}
    }
    if let (Some(relation), &[a, b]) = (step.relation, &step.focus[..]) {
        let (x1, x2, y) = (shelf.x(a as f64), shelf.x(b as f64), ceiling - 0.35 * shelf.lift);
        scene.add(path(
            "bridge",
            &[('M', &[x1, head(a)]), ('V', &[y]), ('H', &[x2]), ('V', &[head(b)])],
        ));
        let words = format!("{} {relation} {}", items.label(step.row[a]), items.label(step.row[b]));
        let size = (0.42 * shelf.lift).clamp(15.0, 28.0);
        let half = (text_width(&words) * size / 2.0).min(0.45 * shelf.width);
        let x = ((x1 + x2) / 2.0).min(shelf.width - half).max(half);
        scene.add(fitted("relation", x, y - 0.75 * size, size, 2.0 * half, &words));
    }
    scene
}

/// What stands under the tiles: place numbers or notes, pointers, and named stretches.
fn marks(moment: &Moment, shelf: Shelf, size: f64) -> Node {
    let Moment { step, before, t, .. } = moment;
    let mut scene = group("marks");
    for span in &step.spans {
        let (left, right) =
            (shelf.x(span.range.start as f64 - 0.47), shelf.x(span.range.end as f64 - 0.53));
        let (top, y) = (shelf.floor - shelf.tallest - 6.0, shelf.floor + 3.2 * size);
        let (seen_left, seen_right) = (left.max(0.0), right.min(shelf.width));
        let room = (seen_right - seen_left).max(3.4 * size);
        let stretch = group("stretch").class_if(span.settled, "settled");
        let stretch = stretch.child(rect("", left, top, right - left, y - top).num("rx", 8.0));
        scene.add(match seen_left < seen_right {
            true => stretch.child(fitted(
                "",
                (seen_left + seen_right) / 2.0,
                y + 0.75 * size,
                size,
                room,
                span.name,
            )),
            false => stretch,
        });
    }
    let ends = [-0.5, step.row.len() as f64 - 0.5].map(|index| shelf.x(index));
    scene.add(line("floor", ends[0], shelf.floor + 2.0, ends[1], shelf.floor + 2.0));
    for index in (0..step.row.len()).filter(|&index| shelf.shows(shelf.x(index as f64))) {
        let (x, y) = (shelf.x(index as f64), shelf.floor + 0.85 * size);
        scene.add(match step.notes.get(index) {
            Some(note) => fitted("note", x, y, 1.1 * size, 0.95 * shelf.pitch, note),
            None => fitted("place", x, y, 0.75 * size, 0.9 * shelf.pitch, &(index + 1).to_string()),
        });
    }
    for pointer in &step.pointers {
        let from = before.pointers.iter().find(|old| old.name == pointer.name).unwrap_or(pointer);
        let x = shelf
            .x(mix(from.at as f64, pointer.at as f64, ease(*t)))
            .clamp(-size, shelf.width + size);
        let r = 0.62 * size;
        let pin = group("pointer")
            .child(path(
                "",
                &[('M', &[0.0, -1.55 * r]), ('L', &[0.7 * r, -0.7 * r, -0.7 * r, -0.7 * r])],
            ))
            .child(circle("", 0.0, 0.0, r))
            .child(label("", 0.0, -0.1 * size, size, pointer.name));
        scene.add(pin.at(x, shelf.floor + 2.4 * size));
    }
    scene
}
