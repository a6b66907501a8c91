//! What a picture must hold back.

use crate::model::lesson::Emphasis;

#[derive(Clone, Copy)]
pub struct Visibility<'a> {
    /// How the open lesson shows each named part.
    pub emphasis: &'a dyn Fn(&str) -> Emphasis,
    /// Whether the learner is being asked, so that nothing may give the next move away.
    pub is_asking: bool,
}

impl Visibility<'_> {
    pub const ALL: Visibility<'static> =
        Visibility { emphasis: &|_| Emphasis::Normal, is_asking: false };

    /// Whether `part` is hidden, so that the other parts can have its space.
    pub fn hides(self, part: &str) -> bool {
        (self.emphasis)(part) == Emphasis::Hidden
    }
}
