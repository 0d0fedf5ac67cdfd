//! Whether a certificate proves that a machine reaches no bad state. The audit starts from the
//! machine that was first asked about, and shares no solver and no simplified gate with an engine.

use super::invariants::InvariantAudit;
use crate::base::{Error, Meter, Result};
use crate::circuit::{CombinationalSearch, Signal};
use crate::system::{
    machine::{Equality, Lemma, Machine},
    unroller::{Start, Unroller},
};
use alloc::{rc::Rc, vec::Vec};

pub(in crate::system) struct Certificate {
    /// They hold at the start, and if all hold in a state, they do in the next.
    pub equalities: Vec<Equality>,
    /// Of the machine in which they are assumed.
    pub proof: Proof,
}

pub(in crate::system) enum Proof {
    /// The reachable states, as a BDD, hold no bad one. That leaves nothing to check but by doing
    /// it again.
    Fixpoint,
    /// No path of fewer frames than this ends in a bad state. Nor does any path from any state
    /// after this many good steps, if its states all differ.
    Induction { depth: usize },
    /// These hold at the start, no step breaks them, and no state that meets them is bad. They
    /// speak of the machine [with a plain start](Machine::with_plain_start).
    Invariant(Vec<Lemma>),
}

/// What a certificate claims, each as signals that must never be true.
#[derive(Clone, Copy)]
enum Obligation {
    Equalities,
    Base(usize),
    Step(usize),
}

pub(in crate::system) struct ProofAudit {
    machine: Rc<Machine>,
    equalities: Vec<Equality>,
    /// Those that are still open, the next one last.
    obligations: Vec<Obligation>,
    search: Option<CombinationalSearch>,
    /// The lemmas of an invariant, until the equalities have passed and its own audit can begin.
    lemmas: Option<Vec<Lemma>>,
    invariant: Option<InvariantAudit>,
}

pub(super) fn rejected() -> Error {
    Error::internal("a certificate does not prove its property")
}

impl ProofAudit {
    pub fn new(machine: Rc<Machine>, certificate: Certificate) -> Self {
        let mut obligations = Vec::new();
        let mut lemmas = None;
        match certificate.proof {
            Proof::Fixpoint => {}
            Proof::Induction { depth } => {
                obligations.extend([Obligation::Step(depth), Obligation::Base(depth)]);
            }
            Proof::Invariant(given) => lemmas = Some(given),
        }
        obligations.push(Obligation::Equalities);
        Self {
            machine,
            equalities: certificate.equalities,
            obligations,
            search: None,
            lemmas,
            invariant: None,
        }
    }

    /// Fails unless the proof is right. After a limit on steps it can be called again, and goes on.
    pub fn run(&mut self, meter: &mut Meter) -> Result<()> {
        if !self.equalities_hold_initially() {
            return Err(rejected());
        }
        while let Some(&obligation) = self.obligations.last() {
            let search = match &mut self.search {
                Some(search) => search,
                None => {
                    let search = self.search_against(obligation, meter)?;
                    self.search.insert(search)
                }
            };
            if search.run(meter)?.is_some() {
                return Err(rejected());
            }
            self.search = None;
            self.obligations.pop();
        }
        if let Some(lemmas) = self.lemmas.take() {
            let assumed = self.machine.assuming(&self.equalities);
            let was_swept = !self.equalities.is_empty();
            self.invariant = Some(InvariantAudit::new(assumed, lemmas, was_swept));
        }
        self.invariant
            .as_mut()
            .map_or(Ok(()), |audit| audit.run(meter))
    }

    /// Also that they are in order, with each leader before its latch: substitution relies on it.
    fn equalities_hold_initially(&self) -> bool {
        let start_of = |latch: usize| self.machine.latches.get(latch)?.init;
        let holds = |equality: &Equality| {
            let leader_start = equality.leader.map_or(Some(false), start_of);
            let due = leader_start.map(|start| start != equality.is_opposite);
            equality.leader < Some(equality.latch)
                && due.is_some()
                && start_of(equality.latch) == due
        };
        self.equalities.is_sorted_by(|a, b| a.latch < b.latch) && self.equalities.iter().all(holds)
    }

    /// The search for values that break an obligation.
    fn search_against(
        &self,
        obligation: Obligation,
        meter: &mut Meter,
    ) -> Result<CombinationalSearch> {
        let mut assumed = self.machine.assuming(&self.equalities);
        meter.spend(assumed.gates.len())?;
        let cone = match obligation {
            Obligation::Equalities => {
                let mut partings = Vec::new();
                for equality in &self.equalities {
                    let next = |latch: usize| assumed.latches[latch].next;
                    let leader = equality.leader.map_or(Signal::FALSE, next);
                    let due = leader.flip_if(equality.is_opposite);
                    partings.push(assumed.gates.xor(next(equality.latch), due));
                }
                assumed.gates.cone(&partings)
            }
            Obligation::Base(depth) => {
                let mut unroller = Unroller::new(Rc::new(assumed), Start::Initial);
                unroller.extend_to(depth, meter)?;
                let violations = unroller.violations().concat();
                unroller.gates.cone(&violations)
            }
            Obligation::Step(0) => {
                let violations = assumed.violations();
                assumed.gates.cone(&violations)
            }
            Obligation::Step(depth) => {
                let mut unroller = Unroller::new(Rc::new(assumed), Start::Anywhere);
                let conjuncts = unroller.induction_step(depth, meter)?;
                let failure = unroller.gates.and_all(conjuncts);
                unroller.gates.cone(&[failure])
            }
        };
        // What one solver has proven another can. But where the proof came from sweeping or from the
        // combinational search, a solver alone may be exponentially slower.
        let is_solvers_own = self.equalities.is_empty()
            && matches!(obligation, Obligation::Base(_) | Obligation::Step(1..));
        Ok(if is_solvers_own {
            CombinationalSearch::by_solver(&cone)
        } else {
            CombinationalSearch::sweeping_first(&cone)
        })
    }
}
