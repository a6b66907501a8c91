//! What the page says about a plot, and in place of one.

use std::ops::Range;

use num_bigint::BigUint;

use super::{Dataset, MAX_POINTS, Obstacle, Plot, PlotParams, TableFormat, ln};
use crate::model::{
    glossary::Term,
    items::isolated,
    link::{Keyword, Link, Offer, Params, excerpt},
    words::{compact_number, counted, fixed, grouped},
};

pub const TERMS: &[Term] = &[
    Term::new(
        "base",
        "The base says what the places of a number are worth. In base 10 they are worth 1, 10, 100 \
         and so on, from the right. In base 3 they are worth 1, 3, 9 and so on.",
    ),
    Term::new(
        "ν(p)",
        "ν(p), said “nu of p”, is De Florio’s symbol for the permutation p read as a number.",
    ),
    Term::new(
        "difference",
        "The difference at a permutation is the number of the next permutation minus its own number.",
    ),
    Term::new(
        "logarithm",
        "The natural logarithm of a number grows by 1 each time the number is multiplied by about \
         2.718. It lets small and large values share one plot.",
    ),
    Term::new("tail", "The tail is the longest run at the end of a permutation that never rises."),
];

/// The points in the range that is offered when the whole listing is too long.
const OFFERED_POINTS: u32 = 5_000_000;
/// About the most dots that do not merge into a line.
const MAX_SEPARATE_DOTS: u32 = 500;
/// The most items whose digits are all listed.
const MAX_LISTED_DIGITS: usize = 5;
/// The most places, and the largest base, for which a number is worked out in full.
const MAX_WORKED_PLACES: usize = 5;
const MAX_WORKED_BASE: u32 = 10;

fn meaning(params: &PlotParams) -> String {
    let base = grouped(&params.dataset().coding.base());
    match params.plot() {
        Plot::Number => format!(
            "Each dot is a permutation. Its height is that permutation read as a number in base {base}."
        ),
        Plot::Difference => format!(
            "Each permutation is read as a number in base {base}. A dot shows the difference to the next one."
        ),
        Plot::Log => format!(
            "Each permutation is read as a number in base {base}. A dot shows the logarithm of the difference to the next one."
        ),
        Plot::Halves => format!(
            "Each dot is a permutation. Its two halves, read as numbers in base {base}, give its x and y."
        ),
        Plot::Thirds => format!(
            "Each dot is a permutation. Its three thirds, read as numbers in base {base}, give its x, y and z."
        ),
        Plot::Quarters => format!(
            "Each dot is a permutation. Its four quarters, read as numbers in base {base}, give its x, y, z and colour."
        ),
        Plot::Split => "Each permutation is cut in two, just before its tail.".into(),
    }
}

/// Which digit each item stands for, unless every item is its own digit.
fn digits(params: &PlotParams) -> Option<String> {
    let coding = &params.dataset().coding;
    let pairs =
        || (0..).zip(params.items.labels()).map(|(symbol, label)| (label, coding.digit(symbol)));
    if params.plot() == Plot::Split || pairs().all(|(label, digit)| *label == digit.to_string()) {
        return None;
    }
    let mut list: Vec<_> =
        pairs().map(|(label, digit)| format!("{} → {digit}", isolated(&excerpt(label)))).collect();
    if list.len() > MAX_LISTED_DIGITS {
        list.splice(3..list.len() - 1, ["…".to_owned()]);
    }
    Some(format!("The digits are {}.", list.join(", ")))
}

/// The sentences under the plot. With `invites`, they also say what to do first.
pub fn narration(params: &PlotParams, invites: bool) -> String {
    let invitation = match params.plot() {
        _ if !invites => None,
        Plot::Split => None,
        Plot::Number if params.viewport.count() > MAX_SEPARATE_DOTS.into() => {
            Some("Press + until the dots come apart.".into())
        }
        Plot::Thirds | Plot::Quarters => Some("Drag to turn the cube.".into()),
        Plot::Number | Plot::Difference | Plot::Log | Plot::Halves => {
            Some("Pick a dot, or press + to zoom in.".into())
        }
    };
    let sentences = [Some(meaning(params)), digits(params).or(invitation)];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The plot's name, for a screen reader.
pub fn plot_name(params: &PlotParams) -> String {
    format!("Plot of {}. {}", count(params), meaning(params))
}

/// How many permutations are in view.
pub fn count(params: &PlotParams) -> String {
    let (viewport, total) =
        (&params.viewport, counted(params.total(), "permutation", "permutations"));
    match viewport.is_whole() {
        true => total,
        false => format!("{} of {total}", compact_number(&viewport.count(), 12)),
    }
}

pub fn file_name(plot: Plot, extension: &str) -> String {
    format!("permutarium-{}.{extension}", plot.key())
}

/// The name of a file that holds only some ranks says which, unless their digits are too many.
pub fn table_name(dataset: &Dataset, ranks: &Range<BigUint>, format: TableFormat) -> String {
    let part = match u64::try_from(&ranks.end) {
        _ if &ranks.end - &ranks.start == dataset.points() => String::new(),
        Ok(end) => format!("-ranks-{}-{}", ranks.start, end.saturating_sub(1)),
        Err(_) => "-part".into(),
    };
    format!("permutarium-{}{part}.{}", dataset.plot.key(), format.extension())
}

/// One exact value of a permutation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedValue {
    pub name: &'static str,
    /// For people, and for programs.
    pub text: String,
    pub value: String,
}

