//! The figures, the permutohedron and the two counts, each held to a plain walk of the listing.

use std::collections::HashSet;

use crate::common::*;
use permutarium::{
    BigUint, Items, Listing, Order,
    model::{
        change::Change,
        compare::{
            self, CompareError, CompareParams, Comparison, Permutohedron, StepStatistics, Window,
        },
        formula::count_formula,
        items::{Initials, NumberedCopies},
        link::{InputError, Link, Params},
        rule::{question, rule},
        walkthrough::{Answer, Walkthrough},
        words::fixed,
    },
};
use proptest::prelude::*;

fn statistics(order: Order, n: usize) -> StepStatistics {
    let mut statistics = StepStatistics::new(order, n).unwrap();
    while statistics.work() {}
    statistics
}

fn turned(n: usize, degrees: usize) -> Permutohedron {
    Permutohedron::new(n, degrees).unwrap()
}

fn params(query: &str) -> Result<CompareParams, CompareError> {
    CompareParams::from_link(&Link::parse(&format!("#/compare?{query}")))
}

fn comparison(query: &str) -> Comparison {
    let CompareParams { items, listings, .. } = params(query).unwrap();
    Comparison { items, listings }
}

#[test]
fn the_statistics_equal_a_count_of_every_step() {
    for (&order, n) in Order::ALL.iter().flat_map(|order| (1..=8).map(move |n| (order, n))) {
        let (mut by_places, mut adjacent) = (vec![BigUint::ZERO; n + 1], 0u32);
        for step in all_rows(&Listing::distinct(order, n).unwrap()).windows(2) {
            let changed: Vec<_> = (0..n).filter(|&at| step[0][at] != step[1][at]).collect();
            by_places[changed.len()] += 1u32;
            adjacent += u32::from(changed.len() == 2 && changed[0] + 1 == changed[1]);
        }
        let statistics = statistics(order, n);
        assert_eq!(
            (statistics.by_places, statistics.adjacent),
            (by_places, adjacent.into()),
            "{order:?} {n}"
        );
    }
}

#[test]
fn the_figures_of_four_items() {
    let figures = |order| {
        let statistics = statistics(order, 4);
        format!("{} {} {}", fixed(statistics.mean(), 2), statistics.worst(), statistics.adjacent)
    };
    assert_eq!(figures(Order::Sjt), "2.00 2 23");
    assert_eq!(figures(Order::Heap), "2.00 2 13");
    assert_eq!(figures(Order::Lex), "2.52 4 12");
    assert_eq!((statistics(Order::Lex, 1).mean(), statistics(Order::Lex, 1).worst()), (0.0, 0));
}

#[test]
fn the_statistics_of_64_items_count_every_step_once() {
    for &order in Order::ALL {
        let statistics = statistics(order, 64);
        assert_eq!(statistics.by_places.iter().sum::<BigUint>(), statistics.steps());
        assert_eq!(statistics.worst() == 2, matches!(order, Order::Heap | Order::Sjt));
        assert_eq!(statistics.adjacent == statistics.steps(), order == Order::Sjt);
    }
}

/// GENPER's blocks rename items, so a swap could be of neighbours in one block and not in the next.
/// The statistics are exact because the question never arises.
#[test]
fn genper_makes_no_swaps_beyond_three_items() {
    (4..=64)
        .for_each(|n| assert_eq!(statistics(Order::Genper, n).by_places[2], BigUint::ZERO, "{n}"));
}

#[test]
fn only_plain_changes_keep_to_the_edges() {
    for (n, corners, edges) in [(3, 6, 6), (4, 24, 36)] {
        let solid = turned(n, 20);
        assert_eq!((solid.corners.len(), solid.edges.len()), (corners, edges));
        for &order in Order::ALL {
            let rows = all_rows(&Listing::distinct(order, n).unwrap());
            let on_edges = solid.steps_on_edges(&solid.path(&rows));
            assert_eq!(BigUint::from(on_edges), statistics(order, n).adjacent);
            assert_eq!(on_edges == corners - 1, order == Order::Sjt, "{order:?} {n}");
        }
    }
    assert_eq!((Permutohedron::new(2, 0), Permutohedron::new(5, 0)), (None, None));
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
        let Permutohedron { corners, edges } = turned(4, degrees);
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
    let caption = |after: [u8; 4]| Change::describe(&items, &[0, 1, 2, 3], &after);
    assert_eq!(caption([0, 1, 3, 2]), "swaps neighbours 3 and 4");
    assert_eq!(caption([2, 1, 0, 3]), "swaps 1 and 3");
    assert_eq!(caption([3, 2, 1, 0]), "reverses all the items");
    assert_eq!(caption([1, 2, 3, 0]), "rotates 1 to the end");
    assert_eq!(caption([0, 2, 3, 1]), "changes 3 places");
}

#[test]
fn every_step_of_zaks_is_the_reversal_that_its_rule_names() {
    for (rank, step) in (1..).zip(all_rows(&Listing::distinct(Order::Zaks, 6).unwrap()).windows(2))
    {
        let k = (2..).find(|&k| rank % (1..=k).product::<usize>() != 0).unwrap();
        let expected = match k {
            2 | 3 => Change::Swap(0, k - 1),
            6 => Change::Mirror,
            _ => Change::PrefixReversal(k),
        };
        assert_eq!(Change::between(&step[0], &step[1]), expected);
    }
}

