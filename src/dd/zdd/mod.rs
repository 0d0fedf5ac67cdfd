//! Zero-suppressed diagrams: families of sets of variables, and sets of cubes.
//!
//! Both use the manager's variables and its one order. A variable's negative literal has the rank
//! directly below its positive one, so sets of cubes need no variables of their own and survive
//! reordering.

mod algebra;
mod convert;
mod covering;
mod extremes;
mod isop;
mod items;
mod members;
mod primes;
mod product;

pub use members::Members;

use super::{
    edge::{Edge, Rank},
    graph::{Kind, Vertex},
    handle::{Diagram, Root},
    manager::Manager,
    order::{Literal, Var},
    store::{OpResult, Store},
};
use crate::base::{Error, Result};
use core::marker::PhantomData;
use num_bigint::BigUint;

/// A family of sets. Two handles are equal exactly when they have the same members in the same
/// manager.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family<I>(pub(super) Root, PhantomData<I>);

/// A family of sets of variables.
///
/// ```
/// use cofactor::{Manager, dd::Zdd};
///
/// let m = Manager::new();
/// let (a, b, c) = (m.declare("a")?, m.declare("b")?, m.declare("c")?);
/// let pairs: Zdd = m.combinations(&[a, b, c], 2)?;
/// assert_eq!(pairs.count(), 3u32.into());
/// // The partners of `a`.
/// assert_eq!(pairs.subset1(a)?, m.family([[b], [c]])?);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub type Zdd = Family<Var>;

/// A set of cubes, each a set of literals: a sum of products, held implicitly.
///
/// ```
/// use cofactor::{Manager, dd::CubeSet};
///
/// let m = Manager::new();
/// let f = m.parse("s & a | !s & b")?;
/// let primes: CubeSet = f.primes()?;
/// assert_eq!(primes.to_bdd()?, f);
/// // The consensus of the two terms is a prime too.
/// assert!(primes.contains(&[m.declare("a")?.is(true), m.declare("b")?.is(true)])?);
/// # Ok::<(), cofactor::Error>(())
/// ```
pub type CubeSet = Family<Literal>;

/// What the sets of a [`Family`] are made of: [`Var`] or [`Literal`].
pub trait Item: Copy + Ord + Into<Literal> + sealed::FromLiteral {}

impl Item for Var {}
impl Item for Literal {}

mod sealed {
    use super::{Kind, Literal, Var};

    pub trait FromLiteral {
        const KIND: Kind;
        fn from_literal(literal: Literal) -> Self;
    }

    impl FromLiteral for Var {
        const KIND: Kind = Kind::Zdd;
        fn from_literal(literal: Literal) -> Self {
            literal.var
        }
    }

    impl FromLiteral for Literal {
        const KIND: Kind = Kind::CubeSet;
        fn from_literal(literal: Literal) -> Self {
            literal
        }
    }
}

impl<I: Item> Diagram for Family<I> {
    const KIND: Kind = I::KIND;
}

impl<I> AsRef<Root> for Family<I> {
    fn as_ref(&self) -> &Root {
        &self.0
    }
}

impl<I> From<Root> for Family<I> {
    fn from(root: Root) -> Self {
        Self(root, PhantomData)
    }
}

impl Manager {
    /// The family of these sets: a [`Zdd`] from variables, a [`CubeSet`] from literals.
    pub fn family<I: Item>(&self, sets: impl IntoIterator<Item: AsRef<[I]>>) -> Result<Family<I>> {
        let mut singles = sets
            .into_iter()
            .map(|set| self.build(|store| store.single_set(set.as_ref())));
        self.reduce(&mut singles, self.hold(Edge::EMPTY), Family::union)
    }

    /// The family of all subsets of some variables.
    pub fn power_set(&self, vars: &[Var]) -> Result<Zdd> {
        self.constant(true).to_zdd(vars)
    }

    /// The family of the subsets of some variables that have `size` of them.
    pub fn combinations(&self, vars: &[Var], size: usize) -> Result<Zdd> {
        self.build(|store| {
            let ranks = store.ranks_of(vars)?;
            let mut by_size = alloc::vec![Edge::EMPTY; size.min(ranks.len()) + 1];
            by_size[0] = Edge::UNIT;
            for rank in ranks.into_iter().rev() {
                for size in (1..by_size.len()).rev() {
                    by_size[size] = store.join_sets(rank, by_size[size], by_size[size - 1])?;
                }
            }
            Ok(by_size.get(size).copied().unwrap_or(Edge::EMPTY))
        })
    }
}

impl<I: Item> Family<I> {
    /// Whether the family has no member.
    pub fn is_empty(&self) -> bool {
        self.0.edge() == Edge::EMPTY
    }

    /// Whether a set is a member.
    pub fn contains(&self, set: &[I]) -> Result<bool> {
        Ok(!self
            .intersection(&self.manager().family([set])?)?
            .is_empty())
    }

    /// The number of members.
    pub fn count(&self) -> BigUint {
        let counts = self
            .graph()
            .fold(|vertex, counts: &[BigUint]| match *vertex {
                Vertex::Leaf(value) => BigUint::from(value as u32),
                Vertex::Branch { low, high, .. } => &counts[low.to] + &counts[high.to],
            });
        counts.into_iter().next_back().unwrap_or_default()
    }
}

impl Store {
    /// The sets of `low`, and those of `high` with the item added.
    #[inline(always)]
    pub fn join_sets(&mut self, rank: Rank, low: Edge, high: Edge) -> OpResult {
        if high == Edge::EMPTY {
            Ok(low)
        } else {
            self.intern(rank, low, high)
        }
    }

    /// The sets without an item that is not below the top one, and those with it, the item removed.
    #[inline(always)]
    pub fn split_sets(&self, p: Edge, rank: Rank) -> (Edge, Edge) {
        let node = self.arena.node(p);
        if node.rank == rank {
            (node.low, node.high)
        } else {
            (p, Edge::EMPTY)
        }
    }

    #[inline(always)]
    pub fn split_set_pair(&self, p: Edge, q: Edge) -> (Rank, (Edge, Edge), (Edge, Edge)) {
        let rank = self.rank(p).min(self.rank(q));
        (rank, self.split_sets(p, rank), self.split_sets(q, rank))
    }

    /// The sets that have no item above a rank.
    #[inline(always)]
    pub fn sets_from(&self, mut p: Edge, rank: Rank) -> Edge {
        while self.rank(p) < rank {
            p = self.arena.node(p).low;
        }
        p
    }

    /// The cubes without a variable, with its negative literal and with its positive one.
    #[inline(always)]
    pub fn join_cubes(&mut self, rank: Rank, [without, negative, positive]: [Edge; 3]) -> OpResult {
        let rest = self.join_sets(rank + 1, without, negative)?;
        self.join_sets(rank, rest, positive)
    }

    fn single_set<I: Item>(&mut self, items: &[I]) -> OpResult {
        let ranks = self.ranks_of(items)?;
        if ranks.windows(2).any(|pair| pair[0] / 2 == pair[1] / 2) {
            return Err(self.fail(Error::argument("a cube has a variable with both values")));
        }
        ranks.into_iter().rev().try_fold(Edge::UNIT, |set, rank| {
            self.join_sets(rank, Edge::EMPTY, set)
        })
    }
}
