//! Families as polynomials: product, quotient and remainder.

use super::{Family, Item};
use crate::base::{Error, Result};
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, ordered},
    graph::Kind,
    handle::Diagram,
    store::{OpResult, Store},
};

impl<I: Item> Family<I> {
    /// The unions of a member of each: for sets of variables the unate product, and for cubes the
    /// product, in which a cube with opposite literals vanishes.
    pub fn product(&self, other: &Self) -> Result<Self> {
        let all: Self = self.0.combine(&other.0, Store::product)?;
        if Self::KIND == Kind::CubeSet {
            all.0.derive(Store::consistent)
        } else {
            Ok(all)
        }
    }

    /// Weak division: the sets that are disjoint from every member of `divisor` and, joined with
    /// each, give a member of this family.
    pub fn quotient(&self, divisor: &Self) -> Result<Self> {
        if divisor.is_empty() {
            return Err(Error::argument(
                "a family cannot be divided by the empty one",
            ));
        }
        self.0.combine(&divisor.0, Store::quotient)
    }

    /// The members that are not in the product of `divisor` and the quotient.
    pub fn remainder(&self, divisor: &Self) -> Result<Self> {
        self.difference(&self.quotient(divisor)?.product(divisor)?)
    }
}

impl Store {
    fn product(&mut self, p: Edge, q: Edge) -> OpResult {
        let (p, q) = ordered(p, q);
        if p.is_constant() {
            return Ok(if p == Edge::UNIT { q } else { p });
        }
        let key = Key::binary(Op::Product, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let either = if p1 == Edge::EMPTY {
            p1
        } else {
            self.union(q0, q1)?
        };
        let low = self.product(p0, q0)?;
        let by_first = self.product(p1, either)?;
        let by_second = self.product(p0, q1)?;
        let high = self.union(by_first, by_second)?;
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }

    /// The cubes that have no variable with both values.
    fn consistent(&mut self, p: Edge) -> OpResult {
        if p.is_constant() {
            return Ok(p);
        }
        let key = Key::unary(Op::Consistent, p);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let rank = self.rank(p) & !1;
        let [without, negative, positive] = self.split_cubes(p, rank);
        let parts = [
            self.consistent(without)?,
            self.consistent(negative)?,
            self.consistent(self.sets_from(positive, rank + 2))?,
        ];
        let result = self.join_cubes(rank, parts)?;
        self.remember(key, result)
    }

    fn quotient(&mut self, p: Edge, q: Edge) -> OpResult {
        if q == Edge::UNIT {
            return Ok(p);
        }
        if p == q {
            return Ok(Edge::UNIT);
        }
        if p == Edge::EMPTY || self.rank(p) > self.rank(q) {
            return Ok(Edge::EMPTY);
        }
        let key = Key::binary(Op::Quotient, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let result = if q1 == Edge::EMPTY {
            let low = self.quotient(p0, q)?;
            let high = self.quotient(p1, q)?;
            self.join_sets(rank, low, high)?
        } else {
            let with = self.quotient(p1, q1)?;
            let without = if with == Edge::EMPTY || q0 == Edge::EMPTY {
                with
            } else {
                self.quotient(p0, q0)?
            };
            self.intersection(with, without)?
        };
        self.remember(key, result)
    }
}
