//! Practice sets, their marking, and the links that students hand in.

use permutarium::{
    Items, Order,
    model::{
        code::CodeLanguage,
        link::{Keyword, Link, Params},
        practice::{
            AnswerError, Attempt, Exercise, Level, MAX_QUESTIONS, Mistake, PracticeSet, Response,
            SavedWork, TeacherParams, Topic, gift,
        },
        shuffle::Shuffle,
    },
    selection::Pick,
};

pub fn attempt(query: &str) -> Attempt {
    Attempt::from_link(&Link::parse(&format!("#/practice?{query}"))).unwrap()
}

/// The first release had eight topics, at three levels.
const RELEASED_SETS: usize = 8 * 3;

fn items(text: &str) -> Items {
    Items::parse(text).unwrap()
}

fn every_set(count: usize) -> impl Iterator<Item = PracticeSet> {
    let set = move |topic, level| PracticeSet {
        topics: vec![topic],
        level,
        seed: 7,
        count,
        varies: false,
    };
    Topic::ALL.iter().flat_map(move |&topic| Level::ALL.iter().map(move |&level| set(topic, level)))
}

/// The link that `name` hands in, with the first `right` answers right and the rest wrong.
pub fn hand_in(query: &str, name: &str, right: usize) -> String {
    let link = Link::parse(&format!("#/practice?{query}")).with("name", name);
    let mut attempt = Attempt::from_link(&link).unwrap();
    let answer = |(index, question): (usize, &Exercise)| match question.solution() {
        solution if index < right => solution,
        Response::Row(_) => Response::Row(question.items().unwrap().typed().to_vec()),
        Response::Number(number) => Response::Number(number + 1),
    };
    attempt.answers = attempt.questions.iter().enumerate().map(answer).collect();
    format!("https://example.org/maths/{}", attempt.hand_in())
}

#[test]
fn a_link_gives_the_same_questions_in_every_release() {
    let describe = |question: &Exercise| {
        format!("{} → {}\n", question.to_json(), question.spell(&question.solution()))
    };
    let mut questions: Vec<_> =
        every_set(4).take(RELEASED_SETS).flat_map(|set| set.variant(0)).collect();
    questions.extend(attempt("").questions);
    questions.extend(attempt("count=3&vary=1&name=Zoë+Ng").questions);
    questions.extend(attempt("topic=rank&count=50").questions.into_iter().skip(46));
    let text =
        questions.iter().map(describe).collect::<String>() + &hand_in("count=3", "Zoë", 2) + "\n";
    assert_eq!(text, include_str!("../pinned/practice.txt"));
}

#[test]
fn the_longest_sets_never_repeat_and_are_never_trivial() {
    for set in every_set(MAX_QUESTIONS) {
        let questions = set.variant(0);
        for (index, question) in questions.iter().enumerate() {
            assert_eq!(question.topic(), set.topics[0]);
            assert!(!questions[..index].contains(question), "{set:?}");
            let solution = question.solution();
            assert_eq!(question.read_answer(&question.spell(&solution)).as_ref(), Ok(&solution));
            assert_eq!(question.diagnose(&solution), None);
            if let (Some(items), Response::Row(row)) = (question.items(), &solution) {
                assert_ne!(items.typed(), row);
            }
            if let (Exercise::Next { items, order: Order::Lex }, Response::Row(row)) =
                (question, &solution)
            {
                let unchanged =
                    items.typed().iter().zip(row).take_while(|(old, new)| old == new).count();
                assert!(row.len() - unchanged >= 3, "{question:?}");
            }
        }
    }
}

#[test]
fn a_varied_set_follows_the_name_but_not_its_spelling() {
    let questions = |name: &str| attempt(&format!("vary=1&name={name}")).questions;
    assert_ne!(questions("Ann+Lee"), questions("Bo+Lee"));
    assert_eq!(questions("Ann+Lee"), questions("+ann++LEE"));
    assert_eq!(attempt("name=Ann").questions, attempt("name=Bo").questions);
}

#[test]
fn wrong_answers_are_told_their_likely_mistake() {
    let next = Exercise::Next { items: items("136542"), order: Order::Lex };
    let choose = |pick| Exercise::Selections { items: items("abcde"), pick, k: 2 };
    for (question, answer, mistake) in [
        (next.clone(), "146532", Mistake::TailNotReversed),
        (next.clone(), "162345", Mistake::WrongItemSwapped),
        (next.clone(), "136524", Mistake::LastTwoSwapped),
        (next, "654321", Mistake::Unknown),
        (Exercise::Rank { items: items("cab") }, "5", Mistake::RanksFromOne),
        (Exercise::Unrank { items: items("abc"), rank: 4 }, "bca", Mistake::RanksFromOne),
        (Exercise::Count { items: items("BANANA") }, "720", Mistake::RepeatsNotDividedOut),
        (Exercise::Count { items: items("aaabc") }, "40", Mistake::DividedByCopies),
        (choose(Pick::Arrangements), "10", Mistake::OrderIgnored),
        (choose(Pick::Combinations), "20", Mistake::OrderCounted),
        (
            Exercise::Starter { items: items("1234"), order: Order::Pgues, offset: 2 },
            "4312",
            Mistake::WrongColumn,
        ),
        (Exercise::Split { items: items("abbc"), workers: 3, worker: 1 }, "4", Mistake::EqualShare),
    ] {
        assert_eq!(
            question.diagnose(&question.read_answer(answer).unwrap()),
            Some(mistake),
            "{answer}"
        );
    }
}

