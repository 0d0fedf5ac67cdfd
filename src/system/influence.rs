//! The cone of influence: the variables of a system that a question depends on.

use super::relational::{Bit, Constraint, Rules, System};
use crate::circuit::{Gate, Signal};
use alloc::{vec, vec::Vec};
use core::mem;

/// Some variables of a system, and the rules that speak of them. Each of its paths extends to one of
/// the whole.
#[derive(Clone, Debug)]
pub(crate) struct ConeOfInfluence {
    /// By variable.
    pub has: Vec<bool>,
    /// How many bits those have.
    pub width: usize,
    pub rules: Rules,
}

impl ConeOfInfluence {
    pub fn bits(&self, system: &System) -> Vec<usize> {
        let variables = system.variables.iter().zip(&self.has);
        variables
            .filter(|(_, has)| **has)
            .flat_map(|(variable, _)| variable.bits.clone())
            .collect()
    }

    pub fn includes(&self, other: &Self) -> bool {
        let mut pairs = self.has.iter().zip(&other.has);
        pairs.all(|(&has, &is_needed)| has || !is_needed)
    }

    /// Only a constraint whose owner is left out is left out, since that can always be met.
    pub fn keeps(&self, constraint: &Constraint) -> bool {
        constraint.owner.is_none_or(|owner| self.has[owner])
    }
}

impl System {
    pub(crate) fn whole(&self) -> ConeOfInfluence {
        ConeOfInfluence {
            has: vec![true; self.variables.len()],
            width: self.width(),
            rules: self.rules.clone(),
        }
    }

    /// What some signals depend on, with all that can end a path or make it unfair.
    pub(crate) fn cone_of_influence(&self, signals: &[Signal]) -> ConeOfInfluence {
        let mut coi = ConeOfInfluence {
            has: self.variables_behind(signals),
            width: 0,
            rules: Rules::default(),
        };
        let kept = |constraints: &[Constraint]| {
            let is_kept = |constraint: &&Constraint| coi.keeps(constraint);
            constraints.iter().filter(is_kept).copied().collect()
        };
        coi.rules = Rules {
            initial: kept(&self.rules.initial),
            invariant: kept(&self.rules.invariant),
            transition: kept(&self.rules.transition),
            justice: self.rules.justice.clone(),
            compassion: self.rules.compassion.clone(),
        };
        coi.width = coi.bits(self).len();
        coi
    }

    fn variables_behind(&self, signals: &[Signal]) -> Vec<bool> {
        let rules = &self.rules;
        let mut pending = [signals, &rules.justice, rules.compassion.as_flattened()].concat();
        let mut owned = vec![Vec::new(); self.variables.len()];
        for constraints in [&rules.initial, &rules.invariant, &rules.transition] {
            for constraint in constraints {
                match constraint.owner {
                    Some(owner) => owned[owner].push(constraint.signal),
                    None => pending.push(constraint.signal),
                }
            }
        }
        let mut has = vec![false; self.variables.len()];
        let mut is_seen = vec![false; self.gates.len()];
        while let Some(signal) = pending.pop() {
            if mem::replace(&mut is_seen[signal.index()], true) {
                continue;
            }
            match self.gates.gate(signal) {
                Gate::Leaf(leaf) => match self.bits[leaf.index()] {
                    Bit::Operator(operator) => pending.extend(operator.operands()),
                    Bit::Of(variable) => {
                        has[variable] = true;
                        pending.append(&mut owned[variable]);
                    }
                },
                gate => pending.extend(gate.operands()),
            }
        }
        has
    }
}
