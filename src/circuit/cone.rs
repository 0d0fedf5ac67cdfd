//! The gates behind some signals, copied out and numbered densely: what every walk over a circuit starts from.

use super::gates::{Gate, Gates, Leaf, Signal, all_lanes};
use crate::base::Result;
use crate::dd::{Bdd, Manager};
use alloc::{vec, vec::Vec};
use hashbrown::HashMap;

/// Gate 0 is the constant. The others follow depth first, root by root, so the first roots need only a prefix.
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
        let place =
            |places: &HashMap<usize, Signal>, signal: Signal| places[&signal.index()].flip_if(signal.is_complement());
        let (mut gates, mut pending) = (vec![Gate::False], Vec::new());
        for root in roots {
            pending.extend((!places.contains_key(&root.index())).then_some(root.index()));
            while let Some(&index) = pending.last() {
                match source[index].operands().iter().find(|operand| !places.contains_key(&operand.index())) {
                    Some(operand) => pending.push(operand.index()),
                    None => {
                        gates.push(source[index].map(|operand| place(&places, operand)));
                        places.insert(index, Signal::to(gates.len() - 1));
                        pending.pop();
                    }
                }
            }
        }
        Self { gates, roots: roots.iter().map(|&root| place(&places, root)).collect() }
    }

    /// The part behind some signals of this cone.
    pub fn part(&self, roots: &[Signal]) -> Self {
        Self::of(&self.gates, roots)
    }

    /// The variables that occur, in the order in which they are met.
    pub fn leaves(&self) -> impl Iterator<Item = Leaf> {
        self.gates.iter().filter_map(|gate| if let Gate::Leaf(leaf) = gate { Some(*leaf) } else { None })
    }

    /// For each gate, how many gates and roots read it.
    pub fn uses(&self) -> Vec<u32> {
        let mut uses = vec![0; self.gates.len()];
        self.gates.iter().flat_map(Gate::operands).chain(&self.roots).for_each(|signal| uses[signal.index()] += 1);
        uses
    }

    /// The roots, built again in a store with other signals in the place of the variables.
    pub fn copy_into(&self, target: &mut Gates, leaf: &mut dyn FnMut(&mut Gates, Leaf) -> Signal) -> Vec<Signal> {
        let mut images = Vec::with_capacity(self.gates.len());
        for gate in &self.gates {
            images.push(match *gate {
                Gate::Leaf(own) => leaf(target, own),
                _ => target.add(gate.map(|operand| operand.mapped(&images))),
            });
        }
        self.roots.iter().map(|root| root.mapped(&images)).collect()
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
        self.simulate(&mut values, |own| all_lanes(leaf(own)));
        self.roots.iter().map(|root| root.lanes(&values) != 0).collect()
    }

    /// The roots as BDDs. Each gate's diagram is dropped at its last use.
    pub fn diagrams(&self, manager: &Manager, leaf: &mut dyn FnMut(Leaf) -> Result<Bdd>) -> Result<Vec<Bdd>> {
        let (mut uses, mut values) = (self.uses(), Vec::<Option<Bdd>>::with_capacity(self.gates.len()));
        let mut take = |values: &mut Vec<Option<Bdd>>, signal: Signal| {
            let at = signal.index();
            uses[at] -= 1;
            let value = if uses[at] == 0 { values[at].take() } else { values[at].clone() };
            let value = value.unwrap_or_else(|| manager.constant(false));
            if signal.is_complement() { !value } else { value }
        };
        for gate in &self.gates {
            let value = match *gate {
                Gate::False => None,
                Gate::Leaf(own) => Some(leaf(own)?),
                Gate::And([a, b]) => Some(take(&mut values, a).and(&take(&mut values, b))?),
                Gate::Xor([a, b]) => Some(take(&mut values, a).xor(&take(&mut values, b))?),
                Gate::Ite([c, t, e]) => Some(take(&mut values, c).ite(&take(&mut values, t), &take(&mut values, e))?),
            };
            values.push(value);
        }
        Ok(self.roots.iter().map(|&root| take(&mut values, root)).collect())
    }

    /// The variables in an order for diagrams: depth first, from the deepest root, and the deepest operand first.
    /// A variable that a later root brings goes next to the one met before it (Fujii's interleaving).
    pub fn depth_first_order(&self) -> Vec<Leaf> {
        let mut depths = vec![0u32; self.gates.len()];
        for (at, gate) in self.gates.iter().enumerate() {
            depths[at] = gate.operands().iter().map(|operand| depths[operand.index()] + 1).max().unwrap_or(0);
        }
        let mut roots: Vec<usize> = self.roots.iter().map(|root| root.index()).collect();
        roots.sort_by_key(|&root| core::cmp::Reverse(depths[root]));
        // A list linked through `after`, with the constant as its head. `last` is each gate's latest variable.
        let (mut after, mut last) = (vec![0; self.gates.len()], vec![usize::MAX; self.gates.len()]);
        let mut end = 0;
        for root in roots.into_iter().filter(|&root| root > 0) {
            let (mut cursor, mut pending) = (end, vec![(root, false)]);
            while let Some((at, is_done)) = pending.pop() {
                if is_done {
                    last[at] = cursor;
                } else if last[at] != usize::MAX {
                    cursor = last[at];
                } else if let Gate::Leaf(_) = self.gates[at] {
                    (after[at], after[cursor], last[at]) = (after[cursor], at, at);
                    end = if end == cursor { at } else { end };
                    cursor = at;
                } else {
                    pending.push((at, true));
                    let first = pending.len();
                    pending.extend(self.gates[at].operands().iter().rev().map(|operand| (operand.index(), false)));
                    pending[first..].sort_by_key(|operand| depths[operand.0]);
                }
            }
        }
        let chain = core::iter::successors(Some(after[0]), |&at| Some(after[at]));
        chain.map_while(|at| if let Gate::Leaf(leaf) = self.gates[at] { Some(leaf) } else { None }).collect()
    }
}
