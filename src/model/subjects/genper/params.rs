//! The keys of `#/genper`.

use num_bigint::BigUint;

use super::{
    Register, Run, RunError, Simulation, header_of,
    job::{TraceFormat, TraceRequest},
    working::Query,
};
use crate::{
    Items, ItemsError, Order,
    model::{
        items::{self, isolated},
        link::{
            Dependent, InputError, Link, LinkError, MAX_N, Offer, POSITION_KEYS, Params, excerpt,
            natural,
        },
        walkthrough::mention,
    },
};

const DEFAULT_N: usize = 4;
const DEFAULT_TABLE_REGISTERS: &str = "TYZ";

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum GenperError {
    #[error(transparent)]
    Link(LinkError),
    #[error(transparent)]
    Run(#[from] RunError),
    #[error("That is too many: the limit is {MAX_N} items.")]
    TooMany,
    #[error("“{text}” is not an arrangement of 1 to {length}. {cause}")]
    NotOfNumbers { text: String, length: usize, cause: ItemsError },
    #[error("“{text}” is not an arrangement of the items. {cause}")]
    NotOfItems { text: String, cause: ItemsError },
    #[error("With n = {n} a header has {n} items, not {length}.")]
    HeaderLength { n: usize, length: usize, offer: Option<Offer> },
    #[error(
        "A header ends in {greatest}, but this permutation ends in {last}. The array can only \
         start at the beginning of a cycle."
    )]
    NotAHeader { greatest: String, last: String, offer: Offer },
    #[error("show must be some of the letters CKTXYZ, not “{0}”.")]
    UnknownRegisters(String),
}

impl From<LinkError> for GenperError {
    fn from(error: LinkError) -> Self {
        match error {
            LinkError::Items(ItemsError::TooMany) => Self::TooMany,
            error => Self::Link(error),
        }
    }
}

impl From<ItemsError> for GenperError {
    fn from(error: ItemsError) -> Self {
        LinkError::from(error).into()
    }
}

