//! The frame that views share.
//!
//! On a large screen everything is in sight at once. On a small one the picture, its sentence, any
//! lesson or question and the step buttons fill the screen, the settings fold away, and the rest
//! comes below.

use leptos::{context::Provider, prelude::*};
use permutarium::model::{glossary::Term, lesson::Emphasis};

use super::{
    Alert, Button, ButtonKind, Explained, Icon, IconButton, MainPicture,
    clicker::Clicker,
    lesson_panel::LessonPanel,
    save::SaveButtons,
    terms::{Glossary, PageTerms},
};
use crate::state::{AlertMessage, use_display, use_lesson, use_route};

/// The fields that choose what the view shows.
#[slot]
pub struct Settings {
    children: Children,
}

/// A panel beside the picture. Lessons can hide it as the part `side`.
#[slot]
pub struct Side {
    /// The word on the button that shows and hides it.
    #[prop(default = "Code")]
    label: &'static str,
    children: ChildrenFn,
}

/// The player's bar or the run's bar, under the picture.
#[slot]
pub struct Foot {
    children: Children,
}

/// Tables and notes, which follow the first screen.
#[slot]
pub struct Below {
    children: Children,
}

/// A view with a picture. Its children are the picture and what is said about it.
#[component]
pub fn Page(
    /// The terms and symbols that the view uses.
    #[prop(optional)]
    terms: &'static [Term],
    settings: Settings,
    #[prop(optional)] side: Option<Side>,
    foot: Foot,
    below: Below,
    children: Children,
) -> impl IntoView {
    let (display, lesson, picture) = (use_display(), use_lesson(), MainPicture::default());
    let route = use_route();
    provide_context(picture);
    provide_context(PageTerms(terms));
    provide_context(Clicker::new());

    let is_side_open = Memo::new(move |_| {
        // On its side, a phone has a column to spare, unless a lesson or a question is in it.
        let is_asking = lesson.open_stop().is_some() || route.link().get("predict") == Some("1");
        let has_room = !display.is_small.get() || display.is_sideways.get() && !is_asking;
        let is_usually_open = has_room && lesson.emphasis("side") != Emphasis::Hidden;
        display.side_open.get().unwrap_or(is_usually_open)
    });
    let side_button = side.as_ref().map(|&Side { label, .. }| {
        let toggle = move || display.side_open.set(Some(!is_side_open.get()));
        view! { <Button kind=ButtonKind::Quiet pressed=is_side_open on_click=toggle>{label}</Button> }
    });
    // A closed side panel goes below the first screen of a small display, unless a lesson hides it.
    let is_side_below = move || {
        display.is_small.get() && !is_side_open.get() && lesson.emphasis("side") != Emphasis::Hidden
    };
    let side = StoredValue::new(side.map(|side| side.children));
    let side =
        move || side.get_value().map(|children| view! { <div class="side">{children()}</div> });
    let is_folded = move || display.is_compact.get() && !display.settings_open.get();

    view! {
        <div class="top">
            <Heading>
                <Show when=move || !display.is_small.get()><SaveButtons picture /></Show>
                {side_button}
                <Show when=move || display.is_compact.get()>
                    <IconButton
                        kind=ButtonKind::Quiet
                        icon=Icon::Settings
                        label="Settings"
                        attr:aria-expanded=move || display.settings_open.get().to_string()
                        on_click=move || display.settings_open.update(|open| *open = !*open)
                    />
                </Show>
            </Heading>
            <div class="preface">
                <div class="controls" class:folded=is_folded>{(settings.children)()}</div>
                <PageAlert />
            </div>
            <section class="stage">
                <div class="screen">
                    <div class="main">{children()}</div>
                    <LessonPanel />
                    <Show when=move || is_side_open.get()>{side}</Show>
                    <div class="foot">{(foot.children)()}</div>
                </div>
                <Show when=move || display.is_small.get()><SaveButtons picture /></Show>
                <Show when=is_side_below>{side}</Show>
            </section>
        </div>
        <div class="below">{(below.children)()} <Glossary terms /></div>
    }
}

/// A view with no picture: a heading, the alert, and its children.
#[component]
pub fn PlainPage(
    /// The terms and symbols that the view uses.
    #[prop(optional)]
    terms: &'static [Term],
    children: Children,
) -> impl IntoView {
    view! {
        <Provider value=PageTerms(terms)>
            <div class="top plain">
                <Heading />
                <PageAlert />
                {children()}
            </div>
        </Provider>
    }
}

#[component]
fn Heading(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    let route = use_route();
    view! {
        <div class="heading">
            <h1>{route.title}</h1>
            <p><Explained text=route.subtitle.to_owned() /></p>
            <div class="heading-tools">{children.map(|children| children())}</div>
        </div>
    }
}

#[component]
fn PageAlert() -> impl IntoView {
    let (route, lesson) = (use_route(), use_lesson());
    let problem = move || {
        let embed_error = || route.link().flag("embed").err().map(AlertMessage::from);
        route.alert().or_else(|| lesson.error().map(AlertMessage::from)).or_else(embed_error)
    };
    view! { <Alert message=problem /> }
}
