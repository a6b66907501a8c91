//! Keeps the state that lives as long as the page from remembering the views that have gone.
//!
//! A Leptos memo lists its readers, and strikes one off only when that reader runs again. A reader
//! that has ended stays listed for good, with its memory. So a view reads copies of those memos,
//! which end with it. A signal forgets its readers whenever it notifies them.

use leptos::{
    prelude::*,
    reactive::graph::{Subscriber, ToAnySubscriber},
};

use super::{use_display, use_lesson};

/// Gives the calling view its own copies of the page's state.
pub(super) fn provide_copies() {
    provide_context(use_display().for_view());
    provide_context(use_lesson().for_view());
}

/// A copy of `source`, which `source` forgets when the view ends.
pub(super) fn copy_of<T: Clone + PartialEq + Send + Sync + 'static>(source: Memo<T>) -> Memo<T> {
    let copy = ArcMemo::new(move |_| source.get());
    let kept = copy.clone();
    on_cleanup(move || kept.clear_sources(&kept.to_any_subscriber()));
    copy.into()
}

/// Makes `signal` forget the view's readers when the view ends.
pub(super) fn release(signal: impl Notify + Send + Sync + 'static) {
    on_cleanup(move || signal.notify());
}
