//! How much of a trace, which may come from an earlier text of a model, is a path of a system.
//!
//! The rules are unrolled over the given values. Where all are given, each rule folds to a constant.
//! Values that are left out are chosen for all states at once, since an early choice may decide
//! whether a late state fits.

use super::{
    path::Path,
    relational::{Constraint, Role, System, signals},
    trace::Trace,
    value::Value,
};
use crate::base::{Meter, Result, counted};
use crate::circuit::{Cone, Gates, Leaf, Signal};
use alloc::{format, string::String, vec, vec::Vec};

/// The result of [`Model::replay`](crate::Model::replay).
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Replay {
    /// The longest start of the trace that is a path of the model, if its first state is one.
    #[cfg_attr(feature = "typescript", ts(type = "Trace | null"))]
    pub trace: Option<Trace>,
    /// Why that is not the whole trace with its loop.
    pub problem: Option<String>,
}

/// The value of a name in a state or, for an input, in the step that leaves it; if the trace has one.
type Given<'a> = &'a mut dyn FnMut(usize, &str) -> Result<Option<Value>>;

/// What must hold for a state to be the first, or to follow another.
struct Entrance {
    /// They speak of the first state, or of the step.
    constraints: Vec<Constraint>,
    cone: Cone,
}

/// The states of a trace that have been taken in so far.
struct Unrolling<'a> {
    system: &'a System,
    start: Entrance,
    step: Entrance,
    /// Its leaves are the bits that are left out, each at the time of its state.
    gates: Gates,
    frames: Vec<Vec<Signal>>,
    /// For each state, and then for the loop: that it fits what comes before it.
    demands: Vec<Signal>,
}

impl System {
    /// The longest start of a trace of some length that is a path.
    pub(crate) fn replayed(
        &mut self,
        length: usize,
        loop_start: Option<usize>,
        given: Given,
        meter: &mut Meter,
    ) -> Result<Replay> {
        let mut unrolling = Unrolling::new(self);
        let mut conflict = None;
        while conflict.is_none() && unrolling.demands.len() < length {
            conflict = unrolling.add_state(given, meter)?;
        }
        if let (None, Some(start)) = (&conflict, loop_start) {
            unrolling.close_loop(start);
        }
        let met = unrolling.most_demands_met(meter)?;
        // Choices may run out before the state whose values are in plain conflict.
        let conflict = conflict.filter(|_| met == unrolling.demands.len());
        let is_closed = met > length;
        let problem = if length == 0 {
            Some("the trace has no state".into())
        } else if met < length {
            Some(cut_after(met, conflict))
        } else if loop_start.is_some() && !is_closed {
            Some("the loop of the trace does not close in this model".into())
        } else {
            None
        };
        if met == 0 || length == 0 {
            return Ok(Replay {
                trace: None,
                problem,
            });
        }
        let path = Path {
            steps: unrolling.values(met, meter)?,
            loop_start: loop_start.filter(|_| is_closed),
        };
        let trace = Some(self.trace(self.checked_path(path)?, meter)?);
        Ok(Replay { trace, problem })
    }
}

fn cut_after(states: usize, conflict: Option<String>) -> String {
    let cause = conflict.map_or(String::new(), |conflict| format!(": {conflict}"));
    match states {
        0 => format!("the trace does not begin in an initial state of this model{cause}"),
        _ => format!(
            "the trace is cut after {}, since this model does not allow its next step{cause}",
            counted(states, "state")
        ),
    }
}

impl Entrance {
    fn new(system: &System, constraints: Vec<Constraint>) -> Self {
        Self {
            cone: system.gates.cone(&signals(&constraints)),
            constraints,
        }
    }
}

impl<'a> Unrolling<'a> {
    fn new(system: &'a mut System) -> Self {
        let mut arrival = system.rules.invariant.clone();
        let shifted = system.shifted(&signals(&arrival));
        for (constraint, signal) in arrival.iter_mut().zip(shifted) {
            constraint.signal = signal;
        }
        let rules = &system.rules;
        Self {
            start: Entrance::new(system, [&rules.initial[..], &rules.invariant].concat()),
            step: Entrance::new(system, [&rules.transition[..], &arrival].concat()),
            system,
            gates: Gates::default(),
            frames: Vec::new(),
            demands: Vec::new(),
        }
    }

