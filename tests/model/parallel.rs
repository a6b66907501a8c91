//! The model of #/parallel: the splits, the walkthrough, and real runs on this thread.

use std::sync::Arc;

use permutarium::{
    BigUint, Digest,
    model::{
        job::{Job, ListingRange},
        link::{InputError, Link, Params},
        parallel::{
            Division, ParallelParams, cuts,
            job::{Generate, Generated},
            run::{Measurement, Measurements, Outcome, Phase, Run},
            scaling::Scaling,
            spelling::{spell, spell_end, spell_start},
        },
        walkthrough::{Question, Walkthrough},
    },
};

const SHARED: Phase = Phase::Shared { alone: None };

fn params(query: &str) -> ParallelParams {
    ParallelParams::from_link(&Link::parse(&format!("#/parallel?{query}"))).unwrap()
}

fn divide(query: &str) -> Arc<Division> {
    Arc::new(Division::new(&params(query)))
}

fn sizes(division: &Division) -> Vec<u32> {
    division.pieces.iter().map(|piece| u32::try_from(&piece.size).unwrap()).collect()
}

fn ticks(query: &str) -> u32 {
    u32::try_from(&divide(query).ticks).unwrap()
}

fn finish(job: Generate) -> Generated {
    job.reports(|| 0.0).unwrap().pop().unwrap()
}

fn whole_listing(division: &Division) -> Generate {
    let ranks = BigUint::ZERO..division.total().clone();
    Generate::new(ListingRange::new(&division.params.listing, &ranks))
}

/// Gives jobs to the workers in `turns`, round and round, until none of them gets one.
fn complete(run: &mut Run, turns: &[usize], work: impl Fn(Generate) -> Generated) {
    let mut is_busy = true;
    while std::mem::take(&mut is_busy) {
        for &worker in turns {
            if let Some(job) = run.next_job(worker) {
                run.record(worker, work(job), true, 1.0);
                is_busy = true;
            }
        }
    }
}

#[test]
fn the_splits_cut_where_they_should() {
    assert_eq!(sizes(&divide("items=abbc")), [3, 6, 3]);
    assert_eq!(sizes(&divide("items=1111111123&split=balanced")), [30, 30, 30]);
    assert_eq!(sizes(&divide("items=1234&workers=2&order=heap")), [12, 12]);
    let dynamic = sizes(&divide("items=1234&workers=2&split=dynamic"));
    assert_eq!(dynamic, [4, 4, 3, 3, 2, 2, 1, 1, 1, 1, 1, 1]);
}

#[test]
fn dynamic_pieces_cover_any_listing_and_are_few() {
    for items in ["a", "aab", "1..6", "1..13", "1..200"] {
        for workers in [1, 2, 7, 64] {
            let division = divide(&format!("items={items}&workers={workers}&split=dynamic"));
            let mut next = BigUint::ZERO;
            for piece in &division.pieces {
                assert!(piece.ranks.start == next && piece.ranks.end > next);
                next = piece.ranks.end.clone();
            }
            assert_eq!(&next, division.total());
            assert!(division.pieces.len() <= 17 * workers, "{items} on {workers}");
        }
    }
}

#[test]
fn only_the_dynamic_split_makes_up_for_a_slow_worker() {
    let with = |keys| ticks(&format!("items=1234&workers=2&{keys}"));
    assert_eq!([with("split=balanced"), with("split=dynamic")], [12, 12]);
    assert_eq!([with("split=balanced&slow=1"), with("split=dynamic&slow=1")], [24, 16]);
    let large = divide("items=1..13&workers=2&split=dynamic&slow=1");
    assert!(large.speed_up() > 1.49);
}

#[test]
fn the_lessons_last_task_has_one_quickest_split() {
    let with = |split| ticks(&format!("items=aaaabc&slow=1&split={split}"));
    assert_eq!(["paper", "balanced", "dynamic"].map(with), [40, 20, 12]);
}

#[test]
fn the_walkthrough_shows_every_permutation() {
    for keys in ["split=paper", "split=balanced&slow=1", "split=dynamic", "split=dynamic&slow=1"] {
        let division = divide(&format!("items=aabbc&workers=4&{keys}"));
        let lanes = (0..=ticks(&format!("items=aabbc&workers=4&{keys}")))
            .flat_map(|tick| division.snapshot(&tick.into()).lanes);
        let mut rows: Vec<_> =
            lanes.filter(|lane| lane.has_started).filter_map(|lane| lane.row).collect();
        rows.sort();
        rows.dedup();
        assert_eq!(rows.len(), 30, "{keys}");
    }
}

