//! Counting models.

use super::Bdd;
use crate::base::{Error, Result};
use crate::dd::{
    graph::{Graph, Link, Vertex},
    manager::Diagram,
    order::Var,
};
use alloc::{format, vec::Vec};
use num_bigint::BigUint;

impl Bdd {
    /// The number of models over all the manager's variables.
    pub fn sat_count(&self) -> BigUint {
        let (graph, width) = (self.graph(), self.manager().store().order.len());
        ModelCounts::new(&graph).over(graph.roots[0], width)
    }

    /// The number of models over these variables, which must include every one that the function depends on.
    pub fn sat_count_over(&self, vars: &[Var]) -> Result<BigUint> {
        let (graph, vars) = (self.graph(), self.universe(vars)?);
        Ok(ModelCounts::new(&graph).over(graph.roots[0], vars.len()))
    }

    /// These variables in the order of declaration, each once, if they include the support.
    pub(in crate::dd) fn universe(&self, vars: &[Var]) -> Result<Vec<Var>> {
        let mut vars = vars.to_vec();
        vars.sort_unstable();
        vars.dedup();
        vars.last().map(|&last| self.manager().level(last)).transpose()?;
        match self.support().into_iter().find(|var| vars.binary_search(var).is_err()) {
            Some(var) => {
                let name = self.manager().name(var)?;
                Err(Error::argument(format!(
                    "the function depends on `{name}`, which is not among the variables given"
                )))
            }
            None => Ok(vars),
        }
    }
}

/// The share of assignments that satisfy each vertex, as `count / 2^height`, where the height is the longest path.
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
