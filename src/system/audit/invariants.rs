//! Whether some lemmas are an inductive invariant that excludes a machine's bad states. It takes the
//! machine's own gates and the library's solver, so it shares neither clauses nor code with IC3.

use super::proofs::rejected;
use crate::base::{Meter, Result};
use crate::circuit::{GateSolver, Signal, Sweep};
use crate::system::machine::{LatchValue, Lemma, Machine};
use alloc::{rc::Rc, vec::Vec};

/// The steps that a sweep may spend on one pair of gates: about a second.
const STEPS_PER_PAIR: u64 = 1 << 25;

pub(super) struct InvariantAudit {
    machine: Machine,
    lemmas: Vec<Lemma>,
    sweep: Option<Sweep>,
    /// It has the lemmas and the constraints.
    solver: Option<GateSolver>,
    /// How many of the claims have been confirmed: first the bad signals, then the lemmas.
    confirmed: usize,
}

impl InvariantAudit {
    /// A proof on a swept machine may be exponentially harder on one that is not. So the audit can
    /// make a sweep of its own first.
    pub fn new(machine: Machine, lemmas: Vec<Lemma>, sweeps: bool) -> Self {
        let machine = machine.with_plain_start();
        let cone = || Rc::new(machine.gates.cone(&machine.roots()));
        Self {
            sweep: sweeps.then(|| Sweep::new(cone(), STEPS_PER_PAIR)),
            machine,
            lemmas,
            solver: None,
            confirmed: 0,
        }
    }

    /// Fails unless the proof is right. After a limit on steps it can be called again, and goes on.
    pub fn run(&mut self, meter: &mut Meter) -> Result<()> {
        if !self.hold_initially() {
            return Err(rejected());
        }
        if let Some(sweep) = &mut self.sweep {
            self.machine = self.machine.with_cone(&sweep.run(meter)?);
            self.sweep = None;
        }
        let solver = match &mut self.solver {
            Some(solver) => solver,
            None => self
                .solver
                .insert(assuming(&mut self.machine, &self.lemmas)),
        };
        let Machine {
            gates,
            latches,
            bad,
            ..
        } = &self.machine;
        let after_step = |&LatchValue { latch, value }| latches[latch].next.flip_if(!value);
        let breaches = (bad.iter().map(|&signal| Vec::from([signal])))
            .chain((self.lemmas.iter()).map(|lemma| lemma.iter().map(after_step).collect()));
        for breach in breaches.skip(self.confirmed) {
            if solver.solve(gates, &breach, meter)? {
                return Err(rejected());
            }
            self.confirmed += 1;
        }
        Ok(())
    }

    fn hold_initially(&self) -> bool {
        let latches = &self.machine.latches;
        let exists = |part: &LatchValue| part.latch < latches.len();
        let is_false = |part: &LatchValue| latches[part.latch].init == Some(!part.value);
        let holds = |lemma: &Lemma| lemma.iter().all(exists) && lemma.iter().any(is_false);
        self.lemmas.iter().all(holds)
    }
}

/// A solver whose models meet the constraints and the lemmas.
fn assuming(machine: &mut Machine, lemmas: &[Lemma]) -> GateSolver {
    let mut solver = GateSolver::new();
    for &constraint in &machine.constraints {
        solver.require(&machine.gates, &[constraint]);
    }
    for lemma in lemmas {
        let differs = |&LatchValue { latch, value }| -> Signal {
            machine.gates.leaf(machine.inputs + latch, 0).flip_if(value)
        };
        let clause = Vec::from_iter(lemma.iter().map(differs));
        solver.require(&machine.gates, &clause);
    }
    solver
}
