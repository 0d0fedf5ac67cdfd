//! The bits of a cone of influence, as the variables of a manager.

use super::ordering::Layout;
use crate::base::{Error, Result};
use crate::circuit::{Leaf, Signal};
use crate::dd::{Bdd, Manager, Var};
use crate::system::{path::Valuation, relational::System};
use alloc::{format, vec, vec::Vec};
use num_bigint::BigUint;

/// Each state bit has its next value directly below it, and the two stay together.
#[derive(Clone)]
pub(crate) struct Space {
    pub manager: Manager,
    /// By bit: its variable now and in the next state. For an input they are one.
    vars: Vec<Option<[Var; 2]>>,
    pub states: Vec<Var>,
    pub next: Vec<Var>,
    pub inputs: Vec<Var>,
    /// The cubes of `states` and of `next`.
    cubes: [Bdd; 2],
}

impl Space {
    pub fn new(system: &System, layout: &Layout) -> Result<Self> {
        let manager = Manager::new();
        let vars = vec![None; system.width()];
        let cubes = [manager.constant(true), manager.constant(true)];
        let mut space = Self {
            manager,
            vars,
            states: Vec::new(),
            next: Vec::new(),
            inputs: Vec::new(),
            cubes,
        };
        for group in &layout.groups {
            let vars = group
                .iter()
                .map(|&bit| space.add(bit, &format!("{bit}"), system.is_input(bit)))
                .collect::<Result<Vec<_>>>()?;
            space.manager.group(&vars.concat())?;
        }
        space.manager.reorder_patiently(layout.reordering)?;
        space.finished()
    }

    fn add(&mut self, bit: usize, name: &str, is_input: bool) -> Result<Vec<Var>> {
        let now = self.manager.declare(name)?;
        let later = if is_input {
            now
        } else {
            self.manager.declare(&format!("{name}'"))?
        };
        self.vars.resize(self.vars.len().max(bit + 1), None);
        self.vars[bit] = Some([now, later]);
        if is_input {
            self.inputs.push(now);
            return Ok(vec![now]);
        }
        self.states.push(now);
        self.next.push(later);
        Ok(vec![now, later])
    }

    fn finished(self) -> Result<Self> {
        Ok(Self {
            cubes: [
                cube_of(&self.manager, &self.states)?,
                cube_of(&self.manager, &self.next)?,
            ],
            ..self
        })
    }

    /// The space with some operators' bits as more state. All such spaces of one manager share
    /// their variables.
    pub fn with_bits(&self, bits: &[usize]) -> Result<Self> {
        let mut space = self.clone();
        for (at, &bit) in bits.iter().enumerate() {
            let pair = space.add(bit, &format!("t{at}"), false)?;
            space.manager.group(&pair)?;
        }
        space.finished()
    }

    pub fn literal(&self, leaf: Leaf) -> Result<Bdd> {
        match self.vars.get(leaf.index()) {
            Some(Some(pair)) => self.manager.literal(pair[leaf.time as usize]),
            _ => Err(Error::internal("a bit is outside its cone of influence")),
        }
    }

    pub fn diagrams(&self, system: &System, signals: &[Signal]) -> Result<Vec<Bdd>> {
        system
            .gates
            .cone(signals)
            .diagrams(&self.manager, &mut |leaf| self.literal(leaf))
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

    /// By variable: its bit.
    pub fn bits(&self) -> Vec<Option<usize>> {
        let mut bits = vec![None; self.manager.variables().len()];
        for (bit, var) in self.present_vars() {
            bits[var.index()] = Some(bit);
        }
        bits
    }

    /// Each bit that it has, with its variable in the present state or step.
    fn present_vars(&self) -> impl Iterator<Item = (usize, Var)> {
        let pairs = self.vars.iter().enumerate();
        pairs.filter_map(|(bit, pair)| Some((bit, (*pair)?[0])))
    }

    /// The bits in their present order, in the groups that stay together.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let bits = self.bits();
        let group = |block: Vec<Var>| block.iter().filter_map(|var| bits[var.index()]).collect();
        self.manager.blocks().into_iter().map(group).collect()
    }

    /// A member of a set over the present state and the inputs. Where it can, it keeps the values
    /// of `like`, or else takes 0.
    pub fn pick(&self, set: &Bdd, like: Option<&Valuation>) -> Option<Valuation> {
        let mut values = vec![false; self.manager.variables().len()];
        for (bit, var) in self.present_vars() {
            values[var.index()] = like.is_some_and(|step| step.get(bit) == Some(&true));
        }
        if set.is_false() {
            return None;
        }
        let mut rest = set.clone();
        while let Some((var, low, high)) = rest.branch() {
            let value = &mut values[var.index()];
            *value = low.is_false() || (*value && !high.is_false());
            rest = if *value { high } else { low };
        }
        let mut step = vec![false; self.vars.len()];
        for (bit, var) in self.present_vars() {
            step[bit] = values[var.index()];
        }
        Some(step)
    }

    /// The set of a step's state alone, at time 0 or 1.
    pub fn state(&self, step: &Valuation, time: usize) -> Result<Bdd> {
        let bits =
            self.vars.iter().zip(step).filter_map(|(pair, &value)| {
                Some((pair.filter(|[now, next]| now != next)?, value))
            });
        self.manager.cube(&Vec::from_iter(
            bits.map(|(pair, value)| pair[time].is(value)),
        ))
    }
}

pub(super) fn cube_of(manager: &Manager, vars: &[Var]) -> Result<Bdd> {
    manager.cube(&Vec::from_iter(vars.iter().map(|var| var.is(true))))
}
