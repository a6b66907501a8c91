//! The machine's picture: the heads over the tape, the bins below it, and items flying between.

use std::cmp::Ordering;

use kurbo::{CubicBez, ParamCurve};

use super::layout::{Layout, Spot};
use crate::{
    model::{
        items::isolated,
        successor::{Location, MachineFrame, line},
        walkthrough::TracedListing,
        words::fixed,
    },
    picture::{
        Labels, Node, Path, Point, Size, circle, ease, fitted_text, group, lerp, parabola, rect,
        text,
    },
};

/// A click on an item gives its index on the tape.
type Scene = Node<usize>;

/// The height of the point under each head.
const HEAD_TIP: f64 = 9.0;
/// The share of a motion after which the counts show its result.
const COUNTS_CHANGE_AT: f64 = 0.6;

struct Machine<'a> {
    traced: &'a TracedListing,
    frame: &'a MachineFrame<'a>,
    layout: Layout,
    labels: Labels,
    /// The eased progress of the motion.
    t: f64,
}

pub fn draw(
    traced: &TracedListing,
    frame: &MachineFrame,
    erratum: Option<String>,
    size: Size,
) -> Scene {
    let layout = Layout::new(&traced.items, frame, size);
    let (font_size, y) = (layout.font_size, layout.tape_top() - 3.2 * layout.font_size);
    let erratum = erratum.map(|note| {
        fitted_text("hot bold misprint", size.width / 2.0, y, font_size, size.width - 12.0, &note)
    });
    let labels = Labels::for_cells(&traced.items, layout.item_size());
    let machine = Machine { traced, frame, layout, labels, t: ease(frame.progress) };
    group("machine")
        .child(machine.tape().part("tape"))
        .child(machine.bins().part("bins"))
        .child(machine.heads().part("heads"))
        .child(machine.items())
        .children(erratum)
}

