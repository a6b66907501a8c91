//! The typed values in a link. Each reader gives `None` for a key that is missing.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{Link, LinkError, Offer, POSITION_KEYS, excerpt};
use crate::{Items, Listing, Order, Sort, engine::items::ascii_digits, model::items};

/// An enum whose values have names in links.
pub trait Keyword: Copy + PartialEq + Send + Sync + 'static {
    /// The key that holds such a value.
    const KEY: &str;
    /// Every value, with the default first.
    const ALL: &[Self];

    /// The value's name in links.
    fn key(self) -> &'static str;

    /// The value's name for people.
    fn label(self) -> &'static str;
}

/// Implements [`Keyword`] for an enum, from its key and each value's two names, the default first.
macro_rules! keywords {
    ($type:ident in $key:literal { $($value:ident => ($name:literal, $label:literal),)+ }) => {
        impl $crate::model::link::Keyword for $type {
            const KEY: &str = $key;
            const ALL: &[Self] = &[$(Self::$value),+];

            fn key(self) -> &'static str {
                match self {
                    $(Self::$value => $name,)+
                }
            }

            fn label(self) -> &'static str {
                match self {
                    $(Self::$value => $label,)+
                }
            }
        }
    };
}

pub(crate) use keywords;

impl Keyword for Order {
    const KEY: &str = "order";
    const ALL: &[Self] = Order::ALL;

    fn key(self) -> &'static str {
        Order::key(self)
    }

    fn label(self) -> &'static str {
        self.name()
    }
}

keywords!(Sort in "sort" {
    Auto => ("auto", "Automatic"),
    Typed => ("typed", "As typed"),
    Natural => ("natural", "Natural (x2 before x10)"),
});

impl Link {
    /// Whether `key` is `1`. It may also be `0`, or missing.
    pub fn flag(&self, key: &'static str) -> Result<bool, LinkError> {
        let as_text = |flag| if flag { "1" } else { "0" };
        self.get(key).map_or(Ok(false), |text| choose(key, text, &[false, true], as_text))
    }

    /// The value under the key of `K`, by default the first.
    pub fn setting<K: Keyword>(&self) -> Result<K, LinkError> {
        Ok(self.one_of(K::ALL)?.unwrap_or(K::ALL[0]))
    }

    /// The value under the key of `K`, which must be one of `choices`.
    pub fn one_of<K: Keyword>(&self, choices: &[K]) -> Result<Option<K>, LinkError> {
        self.get(K::KEY).map(|text| choose(K::KEY, text, choices, K::key)).transpose()
    }

    #[must_use]
    pub fn with_setting<K: Keyword>(self, value: K) -> Self {
        self.with(K::KEY, value.key())
    }

    /// The value of `key` as a small number.
    pub fn number(
        &self,
        key: &'static str,
        range: RangeInclusive<usize>,
    ) -> Result<Option<usize>, LinkError> {
        let Some(text) = self.get(key) else { return Ok(None) };
        let number = natural(key, text).ok().and_then(|number| usize::try_from(number).ok());
        match number.filter(|number| range.contains(number)) {
            Some(number) => Ok(Some(number)),
            None => {
                let (least, most) = range.into_inner();
                Err(LinkError::NotBetween { key, least, most, text: excerpt(text) })
            }
        }
    }

    /// Like [`Link::number`], for a key that has a default and a field. An empty field is blank.
    pub fn required_number(
        &self,
        key: &'static str,
        range: RangeInclusive<usize>,
    ) -> Result<usize, LinkError> {
        if self.get(key) == Some("") {
            return Err(LinkError::Blank { key });
        }
        self.number(key, range)?.ok_or(LinkError::Blank { key })
    }

    /// The value of `key` as a number from 0 to just below `count`.
    pub fn below(&self, key: &'static str, count: &BigUint) -> Result<Option<BigUint>, LinkError> {
        self.get(key).map(|text| below(key, text, count)).transpose()
    }

