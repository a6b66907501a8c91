//! Measures the library natively against its peers, and prints a Markdown table.

use std::time::{Duration, Instant};

use permutarium::{Items, Listing, Order};
use permutarium_bench::{Generator, Generator::*, Reading, Work, rule_races, start};

const ROUNDS: usize = 201;
/// Short, so that most samples are not interrupted.
const SAMPLE: Duration = Duration::from_millis(1);

/// Each line of the table: our generator, its order, the items, and its peer.
const CASES: &[(Generator, Order, &str, Generator)] = &[
    (Kernel, Order::Heap, "1..10", PermutohedronRecursive),
    (Kernel, Order::Heap, "1..12", PermutohedronRecursive),
    (Kernel, Order::Lex, "1..12", PermutohedronRecursive),
    (Kernel, Order::Lex, "5*a,5*b,5*c", PermutohedronLexical),
    (Kernel, Order::Lex, "7*a,7*b,7*c", PermutohedronLexical),
    (Kernel, Order::Lex, "18*a,18*b", PermutohedronLexical),
    (Kernel, Order::Lex, "1..17", PermutohedronLexical),
    (Kernel, Order::Lex, "1..40", PermutohedronLexical),
    (Kernel, Order::Lex, "1..200", PermutohedronLexical),
    (Kernel, Order::Heap, "1..17", PermutohedronRecursive),
    (Iterator, Order::Lex, "1..10", Itertools),
    (Iterator, Order::Heap, "1..10", Itertools),
    (Visitor, Order::Heap, "1..9", PermutohedronRecursive),
    (Visitor, Order::Lex, "1..9", PermutohedronLexical),
    (Visitor, Order::Lex, "5*a,5*b,4*c", PermutohedronLexical),
    (NextPermutation, Order::Lex, "1..12", PermutohedronLexical),
];

fn name(generator: Generator) -> &'static str {
    match generator {
        Kernel => "`Bulk`",
        Limit => "`Bulk::limit`",
        Iterator => "`permutations_in`",
        Visitor => "`for_each_permutation_in`",
        NextPermutation => "`next_permutation`",
        PermutohedronRecursive => "permutohedron, `heap_recursive`",
        PermutohedronHeap => "permutohedron, `Heap`",
        PermutohedronLexical => "permutohedron, lexical",
        Itertools => "itertools",
    }
}

/// Million rows a second.
fn sample(work: &mut Work) -> f64 {
    let (started, mut rows) = (Instant::now(), 0);
    while started.elapsed() < SAMPLE {
        rows += work();
    }
    rows as f64 / started.elapsed().as_secs_f64() / 1e6
}

/// The median rate of each of the two. They take turns, so that a busy moment falls on both alike.
fn race(mut pair: [&mut Work; 2]) -> [f64; 2] {
    let rounds: Vec<_> = (0..ROUNDS).map(|_| pair.each_mut().map(|work| sample(work))).collect();
    [0, 1].map(|contestant| {
        let mut rates: Vec<_> = rounds.iter().map(|round| round[contestant]).collect();
        rates.sort_by(f64::total_cmp);
        rates[ROUNDS / 2]
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("| Ours | Order | Items | Million rows a second | Peer | Its rate | × peer |");
    println!("|---|---|---|---|---|---|---|");
    let visitors = Order::ALL.iter().map(|&order| (Visitor, order, "1..8", PermutohedronHeap));
    let read = CASES.iter().copied().chain(visitors).map(|case| (case, Reading::TwoItems));
    let alone = [Order::Lex, Order::Heap, Order::Sjt]
        .map(|order| ((Kernel, order, "1..12", Limit), Reading::Nothing));
    for ((ours, order, items, peer), reading) in read.chain(alone) {
        let listing = Listing::new(order, Items::parse(items)?.multiset().clone())?;
        let mut pair = [ours, peer].map(|generator| start(generator, reading, listing.clone()));
        let [our_rate, peer_rate] = race(pair.each_mut());
        let (ours, peer, ratio) = (name(ours), name(peer), our_rate / peer_rate);
        let note = if reading == Reading::Nothing { ", rows alone" } else { "" };
        println!(
            "| {ours}{note} | `{order}` | `{items}` | {our_rate:.0} | {peer} | {peer_rate:.0} | {ratio:.2} |"
        );
    }
    print_rule_races();
    Ok(())
}

fn print_rule_races() {
    println!("\n| Problem | Ours | Million rows a second | Peer | Its rate | × peer |");
    println!("|---|---|---|---|---|---|");
    for (problem, (ours, mut our_work), peers) in rule_races() {
        for (peer, mut peer_work) in peers {
            assert_eq!(our_work(), peer_work(), "{ours} and {peer} give equally many rows");
            let [our_rate, peer_rate] = race([&mut our_work, &mut peer_work]);
            let ratio = our_rate / peer_rate;
            println!(
                "| {problem} | {ours} | {our_rate:.0} | {peer} | {peer_rate:.0} | {ratio:.1} |"
            );
        }
    }
}
