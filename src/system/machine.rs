//! The one functional machine: what a circuit, a miter and an SMV model all become for the engines.

use super::path::{Path, Valuation};
use crate::base::{Meter, Result};
use crate::circuit::{Cone, Gates, Signal, all_lanes};
use alloc::vec::Vec;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Latch {
    pub next: Signal,
    /// Without one, it starts at either value.
    pub init: Option<bool>,
}

/// A machine with the meaning that AIGER 1.9 gives it. Its variables are the inputs and then the
/// latches, and variable `i` is leaf `i` of the gates, at time 0. It has no names: a simpler machine
/// keeps the indices, so a path of one is a path of the other.
#[derive(Clone, Debug, Default)]
pub(crate) struct Machine {
    pub gates: Gates,
    pub inputs: usize,
    pub latches: Vec<Latch>,
    /// What the latches must meet at the start, beyond their own initial values.
    pub initial: Vec<Signal>,
    /// Only paths count on which all of these hold at every step, the last one too.
    pub constraints: Vec<Signal>,
    /// None may ever hold.
    pub bad: Vec<Signal>,
    /// No fair path may have all signals of one of these hold again and again.
    pub justice: Vec<Vec<Signal>>,
    /// Each holds again and again on a fair path.
    pub fairness: Vec<Signal>,
}

/// In every reachable state a latch equals an earlier one, or the constant 0; or the opposite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Equality {
    pub latch: usize,
    pub leader: Option<usize>,
    pub is_opposite: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LatchValue {
    pub latch: usize,
    pub value: bool,
}

/// In no reachable state do the latches have all of these values.
pub(crate) type Lemma = Vec<LatchValue>;

impl Machine {
    /// How many variables it has.
    pub fn width(&self) -> usize {
        self.inputs + self.latches.len()
    }

    /// Every signal that it reads, with the next states first.
    pub fn roots(&self) -> Vec<Signal> {
        let mut roots = Vec::from_iter(self.latches.iter().map(|latch| latch.next));
        let lists = [&self.initial, &self.constraints, &self.bad, &self.fairness];
        roots.extend(lists.into_iter().chain(&self.justice).flatten());
        roots
    }

    /// The same machine over other gates, given what each of its [`roots`](Self::roots) is there.
    pub fn with_roots(&self, gates: Gates, roots: Vec<Signal>) -> Self {
        let mut roots = roots.into_iter();
        let moved = |(latch, next): (&Latch, Signal)| Latch { next, ..*latch };
        let latches = self.latches.iter().zip(&mut roots).map(moved).collect();
        let mut take = |list: &Vec<Signal>| Vec::from_iter(roots.by_ref().take(list.len()));
        Self {
            gates,
            inputs: self.inputs,
            latches,
            initial: take(&self.initial),
            constraints: take(&self.constraints),
            bad: take(&self.bad),
            fairness: take(&self.fairness),
            justice: self.justice.iter().map(take).collect(),
        }
    }

    /// The same machine over the gates of a cone whose roots stand for its own.
    pub fn with_cone(&self, cone: &Cone) -> Self {
        let (gates, roots) = cone.to_gates();
        self.with_roots(gates, roots)
    }

    /// The machine in which each latch of some equalities is read through its leader. The
    /// equalities must be in the order of their latches.
    pub fn assuming(&self, equalities: &[Equality]) -> Self {
        let mut gates = Gates::default();
        let mut variables = Vec::from_iter((0..self.width()).map(|index| gates.leaf(index, 0)));
        for equality in equalities {
            let leader = equality.leader.map(|latch| variables[self.inputs + latch]);
            variables[self.inputs + equality.latch] = leader
                .unwrap_or(Signal::FALSE)
                .flip_if(equality.is_opposite);
        }
        let images = self.images_in(&mut gates, &variables);
        let roots = self.roots().into_iter().map(|root| root.mapped(&images));
        self.with_roots(gates, roots.collect())
    }

    /// The machine whose initial states are given by its latches alone. If `initial` says more, a
    /// last latch is added, which is 1 at the start and then makes that a constraint.
    pub fn with_plain_start(mut self) -> Self {
        if !self.initial.is_empty() {
            let is_start = self.gates.leaf(self.width(), 0);
            self.latches.push(Latch {
                next: Signal::FALSE,
                init: Some(true),
            });
            for condition in core::mem::take(&mut self.initial) {
                self.constraints.push(self.gates.or(!is_start, condition));
            }
        }
        self
    }

    /// By gate: its copy in another store, with these signals for the variables.
    pub fn images_in(&self, target: &mut Gates, variables: &[Signal]) -> Vec<Signal> {
        target.copy(self.gates.list(), &mut |_, leaf| variables[leaf.index()])
    }

    /// For each bad signal, where it holds together with the constraints.
    pub fn violations(&mut self) -> Vec<Signal> {
        let allowed = self.gates.and_all(self.constraints.clone());
        let violation = |&bad| self.gates.and(allowed, bad);
        self.bad.iter().map(violation).collect()
    }

    /// Fills `values` with those of every gate in 64 patterns, and tells how many steps that took.
    pub fn simulate(&self, variables: &[u64], values: &mut Vec<u64>) -> usize {
        values.resize(self.gates.len(), 0);
        for (at, gate) in self.gates.list().iter().enumerate() {
            values[at] = gate.lanes(values, |leaf| variables[leaf.index()]);
        }
        (values.len() + self.latches.len()) / Gates::SIMULATED_PER_STEP + self.inputs + 1
    }

    /// The values of the gates at one step, in all lanes.
    pub fn evaluate(&self, step: &Valuation, meter: &mut Meter) -> Result<Vec<u64>> {
        let variables = Vec::from_iter(step.iter().copied().map(all_lanes));
        let mut values = Vec::new();
        meter.spend(self.simulate(&variables, &mut values))?;
        Ok(values)
    }

    /// The values of the latches after a step.
    pub fn successor(&self, step: &Valuation, meter: &mut Meter) -> Result<Vec<bool>> {
        let values = self.evaluate(step, meter)?;
        let next = |latch: &Latch| latch.next.lanes(&values) != 0;
        Ok(self.latches.iter().map(next).collect())
    }

    /// Works out a path's latches from its inputs, and from where it starts the latches that have
    /// no initial value. So an engine need not know the latches that it left out.
    pub fn fill_in_latches(&self, path: &mut Path, meter: &mut Meter) -> Result<()> {
        for (value, latch) in path.steps[0][self.inputs..].iter_mut().zip(&self.latches) {
            *value = latch.init.unwrap_or(*value);
        }
        for at in 1..path.steps.len() {
            let state = self.successor(&path.steps[at - 1], meter)?;
            path.steps[at][self.inputs..].copy_from_slice(&state);
        }
        Ok(())
    }
}
