//! A cone's BDDs, and variable orders for them.

use super::{
    cone::Cone,
    gates::{Gate, Leaf, Signal},
};
use crate::base::{Budget, Result, Sorting};
use crate::dd::{Bdd, Manager};
use alloc::{vec, vec::Vec};

const TRIAL_STEPS: u64 = 1 << 18;

impl Cone {
    /// The roots as BDDs. Each gate's diagram is dropped at its last use.
    pub fn diagrams(
        &self,
        manager: &Manager,
        leaf: &mut dyn FnMut(Leaf) -> Result<Bdd>,
    ) -> Result<Vec<Bdd>> {
        self.build(manager, leaf, &mut Vec::new())
    }

    /// `values` gets an entry for each gate that is built.
    fn build(
        &self,
        manager: &Manager,
        leaf: &mut dyn FnMut(Leaf) -> Result<Bdd>,
        values: &mut Vec<Option<Bdd>>,
    ) -> Result<Vec<Bdd>> {
        let mut uses = self.uses();
        let mut take = |values: &mut Vec<Option<Bdd>>, signal: Signal| {
            let at = signal.index();
            uses[at] -= 1;
            let value = if uses[at] == 0 {
                values[at].take()
            } else {
                values[at].clone()
            };
            let value = value.unwrap_or_else(|| manager.constant(false));
            if signal.is_complement() {
                !value
            } else {
                value
            }
        };
        for gate in &self.gates {
            let value = match *gate {
                Gate::False => None,
                Gate::Leaf(own) => Some(leaf(own)?),
                Gate::And([a, b]) => Some(take(values, a).and(&take(values, b))?),
                Gate::Xor([a, b]) => Some(take(values, a).xor(&take(values, b))?),
                Gate::Ite([c, t, e]) => {
                    Some(take(values, c).ite(&take(values, t), &take(values, e))?)
                }
            };
            values.push(value);
        }
        Ok(self.roots.iter().map(|&root| take(values, root)).collect())
    }

    /// The best of four depth-first orders, by a short trial of each: from the deepest root or the
    /// shallowest, and with the variables that are met first on top or at the bottom.
    pub fn tried_order(&self) -> Vec<Leaf> {
        let mut best = ((0, 0), Vec::new());
        for (deepest_first, is_reversed) in
            [(true, false), (false, true), (true, true), (false, false)]
        {
            let mut order = self.walk(deepest_first);
            if is_reversed {
                order.reverse();
            }
            let (manager, mut values) = (
                Manager::with_budget(&Budget::default().steps(TRIAL_STEPS)),
                Vec::new(),
            );
            let declared = order
                .iter()
                .try_for_each(|&leaf| manager.declare(&leaf.name()).map(drop));
            let roots = declared.and_then(|()| {
                self.build(
                    &manager,
                    &mut |leaf| manager.variable(&leaf.name()),
                    &mut values,
                )
            });
            let nodes = roots
                .and_then(|roots| manager.node_count(&roots))
                .unwrap_or(usize::MAX);
            if nodes <= self.gates.len() {
                return order;
            }
            let score = (values.len() + 1, usize::MAX - nodes);
            best = if score > best.0 { (score, order) } else { best };
        }
        best.1
    }

    /// The variables in an order for diagrams: depth first, from the deepest root, and the deepest
    /// operand first. A variable that a later root brings goes next to the one met before it
    /// (Fujii's interleaving).
    pub fn depth_first_order(&self) -> Vec<Leaf> {
        self.walk(true)
    }

    fn walk(&self, deepest_first: bool) -> Vec<Leaf> {
        let mut depths = vec![0u32; self.gates.len()];
        for (at, gate) in self.gates.iter().enumerate() {
            depths[at] = gate
                .operands()
                .iter()
                .map(|operand| depths[operand.index()] + 1)
                .max()
                .unwrap_or(0);
        }
        let mut roots: Vec<usize> = self.roots.iter().map(|root| root.index()).collect();
        roots.stable_sort_by_key(|&root| {
            if deepest_first {
                !depths[root]
            } else {
                depths[root]
            }
        });
        // A list linked through `after`, with the constant as its head. `last` is each gate's
        // latest variable.
        let (mut after, mut last) = (
            vec![0; self.gates.len()],
            vec![usize::MAX; self.gates.len()],
        );
        let (mut end, mut latest_root) = (0, vec![0; self.gates.len()]);
        for root in roots.into_iter().filter(|&root| root > 0) {
            let (mut cursor, mut pending) = (end, vec![(root, false)]);
            while let Some((at, is_done)) = pending.pop() {
                if is_done {
                    last[at] = cursor;
                } else if last[at] != usize::MAX {
                    cursor = if latest_root[at] == root {
                        cursor
                    } else {
                        last[at]
                    };
                } else if let Gate::Leaf(_) = self.gates[at] {
                    (after[at], after[cursor], last[at]) = (after[cursor], at, at);
                    end = if end == cursor { at } else { end };
                    cursor = at;
                } else {
                    pending.push((at, true));
                    let first = pending.len();
                    pending.extend(
                        self.gates[at]
                            .operands()
                            .iter()
                            .rev()
                            .map(|operand| (operand.index(), false)),
                    );
                    pending[first..].stable_sort_by_key(|operand| depths[operand.0]);
                }
                latest_root[at] = root;
            }
        }
        let chain = core::iter::successors(Some(after[0]), |&at| Some(after[at]));
        chain.map_while(|at| self.gates[at].leaf()).collect()
    }
}
