//! What the pages are made of: the lessons, and the files beside the app's own pages.

use std::{fs, path::Path};

use anyhow::{Context, Result};
use maud::{Markup, PreEscaped};
use permutarium::model::{lesson::Lesson, link::Link};
use serde::de::DeserializeOwned;

use crate::frame::address;

fn read(path: impl AsRef<Path>) -> Result<String> {
    let path = path.as_ref();
    fs::read_to_string(path).with_context(|| format!("{} cannot be read", path.display()))
}

fn lesson_file<T: DeserializeOwned>(name: &str) -> Result<T> {
    let path = format!("public/lessons/{name}.json");
    serde_json::from_str(read(&path)?.trim_start_matches('\u{feff}'))
        .with_context(|| format!("{path} has a mistake"))
}

/// The listed lessons, in their order.
pub fn lessons() -> Result<Vec<Lesson>> {
    let names: Vec<String> = lesson_file("index")?;
    names.iter().map(|name| Ok(lesson_file::<Lesson>(name)?.checked(name)?)).collect()
}

/// One folder of src/app/pages/.
pub struct PageSource {
    folder: String,
    code: String,
}

impl PageSource {
    pub fn new(name: &str) -> Result<Self> {
        let folder = format!("src/app/pages/{name}");
        Ok(Self { code: read(format!("{folder}/mod.rs"))?, folder })
    }

    /// Whether the page's `view!` has this component or slot in it.
    pub fn uses(&self, component: &str) -> bool {
        self.code.split('<').any(|tag| tag.split([' ', '\n', '>']).next() == Some(component))
    }

    /// One of its HTML files, with each link leading to the page of its view.
    pub fn html(&self, file: &str) -> Result<Markup> {
        let html = read(format!("{}/{file}", self.folder))?;
        let mut pieces = html.split("href=\"#");
        let mut linked = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (fragment, rest) = piece.split_once('"').context("a link has no end")?;
            let link = Link::parse(&fragment.replace("&amp;", "&"));
            linked.extend(["href=\"", &address(&link).replace('&', "&amp;"), "\"", rest]);
        }
        Ok(PreEscaped(linked))
    }

    /// The HTML files that the page includes, in its order.
    pub fn notes(&self) -> Result<Vec<Markup>> {
        let included = self.code.split("include_str!(\"").skip(1);
        let files = included.filter_map(|rest| rest.split('"').next());
        files.filter(|file| file.ends_with(".html")).map(|file| self.html(file)).collect()
    }
}
