//! The lessons' files, and what the first release promised about them.

use std::fs;

use permutarium::model::{
    lesson::{Emphasis, Lesson, LessonError, Progress},
    link::{Link, Params},
    practice::Attempt,
};

/// The view of each stop of the first release.
const RELEASED: [(&str, &str); 6] = [
    ("next-permutation", "list next next next next next next"),
    ("repeated-items", "list list next next list next"),
    ("splitting-the-work", "parallel parallel parallel parallel schedule schedule"),
    ("starter-sets", "starters starters starters starters starters starters starters"),
    ("genper", "genper genper genper genper genper genper genper"),
    ("permutation-numbers", "successor numbers numbers numbers numbers numbers numbers"),
];

fn parse(name: &str, json: &str) -> Result<Lesson, LessonError> {
    serde_json::from_str::<Lesson>(json).unwrap().checked(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(format!("{}/public/lessons/{name}.json", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

fn with_stops(stops: &[&str]) -> Result<Lesson, LessonError> {
    let stops: Vec<_> = stops
        .iter()
        .map(|own| format!(r##"{{{own} "title": "", "link": "#/next", "text": ""}}"##))
        .collect();
    parse(
        "mine",
        &format!(
            r#"{{"title": "", "summary": "", "minutes": 1, "credit": "", "stops": [{}]}}"#,
            stops.join(",")
        ),
    )
}

#[test]
fn every_lesson_comes_after_those_that_it_needs_and_has_an_end() {
    let names: Vec<String> = serde_json::from_str(&read("index")).unwrap();
    for (index, name) in names.iter().enumerate() {
        let lesson = parse(name, &read(name)).unwrap();
        assert!(lesson.needs.iter().all(|needed| names[..index].contains(needed)), "{name}");
        assert!(
            !lesson.recap.is_empty() && lesson.stops.iter().any(|stop| stop.task.is_some()),
            "{name}"
        );
        assert!(Attempt::from_link(&Link::parse(&lesson.practice.unwrap())).is_ok(), "{name}");
    }
}

#[test]
fn a_released_stop_number_still_opens_its_view() {
    for (name, views) in RELEASED {
        let lesson = parse(name, &read(name)).unwrap();
        for (number, view) in (1..).zip(views.split(' ')) {
            let index = lesson.find_stop(Some(&format!("{number}"))).unwrap();
            assert_eq!(lesson.link(index).view(), view, "{name} {number}");
        }
    }
}

#[test]
fn a_stop_goes_by_its_id_or_else_by_its_number() {
    let lesson = with_stops(&[r#""id": "start","#, "", r#""id": 1,"#]).unwrap();
    let found = [None, Some("start"), Some("2"), Some("1"), Some("02"), Some("3")]
        .map(|id| lesson.find_stop(id).ok());
    assert_eq!(found, [Some(0), Some(0), Some(1), Some(2), Some(1), None]);
    assert!(matches!(with_stops(&["", r#""id": "1","#]), Err(LessonError::RepeatedId { .. })));
    assert!(matches!(with_stops(&[]), Err(LessonError::NoStops(_))));
}

#[test]
fn a_concealed_part_appears_with_the_answer() {
    let lesson = with_stops(&[r#""conceal": ["bars"], "point": ["bars"],"#]).unwrap();
    assert_eq!(
        [false, true].map(|is_answered| lesson.stops[0].emphasis("bars", is_answered)),
        [Emphasis::Hidden, Emphasis::Pointed]
    );
}

#[test]
fn progress_survives_being_stored() {
    let (lesson, mut progress) =
        (with_stops(&["", r#""id": "a\nb","#, ""]).unwrap(), Progress::default());
    progress.mark_done(&lesson, 1);
    assert_eq!(Progress::parse(&progress.to_string()).stops_left(&lesson), [0, 2]);
}
