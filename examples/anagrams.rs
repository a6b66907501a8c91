//! Prints the first anagrams of a word, each once, and where the word stands among them.
//!
//! `cargo run --example anagrams -- banana`

use permutarium::{lex, permutations};

const SHOWN: usize = 20;

fn main() {
    let word = std::env::args().nth(1).unwrap_or_else(|| "banana".to_owned());
    let letters: Vec<char> = word.chars().collect();
    let anagrams = permutations(&letters);
    println!("{word} has rank {} among {} anagrams.", lex::rank(&letters), anagrams.remaining());
    for anagram in anagrams.take(SHOWN) {
        println!("{}", String::from_iter(anagram));
    }
}
