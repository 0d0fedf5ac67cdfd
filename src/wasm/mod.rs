//! The bindings: convert, call, convert back. `js/` wraps them in the public API.
//!
//! Each call is one line of a [`calls!`](calls::calls) table, with the Rust types of its arguments
//! and its result. Those types say how a value is checked and converted, and `npm run types` writes
//! them out for TypeScript. One exported function runs all calls by name, which keeps the generated
//! glue small.

#![cfg_attr(any(lite, starter), allow(dead_code, unused_imports))]

mod add;
mod arguments;
mod bdd;
mod calls;
mod circuits;
mod deserialize;
mod families;
mod handles;
mod input;
mod jobs;
mod manager;
mod models;
mod netlists;
mod options;
mod output;
mod serialize;
mod session;
mod shapes;
mod shells;
mod simulators;
mod slots;
mod traces;
mod trees;
#[cfg(feature = "typescript")]
pub mod typescript;
mod words;

use crate::base::{Error, IS_STARTER, heap, needs_whole_module};
use crate::jobs::IS_LITE;
use calls::{Class, Context};
use input::Input;
use wasm_bindgen::prelude::*;

/// The calls that need no manager.
const CLASSES: &[Class] = if IS_LITE {
    &[jobs::LITE_JOBS]
} else if IS_STARTER {
    &[jobs::STARTER_JOBS]
} else {
    &[
        jobs::JOBS,
        jobs::CUBES,
        circuits::CIRCUIT,
        models::MODEL,
        netlists::NETLIST,
        shells::SHELL,
        simulators::SIMULATOR,
    ]
};

#[wasm_bindgen(start)]
fn start() {
    if !IS_STARTER {
        console_error_panic_hook::set_once();
    }
}

/// After a trap: whether a panic caused it, and not an allocation that failed.
#[wasm_bindgen(js_name = hasPanicked)]
pub fn has_panicked() -> bool {
    std::thread::panicking()
}

/// Runs a whole job on plain data, or a method of a resource.
#[wasm_bindgen]
pub fn call(name: &str, arguments: JsValue, limits: JsValue) -> Result<JsValue, JsValue> {
    let budget = options::budget(&Input::new(limits, "the limits"))?;
    let context = Context::new(None, budget);
    let run = || calls::dispatch(CLASSES, name, arguments, &context);
    Ok(heap::confined(context.budget.memory_limit(), run)?)
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        needs_whole_module();
        serialize::data(&error)
    }
}
