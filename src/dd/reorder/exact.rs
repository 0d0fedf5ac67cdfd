//! The best order, by dynamic programming over sets of blocks (Friedman and Supowit).
//!
//! The width of a block depends on which blocks are above it, but not on their order. So the best
//! order of each set of top blocks extends the best order of one of its subsets.
//!
//! A ZDD may need its terminal 0 under one order and not under another. That node belongs to no one
//! block, so the orders that do without it get a search of their own.

use super::{blocks::Blocks, sift::Affinity};
use crate::base::{Code, Error, Result};
use crate::dd::order::Var;
use alloc::{format, vec, vec::Vec};

/// Each block doubles the sets, and each set takes a permutation of the diagrams.
const MAX_BLOCKS: usize = 16;

/// The best way so far to put some set of blocks on top. A set is a bit mask, and indexes a table
/// of these.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Prefix {
    /// The nodes in those blocks.
    nodes: usize,
    /// The lowest of them. The order of the others is found under the set without it.
    last: usize,
}

impl Blocks<'_> {
    pub fn order_exactly(&mut self) -> Result<()> {
        let count = self.sink_unused();
        if count > MAX_BLOCKS {
            let message = format!(
                "exact ordering takes at most {MAX_BLOCKS} variables or groups, and {count} are \
                 in use"
            );
            return Err(Error::new(Code::TooLarge, message).with_hint("sift, or try `genetic`"));
        }
        // Sifting gives an upper bound, which rules out sets without a swap.
        self.sift(Affinity::None)?;
        self.sink_unused();
        self.minimize_decisions(count, false)?;
        if self.layers.edges_to_empty > 0 {
            self.minimize_decisions(count, true)?;
        }
        Ok(())
    }

    /// Gives the top `count` blocks the order with the fewest decision nodes, unless those alone
    /// are as many as the present size. With `avoids_empty`, no edge may lead to the empty family.
    fn minimize_decisions(&mut self, count: usize, avoids_empty: bool) -> Result<()> {
        let blocks = self.list.clone();
        let bound = self.size();

        let all = (1 << count) - 1;
        let mut best = vec![
            Prefix {
                nodes: usize::MAX,
                last: 0
            };
            all + 1
        ];
        best[0].nodes = 0;
        // A set comes after all its subsets, so its entry is final when its turn comes.
        for set in 0..all {
            let nodes = best[set].nodes;
            let depth = set.count_ones() as usize;
            // Each block below has at least one node.
            if nodes.saturating_add(count - depth) >= bound {
                continue;
            }
            self.permute(&order_with_top(set, &best, &blocks))?;
            let others = (0..count).filter(|block| set >> block & 1 == 0);
            for (offset, block) in others.enumerate() {
                self.shift(depth + offset, depth)?;
                let leads_to_empty = |&var: &Var| self.layers.leads_to_empty(var);
                if avoids_empty && self.list[depth].iter().any(leads_to_empty) {
                    continue;
                }
                let extended = Prefix {
                    nodes: nodes + self.width(depth),
                    last: block,
                };
                let known = &mut best[set | 1 << block];
                *known = extended.min(*known);
            }
        }
        // With no block on top, the order is the one that the search began with.
        let top = if best[all].nodes < bound { all } else { 0 };
        self.permute(&order_with_top(top, &best, &blocks))
    }
}

/// The blocks of a set in their best order, and below them the others as they are listed.
fn order_with_top(set: usize, best: &[Prefix], blocks: &[Vec<Var>]) -> Vec<Var> {
    let mut top = Vec::new();
    let mut rest = set;
    while rest != 0 {
        top.push(best[rest].last);
        rest &= !(1 << best[rest].last);
    }
    let others = (0..blocks.len()).filter(|block| !top.contains(block));
    let mut order = Vec::new();
    for block in top.iter().copied().rev().chain(others) {
        order.extend_from_slice(&blocks[block]);
    }
    order
}
