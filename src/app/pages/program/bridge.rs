//! The page's side of `runner/`, which holds the editor and runs programs behind walls.

use js_sys::{Function, Promise};
use permutarium::model::program::runner::{Loaded, Outcome, Program, Request, Runner};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Url};

use crate::browser::{address, asset_url};

const NOT_LOADED: &str =
    "The part that runs programs could not be loaded. Check the connection, then reload the page.";
const NO_PYTHON: &str =
    "This copy of Permutarium does not include Python. JavaScript programs can still be run.";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = "import")]
    fn import_module(url: &str) -> Promise;

    /// `runner/index.js`.
    pub type RunnerModule;
    #[wasm_bindgen(method, js_name = createRunner)]
    pub fn create_runner(this: &RunnerModule, on_loading: &Function) -> WalledRunner;
    #[wasm_bindgen(method, js_name = createEditor)]
    pub fn create_editor(
        this: &RunnerModule,
        parent: &Element,
        on_change: &Function,
        on_run: &Function,
    ) -> Promise;

    #[derive(Clone)]
    pub type WalledRunner;
    #[wasm_bindgen(method)]
    fn open(this: &WalledRunner, program: &JsValue);
    #[wasm_bindgen(method)]
    fn ask(this: &WalledRunner, request: &JsValue) -> Promise;
    #[wasm_bindgen(method)]
    fn finish(this: &WalledRunner);
    #[wasm_bindgen(method)]
    fn stop(this: &WalledRunner);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &WalledRunner);

    pub type EditorHandle;
    #[wasm_bindgen(method, js_name = setText)]
    pub fn set_text(this: &EditorHandle, text: &str);
    #[wasm_bindgen(method, js_name = setLanguage)]
    pub fn set_language(this: &EditorHandle, language: &str);
    #[wasm_bindgen(method)]
    pub fn light(this: &EditorHandle, line: usize, is_fault: bool);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &EditorHandle);
}

pub async fn runner_module() -> Result<RunnerModule, String> {
    let url = Url::new_with_base(&asset_url("runner/index.js"), &address::site());
    let module = JsFuture::from(import_module(&url.map_err(|_| NOT_LOADED)?.href())).await;
    Ok(module.map_err(|_| NOT_LOADED)?.unchecked_into())
}

/// A callback that JavaScript owns.
pub fn callback(call: impl Fn(JsValue) + 'static) -> Function {
    Closure::<dyn Fn(JsValue)>::new(call).into_js_value().unchecked_into()
}

fn to_js(message: &impl Serialize) -> JsValue {
    serde_wasm_bindgen::to_value(message).expect("a message is plain data")
}

/// One program in a runner. Dropping it ends the program.
pub struct Session {
    runner: WalledRunner,
    /// Whether the worker is between two requests, and so may be used again.
    is_idle: bool,
}

impl Session {
    pub fn new(runner: WalledRunner, program: &Program) -> Self {
        runner.open(&to_js(program));
        Self { runner, is_idle: true }
    }

    async fn ask<T: DeserializeOwned>(&mut self, request: &JsValue) -> Result<Vec<T>, String> {
        self.is_idle = false;
        let answer = JsFuture::from(self.runner.ask(request)).await.map_err(|cause| match cause
            .as_string()
            .unwrap_or_default()
            .as_str()
        {
            "missing" => NO_PYTHON.to_owned(),
            cause => format!(
                "The program could not be started. Check the connection, and try again. ({cause})"
            ),
        })?;
        self.is_idle = true;
        serde_wasm_bindgen::from_value(answer).map_err(|_| {
            "The program has changed the parts of its language that report on it.".into()
        })
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if self.is_idle { self.runner.finish() } else { self.runner.stop() }
    }
}

impl Runner for Session {
    async fn load(&mut self) -> Result<Loaded, String> {
        Ok(self.ask(&"load".into()).await?.pop().unwrap_or_default())
    }

    async fn run(&mut self, request: &Request) -> Result<Vec<Outcome>, String> {
        self.ask(&to_js(request)).await
    }
}
