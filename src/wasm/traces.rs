//! Traces on their way in.

use super::{arguments::arguments, input::Input};
use crate::base::Result;
use crate::smv::Model;
use crate::system::{Trace, Value};
use num_bigint::BigInt;

/// A trace as plain data. Only a model knows which names it must have.
pub struct GivenTrace(Input<'static>);

arguments! {
    GivenTrace: "Trace" = |input, _| match input.get("states").items() {
        Ok(_) => Ok(Self(Input::new(input.value.clone(), "trace"))),
        Err(_) => Err(input.wrong("a trace")),
    };
}

impl GivenTrace {
    pub fn of(&self, model: &Model) -> Result<Trace> {
        let states = self.0.get("states").items()?;
        let inputs = self.0.get("inputs").optional(Input::items)?;
        let loop_start = self.0.get("loop").optional(Input::count)?;
        let value = |at: usize, name: &str| {
            let step = inputs.as_ref().and_then(|steps| steps.get(at));
            // A function is what every object inherits under a name such as `toString`.
            match step.and_then(|step| step.get(name).given()) {
                Some(of_input) if !of_input.value.is_function() => read_value(&of_input),
                _ => read_value(&states[at].get(name)),
            }
        };
        model.trace_of(states.len(), loop_start, value)
    }
}

/// A word is a number here, and may come as a string of digits, as JSON holds it.
fn read_value(input: &Input) -> Result<Value> {
    if let Some(value) = input.value.as_bool() {
        return Ok(Value::Boolean(value));
    }
    if let Some(text) = input.value.as_string() {
        return Ok(text.parse().map_or(Value::Symbol(text), number));
    }
    let integer = input.integer().map(number);
    integer.map_err(|_| input.wrong("a value in the trace"))
}

fn number(value: BigInt) -> Value {
    match i64::try_from(&value) {
        Ok(integer) => Value::Integer(integer),
        Err(_) => Value::Word {
            value,
            width: 0,
            signed: true,
        },
    }
}
