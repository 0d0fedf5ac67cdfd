//! Algebraic decision diagrams: functions from Boolean variables to `f64`.
//!
//! Arithmetic is IEEE 754's, with two simplifications that keep diagrams canonical: -0 is stored as
//! 0, and there is one NaN, so a diagram with NaN leaves equals itself. Infinities are ordinary
//! values. Conditions are BDDs.

mod abstraction;
mod apply;
mod convert;
mod matrices;
mod operators;

pub use operators::{Dyadic, Monadic};

use super::{
    arena::Arena,
    bdd::Bdd,
    edge::{Edge, Node},
    graph::{Kind, Vertex},
    handle::{Diagram, Root},
    manager::Manager,
    order::{Literal, Var},
    store::{OpResult, Reason, Store},
};
use crate::base::{Result, Sorting};
use alloc::vec::Vec;
use hashbrown::HashMap;

/// A function to numbers. Two handles are equal exactly when they are the same function in the same
/// manager.
///
/// ```
/// use cofactor::{Manager, dd::Dyadic};
///
/// let m = Manager::new();
/// let tea = m.variable("tea")?.select(&m.number(2.5)?, &m.number(0.0)?)?;
/// let cake = m.variable("cake")?.select(&m.number(4.0)?, &m.number(0.0)?)?;
/// let bill = tea.apply(Dyadic::Plus, &cake)?;
/// assert_eq!(bill.leaves(), [0.0, 2.5, 4.0, 6.5]);
/// assert_eq!(bill.at_least(5.0)?, m.parse("tea & cake")?);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Add(pub(super) Root);

impl Diagram for Add {
    const KIND: Kind = Kind::Add;
}

impl AsRef<Root> for Add {
    fn as_ref(&self) -> &Root {
        &self.0
    }
}

impl From<Root> for Add {
    fn from(root: Root) -> Self {
        Self(root)
    }
}

impl Manager {
    /// The function that has one value everywhere.
    pub fn number(&self, value: f64) -> Result<Add> {
        self.build(|store| store.leaf(value))
    }
}

impl Add {
    /// The value, if there is only one.
    pub fn as_constant(&self) -> Option<f64> {
        self.manager().store().constant_value(self.0.edge())
    }

    /// The value where each variable has the value that `value` gives it.
    pub fn evaluate(&self, mut value: impl FnMut(Var) -> bool) -> f64 {
        let store = self.manager().store();
        store.value(store.descend(self.0.edge(), &mut value))
    }

    /// All values, rising, with NaN last.
    pub fn leaves(&self) -> Vec<f64> {
        let value = |vertex| {
            if let Vertex::Leaf(value) = vertex {
                Some(value)
            } else {
                None
            }
        };
        let mut leaves: Vec<f64> = self
            .graph()
            .vertices
            .into_iter()
            .filter_map(value)
            .collect();
        leaves.stable_sort_by(f64::total_cmp);
        leaves
    }

    /// The least value. NaN only if there is no other.
    pub fn least(&self) -> f64 {
        self.leaves().into_iter().fold(f64::NAN, f64::min)
    }

    /// The greatest value. NaN only if there is no other.
    pub fn greatest(&self) -> f64 {
        self.leaves().into_iter().fold(f64::NAN, f64::max)
    }

    /// The function with some variables fixed.
    pub fn cofactor(&self, literals: &[Literal]) -> Result<Add> {
        self.0.derive(|store, f| store.fix(f, literals))
    }

    /// The function with `replacement` in the place of a variable.
    pub fn compose(&self, var: Var, replacement: &Bdd) -> Result<Add> {
        self.substitute(&[(var, replacement.clone())])
    }

    /// The function with several variables replaced at once.
    pub fn substitute(&self, replacements: &[(Var, Bdd)]) -> Result<Add> {
        self.0
            .derive(|store, f| store.substitute(f, replacements, Store::select))
    }

    /// The function with the second variable of each pair in the place of the first, all at once.
    pub fn rename(&self, pairs: &[(Var, Var)]) -> Result<Add> {
        self.substitute(&self.manager().renaming(pairs)?)
    }

    /// As [`Bdd::constrain`]. With no care at all, the result is 0.
    pub fn constrain(&self, care: &Bdd) -> Result<Add> {
        self.0.derive(|store, f| {
            let care = store.edge(care)?;

            if care == Edge::FALSE {
                store.leaf(0.0)
            } else {
                store.constrain(f, care)
            }
        })
    }

    /// As [`Bdd::restrict`]. With no care at all, the result is 0.
    pub fn restrict(&self, care: &Bdd) -> Result<Add> {
        self.0.derive(|store, f| {
            let care = store.edge(care)?;

            if care == Edge::FALSE {
                store.leaf(0.0)
            } else {
                store.restrict(f, care)
            }
        })
    }
}

/// The values of the leaves, and the leaf of each value.
#[derive(Default)]
pub struct Leaves {
    values: Vec<f64>,
    by_bits: HashMap<u64, Edge>,
}

impl Leaves {
    pub fn bytes(&self) -> usize {
        // A slot of the map has 16 bytes and a tag, and an eighth of the slots stay empty.
        const MAP_ENTRY_BYTES: usize = 20;
        size_of::<f64>() * self.values.capacity() + MAP_ENTRY_BYTES * self.by_bits.capacity()
    }

    /// Starts over from the leaves that are stored, after nodes have moved.
    pub fn reindex(&mut self, arena: &mut Arena) {
        let old = core::mem::take(self).values;
        for (edge, slot) in arena.leaves().take(old.len()) {
            *slot = self.enter(old[*slot as usize], edge);
        }
    }

    fn enter(&mut self, value: f64, edge: Edge) -> u32 {
        self.by_bits.insert(value.to_bits(), edge);
        self.values.push(value);
        self.values.len() as u32 - 1
    }

    pub fn finds(&self, slot: u32, edge: Edge) -> bool {
        self.values
            .get(slot as usize)
            .is_some_and(|value| self.by_bits.get(&value.to_bits()) == Some(&edge))
    }
}

impl Store {
    #[inline(never)]
    pub fn leaf(&mut self, value: f64) -> OpResult {
        // One NaN, with the same bits on every platform; and adding 0 turns -0 into 0.
        let value = if value.is_nan() {
            f64::from_bits(0x7ff8 << 48)
        } else {
            value + 0.0
        };
        if let Some(&known) = self.leaves.by_bits.get(&value.to_bits()) {
            return Ok(known);
        }
        let Leaves { values, by_bits } = &mut self.leaves;
        let was_full = by_bits.len() == by_bits.capacity();
        if values.try_reserve(1).is_err()
            || by_bits.try_reserve(1).is_err()
            || (was_full && self.bytes() > self.meter.budget().memory_limit())
        {
            return Err(self.halt(Reason::Full(self.meter.budget().out_of_memory())));
        }
        loop {
            let node = Node {
                next: self.leaves.values.len() as u32,
                ..Node::TERMINAL
            };
            if let Some(edge) = self.arena.push(node) {
                self.leaves.enter(value, edge);
                return Ok(edge);
            }
            self.make_room()?;
        }
    }

    /// The value of a leaf.
    pub fn value(&self, leaf: Edge) -> f64 {
        self.leaves.values[self.arena.node(leaf).next as usize]
    }

    #[inline(always)]
    pub fn constant_value(&self, f: Edge) -> Option<f64> {
        (self.rank(f) == super::edge::LEAF).then(|| self.value(f))
    }
}
