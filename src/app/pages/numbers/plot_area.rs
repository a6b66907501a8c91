//! The picture: the plot, or the table or the notice that takes its place.

use leptos::{html::Div, prelude::*};
use leptos_use::use_resize_observer;
use permutarium::{
    model::{
        lesson::Emphasis,
        link::{Keyword, Offer},
        numbers::{Plot, Transform, sentences},
    },
    picture::numbers::CanvasSpec,
};

use super::{
    canvas, downloads::Downloads, gestures::Gestures, point::Marker, renderer::Renderer,
    split::SplitTable, state::PlotState, toolbar::ViewButtons,
};
use crate::{
    browser::computed_style,
    components::{MainPicture, Stepper, use_clicker},
    state::{set_if_changed, use_lesson, use_theme},
};

#[component]
pub fn PlotArea(state: PlotState, renderer: Renderer, downloads: Downloads) -> impl IntoView {
    let lesson = use_lesson();
    expect_context::<MainPicture>()
        .save_pixels
        .set(Some(Callback::new(move |()| downloads.save_png())));
    use_clicker(Stepper {
        forward: Callback::new(move |()| state.pin_next()),
        back: Callback::new(move |()| state.pin_previous()),
        steps_to_next: Callback::new(|()| 0),
    });
    let notice = move || {
        let (obstacle, link) = (state.obstacle.get()?, state.route.link());
        let (text, Offer { label, href }) =
            sentences::notice(&state.params.read(), &obstacle, link);
        Some(view! {
            <div class="notice">
                <p>{text}</p>
                <a class="chip offer" href=href>
                    {label}
                </a>
            </div>
        })
    };
    view! {
        <div class="picture plot-area" data-testid="picture">
            <PlotCanvas state renderer downloads />
            <ViewButtons state />
            <Marker state />
            <Show when=move || lesson.emphasis("later-dots") == Emphasis::Hidden>
                <div class="cover" aria-hidden="true">
                    "?"
                </div>
            </Show>
            {notice}
            <Show when=move || state.plot.get() == Plot::Split>
                <SplitTable state latex=renderer.latex downloads />
            </Show>
        </div>
    }
}

#[component]
fn PlotCanvas(state: PlotState, renderer: Renderer, downloads: Downloads) -> impl IntoView {
    let (element, picture) = (NodeRef::<Div>::new(), downloads.picture);
    let gestures = Gestures::new(state, element);
    use_canvas_spec(element, renderer.canvas);
    let paint = move || {
        let (viewport, spec, rendered) =
            (state.viewport(), renderer.canvas.get(), state.rendered.get());
        let (canvas, rendered, pixels) = (picture.get()?, rendered?, renderer.pixels.get_value()?);
        let change = viewport.transform_from(&rendered.viewport).unwrap_or(Transform::IDENTITY);
        canvas::paint(&canvas, spec?, &rendered, &pixels, change)
    };
    Effect::new(move || _ = paint());
    view! {
        <div
            class="plot"
            class:zoomed=move || state.params.read().viewport.camera.is_zoomed()
            node_ref=element
            role="application"
            tabindex="0"
            aria-label=move || sentences::plot_name(&state.params.read())
            aria-describedby="plot-keys"
            data-plot=move || state.plot.get().key()
            on:pointerdown=move |event| gestures.pointer_down(&event)
            on:pointermove=move |event| gestures.pointer_move(&event)
            on:pointerup=move |event| gestures.pointer_up(&event, true)
            on:pointercancel=move |event| gestures.pointer_up(&event, false)
            on:pointerleave=move |_| gestures.pointer_leave()
            on:wheel=move |event| gestures.wheel(&event)
            on:dblclick=move |event| gestures.zoom_at(&event, 2.0)
            on:keydown=move |event| gestures.key_down(&event)
        >
            <canvas node_ref=picture />
        </div>
    }
}

/// Keeps `spec` in step with the size of `element`, and with the theme.
fn use_canvas_spec(element: NodeRef<Div>, spec: RwSignal<Option<CanvasSpec>>) {
    let (theme, resized) = (use_theme(), Trigger::new());
    use_resize_observer(element, move |_, _| resized.notify());
    Effect::new(move || {
        resized.track();
        let (is_dark, Some(element)) = (theme.is_dark(), element.get()) else { return };
        let size = [element.client_width(), element.client_height()].map(f64::from);
        let font_size = js_sys::parse_float(&computed_style(&element, "font-size"));
        let measured = CanvasSpec::fitting(size, font_size, window().device_pixel_ratio(), is_dark);
        if measured.is_some() {
            set_if_changed(spec, measured);
        }
    });
}
