//! Each contestant's times at one n, on one logarithmic axis.

use permutarium::{Order, model::words::duration};

use super::results::{Results, SERIES, Series, contestants, name};
use crate::scene::{Node, Size, circle, fitted, group, label, line, path, rect, svg};

const DECADES: [&str; 17] = [
    "1 ns", "10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s",
    "100 s", "1,000 s", "10⁴ s", "10⁵ s", "10⁶ s", "10⁷ s",
];

/// Each series has its own shape as well as its own colour.
fn mark(series: Series, x: f64, y: f64) -> Node {
    match series {
        Series::Paper => path(
            "paper",
            &[('M', &[x - 9.0, y]), ('L', &[x, y - 9.0, x + 9.0, y, x, y + 9.0]), ('Z', &[])],
        ),
        Series::Plain => circle("plain", x, y, 8.5),
        Series::Vectorised => rect("vectorised", x - 7.5, y - 7.5, 15.0, 15.0).num("rx", 2.0),
    }
}

pub fn draw(results: &Results, size: Size) -> Node {
    let (n, narrow) = (results.shown(), size.width < 600.0);
    let decade = |seconds: f64| seconds.log10() + 9.0;
    let times = |contestant| {
        SERIES
            .into_iter()
            .filter_map(move |(series, _)| Some((series, results.seconds(contestant, series, n)?)))
    };
    // From a tenth of a nanosecond to a tenth of a microsecond for each row, or as the times need.
    let rows = (1..=n).map(|k| k as f64).product::<f64>();
    let all = || contestants().flat_map(times).map(|time| decade(time.1));
    let low = all().fold(decade(rows * 3e-10), f64::min).floor().max(0.0);
    let high = all().fold(decade(rows * 3e-8), f64::max).ceil().min(DECADES.len() as f64 - 1.0);

    let (left, top, bottom) =
        if narrow { (92.0, 62.0, size.height - 26.0) } else { (215.0, 44.0, size.height - 28.0) };
    let x = |decade: f64| {
        left + (size.width - left - if narrow { 24.0 } else { 70.0 }) * (decade - low)
            / (high - low)
    };
    let mut scene = group("race");
    for (power, words) in DECADES.iter().enumerate().take(high as usize + 1).skip(low as usize) {
        scene.add(line("rule", x(power as f64), top, x(power as f64), bottom));
        if !narrow || high - low < 6.0 || power % 2 == 0 {
            scene.add(label(
                "soft",
                x(power as f64),
                bottom + 13.0,
                if narrow { 12.0 } else { 15.0 },
                words,
            ));
        }
    }
    scene.add(label("start bold", 16.0, 20.0, 17.0, &format!("Time to list {n} items")));
    let legend = if narrow {
        ["vectorised", "plain", "the paper"]
    } else {
        ["here, vectorised", "here, plain", "the paper (C, 2013)"]
    };
    for (index, ((series, _), words)) in SERIES.into_iter().rev().zip(legend).enumerate() {
        let (x, y) = if narrow {
            (24.0 + [0.0, 112.0, 192.0][index], 46.0)
        } else {
            (left + 20.0 + [0.0, 165.0, 295.0][index], 20.0)
        };
        scene.add(mark(series, x, y));
        scene.add(label("start", x + 15.0, y, 15.0, words));
    }
    let pitch = (bottom - top) / contestants().count() as f64;
    for (index, contestant) in contestants().enumerate() {
        let y = top + (index as f64 + 0.5) * pitch;
        let name = if narrow && contestant == Some(Order::Sjt) { "SJT" } else { name(contestant) };
        let is_running = results.under_way > 0.0
            && results.next().is_some_and(|heat| Some(heat.order) == contestant);
        scene.add(
            fitted("end", left - 14.0, y, 17.0, left - 16.0, name)
                .class_if(is_running, "accent bold"),
        );
        scene.add(line("guide", left - 6.0, y, x(high), y));
        let mut taken = f64::INFINITY;
        for (series, seconds) in times(contestant) {
            let at = x(decade(seconds).clamp(low, high));
            // A figure stands to the right of its mark, unless the next mark is there.
            let figure = match taken - at > 90.0 || at > taken {
                true => label("start figure", at + 14.0, y, 15.0, &duration(seconds)),
                false => label("end figure", at - 14.0, y, 15.0, &duration(seconds)),
            };
            scene.add(group("").child(mark(series, at, y)).child(if narrow {
                group("")
            } else {
                figure
            }));
            taken = at;
        }
    }
    svg(size.width, size.height).child(scene)
}
