//! Pointing, dragging, pinching, the wheel and the keys.

use std::{cell::RefCell, rc::Rc};

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::numbers::{Camera, Move, Request},
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::{point, studio::Studio};
use crate::browser::listen;

/// The pixels that a press may wander and still be a click.
const SLACK: f64 = 4.0;
const DEGREES_PER_PIXEL: f64 = 0.4;
const MIDDLE: [f64; 2] = [0.5; 2];

/// The pointers that are down, and how things stood when the last of them came or went.
#[derive(Default)]
struct Grip {
    pointers: Vec<(i32, [f64; 2])>,
    start: Option<(Request, [f64; 2], f64)>,
    moved: bool,
}

impl Grip {
    /// The point between the pointers, and their distance apart.
    fn pose(&self) -> Option<([f64; 2], f64)> {
        let ([x0, y0], [x1, y1]) = (self.pointers.first()?.1, self.pointers.last()?.1);
        let apart = ((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)).sqrt();
        Some(([(x0 + x1) / 2.0, (y0 + y1) / 2.0], apart.max(1.0)))
    }
}

/// A place in the window, as pixels of the drawn frame and as fractions of the view.
fn within(studio: Studio, at: [f64; 2]) -> Option<[[f64; 2]; 2]> {
    let (drawn, room) = (studio.drawn.get()?, studio.host.get()?.get_bounding_client_rect());
    let ([left, top, width, height], pad) =
        (drawn.chart.frame.map(|side| side as f64), drawn.paper.padding());
    let x = (at[0] - room.left()) / room.width() * drawn.paper.width as f64 - left;
    let y = (at[1] - room.top()) / room.height() * drawn.paper.height as f64 - top;
    Some([[x, y], [(x - pad) / (width - 2.0 * pad), (y - pad) / (height - 2.0 * pad)]])
}

fn place(event: &MouseEvent) -> [f64; 2] {
    [event.client_x().into(), event.client_y().into()]
}

fn rank_at(studio: Studio, at: [f64; 2]) -> Option<BigUint> {
    let drawn = studio.drawn.get().filter(|drawn| drawn.wish == studio.wish.get())?;
    let offset =
        drawn.chart.nearest(studio.plot(), within(studio, at)?[0], 2.0 * drawn.paper.em)?;
    Some(&drawn.wish.request.ranks.start + offset)
}

pub fn attach(studio: Studio, host: &Element) {
    let grip = Rc::new(RefCell::new(Grip::default()));
    for name in [
        "pointerdown",
        "pointermove",
        "pointerup",
        "pointercancel",
        "pointerleave",
        "wheel",
        "dblclick",
        "keydown",
    ] {
        let grip = grip.clone();
        listen(host, name, move |event: Event| {
            let handled = match name {
                "wheel" | "dblclick" => zoom_at(studio, event.unchecked_ref()),
                "keydown" => key_down(studio, event.unchecked_ref()),
                _ => follow(studio, &mut grip.borrow_mut(), name, event.unchecked_ref()).and(None),
            };
            if handled == Some(true) {
                event.prevent_default();
            }
        });
    }
}

fn follow(studio: Studio, grip: &mut Grip, name: &str, event: &PointerEvent) -> Option<()> {
    let (id, at) = (event.pointer_id(), place(event));
    match name {
        "pointermove" => {
            let Some(pointer) = grip.pointers.iter_mut().find(|pointer| pointer.0 == id) else {
                studio.hovered.set(Some(rank_at(studio, at)?));
                return None;
            };
            pointer.1 = at;
            return drag(studio, grip, event.shift_key());
        }
        "pointerdown" if event.button() == 0 => {
            _ = studio.host.get()?.set_pointer_capture(id);
            grip.moved = !grip.pointers.is_empty();
            grip.pointers.push((id, at));
        }
        "pointerleave" if studio.pinned.get().is_some() => studio.hovered.set(None),
        "pointerup" | "pointercancel" => {
            grip.pointers.remove(grip.pointers.iter().position(|pointer| pointer.0 == id)?);
            if studio.turning.get() {
                studio.turning.set(false);
            }
            if grip.moved {
                // The address may be a little behind.
                studio.route.update(|link| link);
            } else if let Some(rank) = rank_at(studio, at).filter(|_| name == "pointerup") {
                studio.pin(&rank);
            }
        }
        _ => return None,
    }
    grip.start =
        grip.pose().map(|(middle, apart)| (studio.wish.get().request.clone(), middle, apart));
    None
}

