//! The listing on paper. Its rows are in the page only while it is being printed.

use leptos::{ev, prelude::*};
use leptos_use::{use_event_listener, use_media_query};
use permutarium::{
    model::{
        list::{ListParams, MAX_DIGITS, handout::Handout},
        words::{elided_number, fixed},
    },
    picture::colour_class,
};

use crate::player::Player;

#[component]
pub fn PrintedRows(params: Memo<ListParams>, player: Player) -> impl IntoView {
    // Browsers differ in which of the two signs they give before they lay out the pages.
    let (is_printing, is_print_media) = (RwSignal::new(false), use_media_query("print"));
    _ = use_event_listener(window(), ev::beforeprint, move |_| is_printing.set(true));
    _ = use_event_listener(window(), ev::afterprint, move |_| is_printing.set(false));
    move || {
        let is_wanted = is_printing.get() || is_print_media.get();
        is_wanted.then(|| handout(&params.get(), player))
    }
}

fn handout(params: &ListParams, player: Player) -> impl IntoView + use<> {
    let handout = Handout::new(params, &player.rank());
    let line = |(index, row): (usize, &Vec<u8>)| {
        let rank = &handout.first + index;
        let is_hidden = player.is_predicting() && rank > player.rank();
        let chip = |&symbol: &u8| {
            let (class, label) = match is_hidden {
                true => ("blank", String::new()),
                false => (colour_class(symbol.into()), params.items.label(symbol).to_owned()),
            };
            view! { <span class=class>{label}</span> }
        };
        view! {
            <li>
                <span class="hint">{elided_number(&rank, MAX_DIGITS)}</span>
                <span class="chips" translate="no">
                    {row.iter().map(chip).collect_view()}
                </span>
            </li>
        }
    };
    let em = |width: f64| format!("{}em", fixed(width, 1));
    view! {
        <div class="handout">
            <p>{handout.note.clone()}</p>
            <p>{handout.order.clone()}</p>
            <ol style:column-width=em(handout.line_width) style=("--rank-width", em(handout.rank_width))>
                {handout.rows.iter().enumerate().map(line).collect_view()}
            </ol>
        </div>
    }
}
