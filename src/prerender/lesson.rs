//! The page of a lesson: its first stop as the app shows it, and then the text of the others.

use anyhow::{Context, Result};
use maud::{Markup, html};
use permutarium::{
    model::{
        lesson::{Lesson, Stop},
        link::Link,
    },
    picture::Visibility,
};

use crate::{
    Page,
    frame::{self, address, name_of_lesson},
    pictures,
    sources::PageSource,
    view,
};

pub fn page(lesson: &Lesson, lessons: &[Lesson]) -> Result<Page> {
    let (first, link) = (&lesson.stops[0], lesson.link(0));
    let is_asking = !first.question.is_empty();
    let visibility = Visibility { emphasis: &|part| first.emphasis(part, false), is_asking };
    let source = PageSource::new(link.view())
        .with_context(|| format!("the lesson {} starts in no known view", lesson.name))?;
    let stage = view::stage(&link, &source, visibility, Some(panel(lesson, first)));
    let content = html! {
        .top.can-fold.plain[stage.is_none()] {
            .heading { h1 { (lesson.title) } }
            (stage.unwrap_or_else(|| html! { .prose { (words(first)) } (frame::status()) }))
        }
        .below {
            p.subtitle { (lesson.summary) }
            .prose {
                @for (index, stop) in lesson.stops.iter().enumerate().skip(1) {
                    section {
                        h2 { a href=(address(&lesson.link(index))) { (stop.title) } }
                        (words(stop))
                        @if !stop.question.is_empty() { p { b { (stop.question) } } }
                    }
                }
                @if !lesson.recap.is_empty() {
                    section {
                        h2 { "What to remember" }
                        ul { @for point in &lesson.recap { li { (point) } } }
                        @if let Some(practice) = &lesson.practice {
                            a href=(address(&Link::parse(practice))) { "Practise this lesson" }
                        }
                    }
                }
            }
            p.hint { (lesson.credit) }
        }
    };
    let title = format!("Lesson: {}", lesson.title);
    Ok(Page {
        name: name_of_lesson(&lesson.name),
        link: link.to_string(),
        title: format!("{title} · Permutarium"),
        description: lesson.summary.clone(),
        body: frame::body(content, lessons),
        preview: pictures::preview(&title, &link, visibility),
    })
}

fn words(stop: &Stop) -> Markup {
    html! { @for paragraph in stop.text.split("\n\n") { p { (paragraph) } } }
}

/// As in src/app/components/lesson_panel.rs.
fn panel(lesson: &Lesson, stop: &Stop) -> Markup {
    html! {
        section.lesson aria-label=(lesson.title) {
            .words tabindex="0" { p.hint { (lesson.title) } h2 { (stop.title) } (words(stop)) }
            @if !stop.question.is_empty() {
                .asking {
                    p.prompt { (stop.question) }
                    @for answer in &stop.answers { button disabled { (answer.text) } }
                    @for same in stop.tile_labels().chunk_by(String::eq) { button disabled { (same[0]) } }
                }
            }
            @if let Some(task) = &stop.task { p.task { b { "To do" } span { (task.text) } } }
            nav aria-label="Lesson" { button.primary disabled { "Continue" } }
        }
    }
}
