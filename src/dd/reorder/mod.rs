//! Changing the variable order.
//!
//! The live nodes are copied into `Layers`, where neighbouring variables can be swapped in place; a
//! method searches for a good order there; a compact arena is written back. Ordinary operations pay
//! nothing for any of it.

mod blocks;
mod exact;
mod layers;
mod sift;
mod stochastic;
mod swap;
mod window;

use super::{manager::Manager, order::Var, store::Store};
use crate::base::{Code, Error, Random, Result, keywords};
use alloc::{format, vec, vec::Vec};
use blocks::Blocks;
use layers::Layers;
use sift::Affinity;

keywords! {
    /// A way to search for a variable order. None ends with more nodes than it began with.
    pub enum Method: "reordering method" {
        /// Moves each variable through the order and leaves it where the diagrams are smallest.
        Sift = "sift",
        /// Sifting in which symmetric neighbours also move as one.
        Symmetric = "symmetric",
        /// Sifting in which nearly symmetric neighbours also move as one.
        Group = "group",
        /// Tries both orders of every two neighbours.
        Window2 = "window2",
        /// Tries all orders of every three neighbours.
        Window3 = "window3",
        /// Tries all orders of every four neighbours.
        Window4 = "window4",
        /// Simulated annealing.
        Annealing = "annealing",
        /// A genetic search whose offspring are sifted.
        Genetic = "genetic",
        /// The best order, for at most 16 variables or groups in use.
        Exact = "exact",
        /// Random moves, kept where they help.
        Random = "random",
    }
}

/// How to reorder. A bare [`Method`] converts into one.
///
/// ```
/// use cofactor::{Diagram, Manager, dd::Reordering};
///
/// let m = Manager::new();
/// let f = m.parse("f(a, b, c, x, y, z) = a & x | b & y | c & z")?;
/// m.reorder(Reordering::default().converge(true).max_growth(2.0))?;
/// assert_eq!(f.node_count(), 7);
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reordering {
    /// The search. Sifting by default.
    pub method: Method,
    /// Whether to repeat the search until it gains nothing. No by default.
    pub converge: bool,
    /// A variable stops moving once the diagrams have grown by this factor. 1.2 by default.
    pub max_growth: f64,
    /// The seed of the random methods.
    pub seed: u64,
}

impl Default for Reordering {
    fn default() -> Self {
        Method::Sift.into()
    }
}

impl From<Method> for Reordering {
    fn from(method: Method) -> Self {
        Self {
            method,
            converge: false,
            max_growth: 1.2,
            seed: 0,
        }
    }
}

impl Reordering {
    /// Sets [`method`](field@Self::method).
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets [`converge`](field@Self::converge).
    #[must_use]
    pub fn converge(self, converge: bool) -> Self {
        Self { converge, ..self }
    }

    /// Sets [`max_growth`](field@Self::max_growth).
    #[must_use]
    pub fn max_growth(self, max_growth: f64) -> Self {
        Self { max_growth, ..self }
    }

    /// Sets [`seed`](field@Self::seed).
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    fn checked(self) -> Result<Self> {
        if self.max_growth >= 1.0 {
            Ok(self)
        } else {
            Err(Error::argument("the growth limit must be at least 1"))
        }
    }

    fn search(self, blocks: &mut Blocks) -> Result<()> {
        let mut random = Random::new(self.seed);
        loop {
            let before = blocks.size();
            match self.method {
                Method::Sift => blocks.sift(Affinity::None)?,
                Method::Symmetric => blocks.sift(Affinity::Symmetric)?,
                Method::Group => blocks.sift(Affinity::NearlySymmetric)?,
                Method::Window2 => blocks.permute_windows(2)?,
                Method::Window3 => blocks.permute_windows(3)?,
                Method::Window4 => blocks.permute_windows(4)?,
                Method::Annealing => blocks.anneal(&mut random)?,
                Method::Genetic => blocks.evolve(&mut random)?,
                Method::Exact => blocks.find_best()?,
                Method::Random => blocks.move_at_random(&mut random)?,
            }
            if !self.converge || blocks.size() >= before {
                return Ok(());
            }
        }
    }
}

impl Manager {
    /// Searches for an order with fewer nodes. If the budget ends first, what was gained is kept.
    pub fn reorder(&self, reordering: impl Into<Reordering>) -> Result<()> {
        let (mut store, reordering) = (self.store_mut()?, reordering.into().checked()?);
        store.collect();
        store.reorder(reordering)
    }

    /// Reorders whenever the nodes in use have doubled, from 4,096 on; or, with `None`, never.
    pub fn set_auto_reorder(&self, reordering: Option<Reordering>) -> Result<()> {
        let reordering = reordering.map(Reordering::checked).transpose()?;
        if reordering.is_some_and(|reordering| reordering.method == Method::Exact) {
            return Err(Error::argument("exact ordering cannot run automatically"));
        }
        let mut store = self.store_mut()?;
        store.upkeep.automatic = reordering;
        store.plan_collection();
        Ok(())
    }

    /// Puts these variables at the top, in this order. The others follow as they were. No group may
    /// be torn.
    pub fn set_order(&self, top: &[Var]) -> Result<()> {
        let mut store = self.store_mut()?;
        let order = store.order_beginning(top, 0)?;
        store.impose(&order)
    }

