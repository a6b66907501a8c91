//! The keys of `#/program`.

use super::{
    Input,
    runner::{LIMITS, Program},
};
use crate::model::{
    code::CodeLanguage,
    link::{InputError, Keyword, Link, LinkError, Params},
    words::grouped,
};

const MAX_CHARACTERS: usize = 50_000;
/// The most items to draw a run on.
pub(super) const MAX_ITEMS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProgramLanguage {
    Python,
    JavaScript,
}

impl Keyword for ProgramLanguage {
    const KEY: &str = "lang";
    const ALL: &[Self] = &[Self::Python, Self::JavaScript];

    fn key(self) -> &'static str {
        self.as_code().key()
    }

    fn label(self) -> &'static str {
        self.as_code().label()
    }
}

impl ProgramLanguage {
    fn as_code(self) -> CodeLanguage {
        match self {
            Self::Python => CodeLanguage::Python,
            Self::JavaScript => CodeLanguage::JavaScript,
        }
    }

    /// The language of `source`, if it has the signs of one and none of the other's.
    pub fn guess(source: &str) -> Option<Self> {
        let has = |starts: &[&str]| {
            source.lines().any(|line| starts.iter().any(|start| line.trim().starts_with(start)))
        };
        match (has(&["def "]), has(&["function ", "function*", "const ", "let ", "var "])) {
            (true, false) => Some(Self::Python),
            (false, true) => Some(Self::JavaScript),
            _ => None,
        }
    }
}

/// What the function must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    All,
    Distinct,
    Next,
    Shuffle,
    /// Anything: its run is drawn, and not checked.
    Draw,
}

impl Keyword for Task {
    const KEY: &str = "task";
    const ALL: &[Self] = &[Self::All, Self::Distinct, Self::Next, Self::Shuffle, Self::Draw];

    fn key(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Distinct => "distinct",
            Self::Next => "next",
            Self::Shuffle => "shuffle",
            Self::Draw => "draw",
        }
    }

    fn label(self) -> &'static str {
        match self {
            Self::All => "All permutations",
            Self::Distinct => "With repeated items",
            Self::Next => "Next permutation",
            Self::Shuffle => "Shuffle",
            Self::Draw => "Only draw it",
        }
    }
}

impl Task {
    pub fn takes_repeats(self) -> bool {
        matches!(self, Self::Distinct | Self::Next | Self::Draw)
    }

    /// Whether one call gives many rows.
    pub fn lists(self) -> bool {
        matches!(self, Self::All | Self::Distinct | Self::Draw)
    }

    pub fn demand(self) -> &'static str {
        match self {
            Self::All => {
                "Your function gets a list of different items. It must return, yield or print \
                 each permutation once, in any order."
            }
            Self::Distinct => {
                "Your function gets a list of items that may repeat. It must return, yield or \
                 print each distinct permutation once, in any order."
            }
            Self::Next => {
                "Your function gets a list of items that may repeat. It must change them to the \
                 next permutation in dictionary order, or return that. After the last, it may \
                 wrap round or stay."
            }
            Self::Shuffle => {
                "Your function gets a list of different items. It must shuffle them, or return a \
                 shuffled copy, with each result equally likely."
            }
            Self::Draw => "Your function gets a list of items. Its run is drawn, and not checked.",
        }
    }

    /// The program of a link that has none. Each has one common mistake.
    pub fn example(self, language: ProgramLanguage) -> &'static str {
        macro_rules! faulty {
            ($name:literal) => {
                match language {
                    ProgramLanguage::Python => faulty!($name, ".py"),
                    ProgramLanguage::JavaScript => faulty!($name, ".js"),
                }
            };
            ($name:literal, $ending:literal) => {
                include_str!(concat!(
                    env!("CARGO_MANIFEST_DIR"),
                    "/programs/faulty/",
                    $name,
                    $ending
                ))
            };
        }
        match self {
            Self::All | Self::Draw => faulty!("all"),
            Self::Distinct => faulty!("distinct"),
            Self::Next => faulty!("next"),
            Self::Shuffle => faulty!("shuffle"),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ProgramError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("A program may have up to {} characters.", grouped(&MAX_CHARACTERS))]
    TooLong,
    #[error("A run can be drawn on up to {MAX_ITEMS} items, and these are {0}.")]
    TooManyItems(usize),
}

impl InputError for ProgramError {}

#[derive(Clone, Debug, PartialEq)]
pub struct ProgramParams {
    pub language: ProgramLanguage,
    pub source: String,
    pub task: Task,
    /// The input to draw the run on, in place of the one that the check chooses.
    pub items: Option<Input>,
    /// The function to call, in place of the one that the check finds.
    pub function: String,
    /// The call that the user wrote, which outranks `function`.
    pub call: String,
    /// Whether the function is promised its items in sorted order.
    pub is_sorted: bool,
}

impl Params for ProgramParams {
    type Error = ProgramError;
    const DEFAULTS: &[(&str, &str)] = &[("lang", "python"), ("task", "all")];

    fn read(link: &Link) -> Result<Self, ProgramError> {
        let (language, task): (_, Task) = (link.setting()?, link.setting()?);
        let source = link.get("source").unwrap_or(task.example(language));
        if source.chars().count() > MAX_CHARACTERS {
            return Err(ProgramError::TooLong);
        }
        let text = |key| link.get(key).unwrap_or_default().trim().to_owned();
        let items = match text("items").is_empty() {
            true => None,
            false => Some(Input::from(&link.items()?)),
        };
        if let Some(count) = items.as_ref().map(|items| items.row.len())
            && count > MAX_ITEMS
        {
            return Err(ProgramError::TooManyItems(count));
        }
        let (function, call, is_sorted) = (text("function"), text("call"), link.flag("sorted")?);
        Ok(Self { language, source: source.into(), task, items, function, call, is_sorted })
    }
}

impl ProgramParams {
    /// The program, without the marks that copying it from a page or a file may have left.
    pub fn program(&self) -> Program {
        let source = self.source.replace("\r\n", "\n").replace('\r', "\n");
        Program {
            language: self.language.key(),
            source: source.replace('\u{a0}', " ").replace(['\u{feff}', '\u{200b}'], ""),
            call: self.call.clone(),
            limits: LIMITS,
        }
    }
}
