//! Set operations on families, and filters by inclusion.

use super::{Family, Item};
use crate::base::Result;
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, LEAF, ordered},
    store::{OpResult, Store},
};

impl<I: Item> Family<I> {
    /// The members of either family.
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.0.combine(&other.0, Store::union)
    }

    /// The members of both families.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.0.combine(&other.0, Store::intersection)
    }

    /// The members that `other` lacks.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        self.0.combine(&other.0, Store::difference)
    }

    /// The members that include some member of `other`.
    pub fn supersets_of(&self, other: &Self) -> Result<Self> {
        self.0.combine(&other.0, |store, p, q| {
            store
                .without_subset(p, q)
                .and_then(|rest| store.difference(p, rest))
        })
    }

    /// The members that some member of `other` includes.
    pub fn subsets_of(&self, other: &Self) -> Result<Self> {
        self.0.combine(&other.0, |store, p, q| {
            store
                .without_superset(p, q)
                .and_then(|rest| store.difference(p, rest))
        })
    }
}

impl Store {
    #[inline(always)]
    pub fn union(&mut self, p: Edge, q: Edge) -> OpResult {
        match (p, q) {
            (Edge::EMPTY, other) | (other, Edge::EMPTY) => Ok(other),
            _ if p == q => Ok(p),
            _ => self.union_nodes(p.min(q), p.max(q)),
        }
    }

    fn union_nodes(&mut self, p: Edge, q: Edge) -> OpResult {
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let key = Key::binary(Op::Union, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let low = self.union(p0, q0)?;
        let high = self.union(p1, q1)?;
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }

    pub fn intersection(&mut self, mut p: Edge, mut q: Edge) -> OpResult {
        while p != Edge::EMPTY && q != Edge::EMPTY && self.rank(p) != self.rank(q) {
            p = self.sets_from(p, self.rank(q));
            q = self.sets_from(q, self.rank(p));
        }
        if p == q {
            return Ok(p);
        }
        if p == Edge::EMPTY || q == Edge::EMPTY {
            return Ok(Edge::EMPTY);
        }
        let (p, q) = ordered(p, q);
        let key = Key::binary(Op::Intersection, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let low = self.intersection(p0, q0)?;
        let high = self.intersection(p1, q1)?;
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }

    pub fn difference(&mut self, p: Edge, q: Edge) -> OpResult {
        if p == Edge::EMPTY {
            return Ok(p);
        }
        let q = self.sets_from(q, self.rank(p));
        if q == Edge::EMPTY {
            return Ok(p);
        }
        if p == q {
            return Ok(Edge::EMPTY);
        }
        let key = Key::binary(Op::Difference, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let low = self.difference(p0, q0)?;
        let high = self.difference(p1, q1)?;
        let result = if (low, high) == (p0, p1) {
            p
        } else {
            self.join_sets(rank, low, high)?
        };
        self.remember(key, result)
    }

    /// The members of `p` that include no member of `q`.
    pub fn without_subset(&mut self, p: Edge, q: Edge) -> OpResult {
        if p == Edge::EMPTY {
            return Ok(p);
        }
        let q = self.sets_from(q, self.rank(p));
        if q == Edge::EMPTY {
            return Ok(p);
        }
        if q == Edge::UNIT || p == q {
            return Ok(Edge::EMPTY);
        }
        let key = Key::binary(Op::WithoutSubset, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let low = self.without_subset(p0, q0)?;
        let rest = self.without_subset(p1, q1)?;
        let high = self.without_subset(rest, q0)?;
        let result = if (low, high) == (p0, p1) {
            p
        } else {
            self.join_sets(rank, low, high)?
        };
        self.remember(key, result)
    }

    /// The members of `p` that no member of `q` includes.
    pub fn without_superset(&mut self, p: Edge, q: Edge) -> OpResult {
        if q == Edge::EMPTY {
            return Ok(p);
        }
        if self.rank(p) == LEAF || p == q {
            return Ok(Edge::EMPTY);
        }
        let key = Key::binary(Op::WithoutSuperset, p, q);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(p, q);
        let rest = self.without_superset(p0, q0)?;
        let low = self.without_superset(rest, q1)?;
        let high = self.without_superset(p1, q1)?;
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }
}
