//! De Florio's machine against Algorithm 3.1.

use permutarium::{
    Items, Order, lex,
    model::{
        code::Numbering,
        successor::{CODE, Location, MachineFrame, Run, bins, line},
        walkthrough::{Answer, Frame, Motion, Question},
    },
    picture::successor::Strip,
};
use proptest::prelude::*;

use crate::common::{all_rows, listing_of, places, seeded};

fn run_of(text: &str, numbering: Numbering) -> Run {
    let items = Items::parse(text).unwrap();
    Run::new(&items, numbering, items.typed())
}

fn check(items: &Items, row: &[u8]) {
    let (run, bins) = (Run::new(items, Numbering::FromOne, row), bins(items));
    let mut next = row.to_vec();
    let advanced = lex::advance(&mut next);
    assert_eq!(run.steps[0].row, row);
    assert_eq!(run.steps.last().unwrap().row, next);
    assert_eq!(run.steps.len(), run.states.len());
    assert_eq!(run.steps.last().unwrap().line == line::STOP, !advanced);

    for (step, state) in run.steps.iter().zip(&run.states) {
        assert_eq!((&step.motion, step.swaps), (&Motion::Still, 0));
        let mut counts = vec![0; bins.len()];
        for (index, place) in state.locations.iter().enumerate() {
            assert!(!state.locations[..index].contains(place), "two items share a place");
            match *place {
                Location::Tape(cell) => assert_eq!(step.row[cell], row[index]),
                Location::Bin { bin, level } => {
                    assert_eq!(bins[bin].symbol, Some(row[index]));
                    assert!(level < state.counts[bin]);
                    counts[bin] += 1;
                }
            }
        }
        assert_eq!(counts, state.counts);
        match &step.question {
            Some(Question::Pick { choices, .. }) => {
                assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1);
            }
            Some(Question::Row { answer, .. }) => assert_eq!(answer, &next),
            Some(Question::Number { answer, .. }) => {
                assert_eq!(*answer, counts[state.active_bins.start].into())
            }
            None => {}
        }
    }
    assert_eq!(
        run.states.last().unwrap().counts.iter().all(|&n| n == 0),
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
    let misprint = |text| run_of(text, Numbering::FromOne).misprint;
    assert_eq!(["03", "ABNZ", "02", "0123"].map(misprint), [Some('2'), Some('O'), None, None]);
    let run = run_of("03", Numbering::FromOne);
    assert_eq!(run.erratum(5), None);
    assert!(run.erratum(6).unwrap().contains("writes 2"));
}

#[test]
fn asks_for_the_stop_the_count_the_bin_and_the_permutation() {
    let (items, run) = (Items::parse("13542").unwrap(), run_of("13542", Numbering::FromOne));
    let questions: Vec<_> = run.steps.iter().flat_map(|step| &step.question).collect();
    let answers = |head, count: u32, bin, row: [u8; 5]| {
        [
            Answer::Pick(head),
            Answer::Number(count.into()),
            Answer::Pick(bin),
            Answer::Row(row.into()),
        ]
    };
    let (right, wrong) = (answers(1, 1, 3, [0, 3, 1, 2, 4]), answers(0, 2, 4, [0, 3, 4, 2, 1]));
    assert_eq!(questions.len(), 4);
    for ((question, right), wrong) in questions.iter().zip(&right).zip(&wrong) {
        assert!(question.judge(&items, right).unwrap().right);
        assert!(!question.judge(&items, wrong).unwrap().right);
    }
    let hint = |index: usize| questions[index].judge(&items, &wrong[index]).unwrap().why;
    assert_eq!(hint(1), "Count every 3 from the left head to the right end of the tape.");
    assert!(hint(2).contains("skip permutations"));
}

#[test]
fn every_line_that_runs_is_in_every_language() {
    let steps = ["13542", "21"].map(|text| run_of(text, Numbering::FromOne).steps).concat();
    for language in CODE.languages() {
        let program = CODE.program(language);
        assert!(steps.iter().all(|step| program.has_line(step.line)), "{language:?}");
    }
}

#[test]
fn places_count_as_the_code_does() {
    let sentence = |numbering| run_of("13542", numbering).steps[7].sentence.clone();
    assert!(sentence(Numbering::FromOne).contains("Place 2 needs"));
    assert!(sentence(Numbering::FromZero).contains("Place 1 needs"));
}

#[test]
fn a_leap_moves_each_item_from_its_old_place() {
    let [previous, run] = ["132", "213"].map(|text| run_of(text, Numbering::FromOne));
    let frame =
        Frame { position: permutarium::BigUint::from(2u32).into(), progress: 0.5, is_leap: true };
    let leap = MachineFrame::new(&run, Some(&previous), &frame);
    assert_eq!(leap.before.locations, [2, 0, 1].map(Location::Tape));
    let step = MachineFrame::new(&run, Some(&previous), &Frame { is_leap: false, ..frame });
    assert_eq!((step.before.head, step.state.head), (0, 1));
}

#[test]
fn a_long_strip_keeps_its_focus_in_sight() {
    let short = Strip::new(4, 50.0, 400.0, 0.0);
    assert_eq!((short.left, short.pitch), (100.0, 50.0));
    for focus in [-1.0, 0.0, 77.0, 199.0] {
        let x = Strip::new(200, 50.0, 360.0, focus).x(focus);
        assert!((17.0..=343.0).contains(&x), "{focus}");
    }
}
