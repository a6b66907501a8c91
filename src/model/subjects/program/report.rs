//! What a check found, and the words for it.

use super::{
    Cause, Input, Judgement, MAX_SIZE, Mark, Tally, Task,
    cases::MAX_SIZE_IN_EVERY_ORDER,
    runner::{Fault, FaultKind, LIMITS},
};
use crate::{Order, model::words::grouped};

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right {
        inputs: usize,
        /// Whether only sorted inputs were tried.
        is_sorted: bool,
        /// The site's orders that it lists in.
        orders: Vec<Order>,
        /// Whether it yields one list again and again.
        reuses_list: bool,
    },
    Wrong {
        judged: Judgement,
        cause: Option<Cause>,
    },
    Fair {
        shuffles: usize,
        tally: Tally,
    },
    Unfair {
        tally: Tally,
        cause: Option<Cause>,
    },
    /// With no input, it failed before any call.
    Fails {
        input: Option<Input>,
        fault: Fault,
        cause: Option<Cause>,
    },
    NoFunction,
    Unchecked,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    pub task: Task,
    pub verdict: Verdict,
    /// The call that was made, in the program's language.
    pub call: String,
    /// The functions that could be called, the likeliest first.
    pub functions: Vec<String>,
}

impl Report {
    /// The value of the readout `verdict`.
    pub fn key(&self) -> &'static str {
        match &self.verdict {
            Verdict::Right { .. } | Verdict::Fair { .. } => "right",
            Verdict::Wrong { .. } | Verdict::Unfair { .. } => "wrong",
            Verdict::Fails { fault, .. } if fault.is_timeout() => "timeout",
            Verdict::Fails { .. } | Verdict::NoFunction => "error",
            Verdict::Unchecked => "",
        }
    }

    /// The smallest failing input.
    pub fn case(&self) -> Option<&Input> {
        match &self.verdict {
            Verdict::Wrong { judged, .. } => Some(&judged.input),
            Verdict::Unfair { tally, .. } => Some(&tally.input),
            Verdict::Fails { input, .. } => input.as_ref(),
            _ => None,
        }
    }

    pub fn cause(&self) -> Option<&Cause> {
        match &self.verdict {
            Verdict::Wrong { cause, .. }
            | Verdict::Unfair { cause, .. }
            | Verdict::Fails { cause, .. } => cause.as_ref(),
            _ => None,
        }
    }

    pub fn fault(&self) -> Option<&Fault> {
        match &self.verdict {
            Verdict::Fails { fault, .. } => Some(fault),
            _ => None,
        }
    }

    pub fn tally(&self) -> Option<&Tally> {
        match &self.verdict {
            Verdict::Fair { tally, .. } | Verdict::Unfair { tally, .. } => Some(tally),
            _ => None,
        }
    }

    /// Whether the check came as far as calling a function.
    pub fn has_called(&self) -> bool {
        !matches!(self.verdict, Verdict::NoFunction | Verdict::Fails { input: None, .. })
    }

    pub fn headline(&self) -> String {
        match &self.verdict {
            Verdict::Right { inputs, .. } => format!("Right on all {} inputs", grouped(inputs)),
            Verdict::Fair { shuffles, .. } => format!("Fair in {} shuffles", grouped(shuffles)),
            Verdict::Wrong { judged, .. } => format!("Wrong on {}", judged.input),
            Verdict::Unfair { tally, .. } => format!("Unfair on {}", tally.input),
            Verdict::Fails { input, fault, .. } => match (fault.is_timeout(), fault.line, input) {
                (true, Some(line), Some(input)) => format!("Stopped in line {line}, on {input}"),
                (true, Some(line), None) => format!("Stopped in line {line}"),
                (true, None, Some(input)) => format!("Stopped on {input}"),
                (true, None, None) => "Stopped before any call".into(),
                (false, Some(line), Some(input)) => format!("Error in line {line}, on {input}"),
                (false, Some(line), None) => format!("Error in line {line}"),
                (false, None, Some(input)) => format!("Error on {input}"),
                (false, None, None) if fault.kind == FaultKind::Syntax => "Syntax error".into(),
                (false, None, None) => "Error before any call".into(),
            },
            Verdict::NoFunction => "No function to call".into(),
            Verdict::Unchecked => "Not checked".into(),
        }
    }

    /// The sentences under the headline.
    pub fn sentences(&self) -> Vec<String> {
        match &self.verdict {
            Verdict::Right { is_sorted, orders, reuses_list, .. } => {
                let reuse = "It yields the same list each time, so a caller that keeps the rows \
                             must copy them.";
                let order = self.task.lists().then(|| order_sentence(orders));
                let sentences =
                    [Some(self.tried(*is_sorted)), order, reuses_list.then(|| reuse.into())];
                sentences.into_iter().flatten().collect()
            }
            Verdict::Fair { .. } => vec![format!(
                "It shuffled lists of 1 to {MAX_SIZE} items, and its results were as even as \
                 chance allows. A very slight bias would go unseen."
            )],
            Verdict::Unfair { tally, .. } => vec![format!(
                "In {} shuffles, the results were so uneven that a fair shuffle does this less \
                 than once in a million checks.",
                grouped(&tally.total())
            )],
            Verdict::Wrong { judged, .. } => vec![self.mistake(judged)],
            Verdict::Fails { input: None, fault, .. } if fault.kind == FaultKind::Time => {
                vec![format!(
                    "The lines outside its functions were still running after {} seconds, which \
                     is their limit.",
                    LIMITS.start_seconds
                )]
            }
            Verdict::Fails { fault, .. } => vec![fault.explanation()],
            Verdict::NoFunction => {
                vec![
                    "The program needs a function that takes the list of items as a parameter."
                        .into(),
                ]
            }
            Verdict::Unchecked => vec![self.task.demand().into()],
        }
    }

    fn tried(&self, is_sorted: bool) -> String {
        match (self.task, is_sorted) {
            (Task::Next, _) => format!(
                "It was tried on 1 to {MAX_SIZE} numbers, with every pattern of repeats, in every \
                 order."
            ),
            (Task::Distinct, true) => format!(
                "It was tried on sorted lists of 1 to {MAX_SIZE} numbers, with every pattern of \
                 repeats."
            ),
            (Task::Distinct, false) => format!(
                "It was tried on 1 to {MAX_SIZE} numbers, with every pattern of repeats: in every \
                 order up to {MAX_SIZE_IN_EVERY_ORDER}, and then sorted, reversed and mixed."
            ),
            (_, true) => {
                format!("It was tried on sorted lists of 1 to {MAX_SIZE} different numbers.")
            }
            (_, false) => format!(
                "It was tried on 1 to {MAX_SIZE} different numbers: in every order up to \
                 {MAX_SIZE_IN_EVERY_ORDER}, and then sorted, reversed and mixed."
            ),
        }
    }

    fn mistake(&self, judged: &Judgement) -> String {
        let given = judged.outputs.rows.len();
        let wanted = judged.count(Mark::Right) + judged.missing.len();
        match self.task {
            Task::Next => "This is the smallest input that fails.".into(),
            Task::Shuffle => "It gave a row that is no permutation of its input.".into(),
            _ if given == wanted => {
                "This is the smallest input that fails. The number of rows is right, but the rows \
                 are not."
                    .into()
            }
            _ => format!(
                "This is the smallest input that fails. The number of rows is {}, and should be {}.",
                grouped(&given),
                grouped(&wanted)
            ),
        }
    }
}

fn order_sentence(orders: &[Order]) -> String {
    match orders.first() {
        Some(order) => {
            format!("From sorted, different items, it lists in this order: {}.", order.name())
        }
        None => "Its order is none of those on this site.".into(),
    }
}
