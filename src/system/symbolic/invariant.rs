//! Shortest paths to a bad state, searched from either end or both.

use super::graph::Graph;
use crate::base::{Result, keywords};
use crate::dd::{Bdd, Diagram};
use crate::system::path::Path;
use alloc::vec;

keywords! {
    /// How BDDs search for a state that breaks an invariant. Each finds a shortest path.
    pub enum Strategy: "strategy" {
        /// From the initial states.
        Forward = "forward",
        /// From the bad states.
        Backward = "backward",
        /// From whichever side has the smaller frontier.
        Both = "both",
    }
}

impl Graph {
    /// For the strategies that search backwards.
    pub(super) fn path_from_both_ends(
        &self,
        bad: &Bdd,
        strategy: Strategy,
    ) -> Result<Option<Path>> {
        let (mut layers, mut seen) = (
            [vec![self.initial.clone()], vec![bad.clone()]],
            [self.initial.clone(), bad.clone()],
        );
        loop {
            let [near, far] = layers.each_ref().map(|own| own[own.len() - 1].clone());
            if near.is_false() || far.is_false() {
                return Ok(None);
            }
            if near.intersects(&far)? {
                let mut path = self.path_through(&layers[0], &far)?;
                layers[1]
                    .iter()
                    .rev()
                    .skip(1)
                    .try_for_each(|layer| self.step(&mut path, &self.constant(true), layer))?;
                return Ok(Some(path));
            }
            let side =
                usize::from(strategy == Strategy::Backward || far.node_count() < near.node_count());
            let new = if side == 0 {
                self.successors(&near)?.and_not(&seen[0])?
            } else {
                self.predecessors(&far, &!&seen[1])?
            };
            seen[side] = seen[side].or(&new)?;
            layers[side].push(new);
        }
    }
}
