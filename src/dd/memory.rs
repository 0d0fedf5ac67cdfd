//! When the store grows, collects and reorders.

use super::{
    cache::Cache,
    edge::{FIRST_NODE, MAX_NODES, Node},
    marks::Marks,
    reorder::Reordering,
    store::{Reason, Step, Store},
};
use crate::base::{Code, Error, Result, heap};
use alloc::format;

/// The counters and thresholds behind those decisions.
pub struct Upkeep {
    pub automatic: Option<Reordering>,
    /// The arena length at which the next operation begins with a collection.
    collect_at: usize,
    /// The number of live nodes at which a collection is followed by reordering.
    reorder_at: usize,
    /// The arena length at which the running operation gives way to reordering.
    interrupt_at: usize,
    /// `steps` and the arena length when the running operation began or the cache last grew, if
    /// that is later.
    window: (u64, usize),
    steps: u64,
    /// If not 0, an automatic reordering waits until the operations since the last one have taken
    /// this many steps for every 64 nodes and variable, so that it costs no more than they did. It
    /// grows after one that gains little.
    pub patience: u64,
    reordered_at: u64,
    /// The nodes that the last collection or reordering left.
    live: usize,
    pub peak_nodes: usize,
    pub peak_bytes: usize,
    pub collections: usize,
    pub reorderings: usize,
}

impl Upkeep {
    pub const LEAST_PATIENCE: u64 = 48;
    pub const CHECK_INTERVAL: u32 = 1024;
    const FIRST_COLLECTION: usize = 1 << 17;
    const FIRST_REORDERING: usize = 1 << 12;
    /// Up to this size the cache grows with use alone; it still fits a processor's second-level
    /// cache.
    const SMALL_CACHE: usize = 1 << 20;

    pub fn new() -> Self {
        Self {
            automatic: None,
            collect_at: Self::FIRST_COLLECTION,
            reorder_at: Self::FIRST_REORDERING,
            interrupt_at: usize::MAX,
            window: (0, 0),
            steps: 0,
            patience: 0,
            reordered_at: 0,
            live: 0,
            peak_nodes: 0,
            peak_bytes: 0,
            collections: 0,
            reorderings: 0,
        }
    }
}

impl Store {
    pub fn bytes(&self) -> usize {
        self.arena.bytes() + self.cache.bytes() + self.leaves.bytes()
    }

    /// Cache misses so far.
    pub fn steps(&self) -> u64 {
        self.upkeep.steps + u64::from(Upkeep::CHECK_INTERVAL - self.fuel)
    }

    /// Runs an operation to its end, collecting and reordering before it and between attempts.
    pub fn run(&mut self, operation: &mut dyn FnMut(&mut Self) -> Step<()>) -> Result<()> {
        let outcome = self.attempt(operation);
        if outcome
            .as_ref()
            .is_err_and(|error| error.code() == Code::MemoryLimit)
        {
            self.trim();
        }
        outcome
    }

    fn attempt(&mut self, operation: &mut dyn FnMut(&mut Self) -> Step<()>) -> Result<()> {
        if self.arena.len() >= self.upkeep.collect_at {
            self.collect();
            if self.arena.len() >= self.upkeep.reorder_at && self.has_earned_reordering() {
                self.reorder_if_automatic()?;
            }
        }
        let mut allowance = self.upkeep.reorder_at.saturating_mul(4);
        if self.upkeep.patience > 0 {
            allowance = allowance.max(self.steps_before_reordering().min(1 << 22) as usize);
        }
        let mut rescues = 0;
        loop {
            let len = self.arena.len();
            (self.depth, self.upkeep.window) = (0, (self.steps(), len));
            self.upkeep.interrupt_at = self
                .upkeep
                .automatic
                .map_or(usize::MAX, |_| len.saturating_add(allowance));
            self.arena
                .set_room(self.node_limit().min(self.upkeep.interrupt_at));
            let Err(halt) = operation(self) else {
                debug_assert_eq!(self.depth, 0);
                return Ok(());
            };
            match self.reason(halt) {
                Reason::Failed(error) => return Err(error),
                Reason::Reorder => {
                    self.collect();
                    if self.has_earned_reordering() {
                        self.reorder_if_automatic()?;
                    }
                    allowance = allowance.saturating_mul(4);
                }
                Reason::Full(error) => {
                    self.collect();
                    rescues += 1;
                    match rescues {
                        1 if self.arena.len() < len => {}
                        1 | 2 if self.upkeep.automatic.is_some() => self.reorder_if_automatic()?,
                        _ => return Err(error),
                    }
                }
            }
        }
    }

