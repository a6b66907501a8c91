//! The call tree, held to a plain recursive run of each algorithm.
use permutarium::{
    BigUint,
    model::{
        code::Numbering,
        link::{InputError, Link, Params},
        recursion::{Action, Algorithm, RecursionError, RecursionParams, Search, Work},
        walkthrough::{Frame, Position, Question, Status, Walkthrough},
    },
    picture::{
        Size,
        recursion::Scene,
        tree::{Layout, Style},
    },
};

const SMALL: &[&str] = &[
    "items=a",
    "items=abcd",
    "items=aaa",
    "items=abbc",
    "items=aaabbc",
    "items=abcde&k=3",
    "items=abbbc&k=2",
    "items=abc&k=0",
    "items=abcde&k=3&pick=combinations",
    "items=aabbbcd&k=4&pick=combinations",
    "items=abc&pick=combinations",
    "items=a&method=swap",
    "items=abcde&method=swap",
    "items=a&method=heap",
    "items=abcde&method=heap",
];

const LARGE: &[&str] = &[
    "items=1..200",
    "items=100*a,100*b",
    "items=1..200&k=100",
    "items=1..200&k=100&pick=combinations",
    "items=70*a,60*b,70*c&k=150",
    "items=1..200&method=swap",
    "items=1..200&method=heap",
];

/// The pictures of a small phone and of a laptop.
const SIZES: [(f64, f64); 2] = [(334.0, 213.0), (850.0, 440.0)];

fn params(query: &str) -> Result<RecursionParams, RecursionError> {
    RecursionParams::from_link(&Link::parse(&format!("#/recursion?{query}")))
}

fn open(query: &str) -> Search {
    params(query).unwrap().walkthrough(Numbering::FromOne)
}

fn positions(search: &Search) -> impl Iterator<Item = Position> {
    std::iter::successors(Some(Position::default()), |position| search.after(position))
}

fn diagram(search: &Search, position: &Position, size: (f64, f64)) -> Layout {
    Scene::new(search, &Frame::at_rest(position.clone()), Size::from(size), false).tree.after.layout
}

/// The algorithms as anyone would write them, with a log of their steps.
#[derive(Default)]
struct Run {
    items: Vec<u8>,
    k: usize,
    path: Vec<u8>,
    row: Vec<u8>,
    calls: usize,
    swaps: usize,
    outputs: usize,
    log: Vec<(Action, Vec<u8>, Vec<u8>, Work)>,
}

impl Run {
    fn record(&mut self, action: Action) {
        self.calls += usize::from(action == Action::Call);
        self.outputs += usize::from(action == Action::Output);
        if let (Action::Skip { .. }, Some((Action::Skip { copies, .. }, ..))) =
            (action, self.log.last_mut())
        {
            *copies += 1;
        } else {
            let [calls, swaps, outputs] = [self.calls, self.swaps, self.outputs].map(BigUint::from);
            let work = Work { calls, swaps, outputs };
            self.log.push((action, self.path.clone(), self.row.clone(), work));
        }
    }

    fn call(&mut self, i: usize, body: impl FnOnce(&mut Self)) {
        self.path.push(i as u8);
        self.record(Action::Call);
        body(self);
        self.path.pop();
    }

    fn exchange(&mut self, a: usize, b: usize) {
        self.row.swap(a, b);
        self.swaps += 1;
    }

    fn choose(&mut self, start: usize, combines: bool) {
        if self.row.len() == self.k {
            return self.record(Action::Output);
        }
        let (n, mut tried) = (self.items.len(), None);
        for i in start..n {
            if combines && n - i < self.k - self.row.len() {
                return self.record(Action::Prune(i as u8));
            } else if self.path.contains(&(i as u8)) {
                continue;
            } else if tried.replace(self.items[i]) == Some(self.items[i]) {
                self.record(Action::Skip { i: i as u8, copies: 1 });
                continue;
            }
            self.row.push(self.items[i]);
            self.record(Action::Choose(i as u8));
            self.call(i, |run| run.choose(if combines { i + 1 } else { 0 }, combines));
            self.row.pop();
            self.record(Action::Back(i as u8));
        }
    }

