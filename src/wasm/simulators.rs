//! The methods of `Simulator`, and the instantiation of its compiled logic.

use super::{
    input::Input,
    output::{Output, object},
    session::unknown,
    slots::{RESOURCES, held, keep, resource, unshared},
};
use crate::base::{Budget, Error, Result};
use crate::circuit::all_lanes;
use crate::netlist::{Compiled, Netlist, Simulator};
use crate::system::{Wave, Waveform};
use alloc::{rc::Rc, vec::Vec};
use core::cell::RefCell;
use js_sys::{Array, Uint8Array, WebAssembly};
use wasm_bindgen::prelude::*;

held! {
    RefCell<Simulator> => "a Simulator",
}

#[wasm_bindgen]
extern "C" {
    /// The exports of a compiled program.
    type Program;

    #[wasm_bindgen(method)]
    fn run(this: &Program, words: *mut u64, from: u32, to: u32);
}

/// `None` where the host forbids compilation. The module works on this one's memory.
fn instantiate(bytes: &[u8]) -> Option<Compiled> {
    let module = WebAssembly::Module::new(&Uint8Array::from(bytes)).ok()?;
    let imports = object([("host", object([("memory", wasm_bindgen::memory())]))]);
    let program: Program = WebAssembly::Instance::new(&module, imports.unchecked_ref())
        .ok()?
        .exports()
        .unchecked_into();
    Some(Rc::new(move |words, from, to| {
        program.run(words.as_mut_ptr(), from, to)
    }))
}

/// The resource, and whether it is compiled.
pub fn new(netlist: &Netlist, options: Input) -> Result<JsValue> {
    let compile = options
        .options(&["compile"])?
        .get("compile")
        .optional(Input::boolean)?
        .unwrap_or(true);
    let mut simulator = netlist.simulator()?;
    let is_compiled = compile && simulator.compile(instantiate);
    Ok(Vec::from([keep(RefCell::new(simulator)), is_compiled.output()]).output())
}

pub fn call(method: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    let (shared, first, second) = (
        resource::<RefCell<Simulator>>(&arguments.at(0))?,
        arguments.at(1),
        arguments.at(2),
    );
    let simulator = &mut *unshared(&shared)?;
    simulator.budget = budget;
    Ok(match method {
        "find" => Vec::from([
            simulator.find(&first.string()?)?,
            simulator.width(&first.string()?)?,
        ])
        .output(),
        "reset" => {
            simulator.reset();
            JsValue::UNDEFINED
        }
        "cycle" => (simulator.cycle() as f64).output(),
        "set" => simulator.set(&first.string()?, second.natural()?)?.output(),
        "get" => simulator.get(&first.string()?)?.output(),
        "setPatterns" => simulator
            .set_patterns(&first.string()?, &second.list(Input::natural)?)?
            .output(),
        "getPatterns" => simulator.get_patterns(&first.string()?)?.output(),
        "run" if Array::is_array(&first.value) => simulator.run(&first.strings()?)?.output(),
        "run" => simulator
            .run_file(&first.text()?)
            .map_err(in_vectors)?
            .output(),
        "record" => simulator
            .record(first.optional(Input::strings)?.as_deref())?
            .output(),
        "waveform" => waveform(simulator.waveform()),
        "vcd" => simulator.waveform().vcd().output(),
        _ => return Err(unknown(method)),
    })
}

fn in_vectors(error: Error) -> Error {
    if error.position().is_some() {
        error.in_file("vectors")
    } else {
        error
    }
}

fn waveform(waveform: Waveform) -> JsValue {
    let wave = |wave: Wave| {
        object([
            ("name", wave.name.output()),
            ("width", wave.width.output()),
            ("values", wave.values.output()),
        ])
    };
    object([
        ("name", waveform.name.output()),
        (
            "signals",
            Vec::from_iter(waveform.signals.into_iter().map(wave)).output(),
        ),
    ])
}

/// The calls of a test bench's inner loop have their own entries. A bus is a number from `find`.
fn with<T>(id: usize, work: impl FnOnce(&mut Simulator) -> Result<T>) -> Result<T, JsValue> {
    let shared = RESOURCES.with(|slots| slots.fetch::<RefCell<Simulator>>(id))?;
    Ok(work(&mut *unshared(&shared)?)?)
}

/// The value of a bus of up to 64 bits.
#[cfg_attr(not(lite), wasm_bindgen(js_name = getBus))]
pub fn get_bus(id: usize, bus: usize) -> Result<u64, JsValue> {
    with(id, |simulator| {
        Ok(simulator.digits(bus, 0).next().unwrap_or(0))
    })
}

/// Sets a bus of up to 64 bits.
#[cfg_attr(not(lite), wasm_bindgen(js_name = setBus))]
pub fn set_bus(id: usize, bus: usize, value: u64) -> Result<(), JsValue> {
    with(id, |simulator| {
        simulator.write(bus, (64 - value.leading_zeros()).into(), |bit| {
            all_lanes(value >> bit & 1 == 1)
        })
    })
}

/// Loads the latches or, without `clock`, only settles the outputs.
#[cfg_attr(not(lite), wasm_bindgen)]
pub fn advance(id: usize, clock: bool) -> Result<(), JsValue> {
    with(id, |simulator| {
        if !clock {
            simulator.propagate();
            return Ok(());
        }
        simulator.clock()
    })
}
