//! Swapping two neighbouring variables in place.
//!
//! Only the upper variable's nodes are ever looked up, so each swap builds one small table of them
//! and no unique table is kept between swaps.

use super::layers::{Cell, Layer, Layers, layer_of};
use crate::base::Result;
use crate::dd::{
    edge::{Edge, HASH_MULTIPLIER, MAX_NODES},
    order::Var,
};
use alloc::vec::Vec;
use core::mem::take;

impl Layers {
    /// Moves `upper` below its neighbour `lower`, and tells how many nodes that went through.
    pub fn swap(&mut self, upper: Var, lower: Var) -> Result<usize> {
        if !self.interact(upper, lower) {
            return Ok(0);
        }
        let work = self.width(upper) + self.width(lower);
        let x = layer_of(upper);
        let y = layer_of(lower);
        // Each variable has two layers. The lower one of x is the first to pass both of y.
        for (x, y) in [(x + 1, y), (x + 1, y + 1), (x, y), (x, y + 1)] {
            if !self.members[usize::from(x)].is_empty() && !self.members[usize::from(y)].is_empty()
            {
                self.swap_layers(x, y)?;
            }
        }
        Ok(work)
    }

    fn swap_layers(&mut self, x: Layer, y: Layer) -> Result<()> {
        // A node of x without a child in y only sinks. Each of the others becomes a node of y, over
        // two of x.
        let mut xs = take(&mut self.members[usize::from(x)]);
        let mut rewritten = take(&mut self.rewritten);
        rewritten.resize(xs.len(), 0);
        // Which of the two a node is cannot be predicted. So it is written to both lists, and
        // counted in one, without a branch.
        let mut kept = 0;
        let mut taken = 0;
        for at in 0..xs.len() {
            let index = xs[at];
            let cell = &self.cells[index as usize];
            let tests_y = (self.cells[cell.low.index()].layer == y)
                | (self.cells[cell.high.index()].layer == y);
            xs[kept] = index;
            rewritten[taken] = index;
            kept += usize::from(!tests_y);
            taken += usize::from(tests_y);
        }
        xs.truncate(kept);
        rewritten.truncate(taken);
        if taken > 0 {
            let before = xs.len() + self.members[usize::from(y)].len();
            self.prepare(&mut xs, 2 * taken)?;
            for &index in &rewritten {
                let Cell {
                    low,
                    high,
                    suppressed,
                    ..
                } = self.cells[index as usize];
                let (f00, f01) = self.release(low, y, suppressed);
                let (f10, f11) = self.release(high, y, suppressed);
                let low = self.acquire(&mut xs, x, f00, f10, suppressed);
                let high = self.acquire(&mut xs, x, f01, f11, suppressed);
                let cell = &mut self.cells[index as usize];
                self.edges_to_empty -= usize::from(cell.leads_to_empty());
                cell.low = low;
                self.edges_to_empty += usize::from(cell.leads_to_empty());
                cell.high = high;
                cell.layer = y;
            }
            self.drop_unreferenced(y);
            self.decisions =
                self.decisions + xs.len() + self.members[usize::from(y)].len() - before;
            self.members[usize::from(y)].extend_from_slice(&rewritten);
        }
        self.members[usize::from(x)] = xs;
        self.rewritten = rewritten;
        Ok(())
    }

    /// Makes room for `added` nodes, and enters those that sink into the table.
    fn prepare(&mut self, xs: &mut Vec<u32>, added: usize) -> Result<()> {
        let fresh = added.saturating_sub(self.free.len());
        // At most half full, which keeps linear probing short.
        let slots = (2 * (xs.len() + added)).next_power_of_two();
        self.table.clear();
        let reserved = self
            .cells
            .try_reserve(fresh)
            .and(self.table.try_reserve(slots))
            .and(xs.try_reserve(added));
        if reserved.is_err() || self.cells.len() + fresh > self.cell_limit.min(MAX_NODES) {
            return Err(self.budget.out_of_memory());
        }
        self.table.resize(slots, (0, 0));
        for &index in xs.iter() {
            let cell = &self.cells[index as usize];
            let (key, slot) = self.probe(cell.low, cell.high);
            self.table[slot] = (key, index);
        }
        Ok(())
    }

    /// The key of a pair of children, and the slot that has it or is free for it.
    #[inline(always)]
    fn probe(&self, low: Edge, high: Edge) -> (u64, usize) {
        let key = u64::from(low.bits()) << 32 | u64::from(high.bits());
        let mask = self.table.len() - 1;
        let hash = (key.wrapping_mul(HASH_MULTIPLIER) >> 32) as u32;
        // The upper bits of a product are the well mixed ones.
        let mut slot = (u64::from(hash) >> (mask as u32).leading_zeros()) as usize;
        while self.table[slot].0 != key && self.table[slot].0 != 0 {
            slot = (slot + 1) & mask;
        }
        (key, slot)
    }

    /// Gives up a reference to a node, and returns its cofactors by `y`.
    #[inline(always)]
    fn release(&mut self, edge: Edge, y: Layer, suppressed: bool) -> (Edge, Edge) {
        let cell = &mut self.cells[edge.index()];
        cell.references -= 1;
        cell.cofactors(edge, y, suppressed)
    }

    /// Takes a reference to the reduced node of `x` with these children.
    #[inline(always)]
    fn acquire(
        &mut self,
        xs: &mut Vec<u32>,
        x: Layer,
        low: Edge,
        high: Edge,
        suppressed: bool,
    ) -> Edge {
        let is_redundant = if suppressed {
            high == Edge::EMPTY
        } else {
            high == low
        };
        if is_redundant {
            self.cells[low.index()].references += 1;
            return low;
        }
        let flip = high.is_complement();
        let low = low.flip_if(flip);
        let high = high.flip_if(flip);
        let (key, slot) = self.probe(low, high);
        if self.table[slot].0 == key {
            let index = self.table[slot].1 as usize;
            self.cells[index].references += 1;
            return Edge::to(index).flip_if(flip);
        }
        let cell = Cell {
            low,
            high,
            references: 1,
            layer: x,
            suppressed,
        };
        self.edges_to_empty += usize::from(cell.leads_to_empty());
        let index = self.free.pop().unwrap_or(self.cells.len() as u32);
        match self.cells.get_mut(index as usize) {
            Some(free) => *free = cell,
            None => self.cells.push(cell),
        }
        self.cells[low.index()].references += 1;
        self.cells[high.index()].references += 1;
        self.table[slot] = (key, index);
        xs.push(index);
        Edge::to(index as usize).flip_if(flip)
    }

    /// Frees the nodes of `y` that have lost their last parent. Their children are still in use
    /// below `x`.
    fn drop_unreferenced(&mut self, y: Layer) {
        let Self {
            members,
            cells,
            free,
            edges_to_empty,
            ..
        } = self;
        members[usize::from(y)].retain(|&index| {
            let Cell {
                low,
                high,
                references,
                ..
            } = cells[index as usize];
            if references == 0 {
                cells[low.index()].references -= 1;
                cells[high.index()].references -= 1;
                *edges_to_empty -= usize::from(low == Edge::EMPTY);
                free.push(index);
            }
            references > 0
        });
    }
}
