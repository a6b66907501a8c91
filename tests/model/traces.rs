//! The law that every order's walkthrough obeys. An order that has none fails it.

use permutarium::{
    BigUint, Listing, Order,
    model::{
        classic::ClassicParams,
        code::Numbering,
        genper::{Register, Run},
        link::{Link, Params},
        next,
        recursion::RecursionParams,
        starters::{self, StartersParams},
        walkthrough::{Position, Question, TracedListing, Walkthrough},
    },
};
use proptest::prelude::*;

use crate::common::*;

/// What a view shows at the start of a rank and at the end of its last step, and what it asks.
struct Shown {
    rows: [Vec<u8>; 2],
    questions: Vec<Question>,
}

fn questions(walkthrough: &dyn Walkthrough, rank: &BigUint) -> Vec<Question> {
    let question = |step| walkthrough.question(&Position { rank: rank.clone(), step });
    (0..walkthrough.steps(rank)).filter_map(question).collect()
}

fn shown(listing: &Listing, rank: &BigUint, next_rank: &BigUint) -> Shown {
    let copies = listing.multiset().multiplicities().iter().enumerate();
    let items: Vec<_> = copies.map(|(symbol, copies)| format!("{copies}*{symbol}")).collect();
    let (key, numbering) = (listing.order().key(), Numbering::FromOne);
    let link =
        Link::default().with("items", items.join(",")).with("order", key).with("method", key);
    let of_trace = |traced: TracedListing| {
        let steps = traced.trace(rank);
        Shown {
            rows: [steps[0].row.clone(), steps[steps.len() - 1].row.clone()],
            questions: questions(&traced, rank),
        }
    };
    match listing.order() {
        Order::Lex => of_trace(next::walkthrough(&link.items().unwrap(), numbering)),
        Order::Heap | Order::Sjt | Order::Langdon | Order::Zaks => {
            of_trace(ClassicParams::from_link(&link).unwrap().walkthrough(numbering))
        }
        Order::Pgues | Order::Permut1 | Order::Permut2 => {
            of_trace(starters::walkthrough(&StartersParams::from_link(&link).unwrap(), numbering))
        }
        Order::Swap => {
            let search = RecursionParams::from_link(&link).unwrap().walkthrough(numbering);
            let rows = [rank, next_rank].map(|rank| search.moment(&rank.clone().into()).row);
            Shown { rows, questions: questions(&search, rank) }
        }
        Order::Genper => {
            // PE(i) outputs its item of rank r at the tick r + 1 + n − i.
            let (n, run) =
                (listing.multiset().size(), Run::whole(listing.multiset().size()).unwrap());
            let item =
                |rank: &BigUint, i: usize| run.at(&(rank + (1 + n - i))).pe(i)[Register::C] - 1;
            Shown {
                rows: [rank, next_rank].map(|rank| (1..=n).map(|i| item(rank, i)).collect()),
                questions: vec![],
            }
        }
        order => panic!("{order} has no walkthrough"),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_walkthrough_leads_to_the_next_row_and_asks_what_has_one_answer((listing, rank) in places(20)) {
        let next_rank = (&rank + 1u32).min(listing.count() - 1u32);
        let Shown { rows, questions } = shown(&listing, &rank, &next_rank);
        prop_assert_eq!(&rows, &[listing.unrank(&rank)?, listing.unrank(&next_rank)?]);
        // GENPER asks about registers, which its own tests check.
        prop_assert!(rank == next_rank || listing.order() == Order::Genper || !questions.is_empty());
        for question in questions {
            match question {
                Question::Pick { choices, .. } => prop_assert_eq!(choices.iter().filter(|c| c.right).count(), 1),
                Question::Row { answer, .. } => prop_assert_eq!(&answer, &rows[1]),
                Question::Number { .. } => prop_assert!(false, "these walkthroughs ask for no number"),
            }
        }
    }
}
