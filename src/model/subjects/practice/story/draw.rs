//! The stories of each topic and level.
//!
//! A link must give the same questions in every release, so no list or draw here may change.

use super::Story;
use crate::model::{
    link::Link,
    practice::{Level, Topic},
    random::Random,
};

const NAMES: &[&str] = &[
    "Ada", "Ben", "Cy", "Dev", "Eva", "Flo", "Gus", "Hal", "Ivy", "Jo", "Kai", "Lea", "Mo", "Nia",
];
const CHARMS: &[&str] =
    &["bell", "boat", "fish", "heart", "key", "leaf", "moon", "owl", "shell", "star", "sun"];
/// Words whose letters all differ, and words with repeats. Each has two vowels or more.
const PLAIN_WORDS: &[&str] =
    &["GARDEN", "ORANGE", "PLANET", "KITCHEN", "PICTURE", "MACHINE", "DOLPHIN", "TRIANGLE"];
const REPEATING_WORDS: &[&str] =
    &["BALLOON", "CABBAGE", "LETTERS", "PEPPERS", "SCISSORS", "PARALLEL", "DAFFODIL", "ASSISTANT"];
const VOWELS: &str = "AEIOU";

/// A prompt, and the list that it counts.
type Draft = (String, Link);

pub(in crate::model) fn draw(topic: Topic, level: Level, random: &mut Random) -> Story {
    let stories: &[fn(&mut Teller) -> Draft] = match (topic, level) {
        (Topic::Neighbours, Level::One) => &[side_by_side, all_together, straight_after],
        (Topic::Neighbours, Level::Two) => &[vowels_together, kept_apart, speaking_order],
        (Topic::Neighbours, _) => &[vowels_together, vowels_apart, two_groups, taking_turns],
        (Topic::Places, Level::One) => &[one_of_two_first, even_number, first_and_last],
        (Topic::Places, Level::Two) => &[odd_number, at_the_ends, not_at_an_end],
        (Topic::Places, _) => &[even_number, vowel_first, medals],
        (Topic::Circles, Level::One) => &[round_table, bracelet],
        (Topic::Circles, Level::Two) => &[table_together, table_for_some, table_apart],
        (Topic::Circles, _) => &[table_apart, table_turns, bracelet_together],
        (_, Level::One) => &[not_side_by_side, committee, hats],
        (_, Level::Two) => &[hats, committee, neither_end],
        _ => &[someone_lucky, two_quarrels, committee],
    };
    let (prompt, link) = random.pick(stories)(&mut Teller { random, level });
    Story::new(topic, prompt, link)
}

struct Teller<'a> {
    random: &'a mut Random,
    level: Level,
}

/// The people or things in a story.
struct Cast {
    /// In a random order. The first ones are those that the rules name.
    names: Vec<&'static str>,
    /// All of them, in alphabetical order: `Ada, Ben and Cy`.
    all: String,
    link: Link,
}

impl Cast {
    /// The names in `range`, for a sentence and for a rule.
    fn some(&self, range: std::ops::Range<usize>) -> (String, String) {
        (and(&self.names[range.clone()]), self.names[range].join(", "))
    }

    fn with_rules(&self, rules: String) -> Link {
        self.link.clone().with("rules", rules)
    }
}

fn and(names: &[&str]) -> String {
    let (last, others) = names.split_last().expect("a story names someone");
    format!("{} and {last}", others.join(", "))
}

