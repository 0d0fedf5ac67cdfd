//! What a recursive operation works with: nodes, the cache, and a way to unwind.

use super::{
    add::Leaves,
    arena::Arena,
    cache::{Cache, Key},
    edge::{Edge, Node, Rank},
    handle::Root,
    memory::{CHECKPOINT_INTERVAL, Schedule, Totals, Window},
    order::{Literal, Order, Var},
};
use crate::base::{Budget, Code, Error, Meter, Result, Slab, needs_whole_module};
use alloc::{format, rc::Rc, vec::Vec};
use core::{
    cell::{Cell, RefCell},
    hash::Hash,
};
use hashbrown::HashMap;

/// The deepest that an operation recurses: about one level for each variable that its operands test
/// along one path, and two for a set of cubes. A browser's worker has stack for little more, and an
/// overflow would end the instance.
pub const MAX_DEPTH: usize = 2000;

/// Small, so that a manager for one short formula costs next to nothing.
const FIRST_CACHE_BYTES: usize = 4096;

/// The sign that an operation is unwinding. The reason is in the store, which keeps results one
/// word wide.
pub struct Halt;

/// The result of a recursive operation, or of a part of one.
pub type OpResult<T = Edge> = Result<T, Halt>;

/// Why an operation was halted.
pub enum Reason {
    /// There is no room for a node. After a collection there may be.
    Full(Error),
    /// The operation has grown so much that a better order may pay.
    Reorder,
    Failed(Error),
}

/// The edges that outlive an operation, and so a collection.
pub type Roots = Slab<Edge>;

pub struct Store {
    pub arena: Arena,
    pub cache: Cache,
    pub leaves: Leaves,
    pub order: Order,
    pub roots: Rc<RefCell<Roots>>,
    pub schedule: Schedule,
    pub totals: Totals,
    pub window: Window,
    /// The arena length at which the running operation gives way to reordering.
    pub interrupt_at: usize,
    pub meter: Meter,
    /// Cache misses until the next `checkpoint`.
    pub fuel: u32,
    /// The levels of recursion that are open.
    pub depth: u32,
    pub hits: u64,
    reason: Cell<Option<Reason>>,
}

impl Store {
    pub const TASK: &str = "building diagrams";

    pub fn new(roots: Rc<RefCell<Roots>>) -> Self {
        Self {
            arena: Arena::new(),
            cache: Cache::new(FIRST_CACHE_BYTES),
            leaves: Leaves::default(),
            order: Order::default(),
            roots,
            schedule: Schedule::new(),
            totals: Totals::default(),
            window: Window::default(),
            interrupt_at: usize::MAX,
            meter: Meter::new(&Budget::default(), Self::TASK),
            fuel: CHECKPOINT_INTERVAL,
            depth: 0,
            hits: 0,
            reason: Cell::new(None),
        }
    }

    #[cold]
    pub fn halt(&self, reason: Reason) -> Halt {
        needs_whole_module();
        self.reason.set(Some(reason));
        Halt
    }

    #[cold]
    pub fn fail(&self, error: Error) -> Halt {
        self.halt(Reason::Failed(error))
    }

    pub fn reason(&self, _: Halt) -> Reason {
        self.reason
            .take()
            .unwrap_or_else(|| Reason::Failed(Error::internal("a halt without a reason")))
    }

    /// The edge behind a handle, which must be one of this manager's.
    pub fn edge(&self, handle: &impl AsRef<Root>) -> OpResult {
        handle
            .as_ref()
            .edge_in(&self.roots)
            .map_err(|error| self.fail(error))
    }

    pub fn rank_of(&self, var: Var) -> OpResult<Rank> {
        self.order
            .level(var)
            .map(|level| level.0 * 2)
            .map_err(|error| self.fail(error))
    }

    /// The rank of a literal in a set of cubes.
    pub fn rank_of_literal(&self, literal: Literal) -> OpResult<Rank> {
        Ok(self.rank_of(literal.var)? + Rank::from(!literal.value))
    }

    /// The ranks of some literals, from the top down, each once.
    pub fn ranks_of<L: Into<Literal> + Copy>(&self, items: &[L]) -> OpResult<Vec<Rank>> {
        let mut ranks = items
            .iter()
            .map(|&item| self.rank_of_literal(item.into()))
            .collect::<OpResult<Vec<_>>>()?;
        ranks.sort_unstable();
        ranks.dedup();
        Ok(ranks)
    }

    #[inline(always)]
    pub fn rank(&self, f: Edge) -> Rank {
        self.arena.node(f).rank
    }

    /// The one stored node with this decision. Reduction rules are the caller's.
    #[inline(always)]
    pub fn intern(&mut self, rank: Rank, low: Edge, high: Edge) -> OpResult {
        let node = Node {
            low,
            high,
            rank,
            next: 0,
        };
        match self.arena.intern(node) {
            Some(edge) => Ok(edge),
            None => self.intern_after_growth(rank, low, high),
        }
    }

    #[cold]
    #[inline(never)]
    fn intern_after_growth(&mut self, rank: Rank, low: Edge, high: Edge) -> OpResult {
        self.make_room()?;
        self.intern(rank, low, high)
    }

    /// Looks a result up. A miss enters a level of recursion, which `remember` leaves.
    #[inline(always)]
    pub fn recall(&mut self, key: Key) -> OpResult<Option<Edge>> {
        let known = self.cache.get(key);
        match known {
            Some(_) => self.hits += 1,
            None => self.enter()?,
        }
        Ok(known)
    }

    #[inline(always)]
    pub fn remember(&mut self, key: Key, result: Edge) -> OpResult {
        self.cache.put(key, result);
        self.depth -= 1;
        Ok(result)
    }

    /// Leaves a level of recursion, for an operation with a table of its own. Not inlined, to keep
    /// frames small.
    #[inline(never)]
    pub fn remember_in<K: Eq + Hash, V>(&mut self, known: &mut HashMap<K, V>, key: K, value: V) {
        known.insert(key, value);
        self.depth -= 1;
    }

    /// Enters a level of recursion, which is one step of the budget.
    #[inline(always)]
    pub fn enter(&mut self) -> OpResult<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH as u32 {
            Err(self.too_deep())
        } else {
            self.tick()
        }
    }

    #[cold]
    #[inline(never)]
    fn too_deep(&self) -> Halt {
        self.fail(Error::new(
            Code::TooLarge,
            format!("the operation goes more than {MAX_DEPTH} nodes deep, which is the limit"),
        ))
    }

    /// Counts one step of the budget.
    #[inline(always)]
    pub fn tick(&mut self) -> OpResult<()> {
        self.fuel -= 1;
        if self.fuel == 0 {
            self.checkpoint()
        } else {
            Ok(())
        }
    }
}