/// The number of `row`, and whatever else is plotted for it.
pub fn values(params: &PlotParams, row: &[u8]) -> Vec<NamedValue> {
    if params.indivisible().is_some() {
        return Vec::new();
    }
    let (dataset, plot) = (params.dataset(), params.plot());
    let exact = |name, number: &BigUint| NamedValue {
        name,
        text: grouped(number),
        value: number.to_string(),
    };
    let mut values = Vec::new();
    if plot.is_step() || plot == Plot::Split {
        values.push(exact(Plot::Number.names()[0], &dataset.coding.value(row)));
    }
    for (&name, number) in plot.names().iter().zip(dataset.values(row)) {
        values.push(exact(name, &number));
        if plot == Plot::Log {
            let text = fixed(ln(&number), 6);
            values.push(NamedValue { name: "its logarithm", value: text.clone(), text });
        }
    }
    values
}

/// The text beside a picked point. A short number is worked out in full.
pub fn point_label(params: &PlotParams, row: &[u8]) -> String {
    let (dataset, plot) = (params.dataset(), params.plot());
    let (coding, values) = (&dataset.coding, dataset.values(row));
    let texts: Vec<_> = values.iter().map(|value| compact_number(value, 12)).collect();
    let is_short = row.len() <= MAX_WORKED_PLACES && coding.base() <= MAX_WORKED_BASE;
    match (plot, &values[..]) {
        (Plot::Number, [number]) if is_short => {
            let places = row.iter().zip((0..row.len() as u32).rev());
            let term =
                |(&symbol, power)| format!("{}×{}", coding.digit(symbol), coding.base().pow(power));
            format!("{} = {}", places.map(term).collect::<Vec<_>>().join(" + "), grouped(number))
        }
        (Plot::Difference | Plot::Log, [difference]) if is_short => {
            let number = coding.value(row);
            format!(
                "{} − {} = {}",
                grouped(&(&number + difference)),
                grouped(&number),
                grouped(difference)
            )
        }
        (Plot::Number, [_]) => format!("is the number {}", texts[0]),
        (Plot::Difference | Plot::Log, [_]) => format!("difference {}", texts[0]),
        _ => format!("({})", texts.join("; ")),
    }
}

/// Why there is no picture, and a link that has one. `link` is the present link.
pub fn notice(params: &PlotParams, obstacle: &Obstacle, link: Link) -> (String, Offer) {
    let points = counted(&params.viewport.count(), "point", "points");
    let other_items = |items: &str| Offer {
        label: format!("Try {}", excerpt(items)),
        href: params.settled(&link, link.clone().with("items", items)).to_string(),
    };
    let shorter_range = || Offer {
        label: format!("Draw {} from here", counted(&OFFERED_POINTS, "point", "points")),
        href: link
            .clone()
            .with("from", &params.viewport.ranks.start)
            .with("count", OFFERED_POINTS)
            .to_string(),
    };
    match obstacle {
        Obstacle::Indivisible { example } => {
            ("These similar items can be cut into equal parts.".into(), other_items(example))
        }
        Obstacle::NoPoints => (
            "A difference needs a next permutation, and the last one has none.".into(),
            other_items("0012"),
        ),
        Obstacle::NeedsRun => {
            (format!("{points} take a little while. Press Run to draw them all."), shorter_range())
        }
        Obstacle::TooManyPoints => {
            let millions = MAX_POINTS / 1_000_000;
            let text = format!(
                "{points} are too many: one picture takes up to {millions} million. Choose a range \
                 of ranks with From rank and Count."
            );
            (text, shorter_range())
        }
    }
}
