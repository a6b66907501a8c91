//! The frame that views share.
//!
//! On a large screen, one row holds the heading and the main settings, and the rest wait under More.
//! On a small one the picture, its sentence, any lesson or question and the step buttons fill the
//! screen, the settings fold away, and the rest comes below. A lesson folds them away too.

use leptos::{context::Provider, prelude::*};
use permutarium::model::{
    glossary::Term,
    lesson::{Emphasis, Study},
};

use super::{
    Alert, Button, ButtonKind, Explained, Icon, IconButton, MainPicture, Popover,
    clicker::Clicker,
    items_field::PageItems,
    lesson_panel::LessonPanel,
    save::SaveMenu,
    terms::{Glossary, PageTerms},
};
use crate::state::{AlertMessage, use_display, use_lesson, use_route};

/// The few fields that are always in sight. They must fit one row.
#[slot]
pub struct Settings {
    children: Children,
}

/// The other fields.
#[slot]
pub struct More {
    children: Children,
}

/// A few words over the picture, after what was understood of the items.
#[slot]
pub struct Legend {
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
    #[prop(optional)] more: Option<More>,
    #[prop(optional)] legend: Option<Legend>,
    #[prop(optional)] side: Option<Side>,
    foot: Foot,
    below: Below,
    children: Children,
) -> impl IntoView {
    let (display, lesson, picture) = (use_display(), use_lesson(), MainPicture::default());
    let route = use_route();
    let items = RwSignal::new(None::<PageItems>);
    provide_context(items);
    provide_context(picture);
    provide_context(PageTerms(terms));
    provide_context(Clicker::new());

    let is_side_open = Memo::new(move |_| {
        // On its side, a phone has a column to spare, unless a lesson or a question is in it.
        let is_asking = lesson.open_stop().is_some() || route.link().get("predict") == Some("1");
        let has_space = !display.is_small.get() || display.is_sideways.get() && !is_asking;
        let is_usually_open = has_space && lesson.emphasis("side") != Emphasis::Hidden;
        display.side_open.get().unwrap_or(is_usually_open)
    });
    let side_label = side.as_ref().map(|side| side.label);
    let side_button = move |kind| {
        let toggle = move || display.side_open.set(Some(!is_side_open.get()));
        side_label.map(|label| {
            view! {
                <Button kind pressed=is_side_open on_click=toggle>
                    {label}
                </Button>
            }
        })
    };
    // A closed side panel goes below the first screen of a small display, unless a lesson hides it.
    let is_side_below = move || {
        display.is_small.get() && !is_side_open.get() && lesson.emphasis("side") != Emphasis::Hidden
    };
    let side = StoredValue::new(side.map(|side| side.children));
    let side =
        move || side.get_value().map(|children| view! { <div class="side">{children()}</div> });
    let can_fold = Memo::new(move |_| {
        display.is_compact.get()
            || lesson.open_stop().is_some_and(|open| !open.stop().uses_settings())
    });
    let is_folded = move || can_fold.get() && !display.settings_open.get();
    let has_more = more.is_some() || side_label.is_some();
    let has_legend = legend.is_some();

    view! {
        <div class="top" class:can-fold=can_fold class:folded=is_folded>
            <div class="heading">
                <h1>{route.title}</h1>
                <Show when=move || can_fold.get() fallback=RelatedLinks>
                    <div class="heading-tools">
                        {side_button(ButtonKind::Quiet)}
                        <IconButton
                            kind=ButtonKind::Quiet
                            icon=Icon::Settings
                            label="Settings"
                            attr:aria-expanded=move || display.settings_open.get().to_string()
                            on_click=move || display.settings_open.update(|open| *open = !*open)
                        />
                    </div>
                </Show>
            </div>
            <div class="preface">
                <div class="controls">
                    {(settings.children)()}
                    <Popover
                        label="More"
                        is_inline=display.is_compact
                        attr:hidden=move || !has_more && items.read().is_none()
                    >
                        {move || items.get().map(PageItems::settings)}
                        {more.map(|more| (more.children)())}
                        <Show when=move || !can_fold.get() && side_label.is_some()>
                            <div class="field">
                                <span>"Side panel"</span>
                                {side_button(ButtonKind::Normal)}
                            </div>
                        </Show>
                    </Popover> <Show when=move || !display.is_small.get()>
                        <SaveMenu picture />
                    </Show>
                </div>
                {move || items.get().map(PageItems::ambiguity)}
                <PageAlert />
            </div>
            <section class="stage">
                <div class="screen">
                    <div class="main">
                        <div class="legend" hidden=move || !has_legend && items.read().is_none()>
                            {move || items.get().map(PageItems::summary)}
                            {legend.map(|legend| (legend.children)())}
                        </div>
                        {children()}
                    </div>
                    <LessonPanel />
                    <Show when=move || is_side_open.get()>{side}</Show>
                    <div class="foot">{(foot.children)()}</div>
                </div>
            </section>
        </div>
        <Show when=move || display.is_small.get()>
            <div class="second-screen">
                <div class="second-tools">
                    <RelatedLinks />
                    <SaveMenu picture />
                </div>
                <Show when=is_side_below>{side}</Show>
            </div>
        </Show>
        <div class="below">
            <p class="subtitle">
                <Explained text=route.subtitle.to_owned() />
            </p>
            {(below.children)()}
            <Glossary terms />
        </div>
    }
}

/// The links to the view's lesson and its practice.
#[component]
fn RelatedLinks() -> impl IntoView {
    let link = |(label, href): (&'static str, String)| view! { <a href=href>{label}</a> };
    let Study { lesson, topics } = use_route().study;
    let links = [
        ("Lesson", format!("#/lessons?lesson={lesson}")),
        ("Practice", format!("#/practice?topic={topics}")),
    ]
    .map(link);
    view! { <div class="related">{links}</div> }
}

/// A view with no picture: a heading, the alert, and its children.
#[component]
pub fn PlainPage(
    /// The terms and symbols that the view uses.
    #[prop(optional)]
    terms: &'static [Term],
    children: Children,
) -> impl IntoView {
    let route = use_route();
    view! {
        <Provider value=PageTerms(terms)>
            <div class="top plain">
                <div class="heading">
                    <h1>{route.title}</h1>
                    <p>
                        <Explained text=route.subtitle.to_owned() />
                    </p>
                </div>
                <PageAlert />
                {children()}
            </div>
        </Provider>
    }
}

#[component]
fn PageAlert() -> impl IntoView {
    let (route, lesson) = (use_route(), use_lesson());
    let alert = move || {
        let embed_error = || route.link().flag("embed").err().map(AlertMessage::from);
        route.alert().or_else(|| lesson.error().map(AlertMessage::from)).or_else(embed_error)
    };
    view! { <Alert message=alert /> }
}
