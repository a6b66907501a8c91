//! What a prefix must remember, so that prefixes with equally many completions become one *state*.
//!
//! A state is a string of bytes: the number of slots filled, the memory of each rule, and the items
//! left. A rule that is settled forgets everything, and items that no open rule can tell apart lie
//! in one [`Pile`].

use std::ops::Range;

use num_bigint::BigUint;

use super::{
    Rule, Shape,
    checker::Checker,
    symmetry::{Kind, Symmetry},
};
use crate::selection::{Pick, Selections};

/// So many `symbols` with so many `copies` of each. The rules treat them all like `symbol`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Pile {
    pub(super) symbol: u8,
    copies: u8,
    symbols: u8,
}

/// How the items are drawn.
enum Drawing {
    /// Every item is used. The copies of a symbol are told apart while counting, which needs far
    /// fewer states, and their orders are divided out afterwards.
    Numbered,
    /// Equal items are alike.
    Alike,
    /// In rising order, from these multiplicities. The one pile is the symbol whose turn it is.
    Rising(Vec<usize>),
}

/// The first byte of a rule's memory, once the rule is sure to hold.
const SETTLED: u8 = 1;

pub(super) struct Plan {
    /// Each rule, and its part of the memory.
    checkers: Vec<(Checker, Range<usize>)>,
    /// The memory of the empty prefix.
    pub(super) start: Vec<u8>,
    slot_sizes: Vec<u8>,
    /// For each slot, the number of places in it and after it.
    places_left: Vec<u8>,
    drawing: Drawing,
}

/// Room in which states are made, so that making one allocates nothing.
#[derive(Default)]
pub(super) struct Draft<'a> {
    pub(super) state: Vec<u8>,
    piles: Vec<Pile>,
    roles: Vec<&'a [u8]>,
}

impl Plan {
    /// The plan for the rows that `symmetry` leaves unchanged.
    pub(super) fn new(
        selections: &Selections,
        shape: Shape,
        rules: &[Rule],
        symmetry: &Symmetry,
    ) -> Self {
        let (mut checkers, mut start) = (Vec::new(), Vec::new());
        for rule in rules {
            let (checker, from) = (Checker::new(rule, selections, shape, symmetry), start.len());
            start.push(0);
            start.extend(checker.start());
            checkers.push((checker, from..start.len()));
        }
        let (multiset, slot_sizes) = (selections.multiset(), symmetry.slot_sizes());
        let places_left = (0..=slot_sizes.len()).map(|at| slot_sizes[at..].iter().sum()).collect();
        let drawing = if selections.pick() == Pick::Combinations {
            Drawing::Rising(multiset.multiplicities().to_vec())
        } else if selections.k() == multiset.size() && symmetry.kind == Kind::Identity {
            Drawing::Numbered
        } else {
            Drawing::Alike
        };
        Self { checkers, start, slot_sizes, places_left, drawing }
    }

    /// Lets every rule read `symbol` in `slot`. Gives `false` if one of them is broken.
    #[inline]
    pub(super) fn read(&self, memory: &mut [u8], slot: usize, symbol: u8) -> bool {
        let size = self.slot_sizes[slot];
        self.ask(memory, |checker, memory| checker.read(memory, slot, size, symbol))
    }

    /// Whether a whole row passes, given the `memory` that it left.
    #[inline]
    pub(super) fn passes(&self, memory: &mut [u8]) -> bool {
        let end = self.slot_sizes.len();
        self.ask(memory, |checker, memory| checker.look_ahead(memory, end, 0, &[]))
    }

    /// Asks each open rule for its answer, and settles it if it has the right one. Gives `false`
    /// for a wrong one.
    #[inline]
    fn ask(&self, memory: &mut [u8], answer: impl Fn(&Checker, &mut [u8]) -> Option<bool>) -> bool {
        for (checker, part) in &self.checkers {
            let memory = &mut memory[part.clone()];
            if memory[0] != SETTLED
                && let Some(answer) = answer(checker, &mut memory[1..])
            {
                if answer != checker.wanted {
                    return false;
                }
                memory[0] = SETTLED;
            }
        }
        true
    }

    /// The first rule that `prefix` breaks, if it leaves the copies `left`.
    pub(super) fn broken_by(&self, prefix: &[u8], left: &[u8]) -> Option<usize> {
        let piles: Vec<_> = self.piles(left).collect();
        self.checkers.iter().position(|(checker, _)| {
            let (mut memory, slot) = (checker.start(), prefix.len());
            let mut symbols = prefix.iter().enumerate();
            let answer = symbols.find_map(|(at, &symbol)| checker.read(&mut memory, at, 1, symbol));
            let places = self.places_left[slot];
            answer.or_else(|| checker.look_ahead(&mut memory, slot, places, &piles))
                == Some(!checker.wanted)
        })
    }

    /// Whether the rules treat `a` and `b` alike in every place.
    pub(super) fn treats_alike(&self, a: u8, b: u8) -> bool {
        self.checkers.iter().all(|(checker, part)| {
            let roles = checker.roles(&self.start[part.clone()][1..], 0);
            roles[usize::from(a)] == roles[usize::from(b)]
        })
    }

    fn piles(&self, left: &[u8]) -> impl Iterator<Item = Pile> {
        (0..=u8::MAX).zip(left).filter(|(_, copies)| **copies > 0).map(|(symbol, &copies)| {
            match self.drawing {
                Drawing::Numbered => Pile { symbol, copies: 1, symbols: copies },
                _ => Pile { symbol, copies, symbols: 1 },
            }
        })
    }

