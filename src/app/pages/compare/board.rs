//! The whole picture: where the weaves and the solids go, and which rows they show.

use leptos::prelude::*;
use permutarium::{BigUint, Order, model::words::grouped};

use super::{Rivals, SHOWS, paths, weave::Band};
use crate::{
    player::{Course, Player},
    reactive::{Derived, compute, derive},
    scene::{Node, Size, ease, group, label, rect, svg},
    widgets::{picture, walk::seek_rank},
};

/// The room for the ranks under the weaves.
const AXIS: f64 = 22.0;
const TOP: f64 = 6.0;
/// What the solids leave free on the right, for the buttons that save the picture.
const CLEAR: f64 = 44.0;

/// The least width in which a solid's caption can be read.
const CAPTION: f64 = 150.0;

/// How the room is shared out.
#[derive(Clone, Copy, PartialEq)]
struct Plan {
    /// The size of one weave, if they are shown.
    band: Option<Size>,
    /// The corner of the first solid, the size of each, and how many stand side by side.
    solids: Option<(f64, f64, Size, usize)>,
    /// The steps that are shown at once.
    steps: u32,
    height: f64,
}

impl Plan {
    fn new(rivals: &Rivals, show: &str, Size { width, height }: Size) -> Self {
        let (n, orders) = (rivals.n(), rivals.listings.len());
        let inner = height - TOP;
        let (weaves, solids) = match if rivals.has_solid() { show } else { "weaves" } {
            "weaves" => ((width, inner), None),
            "paths" => ((0.0, 0.0), Some((0.0, TOP))),
            _ if width < 1.3 * height => {
                let share = if orders == 2 { 0.6 } else { 0.52 };
                ((width, inner * share), Some((0.0, TOP + inner * share)))
            }
            _ => {
                let solids = CLEAR + inner * if orders == 2 { 1.7 } else { 1.08 };
                let solids = solids.min(0.58 * width);
                ((width - solids, inner), Some((width - solids, TOP)))
            }
        };
        let solids = solids.map(|(x, y)| {
            let cell = |across: usize| Size {
                width: (width - x - if width > 800.0 { CLEAR } else { 0.0 }) / across as f64,
                height: (height - y) / orders.div_ceil(across) as f64,
            };
            let radius = |across| paths::radius(cell(across), n) as u32;
            let fitting = (1..=orders).filter(|&across| cell(across).width >= CAPTION);
            let across = fitting.max_by_key(|&across| radius(across)).unwrap_or(1);
            (x, y, cell(across), across)
        });
        let band = (weaves.0 > 0.0).then(|| Size {
            width: weaves.0,
            height: ((weaves.1 - AXIS) / orders as f64).max(Band::least_height(n)),
        });
        // Pages are whole blocks of the listings, so that their patterns line up.
        let steps = match n {
            5 if width > 900.0 => 120,
            5..=12 if width > 600.0 => 60,
            _ => 24,
        };
        let needed = band.map_or(0.0, |band| band.height * orders as f64 + AXIS + TOP);
        Self { band, solids, steps, height: height.max(needed - 0.5) }
    }
}

/// The stretch of the listings that is shown.
struct Page {
    first: BigUint,
    /// The rows of each order.
    rows: Vec<(Order, Vec<Vec<u8>>)>,
}

