//! Word problems: a story, and the rules that it comes down to.

mod draw;
mod mistakes;

pub(super) use draw::draw;

use super::{Topic, exercise::small};
use crate::{
    Items,
    model::{link::Link, rules::TypedRules, words::json_string},
    rules::Rules,
};

#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    pub(super) topic: Topic,
    pub(super) prompt: String,
    /// The list of all that it counts.
    pub(super) link: Link,
    typed: TypedRules,
}

impl Story {
    fn new(topic: Topic, prompt: String, link: Link) -> Self {
        let items = link.items().expect("a story's items can be read");
        let typed = link.rules(&items).expect("a story's rules suit its items");
        Self { topic, prompt, link, typed }
    }

    pub(super) fn items(&self) -> &Items {
        self.typed.items()
    }

    pub(super) fn answer(&self) -> u64 {
        count(self.typed.rules())
    }

    /// The keys of its link besides the items, as JSON values.
    pub(super) fn fields(&self) -> Vec<(&'static str, String)> {
        let field = |key| Some((key, json_string(self.link.get(key)?)));
        ["k", "pick", "shape", "rules"].into_iter().filter_map(field).collect()
    }
}

fn count(rules: &Rules) -> u64 {
    small(rules.listing().expect("a story is easy to count").count())
}
