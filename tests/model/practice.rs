//! Practice sets, their marking, and the links that students hand in.

use crate::common::*;
use permutarium::{
    Items, Order,
    model::{
        job::Job,
        link::{Keyword, Link, Params},
        practice::{
            AnswerError, Attempt, Exercise, Level, MAX_QUESTIONS, Mistake, PracticeSet, Response,
            Topic,
            job::{Fault, MAX_HAND_INS, MarkHomework, Results},
        },
    },
    selection::Pick,
};
use proptest::prelude::*;

fn attempt(query: &str) -> Attempt {
    Attempt::from_link(&Link::parse(&format!("#/practice?{query}"))).unwrap()
}

fn items(text: &str) -> Items {
    Items::parse(text).unwrap()
}

fn every_set(count: usize) -> impl Iterator<Item = PracticeSet> {
    let set = move |topic, level| PracticeSet {
        topics: vec![topic],
        level,
        seed: 7,
        count,
        varies: false,
    };
    Topic::ALL.iter().flat_map(move |&topic| Level::ALL.iter().map(move |&level| set(topic, level)))
}

/// The link that `name` hands in, with the first `right` answers right and the rest wrong.
fn hand_in(query: &str, name: &str, right: usize) -> String {
    let link = Link::parse(&format!("#/practice?{query}")).with("name", name);
    let mut attempt = Attempt::from_link(&link).unwrap();
    let answer = |(index, question): (usize, &Exercise)| match question.solution() {
        solution if index < right => solution,
        Response::Row(_) => Response::Row(question.items().unwrap().typed().to_vec()),
        Response::Number(number) => Response::Number(number + 1),
    };
    attempt.answers = attempt.questions.iter().enumerate().map(answer).collect();
    format!("https://example.org/maths/{}", attempt.hand_in())
}

fn mark(query: &str, text: &str) -> Results {
    let mut task =
        MarkHomework { set: attempt(query).set, text: text.into() }.start(|| 0.0).unwrap();
    while task.work().unwrap() {}
    task.report()
}

#[test]
fn a_link_gives_the_same_questions_in_every_release() {
    let describe = |question: &Exercise| {
        format!("{} → {}\n", question.to_json(), question.spell(&question.solution()))
    };
    let mut questions: Vec<_> = every_set(4).flat_map(|set| set.variant(0)).collect();
    questions.extend(attempt("").questions);
    questions.extend(attempt("count=3&vary=1&name=Zoë+Ng").questions);
    questions.extend(attempt("topic=rank&count=50").questions.into_iter().skip(46));
    let text =
        questions.iter().map(describe).collect::<String>() + &hand_in("count=3", "Zoë", 2) + "\n";
    assert_eq!(text, include_str!("../pinned/practice.txt"));
}

#[test]
fn the_longest_sets_never_repeat_and_are_never_trivial() {
    for set in every_set(MAX_QUESTIONS) {
        let questions = set.variant(0);
        for (index, question) in questions.iter().enumerate() {
            assert_eq!(question.topic(), set.topics[0]);
            assert!(!questions[..index].contains(question), "{set:?}");
            let solution = question.solution();
            assert_eq!(question.read_answer(&question.spell(&solution)).as_ref(), Ok(&solution));
            assert_eq!(question.diagnose(&solution), None);
            if let (Some(items), Response::Row(row)) = (question.items(), &solution) {
                assert_ne!(items.typed(), row);
            }
            if let (Exercise::Next { items, order: Order::Lex }, Response::Row(row)) =
                (question, &solution)
            {
                let unchanged =
                    items.typed().iter().zip(row).take_while(|(old, new)| old == new).count();
                assert!(row.len() - unchanged >= 3, "{question:?}");
            }
        }
    }
}

#[test]
fn a_varied_set_follows_the_name_but_not_its_spelling() {
    let questions = |name: &str| attempt(&format!("vary=1&name={name}")).questions;
    assert_ne!(questions("Ann+Lee"), questions("Bo+Lee"));
    assert_eq!(questions("Ann+Lee"), questions("+ann++LEE"));
    assert_eq!(attempt("name=Ann").questions, attempt("name=Bo").questions);
}

