//! One rule as a small machine, which reads a row slot by slot and remembers a few bytes.

use super::{
    Rule, Shape,
    plan::Pile,
    rule::{Pattern, Wanted, copies_in},
    symmetry::{self, Symmetry},
};
use crate::selection::Selections;

pub(super) struct Checker {
    kind: Kind,
    /// The answer that the machine must give.
    pub(super) wanted: bool,
    /// For each stage, and each symbol, the smallest symbol that the machine treats alike from then on.
    roles: Vec<Vec<u8>>,
}

enum Kind {
    /// Does one of the patterns occur? It remembers a bit for each that still may.
    Patterns(Patterns),
    /// Does the row change between named and other items at `most` so often? It remembers which
    /// came last, and the number of changes.
    Run { named: Vec<bool>, most: u8, first: u8, uses_all: bool },
    /// Do the named items keep to `order`? It remembers how far along that it is.
    Order { named: Vec<bool>, order: Vec<u8>, uses_all: bool },
    /// Are there at `least` so many named items? It remembers their number.
    Tally { named: Vec<bool>, least: usize },
}

/// What [`Kind::Run`] remembers before the first item of a circle. Otherwise it has 1 for a named
/// item, and 0 for another.
const NOTHING_YET: u8 = 2;

impl Checker {
    pub(super) fn new(
        rule: &Rule,
        selections: &Selections,
        shape: Shape,
        symmetry: &Symmetry,
    ) -> Self {
        let multiplicities = selections.multiset().multiplicities();
        if let Some((patterns, wanted)) = rule.patterns(selections.k(), shape) {
            let patterns = Patterns::new(&patterns, multiplicities.len(), symmetry);
            return Self { roles: patterns.roles(), kind: Kind::Patterns(patterns), wanted };
        }
        let ((rule, wanted), symbols) = (rule.plain(), rule.symbols());
        let named: Vec<_> = (0..multiplicities.len() as u8).map(|s| symbols.contains(&s)).collect();
        let uses_all = selections.k() == selections.multiset().size();
        let mut roles = vec![alike(named.len(), |a, b| named[a] == named[b])];
        let kind = match rule {
            Rule::AtLeast(least, _) => Kind::Tally { named, least: *least },
            Rule::Before(_) => {
                let copies = |s: u8| multiplicities[usize::from(s)] / copies_in(&symbols, s);
                let order: Vec<_> = symbols.iter().flat_map(|&s| vec![s; copies(s)]).collect();
                let roles_from = |at: usize| {
                    let role = |s: usize| (named[s], order[at..].contains(&(s as u8)).then_some(s));
                    let roles: Vec<_> = (0..named.len()).map(role).collect();
                    alike(named.len(), |a, b| roles[a] == roles[b])
                };
                roles = (0..=order.len()).map(roles_from).collect();
                Kind::Order { named, order, uses_all }
            }
            _ => {
                // A turn repeats each change, and a flip mirrors it.
                let most = match symmetry.kind {
                    symmetry::Kind::Identity => 2,
                    symmetry::Kind::Flip => 1,
                    symmetry::Kind::Turn => 0,
                };
                let first = if shape == Shape::Row { 0 } else { NOTHING_YET };
                Kind::Run { named, most, first, uses_all }
            }
        };
        Self { kind, wanted, roles }
    }

    /// The memory before the first slot.
    pub(super) fn start(&self) -> Vec<u8> {
        match &self.kind {
            Kind::Patterns(patterns) => patterns.all.clone(),
            Kind::Run { first, .. } => vec![*first, 0],
            Kind::Order { .. } | Kind::Tally { .. } => vec![0],
        }
    }

    /// Reads `symbol` in `slot`, which has `size` places. Gives the answer, if that settles it.
    #[inline]
    pub(super) fn read(
        &self,
        memory: &mut [u8],
        slot: usize,
        size: u8,
        symbol: u8,
    ) -> Option<bool> {
        let index = usize::from(symbol);
        match &self.kind {
            Kind::Patterns(patterns) => patterns.read(memory, slot, index),
            Kind::Run { named, most, .. } => {
                let last = std::mem::replace(&mut memory[0], named[index].into());
                memory[1] += u8::from(last != memory[0] && last != NOTHING_YET);
                (memory[1] > *most).then_some(false)
            }
            Kind::Order { named, .. } if !named[index] => None,
            Kind::Order { order, uses_all, .. } => {
                let ahead = &order[usize::from(memory[0])..];
                match ahead.iter().position(|&next| next == symbol) {
                    Some(skipped) if skipped == 0 || !uses_all => memory[0] += skipped as u8 + 1,
                    _ => return Some(false),
                }
                (*uses_all && ahead.len() == 1).then_some(true)
            }
            Kind::Tally { named, least } => {
                memory[0] += if named[index] { size } else { 0 };
                (usize::from(memory[0]) >= *least).then_some(true)
            }
        }
    }

