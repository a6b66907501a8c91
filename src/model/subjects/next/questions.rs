//! What predict mode asks before each of the two scans.

use crate::{
    Items,
    model::{
        code::Numbering,
        items::isolated,
        walkthrough::{Choice, Question},
    },
};

/// The answer "the item at `index`".
fn tile(label: &str, numbering: Numbering, index: usize, right: bool, why: String) -> Choice {
    let label = format!("{label} in place {}", numbering.place(index));
    Choice { label, right, why, index: Some(index) }
}

pub(crate) fn which_rise(
    items: &Items,
    numbering: Numbering,
    row: &[u8],
    rise: Option<usize>,
) -> Question {
    let label = |symbol| isolated(items.label(symbol));
    let choice = |index: usize| {
        let (here, right) = (label(row[index]), rise == Some(index));
        let why = match row.get(index + 1).map(|&next| (row[index] < next, label(next))) {
            None => format!("{here} is last, so it has no neighbour to rise to."),
            Some((false, next)) => {
                format!("{here} is not smaller than {next}, so that is not a rise.")
            }
            Some((true, next)) if right => format!("{here} < {next} is the last rise."),
            Some((true, next)) => {
                format!("{here} < {next} is a rise, but there is another further right.")
            }
        };
        tile(&here, numbering, index, right, why)
    };
    let why = match rise {
        Some(_) => "Some item is smaller than its right-hand neighbour, so there is a rise.",
        None => "The items never rise.",
    };
    let label = format!("Nowhere: p = {}", numbering.before_first());
    let nowhere = Choice { label, right: rise.is_none(), why: why.into(), index: None };
    let choices = (0..row.len()).map(choice).chain([nowhere]).collect();
    Question::Pick { prompt: "Where will p stop?".into(), choices }
}

pub(super) fn which_larger(
    items: &Items,
    numbering: Numbering,
    row: &[u8],
    p: usize,
    larger: usize,
) -> Question {
    let low = isolated(items.label(row[p]));
    let choice = |index: usize| {
        let here = isolated(items.label(row[index]));
        let why = match row[index] {
            _ if index == larger => {
                format!("{here} is the smallest item in the tail that is greater than {low}.")
            }
            symbol if symbol <= row[p] => {
                format!("{here} is not greater than {low}, so the permutation would not grow.")
            }
            symbol if symbol == row[larger] => {
                "With that copy of the item, the tail would no longer fall.".into()
            }
            _ => format!(
                "{here} is greater than {low}, but so is a smaller item. This would skip permutations."
            ),
        };
        tile(&here, numbering, index, index == larger, why)
    };
    let choices = (p + 1..row.len()).map(choice).collect();
    Question::Pick { prompt: format!("Which item will be swapped with {low}?"), choices }
}
