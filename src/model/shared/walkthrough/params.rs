//! The keys of a link that the player reads.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::{Position, Unit, Walkthrough};
use crate::model::link::{Keyword, Link, LinkError};

/// How fast play goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Speed {
    key: &'static str,
    label: &'static str,
    /// The time for one move of usual length.
    pub milliseconds: f64,
    /// Whether a move is a whole rank, and not a step.
    pub leaps: bool,
}

impl Speed {
    /// The share of a move's time that is motion. The rest is for reading.
    pub const MOTION_SHARE: f64 = 0.6;
    pub const NORMAL: Self = Self::stepping("1", "1×", 1400.0);

    const fn stepping(key: &'static str, label: &'static str, milliseconds: f64) -> Self {
        Self { key, label, milliseconds, leaps: false }
    }

    const fn leaping(key: &'static str, label: &'static str, milliseconds: f64) -> Self {
        Self { key, label, milliseconds, leaps: true }
    }

    /// Whether sentences come too quickly to be read.
    pub fn is_fast(self) -> bool {
        self.milliseconds < Self::NORMAL.milliseconds
    }

    pub fn faster(self) -> Self {
        *Self::ALL.iter().find(|other| other.milliseconds < self.milliseconds).unwrap_or(&self)
    }

    pub fn slower(self) -> Self {
        *Self::ALL.iter().rfind(|other| other.milliseconds > self.milliseconds).unwrap_or(&self)
    }
}

impl Keyword for Speed {
    const KEY: &str = "speed";
    const ALL: &[Self] = &[
        Self::stepping("0.25", "0.25×", 5600.0),
        Self::stepping("0.5", "0.5×", 2800.0),
        Self::NORMAL,
        Self::stepping("2", "2×", 700.0),
        Self::stepping("4", "4×", 350.0),
        Self::stepping("8", "8×", 175.0),
        Self::leaping("16", "16×", 110.0),
        Self::leaping("64", "64×", 45.0),
        Self::leaping("256", "256×", 0.0),
    ];

    fn key(self) -> &'static str {
        self.key
    }

    fn label(self) -> &'static str {
        self.label
    }
}

/// How a walkthrough is played.
#[derive(Clone, Debug, PartialEq)]
pub struct PlayerParams {
    pub speed: Speed,
    /// The ranks that play goes round, or the steps where there are no ranks.
    pub looped: Option<RangeInclusive<BigUint>>,
    pub predict: bool,
    pub autoplay: bool,
}

impl Default for PlayerParams {
    fn default() -> Self {
        Self { speed: Speed::NORMAL, looped: None, predict: false, autoplay: false }
    }
}

impl PlayerParams {
    pub fn read(link: &Link, walkthrough: &dyn Walkthrough) -> Result<Self, LinkError> {
        Ok(Self {
            speed: link.one_of(Speed::ALL)?.unwrap_or(Speed::NORMAL),
            looped: read_loop(link, walkthrough)?,
            predict: link.flag("predict")?,
            autoplay: link.flag("play")?,
        })
    }

    /// How many ranks, ticks or steps of `walkthrough` a loop can go round.
    pub fn loop_length(walkthrough: &dyn Walkthrough) -> BigUint {
        match walkthrough.unit() {
            Unit::Step => walkthrough.steps(&BigUint::ZERO).into(),
            Unit::Rank | Unit::Tick => walkthrough.count(),
        }
    }

    /// Whether play may go on to `position`.
    pub fn is_in_loop(&self, position: &Position, unit: Unit) -> bool {
        self.looped.as_ref().is_none_or(|looped| match unit {
            Unit::Step => looped.contains(&position.step.into()),
            Unit::Rank | Unit::Tick => looped.contains(&position.rank),
        })
    }

    /// Where play starts again, if it loops.
    pub fn loop_start(&self, walkthrough: &dyn Walkthrough) -> Option<Position> {
        let first = self.looped.as_ref()?.start();
        Some(match walkthrough.unit() {
            Unit::Step => Position { rank: BigUint::ZERO, step: first.try_into().ok()? },
            Unit::Rank | Unit::Tick => walkthrough.at_rest(first.clone()),
        })
    }
}

fn read_loop(
    link: &Link,
    walkthrough: &dyn Walkthrough,
) -> Result<Option<RangeInclusive<BigUint>>, LinkError> {
    let length = PlayerParams::loop_length(walkthrough);
    Ok(link.range("loop", &length)?.map(|looped| match walkthrough.unit() {
        // `0..0` is the walkthrough's one rank, and so all of its steps.
        Unit::Step if *looped.end() == BigUint::ZERO => BigUint::ZERO..=length - 1u32,
        _ => looped,
    }))
}

impl Position {
    /// The position that `link` holds.
    pub fn read(link: &Link, walkthrough: &dyn Walkthrough) -> Result<Self, LinkError> {
        let rank = match walkthrough.unit() {
            Unit::Step => None,
            unit => link.below(unit.key(), &walkthrough.count())?,
        };
        let rank = rank.unwrap_or_else(|| walkthrough.start());
        let Self { rank, step: rest } = walkthrough.at_rest(rank);
        let back = link.get("step").and_then(|text| text.strip_prefix('-')?.parse().ok());
        let step = match back.filter(|back| (1..=rest).contains(back)) {
            Some(back) => rest - back,
            None => {
                rest + link.number("step", 0..=walkthrough.steps(&rank) - 1 - rest)?.unwrap_or(0)
            }
        };
        Ok(Self { rank, step })
    }

    /// `link`, moved to this position.
    pub fn write(&self, link: Link, walkthrough: &dyn Walkthrough) -> Link {
        let link = match walkthrough.unit() {
            Unit::Step => link,
            unit => link.with(unit.key(), &self.rank),
        };
        match self.step as isize - walkthrough.at_rest(self.rank.clone()).step as isize {
            0 => link.without(&["step"]),
            step => link.with("step", step),
        }
    }
}
