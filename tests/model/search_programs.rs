//! Runs the programs of the queens and of the tour, as the page gives them to the reader.

use std::{fs, path::Path, process::Command};

use permutarium::model::{
    code::{Code, CodeLanguage},
    job::Job,
    link::Keyword,
    queens,
    tour::{Cities, Method, job::Solve},
};

use crate::{programs::run, queens::by_brute_force};

/// What each real program of `code` prints, once `edit` has changed its text.
fn outputs(name: &str, code: Code, edit: impl Fn(String, CodeLanguage) -> String) -> [String; 3] {
    let write = |language, extension| {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name).with_extension(extension);
        fs::write(&path, edit(code.program(language).text(), language)).unwrap();
        path
    };
    let source = write(CodeLanguage::Cpp, "cpp");
    let (flags, program) =
        (["-std=c++17", "-Wall", "-Wextra", "-Werror"], source.with_extension("out"));
    run(Command::new("c++").args(flags).arg(&source).arg("-o").arg(&program));
    [
        run(Command::new("python3").arg(write(CodeLanguage::Python, "py"))),
        run(Command::new("node").arg(write(CodeLanguage::JavaScript, "js"))),
        run(&mut Command::new(program)),
    ]
}

#[test]
fn the_queens_programs_print_every_solution() {
    for printed in outputs("queens", queens::CODE, |text, _| text) {
        let column = |number: &str| number.parse::<u8>().unwrap() - 1;
        let rows = printed.lines().map(|line| line.split_whitespace().map(column).collect());
        assert_eq!(rows.collect::<Vec<Vec<_>>>(), by_brute_force(8));
    }
}

#[test]
fn the_tour_programs_find_the_shortest_length() {
    let (example, cities) = ("0,0;30,0;30,40;0,40;15,60", Cities::random(8, 3).unwrap());
    let spelled = |pairs: &str, language| {
        let [open, close] = match language {
            CodeLanguage::Python => ["(", ")"],
            CodeLanguage::JavaScript => ["[", "]"],
            _ => ["{", "}"],
        };
        [open, &pairs.replace(',', ", ").replace(';', &format!("{close}, {open}")), close].concat()
    };
    let edit = |text: String, language| {
        text.replace(&spelled(example, language), &spelled(&cities.to_string(), language))
    };
    for &method in Method::ALL {
        let found = Solve::whole(cities.clone(), method).reports(|| 0.0).unwrap().pop().unwrap();
        let expected = format!("{}\n", found.best.unwrap().length);
        assert_eq!(
            outputs(method.key(), method.code(), edit),
            [expected.as_str(); 3],
            "{method:?}"
        );
    }
}
