//! Drawing a set's questions.
//!
//! A link must give the same questions in every release. So nothing here may change which random
//! numbers are drawn, or what is made of them. A test pins the result.

use super::{
    Exercise, Level, PracticeSet, Response, Topic,
    exercise::{machine_at, rank_of, row_at, small},
    set::{fnv_hash, plain_name},
    story,
};
use crate::{
    Items, Order,
    model::{genper::Register, items, random::Random, shuffle::Method as Shuffler},
    selection::Pick,
};

const LETTERS: &str = "abcdefgh";
const DIGITS: &str = "123456789";
/// A question that is only a relabelling of an earlier one is drawn again, up to so many times.
const TRIES_FOR_VARIETY: usize = 40;
/// Word problems have few different answers, and each takes a count.
const TRIES_FOR_A_STORY: usize = 6;

impl PracticeSet {
    /// The questions of a worksheet. Variant 0 is what the link gives when it does not vary.
    pub fn variant(&self, index: usize) -> Vec<Exercise> {
        generate(self, index as u64)
    }

    /// The questions for the student called `name`. Capitals and extra spaces make no difference.
    pub fn questions_for(&self, name: &str) -> Vec<Exercise> {
        generate(self, if self.varies { fnv_hash(&plain_name(name)) } else { 0 })
    }
}

fn generate(set: &PracticeSet, stream: u64) -> Vec<Exercise> {
    let mut drawer = Drawer { random: Random::new(set.seed, stream), level: set.level };
    let (mut exercises, mut essences) = (Vec::new(), Vec::new());
    for (index, &topic) in set.topics.iter().cycle().take(set.count).enumerate() {
        let is_second_kind = index / set.topics.len() % 2 == 1;
        let candidates = std::iter::repeat_with(|| drawer.draw(topic, is_second_kind)).flatten();
        let mut unused = candidates.filter(|new| !exercises.contains(new)).enumerate();
        let is_fresh = |(tries, new): &(usize, Exercise)| {
            let most =
                if let Exercise::Story(_) = new { TRIES_FOR_A_STORY } else { TRIES_FOR_VARIETY };
            *tries >= most || !essences.contains(&essence(new))
        };
        let (_, exercise) = unused.find(is_fresh).expect("the candidates never end");
        essences.push(essence(&exercise));
        exercises.push(exercise);
    }
    exercises
}

/// What two questions share if one answers the other: the topic, and the answer without its labels.
fn essence(exercise: &Exercise) -> (Topic, Response) {
    (exercise.topic(), exercise.solution())
}

struct Drawer {
    random: Random,
    level: Level,
}

impl Drawer {
    /// A question, or `None` if what was drawn is trivial. Topics with two kinds take them in turn.
    fn draw(&mut self, topic: Topic, is_second_kind: bool) -> Option<Exercise> {
        match topic {
            Topic::Next => self.next(),
            Topic::Rank => self.rank(is_second_kind),
            Topic::Count => Some(Exercise::Count { items: self.word() }),
            Topic::Selections => self.selections(is_second_kind),
            Topic::Orders => self.other_order(),
            Topic::Starters => self.starter(),
            Topic::Genper => self.register(),
            Topic::Split => self.split(),
            Topic::Backtracking => self.backtracking(is_second_kind),
            Topic::Shuffle => self.shuffle(is_second_kind),
            Topic::Neighbours | Topic::Places | Topic::Circles | Topic::Complements => {
                Some(Exercise::Story(story::draw(topic, self.level, &mut self.random).into()))
            }
        }
    }

    fn between(&mut self, (least, most): (usize, usize)) -> usize {
        least + self.random.below(most - least + 1)
    }

    /// `n` characters of `alphabet` in a random order, of which `kinds` are different.
    fn characters(&mut self, alphabet: &str, n: usize, kinds: usize) -> Vec<char> {
        let mut chosen: Vec<char> = alphabet.chars().collect();
        self.random.shuffle(&mut chosen);
        chosen.truncate(kinds);
        for _ in kinds..n {
            chosen.push(chosen[self.random.below(kinds)]);
        }
        self.random.shuffle(&mut chosen);
        chosen
    }

    /// Like [`Self::characters`], from the first letters or the first digits.
    fn first_characters(&mut self, n: usize, kinds: usize) -> Vec<char> {
        let alphabet = self.random.pick(&[LETTERS, DIGITS]);
        self.characters(&alphabet[..kinds], n, kinds)
    }

    fn next(&mut self) -> Option<Exercise> {
        let n = self.between(self.level.choose((4, 5), (6, 7), (7, 8)));
        let mut row = self.first_characters(n, self.level.choose(n, n, n - 3));
        // A tail of one item would need no search and no reversal.
        let tail = self.between((self.level.choose(2, 3, 4), n - 1));
        row[n - tail..].sort_by(|a, b| b.cmp(a));
        let rises = row[n - tail - 1] < row[n - tail];
        let has_variety = row[n - tail] != row[n - 1];
        (rises && has_variety).then(|| Exercise::Next { items: to_items(&row), order: Order::Lex })
    }

    fn rank(&mut self, is_unrank: bool) -> Option<Exercise> {
        let (n, kinds) = self.level.choose((4, 4), (5, 5), (6, 4));
        let mut row = self.first_characters(n, kinds);
        let items = to_items(&row);
        let (rank, count) = (rank_of(Order::Lex, &items), small(&items.multiset().count()));
        row.sort_unstable();
        // The first few and the last could be found without the method.
        (n as u64..count - 1).contains(&rank).then(|| match is_unrank {
            true => Exercise::Unrank { items: to_items(&row), rank },
            false => Exercise::Rank { items },
        })
    }

