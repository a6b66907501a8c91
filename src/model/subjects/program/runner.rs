//! What is asked of whatever runs a program, and what it answers. `runner/types.d.ts` has the same
//! messages. A program can tamper with the answers, so nothing in them is trusted.

use serde::{Deserialize, Serialize};

use super::Call;
use crate::model::words::grouped;

/// Runs one program. An error is a sentence about the runner itself, never about the program.
pub trait Runner {
    /// Runs the program's top level, and lists its functions.
    fn load(&mut self) -> impl Future<Output = Result<Loaded, String>>;

    /// Gives the outcomes of one or more of the first inputs. None follows a fault.
    fn run(&mut self, request: &Request) -> impl Future<Output = Result<Vec<Outcome>, String>>;
}

/// What one call of a program's function may use.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    pub seconds: u32,
    /// For the top level, whose imports may be slow.
    pub start_seconds: u32,
    /// Calls inside one another.
    pub depth: u32,
    /// Of output.
    pub characters: u32,
    pub rows: u32,
    /// All of Python's memory.
    pub megabytes: u32,
    /// The elements that JavaScript may add to lists and text, and the lines that it may run.
    pub elements: u32,
    pub lines: u32,
    /// The events of a recording.
    pub steps: u32,
}

pub const LIMITS: Limits = Limits {
    seconds: 3,
    start_seconds: 10,
    depth: 1_000,
    characters: 2_000_000,
    rows: 100_000,
    megabytes: 256,
    elements: 20_000_000,
    lines: 10_000_000,
    steps: 10_000,
};

/// What a runner is started with.
#[derive(Clone, Debug, Serialize)]
pub struct Program {
    pub language: &'static str,
    pub source: String,
    /// The call that the user wrote, or nothing.
    pub call: String,
    pub limits: Limits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Record {
    Nothing,
    /// The call ends, as if its time were up, once the recording is full.
    Start,
    Whole,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Request {
    /// Without it, the call is the one that the user wrote.
    pub call: Option<Call>,
    /// JSON lists, one on a line.
    pub inputs: String,
    /// Whether the program's top level runs again first, so that nothing is left from other calls.
    pub is_fresh: bool,
    /// Whether many rows are wanted. They may then also be added to a list at the top level.
    pub lists: bool,
    /// The most calls with each input. Each different outcome comes once, with its count.
    pub repeats: u32,
    /// It applies to the last input.
    pub record: Record,
    pub seconds: u32,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Loaded {
    pub functions: Vec<Signature>,
    pub fault: Option<Fault>,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Signature {
    /// As a call spells it, such as `Solution().permute`.
    pub name: String,
    /// Those with no default value, and always the first.
    pub parameters: Vec<String>,
    /// The names that it may call.
    pub calls: Vec<String>,
}

/// What one call did.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Outcome {
    /// Each element that it returned or yielded, on a line of its own.
    pub returned: String,
    pub is_yielded: bool,
    /// Whether two of those elements are the very same list.
    pub is_shared: bool,
    pub printed: String,
    /// The input list, once the call was over.
    pub after: String,
    /// How many of the repeated calls did this, if more than one may have.
    pub count: Option<u32>,
    pub fault: Option<Fault>,
    pub recording: Option<Recording>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum FaultKind {
    Syntax,
    Thrown,
    Time,
    Lines,
    Depth,
    Output,
    Memory,
    /// The worker itself ended.
    Crash,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub struct Fault {
    pub kind: FaultKind,
    /// The language's own words.
    pub message: String,
    #[serde(default)]
    pub line: Option<usize>,
}

impl Fault {
    /// Whether the program was still going when it was stopped.
    pub fn is_timeout(&self) -> bool {
        matches!(self.kind, FaultKind::Time | FaultKind::Lines | FaultKind::Output)
    }

    /// What happened. A limit is stated with its value.
    pub fn explanation(&self) -> String {
        match self.kind {
            FaultKind::Syntax | FaultKind::Thrown => self.message.clone(),
            FaultKind::Time => format!(
                "It was still running after {} seconds, which is the limit for one call.",
                LIMITS.seconds
            ),
            FaultKind::Lines => format!(
                "It was still running after {} lines, which is the limit for one call.",
                grouped(&LIMITS.lines)
            ),
            FaultKind::Depth => format!(
                "Its calls went too deep. The limit is {} calls inside one another.",
                grouped(&LIMITS.depth)
            ),
            FaultKind::Output => format!(
                "It gave too much output. The limit for one call is {} rows, or {} characters.",
                grouped(&LIMITS.rows),
                grouped(&LIMITS.characters)
            ),
            FaultKind::Memory => format!(
                "It asked for too much memory. The limit is {} MB in Python, and {} elements for \
                 one call in JavaScript.",
                LIMITS.megabytes,
                grouped(&LIMITS.elements)
            ),
            FaultKind::Crash => "It ended the worker that was running it.".into(),
        }
    }
}

/// A call, event by event. Each number that is no line is an index into one of these lists.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Recording {
    /// The caller, the function's name and its arguments.
    pub calls: Vec<(Option<usize>, String, String)>,
    /// A variable's name, its value, and how many rows are left out at the start of that.
    pub values: Vec<(String, String, usize)>,
    pub events: Vec<RecordedEvent>,
    /// For each line of the outcome's `returned`, the first event after it was given.
    pub returned_at: Vec<usize>,
    pub printed_at: Vec<usize>,
    /// Whether the call went on after the last event.
    pub is_cut: bool,
}

/// Its kind, its line, its call, what it gives, and the values of the variables.
#[derive(Clone, Debug, Deserialize)]
pub struct RecordedEvent(pub EventKind, pub usize, pub usize, pub String, pub Vec<usize>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum EventKind {
    Call,
    /// A line is about to run.
    Line,
    Return,
    Yield,
}
