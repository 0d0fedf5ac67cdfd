//! Gates as clauses, kept by the variable that they define, so that a query can take just its cone.
//!
//! Most gates are then eliminated by resolution (Eén and Biere), each into the definitions that read
//! it. That finds wide ANDs, XORs and multiplexers in any network, and leaves a solver far fewer
//! variables to assign.

use crate::base::{Meter, Result};
use crate::circuit::{Gate, Signal};
use alloc::{vec, vec::Vec};
use core::mem;

/// A gate with more readers than this is worth its variable, and trying it would be slow.
const MAX_READERS: usize = 8;

/// No definition grows past this. Longer clauses propagate late, and subsumption is quadratic.
const MAX_CLAUSES: usize = 48;
const MAX_LITERALS: usize = 24;

/// Its literals in ascending order. So the variable that it defines comes last.
pub type Clause = Vec<Signal>;

/// By gate. Leaves and eliminated gates have no clauses.
pub struct Definitions {
    pub clauses: Vec<Vec<Clause>>,
    /// The gates whose definitions read it, or once did.
    readers: Vec<Vec<usize>>,
    /// The gates before this one have been tried.
    tried: usize,
}

/// The audit takes its clauses from `circuit::cnf`. These are written apart, so that one slip cannot
/// both make a proof and pass it.
fn clauses_of(output: Signal, gate: Gate) -> Vec<Clause> {
    let mut clauses = match gate {
        Gate::False => vec![vec![!output]],
        Gate::Leaf(_) => Vec::new(),
        Gate::And([a, b]) => vec![vec![a, !output], vec![b, !output], vec![!a, !b, output]],
        Gate::Xor([a, b]) => vec![
            vec![a, b, !output],
            vec![!a, !b, !output],
            vec![!a, b, output],
            vec![a, !b, output],
        ],
        Gate::Ite([c, t, e]) => vec![
            vec![!c, t, !output],
            vec![c, e, !output],
            vec![!c, !t, output],
            vec![c, !e, output],
        ],
    };
    clauses.iter_mut().for_each(|clause| clause.sort_unstable());
    clauses
}

/// `None` if it is always true.
fn resolvent(first: &[Signal], second: &[Signal], pivot: usize) -> Option<Clause> {
    let others = first.iter().chain(second).copied();
    let mut clause = Vec::from_iter(others.filter(|literal| literal.index() != pivot));
    clause.sort_unstable();
    clause.dedup();
    let is_tautology = clause.windows(2).any(|pair| pair[0] == !pair[1]);
    (!is_tautology).then_some(clause)
}

fn subsumes(short: &[Signal], long: &[Signal]) -> bool {
    short.len() <= long.len() && short.iter().all(|literal| long.contains(literal))
}

fn add_unless_subsumed(clauses: &mut Vec<Clause>, clause: Clause) {
    if !clauses.iter().any(|other| subsumes(other, &clause)) {
        clauses.retain(|other| !subsumes(&clause, other));
        clauses.push(clause);
    }
}

impl Definitions {
    pub fn new(gates: &[Gate]) -> Self {
        let mut readers = vec![Vec::new(); gates.len()];
        let mut clauses = Vec::with_capacity(gates.len());
        for (index, gate) in gates.iter().enumerate() {
            clauses.push(clauses_of(Signal::to(index), *gate));
            for operand in gate.operands() {
                readers[operand.index()].push(index);
            }
        }
        Self {
            clauses,
            readers,
            tried: 1,
        }
    }

    /// The variables that a gate's clauses read.
    pub fn operands(&self, gate: usize) -> Vec<usize> {
        let variables = self.clauses[gate].iter().flatten().map(|it| it.index());
        let mut operands = Vec::from_iter(variables.filter(|&variable| variable != gate));
        operands.sort_unstable();
        operands.dedup();
        operands
    }

    /// Eliminates each gate that is not frozen, where that adds no clause. It can be called again
    /// after the meter has stopped it.
    pub fn eliminate(&mut self, is_frozen: &[bool], meter: &mut Meter) -> Result<()> {
        while self.tried < self.clauses.len() {
            let gate = self.tried;
            self.tried += 1;
            if !is_frozen[gate] && !self.clauses[gate].is_empty() {
                let cost = self.try_to_eliminate(gate);
                meter.spend(cost)?;
            }
        }
        Ok(())
    }

    /// Tells how many steps that took.
    fn try_to_eliminate(&mut self, gate: usize) -> usize {
        let mut readers = mem::take(&mut self.readers[gate]);
        readers.dedup();
        if readers.len() > MAX_READERS {
            return 1;
        }
        let mut spare = self.clauses[gate].len();
        let mut cost = 1;
        let mut rewritten = Vec::new();
        for &reader in &readers {
            spare += self.clauses[reader].len();
            cost += 4 * self.clauses[reader].len() * self.clauses[gate].len();
            let Some(clauses) = self.substituted(gate, reader) else {
                return cost;
            };
            rewritten.push(clauses);
        }
        if rewritten.iter().map(Vec::len).sum::<usize>() <= spare {
            self.clauses[gate] = Vec::new();
            for (reader, clauses) in readers.into_iter().zip(rewritten) {
                self.clauses[reader] = clauses;
            }
        }
        cost
    }

    /// A reader's definition with that of a gate in its place, unless that is too large.
    fn substituted(&self, gate: usize, reader: usize) -> Option<Vec<Clause>> {
        let mut clauses = Vec::new();
        for clause in &self.clauses[reader] {
            let Some(&read) = clause.iter().find(|literal| literal.index() == gate) else {
                add_unless_subsumed(&mut clauses, clause.clone());
                continue;
            };
            let opposed = self.clauses[gate].iter().filter(|it| it.contains(&!read));
            for merged in opposed.filter_map(|defining| resolvent(clause, defining, gate)) {
                if merged.len() > MAX_LITERALS || clauses.len() >= MAX_CLAUSES {
                    return None;
                }
                add_unless_subsumed(&mut clauses, merged);
            }
        }
        Some(clauses)
    }
}
