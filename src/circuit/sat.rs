//! The incremental SAT solver, asked about signals. Gates become clauses when a question first
//! needs them.

use super::{
    cnf::clauses_of,
    gates::{Gate, Gates, Leaf, Signal},
};
use crate::base::{Meter, Result};
use crate::sat::{SatLiteral, SatSolver};
use alloc::{vec, vec::Vec};
use core::mem::take;

/// How a gate that is being loaded is read.
#[derive(Clone, Copy, Default, PartialEq)]
enum Readers {
    #[default]
    None,
    /// It is an AND that only one AND reads, without a complement. So the two are one wide AND.
    OneAnd,
    /// It needs a variable.
    Other,
}

/// Every call must pass the same store of gates, which may have grown.
pub(crate) struct GateSolver {
    solver: SatSolver,
    /// By gate. [`SatLiteral::NONE`] until it is loaded.
    literals: Vec<SatLiteral>,
    /// By gate. All [`Readers::None`] between loads.
    readers: Vec<Readers>,
    leaves: Vec<(Leaf, SatLiteral)>,
}

impl GateSolver {
    pub fn new() -> Self {
        let mut solver = SatSolver::new();
        let zero = solver.new_variable();
        solver.add_clause([zero.flip_if(true)]);
        Self {
            solver,
            literals: vec![zero],
            readers: Vec::new(),
            leaves: Vec::new(),
        }
    }

    pub fn variables(&self) -> usize {
        self.solver.variables()
    }

    fn is_loaded(&self, signal: Signal) -> bool {
        self.literals[signal.index()] != SatLiteral::NONE
    }

    /// The gates under some signals that are not loaded, operands first. Fills in their `readers`.
    fn unloaded(&mut self, gates: &Gates, signals: &[Signal]) -> Vec<usize> {
        self.literals.resize(gates.len(), SatLiteral::NONE);
        self.readers.resize(gates.len(), Readers::None);
        let mut found = Vec::new();
        let mut pending = Vec::from_iter(signals.iter().map(|&signal| (signal, false)));
        while let Some((signal, is_under_and)) = pending.pop() {
            if self.is_loaded(signal) {
                continue;
            }
            let gate = gates.gate(signal);
            let is_and = matches!(gate, Gate::And(_));
            let readers = &mut self.readers[signal.index()];
            let is_new = *readers == Readers::None;
            if is_new {
                found.push(signal.index());
                pending.extend(gate.operands().iter().map(|&operand| (operand, is_and)));
            }
            *readers = if is_new && is_and && is_under_and && !signal.is_complement() {
                Readers::OneAnd
            } else {
                Readers::Other
            };
        }
        found.sort_unstable();
        found
    }

    /// The operands of an AND, and of those under it that have no variable.
    fn find_conjuncts(&self, gates: &Gates, and: Gate, conjuncts: &mut Vec<Signal>) {
        conjuncts.clear();
        conjuncts.extend(and.operands());
        let mut at = 0;
        while let Some(&conjunct) = conjuncts.get(at) {
            match gates.gate(conjunct) {
                Gate::And([a, b]) if !conjunct.is_complement() && !self.is_loaded(conjunct) => {
                    conjuncts[at] = a;
                    conjuncts.push(b);
                }
                _ => at += 1,
            }
        }
    }

    /// All of the signals must be loaded.
    fn add_clause(&mut self, signals: impl IntoIterator<Item = Signal>) {
        let literals = signals.into_iter();
        self.solver
            .add_clause(literals.map(|signal| literal_of(&self.literals, signal)));
    }

    /// Gives a variable, and the clauses that define it, to each gate that some signals need.
    fn load(&mut self, gates: &Gates, signals: &[Signal]) {
        let mut conjuncts = Vec::new();
        for index in self.unloaded(gates, signals) {
            if take(&mut self.readers[index]) == Readers::OneAnd {
                continue;
            }
            self.literals[index] = self.solver.new_variable();
            let output = Signal::to(index);
            match gates.gate(output) {
                Gate::Leaf(leaf) => self.leaves.push((leaf, self.literals[index])),
                and @ Gate::And(_) => {
                    self.find_conjuncts(gates, and, &mut conjuncts);
                    for &conjunct in &conjuncts {
                        self.add_clause([!output, conjunct]);
                    }
                    let denied = conjuncts.iter().map(|&conjunct| !conjunct);
                    self.add_clause([output].into_iter().chain(denied));
                }
                gate => {
                    for value in [true, false] {
                        let unless = [output.flip_if(value)];
                        clauses_of(gate, value, &mut |rest| {
                            self.add_clause(unless.iter().chain(rest).copied())
                        });
                    }
                }
            }
        }
    }

    /// From now on, one of these is true.
    pub fn require(&mut self, gates: &Gates, clause: &[Signal]) {
        self.load(gates, clause);
        self.add_clause(clause.iter().copied());
    }

    /// Whether these can all be true together.
    pub fn solve(&mut self, gates: &Gates, signals: &[Signal], meter: &mut Meter) -> Result<bool> {
        self.load(gates, signals);
        let assumption = |&signal| literal_of(&self.literals, signal);
        let assumptions = Vec::from_iter(signals.iter().map(assumption));
        self.solver.solve(&assumptions, meter)
    }

    /// The values of the variables that are loaded, after a search that succeeded.
    pub fn model(&self) -> impl Iterator<Item = (Leaf, bool)> {
        self.leaves
            .iter()
            .map(|&(leaf, literal)| (leaf, self.solver.value(literal)))
    }
}

fn literal_of(literals: &[SatLiteral], signal: Signal) -> SatLiteral {
    literals[signal.index()].flip_if(signal.is_complement())
}
