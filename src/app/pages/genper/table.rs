//! The table of registers, with ticks down and PEs across.

use leptos::prelude::*;
use leptos_use::signal_debounced;
use permutarium::{
    BigUint,
    model::{
        genper::{
            Machine, Register,
            table::{Activity, TablePage, toggled},
        },
        words::ending,
    },
};

use super::PageState;
use crate::components::{Button, Explained, Readout};

const EXPLANATION: &str = "Each wave makes a diagonal. Those of the last PE are blue, and carries \
                           are orange. Click a tick to go there.";
/// How long the player must stay on a page of the table before that page is drawn.
const REST_MS: f64 = 100.0;

#[component]
pub(super) fn RegisterTable(state: PageState, shown: Memo<Vec<Register>>) -> impl IntoView {
    let PageState { player, simulation, .. } = state;
    // Turning the page takes too long for fast play or a dragged slider, so the table catches up afterwards.
    let first_tick = Memo::new(move |last: Option<&BigUint>| match last {
        Some(last) if player.is_fast() => last.clone(),
        _ => TablePage::first_tick(&player.rank()),
    });
    let first_tick: Signal<BigUint> = signal_debounced(first_tick, REST_MS);
    let page = Memo::new(move |_| {
        let tick = first_tick.get();
        TablePage::containing(&simulation.read().run, &tick)
    });
    let turn = move |label: &'static str, tick: fn(&TablePage) -> Option<BigUint>| {
        let on_click = move || {
            let present = TablePage::containing(&simulation.read().run, &player.rank());
            tick(&present).into_iter().for_each(|tick| player.seek(tick));
        };
        view! {
            <Button disabled=move || page.with(tick).is_none() on_click>
                {label}
            </Button>
        }
    };
    let rows = move || {
        let row = |(tick, machine)| view! { <TickRow state tick machine shown=shown.get() /> };
        page.get().rows.into_iter().map(row).collect_view()
    };
    view! {
        <section class="card genper-table">
            <h2>"Space and time"</h2>
            <p class="hint">
                <Readout name="length" value=move || simulation.read().run.last_tick().to_string()>
                    {move || simulation.read().run.describe_length()}
                </Readout>
                " "
                <Explained text=EXPLANATION.to_owned() />
            </p>
            <div class="controls">
                <RegisterSwitches state shown />
                <div class="choice">
                    {turn("Earlier", |page| page.earlier.clone())} {turn("Later", |page| page.later.clone())}
                </div>
            </div>
            <div class="scrolls">
                <table aria-label="Registers by tick">
                    <thead>{move || headings(simulation.read().run.n(), shown.get())}</thead>
                    <tbody>{rows}</tbody>
                </table>
            </div>
        </section>
    }
}

#[component]
fn RegisterSwitches(state: PageState, shown: Memo<Vec<Register>>) -> impl IntoView {
    let switch = move |register: Register| {
        let on_click = move || {
            if let Some(names) = toggled(&shown.get(), register) {
                state.route.set("show", names);
            }
        };
        view! {
            <Button pressed=move || shown.read().contains(&register) on_click attr:title=register.purpose()>
                {register.name()}
            </Button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label="Registers shown">
            {Register::ALL.map(switch)}
        </div>
    }
}

fn headings(n: usize, shown: Vec<Register>) -> impl IntoView {
    let pe = |i| {
        view! {
            <th class="first" scope="colgroup" colspan=shown.len()>
                {format!("PE({i})")}
            </th>
        }
    };
    let name = |&register: &Register| {
        let is_first = register == shown[0];
        view! {
            <th scope="col" class:first=is_first>
                {register.name()}
            </th>
        }
    };
    let pes = (1..=n).map(pe).collect_view();
    let names = (1..=n).flat_map(|_| &shown).map(name).collect_view();
    view! {
        <tr>
            <th scope="col" rowspan="2">
                "Tick"
            </th>
            {pes}
        </tr>
        <tr>{names}</tr>
    }
}

#[component]
fn TickRow(
    state: PageState,
    tick: BigUint,
    machine: Machine,
    shown: Vec<Register>,
) -> impl IntoView {
    let (player, label) = (state.player, ending(&tick));
    let tick = StoredValue::new(tick);
    let is_current = Memo::new(move |_| tick.get_value() == player.rank());
    // A learner who is being asked must not see the ticks to come.
    let is_secret = Memo::new(move |_| player.is_asking() && tick.get_value() > player.rank());
    let cell = move |machine: &Machine, i: usize, register: Register, is_first: bool| {
        let value = (!is_secret.get()).then(|| machine.pe(i)[register]);
        let class = match value.map(|_| Activity::of(machine, i)) {
            None | Some(Activity::NotStarted) => "waiting",
            Some(Activity::Idle) => "",
            Some(Activity::Wave) => "wave",
            Some(Activity::Carry) => "carry",
        };
        let on_click = move |_| {
            player.seek(tick.get_value());
            state.select_pe(i);
        };
        let class = [
            class,
            if value == Some(0) { "zero" } else { "" },
            if is_first { "first" } else { "" },
        ];
        view! {
            <td class=class.join(" ") on:click=on_click>
                {value}
            </td>
        }
    };
    let cells = move || {
        let places =
            (1..=machine.n()).flat_map(|i| shown.iter().map(move |&register| (i, register)));
        places.map(|(i, register)| cell(&machine, i, register, register == shown[0])).collect_view()
    };
    view! {
        <tr aria-current=move || is_current.get().then_some("true")>
            <th scope="row">
                <Button on_click=move || player.seek(tick.get_value())>{label}</Button>
            </th>
            {cells}
        </tr>
    }
}
