//! The model of #/race, on a clock that moves on at each reading.

use std::cell::Cell;

use permutarium::{
    Digest, Order,
    model::{
        job::Job,
        race::{
            Contestant, Heat, Race, Series,
            axis::TimeAxis,
            job::Timing,
            paper::{self, Verdict},
        },
    },
    picture::{self, Size, Theme},
};

fn clock() -> f64 {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    NOW.replace(NOW.get() + 4.0)
}

fn time(heat: Heat) -> Timing {
    heat.job().reports(clock).unwrap().pop().unwrap()
}

#[test]
fn the_printed_times_keep_their_ranking_until_the_misprint() {
    let printed = |n| paper::RANKING.map(|order| paper::seconds(Contestant::Order(order), n));
    let verdict = |n| paper::verdict(printed(n).map(Option::unwrap));
    assert!((6..=13).all(|n| verdict(n) == Verdict::Holds));
    assert_eq!(verdict(14), Verdict::Close);
    assert_eq!([12, 5].map(|n| paper::seconds(Contestant::Thongchiew, n)), [Some(92.2465), None]);
    let upset = [2.0, 3.0, 3.0, 1.0];
    assert_eq!(paper::verdict(upset), Verdict::Fails);
    assert_eq!(
        paper::ranking(upset),
        [Order::Langdon, Order::Pgues, Order::Permut2, Order::Permut1]
    );
}

#[test]
fn a_timing_reports_one_pass_of_the_listing() {
    let [plain, vectorised] =
        [true, false].map(|plain| time(Heat { order: Order::Langdon, n: 8, plain }));
    assert_eq!((plain.rows, vectorised.rows), (40_320, 40_320));
    assert_eq!(plain.digest, vectorised.digest);
    assert!(plain.seconds > 0.0 && vectorised.seconds > 0.0);
}

#[test]
fn a_race_times_every_order_in_both_forms() {
    let mut race = Race::new(6);
    assert_eq!((race.fraction(), race.latest_size()), (0.0, None));
    assert!(race.narration(false).contains("Press Run"));
    while let Some(heat) = race.next_heat() {
        let before = race.fraction();
        race.record(time(heat), true);
        assert!(race.fraction() > before);
    }
    assert_eq!((race.fraction(), race.latest_size(), race.check()), (1.0, Some(6), Ok(())));
    assert!(race.narration(false).starts_with("The paper’s ranking"));
    for order in [Order::Swap, Order::Zaks] {
        let series = race.times(Contestant::Order(order), 6).into_iter().map(|time| time.0);
        assert!(series.eq([Series::Plain, Series::Vectorised]));
    }
    assert_eq!(race.times(Contestant::Thongchiew, 6), [(Series::Paper, 141e-6)]);
    assert_eq!(race.csv().lines().count(), 1 + 5 + 2 * Order::ALL.len());
}

#[test]
fn the_winner_is_the_fastest_heat_of_the_largest_finished_size() {
    let mut race = Race::new(7);
    let timing = time(race.next_heat().unwrap());
    while let Some(heat) = race.next_heat() {
        assert_eq!(race.winner().map(|(heat, _)| heat.n), (heat.n == 7).then_some(6));
        let wins = heat == Heat { order: Order::Zaks, n: 7, plain: false };
        race.record(Timing { seconds: if wins { 0.5 } else { 2.0 }, ..timing }, true);
    }
    let (sentence, name) = (race.narration(false), Order::Zaks.name());
    let winner = format!("The overall winner at n = 7 is {name}, vectorised, in 500 ms.");
    assert!(sentence.ends_with(&winner), "{sentence}");
    // The winner's time is written out on a phone too.
    for width in [340.0, 1200.0] {
        let chart = picture::race::draw(&race, false, Size { width, height: 400.0 });
        assert!(chart.to_svg(Theme::Light).contains(">500 ms<"), "{width}");
    }
}

#[test]
fn forms_that_disagree_are_an_error() {
    let mut race = Race::new(4);
    let timing = time(race.next_heat().unwrap());
    race.record(timing, true);
    race.record(Timing { digest: Digest::default(), ..timing }, true);
    assert!(race.check().unwrap_err().to_string().contains("PGuES made different"));
}

#[test]
fn the_chart_opens_on_a_size_that_the_paper_has() {
    assert_eq!([1, 11, 16].map(|n| Race::new(n).paper_size()), [6, 11, 14]);
}

#[test]
fn the_axis_covers_its_times_in_whole_decades() {
    let axis = TimeAxis::covering(&[0.002, 0.5]);
    let names: Vec<_> = axis.ticks().into_iter().map(|tick| tick.1).collect();
    assert_eq!(names, ["1 ms", "10 ms", "100 ms", "1 s"]);
    assert!((axis.position(0.01) - 1.0 / 3.0).abs() < 1e-9);
    assert_eq!(TimeAxis::covering(&[1e-12, 1e12]).ticks().len(), 17);
}
