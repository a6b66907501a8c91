//! A schedule day by day: its tasks in order, each against its deadline, and what each day earns.

use leptos::prelude::*;
use permutarium::model::words::grouped;

use super::{
    frame::{Boxes, Frame, LEGIBLE, NUMBERED, TILE},
    report::day_words,
    state::State,
};
use crate::{
    pool::Status,
    scene::{Node, fitted, group, label, line, rect, text_width},
};

pub fn draw(state: State, width: f64, height: f64) -> Node {
    let (problem, schedule) = (state.problem.get(), state.shown());
    let frame = Frame::new(&problem, &schedule, width, height);
    let whose = match state.shows_best() {
        false => "Your schedule",
        true if state.pool.status() == Status::Done => "The best schedule",
        true => "The best so far",
    };
    let title = format!("{whose} earns {}", problem.money(problem.total(&schedule)).words());

    let (day, top) = (state.day(), frame.strip.0 - 3.0);
    let (chosen, tall) = (day.unwrap_or(0), height - top - 3.0);
    let cursor = rect("cursor", frame.x(chosen), top, frame.day.max(2.0), tall).attr("rx", "5");
    let days = rect("days", frame.left, top, frame.right - frame.left, tall)
        .attr("role", "slider")
        .attr("tabindex", "0")
        .attr("aria-label", "Day. Shift and an arrow key move its task")
        .attr("aria-valuemin", "1")
        .attr("aria-valuemax", &schedule.len().to_string())
        .attr("aria-valuenow", &(chosen + 1).to_string())
        .attr("aria-valuetext", &day_words(&problem, schedule[chosen], chosen));
    group("timeline")
        .class_if(day.is_some(), "chosen")
        .class_if(state.focus.get().held, "held")
        .child(fitted("start bold", 14.0, 19.0, 20.0, width - 28.0, &title))
        .child(frame.axis())
        .child(frame.deadlines())
        .child(frame.earnings())
        .child(frame.tiles().readout("current", &problem.json(&schedule)))
        .child(days)
        .child(cursor)
}

