//! A schedule day by day: its tasks in order, each against its deadline, and what each day earns.

use super::{
    ScheduleView,
    layout::{Band, Layout, MARGIN, MIN_AMOUNT_WIDTH, MIN_TEXT_HEIGHT, MIN_TILE_WIDTH, Rectangles},
};
use crate::{
    model::{items::text_width, schedule::sentences::describe_day, words::grouped},
    picture::{Node, fitted_text, group, line, rect, text},
};

pub fn draw(view: &ScheduleView, width: f64, height: f64) -> Node {
    let ScheduleView { problem, shown: schedule, day, .. } = *view;
    let layout = Layout::new(problem, schedule, width, height);
    let total = problem.money(problem.total(schedule)).grouped();
    let title = match (view.shows_best, view.is_done) {
        (false, _) => format!("Your schedule earns {total}"),
        (true, true) => format!("The best schedule earns {total}"),
        (true, false) => format!("The best so far earns {total}"),
    };

    let top = layout.strip.top - 3.0;
    let (chosen, tall) = (day.unwrap_or(0), height - top - 3.0);
    let cursor =
        rect("cursor", layout.x(chosen), top, layout.day_width.max(2.0), tall).attr("rx", "5");
    let days = rect("days", layout.left, top, layout.right - layout.left, tall)
        .attr("role", "slider")
        .attr("tabindex", "0")
        .attr("aria-label", "Day. Shift and an arrow key move its task")
        .attr("aria-valuemin", "1")
        .attr("aria-valuemax", &schedule.len().to_string())
        .attr("aria-valuenow", &(chosen + 1).to_string())
        .attr("aria-valuetext", &describe_day(problem, schedule[chosen], chosen));
    let tiles =
        if layout.day_width < MIN_TILE_WIDTH { layout.dense_tiles() } else { layout.tiles() };
    group("timeline")
        .class_if(day.is_some(), "chosen")
        .class_if(view.is_held, "held")
        .child(fitted_text("start bold", MARGIN, 19.0, 20.0, width - 2.0 * MARGIN, &title))
        .child(layout.axis())
        .child(layout.deadlines())
        .child(layout.earnings())
        .child(tiles.readout("current", &problem.json(schedule)))
        .child(days)
        .child(cursor)
}