    /// Takes in the next state, with the inputs that lead to it. If it cannot fit whatever is chosen,
    /// that gets no demand, and the result says why.
    fn add_state(&mut self, given: Given, meter: &mut Meter) -> Result<Option<String>> {
        let system = self.system;
        let at = self.frames.len();
        let before = at.saturating_sub(1);
        meter.afford(at + 1, system.width() * size_of::<Signal>())?;
        meter.afford(self.gates.len(), Gates::GATE_BYTES)?;
        self.frames.push(vec![Signal::FALSE; system.width()]);
        let mut values = vec![None; system.variables.len()];
        for (variable, value) in system.variables.iter().zip(&mut values) {
            let time = match variable.role {
                Role::Input if at == 0 => continue,
                Role::Input => before,
                Role::State | Role::Frozen => at,
            };
            let signals = &mut self.frames[time][variable.bits.clone()];
            *value = given(time, &variable.name)?;
            let Some(value) = value else {
                for (signal, bit) in signals.iter_mut().zip(variable.bits.clone()) {
                    *signal = self.gates.leaf(bit, time as i32);
                }
                continue;
            };
            let Some(bits) = variable.sort.encode(value) else {
                return Ok(Some(format!("{value} is no value of `{}`", variable.name)));
            };
            for (signal, bit) in signals.iter_mut().zip(bits) {
                *signal = bit.into();
            }
        }
        let entrance = if at == 0 { &self.start } else { &self.step };
        meter.spend(entrance.cone.gates.len() + system.width())?;
        let frames = &self.frames[before..];
        let image = &mut |_: &mut Gates, leaf: Leaf| frames[leaf.time as usize][leaf.index()];
        let roots = entrance.cone.copy_into(&mut self.gates, image);
        let Some(broken) = roots.iter().position(|&root| root == Signal::FALSE) else {
            self.demands.push(self.gates.and_all(roots));
            return Ok(None);
        };
        let blamed = entrance.constraints[broken].owner.and_then(|owner| {
            let name = &system.variables[owner].name;
            Some(format!(
                "`{name}` cannot be {} there",
                values[owner].as_ref()?
            ))
        });
        Ok(Some(
            blamed.unwrap_or_else(|| "a constraint forbids it".into()),
        ))
    }

    /// Demands that the last state is an earlier one again.
    fn close_loop(&mut self, start: usize) {
        let mut is_closed = Signal::FALSE;
        if let Some((last, earlier)) = self.frames.split_last()
            && let Some(first) = earlier.get(start)
        {
            let bits = (0..last.len()).filter(|&bit| !self.system.is_input(bit));
            let repeats = Vec::from_iter(bits.map(|bit| self.gates.iff(first[bit], last[bit])));
            is_closed = self.gates.and_all(repeats);
        }
        self.demands.push(is_closed);
    }

    /// The conjunction of the first demands.
    fn demanded(&mut self, count: usize) -> Cone {
        let all = self.gates.and_all(self.demands[..count].to_vec());
        self.gates.cone(&[all])
    }

    /// How many of the demands can be met together, from the first on.
    fn most_demands_met(&mut self, meter: &mut Meter) -> Result<usize> {
        let mut possible = 0;
        let mut impossible = self.demands.len() + 1;
        // Most often all can, so that is tried before the bisection.
        let mut count = self.demands.len();
        while count > possible {
            match self.demanded(count).witness_near(&[], meter)? {
                Some(_) => possible = count,
                None => impossible = count,
            }
            count = possible.midpoint(impossible);
        }
        Ok(possible)
    }

    /// The bits of the states that meet so many demands. What is free takes its first value.
    fn values(&mut self, demands: usize, meter: &mut Meter) -> Result<Vec<Vec<bool>>> {
        let system = self.system;
        self.frames.truncate(demands);
        // No step leaves the last state, so that has no inputs.
        if let Some(last) = self.frames.last_mut() {
            for bit in (0..system.width()).filter(|&bit| system.is_input(bit)) {
                last[bit] = Signal::FALSE;
            }
        }
        let mut wishes = Vec::new();
        for frame in &self.frames {
            let bits = system
                .variables
                .iter()
                .flat_map(|variable| variable.bits.clone().rev());
            let open = bits.filter_map(|bit| self.gates.gate(frame[bit]).leaf());
            wishes.extend(open.map(|leaf| (leaf, false)));
        }
        let chosen = self
            .demanded(demands)
            .witness_near(&wishes, meter)?
            .unwrap_or_default();
        let value = |&signal: &Signal| match self.gates.gate(signal).leaf() {
            Some(leaf) => chosen.get(&leaf) == Some(&true),
            None => signal == Signal::TRUE,
        };
        Ok(self
            .frames
            .iter()
            .map(|frame| frame.iter().map(value).collect())
            .collect())
    }
}
