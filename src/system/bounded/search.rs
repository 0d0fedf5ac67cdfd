//! Deepens an unrolling, in one incremental solver.

use super::{
    Goal,
    unrolling::{Start, Unrolling},
};
use crate::base::{Meter, Result};
use crate::circuit::{Signal, Solver, Witness};
use crate::system::{
    checker::Finding,
    influence::Part,
    machine::System,
    path::Path,
    temporal::{Invariant, Question},
    verdict::{Answer, CheckOptions, Engine, Loops},
};
use alloc::vec::Vec;

/// A fair lasso is sought for at least this many steps beyond the end of an open path.
const EXTENSION: usize = 32;

struct Search {
    unrolling: Unrolling,
    solver: Solver,
}

impl Search {
    fn new(system: &System, part: &Part, start: Start) -> Self {
        Self {
            unrolling: Unrolling::new(system, part, start),
            solver: Solver::new(),
        }
    }

    fn deepen_to(&mut self, steps: usize, meter: &mut Meter) -> Result<()> {
        meter.progress.size = steps;
        (self.unrolling.steps()..steps).try_for_each(|_| self.unrolling.add_step(meter))
    }

    fn find(&mut self, goal: Goal, meter: &mut Meter) -> Result<Option<Path>> {
        let Unrolling {
            gates, constraints, ..
        } = &mut self.unrolling;
        if goal.signal == Signal::FALSE {
            return Ok(None);
        }
        constraints
            .drain(..)
            .for_each(|constraint| self.solver.require(gates, &[constraint]));
        if !self.solver.solve(gates, &[goal.signal], meter)? {
            constraints.push(!goal.signal);
            return Ok(None);
        }
        let model: Witness = self.solver.model().collect();
        Ok(Some(self.unrolling.path(
            goal.steps,
            &goal.selectors,
            &mut |leaf| model.get(&leaf) == Some(&true),
        )))
    }

    fn find_break(
        &mut self,
        system: &System,
        invariant: Invariant,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        let signal = self.unrolling.breaks(system, invariant);
        self.find(
            Goal {
                steps: self.unrolling.steps(),
                signal,
                selectors: Vec::new(),
            },
            meter,
        )
    }
}

