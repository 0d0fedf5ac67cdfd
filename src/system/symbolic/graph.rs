//! A system in BDDs: its images, fixpoints and paths.

use super::{cache::is_interruption, relation::Relation, space::Space};
use crate::base::{Error, Result};
use crate::circuit::{Cone, DiagramBuilder, Signal};
use crate::dd::Bdd;
use crate::system::{
    path::{Path, Valuation},
    relational::{Rules, System, signals},
};
use alloc::{boxed::Box, vec, vec::Vec};
use core::{any::Any, cell::RefCell};

/// What one more state of a path is charged beyond a step and a byte for each bit. Its images are
/// mostly found in the cache, and so cost nothing.
const STEPS_PER_STATE: usize = 256;
const BYTES_PER_STATE: usize = 48;

pub(crate) struct TransitionGraph {
    pub space: Space,
    pub relation: Relation,
    pub initial: Bdd,
    /// Sets of steps: over the state and the inputs.
    pub justice: Vec<Bdd>,
    checkpoints: RefCell<Vec<Checkpoint>>,
}

/// Where a loop was when it was interrupted. The type of its state tells which loop it is.
struct Checkpoint {
    operands: Vec<Vec<Bdd>>,
    state: Box<dyn Any>,
}

/// What a breadth-first search has found so far.
#[derive(Clone)]
pub(crate) struct BreadthFirst {
    pub reached: Bdd,
    /// How many layers have a state.
    pub layers: usize,
    pub last: Bdd,
}

impl BreadthFirst {
    pub fn new(from: &Bdd) -> Self {
        Self {
            reached: from.clone(),
            layers: usize::from(!from.is_false()),
            last: from.clone(),
        }
    }
}

/// How a breadth-first search ended.
pub(super) enum SearchEnd {
    /// The layers up to the first that meets the target.
    Found(Vec<Bdd>),
    /// All that can be reached.
    Exhausted(BreadthFirst),
}

pub(super) fn broken_path() -> Error {
    Error::internal("a path breaks off")
}

/// The graph of some rules while it is being built. After an error it can go on.
pub(super) struct Construction {
    pub space: Space,
    /// Its roots are the conjuncts of the transition relation, until they are built.
    steps: Option<(Cone, DiagramBuilder)>,
    conjuncts: Vec<Bdd>,
    relation: Option<Relation>,
    initial: Vec<Signal>,
    justice: Vec<Signal>,
}

impl Construction {
    pub fn new(system: &mut System, rules: &Rules, space: Space) -> Self {
        let invariant = signals(&rules.invariant);
        let arrival = system.shifted(&invariant);
        let cone = system
            .gates
            .cone(&[signals(&rules.transition), arrival].concat());
        let builder = DiagramBuilder::new(&cone);
        Self {
            space,
            steps: Some((cone, builder)),
            conjuncts: Vec::new(),
            relation: None,
            initial: [signals(&rules.initial), invariant].concat(),
            justice: rules.justice.clone(),
        }
    }

    /// The graph, on top of the clusters and the justice of another.
    pub fn finish(
        &mut self,
        system: &System,
        base: Option<&TransitionGraph>,
    ) -> Result<TransitionGraph> {
        let space = &self.space;
        if let Some((cone, builder)) = &mut self.steps {
            self.conjuncts =
                builder.build(cone, &space.manager, &mut |leaf| space.literal(leaf))?;
            if let Some(base) = base {
                self.conjuncts.extend_from_slice(base.relation.clusters());
            }
            self.steps = None;
        }
        let relation = match &self.relation {
            Some(relation) => relation,
            None => self.relation.insert(Relation::new(space, &self.conjuncts)?),
        };
        self.conjuncts.clear();
        let initial = space.conjunction(system, &self.initial)?;
        let mut justice = space.diagrams(system, &self.justice)?;
        if let Some(base) = base {
            justice.extend_from_slice(&base.justice);
        }
        Ok(TransitionGraph {
            space: space.clone(),
            relation: relation.clone(),
            initial,
            justice,
            checkpoints: RefCell::default(),
        })
    }
}

