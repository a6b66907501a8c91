//! `#/genper`: Lin's linear array, register by register.

mod download;
mod picture;
mod program;
mod ranking;
mod settings;
mod table;

use leptos::prelude::*;
use permutarium::{
    model::{
        genper::{
            CODE, GenperParams, GenperWalkthrough, Register, Simulation, Snapshot, Statement,
            TERMS, narration::narrate,
        },
        link::MAX_N,
    },
    picture::genper::shown_registers,
};

use crate::{
    components::{Below, Foot, ItemsField, More, Narration, Page, Prose, Settings, Side},
    player::{Player, PlayerBar, use_player},
    state::{Route, computed, use_language, use_lesson, use_params, use_route},
};
use download::TraceDownload;
use picture::ArrayPicture;
use program::ProgramPanel;
use ranking::RankWorking;
use settings::{HeaderField, Jumps};
use table::RegisterTable;

/// What the parts of the page share.
#[derive(Clone, Copy)]
struct PageState {
    route: Route,
    player: Player,
    simulation: Memo<Simulation>,
    /// The tick at which the player stands.
    snapshot: Memo<Snapshot>,
    /// The PE that the link names.
    chosen_pe: Memo<Option<usize>>,
    /// The registers that the open lesson stop does not hide.
    registers: Memo<Vec<Register>>,
}

impl PageState {
    fn selected_pe(self) -> usize {
        self.simulation.read().selected_pe(self.chosen_pe.get())
    }

    fn select_pe(self, i: usize) {
        if self.chosen_pe.get() != Some(i) {
            self.route.set("pe", i);
        }
    }

    /// The statement of the selected PE that is being replayed.
    fn statement(self) -> Option<Statement> {
        let (i, step) = (self.selected_pe(), self.player.position().step);
        self.snapshot.read().statement(i, step)
    }

    fn sentence(self) -> String {
        if let Some(statement) = self.statement() {
            return statement.sentence();
        }
        let (snapshot, registers) = (self.snapshot.get(), self.registers.get());
        self.simulation
            .with(|Simulation { run, items, .. }| narrate(run, items, &snapshot, &registers))
    }
}

#[component]
pub fn GenperPage() -> impl IntoView {
    let (params, is_valid) = use_params::<GenperParams>();
    let (language, lesson) = (use_language(CODE.languages()), use_lesson());
    let simulation = Memo::new(move |_| params.read().simulation.clone());
    let chosen_pe = Memo::new(move |_| params.read().chosen_pe);
    let walkthrough = computed(move || GenperWalkthrough {
        simulation: simulation.get(),
        chosen_pe: Box::new(move || chosen_pe.get()),
    });
    let player = use_player(walkthrough, is_valid);
    let snapshot = Memo::new(move |_| {
        let tick = player.rank();
        Snapshot::new(&simulation.read().run, &tick)
    });
    let registers = Memo::new(move |_| shown_registers(&|part| lesson.emphasis(part)));
    let state =
        PageState { route: use_route(), player, simulation, snapshot, chosen_pe, registers };
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <ItemsField items=move || simulation.read().items.clone() max_n=MAX_N examples=&["TEAM"] />
            </Settings>
            <More slot>
                <HeaderField state />
                <Jumps state />
            </More>
            <ArrayPicture state />
            <Narration text=move || state.sentence() is_fast=move || player.is_fast() />
            <Side slot>
                <ProgramPanel state language />
            </Side>
            <Foot slot>
                <PlayerBar player />
            </Foot>
            <Below slot>
                <div class="genper-panels">
                    <RegisterTable state shown=Memo::new(move |_| params.read().table_registers.clone()) />
                    <RankWorking state query=Memo::new(move |_| params.read().query.clone()) />
                    <TraceDownload state request=Memo::new(move |_| params.read().trace.clone()) is_valid />
                </div>
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}
