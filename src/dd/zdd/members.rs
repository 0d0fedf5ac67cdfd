//! Listing a family's members, one at a time.

use super::{Family, Item};
use crate::base::Sorting;
use crate::dd::handle::Diagram;
use alloc::{vec, vec::Vec};

impl<I: Item> Family<I> {
    /// The members, each with its items in the order of declaration. The manager may be used, and
    /// reordered, between two of them.
    pub fn members(&self) -> Members<I> {
        Members {
            pending: vec![(self.clone(), 0)],
            path: Vec::new(),
        }
    }

    /// The top item, with the members that lack it and, with the item removed, those that have it.
    /// `None` if no member has any item.
    pub fn branch(&self) -> Option<(I, Self, Self)> {
        let manager = self.manager();
        let p = self.0.edge();
        let store = manager.store();
        if p.is_constant() {
            return None;
        }
        let node = store.arena.node(p);
        let item = I::from_literal(store.order.literal_at(node.rank));
        Some((item, manager.hold(node.low), manager.hold(node.high)))
    }
}

/// The iterator of [`Family::members`].
#[derive(Clone, Debug)]
pub struct Members<I> {
    /// Families still to list, each with the number of items of `path` that its members also have.
    pending: Vec<(Family<I>, usize)>,
    path: Vec<I>,
}

impl<I: Item> Iterator for Members<I> {
    type Item = Vec<I>;

    fn next(&mut self) -> Option<Vec<I>> {
        let (mut family, depth) = self
            .pending
            .pop()
            .filter(|(family, _)| !family.is_empty())?;
        self.path.truncate(depth);
        while let Some((item, without, with)) = family.branch() {
            if !without.is_empty() {
                self.pending.push((without, self.path.len()));
            }
            self.path.push(item);
            family = with;
        }
        let mut member = self.path.clone();
        member.stable_sort();
        Some(member)
    }
}