#[test]
fn answers_are_read_in_any_form_and_an_unreadable_one_is_not_marked() {
    let next = Exercise::Next { items: items("acb"), order: Order::Lex };
    for text in ["bac", "b a c", "[b, a, c];", "b\na\nc", "Bac", "bac.", "ｂａｃ", "= bac", "b-a-c"]
    {
        assert_eq!(next.read_answer(text), Ok(next.solution()), "{text}");
    }
    assert!(matches!(next.read_answer("bax"), Err(AnswerError::NotAnArrangement(_))));
    let count = Exercise::Count { items: items("aabcdef") };
    for text in ["2520", "2,520", " ２５２０ ", "[2520]", "2520."] {
        assert_eq!(count.read_answer(text), Ok(count.solution()), "{text}");
    }
    assert!(matches!(count.read_answer("7!/"), Err(AnswerError::NotANumber(_))));
    assert_eq!(count.read_answer(" "), Err(AnswerError::Empty));
}

#[test]
fn a_corrected_name_keeps_its_questions_and_answers() {
    let work = Attempt::from_link(&Link::parse(&hand_in("vary=1", "Ann Le", 10)[26..])).unwrap();
    let corrected = Attempt::from_link(&work.renamed("").renamed("Ann Lee").hand_in()).unwrap();
    assert_eq!((&*corrected.name, corrected.score()), ("Ann Lee", 10));
    assert_eq!(corrected.renamed("ann le").drawn_for, None);
    assert_eq!(attempt("name=Ann").renamed("Bo").drawn_for, None);
}

#[test]
fn saved_work_is_not_lost_to_a_student_who_gives_the_same_answers() {
    let work = |answers: &str| attempt(&format!("topic=count&answers={answers}"));
    let mut saved = SavedWork::default();
    for (old, new) in [("", "1"), ("1", "1-2"), ("", "1"), ("1", "1-2"), ("1-2", "1-2-3")] {
        saved.replace(&work(old), &work(new));
    }
    let saved = SavedWork::parse(&saved.to_string());
    assert_eq!(saved.on_set(&work("").set), [work("1-2-3"), work("1-2")]);
    assert_eq!(saved.on_set(&attempt("topic=count&vary=1").set), []);
}

/// Moodle cuts a numerical answer at each `=`, and drops the first part if PHP calls it empty, as it
/// does `0`. If no part is left, it refuses the bank.
#[test]
fn moodle_keeps_an_answer_of_zero() {
    let params = TeacherParams::from_link(&Link::parse("?topic=genper&level=3")).unwrap();
    let bank = gift::bank(&params);
    let kept = |question: &str| {
        let parts = question.rsplit_once("{#").unwrap().1.trim_end_matches('}').split('=');
        let is_dropped = |(index, part): &(usize, &str)| *index == 0 && ["", "0"].contains(part);
        parts.enumerate().filter(|part| !is_dropped(part)).map(|part| part.1.to_owned()).collect()
    };
    let answers: Vec<Vec<String>> = bank.split_terminator("\n\n").map(kept).collect();
    let questions = (0..2).flat_map(|variant| params.set.variant(variant));
    let solutions: Vec<_> = questions.map(|one| vec![one.spell(&one.solution())]).collect();
    assert_eq!(answers, solutions);
    assert!(answers.contains(&vec!["0".into()]));
}

#[test]
fn questions_on_backtracking_and_shuffles_stay_the_same_and_agree_with_their_views() {
    let questions = attempt("topic=backtracking,shuffle&count=4&level=2").questions;
    let describe = |one: &Exercise| format!("{} → {}", one.to_json(), one.spell(&one.solution()));
    assert_eq!(
        questions.iter().map(describe).collect::<Vec<_>>(),
        [
            r#"{"ask":"undone","row":["3","1","7","4","6","5","2"]} → 4"#,
            r#"{"ask":"shuffled","row":["a","c","d","e"],"method":"fisher-yates","draws":"3, 1, 1"} → c e a d"#,
            r#"{"ask":"calls","row":["a","a","b","b"]} → 19"#,
            r#"{"ask":"draws","row":["c","e","f","g","h"],"method":"fisher-yates"} → 120"#
        ]
    );
    let number = |exercise: Exercise| exercise.spell(&exercise.solution());
    assert_eq!(number(Exercise::Calls { items: items("abc") }), "16");
    assert_eq!(number(Exercise::Calls { items: items("abb") }), "9");
    assert_eq!(number(Exercise::Undone { items: items("136542") }), "5");
    for question in attempt("topic=shuffle&count=30&level=3").questions {
        if let Exercise::Shuffled { items, method, seed } = &question {
            let shown = Shuffle::new(items, *method, *seed, CodeLanguage::Pseudocode.numbering());
            assert_eq!(question.solution(), Response::Row(shown.steps.last().unwrap().row.clone()));
        }
    }
}