impl Teller<'_> {
    fn between(&mut self, least: usize, most: usize) -> usize {
        least + self.random.below(most - least + 1)
    }

    fn cast(&mut self, names: &[&'static str], n: usize) -> Cast {
        let mut chosen = names.to_vec();
        self.random.shuffle(&mut chosen);
        chosen.truncate(n);
        let in_order: Vec<_> = names.iter().copied().filter(|name| chosen.contains(name)).collect();
        let link = Link::new("list").with("items", in_order.join(", "));
        Cast { all: and(&in_order), names: chosen, link }
    }

    fn size(&mut self) -> usize {
        let least = self.level.choose(4, 5, 6);
        self.between(least, least + 2)
    }

    fn people(&mut self) -> Cast {
        let n = self.size();
        self.cast(NAMES, n)
    }

    /// A word, and its different vowels.
    fn word(&mut self) -> (&'static str, String) {
        let word = self.random.pick(self.level.choose(PLAIN_WORDS, PLAIN_WORDS, REPEATING_WORDS));
        let vowels: Vec<_> =
            VOWELS.chars().filter(|&v| word.contains(v)).map(String::from).collect();
        (word, vowels.join(", "))
    }

    /// Numbers that end in one of the `last` digits. From level 2 on, 0 is among the digits.
    fn number(&mut self, kind: &str, last: [&'static str; 5]) -> Draft {
        let has_zero = self.level != Level::One;
        let (n, k) = (self.size(), self.between(3, self.level.choose(3, 4, 4)));
        let digits = loop {
            let digits = self.cast(&["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"], n);
            let endings = digits.names.iter().filter(|digit| last.contains(digit)).count();
            if digits.names.contains(&"0") == has_zero && (2..n).contains(&endings) {
                break digits;
            }
        };
        let endings: Vec<_> =
            last.into_iter().filter(|digit| digits.names.contains(digit)).collect();
        let rules =
            format!("{}last: {}", if has_zero { "not first: 0\n" } else { "" }, endings.join(", "));
        let prompt = format!(
            "How many {kind} numbers of {k} digits can be made from {}, if no digit is used twice?",
            digits.all
        );
        (prompt, digits.with_rules(rules).with("k", k))
    }
}

fn word_link(word: &str, rules: String) -> Link {
    Link::new("list").with("items", word).with("rules", rules)
}

fn side_by_side(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (pair, named)) = (&cast.all, cast.some(0..2));
    let prompt =
        format!("{all} sit on a bench. In how many ways can they sit with {pair} side by side?");
    (prompt, cast.with_rules(format!("together: {named}")))
}

fn all_together(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (three, named)) = (&cast.all, cast.some(0..3));
    let prompt = format!(
        "{all} line up for a photograph. {three} are cousins, and want nobody else between them. \
         How many lines are possible?"
    );
    (prompt, cast.with_rules(format!("together: {named}")))
}

fn straight_after(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, first, second) = (&cast.all, cast.names[0], cast.names[1]);
    let prompt = format!(
        "{all} each sing one song. {second} borrows the guitar from {first}, and so must sing \
         straight after {first}. How many programmes are possible?"
    );
    (prompt, cast.with_rules(format!("block: {first}, {second}")))
}

fn vowels_together(teller: &mut Teller) -> Draft {
    let (word, vowels) = teller.word();
    let prompt = format!(
        "In how many different arrangements of the letters of {word} are all the vowels together?"
    );
    (prompt, word_link(word, format!("together: {vowels}")))
}

fn vowels_apart(teller: &mut Teller) -> Draft {
    let (word, vowels) = teller.word();
    let prompt = format!(
        "In how many different arrangements of the letters of {word} is no vowel next to another vowel?"
    );
    (prompt, word_link(word, format!("apart: {vowels}")))
}

fn kept_apart(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (three, named)) = (&cast.all, cast.some(0..3));
    let prompt = format!(
        "{all} take a test in one row of desks. No two of {three} may be neighbours. In how many \
         ways can they all be seated?"
    );
    (prompt, cast.with_rules(format!("apart: {named}")))
}

fn speaking_order(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, [a, b, c]) = (&cast.all, [0, 1, 2].map(|at| cast.names[at]));
    let prompt = format!(
        "{all} each give a talk. {a} must speak at some time before {b}, and {b} at some time \
         before {c}. How many orders are possible?"
    );
    (prompt, cast.with_rules(format!("before: {a}, {b}, {c}")))
}

