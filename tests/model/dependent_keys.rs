//! Which keys a change of the link drops, in each view.

use permutarium::model::{
    classic::ClassicParams,
    compare::CompareParams,
    genper::GenperParams,
    link::{Link, Params},
    list::ListParams,
    next::NextParams,
    numbers::PlotParams,
    parallel::ParallelParams,
    recursion::RecursionParams,
    shuffle::ShuffleParams,
    starters::StartersParams,
    successor::SuccessorParams,
};

/// The keys of `query` that go when `change` is written, in alphabetical order.
fn dropped<P: Params>(query: &str, change: &str) -> String {
    let before = Link::parse(&format!("?{query}"));
    let after = Link::parse(&format!("?{query}&{change}"));
    let mut keys = P::from_link(&before).unwrap().outdated_keys(&before, &after);
    keys.sort_unstable();
    keys.dedup();
    keys.join(" ")
}

fn position_follows_the_items<P: Params>() {
    let query = "items=abcd&step=1&loop=0..1&speed=2";
    assert_eq!(dropped::<P>(query, "items=abc"), "loop step");
    assert_eq!(dropped::<P>("items=dcba&step=1", "sort=typed"), "step");
    for same in ["items=a,b,c,d", "sort=natural", "speed=4", "step=2", "items=", "items=1..999"] {
        assert_eq!(dropped::<P>(query, same), "", "{same}");
    }
}

#[test]
fn other_items_drop_the_position_in_every_view_that_steps() {
    position_follows_the_items::<NextParams>();
    position_follows_the_items::<RecursionParams>();
    position_follows_the_items::<ClassicParams>();
    position_follows_the_items::<ShuffleParams>();
    position_follows_the_items::<SuccessorParams>();
    position_follows_the_items::<StartersParams>();
    position_follows_the_items::<GenperParams>();
    position_follows_the_items::<ListParams>();
    position_follows_the_items::<CompareParams>();
    position_follows_the_items::<ParallelParams>();
}

#[test]
fn another_order_keeps_the_rank() {
    assert_eq!(dropped::<ClassicParams>("rank=3&step=1", "order=sjt"), "step");
    assert_eq!(dropped::<ListParams>("items=abc&rank=3&from=1", "order=sjt"), "");
    assert_eq!(dropped::<RecursionParams>("rank=3&step=1", "method=swap"), "step");
    assert_eq!(dropped::<RecursionParams>("k=2&rank=3", "method=swap"), "k rank");
}

#[test]
fn a_stale_key_is_dropped_though_it_makes_the_link_unreadable() {
    assert_eq!(dropped::<ListParams>("items=abcd&from=20&count=3", "k=1"), "count from");
    assert_eq!(
        dropped::<ParallelParams>("items=abc&split=paper&tick=1", "order=heap"),
        "split tick"
    );
    assert_eq!(dropped::<GenperParams>("items=abc&row=cab&header=bac", "items=wxyz"), "header row");
}

#[test]
fn a_header_that_gives_n_stays_until_n_changes() {
    assert_eq!(dropped::<GenperParams>("header=21345&tick=3&step=1", "pe=2"), "step");
    assert_eq!(dropped::<GenperParams>("header=21345&tick=3", "n=4"), "header tick");
    assert_eq!(dropped::<GenperParams>("n=4&rank=5&tick=3", "header=2134"), "tick");
}

#[test]
fn a_zoom_belongs_to_one_plot_of_one_set_of_items() {
    let query = "items=001122&base=7&from=5&count=23&zoom=200&rank=9";
    assert_eq!(dropped::<PlotParams>(query, "plot=split"), "count from zoom");
    assert_eq!(dropped::<PlotParams>(query, "items=0123456789"), "base count from rank zoom");
    assert_eq!(dropped::<PlotParams>(query, "base=8"), "");
}

#[test]
fn a_link_with_bad_keys_is_shown_with_its_own_items() {
    let nearest = |query: &str| ListParams::nearest(&Link::parse(query));
    let good = |query: &str| ListParams::from_link(&Link::parse(query)).ok();
    assert_eq!(nearest("?items=xyz&k=2&format=doc"), good("?items=xyz&k=2"));
    assert_eq!(nearest("?items=xyz&k=9&format=doc"), good("?items=xyz"));
    assert_eq!(nearest("?items=1..999&k=2"), None);
}
