//! How large the arena, the unique table and the cache become.
//!
//! All three start small, since most managers stay so. The arena grows when it is full. The unique
//! table doubles when its chains hold more than one node on average.
//!
//! The right size of the cache depends on the work rather than on the nodes. One that is too small
//! loses results, and an operation can then take exponential time; one that is too large only turns
//! each look-up into a miss in the processor's caches. A result that is computed a second time
//! makes no node, since its nodes exist. So the cache doubles when many steps have made no node.

use crate::base::{Code, Error, heap};
use crate::dd::{
    cache::Cache,
    edge::{FIRST_NODE, Node},
    store::{OpResult, Reason, Store},
};
use alloc::format;

/// The steps from one look at the budget and the tables to the next.
pub const CHECKPOINT_INTERVAL: u32 = 1024;

const NODE_BYTES: usize = size_of::<Node>();
const BUCKET_BYTES: usize = size_of::<u32>();

/// Up to this many nodes, 4 MiB, the arena doubles. Then it grows by a third, because wasm never
/// gives back what was reserved in vain.
const DOUBLING_NODES: usize = 1 << 18;

/// What a full arena leaves of the memory limit for the two tables, in bytes a node.
const TABLE_BYTES_AT_LIMIT: usize = 4;

/// If the host refuses the growth that is wanted, one part in so many of it is tried.
const FALLBACK_SHARE: usize = 8;

/// A trimmed arena has room for a quarter more nodes and this many, so that the next operation need
/// not grow it.
const SPARE_NODES: usize = 1024;

/// Up to this size the cache grows with use alone; it still fits a processor's second-level cache.
const SMALL_CACHE_BYTES: usize = 1 << 20;

/// Lost results do not double a cache that is larger than this.
const MAX_DOUBLING_CACHE_BYTES: usize = 1 << 27;

/// A cache that would have more bytes a node than this, half of what the nodes take, is oversized.
const AMPLE_CACHE_BYTES_PER_NODE: usize = 8;

/// Some operations make few nodes whatever the cache holds, such as tests of entailment. So an
/// oversized cache takes this many times the evidence.
const OVERSIZE_EVIDENCE: u64 = 8;

/// Once the store has outgrown a processor's caches, a miss takes several times as long. So the
/// budget is charged one step more for each so many nodes, 8 MiB, up to `MAX_STEP_WEIGHT`.
const NODES_PER_STEP_WEIGHT: usize = 1 << 19;
const MAX_STEP_WEIGHT: usize = 4;

/// The store's steps and nodes when the running operation began or the cache last grew, whichever
/// is later. The cache is judged by what has happened since.
#[derive(Default)]
pub struct Window {
    pub(super) steps: u64,
    pub(super) nodes: usize,
}

impl Store {
    /// Makes room for at least one more node, or halts the operation.
    pub fn make_room(&mut self) -> OpResult<()> {
        let len = self.arena.len();
        if len >= self.node_limit() {
            let limit = self.node_limit() - FIRST_NODE;
            let message = format!("the limit of {limit} nodes was reached");
            return Err(self.halt(Reason::Full(Error::new(Code::NodeLimit, message))));
        }
        if len >= self.interrupt_at {
            return Err(self.halt(Reason::Reorder));
        }
        if len == self.arena.capacity() {
            self.grow();
        }
        if len == self.arena.capacity() {
            return Err(self.halt(Reason::Full(self.meter.budget().out_of_memory())));
        }
        self.update_room();
        Ok(())
    }

