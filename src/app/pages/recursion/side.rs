//! What stands under the code: the work so far, and the latest outputs.

use std::sync::Arc;

use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{
        recursion::{Search, Work},
        words::{compact_number, fixed, ratio},
    },
};

use crate::{
    components::{Chips, Part, Readout},
    player::{Player, RankList, RankOption},
};

/// The most digits of a count that are written out.
const MAX_DIGITS: usize = 7;
/// How many of the latest outputs are listed.
const RECENT_OUTPUTS: usize = 8;
/// The room for an output, in em.
const OUTPUT_WIDTH: f64 = 15.0;

/// The calls, swaps and outputs so far and in all. Lessons can name it as the part `work`.
#[component]
pub fn WorkTable(player: Player, search: Memo<Arc<Search>>) -> impl IntoView {
    let work = Memo::new(move |_| search.get().work(&player.position()));
    let value = move || work.get().map(|work| format!("{} {}", work.calls, work.swaps));
    let table = move || {
        let search = search.get();
        let Some(total) = search.total_work() else {
            return view! { <p>"This tree is too large and uneven for its calls to be counted."</p> }
                .into_any();
        };
        let row = |name: &'static str, count: fn(&Work) -> &BigUint| {
            view! {
                <tr>
                    <th scope="row">{name}</th>
                    <td>{move || work.get().map(|work| compact_number(count(&work), MAX_DIGITS))}</td>
                    <td>{compact_number(count(total), MAX_DIGITS)}</td>
                    <td>{(!search.tree.is_barren()).then(|| fixed(ratio(count(total), &total.outputs), 2))}</td>
                </tr>
            }
        };
        view! {
            <table>
                <thead>
                    <tr>
                        <td />
                        <th scope="col">"So far"</th>
                        <th scope="col">"In all"</th>
                        <th scope="col">"Per output"</th>
                    </tr>
                </thead>
                <tbody>
                    {row("Outputs", |work| &work.outputs)} {row("Calls", |work| &work.calls)}
                    {search.tree.algorithm().is_in_place().then(|| row("Swaps", |work| &work.swaps))}
                </tbody>
            </table>
        }
        .into_any()
    };
    view! {
        <Part name="work" class:call-counts=true attr:data-testid="work" attr:data-value=value>
            {table}
            {move || comparison(&search.get())}
        </Part>
    }
}

/// Under rules, the calls of the search beside those of generating every row and then filtering.
fn comparison(search: &Search) -> Option<impl IntoView + use<>> {
    let filtering = search.filtering_work()?.calls;
    let bar = |name: &'static str, readout: &'static str, calls: &BigUint| {
        let width = format!("{}%", fixed(100.0 * ratio(calls, &filtering), 1));
        let shown = compact_number(calls, MAX_DIGITS);
        view! {
            <dt>{name}</dt>
            <dd>
                <span class="calls-bar">
                    <span style:width=width />
                </span>
                <Readout name=readout value=calls.to_string()>
                    {shown}
                </Readout>
            </dd>
        }
    };
    Some(view! {
        <dl class="calls-saved">
            {search.total_work().map(|work| bar("Calls with cuts", "cut-calls", &work.calls))}
            {bar("Generate all, then filter", "filter-calls", &filtering)}
        </dl>
    })
}

/// The latest outputs, as a list to choose from.
#[component]
pub fn RecentOutputs(player: Player, search: Memo<Arc<Search>>) -> impl IntoView {
    // The list changes only with an output.
    let latest = Memo::new(move |_| search.get().latest_output(&player.position()));
    let options = move || {
        let (search, present) = (search.get(), latest.get()?);
        let focus = search.tree.place(search.tree.height());
        let option = |(rank, row): (BigUint, Vec<u8>)| {
            let is_present = rank == present;
            let chips = view! { <Chips items=&search.items row=&row width=OUTPUT_WIDTH focus /> };
            view! {
                <RankOption player rank is_present>
                    {chips}
                </RankOption>
            }
        };
        Some(
            search
                .recent_outputs(&present, RECENT_OUTPUTS)
                .into_iter()
                .rev()
                .map(option)
                .collect_view(),
        )
    };
    view! {
        <RankList player label="The latest outputs, newest first" class:recent-outputs=true>
            {options}
        </RankList>
    }
}
