//! The shortest tour: the three methods, their steps, and their forecasts.

use permutarium::{
    BigUint,
    model::{
        job::Job,
        link::{Keyword, Link, Params},
        parallel::Split,
        tour::{
            Cities, CitiesError, City, Edit, Method, Tour, TourError, TourParams,
            forecast::{Time, past_limit},
            job::{Findings, Measure, Rates, Solve},
            results::Shares,
            steps::{Mark, Steps, Trace},
        },
        walkthrough::{CallTree, Event, Position, Question, Walkthrough},
    },
    permutations,
};
use proptest::prelude::*;

use crate::common::*;

const FIVE: &str = "0,0;30,0;30,40;0,40;15,60";
const TEN: &str = "12,80;45,95;78,82;90,50;70,15;40,5;10,25;50,50;30,60;65,40";

fn finish(job: Solve) -> Findings {
    job.reports(|| 0.0).unwrap().pop().unwrap()
}

fn solve(cities: &Cities, method: Method) -> Findings {
    finish(Solve::whole(cities.clone(), method))
}

/// Every tour with its length, in dictionary order.
fn every_tour(cities: &Cities) -> Vec<Tour> {
    let tour = |others: Vec<u8>| {
        let tour = [vec![0], others].concat();
        Tour { length: cities.length(&tour) as u32, cities: tour }
    };
    permutations(&(1..cities.count() as u8).collect::<Vec<_>>()).map(tour).collect()
}

/// Maps that are roomy, or so cramped that cities coincide and many tours tie, or as wide as can be.
fn maps(most: usize) -> impl Strategy<Value = Cities> {
    let side = prop::sample::select(vec![2.0, 100.0, 1e7]);
    (side, prop::collection::vec((-1.0..1.0, -1.0..1.0), 3..=most)).prop_map(|(side, points)| {
        let city = |(x, y): (f64, f64)| City { x: x * side, y: y * side };
        Cities::new(points.into_iter().map(city).collect()).unwrap()
    })
}

fn last_position(steps: &Steps) -> Position {
    let rank = steps.count() - 1u32;
    Position { step: steps.steps(&rank) - 1, rank }
}

#[test]
fn the_methods_find_the_known_lengths() {
    for (text, length) in [(FIVE, 160), (TEN, 321)] {
        for &method in Method::ALL {
            let found = solve(&Cities::from_pairs(text).unwrap(), method);
            assert_eq!((found.best.unwrap().length, found.fraction), (length, 1.0), "{method:?}");
        }
    }
    let work = |method| solve(&Cities::from_pairs(TEN).unwrap(), method).work;
    assert_eq!([work(Method::Exhaustive), work(Method::Table)], [362_880, 9 + 9 * 8 * 128]);
}

#[test]
fn a_distance_is_rounded_to_the_nearest_whole_number() {
    let from_origin = |(x, y)| City { x, y }.distance(City { x: 0.0, y: 0.0 });
    assert_eq!([(1.0, 1.0), (2.0, 2.0), (2.5, 0.0), (-0.4, 0.0)].map(from_origin), [1, 3, 3, 0]);
}

#[test]
fn a_seed_always_gives_the_same_cities() {
    assert_eq!(Cities::random(4, 1).unwrap().to_string(), "32,52;62,49;97,90;7,67");
    assert_eq!(Cities::random(200, 7).unwrap().count(), 200);
    let read = |query: &str| TourParams::from_link(&Link::parse(&format!("#/tour?{query}")));
    assert_eq!(read("n=9&seed=5").unwrap().cities, Cities::random(9, 5).unwrap());
    assert_eq!(read("n=9&cities=0,0;1,1;2,2").unwrap().cities.count(), 3);
    assert_eq!(read("mine=3,1").unwrap().mine, [2, 0]);
    for mine in ["0", "11", "2,2", "a"] {
        assert!(matches!(read(&format!("mine={mine}")), Err(TourError::Mine { .. })), "{mine}");
    }
}

