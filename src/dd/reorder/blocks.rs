//! The order as a list of blocks, and the moves that every search is made of. A block is a group or
//! one variable.

use super::layers::Layers;
use crate::base::{Meter, Result};
use crate::dd::order::{Var, levels_in};
use alloc::vec::Vec;

pub struct Blocks<'a> {
    pub layers: Layers,
    /// From the top down.
    pub list: Vec<Vec<Var>>,
    max_growth: f64,
    meter: &'a mut Meter,
}

/// Where a block stood when the diagrams were smallest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BestPlace {
    pub size: usize,
    pub at: usize,
}

impl<'a> Blocks<'a> {
    pub fn new(layers: Layers, list: Vec<Vec<Var>>, max_growth: f64, meter: &'a mut Meter) -> Self {
        Self {
            layers,
            list,
            max_growth,
            meter,
        }
    }

    pub fn finish(self) -> (Layers, Vec<Var>) {
        let order = self.order();
        (self.layers, order)
    }

    pub fn order(&self) -> Vec<Var> {
        self.list.concat()
    }

    /// The number of nodes in all diagrams, but for the terminals that every order has.
    pub fn size(&self) -> usize {
        self.layers.size()
    }

    /// The number of nodes in a block.
    pub fn width(&self, at: usize) -> usize {
        self.list[at]
            .iter()
            .map(|&var| self.layers.width(var))
            .sum()
    }

    /// Whether some diagram depends on both blocks. If none does, they pass each other for free.
    pub fn interact(&self, at: usize, other: usize) -> bool {
        self.list[at]
            .iter()
            .any(|&x| self.list[other].iter().any(|&y| self.layers.interact(x, y)))
    }

    /// The size past which a move that has seen `best` gives up.
    pub fn ceiling(&self, best: usize) -> usize {
        ((best as f64 * self.max_growth) as usize).min(self.meter.budget().node_limit())
    }

    /// Exchanges a block with the one below it.
    pub fn exchange(&mut self, at: usize) -> Result<()> {
        let mut work = 1;
        for &lower in &self.list[at + 1] {
            for &upper in self.list[at].iter().rev() {
                work += self.layers.swap(upper, lower)?;
            }
        }
        self.list.swap(at, at + 1);
        self.meter.progress.size = self.size();
        self.meter.spend(work)
    }

    /// Moves a block one place towards `to`, and returns its new place.
    pub fn step(&mut self, from: usize, to: usize) -> Result<usize> {
        let next = if to > from { from + 1 } else { from - 1 };
        self.exchange(from.min(next))?;
        Ok(next)
    }

    /// Moves a block to another place.
    pub fn shift(&mut self, from: usize, to: usize) -> Result<()> {
        self.shift_within(from, to, usize::MAX)?;
        Ok(())
    }

    /// Moves a block to `to`, or until the size passes `ceiling`, and returns where it is.
    pub fn shift_within(&mut self, mut from: usize, to: usize, ceiling: usize) -> Result<usize> {
        while from != to && self.size() <= ceiling {
            from = self.step(from, to)?;
        }
        Ok(from)
    }

    /// Moves the blocks into the order that their variables have in `order`.
    pub fn permute(&mut self, order: &[Var]) -> Result<()> {
        self.permute_within(order, usize::MAX)?;
        Ok(())
    }

    /// The same, but gives up and returns false if the size passes `ceiling` on the way. It is an
    /// insertion sort, which takes the fewest exchanges of neighbours.
    pub fn permute_within(&mut self, order: &[Var], ceiling: usize) -> Result<bool> {
        let levels = levels_in(order);
        let level_of = |block: &[Var]| levels[block[0].index()];
        for at in 1..self.list.len() {
            let level = level_of(&self.list[at]);
            let to = self.list[..at].partition_point(|block| level_of(block) < level);
            if self.shift_within(at, to, ceiling)? != to {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Moves the blocks that have no node to the bottom, and returns how many others there are. No
    /// node changes, so it takes no swap.
    pub fn sink_unused(&mut self) -> usize {
        let mut unused = Vec::new();
        for block in core::mem::take(&mut self.list) {
            if block.iter().all(|&var| self.layers.width(var) == 0) {
                unused.push(block);
            } else {
                self.list.push(block);
            }
        }
        let used = self.list.len();
        self.list.append(&mut unused);
        used
    }
}
