//! A function's BDDs in a manager of their own, under a chosen order.

use super::{function::Function, order::VariableOrder};
use crate::base::Result;
use crate::dd::{Bdd, Diagram, Manager, Reordering};
use alloc::vec::Vec;

impl Function {
    /// One BDD for each output, with 0 for its don't-cares.
    ///
    /// A given `order` stays unless `reordering` is given too. Without one, up to 16 variables keep
    /// their declared order; more begin depth first and are sifted whenever the diagrams grow
    /// large.
    pub fn diagrams(
        &self,
        order: Option<&VariableOrder>,
        reordering: Option<Reordering>,
    ) -> Result<Vec<Bdd>> {
        let diagrams = self.first_diagrams(order, reordering.is_some())?;
        if let (Some(reordering), Some(first)) = (reordering, diagrams.first()) {
            first.manager().reorder(reordering)?;
        }
        Ok(diagrams)
    }

    /// The diagrams as they are before the reordering that was asked for.
    pub(crate) fn first_diagrams(
        &self,
        order: Option<&VariableOrder>,
        will_reorder: bool,
    ) -> Result<Vec<Bdd>> {
        let manager = Manager::with_budget(&self.budget);
        self.declare(&manager)?;
        let build = || {
            Ok(self
                .build(&manager)?
                .into_iter()
                .map(|bounds| bounds.on)
                .collect())
        };
        manager.build_under(
            (order, will_reorder),
            &|| self.depth_first_order(),
            &|name| self.place_of(name),
            &build,
        )
    }
}
