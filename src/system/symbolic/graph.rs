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

/// What a breadth-first search has found so far.
pub(super) struct Sweep {
    pub reached: Bdd,
    /// How many layers have a state.
    pub layers: usize,
    pub last: Bdd,
}

impl Sweep {
    pub fn new(from: &Bdd) -> Self {
        Self {
            reached: from.clone(),
            layers: usize::from(!from.is_false()),
            last: from.clone(),
        }
    }
}

/// How a breadth-first search ended.
pub(super) enum Search {
    /// The layers up to the first that meets the target.
    Found(Vec<Bdd>),
    /// All that can be reached.
    Exhausted(Sweep),
}

pub(super) fn broken_path() -> Error {
    Error::internal("a path breaks off")
}

impl Graph {
    /// The graph of some rules, on top of the clusters of another.
    pub fn new(
        system: &mut System,
        rules: &Rules,
        space: Space,
        base: Option<&Self>,
    ) -> Result<Self> {
        let invariant = signals(&rules.invariant);
        let later = system.shifted(&invariant);
        let mut conjuncts =
            space.diagrams(system, &[signals(&rules.transition), later].concat())?;
        conjuncts.extend(
            base.iter()
                .flat_map(|base| base.relation.clusters())
                .cloned(),
        );
        let relation = Relation::new(&space, conjuncts)?;
        let initial = space.conjunction(system, &[signals(&rules.initial), invariant].concat())?;
        let justice = [
            space.diagrams(system, &rules.justice)?,
            base.map_or(Vec::new(), |base| base.justice.clone()),
        ]
        .concat();
        Ok(Self {
            space,
            relation,
            initial,
            justice,
        })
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
        self.relation
            .sources(&self.space.primed(states)?.and(steps)?, within)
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

    /// Adds the next layer of states of `within`, and tells whether there was one. An error leaves
    /// the sweep as it was.
    pub(super) fn advance(&self, sweep: &mut Sweep, within: &Bdd) -> Result<bool> {
        let new = self
            .successors(&sweep.last)?
            .and_not(&sweep.reached)?
            .and(within)?;
        if new.is_false() {
            return Ok(false);
        }
        *sweep = Sweep {
            reached: sweep.reached.or(&new)?,
            layers: sweep.layers + 1,
            last: new,
        };
        Ok(true)
    }

    /// Searches from a set, through `within`, for a target.
    pub(super) fn search(&self, from: &Bdd, within: &Bdd, target: &Bdd) -> Result<Search> {
        let (mut sweep, mut layers) = (Sweep::new(from), Vec::new());
        loop {
            layers.extend((!target.is_false()).then(|| sweep.last.clone()));
            if sweep.last.intersects(target)? {
                return Ok(Search::Found(layers));
            }
            if !self.advance(&mut sweep, within)? {
                return Ok(Search::Exhausted(sweep));
            }
        }
    }

    /// A shortest path from a set, through `within`, to a target.
    pub fn path(&self, from: &Bdd, within: &Bdd, target: &Bdd) -> Result<Option<Path>> {
        match self.search(from, within, target)? {
            Search::Found(layers) => self.path_through(&layers, target).map(Some),
            Search::Exhausted(_) => Ok(None),
        }
    }

    /// A state of each layer, the last of them in `end`. Each state of a layer has a predecessor in
    /// the one before.
    pub(super) fn path_through(&self, layers: &[Bdd], end: &Bdd) -> Result<Path> {
        let mut steps = vec![self.pick(&layers[layers.len() - 1].and(end)?, None)?];
        for layer in layers.iter().rev().skip(1) {
            let later = &steps[steps.len() - 1];
            let state = self.pick(&self.predecessors(&self.state(later)?, layer)?, Some(later))?;
            steps.push(self.with_inputs(&state, later, &self.constant(true))?);
        }
        steps.reverse();
        Ok(Path {
            steps,
            loop_start: None,
        })
    }

    /// Takes one of some steps into a set.
    pub fn step(&self, path: &mut Path, steps: &Bdd, into: &Bdd) -> Result<()> {
        self.space.manager.charge(
            256 + path.last().len(),
            path.steps.len().saturating_mul(48 + path.last().len()),
        )?;
        let next = self.pick(
            &self
                .successors(&self.state(path.last())?.and(steps)?)?
                .and(into)?,
            Some(path.last()),
        )?;
        let leaving = self.with_inputs(path.last(), &next, steps)?;
        path.join(Path {
            steps: vec![leaving, next],
            loop_start: None,
        });
        Ok(())
    }

    fn with_inputs(&self, from: &Step, to: &Step, steps: &Bdd) -> Result<Step> {
        let state = self.state(from)?;
        self.pick(
            &state.and(&self.relation.inputs_between(
                &state,
                &self.space.state(to, 1)?,
                steps,
            )?)?,
            Some(to),
        )
    }

    pub fn pick(&self, set: &Bdd, like: Option<&Step>) -> Result<Step> {
        self.space.pick(set, like).ok_or_else(broken_path)
    }

    pub fn state(&self, step: &Step) -> Result<Bdd> {
        self.space.state(step, 0)
    }
}
