//! Combining a function's values over all settings of some variables.

use super::{Add, Dyadic};
use crate::base::{Error, Result};
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, ordered},
    order::Var,
    store::{OpResult, Store},
};
use alloc::format;

impl Add {
    /// The sum, product, least, greatest, conjunction, disjunction or parity of the values over
    /// these variables.
    pub fn abstract_over(&self, operation: Dyadic, vars: &[Var]) -> Result<Add> {
        if !operation.is_associative_and_commutative() {
            return Err(Error::argument(format!(
                "`{operation}` cannot abstract; choose from plus, times, min, max, and, or, xor"
            )));
        }
        self.0.derive(|store, f| {
            let vars = store.cube(vars)?;
            store.abstract_over(operation, f, vars)
        })
    }

    /// The sum over `inner` of the product of the two, without building that product.
    pub fn matrix_product(&self, other: &Add, inner: &[Var]) -> Result<Add> {
        self.0.derive(|store, f| {
            let vars = store.cube(inner)?;

            store.semiring_product(Op::MatrixProduct, f, store.edge(other)?, vars)
        })
    }

    /// The least over `inner` of the sum of the two: one step of finding shortest paths.
    pub fn triangle(&self, other: &Add, inner: &[Var]) -> Result<Add> {
        self.0.derive(|store, f| {
            let vars = store.cube(inner)?;
            store.semiring_product(Op::Triangle, f, store.edge(other)?, vars)
        })
    }
}

impl Store {
    /// A variable that the function does not test still counts: it doubles a sum.
    fn abstract_over(&mut self, operation: Dyadic, f: Edge, vars: Edge) -> OpResult {
        if vars == Edge::TRUE {
            return Ok(f);
        }
        let key = Key::tagged(Op::Abstract, f, vars, operation as u32);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (f0, f1), (_, below)) = self.split_pair(f, vars);
        let low = self.abstract_over(operation, f0, below)?;
        let high = if f0 == f1 {
            low
        } else {
            self.abstract_over(operation, f1, below)?
        };
        let result = if below == vars {
            self.join(rank, low, high)?
        } else {
            self.apply(operation, low, high)?
        };
        self.remember(key, result)
    }

    fn semiring_product(&mut self, op: Op, f: Edge, g: Edge, vars: Edge) -> OpResult {
        let (inner, outer) = if matches!(op, Op::Triangle) {
            (Dyadic::Plus, Dyadic::Min)
        } else {
            (Dyadic::Times, Dyadic::Plus)
        };
        if vars == Edge::TRUE {
            return self.apply(inner, f, g);
        }
        let (f, g) = ordered(f, g);
        let key = Key::ternary(op, f, g, vars);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let rank = self.rank(f).min(self.rank(g)).min(self.rank(vars));
        let (f0, f1) = self.split(f, rank);
        let (g0, g1) = self.split(g, rank);
        let (_, below) = self.split(vars, rank);
        let low = self.semiring_product(op, f0, g0, below)?;
        let high = if (f0, g0) == (f1, g1) {
            low
        } else {
            self.semiring_product(op, f1, g1, below)?
        };
        let result = if below == vars {
            self.join(rank, low, high)?
        } else {
            self.apply(outer, low, high)?
        };
        self.remember(key, result)
    }
}
