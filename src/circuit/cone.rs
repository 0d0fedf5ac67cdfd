//! The gates behind some signals, copied out and numbered densely: what every walk over a circuit
//! starts from.

use super::gates::{Gate, Gates, Leaf, Signal, all_lanes};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// Gate 0 is the constant. The others follow depth first, root by root, so the first roots need
/// only a prefix.
#[derive(Clone, Debug)]
pub(crate) struct Cone {
    pub gates: Vec<Gate>,
    pub roots: Vec<Signal>,
}

impl Gates {
    pub fn cone(&self, roots: &[Signal]) -> Cone {
        Cone::of(self.list(), roots)
    }
}

impl Cone {
    fn of(source: &[Gate], roots: &[Signal]) -> Self {
        let mut places: HashMap<usize, Signal> = [(0, Signal::FALSE)].into();
        let place = |places: &HashMap<usize, Signal>, signal: Signal| {
            places[&signal.index()].flip_if(signal.is_complement())
        };
        let mut gates = vec![Gate::False];
        let mut pending = Vec::new();
        for root in roots {
            pending.extend((!places.contains_key(&root.index())).then_some(root.index()));
            while let Some(&index) = pending.last() {
                match source[index]
                    .operands()
                    .iter()
                    .find(|operand| !places.contains_key(&operand.index()))
                {
                    Some(operand) => pending.push(operand.index()),
                    None => {
                        gates.push(source[index].map(|operand| place(&places, operand)));
                        places.insert(index, Signal::to(gates.len() - 1));
                        pending.pop();
                    }
                }
            }
        }
        Self {
            gates,
            roots: roots.iter().map(|&root| place(&places, root)).collect(),
        }
    }

    /// The part behind some signals of this cone.
    pub fn part(&self, roots: &[Signal]) -> Self {
        Self::of(&self.gates, roots)
    }

    /// The variables that occur, in the order in which they are met.
    pub fn leaves(&self) -> impl Iterator<Item = Leaf> {
        self.gates.iter().filter_map(Gate::leaf)
    }

    /// For each gate, how many gates and roots read it.
    pub fn uses(&self) -> Vec<u32> {
        let mut uses = vec![0; self.gates.len()];
        for signal in self
            .gates
            .iter()
            .flat_map(Gate::operands)
            .chain(&self.roots)
        {
            uses[signal.index()] += 1;
        }
        uses
    }

    /// The roots, built again in a store with other signals in the place of the variables.
    pub fn copy_into(
        &self,
        target: &mut Gates,
        leaf: &mut dyn FnMut(&mut Gates, Leaf) -> Signal,
    ) -> Vec<Signal> {
        let images = target.copy(&self.gates, leaf);
        self.roots.iter().map(|root| root.mapped(&images)).collect()
    }

    /// A store of its gates alone, and the roots there.
    pub fn to_gates(&self) -> (Gates, Vec<Signal>) {
        let mut gates = Gates::default();
        let roots = self.copy_into(&mut gates, &mut |gates, leaf| gates.add(Gate::Leaf(leaf)));
        (gates, roots)
    }

    /// Fills `values` with those of every gate in 64 patterns.
    pub fn simulate(&self, values: &mut Vec<u64>, mut leaf: impl FnMut(Leaf) -> u64) {
        values.resize(self.gates.len(), 0);
        for (at, gate) in self.gates.iter().enumerate() {
            values[at] = gate.lanes(values, &mut leaf);
        }
    }

    /// The roots' values in one pattern.
    pub fn evaluate(&self, leaf: &mut dyn FnMut(Leaf) -> bool) -> Vec<bool> {
        let mut values = Vec::new();
        self.simulate(&mut values, |variable| all_lanes(leaf(variable)));
        self.roots
            .iter()
            .map(|root| root.lanes(&values) != 0)
            .collect()
    }
}
