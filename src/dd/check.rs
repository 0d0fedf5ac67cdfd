//! The store's invariants, as a test.

use super::{
    edge::{Edge, FIRST_NODE, LEAF},
    manager::Manager,
    store::Store,
};
use crate::base::{Error, Result};
use alloc::{format, vec};

impl Manager {
    /// Checks every stored node and handle against the store's invariants. An error is a bug in
    /// Cofactor.
    pub fn check(&self) -> Result<()> {
        self.store()
            .check()
            .map_err(|(at, fault)| Error::internal(format!("node {at}: {fault}")))
    }
}

impl Store {
    fn check(&self) -> Result<(), (usize, &'static str)> {
        let nodes = self.arena.nodes();
        // The terminal that a node's paths end in tells its kind; an ADD's leaves count as node 0.
        let mut terminal = vec![0, 1, 2];
        for (index, node) in nodes.iter().enumerate().skip(FIRST_NODE) {
            let require = |holds: bool, fault| if holds { Ok(()) } else { Err((index, fault)) };
            if node.rank == LEAF {
                require(
                    self.leaves.finds(node.next, Edge::to(index)),
                    "a leaf is not found by its value",
                )?;
                terminal.push(0);
                continue;
            }
            require(node.youngest() < index, "a child is not older")?;
            require(
                (node.rank as usize) < 2 * self.order.len(),
                "no such variable",
            )?;
            require(
                node.rank < self.rank(node.low).min(self.rank(node.high)),
                "a child is not below",
            )?;
            terminal.push(terminal[node.low.index()]);
            require(
                terminal[index] == terminal[node.high.index()],
                "children of two kinds",
            )?;
            require(
                !node.high.is_complement(),
                "the high edge is complemented or empty",
            )?;
            let suppressed = terminal[index] == Edge::UNIT.index();
            require(
                suppressed || (node.low != node.high && node.rank.is_multiple_of(2)),
                "a needless test",
            )?;
            let may_complement = terminal[index] == Edge::TRUE.index() || node.low == Edge::EMPTY;
            require(
                may_complement || !node.low.is_complement(),
                "a complement edge outside a BDD",
            )?;
            require(
                self.arena.finds(index),
                "not found exactly once in the unique table",
            )?;
        }
        if let Some(root) = self
            .roots
            .borrow()
            .values()
            .find(|root| root.index() >= nodes.len())
        {
            return Err((root.index(), "held but not stored"));
        }
        let misplaced = |(at, &var)| !self.order.level(var).is_ok_and(|level| level.index() == at);
        if self.order.vars.iter().enumerate().any(misplaced) {
            Err((0, "the order is torn"))
        } else {
            Ok(())
        }
    }
}
