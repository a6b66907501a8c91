//! How the first items of a circle are looked up in the table of rows.

use super::{Rules, Shape};
use crate::selection::Pick;

/// Whether a row must be told from its mirror image, by ending on a greater item than its second.
pub(super) fn has_two_ends(rules: &Rules) -> bool {
    rules.shape == Shape::Necklace && rules.selections.k() >= 3
}

/// A prefix as the table knows it. Each of its completions stands for so many `times` as many rows.
///
/// A circle of different items is written from its smallest item, so smaller ones are taken away.
/// A necklace must also end on a greater item than its second. Rules hold wherever a circle is cut,
/// so that last item is put in front.
pub(super) struct Start {
    pub(super) prefix: Vec<u8>,
    pub(super) left: Vec<u8>,
    pub(super) times: usize,
}

impl Start {
    /// The starts that the ranks need besides the empty prefix, unless counts can give no ranks.
    pub(super) fn all(rules: &Rules) -> Option<Vec<Self>> {
        let (multiset, k) = (rules.selections.multiset(), rules.selections.k());
        let has_one_start = rules.multiplicities()[0] == 1 && !has_two_ends(rules);
        if rules.shape == Shape::Row || k == 0 {
            Some(Vec::new())
        } else if k == multiset.size() {
            (multiset.is_set() || has_one_start).then(Vec::new)
        } else {
            let starts = (0..multiset.size() as u8).flat_map(|first| Self::of(rules, &[first]));
            multiset.is_set().then(|| starts.collect())
        }
    }

    /// The starts whose completions add up to the listed rows that start with `prefix`.
    pub(super) fn of(rules: &Rules, prefix: &[u8]) -> Vec<Self> {
        let k = rules.selections.k();
        let Some(mut left) = rules.left_after(prefix) else { return Vec::new() };
        if rules.selections.pick() == Pick::Combinations && !prefix.is_sorted() {
            return Vec::new();
        }
        if rules.shape != Shape::Row {
            let smaller = &mut left[..prefix[0].into()];
            smaller.fill(0);
            let are_too_few = usize::from(left.iter().sum::<u8>()) < k - prefix.len();
            if are_too_few || prefix.iter().any(|&symbol| symbol < prefix[0]) {
                return Vec::new();
            }
        }
        if !has_two_ends(rules) || (prefix.len() == k && prefix[k - 1] > prefix[1]) {
            // A whole necklace is looked up as the others are, from its last item.
            let mut prefix = prefix.to_vec();
            prefix.rotate_right(has_two_ends(rules).into());
            return vec![Self { prefix, left, times: 1 }];
        }
        let mut starts: Vec<Self> = Vec::new();
        let lasts = prefix.get(1).unwrap_or(&prefix[0]) + 1..left.len() as u8;
        for last in lasts.filter(|&last| prefix.len() < k && left[usize::from(last)] > 0) {
            match starts.iter_mut().find(|start| rules.plan.treats_alike(start.prefix[0], last)) {
                Some(start) => start.times += 1,
                None => {
                    let mut left = left.clone();
                    left[usize::from(last)] = 0;
                    starts.push(Self { prefix: [&[last], prefix].concat(), left, times: 1 });
                }
            }
        }
        starts
    }
}
