//! One rule as a line of text: `[not] NAME [NUMBER]: ITEMS`.

use super::{RuleKind, RulesError};
use crate::{
    Items, ItemsError,
    engine::items::write::write,
    model::{
        items::{ascii_digits, some_of},
        link::{Keyword, excerpt},
    },
    rules::Rule,
};

/// A rule as it was typed, or built from the menus.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub kind: RuleKind,
    pub is_negated: bool,
    /// It means nothing unless the kind has a [`RuleKind::number_label`].
    pub number: usize,
    pub symbols: Vec<u8>,
}

impl Line {
    pub fn read(text: &str, items: &Items) -> Result<Self, RulesError> {
        let line = || excerpt(text);
        let (head, list) = text.split_once([':', '：']).unwrap_or((text, ""));
        let head: String = ascii_digits(head).to_ascii_lowercase().split_whitespace().collect();
        let name = head.trim_start_matches("not");
        let is_negated = (head.len() - name.len()) % 2 == 1;
        let with_number =
            |&kind: &RuleKind| Some((kind, name.strip_prefix(&kind.key().replace(' ', ""))?));
        let (kind, digits) = RuleKind::ALL
            .iter()
            .find_map(with_number)
            .ok_or_else(|| RulesError::Name { line: line() })?;
        let wrong_form = || RulesError::Form { line: line(), example: kind.example() };
        if digits.is_empty() == kind.number_label().is_some()
            || !digits.bytes().all(|byte| byte.is_ascii_digit())
        {
            return Err(wrong_form());
        }
        let number = if digits.is_empty() { 0 } else { digits.parse().unwrap_or(usize::MAX) };
        if kind == RuleKind::Place && number == 0 {
            return Err(RulesError::PlaceZero { line: line() });
        }
        let mut symbols = match some_of(items, list) {
            Ok(symbols) => symbols,
            Err(ItemsError::Empty) => Vec::new(),
            Err(ItemsError::Unknown(label)) => {
                return Err(RulesError::Unknown { line: line(), label: excerpt(&label) });
            }
            Err(error) => return Err(RulesError::Items { line: line(), error }),
        };
        if !kind.takes(symbols.len()) {
            return Err(wrong_form());
        }
        if !kind.takes_sequence() {
            let mut is_named = [false; 256];
            symbols.retain(|&symbol| !std::mem::replace(&mut is_named[usize::from(symbol)], true));
        }
        Ok(Self { kind, is_negated, number, symbols })
    }

    /// Text that [`Line::read`] reads back as this line.
    pub fn text(&self, items: &Items) -> String {
        let mut text = format!("{}{}", if self.is_negated { "not " } else { "" }, self.kind.key());
        if self.kind.number_label().is_some() {
            text += &format!(" {}", self.number);
        }
        if self.kind != RuleKind::Deranged {
            let labels: Vec<_> = self.symbols.iter().map(|&symbol| items.label(symbol)).collect();
            text += &format!(": {}", write(&labels, ", "));
        }
        text
    }

    /// The library's rule, for rows of `length`.
    pub(super) fn rule(&self, items: &Items, length: usize) -> Rule {
        let symbols = self.symbols.clone();
        let rule = match self.kind {
            RuleKind::Together => Rule::Together(symbols),
            RuleKind::Apart => Rule::Apart(symbols),
            RuleKind::Block => Rule::Block(symbols),
            RuleKind::Before => Rule::Before(symbols),
            RuleKind::First => Rule::Place(0, symbols),
            RuleKind::Last => Rule::Place(length.saturating_sub(1), symbols),
            RuleKind::Place => Rule::Place(self.number - 1, symbols),
            RuleKind::Gap => Rule::Gap(self.number, symbols[0], symbols[1]),
            RuleKind::Alternate => Rule::Alternate(symbols),
            RuleKind::Deranged => Rule::Deranged(items.typed().to_vec()),
            RuleKind::AtLeast => Rule::AtLeast(self.number, symbols),
        };
        if self.is_negated { !rule } else { rule }
    }
}
