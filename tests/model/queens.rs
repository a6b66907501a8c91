//! The n queens: the counting kernel, and the search that is stepped.

use permutarium::{
    BigUint,
    model::{
        job::Job,
        link::{Link, Params},
        queens::{
            Action, Board, CODE, Moment, QueensError, QueensParams, Search,
            job::{Count, Tally, boards_to_check},
        },
        walkthrough::{CallTree, Position, Question, Unit, Walkthrough},
    },
    permutations,
};
use proptest::prelude::*;

use crate::common::*;

/// The permutations of the columns in which no two queens share a diagonal, in dictionary order.
pub fn by_brute_force(n: usize) -> Vec<Vec<u8>> {
    let is_solution = |row: &Vec<u8>| {
        (0..n).all(|a| (0..a).all(|b| usize::from(row[a].abs_diff(row[b])) != a - b))
    };
    permutations(&(0..n as u8).collect::<Vec<_>>()).filter(is_solution).collect()
}

fn count(n: usize, workers: usize) -> Tally {
    let last = |job: Count| job.reports(|| 0.0).unwrap().pop().unwrap();
    Count::all(n, workers).into_iter().map(last).sum()
}

fn at(rank: usize, step: usize) -> Position {
    Position { rank: rank.into(), step }
}

#[test]
fn the_kernel_counts_the_known_numbers_of_solutions() {
    let counts: Vec<_> = (1..=12).map(|n| count(n, 1).solutions).collect();
    assert_eq!(counts, [1, 0, 0, 2, 10, 4, 40, 92, 352, 724, 2680, 14_200]);
    assert_eq!((count(8, 1).nodes, count(8, 1).whole_tree(8)), (1028, 2056));
    assert_eq!(boards_to_check(8), [big("16777216"), big("40320")]);
}

#[test]
fn the_kernel_visits_half_of_the_nodes_that_the_steps_visit() {
    for n in 1..=10 {
        let search = Search::new(n);
        let rank = search.count() - 1u32;
        let end = search.moment(&Position { step: search.steps(&rank) - 1, rank });
        let tally = count(n, 1);
        assert_eq!(end.action, Action::Finish);
        assert_eq!([end.placed as u64, end.found as u64], [tally.whole_tree(n), tally.solutions]);
    }
}

#[test]
fn ranks_give_the_solutions_in_dictionary_order() {
    for n in [1, 4, 5, 6, 7, 8] {
        let search = Search::new(n);
        let count = usize::try_from(search.count()).unwrap();
        let solutions: Vec<_> =
            (0..count).map(|rank| search.moment(&search.at_rest(rank.into())).columns).collect();
        assert_eq!(solutions, by_brute_force(n));
    }
    assert_eq!(by_brute_force(4), [[1, 3, 0, 2], [2, 0, 3, 1]]);
    assert_eq!(by_brute_force(8)[0], [0, 4, 7, 5, 2, 6, 1, 3]);
}

#[test]
fn a_board_with_no_solution_is_searched_from_the_start() {
    let search = Search::new(3);
    assert_eq!(search.unit(), Unit::Step);
    let end = at(0, search.steps(&BigUint::ZERO) - 1);
    assert!(search.sentence(&end).ends_with("There is no solution for 3 queens."));
    assert_eq!(Search::new(13).steps(&BigUint::ZERO), 1);
}

#[test]
fn seeking_gives_what_stepping_gives_and_every_question_has_one_right_answer() {
    let programs: Vec<_> = CODE.languages().into_iter().map(|it| CODE.program(it)).collect();
    for n in [6, 5, 2] {
        let (search, mut position) = (Search::new(n), Position::default());
        while let Some(next) = search.after(&position) {
            let moment = search.moment(&next);
            assert_eq!(moment, search.moment(&position).next());
            assert!(moment.board().conflicts().is_empty());
            assert!(programs.iter().all(|program| program.has_line(moment.line())));
            if let Some(Question::Pick { choices, .. }) = search.question(&next) {
                let right: Vec<_> =
                    choices.iter().filter(|it| it.right).map(|it| it.index).collect();
                match moment.action {
                    Action::Place(column) => assert_eq!(right, [Some(column.into())]),
                    _ => assert_eq!(right, [None]),
                }
            }
            position = next;
        }
        assert_eq!(search.moment(&position).action, Action::Finish);
    }
    assert!(programs.iter().all(|program| program.has_line(Moment::start(4).line())));
}

#[test]
fn the_tree_cuts_the_attacked_squares() {
    let branches = Search::new(4).branches(&[1]);
    assert_eq!(
        branches.iter().map(|it| it.cut.is_some()).collect::<Vec<_>>(),
        [true, true, true, false]
    );
}

#[test]
fn a_node_of_the_tree_leads_to_its_step() {
    let search = Search::new(6);
    for position in std::iter::successors(Some(Position::default()), |it| search.after(it)) {
        let moment = search.moment(&position);
        if matches!(moment.action, Action::Start | Action::Place(_)) {
            assert_eq!(search.position_of(&moment.visit().path), position);
        }
    }
    let cut = search.moment(&search.position_of(&[5, 5]));
    assert_eq!((cut.action, cut.columns), (Action::DeadEnd(4), vec![5]));
}

#[test]
fn a_learner_is_told_which_pair_attacks() {
    let read =
        |hand: &str| QueensParams::from_link(&Link::new("queens").with("n", 4).with("hand", hand));
    let verdict = |hand| read(hand).unwrap().hand.unwrap().verdict();
    assert_eq!(verdict("2,0,4"), "The queens in rows 1 and 3 attack each other along a diagonal.");
    assert_eq!(
        verdict("0,3,0,3"),
        "The queens in rows 2 and 4 attack each other: both are in column 3."
    );
    assert!(verdict("1,3").starts_with("Every square in row 3 is attacked"));
    assert!(verdict("2,4,1,3").starts_with("Solved!"));
    for hand in ["5", "1,1,1,1,1", "a", "-1"] {
        assert!(matches!(read(hand), Err(QueensError::Hand { .. })), "{hand}");
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_number_of_workers_count_the_same(n in 1..=9usize, workers in 1..=64usize) {
        let (shared, alone) = (count(n, workers), count(n, 1));
        prop_assert_eq!((shared.solutions, shared.nodes), (alone.solutions, alone.nodes));
        prop_assert!((shared.fraction - alone.fraction).abs() < 1e-9);
    }

    #[test]
    fn a_full_board_has_no_conflict_only_if_it_is_a_solution(columns in prop::collection::vec(0..5u8, 5)) {
        let is_solution = by_brute_force(5).contains(&columns);
        prop_assert_eq!(Board::starting(5, &columns).conflicts().is_empty(), is_solution);
    }
}
