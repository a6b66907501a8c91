//! What the second release added to the documented library, used as a program of that time would
//! use it. `Items::parse_with` is of the first release, which hid it from the docs.
//!
//! Never edit this file. If it stops compiling or passing, a user's program has broken too.

use std::{
    collections::HashSet,
    error::Error,
    fmt::Debug,
    hash::Hash,
    iter::FusedIterator,
    ops::ControlFlow::{Break, Continue},
};

use permutarium::{
    Batch, BigUint, Bulk, Cursor, Digest, Flow, Items, ItemsError, Listing, ListingError, Multiset,
    Order, ParseOrderError, Permutations, Sort, for_each_permutation,
    for_each_permutation_by_position, for_each_permutation_in, lex, next_permutation, permutations,
    permutations_by_position, permutations_in, prev_permutation,
    selection::{self, Pick, SelectionError, Selections},
};

type Outcome = Result<(), Box<dyn Error>>;

fn words(rows: impl Iterator<Item = Vec<u8>>) -> String {
    rows.map(|row| String::from_utf8(row).unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_types_keep_their_traits() {
    fn value<T: Clone + Debug + Eq + Send + Sync + 'static>() {}
    fn key<T: Hash>() {}
    fn setting<T: Copy + Default + serde::Serialize + serde::de::DeserializeOwned>() {}
    fn error<T: Error>() {}
    fn copyable<T: Clone + Debug>() {}
    fn rows<T: FusedIterator<Item = Vec<char>> + Clone + Debug + Send + Sync>() {}
    value::<(Sort, Pick, Selections, SelectionError, ParseOrderError)>();
    key::<(Sort, Pick, Multiset, Listing, Digest)>();
    setting::<(Sort, Pick)>();
    error::<SelectionError>();
    error::<ParseOrderError>();
    copyable::<(Cursor, Bulk, Batch<'static>)>();
    rows::<Permutations<char>>();
    rows::<selection::Iter<char>>();
    assert_eq!((Sort::default(), Pick::default()), (Sort::Auto, Pick::Arrangements));
    assert_eq!(
        serde_json::to_string(&(Sort::Natural, Pick::Combinations)).unwrap(),
        r#"["natural","Combinations"]"#
    );
}

#[test]
fn slices_are_iterated() -> Outcome {
    assert_eq!(words(permutations(b"bab")), "abb bab bba");
    assert_eq!(words(permutations_in(Order::Heap, b"abc")?), "abc bac cab acb bca cba");
    assert_eq!(words(permutations_by_position(Order::Lex, b"baa")?), "baa baa aba aab aba aab");
    assert_eq!(
        permutations_in(Order::Heap, b"abb").err(),
        Some(ListingError::Repeats(Order::Heap))
    );

    let mut all: Permutations<u8> = permutations(b"abcd");
    assert_eq!((all.remaining(), all.size_hint()), (24u32.into(), (24, Some(24))));
    all.seek(BigUint::from(22u32))?;
    assert_eq!(words(all.clone()), "dcab dcba");
    assert_eq!(all.seek(24u64), Err(ListingError::Rank { last: 23u32.into() }));
    all.seek(0)?;
    assert_eq!(words(all.nth(6).into_iter()), "bacd");
    Ok(())
}

#[test]
fn slices_are_visited_and_stepped() -> Outcome {
    let mut seen = HashSet::new();
    for_each_permutation(&mut [1, 2, 2, 3], |row| assert!(seen.insert(row.to_vec())));
    assert_eq!(seen.len(), 12);

    let mut row = *b"abc";
    let starts_with_c = |row: &[u8]| if row[0] == b'c' { Break(row[1]) } else { Continue(()) };
    let found = for_each_permutation_in(Order::Sjt, &mut row, starts_with_c)?;
    assert_eq!((found, found.stops(), &row), (Break(b'a'), true, b"cab"));

    let mut visits = 0;
    for_each_permutation_by_position(Order::Zaks, &mut [0.5, 0.5, 1.5], |_| visits += 1)?;
    assert_eq!(visits, 6);

    assert!(next_permutation(&mut row) && &row == b"cba");
    assert!(prev_permutation(&mut row) && &row == b"cab");
    assert_eq!(lex::rank(b"MISSISSIPPI"), 13_736u32.into());
    Ok(())
}

#[test]
fn a_program_may_have_a_flow_of_its_own() {
    struct Found(bool);
    impl Flow for Found {
        fn stops(&self) -> bool {
            self.0
        }
    }
    let mut row = [1, 2, 3];
    assert!(for_each_permutation(&mut row, |row| Found(row[0] == 2)).0);
    assert_eq!(row, [2, 1, 3]);
}

#[test]
fn selections_are_listed_and_ranked() -> Outcome {
    assert_eq!(words(selection::arrangements(b"abb", 2)), "ab ba bb");
    assert_eq!(words(selection::combinations(b"abbc", 2)), "ab ac bb bc");

    let multiset = Multiset::new(&[1, 2, 1])?;
    let all = Selections::new(Pick::Arrangements, multiset.clone(), 2)?;
    assert_eq!((all.pick(), all.multiset(), all.k()), (Pick::Arrangements, &multiset, 2));
    assert_eq!((all.count(), all.completions(&[1])), (&7u32.into(), 3u32.into()));
    assert_eq!((all.rank(&[1, 2])?, all.unrank(&3u32.into())?), (4u32.into(), vec![1, 1]));
    assert_eq!(all.rows(&5u32.into())?.collect::<Vec<_>>(), [[2, 0], [2, 1]]);
    assert_eq!(all.rank(&[0, 0]), Err(SelectionError::Row));
    assert_eq!(all.unrank(&7u32.into()), Err(SelectionError::Rank { last: 6u32.into() }));
    assert_eq!(
        Selections::new(Pick::Combinations, multiset, 5),
        Err(SelectionError::TooMany { k: 5, size: 4 })
    );
    Ok(())
}

#[test]
fn listings_take_any_integer_as_a_rank() -> Outcome {
    let listing = Listing::distinct("swap".parse()?, 3)?;
    assert_eq!((listing.order(), Order::Zaks.to_string()), (Order::Swap, "zaks".into()));
    assert!("zig".parse::<Order>().is_err());
    assert_eq!(listing.row_at(4)?, [2, 1, 0]);
    assert_eq!(listing.cursor_at(4u64)?.row(), [2, 1, 0]);
    assert_eq!(listing.rows_from(4usize)?.collect::<Vec<_>>(), [[2, 1, 0], [2, 0, 1]]);
    assert_eq!(listing.row_at(-1), Err(ListingError::Rank { last: 5u32.into() }));

    let halves = [Bulk::range(&listing, 0..3)?, Bulk::range(&listing, 3..6)?];
    let whole = Digest::of(Bulk::whole(&listing));
    assert_eq!(halves.into_iter().map(Digest::of).sum::<Digest>(), whole);
    assert_eq!(Digest::of(Bulk::plain(&listing, 0u32.into()..6u32.into())?), whole);
    Ok(())
}

#[test]
fn items_are_sorted_written_and_refused() -> Outcome {
    let months = Items::parse("Jan Feb Mar")?.sorted_by(Sort::Typed);
    assert_eq!((months.sort(), months.typed()), (Sort::Typed, &[0, 1, 2][..]));
    assert_eq!(Items::parse("x10 x2")?.sorted_by(Sort::Natural).labels(), ["x2", "x10"]);
    assert_eq!(Items::parse(r#""1,200" 950"#)?.to_text(&[1, 0]), r#"950 "1,200""#);
    assert_eq!(Items::parse_with("a b", str::to_uppercase)?.labels(), ["A", "B"]);

    let refusal = |text| Items::parse(text).unwrap_err();
    assert_eq!(refusal("1, 2, ..."), ItemsError::MissingEnd);
    assert_eq!(refusal("1, 2, ..., n"), ItemsError::VariableEnd("n".into()));
    assert!(
        matches!(refusal("2, 4, ..., 9"), ItemsError::UnreachableEnd { from: _, end } if end == "9")
    );
    assert!(matches!(refusal("1, 2, 4, ..., 64"), ItemsError::UnknownPattern(_)));
    Ok(())
}

#[cfg(feature = "rayon")]
#[test]
fn rayon_shares_a_listing() -> Outcome {
    use rayon::prelude::*;
    assert_eq!(permutations(b"abbcde").into_par_iter().filter(|row| row[0] == b'b').count(), 120);
    let listing = Listing::distinct(Order::Heap, 7)?;
    let shared: Digest = Bulk::par_split(&listing).map(Digest::of).sum();
    assert_eq!(shared, Digest::of(Bulk::whole(&listing)));
    Ok(())
}
