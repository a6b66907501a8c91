//! Keeps the page current while the browser translates it.
//!
//! Chrome and Edge replace text nodes with `<font>` elements that hold the translation. Leptos goes
//! on writing to the nodes that were taken out, so the page would keep old scores and sentences.
//! Here each such node is put back, emptied. When Leptos next touches it or its siblings, their
//! translation is dropped and their own text returns, for the browser to translate again.

use js_sys::Array;
use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use web_sys::{MutationObserver, MutationObserverInit, MutationRecord, Node, NodeList};

/// An element whose text the browser has translated.
struct Translated {
    parent: Node,
    /// Its own children in their own order, which a translation may change.
    children: Vec<Node>,
    /// The text nodes that were emptied, with what they held.
    texts: Vec<(Node, String)>,
}

/// Starts to watch the page, for as long as it is open.
pub fn follow_translation() {
    let mut translated = Vec::new();
    let on_change = Closure::<dyn FnMut(Array, MutationObserver)>::new(
        move |records: Array, observer: MutationObserver| {
            let records: Vec<MutationRecord> = records.iter().map(JsCast::unchecked_into).collect();
            drop_outdated(&mut translated, &records);
            note_translations(&mut translated, &records, &observer);
            // What was changed here is no news.
            observer.take_records();
        },
    );
    let options = MutationObserverInit::new();
    options.set_child_list(true);
    options.set_subtree(true);
    if let Ok(observer) = MutationObserver::new(on_change.into_js_value().unchecked_ref()) {
        _ = observer.observe_with_options(&document(), &options);
    }
}

/// Takes the translation off each element that `records` changed, or that has left the page.
fn drop_outdated(translated: &mut Vec<Translated>, records: &[MutationRecord]) {
    if translated.is_empty() {
        return;
    }
    let changes = records.iter().filter(|record| !has_translation(&record.added_nodes()));
    for record in changes {
        let Some(target) = record.target() else { continue };
        let parent = if is_text(&target) { target.parent_node() } else { Some(target.clone()) };
        let Some(index) = translated.iter().position(|each| Some(&each.parent) == parent.as_ref())
        else {
            continue;
        };
        if !is_being_translated(&translated[index].parent, records) {
            translated.swap_remove(index).restore(records);
        }
    }
    for gone in translated.extract_if(.., |each| !each.parent.is_connected()) {
        gone.restore(records);
    }
}

/// Puts back the text nodes that `records` replaced with translations, and starts to watch them.
fn note_translations(
    translated: &mut Vec<Translated>,
    records: &[MutationRecord],
    observer: &MutationObserver,
) {
    let additions = records.iter().filter(|record| has_translation(&record.added_nodes()));
    let mut parents: Vec<_> = additions.filter_map(MutationRecord::target).collect();
    parents.dedup();
    for parent in parents.into_iter().filter(|parent| !is_translation(parent)) {
        let before = children_before(&parent, records);
        let index = translated.iter().position(|each| each.parent == parent).unwrap_or_else(|| {
            translated.push(Translated { parent, children: before.clone(), texts: Vec::new() });
            translated.len() - 1
        });
        translated[index].put_back(&before, observer);
    }
}

impl Translated {
    fn put_back(&mut self, before: &[Node], observer: &MutationObserver) {
        let options = MutationObserverInit::new();
        options.set_character_data(true);
        let mut next = None;
        for node in before.iter().rev() {
            if is_text(node) && !self.parent.contains(Some(node)) {
                self.texts.push((node.clone(), node.node_value().unwrap_or_default()));
                node.set_node_value(None);
                _ = self.parent.insert_before(node, next);
                _ = observer.observe_with_options(node, &options);
            }
            if node.parent_node().as_ref() == Some(&self.parent) {
                next = Some(node);
            }
        }
    }

    /// Gives the element its own text and order again, with whatever `records` have changed.
    fn restore(self, records: &[MutationRecord]) {
        let Self { parent, mut children, texts } = self;
        // When the browser shows the original again, its changes are not the page's own.
        if !records_of(&parent, records).any(|record| has_translation(&record.removed_nodes())) {
            records_of(&parent, records).for_each(|record| replay(&mut children, record));
        }
        for child in nodes(&parent.child_nodes()).iter().filter(|child| !children.contains(child)) {
            _ = parent.remove_child(child);
        }
        if nodes(&parent.child_nodes()) != children {
            children.iter().for_each(|child| _ = parent.append_child(child));
        }
        for (node, text) in texts {
            if records_of(&node, records).next().is_none() {
                node.set_node_value(Some(&text));
            }
        }
    }
}

/// Makes the change of `record` to `children`. Leptos says where a new node goes by the one that is
/// to follow it.
fn replay(children: &mut Vec<Node>, record: &MutationRecord) {
    let (removed, next) = (nodes(&record.removed_nodes()), record.next_sibling());
    children.retain(|child| !removed.contains(child));
    let at = children.iter().position(|child| Some(child) == next.as_ref());
    let at = at.unwrap_or(children.len());
    children.splice(at..at, nodes(&record.added_nodes()));
}

/// The children that `parent` had before `records`, but for any earlier translations.
fn children_before(parent: &Node, records: &[MutationRecord]) -> Vec<Node> {
    let mut children = nodes(&parent.child_nodes());
    for record in records_of(parent, records).rev() {
        let (added, previous) = (nodes(&record.added_nodes()), record.previous_sibling());
        children.retain(|child| !added.contains(child));
        let after = children.iter().position(|child| Some(child) == previous.as_ref());
        let at = after.map_or(0, |index| index + 1);
        children.splice(at..at, nodes(&record.removed_nodes()));
    }
    children.retain(|child| !is_translation(child));
    children
}

fn is_being_translated(parent: &Node, records: &[MutationRecord]) -> bool {
    records_of(parent, records).any(|record| has_translation(&record.added_nodes()))
}

fn records_of<'a>(
    node: &'a Node,
    records: &'a [MutationRecord],
) -> impl DoubleEndedIterator<Item = &'a MutationRecord> {
    records.iter().filter(move |record| record.target().as_ref() == Some(node))
}

fn nodes(list: &NodeList) -> Vec<Node> {
    (0..list.length()).filter_map(|index| list.get(index)).collect()
}

fn has_translation(list: &NodeList) -> bool {
    nodes(list).iter().any(is_translation)
}

/// The page itself makes no `<font>`.
fn is_translation(node: &Node) -> bool {
    node.node_name().eq_ignore_ascii_case("font")
}

fn is_text(node: &Node) -> bool {
    node.node_type() == Node::TEXT_NODE
}
