//! Next permutation's trace, the score, the frames of a GIF, and the glossary.

use permutarium::{
    Items, Order,
    model::{
        animation,
        code::{CodeLanguage, Numbering},
        glossary::{Term, find_terms},
        link::Link,
        next,
        shuffle::{Method, Shuffle},
        walkthrough::{
            PlayerParams, Position, Quiz, Score, Speed, Unit, Walkthrough, without_call_to_play,
        },
    },
};

fn at(rank: u32, step: usize) -> Position {
    Position { rank: rank.into(), step }
}

#[test]
fn next_permutation_counts_its_work_and_names_its_lines() {
    let items = Items::parse("13542").unwrap();
    let traced = next::walkthrough(&items, Numbering::FromOne);
    let steps = traced.trace(&traced.start());
    let last = steps.last().unwrap();
    assert_eq!(
        (items.spell(&last.row).as_str(), last.comparisons, last.swaps),
        ("1 4 2 3 5", 6, 2)
    );
    let lines: Vec<_> = steps.iter().map(|step| step.line.0).collect();
    assert_eq!(
        lines.join(" "),
        "output find-rise find-rise find-rise find-larger find-larger find-larger swap reverse"
    );
    for language in next::CODE.languages() {
        let program = next::CODE.program(language);
        assert!(
            steps
                .iter()
                .chain(traced.trace(&119u32.into()).iter())
                .all(|step| program.has_line(step.line))
        );
        assert!(!program.text().contains("@find"));
    }
    assert_eq!(traced.listing.order(), Order::Lex);
}

#[test]
fn real_code_counts_places_from_zero() {
    let items = Items::parse("132").unwrap();
    let sentence = |language: CodeLanguage, position| {
        next::walkthrough(&items, language.numbering()).step(&position).sentence
    };
    assert!(sentence(CodeLanguage::Pseudocode, at(1, 2)).ends_with("So p = 1."));
    assert!(sentence(CodeLanguage::Python, at(1, 2)).ends_with("So p = 0."));
    assert!(sentence(CodeLanguage::Cpp, at(5, 3)).starts_with("p = −1"));
}

#[test]
fn only_a_first_try_at_an_unseen_move_scores() {
    let mut quiz = Quiz::default();
    quiz.see(&at(3, 0));
    assert!(quiz.answer(&at(3, 1), false) && !quiz.answer(&at(3, 1), true));
    assert!(quiz.answer(&at(3, 2), true));
    quiz.see(&at(3, 5));
    assert!(!quiz.answer(&at(3, 5), true), "stepping forward and back does not score");
    quiz.see(&at(4, 0));
    assert!(!quiz.answer(&at(3, 7), true), "the next permutation gives the way to it away");
    assert_eq!(quiz.score, Score { right: 1, asked: 2 });
}

#[test]
fn a_move_stays_seen_in_another_language_and_after_other_input() {
    let mut quiz = Quiz::default();
    let mut scores = |items: &str, keys: &str| {
        let traced = next::walkthrough(&Items::parse(items).unwrap(), Numbering::FromOne);
        quiz.turn_to(&Link::parse(&format!("#/next?{keys}")), &traced);
        quiz.answer(&at(1, 1), true)
    };
    assert!(scores("abc", ""));
    assert!(!scores("abc", "code=python&speed=2&predict=1"));
    assert!(scores("abcd", ""));
    assert!(!scores("cab", ""), "these items have the same listing");
    assert!(scores("abc", "order=heap"));
    assert!(scores("abc", "lesson=next-permutation&stop=predict"));
}

#[test]
fn predict_mode_does_not_ask_for_play() {
    assert_eq!(without_call_to_play("Rank 0 is a b. Press Play, or choose."), "Rank 0 is a b.");
    assert_eq!(without_call_to_play("Swap a and b. Done."), "Swap a and b. Done.");
}

#[test]
fn a_loop_goes_round_steps_where_there_are_no_ranks() {
    let items = Items::parse("abcd").unwrap();
    let shuffle = Shuffle::new(&items, Method::FisherYates, 1, Numbering::FromOne);
    let read = |range| PlayerParams::read(&Link::default().with("loop", range), &shuffle);
    let looped = |range| {
        let params = read(range).unwrap();
        let steps = (0..8).filter(|&step| params.is_in_loop(&at(0, step), Unit::Step));
        (params.loop_start(&shuffle), steps.count())
    };
    assert_eq!(looped("2..5"), (Some(at(0, 2)), 4));
    assert_eq!(looped("0..0"), (Some(at(0, 0)), 8));
    assert!(read("0..8").is_err());
}

#[test]
fn a_gif_shows_each_step_in_motion_and_at_rest() {
    let traced = next::walkthrough(&Items::parse("12").unwrap(), Numbering::FromOne);
    let frames = animation::timeline(&traced, &at(0, 3), 2, Speed::NORMAL);
    let resting: Vec<_> = frames
        .iter()
        .filter(|own| own.frame.progress == 1.0)
        .map(|own| own.frame.position.step)
        .collect();
    assert_eq!(resting, [3, 4, 5]);
    let total: f64 = frames.iter().map(|own| own.milliseconds).sum();
    assert!((total - (1400.0 + 2.0 * 1680.0 + 1000.0)).abs() < 1e-6);
    assert_eq!(animation::timeline(&traced, &at(1, 2), 9, Speed::NORMAL).len(), 1);
    assert_eq!(animation::wrap("a bb ccc d", |line| line.len() <= 5), ["a bb", "ccc d"]);
}

#[test]
fn the_first_whole_use_of_each_term_is_marked() {
    let terms = [Term::new("rise", ""), Term::new("m", ""), Term::new("PE", "")];
    let text = "Sunrise: Rises, a rise, Ms M m², two PEs and é m.";
    let pieces = find_terms(text, &terms);
    assert_eq!(pieces.iter().map(|piece| piece.0).collect::<String>(), text);
    let marked: Vec<_> =
        pieces.iter().filter(|piece| piece.1.is_some()).map(|piece| piece.0).collect();
    assert_eq!(marked, ["Rises", "PEs", "m"]);
}
