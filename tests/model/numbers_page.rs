//! What the numbers page says, and what its buttons and gestures do.

use permutarium::{
    BigUint,
    model::{
        job::Job,
        link::{Link, Params},
        numbers::{Command, Direction, Drag, GALLERY, Obstacle, PlotParams, sentences, wheel_zoom},
    },
    picture::numbers::{CanvasSpec, Draw, Rendered},
};

fn params(keys: &str) -> PlotParams {
    PlotParams::from_link(&Link::parse(&format!("#/numbers?{keys}"))).unwrap()
}

fn rank(rank: u32) -> BigUint {
    rank.into()
}

#[test]
fn the_gallery_draws_without_being_asked() {
    for (name, link) in GALLERY {
        assert_eq!(
            PlotParams::from_link(&Link::parse(link)).unwrap().obstacle(false),
            None,
            "{name}"
        );
    }
}

#[test]
fn obstacles_are_told_apart() {
    assert_eq!(params("items=1..12").obstacle(false), Some(Obstacle::NeedsRun));
    assert_eq!(params("items=1..12").obstacle(true), None);
    assert_eq!(params("items=1..13").obstacle(true), Some(Obstacle::TooManyPoints));
    assert_eq!(params("items=1..13&plot=split").obstacle(false), None);
    assert_eq!(params("items=aa").obstacle(false), Some(Obstacle::NoPoints));
}

#[test]
fn short_numbers_are_worked_out() {
    let label = |keys, row: &[u8]| sentences::point_label(&params(keys), row);
    assert_eq!(label("items=abd&plot=number", &[1, 0, 2]), "1×16 + 0×4 + 3×1 = 19");
    assert_eq!(label("items=0123&plot=difference&base=10", &[0, 3, 2, 1]), "1,023 − 321 = 702");
    assert_eq!(label("items=0123&plot=halves", &[0, 1, 2, 3]), "(1; 11)");
}

#[test]
fn the_narration_gives_the_base_and_the_digits() {
    let text = sentences::narration(&params("items=abd"), true);
    assert!(text.contains("base 4") && text.ends_with("a → 0, b → 1, d → 3."), "{text}");
    assert!(sentences::narration(&params("items=abcdefg"), true).ends_with("c → 2, …, g → 6."));
}

#[test]
fn the_table_is_paged_within_the_range() {
    let params = params("items=01234&plot=split&from=10&count=30");
    let [first, second] = [0, 39].map(|picked| params.table_page(&rank(picked)));
    assert_eq!([&first, &second], [&(rank(10)..rank(34)), &(rank(34)..rank(40))]);
    assert_eq!(params.pages_around(&first), [None, Some(rank(34))]);
    assert_eq!(params.pages_around(&second), [Some(rank(10)), None]);
}

#[test]
fn buttons_zoom_pan_and_reset() {
    let whole = params("items=01234&plot=number&count=101").viewport;
    let closer = Command::ZoomIn.apply(&whole, None);
    assert_eq!(closer.ranks, rank(25)..rank(76));
    assert_eq!(Command::Turn(Direction::Right).apply(&closer, None).ranks.start, rank(38));
    assert_eq!(Command::Reset.apply(&closer, None).ranks, rank(0)..rank(120));
    assert_eq!([-900.0, -150.0, 300.0].map(wheel_zoom), [2.0, 1.5, 0.5]);
}

#[test]
fn a_drag_turns_a_cube_and_a_pinch_zooms_it() {
    let (cube, mut drag) = (params("items=012&plot=thirds").viewport, Drag::default());
    let in_view = |at: [f64; 2]| Some(at.map(|pixels| pixels / 400.0));
    drag.press(1, [100.0, 200.0], &cube);
    assert_eq!(drag.move_to(1, [102.0, 200.0], false, in_view), None);
    assert_eq!(drag.move_to(1, [150.0, 200.0], false, in_view), Some(cube.turned(20, 0)));
    drag.press(2, [250.0, 200.0], &cube);
    drag.move_to(1, [100.0, 200.0], false, in_view);
    let pinched = drag.move_to(2, [300.0, 200.0], false, in_view);
    assert_eq!(pinched, Some(Command::ZoomIn.apply(&cube, None)));
    assert!(drag.release(2, &cube) && !drag.release(2, &cube));
}

#[test]
fn a_point_is_picked_where_it_is_marked() {
    let viewport = params("items=0012&plot=number").viewport;
    let canvas = CanvasSpec::fitting([210.0, 150.0], 6.0, 1.0, false).unwrap();
    let chart = Draw::new(&viewport, canvas, false).reports(|| 0.0).unwrap().pop().unwrap();
    let rendered = Rendered { viewport, canvas, chart };
    for index in 0..12 {
        assert_eq!(rendered.rank_at(rendered.position(&rank(index)).unwrap()), Some(rank(index)));
        let next = rendered.neighbour(&rank(index), Direction::Right);
        assert_eq!(next, (index < 11).then(|| rank(index + 1)));
    }
}
