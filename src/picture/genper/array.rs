//! The PEs, the host, and the wires between them.

use super::{
    ArrayView, Target,
    canvas::Canvas,
    layout::{CellStyle, PeLayout},
};
use crate::{
    model::{
        genper::{Machine, Pe, Register, narration::describe_register},
        items::text_width,
    },
    picture::{Node, Path, Rect, circle, group, lerp, line, rounded, text},
};

const CASE_RADIUS: f64 = 8.0;
const CELL_RADIUS: f64 = 5.0;
/// The space round a register's box, and between that box and its text.
const CELL_MARGIN: f64 = 1.2;
const TEXT_INSET: f64 = 4.5;
/// A register's role is written beside its name if the cell is at least this wide.
const ROLE_WIDTH: f64 = 50.0;
/// A narrower host has its words in small type.
const ROOMY_HOST: f64 = 60.0;

pub struct Array<'a> {
    pub canvas: &'a Canvas<'a>,
    pub view: &'a ArrayView<'a>,
    pub has_host: bool,
}

impl Array<'_> {
    pub fn draw(&self) -> Node<Target> {
        let n = self.canvas.layout.n;
        let wired = (1..=n).filter(|&i| self.canvas.shows_pe(i) && (i < n || self.has_host));
        let wires =
            wired.flat_map(|i| [Register::Y, Register::X].map(|register| self.wire(i, register)));
        group("")
            .part("array")
            .child(
                group("")
                    .attr("role", "list")
                    .attr("aria-label", "The array")
                    .children((1..=n).map(|i| self.pe(i)))
                    .children(self.has_host.then(|| self.host())),
            )
            .child(group("").children(wires.flatten()))
    }

    fn shown(&self) -> &Machine {
        let Canvas { snapshot, phase, .. } = self.canvas;
        if phase.has_arrived() { &snapshot.now } else { &snapshot.before }
    }

    fn pe(&self, i: usize) -> Node<Target> {
        let (area, is_selected) = (self.canvas.layout.pe_box(i), i == self.view.selected);
        let replayed = self.view.statement.filter(|_| is_selected);
        let values =
            |machine: &Machine| replayed.map_or(machine.pe(i), |statement| statement.after);
        let (case, name) = (area.size().to_rect(), format!("PE({i})"));
        let font = (0.9 * area.width() / text_width(&name)).min(17.0);
        let title = group("name")
            .button(&name, Target { pe: i, register: None })
            .attr("aria-pressed", &is_selected.to_string())
            .child(rounded("", Rect { y1: PeLayout::TITLE, ..case }, CASE_RADIUS))
            .child(text("", area.width() / 2.0, PeLayout::TITLE / 2.0 + 1.0, font, &name));
        let pe = group("pe")
            .attr("role", "listitem")
            .class_if(is_selected, "selected")
            .class_if(!self.shown().has_started(i), "waiting")
            .readout("pe", &values(self.view.resting).to_string())
            .translate(area.x0, area.y0)
            .child(rounded("case", case, CASE_RADIUS))
            .child(title);
        if !is_selected && !self.canvas.shows_pe(i) {
            return pe;
        }
        let new = values(self.shown());
        pe.children(
            Register::ALL.into_iter().filter_map(|register| self.register(i, register, new)),
        )
    }

    fn register(&self, i: usize, register: Register, new: Pe) -> Option<Node<Target>> {
        let (layout, is_selected) = (&self.canvas.layout.pe, i == self.view.selected);
        let (cell, name) = (layout.cell(register)?, register.name());
        let (old, new) = (self.canvas.snapshot.before.pe(i)[register], new[register]);
        let is_written = self
            .view
            .statement
            .is_some_and(|statement| statement.line.writes().contains(&register));
        let [letter, old_value, value, role] = cell_text(layout, cell, register, old, new);
        let node = group("register")
            .class_if(true, name)
            .class_if(old != new, "changed")
            .class_if(new == 0, "zero")
            .class_if(is_selected && is_written, "written")
            .class_if(self.view.asked == Some((i, register)) && self.view.progress >= 1.0, "asked")
            .on_click(Target { pe: i, register: Some(register) })
            .image(&describe_register(i, register, old, new))
            // The keyboard reaches a PE's registers by selecting it first.
            .attr("tabindex", if is_selected { "0" } else { "-1" })
            .attr("data-register", name)
            .child(rounded("", cell.size().to_rect().inset(-CELL_MARGIN), CELL_RADIUS))
            .children([letter, old_value, value]);
        let role = role.class_if(register == Register::C, "on-item").hidden_from_readers();
        let slot = group("slot").part(name).coloured(new.saturating_sub(1).into());
        Some(slot.translate(cell.x0, cell.y0).child(node).child(role))
    }

    fn host(&self) -> Node<Target> {
        let layout = self.canvas.layout;
        let (area, wires) = (layout.host(), self.shown().input(layout.n));
        let (middle, is_roomy) = (area.width() / 2.0, area.width() >= ROOMY_HOST);
        let value = |(register, value): (Register, u8)| {
            let (name, y) = (register.name(), layout.pe.cell(register)?.center().y);
            let words =
                if is_roomy { format!("{name} = {value}") } else { format!("{name} {value}") };
            let class = if value == 0 { "soft" } else { "hot bold" };
            Some(text(class, middle, y, if is_roomy { 18.0 } else { 13.0 }, &words))
        };
        group("host")
            .attr("role", "listitem")
            .part("host")
            .translate(area.x0, area.y0)
            .child(rounded("case", area.size().to_rect(), CASE_RADIUS))
            .child(text(
                "bold",
                middle,
                PeLayout::TITLE / 2.0 + 1.0,
                if is_roomy { 17.0 } else { 12.0 },
                "Host",
            ))
            .children(
                [(Register::Y, wires.y), (Register::X, wires.x)].into_iter().filter_map(value),
            )
    }

    /// The wire from the neighbour's `register` into PE(`i`), with what it carried in this tick.
    fn wire(&self, i: usize, register: Register) -> Option<Node<Target>> {
        let Canvas { layout, snapshot, phase, .. } = self.canvas;
        let (cell, input) = (layout.pe.cell(register)?, snapshot.before.input(i));
        let value = if register == Register::Y { input.y } else { input.x };
        let is_busy = value != 0 && snapshot.now.has_started(i);
        let (from, to) = (layout.pe_box(i + 1).x0, layout.pe_box(i).x1);
        let y = layout.top + cell.center().y;
        let (tip, radius) = ((0.2 * (from - to)).min(9.0), (0.34 * (from - to)).clamp(8.5, 14.0));
        let arrow =
            Path::from(to + tip, y - 0.6 * tip).line_to(to, y).line_to(to + tip, y + 0.6 * tip);
        let mut wire = group("wire")
            .class_if(true, register.name())
            .class_if(is_busy, "busy")
            .child(line("", from, y, to + tip, y))
            .child(arrow.node("tip"));
        if is_busy {
            // A value leaves its register, and comes to rest just behind the arrow's tip.
            let start = from + if i == layout.n { radius } else { 0.6 * cell.width() };
            let x = lerp(start, to + 0.8 * tip + radius, phase.travel);
            let sender = if i == layout.n { "The host".into() } else { format!("PE({})", i + 1) };
            wire = wire.image(&format!("{sender} sends {} = {value} to PE({i})", register.name()));
            wire.push(circle("", x, y, radius));
            wire.push(text(
                "",
                x,
                y,
                radius * if value < 10 { 1.5 } else { 1.2 },
                &value.to_string(),
            ));
        }
        Some(wire)
    }
}

