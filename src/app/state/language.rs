//! The language in which code is shown.

use leptos::prelude::*;
use permutarium::model::{
    code::CodeLanguage,
    link::{Keyword, LinkError},
};

use super::{Route, resetting, use_navigation, use_route};
use crate::browser::storage;

const STORAGE_KEY: &str = "permutarium-code";

/// One of `languages`: the link's `code`, or else the user's last choice, or else pseudocode.
pub fn use_language(languages: Vec<CodeLanguage>) -> Memo<CodeLanguage> {
    let navigation = use_navigation();
    let stored = resetting(move || navigation.opened.get(), || storage::get(STORAGE_KEY));
    let (language, _) = use_route().read(CodeLanguage::default, move |link| {
        // A lesson's text counts places as the pseudocode does.
        let stored = stored.get().filter(|_| link.get("lesson").is_none());
        let remembered =
            languages.iter().copied().find(|each| Some(each.key()) == stored.as_deref());
        Ok::<_, LinkError>(link.one_of(&languages)?.or(remembered).unwrap_or_default())
    });
    navigation.language.set_value(Some(language));
    language
}

/// Shows `language` now, and in views that are opened later.
pub fn choose_language(route: Route, language: CodeLanguage) {
    storage::set(STORAGE_KEY, language.key());
    route.choose(language);
}
