//! The page. Data goes one way: link → typed state → library → steps → widgets.

mod browser;
mod player;
mod pool;
mod reactive;
mod route;
mod scene;
mod shell;
#[path = "pages/mod.rs"]
mod views;
mod widgets;
#[path = "../worker/messages.rs"]
mod wire;

fn main() {
    browser::take_over_page();
    leptos::mount::mount_to_body(shell::shell);
}
