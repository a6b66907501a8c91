//! What all the schedules earn, with the learner's among them.

use super::{ScheduleView, layout::MARGIN};
use crate::{
    model::{
        items::text_width,
        words::{counted, grouped},
    },
    picture::{Node, group, line, rect, text},
};

pub fn draw(view: &ScheduleView, width: f64, height: f64) -> Node {
    let ScheduleView { problem, findings, .. } = *view;
    let (bars, yours) = (findings.bars(), problem.total(view.yours));
    let top = if width < 620.0 { 42.0 } else { 25.0 };
    let (left, right, floor) = (MARGIN, width - MARGIN, height - 22.0);
    let step = (right - left) / bars.len() as f64;
    let tallest = bars.iter().map(|bar| bar.count).max().unwrap_or(1) as f64;
    let money = |total| problem.money(total).grouped();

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
        let tip = Node::new("title", "")
            .text(&format!("{span}: {}", counted(&bar.count, "schedule", "schedules")));
        drawn.push(rect("", x + gap, floor - rise, step - 2.0 * gap, rise).child(tip));
        counts.push(bar.count.to_string());
    }

    let is_all = view.is_done && findings.scored > 1;
    let scored = counted(&findings.scored, "schedule", "schedules");
    let title =
        if is_all { format!("Earnings of all {scored}") } else { format!("Earnings of {scored}") };
    let place = |total| {
        let index = bars.partition_point(|bar| bar.most < total).min(bars.len() - 1);
        left + step * (index as f64 + 0.5)
    };
    // The title keeps to the side that the learner's label leaves free.
    let title = match place(yours) < width / 2.0 {
        true => text("end soft", right, 15.0, 14.0, &title),
        false => text("start soft", left, 15.0, 14.0, &title),
    };
    let mut chart = group("histogram")
        .child(line("rule", 0.0, 0.0, width, 0.0))
        .child(title)
        .child(drawn.readout("histogram", &counts.join(" ")))
        .child(line("axis", left, floor, right, floor));
    if place(findings.best) > width / 2.0 {
        chart.push(text(
            "start soft",
            left,
            floor + 12.0,
            14.0,
            &format!("worst {}", money(bars[0].least)),
        ));
    }
    let ties = format!("best {}, {} times", money(findings.best), grouped(&findings.ties));
    let ties = if findings.ties > 1 { ties } else { format!("best {}", money(findings.best)) };
    let yours_words = format!("yours {}", money(yours));
    // One label stands above its mark and the other below, so that they never meet.
    for (class, total, words, y) in
        [("accent", yours, &yours_words, top - 10.0), ("gain", findings.best, &ties, floor + 12.0)]
    {
        let (x, half) = (place(total), text_width(words) * 7.0);
        let words = text(class, x.min(right - half).max(left + half), y, 14.0, words)
            .class_if(true, "bold");
        let from = if y < floor { top } else { floor - 16.0 };
        let mark = group("mark")
            .class_if(true, class)
            .child(line("", x, from, x, floor + 3.0))
            .child(words);
        chart.push(if y < floor { mark } else { mark.readout("ties", &findings.ties.to_string()) });
    }
    chart
}
