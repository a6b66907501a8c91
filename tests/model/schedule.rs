//! The two methods for the task problem, held to the paper, to brute force and to each other.

use crate::common::seeded;
use permutarium::{
    BigUint, lex,
    model::{
        job::Job,
        schedule::{
            EXAMPLE, Findings, Problem, Reports, ScheduleError, SearchPlan, Split,
            job::{Search, Solve},
            solve,
        },
    },
};
use proptest::prelude::*;

fn plan(problem: &Problem, workers: usize, balanced: bool) -> Result<SearchPlan, ScheduleError> {
    SearchPlan::new(problem, workers, if balanced { Split::Balanced } else { Split::Paper })
}

fn problem(tasks: &str) -> Problem {
    Problem::from_link(tasks, "").unwrap()
}

fn lanes(problem: &Problem, workers: usize, balanced: bool) -> Vec<Findings> {
    let jobs = Search::all(&plan(problem, workers, balanced).unwrap());
    jobs.into_iter().map(|job| job.reports(|| 0.0).unwrap().pop().unwrap().findings).collect()
}

fn search(problem: &Problem, workers: usize, balanced: bool) -> Findings {
    let mut all = Findings::default();
    lanes(problem, workers, balanced).iter().for_each(|lane| all.absorb(lane));
    all
}

/// Scores each schedule from scratch, and compares everything that the search reports.
fn assert_matches_brute_force(problem: &Problem, found: &Findings) {
    let (mut schedule, mut best, mut totals) =
        (problem.first_schedule(), problem.first_schedule(), Vec::new());
    loop {
        totals.push(problem.total(&schedule));
        if problem.total(&schedule) > problem.total(&best) {
            best.clone_from(&schedule);
        }
        if !lex::advance(&mut schedule) {
            break;
        }
    }
    totals.sort_unstable();
    let within = |least, most| {
        (totals.partition_point(|&t| t <= most) - totals.partition_point(|&t| t < least)) as u64
    };
    assert_eq!(BigUint::from(totals.len()), problem.count());
    assert_eq!(found.scored, totals.len() as u64);
    assert_eq!((found.best, found.schedule()), (problem.total(&best), best));
    assert_eq!(found.ties, within(found.best, found.best));
    let bars = found.bars();
    assert!(bars.iter().all(|bar| bar.count == within(bar.least, bar.most)));
    assert_eq!(bars.iter().map(|bar| bar.count).sum::<u64>(), found.scored);
    assert_eq!((bars[0].least, bars[bars.len() - 1].most), (totals[0], found.best));
}

/// Up to `kinds` tasks, each done up to `copies` times. Small amounts make ties.
fn problems(kinds: usize, copies: usize) -> impl Strategy<Value = Problem> {
    let amount = || prop_oneof!["[0-2]", "[0-9]{1,2}", "[0-9]{1,7}\\.[0-9]{1,4}"];
    let task = (1..=copies, 0..kinds * copies, amount(), amount())
        .prop_map(|(quantity, deadline, x, y)| format!("{quantity},{deadline},{x},{y}"));
    prop::collection::vec(task, 1..=kinds).prop_map(|tasks| problem(&tasks.join(";")))
}

fn small_problems() -> impl Strategy<Value = Problem> {
    let is_small = |problem: &Problem| problem.count() <= 60_000u32.into();
    prop_oneof![problems(8, 1), problems(5, 3), problems(2, 12)].prop_filter("too many", is_small)
}

#[test]
fn forecasts_follow_the_slowest_worker_and_the_measured_rate() {
    let plan = plan(&problem(EXAMPLE), 3, false).unwrap();
    let mut reports = Reports { searches: vec![Default::default(); 3], ..Reports::default() };
    assert_eq!(
        (reports.search_progress(&plan, true), reports.measured_rate(2)),
        ((0.0, "starting".into()), None)
    );
    for search in &mut reports.searches {
        (search.findings.scored, search.seconds) = (30, 2.0);
    }
    assert_eq!(
        reports.search_progress(&plan, true),
        (90.0 / 210.0, "45 a second, 4.00 s left".into())
    );
    assert_eq!(reports.measured_rate(2), Some(22.5));
    assert_eq!(plan.warning(2, None), None);
    assert!(plan.warning(2, Some(1.0)).unwrap().contains("105 s, at the measured 1 "));
    (reports.solver.fraction, reports.solver.seconds) = (0.25, 4.0);
    assert_eq!(reports.solver_progress(), (0.25, "4.00 s so far".into()));
}

#[test]
fn example_5_1_has_one_best_schedule() {
    let example = problem(EXAMPLE);
    let found = search(&example, 3, false);
    assert_eq!((found.scored, found.best, found.ties), (210, 8, 1));
    assert_eq!(Problem::schedule_text(&found.schedule()), "3,2,2,3,2,1,1");
    assert_eq!(solve(&example), found.schedule());
    let days = found.schedule().into_iter().enumerate();
    let earnings: Vec<_> = days.map(|(day, task)| example.earning(task, day)).collect();
    assert_eq!(earnings, [10, 10, 5, -8, -3, -2, -4]);
}

