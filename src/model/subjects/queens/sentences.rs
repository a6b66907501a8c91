//! What is said and asked about the search, and about a board that is filled by hand.

use super::{Action, Board, Line, MAX_STEPPED, Moment, QueensParams, Search, Square, job::Tally};
use crate::model::{
    walkthrough::{Choice, Position, Question},
    words::grouped,
};

/// A solution as it is written, such as `2 4 1 3`.
fn written(columns: impl Iterator<Item = u8>) -> String {
    columns.map(|column| (column + 1).to_string()).collect::<Vec<_>>().join(" ")
}

pub(super) fn sentence(moment: &Moment) -> String {
    let Moment { n, ref columns, .. } = *moment;
    let (queens, next_row) = (columns.len(), columns.len() + 1);
    let (found, placed) = (grouped(&moment.found), grouped(&moment.placed));
    match moment.action {
        Action::Start if n > MAX_STEPPED => format!(
            "The search can be stepped for up to {MAX_STEPPED} queens. Press Run to count the \
             solutions for {n}, or place queens by hand."
        ),
        Action::Start => "The board is empty. The search will put one queen in each row, on the \
                          first safe square from the left."
            .into(),
        Action::Place(column) => format!(
            "Column {} is the next safe square in row {queens}, so a queen goes there. The squares \
             that it attacks are shaded.",
            column + 1
        ),
        Action::DeadEnd(0) => format!(
            "Every square in row {next_row} is attacked. This is a dead end, so no board that \
             starts like this is ever tried."
        ),
        Action::DeadEnd(_) if queens == 0 => "Every square in row 1 has been tried.".into(),
        Action::DeadEnd(_) => {
            format!("Row {next_row} has no safe square left to try, so the search must back up.")
        }
        Action::Back(column) => format!(
            "The search backs up. It takes the queen off row {next_row}, column {}, and will look \
             further to the right.",
            column + 1
        ),
        Action::Output if moment.found == 1 && n > 1 => format!(
            "The first solution is the permutation {}. Step back to see how it was found, or press \
             a square to move a queen.",
            written(columns.iter().copied())
        ),
        Action::Output => format!(
            "No queen attacks another. This is solution {found}. Its columns, from the top down, \
             are the permutation {}.",
            written(columns.iter().copied())
        ),
        Action::Finish if moment.found == 0 => {
            format!("The search is over after {placed} nodes. There is no solution for {n} queens.")
        }
        Action::Finish => {
            format!("The search is over. Nodes visited: {placed}. Solutions found: {found}.")
        }
    }
}

/// What to ask at `moment`, if the search is about to look for a square.
pub(super) fn question(moment: &Moment) -> Option<Question> {
    let first = moment.next_column().filter(|&first| usize::from(first) < moment.n)?;
    let (board, row, next) = (moment.board(), moment.columns.len() as u8, moment.clone().next());
    let in_column = |column: u8| {
        let right = next.action == Action::Place(column);
        let why = match board.attacker(Square { row, column }) {
            Some((queen, Line::Column)) => {
                format!("The queen in row {} attacks that square down its column.", queen.row + 1)
            }
            Some((queen, Line::Diagonal)) => {
                format!("The queen in row {} attacks that square along a diagonal.", queen.row + 1)
            }
            None if right => "It is the first safe square that has not been tried.".into(),
            None if column < first => "The search has already tried that square.".into(),
            None => "That square is safe, but the search goes from left to right.".into(),
        };
        Choice { label: (column + 1).to_string(), right, why, index: Some(column.into()) }
    };
    let right = matches!(next.action, Action::DeadEnd(_));
    let why = match right {
        true => "Every square that is left in this row is attacked.",
        false => "This row still has a safe square that has not been tried.",
    };
    let nowhere = Choice { label: "None".into(), right, why: why.into(), index: None };
    Some(Question::Pick {
        prompt: format!("Which column of row {} gets the next queen?", row + 1),
        choices: (0..moment.n as u8).map(in_column).chain([nowhere]).collect(),
    })
}

impl Board {
    /// What to tell a learner who has placed these queens by hand.
    pub fn verdict(&self) -> String {
        let (n, queens) = (self.size() as u8, self.queens().count());
        let is_blocked = |&row: &u8| {
            self.0[usize::from(row)].is_none()
                && (0..n).all(|column| self.attacker(Square { row, column }).is_some())
        };
        if let Some(&(high, low, line)) = self.conflicts().first() {
            let (first, second, column) = (high.row + 1, low.row + 1, high.column + 1);
            match line {
                Line::Column => format!(
                    "The queens in rows {first} and {second} attack each other: both are in column \
                     {column}."
                ),
                Line::Diagonal => format!(
                    "The queens in rows {first} and {second} attack each other along a diagonal."
                ),
            }
        } else if queens == self.size() {
            let solution = written(self.queens().map(|queen| queen.column));
            format!(
                "Solved! No queen attacks another. Your solution is the permutation {solution}."
            )
        } else if let Some(row) = (0..n).find(is_blocked) {
            format!("Every square in row {} is attacked, so one of your queens must move.", row + 1)
        } else if queens == 0 {
            "Press a square to put a queen there, and press it again to take the queen off. Each \
             row needs one queen."
                .into()
        } else {
            format!("No queen attacks another so far. You have placed {queens} of {n}.")
        }
    }
}

impl QueensParams {
    /// The sentence under the board, while no count is shown.
    pub fn sentence(&self, search: &Search, position: &Position) -> String {
        self.hand.as_ref().map_or_else(|| search.sentence(position), Board::verdict)
    }
}

impl Tally {
    /// What the workers have found for `n` queens.
    pub fn sentence(&self, n: usize, is_done: bool) -> String {
        let (solutions, nodes) = (grouped(&self.solutions), grouped(&self.nodes));
        match (is_done, n) {
            (false, _) => format!("So far, {nodes} nodes have given {solutions} solutions."),
            (true, 1) => "One queen has one solution, and the search visits one node.".into(),
            (true, _) => format!(
                "{n} queens have {solutions} solutions. The workers visited {nodes} of the tree’s {} \
                 nodes, since its right half mirrors its left half.",
                grouped(&self.whole_tree(n))
            ),
        }
    }
}
