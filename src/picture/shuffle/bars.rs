//! Bar charts with one bar for each permutation, in dictionary order.

use crate::{
    model::{
        link::Keyword,
        shuffle::{MAX_COUNTED_ITEMS, Method, Shuffle, Ways, job::Tally},
        words::fixed,
    },
    picture::{Labels, Node, Path, Size, fitted_text, group, line, rect, svg, text},
};

const MARGIN: f64 = 10.0;
const FONT_SIZE: f64 = 14.0;
/// The space for a line of words above a chart.
const TITLE_HEIGHT: f64 = 26.0;
/// The most bars that are named by their permutations, and that show each sequence of draws.
const MAX_NAMED_BARS: usize = 24;
const MAX_STACKED_BARS: usize = 6;
/// The most sequences of draws that are shown as blocks.
const MAX_BLOCKS: u32 = 27;
/// The share of a bar's column that the bar fills, when there is room for gaps.
const BAR_SHARE: f64 = 0.8;

/// Where the bars stand.
#[derive(Clone, Copy)]
struct Axes {
    pitch: f64,
    floor: f64,
    right: f64,
    /// The height of one way.
    unit: f64,
}

impl Axes {
    /// For bars between `top` and `floor`.
    fn new(ways: &Ways, width: f64, top: f64, floor: f64) -> Self {
        let most = f64::from(ways.counts.iter().copied().max().unwrap_or(1));
        let pitch = (width - 2.0 * MARGIN) / ways.counts.len() as f64;
        // Equal bars would fill the chart as one block, so they leave some room above.
        let unit = (floor - top) / most.max(1.25 * ways.fair_share());
        Self { pitch, floor, right: width - MARGIN, unit }
    }

    fn centre(self, index: usize) -> f64 {
        MARGIN + (index as f64 + 0.5) * self.pitch
    }

    fn bar_width(self) -> f64 {
        if self.pitch > 3.0 { BAR_SHARE * self.pitch } else { self.pitch }
    }

    /// All the bars as one path, since there may be thousands.
    fn bars<A>(self, class: &str, heights: impl Iterator<Item = f64>) -> Node<A> {
        // Narrow bars touch, and need the precision of a scaled path.
        let half = self.bar_width() / self.pitch / 2.0;
        let bar = |path: Path, (index, height): (usize, f64)| {
            let (middle, top) = (index as f64 + 0.5, self.floor - height * self.unit);
            let rising = path.move_to(middle - half, self.floor).command('V', &[top]);
            rising.command('H', &[middle + half]).command('V', &[self.floor])
        };
        let scale = format!("matrix({} 0 0 1 {} 0)", fixed(self.pitch, 5), MARGIN as u32);
        heights.enumerate().fold(Path::default(), bar).node(class).attr("transform", &scale)
    }

    fn level<A>(self, class: &str, ways: f64) -> Node<A> {
        let y = self.floor - ways * self.unit;
        line(class, MARGIN, y, self.right, y)
    }
}

fn exact_heights(ways: &Ways) -> impl Iterator<Item = f64> {
    ways.counts.iter().map(|&count| f64::from(count))
}

/// The permutation under each bar, and the height that those take.
fn names<A>(ways: &Ways, shuffle: &Shuffle, size: Size) -> (Node<A>, f64) {
    let (items, bars) = (&shuffle.items, ways.counts.len());
    if bars > MAX_NAMED_BARS {
        let words = "One bar for each permutation, in dictionary order";
        let caption = fitted_text(
            "soft",
            size.width / 2.0,
            size.height - FONT_SIZE,
            FONT_SIZE,
            size.width,
            words,
        );
        return (caption, 2.0 * FONT_SIZE);
    }
    let (n, pitch) = (items.typed().len() as f64, (size.width - 2.0 * MARGIN) / bars as f64);
    let is_across = bars <= MAX_STACKED_BARS;
    let cell = if is_across {
        (0.9 * pitch / n).min(34.0)
    } else {
        (0.95 * pitch).min(0.35 * size.height / n)
    };
    let (labels, height) =
        (Labels::for_cells(items, cell), if is_across { cell } else { n * cell });
    let name = |(index, places): (usize, &Vec<u8>)| {
        let row: Vec<_> = places.iter().map(|&place| items.typed()[usize::from(place)]).collect();
        let (x, y) = (MARGIN + (index as f64 + 0.5) * pitch, size.height - height - 4.0);
        let down =
            |(at, &symbol): (usize, &u8)| labels.cell(symbol).translate(0.0, at as f64 * cell);
        match is_across {
            true => labels.cells("", &row).translate(x - n * cell / 2.0, y),
            false => {
                group("").children(row.iter().enumerate().map(down)).translate(x - cell / 2.0, y)
            }
        }
    };
    (group("").children(ways.permutations.iter().enumerate().map(name)), height + 9.0)
}

fn title<A>(words: &str, width: f64) -> Node<A> {
    fitted_text(
        "soft",
        width / 2.0,
        TITLE_HEIGHT / 2.0,
        FONT_SIZE + 1.0,
        width - 2.0 * MARGIN,
        words,
    )
}

