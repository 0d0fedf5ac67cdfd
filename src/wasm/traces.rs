//! Traces as plain data, in both directions.

use super::{
    input::Input,
    output::{Output, object},
};
use crate::base::Result;
use crate::smv::Model;
use crate::system::{Column, Trace, Value};
use alloc::{format, vec::Vec};
use wasm_bindgen::JsValue;

pub fn output_value(value: &Value) -> JsValue {
    match value {
        Value::Boolean(value) => value.output(),
        Value::Integer(value) => (*value as f64).output(),
        Value::Word { value, .. } => value.clone().output(),
        Value::Set(members) => Vec::from_iter(members.iter().map(output_value)).output(),
        Value::Symbol(_) | Value::Range(..) => format!("{value}").output(),
    }
}

fn row(columns: &[Column], values: &[Value]) -> JsValue {
    object(
        columns
            .iter()
            .zip(values)
            .map(|(column, value)| (&column.name[..], output_value(value))),
    )
}

pub fn output_state(trace: &Trace, at: usize) -> JsValue {
    row(&trace.state_columns, &trace.states[at])
}

pub fn output(trace: &Trace) -> JsValue {
    object([
        (
            "states",
            Vec::from_iter((0..trace.states.len()).map(|at| output_state(trace, at))).output(),
        ),
        (
            "inputs",
            Vec::from_iter(
                trace
                    .inputs
                    .iter()
                    .map(|values| row(&trace.input_columns, values)),
            )
            .output(),
        ),
        ("loop", trace.loop_start.output()),
    ])
}

/// A word is a number here, and may come as a string of digits, as JSON holds it.
fn read_value(input: &Input) -> Result<Value> {
    let integer = |value: num_bigint::BigInt| {
        i64::try_from(&value)
            .map(Value::Integer)
            .unwrap_or(Value::Word {
                value,
                width: 0,
                signed: true,
            })
    };
    match (input.value.as_bool(), input.value.as_string()) {
        (Some(value), _) => Ok(Value::Boolean(value)),
        (_, Some(text)) => Ok(text.parse().map(integer).unwrap_or(Value::Symbol(text))),
        _ => input
            .integer()
            .map(integer)
            .map_err(|_| input.wrong("a value in the trace")),
    }
}

pub fn read(model: &Model, trace: &Input) -> Result<Trace> {
    let states = trace
        .get("states")
        .items()
        .map_err(|_| trace.wrong("a trace"))?;
    let inputs = trace
        .get("inputs")
        .optional(Input::items)?
        .unwrap_or_default();
    let value = |at: usize, name: &str| {
        let of_input = inputs
            .get(at)
            .and_then(|own| own.get(name).given())
            .filter(|own| !own.value.is_function());
        read_value(&of_input.unwrap_or_else(|| states[at].get(name)))
    };
    model.trace_of(
        states.len(),
        trace.get("loop").optional(Input::count)?,
        value,
    )
}
