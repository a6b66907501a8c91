//! The call tree under rules, held to the library's listing and to the programs that are shown.
//! It needs `python3`, `node` and `c++`.

use std::{fs, path::Path, process::Command};

use permutarium::{
    BigUint,
    model::{
        code::{CodeLanguage, Example, Numbering},
        link::{InputError, Link, Params},
        recursion::{Action, RecursionError, RecursionParams, Search},
        walkthrough::{Frame, Position, Question, Walkthrough},
    },
    picture::{Size, recursion::Scene},
};

/// Every kind of rule, on the items `aabcd`. All but the last three apply to circles.
const RULES: [&str; 12] = [
    "together: a,b",
    "together: c,d",
    "apart: a",
    "block: b,a,c",
    "gap 1: a,b",
    "gap 2: a,a",
    "alternate: a",
    "at least 2: a,b",
    "apart: b,c\ntogether: a",
    "before: a,b,a",
    "place 3: a,c",
    "deranged",
];

fn read(query: &str, rules: &str) -> Result<RecursionParams, RecursionError> {
    RecursionParams::from_link(&Link::parse(&format!("#/recursion?{query}")).with("rules", rules))
}

fn open(query: &str, rules: &str) -> Search {
    read(query, rules).unwrap().walkthrough(Numbering::FromOne)
}

fn positions(search: &Search) -> impl Iterator<Item = Position> {
    std::iter::successors(Some(Position::default()), |position| search.after(position))
}

/// Each rule and its opposite, in each shape, with all the items and with four of them.
fn cases() -> Vec<RecursionParams> {
    let mut cases = Vec::new();
    for (shape, rules) in [("row", &RULES[..]), ("circle", &RULES[..9]), ("necklace", &RULES[..9])]
    {
        for (rule, k) in rules.iter().flat_map(|rule| [(rule, 5), (rule, 4)]) {
            let query = format!("items=aabcd&k={k}&shape={shape}");
            cases.extend(
                [rule.to_string(), format!("not {rule}")].map(|rule| read(&query, &rule).unwrap()),
            );
        }
    }
    let others = [
        ("items=abcde&shape=necklace", ""),
        ("items=aabbcd&k=3&pick=combinations", "at least 2: a,d\nnot at least 2: a"),
        ("items=10,9,8,7", "deranged"),
        ("items=zebra,yak,ant,bee&sort=typed", "before: yak,ant"),
        ("items=abcd", "before: a,b,c\nlast: a,b,c"),
    ];
    cases.extend(others.map(|(query, rules)| read(query, rules).unwrap()));
    cases
}

fn listed(params: &RecursionParams) -> Vec<Vec<u8>> {
    let listing = params.ruled.as_ref().unwrap().typed.rules().listing().unwrap();
    listing.rows(&BigUint::ZERO).unwrap().collect()
}

#[test]
fn the_search_outputs_the_rows_that_pass_and_counts_its_calls() {
    for params in cases() {
        let (search, mut outputs, mut calls) =
            (params.walkthrough(Numbering::FromOne), vec![], 0u32);
        for position in positions(&search) {
            let moment = search.moment(&position);
            calls += u32::from(moment.action == Action::Call);
            outputs.extend((moment.action == Action::Output).then_some(moment.row));
            let work = search.work(&position).unwrap();
            assert_eq!((work.calls, work.outputs), (calls.into(), outputs.len().into()));
            if let Some(Question::Pick { choices, .. }) = search.question(&position) {
                assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1);
            }
        }
        assert_eq!(outputs, listed(&params), "{:?}", params.ruled);
    }
}

/// Runs the programs of `cases` as one, each followed by its number of calls.
fn check_programs(language: CodeLanguage, cases: &[RecursionParams]) {
    let (mut sources, mut expected) = (Vec::new(), String::new());
    for params in cases {
        let example = Example::sorted(&params.items).choosing(params.k);
        let program = params.code().program(language).running_on(&example, language);
        sources.push(params.ruled.as_ref().unwrap().with_test(program, &example, language).text());
        for row in listed(params) {
            expected += &format!("{}\n", params.items.spell(&row));
        }
        let search = params.walkthrough(Numbering::FromOne);
        expected += &format!("calls:{}\n", search.total_work().unwrap().calls);
    }
    let wrap = |(index, source): (usize, &String)| match language {
        CodeLanguage::Python => {
            let source = source
                .replace("if len(path) == n", "if count() == n")
                .replace("if len(path) == k:\n            y", "if count() == k:\n            y");
            let source = source.replace("count()", "(calls.append(0) or len(path))");
            format!("calls = []\n{source}print(f'calls:{{len(calls)}}')\n")
        }
        CodeLanguage::JavaScript => {
            let source =
                source.replace("    if (path.length === ", "    if (++calls && path.length === ");
            format!("{{\nlet calls = 0;\n{source}console.log(`calls:${{calls}}`);\n}}\n")
        }
        _ => {
            let source =
                source.replace("  if (path.size() == ", "  if (++calls && path.size() == ");
            let (includes, rest) = source.split_once("\n\n").unwrap();
            let rest = rest
                .replace(
                    "int main(int argc, char* argv[]) {",
                    "void run(int argc = 0, char** argv = nullptr) {",
                )
                .replace("int main()", "void run()");
            format!(
                "{includes}\nnamespace case{index} {{\nint calls;\n{rest}\
                 const bool done = (run(), std::cout << \"calls:\" << calls << '\\n', true);\n}}\n"
            )
        }
    };
    let (command, ending) = match language {
        CodeLanguage::Python => ("python3 source", ""),
        CodeLanguage::JavaScript => ("node - < source", ""),
        _ => ("c++ -std=c++17 -Wall -Wextra -Werror -x c++ source -o a && ./a", "int main() {}"),
    };
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("rules-{language:?}"));
    fs::create_dir_all(&scratch).unwrap();
    fs::write(
        scratch.join("source"),
        sources.iter().enumerate().map(wrap).collect::<String>() + ending,
    )
    .unwrap();
    let output = Command::new("sh").args(["-c", command]).current_dir(scratch).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    assert_eq!(
        String::from_utf8(output.stdout).unwrap().replace(' ', ""),
        expected.replace(' ', "")
    );
}

