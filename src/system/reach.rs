//! Breadth-first search of the reachable states, and shortest paths.

use super::{
    machine::{Step, System},
    relation::Relation,
    space::Space,
};
use crate::base::{Budget, Error, Meter, Result};
use crate::circuit::Signal;
use crate::dd::Bdd;
use alloc::{vec, vec::Vec};
use num_bigint::BigUint;

/// The result of [`System::reach`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reached {
    /// How many states can be reached, the initial ones included.
    pub reachable: BigUint,
    /// The greatest shortest distance from an initial state.
    pub depth: usize,
}

/// A system in BDDs.
pub(super) struct Symbolic {
    pub space: Space,
    pub initial: Bdd,
    pub relation: Relation,
}

impl System {
    /// Counts the reachable states.
    pub fn reach(&self) -> Result<Reached> {
        let (symbolic, mut layers) = (Symbolic::new(self, Space::new(self, &self.budget)?)?, 0usize);
        let reached = symbolic.search(&mut |_| {
            layers += 1;
            Ok(true)
        })?;
        Ok(Reached { reachable: symbolic.space.count(&reached)?, depth: layers.saturating_sub(1) })
    }

    /// A shortest path from an initial state to a state and inputs that make a signal true.
    pub(crate) fn shortest_path_to(&self, target: Signal, meter: &mut Meter) -> Result<Option<Vec<Step>>> {
        let space = Space::new(self, &Budget::default())?;
        space.manager.clone().metered(meter, || {
            let (target, mut layers) = (space.conjunction(self, &[target])?, Vec::new());
            let (symbolic, mut is_found) = (Symbolic::new(self, space)?, false);
            symbolic.search(&mut |layer| {
                layers.push(layer.clone());
                is_found = layer.intersects(&target)?;
                Ok(!is_found)
            })?;
            let path = is_found.then(|| symbolic.path_through(&layers, &target)).transpose()?;
            path.as_ref().map_or(Ok(()), |steps| self.replay(steps)).map(|()| path)
        })
    }
}

impl Symbolic {
    pub fn new(system: &System, space: Space) -> Result<Self> {
        let relation = Relation::new(&space, space.diagrams(system, &system.transition)?)?;
        Ok(Self { initial: space.conjunction(system, &system.initial)?, space, relation })
    }

    /// Shows `watch` each layer of new states, for as long as it returns true, and gives their union.
    pub fn search(&self, watch: &mut dyn FnMut(&Bdd) -> Result<bool>) -> Result<Bdd> {
        let (mut reached, mut layer) = (self.initial.clone(), self.initial.clone());
        while !layer.is_false() && watch(&layer)? {
            layer = self.relation.successors(&self.space, &layer)?.and_not(&reached)?;
            reached = reached.or(&layer)?;
        }
        Ok(reached)
    }

    /// A step from each layer, the last of them in `end`.
    fn path_through(&self, layers: &[Bdd], end: &Bdd) -> Result<Vec<Step>> {
        let pick = |set: Bdd| self.space.pick(&set).ok_or_else(|| Error::internal("a path breaks off"));
        let mut steps = vec![pick(layers[layers.len() - 1].and(end)?)?];
        for layer in layers.iter().rev().skip(1) {
            let later = &steps[steps.len() - 1];
            let before = self.relation.predecessors(&self.space, &self.space.state(later, 0)?)?;
            let state = self.space.state(&pick(layer.and(&before)?)?, 0)?;
            steps.push(pick(state.and(&self.relation.inputs_between(&state, &self.space.state(later, 1)?)?)?)?);
        }
        steps.reverse();
        Ok(steps)
    }
}