impl Layout<'_> {
    fn axis(&self) -> Node {
        let (days, y) = (self.schedule.len(), self.strip.top - 12.0);
        let space = 8.0 * days.to_string().len() as f64 + if days > 40 { 24.0 } else { 3.0 };
        let fits = |&every: &usize| self.day_width * every as f64 >= space;
        let every = [1, 2, 5, 10, 20, 50, 100, 200].into_iter().find(fits).unwrap_or(500);
        let mut axis = group("").child(self.caption(y, "Day"));
        axis.push(self.caption(self.strip.top + self.strip.height / 2.0, "Task"));
        for day in (1..=days).filter(|day| day % every == 0) {
            axis.push(text("soft", self.x(day) - self.day_width / 2.0, y, 14.0, &day.to_string()));
        }
        axis
    }

    /// A row for each task: early days, the deadline, late days, and what each would earn.
    fn deadlines(&self) -> Node {
        let (mut early, mut late, mut due) =
            (Rectangles::default(), Rectangles::default(), Rectangles::default());
        let (mut words, days, tasks) = (group(""), self.schedule.len(), self.problem.tasks());
        let gap =
            if self.row_height < MIN_TEXT_HEIGHT { 0.0 } else { self.row_height * 0.04 + 0.5 };
        for (index, task) in tasks.iter().enumerate() {
            let (y, height) = (self.rows[index] + gap, self.row_height - 2.0 * gap);
            let (middle, end) = (y + height / 2.0, self.x(task.deadline));
            early.add(self.left, y, self.x(task.deadline.saturating_sub(1)) - self.left, height);
            late.add(end, y, self.right - end, height);
            if task.deadline <= days {
                due.add(end - 1.25, y, 2.5, height.max(1.0));
            }
            if self.row_height < MIN_TEXT_HEIGHT {
                continue;
            }
            let (name, space) = (self.problem.label(index), self.left - 12.0);
            // The number is what a narrow tile shows.
            let name = match task.name.is_empty() {
                true => format!("Task {name}"),
                false => format!("{} {name}", index + 1),
            };
            let lift = if self.row_height < 38.0 { 0.0 } else { 8.0 };
            words.push(fitted_text(
                "end bold",
                self.left - 8.0,
                middle - lift,
                height.min(space / 3.6).clamp(11.0, 17.0),
                space,
                &name,
            ));
            if lift > 0.0 {
                let day = grouped(&task.deadline);
                let due =
                    if space > 60.0 { format!("due on day {day}") } else { format!("due {day}") };
                words.push(fitted_text(
                    "end soft",
                    self.left - 8.0,
                    middle + 9.0,
                    14.0,
                    space,
                    &due,
                ));
            }
            for day in
                (0..days).filter(|_| self.day_width >= MIN_AMOUNT_WIDTH && self.row_height >= 18.0)
            {
                let amount = self.amount("soft", index, day, (height * 0.6).min(16.0));
                words.push(amount.translate(self.x(day) + self.day_width / 2.0, middle));
            }
        }
        if self.row_height < MIN_TEXT_HEIGHT {
            let middle = self.bars.top - self.row_height * tasks.len() as f64 / 2.0;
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
        let scale = (self.bars.height - 6.0).max(0.0) / f64::max(most - least, 1.0);
        let zero =
            self.bars.top + if most > least { 2.0 + most * scale } else { self.bars.height / 2.0 };
        let (mut gains, mut losses, mut words) =
            (Rectangles::default(), Rectangles::default(), group(""));
        let inset = if self.day_width < MIN_TILE_WIDTH { 0.0 } else { self.day_width * 0.2 };
        for day in days {
            let boxes = if earned(day) > 0.0 { &mut gains } else { &mut losses };
            boxes.add(
                self.x(day) + inset,
                zero,
                self.day_width - 2.0 * inset,
                -earned(day) * scale,
            );
            if self.day_width >= MIN_AMOUNT_WIDTH {
                // The number takes the side of the line that its bar leaves free.
                let (class, side) =
                    if earned(day) < 0.0 { ("bold loss", -11.0) } else { ("bold gain", 11.0) };
                let has_room = (self.bars.top + 6.0..self.bars.top + self.bars.height - 4.0)
                    .contains(&(zero + side));
                if has_room {
                    words.push(
                        self.amount(class, self.schedule[day], day, 16.0)
                            .translate(self.x(day) + self.day_width / 2.0, zero + side),
                    );
                }
            }
        }
        group("")
            .child(self.caption(
                zero.clamp(self.bars.top + 8.0, self.bars.top + self.bars.height.max(16.0) - 8.0),
                "Earns",
            ))
            .child(gains.node("gain"))
            .child(losses.node("loss"))
            .child(line("axis", self.left, zero, self.right, zero))
            .child(words)
    }

    /// Like [`Self::tiles`], for days so narrow that each colour is drawn as one path.
    fn dense_tiles(&self) -> Node {
        let (mut tiles, Band { top, height }) = (group(""), self.strip);
        let mut colours = vec![Rectangles::default(); 10];
        for (day, &task) in self.schedule.iter().enumerate() {
            let (size, middle) =
                ((self.row_height * 0.7).max(3.0), self.rows[task] + self.row_height / 2.0);
            colours[task % 10].add(self.x(day), top, self.day_width, height);
            colours[task % 10].add(
                self.x(day),
                middle - size / 2.0,
                self.day_width.max(3.0 - self.row_height),
                size,
            );
        }
        colours
            .iter()
            .enumerate()
            .for_each(|(colour, boxes)| tiles.push(boxes.node("dense").coloured(colour)));
        let mut day = 0;
        for run in self.schedule.chunk_by(usize::eq) {
            let (number, width) = ((run[0] + 1).to_string(), self.day_width * run.len() as f64);
            if width > text_width(&number) * 16.0 + 4.0 {
                let number = text("", self.x(day) + width / 2.0, top + height / 2.0, 16.0, &number);
                tiles.push(group("tile").coloured(run[0]).child(number));
            }
            day += run.len();
        }
        tiles
    }

    /// Each task-day twice: in the strip, and in its task's row.
    fn tiles(&self) -> Node {
        let (mut tiles, Band { top, height }) = (group(""), self.strip);
        // In the order of the table, so that a tile keeps its element and glides to its new day.
        let gap = (self.day_width * 0.05).max(1.0);
        let tile = |middle: f64, height: f64| {
            let shape = rect(
                "",
                gap - self.day_width / 2.0,
                -height / 2.0,
                self.day_width - 2.0 * gap,
                height,
            );
            group("tile")
                .translate(0.0, middle)
                .child(shape.number("rx", (height.min(self.day_width) * 0.18).min(7.0)))
        };
        let (tasks, space) = (0..self.rows.len(), self.day_width - 2.0 * gap - 4.0);
        let widest =
            tasks.clone().map(|task| text_width(&self.problem.label(task))).fold(0.0, f64::max);
        let has_names = widest * 11.0 <= space;
        let size = space / if has_names { widest } else { text_width(&tasks.len().to_string()) };
        for task in tasks {
            let name = if has_names { self.problem.label(task) } else { (task + 1).to_string() };
            for day in (0..self.schedule.len()).filter(|&day| self.schedule[day] == task) {
                let named = text("", 0.0, 0.0, size.min(height * 0.56), &name);
                let amount = self.amount("", task, day, (self.row_height * 0.62).min(22.0));
                let pair = group("glides")
                    .coloured(task)
                    .translate(self.x(day) + self.day_width / 2.0, 0.0);
                tiles.push(
                    pair.child(tile(top + height / 2.0, height).child(named)).child(
                        tile(
                            self.rows[task] + self.row_height / 2.0,
                            (self.row_height * 0.8).max(3.0),
                        )
                        .child(amount),
                    ),
                );
            }
        }
        tiles
    }
}
