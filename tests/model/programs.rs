//! Runs every program in `programs/`, as the page gives it to the reader, against the library.
//! It needs `python3`, `node` and `c++`.
use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    thread,
};

use permutarium::{
    BigUint, Items, Listing, Order,
    model::code::{Code, CodeLanguage},
    selection::{Pick, Selections},
};

/// What the programs of a folder must list.
#[derive(Clone, Copy)]
enum Expected {
    Permutations(Order),
    Selections(Pick),
}

impl Expected {
    fn of(folder: &str) -> Self {
        match folder {
            "next" | "successor" | "choose" => Self::Permutations(Order::Lex),
            "heap-recursive" => Self::Permutations(Order::Heap),
            "arrangements" => Self::Selections(Pick::Arrangements),
            "combinations" => Self::Selections(Pick::Combinations),
            _ => Self::Permutations(
                Order::from_key(folder).unwrap_or_else(|| panic!("programs/{folder} has no test")),
            ),
        }
    }

    /// The generator that Python and JavaScript define.
    fn function(self) -> &'static str {
        match self {
            Self::Permutations(_) => "permutations",
            Self::Selections(Pick::Arrangements) => "arrangements",
            Self::Selections(Pick::Combinations) => "combinations",
        }
    }

    fn cases(self) -> Vec<Case> {
        let sets = (1..=6).map(|n| &"bdfghk"[..n]);
        let multisets = ["aa", "aab", "abb", "abbc", "aabbc", "aaaaab", "aabbcc", "abbbcz"];
        match self {
            Self::Permutations(order) => {
                let repeats = multisets.into_iter().filter(|_| order.takes_repeats());
                sets.chain(repeats).map(|items| Case::permutations(order, items)).collect()
            }
            Self::Selections(pick) => {
                let every_k = |items: &'static str| {
                    (0..=items.len()).map(move |k| Case::selections(pick, items, k))
                };
                sets.chain(multisets).flat_map(every_k).collect()
            }
        }
    }
}

/// One run of a program, with the lines that it must print.
struct Case {
    items: &'static str,
    k: Option<usize>,
    lines: Vec<String>,
}

impl Case {
    fn permutations(order: Order, text: &'static str) -> Self {
        let items = Items::parse(text).unwrap();
        let listing = Listing::new(order, items.multiset().clone()).unwrap();
        Self { items: text, k: None, lines: lines(&items, listing.rows(&BigUint::ZERO).unwrap()) }
    }

    fn selections(pick: Pick, text: &'static str, k: usize) -> Self {
        let items = Items::parse(text).unwrap();
        let all = Selections::new(pick, items.multiset().clone(), k).unwrap();
        Self { items: text, k: Some(k), lines: lines(&items, all.rows(&BigUint::ZERO).unwrap()) }
    }
}

fn lines(items: &Items, rows: impl Iterator<Item = Vec<u8>>) -> Vec<String> {
    rows.map(|row| row.iter().map(|&symbol| items.label(symbol)).collect()).collect()
}

fn programs() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("programs")
}

/// Every folder but the shuffles, searches, rules and faulty examples, which have their own tests.
fn folders() -> Vec<String> {
    let entries = fs::read_dir(programs()).unwrap().map(Result::unwrap);
    let folders = entries.filter(|entry| entry.path().is_dir());
    let names = folders.map(|entry| entry.file_name().into_string().unwrap());
    let tested_elsewhere = ["shuffle", "queens", "tour", "rules", "faulty"];
    names.filter(|name| !tested_elsewhere.iter().any(|start| name.starts_with(start))).collect()
}

/// Writes the program as the page shows it, followed by `ending`, to a file of its own.
fn copy_out(folder: &str, language: CodeLanguage, file: &str, ending: &str) -> PathBuf {
    let source = fs::read_to_string(programs().join(folder).join(file)).unwrap().leak();
    let text = Code(vec![(language, &*source)].leak()).program(language).text();
    assert!(!text.contains("# @") && !text.contains("// @"), "{folder}/{file} shows a line's name");
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{folder}-{file}"));
    fs::write(&path, text + ending).unwrap();
    path
}

pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Checks the folders side by side, on as many threads as there are cores.
fn for_each_folder(check: impl Fn(&str, Expected) + Sync) {
    let (folders, cores) = (folders(), thread::available_parallelism().unwrap().get());
    assert!(folders.iter().any(|folder| folder == "next"));
    thread::scope(|scope| {
        for share in folders.chunks(folders.len().div_ceil(cores)) {
            scope.spawn(|| share.iter().for_each(|folder| check(folder, Expected::of(folder))));
        }
    });
}

