//! What all pages share: their names, the header, the status line and the links to one another.

use maud::{Markup, html};
use permutarium::model::{lesson::Lesson, link::Link};

use crate::views::{GROUPS, View};

pub fn name_of_lesson(lesson: &str) -> String {
    format!("lesson-{lesson}")
}

/// The address that opens `link` on the page that is nearest to it.
pub fn address(link: &Link) -> String {
    let name = if link.view().is_empty() { "index" } else { link.view() };
    match link.pairs().collect::<Vec<_>>()[..] {
        [] => format!("{name}.html"),
        [("lesson", lesson)] if name == "lessons" => format!("{}.html", name_of_lesson(lesson)),
        _ => format!("{name}.html{link}"),
    }
}

pub fn address_of_view(view: View) -> String {
    address(&Link::new(view.info().key))
}

pub fn address_of_lesson(name: &str) -> String {
    address(&Link::new("lessons").with("lesson", name))
}

/// A whole page. It has no `main` element, since the app's is in the document before this one goes.
pub fn body(content: Markup, lessons: &[Lesson]) -> String {
    let page = html! {
        #prerendered {
            (header())
            .content role="main" { (content) }
            (contents(lessons))
        }
    };
    page.into_string()
}

/// Where the controls will be. public/boot.js says here that they are loading, or why they are not.
pub fn status() -> Markup {
    html! {
        .not-ready {
            p #boot-message {}
            noscript {
                p {
                    "The controls need JavaScript, which is off. In a frame, its sandbox is the likely cause: "
                    a href="" target="_blank" { "open Permutarium on its own" } "."
                }
            }
        }
    }
}

fn header() -> Markup {
    html! {
        header { .bar {
            a.brand href=(address_of_view(View::Home)) {
                img src="icon.svg" alt="";
                span { "Permutarium" }
            }
            nav aria-label="Views" {
                @for group in GROUPS {
                    details name="views" {
                        summary { (group.name) }
                        .menu {
                            @for &view in group.views {
                                a href=(address_of_view(view)) {
                                    b { (view.info().title) }
                                    span { (view.info().subtitle) }
                                }
                            }
                        }
                    }
                }
            }
        } }
    }
}

fn contents(lessons: &[Lesson]) -> Markup {
    html! {
        footer.prose {
            @for group in GROUPS {
                section {
                    h2 { (group.name) }
                    @for &view in group.views {
                        a href=(address_of_view(view)) { (view.info().title) }
                    }
                }
            }
            section {
                h2 { "All the lessons" }
                @for lesson in lessons {
                    a href=(address_of_lesson(&lesson.name)) { (lesson.title) }
                }
            }
        }
    }
}
