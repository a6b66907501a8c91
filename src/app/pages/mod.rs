//! The pages, one for each view, and the table that names them.

mod classic;
mod compare;
mod genper;
mod home;
mod lessons;
mod list;
mod next;
mod numbers;
mod parallel;
mod practice;
mod race;
mod recursion;
mod schedule;
mod shuffle;
mod starters;
mod successor;
mod teacher;
pub mod views;

use leptos::prelude::*;

use views::View;

pub type Render = fn() -> AnyView;

/// The table that compares all the algorithms, which several pages show.
const ALGORITHMS: &str = include_str!("algorithms.html");

/// Gives a page whose code a release build puts in the file `$part`, to be fetched when it is
/// opened. Parts are few, because every set of parts that shares any code makes one more file.
macro_rules! part {
    ($part:ident, $module:ident, $page:ident) => {{
        #[cfg(split)]
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn $module() -> Result<Render, wasm_split_helpers::SplitLoaderError> {
            Ok(|| $module::$page().into_any())
        }
        #[cfg(not(split))]
        async fn $module() -> Result<Render, ()> {
            Ok(|| $module::$page().into_any())
        }
        $module().await.ok()
    }};
}

/// The page of `view`, or `None` if its code cannot be fetched.
pub async fn load(view: View) -> Option<Render> {
    match view {
        View::Home => Some(|| home::HomePage().into_any()),
        View::Next => Some(|| next::NextPage().into_any()),
        View::Lessons => Some(|| lessons::LessonsPage().into_any()),
        View::Classic => part!(basics, classic, ClassicPage),
        View::Recursion => part!(basics, recursion, RecursionPage),
        View::Shuffle => part!(basics, shuffle, ShufflePage),
        View::Successor => part!(papers, successor, SuccessorPage),
        View::Starters => part!(papers, starters, StartersPage),
        View::Compare => part!(papers, compare, ComparePage),
        View::Genper => part!(array, genper, GenperPage),
        View::List => part!(listing, list, ListPage),
        View::Numbers => part!(plots, numbers, NumbersPage),
        View::Parallel => part!(compute, parallel, ParallelPage),
        View::Race => part!(compute, race, RacePage),
        View::Schedule => part!(tasks, schedule, SchedulePage),
        View::Practice => part!(homework, practice, PracticePage),
        View::Teacher => part!(homework, teacher, TeacherPage),
    }
}
