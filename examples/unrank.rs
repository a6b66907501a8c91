//! Prints the permutation that has a given rank, in any order and at any size.
//!
//! `cargo run --example unrank -- heap 1..30 1000000000000000000000000000000`

use std::{error::Error, process::ExitCode};

use permutarium::{BigUint, Items, Listing};

fn unrank(arguments: &[String]) -> Result<String, Box<dyn Error>> {
    let [order, items, rank] = arguments else {
        return Err("Give an order, the items and a rank, such as: heap 1..10 1000000".into());
    };
    let items = Items::parse(items)?;
    let listing = Listing::new(order.parse()?, items.multiset().clone())?;
    let rank: BigUint = rank.parse().map_err(|_| "A rank is a whole number, from 0 up.")?;
    Ok(items.spell(&listing.unrank(&rank)?))
}

fn main() -> ExitCode {
    match unrank(&Vec::from_iter(std::env::args().skip(1))) {
        Ok(permutation) => {
            println!("{permutation}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