/// A register's name, its old value if it has changed, its value, and its role if there is room.
fn cell_text(
    layout: &PeLayout,
    cell: Rect,
    register: Register,
    old: u8,
    new: u8,
) -> [Node<Target>; 4] {
    let PeLayout { style, value_font, old_font, .. } = *layout;
    let (value, right) = (new.to_string(), cell.width() - TEXT_INSET);
    let before_value = right - value_font * text_width(&value);
    let name_font = match style {
        CellStyle::Roomy => (0.3 * cell.height()).clamp(10.5, 14.0),
        CellStyle::Compact => 10.5,
        CellStyle::Line => 0.75 * value_font,
    };
    let (top, middle, low) =
        (2.0 + 0.62 * name_font, cell.height() / 2.0, cell.height() - 3.0 - 0.48 * value_font);
    let (name_y, old_at, value_y) = match style {
        CellStyle::Roomy => (top, (before_value, low + 1.0), low),
        CellStyle::Compact => (top, (cell.width() - CELL_MARGIN, top), low),
        CellStyle::Line => (middle, (before_value, middle), middle),
    };
    let has_role = style != CellStyle::Line && cell.width() >= ROLE_WIDTH;
    let role = if has_role { register.role() } else { "" };
    let old = if old == new { String::new() } else { format!("{old}→") };
    [
        text("letter start", TEXT_INSET, name_y, name_font, register.name()),
        text("old end", old_at.0, old_at.1, old_font, &old),
        text("value end", right, value_y, value_font, &value),
        text("role start", TEXT_INSET + 0.85 * name_font, top, 0.92 * name_font, role),
    ]
}
