//! A permutation as a line of small coloured chips.

use leptos::prelude::*;
use permutarium::{Items, model::items::ShortLabels, picture::colour_class};

/// The narrowest and the widest label, and the room round it, in em.
const MIN_LABEL: f64 = 1.05;
const MAX_LABEL: f64 = 5.7;
const PADDING: f64 = 0.45;
/// Labels are shortened before fewer chips than this would be shown.
const MIN_CHIPS: usize = 5;

/// `row`, in at most about `width` em. If it is longer, the part round `focus` stands for it.
#[component]
pub fn Chips<'a>(
    items: &'a Items,
    row: &'a [u8],
    width: f64,
    #[prop(optional)] focus: usize,
) -> impl IntoView + use<> {
    let label_width = width / row.len().clamp(1, MIN_CHIPS) as f64 - PADDING;
    let labels = ShortLabels::new(items, label_width.clamp(2.2, MAX_LABEL));
    let fitting = ((width / (labels.widest().max(MIN_LABEL) + PADDING)) as usize).max(2);
    // A row that is cut short gives up one chip's room to the ellipsis.
    let shown = if row.len() <= fitting.max(MIN_CHIPS) { row.len() } else { fitting - 1 };
    let last_start = row.len() - shown;
    let start = if last_start <= focus { last_start } else { focus.saturating_sub(shown / 3) };
    let (cut_left, cut_right) = (start > 0, start < last_start);
    let chip = |&symbol: &u8| {
        view! { <span class=colour_class(symbol.into())>{labels.get(symbol).to_owned()}</span> }
    };
    let chips = row[start..start + shown].iter().map(chip).collect_view();
    view! {
        <span class="chips" translate="no" class:cut-left=cut_left class:cut-right=cut_right>
            {chips}
        </span>
    }
}
