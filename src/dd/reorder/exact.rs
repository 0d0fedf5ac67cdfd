//! The best order, by dynamic programming over sets of blocks (Friedman and Supowit).
//!
//! The width of a block depends on which blocks are above it, but not on their order. So the best
//! order of each set of top blocks extends the best order of one of its subsets.

use super::{blocks::Blocks, sift::Affinity};
use crate::base::{Code, Error, Result};
use alloc::{format, vec, vec::Vec};

const MAX_BLOCKS: usize = 16;

impl Blocks<'_> {
    pub fn find_best(&mut self) -> Result<()> {
        let count = self.sink_unused();
        if count > MAX_BLOCKS {
            let message = format!(
                "exact ordering takes at most {MAX_BLOCKS} variables or groups, and {count} are \
                 in use"
            );
            return Err(Error::new(Code::TooLarge, message).with_hint("sift, or try `genetic`"));
        }
        self.sift(Affinity::None)?;
        self.sink_unused();
        let (blocks, bound) = (self.list.clone(), self.size());
        let order_of = |top: &[usize]| {
            let rest = (0..blocks.len()).filter(|block| !top.contains(block));
            top.iter()
                .copied()
                .chain(rest)
                .flat_map(|block| blocks[block].iter().copied())
                .collect::<Vec<_>>()
        };
        // For each set: the fewest nodes in its blocks when they are on top, and the lowest block
        // of that order.
        let mut best = vec![(usize::MAX, 0); 1 << count];
        best[0].0 = 0;
        let chain = |best: &[(usize, usize)], set: usize| {
            let sets = core::iter::successors(Some(set), |&set| Some(set & !(1 << best[set].1)));
            let mut top: Vec<usize> = sets
                .take_while(|&set| set != 0)
                .map(|set| best[set].1)
                .collect();
            top.reverse();
            top
        };
        for set in 0..best.len() - 1 {
            let (nodes, depth) = (best[set].0, set.count_ones() as usize);
            if nodes.saturating_add(count - depth) >= bound {
                continue;
            }
            self.arrange(&order_of(&chain(&best, set)), usize::MAX)?;
            for (offset, block) in (0..count).filter(|block| set >> block & 1 == 0).enumerate() {
                self.shift(depth + offset, depth, usize::MAX)?;
                let larger = &mut best[set | 1 << block];
                *larger = (*larger).min((nodes + self.width(depth), block));
            }
        }
        let top = if best[best.len() - 1].0 < bound {
            chain(&best, best.len() - 1)
        } else {
            Vec::new()
        };
        self.arrange(&order_of(&top), usize::MAX).map(drop)
    }
}
