//! The navigation, and the buttons for the whole page.

use leptos::prelude::*;

use crate::{
    components::{Button, ButtonKind, Dialog, Icon, IconButton, Menu},
    pages::views::{GROUPS, Group, View},
    state::{use_display, use_navigation, use_theme},
};

/// A bar across the page or, where the picture needs the room, one button that opens a menu.
#[component]
pub(super) fn Header(
    share_open: RwSignal<bool>,
    help_open: RwSignal<bool>,
    focus_main: Callback<()>,
) -> impl IntoView {
    let (display, theme, menu_open) = (use_display(), use_theme(), RwSignal::new(false));
    let toggle_presenting = move || {
        display.set_presenting(!display.is_presenting());
        focus_main.run(());
    };
    let quiet = ButtonKind::Quiet;
    let tools = move || {
        view! {
            <div class="tools">
                <Button kind=quiet on_click=move || share_open.set(true)>
                    "Share"
                </Button>
                <Show when=move || !display.is_presenting()>
                    <Button kind=quiet on_click=toggle_presenting>
                        "Present"
                    </Button>
                </Show>
                <IconButton kind=quiet icon=Icon::Help label="Keyboard help" on_click=move || help_open.set(true) />
                <IconButton kind=quiet icon=Icon::Theme label="Switch theme" on_click=move || theme.switch() />
            </div>
        }
    };
    let full = move || {
        view! {
            <Brand />
            <NavigationBar />
            {tools}
        }
    };
    view! {
        <header>
            <div class="bar">
                <Button class:skip=true on_click=focus_main>
                    "Skip to the view"
                </Button>
                <Show when=move || display.is_compact.get() fallback=full>
                    <IconButton kind=quiet icon=Icon::Menu label="Menu" on_click=move || menu_open.set(true) />
                </Show>
                <Show when=move || display.is_presenting()>
                    <Button kind=quiet class:leave=true on_click=toggle_presenting>
                        "Leave"
                    </Button>
                </Show>
            </div>
        </header>
        <Dialog title="Menu" open=menu_open class:main-menu=true>
            <div on:click=move |_| menu_open.set(false)>
                <div class="bar">
                    <Brand />
                    {tools}
                </div>
                <NavigationList />
            </div>
        </Dialog>
    }
}

#[component]
fn Brand() -> impl IntoView {
    view! {
        <a class="brand" href="#/">
            <img src="icon.svg" alt="" />
            <span>"Permutarium"</span>
        </a>
    }
}

/// A menu for each group of views.
#[component]
fn NavigationBar() -> impl IntoView {
    let link = use_navigation().link;
    let menu = |group: &'static Group| {
        let is_current =
            move || group.views.iter().any(|view| view.info().key == link.read().view());
        view! {
            <Menu label=group.name is_current>
                {view_links(group, true)}
            </Menu>
        }
    };
    view! { <nav aria-label="Views">{GROUPS.iter().map(menu).collect_view()}</nav> }
}

#[component]
fn NavigationList() -> impl IntoView {
    let section = |group: &'static Group| {
        view! {
            <section>
                <h3>{group.name}</h3>
                {view_links(group, false)}
            </section>
        }
    };
    view! { <nav aria-label="Views">{GROUPS.iter().map(section).collect_view()}</nav> }
}

fn view_links(group: &Group, with_subtitle: bool) -> impl IntoView + use<> {
    group.views.iter().map(|&view| view! { <ViewLink view with_subtitle /> }).collect_view()
}

#[component]
fn ViewLink(view: View, with_subtitle: bool) -> impl IntoView {
    let (navigation, info) = (use_navigation(), view.info());
    view! {
        <a
            href=move || view.link(&navigation.carried_items.read()).to_string()
            aria-current=move || (navigation.link.read().view() == info.key).then_some("page")
        >
            <b>{info.title}</b>
            {with_subtitle.then(|| view! { <span>{info.subtitle}</span> })}
        </a>
    }
}
