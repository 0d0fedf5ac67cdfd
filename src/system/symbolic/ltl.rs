//! LTL by a symbolic tableau (Clarke, Grumberg and Hamaguchi; Kesten, Pnueli and Raviv): the bits
//! of a formula's operators join the state, under rules that make them mean what they say.

use super::graph::{Graph, Search, Sweep, broken_path};
use crate::base::Result;
use crate::circuit::{Gate, Signal};
use crate::dd::Bdd;
use crate::system::{
    machine::{Bit, Constraint, Rules, System},
    path::Path,
    temporal::Operator,
};
use alloc::{vec, vec::Vec};
use hashbrown::HashSet;

impl System {
    /// The bits and the rules for the paths that make a formula over states true at their start.
    fn tableau(&mut self, formula: Signal, compassion: &[Signal]) -> (Vec<usize>, Rules) {
        let (operators, needed) = (
            self.operators_in(&[&[formula], compassion].concat()),
            self.needed_true(formula),
        );
        let (mut rules, free) = (Rules::default(), |signal| Constraint {
            signal,
            owner: None,
        });
        rules.initial.push(free(formula));
        for &(bit, operator) in &operators {
            let (now, later) = (self.gates.leaf(bit, 0), self.gates.leaf(bit, 1));
            let (own, value) = match operator {
                Operator::Later(operands) => {
                    let value = self.unfolded(operands, now);
                    // An until that is claimed must come true. One that is only ever denied may be
                    // claimed in vain.
                    let is_pending = self.gates.and(value, !operands[1]);
                    rules.justice.extend(
                        (needed.contains(&now) && is_pending != Signal::FALSE)
                            .then_some(!is_pending),
                    );
                    (now, self.shifted(&[value])[0])
                }
                Operator::Earlier(operands) => {
                    rules.initial.push(free(!now));
                    (later, self.unfolded(operands, now))
                }
                _ => (now, operator.operands()[0]),
            };
            rules.transition.push(free(self.gates.iff(own, value)));
        }
        (operators.into_iter().map(|(bit, _)| bit).collect(), rules)
    }

    /// The signals whose truth can help to make a formula true.
    fn needed_true(&self, formula: Signal) -> HashSet<Signal> {
        let (mut needed, mut pending) = (HashSet::new(), vec![formula]);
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

impl Graph {
    /// A fair lasso from one of some states that makes a formula true, if there is one.
    pub(super) fn lasso(
        &self,
        system: &mut System,
        from: &Bdd,
        formula: Signal,
        compassion: &[[Signal; 2]],
    ) -> Result<Option<Path>> {
        let formula = system.of_state(formula);
        let (bits, rules) = system.tableau(formula, compassion.as_flattened());
        let mut own = (!bits.is_empty())
            .then(|| Self::new(system, &rules, self.space.with_bits(&bits)?, Some(self)))
            .transpose()?;
        let product = own.as_ref().unwrap_or(self);
        let start = from.and(&own.as_ref().map_or_else(
            || self.space.conjunction(system, &[formula]),
            |own| Ok(own.initial.clone()),
        )?)?;
        let Search::Exhausted(Sweep { reached, .. }) =
            product.search(&start, &self.constant(true), &self.constant(false))?
        else {
            return Err(broken_path());
        };
        own.iter_mut()
            .try_for_each(|own| own.relation.narrow(&reached))?;
        let product = own.as_ref().unwrap_or(self);
        let sets = product.space.diagrams(system, compassion.as_flattened())?;
        let compassion: Vec<[Bdd; 2]> = sets
            .chunks(2)
            .map(|pair| [pair[0].clone(), pair[1].clone()])
            .collect();
        let hull = product.fair_hull(&reached, &compassion)?;
        if hull.is_false() {
            return Ok(None);
        }
        let mut path = product
            .path(&start, &reached, &hull)?
            .ok_or_else(broken_path)?;
        product.close_loop(&mut path, &hull, &compassion)?;
        path.steps
            .iter_mut()
            .for_each(|step| step.truncate(system.width()));
        Ok(Some(path))
    }
}
