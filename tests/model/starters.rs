//! The figures and Table 1 of Karim et al., and the structure behind them.

use std::collections::HashSet;

use crate::common::*;
use permutarium::{
    BigUint, Listing, Order,
    model::{
        code::Numbering,
        link::{InputError, Keyword, Link, Params},
        starters::{
            self, Branch, Column, Coverage, Equivalent, Method, NodeState, StarterFrame,
            StartersParams, TablePlace, Tree,
        },
        walkthrough::{Frame, Position, Question, TracedListing, Walkthrough},
    },
};

const ORDERS: [Order; 3] = [Order::Pgues, Order::Permut1, Order::Permut2];

fn walkthrough(query: &str) -> TracedListing {
    let params = StartersParams::from_link(&Link::parse(&format!("#/starters?{query}"))).unwrap();
    starters::walkthrough(&params, Numbering::FromOne)
}

/// Every position at which stepping stops.
fn positions(traced: &TracedListing) -> Vec<Position> {
    std::iter::successors(Some(Position::default()), |at| traced.after(at)).collect()
}

fn word(row: &[u8]) -> String {
    row.iter().map(|symbol| (symbol + 1).to_string()).collect()
}

fn level(order: Order, n: usize, depth: usize) -> Vec<Branch> {
    let listing = Listing::distinct(order, n).unwrap();
    let tree = Tree(&listing);
    let root = vec![tree.branch(0, &BigUint::ZERO)];
    (0..depth)
        .fold(root, |level, _| level.iter().flat_map(|branch| tree.children(branch)).collect())
}

fn level_words(order: Order, n: usize, depth: usize) -> Vec<String> {
    level(order, n, depth).iter().map(|branch| word(&branch.row)).collect()
}

#[test]
fn figures_1_to_3() {
    assert_eq!(level_words(Order::Pgues, 4, 1), words("1234 1324 1342"));
    assert_eq!(level_words(Order::Pgues, 5, 1), words("12345 12435 12453"));
    let figure_3 = "12345 13245 13425 13452 12435 14235 14325 14352 12453 14253 14523 14532";
    assert_eq!(level_words(Order::Pgues, 5, 2), words(figure_3));
}

#[test]
fn table_1() {
    assert_eq!(level_words(Order::Permut1, 4, 1), words("1234 1342 1423"));
    assert_eq!(level_words(Order::Permut2, 4, 1), words("1234 1324 1342"));
    assert_eq!(level_words(Order::Permut1, 5, 2)[..5], words("12345 13452 14523 15234 12453"));
}

#[test]
fn figures_4_6_and_7() {
    let figure_4 = "1234 4321 2134 4312 2314 4132 2341 1432 1324 4231 3124 4213
                    3214 4123 3241 1423 1342 2431 3142 2413 3412 2143 3421 1243";
    let figure_6 = "1234 4321 2341 1432 3412 2143 4123 3214 1342 2431 3421 1243
                    4213 3124 2134 4312 1423 3241 4231 1324 2314 4132 3142 2413";
    let figure_7 = "1234 4321 2341 1432 3412 2143 4123 3214 1324 4231 3241 1423
                    2413 3142 4132 2314 1342 2431 3421 1243 4213 3124 2134 4312";
    for (order, figure) in ORDERS.into_iter().zip([figure_4, figure_6, figure_7]) {
        assert_eq!(spelled(order, "1..4"), words(figure), "{order:?}");
    }
}

#[test]
fn figure_5_is_six_of_the_twelve_starters() {
    let column_a = "12453 21453 24153 24513 24531 14253 41253 42153 42513 42531
                    14523 41523 45123 45213 45231 14532 41532 45132 45312 45321
                    12345 21345 23145 23415 23451 13245 31245 32145 32415 32451";
    let rows = spelled(Order::Pgues, "1..5");
    for (index, row) in words(column_a).into_iter().enumerate() {
        let rank = rows.iter().position(|own| own == row).unwrap();
        let starter = [8u32, 9, 10, 11, 0, 1][index / 5].into();
        let place = TablePlace { starter, row: index % 5, column: Column::A };
        assert_eq!(TablePlace::of(5, &rank.into()), place);
        assert_eq!(rows[rank + 1], row.chars().rev().collect::<String>());
    }
}

#[test]
fn every_method_is_complete_and_free_of_repeats_up_to_9() {
    for (order, n) in ORDERS.into_iter().flat_map(|order| (1..=9).map(move |n| (order, n))) {
        let rows = all_rows(&Listing::distinct(order, n).unwrap());
        let count = (1..=n).product();
        assert_eq!(
            (rows.len(), rows.iter().collect::<HashSet<_>>().len()),
            (count, count),
            "{order:?} {n}"
        );
    }
}

