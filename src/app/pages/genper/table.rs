//! The space-time table: ticks down, PEs across. A wave, one PE further each tick, is a diagonal.

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        genper::{Machine, Register},
        link::{Link, excerpt},
    },
};

use super::{Bench, button, ending};
use crate::{
    reactive::Derived,
    scene::{Node, el, say},
    widgets::live,
};

/// The ticks on a page: the whole run of 4 PEs.
const PAGE: u32 = 28;
const USUAL: &str = "TYZ";

fn registers(link: &Link) -> Result<Vec<Register>, String> {
    let names = link.get("show").unwrap_or(USUAL);
    if names.is_empty() || !names.chars().all(|name| "CKTXYZ".contains(name)) {
        return Err(format!("show must be some of the letters CKTXYZ, not “{}”.", excerpt(names)));
    }
    Ok(Register::ALL.into_iter().filter(|register| names.contains(register.name())).collect())
}

pub fn view(bench: Bench) -> AnyView {
    let shown = bench.route.read(registers);
    let tick = Derived::revise(move |old: Option<&BigUint>| {
        let (tick, is_needed) = (bench.player.rank(), bench.sight.needs_table());
        (old.is_none() || is_needed && old != Some(&tick)).then(|| BigUint::clone(&tick))
    });
    let pick = move |value: &str| match value.split_once(' ') {
        Some(("show", names)) => bench.route.set("show", &names, &[]),
        Some((tick, i)) => {
            bench.seek(tick);
            bench.select(i.parse().unwrap_or(1));
        }
        None => bench.seek(value),
    };
    live(move || draw(bench, &tick.get(), &shown.get()), pick)
}

fn draw(bench: Bench, now: &BigUint, shown: &[Register]) -> Node {
    let run = bench.run.get();
    let now = now.min(run.last_tick());
    let first = now - now % PAGE;
    let later = Some(&first + PAGE).filter(|tick| tick <= run.last_tick());
    let earlier = (first > BigUint::ZERO).then(|| &first - 1u32);
    let turn =
        |name, tick: Option<BigUint>| button(name, tick.map(|tick| tick.to_string()).as_deref());
    let pages = el("div", "choice").child(turn("Earlier", earlier)).child(turn("Later", later));

    let (mut body, mut tick) = (el("tbody", ""), first);
    let mut machine = run.at(&tick);
    for _ in 0..PAGE {
        // A learner who is predicting must not see the answers.
        let is_secret = bench.player.predicts() && tick > *now;
        let row = row(&tick, &machine, shown, is_secret);
        body.add(if tick == *now { row.attr("aria-current", "true") } else { row });
        if machine.is_done() {
            break;
        }
        machine.tick();
        tick += 1u32;
    }
    let table = el("table", "").attr("aria-label", "Registers by tick").child(head(run.n(), shown));
    el("div", "genper-table")
        .child(say("h2", "", "Space and time"))
        .child(say(
            "p",
            "hint",
            "Each wave is a diagonal: blue from PE(n), orange after a carry. Click to go there.",
        ))
        .child(el("div", "controls").child(switches(shown)).child(pages))
        .child(el("div", "scrolls").child(table.child(body)))
}

fn switches(shown: &[Register]) -> Node {
    let mut switches =
        el("div", "choice").attr("role", "group").attr("aria-label", "Registers shown");
    for register in Register::ALL {
        let is_on = shown.contains(&register);
        let after = Register::ALL.into_iter().filter(|r| shown.contains(r) != (*r == register));
        let names: String = after.map(Register::name).collect();
        let switch = say("button", "", register.name())
            .attr("aria-pressed", if is_on { "true" } else { "false" })
            .attr("title", register.purpose());
        // The last register stays on.
        switches.add(if names.is_empty() { switch } else { switch.pick(&format!("show {names}")) });
    }
    switches
}

fn head(n: usize, shown: &[Register]) -> Node {
    let corner = say("th", "", "Tick").attr("scope", "col").attr("rowspan", "2");
    let (mut pes, mut names) = (el("tr", "").child(corner), el("tr", ""));
    for i in 1..=n {
        let pe = say("th", "first", &format!("PE({i})")).attr("scope", "colgroup");
        pes.add(pe.attr("colspan", &shown.len().to_string()));
        for register in shown {
            let name = say("th", "", register.name()).attr("scope", "col");
            names.add(name.class_if(*register == shown[0], "first"));
        }
    }
    el("thead", "").child(pes).child(names)
}

fn row(tick: &BigUint, machine: &Machine, shown: &[Register], is_secret: bool) -> Node {
    let value = tick.to_string();
    let heading = el("th", "").attr("scope", "row").child(button(&ending(tick), Some(&value)));
    let mut row = el("tr", "").child(heading);
    for (i, pe) in (1..).zip(machine.pes()) {
        let is_blank = is_secret || !machine.has_started(i) && *tick > BigUint::ZERO;
        let wave = match usize::from(pe.y) {
            _ if is_blank => "waiting",
            0 if pe.z == 0 => "",
            y if y + 1 == machine.n() => "wave",
            _ => "carry",
        };
        let target = format!("{value} {i}");
        for &register in shown {
            let (class, text) = match pe[register] {
                _ if is_secret => ("zero", String::new()),
                0 => ("zero", "0".into()),
                value => (register.name(), value.to_string()),
            };
            let cell = say("td", wave, &text).class_if(true, class);
            row.add(cell.class_if(register == shown[0], "first").pick(&target));
        }
    }
    row
}
