//! Editing the table of tasks: what stays of the schedule, and cells that are pasted.

use permutarium::model::{
    link::Link,
    schedule::{
        Column, Draft, Problem,
        import::{Block, PasteError},
    },
};
use proptest::prelude::*;

use crate::common::*;

const LINK: &str = "#/schedule?tasks=2,5,3,2;3,4,5,3;2,2,10,4&schedule=3,2,2,3,2,1,1";

fn draft() -> Draft {
    Draft::from_link(&Link::parse(LINK)).unwrap()
}

fn edited(key: &str, change: impl FnOnce(&mut Draft)) -> String {
    let mut draft = draft();
    change(&mut draft);
    draft.write(Link::parse(LINK)).get(key).unwrap().into()
}

#[test]
fn an_edit_keeps_what_still_applies_of_the_schedule() {
    let schedule = |change: fn(&mut Draft)| edited("schedule", change);
    assert_eq!(schedule(|draft| draft.rows[0][3] = "9".into()), "3,2,2,3,2,1,1");
    assert_eq!(schedule(|draft| draft.rows[1][1] = "1".into()), "3,2,3,1,1");
    assert_eq!(schedule(|draft| draft.rows[2][1] = "4".into()), "3,2,2,3,3,3,2,1,1");
    assert_eq!(schedule(Draft::add_task), "3,2,2,3,2,1,1,4");
    assert_eq!(schedule(|draft| draft.remove_task(0)), "2,1,1,2,1");
}

#[test]
fn a_task_that_is_removed_while_a_cell_is_refused_still_takes_its_own_days() {
    let (mut draft, link) = (draft(), Link::parse(LINK));
    draft.rows[2][2] = "soon".into();
    draft.remove_task(0);
    assert_eq!(draft.write(link.clone()), link);
    draft.rows[1][2] = "2".into();
    assert_eq!(draft.write(link).get("schedule"), Some("2,1,1,2,1"));
}

#[test]
fn pasted_cells_fill_the_table_from_the_cell_in_focus() {
    let paste = |key, text, task, column| {
        edited(key, |draft| Block::read(text).unwrap().paste(draft, task, column).unwrap())
    };
    assert_eq!(paste("tasks", "7 €\t8\r\n9\t1\r\n", 1, Column::Award), "2,5,3,2;3,4,7,8;2,2,9,1");
    assert_eq!(
        paste("tasks", "1,5\n2,5\n", 2, Column::Award),
        "2,5,3,2;3,4,5,3;2,2,1.5,4;1,8,2.5,1"
    );
    assert_eq!(
        paste("names", "Wire, then test\n\n\"Say \"\"hi\"\"\"", 0, Column::Name),
        r#"Wire\, then test;;Say "hi""#
    );
    assert_eq!(paste("tasks", "Roof\t1\t2\t3\t4", 0, Column::Name), "1,2,3,4;3,4,5,3;2,2,10,4");
}

#[test]
fn cells_that_do_not_fit_change_nothing_and_a_whole_table_is_imported() {
    let mut table = draft();
    let mut paste = |text: &str| Block::read(text).unwrap().paste(&mut table, 0, Column::Penalty);
    assert_eq!(paste("1\t2"), Err(PasteError::TooWide { width: 2, column: Column::Penalty }));
    assert_eq!(paste(&"1\n".repeat(2001)), Err(PasteError::TooLong));
    assert_eq!(table, draft());
    for whole in ["Quantity\tDeadline\n1\t2", "1,2,3,4\n5,6,7,8", "a\tb\t1\t2\t3\t4"] {
        assert!(Block::read(whole).is_none(), "{whole}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn any_edits_leave_a_schedule_that_fits(edits in prop::collection::vec((0..4usize, 0..5usize), 1..8)) {
        let mut draft = draft();
        for (task, quantity) in edits {
            match quantity {
                _ if task >= draft.rows.len() => draft.add_task(),
                0 if draft.rows.len() > 1 => draft.remove_task(task),
                _ => draft.rows[task][1] = quantity.max(1).to_string(),
            }
        }
        let link = draft.write(Link::parse(LINK));
        let problem = Problem::from_link(link.get("tasks").unwrap(), "")?;
        prop_assert!(problem.read_schedule(link.get("schedule").unwrap()).is_ok());
    }
}
