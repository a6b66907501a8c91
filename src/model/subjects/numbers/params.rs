//! The page's link as typed values.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Camera, Coding, Dataset, MAX_AUTOMATIC_POINTS, MAX_BASE, Plot, PlotError, Viewport};
use crate::{
    Items, Order,
    model::link::{Dependent, Link, Params, natural},
};

/// What a link with no keys at all opens: the plainest plot.
pub const OPENING: &str = "#/numbers?items=01234567&plot=number";

/// The names and links of some plots that are worth seeing.
pub const GALLERY: [(&str, &str); 9] = [
    ("Tartan", "#/numbers?items=10*0,10*1&plot=halves"),
    ("City", "#/numbers?items=0123456789&plot=halves"),
    ("Gasket", "#/numbers?items=14*0,6*1&plot=halves"),
    ("Chandelier", "#/numbers?items=01234567&plot=log"),
    ("Spires", "#/numbers?items=0011223344&plot=difference"),
    ("Staircase", "#/numbers?items=0000001111223&plot=number&base=6"),
    ("Forest", "#/numbers?items=19*0,5*1&plot=thirds&turn=205"),
    ("Sponge", "#/numbers?items=012345678&plot=thirds"),
    ("Blossom", "#/numbers?items=8*0,8*1&plot=quarters&base=3"),
];

/// The rows on one page of the split's table.
const PAGE_ROWS: u32 = 24;

/// Every key but `rank`, which changes without changing the picture.
#[derive(Clone, Debug, PartialEq)]
pub struct PlotParams {
    pub items: Items,
    pub viewport: Viewport,
}

/// Why valid parameters have no picture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The items do not divide into the plot's parts, but those of `example` do.
    Indivisible {
        example: String,
    },
    NoPoints,
    /// The points are so many that the user must ask for them.
    NeedsRun,
    TooManyPoints,
}

impl Params for PlotParams {
    type Error = PlotError;

    const DEFAULTS: &[(&str, &str)] = &[("items", "01234567"), ("plot", "log")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(&["base", "rank"], |old, new| old.items != new.items),
        Dependent::new(&["from", "count", "zoom", "x", "y"], |old, new| {
            old.items != new.items || old.plot() != new.plot()
        }),
    ];

    fn read(link: &Link) -> Result<Self, PlotError> {
        let (items, plot) = (link.items()?, link.setting::<Plot>()?);
        let mut coding = Coding::new(&items);
        if let Some(base) = link.number("base", 1..=MAX_BASE)? {
            coding = coding.in_base(base as u32)?;
        }
        let dataset = Dataset { listing: link.listing(Order::Lex, &items, false)?, coding, plot };
        let from = link.below("from", dataset.listing.count())?.unwrap_or_default();
        let end = match link.get("count").map(|text| natural("count", text)).transpose()? {
            Some(count) if count == BigUint::ZERO => return Err(PlotError::ZeroCount),
            Some(count) => dataset.points().min(&from + count),
            None => dataset.points(),
        };
        let (camera, mirror) = (Camera::read(link)?, link.flag("mirror")? && plot.is_step());
        Ok(Self { items, viewport: Viewport { dataset, ranks: from..end, camera, mirror } })
    }
}

impl PlotParams {
    pub fn dataset(&self) -> &Dataset {
        &self.viewport.dataset
    }

    pub fn plot(&self) -> Plot {
        self.dataset().plot
    }

    /// The number of permutations of the items.
    pub fn total(&self) -> &BigUint {
        self.dataset().listing.count()
    }

    /// The error, if the items do not divide into the plot's parts.
    pub fn indivisible(&self) -> Option<PlotError> {
        let (length, plot) = (self.items.typed().len(), self.plot());
        (!length.is_multiple_of(plot.parts())).then_some(PlotError::Indivisible { length, plot })
    }

    /// `was_run` says whether the user has pressed Run for this dataset.
    pub fn obstacle(&self, was_run: bool) -> Option<Obstacle> {
        match (self.plot().divisible_example(&self.items), self.viewport.drawable()) {
            (Some(example), _) => Some(Obstacle::Indivisible { example }),
            _ if self.plot() == Plot::Split => None,
            (_, None) => Some(Obstacle::TooManyPoints),
            (_, Some(0)) => Some(Obstacle::NoPoints),
            (_, Some(count)) => {
                (count > MAX_AUTOMATIC_POINTS && !was_run).then_some(Obstacle::NeedsRun)
            }
        }
    }

    /// The rank to describe: the one that is `picked`, or else that of the items as they were
    /// typed, or else the first in view. A table always opens at its top.
    pub fn current_rank(&self, picked: Option<BigUint>) -> BigUint {
        let ranks = &self.viewport.ranks;
        let typed = || {
            let rank = self.dataset().listing.rank(self.items.typed()).ok();
            rank.filter(|rank| self.plot() != Plot::Split && ranks.contains(rank))
        };
        picked.filter(|rank| rank < self.total()).or_else(typed).unwrap_or(ranks.start.clone())
    }

    /// The ranks on the page of the table that holds `rank`, or on the first page if none does.
    pub fn table_page(&self, rank: &BigUint) -> Range<BigUint> {
        let ranks = &self.viewport.ranks;
        let offset = if ranks.contains(rank) { rank - &ranks.start } else { BigUint::ZERO };
        let first = &ranks.start + offset / PAGE_ROWS * PAGE_ROWS;
        first.clone()..(first + PAGE_ROWS).min(ranks.end.clone())
    }

    /// The first ranks of the pages before and after `page`, where there are such pages.
    pub fn pages_around(&self, page: &Range<BigUint>) -> [Option<BigUint>; 2] {
        let earlier = (page.start >= PAGE_ROWS.into()).then(|| &page.start - PAGE_ROWS);
        [earlier, Some(page.end.clone())]
            .map(|rank| rank.filter(|rank| self.viewport.ranks.contains(rank)))
    }
}
