//! One question, and its right answer. Every answer comes from the library's own algorithms.

use num_traits::ToPrimitive;

use super::{NumberError, Story, Topic, number::narrow, read_number};
use crate::{
    BigUint, Items, ItemsError, Listing, Order,
    model::{
        genper::{Machine, Register, Run},
        items,
        link::InputError,
        random::Random,
        shuffle::Method as Shuffler,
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
    /// How many choices backtracking undoes between the output `items` and its next choice.
    Undone {
        items: Items,
    },
    /// How many calls backtracking makes in all.
    Calls {
        items: Items,
    },
    /// The result of a shuffle, with the draws that `seed` gives in the view of shuffles.
    Shuffled {
        items: Items,
        method: Shuffler,
        seed: u64,
    },
    /// How many sequences of draws a shuffle can make.
    Draws {
        items: Items,
        method: Shuffler,
    },
    /// A word problem, which asks how many rows pass some rules.
    Story(Box<Story>),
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

/// The two places, from 0, of each swap in a shuffle of `n` items.
pub(super) fn swaps(method: Shuffler, n: usize, seed: u64) -> Vec<(usize, usize)> {
    let mut random = Random::new(seed, 0);
    method.rounds(n).into_iter().map(|round| (round.place, round.draw(&mut random))).collect()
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
            Self::Undone { .. } | Self::Calls { .. } => Topic::Backtracking,
            Self::Shuffled { .. } | Self::Draws { .. } => Topic::Shuffle,
            Self::Story(story) => story.topic,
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
            | Self::Split { items, .. }
            | Self::Undone { items }
            | Self::Calls { items }
            | Self::Shuffled { items, .. }
            | Self::Draws { items, .. } => Some(items),
            Self::Story(story) => Some(story.items()),
            Self::Register { .. } => None,
        }
    }

    /// The items to put in order, if the answer is a permutation and not a number.
    pub fn answer_items(&self) -> Option<&Items> {
        self.items().filter(|_| {
            matches!(
                self,
                Self::Next { .. }
                    | Self::Unrank { .. }
                    | Self::Starter { .. }
                    | Self::Shuffled { .. }
            )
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
            Self::Undone { items } => {
                let mut next = items.typed().to_vec();
                crate::next_permutation(&mut next);
                let changed = next.iter().zip(items.typed()).skip_while(|(new, old)| new == old);
                Response::Number(changed.count() as u64)
            }
            Self::Calls { items } => {
                // There is one call for each start of a permutation, the empty one included.
                let starts = |k| count_selections(items, Pick::Arrangements, k);
                Response::Number(1 + (1..=items.typed().len()).map(starts).sum::<u64>())
            }
            Self::Shuffled { items, method, seed } => {
                let mut row = items.typed().to_vec();
                swaps(*method, row.len(), *seed).into_iter().for_each(|(i, j)| row.swap(i, j));
                Response::Row(row)
            }
            Self::Story(story) => Response::Number(story.answer()),
            Self::Draws { items, method } => {
                let rounds = method.rounds(items.typed().len());
                Response::Number(rounds.iter().map(|round| round.choices as u64).product())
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