    /// Makes these variables neighbours, in this order, and keeps them so through every reordering.
    /// They gather at the highest of them. A group may take in whole earlier groups.
    pub fn group(&self, vars: &[Var]) -> Result<()> {
        let mut store = self.store_mut()?;
        let levels = vars
            .iter()
            .map(|&var| store.order.level(var))
            .collect::<Result<Vec<_>>>()?;
        if levels
            .windows(2)
            .any(|pair| pair[0].index() + 1 != pair[1].index())
        {
            let order = store
                .order_beginning(vars, levels.iter().min().map_or(0, |level| level.index()))?;
            store.impose(&order)?;
        }
        vars.iter()
            .skip(1)
            .for_each(|var| store.order.tied[var.index()] = true);
        Ok(())
    }

    /// Dissolves the group that a variable is in.
    pub fn ungroup(&self, var: Var) -> Result<()> {
        let mut store = self.store_mut()?;
        store.order.level(var)?;
        for member in store
            .order
            .blocks()
            .into_iter()
            .filter(|block| block.contains(&var))
            .flatten()
        {
            store.order.tied[member.index()] = false;
        }
        Ok(())
    }

    /// The groups, from the top down.
    pub fn groups(&self) -> Vec<Vec<Var>> {
        self.blocks()
            .into_iter()
            .filter(|block| block.len() > 1)
            .collect()
    }

    /// Sets an automatic reordering that waits until it has been earned. That suits fixpoints,
    /// whose diagrams come and go, so that an order which is good for those of one moment gains
    /// little.
    pub(crate) fn reorder_patiently(&self, method: Option<Method>) -> Result<()> {
        self.set_auto_reorder(method.map(|method| Reordering {
            max_growth: 1.1,
            ..method.into()
        }))?;
        self.store_mut()
            .map(|mut store| store.upkeep.patience = super::memory::Upkeep::LEAST_PATIENCE)
    }

    /// The groups and the lone variables, from the top down.
    pub(crate) fn blocks(&self) -> Vec<Vec<Var>> {
        self.store().order.blocks()
    }
}

impl Store {
    /// It must follow a collection.
    pub fn reorder(&mut self, reordering: Reordering) -> Result<()> {
        self.in_layers(reordering.max_growth, &mut |blocks| {
            reordering.search(blocks)
        })
    }

    /// The present order with `vars` gathered at a level that none of them is above.
    fn order_beginning(&self, vars: &[Var], level: usize) -> Result<Vec<Var>> {
        let mut listed = vec![false; self.order.len()];
        for &var in vars {
            self.order.level(var)?;
            if core::mem::replace(&mut listed[var.index()], true) {
                return Err(Error::argument(format!(
                    "`{}` is listed twice",
                    self.order.names[var.index()]
                )));
            }
        }
        let mut order: Vec<Var> = self
            .order
            .vars
            .iter()
            .copied()
            .filter(|var| !listed[var.index()])
            .collect();
        order.splice(level..level, vars.iter().copied());
        Ok(order)
    }

    fn impose(&mut self, order: &[Var]) -> Result<()> {
        let mut places = vec![0; order.len()];
        order
            .iter()
            .enumerate()
            .for_each(|(place, var)| places[var.index()] = place);
        for pair in self.order.vars.windows(2) {
            let (above, below) = (pair[0].index(), pair[1].index());
            if self.order.tied[below] && places[below] != places[above] + 1 {
                let (above, below) = (&self.order.names[above], &self.order.names[below]);
                return Err(Error::argument(format!(
                    "`{above}` and `{below}` are grouped, and this order parts them"
                )));
            }
        }
        if order == self.order.vars {
            return Ok(());
        }
        let limit = self.meter.budget().node_limit();
        self.collect();
        self.in_layers(f64::INFINITY, &mut |blocks| {
            if blocks.arrange(order, limit)? && blocks.size() <= limit {
                return Ok(());
            }
            Err(Error::new(
                Code::NodeLimit,
                format!("that order needs more than the limit of {limit} nodes"),
            ))
        })
    }

    /// It must follow a collection, since the layers take every node for a live one.
    fn in_layers(
        &mut self,
        max_growth: f64,
        work: &mut dyn FnMut(&mut Blocks) -> Result<()>,
    ) -> Result<()> {
        let layers = Layers::new(self)?;
        let before = layers.size();
        let task = core::mem::replace(&mut self.meter.progress.task, "reordering variables");
        let mut blocks = Blocks::new(layers, self.order.blocks(), max_growth, &mut self.meter);
        let outcome = work(&mut blocks);
        let (layers, order) = blocks.finish();
        self.meter.progress.task = task;
        // Only a lack of room can stop a swap half way. Otherwise an interrupted search is kept if
        // it has gained.
        let stopped_short =
            |error: &Error| matches!(error.code(), Code::NodeLimit | Code::MemoryLimit);
        let keep = outcome.as_ref().map_or_else(
            |error| !stopped_short(error) && layers.size() < before,
            |()| true,
        );
        if keep && order != self.order.vars {
            layers.write_back(self, order)?;
        }
        self.note_reordering();
        outcome
    }
}
