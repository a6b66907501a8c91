//! What the GENPER view reads from a link, says, asks and lays out.

use permutarium::{
    BigUint,
    model::{
        genper::{
            GenperError, GenperParams, GenperWalkthrough, Register, Run, Simulation, Snapshot,
            narration::narrate,
            table::{TablePage, toggled},
            working::{Query, ranking_stages, unranking_stages},
        },
        link::{InputError, Link, Params},
        walkthrough::{Question, Walkthrough},
    },
    picture::genper::layout::{Contents, Layout},
};

fn read(query: &str) -> Result<GenperParams, GenperError> {
    GenperParams::from_link(&Link::parse(&format!("#/genper?{query}")))
}

fn simulation(query: &str) -> Simulation {
    read(query).unwrap().simulation
}

fn narration(query: &str, tick: u32, shown: &[Register]) -> String {
    let Simulation { run, items, .. } = simulation(query);
    narrate(&run, &items, &Snapshot::new(&run, &tick.into()), shown).replace('\u{a0}', " ")
}

#[test]
fn the_size_comes_from_the_items_or_n_or_the_header() {
    for (query, n) in [("", 4), ("n=6", 6), ("header=213", 3), ("n=6&items=a,b", 2)] {
        assert_eq!(simulation(query).run.n(), n, "{query}");
    }
    assert!(read("n=").unwrap_err().is_blank() && read("items=").unwrap_err().is_blank());
    for query in ["items=1..65", "items=1..999999", "header=1..999999"] {
        assert_eq!(read(query), Err(GenperError::TooMany), "{query}");
    }
}

#[test]
fn a_stale_row_or_rank_spoils_only_the_working() {
    for query in ["items=abc&row=MEAT", "n=3&rank=23", "n=3&row=1..999999"] {
        let params = read(query).unwrap();
        assert_eq!((params.simulation.run.n(), params.query.is_err()), (3, true), "{query}");
    }
}

#[test]
fn a_walkthrough_starts_at_the_arrangement_as_typed() {
    for (query, tick) in [
        ("items=abc", 0u32),
        ("items=cba", 7),
        // It is the last permutation.
        ("items=TEAM", 0),
        ("items=cba&sort=typed", 0),
        ("items=cba&header=bac", 0),
    ] {
        assert_eq!(simulation(query).start, tick.into(), "{query}");
    }
    assert!(narration("items=Cy,Bo,Al", 7, &[]).contains("Cy Bo Al is complete (rank 4)"));
}

#[test]
fn a_header_may_be_typed_as_labels_or_as_numbers() {
    for header in ["b a c", "213"] {
        assert_eq!(simulation(&format!("items=abc&header={header}")).run.header(), [1, 0, 2]);
    }
    assert!(matches!(read("items=abc&header=xyz"), Err(GenperError::NotOfItems { .. })));
}

#[test]
fn errors_offer_a_link_that_works() {
    for (query, message) in [
        ("header=4231&tick=3", "A header ends in 4, but this permutation ends in 1."),
        ("items=abc&header=cab", "A header ends in c, but this permutation ends in b."),
        ("n=4&header=213", "a header has 4 items, not 3"),
    ] {
        let error = read(query).unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
        assert!(GenperParams::from_link(&Link::parse(&error.offer().unwrap().href)).is_ok());
    }
    assert_eq!(read("items=aab").unwrap_err().offer().unwrap().href, "#/next?items=aab");
}

#[test]
fn sentences_use_the_actual_values() {
    assert_eq!(
        narration("n=3", 2, &Register::ALL),
        "PE(2) receives the wave Y = 2. Its T is already 2, so T starts again at 1. PE(2) has started."
    );
    assert_eq!(
        narration("n=3", 6, &Register::ALL),
        "T is back at 2 in PE(2), so it starts a carry: the wave Y = 1. The header 2 1 3 is complete (rank 3)."
    );
    assert!(narration("n=3", 8, &Register::ALL).contains("ends the run. The permutation 1 3 2"));
    let statements = Run::whole(3).unwrap().at(&5u32.into()).statements(2);
    assert_eq!(
        statements.iter().map(|statement| statement.outcome()).collect::<Vec<_>>().join("; "),
        "1 < 3: yes; C = 2; K = 2; 2 ↓; X = 0; no wave; Y = 0; flag, 2 = 2: yes; Y = 1, Z = 1"
    );
}

#[test]
fn sentences_do_not_speak_of_hidden_registers() {
    for tick in 0..=27 {
        let sentence = narration("n=4", tick, &[Register::C, Register::K]);
        assert!(!sentence.contains("wave") && !sentence.contains("flag"), "{sentence}");
    }
}

#[test]
fn questions_are_answered_by_the_next_tick_and_hints_hold_no_number() {
    for query in ["n=1", "n=2", "n=3", "n=5", "n=5&pe=1"] {
        let GenperParams { simulation, chosen_pe, .. } = read(query).unwrap();
        let walkthrough = GenperWalkthrough {
            simulation: simulation.clone(),
            chosen_pe: Box::new(move || chosen_pe),
        };
        for tick in (1..=u32::try_from(simulation.run.last_tick()).unwrap()).map(BigUint::from) {
            let Some(Question::Number { prompt, answer, hint, why }) =
                walkthrough.question(&tick.clone().into())
            else {
                panic!("no question before tick {tick} of {query}");
            };
            let (i, register) = simulation.asked_register(&(&tick - 1u32), chosen_pe).unwrap();
            assert!(prompt.contains(&format!("{} of PE({i})", register.name())));
            assert_eq!(answer, simulation.run.at(&tick).pe(i)[register].into());
            assert!(why.contains(&answer.to_string()), "{prompt} {why}");
            assert!(!hint.contains(|c: char| c.is_ascii_digit()), "{hint}");
            assert!(!query.contains("pe=1") || tick < 5u32.into() || i == 1);
        }
    }
}

