//! The editor. The link holds its text, and so does a draft in local storage.

use leptos::{html::Div, prelude::*, task::spawn_local};
use permutarium::model::{
    link::{Keyword, Link},
    program::{ProgramLanguage, ProgramParams},
};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use super::bridge::{EditorHandle, callback, runner_module};
use crate::{
    browser::storage,
    state::{AlertMessage, Route, use_navigation, use_route},
};

const DRAFT: &str = "permutarium-program";

/// Takes what has been typed. A program that is pasted in the other language changes the language.
fn edit(route: Route, old: &str, source: String) {
    let language =
        ProgramLanguage::guess(&source).filter(|&new| ProgramLanguage::guess(old) != Some(new));
    route.update(|link| {
        let link = link.with("source", source).without(&["step", "loop"]);
        let link =
            language.into_iter().fold(link, |link, language| link.with("lang", language.key()));
        let kept = ["lang", "task", "source", "function", "call", "sorted"];
        let pairs = link.pairs().filter(|pair| kept.contains(&pair.0));
        storage::set(
            DRAFT,
            &pairs
                .fold(Link::new("program"), |draft, (key, value)| draft.with(key, value))
                .to_string(),
        );
        link
    });
}

#[component]
pub fn Editor(
    params: Memo<ProgramParams>,
    /// The line to light, or 0, and whether the program fails there.
    #[prop(into)]
    lit: Signal<(usize, bool)>,
    #[prop(into)] on_run: Callback<()>,
) -> impl IntoView {
    let (route, navigation, parent) = (use_route(), use_navigation(), NodeRef::<Div>::new());
    let (editor, problem) = (RwSignal::new_local(None::<EditorHandle>), RwSignal::new(None));
    route.report(move || problem.get());
    // The link has even a text that is too long for the parameters.
    let text = Memo::new(move |_| {
        route.link().get("source").map_or_else(|| params.read().source.clone(), str::to_owned)
    });
    let (language, lit) =
        (Memo::new(move |_| params.read().language), Memo::new(move |_| lit.get()));

    // A link with no keys opens what was typed last.
    Effect::new(move || {
        let is_bare = *navigation.link.read() == Link::new("program");
        if let Some(draft) = is_bare.then(|| storage::get(DRAFT)).flatten() {
            route.replace(Link::parse(&draft), true);
        }
    });
    parent.on_load(move |parent| {
        let on_change = callback(move |new| {
            edit(route, &text.get_untracked(), new.as_string().unwrap_or_default())
        });
        let on_run = callback(move |_| on_run.run(()));
        spawn_local(async move {
            match runner_module().await {
                Ok(module) => {
                    let made =
                        JsFuture::from(module.create_editor(&parent, &on_change, &on_run)).await;
                    // The view may have been left in the meantime.
                    editor
                        .try_set(made.ok().map(JsCast::unchecked_into))
                        .flatten()
                        .inspect(EditorHandle::destroy);
                }
                Err(sentence) => _ = problem.try_set(Some(AlertMessage::new(sentence))),
            }
        });
    });
    let follow = move |change: Box<dyn Fn(&EditorHandle)>| {
        Effect::new(move || editor.with(|editor| editor.iter().for_each(&change)));
    };
    follow(Box::new(move |editor| editor.set_text(&text.read())));
    follow(Box::new(move |editor| editor.set_language(language.get().key())));
    follow(Box::new(move |editor| editor.light(lit.get().0, lit.get().1)));
    on_cleanup(move || {
        _ = editor.try_with_untracked(|editor| editor.as_ref().map(EditorHandle::destroy))
    });
    view! { <div class="editor" translate="no" node_ref=parent /> }
}
