//! Every view's picture: a few moments as snapshots, its layout, and its saved file.
//!
//! After an intended change, `UPDATE_EXPECT=1 cargo test --features site pictures` rewrites the
//! files in tests/pictures/. Open them, and look.

use std::{
    io::{Cursor, Write},
    process::{Command, Stdio},
};

use expect_test::expect_file;
use kurbo::{Affine, Rect, Size};
use permutarium::{
    model::{items::text_width, lesson::Emphasis, link::Link},
    picture::{Moment, Theme, Visibility},
};

const DESKTOP: Size = Size::new(890.0, 420.0);
const PHONE: Size = Size::new(340.0, 300.0);
const PHONE_ON_ITS_SIDE: Size = Size::new(430.0, 270.0);

/// A snapshot's name, its link, and how much of its motion is over.
const MOMENTS: &[(&str, &str, f64)] = &[
    ("classic", "classic?n=4&order=sjt&rank=3&step=1", 1.0),
    ("classic-moving", "classic?n=4&order=zaks&rank=1&step=2", 0.5),
    ("compare", "compare?n=3&rank=2", 1.0),
    ("compare-moving", "compare?n=4&orders=lex,heap&rank=7&show=weaves", 0.5),
    ("genper", "genper?n=3&tick=4", 1.0),
    ("genper-moving", "genper?n=3&tick=5", 0.8),
    ("list", "list?items=aab&rank=1", 1.0),
    ("list-selections", "list?items=abcd&k=2&rank=5", 1.0),
    ("next", "next?items=13542&step=3", 1.0),
    ("next-moving", "next?items=13542&step=8", 0.5),
    ("numbers", "numbers?items=01234&plot=number", 1.0),
    ("numbers-differences", "numbers?items=0123&plot=log", 1.0),
    ("parallel", "parallel?items=1234&workers=3&tick=2", 1.0),
    ("parallel-moving", "parallel?items=1234&workers=2&split=dynamic&tick=1", 0.5),
    ("queens", "queens?n=6&rank=0&step=-60", 1.0),
    ("queens-by-hand", "queens?n=5&hand=2,0,4", 1.0),
    ("queens-moving", "queens?n=4&rank=0&step=-12", 0.5),
    ("race", "race", 1.0),
    ("recursion", "recursion?items=abbc&rank=3&step=4", 1.0),
    ("recursion-first-descent", "recursion?items=abc&method=swap&step=-2", 0.5),
    ("recursion-rules", "recursion?items=1234&rules=deranged&rank=2&step=4", 1.0),
    ("recursion-folded", "recursion?items=abcdef&rank=400", 1.0),
    ("schedule", "schedule", 1.0),
    ("shuffle-moving", "shuffle?items=abcd&seed=1&step=2", 0.5),
    ("shuffle-ways", "shuffle?items=abc&method=naive&show=ways", 1.0),
    ("shuffle-experiment", "shuffle?items=abc&method=naive&show=experiment", 1.0),
    ("starters", "starters?n=4&rank=9", 1.0),
    ("starters-coverage", "starters?n=4&rank=9&show=coverage", 1.0),
    ("successor", "successor?items=13542&step=4", 1.0),
    ("successor-moving", "successor?items=13542&step=2", 0.5),
    ("tour", "tour?mine=1,2,3,8", 1.0),
    ("tour-exhaustive", "tour?n=6&rank=30", 1.0),
    ("tour-moving", "tour?n=6&method=pruned&step=3", 0.5),
    ("tour-pruned", "tour?method=pruned&step=24", 1.0),
    ("tour-table", "tour?n=6&method=table&step=30", 1.0),
];

fn svg(link: &str, size: Size, progress: f64, theme: Theme) -> String {
    let link = Link::parse(link);
    let still = Moment { progress, ..Moment::new(&link, size) }.draw();
    still.unwrap_or_else(|| panic!("{link} has no picture")).picture.to_svg(theme)
}

#[test]
fn the_pictures_are_as_they_were() {
    for &(name, link, progress) in MOMENTS {
        let path = format!("{}/tests/pictures/{name}.svg", env!("CARGO_MANIFEST_DIR"));
        expect_file![path].assert_eq(&svg(link, DESKTOP, progress, Theme::Light));
    }
}

fn number(element: roxmltree::Node, name: &str) -> f64 {
    element.attribute(name).map_or(0.0, |text| text.parse().unwrap())
}

fn transform(element: roxmltree::Node) -> Affine {
    let Some((kind, numbers)) =
        element.attribute("transform").and_then(|text| text.split_once('('))
    else {
        return Affine::IDENTITY;
    };
    let numbers: Vec<f64> =
        numbers.trim_end_matches(')').split(' ').map(|text| text.parse().unwrap()).collect();
    match (kind, &numbers[..]) {
        ("translate", &[x, y]) => Affine::translate((x, y)),
        ("scale", &[factor]) => Affine::scale(factor),
        ("rotate", &[degrees]) => Affine::rotate(degrees.to_radians()),
        _ => Affine::new(numbers.try_into().unwrap()),
    }
}

