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

use crate::lazy::lazy;
use views::View;

pub type Render = fn() -> AnyView;

/// The table that compares all the algorithms, which several pages show.
const ALGORITHMS: &str = include_str!("algorithms.html");

/// Fetches the page `$module::$page` from the file `$part`. The build reads these lines, so that a
/// first visit can fetch a view's files together with the rest. Pages that share most of their code
/// share a file.
macro_rules! part {
    ($part:ident, $module:ident, $page:ident) => {
        lazy!($part, $module: Render = || $module::$page().into_any())
    };
}

/// The page of `view`, or `None` if its code cannot be fetched.
pub async fn load(view: View) -> Option<Render> {
    match view {
        View::Home => Some(|| home::HomePage().into_any()),
        View::Next => Some(|| next::NextPage().into_any()),
        View::Lessons => part!(lessons, lessons, LessonsPage),
        View::Classic => part!(classic, classic, ClassicPage),
        View::Recursion => part!(recursion, recursion, RecursionPage),
        View::Shuffle => part!(shuffle, shuffle, ShufflePage),
        View::Successor => part!(successor, successor, SuccessorPage),
        View::Starters => part!(starters, starters, StartersPage),
        View::Compare => part!(compare, compare, ComparePage),
        View::Genper => part!(genper, genper, GenperPage),
        View::List => part!(list, list, ListPage),
        View::Numbers => part!(numbers, numbers, NumbersPage),
        View::Parallel => part!(parallel, parallel, ParallelPage),
        View::Race => part!(parallel, race, RacePage),
        View::Schedule => part!(schedule, schedule, SchedulePage),
        View::Practice => part!(practice, practice, PracticePage),
        View::Teacher => part!(practice, teacher, TeacherPage),
    }
}
