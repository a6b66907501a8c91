//! De Florio's machine against Algorithm 3.1.

#![cfg(feature = "site")]

mod common;

use common::{all_rows, listing_of, places, seeded};
use permutarium::{
    Items, Order, lex,
    model::{
        successor::trace::{CODE, Place, bins, trace},
        walkthrough::{Motion, Question},
    },
};
use proptest::prelude::*;

fn check(items: &Items, row: &[u8]) {
    let (run, bins) = (trace(items, row), bins(items));
    let mut next = row.to_vec();
    let advanced = lex::advance(&mut next);
    assert_eq!(run.steps[0].row, row);
    assert_eq!(run.steps.last().unwrap().row, next);
    assert_eq!(run.steps.len(), run.scenes.len());
    assert_eq!(run.steps.last().unwrap().line == 3, !advanced);

    for (step, scene) in run.steps.iter().zip(&run.scenes) {
        assert!(step.line < CODE.len());
        assert_eq!((&step.motion, step.swaps), (&Motion::Still, 0));
        let mut counts = vec![0; bins.len()];
        for (index, place) in scene.places.iter().enumerate() {
            assert!(!scene.places[..index].contains(place), "two items share a place");
            match *place {
                Place::Cell(cell) => assert_eq!(step.row[cell], row[index]),
                Place::Bin { bin, level } => {
                    assert_eq!(bins[bin].symbol, Some(row[index]));
                    assert!(level < scene.counts[bin]);
                    counts[bin] += 1;
                }
            }
        }
        assert_eq!(counts, scene.counts);
        match &step.question {
            Some(Question::Pick { choices, .. }) => {
                assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1);
            }
            Some(Question::Row { answer, .. }) => assert_eq!(answer, &next),
            Some(Question::Value { answer, .. }) => assert_eq!(*answer, counts[scene.lit.start]),
            None => {}
        }
    }
    assert_eq!(
        run.scenes.last().unwrap().counts.iter().all(|&n| n == 0),
        advanced || row.len() == 1
    );
}

#[test]
fn agrees_with_algorithm_3_1_on_every_row() {
    for text in
        ["a", "aaa", "03", "09", "abd", "0Az", "0012", "BANANA", "0055zz", "1 5 10 10", "123456"]
    {
        let (items, listing) = listing_of(Order::Lex, text);
        all_rows(&listing).iter().for_each(|row| check(&items, row));
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn agrees_at_any_rank((listing, rank) in places(200)) {
        let row = listing.unrank(&rank).unwrap();
        let text: Vec<_> = row.iter().map(|symbol| format!("{symbol},")).collect();
        check(&Items::parse(&text.concat()).unwrap(), &row);
    }
}

#[test]
fn gaps_in_the_alphabet_have_bins() {
    let labels = |text| -> Vec<_> {
        bins(&Items::parse(text).unwrap()).into_iter().map(|bin| bin.label).collect()
    };
    assert_eq!(labels("03"), ["0", "1", "2", "3"]);
    assert_eq!(labels("BANANA"), ["A", "B", "C…M", "N"]);
    assert_eq!(labels("1 10"), ["1", "10"]);
}

#[test]
fn the_printed_search_stops_short() {
    let misprint = |text| {
        let items = Items::parse(text).unwrap();
        trace(&items, items.typed()).misprint
    };
    assert_eq!(misprint("03").as_deref(), Some("2"));
    assert_eq!(misprint("ABNZ").as_deref(), Some("O"));
    assert_eq!(misprint("02"), None);
    assert_eq!(misprint("0123"), None);
}

#[test]
fn asks_for_the_stop_the_count_the_bin_and_the_row() {
    let items = Items::parse("13542").unwrap();
    let run = trace(&items, items.typed());
    let questions: Vec<_> = run.steps.iter().flat_map(|step| &step.question).collect();
    let right: [&[usize]; 4] = [&[1], &[1], &[3], &[0, 3, 1, 2, 4]];
    let wrong: [&[usize]; 4] = [&[0], &[2], &[4], &[0, 3, 4, 2, 1]];
    assert_eq!(questions.len(), 4);
    for ((question, right), wrong) in questions.iter().zip(right).zip(wrong) {
        assert!(question.judge(&items, right).0);
        assert!(!question.judge(&items, wrong).0);
    }
    assert!(questions[2].judge(&items, &[4]).1.contains("skip rows"));
}
