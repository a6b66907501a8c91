//! Memos and effects whose machinery is compiled once. Leptos's own are compiled anew for each type
//! and closure, at a few kilobytes apiece.

use std::{any::Any, marker::PhantomData, sync::Arc};

use leptos::prelude::*;

type Shared = Arc<dyn Any + Send + Sync>;
/// From the old value, if any, to the new one. `None` keeps the old.
type Update = Box<dyn Fn(Option<&Shared>) -> Option<Shared> + Send + Sync>;

/// A value that follows the signals that it was made from.
pub struct Derived<T>(Memo<Shared>, PhantomData<fn() -> T>);

impl<T> Clone for Derived<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Derived<T> {}

impl<T: Send + Sync + 'static> Derived<T> {
    /// `update` gets the old value, and may answer `None` to keep it.
    pub fn revise(update: impl Fn(Option<&T>) -> Option<T> + Send + Sync + 'static) -> Self {
        let update = move |old: Option<&Shared>| {
            update(old.and_then(|old| old.downcast_ref())).map(|new| Arc::new(new) as Shared)
        };
        Self(memo(Box::new(update)), PhantomData)
    }

    pub fn get(self) -> Arc<T> {
        read(self.0).downcast().unwrap_or_else(|_| unreachable!("a derived value keeps its type"))
    }
}

#[inline(never)]
fn memo(update: Update) -> Memo<Shared> {
    Memo::new_owning(move |old| match update(old.as_ref()) {
        Some(new) => (new, true),
        None => (old.expect("only an old value can be kept"), false),
    })
}

#[inline(never)]
fn read(memo: Memo<Shared>) -> Shared {
    memo.get()
}

/// Wakes its readers only when the value has changed.
pub fn derive<T>(make: impl Fn() -> T + Send + Sync + 'static) -> Derived<T>
where
    T: PartialEq + Send + Sync + 'static,
{
    Derived::revise(move |old| Some(make()).filter(|new| Some(new) != old))
}

/// For values that cannot be compared: wakes its readers whenever it is made anew.
pub fn compute<T: Send + Sync + 'static>(
    make: impl Fn() -> T + Send + Sync + 'static,
) -> Derived<T> {
    Derived::revise(move |_| Some(make()))
}

/// Runs `act` once the view is in the page, and again whenever a signal that it read changes.
pub fn effect(act: impl FnMut() + 'static) {
    #[inline(never)]
    fn start(act: Box<dyn FnMut()>) {
        Effect::new(act);
    }
    start(Box::new(act));
}

/// Runs `act` when the view is left.
pub fn on_leave(act: impl FnOnce() + 'static) {
    struct Guard(Option<Box<dyn FnOnce()>>);
    #[inline(never)]
    fn keep(act: Box<dyn FnOnce()>) {
        let guard = StoredValue::new_local(Guard(Some(act)));
        on_cleanup(move || {
            if let Some(act) = guard.try_update_value(|guard| guard.0.take()).flatten() {
                act();
            }
        });
    }
    keep(Box::new(act));
}

/// Text that follows signals, as one type.
pub type Text = Arc<dyn Fn() -> String + Send + Sync>;
