//! LTL by a symbolic tableau (Clarke, Grumberg and Hamaguchi; Kesten, Pnueli and Raviv): the bits
//! of a formula's operators join the state, under rules that make them mean what they say.

use super::{
    Notes, Symbolic,
    graph::{Construction, SearchEnd, TransitionGraph, broken_path},
};
use crate::base::Result;
use crate::circuit::{Gate, Signal};
use crate::dd::Bdd;
use crate::system::{
    path::Path,
    relational::{Bit, Constraint, Rules, System},
    temporal::Operator,
};
use alloc::{vec, vec::Vec};
use hashbrown::HashSet;

impl System {
    /// The bits and the rules for the paths that make a formula over states true at their start.
    fn tableau(&mut self, formula: Signal, compassion: &[Signal]) -> (Vec<usize>, Rules) {
        let operators = self.operators_in(&[&[formula], compassion].concat());
        let needed = self.needed_true(formula);
        let mut rules = Rules::default();
        rules.initial.push(Constraint::unowned(formula));
        for &(bit, operator) in &operators {
            let now = self.gates.leaf(bit, 0);
            let later = self.gates.leaf(bit, 1);
            let (claim, meaning) = match operator {
                Operator::Later(operands) => {
                    let until = self.unfolded(operands, now);
                    // An until that is claimed must come true. One that is only ever denied may be
                    // claimed in vain.
                    let is_pending = self.gates.and(until, !operands[1]);
                    if needed.contains(&now) && is_pending != Signal::FALSE {
                        rules.justice.push(!is_pending);
                    }
                    (now, self.shifted(&[until])[0])
                }
                Operator::Earlier(operands) => {
                    rules.initial.push(Constraint::unowned(!now));
                    (later, self.unfolded(operands, now))
                }
                _ => (now, operator.operands()[0]),
            };
            rules
                .transition
                .push(Constraint::unowned(self.gates.iff(claim, meaning)));
        }
        (operators.into_iter().map(|(bit, _)| bit).collect(), rules)
    }

    /// The signals whose truth can help to make a formula true.
    fn needed_true(&self, formula: Signal) -> HashSet<Signal> {
        let mut needed = HashSet::new();
        let mut pending = vec![formula];
        while let Some(signal) = pending.pop() {
            let alike = |operand: &Signal| operand.flip_if(signal.is_complement());
            match self.gates.gate(signal) {
                _ if !needed.insert(signal) => {}
                Gate::Leaf(leaf) => match self.bits[leaf.index()] {
                    Bit::Operator(operator) => {
                        pending.extend(operator.operands().iter().map(alike))
                    }
                    Bit::Of(_) => {}
                },
                Gate::And(operands) => pending.extend(operands.iter().map(alike)),
                gate => pending.extend(
                    gate.operands()
                        .iter()
                        .flat_map(|&operand| [operand, !operand]),
                ),
            }
        }
        needed
    }
}

/// The product of a graph and the tableau of a formula, as far as it has been explored.
#[derive(Default)]
pub(super) struct Product {
    construction: Option<Construction>,
    /// `None` if the formula has no operator, so that the graph is its own product.
    graph: Option<TransitionGraph>,
    reached: Option<Bdd>,
    hull: Option<Bdd>,
}

impl Symbolic {
    /// A fair lasso from one of some states that makes a formula true, if there is one.
    pub(super) fn lasso(
        &self,
        system: &mut System,
        from: &Bdd,
        formula: Signal,
        notes: &mut Notes,
    ) -> Result<Option<Path>> {
        let formula = system.of_state(formula);
        let compassion = self.coi.rules.compassion.as_flattened();
        let product = notes.product.get_or_insert_default();
        product.build(system, &self.graph, formula, compassion)?;
        let start = match &product.graph {
            Some(graph) => from.and(&graph.initial)?,
            None => from.and(&self.graph.space.conjunction(system, &[formula])?)?,
        };
        let reached = product.reached_from(&start, &self.graph)?;
        let graph = product.graph.as_ref().unwrap_or(&self.graph);
        let mut fairness = graph.fairness();
        for pair in graph.space.diagrams(system, compassion)?.chunks(2) {
            fairness.compassion.push([pair[0].clone(), pair[1].clone()]);
        }
        let mut lasso = graph.fair_lasso(&start, &reached, &fairness, &mut product.hull)?;
        notes.product = None;
        for step in lasso.iter_mut().flat_map(|path| &mut path.steps) {
            step.truncate(system.width());
        }
        Ok(lasso)
    }
}

impl Product {
    fn build(
        &mut self,
        system: &mut System,
        base: &TransitionGraph,
        formula: Signal,
        compassion: &[Signal],
    ) -> Result<()> {
        if self.graph.is_none() && self.construction.is_none() {
            let (bits, rules) = system.tableau(formula, compassion);
            if !bits.is_empty() {
                let space = base.space.with_bits(&bits)?;
                self.construction = Some(Construction::new(system, &rules, space));
            }
        }
        if let Some(construction) = &mut self.construction {
            self.graph = Some(construction.finish(system, Some(base))?);
            self.construction = None;
        }
        Ok(())
    }

    fn reached_from(&mut self, start: &Bdd, base: &TransitionGraph) -> Result<Bdd> {
        let reached = match &self.reached {
            Some(reached) => reached,
            None => {
                let graph = self.graph.as_ref().unwrap_or(base);
                let end = graph.search(start, &graph.constant(true), &graph.constant(false))?;
                let SearchEnd::Exhausted(search) = end else {
                    return Err(broken_path());
                };
                self.reached.insert(search.reached)
            }
        };
        if let Some(graph) = &mut self.graph {
            graph.relation.narrow(reached)?;
        }
        Ok(reached.clone())
    }
}
