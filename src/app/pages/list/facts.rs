//! Beside the listing: its count, and the rank of the present row, each with its working.

use permutarium::{
    BigUint, Items, Listing, Order,
    model::{
        compare,
        compare::Apart,
        link::Link,
        next::trace::working,
        words::{brief, counted, grouped},
    },
};

use super::List;
use crate::{
    route::Route,
    scene::{Node, el, say, table_row},
};

/// Longer numbers are rounded in tables.
const DIGITS: usize = 21;

fn anchor(text: &str, link: Link) -> Node {
    say("a", "", text).attr("href", &link.to_string())
}

fn listing_of(route: Route, items: &str) -> Link {
    route.full_link().without(&["rank", "from", "count", "loop", "order"]).with("items", &items)
}

/// The count with its formula, and what it would be with equal items told apart.
pub(super) fn count(list: &List, rank: &BigUint, route: Route) -> Node {
    let (items, count) = (&list.items, list.listing.count());
    let (above, below) = compare::formula(items.multiset());
    let mut fraction = el("span", "fraction").child(say("span", "", &above));
    if !below.is_empty() {
        fraction.add(say("span", "unseen", " divided by "));
        fraction.add(say("span", "under", &below));
    }
    let noun = if below.is_empty() { "permutation" } else { "distinct permutation" };
    let total =
        say("b", "", &format!(" = {}", counted(count, noun))).attr("title", &grouped(count));
    let section = el("section", "count").child(el("p", "formula").child(fraction).child(total));
    if below.is_empty() {
        let note = el("p", "")
            .child(say("span", "", "Repeated items make fewer: "))
            .child(anchor("aab has 3, not 6", listing_of(route, "aab")));
        return section.child(note);
    }

    let (apart, row) = (Apart::new(items), list.row(rank));
    let says = format!(
        "Tell the equal items apart and there are {above} = {}, because each row then comes in {}. ",
        brief(&apart.count, DIGITS),
        counted(&apart.alike, "version"),
    );
    let all = anchor("List them all", listing_of(route, &apart.typed(items.typed())));
    let mut versions = el("p", "versions");
    if row.len() <= 12 {
        let shown = apart.versions(&row, if row.len() <= 4 { 2 } else { 12 / row.len() });
        versions.add(say("span", "", "This row:"));
        for names in &shown {
            let mut version = el("span", "chips");
            for (name, &symbol) in names.iter().zip(&row) {
                version.add(say("span", "", name).coloured(symbol.into()));
            }
            versions.add(version);
        }
        if apart.alike > BigUint::from(shown.len() as u32) {
            versions.add(say("span", "", "…"));
        }
    }
    section.child(el("p", "").child(say("span", "", &says)).child(all)).child(versions)
}

/// The exact rank, with its working in the lexicographic order, or its rank in all the others.
pub(super) fn rank(list: &List, rank: &BigUint, route: Route) -> Node {
    let (order, row) = (list.listing.order(), list.row(rank));
    let section = el("section", "working").attr("tabindex", "0").attr("aria-label", "The rank");
    let section = section.child(say("h2", "", &format!("Rank {}", grouped(rank))));
    match order {
        Order::Lex => section
            .child(say(
                "p",
                "",
                "Count the rows above: those that start alike, then go on with a smaller item.",
            ))
            .child(terms(&list.items, &row, rank)),
        _ => section.child(say("p", "", compare::rule(order))).child(elsewhere(&row, route)),
    }
}

/// The first few of `symbols`.
fn chips(items: &Items, symbols: &[u8]) -> Node {
    let shown = if symbols.len() > 4 { 3 } else { 4 };
    let mut chips = el("span", "chips").class_if(symbols.len() > shown, "cut-right");
    for &symbol in symbols.iter().take(shown) {
        chips.add(say("span", "", items.label(symbol)).coloured(symbol.into()));
    }
    chips
}

fn terms(items: &Items, row: &[u8], rank: &BigUint) -> Node {
    let mut table = el("table", "terms").child(table_row(true, &["Item", "Smaller", "Rows above"]));
    for (place, term) in working(row).iter().enumerate() {
        let rows = brief(&term.rows, DIGITS);
        let (smaller, sum) = match term.smaller.is_empty() {
            true => (say("span", "hint", "none"), String::new()),
            false => (chips(items, &term.smaller), compare::term_formula(row, place) + " = "),
        };
        let item = chips(items, &row[place..=place]);
        table.add(
            el("tr", "")
                .child(el("th", "").attr("scope", "row").child(item))
                .child(el("td", "").child(smaller))
                .child(el("td", "").child(say("span", "hint", &sum)).child(say("b", "", &rows))),
        );
    }
    table.child(table_row(false, &["Sum", "", &brief(rank, DIGITS)]).class_if(true, "sum"))
}

/// The rank of `row` in every order, each a link to it there.
fn elsewhere(row: &[u8], route: Route) -> Node {
    let mut table = el("table", "").child(table_row(true, &["This row in", "Rank"]));
    for &order in Order::ALL {
        let rank = Listing::distinct(order, row.len()).and_then(|listing| listing.rank(row));
        let rank = rank.unwrap_or_default();
        let link = route.full_link().with("order", &order.key()).with("rank", &rank);
        let name = if order == Order::Lex { "Lexicographic, with working" } else { order.name() };
        table.add(
            el("tr", "")
                .child(el("th", "").attr("scope", "row").child(anchor(name, link)))
                .child(say("td", "", &brief(&rank, DIGITS))),
        );
    }
    table
}