#[test]
fn the_python_program_makes_the_same_outputs_and_calls() {
    check_programs(CodeLanguage::Python, &cases());
}

#[test]
fn the_javascript_program_makes_the_same_outputs_and_calls() {
    check_programs(CodeLanguage::JavaScript, &cases());
}

#[test]
fn the_cpp_program_makes_the_same_outputs_and_calls() {
    // Compiling is slow. Every third case still has each rule, with and without `not` or k.
    let all = cases();
    let (kinds, others) = all.split_at(all.len() - 5);
    check_programs(
        CodeLanguage::Cpp,
        &Vec::from_iter(kinds.iter().step_by(3).chain(others).cloned()),
    );
}

#[test]
fn a_cut_names_its_rule_and_saves_calls() {
    let search = open("items=1234", "not last: 1\nderanged");
    assert_eq!(
        search.sentence(&Position { step: 1, ..Position::default() }),
        "With 1 in place 1, the rule “deranged” cannot hold. So that branch is cut."
    );
    let search = open("items=1234", "deranged");
    assert_eq!(search.total_work().unwrap().calls, 31u32.into());
    assert_eq!(search.filtering_work().unwrap().calls, 65u32.into());
}

#[test]
fn a_click_on_any_node_goes_there_even_in_a_dead_end() {
    for (query, rules) in [
        ("items=abcd", "deranged"),
        ("items=abcd", "first: a\nfirst: b"),
        ("items=aabbc&shape=circle", ""),
        ("items=abcdefg", "place 6: a,b\nplace 7: a,b\nbefore: f,e,d,c"),
        ("items=abc&k=0", "at least 1: a"),
    ] {
        let search = open(query, rules);
        for position in positions(&search).step_by(23) {
            let scene =
                Scene::new(&search, &Frame::at_rest(position), Size::new(850.0, 440.0), false);
            for node in &scene.tree.after.layout.nodes {
                let visit = search.moment(&search.position_of(&node.path)).visit();
                assert!(visit.path == node.path || visit.subject() == node.path, "{rules}");
            }
        }
    }
}

#[test]
fn a_long_dead_end_is_one_step_and_its_calls_still_count() {
    let params = read("items=abcdefg", "place 6: a,b\nplace 7: a,b").unwrap();
    let search = params.walkthrough(Numbering::FromOne);
    let second = Position { step: 1, ..Position::default() };
    assert_eq!(search.moment(&second).action, Action::DeadEnd(0));
    // The root, and a followed by up to four of c to g. Taking b would leave nothing for place 7.
    let calls = 1u32 + (1 + 5 + 20 + 60 + 120);
    assert_eq!(search.work(&second).unwrap().calls, calls.into());
}

#[test]
fn totals_are_exact_at_any_size_and_limits_offer_the_list() {
    for (query, rules, total) in [
        ("items=MISSISSIPPI", "apart: S", "7350"),
        ("items=0..9&k=4", "not first: 0\nlast: 0,2,4,6,8", "2296"),
        ("items=abcdefgh&shape=circle", "together: a,b", "1440"),
        ("items=1..20", "deranged", "895014631192902121"),
    ] {
        let search = open(query, rules);
        assert_eq!(search.count().to_string(), total);
        let rank = search.count() / 3u32;
        let last = Position { step: search.steps(&rank) - 1, rank: rank.clone() };
        assert_eq!(search.moment(&last).row, search.tree.outputs(&rank, 2)[1]);
        let scene = Scene::new(
            &search,
            &Frame::at_rest(rank.clone().into()),
            Size::new(850.0, 440.0),
            false,
        );
        let passed =
            scene.tree.after.layout.levels.iter().filter_map(|level| level.passed.as_ref());
        assert_eq!(passed.sum::<BigUint>(), rank);
    }
    let nothing = open("items=1..20", "apart: 1..15");
    assert_eq!((nothing.total(), nothing.steps(&BigUint::ZERO)), (BigUint::ZERO, 22));
    let offer = read("items=1..33", "deranged").unwrap_err().offer().unwrap();
    assert_eq!(offer.href, "#/list?items=1..33&rules=deranged");
    let offer = read("items=abc&method=heap", "deranged").unwrap_err().offer().unwrap();
    assert!(offer.href.contains("method=choose") && offer.href.contains("rules=deranged"));
}