#[test]
fn wrong_answers_are_told_their_likely_mistake() {
    let next = Exercise::Next { items: items("136542"), order: Order::Lex };
    let choose = |pick| Exercise::Selections { items: items("abcde"), pick, k: 2 };
    for (question, answer, mistake) in [
        (next.clone(), "146532", Mistake::TailNotReversed),
        (next.clone(), "162345", Mistake::WrongItemSwapped),
        (next.clone(), "136524", Mistake::LastTwoSwapped),
        (next, "654321", Mistake::Unknown),
        (Exercise::Rank { items: items("cab") }, "5", Mistake::RanksFromOne),
        (Exercise::Unrank { items: items("abc"), rank: 4 }, "bca", Mistake::RanksFromOne),
        (Exercise::Count { items: items("BANANA") }, "720", Mistake::RepeatsNotDividedOut),
        (Exercise::Count { items: items("aaabc") }, "40", Mistake::DividedByCopies),
        (choose(Pick::Arrangements), "10", Mistake::OrderIgnored),
        (choose(Pick::Combinations), "20", Mistake::OrderCounted),
        (
            Exercise::Starter { items: items("1234"), order: Order::Pgues, offset: 2 },
            "4312",
            Mistake::WrongColumn,
        ),
        (Exercise::Split { items: items("abbc"), workers: 3, worker: 1 }, "4", Mistake::EqualShare),
    ] {
        assert_eq!(
            question.diagnose(&question.read_answer(answer).unwrap()),
            Some(mistake),
            "{answer}"
        );
    }
}

#[test]
fn answers_are_read_in_any_form_and_an_unreadable_one_is_not_marked() {
    let next = Exercise::Next { items: items("acb"), order: Order::Lex };
    for text in ["bac", "b a c", "[b, a, c];", "b\na\nc", "Bac", "b-a-c"] {
        assert_eq!(next.read_answer(text), Ok(next.solution()), "{text}");
    }
    assert!(matches!(next.read_answer("bax"), Err(AnswerError::NotAnArrangement(_))));
    let count = Exercise::Count { items: items("aabcdef") };
    for text in ["2520", "2,520", " ２５２０ ", "[2520]", "2520."] {
        assert_eq!(count.read_answer(text), Ok(count.solution()), "{text}");
    }
    assert!(matches!(count.read_answer("7!/2"), Err(AnswerError::NotANumber(_))));
    assert_eq!(count.read_answer(" "), Err(AnswerError::Empty));
}

#[test]
fn links_are_found_in_mail_and_a_bad_one_loses_no_other() {
    let set = "count=4&vary=1";
    let link = |name, right| hand_in(set, name, right);
    let wrapped: String = form_urlencoded::byte_serialize(link("Eve", 1).as_bytes()).collect();
    let broken = link("Fay Wu", 2);
    let text = [
        format!("Here is mine: {}.", link("Ann", 4)),
        format!("Bo\t\"{}\"\tlate", link("李 波", 3)),
        format!("<a href=\"{}\">work</a>", link("=1+1", 0).replace('&', "&amp;")),
        format!("https://filter.example.org/?url={wrapped}&data=5"),
        format!("> {}\r\n> {}", &broken[..70], &broken[70..]),
        link("Ann", 4),
        link("ann", 2),
        link("Gus", 4).replace("Gus", "Guy"),
        link("Hal", 4).split("&check").next().unwrap().into(),
        hand_in("count=4&seed=2", "Ida", 4),
        attempt(set).set.link("practice").to_string(),
        link("Jo", 4),
    ];
    let results = mark(set, &text.join("\n"));
    let scores: Vec<_> =
        results.students.iter().map(|student| (student.name.as_str(), student.score())).collect();
    assert_eq!(
        scores,
        [("Ann", 4), ("李 波", 3), ("=1+1", 0), ("Eve", 1), ("Fay Wu", 2), ("ann", 2), ("Jo", 4)]
    );
    let notices: Vec<_> = results
        .notices
        .iter()
        .map(|own| (own.line, own.name.as_str(), own.fault.clone()))
        .collect();
    let other = Fault::OtherSet(attempt("count=4&seed=2").set);
    assert_eq!(
        notices,
        [
            (7, "Ann", Fault::Repeated),
            (8, "ann", Fault::SecondAttempt),
            (9, "Guy", Fault::Damaged),
            (10, "Hal", Fault::Damaged),
            (11, "Ida", other),
            (12, "", Fault::NoAnswers),
        ]
    );
    assert_eq!(results.right_answers(0), 6);
    let csv = results.to_csv(4);
    assert!(csv.contains("\r\nAnn,4,4,1,1,1,1,") && csv.contains("'=1+1"), "{csv}");
}

#[test]
fn links_past_the_limit_are_named() {
    let links: Vec<_> =
        (0..=MAX_HAND_INS).map(|number| hand_in("count=2", &number.to_string(), 1)).collect();
    let results = mark("count=2", &links.join(" "));
    assert_eq!(
        (results.students.len(), &results.notices[0].fault),
        (MAX_HAND_INS, &Fault::OverLimit)
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_name_survives_being_handed_in(name in r"\PC{0,20}[a-z]|practice\?check=[0-9]{9}", noise in r"(practice\?|check=|é|%3F|&|\n|.){0,12}") {
        let results = mark("count=2", &format!("{noise} {} {noise}", hand_in("count=2", &name, 2)));
        let students: Vec<_> = results.students.iter().map(|student| (student.name.as_str(), student.score())).collect();
        prop_assert_eq!(students, [(name.trim(), 2)]);
    }
}
