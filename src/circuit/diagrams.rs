//! A cone's BDDs, and variable orders for them.

use super::{
    cone::Cone,
    gates::{Gate, Leaf, Signal},
};
use crate::base::{Budget, Result, Sorting};
use crate::dd::{Bdd, Manager};
use alloc::{vec, vec::Vec};

/// The work for the trial of one variable order: some milliseconds, in which a bad order shows.
const TRIAL_STEPS: u64 = 1 << 18;

/// Builds a cone's BDDs gate by gate, and drops each gate's diagram at its last use. After an error
/// it can go on from the gate that it was at.
pub(crate) struct DiagramBuilder {
    /// By gate: how many readers are still to be built.
    uses: Vec<u32>,
    /// For each gate that is built: its diagram, while that has uses.
    diagrams: Vec<Option<Bdd>>,
}

impl DiagramBuilder {
    pub fn new(cone: &Cone) -> Self {
        Self {
            uses: cone.uses(),
            diagrams: Vec::new(),
        }
    }

    /// The roots as BDDs. Every call must pass the same cone and manager.
    pub fn build(
        &mut self,
        cone: &Cone,
        manager: &Manager,
        leaf_diagram: &mut dyn FnMut(Leaf) -> Result<Bdd>,
    ) -> Result<Vec<Bdd>> {
        for gate in &cone.gates[self.diagrams.len()..] {
            let of = |signal| self.diagram_of(signal, manager);
            let diagram = match *gate {
                Gate::False => None,
                Gate::Leaf(leaf) => Some(leaf_diagram(leaf)?),
                Gate::And([a, b]) => Some(of(a).and(&of(b))?),
                Gate::Xor([a, b]) => Some(of(a).xor(&of(b))?),
                Gate::Ite([c, t, e]) => Some(of(c).ite(&of(t), &of(e))?),
            };
            for operand in gate.operands() {
                self.uses[operand.index()] -= 1;
                if self.uses[operand.index()] == 0 {
                    self.diagrams[operand.index()] = None;
                }
            }
            self.diagrams.push(diagram);
        }
        let roots = cone.roots.iter();
        Ok(roots.map(|&root| self.diagram_of(root, manager)).collect())
    }

    fn diagram_of(&self, signal: Signal, manager: &Manager) -> Bdd {
        match &self.diagrams[signal.index()] {
            Some(diagram) if signal.is_complement() => !diagram,
            Some(diagram) => diagram.clone(),
            None => manager.constant(signal.is_complement()),
        }
    }
}

impl Cone {
    /// The roots as BDDs.
    pub fn diagrams(
        &self,
        manager: &Manager,
        leaf_diagram: &mut dyn FnMut(Leaf) -> Result<Bdd>,
    ) -> Result<Vec<Bdd>> {
        DiagramBuilder::new(self).build(self, manager, leaf_diagram)
    }

    /// The best of four depth-first orders, by a short trial of each: from the deepest root or the
    /// shallowest, and with the variables that are met first on top or at the bottom. The best
    /// builds the most gates, and then has the fewest nodes.
    pub fn tried_order(&self) -> Vec<Leaf> {
        let mut best_score = (0, 0);
        let mut best_order = Vec::new();
        for (deepest_first, is_reversed) in
            [(true, false), (false, true), (true, true), (false, false)]
        {
            let mut order = self.walk(deepest_first);
            if is_reversed {
                order.reverse();
            }
            let mut builder = DiagramBuilder::new(self);
            let nodes = self.nodes_under(&order, &mut builder).unwrap_or(usize::MAX);
            if nodes <= self.gates.len() {
                return order;
            }
            let score = (builder.diagrams.len() + 1, usize::MAX - nodes);
            if score > best_score {
                best_score = score;
                best_order = order;
            }
        }
        best_order
    }

    /// The size of the roots' BDDs under an order, if one trial is enough to build them.
    fn nodes_under(&self, order: &[Leaf], builder: &mut DiagramBuilder) -> Result<usize> {
        let manager = Manager::with_budget(&Budget::default().steps(TRIAL_STEPS));
        for leaf in order {
            manager.declare(&leaf.name())?;
        }
        let roots = builder.build(self, &manager, &mut |leaf| manager.variable(&leaf.name()))?;
        manager.node_count(&roots)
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
        let mut after = vec![0; self.gates.len()];
        let mut last = vec![usize::MAX; self.gates.len()];
        let mut end = 0;
        let mut latest_root = vec![0; self.gates.len()];
        for root in roots.into_iter().filter(|&root| root > 0) {
            let mut cursor = end;
            let mut pending = vec![(root, false)];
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
                    after[at] = after[cursor];
                    after[cursor] = at;
                    last[at] = at;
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
