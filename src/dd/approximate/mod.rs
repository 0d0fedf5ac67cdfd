//! Smaller diagrams for subsets and supersets of a function (Ravi, Somenzi, McMillan and Shiple).

mod clipping;
mod paths;
mod remap;
mod unfolded;

use super::{bdd::Bdd, handle::Diagram};
use crate::base::{Error, Result, keywords};

keywords! {
    /// A way to choose a subset. Each keeps at least one model, and never gives more nodes than it
    /// was given.
    pub enum Technique: "approximation method" {
        /// Drops the child with fewer models, from the top down, until at most `threshold` nodes
        /// are left.
        HeavyBranch = "heavy-branch",
        /// Keeps the shortest paths that fit in `threshold` nodes.
        ShortPaths = "short-paths",
        /// Replaces nodes by false where that saves enough nodes for the models it loses.
        UnderApproximation = "under-approximation",
        /// The same, but a node may also be replaced by a child or grandchild that it contains.
        Remap = "remap",
        /// Short paths, then remapping, then as many of the lost models as cost no node.
        Compress = "compress",
    }
}

keywords! {
    /// To which side an approximation errs.
    pub enum Direction: "direction" {
        /// It entails the exact result.
        Subset = "subset",
        /// The exact result entails it.
        Superset = "superset",
    }
}

/// How to approximate. A bare [`Technique`] converts into one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Approximation {
    /// The method.
    pub method: Technique,
    /// A diagram with at most this many nodes is small enough. Heavy branch, short paths and
    /// compression always get there, unless a single path is longer. 0 by default.
    pub threshold: usize,
    /// By what factor a replacement must raise the models per node. At 1, the default, or more,
    /// under-approximation and remapping never lower that density; below 1 they cut more.
    pub quality: f64,
    /// Biases those two methods towards the models of this function: a node that leads to none of
    /// them is replaced under `quality_outside`.
    pub bias: Option<Bdd>,
    /// 0.5 by default.
    pub quality_outside: f64,
}

impl From<Technique> for Approximation {
    fn from(method: Technique) -> Self {
        Self {
            method,
            threshold: 0,
            quality: 1.0,
            bias: None,
            quality_outside: 0.5,
        }
    }
}

impl Bdd {
    /// A function with fewer nodes that entails this one.
    pub fn subset(&self, how: &Approximation) -> Result<Bdd> {
        if !(how.quality >= 0.0 && how.quality_outside >= 0.0) {
            return Err(Error::argument("a quality must not be negative"));
        }
        let nodes = self.node_count();
        if nodes <= how.threshold.max(1) {
            return Ok(self.clone());
        }
        let subset: Bdd = match how.method {
            Technique::HeavyBranch => self
                .0
                .derive(|store, f| store.heavy_branch(f, how.threshold))?,
            Technique::ShortPaths => self
                .0
                .derive(|store, f| store.short_paths(f, how.threshold))?,
            Technique::UnderApproximation | Technique::Remap => {
                let subset: Bdd = self.0.derive(|store, f| store.remap(f, how))?;
                // Savings are reckoned without complement edges, so the promise is checked on the
                // real diagram.
                let is_thinner =
                    subset.sat_count() * nodes < self.sat_count() * subset.node_count();
                if is_thinner && how.quality >= 1.0 && how.bias.is_none() {
                    self.clone()
                } else {
                    subset
                }
            }
            Technique::Compress => {
                let short = self.subset(&Approximation {
                    method: Technique::ShortPaths,
                    ..how.clone()
                })?;
                short
                    .subset(&Approximation {
                        method: Technique::Remap,
                        threshold: 0,
                        ..how.clone()
                    })?
                    .squeeze(self)?
            }
        };
        Ok(if subset.node_count() <= nodes {
            subset
        } else {
            self.clone()
        })
    }

    /// A function with fewer nodes that this one entails: the complement of a subset of the
    /// complement.
    pub fn superset(&self, how: &Approximation) -> Result<Bdd> {
        Ok(!(!self).subset(how)?)
    }
}