impl Frame<'_> {
    fn axis(&self) -> Node {
        let (days, y) = (self.schedule.len(), self.strip.0 - 12.0);
        let room = 8.0 * days.to_string().len() as f64 + if days > 40 { 24.0 } else { 3.0 };
        let fits = |&every: &usize| self.day * every as f64 >= room;
        let every = [1, 2, 5, 10, 20, 50, 100, 200].into_iter().find(fits).unwrap_or(500);
        let mut axis = group("").child(self.caption(y, "Day"));
        axis.add(self.caption(self.strip.0 + self.strip.1 / 2.0, "Task"));
        for day in (1..=days).filter(|day| day % every == 0) {
            axis.add(label("soft", self.x(day) - self.day / 2.0, y, 14.0, &day.to_string()));
        }
        axis
    }

    /// A row for each task: early days, the deadline, late days, and what each would earn.
    fn deadlines(&self) -> Node {
        let (mut early, mut late, mut due) = (Boxes::default(), Boxes::default(), Boxes::default());
        let (mut words, days, tasks) = (group(""), self.schedule.len(), self.problem.tasks());
        let gap = if self.row < LEGIBLE { 0.0 } else { self.row * 0.04 + 0.5 };
        for (index, task) in tasks.iter().enumerate() {
            let (y, height) = (self.rows[index] + gap, self.row - 2.0 * gap);
            let (middle, end) = (y + height / 2.0, self.x(task.deadline));
            early.add(self.left, y, self.x(task.deadline.saturating_sub(1)) - self.left, height);
            late.add(end, y, self.right - end, height);
            if task.deadline <= days {
                due.add(end - 1.25, y, 2.5, height.max(1.0));
            }
            if self.row < LEGIBLE {
                continue;
            }
            let (name, room) = (self.problem.label(index), self.left - 12.0);
            // The number is what a narrow tile shows.
            let name = match task.name.is_empty() {
                true => format!("Task {name}"),
                false => format!("{} {name}", index + 1),
            };
            let lift = if self.row < 38.0 { 0.0 } else { 8.0 };
            words.add(fitted(
                "end bold",
                self.left - 8.0,
                middle - lift,
                height.min(room / 3.6).clamp(11.0, 17.0),
                room,
                &name,
            ));
            if lift > 0.0 {
                let due = format!(
                    "due {}{}",
                    if room > 60.0 { "on day " } else { "" },
                    grouped(&task.deadline)
                );
                words.add(fitted("end soft", self.left - 8.0, middle + 9.0, 14.0, room, &due));
            }
            for day in (0..days).filter(|_| self.day >= NUMBERED && self.row >= 18.0) {
                let amount = self.amount("soft", index, day, (height * 0.6).min(16.0));
                words.add(amount.at(self.x(day) + self.day / 2.0, middle));
            }
        }
        if self.row < LEGIBLE {
            let middle = self.bars.0 - self.row * tasks.len() as f64 / 2.0;
            words = words
                .child(self.caption(middle - 14.0, "Tasks, by"))
                .child(self.caption(middle + 4.0, "deadline"));
        }
        group("")
            .child(early.node("early"))
            .child(late.node("late"))
            .child(due.node("due"))
            .child(words)
    }

    /// A bar for each day, up for an award and down for a penalty.
    fn earnings(&self) -> Node {
        let earned = |day: usize| self.problem.earning(self.schedule[day], day) as f64;
        let days = 0..self.schedule.len();
        let (most, least) =
            days.clone().map(earned).fold((0.0, 0.0), |(a, b), x| (x.max(a), x.min(b)));
        let scale = (self.bars.1 - 6.0).max(0.0) / f64::max(most - least, 1.0);
        let zero = self.bars.0 + if most > least { 2.0 + most * scale } else { self.bars.1 / 2.0 };
        let (mut gains, mut losses, mut words) = (Boxes::default(), Boxes::default(), group(""));
        let inset = if self.day < TILE { 0.0 } else { self.day * 0.2 };
        for day in days {
            let boxes = if earned(day) > 0.0 { &mut gains } else { &mut losses };
            boxes.add(self.x(day) + inset, zero, self.day - 2.0 * inset, -earned(day) * scale);
            if self.day >= NUMBERED {
                // The number takes the side of the line that its bar leaves free.
                let (class, side) =
                    if earned(day) < 0.0 { ("bold loss", -11.0) } else { ("bold gain", 11.0) };
                let has_room =
                    (self.bars.0 + 6.0..self.bars.0 + self.bars.1 - 4.0).contains(&(zero + side));
                if has_room {
                    words.add(
                        self.amount(class, self.schedule[day], day, 16.0)
                            .at(self.x(day) + self.day / 2.0, zero + side),
                    );
                }
            }
        }
        group("")
            .child(self.caption(
                zero.clamp(self.bars.0 + 8.0, self.bars.0 + self.bars.1.max(16.0) - 8.0),
                "Earns",
            ))
            .child(gains.node("gain"))
            .child(losses.node("loss"))
            .child(line("axis", self.left, zero, self.right, zero))
            .child(words)
    }

    /// Each task-day twice: in the strip, and in its task's row.
    fn tiles(&self) -> Node {
        let (mut tiles, (top, height)) = (group(""), self.strip);
        if self.day < TILE {
            let mut colours = vec![Boxes::default(); 10];
            for (day, &task) in self.schedule.iter().enumerate() {
                let (size, middle) = ((self.row * 0.7).max(3.0), self.rows[task] + self.row / 2.0);
                colours[task % 10].add(self.x(day), top, self.day, height);
                colours[task % 10].add(
                    self.x(day),
                    middle - size / 2.0,
                    self.day.max(3.0 - self.row),
                    size,
                );
            }
            colours
                .iter()
                .enumerate()
                .for_each(|(colour, boxes)| tiles.add(boxes.node("dense").coloured(colour)));
            let mut day = 0;
            for run in self.schedule.chunk_by(usize::eq) {
                let (number, width) = ((run[0] + 1).to_string(), self.day * run.len() as f64);
                if width > text_width(&number) * 16.0 + 4.0 {
                    let number =
                        label("", self.x(day) + width / 2.0, top + height / 2.0, 16.0, &number);
                    tiles.add(group("tile").coloured(run[0]).child(number));
                }
                day += run.len();
            }
            return tiles;
        }
        // In the order of the table, so that a tile keeps its element and glides to its new day.
        let gap = (self.day * 0.05).max(1.0);
        let tile = |middle: f64, height: f64| {
            let shape = rect("", gap - self.day / 2.0, -height / 2.0, self.day - 2.0 * gap, height);
            group("tile")
                .at(0.0, middle)
                .child(shape.num("rx", (height.min(self.day) * 0.18).min(7.0)))
        };
        let (tasks, room) = (0..self.rows.len(), self.day - 2.0 * gap - 4.0);
        let widest =
            tasks.clone().map(|task| text_width(&self.problem.label(task))).fold(0.0, f64::max);
        let has_names = widest * 11.0 <= room;
        let size = room / if has_names { widest } else { text_width(&tasks.len().to_string()) };
        for task in tasks {
            let name = if has_names { self.problem.label(task) } else { (task + 1).to_string() };
            for day in (0..self.schedule.len()).filter(|&day| self.schedule[day] == task) {
                let named = label("", 0.0, 0.0, size.min(height * 0.56), &name);
                let amount = self.amount("", task, day, (self.row * 0.62).min(22.0));
                let pair = group("glides").coloured(task).at(self.x(day) + self.day / 2.0, 0.0);
                tiles.add(pair.child(tile(top + height / 2.0, height).child(named)).child(
                    tile(self.rows[task] + self.row / 2.0, (self.row * 0.8).max(3.0)).child(amount),
                ));
            }
        }
        tiles
    }
}
