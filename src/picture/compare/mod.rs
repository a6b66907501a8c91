//! The orders side by side: a weave and a permutohedron for each.

mod backdrop;
mod layout;
mod paths;
mod weave;

use std::sync::Arc;

use crate::{
    BigUint, Items,
    model::{
        compare::{CompareParams, Comparison, Permutohedron, Show, Window},
        items::{Initials, ShortLabels, isolated, text_width},
        walkthrough::Frame,
    },
    picture::{Moment, Node, Size, Still, group, svg, text},
};
use backdrop::{Backdrop, WeaveKey};
use layout::{LEGEND_HEIGHT, Layout};
use weave::bead;

/// What is compared, and how much of it is shown.
pub struct View<'a> {
    pub comparison: Arc<Comparison>,
    pub solid: Option<&'a Permutohedron>,
    pub show: Show,
    /// The last rank that may be seen, while the learner is being asked.
    pub limit: Option<BigUint>,
}

/// Draws the picture, and keeps the strands from one frame to the next.
#[derive(Default)]
pub struct Weaves(Option<Backdrop>);

impl Weaves {
    /// A click gives a rank.
    pub fn draw(&mut self, view: View, frame: &Frame, size: Size) -> Node<BigUint> {
        let View { comparison, solid, show, limit } = view;
        let initials = Initials::new(&comparison.items);
        let legend = legend(&comparison.items, &initials, size.width);
        let layout = Layout::new(&comparison, show, legend.is_some(), size);
        let first_rank = Window::first_rank(&frame.position.rank, layout.steps);
        let key = WeaveKey { comparison, layout, first_rank, limit };
        self.0.take_if(|backdrop| backdrop.key != key);
        let backdrop = self.0.get_or_insert_with(|| Backdrop::new(key));
        svg(size.width, size.height).child(
            group("comparison")
                .child(backdrop.weaves(&initials, frame))
                .children(solid.map(|solid| backdrop.paths(solid, &initials, frame)))
                .children(legend),
        )
    }
}

pub(super) fn still(params: CompareParams, moment: &Moment) -> Option<Still> {
    let comparison = Arc::new(Comparison { items: params.items, listings: params.listings });
    let (frame, solid) =
        (moment.frame(&*comparison)?, Permutohedron::new(comparison.n(), params.turn));
    let sentence = comparison.sentence(&frame.position.rank);
    let limit = moment.visibility.is_asking.then(|| frame.position.rank.clone());
    let view = View { comparison, solid: solid.as_ref(), show: params.show, limit };
    Some(Still::new(Weaves::default().draw(view, &frame, moment.size), sentence))
}

/// Which item each mark stands for, if that needs saying and there is room for it.
fn legend(items: &Items, initials: &Initials, width: f64) -> Option<Node<BigUint>> {
    const FONT_SIZE: f64 = 14.0;
    const RADIUS: f64 = 9.0;
    const GAP: f64 = 10.0;
    let n = items.labels().len();
    let label_space = (0.88 * width / n as f64 - 2.0 * RADIUS - GAP) / FONT_SIZE;
    if !initials.needs_legend || label_space < 2.0 {
        return None;
    }
    let (labels, mut legend) = (ShortLabels::new(items, label_space), group(""));
    let (mut x, y) = (GAP, LEGEND_HEIGHT / 2.0 + 2.0);
    for symbol in 0..n as u8 {
        legend.push(bead(initials, symbol, x + RADIUS, y, RADIUS));
        legend.push(text(
            "start",
            x + 2.0 * RADIUS + 3.0,
            y,
            FONT_SIZE,
            &isolated(labels.get(symbol)),
        ));
        x += 2.0 * RADIUS + GAP + FONT_SIZE * text_width(labels.get(symbol));
    }
    Some(legend)
}
