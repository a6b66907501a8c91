//! Scrolling through more rows than a browser has pixels.
//!
//! The scroll bar spans at most [`SPAN`] rows, and the picture stays in place while it moves. A
//! wheel or a finger moves the listing by just as many rows, so every row can be reached. A drag
//! of the bar's thumb goes to the same share of the whole listing.

use std::ops::Range;

use gloo_timers::callback::Timeout;
use leptos::prelude::*;
use permutarium::{
    BigUint,
    model::{link, words::fixed},
};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent, MouseEvent};

use super::{
    List,
    download::Download,
    sheet::{Grid, Sheet},
    span::{MARGIN, SPAN, back, bar_row, rank_at, small},
};
use crate::{
    browser::{closest, find, follows_clicker, listen, now},
    player::Player,
    reactive::{Derived, derive, effect},
    scene::Size,
    widgets::picture,
};

/// A scroll of more pixels than this, with no wheel turning, was made with the thumb.
const LEAP: f64 = 1500.0;
const WHEEL_MS: f64 = 500.0;
/// After this long without a scroll, the listing is at rest.
const REST_MS: u32 = 120;

/// What is at the picture's top left corner.
#[derive(Clone, Default, PartialEq)]
pub struct Corner {
    pub rank: BigUint,
    /// How much of that row is above the picture, from 0 to 1.
    pub cut: f64,
    pub left: f64,
}

/// The scroll bar as it was last seen.
#[derive(Clone, Copy, Default)]
struct Bar {
    pixels: f64,
    row: u32,
    /// When the wheel last turned, if it has.
    wheeled: Option<f64>,
}

#[derive(Clone, Copy)]
pub struct Scroller {
    list: Derived<List>,
    player: Player,
    room: RwSignal<Size>,
    grid: Derived<Grid>,
    corner: RwSignal<Corner>,
    bar: StoredValue<Bar>,
    pub moving: RwSignal<bool>,
    resting: StoredValue<Option<Timeout>, LocalStorage>,
}

fn element(selector: &str) -> Option<HtmlElement> {
    find(selector).map(JsCast::unchecked_into)
}

impl Scroller {
    pub(super) fn new(list: Derived<List>, player: Player) -> Self {
        let room = RwSignal::new(Size::default());
        let grid = derive(move || Grid::new(&list.get(), room.get()));
        let (corner, bar) = (RwSignal::new(Corner::default()), StoredValue::new(Bar::default()));
        let (moving, resting) = (RwSignal::new(false), StoredValue::new_local(None));
        Self { list, player, room, grid, corner, bar, moving, resting }
    }

    pub fn view(self, download: Download) -> AnyView {
        let draw = move |size: Size| {
            self.room.maybe_update(|room| std::mem::replace(room, size) != size);
            let sheet = Sheet {
                list: &self.list.get(),
                grid: &self.grid.get(),
                corner: &self.corner.get(),
                current: &self.player.rank(),
                chosen: download.chosen(),
                moving: self.moving.get(),
                secret: self.player.predicts(),
            };
            sheet.draw()
        };
        effect(move || {
            let Some(frame) = element(".listing") else { return };
            listen(&frame, "scroll", move |_| _ = self.follow_bar());
            listen(&frame, "wheel", move |_| {
                self.bar.update_value(|bar| bar.wheeled = Some(now()))
            });
            listen(&frame, "click", move |event| _ = self.click(&event, download));
            listen(&frame, "keydown", move |event| _ = self.press(&event, download));
        });
        let mut known = None;
        effect(move || {
            let (now, rank) = ((self.list.get(), self.grid.get()), self.player.rank());
            let is_new = known.as_ref() != Some(&now);
            known = Some(now);
            untrack(|| self.reveal(&rank, is_new));
        });
        let rows = picture("The listing", draw, |_| ());
        view! { <div class="well"><div class="listing">{rows}<div class="extent"></div></div></div> }.into_any()
    }

    /// The ranks that can be seen, each nearly whole.
    pub fn in_view(self) -> Range<BigUint> {
        let (corner, count) = (self.corner.get(), self.list.get().listing.count().clone());
        let end = &corner.rank + ((corner.cut + self.grid.get().rows() + 0.1) as u32).max(1);
        let end = end.min(count);
        (corner.rank + u32::from(corner.cut > 0.1)).min(&end - 1u32)..end
    }

    /// The height of all that scrolls.
    fn extent(self) -> f64 {
        f64::from(small(self.list.get().listing.count().clone()).min(SPAN)) * self.grid.get().pitch
    }

    /// The pixels in one unit of the picture.
    fn unit(self) -> Option<f64> {
        let pixels = f64::from(element(".listing .extent")?.offset_height());
        Some(pixels / self.extent().max(self.grid.get().size.height)).filter(|unit| *unit > 0.0)
    }

