//! The picture on a lesson's card.

use super::{Moment, Node, Size, Visibility};
use crate::model::lesson::{Emphasis, Lesson};

/// A card's picture is drawn at this size, and then scaled to the card.
const PICTURE_SIZE: Size = Size::new(420.0, 240.0);

/// One of the lesson's stops, with nothing dimmed or pointed at.
pub fn cover(lesson: &Lesson) -> Option<Node> {
    let stop = &lesson.stops[lesson.find_stop(lesson.cover.as_deref()).unwrap_or(0)];
    let emphasis = |part: &str| match stop.emphasis(part, true) {
        Emphasis::Hidden => Emphasis::Hidden,
        _ => Emphasis::Normal,
    };
    let (link, visibility) = (stop.moment(), Visibility { emphasis: &emphasis, is_asking: false });
    let mut picture = Moment { visibility, ..Moment::new(&link, PICTURE_SIZE) }.draw()?.picture;
    picture.element.attributes.retain(|(name, _)| *name != "style");
    Some(without_readouts(picture))
}

/// A readout belongs to a view, and a cover is none.
fn without_readouts(mut node: Node) -> Node {
    node.element.attributes.retain(|(name, _)| *name != "data-testid");
    node.children = std::mem::take(&mut node.children).into_iter().map(without_readouts).collect();
    node
}
