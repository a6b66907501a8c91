//! Items' labels in a picture: all in one size, and all different however short they must be.

use super::{Node, group, rect, text};
use crate::{
    Items,
    model::items::{ShortLabels, isolated, text_width},
};

/// Labels are shortened before they would be smaller than this.
const MIN_FONT_SIZE: f64 = 12.0;

pub struct Labels {
    short: ShortLabels,
    pub font_size: f64,
    /// The side of the square that [`Labels::cell`] draws.
    cell_size: f64,
}

impl Labels {
    /// The labels of `items`, each no wider than `width`, in type no larger than `max_font_size`.
    pub fn fit(items: &Items, width: f64, max_font_size: f64) -> Self {
        let short = ShortLabels::new(items, width / max_font_size.clamp(1.0, MIN_FONT_SIZE));
        let font_size = max_font_size.min(width / short.widest());
        Self { short, font_size, cell_size: width }
    }

    /// The labels of `items`, for square cells of `size`.
    pub fn for_cells(items: &Items, size: f64) -> Self {
        Self { cell_size: size, ..Self::fit(items, 0.84 * size, 0.68 * size) }
    }

    pub fn get(&self, symbol: u8) -> &str {
        self.short.get(symbol)
    }

    /// The label of `symbol`, centred on a point.
    pub fn text<A>(&self, class: &str, x: f64, y: f64, symbol: u8) -> Node<A> {
        self.text_of_size(class, x, y, self.font_size, symbol)
    }

    /// Like [`Labels::text`], for a tile that grows or shrinks as it moves.
    pub fn text_of_size<A>(&self, class: &str, x: f64, y: f64, size: f64, symbol: u8) -> Node<A> {
        text(class, x, y, size, &isolated(self.get(symbol)))
    }

    /// One item as a coloured square, with its corner at the origin. A tiny one has no label.
    pub fn cell<A>(&self, symbol: u8) -> Node<A> {
        const MIN_LABELLED: f64 = 9.0;
        let (size, gap) = (self.cell_size, 0.04 * self.cell_size);
        let square =
            rect("", gap, gap, size - 2.0 * gap, size - 2.0 * gap).number("rx", size / 6.0);
        let label = (size >= MIN_LABELLED).then(|| self.text("", size / 2.0, size / 2.0, symbol));
        group("cell").coloured(symbol.into()).child(square).children(label)
    }

    /// `row` as a line of cells that starts at the origin.
    pub fn cells<A>(&self, class: &str, row: &[u8]) -> Node<A> {
        let cell =
            |(index, &symbol)| self.cell(symbol).translate(index as f64 * self.cell_size, 0.0);
        group(class).children(row.iter().enumerate().map(cell))
    }
}

/// A caption of at most `size` that fits `width`. What would be too small to read is cut short.
/// For an item's label, use [`Labels`].
pub fn fitted_text<A>(class: &str, x: f64, y: f64, size: f64, width: f64, words: &str) -> Node<A> {
    let shown = shortened(words, width / size.min(10.0));
    text(class, x, y, size.min(width / text_width(&shown)), &shown)
}

fn shortened(words: &str, width_in_em: f64) -> String {
    const MAX_CHARACTERS: usize = 120;
    let mut shown: String = words.chars().take(MAX_CHARACTERS).collect();
    while text_width(&shown) > width_in_em && shown.chars().count() > 3 {
        shown = shown.trim_end_matches('…').into();
        shown.pop();
        shown.push('…');
    }
    shown
}
