//! Counting models.

use super::Bdd;
use crate::base::{Error, Result};
use crate::dd::{
    graph::{Graph, Link, Vertex},
    manager::{Diagram, Manager},
    order::Var,
};
use alloc::vec::Vec;
use num_bigint::BigUint;

impl Manager {
    /// [`Bdd::sat_count`] of each function, with shared nodes counted once.
    pub fn sat_counts(&self, functions: &[Bdd]) -> Result<Vec<BigUint>> {
        let (graph, width) = (self.graph(functions)?, self.store().order.len());
        let counts = ModelCounts::new(&graph);
        Ok(graph.roots.iter().map(|&root| counts.over(root, width)).collect())
    }
}

impl Bdd {
    /// The number of models over all the manager's variables.
    pub fn sat_count(&self) -> BigUint {
        let (graph, width) = (self.graph(), self.manager().store().order.len());
        ModelCounts::new(&graph).over(graph.roots[0], width)
    }

    /// The number of models over these variables, which must include every one that the function depends on.
    pub fn sat_count_over(&self, vars: &[Var]) -> Result<BigUint> {
        let (graph, vars) = (self.0.copy(Self::KIND)?, self.manager().universe(vars, self.support())?);
        Ok(ModelCounts::new(&graph).over(graph.roots[0], vars.len()))
    }

    /// The number of paths to true, which is the number of [`Bdd::cubes`].
    pub fn path_count(&self) -> BigUint {
        let graph = self.graph();
        let counts = graph.fold_polarities(|value| BigUint::from(u8::from(value)), |_, low, high| low + high);
        graph.roots[0].pick(&counts).clone()
    }

    /// Models, over all the manager's variables, per node.
    pub fn density(&self) -> f64 {
        let count = self.sat_count();
        let excess = count.bits().saturating_sub(64);
        let leading = (count >> excess).iter_u64_digits().next().unwrap_or(0);
        libm::ldexp(leading as f64 / self.node_count() as f64, excess as i32)
    }

    /// The chance that the function is true, if each variable is true, independently, with its own chance.
    pub fn probability(&self, chance: impl Fn(Var) -> f64) -> Result<f64> {
        if !self.support().into_iter().all(|var| (0.0..=1.0).contains(&chance(var))) {
            return Err(Error::argument("a probability must be between 0 and 1"));
        }
        let graph = self.0.copy(Self::KIND)?;
        let chances = graph.fold_polarities(f64::from, |var, low, high| (1.0 - chance(var)) * low + chance(var) * high);
        Ok(*graph.roots[0].pick(&chances))
    }

    /// The chance that the two functions agree.
    pub fn correlation(&self, other: &Bdd, chance: impl Fn(Var) -> f64) -> Result<f64> {
        self.iff(other)?.probability(chance)
    }
}

/// The share of assignments that satisfy each vertex, as `count / 2^height`, where the height is the longest path.
#[derive(Clone, Debug)]
pub(super) struct ModelCounts(Vec<(BigUint, usize)>);

impl ModelCounts {
    pub fn new(graph: &Graph) -> Self {
        Self(graph.fold(|vertex, counts: &[(BigUint, usize)]| match *vertex {
            Vertex::Leaf(_) => (1u32.into(), 0),
            Vertex::Branch { low, high, .. } => {
                let height = counts[low.to].1.max(counts[high.to].1);
                (scaled(counts, low, height) + scaled(counts, high, height), height + 1)
            }
        }))
    }

    /// The models of a vertex's two children, over equally many variables.
    pub fn of_both(&self, low: Link, high: Link) -> [BigUint; 2] {
        [low, high].map(|link| self.over(link, self.0[low.to].1.max(self.0[high.to].1)))
    }

    /// The models over `width` variables, which is at least the height.
    pub fn over(&self, link: Link, width: usize) -> BigUint {
        scaled(&self.0, link, width)
    }
}

fn scaled(counts: &[(BigUint, usize)], link: Link, width: usize) -> BigUint {
    let (count, height) = &counts[link.to];
    let models = count << (width - height);
    if link.negated { (BigUint::from(1u32) << width) - models } else { models }
}