    /// Letters with repeats.
    fn word(&mut self) -> Items {
        let n = self.between(self.level.choose((4, 6), (6, 8), (8, 11)));
        let kinds = self.between(self.level.choose((3, n - 1), (3, n - 3), (3, 5)));
        to_items(&self.characters(LETTERS, n, kinds))
    }

    fn selections(&mut self, is_combination: bool) -> Option<Exercise> {
        let n = self.between(self.level.choose((5, 6), (7, 8), (5, 6)));
        let mut row = self.characters(LETTERS, n, self.level.choose(n, n, n - 2));
        row.sort_unstable();
        let k = self.between(self.level.choose((2, 3), (3, 5), (3, 3)));
        let pick = if is_combination { Pick::Combinations } else { Pick::Arrangements };
        Some(Exercise::Selections { items: to_items(&row), pick, k })
    }

    fn other_order(&mut self) -> Option<Exercise> {
        use Order::*;
        let orders: &[Order] = self.level.choose(
            &[Heap, Sjt, Langdon, Zaks],
            &[Heap, Sjt, Langdon, Zaks, Swap, Genper],
            &[Heap, Sjt, Langdon, Zaks, Swap, Genper, Pgues, Permut1, Permut2],
        );
        let (order, n) = (self.random.pick(orders), self.level.choose(4, 5, 6));
        let items = to_items(&self.characters(&DIGITS[..n], n, n));
        let rank = rank_of(order, &items);
        let next = row_at(order, &items, rank + 1)?;
        // From level 2 on, the order's commonest move is not asked for.
        let is_worthwhile = match order {
            Lex => false,
            Pgues | Permut1 | Permut2 => rank % 2 == 1 && !(rank + 1).is_multiple_of(2 * n as u64),
            _ if self.level == Level::One => true,
            Heap | Zaks | Swap => rank % 2 == 1,
            Sjt | Langdon | Genper => (rank + 1).is_multiple_of(n as u64),
        };
        (is_worthwhile && next != items.typed()).then_some(Exercise::Next { items, order })
    }

    fn starter(&mut self) -> Option<Exercise> {
        let orders: &[Order] = self.level.choose(
            &[Order::Pgues],
            &[Order::Pgues, Order::Permut2],
            &[Order::Pgues, Order::Permut1, Order::Permut2],
        );
        let (order, n) =
            (self.random.pick(orders), self.between(self.level.choose((4, 5), (5, 6), (6, 7))));
        let counting = Items::counting(n).ok()?;
        let starters = small(&counting.multiset().count()) as usize / (2 * n);
        let starter = row_at(order, &counting, (self.random.below(starters) * 2 * n) as u64)?;
        // Row 1 is the starter itself, and its mirror image.
        let offset = self.between((2, 2 * n - 1)) as u64;
        Some(Exercise::Starter {
            items: items::parse(&counting.spell(&starter)).ok()?,
            order,
            offset,
        })
    }

    fn register(&mut self) -> Option<Exercise> {
        use Register::*;
        let n = self.between(self.level.choose((3, 4), (4, 4), (4, 5)));
        let register = self.random.pick(self.level.choose(&[C, K], &[C, T, Y], &[T, X, Y, Z]));
        let tick = self.between((n, (1..=n).product::<usize>() - 1)) as u64;
        let pe = self.between((1, n - 1));
        let [now, next] = [tick, tick + 1].map(|tick| machine_at(n, tick).pe(pe)[register]);
        // A register that keeps its value would be right by copying.
        (now != next).then_some(Exercise::Register { n, tick, pe, register })
    }

    fn backtracking(&mut self, counts_calls: bool) -> Option<Exercise> {
        if counts_calls {
            let n = self.between(self.level.choose((3, 4), (4, 4), (5, 5)));
            let kinds = self.between(self.level.choose((n, n), (2, 3), (2, 3)));
            let mut row = self.characters(LETTERS, n, kinds);
            row.sort_unstable();
            return Some(Exercise::Calls { items: to_items(&row) });
        }
        let Exercise::Next { items, .. } = self.next()? else { return None };
        Some(Exercise::Undone { items })
    }

    fn shuffle(&mut self, counts_draws: bool) -> Option<Exercise> {
        use Shuffler::*;
        let n = self.between(self.level.choose((3, 4), (4, 5), (5, 6)));
        let mut row = self.characters(LETTERS, n, n);
        row.sort_unstable();
        let (items, method) = (to_items(&row), self.random.pick(&[FisherYates, Naive, Sattolo]));
        if counts_draws {
            return Some(Exercise::Draws { items, method });
        }
        let unchanged = Response::Row(items.typed().to_vec());
        let exercise = Exercise::Shuffled { items, method, seed: self.random.below(1000) as u64 };
        (exercise.solution() != unchanged).then_some(exercise)
    }

    fn split(&mut self) -> Option<Exercise> {
        let n = self.between(self.level.choose((4, 5), (6, 7), (7, 8)));
        let kinds = self.between(self.level.choose((3, 4), (3, 5), (4, 6)));
        let mut row = self.first_characters(n, kinds);
        row.sort_unstable();
        let workers = self.between(self.level.choose((2, 3), (2, 3), (3, 4)));
        let exercise =
            Exercise::Split { items: to_items(&row), workers, worker: self.random.below(workers) };
        (exercise.solution() != Response::Number(0)).then_some(exercise)
    }
}

fn to_items(characters: &[char]) -> Items {
    items::parse(&characters.iter().collect::<String>()).expect("letters and digits are items")
}
