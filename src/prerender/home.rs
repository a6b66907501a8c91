//! The home page, as in src/app/pages/home/.

use anyhow::{Context, Result};
use maud::html;
use permutarium::{
    model::{
        home::{EXAMPLE, Name},
        lesson::Lesson,
        link::Link,
    },
    picture::{Size, Visibility},
};

use crate::{
    Page,
    frame::{self, address, address_of_view},
    pictures::{self, Boxes},
    sources::PageSource,
    views::SHOWCASE,
};

const BOXES: Boxes = Boxes {
    laptop: Size::new(762.0, 367.0),
    phone: Size::new(334.0, 177.0),
    sideways: Size::new(418.0, 237.0),
};

pub fn page(lessons: &[Lesson]) -> Result<Page> {
    let (source, link) = (PageSource::new("home")?, Link::default());
    let demo = pictures::illustration(&link, Visibility::ALL, BOXES).context("no home picture")?;
    let content = html! {
        p.home-brand { "Permutarium" }
        .hero {
            .pitch {
                .headline { (source.html("pitch.html")?) }
                label.field { span { "Type your name" } input placeholder=(EXAMPLE) disabled; }
                p.name-count { (Name::new("").sentence()) }
                p.actions {
                    a.primary href=(address(&Link::new("next").with("items", EXAMPLE))) {
                        "Step through it"
                    }
                }
            }
            .demo { (demo.picture) (frame::status()) }
        }
        .directory {
            .cards {
                @for view in SHOWCASE {
                    a.card href=(address_of_view(view)) {
                        (thumbnail(view.info().key))
                        h2 { (view.info().title) }
                        p { (view.info().subtitle) }
                    }
                }
            }
            .prose.ways-in { (source.html("ways.html")?) }
        }
    };
    Ok(Page {
        name: "index".into(),
        link: link.to_string(),
        title: "Permutarium".into(),
        description: "See how permutations are generated, one move at a time, on your own items."
            .into(),
        body: frame::body(content, lessons),
        preview: pictures::preview("See how permutations are generated", &link, Visibility::ALL),
    })
}

fn thumbnail(view: &str) -> maud::Markup {
    html! {
        picture {
            source media="(prefers-color-scheme: dark)" srcset={ "pictures/" (view) "-dark.webp" };
            img loading="lazy" fetchpriority="low" width="480" height="270" alt=""
                src={ "pictures/" (view) "-light.webp" };
        }
    }
}
