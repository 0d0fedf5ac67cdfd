//! Operations on one item of every member.

use super::{Family, Item, Zdd};
use crate::base::Result;
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, Rank},
    order::Var,
    store::{OpResult, Store},
};

impl<I: Item> Family<I> {
    /// The members that lack an item.
    pub fn subset0(&self, item: I) -> Result<Self> {
        self.0
            .derive(|store, p| store.subset(p, store.rank_of_literal(item.into())?, false))
    }

    /// The members that have an item, with it removed.
    pub fn subset1(&self, item: I) -> Result<Self> {
        self.0
            .derive(|store, p| store.subset(p, store.rank_of_literal(item.into())?, true))
    }
}

impl Zdd {
    /// Each member with a variable added if it lacks it, and removed if it has it.
    pub fn change(&self, var: Var) -> Result<Self> {
        self.0
            .derive(|store, p| store.change(p, store.rank_of(var)?))
    }
}

impl Store {
    pub fn subset(&mut self, p: Edge, item: Rank, having: bool) -> OpResult {
        let rank = self.rank(p);
        if rank >= item {
            let (without, with) = self.split_sets(p, item);
            return Ok(if having { with } else { without });
        }
        let key = Key::tagged(Op::Subset, p, p, 2 * item + u32::from(having));
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (p0, p1) = self.split_sets(p, rank);
        let low = self.subset(p0, item, having)?;
        let high = self.subset(p1, item, having)?;
        let result = if (low, high) == (p0, p1) {
            p
        } else {
            self.join_sets(rank, low, high)?
        };
        self.remember(key, result)
    }

    pub fn change(&mut self, p: Edge, item: Rank) -> OpResult {
        let rank = self.rank(p);
        if rank >= item {
            let (without, with) = self.split_sets(p, item);
            return self.join_sets(item, with, without);
        }
        let key = Key::tagged(Op::Change, p, p, item);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (p0, p1) = self.split_sets(p, rank);
        let low = self.change(p0, item)?;
        let high = self.change(p1, item)?;
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }
}
