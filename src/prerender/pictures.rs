//! A link's first picture: for the page, and for its preview.

use maud::{Markup, PreEscaped, html};
use permutarium::{
    model::link::Link,
    picture::{Moment, Size, Still, Theme, Visibility, fitted_text, svg, text},
};

/// The size of a picture's box on three screens, of which style/prerendered.css picks the nearest.
#[derive(Clone, Copy)]
pub struct Boxes {
    /// At 1280 × 720.
    pub laptop: Size,
    /// At 360 × 640.
    pub phone: Size,
    /// At 740 × 360.
    pub sideways: Size,
}

/// A picture, and the sentence under it.
pub struct Illustration {
    pub picture: Markup,
    pub sentence: String,
}

fn draw(link: &Link, visibility: Visibility, size: Size) -> Option<Still> {
    Moment { visibility, ..Moment::new(link, size) }.draw()
}

/// This is `None` if the view has no picture.
pub fn illustration(link: &Link, visibility: Visibility, boxes: Boxes) -> Option<Illustration> {
    let [laptop, phone, sideways] =
        [boxes.laptop, boxes.phone, boxes.sideways].map(|size| draw(link, visibility, size));
    let sentence = laptop.as_ref()?.sentence.clone();
    let markup = |still: Still, class| PreEscaped(still.picture.class_if(true, class).to_markup());
    let picture = html! {
        .picture role="img" aria-label="The first picture of this page" translate="no" {
            (markup(laptop?, "for-laptop"))
            (markup(phone?, "for-phone"))
            (markup(sideways?, "for-sideways"))
        }
    };
    Some(Illustration { picture, sentence })
}

/// A title over the picture of `link`, or over the home page's if it has none.
pub fn preview(title: &str, link: &Link, visibility: Visibility) -> String {
    const CANVAS: Size = Size::new(1000.0, 525.0);
    const MARGIN: f64 = 30.0;
    const HEADING: f64 = 96.0;
    let size = Size::new(CANVAS.width - 2.0 * MARGIN, CANVAS.height - HEADING - MARGIN);
    let still = draw(link, visibility, size).or_else(|| draw(&Link::default(), visibility, size));
    let picture = still.map(|still| still.picture.number("x", MARGIN).number("y", HEADING));
    svg(CANVAS.width, CANVAS.height)
        .child(fitted_text("bold start", MARGIN, HEADING / 2.0, 44.0, 0.72 * size.width, title))
        .child(text("soft end", CANVAS.width - MARGIN, HEADING / 2.0 + 5.0, 28.0, "Permutarium"))
        .children(picture)
        .to_svg(Theme::Light)
}
