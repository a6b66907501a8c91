//! The picture before a race: the paper's own times, as bars.

use crate::{
    model::{
        race::{Contestant, paper},
        words::duration,
    },
    picture::{Node, Size, fitted_text, group, rect, svg, text},
};

const MARGIN: f64 = 14.0;
const TITLE_HEIGHT: f64 = 44.0;
/// The space for a method's name and for its time, in em.
const NAME_WIDTH: f64 = 6.2;
const TIME_WIDTH: f64 = 5.4;
const MAX_ROW_HEIGHT: f64 = 76.0;

pub fn draw(n: usize, size: Size) -> Node {
    let times: Vec<_> = Contestant::all()
        .filter_map(|contestant| Some((contestant, paper::seconds(contestant, n)?)))
        .collect();
    let slowest = times.iter().map(|&(_, seconds)| seconds).fold(0.0, f64::max);
    let (font_size, width) = ((size.width / 28.0).clamp(14.0, 21.0), size.width - 2.0 * MARGIN);
    let (left, space) = (NAME_WIDTH * font_size, width - (NAME_WIDTH + TIME_WIDTH) * font_size);
    let (rows, free_height) = (times.len() as f64, size.height - TITLE_HEIGHT);
    let row_height = (free_height / rows).min(MAX_ROW_HEIGHT);
    let top = TITLE_HEIGHT + (free_height - rows * row_height) / 2.0;

    let bar = |(index, &(contestant, seconds)): (usize, &(Contestant, f64))| {
        let (y, thickness) = (top + (index as f64 + 0.5) * row_height, 0.6 * row_height);
        let length = (space * seconds / slowest).max(1.5);
        let bar = rect("bar", left, y - thickness / 2.0, length, thickness).number("rx", 3.0);
        group("")
            .class_if(index == 0, "fastest")
            .child(text("end", left - 10.0, y, font_size, contestant.name()))
            .child(bar)
            .child(text("start bold", left + length + 8.0, y, font_size, &duration(seconds)))
    };
    let title = format!("The paper’s time to list all permutations of {n} items");
    let chart = group("race")
        .child(fitted_text("start bold", 0.0, TITLE_HEIGHT / 2.0, 18.0, width, &title))
        .children(times.iter().enumerate().map(bar));
    svg(size.width, size.height).child(chart.translate(MARGIN, 0.0))
}
