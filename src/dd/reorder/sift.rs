//! Sifting (Rudell), with lower bounds, and its variants that move related variables as one.
//!
//! Each block in turn is moved through the order while the others keep theirs, and is left where
//! the diagrams were smallest. That is a local search: variables that belong together hold each
//! other in place, since either alone loses by leaving. So the variants merge such neighbours into
//! one block, and sift that again.

use super::blocks::{BestPlace, Blocks};
use crate::base::{Result, Sorting};
use crate::dd::order::Var;
use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

/// Two variables count as nearly symmetric if at most this percentage of their nodes and edges say
/// otherwise.
const NEAR_SYMMETRY_TOLERANCE: usize = 20;

/// No block has 2³⁰ nodes, so more halvings change nothing, and would overflow a 32-bit shift.
const MAX_HALVINGS: usize = 30;

/// Which neighbours a block takes along.
#[derive(Clone, Copy, PartialEq)]
pub enum Affinity {
    None,
    Symmetric,
    NearlySymmetric,
}

impl Blocks<'_> {
    /// One pass over all blocks. The widest go first, since they have the most to gain.
    pub fn sift(&mut self, affinity: Affinity) -> Result<()> {
        // Places change, so a block is known by its head: its top variable.
        let mut is_head = vec![false; self.list.iter().map(Vec::len).sum()];
        for block in &self.list {
            is_head[block[0].index()] = true;
        }
        for head in self.heads_by_width() {
            // A block that was taken along has had its turn.
            let Some(start) = self.list.iter().position(|block| block[0] == head) else {
                continue;
            };
            let mut at = self.sift_block(start)?;
            while let Some(merged) = self.merge_neighbours(at, affinity) {
                at = self.sift_block(merged)?;
            }
        }
        // The merging lasts for this pass only.
        for merged in core::mem::take(&mut self.list) {
            let blocks = merged.chunk_by(|_, below| !is_head[below.index()]);
            self.list.extend(blocks.map(Vec::from));
        }
        Ok(())
    }

    /// The top variables of the blocks that have nodes, the widest block first.
    fn heads_by_width(&self) -> Vec<Var> {
        let mut places: Vec<usize> = (0..self.list.len())
            .filter(|&at| self.width(at) > 0)
            .collect();
        places.stable_sort_by_key(|&at| Reverse(self.width(at)));
        places.into_iter().map(|at| self.list[at][0]).collect()
    }

    /// Merges a block with the neighbours that it has an affinity for, if any, and returns the
    /// merged block's place.
    fn merge_neighbours(&mut self, mut at: usize, affinity: Affinity) -> Option<usize> {
        let tolerance = match affinity {
            Affinity::None => return None,
            Affinity::Symmetric => 0,
            Affinity::NearlySymmetric => NEAR_SYMMETRY_TOLERANCE,
        };
        let mut merged = None;
        loop {
            if at > 0 && self.is_symmetric_with_next(at - 1, tolerance) {
                at -= 1;
            } else if !self.is_symmetric_with_next(at, tolerance) {
                return merged;
            }
            let lower = self.list.remove(at + 1);
            self.list[at].extend(lower);
            merged = Some(at);
        }
    }

    /// Whether the two variables are symmetric at which a block and the one below it touch.
    fn is_symmetric_with_next(&self, at: usize, tolerance: usize) -> bool {
        let Some([upper, lower]) = self.list.get(at..at + 2) else {
            return false;
        };
        self.layers
            .symmetric(upper[upper.len() - 1], lower[0], tolerance)
    }

    /// Leaves a block where the diagrams are smallest, and returns that place.
    fn sift_block(&mut self, start: usize) -> Result<usize> {
        // The way to the first end is gone twice, so that is the nearer one.
        let bottom = self.list.len() - 1;
        let (near_end, far_end) = if 2 * start > bottom {
            (bottom, 0)
        } else {
            (0, bottom)
        };
        let mut best = BestPlace {
            size: self.size(),
            at: start,
        };
        let reached = self.sift_towards(start, near_end, &mut best)?;
        self.shift(reached, start)?;
        let reached = self.sift_towards(start, far_end, &mut best)?;
        self.shift(reached, best.at)?;
        Ok(best.at)
    }

    /// Moves a block towards one end for as long as a smaller size than `best` is possible and
    /// growth allows. Returns the place that it has reached.
    fn sift_towards(&mut self, mut at: usize, end: usize, best: &mut BestPlace) -> Result<usize> {
        let is_falling = end > at;
        let halvings = if is_falling {
            let layers: usize = self.list[at]
                .iter()
                .map(|&var| self.layers.layers_in_use(var))
                .sum();
            layers.min(MAX_HALVINGS)
        } else {
            MAX_HALVINGS
        };
        let ahead = if is_falling { at + 1..end + 1 } else { end..at };
        let mut savings_ahead: usize = ahead
            .map(|other| self.most_saved(at, other, halvings))
            .sum();
        let mut smallest = self.size();
        while at != end {
            // At best the block itself shrinks to one node.
            let lower_bound = self.layers.decisions - self.width(at) - savings_ahead + 1;
            if lower_bound >= best.size || self.size() > self.ceiling(smallest) {
                break;
            }
            let next = if is_falling { at + 1 } else { at - 1 };
            savings_ahead -= self.most_saved(at, next, halvings);
            at = self.step(at, end)?;
            smallest = smallest.min(self.size());
            if self.size() < best.size {
                *best = BestPlace {
                    size: self.size(),
                    at,
                };
            }
        }
        Ok(at)
    }

    /// The most nodes that `other` can lose when the block at `at` passes it.
    ///
    /// A layer that moves down leaves each that it passes with at least half of its nodes, since
    /// moving back at most doubles them. One that moves up may leave just one: `MAX_HALVINGS`.
    fn most_saved(&self, at: usize, other: usize, halvings: usize) -> usize {
        if !self.interact(at, other) {
            return 0;
        }
        let width = self.width(other);
        width - width.div_ceil(1 << halvings)
    }
}