/// The box that a shape fills, or that the ink of a label surely fills.
fn ink(element: roxmltree::Node) -> Option<Rect> {
    let at = |name| number(element, name);
    let local = match element.tag_name().name() {
        "rect" if element.has_attribute("x") => {
            Rect::from_origin_size((at("x"), at("y")), (at("width"), at("height")))
        }
        "circle" => Rect::from_center_size((at("cx"), at("cy")), (2.0 * at("r"), 2.0 * at("r"))),
        "text" => {
            // `text_width` is for bold type, and allows for side bearings.
            let width = 0.88 * at("font-size") * text_width(element.text()?);
            let before = match element.attribute("text-anchor") {
                Some("start") => 0.0,
                Some("end") => width,
                _ => width / 2.0,
            };
            let height = 0.64 * at("font-size");
            Rect::from_origin_size((at("x") - before, at("y") - height), (width, height))
        }
        _ => return None,
    };
    Some(element.ancestors().fold(local, |area, node| transform(node).transform_rect_bbox(area)))
}

/// What is outside the picture, and the labels that lie over others.
fn layout_faults(svg: &str, scrolls: bool) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let root = document.root_element();
    let frame = Rect::new(0.0, 0.0, number(root, "width"), number(root, "height")).inset(1.5);
    let (mut faults, mut labels) = (Vec::new(), Vec::<(Rect, &str)>::new());
    for (element, area) in root.descendants().filter_map(|node| Some((node, ink(node)?))) {
        let name = element.text().unwrap_or(element.tag_name().name());
        if !scrolls && !frame.contains_rect(area) {
            faults.push(format!("{name} is outside, at {area}"));
        }
        if element.has_tag_name("text") {
            let under = labels.iter().filter(|other| other.0.overlaps(area));
            faults.extend(under.map(|other| format!("{name} is over {}", other.1)));
            labels.push((area, name));
        } else if element.attribute("fill").is_some_and(|fill| fill != "none")
            && !element.has_attribute("fill-opacity")
        {
            labels.retain(|label| !area.contains_rect(label.0));
        }
    }
    faults
}

#[test]
fn nothing_is_outside_its_box_and_no_label_is_over_another() {
    let mut faults = Vec::new();
    for &(name, link, _) in MOMENTS {
        for size in [DESKTOP, PHONE, PHONE_ON_ITS_SIDE] {
            let found =
                layout_faults(&svg(link, size, 1.0, Theme::Light), name.starts_with("list"));
            faults.extend(found.iter().map(|fault| format!("{name} in {size}: {fault}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The pixels that librsvg draws.
fn rendered(svg: &str) -> Vec<[u8; 3]> {
    let mut program = Command::new("rsvg-convert");
    let mut child = program
        .args(["--zoom", "0.5"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(svg.as_bytes()).unwrap();
    let file = child.wait_with_output().unwrap().stdout;
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let channels = reader.next_frame(&mut bytes).unwrap().color_type.samples();
    bytes.chunks(channels).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect()
}

#[test]
fn a_program_that_is_no_browser_draws_the_saved_pictures_in_their_colours() {
    for &(name, link, progress) in MOMENTS {
        for (theme, ground) in [(Theme::Light, [0xff; 3]), (Theme::Dark, [0x1a, 0x20, 0x2b])] {
            let pixels = rendered(&svg(link, DESKTOP, progress, theme));
            let count = |colour| pixels.iter().filter(|&&pixel| pixel == colour).count();
            // No colour of the site is black, which is what an unreadable one becomes.
            assert_eq!(count([0; 3]), 0, "{name}");
            assert!(
                (pixels.len() / 20..pixels.len() * 99 / 100).contains(&count(ground)),
                "{name}"
            );
        }
    }
}

#[test]
fn any_label_stays_text_in_a_well_formed_file() {
    let link = Link::new("next").with("items", "<b>, a&amp;b, x\u{ffff}y").to_string();
    let file = svg(&link, DESKTOP, 1.0, Theme::Light);
    let document = roxmltree::Document::parse(&file).unwrap();
    for label in ["<b>", "x\u{fffd}y"] {
        assert!(document.descendants().any(|node| node.text() == Some(label)), "{label}");
    }
}

#[test]
fn what_a_lesson_hides_is_not_in_the_file() {
    let link = Link::parse("successor?items=13542");
    let emphasis = |part: &str| if part == "heads" { Emphasis::Hidden } else { Emphasis::Normal };
    let moment = Moment::new(&link, DESKTOP);
    let hiding =
        Moment { visibility: Visibility { emphasis: &emphasis, is_asking: false }, ..moment };
    let has_heads =
        |moment: Moment| moment.draw().unwrap().picture.to_svg(Theme::Light).contains(">left<");
    assert!(has_heads(moment) && !has_heads(hiding));
}
