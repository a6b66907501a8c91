//! The visitors allocate nothing. The counting allocator serves a whole program, so this test has
//! one to itself.

use allocation_counter::measure;
use permutarium::{Order, for_each_permutation, for_each_permutation_in};

#[test]
fn visitors_allocate_nothing() {
    let mut words = ["one", "two", "three", "four", "five", "six"].map(String::from);
    let mut visits = 0;
    let allocations = measure(|| {
        for_each_permutation(&mut [3, 1, 3, 2], |_| visits += 1);
        for &order in Order::ALL {
            for_each_permutation_in(order, &mut words, |_| visits += 1).unwrap();
        }
    });
    assert_eq!((visits, allocations.count_total), (12 + 720 * Order::ALL.len(), 0));
    assert!(measure(|| drop(words.clone())).count_total > 0, "the allocator does not count");
}
