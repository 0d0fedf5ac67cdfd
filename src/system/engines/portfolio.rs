//! Some safety engines in turns on one machine. Nothing leaves here that the audit has not passed.

use super::{
    Outcome, Proof, Simplification,
    bmc::Bmc,
    correspondence::Correspondence,
    ic3::Ic3,
    induction::{AnyState, Induction},
    simulation::Simulation,
    sweeping::SweptUnrolling,
    traversal::Traversal,
};
use crate::base::{Error, Meter, Result};
use crate::circuit::{Prover, Running, Scheduler};
use crate::sat::HAS_SOLVER;
use crate::system::{
    audit::{Certificate, ProofAudit, check_counterexample},
    machine::{Equality, Machine},
    path::Path,
    verdict::Engine,
};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::ops::Range;

/// The effort of the first round: enough for BDDs to settle a small machine, which then gets a
/// shortest counterexample.
const FIRST_EFFORT: u64 = 1 << 19;

/// Once BDDs have run out of room, more effort than this is unlikely to end in a proof.
const MAX_EFFORT_WITHOUT_DIAGRAMS: u64 = 1 << 29;

#[derive(Clone, Copy, PartialEq)]
enum Member {
    Traversal,
    Simulation,
    Correspondence,
    AnyState,
    Sweeping,
    Bmc,
    Induction,
    Ic3,
}

/// What is known of a machine in the end.
pub(crate) enum Conclusion {
    Safe,
    /// A bad signal holds at its last step.
    Unsafe(Path),
    /// With the path on which induction failed, if that was tried.
    Undecided(Option<Path>),
}

pub(crate) struct Portfolio {
    original: Rc<Machine>,
    /// What the engines work on, and what that assumes of the original.
    simplified: Rc<Machine>,
    equalities: Vec<Equality>,
    members: &'static [Member],
    scheduler: Scheduler<'static, Outcome>,
    /// The steps at which the bounded engines seek a bad state. Without an end at first.
    pub depths: Range<usize>,
    /// For the combinational questions of the engines.
    pub prover: Prover,
    /// What an engine has claimed, while the audit works on it.
    claim: Option<Claim>,
    failed_step: Option<Path>,
    /// The error of the first engine that ran out of room.
    no_room: Option<Error>,
}

enum Claim {
    Proof(Box<ProofAudit>),
    Counterexample(Path),
}

impl Portfolio {
    /// One engine alone, or with `None` all of them.
    pub fn new(machine: Rc<Machine>, engine: Option<Engine>) -> Self {
        use Member::*;
        let members: &[Member] = match engine {
            // Traversal comes first, since its counterexamples are the shortest. Induction has a
            // bounded search inside it.
            None if HAS_SOLVER => &[
                Traversal,
                Simulation,
                Correspondence,
                AnyState,
                Ic3,
                Sweeping,
                Induction,
            ],
            None => &[Traversal, Simulation, Correspondence, AnyState, Sweeping],
            Some(Engine::Bdd) => &[Traversal],
            Some(Engine::Bmc) => &[Bmc],
            Some(Engine::Induction) => &[Induction],
            Some(Engine::Simulation) => &[Simulation],
            Some(Engine::Correspondence) => &[Correspondence, AnyState],
            Some(Engine::Ic3) => &[Ic3],
            Some(Engine::Sweeping) => &[Sweeping],
        };
        Self {
            simplified: machine.clone(),
            original: machine,
            equalities: Vec::new(),
            members,
            scheduler: Scheduler::new(members.len(), FIRST_EFFORT),
            depths: 0..usize::MAX,
            prover: Prover::Auto,
            claim: None,
            failed_step: None,
            no_room: None,
        }
    }

    /// After a limit on steps it can be called again, and goes on.
    pub fn run(&mut self, meter: &mut Meter) -> Result<Conclusion> {
        loop {
            match &mut self.claim {
                Some(Claim::Proof(audit)) => return audit.run(meter).map(|()| Conclusion::Safe),
                Some(Claim::Counterexample(path)) => {
                    self.original.fill_in_latches(path, meter)?;
                    check_counterexample(&self.original, path, meter)?;
                    return Ok(Conclusion::Unsafe(path.clone()));
                }
                None => {}
            }
            let start = &mut |index: usize, effort| {
                let member = self.members[index];
                member.start(&self.simplified, self.depths.clone(), self.prover, effort)
            };
            let Some((index, outcome)) = self.scheduler.next_outcome(start, meter)? else {
                return match self.no_room.take() {
                    Some(error) => Err(error),
                    None => Ok(Conclusion::Undecided(self.failed_step.take())),
                };
            };
            match outcome {
                Ok(Outcome::Proved(Proof::Fixpoint)) if self.equalities.is_empty() => {
                    return Ok(Conclusion::Safe);
                }
                Ok(Outcome::Proved(proof)) => self.claim = Some(self.claim_of(proof)),
                Ok(Outcome::Refuted(path)) => self.claim = Some(Claim::Counterexample(path)),
                Ok(Outcome::Simplified(simpler)) => self.adopt(index, simpler),
                Ok(Outcome::Undecided(path)) => self.failed_step = path.or(self.failed_step.take()),
                Err(error) => {
                    if self.members[index] == Member::Traversal {
                        self.scheduler.max_effort = MAX_EFFORT_WITHOUT_DIAGRAMS;
                    }
                    self.no_room.get_or_insert(error);
                }
            }
        }
    }

    fn claim_of(&self, proof: Proof) -> Claim {
        let certificate = Certificate {
            equalities: self.equalities.clone(),
            proof,
        };
        Claim::Proof(Box::new(ProofAudit::new(
            self.original.clone(),
            certificate,
        )))
    }

    /// Has the engines start again on a simpler machine, if it is one.
    fn adopt(&mut self, finder: usize, simpler: Simplification) {
        if !simpler.is_final {
            self.scheduler.restart(finder);
        }
        if simpler.equalities.len() <= self.equalities.len()
            && simpler.machine.gates.len() >= self.simplified.gates.len()
        {
            return;
        }
        self.simplified = Rc::new(simpler.machine);
        self.equalities = simpler.equalities;
        self.scheduler.restart_paused();
        // What a bad state that cannot be reached has refuted may hold now.
        if let Some(index) = self.members.iter().position(|&m| m == Member::AnyState) {
            self.scheduler.restart(index);
        }
    }
}

impl Member {
    fn start(
        self,
        machine: &Rc<Machine>,
        depths: Range<usize>,
        prover: Prover,
        effort: u64,
    ) -> Running<'static, Outcome> {
        let machine = machine.clone();
        match self {
            Self::Traversal => Box::new(Traversal::new(&machine)),
            Self::Simulation => Box::new(Simulation::new(machine, depths)),
            Self::Correspondence => Box::new(Correspondence::new(machine, effort)),
            Self::AnyState => Box::new(AnyState::new(&machine, prover)),
            Self::Sweeping => Box::new(SweptUnrolling::new(machine, depths, prover)),
            Self::Ic3 => Box::new(Ic3::new(&machine)),
            Self::Bmc => Box::new(Bmc::new(machine, depths)),
            Self::Induction => Box::new(Induction::new(machine, depths.end)),
        }
    }
}
