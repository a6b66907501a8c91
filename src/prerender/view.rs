//! The page of a view, as in src/app/components/page.rs.

use anyhow::Result;
use maud::{Markup, html};
use permutarium::{
    model::{
        classic::ClassicParams,
        code::{Code, CodeLanguage, tokens},
        genper,
        lesson::Lesson,
        link::{Link, Params},
        next, numbers, queens,
        recursion::RecursionParams,
        shuffle::ShuffleParams,
        starters::StartersParams,
        successor,
        tour::TourParams,
    },
    picture::{Size, Visibility, cover},
};

use crate::{
    Page,
    frame::{self, address, address_of_lesson},
    pictures::{self, Boxes},
    sources::PageSource,
    views::{View, ViewInfo},
};

pub fn page(view: View, lessons: &[Lesson]) -> Result<Page> {
    let ViewInfo { key, title, subtitle } = view.info();
    let link = if view == View::Numbers { Link::parse(numbers::OPENING) } else { Link::new(key) };
    let (source, study) = (PageSource::new(key)?, view.study());
    let notes = html! { @for note in source.notes()? { .prose { (note) } } };
    let content = match stage(&link, &source, Visibility::ALL, None) {
        Some(stage) => html! {
            .top.has-items[source.uses("ItemsField")].has-legend[source.uses("Legend")] {
                .heading {
                    h1 { (title) }
                    .related {
                        a href=(address_of_lesson(study.lesson)) { "Lesson" }
                        a href=(address(&Link::new("practice").with("topic", study.topics))) {
                            "Practice"
                        }
                    }
                }
                (stage)
            }
            .below { p.subtitle { (subtitle) } (notes) }
        },
        None => html! {
            .top.plain {
                .heading { h1 { (title) } p { (subtitle) } }
                @if view == View::Lessons { (lesson_cards(lessons)) }
                @if view != View::About { (frame::status()) }
                .below { (notes) }
                @if view == View::About { (frame::status()) }
            }
        },
    };
    Ok(Page {
        name: key.into(),
        link: link.to_string(),
        title: format!("{title} · Permutarium"),
        description: format!("{subtitle}."),
        body: frame::body(content, lessons),
        preview: pictures::preview(title, &link, Visibility::ALL),
    })
}

/// The picture with what stands round it, or `None` if the view has no picture.
pub fn stage(
    link: &Link,
    source: &PageSource,
    visibility: Visibility,
    lesson_panel: Option<Markup>,
) -> Option<Markup> {
    let has_side = source.uses("Side") && !visibility.hides("side");
    let boxes = boxes(has_side, lesson_panel.is_some());
    let illustration = pictures::illustration(link, visibility, boxes)?;
    Some(html! {
        section.stage { .screen {
            .main {
                (illustration.picture)
                p.narration {
                    @if !visibility.hides("narration") { span { (illustration.sentence) } }
                }
            }
            @if let Some(panel) = lesson_panel { (panel) }
            @if has_side { .side { @if let Some(code) = code(link) { (pseudocode(code)) } } }
            .foot.will-ask[link.get("predict") == Some("1")] { (frame::status()) }
        } }
    })
}

/// What the app's frame leaves for the picture.
fn boxes(has_side: bool, has_lesson: bool) -> Boxes {
    const PANEL_WIDTH: f64 = 344.0;
    let panels = f64::from(u8::from(has_side) + u8::from(has_lesson));
    let (height, height_on_phone) = if has_lesson { (490.0, 310.0) } else { (451.0, 423.0) };
    Boxes {
        laptop: Size::new(1238.0 - panels * PANEL_WIDTH, height),
        phone: Size::new(360.0, height_on_phone),
        sideways: Size::new(403.0, 293.0),
    }
}

fn code(link: &Link) -> Option<Code> {
    Some(match link.view() {
        "classic" => ClassicParams::from_link(link).ok()?.order.code(),
        "genper" => genper::CODE,
        "next" => next::CODE,
        "queens" => queens::CODE,
        "recursion" => RecursionParams::from_link(link).ok()?.code(),
        "shuffle" => ShuffleParams::from_link(link).ok()?.method.code(),
        "starters" => StartersParams::from_link(link).ok()?.method.code(),
        "successor" => successor::CODE,
        "tour" => TourParams::from_link(link).ok()?.method.code(),
        _ => return None,
    })
}

fn pseudocode(code: Code) -> Markup {
    html! {
        ol.code aria-label="Pseudocode" tabindex="0" translate="no" {
            @for block in code.program(CodeLanguage::Pseudocode).blocks {
                li {
                    @for (text, token) in tokens(&block.text, CodeLanguage::Pseudocode) {
                        span class=[token.map(|token| token.class())] { (text) }
                    }
                }
            }
        }
    }
}

/// As in src/app/pages/lessons/card.rs.
fn lesson_cards(lessons: &[Lesson]) -> Markup {
    html! {
        ol.lesson-path aria-label="The path through the lessons" {
            @for (lesson, number) in lessons.iter().zip(1..) {
                li { a href=(address_of_lesson(&lesson.name)) title=(lesson.title) { (number) } }
            }
        }
        .lessons {
            @for (lesson, number) in lessons.iter().zip(1..) {
                article.card {
                    .cover aria-hidden="true" { div inert {
                        @if let Some(picture) = cover(lesson) { (maud::PreEscaped(picture.to_markup())) }
                    } }
                    h2 {
                        span.lesson-number { (number) }
                        a href=(address_of_lesson(&lesson.name)) { (lesson.title) }
                    }
                    p { (lesson.summary) }
                    p.hint { (lesson.length()) }
                }
            }
        }
    }
}
