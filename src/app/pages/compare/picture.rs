//! The whole picture: a weave and a permutohedron for each order.

use std::{cell::RefCell, sync::Arc};

use leptos::prelude::*;
use permutarium::{
    BigUint, Items,
    model::{
        compare::{CompareParams, Comparison, Permutohedron, Window},
        items::{Initials, ShortLabels, isolated, text_width},
        walkthrough::Frame,
    },
    picture::{Node, Size, ease, group, rect, svg, text},
};

use super::{
    layout::{AXIS_HEIGHT, LEGEND_HEIGHT, Layout},
    paths::OrderPath,
    weave::{Weave, bead},
};
use crate::{components::Picture, player::Player, state::computed};

/// All that decides how the weaves look, apart from their cursors.
#[derive(PartialEq)]
struct WeaveKey {
    comparison: Arc<Comparison>,
    layout: Layout,
    first_rank: BigUint,
    /// The last rank that may be seen, while the learner is being asked.
    limit: Option<BigUint>,
}

/// What stays the same from frame to frame, while the player moves within one window.
struct Backdrop {
    key: WeaveKey,
    window: Window,
    /// The last column that may be seen.
    last_column: usize,
    strands: Node<BigUint>,
}

#[component]
pub fn ComparePicture(
    params: Memo<CompareParams>,
    comparison: Memo<Arc<Comparison>>,
    player: Player,
) -> impl IntoView {
    let solid = computed(move || Permutohedron::new(comparison.get().n(), params.read().turn));
    let initials = Memo::new(move |_| Initials::new(&comparison.get().items));
    let cache = RefCell::new(None::<Backdrop>);
    let draw = move |size: Size| {
        let (comparison, initials, frame) = (comparison.get(), initials.read(), player.frame());
        let legend = legend(&comparison.items, &initials, size.width);
        let layout = Layout::new(&comparison, params.read().show, legend.is_some(), size);
        let first_rank = Window::first_rank(&frame.position.rank, layout.steps);
        let limit = player.is_asking().then(|| player.rank());
        let key = WeaveKey { comparison, layout, first_rank, limit };

        let cached = cache.take().filter(|backdrop| backdrop.key == key);
        let backdrop = cached.unwrap_or_else(|| Backdrop::new(key));
        let scene = svg(size.width, size.height)
            .child(backdrop.weaves(&initials, &frame))
            .children(
                Option::as_ref(&solid.get()).map(|solid| backdrop.paths(solid, &initials, &frame)),
            )
            .children(legend);
        cache.replace(Some(backdrop));
        scene
    };
    let on_action = move |rank: BigUint| player.seek(rank);
    view! { <Picture label="The orders, as weaves and as paths on the permutohedron" draw on_action /> }
}

impl Backdrop {
    fn new(key: WeaveKey) -> Self {
        let window = key.comparison.window(key.first_rank.clone(), key.layout.steps);
        let last_column =
            key.limit.as_ref().map_or(window.columns() - 1, |rank| window.column(rank));
        let mut backdrop = Self { key, window, last_column, strands: group("") };
        let strands = backdrop.each_weave(|weave| weave.strands(last_column));
        backdrop.strands = strands.part("strands").children(backdrop.axis());
        backdrop
    }

    /// What `draw` makes of each order's weave, one under another.
    fn each_weave(&self, draw: impl Fn(&Weave) -> Node<BigUint>) -> Node<BigUint> {
        let WeaveKey { comparison, layout, .. } = &self.key;
        let Some(size) = layout.weave else { return group("") };
        group("").children(self.window.rows.iter().enumerate().map(|(index, (order, rows))| {
            let weave = draw(&Weave::new(&comparison.items, *order, rows, size));
            weave.part(order.key()).translate(0.0, layout.top + index as f64 * size.height)
        }))
    }

    /// The ranks under the weaves, and a strip over each column that goes to its rank.
    fn axis(&self) -> Option<Node<BigUint>> {
        const FONT_SIZE: f64 = 13.0;
        let (Self { window, key, .. }, size) = (self, self.key.layout.weave?);
        let (order, rows) = &window.rows[0];
        let weave = Weave::new(&key.comparison.items, *order, rows, size);
        let (top, height) = (key.layout.top, window.rows.len() as f64 * size.height);
        let label_width = FONT_SIZE * (text_width(&window.rank_label(window.columns() - 1)) + 1.0);
        let every = [1, 2, 6].into_iter().find(|&every| every as f64 * weave.pitch > label_width);

        let mut axis = group("axis");
        for column in 0..window.columns() {
            let x = weave.x(column as f64);
            if column % every.unwrap_or(12) == 0 {
                let y = top + height + AXIS_HEIGHT / 2.0 - 2.0;
                axis.push(text("soft", x, y, FONT_SIZE, &window.rank_label(column)));
            }
            let strip =
                rect("column", x - weave.pitch / 2.0, top, weave.pitch, height + AXIS_HEIGHT);
            axis.push(strip.on_click(&window.first + column));
        }
        Some(axis)
    }

    fn weaves(&self, initials: &Initials, frame: &Frame) -> Node<BigUint> {
        let (column, t) = (self.window.column(&frame.position.rank), ease(frame.progress));
        let cursors = self.each_weave(|weave| weave.cursor(initials, column, t));
        group("").part("weaves").child(self.strands.clone()).child(cursors)
    }

    fn paths(&self, solid: &Permutohedron, initials: &Initials, frame: &Frame) -> Node<BigUint> {
        let Some(grid) = self.key.layout.solids else { return group("") };
        let (rank, t) = (self.window.column(&frame.position.rank), ease(frame.progress));
        let tours = self.window.rows.iter().enumerate().map(|(index, (order, rows))| {
            let (x, y) = grid.corner(index);
            let tour = OrderPath::new(solid, initials, rows, self.last_column, grid.size);
            tour.draw(*order, rank, t).part(order.key()).translate(x, y)
        });
        group("").part("paths").children(tours)
    }
}

/// Which item each mark stands for, if that needs saying and there is room for it.
fn legend(items: &Items, initials: &Initials, width: f64) -> Option<Node<BigUint>> {
    const FONT_SIZE: f64 = 14.0;
    const RADIUS: f64 = 9.0;
    const GAP: f64 = 10.0;
    let n = items.labels().len();
    let label_room = (0.88 * width / n as f64 - 2.0 * RADIUS - GAP) / FONT_SIZE;
    if !initials.needs_legend || label_room < 2.0 {
        return None;
    }
    let (labels, mut legend) = (ShortLabels::new(items, label_room), group(""));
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
