//! Which of a program's functions to call, and with what.

use serde::Serialize;

use super::{ProgramLanguage, Task, runner::Signature};

/// The most ways of calling one function that are tried.
const MAX_GUESSES: usize = 12;

/// What a parameter is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Argument {
    Items,
    /// The items joined into a string.
    Text,
    Zero,
    /// The number of items, and one less.
    Size,
    Last,
    /// An empty list.
    List,
    EmptyText,
    /// False for each item.
    Flags,
    /// An empty set.
    Set,
    /// An empty list, whose contents then count as what the function gave.
    Results,
}

impl Argument {
    /// What a parameter called `name` usually starts as, the likeliest first.
    fn usual_for(name: &str) -> &'static [Self] {
        use Argument::*;
        match name.to_lowercase().replace('_', "").as_str() {
            "result" | "results" | "res" | "out" | "output" | "found" | "all" | "perms" | "ans"
            | "answer" | "permutations" | "acc" | "ret" => &[Results, List],
            "path" | "prefix" | "current" | "cur" | "curr" | "sofar" | "partial" | "temp"
            | "tmp" | "ds" | "perm" | "asf" | "picked" => &[List],
            "used" | "visited" | "vis" | "seen" | "freq" | "taken" => &[Flags, Set],
            "chosen" => &[List, Flags],
            "n" | "m" | "size" | "len" | "length" => &[Size, Last, Zero],
            "r" | "right" | "end" | "hi" | "high" | "last" => &[Last, Size],
            "k" => &[Zero, Size, Last],
            "l" | "left" | "start" | "begin" | "first" | "i" | "idx" | "index" | "pos" | "lo"
            | "low" | "depth" | "level" => &[Zero],
            _ => &[],
        }
    }

    fn spell(self, language: ProgramLanguage) -> &'static str {
        let (python, javascript) = match self {
            Self::Items => ("items", "items"),
            Self::Text => ("\"\".join(map(str, items))", "items.join(\"\")"),
            Self::Zero => ("0", "0"),
            Self::Size => ("len(items)", "items.length"),
            Self::Last => ("len(items) - 1", "items.length - 1"),
            Self::List => ("[]", "[]"),
            Self::EmptyText => ("\"\"", "\"\""),
            Self::Flags => ("[False] * len(items)", "items.map(() => false)"),
            Self::Set => ("set()", "new Set()"),
            Self::Results => ("results", "results"),
        };
        if language == ProgramLanguage::Python { python } else { javascript }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Call {
    pub function: String,
    pub arguments: Vec<Argument>,
}

impl Call {
    /// The likely ways to call `function`. Those that give it a string come last.
    pub(super) fn guesses(function: &Signature, task: Task) -> Vec<Self> {
        let usual: Vec<_> = function.parameters.iter().map(|p| Argument::usual_for(p)).collect();
        let items_at = usual.iter().position(|options| options.is_empty()).unwrap_or(0);
        let mut lists = vec![Vec::new()];
        for (index, options) in usual.into_iter().enumerate() {
            let options = match options {
                _ if index == items_at => &[Argument::Items],
                [] => &[Argument::Zero, Argument::List, Argument::Size][..],
                options => options,
            };
            let extend = |list: &Vec<_>| -> Vec<Vec<_>> {
                options.iter().map(|&option| [&list[..], &[option]].concat()).collect()
            };
            lists = lists.iter().flat_map(extend).take(MAX_GUESSES).collect();
        }
        let as_text = |argument: &Argument| match argument {
            Argument::Items => Argument::Text,
            Argument::List => Argument::EmptyText,
            other => *other,
        };
        if task.lists() {
            lists.extend(lists.clone().iter().map(|list| list.iter().map(as_text).collect()));
        }
        let call = |arguments| Self { function: function.name.clone(), arguments };
        lists.into_iter().map(call).collect()
    }

    pub(super) fn takes_text(&self) -> bool {
        self.arguments.contains(&Argument::Text)
    }

    pub fn spell(&self, language: ProgramLanguage) -> String {
        let arguments: Vec<_> = self.arguments.iter().map(|a| a.spell(language)).collect();
        format!("{}({})", self.function, arguments.join(", "))
    }
}

/// The functions that take a parameter, with the likeliest to do `task` first.
pub(super) fn ranked(mut functions: Vec<Signature>, task: Task) -> Vec<Signature> {
    functions.retain(|function| !function.parameters.is_empty());
    let all = functions.clone();
    let likelihood = |function: &Signature| {
        let name = function.name.rsplit('.').next().unwrap_or_default();
        let has = |words: &[&str]| words.iter().any(|word| name.to_lowercase().contains(word));
        let (is_next, is_shuffle) = (has(&["next", "succ"]), has(&["shuf", "fisher", "random"]));
        let fits = match task {
            Task::Next => is_next,
            Task::Shuffle => is_shuffle,
            _ => has(&["perm", "heap", "anagram", "arrange"]) && !is_next && !is_shuffle,
        };
        let is_helper = all
            .iter()
            .any(|other| other.name != function.name && other.calls.iter().any(|c| c == name));
        let signs = [
            (fits, 4),
            (!is_helper, 3),
            (has(&["uniq", "distinct"]) && task == Task::Distinct, 2),
            (function.parameters.len() == 1, 1),
            (has(&["print", "show", "display", "has_", "hasnext", "valid"]), -2),
            (has(&["test", "check", "count", "factorial", "main", "swap", "reverse"]), -8),
        ];
        signs.iter().filter(|sign| sign.0).map(|sign| sign.1).sum::<i32>()
    };
    // Of equals, the last to be defined comes first, since it may build on the others.
    functions.reverse();
    functions.sort_by_key(|function| -likelihood(function));
    functions
}
