//! What predict mode asks about the machine.

use super::Bin;
use crate::{
    Items,
    model::{
        code::Numbering,
        items::isolated,
        next::questions::which_rise,
        walkthrough::{Choice, Question},
    },
};

pub(super) fn where_heads_stop(
    items: &Items,
    numbering: Numbering,
    row: &[u8],
    rise: Option<usize>,
) -> Question {
    let mut question = which_rise(items, numbering, row, rise);
    if let Question::Pick { prompt, choices } = &mut question {
        *prompt = "Where will the left head stop?".into();
        for choice in choices.iter_mut().filter(|choice| choice.index.is_none()) {
            choice.label = "Off the left end".into();
        }
    }
    question
}

/// Asks for the `count` in the bin of `low`, once the item under the left head has joined it.
pub(super) fn how_many(low: &str, count: usize) -> Question {
    Question::Number {
        prompt: format!("The {low} under the left head drops too. How many will bin {low} hold?"),
        answer: count.into(),
        hint: format!("Count every {low} from the left head to the right end of the tape."),
        why: format!("Bin {low} had {} from the tail, and gains this one.", count - 1),
    }
}

/// Asks for the bin `larger`, whose item replaces one from the bin `own`.
pub(super) fn which_bin(bins: &[Bin], counts: &[usize], low_bin: usize, larger: usize) -> Question {
    let low = isolated(&bins[low_bin].label);
    let choice = |(index, bin): (usize, &Bin)| {
        let label = isolated(&bin.label);
        let why = match counts[index] {
            _ if index == larger => {
                format!("{label} is the smallest item in the bins that is greater than {low}.")
            }
            0 => format!("Bin {label} is empty, so it has nothing to give."),
            _ if index <= low_bin => {
                format!("{label} is not greater than {low}, so the permutation would not grow.")
            }
            _ => format!(
                "{label} is greater than {low}, but so is a smaller item. This would skip permutations."
            ),
        };
        Choice { label: format!("Bin {label}"), right: index == larger, why, index: None }
    };
    Question::Pick {
        prompt: format!("Which bin gives the item that replaces {low}?"),
        choices: bins.iter().enumerate().map(choice).collect(),
    }
}
