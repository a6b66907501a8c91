//! The picture, and changing its map by pointer and by keyboard.

use leptos::{
    ev::{KeyboardEvent, MouseEvent, PointerEvent, TouchEvent},
    prelude::*,
};
use permutarium::{
    BigUint,
    model::{
        tour::{Edit, Stage},
        walkthrough::Position,
    },
    picture::{
        Point, Size,
        tour::{Map, TourView},
    },
};
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::state::TourState;
use crate::{
    browser::{point_in, target_element},
    components::Picture,
};

/// A press that strays further than this is a drag.
const SLIP: f64 = 6.0;

/// A pointer that is down on the map.
#[derive(Clone, Copy)]
struct Press {
    start: Point,
    city: Option<usize>,
    dragged_to: Option<Point>,
}

impl Press {
    /// What letting go would do.
    fn edit(self, map: &Map) -> Option<Edit> {
        match (self.city, self.dragged_to) {
            (Some(city), None) => Some(Edit::Toggle(city)),
            (Some(city), Some(point)) if map.is_far_off(point) => Some(Edit::Remove(city)),
            (Some(city), Some(point)) => Some(Edit::Move(city, map.city_at(point))),
            (None, None) => Some(Edit::Add(map.city_at(self.start))),
            (None, Some(_)) => None,
        }
    }
}

#[component]
pub(super) fn TourPicture(state: TourState) -> impl IntoView {
    let (player, press) = (state.player, RwSignal::new(None::<Press>));
    let drawn = StoredValue::new(None::<(Size, Map)>);
    let draw = move |size: Size| {
        let (params, frame) = (state.params.get(), player.frame());
        // A step back to the start, and a GIF, show frames that the link does not name.
        let stage = match state.stage.get() {
            Stage::Drawing if frame.position != Position::default() => Stage::Stepping,
            stage => stage,
        };
        let map = Map::new(&params.cities, stage.panes(size).0);
        drawn.set_value(Some((size, map)));
        // The link changes only when the city is dropped, so the map keeps its scale until then.
        let drag = press.get().filter(|press| press.dragged_to.is_some());
        let dragged = drag.and_then(|drag| params.edited(drag.edit(&map)?).ok());
        let view = TourView {
            params: dragged.as_ref().unwrap_or(&params),
            map,
            stage,
            is_dragged: dragged.is_some(),
            steps: &state.steps.get(),
            frame: &frame,
            results: &state.results.read(),
        };
        view.draw(size)
    };
    let apply = move |edit| match edit {
        Edit::Toggle(city) if player.is_predicting() => player.answer_with_tile(city),
        // A stray press should not end a search.
        Edit::Add(_) if state.stage.get() == Stage::Stepping || state.run.is_running() => {}
        _ => state.edit(edit),
    };
    let locate = move |event: &MouseEvent| {
        let (picture, (size, map)) =
            (event.current_target()?.unchecked_into::<Element>(), drawn.get_value()?);
        Some((point_in(&picture, event, size), map, picture))
    };
    let put_down = move |event: PointerEvent| {
        let Some((start, map, picture)) = locate(&event) else { return };
        if event.button() == 0 && map.contains(start) {
            _ = picture.set_pointer_capture(event.pointer_id());
            let city = map.nearest(&state.params.read().cities, start);
            press.set(Some(Press { start, city, dragged_to: None }));
        }
    };
    let drag = move |event: PointerEvent| {
        let (Some(old), Some((point, ..))) = (press.get(), locate(&event)) else { return };
        if old.dragged_to.is_some() || point.distance(old.start) > SLIP {
            press.set(Some(Press { dragged_to: Some(point), ..old }));
        }
    };
    let lift = move |_| {
        let edit =
            press.get().zip(drawn.get_value()).and_then(|(press, (_, map))| press.edit(&map));
        press.set(None);
        edit.into_iter().for_each(apply);
    };
    // A finger on a city drags it, and a finger anywhere else scrolls the page.
    let hold_page = move |event: TouchEvent| {
        if press.get().is_some_and(|press| press.city.is_some()) {
            event.prevent_default();
        }
    };
    let press_key = move |event: KeyboardEvent| {
        if let Some(edit) = drawn.get_value().and_then(|(_, map)| key_edit(state, &map, &event)) {
            event.prevent_default();
            event.stop_propagation();
            apply(edit);
        }
    };
    view! {
        <Picture
            label="The map, and the work of the search"
            draw
            on_action=move |step: usize| {
                player
                    .seek(Position {
                        rank: BigUint::ZERO,
                        step,
                    })
            }
            on:pointerdown=put_down
            // A city that took the focus would also take the arrow keys from the player.
            on:mousedown=|event| event.prevent_default()
            on:pointermove=drag
            on:pointerup=lift
            on:pointercancel=move |_| press.set(None)
            on:touchstart=hold_page
            on:keydown=press_key
        />
    }
}

/// What a key does to the city that the keyboard has come to.
fn key_edit(state: TourState, map: &Map, event: &KeyboardEvent) -> Option<Edit> {
    let focused = target_element(event)?;
    let index: usize = focused.get_attribute("data-city")?.parse().ok()?;
    let city = *state.params.read().cities.all().get(index)?;
    let nudge = |right, down| Edit::Move(index, map.nudged(city, right, down));
    Some(match &*event.key() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return None,
        "Enter" | " " => Edit::Toggle(index),
        "Delete" | "Backspace" => Edit::Remove(index),
        "ArrowLeft" => nudge(-1.0, 0.0),
        "ArrowRight" => nudge(1.0, 0.0),
        "ArrowUp" => nudge(0.0, -1.0),
        "ArrowDown" => nudge(0.0, 1.0),
        _ => return None,
    })
}
