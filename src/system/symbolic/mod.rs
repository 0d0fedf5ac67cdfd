//! The BDD engine: reachability, invariants, CTL and LTL on one part of a system.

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
pub(crate) use ordering::Layout;

use super::{
    influence::Part,
    machine::{System, signals},
    path::Path,
    temporal::{Invariant, Operator, Question},
    vacuity::PathKind,
    verdict::Answer,
};
use crate::base::{Error, Meter, Result};
use crate::circuit::Signal;
use crate::dd::Bdd;
use ctl::Ctl;
pub(crate) use graph::Graph;
use graph::{Search, Sweep, broken_path};
use space::Space;

/// A part in BDDs, with what has been found out about it.
pub(crate) struct Symbolic {
    pub part: Part,
    pub graph: Graph,
    /// The reachable states, and the number of their layers.
    reached: Option<(Bdd, usize)>,
    /// Those of them that begin a just path.
    fair: Option<Bdd>,
    /// Whether some initial state begins a path that is compassionate too.
    has_fair_path: Option<bool>,
}

impl Symbolic {
    pub fn new(
        system: &mut System,
        part: Part,
        layout: &Layout,
        meter: &mut Meter,
    ) -> Result<Self> {
        let space = Space::new(system, &layout.of(system, &part))?;
        let graph = space
            .manager
            .clone()
            .metered(meter, || Graph::new(system, &part.rules, space, None))?;
        Ok(Self {
            part,
            graph,
            reached: None,
            fair: None,
            has_fair_path: None,
        })
    }

    /// Runs work on the diagrams under a meter.
    pub fn run<T>(
        &mut self,
        meter: &mut Meter,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.graph
            .space
            .manager
            .clone()
            .metered(meter, || work(self))
    }

    pub fn reached(&mut self) -> Result<(Bdd, usize)> {
        self.path_to(&self.graph.constant(false))?;
        self.reached.clone().ok_or_else(broken_path)
    }

    /// A shortest path from an initial state to a set.
    pub fn path_to(&mut self, target: &Bdd) -> Result<Option<Path>> {
        if self
            .reached
            .as_ref()
            .map(|(reached, _)| reached.intersects(target))
            .transpose()?
            == Some(false)
        {
            return Ok(None);
        }
        match self
            .graph
            .search(&self.graph.initial, &self.graph.constant(true), target)?
        {
            Search::Found(layers) => return self.graph.path_through(&layers, target).map(Some),
            Search::Exhausted(sweep) => self.reached = Some((sweep.reached, sweep.layers)),
        }
        Ok(None)
    }

    /// The states that a search has found when it ends, and the limit that ended it early.
    pub fn reached_so_far(
        &mut self,
        density: Option<&HighDensity>,
    ) -> Result<(Bdd, usize, Option<Error>)> {
        let (graph, mut sweep) = (&self.graph, Sweep::new(&self.graph.initial));
        let mut search = || {
            if let Some(options) = density {
                return graph.traverse_densely(options, &mut sweep.reached);
            }
            while graph.advance(&mut sweep, &graph.constant(true))? {}
            Ok(())
        };
        match search() {
            Err(error) if !error.code().is_limit() => Err(error),
            outcome => Ok((sweep.reached, sweep.layers, outcome.err())),
        }
    }

    pub fn fair(&mut self) -> Result<Bdd> {
        if let Some(fair) = &self.fair {
            return Ok(fair.clone());
        }
        let (reached, _) = self.reached()?;
        self.graph.relation.narrow(&reached)?;
        let is_plain = self.part.rules.is_total() && self.graph.justice.is_empty();
        Ok(self
            .fair
            .insert(if is_plain {
                reached
            } else {
                self.graph.fair_hull(&reached, &[])?
            })
            .clone())
    }

    /// The states, among some, that have no successor.
    pub fn dead_ends(&self, among: &Bdd) -> Result<Bdd> {
        among.and_not(&self.graph.predecessors(&self.graph.constant(true), among)?)
    }

    /// The states that meet the invariant, reachable or not.
    pub fn all_states(&self, system: &System) -> Result<Bdd> {
        self.graph
            .space
            .conjunction(system, &signals(&self.part.rules.invariant))
    }

    /// Whether some initial state begins a path of this kind.
    pub(super) fn has_path(&mut self, system: &mut System, kind: PathKind) -> Result<bool> {
        match kind {
            _ if self.graph.initial.is_false() => Ok(false),
            PathKind::Fair if !self.part.rules.compassion.is_empty() => {
                if self.has_fair_path.is_none() {
                    let lasso = self.graph.lasso(
                        system,
                        &self.graph.initial,
                        Signal::TRUE,
                        &self.part.rules.compassion,
                    )?;
                    self.has_fair_path = Some(lasso.is_some());
                }
                Ok(self.has_fair_path == Some(true))
            }
            _ if self.part.rules.is_free_running() || kind == PathKind::State => Ok(true),
            PathKind::Step => Ok(self.dead_ends(&self.graph.initial)? != self.graph.initial),
            // A loop among the initial states, as where all may wait, is quick to find.
            _ if self.fair.is_none()
                && !self.graph.fair_hull(&self.graph.initial, &[])?.is_false() =>
            {
                Ok(true)
            }
            _ => Ok(!self.fair()?.is_false()),
        }
    }

