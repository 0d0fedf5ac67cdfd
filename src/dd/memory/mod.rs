//! Running an operation in limited memory.
//!
//! Nothing counts references, and a collection moves nodes. So garbage is collected only between
//! operations, when the root table has every edge that is in use. An operation that runs out of
//! room, or that has grown so much that a better order may pay, unwinds and is started again.
//!
//! `schedule` says when to collect and to reorder. `growth` says how large the arena and its two
//! tables become.

mod growth;
mod schedule;

pub use growth::{CHECKPOINT_INTERVAL, Window};
pub use schedule::Schedule;

use super::{
    edge::{FIRST_NODE, MAX_NODES},
    marks::Marks,
    store::{OpResult, Reason, Store},
};
use crate::base::{Code, Result, needs_whole_module};

/// What a store has done since it was made.
#[derive(Default)]
pub struct Totals {
    /// Steps up to the last checkpoint.
    steps: u64,
    pub peak_nodes: usize,
    pub peak_bytes: usize,
    pub collections: usize,
    pub reorderings: usize,
}

impl Store {
    pub fn bytes(&self) -> usize {
        self.arena.bytes() + self.cache.bytes() + self.leaves.bytes()
    }

    /// Steps so far. Nearly all of them are cache misses.
    pub fn steps(&self) -> u64 {
        self.totals.steps + u64::from(CHECKPOINT_INTERVAL - self.fuel)
    }

    /// The arena length that the budget allows.
    pub fn node_limit(&self) -> usize {
        let decisions = self.meter.budget().node_limit();
        decisions.saturating_add(FIRST_NODE).min(MAX_NODES)
    }

    /// Runs an operation to its end, collecting and reordering before it and between attempts.
    pub fn run(&mut self, operation: &mut dyn FnMut(&mut Self) -> OpResult<()>) -> Result<()> {
        let outcome = self.run_with_retries(operation);
        // The caller needs some memory to go on with, if only to report the error.
        if matches!(&outcome, Err(error) if error.code() == Code::MemoryLimit) {
            self.trim();
        }
        outcome
    }

    fn run_with_retries(
        &mut self,
        operation: &mut dyn FnMut(&mut Self) -> OpResult<()>,
    ) -> Result<()> {
        if self.schedule.is_collection_due(self.arena.len()) {
            self.collect();
            if self.schedule.is_reordering_due(self.arena.len()) {
                self.reorder_if_earned()?;
            }
        }
        let mut allowance = self.schedule.allowance(self.steps(), self.order.len());
        let mut times_full = 0;
        loop {
            let nodes_before = self.arena.len();
            self.begin_attempt(allowance);
            let Err(halt) = operation(self) else {
                debug_assert_eq!(self.depth, 0);
                return Ok(());
            };
            match self.reason(halt) {
                Reason::Failed(error) => return Err(error),
                Reason::Reorder => {
                    self.collect();
                    self.reorder_if_earned()?;
                    allowance = allowance.saturating_mul(schedule::ALLOWANCE_GROWTH);
                }
                Reason::Full(error) => {
                    // Another attempt is of use only if something has changed. The collection may
                    // have freed older garbage, which can happen once; or a new order may be
                    // smaller. The third failure is final.
                    self.collect();
                    times_full += 1;
                    if times_full == 1 && self.arena.len() < nodes_before {
                        continue;
                    }
                    match self.schedule.automatic {
                        Some(reordering) if times_full < 3 => self.reorder(reordering)?,
                        _ => return Err(error),
                    }
                }
            }
        }
    }

    /// With automatic reordering, the attempt is interrupted once it has made `allowance` nodes.
    fn begin_attempt(&mut self, allowance: usize) {
        self.depth = 0;
        self.window = Window {
            steps: self.steps(),
            nodes: self.arena.len(),
        };
        self.interrupt_at = match self.schedule.automatic {
            Some(_) => self.arena.len().saturating_add(allowance),
            None => usize::MAX,
        };
        self.update_room();
    }

    /// Folds all limits on the arena's length into one, so that making a node takes one comparison.
    fn update_room(&mut self) {
        self.arena
            .set_room(self.node_limit().min(self.interrupt_at));
    }

    /// It must follow a collection.
    fn reorder_if_earned(&mut self) -> Result<()> {
        let is_earned = self.schedule.steps_to_wait(self.steps(), self.order.len()) == 0;
        match self.schedule.automatic {
            Some(reordering) if is_earned => self.reorder(reordering),
            _ => Ok(()),
        }
    }

    /// Frees every node that no handle reaches. The others move, so no edge may be in use.
    pub fn collect(&mut self) {
        needs_whole_module();
        // Only a collection lowers these figures, so this is where they peak.
        self.totals.peak_nodes = self.totals.peak_nodes.max(self.arena.len() - FIRST_NODE);
        self.totals.peak_bytes = self.totals.peak_bytes.max(self.bytes());

        let live = Marks::new(self.arena.nodes(), self.roots.borrow().values().copied());
        if live.count() < self.arena.len() {
            self.arena.compact(&live);
            for root in self.roots.borrow_mut().values_mut() {
                *root = live.forward(*root);
            }
            self.nodes_moved();
        }
        self.totals.collections += 1;
        self.plan_collection();
    }

    /// Drops what still refers to nodes by their old places.
    pub fn nodes_moved(&mut self) {
        self.cache.clear();
        self.leaves.reindex(&mut self.arena);
    }
}
