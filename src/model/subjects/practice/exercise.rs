//! One question, and its right answer. Every answer comes from the library's own algorithms.

use num_traits::ToPrimitive;

use super::{NumberError, Topic, number::narrow, read_number};
use crate::{
    BigUint, Items, ItemsError, Listing, Order,
    model::{
        genper::{Machine, Register, Run},
        items,
        link::InputError,
        words::grouped,
    },
    selection::{Pick, Selections},
    split,
};

/// Where there are `items`, the question is about their arrangement as typed.
#[derive(Clone, Debug, PartialEq)]
pub enum Exercise {
    Next {
        items: Items,
        order: Order,
    },
    Rank {
        items: Items,
    },
    Unrank {
        items: Items,
        rank: u64,
    },
    Count {
        items: Items,
    },
    Selections {
        items: Items,
        pick: Pick,
        k: usize,
    },
    /// The permutation that comes `offset` places after the starter `items`.
    Starter {
        items: Items,
        order: Order,
        offset: u64,
    },
    /// The value of a register after the tick that follows `tick`.
    Register {
        n: usize,
        tick: u64,
        pe: usize,
        register: Register,
    },
    /// How many permutations one worker gets in the split at pivots. Workers count from 0.
    Split {
        items: Items,
        workers: usize,
        worker: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Response {
    Row(Vec<u8>),
    Number(u64),
}

/// Why a typed answer cannot be read. It does not count as a wrong answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum AnswerError {
    #[error("Give an answer first.")]
    Empty,
    #[error("“{0}” cannot be read as a number or a calculation. It has not been marked.")]
    NotANumber(String),
    #[error("{0} The answer has not been marked.")]
    NoValue(NumberError),
    #[error("{0} The answer has not been marked.")]
    NotAnArrangement(ItemsError),
}

impl InputError for AnswerError {}

/// Questions are small, so their counts and ranks fit.
pub(super) fn small(number: &BigUint) -> u64 {
    number.to_u64().expect("a question's numbers are small")
}

pub(super) fn listing(order: Order, items: &Items) -> Listing {
    Listing::new(order, items.multiset().clone()).expect("a question's items suit its order")
}

pub(super) fn rank_of(order: Order, items: &Items) -> u64 {
    small(&listing(order, items).rank(items.typed()).expect("items are their own arrangement"))
}

pub(super) fn row_at(order: Order, items: &Items, rank: u64) -> Option<Vec<u8>> {
    listing(order, items).unrank(&rank.into()).ok()
}

pub(super) fn count_selections(items: &Items, pick: Pick, k: usize) -> u64 {
    small(Selections::new(pick, items.multiset().clone(), k).expect("k is in range").count())
}

pub(super) fn machine_at(n: usize, tick: u64) -> Machine {
    Run::whole(n).expect("n is in range").at(&tick.into())
}

impl Exercise {
    pub fn topic(&self) -> Topic {
        match self {
            Self::Next { order: Order::Lex, .. } => Topic::Next,
            Self::Next { .. } => Topic::Orders,
            Self::Rank { .. } | Self::Unrank { .. } => Topic::Rank,
            Self::Count { .. } => Topic::Count,
            Self::Selections { .. } => Topic::Selections,
            Self::Starter { .. } => Topic::Starters,
            Self::Register { .. } => Topic::Genper,
            Self::Split { .. } => Topic::Split,
        }
    }

    /// The items that the question shows.
    pub fn items(&self) -> Option<&Items> {
        match self {
            Self::Next { items, .. }
            | Self::Rank { items }
            | Self::Unrank { items, .. }
            | Self::Count { items }
            | Self::Selections { items, .. }
            | Self::Starter { items, .. }
            | Self::Split { items, .. } => Some(items),
            Self::Register { .. } => None,
        }
    }

    /// The items to put in order, if the answer is a permutation and not a number.
    pub fn answer_items(&self) -> Option<&Items> {
        self.items().filter(|_| {
            matches!(self, Self::Next { .. } | Self::Unrank { .. } | Self::Starter { .. })
        })
    }

    pub fn solution(&self) -> Response {
        let row = |order, items, rank| {
            Response::Row(row_at(order, items, rank).expect("the rank exists"))
        };
        match self {
            Self::Next { items, order } => row(*order, items, rank_of(*order, items) + 1),
            Self::Unrank { items, rank } => row(Order::Lex, items, *rank),
            Self::Starter { items, order, offset } => {
                row(*order, items, rank_of(*order, items) + offset)
            }
            Self::Rank { items } => Response::Number(rank_of(Order::Lex, items)),
            Self::Count { items } => Response::Number(small(&items.multiset().count())),
            Self::Selections { items, pick, k } => {
                Response::Number(count_selections(items, *pick, *k))
            }
            Self::Register { n, tick, pe, register } => {
                Response::Number(machine_at(*n, tick + 1).pe(*pe)[*register].into())
            }
            Self::Split { items, workers, worker } => {
                let ranks = &split::paper(items.multiset(), *workers)[*worker];
                Response::Number(small(&ranks.end) - small(&ranks.start))
            }
        }
    }

    /// Reads an answer, which is a calculation, or items in any form that the field Items takes.
    pub fn read_answer(&self, text: &str) -> Result<Response, AnswerError> {
        if text.trim().is_empty() {
            return Err(AnswerError::Empty);
        }
        if let Some(items) = self.answer_items() {
            let text = narrow(text);
            let text = text.trim().trim_start_matches('=').trim_end_matches('.');
            // Questions have no two items that differ only in case, and phones add capitals.
            let read = |text: &str| items::arrangement(items, text);
            let row = read(text).or_else(|error| {
                read(&text.to_lowercase())
                    .or_else(|_| read(&text.to_uppercase()))
                    .map_err(|_| error)
            });
            return row.map(Response::Row).map_err(AnswerError::NotAnArrangement);
        }
        read_number(text).map(Response::Number).map_err(|error| match error {
            NumberError::Unreadable(text) => AnswerError::NotANumber(text),
            other => AnswerError::NoValue(other),
        })
    }

    /// `response` as a person would write it.
    pub fn spell(&self, response: &Response) -> String {
        match (response, self.items()) {
            (Response::Row(row), Some(items)) => items.spell(row),
            (Response::Row(_), None) => String::new(),
            (Response::Number(number), _) => grouped(number),
        }
    }
}
