//! The main picture: the array, its output lines, and the finished permutations.

mod array;
mod canvas;
mod cycles;
mod staircase;

use leptos::{html, prelude::*};
use permutarium::{
    model::{
        genper::{
            Register, Snapshot,
            layout::{Contents, Layout, max_label_width},
        },
        items::ShortLabels,
        lesson::Emphasis,
        words::fixed,
    },
    picture::{Node, Size, group, svg},
};

use super::PageState;
use crate::{
    components::{MainPicture, Picture},
    state::{LessonState, set_if_changed, use_lesson},
};
use array::Array;
use canvas::{Canvas, Phase};

/// The PE that is clicked or pointed at, and perhaps one of its registers.
#[derive(Clone, Copy)]
struct Target {
    pe: usize,
    register: Option<Register>,
}

/// Up to this many PEs can be drawn whole in the frames of a single step.
const MAX_DRAWN_WHOLE: usize = 20;

#[component]
pub(super) fn ArrayPicture(state: PageState) -> impl IntoView {
    let PageState { player, simulation, .. } = state;
    let (lesson, container) = (use_lesson(), expect_context::<MainPicture>().container);
    // A motion backwards shows the tick that it leaves.
    let drawn_tick = Memo::new(move |_| player.frame().position.rank);
    let drawn = Memo::new(move |_| {
        let tick = drawn_tick.get();
        Snapshot::new(&simulation.read().run, &tick)
    });
    let asked = Memo::new(move |_| {
        let (tick, chosen) =
            (player.is_predicting().then(|| player.rank())?, state.chosen_pe.get());
        simulation.read().asked_register(&tick, chosen)
    });
    let (latest_layout, scrolled) = (RwSignal::new(None), RwSignal::new(0.0));
    let focus = Memo::new(move |_| asked.get().map_or_else(|| state.selected_pe(), |(i, _)| i));
    keep_in_view(container, latest_layout, focus);

    let draw = move |room: Size| {
        let (simulation, snapshot, frame) = (simulation.get(), drawn.get(), player.frame());
        let labels = ShortLabels::new(&simulation.items, max_label_width(snapshot.n(), room.width));
        if lesson.emphasis("array") == Emphasis::Hidden {
            return cycles::overview(&simulation.run, &snapshot, &labels, room);
        }
        let contents = contents(state, lesson, &labels);
        let layout = Layout::new(&simulation.run, &contents, room.width, room.height);
        set_if_changed(latest_layout, Some(layout.clone()));
        // On the move, a long array is drawn only where it can be seen.
        let is_moving = player.is_playing() || frame.progress < 1.0 && layout.n > MAX_DRAWN_WHOLE;
        let left = if is_moving { scrolled.get() * layout.width } else { 0.0 };
        let canvas = Canvas {
            visible: left..left + if is_moving { room.width / layout.scale } else { layout.width },
            has_preview: snapshot.elapsed == 0
                && !player.is_asking()
                && lesson.emphasis("preview") != Emphasis::Hidden,
            simulation: &simulation,
            snapshot: &snapshot,
            layout: &layout,
            labels: &labels,
            phase: Phase::new(frame.progress),
        };
        let array = Array {
            canvas: &canvas,
            resting: &state.snapshot.get().now,
            selected: state.selected_pe(),
            statement: state.statement(),
            asked: asked.get().filter(|_| frame.progress >= 1.0),
            has_host: contents.has_host,
        };
        let parts = [staircase::draw(&canvas), array.draw(), cycles::draw(&canvas)];
        scaled(layout.width, layout.height, layout.scale, parts)
    };

    let pointed = RwSignal::new(None);
    let on_action = move |target: Target| state.select_pe(target.pe);
    let on_point = move |target: Option<Target>| {
        set_if_changed(pointed, target.and_then(|target| target.register));
    };
    let on_scroll = move |_| {
        let Some(picture) = container.get() else { return };
        scrolled.set(f64::from(picture.scroll_left()) / f64::from(picture.scroll_width()));
    };
    Effect::new(move || drawn_tick.with(|_| set_if_changed(pointed, None)));
    view! {
        <RegisterPurpose register=pointed />
        <Picture
            label="The array and its output"
            draw
            on_action
            on_point
            on:scroll=on_scroll
        />
    }
}

fn contents(state: PageState, lesson: LessonState, labels: &ShortLabels) -> Contents {
    let is_shown = |part| lesson.emphasis(part) != Emphasis::Hidden;
    Contents {
        registers: state.registers.get(),
        has_host: is_shown("host"),
        has_staircase: is_shown("staircase"),
        has_output: is_shown("output"),
        label_width: labels.widest(),
    }
}

/// A whole picture, whose `parts` are magnified by `scale`.
fn scaled(
    width: f64,
    height: f64,
    scale: f64,
    parts: impl IntoIterator<Item = Node<Target>>,
) -> Node<Target> {
    let all = group("genper").attr("transform", &format!("scale({})", fixed(scale, 3)));
    svg(width * scale, height * scale).child(all.children(parts))
}

/// Scrolls a long array sideways whenever PE(`focus`) would be out of sight.
fn keep_in_view(
    container: NodeRef<html::Div>,
    layout: RwSignal<Option<Layout>>,
    focus: Memo<usize>,
) {
    Effect::new(move || {
        let (i, Some(layout), Some(picture)) = (focus.get(), layout.get(), container.get()) else {
            return;
        };
        let width = f64::from(picture.scroll_width());
        let [left, room] =
            [picture.scroll_left(), picture.client_width()].map(|length| f64::from(length) / width);
        picture.set_scroll_left((layout.scroll_to_show(i, left, room) * width).round() as i32);
    });
}

/// One line about the register that is pointed at, tapped or focused.
#[component]
fn RegisterPurpose(register: RwSignal<Option<Register>>) -> impl IntoView {
    const INVITATION: &str = "Point at a register to see what it is for. Click a PE to follow it.";
    view! {
        <p class="genper-purpose" class:active=move || register.read().is_some()>
            {move || register.get().map_or(INVITATION, Register::purpose)}
        </p>
    }
}
