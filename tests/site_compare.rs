//! The figures, the permutohedron and the two counts, each held to a plain walk of the listing.

#![cfg(feature = "site")]

mod common;

use std::collections::HashSet;

use common::*;
use permutarium::{
    BigUint, Items, Listing, Order,
    model::{
        compare,
        compare::{Apart, Census, Change, Solid},
        words::fixed,
    },
};
use proptest::prelude::*;

fn census(order: Order, n: usize) -> Census {
    let mut census = Census::new(order, n).unwrap();
    while census.work() {}
    census
}

fn turned(n: usize, degrees: i32) -> Solid {
    Solid::new(n, f64::from(degrees).to_radians().sin_cos()).unwrap()
}

#[test]
fn the_census_equals_a_count_of_every_step() {
    for (&order, n) in Order::ALL.iter().flat_map(|order| (1..=8).map(move |n| (order, n))) {
        let (mut by_places, mut adjacent) = (vec![BigUint::ZERO; n + 1], 0u32);
        for step in all_rows(&Listing::distinct(order, n).unwrap()).windows(2) {
            let changed: Vec<_> = (0..n).filter(|&at| step[0][at] != step[1][at]).collect();
            by_places[changed.len()] += 1u32;
            adjacent += u32::from(changed.len() == 2 && changed[0] + 1 == changed[1]);
        }
        let census = census(order, n);
        assert_eq!(
            (census.by_places, census.adjacent),
            (by_places, adjacent.into()),
            "{order:?} {n}"
        );
    }
}

#[test]
fn the_figures_of_four_items() {
    let figures = |order| {
        let census = census(order, 4);
        format!("{} {} {}", fixed(census.mean(), 2), census.worst(), census.adjacent)
    };
    assert_eq!(figures(Order::Sjt), "2.00 2 23");
    assert_eq!(figures(Order::Heap), "2.00 2 13");
    assert_eq!(figures(Order::Lex), "2.52 4 12");
    assert_eq!((census(Order::Lex, 1).mean(), census(Order::Lex, 1).worst()), (0.0, 0));
}

#[test]
fn the_census_of_64_items_counts_every_step_once() {
    for &order in Order::ALL {
        let census = census(order, 64);
        assert_eq!(census.by_places.iter().sum::<BigUint>(), census.steps());
        assert_eq!(census.worst() == 2, matches!(order, Order::Heap | Order::Sjt));
        assert_eq!(census.adjacent == census.steps(), order == Order::Sjt);
    }
}

/// GENPER's blocks rename items, so a swap could be of neighbours in one block and not in the next.
/// The census is exact because the question never arises.
#[test]
fn genper_makes_no_swaps_beyond_three_items() {
    (4..=64).for_each(|n| assert_eq!(census(Order::Genper, n).by_places[2], BigUint::ZERO, "{n}"));
}

#[test]
fn only_plain_changes_keep_to_the_edges() {
    for (n, corners, edges) in [(3, 6, 6), (4, 24, 36)] {
        let solid = turned(n, 20);
        assert_eq!((solid.corners.len(), solid.edges.len()), (corners, edges));
        for &order in Order::ALL {
            let rows = all_rows(&Listing::distinct(order, n).unwrap());
            let path: Vec<_> = rows.iter().map(|row| solid.corner(row).unwrap()).collect();
            let on_edges = path.windows(2).filter(|step| solid.edge(step[0], step[1]).is_some());
            let on_edges = on_edges.count();
            assert_eq!(BigUint::from(on_edges), census(order, n).adjacent);
            assert_eq!(on_edges == corners - 1, order == Order::Sjt, "{order:?} {n}");
        }
    }
    assert_eq!((Solid::new(2, (0.0, 1.0)), Solid::new(5, (0.0, 1.0))), (None, None));
}

#[test]
fn the_hexagon_is_regular() {
    let solid = turned(3, 0);
    for edge in &solid.edges {
        let (a, b) = (&solid.corners[edge.from], &solid.corners[edge.to]);
        for length in [a.x.hypot(a.y), (a.x - b.x).hypot(a.y - b.y)] {
            assert!((length - 1.0).abs() < 1e-9 && !edge.hidden);
        }
    }
}

