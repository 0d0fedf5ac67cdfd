//! k-induction over paths of different states (Sheeran, Singh and Stålmarck). A shortest
//! counterexample of more than `k` steps would end in `k` good steps and a bad one, all in different
//! states. If no path at all looks like that, and none is shorter, there is none.

use super::{
    Outcome, Proof,
    bmc::{Bmc, PathSolver},
};
use crate::base::{Meter, Result};
use crate::circuit::{CombinationalSearch, Prover, Resumable};
use crate::system::{machine::Machine, unroller::Start};
use alloc::rc::Rc;

pub(super) struct Induction {
    base: Bmc,
    /// Its frames before `depth` are good, and in different states.
    step: PathSolver,
    depth: usize,
    max_depth: usize,
}

impl Induction {
    pub fn new(machine: Rc<Machine>, max_depth: usize) -> Self {
        Self {
            base: Bmc::new(machine.clone(), 0..max_depth),
            step: PathSolver::new(machine, Start::Anywhere),
            depth: 0,
            max_depth,
        }
    }
}

impl Resumable<Outcome> for Induction {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        loop {
            let depth = self.depth;
            if let Some(path) = self.base.search_below(depth, meter)? {
                return Ok(Some(Outcome::Refuted(path)));
            }
            self.step.deepen_to(depth, meter)?;
            let is_new = self.step.unroller.is_new(depth, meter)?;
            self.step.require(is_new);
            let is_bad = self.step.unroller.is_bad(depth);
            let Some(model) = self.step.satisfy(is_bad, meter)? else {
                return Ok(Some(Outcome::Proved(Proof::Induction { depth })));
            };
            if depth == self.max_depth {
                let failed_step = self.step.unroller.path(depth, &[], &model);
                return Ok(Some(Outcome::Undecided(Some(failed_step))));
            }
            self.step.require(!is_bad);
            self.depth += 1;
        }
    }
}

/// Induction of depth 0: no state is bad, reachable or not. That is often so once equal latches are
/// merged, and it is a combinational question, for which there is more than a solver.
pub(super) struct AnyState(CombinationalSearch);

impl AnyState {
    pub fn new(machine: &Machine, prover: Prover) -> Self {
        let mut machine = machine.clone();
        let violations = machine.violations();
        let cone = machine.gates.cone(&violations);
        Self(CombinationalSearch::new(&cone, prover))
    }
}

impl Resumable<Outcome> for AnyState {
    fn advance(&mut self, meter: &mut Meter) -> Result<Option<Outcome>> {
        Ok(Some(match self.0.run(meter)? {
            Some(_) => Outcome::Undecided(None),
            None => Outcome::Proved(Proof::Induction { depth: 0 }),
        }))
    }
}
