//! Sifting (Rudell), with lower bounds, and its variants that move related variables as one.

use super::blocks::Blocks;
use crate::base::{Result, Sorting};
use alloc::vec::Vec;

/// Which neighbours a block takes along.
#[derive(Clone, Copy, PartialEq)]
pub enum Affinity {
    None,
    Symmetric,
    NearlySymmetric,
}

impl Blocks<'_> {
    /// One pass over all blocks, the widest first.
    pub fn sift(&mut self, affinity: Affinity) -> Result<()> {
        let mut lengths = alloc::vec![0; self.list.iter().map(Vec::len).sum()];
        self.list
            .iter()
            .for_each(|block| lengths[block[0].index()] = block.len());
        let mut turns: Vec<usize> = (0..self.list.len())
            .filter(|&at| self.width(at) > 0)
            .collect();
        turns.stable_sort_by_key(|&at| core::cmp::Reverse(self.width(at)));
        for head in turns
            .into_iter()
            .map(|at| self.list[at][0])
            .collect::<Vec<_>>()
        {
            // A block that was taken along has had its turn.
            let Some(mut at) = self.list.iter().position(|block| block[0] == head) else {
                continue;
            };
            at = self.sift_block(at)?;
            while let Some(merged) = self.take_along(at, affinity) {
                at = self.sift_block(merged)?;
            }
        }
        for merged in core::mem::take(&mut self.list) {
            self.list.extend(
                merged
                    .chunk_by(|_, below| lengths[below.index()] == 0)
                    .map(Vec::from),
            );
        }
        Ok(())
    }

    /// Merges a block with the neighbours that it has an affinity for, if any, and returns the
    /// merged block's place.
    fn take_along(&mut self, mut at: usize, affinity: Affinity) -> Option<usize> {
        let tolerance = match affinity {
            Affinity::None => return None,
            Affinity::Symmetric => 0,
            Affinity::NearlySymmetric => 20,
        };
        let blocks = self.list.len();
        loop {
            let drawn = |&upper: &usize| match self.list.get(upper..upper + 2) {
                Some([upper, lower]) => {
                    self.layers
                        .symmetric(upper[upper.len() - 1], lower[0], tolerance)
                }
                _ => false,
            };
            let Some(upper) = (at.saturating_sub(1)..=at).find(drawn) else {
                return (self.list.len() < blocks).then_some(at);
            };
            let lower = self.list.remove(upper + 1);
            self.list[upper].extend(lower);
            at = upper;
        }
    }

    /// Leaves a block where the diagrams are smallest, and returns that place.
    fn sift_block(&mut self, start: usize) -> Result<usize> {
        let last = self.list.len() - 1;
        let (near, far) = if 2 * start > last {
            (last, 0)
        } else {
            (0, last)
        };
        let mut best = (self.size(), start);
        let turn = self.explore(start, near, &mut best)?;
        let back = self.shift(turn, start, usize::MAX)?;
        let end = self.explore(back, far, &mut best)?;
        self.shift(end, best.1, usize::MAX)
    }

    /// Moves a block towards one end for as long as a smaller size than `best` is possible and
    /// growth allows.
    fn explore(&mut self, mut at: usize, end: usize, best: &mut (usize, usize)) -> Result<usize> {
        // Only the block and those that it meets can shrink. A variable that moves down leaves each
        // that it passes with at least half of its nodes, since moving back at most doubles them.
        let layers: usize = self.list[at]
            .iter()
            .map(|&var| self.layers.depth(var))
            .sum();
        let falling = end > at;
        let at_stake = |blocks: &Self, at: usize, other: usize| {
            let width = if blocks.interact(at, other) {
                blocks.width(other)
            } else {
                0
            };
            width
                - if falling {
                    width.div_ceil(1 << layers.min(30))
                } else {
                    width.min(1)
                }
        };
        let ahead = if falling { at + 1..end + 1 } else { end..at };
        let mut gain: usize = ahead.map(|other| at_stake(self, at, other)).sum();
        let mut least = self.size();
        while at != end
            && self.size() - self.width(at) - gain + 1 < best.0
            && self.size() <= self.ceiling(least)
        {
            gain -= at_stake(self, at, if falling { at + 1 } else { at - 1 });
            at = self.step(at, end)?;
            least = least.min(self.size());
            if self.size() < best.0 {
                *best = (self.size(), at);
            }
        }
        Ok(at)
    }
}
