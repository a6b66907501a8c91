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

use leptos::prelude::AnyView;

use crate::route::Route;

pub struct Entry {
    /// The view's name in links.
    pub key: &'static str,
    pub name: &'static str,
    /// What it shows, in a line.
    pub lead: &'static str,
    pub view: fn(Route) -> AnyView,
}

const fn entry(
    key: &'static str,
    name: &'static str,
    lead: &'static str,
    view: fn(Route) -> AnyView,
) -> Entry {
    Entry { key, name, lead, view }
}

pub const GROUPS: &[(&str, &[Entry])] = &[
    (
        "Step through",
        &[
            entry(
                "next",
                "Next permutation",
                "Find the last rise, swap, reverse the tail",
                next::view,
            ),
            entry(
                "successor",
                "Successor machine",
                "Two heads count the tail, then write it anew",
                successor::view,
            ),
            entry(
                "starters",
                "Starter sets",
                "A few starters, slid and mirrored, make every row",
                starters::view,
            ),
            entry(
                "genper",
                "GENPER",
                "A line of tiny processors makes one row a tick",
                genper::view,
            ),
            entry(
                "classic",
                "The classics",
                "Heap, Steinhaus–Johnson–Trotter and Langdon",
                classic::view,
            ),
        ],
    ),
    (
        "Explore",
        &[
            entry("list", "The whole list", "Scroll, look up and download any listing", list::view),
            entry(
                "compare",
                "Compare orders",
                "The same permutations, woven in different ways",
                compare::view,
            ),
            entry(
                "numbers",
                "Permutation numbers",
                "Read each row as a number, and plot them all",
                numbers::view,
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
                parallel::view,
            ),
            entry("race", "The race", "Repeat a paper’s timings on your own machine", race::view),
            entry(
                "schedule",
                "Task scheduling",
                "Find the order of work that earns the most",
                schedule::view,
            ),
        ],
    ),
];

pub const LESSONS: Entry =
    entry("lessons", "Lessons", "Guided walks of five to ten minutes", lessons::view);

pub fn find(key: &str) -> Option<&'static Entry> {
    GROUPS.iter().flat_map(|group| group.1).chain([&LESSONS]).find(|entry| entry.key == key)
}
