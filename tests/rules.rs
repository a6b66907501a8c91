//! Rules, circles and tests on prefixes, held to brute force.

mod common;

use std::{collections::BTreeSet, ops::ControlFlow};

use common::{big, seeded};
use permutarium::{
    BigUint, Multiset, derangements, for_each_derangement, for_each_permutation_where,
    permutations, permutations_where,
    rules::{Rule, RuleError, Rules, Shape},
    selection::{Pick, Selections},
};
use proptest::prelude::*;

/// Every way to read `row` that counts as the same.
fn readings(row: &[u8], shape: Shape) -> Vec<Vec<u8>> {
    let mut readings = vec![row.to_vec()];
    if shape != Shape::Row {
        readings.extend((1..row.len()).map(|at| [&row[at..], &row[..at]].concat()));
    }
    if shape == Shape::Necklace {
        readings.extend(readings.clone().into_iter().map(|row| row.into_iter().rev().collect()));
    }
    readings
}

/// What each rule means, written without regard to speed.
fn holds(rule: &Rule, row: &[u8], shape: Shape, multiset: &Multiset) -> bool {
    let readings = readings(row, shape);
    let windows = |length: usize| readings.iter().flat_map(move |row| row.windows(length));
    match rule {
        Rule::Together(named) => {
            let chosen = row.iter().filter(|s| named.contains(s)).count();
            chosen == 0 || windows(chosen).any(|run| run.iter().all(|s| named.contains(s)))
        }
        Rule::Apart(named) => windows(2).all(|pair| !pair.iter().all(|s| named.contains(s))),
        Rule::Block(block) => windows(block.len()).any(|run| run == block),
        Rule::Before(named) => {
            let copies = |s: u8| match named.iter().filter(|&&other| other == s).count() {
                1 => multiset.multiplicities()[usize::from(s)],
                _ => 1,
            };
            let mut order = named.iter().flat_map(|&s| vec![s; copies(s)]);
            row.iter().filter(|s| named.contains(s)).all(|&s| order.any(|next| next == s))
        }
        Rule::Place(place, named) => named.contains(&row[*place]),
        Rule::Gap(between, x, y) => windows(between + 2)
            .any(|run| [(*x, *y), (*y, *x)].contains(&(run[0], run[between + 1]))),
        Rule::Alternate(named) => {
            windows(2).all(|pair| named.contains(&pair[0]) != named.contains(&pair[1]))
        }
        Rule::Deranged(homes) => row.iter().zip(homes).all(|(a, b)| a != b),
        Rule::AtLeast(least, named) => row.iter().filter(|s| named.contains(s)).count() >= *least,
        Rule::Not(rule) => !holds(rule, row, shape, multiset),
        _ => unreachable!("every kind of rule has a meaning here"),
    }
}

fn any_rule(multiset: Multiset) -> impl Strategy<Value = Rule> {
    let symbol = 0..multiset.multiplicities().len() as u8;
    let named = prop::collection::vec(symbol.clone(), 1..=3);
    let shuffled = Just(multiset.sorted()).prop_shuffle();
    let before = (shuffled.clone(), named.clone()).prop_map(|(mut order, named)| {
        order.retain(|symbol| named.contains(symbol));
        Rule::Before(order)
    });
    let rule = prop_oneof![
        named.clone().prop_map(Rule::Together),
        named.clone().prop_map(Rule::Apart),
        named.clone().prop_map(Rule::Block),
        named.clone().prop_map(Rule::Before),
        before,
        named.clone().prop_map(Rule::Alternate),
        (0..5usize, named.clone()).prop_map(|(place, named)| Rule::Place(place, named)),
        (0..4usize, symbol.clone(), symbol).prop_map(|(between, x, y)| Rule::Gap(between, x, y)),
        shuffled.prop_map(Rule::Deranged),
        (0..4usize, named).prop_map(|(least, named)| Rule::AtLeast(least, named)),
    ];
    (rule, prop::bool::weighted(0.4)).prop_map(|(rule, not)| if not { !rule } else { rule })
}

