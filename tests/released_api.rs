//! The documented library of version 0.1.0, used as a program of that time would use it. The
//! digests are those that version computed.
//!
//! Never edit this file. If it stops compiling or passing, a user's program has broken too.

use std::{collections::HashSet, error::Error, fmt::Debug, ops::Range};

use permutarium::{
    Batch, BigUint, Bulk, Cursor, Digest, Items, ItemsError, Listing, ListingError,
    MAX_INPUT_CHARS, MAX_ITEMS, Multiset, Order, lex, split,
};

type Outcome = Result<(), Box<dyn Error>>;

#[test]
fn the_types_keep_their_traits() {
    fn value<T: Clone + Debug + Eq + Send + Sync + 'static>() {}
    fn small<T: Copy + Default>() {}
    fn error<T: Error>() {}
    fn shared<T: Send + Sync>() {}
    fn copied<T: Copy>() {}
    value::<(Items, ItemsError, Multiset, Order, Listing, ListingError, Digest)>();
    small::<(Order, Digest)>();
    error::<ItemsError>();
    error::<ListingError>();
    shared::<Cursor>();
    copied::<Batch<'static>>();
    assert_eq!(HashSet::from([Order::default(), Order::Lex]).len(), 1);
}

#[test]
fn items() -> Outcome {
    let items: Items = Items::parse("BANANA")?;
    let labels: &[String] = items.labels();
    assert_eq!(labels, ["A", "B", "N"]);
    assert_eq!(items.label(2), "N");
    assert_eq!(items.typed(), [1, 0, 2, 0, 2, 0]);
    assert_eq!(items.multiset().multiplicities(), [3, 1, 2]);
    assert_eq!(items.spell(&[0, 0, 0, 1, 2, 2]), "A A A B N N");
    assert_eq!(items.arrangement(&Items::parse("NNBAAA")?)?, [2, 2, 1, 0, 0, 0]);
    assert!(!items.is_numeric() && Items::counting(3)?.is_numeric());
    assert_eq!(Items::parse("10 9 2")?.labels(), ["2", "9", "10"]);
    Ok(())
}

#[test]
fn the_errors_of_items() -> Outcome {
    assert_eq!((MAX_ITEMS, MAX_INPUT_CHARS), (200, 10_000));
    assert_eq!(Items::parse(""), Err(ItemsError::Empty));
    assert_eq!(Items::parse(&"a".repeat(MAX_INPUT_CHARS + 1)), Err(ItemsError::TooLong));
    assert_eq!(Items::counting(MAX_ITEMS + 1), Err(ItemsError::TooMany));
    assert!(matches!(Items::parse("0*a, b"), Err(ItemsError::NoCopies(_))));
    assert_eq!(Items::parse("a\u{1}b"), Err(ItemsError::Control(1)));
    let items = Items::parse("aab")?;
    assert_eq!(items.arrangement(&Items::parse("aac")?), Err(ItemsError::Unknown("c".into())));
    let miscounted = ItemsError::Miscounted { label: "a".into(), expected: 2, found: 1 };
    assert_eq!(items.arrangement(&Items::parse("abb")?), Err(miscounted));
    Ok(())
}

#[test]
fn multisets() -> Outcome {
    let multiset = Multiset::new(&[2, 1, 2])?;
    assert_eq!((multiset.size(), multiset.is_set()), (5, false));
    assert_eq!((multiset.count(), multiset.sorted()), (30u32.into(), vec![0, 0, 1, 2, 2]));
    assert!(Multiset::distinct(3)?.is_set());
    assert_eq!(Multiset::new(&[1, 0]), Err(ListingError::Size));
    assert_eq!(Multiset::distinct(MAX_ITEMS + 1), Err(ListingError::Size));
    Ok(())
}