fn drag(studio: Studio, grip: &mut Grip, shift: bool) -> Option<()> {
    let ((request, from, was_apart), (to, apart)) = (grip.start.as_ref()?, grip.pose()?);
    let [across, down] = [to[0] - from[0], to[1] - from[1]];
    grip.moved |= across.abs().max(down.abs()) > SLACK;
    if !grip.moved {
        return None;
    }
    if studio.plot().is_solid() && grip.pointers.len() == 1 && !shift {
        let [turn, tilt] = [across, down].map(|pixels| (pixels * DEGREES_PER_PIXEL) as i32);
        if !studio.turning.get() {
            studio.turning.set(true);
        }
        studio.show(&Request { camera: request.camera.turned(turn, tilt), ..request.clone() });
    } else {
        studio.show(&request.moved(Move::new(
            apart / was_apart,
            within(studio, *from)?[1],
            within(studio, to)?[1],
        )));
    }
    None
}

/// A wheel that can zoom out no further is left to scroll the page.
fn zoom_at(studio: Studio, event: &MouseEvent) -> Option<bool> {
    let scale = event.dyn_ref::<WheelEvent>().map_or(2.0, |wheel| {
        // A pinch on a touchpad arrives as a wheel with Control held, in small steps.
        let unit = if wheel.delta_mode() > 0 {
            30.0
        } else if wheel.ctrl_key() {
            4.0
        } else {
            1.0
        };
        let growth = 1.0 + (wheel.delta_y().abs() * unit / 300.0).min(1.0);
        if wheel.delta_y() < 0.0 { growth } else { 1.0 / growth }
    });
    let at = within(studio, place(event))?[1].map(|share| share.clamp(0.0, 1.0));
    Some(studio.show(&studio.wish.get().request.moved(Move::new(scale, at, at))) || scale > 1.0)
}

fn key_down(studio: Studio, event: &KeyboardEvent) -> Option<bool> {
    let plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
    // Plain arrows go from point to point, unless they are needed for turning.
    let (key, solid) = (event.key(), studio.plot().is_solid());
    match way(key.trim_start_matches("Arrow")) {
        _ if !plain => None,
        Some(way) if !solid && !event.shift_key() => {
            step(studio, way);
            Some(true)
        }
        _ => press(studio, key.trim_start_matches("Arrow"), event.shift_key()),
    }
}

fn way(key: &str) -> Option<[isize; 2]> {
    let ways = [("Left", [-1, 0]), ("Right", [1, 0]), ("Up", [0, -1]), ("Down", [0, 1])];
    Some(ways.iter().find(|way| way.0 == key)?.1)
}

/// Picks the next point in a direction, or the first in view if none is picked there.
fn step(studio: Studio, way: [isize; 2]) -> Option<()> {
    let drawn = studio.drawn.get().filter(|drawn| drawn.wish == studio.wish.get())?;
    let (request, plot) = (&drawn.wish.request, studio.plot());
    let offset = match point::place(&drawn, &studio.subject()) {
        Some(at) => drawn.chart.beside(plot, at, way)?,
        None => drawn.chart.beside(plot, [-1.0, drawn.chart.frame[3] as f64 / 2.0], [1, 0])?,
    };
    studio.pin(&(&request.ranks.start + offset));
    Some(())
}

/// Acts on a key, or on the button that stands for it, if it means anything here.
pub fn press(studio: Studio, key: &str, shift: bool) -> Option<bool> {
    let (request, rank) = (&studio.wish.get().request, studio.subject());
    let zoom = |scale| {
        // Zooming in closes on the point that was picked.
        let picked = studio.drawn.get().filter(|_| studio.pinned.get().is_some());
        let at = picked.and_then(|drawn| {
            let ([x, y], pad) = (
                point::place(&drawn, &rank).filter(|_| drawn.wish == studio.wish.get())?,
                drawn.paper.padding(),
            );
            let [_, _, width, height] = drawn.chart.frame.map(|side| side as f64 - 2.0 * pad);
            Some([(x - pad) / width, (y - pad) / height])
        });
        request.moved(Move::new(scale, at.unwrap_or(MIDDLE), MIDDLE))
    };
    let changed = match (key, way(key)) {
        (_, Some([x, y])) if studio.plot().is_solid() && !shift => Request {
            camera: request.camera.turned(10 * x as i32, 10 * y as i32),
            ..request.clone()
        },
        (_, Some(way)) => {
            request.moved(Move { scale: 1.0, shift: way.map(|way| -0.25 * way as f64) })
        }
        ("+" | "=", _) => zoom(2.0),
        ("-" | "−" | "_", _) => request.moved(Move::new(0.5, MIDDLE, MIDDLE)),
        ("0", _) if !studio.plot().is_series() => {
            Request { camera: Camera::default(), ..request.clone() }
        }
        ("0", _) => request.moved(Move::new(1e-9, MIDDLE, MIDDLE)),
        _ => return point::press(studio, key),
    };
    studio.route.update(|link| changed.write(link));
    Some(true)
}
