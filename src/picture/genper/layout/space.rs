//! How the space is shared between the array, the staircase and the output.

use super::{Contents, GUTTER, Layout, MARGIN, OutputLayout, PeLayout, TileSize};
use crate::model::genper::Run;

/// In a larger space than this, the picture is magnified.
const FULL_WIDTH: f64 = 920.0;
const FULL_HEIGHT: f64 = 420.0;
/// In a lower space than this, the picture is reduced.
const MIN_HEIGHT: f64 = 212.0;
/// An array that is a little too wide is reduced by up to this factor. A wider one scrolls.
const MIN_SCALE: f64 = 0.84;
/// The greatest distance from one PE to the next.
const MAX_PITCH: f64 = 200.0;
const NARROW_HOST: f64 = 30.0;
const WIDE_HOST: f64 = 76.0;
/// The height of a step of the staircase.
const MIN_RISE: f64 = 20.0;
const MAX_RISE: f64 = 54.0;
/// The steps of the staircase for which there is always room.
const MIN_STEPS: usize = 4;
const MAX_TILE: f64 = 40.0;
/// The share of the height under the PEs that the output takes, if the staircase is there too.
const OUTPUT_SHARE: f64 = 0.42;

/// Where the finished permutations go.
#[derive(Clone, Copy)]
enum Placement {
    Hidden,
    UnderHost(OutputLayout),
    Below(OutputLayout),
    /// Only the latest permutation, in the corner that the staircase leaves empty.
    Corner(OutputLayout),
}

/// The space inside the margins, in the units of the layout.
#[derive(Clone, Copy)]
pub(super) struct Space<'a> {
    run: &'a Run,
    contents: &'a Contents,
    scale: f64,
    width: f64,
    height: f64,
}

impl<'a> Space<'a> {
    pub fn new(run: &'a Run, contents: &'a Contents, width: f64, height: f64) -> Self {
        let at_scale = |scale: f64| Self {
            run,
            contents,
            scale,
            width: width / scale - 2.0 * MARGIN,
            height: height / scale - 2.0 * MARGIN,
        };
        let space = at_scale(if height < MIN_HEIGHT {
            height.max(1.0) / MIN_HEIGHT
        } else {
            (width / FULL_WIDTH).min(height / FULL_HEIGHT).max(1.0)
        });
        let squeeze = width / space.scale / (space.min_array_width() + 2.0 * MARGIN);
        if (MIN_SCALE..1.0).contains(&squeeze) { at_scale(space.scale * squeeze) } else { space }
    }

    fn count(self) -> f64 {
        self.run.n() as f64
    }

    fn min_staircase(self) -> f64 {
        let steps = if self.contents.has_staircase { self.run.n().min(MIN_STEPS) } else { 0 };
        steps as f64 * MIN_RISE
    }

    fn max_pe_height(self) -> f64 {
        self.height - GUTTER - self.min_staircase()
    }

    fn min_pitch(self) -> f64 {
        PeLayout::min_pitch(self.run.n(), &self.contents.registers, self.max_pe_height())
    }

    fn min_array_width(self) -> f64 {
        self.count() * self.min_pitch() + if self.contents.has_host { NARROW_HOST } else { 0.0 }
    }

    fn placement(self) -> Placement {
        let Self { run, contents, width, .. } = self;
        let stacked = OutputLayout::stacked(run, contents, width);
        let side_by_side = OutputLayout::side_by_side(run, contents, width);
        let fits_beside = self.count() * self.min_pitch() + stacked.width <= width;
        let scrolls = self.min_array_width().max(side_by_side.width) > width + 0.01;
        let spare_height = self.max_pe_height() - PeLayout::min_height(&contents.registers);
        if !contents.has_output {
            Placement::Hidden
        } else if scrolls || fits_beside && contents.has_staircase {
            Placement::UnderHost(stacked)
        } else if side_by_side.min_height() <= spare_height {
            Placement::Below(side_by_side)
        } else if contents.has_staircase && (3..=MIN_STEPS).contains(&run.n()) {
            Placement::Corner(side_by_side.latest_only())
        } else {
            Placement::UnderHost(stacked)
        }
    }

