//! The stage: the picture, what is said about it, and the selected PE's program.

use leptos::prelude::*;
use permutarium::model::{
    genper::{Register, Scene, explain},
    words::fixed,
};

use super::{
    Bench,
    array::Array,
    cycles,
    plan::{Phase, Plan},
    program, staircase,
};
use crate::{
    browser::{closest, find, listen, next_frame},
    reactive::{compute, derive, effect},
    scene::{Size, el, group, say, svg},
    widgets::{live, narration, picture, stage},
};

pub fn view(bench: Bench) -> AnyView {
    let Bench { route, player, run, .. } = bench;
    // A motion backwards shows the tick that it leaves.
    let drawn_tick = derive(move || player.frame().place.rank);
    let drawn = compute(move || Scene::new(&run.get(), &drawn_tick.get()));
    let drawn_in = RwSignal::new(Size::default());
    let draw = move |room: Size| {
        drawn_in.maybe_update(|old| std::mem::replace(old, room) != room);
        let (plan, scene) = (Plan::new(&run.get(), room, bench.sight.left_edge()), drawn.get());
        let phase = Phase::new(player.frame().t);
        let array = Array {
            plan: &plan,
            scene: &scene,
            phase,
            resting: &bench.scene.get().now,
            selected: bench.selected(),
            statement: bench.statement(),
            subject: bench.subject().filter(|_| phase.straighten >= 1.0),
        };
        let scale = fixed(plan.scale, 3);
        let all = group("genper")
            .attr("transform", &format!("scale({scale})"))
            .child(staircase::draw(&plan, &scene, phase))
            .child(array.draw())
            .child(cycles::draw(&plan, &scene, phase));
        svg(plan.width * plan.scale, plan.height * plan.scale).child(all)
    };
    let select = move |i: &str| bench.select(i.parse().unwrap_or(1));
    let says = move || match bench.statement() {
        Some(statement) => statement.says(),
        None => explain::narrate(&run.get(), &bench.scene.get()),
    };
    let main =
        vec![purpose(), picture("The array and its output", draw, select), narration(player, says)];
    let selected = derive(move || (bench.selected(), run.get().n(), drawn_in.get()));
    effect(move || {
        selected.get();
        next_frame(|| _ = reveal_selected());
    });
    stage(route, main.into_any(), Some(program::view(bench)), player.controls())
}

/// One line about the register that was last pointed at, tapped or focused.
fn purpose() -> AnyView {
    let asked = RwSignal::new(None::<String>);
    for name in ["pointerover", "focusin"] {
        listen(&window(), name, move |event| {
            if let Some(register) = closest(&event, "[data-register]") {
                asked.set(register.get_attribute("data-register"));
            }
        });
    }
    let line = move || {
        let asked = asked.get();
        let register = Register::ALL.into_iter().find(|r| Some(r.name()) == asked.as_deref());
        let (name, words) = match register {
            Some(register) => (format!("{}: ", register.name()), register.purpose()),
            None => (
                String::new(),
                "Point at a register to see what it is for. Select a PE to follow it.",
            ),
        };
        el("p", "genper-purpose")
            .attr("aria-live", "polite")
            .child(say("b", "", &name))
            .child(say("span", "", words))
    };
    live(line, |_| ())
}

/// Scrolls a long array sideways, if the selected PE is out of sight.
fn reveal_selected() -> Option<()> {
    let (picture, pe) = (find(".stage .picture")?, find(".genper .selected")?);
    let (window, pe) = (picture.get_bounding_client_rect(), pe.get_bounding_client_rect());
    if pe.left() < window.left() || pe.right() > window.right() {
        picture.set_scroll_left(picture.scroll_left() + (pe.left() - window.left()) as i32 - 24);
    }
    Some(())
}
