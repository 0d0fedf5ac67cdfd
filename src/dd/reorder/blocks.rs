//! The order as a list of blocks, and the moves that every search is made of. A block is a group or
//! one variable.

use super::layers::Layers;
use crate::base::{Meter, Result};
use crate::dd::order::Var;
use alloc::{vec, vec::Vec};

pub struct Blocks<'a> {
    pub layers: Layers,
    /// From the top down.
    pub list: Vec<Vec<Var>>,
    max_growth: f64,
    meter: &'a mut Meter,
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
        self.exchange(from.min(next)).map(|()| next)
    }

    /// Moves a block to `to`, or until the size passes `ceiling`, and returns where it is.
    pub fn shift(&mut self, mut from: usize, to: usize, ceiling: usize) -> Result<usize> {
        while from != to && self.size() <= ceiling {
            from = self.step(from, to)?;
        }
        Ok(from)
    }

    /// Moves the blocks into the order of their variables in `order`; false if the size passed
    /// `ceiling` on the way.
    pub fn arrange(&mut self, order: &[Var], ceiling: usize) -> Result<bool> {
        let mut places = vec![0; order.len()];
        order
            .iter()
            .enumerate()
            .for_each(|(place, var)| places[var.index()] = place);
        for at in 1..self.list.len() {
            let place = places[self.list[at][0].index()];
            let to = self.list[..at].partition_point(|block| places[block[0].index()] < place);
            if self.shift(at, to, ceiling)? != to {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Moves the blocks that have no node to the bottom, and returns how many others there are.
    pub fn sink_unused(&mut self) -> usize {
        let layers = &self.layers;
        let unused = |block: &Vec<Var>| block.iter().all(|&var| layers.width(var) == 0);
        let (idle, used): (Vec<_>, Vec<_>) = core::mem::take(&mut self.list)
            .into_iter()
            .partition(unused);
        let count = used.len();
        self.list = [used, idle].concat();
        count
    }
}
