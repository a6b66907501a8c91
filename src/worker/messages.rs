//! The messages between the page and a worker. Both programs include this file.

use js_sys::{Array, Object, Uint8Array};
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::{Serializer, preserve};
use wasm_bindgen::{JsCast, JsValue};

/// The name of this build. A page refuses a worker from another build.
pub const BUILD: &str = match option_env!("PERMUTARIUM_BUILD") {
    Some(build) => build,
    None => "dev",
};

/// A [`Job`](permutarium::model::job::Job), and the `KIND` that says which type it has.
#[derive(Serialize, Deserialize)]
pub struct Request {
    pub kind: String,
    #[serde(with = "preserve")]
    pub job: JsValue,
    /// Whether to wait after each report of progress, until the page sends null.
    #[serde(default)]
    pub takes_turns: bool,
}

/// A message from a worker. Reports have the job's own `Report` type.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The worker, of this build, has started. Anything sent to it before now is lost.
    Ready(String),
    Progress(#[serde(with = "preserve")] JsValue),
    Done(#[serde(with = "preserve")] JsValue),
    /// The text of the error that ended the job.
    Failed(String),
}

/// `value` as a message, with 64-bit numbers kept exact.
pub fn encode(value: &impl Serialize) -> JsValue {
    let serializer = Serializer::new().serialize_large_number_types_as_bigints(true);
    value.serialize(&serializer).unwrap_or(JsValue::NULL)
}

/// The buffers of the byte arrays in `message`, outside its lists.
pub fn buffers(message: &JsValue) -> Array {
    let mut found = Array::new();
    if let Some(bytes) = message.dyn_ref::<Uint8Array>() {
        found.push(&bytes.buffer());
    } else if message.is_object() && !message.is_array() {
        for field in Object::values(message.unchecked_ref::<Object>()).iter() {
            found = found.concat(&buffers(&field));
        }
    }
    found
}
