//! The traces of the classic orders.
use permutarium::{
    BigUint, Items,
    model::{
        classic::{Classic, ClassicParams},
        code::Numbering,
        link::{InputError, Keyword, Link, Params},
        next,
        recursion::RecursionParams,
        walkthrough::{Question, Step, TracedListing, Walkthrough},
    },
};

fn open(query: &str, numbering: Numbering) -> TracedListing {
    let link = Link::parse(&format!("#/classic?{query}"));
    ClassicParams::from_link(&link).unwrap().walkthrough(numbering)
}

fn trace(query: &str, numbering: Numbering, rank: u32) -> Vec<Step> {
    open(query, numbering).trace(&rank.into()).to_vec()
}

#[test]
fn every_trace_leads_to_the_next_permutation_on_lines_that_exist() {
    for (order, n) in Classic::ALL.iter().flat_map(|order| (1..=5).map(move |n| (order, n))) {
        let traced = open(&format!("order={}&n={n}", order.key()), Numbering::FromOne);
        let rows: Vec<_> = traced.listing.rows(&BigUint::ZERO).unwrap().collect();
        let code = order.code();
        let programs: Vec<_> = code.languages().into_iter().map(|l| code.program(l)).collect();
        for (rank, row) in rows.iter().enumerate() {
            let (steps, next) = (traced.trace(&rank.into()), rows.get(rank + 1).unwrap_or(row));
            assert_eq!((&steps[0].row, &steps[steps.len() - 1].row), (row, next), "{order:?}");
            assert!(steps.iter().all(|step| programs.iter().all(|it| it.has_line(step.line))));
            match &steps[1].question {
                Some(Question::Row { answer, .. }) => assert_eq!(answer, next),
                Some(Question::Pick { choices, .. }) => {
                    assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1);
                }
                question => assert!(question.is_none() && next == row),
            }
        }
    }
}

#[test]
fn links_keep_their_step_numbers() {
    let steps = |order: &str| {
        let traced = open(&format!("order={order}&n=3"), Numbering::FromOne);
        (0..6u32).map(|rank| traced.steps(&rank.into())).collect::<Vec<_>>()
    };
    assert_eq!(steps("heap"), [3, 4, 3, 4, 3, 4]);
    assert_eq!(steps("sjt"), [3, 3, 5, 3, 3, 5]);
    assert_eq!(steps("langdon"), [3, 3, 5, 3, 3, 2]);
    assert_eq!(steps("zaks"), [2, 3, 2, 3, 2, 4]);
}

#[test]
fn heap_counts_places_as_the_code_does_and_mentions_the_reset() {
    let from_one = trace("n=4", Numbering::FromOne, 11);
    assert!(from_one[0].sentence.contains("reset"));
    assert_eq!(from_one[0].notes, ["", "c[2]=1", "c[3]=2", "c[4]=1"]);
    assert!(from_one[3].sentence.ends_with("k is even, so its partner is j = c[k] + 1 = 2."));
    let from_zero = trace("n=4", Numbering::FromZero, 11);
    assert_eq!(from_zero[4].notes, ["", "c[1]=0", "c[2]=0", "c[3]=2"]);
    assert!(from_zero[3].sentence.ends_with("k is odd, so its partner is j = c[k] = 1."));
}

#[test]
fn sentences_use_the_labels_and_the_walkthrough_starts_as_typed() {
    for order in Classic::ALL {
        let traced = open(&format!("order={}&items=Bob,Al,Cy", order.key()), Numbering::FromOne);
        let steps = traced.trace(&traced.start());
        assert!(steps[0].sentence.starts_with("Output Bob Al Cy."), "{order:?}");
    }
    let sjt = trace("order=sjt&items=Al,Bob,Cy", Numbering::FromOne, 0);
    assert!(sjt[1].sentence.starts_with("Cy faces Bob, which is smaller."));
}

#[test]
fn repeated_items_are_offered_the_lexicographic_order() {
    let error = ClassicParams::from_link(&Link::parse("#/classic?items=abb")).unwrap_err();
    assert_eq!(error.offer().unwrap().href, "#/next?items=abb");
}

/// The figures in the table of algorithms are limits for many items. Seven come close enough.
#[test]
fn the_table_of_algorithms_gives_the_measured_work() {
    const COUNT: usize = 5040;
    let says = |figure: f64, words: &str, total: usize| {
        assert!((total as f64 / COUNT as f64 - figure).abs() < 0.01, "{words}: {total}");
        let table = include_str!("../../src/app/pages/about/algorithms.html");
        assert!(table.contains(&format!("{figure} {words}")), "{figure} {words}");
    };
    let swaps = |traced: TracedListing| {
        (0..COUNT).map(|rank| traced.trace(&rank.into()).last().unwrap().swaps).sum::<usize>()
    };
    let classic = |order: &str| swaps(open(&format!("n=7&order={order}"), Numbering::FromOne));
    says(1.0, "swap<", classic("heap"));
    says(1.0, "swap of neighbours", classic("sjt"));
    says(1.18, "swaps", classic("zaks"));
    assert_eq!((classic("langdon") as f64 / COUNT as f64).round(), 7.0);

    let lex = next::walkthrough(&Items::counting(7).unwrap(), Numbering::FromOne);
    let rows: Vec<_> = lex.listing.rows(&BigUint::ZERO).unwrap().collect();
    let kept = |pair: &[Vec<u8>]| pair[0].iter().zip(&pair[1]).take_while(|(a, b)| a == b).count();
    says(2.72, "items written", rows.windows(2).map(|pair| 7 - kept(pair)).sum());
    says(1.54, "swaps", swaps(lex));

    let work = |method: &str| {
        let link = Link::parse(&format!("#/recursion?items=1..7&method={method}"));
        let search = RecursionParams::from_link(&link).unwrap().walkthrough(Numbering::FromOne);
        search.total_work().unwrap().clone()
    };
    says(2.72, "calls", work("choose").calls.try_into().unwrap());
    says(1.72, "calls", work("swap").calls.try_into().unwrap());
    says(3.44, "swaps", work("swap").swaps.try_into().unwrap());
}

#[test]
fn a_sentence_gives_a_counter_the_value_that_the_picture_shows() {
    let mut claims = 0;
    for (order, rank) in ["heap", "zaks"].into_iter().flat_map(|o| (0..24).map(move |r| (o, r))) {
        for step in trace(&format!("order={order}&n=4"), Numbering::FromOne, rank) {
            for (place, value) in (2..=4).flat_map(|place| (0..4).map(move |value| (place, value)))
            {
                let is_shown = step.notes.contains(&format!("c[{place}]={value}"));
                let says = |words: &str| step.sentence.contains(&format!("c[{place}] {words}"));
                claims += usize::from(says(&format!("= {value}")));
                assert!(is_shown || !says(&format!("= {value}")), "{}", step.sentence);
                assert!(!(is_shown && value == place - 1 && says("is not full")));
            }
        }
    }
    assert!(claims > 0);
}
