//! An algorithm's pseudocode and its real programs, which are the files in `programs/`.
//!
//! A line of a file gets a name from a comment at its end, such as `# @swap` or `// @scan @found`.
//! Each step of a trace names the line that it runs. The page leaves these comments out.

mod example;
mod syntax;

use crate::model::link::keywords;
pub use example::Example;
pub use syntax::{Token, tokens};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CodeLanguage {
    #[default]
    Pseudocode,
    Python,
    JavaScript,
    Cpp,
    Verilog,
}

impl CodeLanguage {
    /// How a picture and its sentences count places while this language is shown.
    pub fn numbering(self) -> Numbering {
        match self {
            Self::Pseudocode => Numbering::FromOne,
            Self::Python | Self::JavaScript | Self::Cpp | Self::Verilog => Numbering::FromZero,
        }
    }
}

keywords!(CodeLanguage in "code" {
    Pseudocode => ("pseudo", "Pseudocode"),
    Python => ("python", "Python"),
    JavaScript => ("javascript", "JavaScript"),
    Cpp => ("cpp", "C++"),
    Verilog => ("verilog", "Verilog"),
});

/// The number of the first place: the papers count from 1, and real code counts from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Numbering {
    #[default]
    FromOne,
    FromZero,
}

impl Numbering {
    /// The number that a reader sees for `index`.
    pub fn place(self, index: usize) -> usize {
        match self {
            Self::FromOne => index + 1,
            Self::FromZero => index,
        }
    }

    /// The value of a pointer that has run off the left end.
    pub fn before_first(self) -> &'static str {
        match self {
            Self::FromOne => "0",
            Self::FromZero => "−1",
        }
    }
}

/// The name of a line, which is the same in every language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LineName(pub &'static str);

/// One algorithm in every language that it is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Code(pub &'static [(CodeLanguage, &'static str)]);

/// The [`Code`] in `programs/$folder`. Further languages follow as `CodeLanguage => "file"`.
macro_rules! include_code {
    ($folder:literal $(, $language:ident => $file:literal)*) => {
        $crate::model::code::include_code!(@files $folder,
            Pseudocode => "pseudocode.txt",
            Python => "permutations.py",
            JavaScript => "permutations.js",
            Cpp => "permutations.cpp"
            $(, $language => $file)*)
    };
    (@files $folder:literal $(, $language:ident => $file:literal)*) => {
        $crate::model::code::Code(&[$((
            $crate::model::code::CodeLanguage::$language,
            include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/programs/", $folder, "/", $file)),
        )),*])
    };
}
pub(crate) use include_code;

impl Code {
    pub fn languages(self) -> Vec<CodeLanguage> {
        self.0.iter().map(|file| file.0).collect()
    }

    /// The program in `language`, or the pseudocode if there is none in that language.
    pub fn program(self, language: CodeLanguage) -> Program {
        let file = self.0.iter().find(|file| file.0 == language).unwrap_or(&self.0[0]);
        Program::parse(file.1)
    }
}

/// Neighbouring lines that have the same names, and so are highlighted together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub text: String,
    pub names: Vec<LineName>,
}

/// A program as the page shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Program {
    pub blocks: Vec<Block>,
}

impl Program {
    fn parse(source: &'static str) -> Self {
        let mut blocks: Vec<Block> = Vec::new();
        for line in source.lines() {
            let split = line.split_once(" # @").or_else(|| line.split_once(" // @"));
            let (text, names) = split.unwrap_or((line, ""));
            let names: Vec<_> =
                names.split_whitespace().map(|name| LineName(name.trim_matches('@'))).collect();
            match blocks.last_mut().filter(|block| block.names == names) {
                Some(block) => block.text.extend(["\n", text.trim_end()]),
                None => blocks.push(Block { text: text.trim_end().into(), names }),
            }
        }
        Self { blocks }
    }

    /// The whole program, ready to run.
    pub fn text(&self) -> String {
        self.blocks.iter().flat_map(|block| [block.text.as_str(), "\n"]).collect()
    }

    pub fn has_line(&self, name: LineName) -> bool {
        self.blocks.iter().any(|block| block.names.contains(&name))
    }
}
