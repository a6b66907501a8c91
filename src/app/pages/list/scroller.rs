//! Keeps the listing, its scroll bar and the present row in step. The picture stays in place while
//! an empty element scrolls behind it.

use std::{ops::Range, sync::Arc};

use gloo_timers::callback::Timeout;
use leptos::{html::Div, prelude::*};
use permutarium::{
    BigUint,
    model::{
        list::{
            List,
            scroll::{Gesture, Top},
        },
        words::fixed,
    },
    picture::{Size, list::grid::Grid},
};
use web_sys::HtmlElement;

use crate::{browser::now, player::Player, state::set_if_changed};

/// After this long without a scroll, the listing is at rest.
const REST_MS: u32 = 120;

/// The scroll bar as it was last seen.
#[derive(Clone, Copy, Default)]
struct Bar {
    pixels: f64,
    row: f64,
}

#[derive(Clone, Copy)]
pub struct Scroller {
    /// The element that scrolls.
    pub frame: NodeRef<Div>,
    /// The empty element that gives the scroll bars their length.
    pub spacer: NodeRef<Div>,
    pub grid: Memo<Arc<Grid>>,
    pub top: RwSignal<Top>,
    /// How far the items are scrolled sideways, in the picture's units.
    pub left: RwSignal<f64>,
    list: Memo<Arc<List>>,
    player: Player,
    size: RwSignal<Size>,
    bar: StoredValue<Bar>,
    last_wheel: StoredValue<Option<f64>>,
    moving: RwSignal<bool>,
    rest_timer: StoredValue<Option<Timeout>, LocalStorage>,
}

impl Scroller {
    pub fn new(list: Memo<Arc<List>>, player: Player) -> Self {
        let size = RwSignal::new(Size::default());
        let grid = move |_: Option<&_>| {
            let Size { width, height } = size.get();
            Arc::new(Grid::new(&list.get(), width, height))
        };
        let scroller = Self {
            frame: NodeRef::new(),
            spacer: NodeRef::new(),
            grid: Memo::new(grid),
            top: RwSignal::default(),
            left: RwSignal::default(),
            list,
            player,
            size,
            bar: StoredValue::default(),
            last_wheel: StoredValue::default(),
            moving: RwSignal::new(false),
            rest_timer: StoredValue::new_local(None),
        };
        Effect::new(move |old: Option<(Arc<List>, Arc<Grid>)>| {
            let (new, rank) = ((list.get(), scroller.grid.get()), player.rank());
            let keeps_place = old.is_some_and(|old| old.0 == new.0 && old.1.has_rows_like(&new.1));
            untrack(|| if keeps_place { scroller.reveal(&rank) } else { scroller.lay_out(&rank) });
            new
        });
        scroller
    }

    pub fn set_size(self, size: Size) {
        set_if_changed(self.size, size);
    }

    pub fn is_moving(self) -> bool {
        self.moving.get()
    }

    pub fn visible(self) -> Range<BigUint> {
        self.grid.get().viewport.visible(&self.top.get())
    }

    pub fn on_wheel(self) {
        self.last_wheel.set_value(Some(now()));
    }

    pub fn on_scroll(self) {
        let before = self.bar.get_value().pixels;
        self.read_bar();
        let (grid, top, bar) = (self.grid.get(), self.top.get(), self.bar.get_value());
        if grid.viewport.has_drifted(&top, bar.row) {
            self.scroll_to(top, self.left.get());
        }
        if bar.pixels == before {
            return;
        }
        set_if_changed(self.moving, true);
        let rest = Timeout::new(REST_MS, move || set_if_changed(self.moving, false));
        self.rest_timer.set_value(Some(rest));
        // The present row stays in view, so that the link holds what is seen.
        let nearest = grid.viewport.nearest_visible(&self.top.get(), &self.player.rank());
        if nearest != self.player.rank() {
            self.player.seek(nearest);
        }
    }

    /// Fits the scroll bars to a new listing or size, with `rank` in the middle.
    fn lay_out(self, rank: &BigUint) {
        let (grid, Some(spacer)) = (self.grid.get(), self.spacer.get()) else { return };
        let rem = |units: f64| fixed(units / 16.0, 3);
        let (height, width) = (rem(grid.scroll_height()), rem(grid.row_width));
        HtmlElement::style(&spacer).set_css_text(&format!("height:{height}rem;width:{width}rem"));
        self.scroll_to(grid.viewport.centre(rank), grid.first_scroll_left(&self.list.get(), rank));
    }

    fn reveal(self, rank: &BigUint) {
        if let Some(top) = self.grid.get().viewport.reveal(&self.top.get(), rank) {
            self.scroll_to(top, self.left.get());
        }
    }

    /// The element that scrolls, and the pixels in one unit of the picture.
    fn frame_and_scale(self) -> Option<(HtmlElement, f64)> {
        let (grid, pixels) = (self.grid.get(), self.spacer.get()?.offset_height());
        let scale = f64::from(pixels) / grid.scroll_height().max(grid.height);
        (scale > 0.0).then_some((self.frame.get()?.into(), scale))
    }

    /// Moves the bar to `top`, or as near as it goes.
    fn scroll_to(self, top: Top, left: f64) {
        let (grid, Some((frame, scale))) = (self.grid.get(), self.frame_and_scale()) else {
            return self.top.set(top);
        };
        let row = f64::from(grid.viewport.bar_row(&top.rank)) + top.cut;
        frame.scroll_to_with_x_and_y(left * scale, (row * grid.row_height * scale).round());
        self.top.set(top);
        self.bar.set_value(Bar { row, pixels: f64::from(frame.scroll_top()) });
        self.read_bar();
    }

    /// Moves the listing as the bar has moved.
    fn read_bar(self) {
        let Some((frame, scale)) = self.frame_and_scale() else { return };
        let (grid, old) = (self.grid.get(), self.bar.get_value());
        let pixels = f64::from(frame.scroll_top()).max(0.0);
        let row = pixels / scale / grid.row_height;
        let since_wheel = self.last_wheel.get_value().map(|then| now() - then);
        let gesture = Gesture::guess(pixels - old.pixels, since_wheel);
        self.bar.set_value(Bar { pixels, row });
        set_if_changed(self.top, grid.viewport.follow(&self.top.get(), old.row, row, gesture));
        set_if_changed(self.left, f64::from(frame.scroll_left()) / scale);
    }
}
