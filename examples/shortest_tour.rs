//! Finds the shortest round trip through some towns by trying every order, without allocating.
//!
//! `cargo run --release --example shortest_tour`

use permutarium::{ListingError, Order, for_each_permutation_by_position};

type Town = (f64, f64);

const HOME: Town = (0.0, 0.0);
const TOWNS: [Town; 8] =
    [(2., 7.), (9., 1.), (4., 4.), (8., 8.), (1., 3.), (6., 0.), (5., 9.), (9., 5.)];

fn length(tour: &[Town]) -> f64 {
    let (starts, ends) = ([&HOME].into_iter().chain(tour), tour.iter().chain([&HOME]));
    starts.zip(ends).map(|(from, to)| (from.0 - to.0).hypot(from.1 - to.1)).sum()
}

fn main() -> Result<(), ListingError> {
    let (mut towns, mut best, mut shortest) = (TOWNS, TOWNS, f64::INFINITY);
    for_each_permutation_by_position(Order::Heap, &mut towns, |tour| {
        let length = length(tour);
        if length < shortest {
            shortest = length;
            best.copy_from_slice(tour);
        }
    })?;
    println!("The shortest tour has length {shortest:.2}: {best:?}");
    Ok(())
}
