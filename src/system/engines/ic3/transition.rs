//! One step of a machine, as IC3's solvers see it: the cone of influence of the bad states, with
//! dense variables that each have their defining clauses.

use super::definitions::{Clause, Definitions};
use crate::base::{Meter, Result};
use crate::circuit::{Cone, Gate, Signal};
use crate::system::machine::Machine;
use alloc::{vec, vec::Vec};
use core::ops::Range;

/// A variable of the [`Transition`], or its negation.
pub type Literal = Signal;

/// What a gate takes of a memory limit while it is encoded, with its clauses and readers.
const BYTES_PER_GATE: usize = 256;

/// Copying a gate into the cone, and writing its clauses.
const STEPS_PER_GATE: usize = 16;

/// Variable 0 is the constant. The latches follow, then the inputs, then the gates.
pub struct Transition {
    pub latches: Range<usize>,
    pub inputs: Range<usize>,
    /// By latch or input: its variable of the machine.
    pub origins: Vec<usize>,
    /// By latch.
    next: Vec<Literal>,
    init: Vec<Option<bool>>,
    /// By variable: its clauses, and the other variables in those.
    pub definitions: Vec<Vec<Clause>>,
    pub operands: Vec<Vec<u32>>,
    pub constraints: Vec<Literal>,
    pub bad: Literal,
}

impl Transition {
    pub fn variables(&self) -> usize {
        self.definitions.len()
    }

    /// What a latch's literal is after the step.
    pub fn next(&self, literal: Literal) -> Literal {
        self.next[literal.index()].flip_if(literal.is_complement())
    }

    /// Whether a latch's literal is false in every initial state.
    pub fn excludes_start(&self, literal: Literal) -> bool {
        self.init[literal.index()] == Some(literal.is_complement())
    }

    pub fn has_initial_state(&self, cube: &[Literal]) -> bool {
        !cube.iter().any(|&literal| self.excludes_start(literal))
    }

    /// The literals that are true in every initial state.
    pub fn start(&self) -> impl Iterator<Item = Literal> {
        let known = |latch: usize| Some(Signal::to(latch).flip_if(!self.init[latch]?));
        self.latches.clone().filter_map(known)
    }
}

/// A transition on its way, which takes long for a large machine.
pub struct Encoding {
    /// Its roots are the bad signal, the constraints, and the next states of `latches`.
    cone: Cone,
    latches: Vec<usize>,
    definitions: Definitions,
    is_frozen: Vec<bool>,
}

/// The latches that can bear on some signals.
fn latches_behind(machine: &Machine, roots: &[Signal]) -> Vec<usize> {
    let mut is_seen = vec![false; machine.gates.len()];
    let mut pending = roots.to_vec();
    let mut latches = Vec::new();
    while let Some(signal) = pending.pop() {
        if core::mem::replace(&mut is_seen[signal.index()], true) {
            continue;
        }
        let gate = machine.gates.gate(signal);
        pending.extend(gate.operands());
        if let Some(latch) = gate
            .leaf()
            .and_then(|it| it.index().checked_sub(machine.inputs))
        {
            latches.push(latch);
            pending.push(machine.latches[latch].next);
        }
    }
    latches.sort_unstable();
    latches
}

impl Encoding {
    /// The machine must have one bad signal, and nothing in `initial`.
    pub fn new(machine: &Machine, meter: &mut Meter) -> Result<Self> {
        meter.afford(machine.gates.len(), BYTES_PER_GATE)?;
        meter.spend(STEPS_PER_GATE * machine.gates.len())?;
        let mut roots = [&machine.bad[..], &machine.constraints].concat();
        let latches = latches_behind(machine, &roots);
        roots.extend(latches.iter().map(|&latch| machine.latches[latch].next));
        let cone = machine.gates.cone(&roots);
        let mut is_frozen = vec![false; cone.gates.len()];
        for root in &cone.roots {
            is_frozen[root.index()] = true;
        }
        Ok(Self {
            definitions: Definitions::new(&cone.gates),
            cone,
            latches,
            is_frozen,
        })
    }

    /// It can be called again after the meter has stopped it.
    pub fn finish(&mut self, machine: &Machine, meter: &mut Meter) -> Result<Transition> {
        self.definitions.eliminate(&self.is_frozen, meter)?;
        let gates = &self.cone.gates;

        let mut origins = vec![0];
        origins.extend(self.latches.iter().map(|latch| machine.inputs + latch));
        let latches = 1..origins.len();
        let mut images = vec![Signal::FALSE; gates.len()];
        for (image, gate) in images.iter_mut().zip(gates) {
            let Gate::Leaf(leaf) = gate else { continue };
            let place = origins[latches.clone()].binary_search(&leaf.index());
            *image = Signal::to(place.map_or(origins.len(), |place| latches.start + place));
            if place.is_err() {
                origins.push(leaf.index());
            }
        }

        let mut definitions = vec![Vec::new(); origins.len()];
        let mut operands = vec![Vec::new(); origins.len()];
        definitions[0] = vec![vec![Signal::TRUE]];
        for gate in 1..gates.len() {
            let clauses = &self.definitions.clauses[gate];
            if clauses.is_empty() {
                continue;
            }
            images[gate] = Signal::to(definitions.len());
            let renamed = |clause: &Clause| clause.iter().map(|it| it.mapped(&images)).collect();
            definitions.push(clauses.iter().map(renamed).collect());
            let read = self.definitions.operands(gate).into_iter();
            operands.push(read.map(|gate| images[gate].index() as u32).collect());
        }

        let mut roots = self.cone.roots.iter().map(|root| root.mapped(&images));
        let bad = roots.next().unwrap_or(Signal::FALSE);
        let constraints = roots.by_ref().take(machine.constraints.len()).collect();
        let starts = self.latches.iter().map(|&it| machine.latches[it].init);
        Ok(Transition {
            inputs: latches.end..origins.len(),
            latches,
            origins,
            next: [Signal::FALSE].into_iter().chain(roots).collect(),
            init: [None].into_iter().chain(starts).collect(),
            definitions,
            operands,
            constraints,
            bad,
        })
    }
}
