//! A path as the values of variables and definitions.

use super::{
    machine::{Role, Step, System},
    path::Path,
    value::{Value, signals_of, value_of},
};
use crate::base::{Code, Error, Meter, Result};
use alloc::{format, string::String, vec, vec::Vec};

/// A name that a [`Trace`] has values for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Column {
    /// The name.
    pub name: String,
    /// Whether it is that of a definition, and not of a variable.
    pub is_definition: bool,
}

/// A path through a system from an initial state.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trace {
    /// The state variables, then the definitions over them.
    pub state_columns: Vec<Column>,
    /// The inputs, then the definitions that read an input or the next state.
    pub input_columns: Vec<Column>,
    /// For each state, a value for each of `state_columns`.
    pub states: Vec<Vec<Value>>,
    /// The same for each step. `inputs[i]` leads from `states[i]` to `states[i + 1]`.
    pub inputs: Vec<Vec<Value>>,
    /// For a lasso, the index of the earlier state that the last one repeats.
    pub loop_start: Option<usize>,
    pub(crate) path: Path,
}

impl Trace {
    /// The value of a name in a state or, for an input, in the step that leaves it.
    pub fn value(&self, name: &str, at: usize) -> Option<&Value> {
        let place = |columns: &[Column]| columns.iter().position(|column| column.name == name);
        match place(&self.state_columns) {
            Some(column) => self.states.get(at)?.get(column),
            None => self.inputs.get(at)?.get(place(&self.input_columns)?),
        }
    }

    /// A line `name = value` for each variable of a state.
    pub(crate) fn variables_in(&self, at: usize) -> String {
        let variables = self
            .state_columns
            .iter()
            .zip(&self.states[at])
            .filter(|(column, _)| !column.is_definition);
        variables
            .map(|(column, value)| format!("{} = {value}\n", column.name))
            .collect()
    }

    /// The trace up to one of its states, from which a simulation can take another way.
    pub fn up_to(&self, state: usize) -> Result<Self> {
        if state >= self.path.steps.len() {
            return Err(Error::argument(format!(
                "the trace has no state {state}: they are numbered 0 to {}",
                self.path.steps.len() - 1
            )));
        }
        let mut part = Self {
            loop_start: None,
            ..self.clone()
        };
        part.states.truncate(state + 1);
        part.inputs.truncate(state);
        part.path = Path {
            steps: self.path.steps[..=state].into(),
            loop_start: None,
        };
        Ok(part)
    }
}

impl System {
    pub(crate) fn trace(&self, mut path: Path, meter: &mut Meter) -> Result<Trace> {
        path.steps
            .iter_mut()
            .for_each(|step| step.truncate(self.width()));
        meter.afford(
            path.steps.len(),
            48 * (self.variables.len() + self.definitions.len()),
        )?;
        let mut side = |is_of_step: bool| {
            let variables = || {
                self.variables
                    .iter()
                    .filter(move |own| (own.role == Role::Input) == is_of_step)
            };
            let definitions = || {
                self.definitions
                    .iter()
                    .filter(move |own| own.is_of_step == is_of_step)
            };
            let names = variables()
                .map(|own| (&own.name, false))
                .chain(definitions().map(|own| (&own.name, true)));
            let columns: Vec<Column> = names
                .map(|(name, is_definition)| Column {
                    name: name.clone(),
                    is_definition,
                })
                .collect();
            let cone = self.gates.cone(&Vec::from_iter(
                definitions().flat_map(|own| signals_of(&own.cases)),
            ));
            let row = |at: usize| {
                let values = &mut path.values(&cone, at).into_iter();
                let own = variables().map(|own| own.sort.decode(&path.steps[at][own.bits.clone()]));
                meter.spend(cone.gates.len() / 8 + columns.len())?;
                Ok(own
                    .chain(definitions().map(|own| value_of(&own.cases, values)))
                    .collect())
            };
            (0..path.steps.len() - usize::from(is_of_step))
                .map(row)
                .collect::<Result<Vec<Vec<Value>>>>()
                .map(|rows| (columns, rows))
        };
        let ((state_columns, states), (input_columns, inputs)) = (side(false)?, side(true)?);
        Ok(Trace {
            state_columns,
            input_columns,
            states,
            inputs,
            loop_start: path.loop_start,
            path,
        })
    }

    /// The path of a trace, if it is one of this system.
    pub(crate) fn checked_path(&self, path: Path) -> Result<Path> {
        let fits =
            !path.steps.is_empty() && path.steps.iter().all(|step| step.len() == self.width());
        match if fits {
            self.fault_in(&path, &self.rules)
        } else {
            Some(0)
        } {
            Some(at) => Err(Error::new(
                Code::Conflict,
                format!("the trace is no path of this model: state {at} cannot stand there"),
            )),
            None => Ok(path),
        }
    }

    /// The path of some number of states in which each variable has the value that `value` gives
    /// it: in a state or, for an input, in the step that leaves it.
    pub(crate) fn path_of(
        &self,
        length: usize,
        loop_start: Option<usize>,
        value: &mut dyn FnMut(usize, &str) -> Result<Value>,
    ) -> Result<Path> {
        let step = |at: usize| {
            let mut step: Step = vec![false; self.width()];
            for own in self
                .variables
                .iter()
                .filter(|own| own.role != Role::Input || at + 1 < length)
            {
                let given = value(at, &own.name)?;
                let wrong = || {
                    Error::argument(format!(
                        "`{}` cannot be {given}, as in state {at} of the trace",
                        own.name
                    ))
                };
                step[own.bits.clone()].copy_from_slice(&own.sort.encode(&given).ok_or_else(wrong)?);
            }
            Ok(step)
        };
        self.checked_path(Path {
            steps: (0..length).map(step).collect::<Result<_>>()?,
            loop_start,
        })
    }
}