impl TransitionGraph {
    /// Runs a loop on its state, which must be sound at every `?`. If the loop was interrupted
    /// before, on the same operands, the state is that of then and not `start`.
    pub(super) fn resumably<S: 'static, T>(
        &self,
        operands: Vec<Vec<Bdd>>,
        start: S,
        run: impl FnOnce(&mut S) -> Result<T>,
    ) -> Result<T> {
        let mut checkpoints = self.checkpoints.borrow_mut();
        let is_this = |saved: &Checkpoint| saved.state.is::<S>() && saved.operands == operands;
        let saved = checkpoints.iter().position(is_this);
        let saved = saved.and_then(|at| checkpoints.swap_remove(at).state.downcast().ok());
        drop(checkpoints);
        let mut state = saved.unwrap_or(Box::new(start));
        let outcome = run(&mut state);
        if outcome.as_ref().is_err_and(is_interruption) {
            self.checkpoints
                .borrow_mut()
                .push(Checkpoint { operands, state });
        }
        outcome
    }

    pub(super) fn drop_checkpoints(&mut self) {
        self.checkpoints.get_mut().clear();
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
        struct Backward {
            left: Bdd,
            layer: Bdd,
        }
        let start = Backward {
            left: within.and_not(target)?,
            layer: target.clone(),
        };
        self.resumably(
            vec![vec![target.clone(), within.clone()]],
            start,
            |search| {
                while !search.layer.is_false() && !search.left.is_false() {
                    let layer = self.predecessors(&search.layer, &search.left)?;
                    let left = search.left.and_not(&layer)?;
                    *search = Backward { left, layer };
                }
                within.and_not(&search.left)?.or(target)
            },
        )
    }

    /// Adds the next layer of states of `within`, and tells whether there was one. An error leaves
    /// the search as it was.
    pub(super) fn advance(&self, search: &mut BreadthFirst, within: &Bdd) -> Result<bool> {
        let new = self
            .successors(&search.last)?
            .and_not(&search.reached)?
            .and(within)?;
        if new.is_false() {
            return Ok(false);
        }
        *search = BreadthFirst {
            reached: search.reached.or(&new)?,
            layers: search.layers + 1,
            last: new,
        };
        Ok(true)
    }

    /// Searches from a set, through `within`, for a target.
    pub(super) fn search(&self, from: &Bdd, within: &Bdd, target: &Bdd) -> Result<SearchEnd> {
        let operands = vec![vec![from.clone(), within.clone(), target.clone()]];
        let start = (BreadthFirst::new(from), vec![from.clone()]);
        self.resumably(operands, start, |(search, layers)| {
            while !search.last.intersects(target)? {
                if !self.advance(search, within)? {
                    return Ok(SearchEnd::Exhausted(search.clone()));
                }
                if !target.is_false() {
                    layers.push(search.last.clone());
                }
            }
            Ok(SearchEnd::Found(core::mem::take(layers)))
        })
    }

    /// A shortest path from a set, through `within`, to a target.
    pub fn path(&self, from: &Bdd, within: &Bdd, target: &Bdd) -> Result<Option<Path>> {
        match self.search(from, within, target)? {
            SearchEnd::Found(layers) => self.path_through(&layers, target).map(Some),
            SearchEnd::Exhausted(_) => Ok(None),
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
        let from = path.last();
        let bytes = path
            .steps
            .len()
            .saturating_mul(BYTES_PER_STATE + from.len());
        self.space
            .manager
            .charge(STEPS_PER_STATE + from.len(), bytes)?;
        let successors = self.successors(&self.state(from)?.and(steps)?)?;
        let next = self.pick(&successors.and(into)?, Some(from))?;
        let leaving = self.with_inputs(from, &next, steps)?;
        path.join(Path {
            steps: vec![leaving, next],
            loop_start: None,
        });
        Ok(())
    }

    fn with_inputs(&self, from: &Valuation, to: &Valuation, steps: &Bdd) -> Result<Valuation> {
        let state = self.state(from)?;
        let next_state = self.space.state(to, 1)?;
        let inputs = self.relation.inputs_between(&state, &next_state, steps)?;
        self.pick(&state.and(&inputs)?, Some(to))
    }

    pub fn pick(&self, set: &Bdd, like: Option<&Valuation>) -> Result<Valuation> {
        self.space.pick(set, like).ok_or_else(broken_path)
    }

    pub fn state(&self, step: &Valuation) -> Result<Bdd> {
        self.space.state(step, 0)
    }
}
