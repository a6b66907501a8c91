//! How a question is put: its words, what a learner may look at, and its worked example.

use super::{
    Exercise,
    exercise::{machine_at, rank_of, small, swaps},
};
use crate::{
    Items, Order,
    engine::order::{
        heap::Heap,
        odometer::Rule,
        sjt::{Sjt, sweeps_left},
    },
    model::{
        code::CodeLanguage,
        genper::{self, Register},
        link::{Keyword, Link},
        shuffle::Method as Shuffler,
        words::{json_row, json_string},
    },
    selection::Pick,
};

/// The registers that a question shows. Each row starts with its heading.
pub struct RegisterTable {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

/// What a learner needs besides the question itself.
pub enum Reference {
    Nothing,
    /// The rule of a method that is not expected to be known by heart.
    Rule(&'static str),
    /// GENPER's registers, and the program that each processor runs.
    Machine(RegisterTable, String),
}

const SPLIT_RULE: &str = "With n items and w workers, each worker in turn takes the next kinds of item, as \
    long as it holds at most n/w items, but at least one kind. The last worker takes the rest. A worker \
    lists every permutation that starts with one of its items.";
const SLIDE_RULE: &str = "Row 1 of column A is the starter. In each later row, the item 1 stands one place \
    further right. Column B is column A read backwards.";
const ROTATE_RULE: &str = "Row 1 of column A is the starter. In each later row, the first item has moved to \
    the end. Column B is column A read backwards.";
const BACKTRACKING_RULE: &str = "A call chooses each different unused item in turn, from the smallest, calls \
    the function again, and undoes its choice. A call that finds no item left outputs.";

fn shuffle_rule(method: Shuffler) -> &'static str {
    match method {
        Shuffler::RandomSort => "Sort the items, but let a coin decide each comparison.",
        Shuffler::FisherYates => {
            "For each place i, from the last down to 2, draw j from 1 to i, and swap places i and j."
        }
        Shuffler::Naive => {
            "For each place i, from 1 up to the last, draw any place j, and swap places i and j."
        }
        Shuffler::Sattolo => {
            "For each place i, from the last down to 2, draw j from 1 to i − 1, and swap places i and j."
        }
    }
}

/// The places, from 1, that a shuffle draws.
fn draws(items: &Items, method: Shuffler, seed: u64) -> String {
    let swaps = swaps(method, items.typed().len(), seed);
    swaps.iter().map(|(_, j)| (j + 1).to_string()).collect::<Vec<_>>().join(", ")
}

fn rule(order: Order) -> Reference {
    Reference::Rule(match order {
        Order::Lex => return Reference::Nothing,
        Order::Heap => {
            "Find the smallest k whose counter c[k] is less than k − 1. Swap place k with place 1 if k is \
             odd, and with place c[k] + 1 if k is even."
        }
        Order::Sjt => "The largest item that faces a smaller neighbour swaps with that neighbour.",
        Order::Langdon => {
            "Start with k = n. Rotate the first k items one place left. If that puts the item k in place k, \
             do it again with k − 1."
        }
        Order::Zaks => {
            "Find the smallest k for which k! does not divide the rank of the next permutation. Reverse the \
             first k items."
        }
        Order::Swap => {
            "For each place from the left, the method swaps in the item from that place and each later place \
             in turn, goes on to the next place, and swaps back."
        }
        Order::Genper => {
            "Start with k = n. Add 1 to each of the first k items, where k becomes 1. If that puts the item k \
             in place k, do it again with k − 1."
        }
        Order::Pgues => SLIDE_RULE,
        Order::Permut1 | Order::Permut2 => ROTATE_RULE,
    })
}

fn row_and_column(offset: u64) -> (u64, char) {
    (offset / 2 + 1, if offset.is_multiple_of(2) { 'A' } else { 'B' })
}

/// Asks for the permutation after `items`, and gives whatever state the order keeps beside it.
fn next_prompt(order: Order, items: &Items) -> String {
    let (row, n, name) = (items.spell(items.typed()), items.typed().len(), order.name());
    let rank = rank_of(order, items);
    match order {
        Order::Lex => format!("Which permutation comes after {row} in dictionary order?"),
        Order::Heap => {
            let counters = Heap.digits(&mut items.typed().to_vec());
            let counters: Vec<_> =
                (2..).zip(counters).map(|(k, value)| format!("c[{k}] = {value}")).collect();
            format!(
                "Heap’s algorithm has just output {row}, with {}. What comes next?",
                counters.join(", ")
            )
        }
        Order::Sjt => {
            let digits = Sjt.digits(&mut items.typed().to_vec());
            let arrow = |symbol: usize| match sweeps_left(&digits, n - 1 - symbol) {
                true => format!("{} faces left", symbol + 1),
                false => format!("{} faces right", symbol + 1),
            };
            let arrows: Vec<_> = (1..n).map(arrow).collect();
            format!("{name} has just output {row}, where {}. What comes next?", arrows.join(", "))
        }
        Order::Zaks => format!("In Zaks’s order, {row} has rank {rank}. What comes next?"),
        Order::Swap => {
            format!("Backtracking by swap and swap back has just output {row}. What comes next?")
        }
        Order::Langdon | Order::Genper => {
            format!("Which permutation comes after {row} in {name}’s order?")
        }
        Order::Pgues | Order::Permut1 | Order::Permut2 => {
            let (number, column) = row_and_column(rank % (2 * n as u64));
            format!(
                "In {name}, {row} is row {number} of column {column}. Next comes row {} of column A. What is it?",
                number + 1
            )
        }
    }
}

impl Exercise {
    pub fn prompt(&self) -> String {
        let row = self.items().map(|items| items.spell(items.typed())).unwrap_or_default();
        match self {
            Self::Next { items, order } => next_prompt(*order, items),
            Self::Rank { .. } => {
                format!("What is the rank of {row} in dictionary order? Ranks count from 0.")
            }
            Self::Unrank { rank, .. } => {
                format!(
                    "Which permutation of {row} has rank {rank} in dictionary order? Ranks count from 0."
                )
            }
            Self::Count { .. } => {
                format!("How many different permutations do the items {row} have?")
            }
            Self::Selections { pick: Pick::Arrangements, k, .. } => {
                format!(
                    "How many different arrangements of {k} items can be made from {row}? The order matters."
                )
            }
            Self::Selections { pick: Pick::Combinations, k, .. } => {
                format!(
                    "How many different combinations of {k} items can be chosen from {row}? The order does not matter."
                )
            }
            Self::Starter { order, offset, .. } => {
                let (name, (number, column)) = (order.name(), row_and_column(*offset));
                format!(
                    "In {name}, {row} is a starter. What is row {number} of its column {column}?"
                )
            }
            Self::Register { n, pe, register, .. } => format!(
                "These are the registers of GENPER with n = {n}. What will {} of processor {pe} hold after the next tick?",
                register.name()
            ),
            Self::Split { workers, worker, .. } => format!(
                "The permutations of {row} are split at pivots among {workers} workers. How many does worker {} list?",
                worker + 1
            ),
            Self::Undone { .. } => format!(
                "Backtracking has just output {row}. How many choices does it undo before it makes a new one?"
            ),
            Self::Calls { .. } => format!(
                "Backtracking lists the permutations of {row}. How many calls does it make, with the first one?"
            ),
            Self::Shuffled { items, method, seed } => format!(
                "The shuffle below starts from {row}, and draws j = {}. What is its result?",
                draws(items, *method, *seed)
            ),
            Self::Story(story) => story.prompt.clone(),
            Self::Draws { .. } => format!(
                "The shuffle below starts from {row}. How many different sequences of draws can it make?"
            ),
        }
    }

