//! Shortest paths to a bad state, searched from either end or both.

use super::graph::TransitionGraph;
use crate::base::{Result, keywords};
use crate::dd::{Bdd, Diagram};
use crate::system::path::Path;
use alloc::{vec, vec::Vec};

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

/// One side of a search from both ends.
struct Side {
    layers: Vec<Bdd>,
    seen: Bdd,
}

impl Side {
    fn new(from: &Bdd) -> Self {
        Self {
            layers: vec![from.clone()],
            seen: from.clone(),
        }
    }

    fn frontier(&self) -> &Bdd {
        &self.layers[self.layers.len() - 1]
    }

    fn add(&mut self, layer: Bdd) -> Result<()> {
        self.seen = self.seen.or(&layer)?;
        self.layers.push(layer);
        Ok(())
    }
}

impl TransitionGraph {
    /// For the strategies that search backwards.
    pub(super) fn path_from_both_ends(
        &self,
        bad: &Bdd,
        strategy: Strategy,
    ) -> Result<Option<Path>> {
        let start = [Side::new(&self.initial), Side::new(bad)];
        self.resumably(vec![vec![bad.clone()]], start, |[near, far]| {
            while !near.frontier().intersects(far.frontier())? {
                if near.frontier().is_false() || far.frontier().is_false() {
                    return Ok(None);
                }
                if strategy == Strategy::Backward
                    || far.frontier().node_count() < near.frontier().node_count()
                {
                    far.add(self.predecessors(far.frontier(), &!&far.seen)?)?;
                } else {
                    near.add(self.successors(near.frontier())?.and_not(&near.seen)?)?;
                }
            }
            let mut path = self.path_through(&near.layers, far.frontier())?;
            for layer in far.layers.iter().rev().skip(1) {
                self.step(&mut path, &self.constant(true), layer)?;
            }
            Ok(Some(path))
        })
    }
}
