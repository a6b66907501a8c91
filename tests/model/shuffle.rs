//! The shuffles: their exact counts, their pinned draws, their experiments and their programs.

use std::{fs, process::Command};

use permutarium::{
    Items,
    model::{
        code::{CodeLanguage, Numbering},
        job::Job,
        link::{Keyword, Link, Params},
        random::Random,
        shuffle::{
            Method, PlaceChances, Shuffle, ShuffleParams, Ways,
            job::{Simulate, Tally},
        },
        walkthrough::Question,
    },
};

fn counts(method: Method, n: usize) -> Vec<u32> {
    Ways::count(method, n).unwrap().counts
}

fn result(text: &str, method: Method, seed: u64) -> String {
    let items = Items::parse(text).unwrap();
    items.spell(&Shuffle::new(&items, method, seed, Numbering::FromOne).steps.last().unwrap().row)
}

fn experiment(query: &str) -> Tally {
    let params = ShuffleParams::from_link(&Link::parse(query)).unwrap();
    let run = |job: Simulate| job.reports(|| 0.0).unwrap().pop().unwrap();
    Tally::sum(&Simulate::parts(&params).into_iter().map(run).collect::<Vec<_>>())
}

/// Whether each count is within six standard deviations of its share of `trials`.
fn fits(measured: &[u32], ways: &[u32], trials: u32) -> bool {
    let total: u32 = ways.iter().sum();
    measured.len() == ways.len()
        && measured.iter().zip(ways).all(|(&count, &ways)| {
            let expected = f64::from(trials) * f64::from(ways) / f64::from(total);
            (f64::from(count) - expected).abs() <= 6.0 * expected.sqrt()
        })
}

#[test]
fn the_ways_for_three_items() {
    assert_eq!(counts(Method::FisherYates, 3), [1; 6]);
    assert_eq!(counts(Method::Naive, 3), [4, 5, 5, 5, 4, 4]);
    assert_eq!(counts(Method::Sattolo, 3), [0, 0, 0, 1, 1, 0]);
    assert!(Ways::count(Method::Naive, 3).unwrap().verdict().contains("27 ways"));
    assert_eq!(Ways::count(Method::Naive, 8), None);
}

#[test]
fn with_repeats_the_distinct_permutations_are_judged() {
    let ways = |method, text| Ways::for_items(method, Items::parse(text).unwrap().typed()).unwrap();
    let naive = ways(Method::Naive, "abb");
    assert_eq!(naive.counts, [9, 9, 9]);
    assert!(naive.verdict().contains("3 distinct permutations share equally. This is fair"));
    assert!(naive.sequences().iter().all(|sequences| sequences.len() == 9));
    assert_eq!(ways(Method::Naive, "bab").counts, [8, 9, 10]);
    assert!(ways(Method::Sattolo, "abbb").verdict().contains("only 3, and never the other 1"));
    assert!(ways(Method::Sattolo, "aaa").verdict().ends_with("is fair."));

    let exact = PlaceChances::for_items(Method::Naive, &[0, 1, 1]);
    let tally = experiment("#/shuffle?items=abb&method=naive&shuffles=1000000");
    for (cell, chance) in exact.chances.iter().enumerate() {
        assert!((chance - 1.0 / 3.0).abs() < 1e-12);
        assert!((tally.place_share(&exact, cell).unwrap() - chance).abs() < 0.003);
    }
    assert!(fits(&tally.by_result(&naive).permutations, &naive.counts, 1_000_000));
}

#[test]
fn a_fair_shuffle_of_a_deck_has_the_same_chance_in_every_cell() {
    let deck = PlaceChances::new(Method::FisherYates, 52);
    assert!(deck.chances.iter().all(|chance| (chance - 1.0 / 13.0).abs() < 1e-12));
}

#[test]
fn a_random_sort_is_insertion_sort_with_a_coin() {
    assert_eq!(counts(Method::RandomSort, 3), [2, 1, 2, 1, 1, 1]);
    assert_eq!(Ways::count(Method::RandomSort, 7).unwrap().total(), 1 << 21);
    assert_eq!(Method::RandomSort.spell_draws(&[0, 1], Numbering::FromOne), "T, HT");
    for seed in 0..20 {
        let (mut random, mut row) = (Random::new(seed, 0), ["a", "b", "c", "d", "e"]);
        for mut j in 1..row.len() {
            while j > 0 && random.below(2) == 1 {
                row.swap(j - 1, j);
                j -= 1;
            }
        }
        assert_eq!(result("abcde", Method::RandomSort, seed), row.join(" "));
    }
}

#[test]
fn the_ways_agree_with_trying_every_sequence_of_draws() {
    for (&method, n) in Method::ALL.iter().flat_map(|method| (1..=5).map(move |n| (method, n))) {
        let ways = Ways::count(method, n).unwrap();
        let tried: Vec<_> = ways.sequences().iter().map(|all| all.len() as u32).collect();
        assert_eq!(tried, ways.counts, "{method:?} {n}");
    }
    assert_eq!(counts(Method::FisherYates, 7), [1; 5040]);
    assert_eq!(Ways::count(Method::Naive, 7).unwrap().total(), 7u32.pow(7));
}

