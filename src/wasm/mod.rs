//! The bindings: convert, call, convert back. `js/` wraps them in the public API.
//!
//! Calls are dispatched by name, with their arguments in one array. That keeps the generated glue
//! small and gives every argument the same checks.

#![cfg_attr(lite, allow(dead_code, unused_imports))]

mod add;
mod bdd;
mod circuits;
mod covers;
mod diagrams;
mod families;
mod input;
mod jobs;
mod manager;
mod models;
mod netlists;
mod options;
mod output;
mod session;
mod shells;
mod simulators;
mod slots;
mod traces;
mod trees;
mod words;

use crate::base::{Budget, Error, heap};
use alloc::vec::Vec;
use input::Input;
use output::{Output, object};
use wasm_bindgen::prelude::*;

/// Whether this is the module of `cofactor/lite`. It has three jobs, and the compiler drops all
/// that they do not reach.
const IS_LITE: bool = cfg!(lite);

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// After a trap: whether a panic caused it, and not an allocation that failed.
#[wasm_bindgen(js_name = hasPanicked)]
pub fn has_panicked() -> bool {
    std::thread::panicking()
}

/// Runs a whole job on plain data, or a method of a resource.
#[wasm_bindgen]
pub fn job(name: &str, arguments: JsValue, limits: JsValue) -> Result<JsValue, JsValue> {
    let budget = options::budget(&Input::new(limits, "the limits"))?;
    Ok(heap::confined(budget.memory_limit(), || {
        dispatch(name, arguments, budget)
    })?)
}

fn dispatch(name: &str, arguments: JsValue, budget: Budget) -> Result<JsValue, Error> {
    if IS_LITE {
        return jobs::run_lite(name, &Input::new(arguments, name), budget);
    }
    let (class, method) = name.split_once('.').unwrap_or(("", name));
    if method == "new" {
        heap::check()?;
    }
    let run = match class {
        "circuit" => circuits::call,
        "model" => models::call,
        "shell" => shells::call,
        "netlist" => netlists::call,
        "simulator" => simulators::call,
        _ => jobs::run,
    };
    run(method, &Input::new(arguments, method), budget)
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
            (
                "others",
                Vec::from_iter(error.others().iter().cloned().map(JsValue::from)).output(),
            ),
        ])
    }
}