    /// Gives the answer, if it follows from what is left: the `piles` of items, for the `places`
    /// from `slot` on. With no places left, it always does.
    #[inline]
    pub(super) fn look_ahead(
        &self,
        memory: &mut [u8],
        slot: usize,
        places: u8,
        piles: &[Pile],
    ) -> Option<bool> {
        match &self.kind {
            Kind::Patterns(patterns) => patterns.look_ahead(memory, slot, piles),
            Kind::Run { .. } | Kind::Order { .. } if places == 0 => Some(true),
            Kind::Run { named, most, uses_all: true, .. } if memory[1] == *most => {
                let differs = |pile: &Pile| u8::from(named[usize::from(pile.symbol)]) != memory[0];
                (memory[0] != NOTHING_YET).then(|| !piles.iter().any(differs))
            }
            Kind::Run { .. } | Kind::Order { .. } => None,
            Kind::Tally { least, .. } if usize::from(memory[0]) >= *least => Some(true),
            Kind::Tally { least, .. } => {
                (usize::from(memory[0] + places) < *least).then_some(false)
            }
        }
    }

    /// For each symbol, the smallest one that the machine treats alike from `slot` on.
    pub(super) fn roles(&self, memory: &[u8], slot: usize) -> &[u8] {
        match self.kind {
            Kind::Patterns(_) => &self.roles[slot],
            Kind::Order { .. } => &self.roles[usize::from(memory[0])],
            Kind::Run { .. } | Kind::Tally { .. } => &self.roles[0],
        }
    }
}

/// For each of so many `symbols`, the smallest one that is the `same`.
fn alike(symbols: usize, same: impl Fn(usize, usize) -> bool) -> Vec<u8> {
    (0..symbols).map(|s| (0..s).find(|&smaller| same(smaller, s)).unwrap_or(s) as u8).collect()
}

/// A list of patterns, as sets with one bit for each.
struct Patterns {
    symbols: usize,
    all: Vec<u8>,
    /// For each slot, and each symbol in turn, the patterns that allow it there.
    allowing: Vec<Vec<u8>>,
    /// For each slot, the patterns that end there.
    ending: Vec<Vec<u8>>,
    /// For each slot, the symbols that patterns cannot do without from there on, and those patterns.
    needing: Vec<Vec<(u8, Vec<u8>)>>,
}

impl Patterns {
    fn new(patterns: &[Pattern], symbols: usize, symmetry: &Symmetry) -> Self {
        let (slots, width) = (symmetry.slot_sizes().len(), patterns.len().div_ceil(8));
        let mut all = vec![0; width];
        let mut allowing = vec![vec![u8::MAX; symbols * width]; slots];
        let mut ending = vec![all.clone(); slots];
        let mut needed_at = vec![Vec::new(); slots];
        for (index, pattern) in patterns.iter().enumerate() {
            let (byte, bit) = (index / 8, 1 << (index % 8));
            let mut end = 0;
            for &(place, wanted) in pattern {
                let slot = symmetry.slots[place];
                end = end.max(slot);
                for symbol in (0..symbols).filter(|&symbol| !wanted.takes(symbol as u8)) {
                    allowing[slot][symbol * width + byte] &= !bit;
                }
                if let Wanted::AnyOf(&[symbol]) = wanted {
                    needed_at[slot].push((symbol, byte, bit));
                }
            }
            all[byte] |= bit;
            ending[end][byte] |= bit;
        }
        let mut needing: Vec<Vec<(u8, Vec<u8>)>> = vec![Vec::new(); slots + 1];
        for slot in (0..slots).rev() {
            let mut needs = needing[slot + 1].clone();
            for &(symbol, byte, bit) in &needed_at[slot] {
                let index = needs.iter().position(|need| need.0 == symbol).unwrap_or_else(|| {
                    needs.push((symbol, vec![0; width]));
                    needs.len() - 1
                });
                needs[index].1[byte] |= bit;
            }
            needing[slot] = needs;
        }
        Self { symbols, all, allowing, ending, needing }
    }

    fn allowing(&self, slot: usize, symbol: usize) -> &[u8] {
        &self.allowing[slot][symbol * self.all.len()..][..self.all.len()]
    }

    fn roles(&self) -> Vec<Vec<u8>> {
        let mut roles = vec![vec![0; self.symbols]; self.allowing.len() + 1];
        for slot in (0..self.allowing.len()).rev() {
            let later = &roles[slot + 1];
            roles[slot] = alike(self.symbols, |a, b| {
                later[a] == later[b] && self.allowing(slot, a) == self.allowing(slot, b)
            });
        }
        roles
    }

    #[inline]
    fn read(&self, possible: &mut [u8], slot: usize, symbol: usize) -> Option<bool> {
        let mut found = 0;
        let sets = self.allowing(slot, symbol).iter().zip(&self.ending[slot]);
        for (possible, (allowing, ending)) in possible.iter_mut().zip(sets) {
            *possible &= allowing;
            found |= *possible & ending;
        }
        (found != 0).then_some(true)
    }

    #[inline]
    fn look_ahead(&self, possible: &mut [u8], slot: usize, piles: &[Pile]) -> Option<bool> {
        if !self.needing[slot].is_empty() {
            let mut is_left = [false; 256];
            piles.iter().for_each(|pile| is_left[usize::from(pile.symbol)] = true);
            for (_, needing) in self.needing[slot].iter().filter(|n| !is_left[usize::from(n.0)]) {
                possible.iter_mut().zip(needing).for_each(|(possible, lost)| *possible &= !lost);
            }
        }
        possible.iter().all(|&bits| bits == 0).then_some(false)
    }
}
