//! Plots worth seeing. Their thumbnails are drawn by a worker, like any other picture.

use leptos::prelude::*;
use permutarium::model::{
    link::Link,
    numbers::{Paper, job::Draw},
};
use wasm_bindgen::JsCast;

use super::{
    canvas,
    studio::{self, Studio, Wish},
};
use crate::{
    browser::find,
    pool::{Pool, Status},
    reactive::{Derived, effect},
    scene::{Node, el, say},
    widgets::live,
};

const PRESETS: [(&str, &str); 9] = [
    ("Tartan", "items=10*0,10*1&plot=halves"),
    ("City", "items=0123456789&plot=halves"),
    ("Gasket", "items=14*0,6*1&plot=halves"),
    ("Chandelier", "items=01234567&plot=log"),
    ("Spires", "items=0011223344&plot=difference"),
    ("Staircase", "items=0000001111223&plot=number&base=6"),
    ("Forest", "items=19*0,5*1&plot=thirds&turn=205"),
    ("Sponge", "items=012345678&plot=thirds"),
    ("Blossom", "items=8*0,8*1&plot=quarters&base=3"),
];
const THUMBNAIL: Paper = Paper { width: 270, height: 170, em: 4.0, dark: false };

fn link(index: usize) -> Option<Link> {
    Some(Link::parse(&format!("numbers?{}", PRESETS.get(index)?.1)))
}

pub fn view(studio: Studio) -> AnyView {
    let pool = Pool::new(studio.route);
    // The theme to draw in, once the main picture has had the processor to itself.
    let theme = Derived::revise(move |old: Option<&Option<bool>>| {
        let dark = studio
            .paper
            .get()
            .map(|paper| paper.dark)
            .filter(|_| studio.pool.status() != Status::Running);
        Some(dark).filter(|dark| old.is_none_or(|old| dark.is_some() && dark != old))
    });
    effect(move || {
        if let Some(dark) = theme.get().filter(|_| find(".embedded").is_none()) {
            draw_from(pool, 0, dark);
        }
    });
    live(scene, |_| ())
}

fn scene() -> Node {
    let mut gallery = el("nav", "gallery").attr("aria-label", "Gallery");
    for (link, (name, _)) in (0..).map_while(link).zip(PRESETS) {
        gallery.add(
            el("a", "")
                .attr("href", &link.to_string())
                .child(el("canvas", ""))
                .child(say("span", "", name)),
        );
    }
    gallery
}

/// Draws the thumbnails from `index` on, one after another.
fn draw_from(pool: Pool, index: usize, dark: bool) -> Option<()> {
    let job =
        Draw::new(&Wish::read(&link(index)?).ok()?.request, Paper { dark, ..THUMBNAIL }, false);
    studio::draw(
        pool,
        job,
        Box::new(move |mut chart, done| {
            let mut show = || {
                let pixels = canvas::take_pixels(&mut chart)?;
                let thumbnail = find(&format!(".gallery a:nth-child({}) canvas", index + 1))?;
                let pen = canvas::pen(thumbnail.unchecked_ref(), chart.frame[2], chart.frame[3])?;
                pen.draw_image_with_html_canvas_element(&pixels, 0.0, 0.0).ok()
            };
            if done {
                show();
                draw_from(pool, index + 1, dark);
            }
        }),
    );
    Some(())
}
