//! A system's bits as the variables of a manager.

use super::machine::{Role, Step, System};
use crate::base::{Budget, Result};
use crate::circuit::Signal;
use crate::dd::{Bdd, Manager, Reordering, Var};
use alloc::{format, vec, vec::Vec};
use num_bigint::BigUint;

/// Each state bit has its next value directly below it, and the two stay together.
pub(crate) struct Space {
    pub manager: Manager,
    /// By bit: its variable now and in the next state. For an input they are one.
    vars: Vec<[Var; 2]>,
    pub states: Vec<Var>,
    pub next: Vec<Var>,
    pub inputs: Vec<Var>,
    /// The cubes of `states` and of `next`.
    cubes: [Bdd; 2],
}

impl Space {
    pub fn new(system: &System, budget: &Budget) -> Result<Self> {
        let manager = Manager::with_budget(budget);
        let met = system.gates.cone(&system.transition).depth_first_order().into_iter().map(|leaf| leaf.index());
        let (mut vars, mut states, mut next, mut inputs) =
            (vec![None; system.bits.len()], Vec::new(), Vec::new(), Vec::new());
        for bit in met.chain(0..system.bits.len()) {
            if vars[bit].is_some() {
                continue;
            }
            let now = manager.declare(&format!("{bit}"))?;
            vars[bit] = Some(if system.bits[bit].role == Role::Input {
                inputs.push(now);
                [now, now]
            } else {
                let later = manager.declare(&format!("{bit}'"))?;
                manager.group(&[now, later])?;
                states.push(now);
                next.push(later);
                [now, later]
            });
        }
        manager.set_auto_reorder(Some(Reordering::default()))?;
        let cubes = [cube_of(&manager, &states)?, cube_of(&manager, &next)?];
        Ok(Self { manager, vars: vars.into_iter().flatten().collect(), states, next, inputs, cubes })
    }

    pub fn diagrams(&self, system: &System, signals: &[Signal]) -> Result<Vec<Bdd>> {
        let literal =
            &mut |leaf: crate::circuit::Leaf| self.manager.literal(self.vars[leaf.index()][leaf.time as usize]);
        system.gates.cone(signals).diagrams(&self.manager, literal)
    }

    pub fn conjunction(&self, system: &System, signals: &[Signal]) -> Result<Bdd> {
        self.manager.and_all(self.diagrams(system, signals)?)
    }

    /// A set of states, over the next-state variables.
    pub fn primed(&self, states: &Bdd) -> Result<Bdd> {
        states.shifted(&self.cubes[0], true)
    }

    pub fn unprimed(&self, states: &Bdd) -> Result<Bdd> {
        states.shifted(&self.cubes[1], false)
    }

    pub fn count(&self, states: &Bdd) -> Result<BigUint> {
        states.sat_count_over(&self.states)
    }

    /// The bit of each variable.
    pub fn bits(&self) -> Vec<usize> {
        let mut bits = vec![0; self.manager.variables().len()];
        self.vars.iter().enumerate().for_each(|(bit, pair)| pair.iter().for_each(|var| bits[var.index()] = bit));
        bits
    }

    /// One member of a set over the present state and the inputs.
    pub fn pick(&self, set: &Bdd) -> Option<Step> {
        let mut values = vec![false; self.manager.variables().len()];
        set.any_cube()?.into_iter().for_each(|literal| values[literal.var.index()] = literal.value);
        Some(self.vars.iter().map(|[now, _]| values[now.index()]).collect())
    }

    /// The set of a step's state alone, at time 0 or 1.
    pub fn state(&self, step: &Step, time: usize) -> Result<Bdd> {
        let bits = self.vars.iter().zip(step).filter(|([now, next], _)| now != next);
        self.manager.cube(&Vec::from_iter(bits.map(|(pair, &value)| pair[time].is(value))))
    }
}

pub(super) fn cube_of(manager: &Manager, vars: &[Var]) -> Result<Bdd> {
    manager.cube(&Vec::from_iter(vars.iter().map(|var| var.is(true))))
}