fn two_groups(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (three, first), (two, second)) = (&cast.all, cast.some(0..3), cast.some(3..5));
    let prompt = format!(
        "{all} fill a row in a cinema. {three} sit together, and so do {two}. In how many ways \
         can the row be filled?"
    );
    (prompt, cast.with_rules(format!("together: {first}\ntogether: {second}")))
}

fn taking_turns(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (singers, named)) = (&cast.all, cast.some(0..cast.names.len() / 2));
    let prompt = format!(
        "{all} stand in a line. {singers} are singers, and the others are dancers. In how many \
         lines do singers and dancers take turns?"
    );
    (prompt, cast.with_rules(format!("alternate: {named}")))
}

fn one_of_two_first(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (pair, named)) = (&cast.all, cast.some(0..2));
    let prompt = format!(
        "{all} walk along a narrow path, one behind another. Only {pair} know the way, so one of \
         them must lead. How many orders are possible?"
    );
    (prompt, cast.with_rules(format!("first: {named}")))
}

fn first_and_last(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, first, last) = (&cast.all, cast.names[0], cast.names[1]);
    let prompt = format!(
        "{all} each run one leg of a relay. {first} runs first, and {last} runs last. How many \
         running orders are possible?"
    );
    (prompt, cast.with_rules(format!("first: {first}\nlast: {last}")))
}

fn even_number(teller: &mut Teller) -> Draft {
    teller.number("even", ["0", "2", "4", "6", "8"])
}

fn odd_number(teller: &mut Teller) -> Draft {
    teller.number("odd", ["1", "3", "5", "7", "9"])
}

fn at_the_ends(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (three, named)) = (&cast.all, cast.some(0..3));
    let prompt = format!(
        "{all} sit in a long boat, one behind another. Only {three} can paddle, and there must be \
         a paddler at each end. In how many ways can they sit?"
    );
    (prompt, cast.with_rules(format!("first: {named}\nlast: {named}")))
}

fn not_at_an_end(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, name) = (&cast.all, cast.names[0]);
    let prompt =
        format!("{all} skate hand in hand, in a line. In how many lines is {name} at neither end?");
    (prompt, cast.with_rules(format!("not first: {name}\nnot last: {name}")))
}

fn vowel_first(teller: &mut Teller) -> Draft {
    let (word, vowels) = teller.word();
    let prompt =
        format!("How many different arrangements of the letters of {word} start with a vowel?");
    (prompt, word_link(word, format!("first: {vowels}")))
}

fn medals(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (three, named), name) = (&cast.all, cast.some(0..3), cast.names[0]);
    let prompt = format!(
        "{all} race for gold, silver and bronze, with no ties. One of {three} wins gold, and \
         {name} does not win bronze. In how many ways can the three medals be given?"
    );
    (prompt, cast.with_rules(format!("first: {named}\nnot last: {name}")).with("k", 3))
}

const SAME_SEATING: &str = "Two seatings are the same if one is the other turned round the table.";
const SAME_BRACELET: &str = "Turning a bracelet, or flipping it over, leaves it the same.";

fn at_the_table(cast: &Cast, question: &str, link: Link) -> Draft {
    (
        format!("{} sit at a round table. {question} {SAME_SEATING}", cast.all),
        link.with("shape", "circle"),
    )
}

fn round_table(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    at_the_table(&cast, "How many seatings are there?", cast.link.clone())
}

fn table_together(teller: &mut Teller) -> Draft {
    let (cast, size) = (teller.people(), teller.between(2, 3));
    let (group, named) = cast.some(0..size);
    let question = format!("In how many seatings do {group} sit together?");
    at_the_table(&cast, &question, cast.with_rules(format!("together: {named}")))
}

fn table_apart(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (group, named) = cast.some(0..teller.level.choose(2, 2, 3));
    let question = match teller.level {
        Level::Three => format!("In how many seatings are no two of {group} neighbours?"),
        _ => format!("In how many seatings are {group} not neighbours?"),
    };
    at_the_table(&cast, &question, cast.with_rules(format!("apart: {named}")))
}