#[test]
fn the_leaves_and_their_columns_are_the_listing() {
    for (&method, n) in Method::ALL.iter().flat_map(|method| (1..=6).map(move |n| (method, n))) {
        let listing = Listing::distinct(method.order(), n).unwrap();
        let leaves = level(method.order(), n, Tree(&listing).depth());
        assert_eq!(Tree(&listing).leaves(0), leaves.len().into());
        for leaf in leaves {
            for (index, row) in starters::column_a(method, &leaf.row).iter().enumerate() {
                let place =
                    TablePlace { starter: leaf.first.clone(), row: index, column: Column::A };
                assert_eq!(listing.rank(row), Ok(place.rank(n)));
            }
        }
        let (coverage, count) = (Coverage::new(&listing).unwrap(), (1..=n).product::<usize>());
        assert_eq!(coverage.tally(count - 1), format!("Coverage: {count} of {count} hit, 0 twice"));
        assert!(coverage.squares().map(|square| square.1).is_sorted());
    }
    assert_eq!(Coverage::new(&Listing::distinct(Order::Pgues, 7).unwrap()), None);
}

#[test]
fn an_equivalent_starter_would_repeat_column_b() {
    for &method in Method::ALL {
        let listing = Listing::distinct(method.order(), 6).unwrap();
        for leaf in level(method.order(), 6, 3) {
            let repeats = Equivalent::of(method, &listing, &leaf.row).repeats;
            assert_eq!(repeats.len(), 6);
            for (_, place) in repeats {
                assert_eq!((&place.starter, place.column), (&leaf.first, Column::B));
            }
        }
    }
}

#[test]
fn each_trace_ends_with_the_next_permutation_and_asks_for_it() {
    for (&method, n) in Method::ALL.iter().flat_map(|method| (1..=6).map(move |n| (method, n))) {
        let traced = walkthrough(&format!("n={n}&method={}", method.key()));
        let programs: Vec<_> =
            method.code().languages().into_iter().map(|own| method.code().program(own)).collect();
        for (rank, pair) in all_rows(&traced.listing).windows(2).enumerate() {
            let steps = traced.trace(&rank.into());
            assert_eq!([&steps[0].row, &steps[steps.len() - 1].row], [&pair[0], &pair[1]]);
            assert!(steps.iter().all(|step| programs.iter().all(|code| code.has_line(step.line))));
            let questions: Vec<_> = steps.iter().flat_map(|step| &step.question).collect();
            let [Question::Row { answer, hint, .. }] = questions[..] else { panic!("{rank}") };
            assert_eq!(answer, &pair[1]);
            assert!(!hint.contains(&traced.items.spell(answer)), "{hint}");
        }
    }
}

#[test]
fn stage_one_alone_stops_only_in_the_tree() {
    let traced = walkthrough("n=5&stage=1");
    let mut rows: Vec<_> = positions(&traced).iter().map(|at| word(&traced.step(at).row)).collect();
    rows.dedup();
    assert_eq!(rows[..12], level_words(Order::Pgues, 5, 2));
    assert_eq!(positions(&traced).len(), 12 + 11 + 2 + 1);
}

#[test]
fn a_new_branch_moves_out_before_its_first_starter_descends() {
    let traced = walkthrough("n=5");
    let states = |step, progress| {
        let position = Position { rank: 39u32.into(), step };
        let frame = StarterFrame::new(&traced, &Frame { position, progress, is_leap: false });
        [1, 2].map(|depth| frame.node_state(&Tree(&traced.listing).branch(depth, &4u32.into())))
    };
    assert_eq!(states(1, 0.5), [NodeState::Upcoming, NodeState::Upcoming]);
    assert_eq!(states(2, 0.5), [NodeState::Moving, NodeState::Upcoming]);
    assert_eq!(states(3, 0.5), [NodeState::Made, NodeState::Descending]);
    assert_eq!(states(3, 1.0), [NodeState::Made, NodeState::Made]);
}

#[test]
fn own_items_are_named_and_start_as_typed() {
    let traced = walkthrough("items=Bob,Alice,Carol");
    assert_eq!(traced.start(), 2u32.into());
    assert!(traced.trace(&1u32.into())[1].sentence.contains("slide Alice right, past Bob"));
    let error = StartersParams::from_link(&Link::parse("#/starters?items=aab")).unwrap_err();
    assert_eq!(error.offer().unwrap().href, "#/next?items=aab");
}

#[test]
fn a_window_keeps_its_focus_in_the_middle() {
    let ranges = [0, 10, 19].map(|focus| starters::visible_range(20, 5, focus));
    assert_eq!(ranges, [0..5, 8..13, 15..20]);
    assert_eq!([0, 9].map(|room| starters::visible_range(3, room, 1)), [1..2, 0..3]);
}
