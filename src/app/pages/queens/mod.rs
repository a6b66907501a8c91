//! `#/queens`: the n queens, by backtracking and by hand.

use leptos::prelude::*;
use permutarium::{
    model::{
        code::LineName,
        queens::{
            CODE, MAX_QUEENS, QueensParams, Search, TERMS,
            job::{Count, Tally},
        },
        walkthrough::Position,
        words::{grouped, time_left},
    },
    picture::queens::{Click, QueensView},
};

use crate::{
    browser::cores,
    components::{
        Below, Button, CodePanel, Foot, Meter, More, Narration, NumberField, Page, Picture, Prose,
        Readout, RunBar, Settings, Side,
    },
    player::{PlayerBar, use_player},
    state::{Status, computed, resetting, use_language, use_params, use_route, use_run},
};

#[component]
pub fn QueensPage() -> impl IntoView {
    let (route, (params, is_valid)) = (use_route(), use_params::<QueensParams>());
    let n = Memo::new(move |_| params.read().n);
    let search = computed(move || Search::new(n.get()));
    let player = use_player(search, is_valid);
    let language = use_language(CODE.languages());

    let workers = move || params.read().workers.unwrap_or_else(cores);
    let run = use_run(move || (n.get(), workers()));
    let tallies = run.state(move || vec![Tally::default(); workers()]);
    let tally = Memo::new(move |_| tallies.get().into_iter().sum::<Tally>());
    // A step of the player, or a move by hand, brings the search back in place of the count.
    let shows_count = resetting(move || (params.get(), player.position()), || false);
    let shown_tally =
        move || (shows_count.get() && run.status() != Status::Idle).then(|| tally.get());
    let count = move || {
        player.pause();
        shows_count.set(true);
        run.start(&Count::all(n.get(), workers()), move |update| {
            run.record(tallies, |tallies| tallies[update.index] = update.report);
            if update.all_done {
                tallies.notify();
            }
        });
    };

    let draw = move |size| {
        let (params, search, frame) = (&params.get(), &search.get(), &player.frame());
        QueensView { params, search, frame, tally: shown_tally(), is_asking: player.is_asking() }
            .draw(size)
    };
    let set_hand = move |board: String| {
        player.pause();
        route.set("hand", board);
    };
    let on_action = move |click: Click| match click {
        Click::Node(path) => player.seek(search.get().position_of(&path)),
        Click::Square(square) => {
            let (free, searched) =
                (params.read().free_board(), search.get().moment(&player.position()).board());
            if free.is_some() || !player.is_predicting() {
                set_hand(free.unwrap_or(searched).toggled(square).to_string());
            } else if usize::from(square.row) == searched.queens().count() {
                player.answer_with_tile(square.column.into());
            }
        }
    };
    let is_by_hand = Memo::new(move |_| params.read().free_board().is_some());
    let leave_hand = move || route.update(|link| link.without(&["hand"]));
    let start_again = move || {
        leave_hand();
        player.seek(Position::default());
    };
    let sentence = Memo::new(move |_| match shown_tally() {
        Some(tally) => tally.sentence(n.get(), run.is_done()),
        None => params.read().sentence(&search.get(), &player.position()),
    });
    let line = move || match is_by_hand.get() {
        true => LineName::default(),
        false => search.get().moment(&player.position()).line(),
    };
    let solutions = move || run.is_done().then(|| tally.read().solutions);
    let progress =
        move || run.is_running().then(|| time_left(tally.read().fraction, tally.read().seconds));
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Show when=move || params.read().hand.is_some()>
                    <Button on_click=leave_hand>"Back to the search"</Button>
                </Show>
                <NumberField label="Queens" key="n" range=1..=MAX_QUEENS value=n />
            </Settings>
            <More slot>
                <Button on_click=move || set_hand("0".into())>"Place queens by hand"</Button>
                <Button on_click=start_again>"Search from the empty board"</Button>
            </More>
            <Picture label="The board, and the tree of the search" draw on_action />
            <Narration text=sentence is_fast=move || player.is_fast() || run.is_running() />
            <Side slot>
                <CodePanel code=CODE language line />
            </Side>
            <Foot slot>
                <Show when=move || !is_by_hand.get()>
                    <PlayerBar player />
                </Show>
                <RunBar run on_run=count disabled=move || !is_valid.get()>
                    <Meter fraction=move || if run.is_done() { 1.0 } else { tally.read().fraction }>
                        <span>{progress}</span>
                    </Meter>
                    <p class="finding">
                        "Solutions "
                        <Readout
                            name="solutions"
                            value=move || solutions().map(|count| count.to_string()).unwrap_or_default()
                        >
                            {move || solutions().map_or("?".into(), |count| grouped(&count))}
                        </Readout>
                    </p>
                </RunBar>
            </Foot>
            <Below slot>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
