//! The straightened rows: two cycles, each under its header, and the header that is forming in T.

use permutarium::model::{
    genper::{Scene, explain},
    words::fixed,
};

use super::{
    ending,
    plan::{Phase, Plan},
    staircase::last_step,
};
use crate::scene::{self, Node, group, label, mix, rect};

/// The most lines for a cycle. A longer one shows its header, a gap and its latest rows.
const LINES: usize = 5;
const BETWEEN: f64 = 9.0;

struct Cycles<'a> {
    plan: &'a Plan,
    scene: &'a Scene,
    phase: Phase,
    /// The height of a line.
    line: f64,
    /// The items on their way from the staircase, which pass over everything else.
    flying: Node,
}

pub fn draw(plan: &Plan, scene: &Scene, phase: Phase) -> Node {
    let (n, top) = (plan.n, plan.list_top());
    let lines = n.min(LINES) as f64;
    let line = match plan.narrow {
        true => 24.0,
        false => {
            ((plan.height - top - 2.0 * BETWEEN - 6.0) / (2.0 * lines + 1.0)).min(plan.item + 3.0)
        }
    };
    let mut cycles = Cycles { plan, scene, phase, line, flying: group("") };
    // When PE(n) begins a cycle, the oldest one leaves and the others move up.
    let has_moved = scene.elapsed == n + 1 && scene.tick > (n as u32 + 1).into();
    let lag = if has_moved { 1.0 - phase.travel } else { 0.0 };
    let mut list = group("cycles");
    for cycle in (0..3).take_while(|cycle| cycle * n < scene.rows) {
        let place = cycle as f64 + lag;
        let corner = match plan.narrow {
            true => (2.0 + place * plan.width / 3.0, top),
            false => (plan.x(n + 1), top + place * (lines * line + BETWEEN)),
        };
        list.add(
            cycles.cycle(cycle, corner).num("opacity", if cycle == 2 { 1.0 - lag } else { 1.0 }),
        );
    }
    list.child(cycles.flying)
}

impl Cycles<'_> {
    fn cycle(&mut self, cycle: usize, (x, y): (f64, f64)) -> Node {
        let (Plan { n, list_width, narrow, .. }, header) = (*self.plan, cycle * self.plan.n);
        let lines = if cycle == 2 { 1 } else { n.min(LINES) };
        let latest = self.scene.completed().unwrap_or(0).clamp(header, header + n - 1);
        let skipped = (latest + 1).saturating_sub(header + LINES);
        let is_forming = (1..=n).any(|i| self.scene.forming(header, i).is_some());
        let role = if is_forming { "in T" } else { "header" };
        let mut node = group("cycle")
            .child(
                rect("ground", x, y - 2.0, list_width, lines as f64 * self.line + 4.0)
                    .num("rx", 6.0),
            )
            .child(rect("top", x, y - 2.0, list_width, self.line + 2.0).num("rx", 6.0))
            .child(
                match narrow {
                    true => label("start soft", x + 3.0, y - 12.0, 13.0, role),
                    false => label(
                        "end soft",
                        x + list_width - 7.0,
                        y + self.line / 2.0 - 1.0,
                        14.0,
                        role,
                    ),
                }
                .class_if(is_forming, "forming"),
            );
        for index in 0..lines {
            let y = y + (index as f64 + 0.5) * self.line;
            node.add(match index {
                0 => self.row(header, x, y - 1.0),
                1 if skipped > 0 => {
                    label("start soft", x + 8.0, y, 13.0, &format!("⋮ {} more", skipped + 1))
                }
                _ => self.row(header + skipped + index, x, y),
            });
        }
        node
    }

    fn row(&mut self, row: usize, x: f64, y: f64) -> Node {
        let Self { plan, scene, phase, line, .. } = *self;
        let (side, is_latest) = (plan.item.min(line) - 3.0, scene.completed() == Some(row));
        let complete = scene.row(row);
        let has_landed = !is_latest || phase.straighten >= 1.0;
        let mut node = group("row");
        let outline = rect("latest", x, y - line / 2.0, plan.list_width, line).num("rx", 6.0);
        node.add(outline.num("opacity", if is_latest { phase.straighten } else { 0.0 }));
        node.add(label(
            "start soft",
            x + 7.0 + plan.n as f64 * plan.item,
            y,
            13.0,
            &ending(&scene.rank(row)),
        ));
        // One dashed line makes the places of a whole row.
        let (first, dashes) = (x + 3.0 + (plan.item - side) / 2.0, [side, plan.item - side]);
        let places = scene::line("places", first, y, first + plan.n as f64 * plan.item - 1.0, y);
        let dashes = dashes.map(|length| fixed(length, 2)).join(" ");
        node.add(
            places
                .num("stroke-width", side)
                .attr("stroke-dasharray", &dashes)
                .num("opacity", f64::from(complete.is_none() || !has_landed)),
        );
        for i in 1..=plan.n {
            let at = (x + 3.0 + (i as f64 - 0.5) * plan.item, y);
            let output = scene.outputs(i).get(row).copied().unwrap_or(0);
            let old = scene.before.pe(i).t;
            let (class, item) = match scene.forming(row, i) {
                _ if complete.is_some() && has_landed => ("cell", output),
                Some(new) if phase.has_arrived() && new != old => ("draft changed", new),
                Some(_) => ("draft", old),
                None if row.is_multiple_of(plan.n) && output > 0 => ("spare", output),
                None => ("", 0),
            };
            if item > 0 && plan.shows(at.0 - side, 2.0 * side) {
                node.add(plan.square(class, item, at, side));
            }
            if !has_landed && phase.straighten > 0.0 {
                let (from, t) = (plan.stair(i, last_step(plan, i)), phase.straighten);
                let at = (mix(from.0, at.0, t), mix(from.1, at.1, t));
                self.flying.add(plan.square("cell", output, at, mix(plan.tile(), side, t)));
            }
        }

        match complete {
            Some(items) => node.attr("data-row", &explain::spell(&items)),
            None => node,
        }
    }
}