#[test]
fn the_rules_of_genper_and_langdon_give_their_listings() {
    let add_one: fn(&mut [u8]) = |row| {
        let n = row.len() as u8;
        row.iter_mut().for_each(|item| *item = (*item + 1) % n);
    };
    for (order, turn) in [(Order::Genper, add_one), (Order::Langdon, |row| row.rotate_left(1))] {
        for step in all_rows(&Listing::distinct(order, 5).unwrap()).windows(2) {
            let mut row = step[0].clone();
            for length in (1..=5).rev() {
                turn(&mut row[..length]);
                if usize::from(row[length - 1]) != length - 1 {
                    break;
                }
            }
            assert_eq!(row, step[1], "{order:?}");
        }
    }
}

#[test]
fn a_wrong_prediction_is_told_the_rule_and_not_the_step() {
    let items = Items::counting(3).unwrap();
    let question = question(Order::Heap, &items, &[1, 0, 2], &[2, 0, 1]);
    assert_eq!(question.prompt(), "Heap: build the permutation after 2 1 3.");
    assert!(question.judge(&items, &Answer::Row(vec![2, 0, 1])).unwrap().right);
    let verdict = question.judge(&items, &Answer::Row(vec![1, 2, 0])).unwrap();
    assert!(!verdict.right && verdict.why.ends_with(rule(Order::Heap)));
}

#[test]
fn own_items_start_as_typed_in_the_first_order() {
    assert_eq!(comparison("items=b,a,c&orders=lex,zaks").start(), 2u32.into());
    assert_eq!(comparison("items=b,a,c&orders=zaks,lex").start(), 1u32.into());
    assert_eq!(params("items=aab").unwrap_err().offer().unwrap().href, "#/next?items=aab");
    assert!(params("items=").unwrap_err().is_blank());
}

#[test]
fn every_step_lies_in_one_window() {
    let firsts = [0u32, 1, 24, 25].map(|rank| Window::first_rank(&rank.into(), 24));
    assert_eq!(firsts, [0u32, 0, 0, 24].map(BigUint::from));
    let window = comparison("n=5").window(96u32.into(), 24);
    assert_eq!((window.columns(), window.column(&100u32.into())), (24, 4));
    assert_eq!(comparison("n=10").window(1_234_560u32.into(), 24).rank_label(7), "…567");
}

#[test]
fn initials_differ() {
    let spell = |text| {
        let items = Items::parse(text).unwrap();
        let initials = Initials::new(&items);
        (initials.spell(items.typed()), initials.needs_legend)
    };
    assert_eq!(spell("312"), ("312".into(), false));
    assert_eq!(spell("10 2 1"), ("10 2 1".into(), false));
    assert_eq!(spell("10♠ J♥ Q♦"), ("10♠ J♥ Q♦".into(), false));
    assert_eq!(spell("Bob Alice Carol"), ("BAC".into(), true));
    assert_eq!(spell("Christopher Christina Zoë"), ("213".into(), true));
}

#[test]
fn a_fifth_order_replaces_the_fourth_and_two_must_stay() {
    let four = params("").unwrap().orders();
    let toggled = compare::toggle_order(four, Order::Zaks).unwrap();
    assert_eq!(compare::orders_text(&toggled), "lex,heap,sjt,zaks");
    let two = vec![Order::Lex, Order::Swap];
    assert_eq!(compare::toggle_order(two, Order::Lex), Err(CompareError::LastTwoOrders));
}

#[test]
fn two_to_four_different_orders_are_compared() {
    assert_eq!(params("orders=sjt, lex,").unwrap().orders(), [Order::Sjt, Order::Lex]);
    for (text, cause) in [
        ("", "not 0"),
        ("lex", "not 1"),
        ("lex,heap,sjt,langdon,genper", "not 5"),
        ("lex,lex", "lex twice"),
        ("lex,zig", "“zig”"),
    ] {
        assert!(
            params(&format!("orders={text}")).unwrap_err().to_string().contains(cause),
            "{text}"
        );
    }
}

#[test]
fn aab_has_three_permutations_or_six() {
    let items = Items::parse("aab").unwrap();
    let apart = NumberedCopies::new(&items);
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
        let (above, below) = count_formula(Items::parse(text).unwrap().multiset());
        format!("{above} / {below}")
    };
    assert_eq!(formula("MISSISSIPPI"), "11! / 4! × 4! × 2!");
    assert_eq!(formula("1..21"), "21! / ");
    assert_eq!(formula("aaabbccddeef"), "12! / 3! × (2!)⁴");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn items_told_apart_all_differ(labels in prop::collection::vec("a|a₁|a₁₁|b c|1\\.\\.3|\"\"|,", 2..7)) {
        let quoted: Vec<_> = labels.iter().map(|label| format!("\"{label}\"")).collect();
        let items = Items::parse(&quoted.join(" "))?;
        let apart = NumberedCopies::new(&items);
        let numbered = Items::parse(&apart.typed(items.typed()))?;
        prop_assert!(numbered.multiset().is_set());
        prop_assert_eq!(&numbered.multiset().count(), &apart.count);
        let versions: HashSet<_> = apart.versions(items.typed(), 1000).into_iter().collect();
        prop_assert_eq!(&BigUint::from(versions.len()), &apart.alike);
    }
}
