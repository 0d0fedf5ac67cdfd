//! Between functions and sums of products.

use super::CubeSet;
use crate::base::{Error, Result};
use crate::dd::{
    bdd::Bdd,
    cache::{Key, Op},
    edge::{Edge, Rank},
    store::{OpResult, Store},
};

impl Bdd {
    /// An irredundant sum of primes that covers this function and stays within `upper` (Minato and
    /// Morreale).
    pub fn isop(&self, upper: &Bdd) -> Result<CubeSet> {
        self.0.derive(|store, lower| {
            let upper = store.upper_bound(lower, upper)?;
            store.isop(lower, upper)
        })
    }
}

impl CubeSet {
    /// The sum of the cubes.
    pub fn to_bdd(&self) -> Result<Bdd> {
        self.0.derive(Store::sum_of_cubes)
    }

    /// An irredundant sum of products of the complement.
    pub fn complement(&self) -> Result<CubeSet> {
        let zeros = !self.to_bdd()?;
        zeros.isop(&zeros)
    }
}

impl Store {
    /// The edge of the upper end of an interval of functions.
    pub fn upper_bound(&mut self, lower: Edge, upper: &Bdd) -> OpResult {
        let upper = self.edge(upper)?;
        if self.entails(lower, upper)? {
            Ok(upper)
        } else {
            Err(self.fail(Error::argument(
                "the lower bound is not within the upper bound",
            )))
        }
    }

    pub fn isop(&mut self, lower: Edge, upper: Edge) -> OpResult {
        if lower == Edge::FALSE {
            return Ok(Edge::EMPTY);
        }
        if upper == Edge::TRUE {
            return Ok(Edge::UNIT);
        }
        let key = Key::binary(Op::Isop, lower, upper);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (lower0, lower1), (upper0, upper1)) = self.split_pair(lower, upper);
        let (negative, left0) = self.isop_with_literal(lower0, upper0, upper1)?;
        let (positive, left1) = self.isop_with_literal(lower1, upper1, upper0)?;
        let left = self.or(left0, left1)?;
        let common = self.and(upper0, upper1)?;
        let without = self.isop(left, common)?;
        let result = self.join_cubes(rank, [without, negative, positive])?;
        self.remember(key, result)
    }

    /// Covers the part of one cofactor that the other cannot share, and returns what is left of it.
    #[inline(always)]
    fn isop_with_literal(
        &mut self,
        lower: Edge,
        upper: Edge,
        other_upper: Edge,
    ) -> OpResult<(Edge, Edge)> {
        let alone = self.and(lower, !other_upper)?;
        let cubes = self.isop(alone, upper)?;
        let covered = self.sum_of_cubes(cubes)?;
        Ok((cubes, self.and(lower, !covered)?))
    }

    /// The inverse of `join_cubes`, for a variable that is not below the top one.
    #[inline(always)]
    pub fn split_cubes(&self, p: Edge, rank: Rank) -> [Edge; 3] {
        let (rest, positive) = self.split_sets(p, rank);
        let (without, negative) = self.split_sets(rest, rank + 1);
        [without, negative, positive]
    }

    pub fn sum_of_cubes(&mut self, p: Edge) -> OpResult {
        if p.is_constant() {
            return Ok(Edge::from(p == Edge::UNIT));
        }
        let key = Key::unary(Op::SumOfCubes, p);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let rank = self.rank(p) & !1;
        let [without, negative, positive] = self.split_cubes(p, rank);
        let without = self.sum_of_cubes(without)?;
        let low = self.sum_of_cubes(negative)?;
        let high = self.sum_of_cubes(positive)?;
        let low = self.or(without, low)?;
        let high = self.or(without, high)?;
        let result = self.join(rank, low, high)?;
        self.remember(key, result)
    }
}
