//! The incremental SAT solver, asked about signals. Gates become clauses when a question first needs them.

use super::{
    cnf::clauses_of,
    gates::{Gates, Leaf, Signal},
};
use crate::base::{Budget, Error, Meter, Result};
use alloc::{vec, vec::Vec};
use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use core::{cell::RefCell, mem::take};

/// Charges the solver's work to the caller's meter, which it holds during a search. Propagation is most of that work,
/// but is counted only afterwards, so each conflict is charged for an estimate of it.
struct Charge {
    conflict: usize,
    meter: RefCell<Meter>,
    stopped: RefCell<Option<Error>>,
}

impl Charge {
    const DECISION: usize = 8;

    fn spend(&self, steps: usize) -> bool {
        let mut stopped = self.stopped.borrow_mut();
        if stopped.is_none() {
            *stopped = self.meter.borrow_mut().spend(steps).err();
        }
        stopped.is_some()
    }
}

impl Callbacks for Charge {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.spend(self.conflict);
        }
    }

    fn stop(&self) -> bool {
        self.spend(Self::DECISION)
    }
}

/// Every call must pass the same store of gates, which may have grown.
pub(crate) struct Solver {
    solver: batsat::Solver<Charge>,
    /// By gate. `Lit::UNDEF` until it is loaded.
    literals: Vec<Lit>,
    leaves: Vec<(Leaf, Lit)>,
    clause: Vec<Lit>,
    /// The steps by which the last search cost more than it was charged.
    debt: u64,
}

impl Solver {
    /// What a variable takes of a memory limit, with its clauses.
    const VARIABLE_BYTES: usize = 256;

    pub fn new() -> Self {
        let charge = Charge { conflict: 0, meter: Meter::new(&Budget::default(), "").into(), stopped: None.into() };
        let mut solver = batsat::Solver::new(SolverOpts::default(), charge);
        let zero = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![!zero]);
        Self { solver, literals: vec![zero], leaves: Vec::new(), clause: Vec::new(), debt: 0 }
    }

    pub fn variables(&self) -> usize {
        self.solver.num_vars() as usize
    }

    fn loaded(literals: &[Lit], signal: Signal) -> Lit {
        literals[signal.index()].apply_sign(!signal.is_complement())
    }

    fn literal(&mut self, gates: &Gates, signal: Signal) -> Lit {
        self.literals.resize(gates.len(), Lit::UNDEF);
        let mut pending = Vec::from_iter((self.literals[signal.index()] == Lit::UNDEF).then_some(signal));
        while let Some(&next) = pending.last() {
            let gate = gates.gate(next);
            if let Some(&operand) = gate.operands().iter().find(|own| self.literals[own.index()] == Lit::UNDEF) {
                pending.push(operand);
                continue;
            }
            let own = Lit::new(self.solver.new_var_default(), true);
            self.literals[next.index()] = own;
            self.leaves.extend(gate.leaf().map(|leaf| (leaf, own)));
            for value in [true, false] {
                clauses_of(gate, value, &mut |rest| {
                    self.clause.clear();
                    self.clause.push(own.apply_sign(!value));
                    self.clause.extend(rest.iter().map(|&operand| Self::loaded(&self.literals, operand)));
                    self.solver.add_clause_reuse(&mut self.clause);
                });
            }
            pending.pop();
        }
        Self::loaded(&self.literals, signal)
    }

    /// From now on, one of these is true.
    pub fn require(&mut self, gates: &Gates, clause: &[Signal]) {
        let mut clause = clause.iter().map(|&signal| self.literal(gates, signal)).collect();
        self.solver.add_clause_reuse(&mut clause);
    }

    /// Whether these can all be true together.
    pub fn solve(&mut self, gates: &Gates, assumptions: &[Signal], meter: &mut Meter) -> Result<bool> {
        let before = self.variables();
        let assumptions: Vec<Lit> = assumptions.iter().map(|&signal| self.literal(gates, signal)).collect();
        meter.afford(self.variables(), Self::VARIABLE_BYTES)?;
        meter
            .spend((16 * (1 + self.variables() - before)).saturating_add(take(&mut self.debt).min(1 << 30) as usize))?;
        let (spent, propagations) = (meter.spent(), self.solver.num_propagations());
        self.solver.cb_mut().conflict = 200 + self.variables().min(4000);
        core::mem::swap(meter, self.solver.cb_mut().meter.get_mut());
        let answer = self.solver.solve_limited(&assumptions);
        core::mem::swap(meter, self.solver.cb_mut().meter.get_mut());
        self.debt = (4 * (self.solver.num_propagations() - propagations)).saturating_sub(meter.spent() - spent);
        self.solver.cb_mut().stopped.take().map_or(Ok(answer == lbool::TRUE), Err)
    }

    /// The values of the variables that are loaded, after a search that succeeded.
    pub fn model(&self) -> impl Iterator<Item = (Leaf, bool)> {
        self.leaves.iter().map(|&(leaf, literal)| (leaf, self.solver.value_lit(literal) == lbool::TRUE))
    }
}
