//! The two counts of a multiset's permutations: with equal items alike, and with them told apart.

use num_bigint::BigUint;

use crate::{Items, lex};

/// Items whose copies have been numbered: a, a, b as a₁, a₂, b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NumberedCopies {
    /// For each symbol, the names of its copies.
    names: Vec<Vec<String>>,
    /// The number of permutations now that all items differ.
    pub count: BigUint,
    /// How many of those look alike without the numbers.
    pub alike: BigUint,
}

impl NumberedCopies {
    pub fn new(items: &Items) -> Self {
        let mut names: Vec<Vec<String>> = Vec::new();
        for (label, &k) in items.labels().iter().zip(items.multiset().multiplicities()) {
            let is_free = |name: &String| {
                !items.labels().contains(name) && names.iter().all(|taken| !taken.contains(name))
            };
            let numbered = (1..).map(|copy| label.clone() + &subscript(copy)).filter(is_free);
            let copies = if k == 1 { vec![label.clone()] } else { numbered.take(k).collect() };
            names.push(copies);
        }
        let count = (1..=items.typed().len() as u32).fold(BigUint::from(1u32), |all, k| all * k);
        Self { names, alike: &count / items.multiset().count(), count }
    }

    /// Up to `most` of the rows of numbered items that all read as `row`.
    pub fn versions(&self, row: &[u8], most: usize) -> Vec<Vec<&str>> {
        let first = |names: &Vec<String>| (0..names.len() as u8).collect();
        let mut turns: Vec<Vec<u8>> = self.names.iter().map(first).collect();
        let mut versions = Vec::new();
        while versions.len() < most {
            let mut used = vec![0; turns.len()];
            let name = |&symbol: &u8| {
                let symbol = usize::from(symbol);
                used[symbol] += 1;
                self.names[symbol][usize::from(turns[symbol][used[symbol] - 1])].as_str()
            };
            versions.push(row.iter().map(name).collect());
            // An odometer whose wheels are the orders of each symbol's copies.
            let Some(wheel) = turns.iter_mut().position(|turn| lex::advance(turn)) else { break };
            turns[..wheel].iter_mut().for_each(|turn| turn.reverse());
        }
        versions
    }

    /// `row` with its copies numbered, as text for the Items field.
    pub fn typed(&self, row: &[u8]) -> String {
        let is_plain = |name: &str| name.chars().all(|c| c.is_alphanumeric() || c > '\u{ffff}');
        let write = |&name: &&str| if is_plain(name) { name.into() } else { quoted(name) };
        self.versions(row, 1)[0].iter().map(write).collect::<Vec<String>>().join(" ")
    }
}

fn subscript(number: usize) -> String {
    let lower = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
    number.to_string().bytes().filter_map(lower).collect()
}

/// `label` in the quotes that the Items field reads.
fn quoted(label: &str) -> String {
    format!("\"{}\"", label.split('"').collect::<Vec<_>>().join("\"\""))
}
