//! The least and the greatest members.

use super::{Family, Item};
use crate::base::{Result, Sorting};
use crate::dd::{
    cache::{Key, Op},
    edge::Edge,
    graph::Vertex,
    handle::Diagram,
    store::{OpResult, Store},
};
use alloc::vec::Vec;

impl<I: Item> Family<I> {
    /// The members that include no other.
    pub fn minimal(&self) -> Result<Self> {
        self.0.derive(|store, p| store.extremes(Op::Minimal, p))
    }

    /// The members that no other includes.
    pub fn maximal(&self) -> Result<Self> {
        self.0.derive(|store, p| store.extremes(Op::Maximal, p))
    }

    /// A member whose items weigh the least in all.
    pub(crate) fn lightest(&self, weight: impl Fn(I) -> usize) -> Option<Vec<I>> {
        let graph = self.graph();
        let least = graph.fold(|vertex, least: &[usize]| match *vertex {
            Vertex::Leaf(value) => {
                if value == 0.0 {
                    usize::MAX
                } else {
                    0
                }
            }
            Vertex::Branch {
                literal, low, high, ..
            } => least[low.to].min(least[high.to] + weight(I::from_literal(literal))),
        });
        let mut member = Vec::new();
        let mut link = graph.roots[0];
        while let Some((literal, low, high)) = graph.follow(link) {
            let is_needed = least[low.to] > least[link.to];
            if is_needed {
                member.push(I::from_literal(literal));
            }
            link = if is_needed { high } else { low };
        }
        member.stable_sort();
        (!self.is_empty()).then_some(member)
    }
}

impl Store {
    fn extremes(&mut self, op: Op, p: Edge) -> OpResult {
        if p.is_constant() {
            return Ok(p);
        }
        let key = Key::unary(op, p);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let rank = self.rank(p);
        let (p0, p1) = self.split_sets(p, rank);
        let low = self.extremes(op, p0)?;
        let high = self.extremes(op, p1)?;
        let (low, high) = match op {
            Op::Minimal => (low, self.without_subset(high, low)?),
            _ => (self.without_superset(low, high)?, high),
        };
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }
}
