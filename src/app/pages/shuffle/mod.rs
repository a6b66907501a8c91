//! `#/shuffle`: Fisher–Yates, beside three well-known mistakes.

mod picture;

use leptos::prelude::*;
use permutarium::{
    model::{
        code::Example,
        link::Keyword,
        shuffle::{
            Method, Shuffle, ShuffleParams, TERMS, Topic, Trials, Ways,
            job::{Simulate, Tally},
        },
    },
    picture::shuffle::bars,
};

use crate::{
    browser::random_below,
    components::{
        Below, Button, CodePanel, Figure, Foot, ItemsField, Meter, More, Page, Prose, RunBar,
        Select, Settings, Side, TextField,
    },
    player::{PlayerBar, use_player},
    state::{computed, use_language, use_params, use_route, use_run},
};
use picture::ShufflePicture;

/// "New seed" picks one below this, so that it is easy to write down.
const SEED_LIMIT: u32 = 100_000;

#[component]
pub fn ShufflePage() -> impl IntoView {
    let (route, (params, is_valid)) = (use_route(), use_params::<ShuffleParams>());
    let (items, method) =
        (Memo::new(move |_| params.get().items), Memo::new(move |_| params.read().method));
    let (seed, trials) =
        (Memo::new(move |_| params.read().seed), Memo::new(move |_| params.read().trials));
    let language = use_language(Method::FisherYates.code().languages());
    let shuffle = computed(move || {
        Shuffle::new(&items.read(), method.get(), seed.get(), language.get().numbering())
    });
    let player = use_player(shuffle, is_valid);
    player.set_still(move || params.read().topic != Topic::OneShuffle);
    let n = Memo::new(move |_| items.read().typed().len());
    let all_ways = computed(move || {
        let ways = |&each| Ways::for_items(each, items.read().typed());
        Method::ALL.iter().flat_map(ways).collect::<Vec<_>>()
    });
    let ways =
        Memo::new(move |_| all_ways.get().iter().find(|ways| ways.method == method.get()).cloned());

    let run = use_run(move || (n.get(), method.get(), seed.get(), trials.get()));
    let parts = run.state(move || vec![Tally::default(); Simulate::parts(&params.read()).len()]);
    let tally = Memo::new(move |_| match &*ways.read() {
        Some(ways) => Tally::sum(&parts.read()).by_result(ways),
        None => Tally::sum(&parts.read()),
    });
    let experiment = move || {
        let jobs = Simulate::parts(&params.read());
        player.pause();
        route.choose(Topic::Experiment);
        run.start(&jobs, move |update| {
            run.record(parts, |parts| parts[update.index] = update.report);
        });
    };
    // A step of the player is to be seen, so it brings the tiles back.
    Effect::watch(
        move || player.position(),
        move |position, _, _| {
            if position.step > 0 && params.read_untracked().topic != Topic::OneShuffle {
                route.update(|link| link.without(&["show"]));
            }
        },
        false,
    );
    let line = move || shuffle.get().steps[player.position().step].line;
    let comparison = move |size| bars::comparison(&all_ways.get(), method.get(), size);
    let set_method = move |method: Method| route.choose(method);
    let show = move |topic: Topic| {
        player.pause();
        route.choose(topic);
    };
    view! {
        <Page terms=TERMS>
            <Settings slot>
                <Select<Method> label="Method" value=method on_change=set_method />
                <Select<Topic> label="Show" value=move || params.read().topic on_change=show />
                <ItemsField items examples=&["abc", "1..7", "♠♥♦♣"] />
            </Settings>
            <More slot>
                <TextField
                    label="Seed"
                    numeric=true
                    value=route.text("seed")
                    on_input=move |text: String| route.set("seed", text)
                />
                <Button on_click=move || route.set("seed", random_below(&SEED_LIMIT.into()))>"New seed"</Button>
                <Select<Trials> label="Shuffles" value=trials on_change=move |trials: Trials| route.choose(trials) />
            </More>
            <ShufflePicture params player shuffle ways tally />
            <Side slot>
                <CodePanel
                    code=move || method.get().code()
                    language
                    line
                    example=move || Example::typed(&items.read())
                />
                <Figure
                    label="The ways to reach each permutation, by each method"
                    draw=comparison
                    on_action=set_method
                />
            </Side>
            <Foot slot>
                <PlayerBar player />
                <RunBar
                    run
                    on_run=experiment
                    disabled=move || !is_valid.get()
                    class:in-use=move || params.read().topic == Topic::Experiment
                >
                    <Meter fraction=move || f64::from(tally.read().shuffles) / f64::from(trials.get().count) />
                </RunBar>
            </Foot>
            <Below slot>
                {move || ways.get().map(|ways| view! { <WaysReadout ways /> })}
                <Prose html=include_str!("notes.html") />
            </Below>
        </Page>
    }
}

/// The verdict. For programs, `ways` counts by permutation of the places, and `outcomes` by distinct
/// permutation of the items.
#[component]
fn WaysReadout(ways: Ways) -> impl IntoView {
    let json = |ways: &Ways| format!("{:?}", ways.counts).replace(' ', "");
    let by_place = Ways::count(ways.method, ways.permutations[0].len());
    view! {
        <p class="ways" data-testid="ways" data-value=by_place.as_ref().map(json)>
            <span data-testid="outcomes" data-value=json(&ways)>
                {ways.verdict()}
            </span>
        </p>
    }
}
