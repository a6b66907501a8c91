//! Links, `#/VIEW?key=value&…`, and the typed values in them.

use std::{fmt, ops::RangeInclusive};

use num_bigint::BigUint;

use crate::{Order, model::words::grouped};

/// The largest `n` in a link.
pub const MAX_N: usize = 64;
/// The most workers in a link.
pub const MAX_WORKERS: usize = 64;

/// A view and its keys. Errors from reading a value are sentences for the user.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    view: String,
    pairs: Vec<(String, String)>,
}

impl Link {
    pub fn new(view: &str) -> Self {
        Self { view: view.into(), pairs: Vec::new() }
    }

    /// Reads the fragment of an address. Of a repeated key, the last value counts.
    pub fn parse(fragment: &str) -> Self {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let (view, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let pairs = form_urlencoded::parse(query.as_bytes());
        pairs.fold(Self::new(view.trim_matches('/')), |link, (key, value)| link.with(&key, &value))
    }

    pub fn view(&self) -> &str {
        &self.view
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs.iter().find(|pair| pair.0 == key).map(|pair| pair.1.as_str())
    }

    /// Sets `key`, in its old place if it had one.
    #[must_use]
    pub fn with(mut self, key: &str, value: &dyn fmt::Display) -> Self {
        match self.pairs.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) => pair.1 = value.to_string(),
            None => self.pairs.push((key.into(), value.to_string())),
        }
        self
    }

    /// This link with every key of `other` set.
    #[must_use]
    pub fn overlaid(self, other: &Link) -> Self {
        other.pairs.iter().fold(self, |link, (key, value)| link.with(key, value))
    }

    #[must_use]
    pub fn without(mut self, keys: &[&str]) -> Self {
        self.pairs.retain(|pair| !keys.contains(&pair.0.as_str()));
        self
    }

    /// Whether `key` is `1`. It may also be `0`, or missing.
    pub fn flag(&self, key: &str) -> Result<bool, String> {
        Ok(self.choice(key, &["0", "1"])? == Some(1))
    }

    /// The index of the value of `key` among `choices`.
    pub fn choice(&self, key: &str, choices: &[&str]) -> Result<Option<usize>, String> {
        self.get(key).map(|value| choose(key, value, choices)).transpose()
    }

    /// The value of `key` as one of `orders`, by default the first.
    pub fn order(&self, key: &str, orders: &[Order]) -> Result<Order, String> {
        self.get(key).map_or(Ok(orders[0]), |value| order(key, value, orders))
    }

    /// The value of `key` as a small number.
    pub fn number(&self, key: &str, range: RangeInclusive<usize>) -> Result<Option<usize>, String> {
        let read = |text| {
            let number = natural(key, text).ok().and_then(|number| usize::try_from(number).ok());
            number.filter(|number| range.contains(number)).ok_or_else(|| {
                let (least, most) = (grouped(range.start()), grouped(range.end()));
                format!(
                    "{key} must be a whole number from {least} to {most}, not “{}”.",
                    excerpt(text)
                )
            })
        };
        self.get(key).map(read).transpose()
    }

    /// The value of `key` as a number from 0 to just below `count`.
    pub fn below(&self, key: &str, count: &BigUint) -> Result<Option<BigUint>, String> {
        self.get(key).map(|text| below(key, text, count)).transpose()
    }

    /// The value of `key` as `FIRST..LAST`, both below `count`.
    pub fn span(
        &self,
        key: &str,
        count: &BigUint,
    ) -> Result<Option<RangeInclusive<BigUint>>, String> {
        let read = |text: &str| {
            let wrong =
                || format!("{key} must be a rising range such as 0..5, not “{}”.", excerpt(text));
            let (first, last) = text.split_once("..").ok_or_else(wrong)?;
            let span = below(key, first, count)?..=below(key, last, count)?;
            if span.is_empty() { Err(wrong()) } else { Ok(span) }
        };
        self.get(key).map(read).transpose()
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let query =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.pairs).finish();
        write!(f, "#/{}{}{query}", self.view, if query.is_empty() { "" } else { "?" })
    }
}

fn choose(key: &str, value: &str, choices: &[&str]) -> Result<usize, String> {
    choices.iter().position(|&choice| choice == value).ok_or_else(|| {
        format!("{key} must be one of {}, not “{}”.", choices.join(", "), excerpt(value))
    })
}

/// `value` as one of `orders`.
pub fn order(key: &str, value: &str, orders: &[Order]) -> Result<Order, String> {
    let keys: Vec<_> = orders.iter().map(|order| order.key()).collect();
    Ok(orders[choose(key, value, &keys)?])
}

/// `text` as a whole number that is not negative. Its digits may be grouped in threes.
pub fn natural(name: &str, text: &str) -> Result<BigUint, String> {
    /// Past any count of 200 items, and short enough to convert at once.
    const MOST_DIGITS: usize = 1000;
    let groups: Vec<_> = text.trim().split([',', ' ', '_', '\u{a0}', '\u{202f}']).collect();
    let digits = groups.concat();
    let plain = groups[1..].iter().all(|group| group.len() == 3)
        && !groups[0].is_empty()
        && digits.bytes().all(|byte| byte.is_ascii_digit());
    if !plain {
        return Err(format!("{name} must be a whole number, 0 or more, not “{}”.", excerpt(text)));
    }
    if digits.len() > MOST_DIGITS {
        return Err(format!("{name} is too large: it has more than 1,000 digits."));
    }
    Ok(digits.bytes().fold(BigUint::ZERO, |number, digit| number * 10u32 + u32::from(digit - b'0')))
}

/// `text` as a number from 0 to just below `count`.
pub fn below(name: &str, text: &str, count: &BigUint) -> Result<BigUint, String> {
    let number = natural(name, text)?;
    if &number >= count {
        let (text, last) = (excerpt(text), grouped(&(count - 1u32)));
        return Err(format!("{name} {text} is out of range: here it runs from 0 to {last}."));
    }
    Ok(number)
}

/// The start of `text`, short enough for a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
