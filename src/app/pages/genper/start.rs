//! The keys `n` and `header`, which say what run is shown.

use permutarium::{
    Items,
    model::{
        genper::{Run, explain, header_of},
        link::{Link, MAX_N, excerpt},
    },
};

use crate::{
    browser::parse_items,
    reactive::{Derived, derive},
    route::Route,
};

const USUAL_N: usize = 4;

/// `text` as a permutation of 1 to its own length.
pub fn permutation(text: &str) -> Result<Vec<u8>, String> {
    let typed = parse_items(text).map_err(|error| error.to_string())?;
    let length = typed.typed().len();
    if length > MAX_N {
        return Err(format!("That is too many: the limit is {MAX_N} items."));
    }
    Items::counting(length).and_then(|items| items.arrangement(&typed)).map_err(|error| {
        format!("“{}” is not an arrangement of 1 to {length}. {error}", excerpt(text))
    })
}

fn typed_header(link: &Link) -> Option<Result<Vec<u8>, String>> {
    link.get("header").filter(|text| !text.trim().is_empty()).map(permutation)
}

pub fn read(route: Route) -> (Derived<usize>, Derived<Run>) {
    let n = route.read(move |link| {
        // A link that gives only a header means as many PEs as that has items.
        let default = typed_header(link).and_then(Result::ok).map_or(USUAL_N, |row| row.len());
        route.default("n", &default);
        match link.get("n") {
            Some("") => Err(String::new()),
            _ => Ok(link.number("n", 1..=MAX_N)?.unwrap_or(default)),
        }
    });
    let header = route.read(move |link| {
        let (Some(row), n) = (typed_header(link).transpose()?, *n.get()) else {
            return Ok(Vec::new());
        };
        if row.len() != n {
            return Err(format!("With n = {n} a header has {n} items, not {}.", row.len()));
        }
        Run::from_header(&row).map(|_| row)
    });
    let run = derive(move || {
        let (n, header) = (*n.get(), header.get());
        let run = if header.len() == n { Run::from_header(&header) } else { Run::whole(n) };
        run.expect("n and the header have been checked")
    });
    (n, run)
}

/// For a permutation that is no header of `n` items, a link that starts from its cycle.
pub fn way_out(link: &Link, n: usize) -> Option<(String, Link)> {
    let row = typed_header(link)?.ok()?;
    let header = header_of(&row);
    let name = match (row.len() == n, header == row) {
        (true, true) => return None,
        (true, false) => {
            format!("Start from {}, the header of its cycle", explain::mention(&header))
        }
        (false, _) => format!("Use n = {}", row.len()),
    };
    let link = link.clone().without(&["tick", "step", "loop"]).with("n", &row.len());
    Some((name, if row.len() == n { link.with("header", &explain::spell(&header)) } else { link }))
}