    /// Enlarges the arena and, with it, both tables, as far as the budget and the host allow.
    fn grow(&mut self) {
        let len = self.arena.len();
        let memory_limit = self.meter.budget().memory_limit();
        let wanted = if len < DOUBLING_NODES {
            len * 2
        } else {
            len + len / 3
        };
        let affordable = memory_limit / (NODE_BYTES + TABLE_BYTES_AT_LIMIT);
        let capacity = wanted.min(self.node_limit()).min(affordable);
        if capacity <= len {
            return;
        }

        // The unique table gets two buckets for each node in its chains, and the cache half a byte
        // for each node. Neither shrinks, unless the limit leaves too little.
        let spare = memory_limit - capacity * NODE_BYTES;
        let two_buckets_each = 2 * BUCKET_BYTES * self.arena.chained();
        let table_bytes = self
            .arena
            .table_bytes()
            .max(two_buckets_each)
            .min(spare / 2);
        let cache_bytes = self
            .cache
            .bytes()
            .max(capacity / 2)
            .min(spare - table_bytes);

        // The tables go first, so that the arena can grow into their place.
        self.cache = Cache::new(0);
        self.arena.with_new_table(table_bytes, |arena| {
            let fallback = len + (capacity - len).div_ceil(FALLBACK_SHARE);
            for capacity in [capacity, fallback] {
                let bytes = (capacity - len) * NODE_BYTES + table_bytes + cache_bytes;
                if heap::has_room(bytes) && arena.reserve(capacity).is_ok() {
                    break;
                }
            }
        });
        self.cache = Cache::new(cache_bytes);
    }

    /// Collects, and gives back the memory that the nodes which are left do not need.
    pub fn trim(&mut self) {
        self.collect();
        let capacity = self.arena.len() + self.arena.len() / 4 + SPARE_NODES;
        if capacity >= self.arena.capacity() {
            return;
        }
        // At most a bucket and two bytes of cache for each node. Both grow again if they are used.
        let table_bytes = self.arena.table_bytes().min(BUCKET_BYTES * capacity);
        let cache_bytes = self.cache.bytes().min(2 * capacity);
        self.cache = Cache::new(0);
        self.arena
            .with_new_table(table_bytes, |arena| arena.shrink(capacity));
        self.cache = Cache::new(cache_bytes);
        self.plan_collection();
    }

    /// Charges the budget, and doubles a table that has become too small for its use.
    #[cold]
    #[inline(never)]
    pub fn checkpoint(&mut self) -> OpResult<()> {
        self.fuel = CHECKPOINT_INTERVAL;
        self.totals.steps += u64::from(CHECKPOINT_INTERVAL);
        self.meter.progress.size = self.arena.len();
        let weight = (1 + self.arena.len() / NODES_PER_STEP_WEIGHT).min(MAX_STEP_WEIGHT);
        if let Err(error) = self.meter.spend(weight * CHECKPOINT_INTERVAL as usize) {
            return Err(self.fail(error));
        }

        let spare = self
            .meter
            .budget()
            .memory_limit()
            .saturating_sub(self.bytes());
        let can_add = |bytes: usize| bytes <= spare && heap::has_room(bytes);
        let table_bytes = self.arena.table_bytes();
        let cache_bytes = self.cache.bytes();
        if self.arena.is_crowded() && can_add(table_bytes) {
            self.arena.with_new_table(2 * table_bytes, |_| ());
        } else if self.is_cache_too_small() && can_add(cache_bytes) {
            // The old one goes first, so that the two are never held at once.
            self.cache = Cache::new(0);
            self.cache = Cache::new(2 * cache_bytes);
            self.window = Window {
                steps: self.totals.steps,
                nodes: self.arena.len(),
            };
        }
        Ok(())
    }

    fn is_cache_too_small(&self) -> bool {
        let bytes = self.cache.bytes();
        let entries = (bytes / Cache::ENTRY_BYTES) as u64;
        if bytes < SMALL_CACHE_BYTES {
            // It has been written over twice.
            return self.totals.steps > 2 * entries;
        }
        if bytes > MAX_DOUBLING_CACHE_BYTES {
            return false;
        }
        let steps = self.totals.steps - self.window.steps;
        let new_nodes = (self.arena.len() - self.window.nodes) as u64;
        let steps_without_node = steps.saturating_sub(new_nodes);
        if 2 * bytes <= AMPLE_CACHE_BYTES_PER_NODE * self.arena.len() {
            steps_without_node > entries
        } else {
            steps_without_node > OVERSIZE_EVIDENCE * entries
        }
    }
}
