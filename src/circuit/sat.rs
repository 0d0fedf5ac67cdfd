//! The incremental SAT solver, asked about signals. Gates become clauses when a question first
//! needs them.

use super::{
    cnf::clauses_of,
    gates::{Gate, Gates, Leaf, Signal},
};
use crate::base::{Budget, Error, Meter, Result};
use alloc::{vec, vec::Vec};
use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use core::{cell::RefCell, mem::take};

/// Charges the solver's work to the caller's meter, which it holds during a search. Propagation is
/// most of that work, but is counted only afterwards, so each conflict is charged for an estimate
/// of it.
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
    /// By gate. All 0 between loads.
    uses: Vec<u8>,
    leaves: Vec<(Leaf, Lit)>,
    clause: Vec<Lit>,
    /// The steps by which the last search cost more than it was charged.
    debt: u64,
}

impl Solver {
    /// What a variable takes of a memory limit, with its clauses.
    const VARIABLE_BYTES: usize = 256;

    pub fn new() -> Self {
        let charge = Charge {
            conflict: 0,
            meter: Meter::new(&Budget::default(), "").into(),
            stopped: None.into(),
        };
        let mut solver = batsat::Solver::new(SolverOpts::default(), charge);
        let zero = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![!zero]);
        Self {
            solver,
            literals: vec![zero],
            uses: Vec::new(),
            leaves: Vec::new(),
            clause: Vec::new(),
            debt: 0,
        }
    }

    pub fn variables(&self) -> usize {
        self.solver.num_vars() as usize
    }

    fn loaded(literals: &[Lit], signal: Signal) -> Lit {
        literals[signal.index()].apply_sign(!signal.is_complement())
    }

    /// The gates under some signals that are not loaded, operands first. Each is counted in `uses`:
    /// once for an AND that reads it plainly, and twice for anything else. So one with a count of 1
    /// can be part of the AND above it.
    fn unloaded(&mut self, gates: &Gates, signals: &[Signal]) -> Vec<usize> {
        self.literals.resize(gates.len(), Lit::UNDEF);
        self.uses.resize(gates.len(), 0);
        let (mut found, mut pending) = (
            Vec::new(),
            Vec::from_iter(signals.iter().map(|&signal| (signal, false))),
        );
        while let Some((signal, is_under_and)) = pending.pop() {
            let (index, gate) = (signal.index(), gates.gate(signal));
            if self.literals[index] != Lit::UNDEF {
                continue;
            }
            let is_and = matches!(gate, Gate::And(_));
            if self.uses[index] == 0 {
                found.push(index);
                pending.extend(gate.operands().iter().map(|&operand| (operand, is_and)));
            }
            self.uses[index] =
                if self.uses[index] == 0 && is_and && is_under_and && !signal.is_complement() {
                    1
                } else {
                    2
                };
        }
        found.sort_unstable();
        found
    }

    /// The operands of an AND, and of those under it that have no variable.
    fn conjuncts(&self, gates: &Gates, signal: Signal, conjuncts: &mut Vec<Signal>) {
        conjuncts.clear();
        conjuncts.extend(gates.gate(signal).operands());
        let mut at = 0;
        while let Some(&own) = conjuncts.get(at) {
            match gates.gate(own) {
                Gate::And([a, b])
                    if !own.is_complement() && self.literals[own.index()] == Lit::UNDEF =>
                {
                    conjuncts[at] = a;
                    conjuncts.push(b);
                }
                _ => at += 1,
            }
        }
    }

    fn add_clause(&mut self, first: Lit, rest: impl IntoIterator<Item = Signal>) {
        self.clause.clear();
        self.clause.push(first);
        self.clause.extend(
            rest.into_iter()
                .map(|operand| Self::loaded(&self.literals, operand)),
        );
        self.solver.add_clause_reuse(&mut self.clause);
    }

    fn load(&mut self, gates: &Gates, signals: &[Signal]) -> Vec<Lit> {
        let mut conjuncts = Vec::new();
        for index in self.unloaded(gates, signals) {
            if take(&mut self.uses[index]) == 1 {
                continue;
            }
            let (gate, own) = (
                gates.list()[index],
                Lit::new(self.solver.new_var_default(), true),
            );
            self.literals[index] = own;
            self.leaves.extend(gate.leaf().map(|leaf| (leaf, own)));
            if let Gate::And(_) = gate {
                self.conjuncts(gates, Signal::to(index), &mut conjuncts);
                conjuncts
                    .iter()
                    .for_each(|&conjunct| self.add_clause(!own, [conjunct]));
                self.add_clause(own, conjuncts.iter().map(|&conjunct| !conjunct));
                continue;
            }
            for value in [true, false] {
                clauses_of(gate, value, &mut |rest| {
                    self.add_clause(own.apply_sign(!value), rest.iter().copied())
                });
            }
        }
        signals
            .iter()
            .map(|&signal| Self::loaded(&self.literals, signal))
            .collect()
    }

    /// From now on, one of these is true.
    pub fn require(&mut self, gates: &Gates, clause: &[Signal]) {
        let mut clause = self.load(gates, clause);
        self.solver.add_clause_reuse(&mut clause);
    }

    /// Whether these can all be true together.
    pub fn solve(
        &mut self,
        gates: &Gates,
        assumptions: &[Signal],
        meter: &mut Meter,
    ) -> Result<bool> {
        let before = self.variables();
        let assumptions = self.load(gates, assumptions);
        meter.afford(self.variables(), Self::VARIABLE_BYTES)?;
        meter.spend(
            (16 * (1 + self.variables() - before))
                .saturating_add(take(&mut self.debt).min(1 << 30) as usize),
        )?;
        let (spent, propagations) = (meter.spent(), self.solver.num_propagations());
        self.solver.cb_mut().conflict = 200 + self.variables().min(4000);
        core::mem::swap(meter, self.solver.cb_mut().meter.get_mut());
        let answer = self.solver.solve_limited(&assumptions);
        core::mem::swap(meter, self.solver.cb_mut().meter.get_mut());
        self.debt = (4 * (self.solver.num_propagations() - propagations))
            .saturating_sub(meter.spent() - spent);
        self.solver
            .cb_mut()
            .stopped
            .take()
            .map_or(Ok(answer == lbool::TRUE), Err)
    }

    /// The values of the variables that are loaded, after a search that succeeded.
    pub fn model(&self) -> impl Iterator<Item = (Leaf, bool)> {
        self.leaves
            .iter()
            .map(|&(leaf, literal)| (leaf, self.solver.value_lit(literal) == lbool::TRUE))
    }
}
