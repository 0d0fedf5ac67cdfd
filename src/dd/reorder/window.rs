//! Window permutation: every order of a few neighbouring blocks, by exchanges of neighbours alone.

use super::blocks::Blocks;
use crate::base::Result;
use alloc::vec::Vec;

impl Blocks<'_> {
    /// Slides a window from the top to the bottom, leaving each in its best order.
    pub fn permute_windows(&mut self, width: usize) -> Result<()> {
        let width = width.min(self.list.len());
        let exchanges = plain_changes(width);
        for top in 0..=self.list.len() - width {
            let mut best_size = self.size();
            let mut best_order = self.order();
            for offset in &exchanges {
                self.exchange(top + offset)?;
                if self.size() < best_size {
                    best_size = self.size();
                    best_order = self.order();
                }
            }
            self.permute(&best_order)?;
        }
        Ok(())
    }
}

/// Exchanges of neighbours that take `count` items through all their orders: the last item sweeps
/// across the others, which advance by one of their own changes at each turn.
fn plain_changes(count: usize) -> Vec<usize> {
    if count < 2 {
        return Vec::new();
    }
    let mut changes: Vec<usize> = (0..count - 1).rev().collect();
    for (turn, inner) in plain_changes(count - 1).into_iter().enumerate() {
        let is_at_top = turn % 2 == 0;
        if is_at_top {
            changes.push(inner + 1);
            changes.extend(0..count - 1);
        } else {
            changes.push(inner);
            changes.extend((0..count - 1).rev());
        }
    }
    changes
}

#[test]
fn plain_changes_visit_every_order_once() {
    let mut items = [0, 1, 2, 3];
    let mut seen = alloc::collections::BTreeSet::from([items]);
    for at in plain_changes(4) {
        items.swap(at, at + 1);
        assert!(seen.insert(items));
    }
    assert_eq!(seen.len(), 24);
}
