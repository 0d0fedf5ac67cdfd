//! When to collect garbage, and when to reorder.
//!
//! **Collection** costs time in proportion to the live nodes, the handles and the tables, and it
//! empties the cache. So the next one waits until the arena has grown in proportion to each of
//! those, which spreads its cost over the nodes made since.
//!
//! **Automatic reordering** runs whenever the live nodes have doubled. They are known only after a
//! collection, so with reordering on, collections come as early as a reordering could be due. One
//! operation can also blow up on its own. It has an allowance of nodes, and past that it is
//! interrupted for a reordering.
//!
//! **Patient reordering** is for fixpoints. Their diagrams come and go, so an order that suits
//! those of one moment gains little, and sifting at every doubling could take most of the time. A
//! patient reordering also waits until the operations since the last one have cost as much as it
//! will, and longer after one that gained little.

use crate::dd::{reorder::Reordering, store::Store};

/// An arena of fewer nodes, 2 MiB, is not worth an emptied cache.
const FIRST_COLLECTION: usize = 1 << 17;

/// Fewer live nodes than this are quick to work on in any order.
const FIRST_REORDERING: usize = 1 << 12;

/// A collection only glances at a handle, so this many count as one live node.
const HANDLES_PER_NODE: usize = 8;

/// At most this many bytes of cache are cleared for each node in the arena.
const CACHE_BYTES_PER_NODE: usize = 64;

/// An operation may make this many times the nodes at which reordering is due, and this many times
/// more after each interruption. So it ends even if no order helps, and the attempts that were
/// given up have made a third as many nodes as the last one may.
pub const ALLOWANCE_GROWTH: usize = 4;

/// Patience lets an operation make at most this many nodes, 64 MiB, without an interruption.
const MAX_PATIENT_ALLOWANCE: u64 = 1 << 22;

/// Sifting takes each variable past the live nodes, so its cost follows the product of the two.
/// Patience is the steps to wait for every so many of that product.
const PATIENCE_UNIT: u64 = 64;

/// The estimate of what one sifting costs: three quarters of a step for each node and variable.
const LEAST_PATIENCE: u64 = 48;

/// A reordering that frees no more than a third of the nodes makes the next wait this many times
/// as long.
const PATIENCE_GROWTH: u64 = 6;

/// Past this, the wait stops growing, so that a long run still reorders now and then.
const MAX_GROWING_PATIENCE: u64 = 1 << 12;

pub struct Schedule {
    pub automatic: Option<Reordering>,
    /// The arena length at which the next operation begins with a collection.
    collect_at: usize,
    /// The number of live nodes at which a collection is followed by reordering.
    reorder_at: usize,
    /// See `PATIENCE_UNIT`. 0 if reordering does not wait.
    patience: u64,
    /// The store's steps at the last reordering.
    reordered_at: u64,
    /// The nodes that the last collection or reordering left.
    live: usize,
}

impl Schedule {
    pub fn new() -> Self {
        Self {
            automatic: None,
            collect_at: FIRST_COLLECTION,
            reorder_at: FIRST_REORDERING,
            patience: 0,
            reordered_at: 0,
            live: 0,
        }
    }

    pub fn be_patient(&mut self) {
        self.patience = LEAST_PATIENCE;
    }

    fn is_patient(&self) -> bool {
        self.patience > 0
    }

    pub fn is_collection_due(&self, nodes: usize) -> bool {
        nodes >= self.collect_at
    }

    pub fn is_reordering_due(&self, live: usize) -> bool {
        live >= self.reorder_at
    }

    /// How many more steps it takes to earn a reordering, when the store has taken `steps`.
    pub fn steps_to_wait(&self, steps: u64, variables: usize) -> u64 {
        let price = self.patience * self.live as u64 * variables as u64 / PATIENCE_UNIT;
        price.saturating_sub(steps - self.reordered_at)
    }

    /// The nodes that an operation may make before its first interruption.
    pub fn allowance(&self, steps: u64, variables: usize) -> usize {
        let allowance = self.reorder_at.saturating_mul(ALLOWANCE_GROWTH);
        if !self.is_patient() {
            return allowance;
        }
        // A step makes about one node at most, and an interruption is of no use before a reordering
        // has been earned.
        let wait = self.steps_to_wait(steps, variables);
        allowance.max(wait.min(MAX_PATIENT_ALLOWANCE) as usize)
    }
}

impl Store {
    /// Sets the arena length for the next collection, taking every stored node for a live one.
    pub fn plan_collection(&mut self) {
        let schedule = &mut self.schedule;
        schedule.live = self.arena.len();
        let mut earliest = match schedule.automatic {
            Some(_) => schedule.reorder_at,
            // Memory that is reserved may as well be used. The last eighth is left for the
            // operation that crosses the line.
            None => FIRST_COLLECTION.max(self.arena.capacity() / 8 * 7),
        };
        if schedule.is_patient() {
            earliest = earliest.max(FIRST_COLLECTION);
        }
        let marking = schedule.live + self.roots.borrow().span() / HANDLES_PER_NODE;
        let clearing = self.cache.bytes() / CACHE_BYTES_PER_NODE;
        schedule.collect_at = earliest.max(2 * marking).max(clearing);
    }

    /// Plans the next reordering, by what the one that has just ended left.
    pub fn plan_reordering(&mut self) {
        self.schedule.reordered_at = self.steps();
        let schedule = &mut self.schedule;
        if schedule.is_patient() {
            let has_paid = self.arena.len() < schedule.live / 3 * 2;
            schedule.patience = if has_paid {
                LEAST_PATIENCE
            } else {
                schedule.patience.min(MAX_GROWING_PATIENCE) * PATIENCE_GROWTH
            };
        }
        schedule.reorder_at = FIRST_REORDERING.max(2 * self.arena.len());
        self.plan_collection();
    }
}
