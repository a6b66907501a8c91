//! A signal that starts afresh when something else changes.

use std::{ops::DerefMut, panic::Location};

use leptos::{prelude::*, reactive::signal::guards::WriteGuard};

/// It is read and written like an `RwSignal`. What was written for one key is never read under
/// another, not even for the moment until an effect could clear it.
pub struct Resetting<T: Send + Sync + 'static>(Memo<ArcRwSignal<T>>);

/// A signal that goes back to `initial` whenever the value of `key` changes.
pub fn resetting<K, T>(
    key: impl Fn() -> K + Send + Sync + 'static,
    initial: impl Fn() -> T + Send + Sync + 'static,
) -> Resetting<T>
where
    K: PartialEq + Send + Sync + 'static,
    T: Send + Sync + 'static,
{
    let key = Memo::new(move |_| key());
    Resetting::following(key, initial)
}

impl<T: Send + Sync + 'static> Resetting<T> {
    /// It goes back to `initial` whenever `key` notifies.
    pub fn following<K: Send + Sync + 'static>(
        key: Memo<K>,
        initial: impl Fn() -> T + Send + Sync + 'static,
    ) -> Self {
        // A memo that is only tracked, and never read, is never computed.
        Self(Memo::new(move |_| {
            key.with(|_| ());
            ArcRwSignal::new(untrack(&initial))
        }))
    }
}

impl<T: Send + Sync> Clone for Resetting<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Resetting<T> {}

impl<T: Send + Sync> DefinedAt for Resetting<T> {
    fn defined_at(&self) -> Option<&'static Location<'static>> {
        self.0.defined_at()
    }
}

impl<T: Send + Sync> IsDisposed for Resetting<T> {
    fn is_disposed(&self) -> bool {
        self.0.try_with_untracked(|_| ()).is_none()
    }
}

impl<T: Send + Sync> Track for Resetting<T> {
    fn track(&self) {
        self.0.try_get().inspect(Track::track);
    }
}

impl<T: Send + Sync> Notify for Resetting<T> {
    fn notify(&self) {
        self.0.try_get_untracked().inspect(Notify::notify);
    }
}

impl<T: Send + Sync> ReadUntracked for Resetting<T> {
    type Value = <ArcRwSignal<T> as ReadUntracked>::Value;

    fn try_read_untracked(&self) -> Option<Self::Value> {
        self.0.try_get_untracked()?.try_read_untracked()
    }
}

impl<T: Send + Sync> Write for Resetting<T> {
    type Value = T;

    fn try_write(&self) -> Option<impl UntrackableGuard<Target = T>> {
        let signal = self.0.try_get_untracked()?;
        Some(WriteGuard::new(signal.clone(), signal.try_write_untracked()?))
    }

    fn try_write_untracked(&self) -> Option<impl DerefMut<Target = T>> {
        self.0.try_get_untracked()?.try_write_untracked()
    }
}
