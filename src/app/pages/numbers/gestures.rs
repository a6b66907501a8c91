//! The plot's handlers for pointers, the wheel and the keys.

use leptos::{
    ev::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent},
    html::Div,
    prelude::*,
};
use permutarium::{
    BigUint,
    model::numbers::{Command, Direction, Drag, Transform, wheel_zoom},
};

use super::state::PlotState;
use crate::state::set_if_changed;

/// The pixels in a line, for a wheel that counts in lines.
const LINE_PIXELS: f64 = 30.0;
/// A pinch on a touchpad arrives as a wheel with Control held, in steps this many times smaller.
const PINCH_GAIN: f64 = 4.0;

#[derive(Clone, Copy)]
pub struct Gestures {
    state: PlotState,
    element: NodeRef<Div>,
    drag: StoredValue<Drag>,
}

fn client_point(event: &MouseEvent) -> [f64; 2] {
    [event.client_x().into(), event.client_y().into()]
}

impl Gestures {
    pub fn new(state: PlotState, element: NodeRef<Div>) -> Self {
        Self { state, element, drag: StoredValue::default() }
    }

    pub fn pointer_down(self, event: &PointerEvent) {
        if let Some(element) = self.element.get().filter(|_| event.button() == 0) {
            _ = element.set_pointer_capture(event.pointer_id());
            self.drag.write_value().press(
                event.pointer_id(),
                client_point(event),
                &self.state.viewport(),
            );
        }
    }

    pub fn pointer_move(self, event: &PointerEvent) {
        let (id, at, shift) = (event.pointer_id(), client_point(event), event.shift_key());
        let mut drag = self.drag.write_value();
        if drag.is_down(id) {
            if let Some(viewport) = drag.move_to(id, at, shift, |at| self.in_view(at)) {
                set_if_changed(self.state.is_turning, drag.turns(shift));
                self.state.show(&viewport);
            }
        } else if let Some(rank) = self.rank_at(at) {
            set_if_changed(self.state.hovered, Some(rank));
        }
    }

    /// A pointer that is lifted, and not cancelled, `can_pick` a point.
    pub fn pointer_up(self, event: &PointerEvent, can_pick: bool) {
        let mut drag = self.drag.write_value();
        if !drag.release(event.pointer_id(), &self.state.viewport()) {
            return;
        }
        set_if_changed(self.state.is_turning, false);
        if drag.has_moved() {
            // This brings the address bar up to date.
            self.state.route.update(|link| link);
        } else if let Some(rank) = self.rank_at(client_point(event)).filter(|_| can_pick) {
            self.state.pin(rank);
        }
    }

    /// The point that stays on show is always the one in the link.
    pub fn pointer_leave(self) {
        match (self.state.pinned.get(), self.state.hovered.get()) {
            (None, Some(rank)) => self.state.pin(rank),
            _ => set_if_changed(self.state.hovered, None),
        }
    }

    pub fn wheel(self, event: &WheelEvent) {
        let unit = match (event.delta_mode(), event.ctrl_key()) {
            (WheelEvent::DOM_DELTA_PIXEL, false) => 1.0,
            (WheelEvent::DOM_DELTA_PIXEL, true) => PINCH_GAIN,
            _ => LINE_PIXELS,
        };
        self.zoom_at(event, wheel_zoom(event.delta_y() * unit));
    }

    /// A wheel that can zoom out no further is left to scroll the page.
    pub fn zoom_at(self, event: &MouseEvent, scale: f64) {
        let Some(at) = self.in_view(client_point(event)) else { return };
        let at = at.map(|fraction| fraction.clamp(0.0, 1.0));
        if self.state.show(&self.state.viewport().moved(Transform::new(scale, at, at)))
            || scale > 1.0
        {
            event.prevent_default();
        }
    }

    pub fn key_down(self, event: &KeyboardEvent) {
        let (state, ranks, shift) = (self.state, self.state.viewport().ranks, event.shift_key());
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => self.arrow(Direction::Left, shift),
            "ArrowRight" => self.arrow(Direction::Right, shift),
            "ArrowUp" => self.arrow(Direction::Up, shift),
            "ArrowDown" => self.arrow(Direction::Down, shift),
            "+" | "=" => state.apply(Command::ZoomIn),
            "-" | "−" | "_" => state.apply(Command::ZoomOut),
            "0" => state.apply(Command::Reset),
            "," => state.pin_previous(),
            "." => state.pin_next(),
            "Home" => state.pin(ranks.start),
            "End" if !ranks.is_empty() => state.pin(ranks.end - 1u32),
            _ => return,
        }
        event.prevent_default();
    }

    /// Plain arrows go from point to point, unless they are needed for turning.
    fn arrow(self, direction: Direction, shift: bool) {
        let state = self.state;
        if shift {
            state.apply(Command::Pan(direction));
        } else if state.plot.get().is_3d() {
            state.apply(Command::Turn(direction));
        } else if let Some(rank) =
            state.up_to_date().and_then(|rendered| rendered.neighbour(&state.rank.get(), direction))
        {
            state.pin(rank);
        }
    }

    /// A place in the window, in fractions of the canvas.
    fn position(self, [x, y]: [f64; 2]) -> Option<[f64; 2]> {
        let bounds = self.element.get()?.get_bounding_client_rect();
        Some([(x - bounds.left()) / bounds.width(), (y - bounds.top()) / bounds.height()])
    }

    fn in_view(self, at: [f64; 2]) -> Option<[f64; 2]> {
        Some(self.state.rendered.get()?.in_view(self.position(at)?))
    }

    fn rank_at(self, at: [f64; 2]) -> Option<BigUint> {
        self.state.up_to_date()?.rank_at(self.position(at)?)
    }
}