    /// The value of `key` as `FIRST..LAST`, both below `count`.
    pub fn range(
        &self,
        key: &'static str,
        count: &BigUint,
    ) -> Result<Option<RangeInclusive<BigUint>>, LinkError> {
        let Some(text) = self.get(key) else { return Ok(None) };
        let error = || LinkError::NotARange { key, text: excerpt(text) };
        let (first, last) = text.split_once("..").ok_or_else(error)?;
        let range = below(key, first, count)?..=below(key, last, count)?;
        if range.is_empty() { Err(error()) } else { Ok(Some(range)) }
    }

    /// The keys `items` and `sort`. A sort that changes nothing gives items that are equal.
    pub fn items(&self) -> Result<Items, LinkError> {
        let sort = self.setting()?;
        let items = items::parse(self.get("items").unwrap_or_default())?;
        let sorted = items.clone().sorted_by(sort);
        Ok(if sorted.labels() == items.labels() { items } else { sorted })
    }

    /// The link's items if it has that key, and otherwise the numbers from 1 to its `n`.
    pub fn items_or_n(&self, max_n: usize) -> Result<Items, LinkError> {
        match self.get("items") {
            Some(_) => self.items(),
            None => Ok(Items::counting(self.required_number("n", 1..=max_n)?)?),
        }
    }

    /// The listing of `items` in `order`. If that order takes no repeated items, the error offers
    /// the lexicographic order: in this view if it `has_lex`, and otherwise in `#/next`.
    pub fn listing(
        &self,
        order: Order,
        items: &Items,
        has_lex: bool,
    ) -> Result<Listing, LinkError> {
        Listing::new(order, items.multiset().clone()).map_err(|error| {
            let link = match has_lex {
                true => self.clone().with_setting(Order::Lex).without(POSITION_KEYS),
                false => self.items_in("next"),
            };
            let label = "Use the lexicographic order".into();
            LinkError::Listing { error, offer: Some(Offer { label, href: link.to_string() }) }
        })
    }
}

fn choose<T: Copy>(
    key: &'static str,
    text: &str,
    choices: &[T],
    name: fn(T) -> &'static str,
) -> Result<T, LinkError> {
    choices.iter().copied().find(|&choice| name(choice) == text).ok_or_else(|| {
        let choices = choices.iter().copied().map(name).collect();
        LinkError::NotAChoice { key, choices, text: excerpt(text) }
    })
}

/// `text` as one of `orders`. An error calls it `key`.
pub fn order(key: &'static str, text: &str, orders: &[Order]) -> Result<Order, LinkError> {
    choose(key, text, orders, Order::key)
}

/// `text` as a whole number that is not negative. Its digits may be of any script, and grouped in
/// threes. An error calls it `key`.
pub fn natural(key: &'static str, text: &str) -> Result<BigUint, LinkError> {
    /// This is more than any count of 200 items has, and few enough to convert at once.
    const MAX_DIGITS: usize = 1000;
    const GROUP_MARKS: [char; 7] = [',', '，', '٬', ' ', '_', '\u{a0}', '\u{202f}'];
    let plain = ascii_digits(text);
    let groups: Vec<_> = plain.trim().split(GROUP_MARKS).collect();
    let digits = groups.concat();
    let is_number = groups[1..].iter().all(|group| group.len() == 3)
        && !groups[0].is_empty()
        && digits.bytes().all(|byte| byte.is_ascii_digit());
    if !is_number {
        return Err(LinkError::NotANumber { key, text: excerpt(text) });
    }
    if digits.len() > MAX_DIGITS {
        return Err(LinkError::TooManyDigits { key });
    }
    Ok(digits.bytes().fold(BigUint::ZERO, |number, digit| number * 10u32 + u32::from(digit - b'0')))
}

/// `text` as a number from 0 to just below `count`. An error calls it `key`.
pub fn below(key: &'static str, text: &str, count: &BigUint) -> Result<BigUint, LinkError> {
    let number = natural(key, text)?;
    if &number >= count {
        return Err(LinkError::PastTheEnd { key, last: count - 1u32, text: excerpt(text) });
    }
    Ok(number)
}