    fn steps_before_reordering(&self) -> u64 {
        let price = self.upkeep.patience * self.upkeep.live as u64 * self.order.len() as u64 / 64;
        price.saturating_sub(self.steps() - self.upkeep.reordered_at)
    }

    fn has_earned_reordering(&self) -> bool {
        self.steps_before_reordering() == 0
    }

    fn reorder_if_automatic(&mut self) -> Result<()> {
        self.upkeep
            .automatic
            .map_or(Ok(()), |reordering| self.reorder(reordering))
    }

    /// The arena length that the budget allows.
    pub fn node_limit(&self) -> usize {
        self.meter
            .budget()
            .node_limit()
            .saturating_add(FIRST_NODE)
            .min(MAX_NODES)
    }

    /// Frees every node that no handle reaches. The others move, so no edge may be in use.
    pub fn collect(&mut self) {
        self.note_peak();
        let live = Marks::new(self.arena.nodes(), self.roots.borrow().values().copied());
        if live.count() < self.arena.len() {
            self.arena.compact(&live);
            self.roots
                .borrow_mut()
                .values_mut()
                .for_each(|edge| *edge = live.forward(*edge));
            self.nodes_moved();
        }
        self.upkeep.collections += 1;
        self.plan_collection();
    }

    /// Collects, and gives back the memory that the nodes which are left do not need.
    pub fn trim(&mut self) {
        self.collect();
        let capacity = self.arena.len() + self.arena.len() / 4 + 1024;
        if capacity < self.arena.capacity() {
            let (table, cache) = (
                self.arena.table_bytes().min(4 * capacity),
                self.cache.bytes().min(2 * capacity),
            );
            self.cache = Cache::new(0);
            self.arena
                .with_new_table(table, |arena| arena.shrink(capacity));
            self.cache = Cache::new(cache);
            self.plan_collection();
        }
    }

    /// Drops what still refers to nodes by their old places.
    pub fn nodes_moved(&mut self) {
        self.cache.clear();
        self.leaves.find_again(&mut self.arena);
    }

    /// Spaces collections so that their cost, which follows the live nodes, handles and tables, is
    /// spread thin.
    pub fn plan_collection(&mut self) {
        let live = self.arena.len() + self.roots.borrow().span() / 8;
        let least = match self.upkeep.automatic {
            Some(_) => self.upkeep.reorder_at,
            None => Upkeep::FIRST_COLLECTION.max(self.arena.capacity() / 8 * 7),
        };
        self.upkeep.live = self.arena.len();
        let least = if self.upkeep.patience > 0 {
            least.max(Upkeep::FIRST_COLLECTION)
        } else {
            least
        };
        self.upkeep.collect_at = least.max(2 * live).max(self.cache.bytes() / 64);
    }

    pub fn note_reordering(&mut self) {
        self.upkeep.reorderings += 1;
        self.upkeep.reordered_at = self.steps();
        if self.upkeep.patience > 0 {
            let has_paid = self.arena.len() < self.upkeep.live / 3 * 2;
            self.upkeep.patience = if has_paid {
                Upkeep::LEAST_PATIENCE
            } else {
                self.upkeep.patience.min(1 << 12) * 6
            };
        }
        self.upkeep.reorder_at = Upkeep::FIRST_REORDERING.max(2 * self.arena.len());
        self.plan_collection();
    }

    pub fn note_peak(&mut self) {
        self.upkeep.peak_nodes = self.upkeep.peak_nodes.max(self.arena.len() - FIRST_NODE);
        self.upkeep.peak_bytes = self.upkeep.peak_bytes.max(self.bytes());
    }