#[test]
fn the_working_shows_every_level() {
    let levels = Query::RankOf(vec![1, 3, 0, 2]).levels(4);
    let ([digits, sums], [divisions, additions]) =
        (ranking_stages(&levels), unranking_stages(&levels));
    assert_eq!(
        digits.lines[0],
        "2 4 1 3 has the digit 3. Subtracting it gives 3 1 2 4. Drop the 4."
    );
    assert_eq!(sums.lines, ["2 × 0 + 0 = 0", "3 × 0 + 2 = 2", "4 × 2 + 3 = 11"]);
    assert_eq!(divisions.lines[0], "11 ÷ 4 is 2, with remainder 3.");
    assert_eq!(additions.lines[2], "Adding 3 to 3 1 2 4 gives 2 4 1 3.");
}

#[test]
fn the_overview_holds_only_what_has_been_output() {
    let run = Run::whole(4).unwrap();
    let lengths = |tick: u32| {
        run.cycles_so_far(&tick.into(), 6).iter().map(|cycle| cycle.1.len()).collect::<Vec<_>>()
    };
    assert_eq!([lengths(3), lengths(9), lengths(27)], [vec![], vec![4, 2], vec![4; 6]]);
    assert_eq!(run.cycles_so_far(&12u32.into(), 2), [(3u32.into(), vec![vec![2, 0, 1, 3]])]);
}

#[test]
fn the_table_turns_its_pages_and_keeps_one_register() {
    let page = |tick: u32| TablePage::containing(&Run::whole(5).unwrap(), &tick.into());
    assert_eq!(
        (page(27).rows.len(), page(27).earlier, page(27).later),
        (28, None, Some(28u32.into()))
    );
    assert_eq!(
        (page(124).rows.len(), page(124).earlier, page(124).later),
        (13, Some(111u32.into()), None)
    );
    assert_eq!(toggled(&[Register::T], Register::C).as_deref(), Some("CT"));
    assert_eq!(toggled(&[Register::T], Register::T), None);
}

fn layout(n: usize, width: f64, height: f64) -> Layout {
    let contents = Contents {
        registers: Register::ALL.into(),
        has_host: true,
        has_staircase: true,
        has_output: true,
        label_width: 0.56,
    };
    Layout::new(&Run::whole(n).unwrap(), &contents, width, height)
}

#[test]
fn four_pes_fit_a_phone_and_eight_a_projector() {
    for (n, width, height) in
        [(4, 300.0, 213.0), (4, 340.0, 420.0), (4, 400.0, 330.0), (8, 740.0, 400.0)]
    {
        let layout = layout(n, width, height);
        assert!(layout.width * layout.scale <= width + 0.01, "{layout:?}");
        assert_eq!(layout.steps, n, "{layout:?}");
    }
}

#[test]
fn a_long_array_scrolls_to_a_pe_and_its_neighbour_and_then_stays() {
    let layout = layout(20, 340.0, 300.0);
    let room = 340.0 / (layout.width * layout.scale);
    for i in 1..=20 {
        let left = layout.scroll_to_show(i, 0.5, room);
        assert!(left * layout.width <= layout.pe_box(i).x0);
        assert!(layout.pe_box(i + 1).x1 <= (left + room) * layout.width);
        assert_eq!(layout.scroll_to_show(i, left, room), left);
    }
}

#[test]
fn every_part_lies_inside_the_picture_and_the_latest_permutation_is_shown() {
    let rooms = [200.0, 340.0, 560.0, 920.0, 1900.0]
        .map(|w| [120.0, 213.0, 300.0, 420.0, 900.0].map(|h| (w, h)));
    for (n, &(width, height)) in [1, 2, 3, 4, 5, 8, 12, 64]
        .into_iter()
        .flat_map(|n| rooms.as_flattened().iter().map(move |room| (n, room)))
    {
        let (layout, run) = (layout(n, width, height), Run::whole(n).unwrap());
        let (output, snapshot) = (layout.output.unwrap(), Snapshot::new(&run, &(3 * n + 1).into()));
        let boxes = output.rows(&snapshot);
        assert!(boxes.concat().contains(&snapshot.completed()), "{layout:?}");
        for (index, rows) in boxes.iter().enumerate() {
            let line = output.first_line(index as f64);
            assert!(line.x0 >= 0.0 && line.x1 <= layout.width, "{layout:?}");
            assert!(line.y0 + rows.len() as f64 * line.height() <= layout.height, "{layout:?}");
        }
        assert!(layout.host().x1 <= layout.width, "{layout:?}");
        assert!(layout.stair(n, layout.steps as f64 - 1.0).y < layout.height, "{layout:?}");
    }
}
