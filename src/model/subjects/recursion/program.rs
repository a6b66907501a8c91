//! The programs for a search under rules: the usual ones, with a test before each choice. The test
//! is made of those functions in `programs/rules` that the rules need.

use std::collections::BTreeSet;

use super::{Ruled, prefix_test::every_copy};
use crate::{
    model::code::{Block, CodeLanguage, Example, LineName, Program},
    rules::{Rule, Rules, Shape},
    selection::Pick,
};

/// How one language writes the test.
struct Dialect {
    /// The function `allowed`, with a paragraph for each function or constant inside it.
    source: &'static str,
    /// The lines that use it, where LENGTH stands for the length of a row.
    test: &'static str,
    /// The line for one rule, with CALL for its function and ANSWER for the answer that cuts.
    check: &'static str,
    ending: &'static str,
    /// `false` and `true`.
    booleans: [&'static str; 2],
    /// What stands between two functions.
    gap: &'static str,
}

macro_rules! source {
    ($file:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/programs/rules/", $file))
    };
}

const PYTHON: Dialect = Dialect {
    source: source!("allowed.py"),
    test: "            if not allowed(items, [*path, items[i]], LENGTH):\n                continue",
    check: "    if CALL is ANSWER:\n        return False\n",
    ending: "    return True",
    booleans: ["False", "True"],
    gap: "\n\n\n",
};
const JAVASCRIPT: Dialect = Dialect {
    source: source!("allowed.js"),
    test: "      if (!allowed(items, [...path, items[i]], LENGTH)) continue;",
    check: "  if (CALL === ANSWER) return false;\n",
    ending: "  return true;\n}",
    booleans: ["false", "true"],
    gap: "\n\n",
};
const CPP: Dialect = Dialect {
    source: source!("allowed.cpp"),
    test: "    if (!allowed(items, path + items[i], LENGTH)) continue;",
    check: "  if (CALL == ANSWER) return false;\n",
    ..JAVASCRIPT
};
const PSEUDOCODE_TEST: &str = "    if item i would break a rule:\n      cut that branch";

impl Ruled {
    /// `program`, which is in `language` and runs on `example`, with the test of these rules in it.
    pub fn with_test(
        &self,
        mut program: Program,
        example: &Example,
        language: CodeLanguage,
    ) -> Program {
        let dialect = match language {
            CodeLanguage::Python => Some(PYTHON),
            CodeLanguage::JavaScript => Some(JAVASCRIPT),
            CodeLanguage::Cpp => Some(CPP),
            CodeLanguage::Pseudocode | CodeLanguage::Verilog => None,
        };
        // The program that takes all the items has no k.
        let all = self.typed.rules().selections();
        let takes_all = all.pick() == Pick::Arrangements && all.k() == all.multiset().size();
        let length = if takes_all { "n" } else { "k" };
        let test = dialect.as_ref().map_or(PSEUDOCODE_TEST, |dialect| dialect.test);
        let test = Block { text: test.replace("LENGTH", length), names: vec![LineName("cut")] };
        let choice = program.blocks.iter().position(|block| block.names == [LineName("choose")]);
        program.blocks.insert(choice.expect("the program makes choices"), test);
        if let Some(dialect) = dialect {
            let checks = dialect.checks(self.typed.rules(), example, language);
            let mut function = dialect.function(self.typed.rules().shape(), &checks);
            let start = &mut program.blocks[0].text;
            if start.contains("std::wstring") {
                function = function.replace("std::string", "std::wstring");
            }
            *start = dialect.insert(&function, start);
        }
        program
    }
}

impl Dialect {
    /// The end of `allowed`: a line for each rule.
    fn checks(&self, rules: &Rules, example: &Example, language: CodeLanguage) -> String {
        let row = |symbols: &[u8]| example.literal(symbols, language);
        let at_least = if language == CodeLanguage::JavaScript { "atLeast" } else { "at_least" };
        // No row can tell larger numbers apart, and these fit any language.
        let capped = |number: usize| number.min(rules.selections().k() + 1);
        let call = |rule: &Rule| match rule {
            Rule::Together(named) => format!("together({})", row(named)),
            Rule::Apart(named) => format!("apart({})", row(named)),
            Rule::Block(sequence) => format!("block({})", row(sequence)),
            Rule::Before(named) => format!("before({})", row(&every_copy(rules, named))),
            Rule::Place(index, named) => format!("place({index}, {})", row(named)),
            Rule::Gap(between, x, y) => format!("gap({}, {})", capped(*between), row(&[*x, *y])),
            Rule::Alternate(named) => format!("alternate({})", row(named)),
            Rule::Deranged(homes) => format!("deranged({})", row(homes)),
            Rule::AtLeast(least, named) => {
                format!("{at_least}({}, {})", capped(*least), row(named))
            }
            Rule::Not(_) => unreachable!("a plain rule is not negated"),
        };
        let calls =
            rules.as_slice().iter().map(Rule::plain).map(|(rule, holds)| (call(rule), holds));
        let shape = (rules.shape() != Shape::Row).then(|| ("smallest()".into(), true));
        let line = |(call, holds): (String, bool)| {
            self.check.replace("ANSWER", self.booleans[usize::from(!holds)]).replace("CALL", &call)
        };
        calls.chain(shape).map(line).chain([self.ending.into()]).collect()
    }

    /// `allowed`, with only those paragraphs that `checks` need.
    fn function(&self, shape: Shape, checks: &str) -> String {
        let paragraphs =
            self.source.split("\n\n").take_while(|it| !it.trim_start().starts_with("return"));
        let mut kept = vec![checks.to_owned()];
        for paragraph in paragraphs.collect::<Vec<_>>().into_iter().rev() {
            // A constant's name starts with `is`, and a function's is followed by its arguments.
            let usage =
                |name: &str| if name.starts_with("is") { name.into() } else { format!("{name}(") };
            let name = defined_name(paragraph);
            if name.is_none_or(|name| kept.iter().any(|later| later.contains(&usage(name)))) {
                let is_true = match name.unwrap_or_default() {
                    "is_round" | "isRound" => shape != Shape::Row,
                    "is_mirrored" | "isMirrored" => shape == Shape::Necklace,
                    _ => false,
                };
                let [no, yes] = self.booleans;
                kept.insert(0, if is_true { paragraph.replace(no, yes) } else { paragraph.into() });
            }
        }
        kept.join("\n\n")
    }

    /// The `start` of a program, with `function` after its imports.
    fn insert(&self, function: &str, start: &str) -> String {
        let is_import = |line: &&str| line.starts_with("from ") || line.starts_with("#include");
        let imports: BTreeSet<_> =
            function.lines().chain(start.lines()).filter(is_import).collect();
        let body = |text: &str| {
            text.lines().filter(|line| !is_import(line)).collect::<Vec<_>>().join("\n")
        };
        let parts = [Vec::from_iter(imports).join("\n"), body(function), body(start)];
        parts.map(|part| part.trim_start().to_owned()).join(self.gap).trim_start().into()
    }
}

/// What a paragraph inside `allowed` defines. The paragraphs that are not indented open it.
fn defined_name(paragraph: &str) -> Option<&str> {
    let mut lines = paragraph.strip_prefix(' ')?.lines().map(str::trim_start);
    let definition = lines.find(|line| !line.starts_with(['/', '*']))?;
    let mut words = definition.split([' ', '(']);
    words.find(|word| !["def", "function", "const", "auto", "bool"].contains(word))
}
