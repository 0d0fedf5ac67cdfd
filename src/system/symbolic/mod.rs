//! The BDD engine: reachability, invariants, CTL, LTL and justice, on the relational view of one
//! cone of influence.
//!
//! A question that is interrupted is asked again from its start, and soon is where it was: what all
//! questions need is kept here, its own results in its [`Notes`], and each fixpoint that was under
//! way in a checkpoint of the graph.

mod cache;
mod ctl;
mod density;
mod fairness;
mod graph;
mod invariant;
mod ltl;
mod ordering;
mod relation;
mod space;

pub use density::{DeadEnd, HighDensity, PartialImage};
pub use invariant::Strategy;

pub(super) use cache::{DiagramCache, SharedDiagrams};
pub(super) use graph::{BreadthFirst, TransitionGraph};
pub(super) use ordering::Layout;

use super::{
    audit::PathKind,
    influence::ConeOfInfluence,
    path::Path,
    relational::{System, signals},
    temporal::{Invariant, Operator, Question},
    verdict::Answer,
};
use crate::base::{Error, Result};
use crate::circuit::Signal;
use crate::dd::Bdd;
use alloc::{vec, vec::Vec};
use cache::Ration;
use ctl::Ctl;
use hashbrown::HashMap;
use ltl::Product;

/// A cone of influence in BDDs, with what has been found out about it.
pub(crate) struct Symbolic {
    pub coi: ConeOfInfluence,
    pub graph: TransitionGraph,
    /// The search from the initial states, as far as any question has needed it.
    forward: BreadthFirst,
    /// Its layers, for as long as it has only sought targets and not ended.
    layers: Option<Vec<Bdd>>,
    has_reached_all: bool,
    /// The reachable states that begin a just path.
    fair: Option<Bdd>,
    /// Whether some initial state begins a path that is compassionate too.
    has_fair_path: Option<bool>,
    ration: Ration,
}

/// What the work on one question has found so far.
#[derive(Default)]
pub(super) struct Notes {
    /// By the bit of a CTL operator: its states.
    operators: HashMap<usize, Bdd>,
    /// Whether the body of `G f` is known to fail from some reachable state.
    body_fails: bool,
    /// Once `AG f` is refuted by way of the states of `f`: where the counterexample first leaves them.
    pub fails_at: Option<usize>,
    /// Of the search for a lasso that is under way.
    product: Option<Product>,
    hull: Option<Bdd>,
}

impl Symbolic {
    fn new(coi: ConeOfInfluence, graph: TransitionGraph) -> Self {
        Self {
            coi,
            forward: BreadthFirst::new(&graph.initial),
            layers: Some(vec![graph.initial.clone()]),
            graph,
            has_reached_all: false,
            fair: None,
            has_fair_path: None,
            ration: Ration::default(),
        }
    }

    /// Takes the search from the initial states on, until it ends or has met a target.
    fn search_forward(&mut self, target: &Bdd) -> Result<()> {
        if self.has_reached_all || self.forward.reached.intersects(target)? {
            return Ok(());
        }
        self.ration.admit()?;
        if target.is_false() {
            self.layers = None;
        }
        let anywhere = self.graph.constant(true);
        let mut search = || {
            while self.graph.advance(&mut self.forward, &anywhere)? {
                if let Some(layers) = &mut self.layers {
                    layers.push(self.forward.last.clone());
                }
                if self.forward.last.intersects(target)? {
                    return Ok(());
                }
            }
            self.has_reached_all = true;
            self.layers = None;
            Ok(())
        };
        let outcome = search();
        self.ration.note(outcome)
    }

    pub(super) fn reached(&mut self) -> Result<Bdd> {
        self.search_forward(&self.graph.constant(false))?;
        Ok(self.forward.reached.clone())
    }

    /// A shortest path from an initial state to a set.
    pub(super) fn path_to(&mut self, target: &Bdd) -> Result<Option<Path>> {
        self.search_forward(target)?;
        if !self.forward.reached.intersects(target)? {
            return Ok(None);
        }
        let graph = &self.graph;
        let layers = self.layers.as_deref().unwrap_or_default();
        for (depth, layer) in layers.iter().enumerate() {
            if layer.intersects(target)? {
                return graph.path_through(&layers[..=depth], target).map(Some);
            }
        }
        graph.path(&graph.initial, &graph.constant(true), target)
    }

