//! All n! permutations in dictionary order, each filled in when the listing reaches it.

use super::cells::{Scene, starter_colour};
use crate::{
    BigUint, Items,
    model::{
        items::Initials,
        starters::{Coverage, TablePlace},
    },
    picture::{Node, Size, fitted_text, group, rect},
};

const HEADING_HEIGHT: f64 = 46.0;
const MARGIN: f64 = 10.0;
/// The number of squares across the grid, for 1 to 6 items.
const ACROSS: [usize; Coverage::MAX_ITEMS] = [1, 2, 3, 6, 12, 30];
const MAX_SQUARE: Size = Size { width: 90.0, height: 56.0 };
/// A lower square has no label.
const MIN_LABELLED: f64 = 11.0;
/// With more items than this, a square shows the number of its starter, and not its permutation.
const MAX_SPELLED: usize = 4;

pub fn draw(items: &Items, coverage: Option<&Coverage>, rank: &BigUint, size: Size) -> Scene {
    let (middle, width) = (size.width / 2.0, size.width - 2.0 * MARGIN);
    let Some(coverage) = coverage else {
        let words = format!("The grid is drawn for up to {} items.", Coverage::MAX_ITEMS);
        return fitted_text("soft", middle, size.height / 2.0, 15.0, width, &words);
    };
    let (n, rank) = (items.typed().len(), usize::try_from(rank).expect("the listing is small"));
    let (across, space) = (ACROSS[n - 1], size.height - HEADING_HEIGHT - MARGIN);
    let down = (coverage.squares().len() / across) as f64;
    let wide = (width / across as f64).min(MAX_SQUARE.width);
    let square = Size { width: wide, height: (space / down).min(wide).min(MAX_SQUARE.height) };
    let (left, top) = (middle - wide * across as f64 / 2.0, (space - down * square.height) / 2.0);

    let initials = Initials::new(items);
    let squares = coverage.squares().enumerate().map(|(index, (made_at, row))| {
        let x = left + (index % across) as f64 * square.width;
        let y = top + HEADING_HEIGHT + (index / across) as f64 * square.height;
        let shape = |class| {
            rect(class, x + 0.5, y + 0.5, square.width - 1.0, square.height - 1.0)
                .number("rx", square.height / 7.0)
        };
        if made_at > rank {
            return shape("empty").on_click(made_at.into());
        }
        let starter = TablePlace::of(n, &made_at.into()).starter;
        let label = (square.height >= MIN_LABELLED).then(|| {
            let words =
                if n <= MAX_SPELLED { initials.spell(row) } else { (&starter + 1u32).to_string() };
            let (x, y) = (x + square.width / 2.0, y + square.height / 2.0);
            fitted_text(
                "starter-number",
                x,
                y,
                (0.78 * square.height).min(18.0),
                0.9 * wide,
                &words,
            )
        });
        group("")
            .child(Node::new("title", "").text(&items.spell(row)))
            .child(
                shape("")
                    .class_if(made_at == rank, "current")
                    .attr("fill", &starter_colour(&starter)),
            )
            .children(label)
            .on_click(made_at.into())
    });
    let caption = "In dictionary order, coloured by starter";
    group("coverage")
        .part("coverage")
        .child(fitted_text("bold", middle, top + 15.0, 16.0, width, &coverage.tally(rank)))
        .child(fitted_text("soft", middle, top + 34.0, 13.5, width, caption))
        .children(squares)
}
