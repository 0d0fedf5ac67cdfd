//! Bounded model checking (Biere, Cimatti, Clarke and Zhu): deepens an unrolling in one incremental
//! solver, so that the first counterexample is a shortest one.

use super::Outcome;
use crate::base::{Meter, Result};
use crate::circuit::{GateSolver, Resumable, Signal, Witness};
use crate::system::{
    machine::Machine,
    path::Path,
    unroller::{Start, Unroller},
};
use alloc::rc::Rc;
use core::ops::Range;

/// A solver whose models are paths: they meet the constraints of every frame so far.
pub(in crate::system) struct PathSolver {
    pub unroller: Unroller,
    solver: GateSolver,
    /// The frames whose constraints the solver has.
    constrained_frames: usize,
}

impl PathSolver {
    pub fn new(machine: Rc<Machine>, start: Start) -> Self {
        Self {
            unroller: Unroller::new(machine, start),
            solver: GateSolver::new(),
            constrained_frames: 0,
        }
    }

    /// Makes sure of the frames up to and including a step.
    pub fn deepen_to(&mut self, step: usize, meter: &mut Meter) -> Result<()> {
        meter.progress.size = step;
        self.unroller.extend_to(step.saturating_add(1), meter)
    }

    pub fn require(&mut self, signal: Signal) {
        self.solver.require(&self.unroller.gates, &[signal]);
    }

    /// Values of the unrolling's leaves that make a goal true. If there are none the solver keeps
    /// that, so asking again costs nothing.
    pub fn satisfy(&mut self, goal: Signal, meter: &mut Meter) -> Result<Option<Witness>> {
        if goal == Signal::FALSE {
            return Ok(None);
        }
        let Unroller { gates, frames, .. } = &self.unroller;
        while let Some(frame) = frames.get(self.constrained_frames) {
            for &constraint in &frame.constraints {
                self.solver.require(gates, &[constraint]);
            }
            self.constrained_frames += 1;
            meter.spend(frame.constraints.len())?;
        }
        if self.solver.solve(gates, &[goal], meter)? {
            return Ok(Some(self.solver.model().collect()));
        }
        self.require(!goal);
        Ok(None)
    }

    /// A path on which a bad signal holds at a step, which must be the last so far.
    pub fn find_bad(&mut self, step: usize, meter: &mut Meter) -> Result<Option<Path>> {
        self.deepen_to(step, meter)?;
        let goal = self.unroller.is_bad(step);
        let model = self.satisfy(goal, meter)?;
        Ok(model.map(|model| self.unroller.path(step, &[], &model)))
    }
}

pub(super) struct Bmc {
    paths: PathSolver,
    /// The steps at which a bad state is still to be sought.
    depths: Range<usize>,
}

impl Bmc {
    pub fn new(machine: Rc<Machine>, depths: Range<usize>) -> Self {
        Self {
            paths: PathSolver::new(machine, Start::Initial),
            depths,
        }
    }

    /// A counterexample at one of the open depths below `end`.
    pub fn search_below(&mut self, end: usize, meter: &mut Meter) -> Result<Option<Path>> {
        while self.depths.start < end {
            if let Some(path) = self.paths.find_bad(self.depths.start, meter)? {
                return Ok(Some(path));
            }
            self.depths.start += 1;
        }
        Ok(None)
    }
}

impl Resumable<Outcome> for Bmc {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        let path = self.search_below(self.depths.end, meter)?;
        Ok(Some(
            path.map_or(Outcome::Undecided(None), Outcome::Refuted),
        ))
    }
}