    /// The answer, and for a false one a path of the part.
    pub fn answer(
        &mut self,
        system: &mut System,
        question: Question,
        strategy: Strategy,
    ) -> Result<(Answer, Option<Path>)> {
        let counterexample = match question {
            Question::Invariant(invariant) => self.path_breaking(system, invariant, strategy)?,
            Question::Ctl(formula) => self.refute_ctl(system, formula)?,
            Question::Ltl(formula) => self.refute_ltl(system, formula)?,
            Question::Least(ends) | Question::Most(ends) => {
                let fair = self.fair()?;
                let ctl = Ctl::new(system, &self.graph, &fair, &ends)?;
                let sets = ctl.sets(&ends)?;
                let steps = match question {
                    Question::Least(_) => ctl.least(&sets[0], &sets[1])?,
                    _ if sets.iter().any(Bdd::is_false) => return Ok((Answer::Undefined, None)),
                    _ => ctl.most(&sets[0], &sets[1])?,
                };
                return Ok((steps.map_or(Answer::Infinity, Answer::Steps), None));
            }
        };
        Ok((
            if counterexample.is_some() {
                Answer::False
            } else {
                Answer::True
            },
            counterexample,
        ))
    }

    fn path_breaking(
        &mut self,
        system: &System,
        invariant: Invariant,
        strategy: Strategy,
    ) -> Result<Option<Path>> {
        let Invariant { holds, is_of_step } = invariant;
        let (broken, any) = (
            self.graph.space.conjunction(system, &[!holds])?,
            self.graph.constant(true),
        );
        let bad = if is_of_step {
            self.graph.predecessors_by(&broken, &any, &any)?
        } else {
            broken.clone()
        };
        let mut path = match strategy {
            Strategy::Forward => self.path_to(&bad)?,
            _ => self
                .graph
                .path_from_both_ends(&bad.and(&self.all_states(system)?)?, strategy)?,
        };
        path.iter_mut()
            .filter(|_| is_of_step)
            .try_for_each(|path| self.graph.step(path, &broken, &any))?;
        Ok(path)
    }

    /// `AG f` needs no fixpoint of its own: it fails if a reachable fair state lacks `f`.
    fn refute_ctl(&mut self, system: &mut System, formula: Signal) -> Result<Option<Path>> {
        let body = system.always(formula);
        if let Some(body) = body.filter(|&own| system.operators_in(&[own]).is_empty()) {
            let path = self.path_breaking(system, system.invariant(body), Strategy::Forward)?;
            if path.is_none() || self.part.rules.is_free_running() {
                return Ok(path);
            }
        }
        let (fair, denial) = (self.fair()?, !body.unwrap_or(formula));
        let (graph, ctl) = (
            &self.graph,
            Ctl::new(system, &self.graph, &fair, &[denial])?,
        );
        let bad = ctl.sets(&[denial])?.swap_remove(0);
        let bad = if body.is_some() {
            bad
        } else {
            bad.and(&graph.initial)?
        };
        let mut path = if bad.is_false() {
            None
        } else {
            graph.path(&graph.initial, &fair, &bad)?
        };
        path.iter_mut()
            .try_for_each(|path| ctl.explain(path, denial))?;
        Ok(path)
    }

    /// `G f` holds if `f` does from every reachable state, unless it looks back. The search from
    /// there is shorter.
    fn refute_ltl(&mut self, system: &mut System, formula: Signal) -> Result<Option<Path>> {
        let body = system.always(formula);
        let looks_back = |body: Signal| {
            system
                .operators_in(&[body])
                .iter()
                .any(|(_, own)| matches!(own, Operator::Earlier(_)))
        };
        let compassion = self.part.rules.compassion.clone();
        if let Some(body) = body.filter(|&body| !looks_back(body)) {
            if system.operators_in(&[body]).is_empty()
                && self
                    .path_breaking(system, system.invariant(body), Strategy::Forward)?
                    .is_none()
            {
                return Ok(None);
            }
            let (reached, _) = self.reached()?;
            if self
                .graph
                .lasso(system, &reached, !body, &compassion)?
                .is_none()
            {
                return Ok(None);
            }
        }
        self.graph
            .lasso(system, &self.graph.initial, !formula, &compassion)
    }
}