#[test]
fn lanes_and_sentences_follow_the_ticks() {
    let division = divide("items=abbc");
    let notes: Vec<_> =
        division.snapshot(&4u32.into()).lanes.into_iter().map(|lane| lane.note).collect();
    assert_eq!(notes, ["idle for 1 tick", "4 of 6", "idle for 1 tick"]);
    assert!(division.narration(&4u32.into()).contains("2 workers are idle"));
    assert!(division.narration(&6u32.into()).contains("12 permutations took 6 ticks"));
    assert_eq!(
        divide("items=1234&workers=2&split=dynamic&slow=1").narration(&5u32.into()),
        "Worker 2 has finished its piece, so it takes the next one, of 3 permutations."
    );
}

#[test]
fn no_lane_shows_the_answer_to_the_next_question() {
    for query in ["items=abbc", "items=1234&workers=2&split=dynamic&slow=1", "items=aab&workers=9"]
    {
        let division = divide(query);
        for tick in 1..=ticks(query) {
            let [before, after] = [tick - 1, tick].map(|tick| division.snapshot(&tick.into()));
            match division.question(&BigUint::from(tick).into()) {
                Some(Question::Row { answer, .. }) => {
                    let answer = Some(answer);
                    assert!(before.lanes.iter().all(|lane| lane.row != answer));
                    assert!(after.lanes.iter().any(|lane| lane.row == answer));
                }
                Some(Question::Pick { choices, .. }) => {
                    let taken = after.pieces.iter().flatten().find(|piece| piece.is_new).unwrap();
                    assert!(choices[taken.worker].right);
                    assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1);
                }
                _ => {}
            }
        }
    }
    let question = divide("items=abbc").question(&BigUint::from(3u32).into());
    assert!(matches!(question, Some(Question::Row { answer, .. }) if answer == [0, 2, 1, 1]));
}

#[test]
fn the_papers_cuts_are_explained_for_every_worker() {
    let steps = |query| cuts::explain(&divide(query)).steps;
    assert_eq!(
        steps("items=1111111123"),
        [
            "Worker 1 must take every 1, although 8 items would pass the limit.",
            "Worker 2 takes the rest: 2, 3.",
            "Nothing is left for worker 3."
        ]
    );
    assert_eq!(
        steps("items=1..6")[0],
        "Worker 1 takes every 1, 2: 2 items. Adding the next would make 3."
    );
}

#[test]
fn the_papers_split_needs_lex_and_offers_it() {
    let read = |link| ParallelParams::from_link(&Link::parse(link)).unwrap_err();
    let offer = read("#/parallel?items=abc&order=heap&split=paper").offer().unwrap();
    assert_eq!(Link::parse(&offer.href).get("order"), Some("lex"));
    assert!(read("#/parallel?items=").is_blank());
}

#[test]
fn right_to_left_labels_are_isolated_and_long_rows_are_cut() {
    let hebrew = params("items=אב").items;
    assert_eq!(spell(&hebrew, &[0, 1]), "\u{2068}א\u{2069}\u{2068}ב\u{2069}");
    let digits = params("items=123456").items;
    let row = digits.typed();
    assert_eq!(spell_start(&digits, row, 2.2).unwrap(), "12…");
    assert_eq!(spell_end(&digits, row, 2.2).unwrap(), "…56");
    assert_eq!(spell_end(&digits, row, 9.0).unwrap(), "123456");
    assert_eq!(spell_start(&digits, row, 1.0), None);
}

#[test]
fn every_split_gives_one_digest_whoever_takes_the_pieces() {
    let expected = finish(whole_listing(&divide("items=1..7")));
    for keys in ["split=paper", "split=balanced&slow=1", "split=dynamic", "split=dynamic&slow=1"] {
        let mut run = Run::new(divide(&format!("items=1..7&{keys}")), SHARED);
        complete(&mut run, &[2, 0, 2, 2, 1], finish);
        assert_eq!((run.generated(), run.digest()), (5040, expected.digest), "{keys}");
        let snapshot = run.snapshot().unwrap();
        assert_eq!(snapshot.lanes.iter().map(|lane| &lane.share).sum::<BigUint>(), 5040u32.into());
        let mut pieces = snapshot.pieces.into_iter().map(Option::unwrap);
        assert!(pieces.all(|piece| piece.done == 1.0 && piece.extent.end < 1.0001));
    }
}

