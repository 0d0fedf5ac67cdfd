//! A function's BDDs in a manager of their own, under a chosen order.

use super::function::Function;
use crate::base::Result;
use crate::dd::{Bdd, Reordering};
use alloc::{string::String, vec::Vec};

/// The variable order to begin with.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum VariableOrder {
    /// That of [`Function::variables`].
    Declared,
    /// That of [`Function::depth_first_order`].
    DepthFirst,
    /// These variables first, then the others as declared.
    Given(Vec<String>),
}

impl Function {
    /// One BDD for each output, with 0 for its don't-cares.
    ///
    /// A given `order` stays unless `reordering` is given too. Without one, up to 16 variables keep their declared
    /// order; more begin depth first and are sifted whenever the diagrams grow large.
    pub fn diagrams(&self, order: Option<&VariableOrder>, reordering: Option<Reordering>) -> Result<Vec<Bdd>> {
        let manager = self.own_manager()?;
        let vars = manager.variables();
        let find = |name: &String| self.place_of(name).map(|at| vars[at]);
        if let Some(order) = order {
            manager.set_order(&vars)?;
            manager.set_order(&match order {
                VariableOrder::Declared => Vec::new(),
                VariableOrder::DepthFirst => self.depth_first_order().into_iter().map(|at| vars[at]).collect(),
                VariableOrder::Given(names) => names.iter().map(find).collect::<Result<_>>()?,
            })?;
            manager.set_auto_reorder(reordering.map(|_| Reordering::default()))?;
        }
        let diagrams = self.build(&manager)?.into_iter().map(|bounds| bounds.on).collect();
        reordering.map(|reordering| manager.reorder(reordering)).transpose()?;
        Ok(diagrams)
    }
}
