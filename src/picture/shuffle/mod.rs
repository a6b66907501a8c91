//! Shuffling: one shuffle, the exact count of ways, or the experiment.

pub mod bars;
mod heat_map;

use crate::{
    model::{
        shuffle::{
            MAX_COUNTED_ITEMS, PlaceChances, Shuffle, ShuffleParams, Topic, Ways, job::Tally,
        },
        walkthrough::Frame,
    },
    picture::{Moment, Node, Point, Size, Still, group, svg, tiles::Tiles},
};

/// All that the picture is drawn from.
pub struct ShuffleView<'a> {
    pub params: &'a ShuffleParams,
    pub shuffle: &'a Shuffle,
    /// The exact count, if there are few enough items.
    pub ways: Option<&'a Ways>,
    pub chances: &'a PlaceChances,
    pub tally: &'a Tally,
}

impl ShuffleView<'_> {
    /// A click on a tile gives its index.
    pub fn draw(&self, frame: &Frame, hides_bars: bool, size: Size) -> Node<usize> {
        let Self { params, shuffle, ways, chances, tally } = *self;
        let map = |tally: &Tally, size| heat_map::draw(shuffle, chances, tally, size);
        match (params.topic, ways) {
            (Topic::OneShuffle, _) => tiles(shuffle, frame, size),
            (Topic::Ways, Some(ways)) if hides_bars => bars::unknown_ways(ways, shuffle, size),
            (Topic::Ways, Some(ways)) => bars::ways(ways, shuffle, size),
            (Topic::Ways, None) => map(&Tally::default(), size),
            (Topic::Experiment, None) => map(tally, size),
            (Topic::Experiment, Some(ways)) => {
                let ([first, second], corner) = halves(size);
                let histogram = bars::histogram(ways, shuffle, tally, params.trials.count, first);
                group("").child(histogram).child(map(tally, second).translate(corner.x, corner.y))
            }
        }
    }
}

/// The sentence under the picture.
pub fn sentence(
    topic: Topic,
    shuffle: &Shuffle,
    step: usize,
    ways: Option<&Ways>,
    tally: &Tally,
) -> String {
    match (topic, ways) {
        (Topic::OneShuffle, _) => shuffle.steps[step].sentence.clone(),
        (Topic::Ways, Some(ways)) => ways.verdict(),
        (Topic::Ways, None) => format!(
            "Ways are counted for up to {MAX_COUNTED_ITEMS} items. This map shows exactly where \
             the items are likely to end. A fair shuffle leaves it without colour."
        ),
        (Topic::Experiment, _) => tally.summary(),
    }
}

pub(super) fn still(params: ShuffleParams, moment: &Moment) -> Option<Still> {
    let (method, typed, size) = (params.method, params.items.typed(), moment.size);
    let shuffle = Shuffle::new(&params.items, method, params.seed, moment.numbering());
    let (frame, tally) = (moment.frame(&shuffle)?, Tally::default());
    let (ways, chances) = (Ways::for_items(method, typed), PlaceChances::for_items(method, typed));
    let view = ShuffleView {
        params: &params,
        shuffle: &shuffle,
        ways: ways.as_ref(),
        chances: &chances,
        tally: &tally,
    };
    let picture = view.draw(&frame, moment.visibility.hides("bars"), size);
    let sentence = sentence(params.topic, &shuffle, frame.position.step, view.ways, &tally);
    Some(Still::new(svg(size.width, size.height).child(picture), sentence))
}

fn tiles(shuffle: &Shuffle, frame: &Frame, size: Size) -> Node<usize> {
    let step = &shuffle.steps[frame.position.step];
    let tiles = Tiles {
        items: &shuffle.items,
        numbering: shuffle.numbering,
        step,
        before: &shuffle.steps[frame.position.step.saturating_sub(1)],
        sources: (0..step.row.len()).map(|index| step.motion.source(index)).collect(),
        progress: frame.progress,
    };
    tiles.draw(size, |index| index)
}

/// Cuts `size` in two across its longer side, and gives the corner of the second part.
fn halves(Size { width, height }: Size) -> ([Size; 2], Point) {
    const FIRST_SHARE: f64 = 0.56;
    if width > 1.15 * height {
        let cut = FIRST_SHARE * width;
        ([Size { width: cut, height }, Size { width: width - cut, height }], Point::new(cut, 0.0))
    } else {
        ([Size { width, height: height / 2.0 }; 2], Point::new(0.0, height / 2.0))
    }
}