impl InputError for GenperError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }

    fn offer(&self) -> Option<Offer> {
        match self {
            Self::Link(error) => error.offer(),
            Self::HeaderLength { offer, .. } => offer.clone(),
            Self::NotAHeader { offer, .. } => Some(offer.clone()),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct GenperParams {
    pub simulation: Simulation,
    pub chosen_pe: Option<usize>,
    pub table_registers: Vec<Register>,
    /// A bad `row` or `rank` spoils only the working, and the array still plays.
    pub query: Result<Query, GenperError>,
    pub trace: TraceRequest,
}

impl Params for GenperParams {
    type Error = GenperError;
    /// `n` is not here, because its default is the length of `header`.
    const DEFAULTS: &[(&str, &str)] = &[];
    const DEPENDENTS: &[Dependent<Self>] = &[
        Dependent::new(&["header", "row", "rank"], |old, new| {
            old.simulation.items != new.simulation.items
        }),
        Dependent::new(&["tick", "step", "loop", "from", "count"], |old, new| {
            old.simulation != new.simulation
        }),
        Dependent::new(&["step"], |old, new| old.chosen_pe != new.chosen_pe),
    ];

    fn read(link: &Link) -> Result<Self, GenperError> {
        let simulation = read_simulation(link)?;
        let trace = TraceRequest {
            from: link.below("from", &(simulation.run.last_tick() + 1u32))?.unwrap_or_default(),
            count: link.get("count").map(|text| natural("count", text)).transpose()?,
            format: link.setting::<TraceFormat>()?,
        };
        let (table_registers, query) = (read_registers(link)?, read_query(link, &simulation));
        let chosen_pe = link.number("pe", 1..=MAX_N)?;
        Ok(Self { simulation, chosen_pe, table_registers, query, trace })
    }
}

fn read_simulation(link: &Link) -> Result<Simulation, GenperError> {
    let labels = link.get("items").map(|_| link.items()).transpose()?;
    if let Some(labels) = &labels {
        link.listing(Order::Genper, labels, false)?;
    }
    let header = read_permutation(link, "header", labels.as_ref())?;
    let items = match labels {
        Some(labels) => labels,
        None if link.get("n").is_some() => link.items_or_n(MAX_N)?,
        None => Items::counting(header.as_ref().map_or(DEFAULT_N, Vec::len))?,
    };
    if items.typed().len() > MAX_N {
        return Err(GenperError::TooMany);
    }
    let (run, start) = match header {
        Some(header) => (run_from(link, &items, &header)?, BigUint::ZERO),
        None => {
            let run = Run::whole(items.typed().len())?;
            let rank = run.listing().rank(items.typed()).map_err(RunError::from)?;
            // The first permutation is in the registers at tick 0, and the last leaves nothing to see.
            let is_worth_seeing = |tick: &BigUint| rank > BigUint::ZERO && tick < run.last_tick();
            let start = run.tick_of(&rank).filter(is_worth_seeing).unwrap_or_default();
            (run, start)
        }
    };
    Ok(Simulation { run, items, start })
}

/// The run from `row`. If that is no header of `items`, the error offers a link that works.
fn run_from(link: &Link, items: &Items, row: &[u8]) -> Result<Run, GenperError> {
    let (n, length) = (items.typed().len(), row.len());
    let offer = |label, key, value: String| {
        let href = link.clone().without(POSITION_KEYS).with(key, value).to_string();
        Offer { label, href }
    };
    if length != n {
        let resize = || offer(format!("Use n = {length}"), "n", length.to_string());
        let offer = link.get("items").is_none().then(resize);
        return Err(GenperError::HeaderLength { n, length, offer });
    }
    let header = header_of(row);
    if header != row {
        let [greatest, last] = [&header, row].map(|row| isolated(items.label(row[n - 1])).into());
        let label = format!("Start from {}, the header of its cycle", mention(items, &header));
        let offer = offer(label, "header", items.to_text(&header));
        return Err(GenperError::NotAHeader { greatest, last, offer });
    }
    Ok(Run::from_header(row)?)
}

/// The value of `key` as an arrangement of the `labels`, or else of 1 to its own length.
fn read_permutation(
    link: &Link,
    key: &str,
    labels: Option<&Items>,
) -> Result<Option<Vec<u8>>, GenperError> {
    let Some(text) = link.get(key).filter(|text| !text.trim().is_empty()) else { return Ok(None) };
    let length = items::parse(text)?.typed().len();
    if length > MAX_N {
        return Err(GenperError::TooMany);
    }
    let of_numbers = items::arrangement(&Items::counting(length)?, text);
    let row = match labels {
        Some(labels) => items::arrangement(labels, text).or_else(|cause| {
            of_numbers.map_err(|_| GenperError::NotOfItems { text: excerpt(text), cause })
        }),
        None => of_numbers.map_err(|cause| GenperError::NotOfNumbers {
            text: excerpt(text),
            length,
            cause,
        }),
    };
    row.map(Some)
}

fn read_query(link: &Link, simulation: &Simulation) -> Result<Query, GenperError> {
    let labels = link.get("items").map(|_| &simulation.items);
    if let Some(row) = read_permutation(link, "row", labels)? {
        return Ok(Query::RankOf(row));
    }
    let count = simulation.run.listing().count();
    let example = count * 3u32 / 5u32;
    Ok(Query::Unrank(link.below("rank", count)?.unwrap_or(example)))
}

fn read_registers(link: &Link) -> Result<Vec<Register>, GenperError> {
    let names = link.get("show").unwrap_or(DEFAULT_TABLE_REGISTERS);
    if names.is_empty() || !names.chars().all(|name| "CKTXYZ".contains(name)) {
        return Err(GenperError::UnknownRegisters(excerpt(names)));
    }
    Ok(Register::ALL.into_iter().filter(|register| names.contains(register.name())).collect())
}
