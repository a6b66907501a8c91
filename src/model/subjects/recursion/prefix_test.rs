//! The test that a call makes before each choice. It is that of `programs/rules`, function for
//! function, so that the tree has exactly the calls of the programs shown. The library's own test is
//! made for counting, and is free to cut elsewhere.

use crate::rules::{Rule, Rules, Shape};

/// Why a branch is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    /// It breaks the rule with this index.
    Rule(u8),
    /// Each circle that starts so is listed as a smaller row.
    NotSmallest,
}

/// The start of a row. A rule gives `None` for it while it is too soon to say.
pub(super) struct Prefix<'a> {
    rules: &'a Rules,
    path: &'a [u8],
    /// The items that can still be added.
    left: &'a [u8],
    k: usize,
    takes_all: bool,
    is_round: bool,
}

impl<'a> Prefix<'a> {
    /// `path` is not empty, and leaves the items `unused`.
    pub fn new(rules: &'a Rules, path: &'a [u8], unused: &'a [u8]) -> Self {
        let k = rules.selections().k();
        let (takes_all, is_round) = (path.len() + unused.len() == k, rules.shape() != Shape::Row);
        Self {
            rules,
            path,
            left: if path.len() == k { &[] } else { unused },
            k,
            takes_all,
            is_round,
        }
    }

    pub fn cut(&self) -> Option<Cut> {
        let broken = self.rules.as_slice().iter().position(|rule| self.holds(rule) == Some(false));
        let is_repeat = || self.is_round && !self.can_be_smallest();
        broken
            .map(|index| Cut::Rule(index as u8))
            .or_else(|| is_repeat().then_some(Cut::NotSmallest))
    }

    fn holds(&self, rule: &Rule) -> Option<bool> {
        let (path, is_full) = (self.path, self.is_full());
        // The answer of a rule that holds until it is seen to be broken.
        let unless =
            |is_broken: bool, is_settled: bool| (is_broken || is_settled).then_some(!is_broken);
        match rule {
            Rule::Together(named) => unless(self.fewest_runs(named) > 1, self.none_left(named)),
            Rule::Apart(named) => {
                unless(self.neighbours(named).any(|(a, b)| a && b), self.none_left(named))
            }
            Rule::Block(sequence) => {
                let pattern: Vec<_> = sequence.iter().copied().map(Some).collect();
                self.occurs(&pattern, self.rules.shape() == Shape::Necklace)
            }
            Rule::Before(named) => unless(!self.keeps_to(named), self.none_left(named)),
            Rule::Place(index, named) => match path.get(*index) {
                Some(item) => Some(named.contains(item)),
                None => self.none_left(named).then_some(false),
            },
            Rule::Gap(between, one, other) => {
                let blanks = vec![None; self.k.min(*between)];
                self.occurs(&[&[Some(*one)], &blanks[..], &[Some(*other)]].concat(), true)
            }
            Rule::Alternate(named) => unless(self.neighbours(named).any(|(a, b)| a == b), is_full),
            Rule::Deranged(homes) => unless(path.iter().zip(homes).any(|(a, b)| a == b), is_full),
            Rule::AtLeast(least, named) => {
                let count = |row: &[u8]| row.iter().filter(|item| named.contains(item)).count();
                let more = count(self.left).min(self.k - path.len());
                unless(count(path) + more < *least, count(path) >= *least)
            }
            Rule::Not(rule) => self.holds(rule).map(|holds| !holds),
        }
    }

    fn is_full(&self) -> bool {
        self.path.len() == self.k
    }

    fn none_left(&self, named: &[u8]) -> bool {
        !self.left.iter().any(|item| named.contains(item))
    }

    /// For each two neighbours, whether they are among the `named` items.
    fn neighbours(&self, named: &[u8]) -> impl Iterator<Item = (bool, bool)> {
        let marks = self.path.iter().map(|item| named.contains(item));
        let wraps = self.is_round && self.is_full() && self.k > 1;
        marks.clone().zip(marks.clone().skip(1).chain(marks.take(wraps.into())))
    }

    /// The runs of `named` items, if the present run is finished before another starts.
    fn fewest_runs(&self, named: &[u8]) -> usize {
        let mut marks: Vec<_> = self.path.iter().map(|item| named.contains(item)).collect();
        if self.takes_all || self.none_left(named) {
            let last = marks[marks.len() - 1];
            marks.extend(self.left.iter().map(|item| named.contains(item)));
            marks[self.path.len()..].sort_by_key(|&mark| mark != last);
        }
        let wrapped = self.is_round && marks[marks.len() - 1];
        (0..marks.len())
            .filter(|&p| marks[p] && !if p == 0 { wrapped } else { marks[p - 1] })
            .count()
    }

    /// `None` in the `pattern` stands for any item.
    fn occurs(&self, pattern: &[Option<u8>], either_way: bool) -> Option<bool> {
        let (span, k) = (pattern.len(), self.k);
        let starts = if self.is_round && span <= k { k } else { (k + 1).saturating_sub(span) };
        let can_hold = |(place, item): (usize, &Option<u8>)| {
            item.is_none_or(|item| match self.path.get(place % k) {
                Some(&there) => there == item,
                None => self.left.contains(&item),
            })
        };
        let fits = |&start: &usize| {
            (start..).zip(pattern).all(can_hold)
                || either_way && (start..).zip(pattern.iter().rev()).all(can_hold)
        };
        match (0..starts).find(fits) {
            Some(start) => (self.is_full() || start + span <= self.path.len()).then_some(true),
            None => Some(false),
        }
    }

    fn keeps_to(&self, named: &[u8]) -> bool {
        let mut ahead = every_copy(self.rules, named).into_iter();
        self.path.iter().filter(|item| named.contains(item)).all(|&item| match self.takes_all {
            true => ahead.next() == Some(item),
            false => ahead.any(|next| next == item),
        })
    }

    fn can_be_smallest(&self) -> bool {
        if self.is_full() {
            return self.rules.shape().smallest(self.path) == self.path;
        }
        let mut rivals = self.path.iter().chain(if self.takes_all { self.left } else { &[] });
        rivals.all(|&item| item >= self.path[0])
    }
}

/// The order that [`Rule::Before`] asks for, with an entry for every copy of the `named` items.
pub(super) fn every_copy(rules: &Rules, named: &[u8]) -> Vec<u8> {
    let multiplicities = rules.selections().multiset().multiplicities();
    let copies = |&symbol: &u8| {
        let mentions = named.iter().filter(|&&other| other == symbol).count();
        vec![symbol; multiplicities[usize::from(symbol)] / mentions]
    };
    named.iter().flat_map(copies).collect()
}