impl System {
    pub(crate) fn search_bounded(
        &mut self,
        question: Question,
        part: &Part,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Finding> {
        let by_induction = options.engine == Engine::Induction;
        let body = match question {
            Question::Invariant(invariant) => {
                return self.search_invariant(invariant, part, options, meter);
            }
            Question::Ctl(formula) | Question::Ltl(formula) => self
                .always(formula)
                .filter(|&own| self.operators_in(&[own]).is_empty()),
            _ => None,
        };
        // What holds in every reachable state holds on every fair path; the converse needs every
        // path to be fair.
        let path_refutes = matches!(question, Question::Ctl(_)) && part.rules.is_free_running();
        if let Some(body) = body.filter(|_| by_induction || path_refutes) {
            let finding = self.search_invariant(self.invariant(body), part, options, meter)?;
            if finding.0 == Answer::True || path_refutes {
                return Ok(finding);
            }
        }
        let Question::Ltl(formula) = question else {
            return Ok((Answer::Unknown, None));
        };
        let path = self.search_path(!formula, part, Start::Initial, options, meter)?;
        Ok((
            if path.is_some() {
                Answer::False
            } else {
                Answer::Unknown
            },
            path,
        ))
    }

    fn search_invariant(
        &self,
        invariant: Invariant,
        part: &Part,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Finding> {
        let mut base = Search::new(self, part, Start::Initial);
        let mut step =
            (options.engine == Engine::Induction).then(|| Search::new(self, part, Start::Anywhere));
        let mut failed_step = None;
        for steps in if options.only_bound && step.is_none() {
            options.bound
        } else {
            0
        }..=options.bound
        {
            base.deepen_to(steps, meter)?;
            if let Some(path) = base.find_break(self, invariant, meter)? {
                return Ok((Answer::False, Some(path)));
            }
            // A shortest counterexample of more steps would end in different states that all are
            // good, and then fail.
            if let Some(step) = &mut step {
                let assumed = [
                    !step.unrolling.breaks(self, invariant),
                    step.unrolling.is_new(),
                ];
                step.unrolling.constraints.extend(assumed);
                step.deepen_to(steps + 1, meter)?;
                failed_step = step.find_break(self, invariant, meter)?;
                if failed_step.is_none() {
                    return Ok((Answer::True, None));
                }
            }
        }
        Ok((Answer::Unknown, failed_step))
    }

    /// A shortest path that makes a formula true, and is or extends to a fair one.
    ///
    /// Such a path can be made longer, unless its loop is prescribed. So a bound without one rules
    /// out all below it, and the search leaps ahead until it meets one; only the bounds of that
    /// last leap are tried one by one.
    fn search_path(
        &self,
        formula: Signal,
        part: &Part,
        start: Start,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<Option<Path>> {
        let can_leap = !matches!(options.loops, Loops::At(_));
        let (mut search, mut tries_open) = (
            Search::new(self, part, start),
            formula != Signal::TRUE && can_leap,
        );
        let mut find = |steps: usize, is_lasso: bool, meter: &mut Meter| {
            search.deepen_to(steps, meter)?;
            let goal = match is_lasso {
                true if options.loops == Loops::None => return Ok(None),
                true => search
                    .unrolling
                    .lasso_goal(self, formula, steps, options.loops),
                false => search.unrolling.open_goal(self, formula, steps),
            };
            search.find(goal, meter)
        };
        let mut least = if options.only_bound { options.bound } else { 0 };
        loop {
            let most = if can_leap {
                least.saturating_mul(2).min(options.bound)
            } else {
                least
            };
            let mut open = if tries_open {
                find(most, false, meter)?
            } else {
                None
            };
            let mut lasso = if open.is_none() {
                find(most, true, meter)?
            } else {
                None
            };
            let has_open = open.is_some();
            for steps in (has_open || lasso.is_some())
                .then_some(least..=most)
                .into_iter()
                .flatten()
            {
                if has_open && tries_open {
                    match if steps == most {
                        open.take()
                    } else {
                        find(steps, false, meter)?
                    } {
                        Some(path) if self.extends(&path, part, options, meter)? => {
                            return Ok(Some(path));
                        }
                        Some(_) => tries_open = options.loops == Loops::None,
                        None => {}
                    }
                }
                if let Some(path) = if steps == most && !has_open {
                    lasso.take()
                } else {
                    find(steps, true, meter)?
                } {
                    return Ok(Some(path));
                }
            }
            if most == options.bound {
                return Ok(None);
            }
            least = most + 1;
        }
    }

    /// Whether some path from an initial state has this many steps.
    pub(in crate::system) fn has_first_steps(
        &self,
        steps: usize,
        part: &Part,
        meter: &mut Meter,
    ) -> Result<bool> {
        let mut search = Search::new(self, part, Start::Initial);
        search.deepen_to(steps, meter)?;
        Ok(search
            .find(
                Goal {
                    steps,
                    signal: Signal::TRUE,
                    selectors: Vec::new(),
                },
                meter,
            )?
            .is_some())
    }

    /// Whether a fair lasso of at most [`EXTENSION`] steps begins in an initial state.
    pub(in crate::system) fn has_short_fair_lasso(
        &self,
        part: &Part,
        meter: &mut Meter,
    ) -> Result<bool> {
        let options = CheckOptions {
            bound: EXTENSION,
            ..CheckOptions::default()
        };
        Ok(self
            .search_path(Signal::TRUE, part, Start::Initial, &options, meter)?
            .is_some())
    }

    /// Whether a fair path is known to begin where a path ends.
    fn extends(
        &self,
        path: &Path,
        part: &Part,
        options: &CheckOptions,
        meter: &mut Meter,
    ) -> Result<bool> {
        let onward = CheckOptions {
            bound: options.bound.max(EXTENSION),
            ..CheckOptions::default()
        };
        Ok(part.rules.is_free_running()
            || self
                .search_path(Signal::TRUE, part, Start::At(path.last()), &onward, meter)?
                .is_some())
    }
}
