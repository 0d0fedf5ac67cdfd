//! A flat model as hash-consed gates, and as the transition system that they make.

use super::{design::Netlist, model::Model, nets::Net, properties::Condition};
use crate::base::{Code, Error, Meter, Position, Result, excerpt};
use crate::circuit::{Circuit, Cnf, Cone, Conversion, Gates, Leaf, Signal, Wire, timed_name};
use crate::system::{Assertion, BitVector, Definition, Latch, Machine, Start, System, Unroller};
use alloc::{format, rc::Rc, string::String, vec, vec::Vec};
use hashbrown::{HashMap, HashSet};

/// What a table is charged beyond a step for each cell of its rows.
const STEPS_PER_TABLE: usize = 8;

/// What a model computes in one step. Its variables are the inputs, then the latches.
pub(super) struct Logic {
    /// The roots are the outputs, then the next states.
    pub cone: Cone,
    /// By latch.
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
        for (net, &signal) in self.sources().zip(sources) {
            signals[net.index()] = signal;
        }
        for table in &self.tables {
            meter.spend(STEPS_PER_TABLE + table.inputs.len() * table.rows().len())?;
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
        for (net, &signal) in self.sources().zip(sources) {
            by_net[net.index()] = signal;
        }
        let source = |name: &str| {
            self.nets
                .find(name)
                .map_or(Signal::FALSE, |net| by_net[net.index()])
        };
        let inputs: Vec<Signal> = network
            .inputs
            .iter()
            .map(|&net| source(network.nets.name(net)))
            .collect();
        let signals = network.signals(gates, &inputs, meter)?;
        let is_output = network.marks(network.outputs.iter().copied());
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
            initial: self.latches.iter().map(|latch| latch.initial()).collect(),
        })
    }

    /// The machine with the model's properties, and the signal of each net.
    pub(super) fn to_machine(&self, meter: &mut Meter) -> Result<(Machine, Vec<Signal>)> {
        let (gates, signals) = self.gates(meter)?;
        let signal = |net: &Net| signals[net.index()];
        let of_conditions = |list: &[Condition]| list.iter().map(|one| signal(&one.net)).collect();
        let latches = self.latches.iter().map(|latch| Latch {
            next: signal(&latch.input),
            init: latch.initial(),
        });
        let properties = &self.properties;
        let justice = properties.justice.iter();
        let machine = Machine {
            gates,
            inputs: self.inputs.len(),
            latches: latches.collect(),
            initial: Vec::new(),
            constraints: of_conditions(&properties.constraints),
            bad: of_conditions(&properties.bad),
            justice: justice
                .map(|one| one.nets.iter().map(signal).collect())
                .collect(),
            fairness: of_conditions(&properties.fairness),
        };
        Ok((machine, signals))
    }
}

impl Logic {
    pub fn outputs(&self) -> &[Signal] {
        &self.cone.roots[..self.cone.roots.len() - self.initial.len()]
    }

    pub fn next(&self) -> &[Signal] {
        &self.cone.roots[self.outputs().len()..]
    }
}

/// Gives the nets of a circuit columns in its system's traces, and so names in properties.
struct Columns<'a> {
    system: &'a mut System,
    /// By net, and by gate.
    signals: &'a [Signal],
    reads_input: Vec<bool>,
    /// The place of each net that has one, among the variables and then the definitions.
    places: HashMap<Net, usize>,
}

impl Columns<'_> {
    /// A net's column. If it has none yet, it gets a definition of this name.
    fn of(&mut self, net: Net, name: &str) -> usize {
        *self.places.entry(net).or_insert_with(|| {
            let signal = self.signals[net.index()];
            self.system.definitions.push(Definition {
                name: name.into(),
                cases: vec![(Signal::TRUE, BitVector::boolean(signal))],
                is_of_step: self.reads_input[signal.index()],
            });
            self.system.variables.len() + self.system.definitions.len() - 1
        })
    }

    fn bad_state(&mut self, name: &str, net: Net, at: Position) -> Assertion {
        Assertion {
            name: name.into(),
            at,
            signals: vec![self.signals[net.index()]],
            columns: vec![self.of(net, name)],
            is_justice: false,
        }
    }

    fn justice(&mut self, name: &str, nets: &[Net], at: Position) -> Assertion {
        let numbered = nets.iter().enumerate();
        Assertion {
            name: name.into(),
            at,
            signals: nets.iter().map(|net| self.signals[net.index()]).collect(),
            columns: numbered
                .map(|(place, &net)| self.of(net, &format!("{name}_{place}")))
                .collect(),
            is_justice: true,
        }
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

    /// The transition system of the flat design, with its [properties](Self::properties). Its
    /// outputs can be named in further ones.
    pub fn system(&self) -> Result<System> {
        let model = self.known()?;
        let (machine, signals) = model.to_machine(&mut self.meter("building gates"))?;
        let mut system = System::of_machine(machine, self.source_names().into_iter());
        system.budget = self.budget.clone();
        let mut columns = Columns {
            reads_input: system
                .gates
                .reading(&|leaf| leaf.index() < model.inputs.len()),
            system: &mut system,
            signals: &signals,
            places: model.sources().zip(0..).collect(),
        };
        let properties = &model.properties;
        let mut outputs = Vec::new();
        for (index, &net) in model.outputs.iter().enumerate() {
            let name = model.nets.name(net);
            columns.of(net, name);
            if properties.is_empty() {
                let place = model.output_places.get(index).unwrap_or(&model.place);
                outputs.push(columns.bad_state(name, net, place.at));
            }
        }
        let mut assertions = Vec::new();
        for bad in &properties.bad {
            assertions.push(columns.bad_state(&bad.name, bad.net, bad.place.at));
        }
        for justice in &properties.justice {
            assertions.push(columns.justice(&justice.name, &justice.nets, justice.place.at));
        }
        system.assertions = assertions;
        system.outputs_as_bad_states = outputs;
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
    /// is named, within a number of steps from an initial state. The constraints hold up to that step.
    pub fn to_cnf(
        &self,
        outputs: &[impl AsRef<str>],
        steps: usize,
        conversion: Conversion,
    ) -> Result<Cnf> {
        let meter = &mut self.meter("building gates");
        let known = self.outputs();
        let names = self.source_names();
        let mut chosen = Vec::new();
        for name in outputs.iter().map(AsRef::as_ref) {
            let place = known.iter().position(|output| output == name);
            chosen.push(place.ok_or_else(|| unknown("output", name, &known))?);
        }
        if outputs.is_empty() {
            chosen.extend(0..known.len());
        }
        let model = self.known()?;
        let (mut machine, signals) = model.to_machine(meter)?;
        machine.bad = Vec::from_iter(chosen.iter().map(|&at| signals[model.outputs[at].index()]));
        meter.afford(steps, machine.gates.len().saturating_mul(Gates::GATE_BYTES))?;
        let mut unroller = Unroller::new(Rc::new(machine), Start::Initial);
        unroller.extend_to(steps, meter)?;
        let violations = unroller.violations().concat();
        let gates = &mut unroller.gates;
        let root = gates.or_all(violations);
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
    let message = format!("the circuit has no {noun} `{}`", excerpt(name));
    Error::new(Code::UnknownName, message).suggesting(name, known.iter().map(String::as_str))
}
