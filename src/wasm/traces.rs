//! Traces on their way in.

use super::{arguments::arguments, input::Input};
use crate::base::Result;
use crate::smv::Model;
use crate::system::{Replay, Trace, Value};
use alloc::vec::Vec;
use js_sys::Array;
use num_bigint::BigInt;

/// A trace as plain data. Only a model knows which names it must have.
pub struct GivenTrace(Input<'static>);

arguments! {
    GivenTrace: "Trace" = |input, _| match input.get("states").items() {
        Ok(_) => Ok(Self(Input::new(input.value.clone(), "trace"))),
        Err(_) => Err(input.wrong("a trace")),
    };
}

/// The fields of a trace.
struct Rows {
    states: Vec<Input<'static>>,
    inputs: Vec<Input<'static>>,
    loop_start: Option<usize>,
}

impl Rows {
    /// What the step that leaves a state has for a name or, failing that, what the state has.
    fn get<'a>(&self, at: usize, name: &'a str) -> Input<'a> {
        let of_step = self.inputs.get(at).map(|step| step.get(name));
        of_step
            .filter(is_there)
            .unwrap_or_else(|| self.states[at].get(name))
    }
}

/// A function is what every object inherits under a name such as `toString`.
fn is_there(input: &Input) -> bool {
    !input.value.is_null_or_undefined() && !input.value.is_function()
}

impl GivenTrace {
    fn rows(&self) -> Result<Rows> {
        Ok(Rows {
            states: self.0.get("states").items()?,
            inputs: self
                .0
                .get("inputs")
                .optional(Input::items)?
                .unwrap_or_default(),
            loop_start: self.0.get("loop").optional(Input::count)?,
        })
    }

    pub fn of(&self, model: &Model) -> Result<Trace> {
        let rows = self.rows()?;
        let value = |at: usize, name: &str| read_value(&rows.get(at, name));
        model.trace_of(rows.states.len(), rows.loop_start, value)
    }

    pub fn replayed_on(&self, model: &mut Model) -> Result<Replay> {
        let rows = self.rows()?;
        // Anything else would pass for a state that lacks every variable.
        for row in rows.states.iter().chain(&rows.inputs) {
            row.entries()?;
        }
        model.replay_values(rows.states.len(), rows.loop_start, |at, name| {
            let input = rows.get(at, name);
            // A list is the value of a definition, whose name a variable has taken since.
            if !is_there(&input) || Array::is_array(&input.value) {
                return Ok(None);
            }
            read_value(&input).map(Some)
        })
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
