//! A count under way, which can pause.
//!
//! By Burnside's lemma, the number of circles is the mean, over all turns and flips, of the number
//! of rows that each leaves unchanged. A plain row has only the identity.

use num_bigint::BigUint;

use super::{
    RuleError, RuledListing, Rules, listing::Counts, plan::Plan, rooks::Rooks, start::Start,
    symmetry::Symmetry, table::Table,
};

#[cfg(feature = "site")]
pub(crate) use super::table::{MAX_STATES, MAX_STEPS};

pub(crate) struct Counting {
    rules: Rules,
    symmetries: Vec<Symmetry>,
    /// The rows that each symmetry leaves unchanged, so far as they are known.
    unchanged: Vec<BigUint>,
    /// The table of the identity, which also gives the ranks.
    table: Table,
    /// The plan and the table of another symmetry, while it is being counted.
    other: Option<(Plan, Table)>,
    /// The starts of circles whose completions are still needed for the ranks.
    starts: Vec<Start>,
    has_ranks: bool,
    steps: usize,
}

impl Counting {
    pub(crate) fn new(rules: Rules) -> Self {
        let symmetries = rules.shape.symmetries(rules.selections.k());
        let starts = Start::all(&rules);
        Self {
            symmetries,
            unchanged: Vec::new(),
            table: Table::default(),
            other: None,
            has_ranks: starts.is_some(),
            starts: starts.unwrap_or_default(),
            steps: 0,
            rules,
        }
    }

    /// Takes about so many `steps`, and says whether the count is done.
    pub(crate) fn work(&mut self, steps: usize) -> Result<bool, RuleError> {
        let pause = self.steps.saturating_add(steps);
        while self.unchanged.len() < self.symmetries.len() {
            let Some(unchanged) = self.count_unchanged(pause)? else { return Ok(false) };
            self.unchanged.push(unchanged);
            self.other = None;
        }
        while let Some(start) = self.starts.last() {
            if let Some(root) = self.rules.plan.state_after(&start.prefix, &start.left) {
                match self.table.count(&self.rules.plan, &root, &mut self.steps, pause) {
                    Ok(Some(_)) => {}
                    Ok(None) => return Ok(false),
                    // The count stands, though the ranks are out of reach.
                    Err(_) => (self.starts, self.has_ranks) = (Vec::new(), false),
                }
            }
            self.starts.pop();
        }
        Ok(true)
    }

    /// How much of the nearer limit is used, from 0 to 1.
    #[cfg(feature = "site")]
    pub(crate) fn share_of_limit(&self) -> f64 {
        let states = self.table.completions.len() as f64 / MAX_STATES as f64;
        states.max(self.steps as f64 / MAX_STEPS as f64)
    }

    /// Works on the next symmetry.
    fn count_unchanged(&mut self, pause: usize) -> Result<Option<BigUint>, RuleError> {
        let Rules { selections, shape, rules, plan } = &self.rules;
        let symmetry = &self.symmetries[self.unchanged.len()];
        let left = self.rules.left_after(&[]).expect("every row starts with nothing");
        if let Some(rooks) = Rooks::of(&self.rules) {
            return Ok(Some(rooks.count(&left)));
        } else if !symmetry.can_be_filled(self.rules.multiplicities()) {
            return Ok(Some(BigUint::ZERO));
        }
        let (plan, table) = if self.unchanged.is_empty() {
            (&**plan, &mut self.table)
        } else {
            let start = || (Plan::new(selections, *shape, rules, symmetry), Table::default());
            let (plan, table) = self.other.get_or_insert_with(start);
            (&*plan, table)
        };
        let Some(root) = plan.state_after(&[], &left) else { return Ok(Some(BigUint::ZERO)) };
        let completions = table.count(plan, &root, &mut self.steps, pause)?;
        Ok(completions.map(|completions| plan.rows(completions, &left)))
    }

    /// The listing, once [`Counting::work`] has said that it is done.
    pub(crate) fn finish(self) -> RuledListing {
        let Self { rules, unchanged, table, has_ranks, .. } = self;
        RuledListing::new(rules, Counts { unchanged, completions: table.completions, has_ranks })
    }
}
