//! A function's BDDs in a manager of their own, under a chosen order.

use super::{function::Function, order::VariableOrder};
use crate::base::Result;
use crate::dd::{Bdd, Manager, Reordering};
use alloc::vec::Vec;

impl Function {
    /// One BDD for each output, with 0 for its don't-cares.
    ///
    /// A given `order` stays unless `reordering` is given too. Without one, up to 16 variables keep their declared
    /// order; more begin depth first and are sifted whenever the diagrams grow large.
    pub fn diagrams(&self, order: Option<&VariableOrder>, reordering: Option<Reordering>) -> Result<Vec<Bdd>> {
        let manager = Manager::with_budget(&self.budget);
        self.declare(&manager)?;
        let build = || Ok(self.build(&manager)?.into_iter().map(|bounds| bounds.on).collect());
        manager.build_under((order, reordering), &|| self.depth_first_order(), &|name| self.place_of(name), &build)
    }
}
