//! Clauses that are satisfiable exactly where some signals are all true.

use super::{
    cone::Cone,
    gates::{Gate, Leaf, Signal},
};
use crate::base::{Sorting, keywords};
use crate::sat::Cnf;
use alloc::{string::String, vec, vec::Vec};
use core::mem::take;

/// Multiplying out saves a variable, but copies a clause into each of some others. It is done only for
/// a clause of at most this many literals, and into at most this many clauses.
const MAX_COPIED_LITERALS: usize = 4;
const MAX_COPIES: usize = 8;

keywords! {
    /// A way to turn a circuit into clauses.
    pub enum Conversion: "conversion" {
        /// A variable for each gate, equal to it. The clauses have as many models as the circuit.
        Tseitin = "tseitin",
        /// Variables only for gates that are shared or would multiply clauses, defined only in the
        /// direction in which they are used.
        Compact = "compact",
    }
}

/// Clauses over the gates of a cone.
type Clauses = Vec<Vec<Signal>>;

impl Cnf {
    pub(crate) fn new(cone: &Cone, conversion: Conversion, name: &dyn Fn(Leaf) -> String) -> Self {
        let clauses = match conversion {
            Conversion::Tseitin => tseitin(cone),
            Conversion::Compact => compact(cone),
        };
        let leaf = |(at, gate): (usize, &Gate)| gate.leaf().map(|leaf| (leaf.time, leaf, at));
        let mut leaves: Vec<_> = cone.gates.iter().enumerate().filter_map(leaf).collect();
        leaves.stable_sort();
        let mut numbers = vec![0; cone.gates.len()];
        let mut variables = 0;
        let mut literal = |signal: Signal| {
            let number = &mut numbers[signal.index()];
            if *number == 0 {
                variables += 1;
                *number = variables;
            }
            if signal.is_complement() {
                -*number
            } else {
                *number
            }
        };
        for leaf in leaves.iter() {
            literal(Signal::to(leaf.2));
        }
        let open = clauses
            .into_iter()
            .filter(|clause| !clause.contains(&Signal::TRUE));
        let clauses = open
            .map(|clause| {
                clause
                    .into_iter()
                    .filter(|&signal| signal != Signal::FALSE)
                    .map(&mut literal)
                    .collect()
            })
            .collect();
        Self {
            variables: variables as usize,
            names: leaves.iter().map(|leaf| name(leaf.1)).collect(),
            clauses,
        }
    }
}

/// Gives each clause over a gate's operands that together say "the gate has this value".
pub(super) fn clauses_of(gate: Gate, value: bool, clause: &mut dyn FnMut(&[Signal])) {
    match gate {
        Gate::And([a, b]) if value => [[a], [b]].iter().for_each(|operands| clause(operands)),
        Gate::And([a, b]) => clause(&[!a, !b]),
        Gate::Xor([a, b]) => [[a, b.flip_if(!value)], [!a, b.flip_if(value)]]
            .iter()
            .for_each(|operands| clause(operands)),
        Gate::Ite([c, t, e]) => [[!c, t.flip_if(!value)], [c, e.flip_if(!value)]]
            .iter()
            .for_each(|operands| clause(operands)),
        Gate::False | Gate::Leaf(_) => {}
    }
}

fn tseitin(cone: &Cone) -> Clauses {
    let mut clauses = Clauses::new();
    for (at, &gate) in cone.gates.iter().enumerate() {
        for value in [true, false] {
            clauses_of(gate, value, &mut |rest| {
                clauses.push([&[Signal::to(at).flip_if(value)], rest].concat())
            });
        }
    }
    clauses.extend(cone.roots.iter().map(|&root| vec![root]));
    clauses
}

/// After Plaisted and Greenbaum, and Sheridan.
fn compact(cone: &Cone) -> Clauses {
    // By signal: how many clauses want it to be true.
    let mut wanted = vec![0u32; 2 * cone.gates.len()];
    for root in cone.roots.iter() {
        wanted[root.0 as usize] += 1;
    }
    let signals = (0..wanted.len() as u32).map(Signal);
    for signal in signals.clone().rev() {
        if wanted[signal.0 as usize] > 0 {
            let mut want = |clause: &[Signal]| {
                clause
                    .iter()
                    .for_each(|operand| wanted[operand.0 as usize] += 1)
            };
            clauses_of(
                cone.gates[signal.index()],
                !signal.is_complement(),
                &mut want,
            );
        }
    }
    // By signal: clauses that imply it. Those of a named signal are the unit of its name.
    let mut sets = vec![Clauses::new(); wanted.len()];
    let mut definitions = Clauses::new();
    let mut name = |signal: Signal, set: Clauses| {
        definitions.extend(
            set.into_iter()
                .map(|clause| [vec![!signal], clause].concat()),
        );
        vec![vec![signal]]
    };
    let fetch = |sets: &mut [Clauses], signal: Signal| match wanted[signal.0 as usize] {
        1 => take(&mut sets[signal.0 as usize]),
        _ => vec![vec![signal]],
    };
    for signal in signals.filter(|signal| wanted[signal.0 as usize] > 0) {
        let gate = cone.gates[signal.index()];
        let mut set = Clauses::new();
        clauses_of(gate, !signal.is_complement(), &mut |clause| {
            let mut parts: Vec<(Signal, Clauses)> = clause
                .iter()
                .map(|&operand| (operand, fetch(&mut sets, operand)))
                .collect();
            parts.stable_sort_by_key(|part| (part.1.len(), part.1[0].len()));
            let Some((larger, mut product)) = parts.pop() else {
                return;
            };
            if let Some((other, mut factor)) = parts.pop() {
                if factor.len() > 1 || (product.len() > 1 && factor[0].len() > MAX_COPIED_LITERALS)
                {
                    factor = name(other, factor);
                }
                if product.len() > MAX_COPIES {
                    product = name(larger, product);
                }
                for clause in product.iter_mut() {
                    clause.extend(&factor[0]);
                }
            }
            if product.len() > set.len() {
                core::mem::swap(&mut set, &mut product);
            }
            set.append(&mut product);
        });
        if set.is_empty() {
            sets[signal.0 as usize] = vec![vec![signal]];
        } else if wanted[signal.0 as usize] > 1 {
            name(signal, set);
        } else {
            sets[signal.0 as usize] = set;
        }
    }
    definitions.extend(cone.roots.iter().flat_map(|&root| fetch(&mut sets, root)));
    definitions
}
