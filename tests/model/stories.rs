//! The word problems of practice sets.

use permutarium::model::{
    link::{Keyword, Link, Params},
    list::{ListParams, methods::textbook_working},
    practice::{Exercise, Level, Mistake, Response},
};

use crate::practice::attempt;

const TOPICS: &str = "neighbours,places,circles,complements";

fn stories() -> impl Iterator<Item = Exercise> {
    let set = |level: &Level| attempt(&format!("topic={TOPICS}&level={}&count=48", level.key()));
    Level::ALL.iter().flat_map(move |level| set(level).questions)
}

#[test]
fn every_story_links_to_a_textbook_working_that_ends_in_its_answer() {
    for story in stories() {
        let ruled = ListParams::from_link(&story.worked_example()).unwrap().ruled.unwrap();
        let steps = textbook_working(&ruled.typed).unwrap_or_else(|| panic!("{}", story.prompt()));
        let answer = u64::try_from(&steps.last().unwrap().value).unwrap();
        assert_eq!(story.solution(), Response::Number(answer), "{}", story.prompt());
        assert!(answer > 1, "{}", story.prompt());
    }
}

#[test]
fn stories_are_told_their_likely_mistakes() {
    let factorial = |n: u64| (1..=n).product::<u64>();
    type WrongAnswer<'a> = &'a dyn Fn(u64) -> u64;
    let cases: [(&str, WrongAnswer, Mistake); 8] = [
        ("sit on a bench", &|n| factorial(n - 1), Mistake::InsideNotOrdered),
        ("sing one song", &|n| 2 * factorial(n - 1), Mistake::InsideOrdered),
        ("row of desks", &|n| factorial(n) - 6 * factorial(n - 2), Mistake::NotAllTogether),
        ("each give a talk", &|n| factorial(n - 2), Mistake::GapsNotAllowed),
        ("How many seatings are there", &factorial, Mistake::TurnsCounted),
        ("How many bracelets can", &|n| factorial(n - 1), Mistake::FlipsCounted),
        (
            "dive into a pool",
            &|n| factorial(n) - 2 * factorial(n - 1),
            Mistake::OverlapNotAddedBack,
        ),
        ("leave a hat", &|n| factorial(n) - 1, Mistake::OnlyOneExcluded),
    ];
    let stories: Vec<_> = stories().collect();
    for (words, wrong_answer, mistake) in cases {
        let story = stories.iter().find(|story| story.prompt().contains(words)).expect(words);
        let n = story.items().unwrap().typed().len() as u64;
        assert_eq!(story.diagnose(&Response::Number(wrong_answer(n))), Some(mistake), "{words}");
    }
}

#[test]
fn a_link_gives_the_same_stories_in_every_release() {
    let describe =
        |story: Exercise| format!("{} → {}\n", story.prompt(), story.spell(&story.solution()));
    let text: String = stories().map(describe).collect();
    expect_test::expect_file!["stories.txt"].assert_eq(&text);
}

#[test]
fn the_counts_that_the_lesson_calls_right_are_those_of_its_lists() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/public/lessons/counting-with-rules.json");
    let lesson: serde_json::Value =
        serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    let mut checked = 0;
    for stop in lesson["stops"].as_array().unwrap() {
        let Some(answers) = stop["answers"].as_array() else { continue };
        let params = ListParams::from_link(&Link::parse(stop["link"].as_str().unwrap())).unwrap();
        for answer in answers {
            let is_count =
                answer["text"].as_str().unwrap().ends_with(&format!("= {}", params.source.count()));
            assert_eq!(is_count, answer["right"] == true, "{answer}");
        }
        checked += 1;
    }
    assert_eq!(checked, 4);
}
