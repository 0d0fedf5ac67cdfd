//! The cone of influence: the part of a system that a question depends on.

use super::machine::{Bit, Constraint, Rules, System};
use crate::circuit::{Gate, Signal};
use alloc::{vec, vec::Vec};

/// Some variables of a system, and the rules that speak of them. Every path of the part extends to
/// one of the whole.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    /// By variable.
    pub has: Vec<bool>,
    pub rules: Rules,
}

impl Part {
    pub fn bits(&self, system: &System) -> Vec<usize> {
        let kept = system
            .variables
            .iter()
            .zip(&self.has)
            .filter(|(_, has)| **has);
        kept.flat_map(|(variable, _)| variable.bits.clone())
            .collect()
    }

    pub fn includes(&self, other: &Self) -> bool {
        self.has
            .iter()
            .zip(&other.has)
            .all(|(own, theirs)| own >= theirs)
    }
}

impl System {
    pub(crate) fn whole(&self) -> Part {
        Part {
            has: vec![true; self.variables.len()],
            rules: self.rules.clone(),
        }
    }

    /// What some signals depend on, with all that can end a path or make it unfair.
    pub(crate) fn part_behind(&self, signals: &[Signal]) -> Part {
        let Rules {
            initial,
            invariant,
            transition,
            justice,
            compassion,
        } = &self.rules;
        let mut pending = [signals, justice, compassion.as_flattened()].concat();
        let mut owned = vec![Vec::new(); self.variables.len()];
        for constraint in initial.iter().chain(invariant).chain(transition) {
            constraint
                .owner
                .map_or(&mut pending, |owner| &mut owned[owner])
                .push(constraint.signal);
        }
        let (mut has, mut is_seen) = (
            vec![false; self.variables.len()],
            vec![false; self.gates.len()],
        );
        while let Some(signal) = pending.pop() {
            match self.gates.gate(signal) {
                _ if core::mem::replace(&mut is_seen[signal.index()], true) => {}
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
        let kept = |list: &[Constraint]| {
            list.iter()
                .copied()
                .filter(|own| own.owner.is_none_or(|owner| has[owner]))
                .collect()
        };
        let (initial, invariant, transition) = (kept(initial), kept(invariant), kept(transition));
        Part {
            has,
            rules: Rules {
                initial,
                invariant,
                transition,
                justice: justice.clone(),
                compassion: compassion.clone(),
            },
        }
    }
}