    /// The state after `prefix`, with the copies `left`, unless it breaks a rule.
    pub(super) fn state_after(&self, prefix: &[u8], left: &[u8]) -> Option<Vec<u8>> {
        let mut draft = Draft::default();
        draft.state.push(prefix.len() as u8);
        draft.state.extend(&self.start);
        if let Drawing::Rising(_) = self.drawing {
            let symbol = prefix.last().copied().unwrap_or(0);
            draft.piles.push(Pile { symbol, copies: left[usize::from(symbol)], symbols: 1 });
        } else {
            draft.piles.extend(self.piles(left));
        }
        let mut symbols = prefix.iter().enumerate();
        let is_unbroken = symbols.all(|(slot, &s)| self.read(&mut draft.state[1..], slot, s));
        (is_unbroken && self.tidy(&mut draft)).then_some(draft.state)
    }

    /// The number of rows that a state's number of `completions` stands for.
    pub(super) fn rows(&self, completions: &BigUint, left: &[u8]) -> BigUint {
        match self.drawing {
            Drawing::Numbered => completions / orders_of_copies(left),
            _ => completions.clone(),
        }
    }

    pub(super) fn is_whole(&self, state: &[u8]) -> bool {
        usize::from(state[0]) == self.slot_sizes.len()
    }

    /// The number of different choices that `state` has next.
    pub(super) fn choices(&self, state: &[u8]) -> usize {
        match self.drawing {
            Drawing::Rising(_) => 2,
            _ => (state.len() - 1 - self.start.len()) / 3,
        }
    }

    /// Drafts the state that follows `state` by `choice`, and gives the number of ways to make
    /// that choice. There are none if it breaks a rule.
    pub(super) fn choose<'a>(&'a self, state: &[u8], choice: usize, draft: &mut Draft<'a>) -> u8 {
        let (head, piles) = state.split_at(1 + self.start.len());
        let pile = |&[symbol, copies, symbols]: &[u8; 3]| Pile { symbol, copies, symbols };
        draft.state.clear();
        draft.state.extend_from_slice(head);
        draft.piles.clear();
        draft.piles.extend(piles.as_chunks().0.iter().map(pile));
        if let (Drawing::Rising(multiplicities), 1) = (&self.drawing, choice) {
            let symbol = draft.piles[0].symbol + 1;
            let Some(&copies) = multiplicities.get(usize::from(symbol)) else { return 0 };
            draft.piles[0] = Pile { symbol, copies: copies as u8, symbols: 1 };
            return self.tidy(draft).into();
        }
        let (slot, pile) = (usize::from(head[0]), draft.piles[choice]);
        let Some(copies) = pile.copies.checked_sub(self.slot_sizes[slot]) else { return 0 };
        if !self.read(&mut draft.state[1..], slot, pile.symbol) {
            return 0;
        }
        draft.state[0] += 1;
        if pile.symbols > 1 {
            draft.piles[choice].symbols -= 1;
        } else {
            draft.piles.remove(choice);
        }
        if copies > 0 || matches!(self.drawing, Drawing::Rising(_)) {
            draft.piles.insert(choice, Pile { symbol: pile.symbol, copies, symbols: 1 });
        }
        if self.tidy(draft) { pile.symbols } else { 0 }
    }

    /// Forgets all that cannot matter, and writes the piles into the state. Gives `false` if a
    /// rule can no longer hold.
    fn tidy<'a>(&'a self, Draft { state, piles, roles }: &mut Draft<'a>) -> bool {
        let (slot, memory) = (usize::from(state[0]), &mut state[1..]);
        let places = self.places_left[slot];
        if !self.ask(memory, |checker, memory| checker.look_ahead(memory, slot, places, piles)) {
            return false;
        }
        roles.clear();
        for (checker, part) in &self.checkers {
            match &mut memory[part.clone()] {
                [SETTLED, memory @ ..] => memory.fill(0),
                memory => roles.push(checker.roles(&memory[1..], slot)),
            }
        }
        if !matches!(self.drawing, Drawing::Rising(_)) {
            for pile in piles.iter_mut() {
                pile.symbol = smallest_alike(roles, pile.symbol);
                pile.copies = pile.copies.min(places);
            }
            piles.retain(|pile| pile.copies > 0);
            piles.sort_unstable();
            piles.dedup_by(|pile, kept| {
                let is_same = (pile.symbol, pile.copies) == (kept.symbol, kept.copies);
                kept.symbols += if is_same { pile.symbols } else { 0 };
                is_same
            });
        }
        state.extend(piles.iter().flat_map(|pile| [pile.symbol, pile.copies, pile.symbols]));
        true
    }
}

/// The smallest symbol that has the same role as `symbol` in each of the rules.
fn smallest_alike(roles: &[&[u8]], symbol: u8) -> u8 {
    let index = usize::from(symbol);
    let from = roles.iter().map(|roles| roles[index]).max().unwrap_or(0);
    let is_alike =
        |&other: &u8| roles.iter().all(|roles| roles[usize::from(other)] == roles[index]);
    (from..symbol).find(is_alike).unwrap_or(symbol)
}

/// The number of ways to number the copies of each symbol.
pub(super) fn orders_of_copies(left: &[u8]) -> BigUint {
    left.iter().flat_map(|&copies| 2..=u32::from(copies)).product()
}