pub(super) fn board(
    rivals: Derived<Rivals>,
    player: Player,
    show: Derived<usize>,
    turn: Derived<usize>,
) -> AnyView {
    let room = RwSignal::new(Size::default());
    let plan = derive(move || Plan::new(&rivals.get(), SHOWS[*show.get()], room.get()));
    // A page starts with the row that ends the page before, so that every step lies on one page.
    let first = derive(move || {
        let (rank, steps) = (player.frame().place.rank, plan.get().steps);
        (rank.max(1u32.into()) - 1u32) / steps * steps
    });
    let page = compute(move || {
        let (first, length) = (BigUint::clone(&first.get()), plan.get().steps as usize + 1);
        let rivals = rivals.get();
        let rows = rivals.listings.iter().map(|listing| {
            (listing.order(), listing.rows(&first).into_iter().flatten().take(length).collect())
        });
        Page { rows: rows.collect(), first }
    });
    let column = move |rank: &BigUint| {
        let first = &page.get().first;
        usize::try_from(rank.max(first) - first).unwrap_or(0)
    };
    // The last column that may be seen.
    let known = derive(move || match player.predicts() {
        true => column(&player.rank()),
        false => usize::MAX,
    });
    let cloth = compute(move || cloth(&rivals.get(), &plan.get(), &page.get(), *known.get()));
    let solid = compute(move || paths::solid(rivals.get().n(), *turn.get()));

    let draw = move |size: Size| {
        room.maybe_update(|room| std::mem::replace(room, size) != size);
        let (rivals, plan, page, frame) = (rivals.get(), plan.get(), page.get(), player.frame());
        let (at, t) = (column(&frame.place.rank), ease(frame.t));
        let mut cursors = group("");
        let mut solids = group("");
        for (index, (order, rows)) in page.rows.iter().enumerate() {
            if let Some(size) = plan.band {
                let band = Band::new(&rivals.items, rows, size);
                cursors.add(band.moment(*order, at, t).at(0.0, TOP + index as f64 * size.height));
            }
            if let (Some((x, y, size, across)), Some(solid)) = (plan.solids, &*solid.get()) {
                let (right, down) = ((index % across) as f64, (index / across) as f64);
                let tour = paths::Tour { solid, order: *order, rows, known: *known.get() };
                solids
                    .add(tour.draw(size, at, t).at(x + right * size.width, y + down * size.height));
            }
        }
        svg(size.width, plan.height).child(Node::clone(&cloth.get())).child(cursors).child(solids)
    };
    let name = "The orders, as weaves and as paths on the permutohedron";
    let board = picture(name, draw, move |rank| seek_rank(player, rank));
    // On a phone, the picture is as tall as what it holds.
    let tall = move || {
        let (rivals, show) = (rivals.get(), SHOWS[*show.get()]);
        let orders = rivals.listings.len();
        let rem = match show {
            "both" if rivals.has_solid() => 5 * orders + 10 * orders.div_ceil(2) + 2,
            "paths" if rivals.has_solid() => 12 * orders.div_ceil(2).max(2),
            _ => orders * (3 + rivals.n().min(6)).min(32 / orders) + 2,
        };
        format!("{rem}rem")
    };
    view! { <div class="live" style=("--tall", tall)>{board}</div> }.into_any()
}

/// All of the weaves that stays put while the player moves within a page.
fn cloth(rivals: &Rivals, plan: &Plan, page: &Page, known: usize) -> Node {
    let mut cloth = group("");
    let Some(size) = plan.band else { return cloth };
    for (index, (_, rows)) in page.rows.iter().enumerate() {
        let strands = Band::new(&rivals.items, rows, size).strands(known);
        cloth.add(strands.at(0.0, TOP + index as f64 * size.height));
    }
    let (rows, bottom) = (&page.rows[0].1, TOP + page.rows.len() as f64 * size.height);
    let band = Band::new(&rivals.items, rows, size);
    let every = [1, 2, 6, 12].into_iter().find(|&every| {
        every as f64 * band.pitch > 9.0 * rivals.count().to_string().len().min(7) as f64 + 16.0
    });
    for column in 0..rows.len() {
        let (x, rank) = (band.x(column as f64), (&page.first + column as u32).to_string());
        if column % every.unwrap_or(12) == 0 {
            let short = match rank.len() {
                ..=5 => grouped(&rank),
                length => format!("…{}", &rank[length - 3..]),
            };
            cloth.add(label("soft", x, bottom + AXIS / 2.0 - 2.0, 14.0, &short));
        }
        cloth.add(rect("column", x - band.pitch / 2.0, TOP, band.pitch, bottom).pick(&rank));
    }
    cloth
}