#[test]
fn orders() {
    let orders = [
        (Order::Lex, "lex", "Lexicographic"),
        (Order::Pgues, "pgues", "PGuES"),
        (Order::Permut1, "permut1", "PERMUT1"),
        (Order::Permut2, "permut2", "PERMUT2"),
        (Order::Genper, "genper", "GENPER"),
        (Order::Heap, "heap", "Heap"),
        (Order::Sjt, "sjt", "Steinhaus–Johnson–Trotter"),
        (Order::Langdon, "langdon", "Langdon"),
    ];
    let all: &'static [Order] = Order::ALL;
    for (index, (order, key, name)) in orders.into_iter().enumerate() {
        assert_eq!((all[index], order.key(), order.name()), (order, key, name));
        assert_eq!(Order::from_key(key), Some(order));
        assert_eq!(order.takes_repeats(), order == Order::Lex);
    }
    assert_eq!(Order::from_key("none"), None);
}

#[test]
fn listings_and_cursors() -> Outcome {
    let listing = Listing::new(Order::Heap, Multiset::distinct(3)?)?;
    assert_eq!(listing, Listing::distinct(listing.order(), listing.multiset().size())?);
    let count: &BigUint = listing.count();
    assert_eq!(count, &6u32.into());
    assert_eq!(listing.rank(&[2, 0, 1])?, 2u32.into());
    // The argument's type is inferred from the signature.
    assert_eq!(listing.unrank(&2u32.into())?, [2, 0, 1]);
    assert!(listing.rows(&"4".parse()?)?.eq([[1, 2, 0], [2, 1, 0]]));

    let mut cursor: Cursor = listing.cursor(&4u32.into())?;
    assert!(cursor.advance() && !cursor.advance() && cursor.retreat());
    assert_eq!(cursor.row(), [1, 2, 0]);

    assert_eq!(listing.unrank(count), Err(ListingError::Rank { last: 5u32.into() }));
    assert_eq!(listing.rank(&[0, 0, 1]), Err(ListingError::Row));
    let repeats = Listing::new(Order::Sjt, Multiset::new(&[2])?);
    assert_eq!(repeats, Err(ListingError::Repeats(Order::Sjt)));
    Ok(())
}

#[test]
fn lexicographic_steps() {
    let mut row = ["b", "a", "b"];
    assert!(lex::advance(&mut row) && !lex::advance(&mut row));
    assert_eq!(row, ["b", "b", "a"]);
    assert!(lex::retreat(&mut row) && lex::retreat(&mut row) && !lex::retreat(&mut row));
    assert_eq!(row, ["a", "b", "b"]);
}

#[test]
fn splits() -> Outcome {
    let multiset = Multiset::new(&[1, 2, 1])?;
    let ranges = |ends: [u32; 4]| -> Vec<Range<BigUint>> {
        ends.windows(2).map(|pair| pair[0].into()..pair[1].into()).collect()
    };
    assert_eq!(split::balanced(&multiset.count(), 3), ranges([0, 4, 8, 12]));
    assert_eq!(split::cuts(&multiset, 3), [0..1, 1..2, 2..3]);
    assert_eq!(split::paper(&multiset, 3), ranges([0, 3, 9, 12]));
    assert_eq!(split::speed_up(&ranges([0, 3, 9, 12])), 2.0);
    Ok(())
}

#[test]
fn bulk_generation() -> Outcome {
    let listing = Listing::distinct(Order::Lex, 3)?;
    for make in [Bulk::new, Bulk::plain] {
        let mut bulk = make(&listing, 0u32.into()..1u32.into())?;
        bulk.seek(4u32.into()..6u32.into())?;
        let batch: Batch<'_> = bulk.next_batch().ok_or("no batch")?;
        assert_eq!(batch.rows().len(), 2);
        assert!(batch.rows().rev().eq([[2, 1, 0], [2, 0, 1]]));

        let [mut whole, mut first, mut second] = [Digest::default(); 3];
        whole.absorb(batch);
        first.absorb_row(4, &[2, 0, 1]);
        second.absorb_row(5, &[2, 1, 0]);
        assert_eq!(first + second, whole);
        assert!(bulk.next_batch().is_none());
    }
    Ok(())
}