    fn swap(&mut self, k: usize) {
        if k + 1 == self.row.len() {
            return self.record(Action::Output);
        }
        for i in k..self.row.len() {
            self.exchange(k, i);
            self.record(Action::Choose(i as u8));
            self.call(i, |run| run.swap(k + 1));
            self.exchange(k, i);
            self.record(Action::Back(i as u8));
        }
    }

    fn heap(&mut self, k: usize) {
        if k == 0 {
            return self.record(Action::Output);
        }
        for i in 0..=k {
            self.call(i, |run| run.heap(k - 1));
            self.record(Action::Back(i as u8));
            if i < k {
                self.exchange(if k.is_multiple_of(2) { 0 } else { i }, k);
                self.record(Action::Choose(i as u8 + 1));
            }
        }
    }
}

#[test]
fn every_step_is_a_step_of_the_real_recursion() {
    for query in SMALL {
        let search = open(query);
        let (algorithm, items) = (search.tree.algorithm(), search.tree.sorted().to_vec());
        let row = if algorithm.is_in_place() { items.clone() } else { Vec::new() };
        let mut run = Run { items, row, k: params(query).unwrap().k, ..Run::default() };
        run.record(Action::Call);
        match algorithm {
            Algorithm::Arrange => run.choose(0, false),
            Algorithm::Combine => run.choose(0, true),
            Algorithm::Swap => run.swap(0),
            Algorithm::Heap => run.heap(run.k - 1),
        }
        run.record(Action::Finish);
        let step = |position: Position| {
            // A search of its own has no trace to start from, so it must unrank.
            let moment = open(query).moment(&position);
            assert_eq!(moment, search.moment(&position));
            assert_eq!(
                moment.action == Action::Output,
                position == search.at_rest(position.rank.clone())
            );
            (moment.action, moment.path, moment.row, search.work(&position).unwrap())
        };
        assert_eq!(positions(&search).map(step).collect::<Vec<_>>(), run.log, "{query}");
        assert_eq!(search.total_work(), run.log.last().map(|last| &last.3));
    }
}

#[test]
fn every_step_has_a_sentence_a_line_and_at_most_one_right_answer() {
    for query in SMALL {
        let (search, code) = (open(query), params(query).unwrap().code());
        let programs: Vec<_> = code.languages().into_iter().map(|l| code.program(l)).collect();
        for position in positions(&search) {
            assert!(search.sentence(&position).ends_with('.'));
            let line = search.moment(&position).action.line();
            assert!(programs.iter().all(|program| program.has_line(line)), "{query}: {line:?}");
            if let Some(Question::Pick { choices, .. }) = search.question(&position) {
                assert_eq!(choices.iter().filter(|choice| choice.right).count(), 1, "{query}");
            }
        }
    }
}

#[test]
fn a_click_on_any_node_goes_to_that_node() {
    for query in SMALL {
        let search = open(query);
        for position in
            positions(&search).filter(|position| search.moment(position).action == Action::Output)
        {
            for node in diagram(&search, &position, SIZES[1]).nodes {
                let visit = search.moment(&search.position_of(&node.path)).visit();
                assert!(visit.path == node.path || visit.subject() == node.path, "{query}");
            }
        }
    }
}

#[test]
fn three_and_four_items_are_drawn_whole_even_on_a_phone() {
    for (query, nodes) in [
        ("items=abc", 16),
        ("items=abcd", 65),
        ("items=Alice,Bob,Carol,Dan", 65),
        ("items=abcd&method=swap", 41),
        ("items=abcd&method=heap", 41),
        ("items=abb", 11),
    ] {
        for size in SIZES {
            let diagram = diagram(&open(query), &Position::default(), size);
            assert!(matches!(diagram.style, Style::Whole { .. }), "{query} at {size:?}");
            assert_eq!(diagram.nodes.len(), nodes, "{query}");
        }
    }
}

