//! What all the schedules earn, with the learner's among them.

use permutarium::model::words::{counted, grouped};

use super::state::State;
use crate::{
    pool::Status,
    scene::{Node, group, label, line, rect, say, text_width},
};

pub fn draw(state: State, width: f64, height: f64) -> Node {
    let (problem, found) = (state.problem.get(), state.found.get());
    let (bars, yours) = (found.bars(), problem.total(&state.yours.get()));
    let top = if width < 620.0 { 42.0 } else { 25.0 };
    let (left, right, floor) = (14.0, width - 14.0, height - 22.0);
    let step = (right - left) / bars.len() as f64;
    let tallest = bars.iter().map(|bar| bar.count).max().unwrap_or(1) as f64;
    let money = |total| problem.money(total).words();

    let mut counts = Vec::new();
    let mut drawn = group("bars");
    for (index, bar) in bars.iter().enumerate() {
        // One schedule among billions still shows.
        let rise = (bar.count as f64 / tallest * (floor - top)).max(bar.count.min(1) as f64 * 1.5);
        let span = match bar.least == bar.most {
            true => money(bar.least),
            false => format!("{} to {}", money(bar.least), money(bar.most)),
        };
        let (x, gap) = (left + step * index as f64, (step * 0.12).min(1.5));
        let tip = say("title", "", &format!("{span}: {}", counted(&bar.count, "schedule")));
        drawn.add(rect("", x + gap, floor - rise, step - 2.0 * gap, rise).child(tip));
        counts.push(bar.count.to_string());
    }

    let is_all = state.pool.status() == Status::Done && found.scored > 1;
    let title = format!(
        "Earnings of {}{}",
        if is_all { "all " } else { "" },
        counted(&found.scored, "schedule")
    );
    let place = |total| {
        let index = bars.partition_point(|bar| bar.most < total).min(bars.len() - 1);
        left + step * (index as f64 + 0.5)
    };
    // The title keeps to the side that the learner's label leaves free.
    let title = match place(yours) < width / 2.0 {
        true => label("end soft", right, 15.0, 14.0, &title),
        false => label("start soft", left, 15.0, 14.0, &title),
    };
    let mut chart = group("histogram")
        .child(line("rule", 0.0, 0.0, width, 0.0))
        .child(title)
        .child(drawn.readout("histogram", &counts.join(" ")))
        .child(line("axis", left, floor, right, floor));
    if place(found.best) > width / 2.0 {
        chart.add(label(
            "start soft",
            left,
            floor + 12.0,
            14.0,
            &format!("worst {}", money(bars[0].least)),
        ));
    }
    let ties = format!("best {}, {} times", money(found.best), grouped(&found.ties));
    let ties = if found.ties > 1 { ties } else { format!("best {}", money(found.best)) };
    let yours_words = format!("yours {}", money(yours));
    // One label stands above its mark and the other below, so that they never meet.
    for (class, total, words, y) in
        [("accent", yours, &yours_words, top - 10.0), ("gain", found.best, &ties, floor + 12.0)]
    {
        let (x, half) = (place(total), text_width(words) * 7.0);
        let words = label(class, x.min(right - half).max(left + half), y, 14.0, words)
            .class_if(true, "bold");
        let from = if y < floor { top } else { floor - 16.0 };
        let mark = group("mark")
            .class_if(true, class)
            .child(line("", x, from, x, floor + 3.0))
            .child(words);
        chart.add(if y < floor { mark } else { mark.readout("ties", &found.ties.to_string()) });
    }
    chart
}
