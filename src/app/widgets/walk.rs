//! A walkthrough of any order whose trace is a list of [`Step`]s.

use std::sync::{Arc, Mutex};

use leptos::prelude::*;
use permutarium::{
    BigUint, Items, Listing, Order,
    model::{
        link,
        walkthrough::{Motion, Question, Step},
        words::counted,
    },
};

use super::{
    code, live, narration, picture, rows, stage,
    tiles::{Moment, tiles},
};
use crate::{
    player::{Course, Frame, Place, Player, RANKS},
    reactive::Derived,
    route::Route,
    scene::{Node, Size, say, svg},
};

type Trace = fn(&Walk, &[u8]) -> Vec<Step>;

/// A listing, traced row by row.
pub struct Walk {
    pub items: Items,
    pub listing: Listing,
    pub code: &'static [&'static str],
    /// Whether stepping stops at a place.
    pub stops_at: fn(&Walk, &Place) -> bool,
    trace: Trace,
    /// The last few traces, since every frame asks for one.
    recent: Mutex<Vec<(BigUint, Arc<Vec<Step>>)>>,
}

impl Walk {
    /// `listing` must be a listing of `items`.
    pub fn new(
        items: Items,
        listing: Listing,
        code: &'static [&'static str],
        trace: Trace,
    ) -> Self {
        Self { items, listing, code, stops_at: |_, _| true, trace, recent: Mutex::default() }
    }

    /// The walk through the items 1 to `n`, which is at most 200.
    pub fn counting(order: Order, n: usize, code: &'static [&'static str], trace: Trace) -> Self {
        let (items, listing) =
            Items::counting(n).ok().zip(Listing::distinct(order, n).ok()).expect("n is in range");
        Self::new(items, listing, code, trace)
    }

    pub fn trace(&self, rank: &BigUint) -> Arc<Vec<Step>> {
        let mut recent = self.recent.lock().expect("the page has one thread");
        if let Some((_, steps)) = recent.iter().find(|known| known.0 == *rank) {
            return steps.clone();
        }
        let row = self.listing.unrank(rank).expect("the player stays within its course");
        let steps = Arc::new((self.trace)(self, &row));
        recent.truncate(2);
        recent.insert(0, (rank.clone(), steps.clone()));
        steps
    }

    pub fn step(&self, place: &Place) -> Step {
        self.trace(&place.rank)[place.step].clone()
    }

    /// The tiles at `frame`, filling `size`.
    pub fn tiles(&self, frame: &Frame, size: Size) -> Node {
        let Frame { place, t, leap } = frame;
        let steps = self.trace(&place.rank);
        let (step, before) = (&steps[place.step], &steps[place.step.saturating_sub(1)]);
        let way =
            if *leap { &self.trace(&(&place.rank - 1u32))[..] } else { std::slice::from_ref(step) };
        let source = |index| way.iter().rev().fold(index, |index, step| step.motion.source(index));
        let sources = (0..step.row.len()).map(source).collect();
        tiles(&Moment { items: &self.items, step, before, sources, t: *t }, size)
    }
}

impl Course for Walk {
    fn count(&self) -> BigUint {
        self.listing.count().clone()
    }

    fn start(&self) -> BigUint {
        self.listing.rank(self.items.typed()).unwrap_or_default()
    }

    fn steps(&self, rank: &BigUint) -> usize {
        self.trace(rank).len()
    }

    fn length(&self, place: &Place) -> f64 {
        if self.trace(&place.rank)[place.step].motion == Motion::Still { 0.7 } else { 1.2 }
    }

    fn question(&self, place: &Place) -> Option<Question> {
        self.trace(&place.rank)[place.step].question.clone()
    }

    fn items(&self) -> &Items {
        &self.items
    }

    fn stops_at(&self, place: &Place) -> bool {
        (self.stops_at)(self, place)
    }
}

/// The stage for `walk`: tiles and narration, pseudocode and neighbouring rows, and the player.
pub fn walkthrough(route: Route, walk: Derived<Walk>) -> AnyView {
    let player = Player::new(route, &RANKS, walk);
    let draw = move |size: Size| {
        let walk = walk.get();
        let tiles = rows::current(
            walk.tiles(&player.frame(), size),
            &walk.items,
            &walk.step(&player.place()).row,
        );
        svg(size.width, size.height).child(tiles)
    };
    let main = view! { {picture("The row, as tiles", draw, move |index| player.point_at(index))} {narration(player, move || walk.get().step(&player.place()).says)} };
    stage(route, main.into_any(), Some(side(player, walk)), player.controls())
}

/// The pseudocode, the work done for this row, and the rows around it.
pub fn side(player: Player, walk: Derived<Walk>) -> AnyView {
    let lines = move || code(walk.get().code, walk.get().step(&player.place()).line);
    let work = move || {
        let step = walk.get().step(&player.place());
        let counts = format!(
            "So far for this row: {}, {}",
            counted(&step.comparisons, "comparison"),
            counted(&step.swaps, "swap")
        );
        say("p", "work", &counts).readout("work", &format!("{} {}", step.comparisons, step.swaps))
    };
    let neighbours = move || {
        rows::neighbours(&walk.get().items, &walk.get().listing, &player.rank(), player.predicts())
    };
    view! { {live(lines, |_| ())} {live(work, |_| ())} {live(neighbours, move |rank| seek_rank(player, rank))} }.into_any()
}

/// Goes to the rank that a scene has picked.
pub fn seek_rank(player: Player, picked: &str) {
    if let Ok(rank) = link::natural("rank", picked) {
        player.seek(rank.into());
    }
}