    /// The width of the host, and of everything to the right of the PEs.
    fn right_side(self, placement: Placement) -> (f64, f64) {
        let is_wide = self.width > self.count() * MAX_PITCH / 2.0 + WIDE_HOST;
        let host = |width| if self.contents.has_host { width } else { 0.0 };
        match placement {
            Placement::UnderHost(output) => (host(WIDE_HOST), output.width),
            _ if is_wide => (host(WIDE_HOST), host(WIDE_HOST)),
            _ => (host(NARROW_HOST), host(NARROW_HOST)),
        }
    }

    /// `output`, fitted into its share of the `height` under the PEs.
    fn fit_below(self, output: OutputLayout, height: f64) -> OutputLayout {
        let share = if self.contents.has_staircase { OUTPUT_SHARE } else { 1.0 };
        output.within((share * height).min(height - self.min_staircase()).max(output.min_height()))
    }

    /// The number of steps of a staircase that may be `height` high, and the height of each.
    fn staircase(self, height: f64) -> (usize, f64) {
        let steps = ((height / MIN_RISE + 0.01) as usize).clamp(1, self.run.n());
        (if self.contents.has_staircase { steps } else { 0 }, (height / steps as f64).min(MAX_RISE))
    }

    pub fn arrange(self) -> Layout {
        let (n, mut placement) = (self.run.n(), self.placement());
        let (host_width, right_side) = self.right_side(placement);
        let pitch = ((self.width - right_side) / self.count()).clamp(self.min_pitch(), MAX_PITCH);
        let reserved =
            if let Placement::Below(output) = placement { output.min_height() } else { 0.0 };
        let pe = PeLayout::new(n, &self.contents.registers, pitch, self.max_pe_height() - reserved);

        let mut under_pes = self.height - pe.height - GUTTER;
        if let Placement::Below(output) = &mut placement {
            *output = self.fit_below(*output, under_pes);
            under_pes -= output.height();
        }
        let (steps, rise) = self.staircase(under_pes);
        let is_centred = !matches!(placement, Placement::UnderHost(_));
        let spare_height = if is_centred { under_pes - steps as f64 * rise } else { 0.0 };
        let used_width = self.count() * pitch + right_side;
        // With nothing on its right, the last PE has no wire.
        let spare_width =
            self.width - used_width + if right_side == 0.0 { pitch - pe.width } else { 0.0 };
        let layout = Layout {
            n,
            scale: self.scale,
            width: self.width.max(used_width) + 2.0 * MARGIN,
            height: self.height + 2.0 * MARGIN,
            left: MARGIN + spare_width.max(0.0) / 2.0,
            top: MARGIN + spare_height / 2.0,
            host_width,
            steps,
            rise,
            tile: TileSize::fitting(
                pe.width,
                (0.88 * rise).min(MAX_TILE),
                self.contents.label_width,
            ),
            pe,
            output: None,
        };
        Layout { output: self.place_output(&layout, placement), ..layout }
    }

    fn place_output(self, layout: &Layout, placement: Placement) -> Option<OutputLayout> {
        let floor = layout.pe_box(1).y1 + GUTTER + layout.steps as f64 * layout.rise;
        match placement {
            Placement::Hidden => None,
            Placement::UnderHost(output) => {
                let host = layout.host();
                let top = if self.contents.has_host { host.y1 + GUTTER / 2.0 } else { host.y0 };
                Some(output.within(layout.height - MARGIN - top).at(host.x0, top))
            }
            Placement::Below(output) => {
                Some(output.at((layout.width - output.total_width()) / 2.0, floor))
            }
            Placement::Corner(output) => Some(output.at(layout.left, floor - output.height())),
        }
    }
}
