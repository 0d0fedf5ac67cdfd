//! Edges and nodes: the words that diagrams are made of. None of them leaves `dd/`.

use core::{num::NonZeroU32, ops::Not};

/// A node's index, shifted left, with the complement in bit 0. Index 0 is never used, so that
/// `OpResult<Edge>` is one word and travels in a register, in wasm too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Edge(NonZeroU32);

impl Edge {
    pub const TRUE: Self = Self::to(1);
    pub const FALSE: Self = Self::TRUE.flip_if(true);
    /// The family whose one member is the empty set. ZDDs have their own terminal, so no node is of
    /// two kinds.
    pub const UNIT: Self = Self::to(2);
    /// The family with no member.
    pub const EMPTY: Self = Self::UNIT.flip_if(true);

    /// The regular edge to a node.
    #[inline(always)]
    pub const fn to(index: usize) -> Self {
        debug_assert!(0 < index && index < MAX_NODES);
        // SAFETY: callers pass the index of a stored node, which is at least 1 and below
        // `MAX_NODES`.
        Self(unsafe { NonZeroU32::new_unchecked((index as u32) << 1) })
    }

    #[inline(always)]
    pub const fn flip_if(self, flip: bool) -> Self {
        // SAFETY: the index, in the upper bits, stays non-zero.
        Self(unsafe { NonZeroU32::new_unchecked(self.0.get() ^ flip as u32) })
    }

    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.0.get()
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        (self.bits() >> 1) as usize
    }

    #[inline(always)]
    pub fn is_complement(self) -> bool {
        self.bits() & 1 == 1
    }

    #[inline(always)]
    pub fn regular(self) -> Self {
        self.flip_if(self.is_complement())
    }

    /// Whether this is a terminal of a BDD or a ZDD. The leaves of an ADD are ordinary nodes.
    #[inline(always)]
    pub fn is_constant(self) -> bool {
        self.index() < FIRST_NODE
    }

    /// This edge, once its node has moved to `index`.
    #[inline(always)]
    pub fn moved(self, index: usize) -> Self {
        Self::to(index).flip_if(self.is_complement())
    }
}

impl Not for Edge {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self.flip_if(true)
    }
}

impl From<bool> for Edge {
    fn from(value: bool) -> Self {
        Self::FALSE.flip_if(value)
    }
}

/// The operands of a commutative operation in their canonical order.
#[inline(always)]
pub fn ordered(f: Edge, g: Edge) -> (Edge, Edge) {
    (f.min(g), f.max(g))
}

/// An odd number with no pattern in its bits, so that the upper half of a product depends on all of
/// the other factor.
pub const HASH_MULTIPLIER: u64 = 0xd6e8_feb8_6659_fd93;

/// The hash of two edges side by side and a third word.
#[inline(always)]
pub fn hash(pair: u64, third: u32) -> u32 {
    // 2⁶⁴ divided by the golden ratio spreads small numbers, such as ranks, over all bits.
    let spread = u64::from(third).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((pair ^ spread).wrapping_mul(HASH_MULTIPLIER) >> 32) as u32
}

/// The index of the first node after the unused one and the two terminals.
pub const FIRST_NODE: usize = 3;

/// Leaves three bits of an edge free for the cache's operation tags.
pub const MAX_NODES: usize = 1 << 28;

/// A node's place in the order: twice its variable's level. The odd rank below is the variable's
/// negative literal, which only sets of cubes use.
pub type Rank = u32;

/// The rank of terminals and leaves, below every variable.
pub const LEAF: Rank = Rank::MAX;

/// A decision. In a BDD `high` is never complemented.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(8))]
pub struct Node {
    pub low: Edge,
    pub high: Edge,
    pub rank: Rank,
    /// The next older node in the same bucket, or 0. For an ADD's leaf, the index of its value.
    pub next: u32,
}

impl Node {
    pub const TERMINAL: Self = Self {
        low: Edge::TRUE,
        high: Edge::TRUE,
        rank: LEAF,
        next: 0,
    };

    /// The index of the younger child.
    #[inline(always)]
    pub fn youngest(&self) -> usize {
        self.low.max(self.high).index()
    }

    #[inline(always)]
    pub fn same_decision(&self, other: &Self) -> bool {
        (self.low == other.low) & (self.high == other.high) & (self.rank == other.rank)
    }
}
