//! The views, one for each route, and the registry that names them.

mod classic;
mod compare;
mod genper;
pub mod home;
mod lessons;
mod list;
mod next;
mod numbers;
mod parallel;
mod race;
mod schedule;
mod starters;
mod successor;

use std::pin::Pin;

use leptos::prelude::AnyView;

use crate::route::Route;

pub type View = fn(Route) -> AnyView;
/// A view's code on its way from the server. It ends in `None` if it cannot be had.
pub type Loading = Pin<Box<dyn Future<Output = Option<View>>>>;

/// A view that comes with the page, because nearly all of its code is there already.
macro_rules! in_core {
    ($module:ident) => {
        || Box::pin(async { Some($module::view as View) })
    };
}

/// A view whose code a release build puts in the file `$part`, to be loaded when it is opened.
/// Parts are few, because every set of parts that shares any code makes one more file.
macro_rules! part {
    ($part:ident, $module:ident) => {{
        #[cfg(not(debug_assertions))]
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn $module() -> Result<View, wasm_split_helpers::SplitLoaderError> {
            Ok($module::view)
        }
        #[cfg(debug_assertions)]
        async fn $module() -> Result<View, ()> {
            Ok($module::view)
        }
        || Box::pin(async { $module().await.ok() })
    }};
}

pub struct Entry {
    /// The view's name in links.
    pub key: &'static str,
    pub name: &'static str,
    /// What it shows, in a line.
    pub lead: &'static str,
    pub load: fn() -> Loading,
}

const fn entry(
    key: &'static str,
    name: &'static str,
    lead: &'static str,
    load: fn() -> Loading,
) -> Entry {
    Entry { key, name, lead, load }
}

pub const GROUPS: &[(&str, &[Entry])] = &[
    (
        "Step through",
        &[
            entry(
                "next",
                "Next permutation",
                "Find the last rise, swap, reverse the tail",
                in_core!(next),
            ),
            entry(
                "successor",
                "Successor machine",
                "Two heads count the tail, then write it anew",
                part!(steps, successor),
            ),
            entry(
                "starters",
                "Starter sets",
                "A few starters, slid and mirrored, make every row",
                part!(steps, starters),
            ),
            entry(
                "genper",
                "GENPER",
                "A line of tiny processors makes one row a tick",
                part!(steps, genper),
            ),
            entry(
                "classic",
                "The classics",
                "Heap, Steinhaus–Johnson–Trotter and Langdon",
                in_core!(classic),
            ),
        ],
    ),
    (
        "Explore",
        &[
            entry(
                "list",
                "The whole list",
                "Scroll, look up and download any listing",
                part!(listings, list),
            ),
            entry(
                "compare",
                "Compare orders",
                "The same permutations, woven in different ways",
                part!(listings, compare),
            ),
            entry(
                "numbers",
                "Permutation numbers",
                "Read each row as a number, and plot them all",
                part!(plots, numbers),
            ),
        ],
    ),
    (
        "Compute",
        &[
            entry(
                "parallel",
                "Split the work",
                "Cut the listing at pivots, one range for each worker",
                part!(compute, parallel),
            ),
            entry(
                "race",
                "The race",
                "Repeat a paper’s timings on your own machine",
                part!(compute, race),
            ),
            entry(
                "schedule",
                "Task scheduling",
                "Find the order of work that earns the most",
                part!(compute, schedule),
            ),
        ],
    ),
];

pub const LESSONS: Entry =
    entry("lessons", "Lessons", "Guided walks of five to ten minutes", in_core!(lessons));

pub fn find(key: &str) -> Option<&'static Entry> {
    GROUPS.iter().flat_map(|group| group.1).chain([&LESSONS]).find(|entry| entry.key == key)
}
