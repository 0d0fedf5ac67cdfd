//! A flat model as hash-consed gates, and as the transition system that they make.

use super::{design::Netlist, model::Model};
use crate::base::{Error, Meter, Result};
use crate::circuit::{Circuit, Cnf, Cone, Conversion, Gates, Leaf, Signal, Wire, timed_name};
use crate::system::{Code, Constraint, Definition, Role, Sort, System};
use alloc::{format, string::String, vec, vec::Vec};
use hashbrown::HashSet;

/// A synchronous machine. Its variables are the inputs, then the latches.
#[derive(Clone)]
pub(super) struct Logic {
    /// The roots are the outputs, then the next states.
    pub cone: Cone,
    pub inputs: usize,
    pub initial: Vec<Option<bool>>,
}

impl Model {
    /// By net: its signal, given those of the sources. An undriven net is 0.
    pub(super) fn signals(
        &self,
        gates: &mut Gates,
        sources: &[Signal],
        meter: &mut Meter,
    ) -> Result<Vec<Signal>> {
        let mut signals = vec![Signal::FALSE; self.nets.len()];
        self.sources()
            .zip(sources)
            .for_each(|(net, &signal)| signals[net.index()] = signal);
        for table in &self.tables {
            meter.spend(8 + table.inputs.len() * table.rows().len())?;
            meter.afford(gates.len(), Gates::GATE_BYTES)?;
            signals[table.output.index()] =
                table.build(gates, &|at| signals[table.inputs[at].index()]);
        }
        Ok(signals)
    }

    /// A variable for each source, and the signal of each net.
    pub(super) fn gates(&self, meter: &mut Meter) -> Result<(Gates, Vec<Signal>)> {
        let mut gates = Gates::default();
        let sources: Vec<Signal> = (0..self.sources().count())
            .map(|at| gates.leaf(at, 0))
            .collect();
        self.signals(&mut gates, &sources, meter)
            .map(|signals| (gates, signals))
    }

    /// For each sink, where its value does not matter.
    pub(super) fn dont_care_signals(
        &self,
        gates: &mut Gates,
        sources: &[Signal],
        meter: &mut Meter,
    ) -> Result<Vec<Signal>> {
        let Some(network) = &self.dont_cares else {
            return Ok(self.sinks().map(|_| Signal::FALSE).collect());
        };
        let mut by_net = vec![Signal::FALSE; self.nets.len()];
        self.sources()
            .zip(sources)
            .for_each(|(net, &signal)| by_net[net.index()] = signal);
        let own = |name: &str| {
            self.nets
                .find(name)
                .map_or(Signal::FALSE, |net| by_net[net.index()])
        };
        let inputs: Vec<Signal> = network
            .inputs
            .iter()
            .map(|&net| own(network.nets.name(net)))
            .collect();
        let (signals, is_output) = (
            network.signals(gates, &inputs, meter)?,
            network.marks(network.outputs.iter().copied()),
        );
        let twin = |net| {
            network
                .nets
                .find(self.nets.name(net))
                .filter(|twin| is_output[twin.index()])
        };
        Ok(self
            .sinks()
            .map(|net| twin(net).map_or(Signal::FALSE, |twin| signals[twin.index()]))
            .collect())
    }

    pub(super) fn logic(&self, meter: &mut Meter) -> Result<Logic> {
        let (gates, signals) = self.gates(meter)?;
        let cone = gates.cone(&Vec::from_iter(
            self.sinks().map(|net| signals[net.index()]),
        ));
        Ok(Logic {
            cone,
            inputs: self.inputs.len(),
            initial: self.latches.iter().map(|latch| latch.initial()).collect(),
        })
    }
}

impl Logic {
    pub fn outputs(&self) -> &[Signal] {
        &self.cone.roots[..self.cone.roots.len() - self.initial.len()]
    }

    pub fn next(&self) -> &[Signal] {
        &self.cone.roots[self.outputs().len()..]
    }

    /// The system with a bit of each name, and the outputs' signals in it.
    pub fn system(&self, names: impl Iterator<Item = String>) -> (System, Vec<Signal>) {
        let mut system = System::default();
        for (at, name) in names.enumerate() {
            system.add_variable(
                name,
                if at < self.inputs {
                    Role::Input
                } else {
                    Role::State
                },
                Sort::Boolean,
            );
        }
        let mut outputs = self.cone.copy_into(&mut system.gates, &mut |gates, leaf| {
            gates.leaf(leaf.index(), 0)
        });
        for ((bit, next), initial) in (self.inputs..)
            .zip(outputs.split_off(self.outputs().len()))
            .zip(&self.initial)
        {
            let (now, later) = (system.gates.leaf(bit, 0), system.gates.leaf(bit, 1));
            let owned = |signal: Signal| Constraint {
                signal,
                owner: Some(bit),
            };
            system
                .rules
                .initial
                .extend(initial.map(|value| owned(now.flip_if(!value))));
            system
                .rules
                .transition
                .push(owned(system.gates.iff(later, next)));
        }
        (system, outputs)
    }