    /// Brings `rank` into view: by a small move if it is next door, and otherwise to the middle.
    fn reveal(self, rank: &BigUint, is_new: bool) -> Option<()> {
        let (grid, seen) = (self.grid.get(), self.in_view());
        let mut left = self.corner.get().left;
        if is_new {
            let rem = |units: f64| fixed(units / 16.0, 3);
            let style = format!("height:{}rem;width:{}rem", rem(self.extent()), rem(grid.width));
            element(".listing .extent")?.style().set_css_text(&style);
            left = grid.first_left(&self.list.get(), rank);
        }
        let above = match rank {
            _ if is_new => ((grid.rows() - 1.0) / 2.0).floor(),
            _ if seen.contains(rank) => return None,
            _ if rank + 1u32 == seen.start => 0.0,
            _ if *rank == seen.end => grid.rows() - 1.0,
            _ => ((grid.rows() - 1.0) / 2.0).floor(),
        };
        let above = above.clamp(0.0, f64::from(small(rank.clone())));
        let rank = rank - above.ceil() as u32;
        self.place(Corner { rank, cut: above.ceil() - above, left })
    }

    /// Moves the bar to `corner`, or as near as it goes.
    fn place(self, corner: Corner) -> Option<()> {
        let (frame, unit) = (element(".listing")?, self.unit()?);
        let row = bar_row(&corner.rank, self.list.get().listing.count());
        let top = (f64::from(row) + corner.cut) * self.grid.get().pitch;
        frame.scroll_to_with_x_and_y(corner.left * unit, (top * unit).round());
        self.corner.set(corner);
        self.bar.update_value(|bar| (bar.row, bar.pixels) = (row, f64::from(frame.scroll_top())));
        self.read_bar()
    }

    /// Moves the corner as the bar has moved.
    fn read_bar(self) -> Option<()> {
        let (frame, unit, old) = (element(".listing")?, self.unit()?, self.bar.get_value());
        let (list, pixels) = (self.list.get(), f64::from(frame.scroll_top()).max(0.0));
        let (count, rows) = (list.listing.count(), pixels / unit / self.grid.get().pitch);
        let row = rows as u32;
        let leapt = (pixels - old.pixels).abs() > LEAP
            && old.wheeled.is_none_or(|then| now() - then > WHEEL_MS);
        let rank = match small(count.clone()) {
            ..=SPAN => row.into(),
            _ if leapt => rank_at(row, count),
            _ => back(&(self.corner.get().rank + row), &old.row.into()),
        };
        self.bar.set_value(Bar { pixels, row, ..old });
        let left = f64::from(frame.scroll_left()) / unit;
        self.corner.set(Corner { rank: rank.min(count - 1u32), cut: rows - f64::from(row), left });
        Some(())
    }

    fn follow_bar(self) -> Option<()> {
        let before = self.bar.get_value().pixels;
        self.read_bar()?;
        let (corner, bar) = (self.corner.get(), self.bar.get_value());
        // The bar must not reach an end before the listing does.
        let due = bar_row(&corner.rank, self.list.get().listing.count());
        let slack = if (MARGIN..SPAN - MARGIN).contains(&due) { MARGIN / 2 } else { 0 };
        if due.abs_diff(bar.row) > slack {
            self.place(corner);
        }
        if bar.pixels == before {
            return None;
        }
        self.moving.maybe_update(|moving| !std::mem::replace(moving, true));
        self.resting.set_value(Some(Timeout::new(REST_MS, move || _ = self.moving.try_set(false))));
        // The present row stays in view, so that the link holds what is seen.
        let (seen, rank) = (self.in_view(), self.player.rank());
        if !seen.contains(&rank) {
            self.player.seek(BigUint::clone(&rank).max(seen.start).min(seen.end - 1u32).into());
        }
        Some(())
    }

    fn click(self, event: &Event, download: Download) -> Option<()> {
        let rank = closest(event, "[data-rank]")?.get_attribute("data-rank")?;
        let rank = link::natural("rank", &rank).ok()?;
        self.go(rank, event.dyn_ref::<MouseEvent>()?.shift_key(), download);
        Some(())
    }

    fn press(self, event: &Event, download: Download) -> Option<()> {
        let key: &KeyboardEvent = event.dyn_ref()?;
        let (rank, commands) = (self.player.rank(), key.ctrl_key() || key.meta_key());
        let page = BigUint::from((self.grid.get().rows() as u32).max(1));
        // A presenter's clicker sends the page keys, and they belong to the player.
        let pages = !follows_clicker();
        let target = match key.key().as_str() {
            "c" if commands => {
                download.copy();
                return None;
            }
            _ if commands || key.alt_key() => return None,
            "ArrowDown" => &*rank + 1u32,
            "ArrowUp" => back(&rank, &1u32.into()),
            "PageDown" if pages => &*rank + page,
            "PageUp" if pages => back(&rank, &page),
            _ => return None,
        };
        event.prevent_default();
        self.go(target.min(self.list.get().listing.count() - 1u32), key.shift_key(), download);
        Some(())
    }

    fn go(self, rank: BigUint, chooses: bool, download: Download) {
        if chooses {
            download.stretch(&self.player.rank(), &rank);
        }
        self.player.seek(rank.into());
    }
}
