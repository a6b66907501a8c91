//! The machine's picture: the heads over the tape, the bins below it, and items flying between.

use permutarium::model::successor::trace::Place;

use super::plan::{Moment, Plan};
use crate::{
    scene::{Node, Size, circle, ease, fitted, group, hump, label, mix, path, rect},
    widgets::rows::cell,
};

pub fn machine(moment: &Moment, size: Size) -> Node {
    let plan = Plan::new(moment, size);
    let parts =
        [tape, bins, heads, items].map(|part: fn(&Moment, &Plan) -> Node| part(moment, &plan));
    parts.into_iter().fold(group("machine"), Node::child)
}

/// The tape itself. A counted item leaves its outline there until it is written over.
fn tape(moment: &Moment, plan: &Plan) -> Node {
    let (Plan { cells, tape: y, type_size, .. }, m) = (plan, moment.row.len());
    let (pitch, half) = (cells.pitch, 0.62 * cells.pitch);
    let band =
        rect("band", cells.left - 0.1 * pitch, y - half, (m as f64 + 0.2) * pitch, 2.0 * half);
    let mut scene = group("").child(band.num("rx", 0.14 * pitch));
    for (index, &symbol) in moment.old_tape.iter().enumerate() {
        let x = cells.x(index as f64);
        if cells.shows(x) {
            let outline = rect("", -0.41 * pitch, -0.41 * pitch, 0.82 * pitch, 0.82 * pitch)
                .num("rx", pitch / 7.0);
            let name =
                fitted("soft", 0.0, 0.0, 0.5 * pitch, 0.74 * pitch, moment.items.label(symbol));
            let place = fitted(
                "soft",
                0.0,
                half + 0.6 * type_size,
                0.72 * type_size,
                0.9 * pitch,
                &(index + 1).to_string(),
            );
            scene.add(group("ghost").child(outline).child(name).child(place).at(x, *y));
        }
    }
    scene
}

fn heads(moment: &Moment, plan: &Plan) -> Node {
    let Moment { items, step, scene, before, .. } = moment;
    let (pitch, size) = (plan.cells.pitch, plan.type_size.min(0.42 * plan.cells.pitch).max(11.0));
    let middle = plan.cells.x(mix(before.head as f64, scene.head as f64, ease(moment.t)) + 0.5);
    let (reach, tall) = (pitch.max(2.7 * size), 1.5 * size);
    let mut carriage =
        group("heads").child(rect("", -reach, -tall - 9.0, 2.0 * reach, tall).num("rx", 7.0));
    for (side, name) in [(-0.5, "left"), (0.5, "right")] {
        let x = side * pitch;
        carriage.add(path("", &[('M', &[x - 8.0, -10.0]), ('L', &[x, 2.0, x + 8.0, -10.0])]));
        carriage.add(label("name", side * reach, -9.0 - 0.52 * tall, size, name));
    }
    if let (Some(relation), &[a, b]) = (step.relation, &step.focus[..]) {
        let words = format!("{} {relation} {}", items.label(step.row[a]), items.label(step.row[b]));
        let room = 2.0 * middle.min(plan.cells.width - middle).max(reach);
        carriage.add(fitted(
            "bold",
            0.0,
            -tall - 9.0 - 0.8 * plan.type_size,
            1.3 * plan.type_size,
            room,
            &words,
        ));
    }
    carriage.at(middle, plan.tape - 0.62 * pitch)
}

fn bins(moment: &Moment, plan: &Plan) -> Node {
    let Plan { bins: rail, mouth, floor, type_size: size, .. } = *plan;
    let half = (0.44 * rail.pitch).min(plan.stored / 2.0 + 12.0);
    let counts = if moment.t < 0.6 { &moment.before.counts } else { &moment.scene.counts };
    let mut scene = group("");
    for (index, bin) in
        moment.bins.iter().enumerate().filter(|bin| rail.shows(rail.x(bin.0 as f64)))
    {
        let (top, r) = (mouth - floor, 0.25 * half);
        let walls = path(
            "",
            &[
                ('M', &[-half, top]),
                ('V', &[-r]),
                ('Q', &[-half, 0.0, r - half, 0.0]),
                ('H', &[half - r]),
                ('Q', &[half, 0.0, half, -r]),
                ('V', &[top]),
            ],
        );
        let lit = moment.scene.lit.contains(&index);
        let mut node =
            group("bin").class_if(lit, "lit").class_if(bin.symbol.is_none(), "gap").child(walls);
        node.add(fitted("bold", 0.0, 0.85 * size, 1.1 * size, 0.95 * rail.pitch, &bin.label));
        let count = counts[index].to_string();
        node.add(label(
            if count == "0" { "soft" } else { "accent bold" },
            0.0,
            2.1 * size,
            size,
            &count,
        ));
        scene.add(node.at(rail.x(index as f64), floor));
    }
    let margin = rail.x(0.0) - half - 0.5 * size;
    if margin > 1.2 * size {
        scene.add(label("end soft", margin, floor + 0.85 * size, 0.9 * size, "bin"));
        scene.add(label("end bold", margin, floor + 2.1 * size, size, "R"));
        scene.add(path(
            "bar",
            &[('M', &[margin - 0.58 * size, floor + 1.62 * size]), ('h', &[0.52 * size])],
        ));
    }
    if moment.step.line == 5 {
        let from = moment.before.lit.end.max(1) as f64 - 1.0;
        let pin = group("pointer")
            .child(circle("", 0.0, 0.0, 0.62 * size))
            .child(label("", 0.0, 0.0, size, "k"));
        scene.add(pin.at(
            rail.x(mix(from, moment.busy_bin(moment.scene), ease(moment.t))),
            mouth - 0.7 * size,
        ));
    }
    scene
}

/// The items, with a trail behind each that has moved between the tape and a bin in this step.
fn items(moment: &Moment, plan: &Plan) -> Node {
    let Moment { scene, before, step, .. } = moment;
    let (mut trails, mut resting, mut flying) = (group("trails"), group(""), group(""));
    // Going right to left puts the later arrivals in a bin on top.
    for (index, &symbol) in moment.row.iter().enumerate().rev() {
        let (from, to) = (before.places[index], scene.places[index]);
        let ([x0, y0, size0], [x1, y1, size1], t) =
            (plan.spot(from), plan.spot(to), ease(moment.t));
        let (mut x, mut y, size) = (mix(x0, x1, t), mix(y0, y1, t), mix(size0, size1, t));
        if y0 == y1 {
            y += hump(t) * 0.5 * size * (x0 - x1).clamp(-1.0, 1.0);
        } else {
            // It leaves and arrives upright, and crosses between the tape and the bins' mouths.
            let gap = mix(plan.tape + 0.62 * plan.cells.pitch, plan.mouth, 0.5);
            let bend = |a, b, c, d| {
                mix(mix(mix(a, b, t), mix(b, c, t), t), mix(mix(b, c, t), mix(c, d, t), t), t)
            };
            let [c0, c1] = [y0, y1].map(|end| mix(end, gap, 1.25));
            (x, y) = (bend(x0, x0, x1, x1), bend(y0, c0, c1, y1));
            trails.add(path("", &[('M', &[x0, y0]), ('C', &[x0, c0, x1, c1, x1, y1])]));
        }
        if plan.cells.shows(x) {
            let watched = matches!(to, Place::Cell(at) if step.focus.contains(&at));
            let item = cell(moment.items, symbol, size).class_if(watched, "focus");
            (if from == to { &mut resting } else { &mut flying })
                .add(item.at(x - size / 2.0, y - size / 2.0));
        }
    }
    group("").child(trails).child(resting).child(flying)
}