impl Machine<'_> {
    /// The tape itself. A counted item leaves its outline there until it is written over.
    fn tape(&self) -> Scene {
        let Layout { tape, tape_y, font_size, .. } = self.layout;
        let (top, bottom) = (self.layout.tape_top(), self.layout.tape_bottom());
        let width = (self.frame.output.len() as f64 + 0.2) * tape.pitch;
        let band = rect("band", tape.left - 0.1 * tape.pitch, top, width, bottom - top);
        let mut scene = group("").child(band.number("rx", tape.pitch / 7.0));
        for (index, &symbol) in self.frame.tape_before.iter().enumerate() {
            let (x, side) = (tape.x(index as f64), 0.82 * tape.pitch);
            if tape.shows(x) {
                let outline = rect("outline", x - side / 2.0, tape_y - side / 2.0, side, side);
                let (number, y) = (self.traced.numbering.place(index), bottom + 0.6 * font_size);
                scene.push(outline.number("rx", side / 6.0));
                scene.push(self.labels.text("soft counted", x, tape_y, symbol));
                scene.push(text("soft", x, y, 0.8 * font_size, &number.to_string()).part("places"));
            }
        }
        scene
    }

    fn heads(&self) -> Scene {
        let (MachineFrame { state, before, .. }, tape) = (self.frame, self.layout.tape);
        let font_size = self.layout.font_size.min(0.42 * tape.pitch).max(12.0);
        let middle = tape.x(lerp(before.head as f64, state.head as f64, self.t) + 0.5);
        let (half_width, height) = (tape.pitch.max(2.7 * font_size), 1.5 * font_size);
        let top = -height - HEAD_TIP;
        let body = rect("", -half_width, top, 2.0 * half_width, height).number("rx", 7.0);
        let mut heads = group("heads").child(body);
        for (side, name) in [(-0.5, "left"), (0.5, "right")] {
            let (x, y) = (side * tape.pitch, -HEAD_TIP - 1.0);
            heads.push(Path::from(x - 8.0, y).line_to(x, 2.0).line_to(x + 8.0, y).node(""));
            heads.push(text("name", side * half_width, top + height / 2.0, font_size, name));
        }
        let space = 2.0 * middle.min(tape.width - middle).max(half_width);
        let size = 1.3 * self.layout.font_size;
        let comparison = self
            .comparison()
            .map(|words| fitted_text("bold", 0.0, top - 0.65 * size, size, space, &words));
        heads.children(comparison).translate(middle, self.layout.tape_top())
    }

    /// What the heads find, if the step compares two items.
    fn comparison(&self) -> Option<String> {
        let step = self.frame.step;
        let sign = match step.relation? {
            Ordering::Less => '<',
            Ordering::Equal => '=',
            Ordering::Greater => '>',
        };
        let [left, right] =
            [0, 1].map(|side| isolated(self.labels.get(step.row[step.focus[side]])));
        Some(format!("{left} {sign} {right}"))
    }

    fn bins(&self) -> Scene {
        let Layout { bins, bin_top, bin_floor, font_size, binned_size, .. } = self.layout;
        let MachineFrame { state, before, progress, .. } = self.frame;
        let counts = if *progress < COUNTS_CHANGE_AT { &before.counts } else { &state.counts };
        let half_width = (0.44 * bins.pitch).min(binned_size / 2.0 + 12.0);
        let (walls, space) = (bin_walls(half_width, bin_floor - bin_top), 0.95 * bins.pitch);
        let labels = Labels::fit(&self.traced.items, space, 1.1 * font_size);
        let (label_y, count_y) = (0.85 * font_size, 2.1 * font_size);

        let mut scene = group("");
        let shown = self.frame.bins.iter().enumerate();
        for (index, bin) in shown.filter(|(index, _)| bins.shows(bins.x(*index as f64))) {
            let label = match bin.symbol {
                Some(symbol) => labels.text("bold", 0.0, label_y, symbol),
                None => fitted_text("soft", 0.0, label_y, labels.font_size, space, &bin.label),
            };
            let class = if counts[index] == 0 { "soft" } else { "accent bold" };
            let count = text(class, 0.0, count_y, font_size, &counts[index].to_string());
            let node = group("bin")
                .class_if(state.active_bins.contains(&index), "active")
                .class_if(bin.symbol.is_none(), "gap")
                .children([walls.node(""), label, count.part("counts")]);
            scene.push(node.translate(bins.x(index as f64), bin_floor));
        }
        // The headings stand to the left of the bins, as far as there is room for them.
        let (x, size) = (bins.x(0.0) - half_width - 0.3 * font_size, 0.9 * font_size);
        if x > 2.6 * size {
            let heading = if x > 4.6 * size { "count (R̄)" } else { "count" };
            scene.push(text("end soft", x, bin_floor + label_y, size, "bin"));
            scene.push(text("end soft", x, bin_floor + count_y, size, heading).part("counts"));
        }
        scene.children((self.frame.step.line == line::FIND_LARGER).then(|| self.pointer()))
    }

    /// The pointer k, which moves along the bins.
    fn pointer(&self) -> Scene {
        let Layout { bins, bin_top, font_size, .. } = self.layout;
        let [from, to] = self.frame.bin_focus();
        group("pointer")
            .child(circle("", 0.0, 0.0, 0.62 * font_size))
            .child(text("", 0.0, 0.0, font_size, "k"))
            .translate(bins.x(lerp(from, to, self.t)), bin_top - 0.6 * font_size)
    }

    /// The items, with a trail behind each that moves between the tape and a bin in this step.
    fn items(&self) -> Scene {
        let MachineFrame { state, before, step, output, .. } = self.frame;
        let (mut trails, mut resting, mut flying) = (group("trails"), group(""), group(""));
        // Going from right to left puts the later arrivals in a bin on top.
        for (index, &symbol) in output.iter().enumerate().rev() {
            let (from, to) = (before.locations[index], state.locations[index]);
            let (spot, trail) = self.flight(self.layout.spot(from), self.layout.spot(to));
            trails = trails.children(trail);
            if !self.layout.tape.shows(spot.x) {
                continue;
            }
            let item = match to {
                Location::Tape(at) => {
                    let cell = self.labels.cell(symbol).class_if(step.focus.contains(&at), "focus");
                    cell.on_click(at).part("tape")
                }
                Location::Bin { .. } => self.labels.cell(symbol).part("bins"),
            };
            let scale = format!("scale({})", fixed(spot.size / self.layout.item_size(), 3));
            let item = group("").child(item.attr("transform", &scale));
            let layer = if from == to { &mut resting } else { &mut flying };
            layer.push(item.translate(spot.x - spot.size / 2.0, spot.y - spot.size / 2.0));
        }
        group("").children([trails.part("bins"), resting, flying])
    }

    /// Where an item is on its way, and its trail if it changes height.
    fn flight(&self, from: Spot, to: Spot) -> (Spot, Option<Scene>) {
        let (t, size) = (self.t, lerp(from.size, to.size, self.t));
        if from.y == to.y {
            let dip = parabola(t) * 0.5 * size * (from.x - to.x).clamp(-1.0, 1.0);
            return (Spot { x: lerp(from.x, to.x, t), y: from.y + dip, size }, None);
        }
        // It leaves and arrives upright, and crosses in the gap between the tape and the bins.
        let gap = lerp(self.layout.tape_bottom(), self.layout.bin_top, 0.5);
        let [y1, y2] = [from.y, to.y].map(|end| lerp(end, gap, 1.25));
        let curve = CubicBez::new((from.x, from.y), (from.x, y1), (to.x, y2), (to.x, to.y));
        let Point { x, y } = curve.eval(t);
        let trail = Path::from(from.x, from.y).curve_to(curve.p1, curve.p2, curve.p3);
        (Spot { x, y, size }, Some(trail.node("")))
    }
}

/// A bin with rounded corners, and the middle of its floor at the origin.
fn bin_walls(half_width: f64, height: f64) -> Path {
    let radius = 0.25 * half_width;
    Path::from(-half_width, -height)
        .line_to(-half_width, -radius)
        .command('Q', &[-half_width, 0.0, radius - half_width, 0.0])
        .line_to(half_width - radius, 0.0)
        .command('Q', &[half_width, 0.0, half_width, -radius])
        .line_to(half_width, -height)
}
