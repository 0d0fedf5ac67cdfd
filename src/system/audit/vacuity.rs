//! Whether a system has any path to judge a property on. Without one, every property is true and
//! says nothing. Every engine's verdict gets its warning from here.

use crate::base::{Meter, Result};
use crate::circuit::Signal;
use crate::system::{
    checker::Checker,
    engines::{LassoSearch, PathSolver},
    influence::ConeOfInfluence,
    lowering::{Goal, Lowering},
    path::Path,
    relational::System,
    symbolic::{Notes, Symbolic},
    temporal::{Invariant, Question},
    unroller::Start,
};
use alloc::{format, rc::Rc, string::String, vec::Vec};

/// The steps that each method may spend on looking for a path after a SAT engine's verdict: well
/// under a second, since that engine was chosen for a model too large to traverse.
const EFFORT: u64 = 1 << 22;

const NO_INITIAL_STATE: &str = "the model has no initial state";

/// What is known of the paths that a property is judged on.
#[derive(Clone)]
pub(in crate::system) enum Paths {
    Exist,
    Missing {
        reason: String,
        /// A path to a dead end if there is one, with the cone of influence that it is a path of.
        dead_end: Option<Rc<(Path, ConeOfInfluence)>>,
    },
    /// None was found, but there may be one.
    Unknown,
}

/// The kinds of path that properties are judged on.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::system) enum PathKind {
    /// A state is enough.
    State,
    /// A state with a successor is enough.
    Step,
    /// Endless, and meeting the justice constraints.
    Just,
    /// Meeting the compassion constraints too.
    Fair,
}

impl Question {
    pub(in crate::system) fn path_kind(&self) -> PathKind {
        match self {
            Self::Invariant(invariant) if invariant.is_of_step => PathKind::Step,
            Self::Invariant(_) => PathKind::State,
            Self::Ltl(_) | Self::Justice(_) => PathKind::Fair,
            _ => PathKind::Just,
        }
    }
}

impl Paths {
    fn missing(reason: impl Into<String>) -> Self {
        Self::Missing {
            reason: reason.into(),
            dead_end: None,
        }
    }
}

fn no_first_step(system: &System) -> &'static str {
    if system.is_constrained_circuit {
        "the constraints cannot be met at the first step"
    } else {
        "no initial state has a successor"
    }
}

impl Symbolic {
    /// Decides it in BDDs.
    pub(in crate::system) fn paths(
        &mut self,
        system: &mut System,
        kind: PathKind,
        notes: &mut Notes,
    ) -> Result<Paths> {
        if self.has_path(system, kind, notes)? {
            return Ok(Paths::Exist);
        }
        let reached = self.reached()?;
        if reached.is_false() {
            return Ok(Paths::missing(NO_INITIAL_STATE));
        }
        let endless = self.graph.without_dead_ends(&reached)?;
        if endless.is_false() {
            let reason = match kind {
                PathKind::Step => no_first_step(system),
                _ => "every path runs into a dead end",
            };
            let path = self.path_to(&self.dead_ends(&reached)?)?;
            return Ok(Paths::Missing {
                reason: reason.into(),
                dead_end: path.map(|path| Rc::new((path, self.coi.clone()))),
            });
        }
        for (number, steps) in (1..).zip(&self.graph.justice) {
            let sources = self.graph.predecessors_by(steps, &endless, &endless)?;
            if sources.is_false() {
                return Ok(Paths::missing(format!(
                    "no path is fair: fairness constraint {number} holds on no endless path"
                )));
            }
        }
        Ok(Paths::missing(
            "no path is fair: none meets all fairness constraints again and again",
        ))
    }
}

impl Checker {
    /// Finds out what it can beside an engine that builds no BDDs. The answer is the same for all
    /// properties of a kind, and is kept.
    pub(in crate::system) fn paths_within_effort(
        &mut self,
        kind: PathKind,
        meter: &mut Meter,
    ) -> Result<Paths> {
        if let Some((_, paths)) = self.known_paths.iter().find(|(known, _)| *known == kind) {
            return Ok(paths.clone());
        }
        let paths = match self.search_for_paths(kind, meter) {
            // The verdict stands, whatever limit ends this search.
            Err(error) if error.code().is_limit() => return Ok(Paths::Unknown),
            outcome => outcome?,
        };
        self.known_paths.push((kind, paths.clone()));
        Ok(paths)
    }

    fn search_for_paths(&mut self, kind: PathKind, meter: &mut Meter) -> Result<Paths> {
        // All that can end a path or make it unfair is part of every cone of influence.
        let coi = self.system.cone_of_influence(&[]);
        if crate::sat::HAS_SOLVER
            && let Some(paths) = self.system.paths_by_solver(kind, &coi, meter)?
        {
            return Ok(paths);
        }
        let diagrams = self.diagrams.of(&coi);
        let paths = meter.within(EFFORT, |meter| {
            let mut diagrams = diagrams.borrow_mut();
            diagrams.run(&mut self.system, meter, |system, symbolic| {
                symbolic.paths(system, kind, &mut Notes::default())
            })
        })?;
        Ok(paths.unwrap_or(Paths::Unknown))
    }
}

impl System {
    /// `None` if only endless paths are in doubt, and no short lasso shows one.
    fn paths_by_solver(
        &mut self,
        kind: PathKind,
        coi: &ConeOfInfluence,
        meter: &mut Meter,
    ) -> Result<Option<Paths>> {
        if !self.has_start(coi, false, meter)? {
            return Ok(Some(Paths::missing(NO_INITIAL_STATE)));
        }
        if kind == PathKind::State || coi.rules.is_free_running() {
            return Ok(Some(Paths::Exist));
        }
        if kind == PathKind::Step {
            return Ok(Some(if self.has_start(coi, true, meter)? {
                Paths::Exist
            } else {
                Paths::missing(no_first_step(self))
            }));
        }
        let lowering = Rc::new(Lowering::new(self, coi, Goal::Liveness(&[])));
        let compassion = match kind {
            PathKind::Fair => coi.rules.compassion.clone(),
            _ => Vec::new(),
        };
        let mut search = LassoSearch::for_fair_path(lowering, compassion, Start::Initial, 0);
        let lasso = meter.within(EFFORT, |meter| search.run(self, meter))?;
        Ok(lasso.flatten().map(|_| Paths::Exist))
    }

    /// Whether there is an initial state, or one with a step from it: that is, a shortest
    /// counterexample to the invariant `FALSE`.
    fn has_start(
        &mut self,
        coi: &ConeOfInfluence,
        with_step: bool,
        meter: &mut Meter,
    ) -> Result<bool> {
        let never = Invariant {
            holds: Signal::FALSE,
            is_of_step: with_step,
        };
        let machine = Lowering::new(self, coi, Goal::Safety(never)).machine;
        let path = PathSolver::new(machine, Start::Initial).find_bad(0, meter)?;
        Ok(path.is_some())
    }
}
