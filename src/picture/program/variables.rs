//! The variables of the running call, with each list as tiles, and the latest rows that were given.

use crate::{
    model::{
        items::text_width,
        program::{Contents, Mark, Playback, Row, Variable},
        walkthrough::{Frame, Walkthrough},
        words::grouped,
    },
    picture::{
        Labels, Node, Rect, ease, fitted_text, group, lerp, parabola, rect, rect_at, rounded,
    },
};

/// The distance between two lines, at the most and at the least.
const MAX_PITCH: f64 = 52.0;
const MIN_PITCH: f64 = 19.0;
/// The shares of a line's height that its tiles and its type take.
const TILE: f64 = 0.82;
const TYPE: f64 = 0.5;
/// The most plain values that share a line.
const VALUES_ON_A_LINE: usize = 3;
const MAX_SHARING_CHARACTERS: usize = 11;

/// A variable, with what it was before the step.
type Change<'a> = (Option<&'a Variable>, &'a Variable);

enum Line<'a> {
    /// A list, a list of lists, or a long value.
    Single(Change<'a>),
    Values(Vec<Change<'a>>),
    /// The latest row that was given.
    Given,
}

/// Lists come first, so that they keep their places while the other variables come and go.
fn lines(run: &Playback, step: usize) -> Vec<Line<'_>> {
    let is_short = |(_, new): &Change| {
        matches!(new.contents, Contents::Text(_))
            && new.name.len() + new.text.len() <= MAX_SHARING_CHARACTERS
    };
    let (short, mut long): (Vec<_>, Vec<_>) = run.variables(step).into_iter().partition(is_short);
    long.sort_by_key(|(_, new)| {
        run.all_variables().iter().position(|first| first.name == new.name)
    });
    let values = short.chunks(VALUES_ON_A_LINE).map(|chunk| Line::Values(chunk.to_vec()));
    long.into_iter().map(Line::Single).chain(values).collect()
}

struct Sheet<'a> {
    run: &'a Playback,
    width: f64,
    pitch: f64,
    /// Where values begin, after the names.
    indent: f64,
    /// How far the step's motion has come.
    t: f64,
}

pub(super) fn draw<A>(run: &Playback, frame: &Frame, area: Rect) -> Node<A> {
    let step = frame.position.step;
    // The size suits the fullest of many steps, so that it does not change as the run plays.
    let samples = (0..=run.last_step()).step_by(run.last_step() / 40 + 1).chain([step]);
    let most = samples.map(|step| lines(run, step).len()).max().unwrap_or(0) + 1;
    let pitch = (area.height() / most as f64).min(area.width() / 7.0).clamp(MIN_PITCH, MAX_PITCH);
    let lists = run.all_variables().iter().filter(|v| !matches!(v.contents, Contents::Text(_)));
    let longest = lists.take(200).map(|list| text_width(&list.name)).fold(2.6, f64::max);
    let width = area.width().min(12.0 * pitch);
    let indent = (longest * TYPE * pitch + 14.0).min(0.34 * width);
    let sheet = Sheet { run, width, pitch, indent, t: ease(frame.progress) };

    let space = ((area.height() / pitch + 0.01) as usize).max(2);
    let mut lines = lines(run, step);
    // Where not all fit, what has just changed stays.
    while lines.len() >= space {
        let is_still = |line: &Line| !matches!(line, Line::Single((old, new)) if *old != Some(new));
        lines.remove(lines.iter().position(is_still).unwrap_or(0));
    }
    let placed = lines.into_iter().enumerate().chain([(most.min(space) - 1, Line::Given)]);
    let top = area.y0 + ((area.height() - most as f64 * pitch) / 2.0).max(0.0);
    let line = |(index, line): (usize, Line)| {
        let node = match line {
            Line::Single(change) => sheet.single(change),
            Line::Values(changes) => sheet.values(&changes),
            Line::Given => sheet.given(step),
        };
        node.translate(area.center().x - width / 2.0, top + index as f64 * pitch)
    };
    group("variables").children(placed.map(line)).part("variables")
}

