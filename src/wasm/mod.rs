//! The bindings: convert, call, convert back. `js/` wraps them in the public API.
//!
//! Calls are dispatched by name, with their arguments in one array. That keeps the generated glue small and gives
//! every argument the same checks.

mod add;
mod bdd;
mod covers;
mod families;
mod input;
mod jobs;
mod manager;
mod options;
mod output;
mod session;
mod words;

use crate::base::Error;
use input::Input;
use output::{Output, object};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Runs a whole job on plain data.
#[wasm_bindgen]
pub fn job(name: &str, arguments: JsValue, limits: JsValue) -> Result<JsValue, JsValue> {
    let budget = options::budget(&Input::new(limits, "the limits"))?;
    Ok(jobs::run(name, &Input::new(arguments, name), budget)?)
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let at = error.position();
        object([
            ("code", error.code().name().output()),
            ("message", error.message().output()),
            ("file", error.file().output()),
            ("line", at.map(|at| at.line as usize).output()),
            ("column", at.map(|at| at.column as usize).output()),
            ("hint", error.hint().output()),
        ])
    }
}
