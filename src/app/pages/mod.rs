//! The pages, one for each view, and the table that names them.

mod about;
mod author;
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
mod program;
mod queens;
mod race;
mod recursion;
mod schedule;
mod shuffle;
mod starters;
mod successor;
mod teacher;
mod tour;
pub mod views;

use leptos::prelude::*;

use crate::lazy::lazy;
use views::View;

pub type Render = fn() -> AnyView;

/// Fetches the page `$module::$page` from a file of its own. `$module` must be the view's key: the build
/// reads these lines, so that a first visit can fetch that file together with the core.
macro_rules! part {
    ($module:ident, $page:ident) => {
        lazy!($module, $module: Render = || $module::$page().into_any())
    };
}

/// The page of `view`, or `None` if its code cannot be fetched.
pub async fn load(view: View) -> Option<Render> {
    match view {
        View::Home => Some(|| home::HomePage().into_any()),
        View::Next => Some(|| next::NextPage().into_any()),
        View::Lessons => part!(lessons, LessonsPage),
        View::Classic => part!(classic, ClassicPage),
        View::Recursion => part!(recursion, RecursionPage),
        View::Shuffle => part!(shuffle, ShufflePage),
        View::Successor => part!(successor, SuccessorPage),
        View::Starters => part!(starters, StartersPage),
        View::Compare => part!(compare, ComparePage),
        View::Genper => part!(genper, GenperPage),
        View::List => part!(list, ListPage),
        View::Numbers => part!(numbers, NumbersPage),
        View::Parallel => part!(parallel, ParallelPage),
        View::Program => part!(program, ProgramPage),
        View::Race => part!(race, RacePage),
        View::Schedule => part!(schedule, SchedulePage),
        View::Queens => part!(queens, QueensPage),
        View::Tour => part!(tour, TourPage),
        View::Practice => part!(practice, PracticePage),
        View::About => part!(about, AboutPage),
        View::Author => part!(author, AuthorPage),
        View::Teacher => part!(teacher, TeacherPage),
    }
}