/// The picture stays in its box and shows the running call, and a folded one adds up to the rank.
fn check_picture(search: &Search, position: &Position) {
    for (width, height) in SIZES {
        let (diagram, moment) =
            (diagram(search, position, (width, height)), search.moment(position));
        for node in &diagram.nodes {
            assert!((0.0..=width).contains(&node.centre.x), "{node:?}");
            assert!((0.0..=height).contains(&node.centre.y), "{node:?}");
        }
        assert!(diagram.node(&moment.visit().subject()).is_some());
        let running = diagram.node(&moment.visit().path).unwrap();
        assert_eq!(running.status == Status::Open, moment.action != Action::Finish);
        if matches!(diagram.style, Style::Folded { .. }) && moment.action == Action::Output {
            let passed = diagram.levels.iter().filter_map(|level| level.passed.clone());
            assert_eq!(passed.sum::<BigUint>(), position.rank);
        }
    }
}

#[test]
fn pictures_of_small_trees_are_right_at_every_step() {
    for search in SMALL.iter().map(|query| open(query)) {
        positions(&search).for_each(|position| check_picture(&search, &position));
    }
}

#[test]
fn two_hundred_items_can_be_stepped_through_anywhere() {
    for search in LARGE.iter().map(|query| open(query)) {
        let (count, tree) = (search.count(), &search.tree);
        let first_branch = tree.size(&tree.first_leaf(&[])[..1]);
        for rank in [&count / 7u32, first_branch - 1u32, &count - 1u32] {
            let steps = search.steps(&rank);
            for step in [0, steps / 2, steps - 1] {
                check_picture(&search, &Position { rank: rank.clone(), step });
            }
            let row_at = |step| search.moment(&Position { rank: rank.clone(), step }).row;
            let rows = tree.outputs(&rank, 2);
            assert_eq!(row_at(search.at_rest(rank.clone()).step), rows[0]);
            assert!(rows.get(1).is_none_or(|next| *next == row_at(steps - 1)));
        }
    }
}

#[test]
fn the_stack_and_the_sentences_count_as_the_code_does() {
    let position = Position { rank: 1u32.into(), step: 3 };
    for (numbering, call, i, sentence) in [
        (Numbering::FromOne, "permute(1)", 2, "Choose b for place 1, by swapping it with a."),
        (Numbering::FromZero, "permute(0)", 1, "Choose b for place 0, by swapping it with a."),
    ] {
        let search = params("items=abc&method=swap").unwrap().walkthrough(numbering);
        let frame = search.moment(&position).frame(&search.tree, numbering, 0).unwrap();
        assert_eq!((frame.call().as_str(), frame.i), (call, Some(i)));
        assert_eq!(search.sentence(&position), sentence);
    }
}

#[test]
fn the_first_descent_has_steps_below_zero_and_later_steps_keep_their_numbers() {
    let search = open("items=abc");
    let read = |step| Position::read(&Link::parse(&format!("#/recursion?step={step}")), &search);
    for (step, action, row) in [
        (-7, Action::Call, &[][..]),
        (-6, Action::Choose(0), &[0]),
        (-1, Action::Call, &[0, 1, 2]),
        (0, Action::Output, &[0, 1, 2]),
        (1, Action::Back(2), &[0, 1]),
    ] {
        let position = read(step).unwrap();
        let moment = search.moment(&position);
        assert_eq!((moment.action, &moment.row[..]), (action, row));
        let link = position.write(Link::parse("#/recursion"), &search);
        assert_eq!(link.get("step").unwrap_or("0"), step.to_string());
    }
    assert!(read(-8).is_err() && read(6).is_ok() && read(7).is_err());
    assert_eq!(search.position_of(&[]), Position::default());
}

#[test]
fn links_are_read_and_refused() {
    assert_eq!(open("items=MISSISSIPPI").start(), 13_736u32.into());
    assert_eq!(open("items=MISSISSIPPI&k=4").count(), 176u32.into());
    assert_eq!(open("items=MISSISSIPPI&k=4&pick=combinations").count(), 21u32.into());
    assert_eq!(open("items=abc&k=").count(), 6u32.into());
    assert!(params("items=abc&k=4").unwrap_err().to_string().contains("from 0 to 3"));
    let offer = params("items=abb&method=swap&rank=1&k=0").unwrap_err().offer().unwrap();
    assert_eq!(offer.href, "#/recursion?items=abb&method=choose");
}
