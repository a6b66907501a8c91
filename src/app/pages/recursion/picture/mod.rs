//! The picture: the moments before and after a step, and the motion between them.

mod results;
mod shelves;
mod stack;
mod tree;

use permutarium::{
    model::{
        recursion::{
            Moment, Search,
            diagram::{Area, Diagram, NodeLabels, Point, areas},
        },
        walkthrough::Frame,
    },
    picture::{Node, Size, ease, lerp, rect, svg},
};

/// The type size of headings and place numbers.
const SMALL_TYPE: f64 = 12.0;

#[derive(Clone)]
pub enum Click {
    /// The node of the tree with this path.
    Node(Vec<u8>),
    /// The place with this index, as the answer to a question.
    Place(usize),
}

/// One end of a motion.
struct Keyframe {
    moment: Moment,
    diagram: Diagram,
}

pub struct Scene<'a> {
    search: &'a Search,
    labels: &'a NodeLabels,
    size: Size,
    tiles_area: Area,
    tree_area: Area,
    before: Keyframe,
    after: Keyframe,
    /// How far the motion has come, eased, from 0 to 1.
    t: f64,
    /// Whether the nodes that have not been reached are left out, because they answer a question.
    hides_ahead: bool,
}

impl<'a> Scene<'a> {
    pub fn new(
        search: &'a Search,
        labels: &'a NodeLabels,
        frame: &Frame,
        size: Size,
        hides_ahead: bool,
    ) -> Self {
        let (tiles_area, tree_area) = areas(size.width, size.height);
        let keyframe = |moment| {
            let diagram = Diagram::new(search, labels, &moment, tree_area);
            Keyframe { moment, diagram }
        };
        let after = keyframe(search.moment(&frame.position));
        let before = match frame.progress < 1.0 {
            true => keyframe(search.moment_before(frame)),
            false => Keyframe { moment: after.moment.clone(), diagram: after.diagram.clone() },
        };
        let t = ease(frame.progress);
        Self { search, labels, size, tiles_area, tree_area, before, after, t, hides_ahead }
    }

    /// `current` is the value of the readout of that name.
    pub fn draw(&self, current: &str) -> Node<Click> {
        svg(self.size.width, self.size.height)
            .class_if(true, "call-tree")
            .child(stack::draw(self).part("stack"))
            .child(tree::draw(self).part("tree"))
            .child(results::draw(self))
            .child(shelves::draw(self).part("tiles").readout("current", current))
    }

    /// A quantity on its way from its value before the step to its value after it.
    fn tween(&self, value: impl Fn(&Keyframe) -> f64) -> f64 {
        lerp(value(&self.before), value(&self.after), self.t)
    }

    /// How much of a thing is there, as it comes or goes.
    fn presence(&self, is_there: impl Fn(&Keyframe) -> bool) -> f64 {
        self.tween(|keyframe| f64::from(is_there(keyframe)))
    }

    fn between(&self, from: Point, to: Point) -> Point {
        Point { x: lerp(from.x, to.x, self.t), y: lerp(from.y, to.y, self.t) }
    }
}

/// A rounded box with its centre at the origin.
fn rounded_box(class: &str, width: f64, height: f64) -> Node<Click> {
    rect(class, -width / 2.0, -height / 2.0, width, height).number("rx", width.min(height) / 4.5)
}

fn faded(node: Node<Click>, opacity: f64) -> Node<Click> {
    if opacity < 1.0 { node.number("opacity", opacity) } else { node }
}
