//! Students' programs. These tests need `python3`, `node` and the npm packages.

mod host;
mod judging;
mod playing;

use std::fs;

use host::{check, check_with, sample};
use permutarium::{
    Order,
    model::{
        link::{Keyword, Link},
        program::{ProgramLanguage, Report, Task, Verdict, edit_link, runner::FaultKind},
    },
};

/// The failing input, and the name of the cause.
fn finding(report: &Report) -> (String, String) {
    let cause = report.cause().map(|cause| format!("{cause:?}")).unwrap_or_default();
    let case = report.case().map(|case| case.json()).unwrap_or_default();
    (case, cause.split('(').next().unwrap().into())
}

/// Each sample that is not right, with its smallest failing input and its cause.
const FAILURES: &[(&str, &str, &str)] = &[
    ("all-error-missing-name.js", "[1]", ""),
    ("all-error-no-base-case.js", "[1]", ""),
    ("all-error-syntax.py", "", ""),
    ("all-timeout-endless-output.py", "[1]", ""),
    ("all-timeout-never-ends.py", "[1]", ""),
    ("all-wrong-default-argument.py", "[0]", "LeftOver"),
    ("all-wrong-heap-parity.py", "[1,2,3]", "HeapParity"),
    ("all-wrong-no-copy.py", "[1]", "SameList"),
    ("all-wrong-no-pop.py", "[1,2]", "NotRestored"),
    ("all-wrong-no-swap-back.js", "[1,2,3]", "NotSwappedBack"),
    ("all-wrong-shared-counter.js", "[1,2,3]", ""),
    ("all-wrong-zero-is-false.js", "[0]", "Values"),
    ("distinct-wrong-not-in-path.py", "[1,1]", "EqualSkipped"),
    ("distinct-wrong-repeats.py", "[1,1]", "EqualRepeated"),
    ("distinct-wrong-skips-neighbours.js", "[1,1,2,3,4,5]", "EqualRepeated"),
    ("next-wrong-sorts-as-text.js", "[5,11,10]", "Values"),
    ("next-wrong-strict.py", "[1,2,1]", "EqualMishandled"),
    ("shuffle-wrong-comparator.js", "[1,2,3]", ""),
    ("shuffle-wrong-sattolo.py", "[1,2]", "NeverStays"),
];

#[test]
fn each_sample_gets_its_verdict_its_smallest_input_and_its_cause() {
    let mut differences = Vec::new();
    for file in fs::read_dir("tests/programs").unwrap() {
        let name = file.unwrap().file_name().into_string().unwrap();
        let (report, playback) = check(&sample(&name));
        let (_, case, cause) = FAILURES.iter().find(|row| row.0 == name).unwrap_or(&("", "", ""));
        let expected = (name.split('-').nth(1).unwrap(), (case.to_string(), cause.to_string()));
        if (report.key(), finding(&report)) != expected || playback.is_some() != report.has_called()
        {
            differences.push(format!(
                "{name}: {:?} {} {:?}",
                finding(&report),
                report.call,
                report.sentences()
            ));
        }
        playback.inspect(playing::plays_through);
    }
    assert!(differences.is_empty(), "{differences:#?}");
}

#[test]
fn javascript_is_checked_without_the_parser() {
    for name in
        ["all-right-results-argument.js", "all-wrong-no-swap-back.js", "all-error-missing-name.js"]
    {
        let (report, playback) = check_with(&sample(name), "without-parser");
        assert_eq!(report, check(&sample(name)).0, "{name}");
        assert!(playback.is_none());
    }
}

#[test]
fn the_examples_show_their_mistakes() {
    let causes = [
        (Task::All, "NotSwappedBack"),
        (Task::Distinct, "NeedsSorted"),
        (Task::Next, "NotReversed"),
        (Task::Shuffle, "SwapsWithAny"),
    ];
    for ((task, cause), language) in causes.iter().flat_map(|c| [(c, "python"), (c, "javascript")])
    {
        let (report, _) =
            check(&Link::new("program").with("task", task.key()).with("lang", language));
        assert_eq!(finding(&report).1, *cause, "{task:?} in {language}");
    }
}

#[test]
fn the_sites_own_programs_are_right_and_list_in_their_orders() {
    let languages = [(ProgramLanguage::Python, "py"), (ProgramLanguage::JavaScript, "js")];
    let edited = |path: &str, (language, ending): (ProgramLanguage, &str)| {
        let source = fs::read_to_string(format!("programs/{path}.{ending}")).unwrap();
        check(&edit_link(language, &source))
    };
    for (index, &order) in Order::ALL.iter().enumerate() {
        let folder = if order == Order::Lex { "next" } else { order.key() };
        let (report, _) = edited(&format!("{folder}/permutations"), languages[index % 2]);
        assert!(
            matches!(&report.verdict, Verdict::Right { orders, .. } if *orders == [order]),
            "{folder}: {report:?}"
        );
    }
    assert_eq!(edited("shuffle-fisher-yates/shuffle", languages[1]).0.key(), "right");
    for language in languages {
        let (report, playback) = edited("combinations/permutations", language);
        assert_eq!((report.key(), playback.unwrap().judged.outputs.rows.len()), ("", 3));
    }
}

#[test]
fn errors_point_at_the_students_line() {
    for (name, kind, line) in [
        ("all-error-missing-name.js", FaultKind::Thrown, 2),
        ("all-error-no-base-case.js", FaultKind::Depth, 2),
        ("all-error-syntax.py", FaultKind::Syntax, 3),
        ("all-timeout-endless-output.py", FaultKind::Output, 3),
    ] {
        let fault = check(&sample(name)).0.fault().unwrap().clone();
        assert_eq!((fault.kind, fault.line.unwrap_or(0)), (kind, line), "{name}");
    }
}

#[test]
fn the_user_may_choose_the_function_or_write_the_call() {
    let source = "def permute(a):\n    return [a]\ndef other(a):\n    return list(permutations(a))";
    let link = Link::new("program").with("source", source);
    let (found, _) = check(&link);
    assert_eq!((found.key(), &*found.call), ("wrong", "permute(items)"));
    assert_eq!(found.functions, ["permute", "other"]);
    assert_eq!(check(&link.clone().with("function", "other")).0.key(), "right");
    assert_eq!(check(&link.clone().with("call", "other(items[::-1])")).0.key(), "right");
    assert_eq!(check(&link.with("source", "x = 1")).0.verdict, Verdict::NoFunction);
}