#[test]
fn a_change_of_the_map_keeps_the_learners_path() {
    let link = Link::new("tour").with("cities", FIVE).with("mine", "5,2,4").with("rank", 3);
    let after = |link: &Link, edit| {
        let params = TourParams::from_link(link).unwrap().edited(edit)?;
        Ok::<_, CitiesError>(params.write_map(link.clone()))
    };
    let mine = |edit| after(&link, edit).unwrap().get("mine").map(String::from).unwrap();
    let edits = [Edit::Toggle(0), Edit::Toggle(1), Edit::Remove(1), Edit::Remove(2)];
    assert_eq!(edits.map(mine), ["5,2,4,1", "5,4", "4,3", "4,2,3"]);
    let moved = after(&link, Edit::Move(0, City { x: 1.5, y: -0.0 })).unwrap();
    assert_eq!(
        (moved.get("cities"), moved.get("rank")),
        (Some("1.5,0;30,0;30,40;0,40;15,60"), None)
    );

    let whole = Link::parse("#/tour?n=3&seed=2&mine=2,1,3");
    assert_eq!(after(&whole, Edit::Toggle(1)), Ok(whole.clone()));
    assert_eq!(after(&whole, Edit::Remove(0)), Err(CitiesError::TooFew(2)));
}

#[test]
fn a_workers_pieces_add_up() {
    let mut shares = Shares::default();
    for (worker, work, is_last) in [(1, 5, false), (1, 8, true), (0, 4, false), (1, 1, false)] {
        shares.record(
            worker,
            Findings { work, seconds: work as f64, ..Findings::default() },
            is_last,
        );
    }
    assert_eq!((shares.sum().work, shares.sum().seconds), (13, 9.0));
}

#[test]
fn forecasts_follow_from_the_rates() {
    let rates = Rates { tours: 1e6, paths: 1e8 };
    let units = |cities| Time::of_every_tour(cities, rates).in_units();
    assert_eq!(units(15), ["1.01", "0.0028", "2.0 × 10⁻¹³"]);
    assert_eq!(units(20), ["1.41 million", "3,855", "2.8 × 10⁻⁷"]);
    assert_eq!(units(25), ["7.18 trillion", "19.7 billion", "1.42"]);
    assert_eq!(Time::of_every_tour(200, rates).text(), "9.1 × 10³⁴⁸ times the age of the universe");
    assert!(past_limit(Method::Exhaustive, 15, Some(rates)).ends_with("about 24 hours."));
    assert!(
        past_limit(Method::Table, 25, Some(rates)).contains("1,610 MB of memory, and about 23.2 s")
    );
    assert!(past_limit(Method::Pruned, 31, None).ends_with("draw a tour by hand."));
}

#[test]
fn a_method_refuses_more_than_its_limit_and_names_the_next() {
    for &method in Method::ALL {
        let cities = Cities::random(method.limit() + 1, 1).unwrap();
        assert!(Solve::whole(cities, method).start(|| 0.0).is_err());
    }
    let next = [(Method::Exhaustive, 15), (Method::Table, 23), (Method::Exhaustive, 31)];
    let next = next.map(|(method, cities)| method.next_for(cities));
    assert_eq!(next, [Some(Method::Pruned), Some(Method::Pruned), None]);
}

#[test]
fn the_rates_are_work_over_time() {
    // At each look, this clock has moved on by a quarter of a second.
    fn clock() -> f64 {
        thread_local!(static NOW: std::cell::Cell<f64> = const { std::cell::Cell::new(0.0) });
        NOW.replace(NOW.get() + 250.0)
    }
    let rates = Measure.reports(clock).unwrap().pop().unwrap();
    // A call tries 20,000 blocks of 24 tours, and spans two looks.
    assert!((900_000.0..=960_000.0).contains(&rates.tours), "{rates:?}");
    assert!(rates.paths > 2048.0, "{rates:?}");
}

#[test]
fn every_step_has_its_line_and_every_question_its_answer() {
    let cities = Cities::random(6, 2).unwrap();
    for &method in Method::ALL {
        let (steps, code) = (Steps::new(&cities, method), method.code());
        let programs: Vec<_> = code.languages().into_iter().map(|it| code.program(it)).collect();
        let mut asked = 0;
        for position in std::iter::successors(Some(Position::default()), |it| steps.after(it)) {
            let moment = steps.moment(&position);
            assert!(
                programs.iter().all(|it| it.has_line(moment.line)),
                "{method:?} {:?}",
                moment.line
            );
            let Some(question) = steps.question(&position) else { continue };
            asked += 1;
            match question {
                Question::Row { answer, .. } => assert_eq!(answer, moment.path),
                Question::Pick { choices, .. } => {
                    let right: Vec<_> =
                        choices.iter().filter(|it| it.right).map(|it| it.index).collect();
                    assert_eq!(right, [moment.path.last().map(|&city| city.into())]);
                }
                Question::Number { answer, .. } => {
                    let leg = |leg: &[u8]| cities.distances().between(leg[0], leg[1]);
                    let home = if moment.is_open { 0 } else { leg(&[moment.path[5], 0]) };
                    assert_eq!(
                        answer,
                        (moment.path.windows(2).map(leg).sum::<u32>() + home).into()
                    );
                }
            }
        }
        assert!(asked > 3, "{method:?}");
    }
}

