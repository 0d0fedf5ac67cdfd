//! Prime implicants, held implicitly.

use super::CubeSet;
use crate::base::Result;
use crate::dd::{
    bdd::Bdd,
    cache::{Key, Op},
    edge::Edge,
    store::{OpResult, Store},
};

impl Bdd {
    /// All prime implicants. [`CubeSet::members`] lists them lazily, however many there are.
    pub fn primes(&self) -> Result<CubeSet> {
        self.0.derive(Store::primes)
    }
}

impl Store {
    /// A prime without the top variable is a prime of `f0 ∧ f1`; every other prime of a cofactor
    /// needs the literal.
    fn primes(&mut self, f: Edge) -> OpResult {
        if f.is_constant() {
            return Ok(if f == Edge::TRUE {
                Edge::UNIT
            } else {
                Edge::EMPTY
            });
        }
        let key = Key::unary(Op::Primes, f);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (f0, f1) = self.children(f);
        let both = self.and(f0, f1)?;
        let without = self.primes(both)?;
        let low = self.primes(f0)?;
        let high = self.primes(f1)?;
        let parts = [
            without,
            self.difference(low, without)?,
            self.difference(high, without)?,
        ];
        let result = self.join_cubes(self.rank(f), parts)?;
        self.remember(key, result)
    }
}
