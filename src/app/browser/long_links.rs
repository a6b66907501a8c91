//! A link that is too long for the address bar leaves its longest value in local storage. The
//! address then says `kept=KEY.ID` in its place.

use std::{
    cell::Cell,
    hash::{DefaultHasher, Hash, Hasher},
};

use permutarium::model::link::Link;

use super::storage;

/// Holds the ids of the kept values, the oldest first. Each is under this name, a dash and its id.
const INDEX_KEY: &str = "permutarium-kept";
/// This many of the largest tables of tasks fit in local storage together.
const MAX_KEPT: usize = 4;

thread_local! {
    /// The value that only the present entry of the history needs, so that an edit can replace it.
    static REPLACEABLE: Cell<Option<String>> = const { Cell::new(None) };
}

fn storage_key(id: &str) -> String {
    format!("{INDEX_KEY}-{id}")
}

/// `link` without its longest value, and whether the browser has kept that.
pub fn shorten(link: &Link) -> (Link, bool) {
    let (key, value) = link.pairs().max_by_key(|(_, value)| value.len()).unwrap_or_default();
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    let id = format!("{:x}", hasher.finish());
    let is_kept = keep(&id, value);
    (link.clone().without(&[key]).with("kept", format!("{key}.{id}")), is_kept)
}

fn keep(id: &str, value: &str) -> bool {
    let index = storage::get(INDEX_KEY).unwrap_or_default();
    let mut ids: Vec<_> = index.split_whitespace().collect();
    if ids.contains(&id) {
        return true;
    }
    let replaced = REPLACEABLE.replace(Some(id.into()));
    let spare = ids.iter().position(|&old| Some(old) == replaced.as_deref());
    if let Some(spare) = spare.or((ids.len() >= MAX_KEPT).then_some(0)) {
        storage::remove(&storage_key(ids.remove(spare)));
    }
    storage::set(&storage_key(id), value);
    let is_kept = storage::get(&storage_key(id)).is_some();
    ids.extend(is_kept.then_some(id));
    storage::set(INDEX_KEY, &ids.join(" "));
    is_kept
}

/// `link` with the value that its key `kept` names, if this browser has it.
pub fn restore(link: &Link) -> Option<Link> {
    let (key, id) = link.get("kept")?.rsplit_once('.')?;
    Some(link.clone().without(&["kept"]).with(key, storage::get(&storage_key(id))?))
}

/// The present entry of the history is being left, and Back will need its value.
pub fn leave_entry() {
    REPLACEABLE.take();
}