#[test]
fn the_table_shows_the_entries_that_a_step_uses() {
    let steps = Steps::new(&Cities::from_pairs(FIVE).unwrap(), Method::Table);
    let Trace::Entries(entries) = &steps.trace else { panic!("five cities can be stepped") };
    let cells = entries.sheet(3, 9).0.concat();
    let marked = |mark| cells.iter().filter(|it| it.1 == mark).map(|it| &*it.0).collect::<Vec<_>>();
    assert_eq!((marked(Mark::Used), marked(Mark::New)), (vec!["50"], vec!["90"]));
}

#[test]
fn a_long_search_is_stepped_only_at_its_start() {
    let steps = Steps::new(&Cities::random(30, 1).unwrap(), Method::Pruned);
    assert!(steps.moment(&last_position(&steps)).sentence.ends_with("for the whole search."));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn all_three_methods_agree_with_trying_every_tour(cities in maps(8)) {
        let shortest = every_tour(&cities).into_iter().min().unwrap().length;
        for &method in Method::ALL {
            let Tour { length, cities: mut tour } = solve(&cities, method).best.unwrap();
            prop_assert_eq!((length, cities.length(&tour), tour[0]), (shortest, shortest.into(), 0));
            tour.sort_unstable();
            prop_assert!(tour.into_iter().eq(0..cities.count() as u8));

            let steps = Steps::new(&cities, method);
            let end = steps.moment(&last_position(&steps));
            prop_assert!(end.sentence.contains("Press Run") || end.best.unwrap().length == shortest);
        }
    }

    #[test]
    fn branch_and_bound_agrees_with_the_table_on_larger_maps(count in 9..=13usize, seed: u64) {
        let cities = Cities::random(count, seed).unwrap();
        let length = |method| solve(&cities, method).best.unwrap().length;
        prop_assert_eq!(length(Method::Pruned), length(Method::Table));
    }

    #[test]
    fn every_split_tries_every_tour_once(
        cities in maps(8), split in prop::sample::select(Split::ALL), workers in 1..=9usize,
    ) {
        let tours = every_tour(&cities);
        let params = TourParams { cities, method: Method::Exhaustive, split, workers, mine: Vec::new() };
        let found: Findings = Solve::all(&params).into_iter().map(finish).sum();
        prop_assert_eq!(found.work, tours.len() as u64);
        prop_assert_eq!(found.best, tours.into_iter().min());
    }

    #[test]
    fn any_rank_knows_the_best_so_far(cities in maps(7), index: prop::sample::Index) {
        let tours = every_tour(&cities);
        let rank = index.index(tours.len());
        let moment = Steps::new(&cities, Method::Exhaustive).moment(&BigUint::from(rank).into());
        prop_assert_eq!(&moment.path, &tours[rank].cities);
        prop_assert_eq!(moment.best.as_ref(), tours[..=rank].iter().min());
    }

    #[test]
    fn a_cut_shows_a_true_bound_and_the_tours_that_go_with_it(cities in maps(6)) {
        let (tours, steps) = (every_tour(&cities), Steps::new(&cities, Method::Pruned));
        let Trace::Nodes(nodes) = &steps.trace else { panic!("six cities can be stepped") };
        for step in 0..nodes.run.step_count() {
            let visit = nodes.run.visit(step);
            let Event::Cut(key) = visit.event else { continue };
            let moment = steps.moment(&Position { rank: BigUint::ZERO, step });
            let reason = nodes.run.branches(&visit.path)[key].cut.clone().unwrap();
            let number = |line: &str| line.replace(|c: char| !c.is_ascii_digit(), "").parse().unwrap();
            let [bound, gone] = reason.lines().map(number).collect::<Vec<u32>>()[..] else { panic!("{reason}") };
            let under: Vec<_> = tours.iter().filter(|it| it.cities.starts_with(&moment.path)).collect();
            prop_assert_eq!(under.len(), gone as usize);
            prop_assert!(bound >= moment.best.unwrap().length && under.iter().all(|it| it.length >= bound));
            let roads = moment.bound_roads.iter().map(|&(a, b)| cities.distances().between(a, b));
            prop_assert_eq!(cities.length(&moment.path) as u32 + roads.sum::<u32>(), bound);
        }
    }

    #[test]
    fn cities_survive_their_link(cities in maps(20)) {
        prop_assert_eq!(Cities::from_pairs(&cities.to_string()), Ok(cities));
    }
}
