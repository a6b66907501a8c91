//! The picture of any [`CallTree`]: whole if that is legible, and otherwise folded round the
//! running call.
//!
//! Lessons can name the parts `tree`, `root`, `level-1` to `level-4`, `done`, `open`, `ahead`,
//! `omitted`, `running`, `outputs`, `counts` and `working`.

mod description;
mod folded;
mod layout;
mod nodes;
mod results;
mod whole;

use layout::Subject;
pub use layout::{
    HEADING_HEIGHT, Layout, Level, Margin, SMALL_TYPE, Shape, Style, TreeNode, Under, window_start,
};

use super::{Node, Rect, Size, ease, group, lerp, rounded};
use crate::model::{
    items::Initials,
    walkthrough::{CallTree, Frame, RecordedRun, Visit},
};

/// One end of a motion.
#[derive(Clone)]
pub struct Keyframe {
    pub visit: Visit,
    pub layout: Layout,
}

/// A tree, part of the way from one moment of its search to another.
pub struct TreePicture<'a> {
    tree: &'a dyn CallTree,
    initials: Initials,
    pub area: Rect,
    pub before: Keyframe,
    pub after: Keyframe,
    /// How far the motion has come, eased, from 0 to 1.
    pub t: f64,
    hides_ahead: bool,
}

/// The tree of `run` at `frame`, filling `area`. A click on a node gives `action` of its step.
pub fn draw_recorded<T, A>(
    run: &RecordedRun<T>,
    frame: &Frame,
    area: Rect,
    action: impl Fn(usize) -> A,
) -> Node<A> {
    let step = frame.position.step;
    let visits = [run.visit(step.saturating_sub(1)), run.visit(step)];
    TreePicture::new(run, visits, frame.progress, area).draw(|path| action(run.step_of(&path)))
}

impl<'a> TreePicture<'a> {
    /// `visits` are the moments before and after a motion, of which the share `progress` is over.
    pub fn new(tree: &'a dyn CallTree, visits: [Visit; 2], progress: f64, area: Rect) -> Self {
        Self::with_margin(tree, visits, progress, area, |_, _| 0.0)
    }

    /// Like [`Self::new`], for a tree that has something level with it on its left.
    pub fn with_margin(
        tree: &'a dyn CallTree,
        [before, after]: [Visit; 2],
        progress: f64,
        area: Rect,
        margin: Margin,
    ) -> Self {
        let initials = Initials::recognisable(tree.items());
        let keyframe = |visit| {
            let subject = Subject { tree, initials: &initials, visit: &visit, area, margin };
            Keyframe { layout: Layout::new(&subject), visit }
        };
        let after = keyframe(after);
        let before = if progress < 1.0 { keyframe(before) } else { after.clone() };
        Self { tree, initials, area, before, after, t: ease(progress), hides_ahead: false }
    }

    /// Leaves out the nodes that have not been reached, because they would answer a question.
    pub fn hiding_ahead(self, hides_ahead: bool) -> Self {
        Self { hides_ahead, ..self }
    }

    /// A click on a node, or on its output, gives `action` of its path.
    pub fn draw<A>(&self, action: impl Fn(Vec<usize>) -> A) -> Node<A> {
        group("call-tree")
            .children(results::draw(self, &action))
            .child(nodes::draw(self, &action).part("tree"))
    }

    /// A quantity on its way from its value before the step to its value after it.
    pub fn tween(&self, value: impl Fn(&Keyframe) -> f64) -> f64 {
        lerp(value(&self.before), value(&self.after), self.t)
    }

    /// How much of a thing is there, as it comes or goes.
    pub fn presence(&self, is_there: impl Fn(&Keyframe) -> bool) -> f64 {
        self.tween(|keyframe| f64::from(is_there(keyframe)))
    }
}

/// A rounded box with its centre at the origin.
pub fn rounded_box<A>(class: &str, size: Size) -> Node<A> {
    rounded(class, Rect::from_center_size((0.0, 0.0), size), size.min_side() / 4.5)
}

pub fn faded<A>(node: Node<A>, opacity: f64) -> Node<A> {
    if opacity < 1.0 { node.number("opacity", opacity) } else { node }
}
