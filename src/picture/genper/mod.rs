//! GENPER: the array, its output lines, and the finished permutations.

mod array;
mod canvas;
mod cycles;
pub mod layout;
mod staircase;

use crate::{
    model::{
        genper::{
            GenperParams, GenperWalkthrough, Machine, Register, Simulation, Snapshot, Statement,
            narration::narrate,
        },
        items::ShortLabels,
        lesson::Emphasis,
        words::fixed,
    },
    picture::{Moment, Node, Size, Still, Visibility, group, svg},
};
use array::Array;
use canvas::{Canvas, Phase};
use layout::{Contents, Layout, max_label_width};

/// The PE that is clicked or pointed at, and perhaps one of its registers.
#[derive(Clone, Copy)]
pub struct Target {
    pub pe: usize,
    pub register: Option<Register>,
}

/// Up to this many PEs can be drawn whole in the frames of a single step.
const MAX_DRAWN_WHOLE: usize = 20;

/// All that one frame is drawn from.
pub struct ArrayView<'a> {
    pub simulation: &'a Simulation,
    /// The tick whose motion is shown, and how much of that motion is over.
    pub snapshot: &'a Snapshot,
    pub progress: f64,
    /// The array where the player stands, which a motion backwards has yet to reach.
    pub resting: &'a Machine,
    pub is_playing: bool,
    /// The share of the picture's width that is scrolled away. It is asked for only on the move.
    pub scrolled: &'a dyn Fn() -> f64,
    pub selected: usize,
    /// The statement of the selected PE that is being replayed.
    pub statement: Option<Statement>,
    /// The PE and the register that the learner is being asked about.
    pub asked: Option<(usize, Register)>,
    pub visibility: Visibility<'a>,
}

impl ArrayView<'_> {
    /// The picture, and the layout of the array if that is shown.
    pub fn draw(&self, size: Size) -> (Node<Target>, Option<Layout>) {
        let Self { simulation, snapshot, progress, visibility, .. } = *self;
        let labels = ShortLabels::new(&simulation.items, max_label_width(snapshot.n(), size.width));
        if visibility.hides("array") {
            return (cycles::overview(&simulation.run, snapshot, &labels, size), None);
        }
        let contents = Contents {
            registers: shown_registers(visibility.emphasis),
            has_host: !visibility.hides("host"),
            has_staircase: !visibility.hides("staircase"),
            has_output: !visibility.hides("output"),
            label_width: labels.widest(),
        };
        let layout = Layout::new(&simulation.run, &contents, size.width, size.height);
        // On the move, a long array is drawn only where it can be seen.
        let is_moving = self.is_playing || progress < 1.0 && layout.n > MAX_DRAWN_WHOLE;
        let left = if is_moving { (self.scrolled)() * layout.width } else { 0.0 };
        let canvas = Canvas {
            visible: left..left + if is_moving { size.width / layout.scale } else { layout.width },
            has_preview: snapshot.elapsed == 0
                && !visibility.is_asking
                && !visibility.hides("preview"),
            simulation,
            snapshot,
            layout: &layout,
            labels: &labels,
            phase: Phase::new(progress),
        };
        let array = Array { canvas: &canvas, view: self, has_host: contents.has_host };
        let parts = [staircase::draw(&canvas), array.draw(), cycles::draw(&canvas)];
        (scaled(layout.width, layout.height, layout.scale, parts), Some(layout))
    }
}

/// The registers that a lesson does not hide. C is always among them.
pub fn shown_registers(emphasis: &dyn Fn(&str) -> Emphasis) -> Vec<Register> {
    let is_shown = |register: &Register| {
        *register == Register::C || emphasis(register.name()) != Emphasis::Hidden
    };
    Register::ALL.into_iter().filter(is_shown).collect()
}

pub(super) fn still(params: GenperParams, moment: &Moment) -> Option<Still> {
    let GenperParams { simulation, chosen_pe, .. } = params;
    let walkthrough = GenperWalkthrough {
        simulation: simulation.clone(),
        chosen_pe: Box::new(move || chosen_pe),
    };
    let position = moment.frame(&walkthrough)?.position;
    let (snapshot, selected) =
        (Snapshot::new(&simulation.run, &position.rank), simulation.selected_pe(chosen_pe));
    let statement = snapshot.statement(selected, position.step);
    let registers = shown_registers(moment.visibility.emphasis);
    let sentence = match statement {
        Some(statement) => statement.sentence(),
        None => narrate(&simulation.run, &simulation.items, &snapshot, &registers),
    };
    let view = ArrayView {
        simulation: &simulation,
        snapshot: &snapshot,
        progress: moment.progress,
        resting: &snapshot.now,
        is_playing: false,
        scrolled: &|| 0.0,
        selected,
        statement,
        asked: None,
        visibility: moment.visibility,
    };
    Some(Still::new(view.draw(moment.size).0, sentence))
}

/// A whole picture, whose `parts` are magnified by `scale`.
fn scaled(
    width: f64,
    height: f64,
    scale: f64,
    parts: impl IntoIterator<Item = Node<Target>>,
) -> Node<Target> {
    let all = group("genper").attr("transform", &format!("scale({})", fixed(scale, 3)));
    svg(width * scale, height * scale).child(all.children(parts))
}
