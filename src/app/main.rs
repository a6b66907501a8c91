//! The web page. Data goes one way: link → typed state → model → picture → components.
//!
//! Each module below uses only those before it in this list: `browser`, `state`,
//! `components`, `player`, `pages`, `shell`.

mod browser;
mod components;
mod lazy;
#[path = "../worker/messages.rs"]
mod messages;
mod pages;
mod player;
mod shell;
mod state;

fn main() {
    browser::take_over_page();
    browser::translation::follow_translation();
    leptos::mount::mount_to_body(shell::App);
}
