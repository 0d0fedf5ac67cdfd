//! A system in BDDs: its images, fixpoints and paths.

use super::{relation::Relation, space::Space};
use crate::base::{Error, Result};
use crate::dd::Bdd;
use crate::system::{
    machine::{Rules, Step, System, signals},
    path::Path,
};
use alloc::{vec, vec::Vec};

pub(crate) struct Graph {
    pub space: Space,
    pub relation: Relation,
    pub initial: Bdd,
    /// Sets of steps: over the state and the inputs.
    pub justice: Vec<Bdd>,
}

/// How a breadth-first search ended.
pub(super) enum Search {
    /// The layers up to the first that meets the target.
    Found(Vec<Bdd>),
    /// All that can be reached, and the last layer.
    Exhausted { reached: Bdd, layers: usize, last: Bdd },
}

pub(super) fn broken_path() -> Error {
    Error::internal("a path breaks off")
}

impl Graph {
    /// The graph of some rules, on top of the clusters of another.
    pub fn new(system: &mut System, rules: &Rules, space: Space, base: Option<&Self>) -> Result<Self> {
        let invariant = signals(&rules.invariant);
        let later = system.shifted(&invariant);
        let mut conjuncts = space.diagrams(system, &[signals(&rules.transition), later].concat())?;
        conjuncts.extend(base.iter().flat_map(|base| base.relation.clusters()).cloned());
        let relation = Relation::new(&space, conjuncts)?;
        let initial = space.conjunction(system, &[signals(&rules.initial), invariant].concat())?;
        let justice =
            [space.diagrams(system, &rules.justice)?, base.map_or(Vec::new(), |base| base.justice.clone())].concat();
        Ok(Self { space, relation, initial, justice })
    }

    pub fn constant(&self, value: bool) -> Bdd {
        self.space.manager.constant(value)
    }

    pub fn successors(&self, states: &Bdd) -> Result<Bdd> {
        self.relation.successors(&self.space, states)
    }

    /// The states of `within` from which a step leads into a set.
    pub fn predecessors(&self, states: &Bdd, within: &Bdd) -> Result<Bdd> {
        self.predecessors_by(&self.constant(true), states, within)
    }

    /// The same by one of some steps.
    pub fn predecessors_by(&self, steps: &Bdd, states: &Bdd, within: &Bdd) -> Result<Bdd> {
        self.relation.sources(&self.space.primed(states)?.and(steps)?, within)
    }

    /// `target`, and the states from which a path through `within` leads to it.
    pub fn leading_to(&self, target: &Bdd, within: &Bdd) -> Result<Bdd> {
        let (mut left, mut layer) = (within.and_not(target)?, target.clone());
        while !layer.is_false() && !left.is_false() {
            layer = self.predecessors(&layer, &left)?;
            left = left.and_not(&layer)?;
        }
        within.and_not(&left)?.or(target)
    }

    /// Searches from a set, through `within`, for a target.
    pub(super) fn search(&self, from: &Bdd, within: &Bdd, target: &Bdd) -> Result<Search> {
        let (mut reached, mut layers, mut count) = (from.clone(), vec![from.clone()], 0);
        loop {
            let layer = layers[layers.len() - 1].clone();
            if layer.intersects(target)? {
                return Ok(Search::Found(layers));
            }
            count += usize::from(!layer.is_false());
            let new = self.successors(&layer)?.and_not(&reached)?.and(within)?;
            if new.is_false() {
                return Ok(Search::Exhausted { reached, layers: count, last: layer });
            }
            reached = reached.or(&new)?;
            layers.truncate(if target.is_false() { 0 } else { layers.len() });
            layers.push(new);
        }
    }

    /// A shortest path from a set, through `within`, to a target.
    pub fn path(&self, from: &Bdd, within: &Bdd, target: &Bdd) -> Result<Option<Path>> {
        match self.search(from, within, target)? {
            Search::Found(layers) => self.path_through(&layers, target).map(Some),
            Search::Exhausted { .. } => Ok(None),
        }
    }

    /// A state of each layer, the last of them in `end`. Each state of a layer has a predecessor in the one before.
    pub(super) fn path_through(&self, layers: &[Bdd], end: &Bdd) -> Result<Path> {
        let mut steps = vec![self.pick(&layers[layers.len() - 1].and(end)?, None)?];
        for layer in layers.iter().rev().skip(1) {
            let later = &steps[steps.len() - 1];
            let state = self.pick(&self.predecessors(&self.state(later)?, layer)?, Some(later))?;
            steps.push(self.with_inputs(&state, later, &self.constant(true))?);
        }
        steps.reverse();
        Ok(Path { steps, loop_start: None })
    }

    /// Takes one of some steps into a set.
    pub fn step(&self, path: &mut Path, steps: &Bdd, into: &Bdd) -> Result<()> {
        self.space.manager.charge(256 + path.last().len(), path.steps.len().saturating_mul(48 + path.last().len()))?;
        let next = self.pick(&self.successors(&self.state(path.last())?.and(steps)?)?.and(into)?, Some(path.last()))?;
        let leaving = self.with_inputs(path.last(), &next, steps)?;
        path.join(Path { steps: vec![leaving, next], loop_start: None });
        Ok(())
    }

    fn with_inputs(&self, from: &Step, to: &Step, steps: &Bdd) -> Result<Step> {
        let state = self.state(from)?;
        self.pick(&state.and(&self.relation.inputs_between(&state, &self.space.state(to, 1)?, steps)?)?, Some(to))
    }

    pub fn pick(&self, set: &Bdd, like: Option<&Step>) -> Result<Step> {
        self.space.pick(set, like).ok_or_else(broken_path)
    }

    pub fn state(&self, step: &Step) -> Result<Bdd> {
        self.space.state(step, 0)
    }
}