/// Runs a script that ends with `driver`. The driver calls GENERATOR with each of CALLS, and prints
/// one JSON list of all their results after whatever the program's own example prints.
fn check_script(interpreter: &str, language: CodeLanguage, file: &str, driver: &str) {
    for_each_folder(|folder, expected| {
        let cases = expected.cases();
        let arguments = |case: &Case| {
            let items = serde_json::json!(case.items.chars().collect::<Vec<_>>());
            [items].into_iter().chain(case.k.map(Into::into)).collect::<Vec<_>>()
        };
        let calls = serde_json::json!(cases.iter().map(arguments).collect::<Vec<_>>()).to_string();
        let driver = driver.replace("GENERATOR", expected.function()).replace("CALLS", &calls);
        let printed = run(Command::new(interpreter).arg(copy_out(folder, language, file, &driver)));
        let (example, results) = printed.trim_end().rsplit_once('\n').expect("an example prints");
        assert!(example.lines().count() > 1, "{folder}/{file} prints no example");
        let results: Vec<Vec<String>> = serde_json::from_str(results).unwrap();
        assert_eq!(results.len(), cases.len());
        for (case, lines) in cases.iter().zip(results) {
            assert_eq!(lines, case.lines, "{folder}/{file} on {} with k {:?}", case.items, case.k);
        }
    });
}

#[test]
fn python_programs_match_the_library() {
    let driver = r#"
import json

def listed(items, *rest):
    given = list(items)
    rows = list(GENERATOR(given, *rest))
    assert given == items, "the items were changed"
    assert all(type(row) is list for row in rows), "a result is not a list"
    assert len({id(row) for row in [given, *rows]}) == len(rows) + 1, "a list is not new"
    return ["".join(row) for row in rows]

print(json.dumps([listed(*call) for call in CALLS]))
"#;
    check_script("python3", CodeLanguage::Python, "permutations.py", driver);
}

#[test]
fn javascript_programs_match_the_library() {
    let driver = r#"
function listed([items, ...rest]) {
  const given = Object.freeze([...items]);
  const rows = [...GENERATOR(given, ...rest)];
  if (!rows.every(Array.isArray)) throw new Error("a result is not an array");
  if (new Set([given, ...rows]).size !== rows.length + 1) throw new Error("an array is not new");
  return rows.map((row) => row.join(""));
}
console.log(JSON.stringify(CALLS.map(listed)));
"#;
    check_script("node", CodeLanguage::JavaScript, "permutations.js", driver);
}

#[test]
fn cpp_programs_match_the_library() {
    // The last flag makes the standard library check its indices.
    const FLAGS: [&str; 6] =
        ["-std=c++17", "-O0", "-Wall", "-Wextra", "-Werror", "-D_GLIBCXX_ASSERTIONS"];
    for_each_folder(|folder, expected| {
        let source = copy_out(folder, CodeLanguage::Cpp, "permutations.cpp", "");
        let program = source.with_extension("out");
        run(Command::new("c++").args(FLAGS).arg(&source).arg("-o").arg(&program));
        for Case { items, k, lines } in expected.cases() {
            let printed = run(Command::new(&program).arg(items).args(k.map(|k| k.to_string())));
            assert_eq!(printed.lines().collect::<Vec<_>>(), lines, "{folder} on {items}, k {k:?}");
        }
    });
}

#[test]
fn every_folder_has_pseudocode() {
    for folder in folders() {
        let pseudocode = fs::read_to_string(programs().join(&folder).join("pseudocode.txt"));
        assert!(pseudocode.is_ok_and(|text| !text.trim().is_empty()), "{folder}");
    }
}

/// What src/app/pages/algorithms.html says of the standard libraries.
#[test]
fn the_standard_libraries_behave_as_the_notes_say() {
    let source = Path::new(env!("CARGO_TARGET_TMPDIR")).join("wraps.cpp");
    let wraps = r#"
#include <algorithm>
#include <cstdio>
int main() {
  char a[] = "bab";
  do std::printf("%s ", a); while (std::next_permutation(a, a + 3));
  std::printf("and %s", a);
}"#;
    fs::write(&source, wraps).unwrap();
    run(Command::new("c++").arg(&source).arg("-o").arg(source.with_extension("out")));
    assert_eq!(run(&mut Command::new(source.with_extension("out"))), "bab bba and abb");

    let itertools = |call: &str| {
        let script = format!("import itertools; print(*map(''.join, itertools.{call}))");
        run(Command::new("python3").args(["-c", &script])).trim().to_owned()
    };
    assert_eq!(itertools("permutations('abb')"), "abb abb bab bba bab bba");
    for (call, case) in [
        ("permutations('abcd')", Case::permutations(Order::Lex, "abcd")),
        ("permutations('abcd', 2)", Case::selections(Pick::Arrangements, "abcd", 2)),
        ("combinations('abcd', 2)", Case::selections(Pick::Combinations, "abcd", 2)),
    ] {
        assert_eq!(itertools(call), case.lines.join(" "));
    }
}
