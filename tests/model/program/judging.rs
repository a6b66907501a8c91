//! The cases, the reading of outputs and the test of fairness, with no program.

use std::collections::BTreeSet;

use permutarium::model::{
    link::{Link, Params},
    program::{
        Input, Judgement, Mark, ProgramParams, Tally, Task, cases, runner::Outcome, surprise,
    },
    random::Random,
};

#[test]
fn the_cases_hold_every_pattern_of_repeats_sorted_and_not() {
    // The ordered Bell numbers count the arrangements of all the patterns.
    for (size, arrangements) in (1..=6).zip([1, 3, 13, 75, 541, 4683]) {
        let rows = |task| {
            cases(task, size, false).into_iter().map(|input| input.row).collect::<BTreeSet<_>>()
        };
        assert_eq!(rows(Task::Next).len(), arrangements);
        let (sorted, unsorted): (Vec<_>, Vec<_>) =
            rows(Task::Distinct).into_iter().partition(|row| row.is_sorted());
        assert_eq!(sorted.len(), 1 << (size - 1));
        assert!(unsorted.len() >= sorted.len() - 1);
        assert!(size == 6 || sorted.len() + unsorted.len() == arrangements);
        assert!(
            cases(Task::All, size, true)
                .iter()
                .all(|input| input.row.is_sorted() && !input.has_repeats())
        );
    }
}

#[test]
fn printed_rows_are_read_in_the_usual_forms() {
    for printed in [
        "[1, 2]\n[2, 1]\n",
        "(1, 2)\n(2, 1)",
        "12\n21\n2\n",
        "12 21 ",
        "1-2\n2 -> 1\n\n",
        "[[1, 2], [2, 1]]",
        "['1', '2']\n['2', '1']\nDone.",
        "1. 1 2\n2. 2 1",
        "Input: [1, 2]\nRow 1: 1,2\nRow 2: 2,1\nTotal: 2",
        "try [1]\ntry [1, 2]\n[1, 2]\ntry [2]\ntry [2, 1]\n[2, 1]",
    ] {
        let outcome = Outcome { printed: printed.into(), ..Outcome::default() };
        assert!(Judgement::new(Task::All, &Input::counting(2), &outcome).is_right(), "{printed}");
    }
}

#[test]
fn rows_are_marked_as_repeated_or_foreign() {
    let returned = "[1, 2]\n(1, 2)\n[1, 1]\n[2, [1]]\n21\n[-2, 1]\n[2, 1, None]".into();
    let judged =
        Judgement::new(Task::All, &Input::counting(2), &Outcome { returned, ..Outcome::default() });
    assert_eq!(judged.marks[..2], [Mark::Right, Mark::Repeated]);
    assert_eq!(judged.marks[2..], [Mark::Foreign; 5]);
    assert_eq!(judged.missing, [[1, 0]]);
}

#[test]
fn after_the_last_permutation_next_may_wrap_or_stay() {
    let remarks =
        [("'That was the last.'", ""), ("", "p = -1")].map(|(returned, printed)| Outcome {
            returned: returned.into(),
            printed: printed.into(),
            after: "[1]".into(),
            ..Outcome::default()
        });
    assert!(
        remarks
            .iter()
            .all(|outcome| Judgement::new(Task::Next, &Input::counting(1), outcome).is_right())
    );
    let last = Input::of(&[1, 2, 3], vec![2, 1, 0]);
    for (after, is_right) in [("[1, 2, 3]", true), ("[3, 2, 1]", true), ("[2, 1, 3]", false)] {
        let outcome = Outcome { after: after.into(), ..Outcome::default() };
        assert_eq!(Judgement::new(Task::Next, &last, &outcome).is_right(), is_right);
    }
}

#[test]
fn the_bound_on_false_alarms_holds_exactly() {
    // Every way for 300 draws to fall among three results, with its exact chance.
    const DRAWS: u32 = 300;
    let log_factorials: Vec<f64> =
        (0..=DRAWS).map(|n| (1..=n).map(|k| f64::from(k).ln()).sum()).collect();
    for level in [2.0, 8.0, 18.0f64] {
        let all = (0..=DRAWS).flat_map(|a| (0..=DRAWS - a).map(move |b| [a, b, DRAWS - a - b]));
        let chance = |counts: [u32; 3]| {
            let orders: f64 = counts.iter().map(|&count| log_factorials[count as usize]).sum();
            (log_factorials[DRAWS as usize] - orders - f64::from(DRAWS) * 3f64.ln()).exp()
        };
        let alarms: f64 =
            all.filter(|counts| surprise(counts, &[1.0 / 3.0; 3]) > level).map(chance).sum();
        assert!(alarms > 0.0 && alarms < (-level).exp(), "{level}: {alarms}");
    }
}

#[test]
fn swapping_with_any_place_is_caught_on_three_items_and_fisher_yates_is_not() {
    for seed in 0..20 {
        let (mut random, mut fair, mut naive) =
            (Random::new(seed, 0), Tally::new(3), Tally::new(3));
        for _ in 0..15_000 {
            let mut row = [0, 1, 2];
            (0..3).for_each(|place| row.swap(place, random.below(3)));
            naive.add(&row, 1);
            random.shuffle(&mut row);
            fair.add(&row, 1);
        }
        assert!(naive.is_unfair() && !fair.is_unfair(), "{seed}");
    }
}

#[test]
fn items_reach_the_function_as_numbers_or_as_text() {
    let read = |items| ProgramParams::from_link(&Link::new("program").with("items", items));
    for (items, json) in [
        ("312", "[3,1,2]"),
        ("10, 2", "[10,2]"),
        ("ba", r#"["b","a"]"#),
        (r#""x""y", 01"#, r#"["x\"y","01"]"#),
    ] {
        let input = read(items).unwrap().items.unwrap();
        assert_eq!(input.json(), json);
        assert_eq!(input.items().labels(), &*input.labels);
    }
    assert_eq!(
        read("1..13").unwrap_err().to_string(),
        "A run can be drawn on up to 12 items, and these are 13."
    );
}