    pub fn reference(&self) -> Reference {
        match self {
            Self::Next { order, .. } | Self::Starter { order, .. } => rule(*order),
            Self::Split { .. } => Reference::Rule(SPLIT_RULE),
            Self::Undone { .. } | Self::Calls { .. } => Reference::Rule(BACKTRACKING_RULE),
            Self::Shuffled { method, .. } | Self::Draws { method, .. } => {
                Reference::Rule(shuffle_rule(*method))
            }
            Self::Register { n, tick, .. } => Reference::Machine(
                register_table(*n, *tick),
                genper::CODE.program(CodeLanguage::Pseudocode).text(),
            ),
            Self::Rank { .. }
            | Self::Unrank { .. }
            | Self::Count { .. }
            | Self::Story(_)
            | Self::Selections { .. } => Reference::Nothing,
        }
    }

    /// The link to the view that works out this very case.
    pub fn worked_example(&self) -> Link {
        let text = self.items().map(|items| items.to_text(items.typed())).unwrap_or_default();
        let view = |name| Link::new(name).with("items", &text);
        // These views have their working in the side panel, which a phone keeps shut.
        let with_working = |name| view(name).with("side", 1);
        match self {
            Self::Next { order, .. } => match order {
                Order::Lex => view("next"),
                Order::Heap | Order::Sjt | Order::Langdon | Order::Zaks => {
                    view("classic").with("order", order.key())
                }
                Order::Swap => view("recursion").with("method", "swap"),
                Order::Genper => view("genper"),
                Order::Pgues | Order::Permut1 | Order::Permut2 => {
                    view("starters").with("method", order.key())
                }
            },
            Self::Rank { .. } | Self::Count { .. } => with_working("list"),
            Self::Unrank { rank, .. } => with_working("list").with("rank", rank),
            Self::Selections { pick, k, .. } => {
                with_working("list").with("k", k).with("pick", Keyword::key(*pick))
            }
            Self::Starter { items, order, offset } => view("starters")
                .with("method", order.key())
                .with("rank", rank_of(*order, items) + offset),
            Self::Register { n, tick, pe, .. } => {
                Link::new("genper").with("n", n).with("tick", tick + 1).with("pe", pe)
            }
            Self::Split { workers, .. } => {
                with_working("parallel").with("workers", workers).with("split", "paper")
            }
            Self::Undone { .. } => view("recursion"),
            Self::Calls { items } => {
                view("recursion").with("rank", small(&items.multiset().count()) - 1)
            }
            Self::Shuffled { method, seed, .. } => {
                view("shuffle").with("method", method.key()).with("seed", seed)
            }
            Self::Story(story) => story.link.clone().with("side", 1),
            Self::Draws { method, .. } => {
                view("shuffle").with("method", method.key()).with("show", "ways")
            }
        }
    }

