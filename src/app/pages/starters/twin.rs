//! Why half of the starters are enough.

use permutarium::{
    BigUint,
    model::starters::{Seat, Tree, column_a, twin},
};

use crate::{
    scene::{Node, el, say, table_row},
    widgets::{rows::chips, walk::Walk},
};

const MOST_LINES: usize = 8;

pub fn card(walk: &Walk, starter: &BigUint) -> Node {
    let Walk { items, listing, .. } = walk;
    let (tree, n) = (Tree(listing), items.typed().len());
    let card = el("section", "card twin").child(say("h2", "", "Why only (n − 1)! / 2 starters?"));
    if n < 3 {
        return card.child(say(
            "p",
            "",
            "The formula starts at n = 3. Fewer items have one starter.",
        ));
    }
    let own = tree.branch(tree.depth(), starter).row;
    let twin = twin(&own);
    let why = format!(
        "With 1 pinned, (n − 1)! starters are possible. But each has an equivalent: keep the 1 and reverse the rest. \
         The equivalent of {} is {}, and its column A is this starter’s column B over again. So one of each pair is left out.",
        items.spell(&own),
        items.spell(&twin)
    );
    let mut table = el("table", "").child(table_row(
        true,
        &["Row", "This starter: A", "This starter: B", "Its equivalent: A", "Already made as"],
    ));
    let pairs = column_a(listing.order(), &own).into_iter().zip(column_a(listing.order(), &twin));
    for (line, (row, repeat)) in pairs.take(MOST_LINES).enumerate() {
        let seat = Seat::of(n, &listing.rank(&repeat).unwrap_or_default());
        let mut cells = table_row(false, &[&(line + 1).to_string()]);
        for row in [row.clone(), row.into_iter().rev().collect(), repeat] {
            cells.add(el("td", "").child(chips(items, &row, 16, 0)));
        }
        table.add(cells.child(say(
            "td",
            "",
            &format!("row {} of column {}", seat.line + 1, if seat.mirrored { "B" } else { "A" }),
        )));
    }
    card.child(say("p", "", &why)).child(el("div", "scrolls").attr("tabindex", "0").child(table))
}
