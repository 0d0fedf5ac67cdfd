//! Counting models.

use super::Bdd;
use crate::base::{Error, Result, heap};
use crate::dd::{
    edge::{Edge, FIRST_NODE, Node},
    handle::Diagram,
    manager::Manager,
    marks::Marks,
    order::Var,
    store::{OpResult, Store},
};
use alloc::{vec, vec::Vec};
use num_bigint::BigUint;

impl Manager {
    /// [`Bdd::sat_count`] of each function, with shared nodes counted once.
    pub fn sat_counts(&self, functions: &[Bdd]) -> Result<Vec<BigUint>> {
        self.run(|store| {
            let roots = functions
                .iter()
                .map(|f| store.edge(f))
                .collect::<OpResult<Vec<_>>>()?;
            let counting = store.counting(&roots);
            heap::make_sure_of(counting.bytes()).map_err(|error| store.fail(error))?;
            Ok(counting.over(store.order.len()))
        })
    }
}

impl Bdd {
    /// The number of models over all the manager's variables.
    pub fn sat_count(&self) -> BigUint {
        let store = self.manager().store();
        store
            .counting(&[self.0.edge()])
            .over(store.order.len())
            .remove(0)
    }

    /// The number of models over these variables, which must include every one that the function
    /// depends on.
    pub fn sat_count_over(&self, vars: &[Var]) -> Result<BigUint> {
        let width = self.manager().universe(vars, self.support())?.len();
        let store = self.manager().store();
        let roots = [self.0.edge()];
        let counting = store.counting(&roots);
        heap::make_sure_of(counting.bytes())?;
        Ok(counting.over(width).remove(0))
    }

    /// The number of paths to true, which is the number of [`Bdd::cubes`].
    pub fn path_count(&self) -> BigUint {
        let graph = self.graph();
        let counts = graph.fold_polarities(
            |value| BigUint::from(u8::from(value)),
            |_, low, high| low + high,
        );
        graph.roots[0].pick(&counts).clone()
    }

    /// Models, over all the manager's variables, per node.
    pub fn density(&self) -> f64 {
        let count = self.sat_count();
        let excess = count.bits().saturating_sub(64);
        let leading = (count >> excess).iter_u64_digits().next().unwrap_or(0);
        libm::ldexp(leading as f64 / self.node_count() as f64, excess as i32)
    }

    /// The chance that the function is true, if each variable is true, independently, with its own
    /// chance.
    pub fn probability(&self, chance: impl Fn(Var) -> f64) -> Result<f64> {
        if !self
            .support()
            .into_iter()
            .all(|var| (0.0..=1.0).contains(&chance(var)))
        {
            return Err(Error::argument("a probability must be between 0 and 1"));
        }
        let graph = self.0.copy(Self::KIND)?;
        let chances = graph.fold_polarities(f64::from, |var, low, high| {
            (1.0 - chance(var)) * low + chance(var) * high
        });
        Ok(*graph.roots[0].pick(&chances))
    }

    /// The chance that the two functions agree.
    pub fn correlation(&self, other: &Bdd, chance: impl Fn(Var) -> f64) -> Result<f64> {
        self.iff(other)?.probability(chance)
    }
}

/// Counts in the store itself, with a number of fixed length for each node: its models over all the
/// variables that occur.
struct Counting<'a> {
    nodes: &'a [Node],
    roots: &'a [Edge],
    marks: Marks,
    variables: usize,
}

impl Store {
    fn counting<'a>(&'a self, roots: &'a [Edge]) -> Counting<'a> {
        let nodes = self.arena.nodes();
        let marks = Marks::new(nodes, roots.iter().copied());
        let mut occurs = vec![false; self.order.len()];
        for index in marks.indices().skip(FIRST_NODE) {
            occurs[nodes[index].rank as usize / 2] = true;
        }
        Counting {
            nodes,
            roots,
            marks,
            variables: occurs.into_iter().filter(|&occurs| occurs).count(),
        }
    }
}

impl Counting<'_> {
    /// Room for the sum of two counts.
    fn digits(&self) -> usize {
        (self.variables + 2).div_ceil(32)
    }

    fn bytes(&self) -> usize {
        self.marks.count().saturating_mul(4 * self.digits())
    }

    /// The models of each root over `width` variables, among which are those that occur.
    fn over(&self, width: usize) -> Vec<BigUint> {
        let digits = self.digits();
        let top = self.variables;
        let mut counts = vec![0u32; self.marks.count() * digits];
        counts[Edge::TRUE.index() * digits + top / 32] = 1 << (top % 32);
        let place = |edge: Edge| self.marks.forward(edge).index() * digits;
        for (at, index) in self.marks.indices().enumerate().skip(FIRST_NODE) {
            let Node { low, high, .. } = self.nodes[index];
            let of_node = at * digits;
            let of_low = place(low);
            let of_high = place(high);
            let mut carry = 0;
            for digit in 0..digits {
                let mut sum = i64::from(counts[of_low + digit]);
                if low.is_complement() {
                    sum = i64::from(counts[Edge::TRUE.index() * digits + digit]) - sum;
                }
                sum += i64::from(counts[of_high + digit]) + carry;
                counts[of_node + digit] = sum as u32;
                carry = sum >> 32;
            }
            // Neither child depends on the node's variable, so half of each one's models are the
            // node's.
            let mut above = 0;
            for digit in counts[of_node..][..digits].iter_mut().rev() {
                let halved = *digit >> 1 | above << 31;
                above = core::mem::replace(digit, halved);
            }
        }
        let count = |edge: Edge| BigUint::from_slice(&counts[place(edge)..][..digits]);
        let models = |&root: &Edge| {
            if root.is_complement() {
                count(Edge::TRUE) - count(root)
            } else {
                count(root)
            }
        };
        self.roots
            .iter()
            .map(|root| models(root) << (width - top))
            .collect()
    }
}
