//! The methods of `Netlist`.

use super::{
    IS_LITE, circuits,
    input::Input,
    models,
    output::{Output, data, object},
    session::unknown,
    simulators,
    slots::{held, keep, resource},
};
use crate::base::{Budget, Code, Error, Result};
use crate::draw::Figure;
use crate::netlist::{Builder, Encoding, EquivalenceOptions, Format, Netlist, ReadOptions};
use alloc::{string::String, vec::Vec};
use js_sys::{Function, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

pub const READ: &str = "file files model";

held! {
    Netlist => "a Netlist",
}

/// `js/files.ts` has made `files` a function that does not throw.
pub fn read_options(options: &Input, budget: &Budget) -> Result<ReadOptions> {
    let mut reading = ReadOptions::default();
    (reading.file, reading.model) = (
        options.get("file").optional(Input::string)?,
        options.get("model").optional(Input::string)?,
    );
    reading.budget = budget.clone();
    let Ok(files) = options.get("files").value.dyn_into::<Function>() else {
        return Ok(reading);
    };
    Ok(reading.resolver(move |path| {
        Input::new(files.call1(&JsValue::NULL, &path.into()).ok()?, "files")
            .bytes()
            .ok()
    }))
}

pub fn held_netlist(handle: &Input, budget: &Budget) -> Result<Netlist> {
    let mut netlist = Netlist::clone(&*resource(handle)?);
    netlist.set_budget(budget);
    Ok(netlist)
}

/// The circuit that an input is, unless it is a function or its notation is given.
#[inline(always)] // So that the lite module loses its callers' code for circuits.
pub fn recognized(input: &Input, options: &Input, budget: &Budget) -> Result<Option<Netlist>> {
    if !IS_LITE && input.resource().is_some() {
        return held_netlist(input, budget).map(Some);
    }
    let bytes = input.bytes()?;
    let is_circuit = options.get("from").given().is_none() && Netlist::recognize(&bytes);
    if IS_LITE {
        let refusal = || {
            Error::new(Code::Unsupported, "`cofactor/lite` reads no circuits")
                .with_hint("import `cofactor`")
        };
        return if is_circuit { Err(refusal()) } else { Ok(None) };
    }
    is_circuit
        .then(|| Netlist::read(bytes, &read_options(options, budget)?))
        .transpose()
}

pub fn call(method: &str, arguments: &Input, budget: Budget) -> Result<JsValue> {
    let (first, second, third) = (arguments.at(0), arguments.at(1), arguments.at(2));
    let reading = || read_options(&second.clone().options(&[READ])?, &budget);
    match method {
        "read" => return Ok(keep(Netlist::read(first.bytes()?, &reading()?)?)),
        "recognize" => return Ok(Netlist::recognize(&first.bytes()?).output()),
        "build" => {
            return Ok(keep(
                built(&first.string()?, &second)?.build_within(&budget)?,
            ));
        }
        "validate" => {
            let report = Netlist::validate(first.bytes()?, &reading()?)?;
            let errors: Vec<JsValue> = report.errors.into_iter().map(JsValue::from).collect();
            return Ok(object([
                ("errors", errors.output()),
                ("warnings", data(&report.warnings)),
            ]));
        }
        _ => {}
    }
    let netlist = held_netlist(&first, &budget)?;
    Ok(match method {
        "name" => netlist.name().output(),
        "inputs" => netlist.inputs().output(),
        "outputs" => netlist.outputs().output(),
        "latches" => netlist.latches().output(),
        "warnings" => data(&netlist.warnings()),
        "summary" => data(&netlist.summary()),
        "model" => keep(netlist.model(&second.string()?)?),
        "flatten" => keep(netlist.flatten()?),
        "sweep" => keep(netlist.sweep()?),
        "sampleClocks" => keep(netlist.sample_clocks()?),
        "writeWarnings" => data(&netlist.write_warnings(second.keyword()?)),
        "zeroStartWarning" => data(&netlist.zero_start_warning()),
        "minimize" => keep(netlist.minimize()?),
        "encodeStates" => keep(
            netlist.encode_states(second.optional(Input::keyword)?.unwrap_or(Encoding::Given))?,
        ),
        "write" => {
            let format: Format = second.keyword()?;
            let bytes = netlist.write(format)?;
            if format.is_binary() {
                Uint8Array::from(&bytes[..]).into()
            } else {
                (*String::from_utf8_lossy(&bytes)).output()
            }
        }
        "wires" => {
            let wires = netlist.wires(&*resource(&second)?)?;
            Vec::from_iter(
                wires
                    .into_iter()
                    .map(|(name, wire)| Vec::from([name.output(), wire.output()])),
            )
            .output()
        }
        "toCnf" => {
            let options = second.options(&["outputs steps conversion"])?;
            let outputs = options
                .get("outputs")
                .optional(Input::strings)?
                .unwrap_or_default();
            let steps = options.get("steps").optional(Input::count)?.unwrap_or(1);
            circuits::cnf(&netlist.to_cnf(
                &outputs,
                steps,
                circuits::conversion(options.get("conversion"))?,
            )?)
        }
        "simulator" => simulators::new(&netlist, second)?,
        "equivalent" => {
            let (options, mut chosen) = (
                third.options(&["match prover dontCares"])?,
                EquivalenceOptions::default(),
            );
            chosen.matching = options.get("match").optional(Input::keyword)?;
            options
                .get("prover")
                .update(&mut chosen.prover, Input::keyword)?;
            options
                .get("dontCares")
                .update(&mut chosen.dont_cares, Input::boolean)?;
            data(&netlist.equivalent(&*resource(&second)?, &chosen)?)
        }
        "reach" => models::reached(netlist.system()?.reach(&models::reach_options(second)?)?),
        "stateGraph" => data(&netlist.state_graph(second.count()?)?),
        "drawGates" => picture(&Figure::of_gates(&netlist), &second)?,
        "drawStates" => picture(
            &Figure::of_states(&netlist.state_graph(third.count()?)?),
            &second,
        )?,
        _ => return Err(unknown(method)),
    })
}

pub fn picture(figure: &Figure, format: &Input) -> Result<JsValue> {
    let is_svg = Error::choose("format", &format.string()?, &["svg", "dot"])? == 0;
    Ok(if is_svg { figure.svg()? } else { figure.dot() }.output())
}

/// Each call is the name of a builder's method, then its arguments.
fn built(name: &str, calls: &Input) -> Result<Builder> {
    let mut builder = Builder::new(name);
    for call in calls.items()? {
        let method = call.at(0).string()?;
        let call = Input::new(call.value, &method);
        let (first, second, third) = (call.at(1), call.at(2), call.at(3));
        match &method[..] {
            "inputs" => builder.inputs(&first.strings()?),
            "outputs" => builder.outputs(&first.strings()?),
            "table" => builder.table(&first.strings()?, &second.string()?, &third.strings()?),
            "gate" => builder.gate(first.keyword()?, &second.strings()?, &third.string()?),
            "latch" => builder.latch(
                &first.string()?,
                &second.string()?,
                third.optional(Input::boolean)?,
            ),
            "instance" => {
                let pins = second
                    .entries()?
                    .into_iter()
                    .map(|(port, net)| Ok((port, net.string()?)));
                builder.instance(&*resource(&first)?, &pins.collect::<Result<Vec<_>>>()?)
            }
            _ => return Err(unknown(&method)),
        };
    }
    Ok(builder)
}