    /// Makes room for at least one more node, or halts the operation.
    pub fn make_room(&mut self) -> Step<()> {
        let len = self.arena.len();
        if len >= self.node_limit() {
            let message = format!(
                "the limit of {} nodes was reached",
                self.node_limit() - FIRST_NODE
            );
            return Err(self.halt(Reason::Full(Error::new(Code::NodeLimit, message))));
        }
        if len >= self.upkeep.interrupt_at {
            return Err(self.halt(Reason::Reorder));
        }
        if len == self.arena.capacity() {
            self.grow();
        }
        if len == self.arena.capacity() {
            return Err(self.halt(Reason::Full(self.meter.budget().out_of_memory())));
        }
        self.arena
            .set_room(self.node_limit().min(self.upkeep.interrupt_at));
        Ok(())
    }

    /// Enlarges the arena and, with it, both tables, as far as the budget and the host allow.
    fn grow(&mut self) {
        const NODE_BYTES: usize = size_of::<Node>();
        let (len, limit) = (self.arena.len(), self.meter.budget().memory_limit());
        let wanted = if len < 1 << 18 {
            len * 2
        } else {
            len + len / 3
        };
        // At the limit, each node is left four bytes for the two tables.
        let capacity = wanted.min(self.node_limit()).min(limit / (NODE_BYTES + 4));
        if capacity <= len {
            return;
        }
        let spare = limit - capacity * NODE_BYTES;
        let table = self
            .arena
            .table_bytes()
            .max(self.arena.chained() * 8)
            .min(spare / 2);
        let cache = self.cache.bytes().max(capacity / 2).min(spare - table);
        // The tables go first, so that the arena can grow into their place.
        self.cache = Cache::new(0);
        self.arena.with_new_table(table, |arena| {
            let mut tries = [capacity, len + (capacity - len).div_ceil(8)].into_iter();
            tries.any(|own| {
                heap::has_room((own - len) * NODE_BYTES + table + cache)
                    && arena.reserve(own).is_ok()
            });
        });
        self.cache = Cache::new(cache);
    }

    /// Charges the budget, and enlarges a table that has become too small for its use.
    #[cold]
    #[inline(never)]
    pub fn checkpoint(&mut self) -> Step<()> {
        self.fuel = Upkeep::CHECK_INTERVAL;
        self.upkeep.steps += u64::from(Upkeep::CHECK_INTERVAL);
        self.meter.progress.size = self.arena.len();
        // Once the store has outgrown a processor's caches, a miss takes several times as long.
        let weight = 1 + (self.arena.len() >> 19).min(3);
        self.meter
            .spend(weight * Upkeep::CHECK_INTERVAL as usize)
            .map_err(|error| self.fail(error))?;

        let spare = self
            .meter
            .budget()
            .memory_limit()
            .saturating_sub(self.bytes());
        let (table, cache) = (self.arena.table_bytes(), self.cache.bytes());
        let entries = (cache / Cache::ENTRY_BYTES) as u64;
        // Many misses that make no node are the mark of results being lost and computed again.
        let (steps, len) = self.upkeep.window;
        let barren = (self.upkeep.steps - steps).saturating_sub((self.arena.len() - len) as u64);
        // A cache of more than eight bytes a node has to be earned by far more of them.
        let patience = if cache <= 4 * self.arena.len() { 1 } else { 8 };
        let outgrown = if cache < Upkeep::SMALL_CACHE {
            self.upkeep.steps > 2 * entries
        } else {
            barren > patience * entries
        };
        if self.arena.is_crowded() && table <= spare && heap::has_room(table) {
            self.arena.with_new_table(2 * table, |_| ());
        } else if outgrown && cache <= spare.min(1 << 27) && heap::has_room(cache) {
            self.cache = Cache::new(0);
            self.cache = Cache::new(2 * cache);
            self.upkeep.window = (self.upkeep.steps, self.arena.len());
        }
        Ok(())
    }
}
