//! The traces of the classic orders.
#![cfg(feature = "site")]

use permutarium::{
    BigUint,
    model::{
        classic::{Classic, ClassicParams},
        code::Numbering,
        link::{InputError, Keyword, Link, Params},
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
