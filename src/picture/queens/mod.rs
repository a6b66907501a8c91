//! The board, beside the search tree or the work of a count.
//!
//! Lessons can name the parts `board`, `attacks` and `work`, and those of the tree.

mod board;

use num_bigint::BigUint;

use super::{
    Moment, Node, Rect, Size, Still, ease,
    search::{WorkBar, is_stacked, one_pane, two_panes, work_chart},
    svg,
    tree::TreePicture,
};
use crate::model::{
    queens::{
        Action, QueensParams, Search, Square,
        job::{Tally, boards_to_check},
    },
    walkthrough::{Frame, Walkthrough},
    words::{compact_number, superscript},
};
use board::BoardPicture;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Click {
    Square(Square),
    /// A node of the tree, by its path.
    Node(Vec<usize>),
}

pub struct QueensView<'a> {
    pub params: &'a QueensParams,
    pub search: &'a Search,
    pub frame: &'a Frame,
    /// What the workers have counted, while that is shown in place of the tree.
    pub tally: Option<Tally>,
    pub is_asking: bool,
}

impl QueensView<'_> {
    pub fn draw(&self, size: Size) -> Node<Click> {
        let (picture, (square, rest)) = (svg(size.width, size.height), two_panes(size));
        if let Some(board) = &self.params.free_board() {
            let board = BoardPicture::by_hand(board);
            return match is_stacked(size) && self.tally.is_none() {
                true => picture.child(board.draw(one_pane(size))),
                false => picture.child(board.draw(square)).child(self.work(rest)),
            };
        }
        let Frame { position, progress, is_leap } = self.frame;
        let earlier = match *is_leap && position.rank > BigUint::ZERO {
            true => Some(self.search.at_rest(&position.rank - 1u32)),
            false => self.search.before(position).filter(|_| *progress < 1.0),
        };
        let after = self.search.moment(position);
        let before = earlier.map_or_else(|| after.clone(), |earlier| self.search.moment(&earlier));
        let board = BoardPicture {
            before: &before.board(),
            after: &after.board(),
            t: ease(*progress),
            looking_from: after.next_column().or(match after.action {
                Action::DeadEnd(first) => Some(first),
                _ => None,
            }),
            is_dead_end: matches!(after.action, Action::DeadEnd(_)),
            is_by_hand: false,
        };
        let second = match self.tally {
            Some(_) => self.work(rest),
            None => TreePicture::new(self.search, [before.visit(), after.visit()], *progress, rest)
                .hiding_ahead(self.is_asking)
                .draw(Click::Node),
        };
        picture.child(board.draw(square)).child(second)
    }

    fn work(&self, area: Rect) -> Node<Click> {
        let (n, nodes) = (self.params.n, self.tally.map(|tally| BigUint::from(tally.nodes)));
        let bar = |name, count: Option<BigUint>, is_done| WorkBar {
            name,
            amount: count.as_ref().map_or("press Run".into(), |count| compact_number(count, 15)),
            count,
            is_done,
        };
        let [by_rows, by_columns] = boards_to_check(n);
        let bars = [
            bar(format!("One in each row: {n}{}", superscript(n)), Some(by_rows), false),
            bar(format!("Permutations: {n}!"), Some(by_columns), false),
            bar("Nodes visited".into(), nodes, true),
        ];
        work_chart(&bars, area)
    }
}

pub(super) fn still(params: QueensParams, moment: &Moment) -> Option<Still> {
    let search = Search::new(params.n);
    let (frame, is_asking) = (moment.frame(&search)?, moment.visibility.is_asking);
    let view =
        QueensView { params: &params, search: &search, frame: &frame, tally: None, is_asking };
    Some(Still::new(view.draw(moment.size), params.sentence(&search, &frame.position)))
}
