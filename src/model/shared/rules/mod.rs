//! The link keys `rules` and `shape`: rules as people type them, and as sentences.

mod error;
mod kind;
mod line;
mod sentence;

pub use error::RulesError;
pub use kind::RuleKind;
pub use line::Line;
pub(crate) use sentence::listed;

use crate::{
    Items, MAX_INPUT_CHARS,
    model::link::{Keyword, Link},
    rules::{Rules, Shape},
};

/// The most rules in a link.
pub const MAX_RULES: usize = 100;

impl Keyword for Shape {
    const KEY: &str = "shape";
    const ALL: &[Self] = &[Self::Row, Self::Circle, Self::Necklace];

    fn key(self) -> &'static str {
        match self {
            Self::Row => "row",
            Self::Circle => "circle",
            Self::Necklace => "necklace",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::Row => "Row",
            Self::Circle => "Circle",
            Self::Necklace => "Necklace",
        }
    }
}

/// Rules with the lines that they were read from. Both have the same indices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedRules {
    items: Items,
    lines: Vec<Line>,
    rules: Rules,
}

impl TypedRules {
    pub fn items(&self) -> &Items {
        &self.items
    }

    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// Whether every row is listed: there is no rule, and the shape is a plain row.
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty() && self.rules.shape() == Shape::Row
    }

    /// The rule as it can be typed: `together: A, E`.
    pub fn line(&self, index: usize) -> String {
        self.lines[index].text(&self.items)
    }

    /// The rule in words: `A and E stand together.`
    pub fn sentence(&self, index: usize) -> String {
        self.lines[index].sentence(&self.items)
    }

    /// The shape, unless it is a row, and then every rule, in words.
    pub fn sentences(&self) -> Vec<String> {
        let shape = match self.rules.shape() {
            Shape::Row => None,
            Shape::Circle => Some("Turning a circle leaves it the same.".into()),
            Shape::Necklace => Some("Turning or flipping a necklace leaves it the same.".into()),
        };
        shape.into_iter().chain((0..self.lines.len()).map(|index| self.sentence(index))).collect()
    }

    /// The places of `row` that show why it breaks the rule.
    pub fn places_at_fault(&self, index: usize, row: &[u8]) -> Vec<usize> {
        self.rules.as_slice()[index].places_at_fault(row, self.rules.shape())
    }
}

impl Link {
    /// Whether the link has any rule, or a shape other than a row. They need not be valid.
    pub fn has_rules(&self) -> bool {
        self.rule_lines().next().is_some() || self.setting() != Ok(Shape::Row)
    }

    /// The lines of `rules` that are not blank.
    pub fn rule_lines(&self) -> impl Iterator<Item = &str> {
        let lines = self.get("rules").unwrap_or_default().split(['\n', '\r']);
        lines.map(str::trim).filter(|line| !line.is_empty())
    }

    /// The keys `rules`, `shape`, `k` and `pick`, for these `items`.
    pub fn rules(&self, items: &Items) -> Result<TypedRules, RulesError> {
        let (selections, shape) = (self.selections(items)?, self.setting()?);
        let texts: Vec<_> = self.rule_lines().collect();
        let characters: usize = texts.iter().map(|text| text.chars().count()).sum();
        if texts.len() > MAX_RULES || characters > MAX_INPUT_CHARS {
            return Err(RulesError::TooMany);
        }
        let k = selections.k();
        let lines: Vec<_> =
            texts.iter().map(|text| Line::read(text, items)).collect::<Result<_, _>>()?;
        let rules = lines.iter().map(|line| line.rule(items, k)).collect();
        let rules = Rules::new(selections, shape, rules)
            .map_err(|error| RulesError::of(error, &texts, items, k))?;
        Ok(TypedRules { items: items.clone(), lines, rules })
    }
}
