//! `#/genper`: Lin's linear array, register by register.

mod array;
mod cycles;
mod download;
mod plan;
mod program;
mod ranking;
mod sight;
mod stage;
mod staircase;
mod start;
mod table;

use leptos::prelude::*;
use permutarium::{
    BigUint, Items,
    model::{
        genper::{Register, Run, Scene, Statement, explain},
        link,
        link::MAX_N,
        walkthrough::Question,
        words::{brief, counted, grouped},
    },
};

use crate::{
    player::{Course, Place, Player, RANKS, Unit},
    reactive::{Derived, compute},
    route::Route,
    scene::{Node, el, say},
    widgets::{live, number_field, offer, page, prose, text_field},
};
use sight::Sight;

/// Once the array is full, every tick completes a permutation.
const TICKS: Unit = Unit { key: "tick", total: false, ..RANKS };
/// The most statements that a PE runs in one tick.
const MOST_STATEMENTS: usize = 10;

/// A run for the player. Step 0 is a whole tick, and the other steps replay its statements.
struct Ticks {
    run: Run,
    items: Items,
    chosen: Derived<Option<usize>>,
}

impl Course for Ticks {
    fn count(&self) -> BigUint {
        self.run.last_tick() + 1u32
    }

    fn steps(&self, _: &BigUint) -> usize {
        1 + MOST_STATEMENTS
    }

    fn length(&self, _: &Place) -> f64 {
        1.5
    }

    fn question(&self, place: &Place) -> Option<Question> {
        let before = (place.rank > BigUint::ZERO).then(|| &place.rank - 1u32)?;
        explain::question(
            &Scene::new(&self.run, &before),
            examined(*self.chosen.get(), self.run.n()),
        )
    }

    fn items(&self) -> &Items {
        &self.items
    }

    fn stops_at(&self, place: &Place) -> bool {
        place.step == 0
    }
}

/// The PE whose program is shown. PE(n − 1) is the first to meet both a wave and a flag.
fn selected(chosen: Option<usize>, n: usize) -> usize {
    chosen.unwrap_or(n - 1).clamp(1, n)
}

/// The PE that questions keep to. Of a long array, only the selected one is sure to be in sight.
fn examined(chosen: Option<usize>, n: usize) -> Option<usize> {
    (chosen.is_some() || n > 6).then(|| selected(chosen, n))
}

/// What the parts of the view share.
#[derive(Clone, Copy)]
struct Bench {
    route: Route,
    player: Player,
    run: Derived<Run>,
    /// The tick at which the player stands.
    scene: Derived<Scene>,
    sight: Sight,
    /// The PE that the link names.
    chosen: Derived<Option<usize>>,
}

impl Bench {
    fn selected(self) -> usize {
        selected(*self.chosen.get(), self.run.get().n())
    }

    /// The register that the learner is being asked about.
    fn subject(self) -> Option<(usize, Register)> {
        let scene = self.player.predicts().then(|| self.scene.get())?;
        explain::subject(&scene, examined(*self.chosen.get(), scene.n()))
    }

    fn select(self, i: usize) {
        if *self.chosen.get() != Some(i) {
            self.route.set("pe", &i, &["step"]);
        }
    }

    /// What the selected PE did in this tick.
    fn statements(self) -> Vec<Statement> {
        let scene = self.scene.get();
        if scene.elapsed == 0 { Vec::new() } else { scene.before.statements(self.selected()) }
    }

    /// The statement that is being replayed, if any.
    fn statement(self) -> Option<Statement> {
        self.statements().into_iter().take(self.player.place().step).next_back()
    }

    /// Goes to the tick that a scene has picked.
    fn seek(self, tick: &str) {
        if let Ok(tick) = link::natural("tick", tick) {
            self.player.seek(tick.into());
        }
    }
}

/// `number` by its last six digits, which are what tells it from its neighbours.
fn ending(number: &BigUint) -> String {
    let full = grouped(number);
    if full.len() > 9 { format!("…{}", &full[full.len() - 7..]) } else { full }
}

/// A button that hands on `value`, or that rests if there is none.
fn button(name: &str, value: Option<&str>) -> Node {
    let button = say("button", "", name);
    match value {
        Some(value) => button.pick(value),
        None => button.attr("aria-disabled", "true"),
    }
}

pub fn view(route: Route) -> AnyView {
    let (n, run) = start::read(route);
    let chosen = route.read(|link| link.number("pe", 1..=MAX_N));
    let ticks = compute(move || {
        let run = Run::clone(&run.get());
        Ticks { items: Items::counting(run.n()).expect("n is in range"), run, chosen }
    });
    let player = Player::new(route, &TICKS, ticks);
    let scene = compute(move || Scene::new(&run.get(), &player.rank()));
    let bench = Bench { route, player, run, scene, sight: Sight::new(player), chosen };

    let controls = vec![
        number_field(route, "n", "n", 1..=MAX_N, n),
        text_field(route, "Header", "header", &["tick", "step", "loop", "from", "count"]),
        offer(move || start::way_out(&route.full_link(), *n.get())),
        live(move || jumps(bench), move |target| jump(bench, target)),
        live(move || length(&run.get()), |_| ()),
    ];
    let main = stage::view(bench);
    let below = view! {
        <div class="genper-panels">
            <section class="card">{table::view(bench)}</section>
            <section class="card">{ranking::view(bench)}</section>
            <section class="card">{download::view(bench)}</section>
        </div>
        {prose(include_str!("notes.html"))}
    };
    page(route, controls.into_any(), main, below.into_any())
}

fn jumps(bench: Bench) -> Node {
    let (run, tick) = (bench.run.get(), bench.player.rank());
    let goes_on = *tick < *run.last_tick();
    // The run ends with a carry, so one is always to come.
    el("div", "choice")
        .child(button("Next header", run.next_header(&tick).map(|_| "header")))
        .child(button("Next carry", (goes_on && run.n() > 1).then_some("carry")))
        .child(button("End", goes_on.then_some("end")))
}

fn jump(bench: Bench, target: &str) {
    let (run, tick) = (bench.run.get(), bench.player.rank());
    let tick = match target {
        "header" => run.next_header(&tick),
        "carry" => run.next_carry(&tick),
        _ => Some(run.last_tick().clone()),
    };
    if let Some(tick) = tick {
        bench.player.seek(tick.into());
    }
}

/// How long the run is, and why.
fn length(run: &Run) -> Node {
    let (n, ticks) = (run.n(), counted(run.last_tick(), "tick"));
    let skipped = match *run.first_rank() == BigUint::ZERO {
        true => String::new(),
        false => format!(" − {} skipped", brief(run.first_rank(), 10)),
    };
    say("p", "understood", &format!("n! + n − 1{skipped} = {ticks}"))
        .attr("title", &format!("{n}! rows, and the ticks that it takes for all PEs to start"))
        .readout("length", &run.last_tick().to_string())
}