fn any_rules() -> impl Strategy<Value = Rules> {
    let multiplicities = prop_oneof![
        (1..=6usize).prop_map(|n| vec![1; n]),
        prop::collection::vec(1..=2usize, 1..=4),
        prop::collection::vec(1..=3usize, 2..=3),
        prop::collection::vec(2..=6usize, 2),
    ];
    let kinds = prop::sample::select(vec![
        (Pick::Arrangements, Shape::Row),
        (Pick::Arrangements, Shape::Row),
        (Pick::Arrangements, Shape::Circle),
        (Pick::Arrangements, Shape::Necklace),
        (Pick::Combinations, Shape::Row),
    ]);
    (multiplicities, kinds).prop_flat_map(|(multiplicities, (pick, shape))| {
        let multiset = Multiset::new(&multiplicities).unwrap();
        let k = prop_oneof![Just(multiset.size()), 0..=multiset.size()];
        let rules = prop::collection::vec(any_rule(multiset.clone()), 12);
        (k, rules, 0..=3usize).prop_map(move |(k, rules, most)| {
            let selections = Selections::new(pick, multiset.clone(), k).unwrap();
            let make = |rules| Rules::new(selections.clone(), shape, rules);
            let fitting = rules.into_iter().filter(|rule| make(vec![rule.clone()]).is_ok());
            make(fitting.take(most).collect()).unwrap()
        })
    })
}

