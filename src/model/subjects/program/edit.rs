//! Opens one of the site's own programs in the editor.

use super::{ProgramLanguage, Task, params::MAX_ITEMS};
use crate::{
    Items,
    model::link::{Keyword, Link},
};

/// Four cities at the corners of a rectangle.
const DISTANCES: &str = "[[0, 30, 50, 40], [30, 0, 40, 50], [50, 40, 0, 30], [40, 50, 30, 0]]";

/// The link for `source`, which is a program as a code panel shows it.
pub fn edit_link(language: ProgramLanguage, source: &str) -> Link {
    let defines = |name: &str| {
        let is_header = |line: &&str| line.starts_with("def ") || line.starts_with("function");
        source.lines().filter(is_header).any(|line| line.contains(&format!(" {name}(")))
    };
    let link = Link::new("program").with("lang", language.key());
    let with_task = |task: Task| link.clone().with("task", task.key());
    let lister = ["permutations", "arrangements", "combinations"].into_iter().find(|n| defines(n));
    let link = match lister {
        Some("permutations") if !defines("allowed") => {
            let task = if source.contains("may repeat") { Task::Distinct } else { Task::All };
            with_task(task).with("sorted", 1)
        }
        Some(name) => as_driven(with_task(Task::Draw), source, name),
        None if defines("shuffle") => with_task(Task::Shuffle),
        None if defines("queens") => {
            with_task(Task::Draw).with("items", "1..4").with("call", "queens(4)")
        }
        None if defines("shortest") => {
            with_task(Task::Draw).with("call", format!("shortest({DISTANCES})"))
        }
        None => with_task(Task::Draw),
    };
    link.with("source", source)
}

/// `link`, with the call of `name` that ends `source`. A selection has its k there, and rules name
/// those very items.
fn as_driven(link: Link, source: &str, name: &str) -> Link {
    let line = source.lines().rfind(|line| line.contains(&format!(" {name}([")));
    let parts = line.and_then(|line| {
        let (items, rest) = line[line.find("([")? + 1..].rsplit_once(']')?;
        Some((format!("{items}]"), rest.split_once(')')?.0))
    });
    let Some((items, rest)) = parts else { return link };
    let link = link.with("call", format!("{name}({items}{rest})"));
    match Items::parse_normalized(&items).is_ok_and(|items| items.typed().len() <= MAX_ITEMS) {
        true => link.with("items", items),
        false => link,
    }
}
