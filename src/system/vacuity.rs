//! Whether a system has any path to judge a property on. Without one, every property is true and
//! says nothing.

use super::{checker::Checker, influence::Part, temporal::Question, trace::Trace};
use crate::base::{Meter, Result};
use alloc::{format, string::String};

/// The steps that each method may spend on looking for a path after a SAT engine's verdict: well
/// under a second, since that engine was chosen for a model too large to traverse.
const EFFORT: u64 = 1 << 22;

const NO_INITIAL_STATE: &str = "the model has no initial state";
const NO_STEP: &str = "no initial state has a successor";

/// What is known of the paths that a property is judged on.
#[derive(Clone)]
pub(super) enum Paths {
    Exist,
    /// With the reason, and a path to a dead end if there is one.
    Missing(String, Option<Trace>),
    /// None was found, but there may be one.
    Unknown,
}

/// The kinds of path that properties are judged on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum PathKind {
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
    pub(super) fn path_kind(self) -> PathKind {
        match self {
            Self::Invariant(invariant) if invariant.is_of_step => PathKind::Step,
            Self::Invariant(_) => PathKind::State,
            Self::Ltl(_) => PathKind::Fair,
            _ => PathKind::Just,
        }
    }
}

impl Checker {
    /// Decides it in BDDs.
    pub(super) fn paths_by_diagrams(
        &mut self,
        kind: PathKind,
        part: Part,
        meter: &mut Meter,
    ) -> Result<Paths> {
        let (system, symbolic) = self.symbolic(part, meter)?;
        if symbolic.run(meter, |symbolic| symbolic.has_path(system, kind))? {
            return Ok(Paths::Exist);
        }
        let part = symbolic.part.clone();
        let (reason, path) = symbolic.run(meter, |symbolic| {
            let (reached, _) = symbolic.reached()?;
            if reached.is_false() {
                return Ok((NO_INITIAL_STATE.into(), None));
            }
            let endless = symbolic.graph.without_dead_ends(&reached)?;
            if endless.is_false() {
                let reason = if kind == PathKind::Step {
                    NO_STEP
                } else {
                    "every path runs into a dead end"
                };
                return Ok((
                    reason.into(),
                    symbolic.path_to(&symbolic.dead_ends(&reached)?)?,
                ));
            }
            for (number, steps) in (1..).zip(&symbolic.graph.justice) {
                if symbolic
                    .graph
                    .predecessors_by(steps, &endless, &endless)?
                    .is_false()
                {
                    let reason = format!(
                        "no path is fair: fairness constraint {number} holds on no endless path"
                    );
                    return Ok((reason, None));
                }
            }
            Ok((
                "no path is fair: none meets all fairness constraints again and again".into(),
                None,
            ))
        })?;
        let mut trace = None;
        if let Some(path) = path
            && let Some(whole) = self.system.completed(path, &part, meter)?
        {
            self.system.replay(&whole)?;
            trace = Some(self.system.trace(whole, meter)?);
        }
        Ok(Paths::Missing(reason, trace))
    }

    /// Finds out what it can beside a SAT engine. The answer is the same for all properties of a
    /// kind, and is kept.
    pub(super) fn paths_within_effort(
        &mut self,
        kind: PathKind,
        meter: &mut Meter,
    ) -> Result<Paths> {
        if let Some((_, known)) = self.known_paths.iter().find(|(own, _)| *own == kind) {
            return Ok(known.clone());
        }
        // All that can end a path or make it unfair is part of every cone of influence.
        let part = self.system.part_behind(&[]);
        let paths = match self.search_for_paths(kind, part, meter) {
            // The verdict stands, whatever limit ends this search.
            Err(error) if error.code().is_limit() => return Ok(Paths::Unknown),
            outcome => outcome?,
        };
        self.known_paths.push((kind, paths.clone()));
        Ok(paths)
    }

    fn search_for_paths(&mut self, kind: PathKind, part: Part, meter: &mut Meter) -> Result<Paths> {
        if !self.system.has_first_steps(0, &part, meter)? {
            return Ok(Paths::Missing(NO_INITIAL_STATE.into(), None));
        }
        if kind == PathKind::State || part.rules.is_free_running() {
            return Ok(Paths::Exist);
        }
        if kind == PathKind::Step {
            let has_step = self.system.has_first_steps(1, &part, meter)?;
            return Ok(if has_step {
                Paths::Exist
            } else {
                Paths::Missing(NO_STEP.into(), None)
            });
        }
        if meter.within(EFFORT, |meter| {
            self.system.has_short_fair_lasso(&part, meter)
        })? == Some(true)
        {
            return Ok(Paths::Exist);
        }
        Ok(meter
            .within(EFFORT, |meter| self.paths_by_diagrams(kind, part, meter))?
            .unwrap_or(Paths::Unknown))
    }
}