#[test]
fn each_lane_searches_its_pivot_range() {
    let example = problem(EXAMPLE);
    let plan = plan(&example, 4, false).unwrap();
    assert_eq!(Problem::schedule_text(&plan.pivots()[1]), "2,1,1,2,2,3,3");
    assert!(plan.pivots()[3].is_empty());
    let lanes = lanes(&example, 4, false);
    assert_eq!(lanes.iter().map(|lane| lane.scored).collect::<Vec<_>>(), [60, 90, 60, 0]);
    assert!((0..3).all(|lane| lanes[lane].schedule()[0] == lane));
}

#[test]
fn money_is_exact() {
    let tenths = problem("1,2,0.1,0;1,3,0.2,0");
    assert_eq!(tenths.money(tenths.total(&[0, 1])).to_string(), "0.3");
    // A float would round this one.
    let large = problem("1,2,90071992547409.93,0");
    assert_eq!(large.money(search(&large, 1, false).best).grouped(), "90,071,992,547,409.93");
    let loss = problem("1,0,0,0.05");
    assert_eq!(loss.money(loss.total(&[0])).to_string(), "-0.05");
}

#[test]
fn the_largest_amounts_do_not_overflow() {
    let large = problem("1,1,0,12000000000000000;3,5,4000000000000,1;1,5,12000000000000000,1");
    assert_matches_brute_force(&large, &search(&large, 2, true));
    assert_eq!(large.total(&solve(&large)), search(&large, 1, false).best);
    let lopsided = problem("299,1,0,1;1,0,0,300000000000000");
    assert_eq!(solve(&lopsided)[0], 1);
}

#[test]
fn when_all_schedules_tie_the_first_is_reported() {
    let flat = problem("3,1,0,0;3,2,0,0;4,3,0,0");
    let found = search(&flat, 5, true);
    assert_eq!(
        (found.ties, found.schedule(), found.bars().len()),
        (4200, flat.first_schedule(), 1)
    );
}

#[test]
fn two_hundred_days_can_be_searched_and_no_more() {
    let long = problem("1,70,3,2;198,100,1,1.5;1,150,0,7");
    assert_matches_brute_force(&long, &search(&long, 3, true));
    let error = plan(&problem("200,1,1,1;1,1,1,1"), 1, false).unwrap_err().to_string();
    assert!(error.contains("at most 200 task-days") && error.contains("201"));
}

#[test]
fn a_search_that_forgets_tails_finds_the_same_as_its_parts() {
    // The tails of these 24 million schedules have more scores than a worker remembers.
    let wide = problem("1,5,3,2;1,20,2,4;1,33,5,1;68,40,1,1.5;1,50,0,7");
    let mut reports = Search::whole(&wide.tasks_text()).unwrap().reports(|| 0.0).unwrap();
    assert!(reports.is_sorted_by_key(|report| report.findings.scored) && reports.len() > 10);
    assert_eq!(reports.pop().unwrap().findings, search(&wide, 3, true));
}

#[test]
fn a_plan_foretells_its_time() {
    let example = problem(EXAMPLE);
    let seconds = |workers, balanced, cores| {
        plan(&example, workers, balanced).unwrap().seconds(cores, 10.0).round()
    };
    assert_eq!([seconds(1, false, 8), seconds(3, false, 8), seconds(3, true, 8)], [21.0, 9.0, 7.0]);
    assert_eq!(seconds(3, true, 1), 21.0);
    let vast = problem(&["1,1,1,1"; 200].join(";"));
    assert!(plan(&vast, 64, true).unwrap().seconds(64, 1e9) > 1e100);
}

#[test]
fn the_solver_takes_hundreds_of_tasks() {
    // With every task late, the dearest goes first.
    let tasks: Vec<_> = (1..=300).map(|penalty| format!("1,0,0,{penalty}")).collect();
    let reports = Solve { tasks: tasks.join(";") }.reports(|| 0.0).unwrap();
    let expected: Vec<_> = (0..300).rev().collect();
    assert!(reports.is_sorted_by_key(|report| report.fraction));
    assert_eq!(reports[reports.len() - 1].fraction, 1.0);
    assert_eq!(reports[reports.len() - 1].schedule, Problem::schedule_text(&expected));
}

#[test]
fn a_whole_search_is_one_job() {
    let found = Search::whole(EXAMPLE).unwrap().reports(|| 0.0).unwrap().pop().unwrap().findings;
    assert_eq!(found, search(&problem(EXAMPLE), 3, false));
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn the_search_matches_brute_force(problem in small_problems()) {
        assert_matches_brute_force(&problem, &search(&problem, 1, false));
    }

    #[test]
    fn findings_do_not_depend_on_the_workers(
        problem in small_problems(), workers in 2..=64usize, balanced: bool,
    ) {
        prop_assert_eq!(search(&problem, workers, balanced), search(&problem, 1, false));
    }

    #[test]
    fn both_methods_find_the_same_best_total(problem in prop_oneof![problems(10, 1), problems(4, 3)]) {
        let (solved, found) = (solve(&problem), search(&problem, 2, false));
        prop_assert_eq!(problem.total(&solved), found.best);
        prop_assert_eq!(problem.total(&found.schedule()), found.best);
        prop_assert_eq!(problem.read_schedule(&Problem::schedule_text(&solved)), Ok(solved));
    }

    #[test]
    fn no_swap_improves_on_the_solver(problem in problems(12, 8)) {
        let solved = solve(&problem);
        for (a, b) in (0..solved.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let pair = |x, y| problem.earning(solved[x], a) + problem.earning(solved[y], b);
            prop_assert!(pair(b, a) <= pair(a, b));
        }
    }
}