fn check_against_brute_force(rules: &Rules) {
    let (shape, multiset) = (rules.shape(), rules.selections().multiset());
    let (listing, mut expected) = (rules.listing().unwrap(), BTreeSet::new());
    for row in rules.selections().rows(&BigUint::ZERO).unwrap() {
        let broken = rules.as_slice().iter().position(|rule| !holds(rule, &row, shape, multiset));
        assert_eq!(rules.broken_by(&row), broken, "{row:?}");
        if broken.is_none() {
            assert!((0..row.len()).all(|end| rules.broken_by(&row[..end]).is_none()), "{row:?}");
            expected.insert(readings(&row, shape).into_iter().min().unwrap());
        }
        if !expected.contains(&row) {
            assert_eq!(listing.rank(&row), Err(RuleError::Row));
        }
    }
    let expected: Vec<_> = expected.into_iter().collect();
    assert_eq!(listing.count(), &expected.len().into());
    assert_eq!(listing.rows(&BigUint::ZERO).unwrap().collect::<Vec<_>>(), expected);
    for (rank, row) in expected.iter().enumerate().step_by(expected.len() / 12 + 1) {
        assert_eq!(listing.rank(row), Ok(rank.into()));
        assert_eq!(listing.unrank(&rank.into()).as_ref(), Ok(row));
        let rows = listing.rows(&rank.into()).unwrap();
        assert!(rows.take(3).eq(expected[rank..].iter().take(3).cloned()));
    }
    let sorted = multiset.sorted();
    for prefix in [&sorted[..sorted.len().min(2)], &sorted[sorted.len() - 1..]] {
        let starting = expected.iter().filter(|row| row.starts_with(prefix)).count();
        assert!(listing.completions(prefix).is_none_or(|count| count == starting.into()));
    }
    assert!(listing.unrank(listing.count()).is_err());
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn counts_ranks_and_rows_agree_with_brute_force(rules in any_rules()) {
        check_against_brute_force(&rules);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_test_on_prefixes_skips_just_what_a_filter_would(
        items in prop::collection::vec(0..5usize, 0..=7),
        modulus in 2..7usize,
    ) {
        let test = |prefix: &[usize]| {
            !prefix.iter().fold(1, |sum, item| 3 * sum + item).is_multiple_of(modulus)
        };
        let passes = |row: &[usize]| (1..=row.len()).all(|end| test(&row[..end]));
        let expected: Vec<_> = permutations(&items).filter(|row| passes(row)).collect();
        let watched = |prefix: &[usize]| {
            assert!(passes(&prefix[..prefix.len() - 1]), "a prefix that failed was extended");
            test(prefix)
        };
        prop_assert_eq!(&permutations_where(&items, watched).collect::<Vec<_>>(), &expected);
        let (mut slice, mut visited) = (items.clone(), Vec::new());
        for_each_permutation_where(&mut slice, watched, |row| visited.push(row.to_vec()));
        prop_assert_eq!(&visited, &expected);
        prop_assert!(slice.is_sorted());
        let first = for_each_permutation_where(&mut slice, test, |row| ControlFlow::Break(row.to_vec()));
        prop_assert_eq!(first, expected.first().cloned().map(ControlFlow::Break));
    }

    #[test]
    fn derangements_leave_nothing_in_its_place(items in prop::collection::vec(0..6u8, 0..=7)) {
        let is_deranged = |row: &Vec<u8>| row.iter().zip(&items).all(|(a, b)| a != b);
        let expected: Vec<_> = permutations(&items).filter(is_deranged).collect();
        prop_assert_eq!(&derangements(&items).collect::<Vec<_>>(), &expected);
        let mut visited = Vec::new();
        for_each_derangement(&mut items.clone(), |row| visited.push(row.to_vec()));
        prop_assert_eq!(visited, expected);
    }
}

#[test]
fn selections_from_many_items_agree_with_brute_force() {
    let (nine, apart) = (Multiset::distinct(9).unwrap(), Rule::Apart(vec![1, 4, 8]));
    let four = Selections::new(Pick::Arrangements, nine.clone(), 4).unwrap();
    for shape in [Shape::Row, Shape::Circle, Shape::Necklace] {
        let rules = vec![apart.clone(), !Rule::Block(vec![2, 6])];
        check_against_brute_force(&Rules::new(four.clone(), shape, rules).unwrap());
    }
    for rule in [Rule::Deranged(nine.sorted()), !Rule::Deranged(nine.sorted())] {
        check_against_brute_force(&Rules::new(four.clone(), Shape::Row, vec![rule]).unwrap());
    }
}

#[test]
fn two_hundred_items_are_counted_and_ranked() {
    let items = Multiset::distinct(200).unwrap();
    let factorial = |n: u32| (1..=n).product::<BigUint>();
    let (_, deranged) =
        (2..=200u32).fold((big("1"), big("0")), |(a, b), n| (b.clone(), (a + b) * (n - 1)));
    for (shape, rule, count) in [
        (Shape::Row, Rule::Deranged(items.sorted()), deranged),
        (Shape::Row, Rule::Together(vec![5, 50, 150]), factorial(198) * 6u32),
        (Shape::Necklace, Rule::Together(vec![5, 50]), factorial(198)),
    ] {
        let listing = Rules::new(items.clone(), shape, vec![rule]).unwrap().listing().unwrap();
        assert_eq!(listing.count(), &count);
        let rank = count / 3u32;
        let next = listing.rows(&rank).unwrap().nth(1).unwrap();
        assert_eq!(listing.rank(&next), Ok(rank + 1u32));
    }
}

#[test]
fn large_circles_with_repeats_are_counted_and_ranked_only_at_first() {
    let rules = Rules::new(Multiset::new(&[15, 15]).unwrap(), Shape::Circle, vec![]).unwrap();
    let listing = rules.listing().unwrap();
    // (C(30, 15) + 2 C(10, 5) + 4 C(6, 3) + 8 C(2, 1)) / 30
    assert_eq!(listing.count(), &big("5170604"));
    let ranked = listing.ranked();
    let mut rows = listing.rows(&(&ranked - 1u32)).unwrap();
    assert_eq!(listing.rank(&rows.next().unwrap()), Ok(&ranked - 1u32));
    assert_eq!(listing.rank(&rows.next().unwrap()), Err(RuleError::Unranked { ranked }));
}

#[test]
fn rules_that_make_no_sense_are_refused() {
    let items = Multiset::new(&[3, 1]).unwrap();
    let refusal = |shape, rule| Rules::new(items.clone(), shape, vec![rule]).unwrap_err();
    assert_eq!(refusal(Shape::Row, Rule::Block(vec![])), RuleError::Empty { rule: 0 });
    assert_eq!(refusal(Shape::Row, Rule::Gap(0, 0, 2)), RuleError::Symbol { rule: 0, symbol: 2 });
    assert_eq!(refusal(Shape::Row, !Rule::Place(4, vec![0])), RuleError::Place { rule: 0 });
    let before = Rule::Before(vec![0, 1, 0]);
    assert_eq!(refusal(Shape::Row, before.clone()), RuleError::Copies { rule: 0, symbol: 0 });
    assert_eq!(refusal(Shape::Circle, before), RuleError::NeedsRow { rule: 0 });
    let pairs = Selections::new(Pick::Combinations, items, 2).unwrap();
    let apart = Rules::new(pairs.clone(), Shape::Row, vec![Rule::Apart(vec![0])]);
    assert_eq!(apart, Err(RuleError::NeedsOrder { rule: 0 }));
    assert_eq!(Rules::new(pairs, Shape::Circle, vec![]), Err(RuleError::CombinationShape));
}
