//! Backtracking: the tiles on top, and under them the call stack beside the tree. Each frame of the
//! stack is level with its call in the tree.

mod shelves;
mod stack;
mod tiles;

use super::{Node, Rect, Size, Still, svg, tree::TreePicture};
use crate::model::{
    recursion::{Moment, RecursionParams, Search},
    walkthrough::Frame,
};

/// The tiles take this share of the picture's height, within the two limits below.
const TILES_SHARE: f64 = 0.21;
const MIN_TILES_HEIGHT: f64 = 57.0;
const MAX_TILES_HEIGHT: f64 = 104.0;
/// The space above the tiles, and to the right of the tree.
const MARGIN: f64 = 3.0;

#[derive(Clone)]
pub enum Click {
    /// The node of the tree with this path.
    Node(Vec<usize>),
    /// The place with this index, as the answer to a question.
    Place(usize),
}

/// The moments before and after a step, and the motion between them.
pub struct Scene<'a> {
    search: &'a Search,
    size: Size,
    tiles_area: Rect,
    before: Moment,
    after: Moment,
    pub tree: TreePicture<'a>,
}

impl<'a> Scene<'a> {
    /// While the learner `is_asked` something, the nodes that have not been reached are left out.
    pub fn new(search: &'a Search, frame: &Frame, size: Size, is_asked: bool) -> Self {
        let after = search.moment(&frame.position);
        let before = if frame.progress < 1.0 { search.moment_before(frame) } else { after.clone() };
        let divide = (TILES_SHARE * size.height).clamp(MIN_TILES_HEIGHT, MAX_TILES_HEIGHT);
        let tiles_area = Rect::new(0.0, MARGIN, size.width, divide);
        let area = Rect::new(0.0, divide, size.width - MARGIN, size.height.max(divide + 1.0));
        let visits = [before.visit(), after.visit()];
        let tree = TreePicture::with_margin(search, visits, frame.progress, area, stack::width);
        Self { search, size, tiles_area, before, after, tree: tree.hiding_ahead(is_asked) }
    }

    /// `current` is the value of the readout of that name.
    pub fn draw(&self, current: &str) -> Node<Click> {
        svg(self.size.width, self.size.height)
            .class_if(true, "backtracking")
            .child(stack::draw(self).part("stack"))
            .child(self.tree.draw(Click::Node))
            .child(shelves::draw(self).part("tiles").readout("current", current))
    }
}

pub(super) fn still(params: RecursionParams, moment: &super::Moment) -> Option<Still> {
    let search = params.walkthrough(moment.numbering());
    let frame = moment.frame(&search)?;
    let scene = Scene::new(&search, &frame, moment.size, moment.visibility.is_asking);
    Some(Still::new(scene.draw(""), search.sentence(&frame.position)))
}
