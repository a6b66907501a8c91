//! The schematic: the PEs, the host, and the wires between them.

use permutarium::model::genper::{Machine, Pe, Register, Scene, Statement};

use super::plan::{PAD, Phase, Plan, TITLE, TOP};
use crate::scene::{Node, circle, group, label, line, mix, path, rect};

pub struct Array<'a> {
    pub plan: &'a Plan,
    pub scene: &'a Scene,
    pub phase: Phase,
    /// The array where the player stands, which a motion backwards has yet to reach.
    pub resting: &'a Machine,
    pub selected: usize,
    /// The statement of the selected PE that is being replayed.
    pub statement: Option<Statement>,
    /// The register that the learner is being asked about.
    pub subject: Option<(usize, Register)>,
}

impl Array<'_> {
    pub fn draw(&self) -> Node {
        let (mut boxes, mut wires) = (group(""), group(""));
        for i in 1..=self.plan.n {
            boxes.add(self.pe(i));
            if !self.plan.shows_pe(i) {
                continue;
            }
            let input = self.scene.before.input(i);
            let has_read = self.scene.now.has_started(i);
            wires.add(self.wire(i, Register::Y, if has_read { input.y } else { 0 }));
            wires.add(self.wire(i, Register::X, if has_read { input.x } else { 0 }));
        }
        boxes.child(self.host()).child(wires)
    }

    fn shown(&self) -> &Machine {
        if self.phase.has_arrived() { &self.scene.now } else { &self.scene.before }
    }

    fn pe(&self, i: usize) -> Node {
        let Plan { pitch, gap, slim, .. } = *self.plan;
        let is_selected = i == self.selected;
        let replayed = self.statement.filter(|_| is_selected);
        let after = |machine: &Machine| replayed.map_or(machine.pe(i), |statement| statement.after);
        let (width, name) = (pitch - gap, format!("PE({i})"));
        let title = group("name")
            .button(&name, &i.to_string())
            .attr("aria-pressed", if is_selected { "true" } else { "false" })
            .child(rect("", 0.0, TOP, width, TITLE).num("rx", 8.0))
            .child(label("", width / 2.0, TOP + 14.0, if slim { 15.0 } else { 18.0 }, &name));
        let mut pe = group("pe")
            .class_if(is_selected, "selected")
            .class_if(!self.shown().has_started(i), "waiting")
            .readout("pe", &after(self.resting).to_string())
            .at(self.plan.x(i), 0.0)
            .child(rect("case", 0.0, TOP, width, self.plan.bottom() - TOP).num("rx", 9.0))
            .child(title);
        if !is_selected && !self.plan.shows_pe(i) {
            return pe;
        }
        for register in Register::ALL {
            let written =
                replayed.is_some_and(|statement| statement.line.writes().contains(&register));
            let cell = self.register(i, register, self.scene.before.pe(i), after(self.shown()));
            // The keyboard reaches a PE's registers by selecting it first.
            pe.add(
                cell.class_if(written, "written")
                    .attr("tabindex", if is_selected { "0" } else { "-1" }),
            );
        }
        pe
    }

    fn register(&self, i: usize, register: Register, old: Pe, new: Pe) -> Node {
        let (name, old, new) = (register.name(), old[register], new[register]);
        let (Plan { slim, cell, .. }, (x, y)) = (*self.plan, self.plan.spot(register));
        let (width, height, changed) = (cell.width, cell.height, old != new);
        let digits = if new < 10 { 1.0 } else { 2.0 };
        let (size, middle, right) = match slim {
            true => (19.0, height / 2.0, width - 5.0),
            false => (32.0 - 4.0 * digits, 0.58 * height, width - 0.16 * width),
        };
        let was = if changed { format!("{old}→") } else { String::new() };
        let was_size = if slim { 11.5 } else { 15.0 };
        let spoken = match changed {
            true => format!("{name} of PE({i}) is {new}, and was {old}"),
            false => format!("{name} of PE({i}) is {new}"),
        };
        group("register")
            .class_if(true, name)
            .class_if(changed, "changed")
            .class_if(new == 0, "zero")
            .class_if(self.subject == Some((i, register)), "asked")
            .coloured(new.saturating_sub(1).into())
            .pick(&i.to_string())
            .attr("role", "button")
            .attr("aria-label", &spoken)
            .attr("data-register", name)
            .at(x, y)
            .child(rect("", 1.5, 1.5, width - 3.0, height - 3.0).num("rx", 5.0))
            .child(label(
                "letter start",
                5.5,
                if slim { middle } else { 12.5 },
                if slim { 12.5 } else { 15.0 },
                name,
            ))
            .child(label(
                "old end",
                right - 0.52 * size * digits - 1.0,
                middle + 1.0,
                was_size,
                &was,
            ))
            .child(label("value end", right, middle, size, &new.to_string()))
    }

    fn host(&self) -> Node {
        let Plan { n, narrow, cell, .. } = *self.plan;
        let width = if narrow { 30.0 } else { 84.0 };
        let bottom = self.plan.spot(Register::X).1 + cell.height + PAD;
        let mut host = group("host")
            .at(self.plan.x(n + 1), 0.0)
            .child(rect("case", 0.0, TOP, width, bottom - TOP).num("rx", 9.0))
            .child(label(
                "bold",
                width / 2.0,
                TOP + 14.0,
                if narrow { 12.0 } else { 18.0 },
                "Host",
            ));
        let wires = self.shown().input(n);
        for (register, value) in [(Register::Y, wires.y), (Register::X, wires.x)] {
            let text = format!("{}{}{value}", register.name(), if narrow { " " } else { " = " });
            let y = self.plan.spot(register).1 + cell.height / 2.0;
            let class = if value == 0 { "soft" } else { "hot bold" };
            host.add(label(class, width / 2.0, y, if narrow { 13.0 } else { 20.0 }, &text));
        }
        host
    }

    /// The wire into PE(`i`), with the `value` that it carried in this tick.
    fn wire(&self, i: usize, register: Register, value: u8) -> Node {
        let Plan { gap, cell, slim, .. } = *self.plan;
        let (from, y) = (self.plan.x(i + 1), self.plan.spot(register).1 + cell.height / 2.0);
        let (to, tip) = (from - gap, if slim { 3.5 } else { 5.5 });
        let radius = (0.32 * gap).clamp(9.0, 14.0);
        // A value leaves its register, and comes to rest just behind the arrow's tip.
        let rest = (to + 1.6 * tip + radius).min(from - radius + 2.0);
        let start = from + if i == self.plan.n { radius } else { PAD + 0.6 * cell.width };
        let mut wire = group("wire")
            .class_if(true, register.name())
            .class_if(value != 0, "busy")
            .child(line("", from, y, to + tip, y))
            .child(path(
                "tip",
                &[('M', &[to + 1.8 * tip, y - tip]), ('L', &[to, y, to + 1.8 * tip, y + tip])],
            ));
        if value != 0 {
            let x = mix(start, rest, self.phase.travel);
            wire.add(circle("", x, y, radius));
            wire.add(label(
                "",
                x,
                y,
                radius * if value < 10 { 1.5 } else { 1.2 },
                &value.to_string(),
            ));
        }
        wire
    }
}
