//! `#/list` with rules: its working, Find, downloads and long counts.

use std::sync::Arc;

use permutarium::{
    BigUint,
    model::{
        job::Job,
        link::{Keyword, Params},
        list::{
            FindError, List, ListParams, Ruled,
            count_job::CountRows,
            export::{Format, file_name},
            find_ruled,
            handout::Handout,
            job::Export,
            methods::{Probability, Working, textbook_working},
            working::rank_terms,
        },
        rules::{Line, RuleKind},
        walkthrough::Walkthrough,
    },
};
use proptest::prelude::*;

use crate::{common::seeded, rules::link};

fn params(items: &str, keys: &str, rules: &str) -> ListParams {
    ListParams::from_link(&link(items, keys, rules)).unwrap()
}

fn ruled(items: &str, keys: &str, rules: &str) -> Arc<Ruled> {
    params(items, keys, rules).ruled.unwrap()
}

#[test]
fn each_method_writes_what_a_textbook_would() {
    for (items, keys, rules, method, equations) in [
        ("LEADER", "", "together: A,E", "Glue the block", "3! / 2! = 3; 4! = 24; 3 × 24 = 72"),
        ("RELEASED", "", "block: L,E,D", "Glue the block", "1; 6! / 2! = 360"),
        (
            "MISSISSIPPI",
            "",
            "apart: S",
            "Place into the gaps",
            "7! / (4! × 2!) = 105; C(8, 4) = 70; 105 × 70 = 7,350",
        ),
        ("abcde", "", "before: a,b,c", "Divide by the symmetry", "5! = 120; 3! = 6; 120 / 6 = 20"),
        (
            "0..9",
            "k=4",
            "not first: 0|last: 0,2,4,6,8",
            "Fill the restricted places first",
            "1 × 9 × 8! / 6! = 504; 4 × 8 × 8! / 6! = 1,792; 504 + 1,792 = 2,296",
        ),
        (
            "BANANA",
            "",
            "gap 2: N,N",
            "Fill the restricted places first",
            "6 − 3 = 3; 4! / 3! = 4; 3 × 4 = 12",
        ),
        (
            "abcxyz",
            "",
            "alternate: a,b,c",
            "Choose the pattern first",
            "2; 3! = 6; 3! = 6; 2 × 6 × 6 = 72",
        ),
        (
            "abcd",
            "",
            "not together: a,b",
            "Take the complement",
            "4! = 24; 2! = 2; 3! = 6; 2 × 6 = 12; 24 − 12 = 12",
        ),
        (
            "1234",
            "",
            "deranged",
            "Include and exclude",
            "C(4, 3) × 1! = 4; 24 − 24 + 12 − 4 + 1 = 9",
        ),
        ("aabbcc", "", "deranged", "Include and exclude", "80 / 8 = 10"),
        (
            "TOMORROW",
            "",
            "first: R|last: R|not together: O",
            "Take the complement",
            "120 − 24 = 96",
        ),
        (
            "REQUIREMENT",
            "k=5&pick=combinations",
            "at least 2: E|at least 1: R",
            "Take what is required first",
            "1; C(8, 2) = 28",
        ),
        (
            "abcdefgh",
            "shape=circle",
            "together: a,b",
            "Glue the block",
            "7! / 7 = 720; 2 × 720 = 1,440",
        ),
        ("abcde", "shape=necklace", "", "Divide by the symmetry", "5! / 5 = 24; 24 / 2 = 12"),
        ("aabb", "shape=circle", "", "Burnside’s lemma", "6; 2; (6 + 2) / 4 = 2"),
    ] {
        let Some(Working::Steps(steps)) = Working::of(&ruled(items, keys, rules)) else {
            panic!("{rules}")
        };
        assert!(steps.iter().any(|step| step.method == Some(method)), "{rules}");
        let written = steps.iter().map(|step| step.equation()).collect::<Vec<_>>().join("; ");
        assert!(written.ends_with(equations), "{written}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_working_ends_in_the_count(
        text in prop::sample::select(vec!["a", "ab", "abc", "abcde", "gabcdef", "aabc", "abab", "cabbacd", "aabbccd", "aaabbb"]),
        keys in prop::sample::select(vec!["", "", "", "k=0", "k=1", "k=3", "shape=circle", "shape=circle", "shape=necklace", "k=3&shape=necklace", "k=3&pick=combinations"]),
        drafts in prop::collection::vec(
            (prop::sample::select(RuleKind::ALL), prop::bool::weighted(0.3), 0..4usize, prop::collection::vec(0..7u8, 1..4)),
            0..4,
        ),
    ) {
        let (items, mut lines) = (link(text, "", "").items().unwrap(), Vec::new());
        for (kind, is_negated, number, mut symbols) in drafts {
            symbols.iter_mut().for_each(|symbol| *symbol %= items.labels().len() as u8);
            lines.push(Line { kind, is_negated, number, symbols }.text(&items));
            if link(text, keys, &lines.join("|")).rules(&items).is_err() {
                lines.pop();
            }
        }
        let Ok(ruled) = Ruled::read(&link(text, keys, &lines.join("|")), &items) else { return Ok(()) };
        let result = match Working::of(&ruled).unwrap() {
            Working::Steps(steps) => steps.last().unwrap().value.clone(),
            Working::ByFirstItem(blocks) => blocks.into_iter().map(|block| block.1).sum(),
        };
        prop_assert_eq!(Some(&result), ruled.count(), "{:?}", lines);
    }
}

#[test]
fn without_a_method_the_count_is_shown_by_first_item() {
    let ruled = ruled("abcd", "", "deranged|apart: a, b");
    assert_eq!(textbook_working(&ruled.typed), None);
    // They are bcda, bdac and cadb.
    let Some(Working::ByFirstItem(blocks)) = Working::of(&ruled) else { panic!() };
    assert_eq!(blocks, [(1, 2u32.into()), (2, 1u32.into())]);
}

#[test]
fn the_probability_is_in_lowest_terms() {
    for (items, keys, rules, expected) in [
        ("LEADER", "", "together: A,E", "1/5 = 20%"),
        ("MISSISSIPPI", "", "apart: S", "7/33 ≈ 21.2%"),
        ("abcdefgh", "shape=circle", "together: a,b", "2/7 ≈ 28.6%"),
        ("abc", "", "first: a|first: b", "0/1 "),
    ] {
        let chance = Probability::of(&ruled(items, keys, rules)).unwrap();
        let percentage = chance.percentage().unwrap_or_default();
        assert_eq!(format!("{}/{} {percentage}", chance.numerator, chance.denominator), expected);
    }
}

#[test]
fn find_gives_the_rank_or_the_broken_rule() {
    let deranged = ruled("1234", "", "deranged");
    assert_eq!(find_ruled(&deranged, "3142"), Ok(3u32.into()));
    let Err(FindError::Broken(broken)) = find_ruled(&deranged, "1324") else { panic!() };
    assert_eq!(broken.places, [0, 3]);
    assert_eq!(
        FindError::Broken(broken).to_string(),
        "1 3 2 4 is not in the list. It breaks the rule “deranged”: No place holds the item that \
         was typed there. Look at places 1 and 4."
    );
    assert_eq!(find_ruled(&ruled("aabbc", "shape=necklace", ""), "bbaca"), Ok(3u32.into()));
    assert_eq!(
        find_ruled(&ruled("abcd", "k=2&pick=combinations", "at least 1: d"), "db"),
        Ok(1u32.into())
    );
}

#[test]
fn the_working_of_a_rank_counts_only_rows_that_pass() {
    for (keys, rules) in
        [("", "apart: a, b"), ("shape=necklace", "together: b, d"), ("k=3", "deranged")]
    {
        let source = params("abcde", keys, rules).source;
        for (rank, row) in source.rows(&BigUint::ZERO).enumerate() {
            let terms = rank_terms(&source, &row).into_iter().map(|term| term.rows);
            assert_eq!(terms.sum::<BigUint>(), rank.into());
        }
    }
}

#[test]
fn downloads_and_handouts_follow_the_rules() {
    let params = params("1234", "from=7", "deranged");
    let ListParams { items, source, range, .. } = &params;
    let parts = Export::parts(source, range, items.labels(), Format::ALL[0]).unwrap();
    let reports = parts.flat_map(|part| part.reports(|| 0.0).unwrap());
    assert_eq!(reports.flat_map(|report| report.bytes).collect::<Vec<_>>(), b"4 3 1 2\n4 3 2 1\n");
    assert_eq!(
        file_name(source, range, Format::ALL[0]),
        "arrangements-with-rules-4-of-4-ranks-7-8.txt"
    );
    assert_eq!(Handout::new(&params, &BigUint::ZERO).rows, [[3, 2, 0, 1], [3, 2, 1, 0]]);
}

#[test]
fn rules_that_nothing_passes_are_no_error() {
    let params = params("aab", "from=0&count=1", "deranged");
    assert!(!params.has_rows());
    assert_eq!(params.ruled.unwrap().shortfall().unwrap(), "No arrangement passes these rules.");
}

#[test]
fn another_order_offers_the_lexicographic_one() {
    let error = ListParams::from_link(&link("abc", "order=heap", "deranged")).unwrap_err();
    assert!(error.to_string().contains("are listed in the lexicographic order"));
}

#[test]
fn many_circles_are_all_counted_though_only_the_first_are_listed() {
    let ListParams { items, source, ruled, .. } = params("15*a, 15*b", "shape=circle", "");
    let (list, ruled) = (List::new(items, source), ruled.unwrap());
    assert_eq!(list.total(), 5_170_604u32.into());
    assert!(list.count() < list.total());
    assert!(ruled.shortfall().unwrap().contains("cannot all be ranked quickly"));
    assert_eq!(find_ruled(&ruled, &"ab".repeat(15)), Err(FindError::Unranked(list.count())));
}

#[test]
fn a_hard_count_comes_from_a_worker_with_its_ranks() {
    let link = link("1..20", "from=5", "deranged|first: 2");
    let asked = ListParams::from_link(&link).unwrap();
    let uncounted = asked.ruled.clone().unwrap();
    assert_eq!(uncounted.count(), None);
    let reports = CountRows::new(&uncounted).reports(|| 0.0).unwrap();
    assert!(reports.len() > 10 && reports[0].counted(&uncounted).is_none());
    let counted = reports.last().unwrap().counted(&uncounted).unwrap();
    let ListParams { source, range, .. } = asked.with_count(counted, &link).unwrap();
    // One in 19 of the derangements of 20 items starts with 2.
    assert_eq!(range, 5u32.into()..(895_014_631_192_902_121u64 / 19).into());
    let rank = range.end / 2u32;
    assert_eq!(source.rank(&source.rows(&rank).nth(1).unwrap()), Some(rank + 1u32));
}

#[test]
fn a_count_past_the_limit_is_refused_with_its_cause() {
    let uncounted = ruled("70*a, 70*b, 60*c", "", "gap 99: a, b");
    let error = CountRows::new(&uncounted).reports(|| 0.0).unwrap_err().to_string();
    assert!(error.contains("“gap 99: a, b”") && error.contains("500,000"), "{error}");
}