#[test]
fn edges_in_sight_never_cross() {
    for degrees in (1..360).step_by(7) {
        let Solid { corners, edges } = turned(4, degrees);
        assert!(corners.iter().all(|corner| corner.x.hypot(corner.y) < 1.0 + 1e-9));
        let side = |a: usize, b: usize, c: usize| {
            let (a, b, c) = (&corners[a], &corners[b], &corners[c]);
            (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
        };
        let seen: Vec<_> = edges.iter().filter(|edge| !edge.hidden).collect();
        assert!((18..36).contains(&seen.len()));
        for (e, f) in seen.iter().flat_map(|e| seen.iter().map(move |f| (e, f))) {
            let splits = side(e.from, e.to, f.from) * side(e.from, e.to, f.to) < -1e-9;
            let is_split = side(f.from, f.to, e.from) * side(f.from, f.to, e.to) < -1e-9;
            assert!(!(splits && is_split), "{degrees}°");
        }
    }
}

#[test]
fn a_step_is_put_in_words() {
    let items = Items::counting(4).unwrap();
    let says = |after: [u8; 4]| Change::describe(&items, &[0, 1, 2, 3], &after);
    assert_eq!(says([0, 1, 3, 2]), "swaps neighbours 3 and 4");
    assert_eq!(says([2, 1, 0, 3]), "swaps 1 and 3");
    assert_eq!(says([3, 2, 1, 0]), "reverses the row");
    assert_eq!(says([1, 2, 3, 0]), "rotates 1 to the end");
    assert_eq!(says([0, 2, 3, 1]), "changes 3 places");
}

#[test]
fn a_wrong_prediction_is_told_the_rule() {
    let items = Items::counting(3).unwrap();
    let question = compare::question(Order::Heap, &items, &[1, 0, 2], &[2, 0, 1]);
    assert_eq!(question.prompt(), "Heap: build the row after 2 1 3.");
    assert!(question.judge(&items, &[2, 0, 1]).0);
    let (right, why) = question.judge(&items, &[1, 2, 0]);
    assert!(!right && why.contains(compare::rule(Order::Heap)) && why.contains("swaps 2 and 3"));
}

#[test]
fn two_to_four_different_orders_are_compared() {
    assert_eq!(compare::orders("sjt, lex,"), Ok(vec![Order::Sjt, Order::Lex]));
    for (text, cause) in [
        ("", "not 0"),
        ("lex", "not 1"),
        ("lex,heap,sjt,langdon,genper", "not 5"),
        ("lex,lex", "lex twice"),
        ("lex,zig", "“zig”"),
    ] {
        assert!(compare::orders(text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn aab_has_three_permutations_or_six() {
    let items = Items::parse("aab").unwrap();
    let apart = Apart::new(&items);
    assert_eq!(
        (items.multiset().count(), &apart.count, &apart.alike),
        (big("3"), &big("6"), &big("2"))
    );
    assert_eq!(apart.versions(&[0, 1, 0], 9), [["a₁", "b", "a₂"], ["a₂", "b", "a₁"]]);
    assert_eq!(apart.typed(items.typed()), "a₁ a₂ b");
}

#[test]
fn the_count_has_a_formula() {
    let formula = |text| {
        let (above, below) = compare::formula(Items::parse(text).unwrap().multiset());
        format!("{above} / {below}")
    };
    assert_eq!(formula("MISSISSIPPI"), "11! / 4! × 4! × 2!");
    assert_eq!(formula("1..21"), "21! / ");
    assert_eq!(formula("aaabbccddeef"), "12! / 3! × (2!)⁴");
}

#[test]
fn each_term_of_a_rank_has_a_formula() {
    let row = Items::parse("BANANA").unwrap().typed().to_vec();
    let terms = permutarium::model::next::trace::working(&row);
    let line =
        |place: usize| format!("{} = {}", compare::term_formula(&row, place), terms[place].rows);
    assert_eq!(
        [0, 2, 4].map(line),
        ["3 × 5! / (3! × 2!) = 30", "2 × 3! / (2! × 2!) = 3", "1 × 1! = 1"]
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn items_told_apart_all_differ(labels in prop::collection::vec("a|a₁|a₁₁|b c|1\\.\\.3|\"\"|,", 2..7)) {
        let quoted: Vec<_> = labels.iter().map(|label| format!("\"{label}\"")).collect();
        let items = Items::parse(&quoted.join(" "))?;
        let apart = Apart::new(&items);
        let numbered = Items::parse(&apart.typed(items.typed()))?;
        prop_assert!(numbered.multiset().is_set());
        prop_assert_eq!(&numbered.multiset().count(), &apart.count);
        let versions: HashSet<_> = apart.versions(items.typed(), 1000).into_iter().collect();
        prop_assert_eq!(&BigUint::from(versions.len()), &apart.alike);
    }
}
