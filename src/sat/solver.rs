//! An incremental solver whose work is charged to a meter. The search is `batsat`'s.

use crate::base::{Budget, Error, Meter, Result};
use alloc::vec::Vec;
use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use core::{cell::RefCell, mem};

/// The solver counts its propagations only after a search, so each conflict is charged an estimate:
/// this much for analysis, and a step for each variable that it may have assigned.
const STEPS_PER_CONFLICT: usize = 200;

/// However large the problem, a conflict seldom follows more assignments than this.
const MAX_ASSIGNMENTS_PER_CONFLICT: usize = 4000;

/// A decision takes a variable from a heap.
const STEPS_PER_DECISION: usize = 8;

/// A propagation visits a few watched clauses. What the estimates missed of this is charged to the
/// next search.
const STEPS_PER_PROPAGATION: u64 = 4;

/// The most that is carried over to the next search, which keeps it within a 32-bit `usize`.
const MAX_DEBT: u64 = 1 << 30;

/// Making a variable, with the clauses that define it. Starting a search costs as much.
const STEPS_PER_VARIABLE: usize = 16;

/// What a variable takes of a memory limit, with its clauses.
const VARIABLE_BYTES: usize = 256;

/// A variable or its negation.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct SatLiteral(Lit);

impl SatLiteral {
    /// Of no variable: marks an empty place in a table of literals.
    pub const NONE: Self = Self(Lit::UNDEF);

    pub fn flip_if(self, flip: bool) -> Self {
        Self(self.0.apply_sign(!flip))
    }
}

/// Holds the caller's meter during a search, and charges it.
struct Charge {
    steps_per_conflict: usize,
    meter: RefCell<Meter>,
    stopped: RefCell<Option<Error>>,
}

impl Charge {
    /// Tells whether the search must stop.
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
            self.spend(self.steps_per_conflict);
        }
    }

    fn stop(&self) -> bool {
        self.spend(STEPS_PER_DECISION)
    }
}

pub(crate) struct SatSolver {
    solver: batsat::Solver<Charge>,
    /// Room for one clause, or one list of assumptions.
    buffer: Vec<Lit>,
    /// How many variables have been paid for.
    charged_variables: usize,
    /// The steps by which the last search cost more than it was charged.
    debt: u64,
}

impl SatSolver {
    pub fn new() -> Self {
        let charge = Charge {
            steps_per_conflict: 0,
            meter: Meter::new(&Budget::default(), "").into(),
            stopped: None.into(),
        };
        Self {
            solver: batsat::Solver::new(SolverOpts::default(), charge),
            buffer: Vec::new(),
            charged_variables: 0,
            debt: 0,
        }
    }

    pub fn variables(&self) -> usize {
        self.solver.num_vars() as usize
    }

    pub fn new_variable(&mut self) -> SatLiteral {
        SatLiteral(Lit::new(self.solver.new_var_default(), true))
    }

    pub fn add_clause(&mut self, literals: impl IntoIterator<Item = SatLiteral>) {
        self.fill_buffer(literals);
        self.solver.add_clause_reuse(&mut self.buffer);
    }

    fn fill_buffer(&mut self, literals: impl IntoIterator<Item = SatLiteral>) {
        self.buffer.clear();
        self.buffer
            .extend(literals.into_iter().map(|literal| literal.0));
    }

    /// Whether the clauses have a model in which the assumptions hold. A search that the meter
    /// stops keeps its learned clauses for the next.
    pub fn solve(&mut self, assumptions: &[SatLiteral], meter: &mut Meter) -> Result<bool> {
        let variables = self.variables();
        let new_variables = variables - mem::replace(&mut self.charged_variables, variables);
        let debt = mem::take(&mut self.debt).min(MAX_DEBT) as usize;
        meter.afford(variables, VARIABLE_BYTES)?;
        meter.spend(debt.saturating_add(STEPS_PER_VARIABLE * (1 + new_variables)))?;

        let spent_before = meter.spent();
        let propagations_before = self.solver.num_propagations();
        self.fill_buffer(assumptions.iter().copied());
        self.solver.cb_mut().steps_per_conflict =
            STEPS_PER_CONFLICT + variables.min(MAX_ASSIGNMENTS_PER_CONFLICT);
        mem::swap(meter, self.solver.cb_mut().meter.get_mut());
        let answer = self.solver.solve_limited(&self.buffer);
        mem::swap(meter, self.solver.cb_mut().meter.get_mut());

        let cost = STEPS_PER_PROPAGATION * (self.solver.num_propagations() - propagations_before);
        self.debt = cost.saturating_sub(meter.spent() - spent_before);
        match self.solver.cb_mut().stopped.take() {
            Some(error) => Err(error),
            None => Ok(answer == lbool::TRUE),
        }
    }

    /// A literal's value in the model that the last search found.
    pub fn value(&self, literal: SatLiteral) -> bool {
        self.solver.value_lit(literal.0) == lbool::TRUE
    }
}