    /// What a search has found when it ends, and the limit that ended it early.
    pub(super) fn reached_so_far(
        &mut self,
        density: Option<&HighDensity>,
    ) -> Result<(BreadthFirst, Option<Error>)> {
        let mut found = BreadthFirst::new(&self.graph.initial);
        let outcome = match density {
            Some(options) => self.graph.traverse_densely(options, &mut found.reached),
            None => {
                let outcome = self.reached().map(drop);
                found = self.forward.clone();
                outcome
            }
        };
        match outcome {
            Err(error) if !error.code().is_limit() => Err(error),
            outcome => Ok((found, outcome.err())),
        }
    }

    /// The reachable states, to which steps back are simplified from now on.
    fn narrow_to_reached(&mut self) -> Result<Bdd> {
        let reached = self.reached()?;
        self.graph.relation.narrow(&reached)?;
        Ok(reached)
    }

    pub(super) fn fair(&mut self) -> Result<Bdd> {
        if let Some(fair) = &self.fair {
            return Ok(fair.clone());
        }
        self.ration.admit()?;
        let outcome = self.narrow_to_reached().and_then(|reached| {
            if self.coi.rules.is_total() && self.graph.justice.is_empty() {
                return Ok(reached);
            }
            self.graph.just_hull(&reached)
        });
        let fair = self.ration.note(outcome)?;
        Ok(self.fair.insert(fair).clone())
    }

    /// The states, among some, that have no successor.
    pub(super) fn dead_ends(&self, among: &Bdd) -> Result<Bdd> {
        among.and_not(&self.graph.predecessors(&self.graph.constant(true), among)?)
    }

    /// The states that meet the invariant, reachable or not.
    pub(super) fn all_states(&self, system: &System) -> Result<Bdd> {
        let invariant = signals(&self.coi.rules.invariant);
        self.graph.space.conjunction(system, &invariant)
    }

    /// The states that count at all: in a circuit, those in which some inputs meet the constraints.
    pub(super) fn admitted(&self, system: &System) -> Result<Bdd> {
        let all = self.graph.constant(true);
        if system.is_constrained_circuit {
            self.graph.predecessors(&all, &all)
        } else {
            Ok(all)
        }
    }

    /// Whether some initial state begins a path of this kind.
    pub(super) fn has_path(
        &mut self,
        system: &mut System,
        kind: PathKind,
        notes: &mut Notes,
    ) -> Result<bool> {
        let initial = self.graph.initial.clone();
        if initial.is_false() {
            return Ok(false);
        }
        if kind == PathKind::State || self.coi.rules.is_free_running() {
            return Ok(true);
        }
        if kind == PathKind::Step {
            return Ok(self.dead_ends(&initial)? != initial);
        }
        if kind == PathKind::Fair && !self.coi.rules.compassion.is_empty() {
            if self.has_fair_path.is_none() {
                let lasso = self.lasso(system, &initial, Signal::TRUE, notes)?;
                self.has_fair_path = Some(lasso.is_some());
            }
            return Ok(self.has_fair_path == Some(true));
        }
        // A loop among the initial states, as where all may wait, is quick to find.
        if self.fair.is_none() && !self.graph.just_hull(&initial)?.is_false() {
            return Ok(true);
        }
        Ok(!self.fair()?.is_false())
    }

    /// The answer, and for a false one a path of the cone of influence.
    pub(super) fn answer(
        &mut self,
        system: &mut System,
        question: &Question,
        strategy: Strategy,
        notes: &mut Notes,
    ) -> Result<(Answer, Option<Path>)> {
        let counterexample = match *question {
            Question::Invariant(invariant) => self.path_breaking(system, invariant, strategy)?,
            Question::Ctl(formula) => self.refute_ctl(system, formula, notes)?,
            Question::Ltl(formula) => self.refute_ltl(system, formula, notes)?,
            Question::Justice(ref signals) => self.refute_justice(system, signals, notes)?,
            Question::Least(ends) | Question::Most(ends) => {
                let fair = self.fair()?;
                let ctl = Ctl::new(system, &self.graph, &fair, &ends, &mut notes.operators)?;
                let sets = ctl.sets(&ends)?;
                let steps = match question {
                    Question::Least(_) => ctl.least(&sets[0], &sets[1])?,
                    _ if sets.iter().any(Bdd::is_false) => return Ok((Answer::Undefined, None)),
                    _ => ctl.most(&sets[0], &sets[1])?,
                };
                return Ok((steps.map_or(Answer::Infinity, Answer::Steps), None));
            }
        };
        Ok(match counterexample {
            Some(path) => (Answer::False, Some(path)),
            None => (Answer::True, None),
        })
    }

