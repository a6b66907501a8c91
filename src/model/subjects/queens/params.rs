//! The keys of a link.

use super::Board;
use crate::model::link::{
    Dependent, InputError, Link, LinkError, MAX_WORKERS, PLAYER_KEYS, Params, excerpt,
};

/// The most queens whose solutions can be counted.
pub const MAX_QUEENS: usize = 17;
/// The most queens whose search can be stepped.
pub const MAX_STEPPED: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum QueensError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(
        "hand must be up to {n} numbers from 0 to {n}, with commas between them, not “{text}”."
    )]
    Hand { n: usize, text: String },
}

impl InputError for QueensError {
    fn is_blank(&self) -> bool {
        matches!(self, Self::Link(error) if error.is_blank())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct QueensParams {
    pub n: usize,
    /// The queens that the learner has placed, while they are shown in place of the search.
    pub hand: Option<Board>,
    /// The workers that count, if the link names their number.
    pub workers: Option<usize>,
}

impl Params for QueensParams {
    type Error = QueensError;
    const DEFAULTS: &[(&str, &str)] = &[("n", "8")];
    const DEPENDENTS: &[Dependent<Self>] = &[
        // The queens stay if they fit the new board.
        Dependent::new(&["hand"], |old, new| old.n != new.n && new.hand.is_none()),
        Dependent::new(PLAYER_KEYS, |old, new| old.n != new.n),
    ];

    fn read(link: &Link) -> Result<Self, QueensError> {
        let n = link.required_number("n", 1..=MAX_QUEENS)?;
        let read =
            |text| read_board(n, text).ok_or_else(|| QueensError::Hand { n, text: excerpt(text) });
        let hand = link.get("hand").map(read).transpose()?;
        Ok(Self { n, hand, workers: link.number("workers", 1..=MAX_WORKERS)? })
    }
}

impl QueensParams {
    /// The board on which the learner places queens, unless the search is being stepped.
    pub fn free_board(&self) -> Option<Board> {
        self.hand.clone().or_else(|| (self.n > MAX_STEPPED).then(|| Board::starting(self.n, &[])))
    }
}

fn read_board(n: usize, text: &str) -> Option<Board> {
    let mut board = Board::starting(n, &[]);
    for (row, number) in text.split_terminator(',').enumerate() {
        let number = number.trim().parse().ok().filter(|&number: &u8| usize::from(number) <= n)?;
        *board.0.get_mut(row)? = number.checked_sub(1);
    }
    Some(board)
}