    /// The outputs at each of the first steps, over the inputs at those steps and, at step 0, the
    /// latches that have no initial value.
    pub fn unrolled(
        &self,
        gates: &mut Gates,
        steps: usize,
        meter: &mut Meter,
    ) -> Result<Vec<Vec<Signal>>> {
        meter.afford(
            steps,
            self.cone.gates.len().saturating_mul(Gates::GATE_BYTES),
        )?;
        let start = |(at, initial): (usize, &Option<bool>)| {
            initial.map_or_else(|| gates.leaf(at, 0), Signal::from)
        };
        let mut state: Vec<Signal> = (self.inputs..).zip(&self.initial).map(start).collect();
        let step = |time: usize| {
            let mut outputs = self.cone.copy_into(gates, &mut |gates, leaf| match leaf
                .index()
                .checked_sub(self.inputs)
            {
                Some(latch) => state[latch],
                None => gates.leaf(leaf.index(), time as i32),
            });
            state = outputs.split_off(self.outputs().len());
            meter.spend(2 * self.cone.gates.len()).map(|()| outputs)
        };
        (0..steps).map(step).collect()
    }
}

impl Netlist {
    pub(super) fn source_names(&self) -> Vec<String> {
        self.flat.nets.names(self.flat.sources())
    }

    /// The names of the outputs, then those of the next states.
    pub(super) fn sink_names(&self) -> Vec<String> {
        [self.outputs(), self.next_state_names()].concat()
    }

    /// The next state of the latch `q` is `q'`, with underscores after it if a port or a latch has
    /// that name.
    pub(crate) fn next_state_names(&self) -> Vec<String> {
        let flat = &self.flat;
        let is_named = flat.marks(flat.sources().chain(flat.outputs.iter().copied()));
        let primed = |latch: String| {
            let mut name = latch + "'";
            while flat
                .nets
                .find(&name)
                .is_some_and(|net| is_named[net.index()])
            {
                name.push('_');
            }
            name
        };
        self.latches().into_iter().map(primed).collect()
    }

    /// The transition system of the flat design. Its outputs can be named in properties.
    pub fn system(&self) -> Result<System> {
        let logic = self.known()?.logic(&mut self.meter("building gates"))?;
        let (mut system, outputs) = logic.system(self.source_names().into_iter());
        let (is_source, mut seen) = (self.flat.marks(self.flat.sources()), HashSet::new());
        for (&net, signal) in self
            .flat
            .outputs
            .iter()
            .zip(outputs)
            .filter(|(net, _)| !is_source[net.index()] && seen.insert(**net))
        {
            let (name, is_of_step) = (self.flat.nets.name(net).into(), system.is_of_step(signal));
            system.definitions.push(Definition {
                name,
                cases: vec![(Signal::TRUE, Code::boolean(signal))],
                is_of_step,
            });
        }
        system.budget = self.budget.clone();
        Ok(system)
    }

    /// The outputs, then the next states as `q'`, over variables named as the inputs and latches.
    pub fn wires(&self, circuit: &Circuit) -> Result<Vec<(String, Wire)>> {
        let logic = self.known()?.logic(&mut self.meter("building gates"))?;
        let variables = self
            .source_names()
            .iter()
            .map(|name| circuit.variable(name))
            .collect::<Result<Vec<_>>>()?;
        Ok(self
            .sink_names()
            .into_iter()
            .zip(circuit.import(&logic.cone, &variables)?)
            .collect())
    }

    /// Clauses whose models are the inputs that make one of these outputs 1, or any output if none
    /// is named, within a number of steps from an initial state.
    pub fn to_cnf(
        &self,
        outputs: &[impl AsRef<str>],
        steps: usize,
        conversion: Conversion,
    ) -> Result<Cnf> {
        let (meter, known, names) = (
            &mut self.meter("building gates"),
            self.outputs(),
            self.source_names(),
        );
        let place = |name: &str| {
            known
                .iter()
                .position(|own| own == name)
                .ok_or_else(|| unknown("output", name, &known))
        };
        let mut chosen = outputs
            .iter()
            .map(|name| place(name.as_ref()))
            .collect::<Result<Vec<_>>>()?;
        chosen.extend(0..if outputs.is_empty() { known.len() } else { 0 });
        let mut gates = Gates::default();
        let frames = self
            .known()?
            .logic(meter)?
            .unrolled(&mut gates, steps, meter)?;
        let root = gates.or_all(
            frames
                .iter()
                .flat_map(|frame| chosen.iter().map(|&at| frame[at]))
                .collect(),
        );
        let taken: HashSet<&String> = names.iter().collect();
        let name = |leaf: Leaf| {
            timed_name(&names[leaf.index()], leaf.time, |name| {
                leaf.time == 0 || !taken.contains(name)
            })
        };
        Ok(Cnf::new(&gates.cone(&[root]), conversion, &name))
    }
}

pub(super) fn unknown(noun: &str, name: &str, known: &[String]) -> Error {
    let message = format!("the circuit has no {noun} `{}`", crate::base::excerpt(name));
    Error::new(crate::base::Code::UnknownName, message)
        .suggesting(name, known.iter().map(String::as_str))
}
