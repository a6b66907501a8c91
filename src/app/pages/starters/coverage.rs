//! All n! permutations in dictionary order, each filled in when the listing reaches it.

use permutarium::{BigUint, model::starters::Seat};

use super::moment::colour;
use crate::{
    scene::{Node, Size, el, fitted, group, label, rect, svg},
    widgets::walk::Walk,
};

/// The most items that get a grid.
pub const MOST: usize = 6;
const TOP: f64 = 48.0;

/// `hits` has the ranks of each permutation.
pub fn grid(walk: &Walk, hits: Option<&[Vec<usize>]>, rank: &BigUint, size: Size) -> Node {
    let scene = svg(size.width, size.height);
    let Some(hits) = hits else {
        return scene.child(label(
            "soft",
            size.width / 2.0,
            size.height / 2.0,
            15.0,
            "The coverage grid is drawn up to n = 6.",
        ));
    };
    let (n, now) = (walk.items.typed().len(), usize::try_from(rank).unwrap_or(0));
    let so_far = |ranks: &[usize]| ranks.iter().filter(|&&rank| rank <= now).count();
    let times =
        |wanted: fn(usize) -> bool| hits.iter().filter(|ranks| wanted(so_far(ranks))).count();
    let tally = format!(
        "Coverage: {} of {} hit, {} twice",
        times(|hits| hits > 0),
        hits.len(),
        times(|hits| hits > 1)
    );

    let across = [1, 2, 3, 6, 12, 30][n - 1];
    let (wide, tall) = (
        (size.width - 24.0) / across as f64,
        (size.height - TOP - 8.0) / (hits.len() / across) as f64,
    );
    let (wide, tall) = (wide.min(70.0), tall.min(wide).min(44.0));
    let (mut squares, mut ring) = (group("coverage").at(12.0, TOP), group(""));
    for (index, ranks) in hits.iter().enumerate() {
        let (x, y, own) =
            ((index % across) as f64 * wide, (index / across) as f64 * tall, ranks[0]);
        let mut square = group("").pick(&own.to_string());
        let shape =
            |class| rect(class, x + 0.5, y + 0.5, wide - 1.0, tall - 1.0).num("rx", tall / 7.0);
        if own > now {
            squares.add(square.child(shape("empty")));
            continue;
        }
        let starter = Seat::of(n, &own.into()).starter;
        square.add(shape("hit").attr("fill", &colour(&starter)));
        if tall >= 11.0 {
            let row = walk.items.spell(&walk.listing.unrank(&own.into()).unwrap_or_default());
            let text = if n < 5 { row.replace(' ', "") } else { (starter + 1u32).to_string() };
            square.add(fitted(
                "badge",
                x + wide / 2.0,
                y + tall / 2.0,
                (0.78 * tall).min(17.0),
                0.9 * wide,
                &text,
            ));
            square.add(el("title", "").text(&row));
        }
        if own == now {
            ring.add(shape("mover"));
        }
        squares.add(square);
    }
    scene
        .child(label("start bold", 12.0, 16.0, 16.0, &tally))
        .child(label("start soft", 12.0, 35.0, 13.5, "In dictionary order, coloured by starter"))
        .child(squares.child(ring))
}