impl Sheet<'_> {
    fn words<A>(&self, class: &str, x: f64, width: f64, words: &str) -> Node<A> {
        fitted_text(
            class,
            x,
            self.pitch / 2.0,
            (TYPE * self.pitch).clamp(12.0, 21.0),
            width.max(10.0),
            words,
        )
    }

    fn highlight<A>(&self, (old, new): Change, x: f64, width: f64) -> Option<Node<A>> {
        (old != Some(new)).then(|| rounded("changed", rect_at(x, 0.0, width, self.pitch), 6.0))
    }

    fn single<A>(&self, (old, new): Change) -> Node<A> {
        let space = self.width - self.indent - 4.0;
        let value = match &new.contents {
            Contents::Rows { rows, hidden } => self.rows(rows, *hidden, space),
            contents => self.list(contents, old.map(|old| &old.contents), space, TILE * self.pitch),
        };
        group("variable")
            .children(self.highlight((old, new), 0.0, self.width))
            .child(self.words("end name", self.indent - 8.0, self.indent - 10.0, &new.name))
            .child(value.translate(self.indent, 0.0))
    }

    fn values<A>(&self, changes: &[Change]) -> Node<A> {
        let each = self.width / VALUES_ON_A_LINE as f64;
        let value = |(index, &(old, new)): (usize, &Change)| {
            let (x, words) = (index as f64 * each, format!("{} = {}", new.name, new.text));
            let highlight = self.highlight((old, new), x, each);
            highlight.into_iter().chain([self.words("", x + each / 2.0, each - 6.0, &words)])
        };
        group("variable").children(changes.iter().enumerate().flat_map(value))
    }

    /// As many of the last `rows` as fit, after a count of the others.
    fn rows<A>(&self, rows: &[Contents], hidden: usize, space: f64) -> Node<A> {
        let length = |row: &Contents| match row {
            Contents::List { elements, .. } => elements.len().max(1) as f64,
            _ => 4.0,
        };
        let (size, longest) = (0.55 * self.pitch, rows.iter().map(length).fold(1.0, f64::max));
        let (each, note) = (((longest + 0.4) * size).min(0.75 * space), 1.1 * self.pitch);
        let fitting = (((space - note) / each) as usize).clamp(1, rows.len().max(1));
        let left_out = hidden + rows.len().saturating_sub(fitting);
        let start = if left_out > 0 { note } else { 0.0 };
        let row = |(index, row)| {
            self.list(row, None, each - 0.4 * size, size)
                .translate(start + index as f64 * each, 0.0)
        };
        let count = format!("{} +", grouped(&left_out));
        group("")
            .children((left_out > 0).then(|| self.words("start soft", 0.0, note - 4.0, &count)))
            .children(rows[rows.len().saturating_sub(fitting)..].iter().enumerate().map(row))
    }

    /// A list as tiles of at most `size`. Each comes from where it stood in the `old` list.
    fn list<A>(
        &self,
        contents: &Contents,
        old: Option<&Contents>,
        space: f64,
        size: f64,
    ) -> Node<A> {
        let (elements, symbols) = match contents {
            Contents::List { elements, .. } if elements.is_empty() => {
                return self.words("start soft", 0.0, space, "[ ]");
            }
            Contents::List { elements, symbols } => (elements, symbols),
            Contents::Text(text) => return self.words("start", 0.0, space, text),
            Contents::Rows { .. } => return group(""),
        };
        let size = size.min(space / elements.len() as f64);
        let labels = Labels::for_cells(self.run.items(), size);
        let sources = match old {
            Some(Contents::List { elements: old, .. }) => sources(old, elements),
            _ => (0..elements.len()).map(Some).collect(),
        };
        let tile = |(index, source): (usize, Option<usize>)| {
            let tile = match symbols {
                Some(symbols) => labels.cell(symbols[index]),
                None => plain_tile(&elements[index], size),
            };
            let (from, to) = (source.unwrap_or(index) as f64, index as f64);
            // Tiles that pass one another go over and under.
            let lift = (from - to).clamp(-1.0, 1.0) * 0.3 * size * parabola(self.t);
            let tile =
                tile.translate(lerp(from, to, self.t) * size, (self.pitch - size) / 2.0 + lift);
            if source.is_none() && self.t < 1.0 { tile.number("opacity", self.t) } else { tile }
        };
        group("").children(sources.into_iter().enumerate().map(tile))
    }

    fn given<A>(&self, step: usize) -> Node<A> {
        let Some(index) = self.run.given(step).checked_sub(1) else { return group("given") };
        let judged = &self.run.judged;
        let contents = match &judged.outputs.rows[index] {
            Row::Other(text) => Contents::Text(text.clone()),
            Row::Items(row) => Contents::List {
                elements: row.iter().map(|&symbol| judged.input.label(symbol).into()).collect(),
                symbols: Some(row.clone()),
            },
        };
        let note = match judged.marks[index] {
            Mark::Right => "",
            Mark::Repeated => "repeated",
            Mark::Foreign => "foreign",
            Mark::NotNext => "not next",
        };
        let (name, noted) = (format!("row {}", grouped(&(index + 1))), 0.28 * self.width);
        let space = self.width - self.indent - noted;
        group("given")
            .class_if(!note.is_empty(), "wrong")
            .child(rounded("", rect_at(0.0, 0.0, self.width, self.pitch), 6.0))
            .child(self.words("end soft", self.indent - 8.0, self.indent - 10.0, &name))
            .child(self.list(&contents, None, space, TILE * self.pitch).translate(self.indent, 0.0))
            .child(self.words("end mark", self.width - 6.0, noted - 10.0, note))
    }
}

/// A tile for a value that is none of the items.
fn plain_tile<A>(value: &str, size: f64) -> Node<A> {
    let short = match value {
        "True" | "true" => "T",
        "False" | "false" => "F",
        "None" | "null" => "–",
        other => other,
    };
    let square =
        rect("", 0.04 * size, 0.04 * size, 0.92 * size, 0.92 * size).number("rx", size / 6.0);
    let label = fitted_text("", size / 2.0, size / 2.0, 0.6 * size, 0.84 * size, short);
    group("plain-tile").class_if(short == "T", "set").child(square).child(label)
}

/// For each of `new`, where an equal element stood in `old`, if one is left over for it.
fn sources(old: &[String], new: &[String]) -> Vec<Option<usize>> {
    let stays = |index: usize| old.get(index) == new.get(index);
    let mut free: Vec<_> = (0..old.len()).filter(|&index| !stays(index)).collect();
    let mut source = |index: usize| match stays(index) {
        true => Some(index),
        false => Some(free.remove(free.iter().position(|&at| old[at] == new[index])?)),
    };
    (0..new.len()).map(&mut source).collect()
}
