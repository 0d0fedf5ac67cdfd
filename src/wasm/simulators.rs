//! The methods of `Simulator`, and the instantiation of its compiled logic.

use super::{
    calls::calls,
    options::{binding_options, parts},
    output::data_outputs,
    serialize::object,
    slots::{Mutable, RESOURCES, Shared, held, unshared},
};
use crate::base::{Budget, Result};
use crate::circuit::all_lanes;
use crate::jobs::{self, Vectors, Waveform};
use crate::netlist::{Compiled, Netlist, Simulator};
use alloc::{rc::Rc, string::String, vec::Vec};
use core::cell::RefCell;
use js_sys::{Uint8Array, WebAssembly};
use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

calls! {
    pub const SIMULATOR = "simulator", |_context| {
        find(simulator: Shared<Simulator>, name: String) -> (usize, usize) = {
            let simulator = &mut *simulator.borrow()?;
            (simulator.find(&name)?, simulator.width(&name)?)
        };
        reset(simulator: Shared<Simulator>) -> () = simulator.borrow()?.reset();
        cycle(simulator: Shared<Simulator>) -> f64 = simulator.borrow()?.cycle() as f64;
        set(simulator: Shared<Simulator>, name: String, value: BigUint) -> () =
            simulator.borrow()?.set(&name, value)?;
        get(simulator: Shared<Simulator>, name: String) -> BigUint =
            simulator.borrow()?.get(&name)?;
        setPatterns(simulator: Shared<Simulator>, name: String, values: Vec<BigUint>) -> () =
            simulator.borrow()?.set_patterns(&name, &values)?;
        getPatterns(simulator: Shared<Simulator>, name: String) -> Vec<BigUint> =
            simulator.borrow()?.get_patterns(&name)?;
        run(simulator: Shared<Simulator>, vectors: Vectors) -> Vec<String> =
            jobs::run_vectors(&mut *simulator.borrow()?, &vectors)?;
        record(simulator: Shared<Simulator>, names: Option<Vec<String>>) -> () =
            simulator.borrow()?.record(names.as_deref())?;
        waveform(simulator: Shared<Simulator>) -> Waveform = simulator.borrow()?.waveform().into();
        vcd(simulator: Shared<Simulator>) -> String = simulator.borrow()?.waveform().vcd();
    }
}

held! {
    RefCell<Simulator> => "a" "Simulator",
}

impl Mutable for Simulator {
    fn limit(&mut self, budget: &Budget) {
        self.budget = budget.clone();
    }
}

binding_options! {
    /// How to run a simulator's logic.
    pub struct SimulatorOptions {
        /// `false` keeps the interpreter. By default the logic is compiled to WebAssembly where the
        /// host allows it.
        compile: Option<bool>,
    }
}

parts!(SimulatorOptions);
data_outputs!(Waveform);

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

/// A simulator, and whether it is compiled.
pub fn new_simulator(netlist: &Netlist, options: &SimulatorOptions) -> Result<(Simulator, bool)> {
    let mut simulator = netlist.simulator()?;
    let is_compiled = options.compile != Some(false) && simulator.compile(instantiate);
    Ok((simulator, is_compiled))
}

/// The calls of a test bench's inner loop have their own entries. A bus is a number from `find`.
fn with<T>(id: usize, work: impl FnOnce(&mut Simulator) -> Result<T>) -> Result<T, JsValue> {
    let shared = RESOURCES.with(|slots| slots.fetch::<RefCell<Simulator>>(id))?;
    Ok(work(&mut *unshared(&shared)?)?)
}

/// The value of a bus of up to 64 bits.
#[cfg_attr(not(any(lite, starter)), wasm_bindgen(js_name = getBus))]
pub fn get_bus(id: usize, bus: usize) -> Result<u64, JsValue> {
    with(id, |simulator| {
        Ok(simulator.digits(bus, 0).next().unwrap_or(0))
    })
}

/// Sets a bus of up to 64 bits.
#[cfg_attr(not(any(lite, starter)), wasm_bindgen(js_name = setBus))]
pub fn set_bus(id: usize, bus: usize, value: u64) -> Result<(), JsValue> {
    with(id, |simulator| {
        simulator.write(bus, (64 - value.leading_zeros()).into(), |bit| {
            all_lanes(value >> bit & 1 == 1)
        })
    })
}

/// Loads the latches or, without `clock`, only settles the outputs.
#[cfg_attr(not(any(lite, starter)), wasm_bindgen)]
pub fn advance(id: usize, clock: bool) -> Result<(), JsValue> {
    with(id, |simulator| {
        if !clock {
            simulator.propagate();
            return Ok(());
        }
        simulator.clock()
    })
}