#[test]
fn workers_that_die_after_every_report_still_give_the_digest() {
    let keep_dying = |mut job: Generate| loop {
        let mut task = job.remainder(None).unwrap().start(|| 0.0).unwrap();
        if !task.work().unwrap() {
            return task.report();
        }
        job = job.remainder(Some(&task.report())).unwrap();
    };
    for query in ["items=1..10&split=balanced", "items=aaaaaaaaabbbbbbbbbc&split=paper"] {
        let division = divide(query);
        let reports = whole_listing(&division).reports(|| 0.0).unwrap();
        assert!(reports.len() > 3, "the listing takes several calls");
        let mut run = Run::new(division, SHARED);
        complete(&mut run, &[0, 1, 2], keep_dying);
        let expected = reports.last().unwrap();
        assert_eq!((run.generated(), run.digest()), (expected.rows, expected.digest));
        assert!(run.narration(Outcome::Finished, &[1]).contains("Worker 2 stopped working"));
    }
}

#[test]
fn a_measurement_warms_up_then_runs_alone_then_together() {
    let division = divide("items=1..5&workers=2&split=dynamic");
    let (mut phase, mut seen) = (Phase::WarmUp, Vec::new());
    loop {
        let mut run = Run::new(division.clone(), phase);
        let workers: Vec<_> = (0..run.workers()).collect();
        complete(&mut run, &workers, finish);
        assert_ne!(run.digest(), Digest::default());
        seen.push((run.workers(), run.generated()));
        let Some(next) = phase.next(3.0) else { break };
        phase = next;
    }
    assert_eq!(seen, [(2, 0), (1, 120), (2, 120)]);

    let mut measurements = Measurements::default();
    measurements.insert(&division.params, phase.measurement(2.0).unwrap());
    assert_eq!(measurements.get(&division.params), Some(Measurement { alone: 3.0, together: 2.0 }));
    let lines = measurements.speed_ups(&params("items=1..5&workers=2"));
    let shown: Vec<_> = lines.iter().map(|line| (&*line.ideal, line.measured.as_deref())).collect();
    assert_eq!(shown, [("1.67×", None), ("2.00×", None), ("2.00×", Some("1.50×"))]);
    assert_eq!(measurements.get(&params("items=1..5&workers=3&split=dynamic")), None);
}

#[test]
fn the_forecast_for_the_pivots_is_a_saw_tooth_and_is_explained() {
    let scaling = Scaling::new(&params("items=1..12"), &Measurements::default());
    let [pivots, balanced, _] = &scaling.curves[..] else { panic!("there are three splits") };
    let rounded = |curve: &[f64]| {
        curve.iter().map(|speed_up| (speed_up * 100.0).round() / 100.0).collect::<Vec<_>>()
    };
    assert_eq!(rounded(&pivots.forecast), [1., 2., 3., 4., 3., 6., 2., 2.4, 3., 4., 6., 12.]);
    assert_eq!(rounded(&balanced.forecast), (1..=12).map(f64::from).collect::<Vec<_>>());
    let explanation = scaling.explanation().unwrap();
    assert!(
        explanation.contains(
            "With 6 workers the longest range is 17% of the listing, but with 7 it is 50%."
        )
    );
}

#[test]
fn only_a_fair_measurement_of_the_same_listing_is_charted() {
    let (two, mut measurements) = (params("items=1..12&workers=2"), Measurements::default());
    measurements.insert(&two, Measurement { alone: 3.0, together: 2.0 });
    measurements
        .insert(&params("items=1..12&workers=3"), Measurement { alone: 0.001, together: 0.001 });
    let measured = |params| Scaling::new(&params, &measurements).curves[0].measured[..3].to_vec();
    assert_eq!(measured(two), [None, Some(1.5), None]);
    assert_eq!(measured(params("items=1..11")), [None; 3]);
}
