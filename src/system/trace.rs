//! A path as the values of variables and definitions.

use super::{
    path::Path,
    relational::{Role, System},
    value::{Value, signals_of, value_of},
};
use crate::base::{Code, Error, Meter, Result};
use crate::circuit::Gates;
use alloc::{format, string::String, vec, vec::Vec};

/// What a value takes of a memory limit, with a short name or number behind it.
const BYTES_PER_VALUE: usize = 48;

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
        let mut prefix = Self {
            loop_start: None,
            ..self.clone()
        };
        prefix.states.truncate(state + 1);
        prefix.inputs.truncate(state);
        prefix.path = Path {
            steps: self.path.steps[..=state].into(),
            loop_start: None,
        };
        Ok(prefix)
    }
}

impl System {
    pub(crate) fn trace(&self, mut path: Path, meter: &mut Meter) -> Result<Trace> {
        for step in &mut path.steps {
            step.truncate(self.width());
        }
        let names = self.variables.len() + self.definitions.len();
        meter.afford(path.steps.len(), BYTES_PER_VALUE * names)?;
        let (state_columns, states) = self.table(&path, false, meter)?;
        let (input_columns, inputs) = self.table(&path, true, meter)?;
        Ok(Trace {
            state_columns,
            input_columns,
            states,
            inputs,
            loop_start: path.loop_start,
            path,
        })
    }

    /// The columns and rows for the states of a path, or for its steps.
    fn table(
        &self,
        path: &Path,
        of_steps: bool,
        meter: &mut Meter,
    ) -> Result<(Vec<Column>, Vec<Vec<Value>>)> {
        let variables =
            (self.variables.iter()).filter(|variable| (variable.role == Role::Input) == of_steps);
        let definitions =
            (self.definitions.iter()).filter(|definition| definition.is_of_step == of_steps);
        let column = |name: &String, is_definition| Column {
            name: name.clone(),
            is_definition,
        };
        let mut columns = Vec::from_iter(
            variables
                .clone()
                .map(|variable| column(&variable.name, false)),
        );
        columns.extend(
            definitions
                .clone()
                .map(|definition| column(&definition.name, true)),
        );
        let signals = definitions
            .clone()
            .flat_map(|definition| signals_of(&definition.cases));
        let cone = self.gates.cone(&Vec::from_iter(signals));
        let mut rows = Vec::new();
        for at in 0..path.steps.len() - usize::from(of_steps) {
            meter.spend(cone.gates.len() / Gates::SIMULATED_PER_STEP + columns.len())?;
            let bits = &mut path.values(&cone, at).into_iter();
            let mut row = Vec::from_iter(
                variables
                    .clone()
                    .map(|variable| variable.value_in(&path.steps[at])),
            );
            row.extend(
                definitions
                    .clone()
                    .map(|definition| value_of(&definition.cases, bits)),
            );
            rows.push(row);
        }
        Ok((columns, rows))
    }

    /// The path of a trace, if it is one of this system.
    pub(crate) fn checked_path(&self, path: Path) -> Result<Path> {
        let fits =
            !path.steps.is_empty() && path.steps.iter().all(|step| step.len() == self.width());
        let fault = if fits { self.fault_in(&path) } else { Some(0) };
        match fault {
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
        let mut steps = Vec::new();
        for at in 0..length {
            let mut step = vec![false; self.width()];
            for variable in &self.variables {
                if variable.role == Role::Input && at + 1 == length {
                    continue;
                }
                let name = &variable.name;
                let given = value(at, name)?;
                let Some(bits) = variable.sort.encode(&given) else {
                    let message =
                        format!("`{name}` cannot be {given}, as in state {at} of the trace");
                    return Err(Error::argument(message));
                };
                step[variable.bits.clone()].copy_from_slice(&bits);
            }
            steps.push(step);
        }
        self.checked_path(Path { steps, loop_start })
    }
}