/// How many sequences of draws lead to each permutation. For a few items, each is a block.
pub(super) fn ways<A>(ways: &Ways, shuffle: &Shuffle, size: Size) -> Node<A> {
    let (names, names_height) = names(ways, shuffle, size);
    let axes =
        Axes::new(ways, size.width, TITLE_HEIGHT + 1.4 * FONT_SIZE, size.height - names_height);
    let is_stacked = ways.counts.len() <= MAX_STACKED_BARS && ways.total() <= MAX_BLOCKS;
    let (bars, words) = match is_stacked {
        true if ways.method == Method::RandomSort => {
            (blocks(ways, shuffle, axes), "Each block is one sequence of heads and tails")
        }
        true => (blocks(ways, shuffle, axes), "Each block is one sequence of draws"),
        false => (
            axes.bars("ways-bar", exact_heights(ways)),
            "The ways to reach each permutation, and the fair share (dashed)",
        ),
    };
    let count = |(index, &count): (usize, &u32)| {
        let (count_text, font_size) = (count.to_string(), FONT_SIZE + 3.0);
        let y = axes.floor - f64::from(count) * axes.unit - 0.7 * FONT_SIZE;
        fitted_text("bold", axes.centre(index), y, font_size, 0.95 * axes.pitch, &count_text)
    };
    let counts =
        ways.counts.iter().enumerate().filter(|_| ways.counts.len() <= MAX_NAMED_BARS).map(count);
    let fair = (!is_stacked).then(|| axes.level("fair-line", ways.fair_share()));
    let chart =
        group("").child(title(words, size.width)).child(bars).children(fair).children(counts);
    group("").child(chart.part("bars")).child(axes.level("rule", 0.0)).child(names)
}

/// Stands in for [`ways`] while a lesson asks about it: a question mark over each permutation.
pub(super) fn unknown_ways<A>(ways: &Ways, shuffle: &Shuffle, size: Size) -> Node<A> {
    let (names, names_height) = names(ways, shuffle, size);
    let axes = Axes::new(ways, size.width, TITLE_HEIGHT, size.height - names_height);
    let (height, font_size) = (axes.unit * ways.fair_share(), (0.6 * axes.pitch).min(32.0));
    let mark = |index| text("soft", axes.centre(index), axes.floor - height / 2.0, font_size, "?");
    group("")
        .child(title("How many ways lead to each permutation?", size.width))
        .child(axes.bars("unknown-bar", ways.counts.iter().map(|_| ways.fair_share())))
        .children((0..ways.counts.len()).filter(|_| ways.counts.len() <= MAX_NAMED_BARS).map(mark))
        .child(axes.level("rule", 0.0))
        .child(names)
}

fn blocks<A>(ways: &Ways, shuffle: &Shuffle, axes: Axes) -> Node<A> {
    let (width, mut blocks) = (axes.bar_width(), group("ways-block"));
    for (index, sequences) in ways.sequences().iter().enumerate() {
        for (level, draws) in sequences.iter().enumerate() {
            let (x, top) = (axes.centre(index), axes.floor - (level + 1) as f64 * axes.unit);
            let draws = ways.method.spell_draws(draws, shuffle.numbering);
            let font_size = (0.65 * axes.unit).min(20.0);
            blocks.push(
                rect("", x - width / 2.0, top + 1.0, width, axes.unit - 2.0).number("rx", 4.0),
            );
            blocks.push(fitted_text("", x, top + axes.unit / 2.0, font_size, 0.9 * width, &draws));
        }
    }
    blocks
}

/// The measured counts, filling the outlines of those expected from all `trials`.
pub(super) fn histogram<A>(
    ways: &Ways,
    shuffle: &Shuffle,
    tally: &Tally,
    trials: u32,
    size: Size,
) -> Node<A> {
    let (names, names_height) = names(ways, shuffle, size);
    let axes = Axes::new(ways, size.width, TITLE_HEIGHT + FONT_SIZE, size.height - names_height);
    let ways_per_shuffle = f64::from(ways.total()) / f64::from(trials);
    let measured = tally.permutations.iter().map(|&count| f64::from(count) * ways_per_shuffle);
    let outlines = (ways.counts.len() <= MAX_NAMED_BARS)
        .then(|| axes.bars("expected-outline", exact_heights(ways)));
    group("")
        .child(title("Expected (pale) and measured (dark)", size.width))
        .child(axes.bars("expected-bar", exact_heights(ways)))
        .child(axes.bars("ways-bar", measured))
        .children(outlines)
        .child(names)
        .part("histogram")
}

/// A small chart for each method. A click on one chooses that method.
pub fn comparison(all: &[Ways], chosen: Method, size: Size) -> Node<Method> {
    let Size { width, height } = size;
    if all.is_empty() {
        let words = format!("Ways are counted for up to {MAX_COUNTED_ITEMS} items.");
        return svg(width, height).child(fitted_text(
            "soft",
            width / 2.0,
            height / 2.0,
            FONT_SIZE,
            width,
            &words,
        ));
    }
    let each = height / all.len() as f64;
    let chart = |(index, ways): (usize, &Ways)| {
        let axes = Axes::new(ways, width, 1.6 * FONT_SIZE, each - 5.0);
        let words = format!("{}: ways to reach each permutation", ways.method.label());
        group("method-chart")
            .class_if(ways.method == chosen, "chosen")
            .on_click(ways.method)
            .child(rect("ground", 0.0, 0.0, width, each))
            .child(fitted_text(
                "start",
                MARGIN,
                0.85 * FONT_SIZE,
                FONT_SIZE - 1.0,
                width - 2.0 * MARGIN,
                &words,
            ))
            .child(axes.bars("ways-bar", exact_heights(ways)))
            .child(axes.level("fair-line", ways.fair_share()))
            .translate(0.0, index as f64 * each)
    };
    svg(width, height).children(all.iter().enumerate().map(chart))
}
