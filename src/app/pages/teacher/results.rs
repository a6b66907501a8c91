//! The class's results, from the links that the teacher pastes.

use std::collections::BTreeSet;

use leptos::prelude::*;
use permutarium::model::{
    practice::{
        Class, CountedTry, PracticeSet, alike,
        job::{MAX_HAND_INS, MarkHomework, Notice, Results},
    },
    words::{counted, grouped},
};

use super::table::ResultsTable;
use crate::{
    browser::{files, storage},
    components::{Button, Meter, Select},
    state::{Status, use_route, use_run},
};

const PASTE_KEY: &str = "permutarium-hand-ins";
const MERGED_KEY: &str = "permutarium-merged-names";
/// A notice names so many links, and folds the rest away.
const LINKS_NAMED: usize = 5;

/// What the teacher has pasted and merged. The browser keeps it until it is cleared.
#[derive(Clone, Copy)]
struct Collected {
    text: RwSignal<String>,
    merged: RwSignal<BTreeSet<String>>,
    /// Whether the browser has taken the text.
    is_kept: RwSignal<bool>,
}

impl Collected {
    fn new() -> Self {
        let merged = storage::get(MERGED_KEY).unwrap_or_default();
        let merged = RwSignal::new(merged.lines().map(String::from).collect::<BTreeSet<_>>());
        let text = RwSignal::new(storage::get(PASTE_KEY).unwrap_or_default());
        let is_kept = RwSignal::new(true);
        let keep = move |text: &String| is_kept.set(storage::replace(PASTE_KEY, text));
        Effect::watch(move || text.track(), move |_, _, _| text.with_untracked(keep), false);
        let names = move || merged.get().into_iter().collect::<Vec<_>>().join("\n");
        Effect::watch(names, |names, _, _| storage::replace(MERGED_KEY, names), false);
        Self { text, merged, is_kept }
    }
}

#[component]
pub(super) fn ResultsCard(set: Memo<PracticeSet>) -> impl IntoView {
    let (route, collected) = (use_route(), Collected::new());
    let job = move || MarkHomework { set: set.get(), text: collected.text.get() };
    let run = use_run(job);
    let results = run.state(Results::default);
    run.on_input(move || {
        if !collected.text.read().trim().is_empty() {
            run.start(&[job()], move |update| results.set(update.report));
        }
    });
    let counted_try = RwSignal::new(CountedTry::Best);
    let class = Memo::new(move |_| match run.is_running() {
        true => Class::default(),
        false => Class::new(&results.read().students, &collected.merged.read(), counted_try.get()),
    });
    let students = Memo::new(move |_| class.read().rows().count());
    let outcome = move || match (run.status(), students.get()) {
        (Status::Done, 0) => "No link to this set was found in the text.".into(),
        (Status::Done, students) => {
            format!("Marked: {}.", counted(&students, "student", "students"))
        }
        (Status::Stopped, _) => {
            "Stopped. The table holds only the links that were read so far.".into()
        }
        _ => String::new(),
    };
    let other_set = move || {
        let other = results.read().other_set()?.clone();
        let switch = move || route.update(|link| other.write_into(link));
        Some(view! {
            <Button guarded=true on_click=switch>
                "Mark that other set"
            </Button>
        })
    };
    let notices = move || {
        (!run.is_running()).then(|| {
            alike(&results.read().notices).iter().map(|list| shared_notice(list)).collect_view()
        })
    };
    let save = move || {
        let file = class.read().to_csv(set.read().count);
        files::save("permutarium-results.csv", "text/csv", file.as_bytes());
    };
    let introduction = format!(
        "Paste up to {} handed-in links, with whatever mail or spreadsheet text is round them. \
         They are marked afresh from their answers.",
        grouped(&MAX_HAND_INS)
    );
    view! {
        <section class="card">
            <h2>"4. Collect the results"</h2>
            <p>{introduction}</p>
            <PasteField collected />
            <div class="controls">
                <Show when=move || run.is_running()>
                    <Button on_click=move || run.stop()>"Stop"</Button>
                    <Meter fraction=move || results.with(|so_far| so_far.read as f64 / so_far.found.max(1) as f64) />
                </Show>
                <p aria-live="polite">{outcome}</p>
                {other_set}
                <Show when=move || class.read().rows().any(|row| !row.other_scores.is_empty())>
                    <Select<CountedTry>
                        label="Try that counts"
                        value=counted_try
                        on_change=move |chosen: CountedTry| counted_try.set(chosen)
                    />
                </Show>
                <Button disabled=move || students.get() == 0 guarded=true on_click=save>
                    "Save results (CSV)"
                </Button>
            </div>
            <ul class="notices">{notices}</ul>
            <Show when=move || students.get() != 0>
                <ResultsTable class merged=collected.merged questions=move || set.read().count />
            </Show>
        </section>
    }
}

#[component]
fn PasteField(collected: Collected) -> impl IntoView {
    let Collected { text, merged, is_kept } = collected;
    let cleared = RwSignal::new(None);
    let swap = move || match cleared.get().filter(|_| text.read().is_empty()) {
        Some((old_text, old_merged)) => {
            text.set(old_text);
            merged.set(old_merged);
        }
        None => cleared
            .set(Some((std::mem::take(&mut *text.write()), std::mem::take(&mut *merged.write())))),
    };
    let state = move || match (text.read().is_empty(), is_kept.get()) {
        (true, _) => "The text is cleared from this browser.",
        (false, true) => "This browser keeps the text until you clear it. It is sent nowhere.",
        (false, false) => {
            "This browser cannot keep the text, so save the results before you leave."
        }
    };
    view! {
        <textarea
            rows="5"
            aria-label="Handed-in links"
            spellcheck="false"
            prop:value=text
            on:input:target=move |event| text.set(event.target().value())
        />
        <Show when=move || !text.read().is_empty() || cleared.read().is_some()>
            <p class="controls">
                <span class="hint">{state}</span>
                <Button guarded=true on_click=swap>
                    {move || if text.read().is_empty() { "Undo" } else { "Clear" }}
                </Button>
            </p>
        </Show>
    }
}

/// One notice for a `list` of links with the same kind of fault.
fn shared_notice(list: &[&Notice]) -> impl IntoView + use<> {
    let places =
        |list: &[&Notice]| list.iter().map(|notice| notice.place()).collect::<Vec<_>>().join("; ");
    let (fault, (named, folded)) = (&list[0].fault, list.split_at(list.len().min(LINKS_NAMED)));
    let more = (!folded.is_empty()).then(|| {
        let summary = format!("And {} more like this", grouped(&folded.len()));
        view! {
            <details>
                <summary>{summary}</summary>
                <p translate="no">{places(folded)}</p>
            </details>
        }
    });
    view! {
        <li class:left-out=fault.is_left_out()>
            <span translate="no">{places(named)}</span>
            ": "
            {fault.explanation()}
            {more}
        </li>
    }
}
