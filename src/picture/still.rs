//! The picture that a link opens with, drawn with no page. The build and the tests use it.

use super::{
    Node, Size, Visibility, compare, genper, list, numbers, parallel, queens, race, recursion,
    schedule, shuffle, starters, successor, tiles, tour,
};
use crate::model::{
    classic::ClassicParams,
    code::{CodeLanguage, Numbering},
    home::Name,
    link::{Link, Params},
    next::{self, NextParams},
    walkthrough::{Frame, Position, Walkthrough},
};

/// A view's picture, and the sentence under it.
pub struct Still {
    pub picture: Node,
    pub sentence: String,
}

impl Still {
    pub(super) fn new<A>(picture: Node<A>, sentence: impl Into<String>) -> Self {
        Self { picture: picture.without_actions(), sentence: sentence.into() }
    }
}

/// One moment of one view.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub link: &'a Link,
    pub size: Size,
    /// How much of the motion into the link's position is over, from 0 to 1.
    pub progress: f64,
    pub visibility: Visibility<'a>,
}

impl<'a> Moment<'a> {
    /// The whole of `link`'s picture, at rest.
    pub fn new(link: &'a Link, size: Size) -> Self {
        Self { link, size, progress: 1.0, visibility: Visibility::ALL }
    }

    /// This is `None` if the link is bad, or its view has no picture.
    pub fn draw(&self) -> Option<Still> {
        let mut still = match self.link.view() {
            "" => tiles::still(&Name::new("").0, self),
            "classic" => self.with(|params: ClassicParams, moment| {
                tiles::still(&params.walkthrough(moment.numbering()), moment)
            }),
            "compare" => self.with(compare::still),
            "genper" => self.with(genper::still),
            "list" => self.with(list::still),
            "next" => self.with(|params: NextParams, moment| {
                tiles::still(&next::walkthrough(&params.items, moment.numbering()), moment)
            }),
            "numbers" => self.with(numbers::still),
            "parallel" => self.with(parallel::still),
            "queens" => self.with(queens::still),
            "race" => self.with(race::still),
            "recursion" => self.with(recursion::still),
            "schedule" => self.with(schedule::still),
            "shuffle" => self.with(shuffle::still),
            "starters" => self.with(starters::still),
            "successor" => self.with(successor::still),
            "tour" => self.with(tour::still),
            _ => None,
        }?;
        still.picture.emphasize(self.visibility.emphasis);
        Some(still)
    }

    fn with<P: Params>(&self, draw: impl Fn(P, &Moment) -> Option<Still>) -> Option<Still> {
        let link = self.link.with_defaults(P::DEFAULTS);
        draw(P::read(&link).ok()?, &Moment { link: &link, ..*self })
    }

    pub(super) fn frame(&self, walkthrough: &dyn Walkthrough) -> Option<Frame> {
        let position = Position::read(self.link, walkthrough).ok()?;
        Some(Frame { position, progress: self.progress, is_leap: false })
    }

    pub(super) fn numbering(&self) -> Numbering {
        self.link.setting().unwrap_or(CodeLanguage::Pseudocode).numbering()
    }
}