/// The digest of up to 5,000 rows, from a third of the way through the listing.
fn digest(order: Order, items: &str) -> Digest {
    let listing = Listing::new(order, Items::parse(items).unwrap().multiset().clone()).unwrap();
    let start = listing.count() / 3u32;
    let end = (&start + 5000u32).min(listing.count().clone());
    let (mut bulk, mut digest) = (Bulk::new(&listing, start..end).unwrap(), Digest::default());
    while let Some(batch) = bulk.next_batch() {
        digest.absorb(batch);
    }
    digest
}

#[test]
fn the_digests_of_every_order() {
    #[rustfmt::skip]
    let cases = [
        (Order::Lex, ["ee9a47027bd9fb70", "62e7f8bf1167c292", "4a27af95796e89db", "f492e167fcbbcfea", "a6bb2de03ac829e2"]),
        (Order::Pgues, ["4aadca8e458dce5e", "e91eb05c4a37b014", "56b699541ee86e61", "9a2b56184e878aa4", "66f4346b65dc6694"]),
        (Order::Permut1, ["8be82283d282aced", "9fdd5d892b6d3254", "0e56b5b955e0bcdc", "39bbd5d93b37aa99", "a1a19353c6625e51"]),
        (Order::Permut2, ["64048577d9f4b237", "faa38242ce558a9a", "fb227fdeafff7bfc", "a6249b5c7c863961", "2ebc490ae1135740"]),
        (Order::Genper, ["cb624dff664f03b9", "fa017f24b7746fbd", "ede3bae64b70b7f0", "b7a8f99506d2735c", "39f453ad46f1f0ff"]),
        (Order::Heap, ["b033f541154b5212", "573512eeaf589da5", "d18257e20191201c", "6ebc0b7f1d2f6126", "68e363acdc81c4f7"]),
        (Order::Sjt, ["81247b83bdf78d14", "f9ed2a71485ea1b4", "e1b0867549debd41", "6fa3c7144836b582", "f783ff7ee32b3d40"]),
        (Order::Langdon, ["0190cd2f44b95c64", "5a70fb92e6b081b6", "0c958e0bc196bdaf", "ebc332f799fad1e6", "6cb96652a12a597f"]),
    ];
    for (order, expected) in cases {
        let found = [12, 16, 17, 40, 200].map(|n| digest(order, &format!("1..{n}")).to_string());
        assert_eq!(found, expected, "{order:?}");
    }
}

#[test]
fn the_digests_of_multisets() {
    let cases = [
        ("x", "6d000e291db7ae3e"),
        ("MISSISSIPPI", "9b3cf0cd109ff74f"),
        ("8*a,8*b", "cb162f10b04dfe51"),
        ("7*a,7*b,7*c", "23fc132cb7fa1991"),
        ("8*a,8*b,8*c", "6221af36569391f3"),
        ("18*a,18*b", "39d6aae3664f916b"),
        ("190*a,10*b", "f6cd31c953f004bd"),
    ];
    for (items, expected) in cases {
        assert_eq!(digest(Order::Lex, items).to_string(), expected, "{items}");
    }
}

#[test]
fn the_digests_at_every_width() {
    let digests = (1..=200).map(|n| digest(Order::Lex, &format!("1..{n}")));
    assert_eq!(digests.fold(Digest::default(), |a, b| a + b).to_string(), "2186ab7f3b934da8");
}

#[test]
fn the_serialised_form_of_a_digest() -> Outcome {
    let short =
        "[3086188012,4294506641,1425232249,458017368,1743636180,2349248127,1940405523,458017368]";
    for (items, json) in [("MISSISSIPPI", short), ("1..17", "[2941786760,4055117572,0,0,0,0,0,0]")]
    {
        assert_eq!(serde_json::to_string(&digest(Order::Lex, items))?, json);
        assert_eq!(serde_json::from_str::<Digest>(json)?, digest(Order::Lex, items));
    }
    Ok(())
}