fn table_turns(teller: &mut Teller) -> Draft {
    let half = teller.between(3, 4);
    let cast = teller.cast(NAMES, 2 * half);
    let (hosts, named) = cast.some(0..half);
    let question = format!(
        "{hosts} are hosts, and the others are guests. In how many seatings do hosts and guests take turns?"
    );
    at_the_table(&cast, &question, cast.with_rules(format!("alternate: {named}")))
}

fn table_for_some(teller: &mut Teller) -> Draft {
    let (cast, k) = (teller.people(), teller.between(3, 4));
    let prompt = format!(
        "{} want to play cards, but the round table has only {k} chairs. In how many ways can \
         {k} of them be seated? {SAME_SEATING}",
        cast.all
    );
    (prompt, cast.link.with("k", k).with("shape", "circle"))
}

fn bracelet(teller: &mut Teller) -> Draft {
    let n = teller.size();
    let cast = teller.cast(CHARMS, n);
    let prompt = format!(
        "A bracelet has {n} charms: {}. How many bracelets can be made? {SAME_BRACELET}",
        cast.all
    );
    (prompt, cast.link.with("shape", "necklace"))
}

fn bracelet_together(teller: &mut Teller) -> Draft {
    let n = teller.size();
    let cast = teller.cast(CHARMS, n);
    let (all, one, other) = (&cast.all, cast.names[0], cast.names[1]);
    let prompt = format!(
        "A bracelet has {n} charms: {all}. On how many bracelets is the {one} next to the \
         {other}? {SAME_BRACELET}"
    );
    (prompt, cast.with_rules(format!("together: {one}, {other}")).with("shape", "necklace"))
}

fn not_side_by_side(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (pair, named)) = (&cast.all, cast.some(0..2));
    let prompt =
        format!("{all} queue for a bus. In how many queues are {pair} not next to each other?");
    (prompt, cast.with_rules(format!("not together: {named}")))
}

fn committee(teller: &mut Teller) -> Draft {
    let n = teller.size() + 1;
    let cast = teller.cast(NAMES, n);
    let (size, least, k) = teller.level.choose((2, 1, 3), (3, 1, 3), (4, 2, 4));
    let (all, (drivers, named)) = (&cast.all, cast.some(0..size));
    let prompt = format!(
        "A team of {k} is chosen from {all}. Only {drivers} can drive, and at least {least} of \
         them must be in the team. How many teams are possible?"
    );
    let link = cast.with_rules(format!("at least {least}: {named}"));
    (prompt, link.with("k", k).with("pick", "combinations"))
}

fn hats(teller: &mut Teller) -> Draft {
    let least = teller.level.choose(3, 4, 5);
    let n = teller.between(least, least + 1);
    let cast = teller.cast(NAMES, n);
    let prompt = format!(
        "{} each leave a hat at the door, and each takes one home in the dark. In how many ways \
         can nobody get their own hat?",
        cast.all
    );
    (prompt, cast.with_rules("deranged".into()))
}

fn someone_lucky(teller: &mut Teller) -> Draft {
    let n = teller.between(4, 6);
    let cast = teller.cast(NAMES, n);
    let prompt = format!(
        "{} each put their name in a box, and each draws one name out. In how many ways does at \
         least one of them draw their own name?",
        cast.all
    );
    (prompt, cast.with_rules("not deranged".into()))
}

fn neither_end(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, first, last) = (&cast.all, cast.names[0], cast.names[1]);
    let prompt = format!(
        "{all} dive into a pool, one after another. {first} will not go first, and {last} will \
         not go last. How many orders are possible?"
    );
    (prompt, cast.with_rules(format!("not first: {first}\nnot last: {last}")))
}

fn two_quarrels(teller: &mut Teller) -> Draft {
    let cast = teller.people();
    let (all, (one, first), (other, second)) = (&cast.all, cast.some(0..2), cast.some(2..4));
    let prompt = format!(
        "{all} sit in a row. {one} will not sit next to each other, and nor will {other}. In how \
         many ways can they all sit?"
    );
    (prompt, cast.with_rules(format!("not together: {first}\nnot together: {second}")))
}
