//! Recent results about the nodes of a tree. A picture asks for the same few on every frame.

use std::{collections::BTreeMap, sync::Mutex};

/// How many results are kept before the memo starts afresh.
const CAPACITY: usize = 2048;

#[derive(Default)]
pub(super) struct Memo<T>(Mutex<BTreeMap<Vec<u8>, T>>);

impl<T: Clone> Memo<T> {
    /// The result for the node at `path`. `compute` must not use this same memo.
    pub fn get(&self, path: &[u8], compute: impl FnOnce() -> T) -> T {
        let mut known = self.0.lock().expect("computing a result does not panic");
        if known.len() >= CAPACITY {
            known.clear();
        }
        known.entry(path.to_vec()).or_insert_with(compute).clone()
    }
}