    /// The question for programs: the `data-value` of the readout `question`.
    pub fn to_json(&self) -> String {
        let text = |value: &dyn ToString| json_string(&value.to_string());
        let (ask, fields) = match self {
            Self::Next { order: Order::Lex, .. } => ("next", vec![]),
            Self::Next { order, .. } => ("next", vec![("order", text(&order.key()))]),
            Self::Rank { .. } => ("rank", vec![]),
            Self::Unrank { rank, .. } => ("unrank", vec![("rank", text(rank))]),
            Self::Count { .. } => ("count", vec![]),
            Self::Selections { pick, k, .. } => (Keyword::key(*pick), vec![("k", text(k))]),
            Self::Starter { order, offset, .. } => {
                ("starter", vec![("order", text(&order.key())), ("offset", text(offset))])
            }
            Self::Register { n, tick, pe, register } => (
                "register",
                vec![
                    ("n", text(n)),
                    ("tick", text(tick)),
                    ("pe", text(pe)),
                    ("register", text(&register.name())),
                ],
            ),
            Self::Split { workers, worker, .. } => {
                ("split", vec![("workers", text(workers)), ("worker", text(&(worker + 1)))])
            }
            Self::Undone { .. } => ("undone", vec![]),
            Self::Calls { .. } => ("calls", vec![]),
            Self::Shuffled { items, method, seed } => (
                "shuffled",
                vec![
                    ("method", text(&method.key())),
                    ("draws", text(&draws(items, *method, *seed))),
                ],
            ),
            Self::Story(story) => ("rules", story.fields()),
            Self::Draws { method, .. } => ("draws", vec![("method", text(&method.key()))]),
        };
        let row = self.items().map(|items| ("row", json_row(items.labels(), items.typed())));
        let all = [("ask", json_string(ask))].into_iter().chain(row).chain(fields);
        format!(
            "{{{}}}",
            all.map(|(key, value)| format!("\"{key}\":{value}")).collect::<Vec<_>>().join(",")
        )
    }
}

fn register_table(n: usize, tick: u64) -> RegisterTable {
    use Register::*;
    let (machine, registers) = (machine_at(n, tick), [C, K, T, X, Y, Z]);
    let row = |i: usize| {
        [i.to_string()]
            .into_iter()
            .chain(registers.map(|register| machine.pe(i)[register].to_string()))
            .collect()
    };
    let headings =
        ["Processor i"].into_iter().chain(registers.map(Register::name)).map(String::from);
    RegisterTable { headings: headings.collect(), rows: (1..=n).map(row).collect() }
}
