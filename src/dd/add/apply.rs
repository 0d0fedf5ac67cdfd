//! Pointwise operations and tests.

use super::{Add, Dyadic, Monadic};
use crate::base::{Error, Result};
use crate::dd::{
    bdd::Bdd,
    cache::{Key, Op},
    edge::{Edge, LEAF, ordered},
    graph::Vertex,
    handle::Diagram,
    store::{OpResult, Store},
};
use alloc::vec;
use hashbrown::HashSet;

impl Add {
    /// An operation on the two values at each point.
    pub fn apply(&self, operation: Dyadic, other: &Add) -> Result<Add> {
        self.0
            .derive(|store, f| store.apply(operation, f, store.edge(other)?))
    }

    /// An operation on the value at each point.
    pub fn transform(&self, operation: Monadic) -> Result<Add> {
        self.map(|value| operation.on(value))
    }

    /// Any function of the value at each point. It is called once for each leaf, and may use the
    /// manager.
    pub fn map(&self, mut function: impl FnMut(f64) -> f64) -> Result<Add> {
        self.with_leaves(&mut function)
    }

    /// An ADD or a BDD with this diagram's decisions and new leaves.
    pub(super) fn with_leaves<D: Diagram>(
        &self,
        function: &mut dyn FnMut(f64) -> f64,
    ) -> Result<D> {
        let mut graph = self.0.copy(Self::KIND)?;
        graph.kind = D::KIND;
        for vertex in &mut graph.vertices {
            if let Vertex::Leaf(value) = vertex {
                *value = function(*value);
            }
        }
        Ok(self
            .manager()
            .import(&graph, &self.manager().variables())?
            .swap_remove(0)
            .into())
    }

    /// Whether the values differ by at most `tolerance` everywhere. NaN is close to NaN alone, and
    /// an infinity to itself.
    pub fn is_close(&self, other: &Add, tolerance: f64) -> Result<bool> {
        if tolerance.is_nan() || tolerance < 0.0 {
            return Err(Error::argument("a tolerance must not be negative"));
        }
        self.everywhere(other, &|f, g| {
            f.to_bits() == g.to_bits() || (f - g).abs() <= tolerance
        })
    }

    /// Whether this function is at most `other` everywhere. It is not if either has a NaN.
    pub fn is_at_most(&self, other: &Add) -> Result<bool> {
        self.everywhere(other, &|f, g| f <= g)
    }

    fn everywhere(&self, other: &Add, holds: &dyn Fn(f64, f64) -> bool) -> Result<bool> {
        self.manager().run(|store| {
            store.all_leaf_pairs(self.0.edge(), store.edge(other)?, &mut |store, f, g| {
                holds(store.value(f), store.value(g))
            })
        })
    }

    /// The one value that the function has wherever `care` is true, if there is just one. Makes no
    /// node.
    pub fn constant_on(&self, care: &Bdd) -> Result<Option<f64>> {
        self.manager().run(|store| {
            let mut only = None;
            let mut agrees = |_: &Store, leaf: Edge, care: Edge| {
                care == Edge::FALSE || *only.get_or_insert(leaf) == leaf
            };
            let is_constant =
                store.all_leaf_pairs(self.0.edge(), store.edge(care)?, &mut agrees)?;
            Ok(only.filter(|_| is_constant).map(|leaf| store.value(leaf)))
        })
    }
}

impl Bdd {
    /// `then` where this function is true, `otherwise` where it is false.
    pub fn select(&self, then: &Add, otherwise: &Add) -> Result<Add> {
        self.0
            .derive(|store, f| store.select(f, store.edge(then)?, store.edge(otherwise)?))
    }

    /// The value of [`Bdd::select`] if it is constant. Makes no node.
    pub fn select_constant(&self, then: &Add, otherwise: &Add) -> Result<Option<f64>> {
        let first = then.constant_on(self)?;
        let second = otherwise.constant_on(&!self)?;
        let agree = first.map(f64::to_bits) == second.map(f64::to_bits);
        Ok(if self.is_false() {
            second
        } else {
            first.filter(|_| agree || self.is_true())
        })
    }
}

impl Store {
    pub fn apply(&mut self, operation: Dyadic, f: Edge, g: Edge) -> OpResult {
        match (
            self.constant_value(f),
            self.constant_value(g),
            operation.neutral(),
        ) {
            (Some(f), Some(g), _) => return self.leaf(operation.on(f, g)),
            (Some(value), _, Some(neutral)) if value == neutral => return Ok(g),
            (_, Some(value), Some(neutral)) if value == neutral => return Ok(f),
            _ => {}
        }
        let (f, g) = if operation.is_associative_and_commutative() {
            ordered(f, g)
        } else {
            (f, g)
        };
        let key = Key::tagged(Op::Apply, f, g, operation as u32);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let low = self.apply(operation, f0, g0)?;
        let high = self.apply(operation, f1, g1)?;
        let result = self.join(rank, low, high)?;
        self.remember(key, result)
    }

    pub fn select(&mut self, f: Edge, g: Edge, h: Edge) -> OpResult {
        let (f, g, h) = if f.is_complement() {
            (!f, h, g)
        } else {
            (f, g, h)
        };
        if f == Edge::TRUE || g == h {
            return Ok(g);
        }
        let key = Key::ternary(Op::Select, f, g, h);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let rank = self.rank(f).min(self.rank(g)).min(self.rank(h));
        let (f0, f1) = self.split(f, rank);
        let (g0, g1) = self.split(g, rank);
        let (h0, h1) = self.split(h, rank);
        let low = self.select(f0, g0, h0)?;
        let high = self.select(f1, g1, h1)?;
        let result = self.join(rank, low, high)?;
        self.remember(key, result)
    }

    /// Whether something holds for each pair of terminals that some point leads two diagrams to.
    fn all_leaf_pairs(
        &mut self,
        f: Edge,
        g: Edge,
        holds: &mut dyn FnMut(&Self, Edge, Edge) -> bool,
    ) -> OpResult<bool> {
        let mut seen = HashSet::new();
        let mut pending = vec![(f, g)];
        while let Some((f, g)) = pending.pop() {
            self.tick()?;
            match self.split_pair(f, g) {
                (LEAF, ..) if !holds(self, f, g) => return Ok(false),
                (rank, (f0, f1), (g0, g1)) if rank != LEAF && seen.insert((f, g)) => {
                    pending.extend([(f0, g0), (f1, g1)])
                }
                _ => {}
            }
        }
        Ok(true)
    }
}
