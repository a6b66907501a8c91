//! A recorded run, as the player and the picture of its tree see it.
use permutarium::{
    Items,
    model::walkthrough::{CallTree, Event, Label, Position, RecordedRun, Status, Walkthrough},
    picture::{
        Rect,
        tree::{Style, TreePicture},
    },
};

/// Records a search for the rows of `n` bits in which no two 1s are neighbours.
fn record(n: usize) -> RecordedRun<&'static str> {
    fn extend(run: &mut RecordedRun<&'static str>, row: &[u8], n: usize) {
        if row.len() == n {
            run.output(row.to_vec(), "output");
        }
        for bit in (0..2).filter(|_| row.len() < n) {
            let longer = [row, &[bit]].concat();
            let label = Label::Text(format!("extend({longer:?})"));
            if longer.ends_with(&[1, 1]) {
                run.cut(label, "two 1s".into(), "cut");
            } else {
                run.call(label, "call");
                extend(run, &longer, n);
            }
        }
        run.back("return");
    }
    let root = Label::Text("extend([])".into());
    let mut run = RecordedRun::new(Items::parse("01").unwrap(), root, "call");
    extend(&mut run, &[], n);
    run
}

#[test]
fn the_player_steps_through_what_was_recorded() {
    let run = record(2);
    let positions = std::iter::successors(Some(Position::default()), |it| run.after(it));
    let details: Vec<_> = positions.map(|position| *run.detail(position.step)).collect();
    assert_eq!(
        details.join(" "),
        "call call call output return call output return return call call output return cut return return"
    );
    let cut = run.visit(run.step_of(&[1, 1]));
    assert_eq!((&cut.path[..], cut.event), (&[1][..], Event::Cut(1)));
    assert_eq!(
        [&[0][..], &[1], &[1, 1]].map(|node| cut.status(node)),
        [Status::Done, Status::Open, Status::Done]
    );
    assert_eq!(run.visit(2).status(&[0, 1]), Status::Ahead);
    assert_eq!(run.outputs_under(&[], 0..1), Some(2u32.into()));
    assert_eq!(run.visit(run.step_count() - 1).event, Event::Finish);
}

#[test]
fn a_recorded_tree_stays_in_its_box_with_no_node_over_another() {
    for (n, area, is_whole) in [
        (0, Rect::new(0.0, 0.0, 850.0, 440.0), true),
        (3, Rect::new(0.0, 0.0, 850.0, 440.0), true),
        (3, Rect::new(200.0, 30.0, 370.0, 230.0), false),
        (8, Rect::new(0.0, 0.0, 334.0, 213.0), false),
    ] {
        let run = record(n);
        for visit in (0..run.step_count()).map(|step| run.visit(step)) {
            let picture = TreePicture::new(&run, [visit.clone(), visit.clone()], 1.0, area);
            let layout = &picture.after.layout;
            assert_eq!(matches!(layout.style, Style::Whole { .. }), is_whole);
            assert!(layout.node(&visit.subject()).is_some());
            let boxes: Vec<_> = layout
                .nodes
                .iter()
                .map(|node| Rect::from_center_size(node.centre, node.size))
                .collect();
            for (index, node) in boxes.iter().enumerate() {
                assert!(area.contains_rect(*node), "{node:?} in {area:?}");
                assert!(!boxes[..index].iter().any(|other| other.overlaps(*node)));
            }
        }
    }
}
