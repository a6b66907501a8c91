//! The keys of `#/list`.

use std::{ops::Range, sync::Arc};

use num_bigint::BigUint;

use super::{Ruled, Source, export::Format, source::MAX_DIGITS};
use crate::{
    Items, Order,
    model::{
        link::{
            Dependent, InputError, Link, LinkError, Offer, POSITION_KEYS, Params, excerpt, natural,
        },
        rules::RulesError,
        words::{compact_number, counted},
    },
    selection::{Pick, Selections},
};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ListError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Rules(#[from] RulesError),
    #[error(
        "The order “{}” lists every permutation. Rules, circles and necklaces are listed in the \
         lexicographic order (lex).",
        order.name()
    )]
    RulesOrder { order: Order, offer: Offer },
    #[error(
        "The order “{}” only lists permutations of all the items. Selections of k items are listed \
         in the lexicographic order (lex).",
        order.name()
    )]
    SelectionOrder { order: Order, offer: Offer },
    #[error(
        "count {text} is out of range: from rank {} you can take 1 to {}.",
        compact_number(from, MAX_DIGITS),
        counted(left, "row", "rows")
    )]
    Count { text: String, from: BigUint, left: BigUint },
    #[error("count {text} is out of range: from the last rank you can take only 1 row.")]
    CountFromLast { text: String },
}

impl InputError for ListError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }

    fn offer(&self) -> Option<Offer> {
        match self {
            Self::Link(error) => error.offer(),
            Self::SelectionOrder { offer, .. } | Self::RulesOrder { offer, .. } => {
                Some(offer.clone())
            }
            Self::Rules(_) | Self::Count { .. } | Self::CountFromLast { .. } => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListParams {
    pub items: Items,
    /// While the rules give no rows to show, this is the listing without them.
    pub source: Source,
    /// The rules and the shape, if the link has any.
    pub ruled: Option<Arc<Ruled>>,
    /// The rows to copy, print or download.
    pub range: Range<BigUint>,
    pub format: Format,
}

impl Params for ListParams {
    type Error = ListError;
    const DEFAULTS: &[(&str, &str)] = &[("items", "abbc"), ("order", "lex"), ("format", "txt")];
    const DEPENDENTS: &[Dependent<Self>] = &[Dependent::new(POSITION_KEYS, |old, new| {
        old.items != new.items
            || old.source.pick() != new.source.pick()
            || old.source.row_length() != new.source.row_length()
            || old.ruled.as_ref().map(|r| r.typed.rules())
                != new.ruled.as_ref().map(|r| r.typed.rules())
    })];

    fn read(link: &Link) -> Result<Self, ListError> {
        let items = link.items()?;
        if link.has_rules() {
            return Self::read_with_rules(link, items);
        }
        let source = read_source(link, &items)?;
        let range = read_range(link, source.count())?;
        Ok(Self { items, source, ruled: None, range, format: link.setting()? })
    }
}

impl ListParams {
    fn read_with_rules(link: &Link, items: Items) -> Result<Self, ListError> {
        let (ruled, order) = (Ruled::read(link, &items)?, link.setting()?);
        if order != Order::Lex {
            return Err(ListError::RulesOrder { order, offer: offer_of_lex(link) });
        }
        let source = Source::Selections(ruled.selections().clone());
        let range = BigUint::ZERO..source.count().clone();
        Self { items, source, ruled: None, range, format: link.setting()? }.with_count(ruled, link)
    }

    /// These parameters, with what is now known of their rules.
    pub fn with_count(mut self, ruled: Arc<Ruled>, link: &Link) -> Result<Self, ListError> {
        if ruled.has_rows() {
            self.source = Source::Ruled(ruled.clone());
            self.range = read_range(link, self.source.count())?;
        }
        Ok(Self { ruled: Some(ruled), ..self })
    }

    /// Whether there is a list to show. There is none while the rows are being counted, or if none
    /// passes the rules.
    pub fn has_rows(&self) -> bool {
        self.ruled.as_ref().is_none_or(|ruled| ruled.has_rows())
    }

    /// The range, unless it is the whole listing.
    pub fn chosen(&self) -> Option<Range<BigUint>> {
        (self.rows_in_range() != *self.source.count()).then(|| self.range.clone())
    }

    pub fn rows_in_range(&self) -> BigUint {
        &self.range.end - &self.range.start
    }
}

fn read_source(link: &Link, items: &Items) -> Result<Source, ListError> {
    let order = link.setting()?;
    let has_keys = link.get("k").or(link.get("pick")).is_some();
    let selections = has_keys.then(|| link.selections(items)).transpose()?;
    let is_all = |selections: &Selections| {
        selections.pick() == Pick::Arrangements && selections.k() == items.typed().len()
    };
    let Some(selections) = selections.filter(|selections| !is_all(selections)) else {
        return Ok(Source::Permutations(link.listing(order, items, true)?));
    };
    if order != Order::Lex {
        return Err(ListError::SelectionOrder { order, offer: offer_of_lex(link) });
    }
    Ok(Source::Selections(selections))
}

fn offer_of_lex(link: &Link) -> Offer {
    let href = link.clone().with_setting(Order::Lex).without(POSITION_KEYS).to_string();
    Offer { label: "Use the lexicographic order".into(), href }
}

/// The ranks that `from` and `count` choose. By default they run from the first row to the last.
fn read_range(link: &Link, total: &BigUint) -> Result<Range<BigUint>, ListError> {
    let from = link.below("from", total)?.unwrap_or_default();
    let Some(text) = link.get("count") else { return Ok(from..total.clone()) };
    let (count, left, text) = (natural("count", text)?, total - &from, excerpt(text));
    if count != BigUint::ZERO && count <= left {
        Ok(from.clone()..from + count)
    } else if left == 1u32.into() {
        Err(ListError::CountFromLast { text })
    } else {
        Err(ListError::Count { text, from, left })
    }
}

/// Moves the end of `chosen` that is at `from` to `to`. If neither end is there, a new range starts.
pub fn extend_range(
    chosen: Option<Range<BigUint>>,
    from: &BigUint,
    to: &BigUint,
) -> Range<BigUint> {
    let anchor = match chosen {
        Some(Range { start, end }) if start == *from => end - 1u32,
        Some(Range { start, end }) if end == from + 1u32 => start,
        _ => from.clone(),
    };
    (&anchor).min(to).clone()..(&anchor).max(to) + 1u32
}
