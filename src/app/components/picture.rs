//! Scenes in the page, drawn for the space that they get.

use leptos::{
    ev::{Event, KeyboardEvent},
    html::Div,
    prelude::*,
};
use leptos_use::use_resize_observer;
use permutarium::picture::{Node, Size, Theme};
use web_sys::Element;

use super::tree_keys::{keep_focus_out_of_tree, walk_tree};
use crate::{
    browser::{
        computed_style, media_matches, patch::MountedScene, snapshot::Snapshot, target_element,
    },
    state::{set_if_changed, use_lesson},
};

/// What saving needs to know of a view's main picture. [`Page`](super::Page) provides it.
#[derive(Clone, Copy, Default)]
pub struct MainPicture {
    /// The element that holds the SVG.
    pub container: NodeRef<Div>,
    /// Gives the picture that is shown.
    shown: StoredValue<Option<Callback<(), Option<Node>>>>,
    pub caption: StoredValue<Option<Signal<String>>>,
    /// Saves a picture that is made of pixels, and so has no SVG.
    pub save_pixels: RwSignal<Option<Callback<()>>>,
    /// Starts to save an animation, if the view has one.
    pub save_animation: RwSignal<Option<Callback<()>>>,
}

impl MainPicture {
    /// The picture as it stands, ready to be saved. `font` comes from `embedded_font`.
    pub async fn snapshot(self, theme: Theme, font: &str) -> Option<Snapshot> {
        let picture = self.shown.try_get_value()??.try_run(())??;
        Snapshot::new(&picture, theme, font).await
    }
}

/// A view's main picture, which can be saved.
#[component]
pub fn Picture<A: Clone + 'static>(
    /// What the picture shows, for a screen reader.
    label: &'static str,
    draw: impl Fn(Size) -> Node<A> + 'static,
    /// Gets the action of a node that is clicked.
    #[prop(optional, into)]
    on_action: Option<Callback<A>>,
    /// Gets the action, if any, of the node that the pointer or the focus has come to.
    #[prop(optional, into)]
    on_point: Option<Callback<Option<A>>>,
) -> impl IntoView {
    let container = use_context::<MainPicture>().map(|main| main.container).unwrap_or_default();
    view! {
        <Figure
            label
            draw
            nostrip:on_action=on_action
            nostrip:on_point=on_point
            container
            is_main=true
            attr:data-testid="picture"
        />
    }
}

/// Any other picture. It fills the box that its style sheet gives it.
#[component]
pub fn Figure<A: Clone + 'static>(
    /// What the picture shows, for a screen reader.
    label: &'static str,
    draw: impl Fn(Size) -> Node<A> + 'static,
    /// Gets the action of a node that is clicked.
    #[prop(optional, into)]
    on_action: Option<Callback<A>>,
    /// Gets the action, if any, of the node that the pointer or the focus has come to.
    #[prop(optional, into)]
    on_point: Option<Callback<Option<A>>>,
    /// The element that holds the SVG, and scrolls if the SVG is larger.
    #[prop(optional)]
    container: NodeRef<Div>,
    #[prop(optional)] is_main: bool,
) -> impl IntoView {
    let (size, lesson) = (use_size(container), use_lesson());
    let mounted = StoredValue::new_local(None::<MountedScene<A>>);
    if let Some(main) = use_context::<MainPicture>().filter(|_| is_main) {
        let shown = move |()| mounted.with_value(|mounted| mounted.as_ref()?.picture());
        main.shown.set_value(Some(Callback::new(shown)));
    }
    Effect::new(move || {
        let (Some(container), Some(size)) = (container.get(), size.get()) else { return };
        let mut scene = draw(size).attr("role", "group").attr("aria-label", label);
        if lesson.open_stop().is_some() {
            scene.emphasize(&|part| lesson.emphasis(part));
        }
        if lesson.is_preview {
            scene.reveal_part_names();
        }
        mounted.update_value(|mounted| {
            mounted.get_or_insert_with(|| MountedScene::new(container.into())).show(vec![scene]);
        });
    });
    let action_at = move |event: &Event| {
        mounted.with_value(|mounted| mounted.as_ref()?.action_at(&target_element(event)?).cloned())
    };
    let point =
        move |event: &Event| on_point.iter().for_each(|on_point| on_point.run(action_at(event)));
    let activate = move |event: &Event| {
        if let (Some(action), Some(on_action)) = (action_at(event), on_action) {
            event.prevent_default();
            on_action.run(action);
        }
    };
    let on_key = move |event: KeyboardEvent| {
        walk_tree(&event);
        if matches!(&*event.key(), "Enter" | " ") {
            activate(&event);
        }
    };
    // A picture that scrolls must be in the keyboard's reach.
    view! {
        <div
            class="picture"
            translate="no"
            tabindex="0"
            node_ref=container
            on:click=move |event| activate(&event)
            on:keydown=on_key
            on:mousedown=move |event| keep_focus_out_of_tree(&event)
            on:pointerover=move |event| point(&event)
            on:focusin=move |event| point(&event)
        />
    }
}

/// The size of `container`, once it has been laid out.
fn use_size(container: NodeRef<Div>) -> RwSignal<Option<Size>> {
    let size = RwSignal::new(None);
    let measure = move || {
        let measured = container.try_get_untracked().flatten().map(|container| size_in(&container));
        // On paper a picture keeps the layout that it had on the screen, and is scaled to fit.
        if measured.is_some_and(|measured| measured.width > 0.0 && measured.height > 0.0)
            && !media_matches("print")
        {
            set_if_changed(size, measured);
        }
    };
    use_resize_observer(container, move |_, _| measure());
    Effect::new(move || container.with(|_| measure()));
    size
}

fn size_in(element: &Element) -> Size {
    let font_size = document().document_element().map(|root| computed_style(&root, "font-size"));
    let unit = font_size.map_or(16.0, |size| js_sys::parse_float(&size)) / 16.0;
    // The client size is rounded, and a picture half a pixel too large would scroll.
    let length = |pixels: i32| (f64::from(pixels) - 0.5) / unit;
    Size { width: length(element.client_width()), height: length(element.client_height()) }
}
