//! `#/teacher`: set homework, print worksheets, save a question bank, and mark what comes back.

mod results;
mod table;
mod worksheets;

use leptos::prelude::*;
use permutarium::model::practice::{MAX_VARIANTS, PracticeSet, TeacherParams, gift};

use crate::{
    browser::{address, files},
    components::{Button, CopyButton, NumberField, PlainPage, QrCode, SetFields, TextField},
    state::{use_params, use_route},
};
use results::ResultsCard;
use worksheets::Worksheets;

#[component]
pub fn TeacherPage() -> impl IntoView {
    let (route, (params, is_valid)) = (use_route(), use_params::<TeacherParams>());
    let set = Memo::new(move |_| params.get().set);
    let disabled = Signal::derive(move || !is_valid.get());
    let save_bank = move || {
        files::save(
            "permutarium-questions.gift.txt",
            "text/plain",
            gift::bank(&params.read()).as_bytes(),
        );
    };
    view! {
        <PlainPage>
            <div class="teacher">
                <p class="caution">
                    "This is for practice, and not for exams: a student can look every answer up on this site. \
                     There is no server, so nothing that you or your students type leaves the browser."
                </p>
                <section class="card">
                    <h2>"1. Choose the questions"</h2>
                    <SetFields set />
                    <p class="hint">
                        "Bookmark this page: its address holds the set, and you will need it for the results."
                    </p>
                </section>
                <StudentLink set />
                <section class="card printed">
                    <h2>"3. Or use paper, or Moodle"</h2>
                    <div class="controls">
                        <TextField
                            label="Title"
                            value=route.text("title")
                            on_input=move |title: String| route.set("title", title)
                        />
                        <NumberField
                            label="Variants"
                            key="variants"
                            range=1..=MAX_VARIANTS
                            value=move || params.read().variants
                        />
                        <Button disabled guarded=true on_click=save_bank>
                            "Save question bank (GIFT)"
                        </Button>
                    </div>
                    <Worksheets params disabled />
                </section>
                <ResultsCard set />
            </div>
        </PlainPage>
    }
}

#[component]
fn StudentLink(set: Memo<PracticeSet>) -> impl IntoView {
    let route = use_route();
    let link = Memo::new(move |_| format!("{}{}", address::site(), set.read().link("practice")));
    let variation = move |varies: bool, words: &'static str| {
        let choose = move || {
            route.update(|link| if varies { link.with("vary", 1) } else { link.without(&["vary"]) })
        };
        view! {
            <Button pressed=move || set.read().varies == varies on_click=choose>
                {words}
            </Button>
        }
    };
    view! {
        <section class="card">
            <h2>"2. Give your students the link"</h2>
            <div class="choice" role="group" aria-label="Variation">
                {variation(false, "The same for all")}
                {variation(true, "Varied by name")}
            </div>
            <div class="with-qr-code">
                <div>
                    <div class="copyable">
                        <textarea readonly rows="2" aria-label="Link for students" prop:value=link />
                        <CopyButton text=link label="Copy link" />
                    </div>
                    <p class="hint">
                        "At the end, each student gets a link to hand in. " <a href=link target="_blank">
                            "Try the set"
                        </a> ". \
                        To report scores to a Runestone book, embed the link with "
                        <code translate="no">"&embed=1&splice=1"</code> " added."
                    </p>
                </div>
                <QrCode link />
            </div>
        </section>
    }
}