    pub(super) fn path_breaking(
        &mut self,
        system: &System,
        invariant: Invariant,
        strategy: Strategy,
    ) -> Result<Option<Path>> {
        let broken = self.graph.space.conjunction(system, &[!invariant.holds])?;
        let anywhere = self.graph.constant(true);
        let bad = if invariant.is_of_step {
            self.graph.predecessors_by(&broken, &anywhere, &anywhere)?
        } else {
            broken.clone()
        };
        let mut path = if strategy == Strategy::Forward {
            self.path_to(&bad)?
        } else {
            let bad = bad.and(&self.all_states(system)?)?;
            self.graph.path_from_both_ends(&bad, strategy)?
        };
        if invariant.is_of_step
            && let Some(path) = &mut path
        {
            self.graph.step(path, &broken, &anywhere)?;
        }
        Ok(path)
    }

    /// `AG f` needs no fixpoint of its own: it fails if a reachable fair state lacks `f`.
    fn refute_ctl(
        &mut self,
        system: &mut System,
        formula: Signal,
        notes: &mut Notes,
    ) -> Result<Option<Path>> {
        if !notes.body_fails
            && let Some(invariant) = system.invariant_in(formula)
        {
            let path = self.path_breaking(system, invariant, Strategy::Forward)?;
            if path.is_none() || self.coi.rules.is_free_running() {
                return Ok(path);
            }
            notes.body_fails = true;
        }
        let body = system.always(formula);
        let denial = !body.unwrap_or(formula);
        let fair = self.fair()?;
        let graph = &self.graph;
        let ctl = Ctl::new(system, graph, &fair, &[denial], &mut notes.operators)?;
        let mut bad = ctl.sets(&[denial])?.swap_remove(0);
        if body.is_none() {
            bad = bad.and(&graph.initial)?;
        }
        if bad.is_false() {
            return Ok(None);
        }
        let mut path = graph.path(&graph.initial, &fair, &bad)?;
        if let Some(path) = &mut path {
            // The path is a shortest one, so no earlier state of it is bad.
            let arrival = path.steps.len() - 1;
            ctl.explain(path, denial)?;
            notes.fails_at = body.map(|_| arrival);
        }
        Ok(path)
    }

    /// `G f` holds if `f` does from every reachable state, unless it looks back. The search from
    /// there is shorter.
    fn refute_ltl(
        &mut self,
        system: &mut System,
        formula: Signal,
        notes: &mut Notes,
    ) -> Result<Option<Path>> {
        let body = system.always(formula).filter(|&body| {
            let operators = system.operators_in(&[body]);
            !(operators.iter()).any(|(_, operator)| matches!(operator, Operator::Earlier(_)))
        });
        if !notes.body_fails
            && let Some(body) = body
        {
            if notes.product.is_none()
                && let Some(invariant) = system.invariant_in(formula)
                && self
                    .path_breaking(system, invariant, Strategy::Forward)?
                    .is_none()
            {
                return Ok(None);
            }
            let reached = self.reached()?;
            if self.lasso(system, &reached, !body, notes)?.is_none() {
                return Ok(None);
            }
            notes.body_fails = true;
        }
        self.lasso(system, &self.graph.initial, !formula, notes)
    }

    /// A just lasso on which each of some more signals holds again and again.
    fn refute_justice(
        &mut self,
        system: &System,
        signals: &[Signal],
        notes: &mut Notes,
    ) -> Result<Option<Path>> {
        let reached = self.narrow_to_reached()?;
        let graph = &self.graph;
        let mut fairness = graph.fairness();
        fairness
            .justice
            .extend(graph.space.diagrams(system, signals)?);
        graph.fair_lasso(&graph.initial, &reached, &fairness, &mut notes.hull)
    }
}
