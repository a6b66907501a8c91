//! The page's state, as signals that components reach through context.
//!
//! [`Navigation`], [`Display`], [`Theme`] and [`LessonState`] live as long as the page. A [`Route`]
//! and a [`Run`] live as long as one view.

mod display;
mod language;
pub mod lesson;
mod navigation;
mod resetting;
mod route;
mod run;
mod theme;
mod view_scope;

use std::sync::Arc;

use leptos::prelude::*;

pub use display::{Display, use_display};
pub use language::{choose_language, use_language};
pub use lesson::{LessonState, use_lesson};
pub use navigation::{Navigation, use_navigation};
pub use resetting::{Resetting, resetting};
pub use route::{AlertMessage, Route, use_params, use_route};
pub use run::{Run, Status, WorkerUpdate, use_run};
pub use theme::{Theme, use_theme};

/// A memo for a value that cannot be compared, or is costly to clone. It notifies its readers
/// whenever it is computed again.
pub fn computed<T: Send + Sync + 'static>(
    compute: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<Arc<T>> {
    Memo::new_with_compare(move |_| Arc::new(compute()), |_, _| true)
}

/// Sets `signal`, but notifies its readers only if the value is new.
pub fn set_if_changed<T: PartialEq>(signal: impl Update<Value = T>, value: T) {
    signal.try_maybe_update(|old| {
        let is_new = *old != value;
        *old = value;
        (is_new, ())
    });
}
