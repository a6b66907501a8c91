//! Writes the site's pages as plain HTML, for the first seconds of a visit and for search engines.
//!
//! It runs in the project's folder, and prints the pages as JSON for scripts/lib/prerendered.mjs.
//! The markup borrows the classes of the app's own, so that the app can take its place unnoticed.

mod frame;
mod home;
mod lesson;
mod pictures;
mod sources;
mod view;
#[path = "../app/pages/views.rs"]
#[allow(dead_code, reason = "the app uses the rest")]
mod views;

use anyhow::Result;
use serde::Serialize;

use views::GROUPS;

#[derive(Serialize)]
struct Page {
    /// The name of its file, without `.html`.
    name: String,
    /// What the app opens when it takes over.
    link: String,
    title: String,
    description: String,
    body: String,
    /// The picture for chat and social sites, as SVG.
    preview: String,
}

fn main() -> Result<()> {
    let lessons = sources::lessons()?;
    let mut pages = vec![home::page(&lessons)?];
    for &view in GROUPS.iter().flat_map(|group| group.views) {
        pages.push(view::page(view, &lessons)?);
    }
    for lesson in &lessons {
        pages.push(lesson::page(lesson, &lessons)?);
    }
    println!("{}", serde_json::to_string(&pages)?);
    Ok(())
}
