//! The lessons' files, and what the first release promised about them.

use std::fs;

use permutarium::model::{
    lesson::{Ask, Emphasis, Lesson, LessonError, Progress},
    link::{Link, Params},
    list::{List, ListParams},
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

#[test]
fn the_learner_makes_moves_at_least_as_often_as_they_pick_an_answer() {
    for name in serde_json::from_str::<Vec<String>>(&read("index")).unwrap() {
        let lesson = parse(&name, &read(&name)).unwrap();
        let count =
            |asks: &[Ask]| lesson.stops.iter().filter(|stop| asks.contains(&stop.ask())).count();
        assert!(count(&[Ask::Build, Ask::Predict]) >= count(&[Ask::Pick]), "{name}");
        assert!(lesson.find_stop(lesson.cover.as_deref()).is_ok(), "{name}");
        for stop in &lesson.stops {
            assert_eq!(stop.gaps(), [""; 0], "{name}: {}", stop.title);
            for row in &stop.rows {
                let mut tiles = stop.tile_labels();
                let mut take =
                    |item| tiles.iter().position(|tile| tile == item).map(|at| tiles.remove(at));
                let built: Option<Vec<_>> = row.text.split(' ').map(&mut take).collect();
                assert_eq!(
                    built.map(|row| row.len()),
                    Some(stop.right_row().len()),
                    "{}",
                    row.text
                );
            }
        }
    }
}

#[test]
fn the_rows_that_lessons_call_right_are_those_of_their_views() {
    let next_rows = [
        ("repeated-items", "4", "items=acbb&rank=3"),
        ("repeated-items", "why", "items=abbc&rank=4"),
        ("ranks-and-selections", "unrank-it", "items=abcd&rank=20"),
        ("ranks-and-selections", "arrangements", "items=abcde&k=2&rank=8"),
        ("ranks-and-selections", "combinations", "items=abcde&k=2&pick=combinations&rank=4"),
        ("backtracking", "back", "items=abc&rank=3"),
        ("classics", "stuck", "items=123&order=sjt&rank=3"),
        ("classics", "sjt-why", "items=1234&order=sjt&rank=8"),
        ("classics", "heap-rule", "items=abcd&order=heap&rank=12"),
        ("classics", "odd-even", "items=abcde&order=heap&rank=24"),
        ("classics", "zaks", "items=1234&order=zaks&rank=6"),
        ("classics", "home", "items=1234&order=langdon&rank=4"),
        ("splitting-the-work", "alone", "items=abbc&rank=1"),
        ("splitting-the-work", "dynamic", "items=1234&rank=4"),
        ("starter-sets", "mirror", "items=1234&order=pgues&rank=3"),
        ("starter-sets", "permut2", "items=1234&order=permut2&rank=4"),
        ("starter-sets", "6", "items=1234&order=permut1&rank=16"),
        ("genper", "rule", "items=1234&order=genper&rank=5"),
        ("genper", "one-cycle", "items=1234&order=genper&rank=12"),
    ];
    for (name, id, keys) in next_rows {
        let (lesson, link) =
            (parse(name, &read(name)).unwrap(), Link::parse(&format!("list?{keys}")));
        let ListParams { items, source, .. } = ListParams::from_link(&link).unwrap();
        let row = List::new(items.clone(), source).row(&link.get("rank").unwrap().parse().unwrap());
        let stop = &lesson.stops[lesson.find_stop(Some(id)).unwrap()];
        assert_eq!(stop.right_row().join(" "), items.spell(&row), "{name} {id}");
    }
}
