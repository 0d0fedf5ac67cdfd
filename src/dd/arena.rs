//! The bump arena and its unique table.
//!
//! A child is always older than its parent. A node that directly follows its younger child is found
//! there, and is not in the table at all. Depth-first operations make most nodes that way, so most
//! insertions touch nothing but the end of the arena.

use super::{
    edge::{Edge, FIRST_NODE, LEAF, Node, hash},
    marks::Marks,
};
use alloc::{collections::TryReserveError, vec, vec::Vec};

pub struct Arena {
    nodes: Vec<Node>,
    /// The newest node of each hash chain, or 0. Never empty.
    buckets: Vec<u32>,
    /// How many nodes are in chains.
    chained: usize,
    /// The length at which `intern` declines. Never above the capacity of `nodes`.
    room: usize,
}

impl Arena {
    /// Nodes and buckets at first: enough for a short formula.
    const FIRST_SIZE: usize = 256;

    pub fn new() -> Self {
        let mut nodes = Vec::with_capacity(Self::FIRST_SIZE);
        nodes.resize(FIRST_NODE, Node::TERMINAL);
        Self {
            nodes,
            buckets: vec![0; Self::FIRST_SIZE],
            chained: 0,
            room: 0,
        }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn capacity(&self) -> usize {
        self.nodes.capacity()
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn table_bytes(&self) -> usize {
        size_of_val(&self.buckets[..])
    }

    pub fn bytes(&self) -> usize {
        self.capacity() * size_of::<Node>() + self.table_bytes()
    }

    #[inline(always)]
    pub fn node(&self, edge: Edge) -> &Node {
        self.at(edge.index())
    }

    #[inline(always)]
    fn at(&self, index: usize) -> &Node {
        debug_assert!(index < self.nodes.len());
        // SAFETY: edges and chains refer to stored nodes. When nodes move, the root table is
        // rewritten and the cache is emptied, and no other edge outlives an operation.
        unsafe { self.nodes.get_unchecked(index) }
    }

    #[inline(always)]
    fn bucket(&self, node: &Node) -> usize {
        let children = u64::from(node.low.bits()) << 32 | u64::from(node.high.bits());
        ((u64::from(hash(children, node.rank)) * self.buckets.len() as u64) >> 32) as usize
    }

    /// The edge to the stored node with this decision, added if need be. `None` if that takes more
    /// room.
    #[inline(always)]
    pub fn intern(&mut self, mut node: Node) -> Option<Edge> {
        let youngest = node.youngest();
        let len = self.len();
        if youngest + 1 < len {
            let bucket = self.bucket(&node);
            // SAFETY: `bucket` scales a 32-bit fraction by the table's length.
            node.next = unsafe { *self.buckets.get_unchecked(bucket) };
            if self.at(youngest + 1).same_decision(&node) {
                return Some(Edge::to(youngest + 1));
            }
            let mut index = node.next as usize;
            while index > youngest {
                let candidate = self.at(index);
                if candidate.same_decision(&node) {
                    return Some(Edge::to(index));
                }
                index = candidate.next as usize;
            }
            if len >= self.room {
                return None;
            }
            // SAFETY: as above.
            unsafe { *self.buckets.get_unchecked_mut(bucket) = len as u32 };
            self.chained += 1;
        }
        self.push(node)
    }

    /// Adds a node that is known to be new and belongs in no chain.
    #[inline(always)]
    pub fn push(&mut self, node: Node) -> Option<Edge> {
        let len = self.len();
        if len >= self.room {
            return None;
        }
        // SAFETY: `room` is within the capacity, and the slot is written before it is counted.
        unsafe {
            self.nodes.as_mut_ptr().add(len).write(node);
            self.nodes.set_len(len + 1);
        }
        Some(Edge::to(len))
    }

    /// The leaves of ADDs: their edges, and the indices of their values.
    pub fn leaves(&mut self) -> impl Iterator<Item = (Edge, &mut u32)> {
        let nodes = self.nodes.iter_mut().enumerate().skip(FIRST_NODE);
        nodes
            .filter(|(_, node)| node.rank == LEAF)
            .map(|(index, node)| (Edge::to(index), &mut node.next))
    }

    pub fn set_room(&mut self, room: usize) {
        self.room = room.min(self.capacity());
    }

    pub fn reserve(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        // A wasm allocator extends a block in place only into memory that it already holds;
        // otherwise it copies, and the hole that this leaves is never given back. So make it hold
        // the difference first.
        #[cfg(target_arch = "wasm32")]
        {
            // One page more, for the allocator's own rounding.
            const PAGE_NODES: usize = (1 << 16) / size_of::<Node>();
            let mut difference = Vec::<Node>::new();
            difference.try_reserve_exact(capacity - self.capacity() + PAGE_NODES)?;
            core::hint::black_box(&difference);
        }
        self.nodes.try_reserve_exact(capacity - self.len())
    }

    pub fn shrink(&mut self, capacity: usize) {
        self.nodes.shrink_to(capacity);
        self.set_room(self.room);
    }

    pub fn chained(&self) -> usize {
        self.chained
    }

    pub fn is_crowded(&self) -> bool {
        self.chained > self.buckets.len()
    }

    /// Runs `work` with the table's memory given back, then builds a table of `bytes`, or the
    /// largest to be had.
    pub fn with_new_table<T>(&mut self, bytes: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        self.buckets = Vec::new();
        let result = work(self);
        self.buckets = super::cache::zeroed(bytes / size_of::<u32>());
        self.chain_all();
        result
    }

    /// Fills the empty table.
    fn chain_all(&mut self) {
        self.chained = 0;
        for index in FIRST_NODE..self.len() {
            let node = self.nodes[index];
            if Self::is_chained(&node, index) {
                let bucket = self.bucket(&node);
                self.nodes[index].next =
                    core::mem::replace(&mut self.buckets[bucket], index as u32);
                self.chained += 1;
            }
        }
    }

    fn is_chained(node: &Node, index: usize) -> bool {
        node.youngest() + 1 != index && node.rank != LEAF
    }

    /// Keeps the marked nodes, in their order.
    pub fn compact(&mut self, live: &Marks) {
        let mut len = FIRST_NODE;
        for index in live.indices().skip(FIRST_NODE) {
            let node = self.nodes[index];
            self.nodes[len] = Node {
                low: live.forward(node.low),
                high: live.forward(node.high),
                ..node
            };
            len += 1;
        }
        self.nodes.truncate(len);
        self.buckets.fill(0);
        self.chain_all();
    }

    /// Replaces every node but the terminals. Children come first in `nodes`, and no decision comes
    /// twice.
    pub fn replace(&mut self, nodes: &[Node]) -> Result<(), TryReserveError> {
        self.nodes
            .try_reserve_exact((FIRST_NODE + nodes.len()).saturating_sub(self.len()))?;
        self.nodes.truncate(FIRST_NODE);
        self.nodes.extend_from_slice(nodes);
        self.buckets.fill(0);
        self.chain_all();
        Ok(())
    }

    /// Whether a search for the node at `index` finds it and no twin.
    pub fn finds(&self, index: usize) -> bool {
        let node = &self.nodes[index];
        let first = self.buckets[self.bucket(node)] as usize;
        let chain = core::iter::successors(Some(first), |&at| Some(self.nodes[at].next as usize));
        let searched = core::iter::once(node.youngest() + 1)
            .chain(chain.take_while(|&at| at > node.youngest()));
        searched
            .filter(|&at| self.nodes[at].same_decision(node))
            .eq([index])
    }
}
