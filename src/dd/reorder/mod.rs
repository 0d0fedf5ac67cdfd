//! Changing the variable order.
//!
//! The live nodes are copied into `Layers`, where neighbouring variables can be swapped in place; a
//! method searches for a good order there; a compact arena is written back. Ordinary operations pay
//! nothing for any of it.
//!
//! The searches move `Blocks`, so that none of them has to know of groups. When to reorder without
//! being asked is decided in `memory::schedule`.

mod blocks;
mod exact;
mod given;
mod layers; // For speed.
mod method;
mod sift;
mod stochastic;
mod swap;
mod symmetry;
mod window;

pub use method::{Method, Reordering};

use super::{manager::Manager, store::Store};
use crate::base::{Code, Error, Result, needs_whole_module};
use blocks::Blocks;
use layers::Layers;

/// Tighter than the default: an order for diagrams that come and go is not worth a long search.
const PATIENT_MAX_GROWTH: f64 = 1.1;

impl Manager {
    /// Searches for an order with fewer nodes. If the budget ends first, what was gained is kept.
    pub fn reorder(&self, reordering: impl Into<Reordering>) -> Result<()> {
        let mut store = self.store_mut()?;
        let reordering = reordering.into().checked()?;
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
        store.schedule.automatic = reordering;
        store.plan_collection();
        Ok(())
    }

    /// Sets an automatic reordering that waits until it has been earned. That suits fixpoints,
    /// whose diagrams come and go, so that an order which is good for those of one moment gains
    /// little.
    pub(crate) fn reorder_patiently(&self, method: Option<Method>) -> Result<()> {
        let reordering =
            method.map(|method| Reordering::from(method).max_growth(PATIENT_MAX_GROWTH));
        self.set_auto_reorder(reordering)?;
        self.store_mut()?.schedule.be_patient();
        Ok(())
    }
}

impl Store {
    /// It must follow a collection.
    pub fn reorder(&mut self, reordering: Reordering) -> Result<()> {
        self.in_layers(reordering.max_growth, &mut |blocks| {
            reordering.search(blocks)
        })
    }

    /// Lets `work` move the blocks, and takes over the order that it leaves. It must follow a
    /// collection, since the layers take every node for a live one.
    fn in_layers(
        &mut self,
        max_growth: f64,
        work: &mut dyn FnMut(&mut Blocks) -> Result<()>,
    ) -> Result<()> {
        needs_whole_module();
        let layers = Layers::new(self)?;
        let size_before = layers.size();
        let task = core::mem::replace(&mut self.meter.progress.task, "reordering variables");
        let mut blocks = Blocks::new(layers, self.order.blocks(), max_growth, &mut self.meter);
        let outcome = work(&mut blocks);
        let (layers, order) = blocks.finish();
        self.meter.progress.task = task;

        let is_kept = match outcome.as_ref().map_err(Error::code) {
            Ok(()) => true,
            // Only a lack of room can stop a swap half way, and leave the layers torn.
            Err(Code::NodeLimit | Code::MemoryLimit) => false,
            Err(_) => layers.size() < size_before,
        };
        if is_kept && order != self.order.vars {
            layers.write_back(self, order)?;
        }
        self.totals.reorderings += 1;
        self.plan_reordering();
        outcome
    }
}