#[test]
fn the_chances_of_places_agree_with_the_ways() {
    for &method in Method::ALL {
        let (ways, exact) = (Ways::count(method, 5).unwrap(), PlaceChances::new(method, 5));
        for (cell, chance) in exact.chances.iter().enumerate() {
            let rows = ways.permutations.iter().zip(&ways.counts);
            let there: u32 = rows
                .filter(|(row, _)| usize::from(row[cell % 5]) == cell / 5)
                .map(|own| own.1)
                .sum();
            assert!((chance - f64::from(there) / f64::from(ways.total())).abs() < 1e-12);
        }
    }
    let many = PlaceChances::new(Method::FisherYates, 200);
    assert!(
        many.chances
            .iter()
            .enumerate()
            .all(|(cell, chance)| (chance - many.fair_chance(cell % many.groups)).abs() < 1e-9)
    );
}

#[test]
fn a_seed_gives_the_same_shuffle_in_every_release() {
    // These are the first outputs of PCG32's own demonstration, for the seed 42 and the stream 54.
    let mut random = Random::new(42, 54);
    assert_eq!([(); 3].map(|()| random.below(1 << 31)), [0x215c_02b7, 0x7b47_f409, 0x3a1d_3330]);
    let results: Vec<_> =
        Method::ALL[..3].iter().map(|&method| result("abcdefgh", method, 2026)).collect();
    assert_eq!(results, ["b a h d c f g e", "e h g f a d b c", "f h g c a d b e"]);
    assert_eq!(
        experiment("#/shuffle?items=abc&shuffles=1000").permutations,
        [180, 166, 169, 153, 175, 157]
    );
}

#[test]
fn real_shuffles_match_the_exact_expectation() {
    for &method in Method::ALL {
        let tally =
            experiment(&format!("#/shuffle?items=abcd&shuffles=1000000&method={}", method.key()));
        assert!(fits(&tally.permutations, &counts(method, 4), 1_000_000), "{method:?}");
        let tally =
            experiment(&format!("#/shuffle?items=1..200&shuffles=1000&method={}", method.key()));
        let exact = PlaceChances::new(method, 200);
        for (cell, chance) in exact.chances.iter().enumerate() {
            assert!((tally.place_share(&exact, cell).unwrap() - chance).abs() < 0.015);
        }
    }
}

#[test]
fn every_step_has_its_line_and_every_question_one_answer() {
    for (&method, text) in
        Method::ALL.iter().flat_map(|method| ["a", "abbc", "1..9"].map(|text| (method, text)))
    {
        let shuffle = Shuffle::new(&Items::parse(text).unwrap(), method, 5, Numbering::FromZero);
        for step in &shuffle.steps {
            assert!(
                method
                    .code()
                    .languages()
                    .into_iter()
                    .all(|language| method.code().program(language).has_line(step.line))
            );
            if let Some(Question::Pick { choices, .. }) = &step.question {
                assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1);
            }
        }
    }
}

#[test]
fn the_programs_shuffle_as_their_methods_do() {
    const TRIALS: u32 = 54_000;
    for &method in Method::ALL {
        let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(method.key());
        fs::create_dir_all(&folder).unwrap();
        let program = |language| method.code().program(language).text();
        // Each driver seeds its language's generator, and prints the results after the program's own line.
        let python = format!(
            "{}\nrandom.seed(1)\nfor _ in range({TRIALS}): print(''.join(shuffle(list('abc'))))",
            program(CodeLanguage::Python)
        );
        let javascript = format!(
            "{}\nlet x = 1; Math.random = () => (x = (x * 48271) % 2147483647) / 2147483647;\n\
             console.log(Array.from({{ length: {TRIALS} }}, () => shuffle([...'abc']).join('')).join('\\n'));",
            program(CodeLanguage::JavaScript)
        );
        let cpp = program(CodeLanguage::Cpp)
            + &format!(
                "struct Driver {{ ~Driver() {{ std::mt19937 rng(1); \
                 for (int i = 0; i < {TRIALS}; i++) std::cout << shuffle(\"abc\", rng) << '\\n'; }} }} driver;"
            );
        for (file, source, command) in [
            ("a.py", python, "python3 a.py"),
            ("a.cjs", javascript, "node a.cjs"),
            ("a.cpp", cpp, "c++ -std=c++17 a.cpp -o a && ./a"),
        ] {
            fs::write(folder.join(file), source).unwrap();
            let output =
                Command::new("sh").args(["-c", command]).current_dir(&folder).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            let text = String::from_utf8(output.stdout).unwrap();
            let count = |word| text.lines().skip(1).filter(|line| *line == word).count() as u32;
            let measured = ["abc", "acb", "bac", "bca", "cab", "cba"].map(count);
            assert!(fits(&measured, &counts(method, 3), TRIALS), "{method:?} {file} {measured:?}");
        }
    }
}
