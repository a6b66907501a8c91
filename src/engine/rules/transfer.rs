//! A finished count as bytes, so that a worker can hand it to the page.

use num_bigint::BigUint;

use super::{RuledListing, Rules, listing::Counts, table::Completions};

impl RuledListing {
    /// A list of fields, each after its length in two bytes.
    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        let Counts { unchanged, completions, has_ranks } = self.counts();
        let mut bytes = Vec::new();
        let mut write = |field: &[u8]| {
            bytes.extend((field.len() as u16).to_le_bytes());
            bytes.extend(field);
        };
        write(&[u8::from(*has_ranks), unchanged.len() as u8]);
        unchanged.iter().for_each(|rows| write(&rows.to_bytes_le()));
        // A state that is left out counts as having no completions.
        for (state, count) in completions.iter().filter(|(_, count)| count.bits() > 0) {
            write(state);
            write(&count.to_bytes_le());
        }
        bytes
    }

    /// The listing of `rules`, from what [`RuledListing::to_bytes`] made of it.
    pub(crate) fn from_bytes(rules: Rules, mut bytes: &[u8]) -> Option<Self> {
        let mut fields = std::iter::from_fn(|| {
            let (length, rest) = bytes.split_first_chunk()?;
            let (field, rest) = rest.split_at_checked(u16::from_le_bytes(*length).into())?;
            bytes = rest;
            Some(field)
        });
        let &[has_ranks, symmetries] = fields.next()? else { return None };
        let unchanged =
            fields.by_ref().take(symmetries.into()).map(BigUint::from_bytes_le).collect();
        let mut completions = Completions::default();
        while let Some(state) = fields.next() {
            completions.insert(state.into(), BigUint::from_bytes_le(fields.next()?));
        }
        Some(Self::new(rules, Counts { unchanged, completions, has_ranks: has_ranks == 1 }))
    }

    /// The number of rows that each of the shape's symmetries leaves unchanged.
    pub(crate) fn unchanged(&self) -> &[BigUint] {
        &self.counts().unchanged
    }
}
