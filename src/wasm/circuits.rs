//! The methods of `Circuit` and `Wire`. A wire crosses as the number of its signal.

use super::{
    input::Input,
    output::{Output, data, merged, object},
    session::unknown,
    slots::{held, keep, resource},
};
use crate::base::{Budget, Error, Result, heap};
use crate::circuit::{Boolean, Circuit, Cnf, Conversion, Prover, Signal, Wire};
use alloc::format;
use wasm_bindgen::JsValue;

held! {
    Circuit => "a Circuit",
}

impl Output for Wire {
    fn output(self) -> JsValue {
        self.signal.0.into()
    }
}

pub fn wire(circuit: &Circuit, signal: &Input) -> Result<Wire> {
    let known = signal
        .count()
        .ok()
        .filter(|number| number / 2 <= circuit.size());
    known
        .map(|number| circuit.wire(Signal(number as u32)))
        .ok_or_else(|| signal.wrong("a Wire"))
}

pub fn conversion(choice: Input) -> Result<Conversion> {
    Ok(choice
        .optional(Input::keyword)?
        .unwrap_or(Conversion::Compact))
}

pub fn cnf(cnf: &Cnf) -> JsValue {
    merged(data(cnf), object([("dimacs", cnf.dimacs().output())]))
}

pub fn call(method: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    heap::check()?;
    if method == "new" {
        return Ok(keep(Circuit::new()));
    }
    let (circuit, argument) = (resource::<Circuit>(&arguments.at(0))?, arguments.at(2));
    let operand = |at: u32| wire(&circuit, &arguments.at(at));
    Ok(match method {
        "variable" => circuit.variable(&arguments.at(1).string()?)?.output(),
        "size" => circuit.size().output(),
        "ite" => operand(1)?.ite(&operand(2)?, &operand(3)?)?.output(),
        "gateCount" => operand(1)?.gate_count().output(),
        "variables" => operand(1)?.variables().output(),
        "substitute" => {
            let pairs = argument
                .list(|pair| Ok((wire(&circuit, &pair.at(0))?, wire(&circuit, &pair.at(1))?)))?;
            operand(1)?.substitute(&pairs)?.output()
        }
        "shift" => {
            let steps = i32::try_from(argument.integer()?)
                .map_err(|_| argument.wrong("an integer of 32 bits"))?;
            operand(1)?.shift(steps)?.output()
        }
        "evaluate" => {
            for name in operand(1)?.variables() {
                argument
                    .get(&name)
                    .given()
                    .ok_or_else(|| Error::argument(format!("no value is given for `{name}`")))?
                    .boolean()?;
            }
            operand(1)?
                .evaluate(|name| argument.get(name).boolean() == Ok(true))
                .output()
        }
        "solve" => {
            let prover = argument
                .options(&["prover"])?
                .get("prover")
                .optional(Input::keyword)?
                .unwrap_or(Prover::Auto);
            let model = operand(1)?.solve(prover, &budget)?;
            model
                .map(|values| {
                    object(
                        values
                            .iter()
                            .map(|(name, value)| (&name[..], value.output())),
                    )
                })
                .output()
        }
        "toCnf" => cnf(&operand(1)?.to_cnf(conversion(
            argument.options(&["conversion"])?.get("conversion"),
        )?)),
        _ => return Err(unknown(method)),
    })
}
