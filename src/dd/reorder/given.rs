//! Orders and groups that the caller gives.

use crate::base::{Code, Error, Result};
use crate::dd::{
    manager::Manager,
    order::{Var, levels_in},
    store::Store,
};
use alloc::{format, vec, vec::Vec};

impl Manager {
    /// Puts these variables at the top, in this order. The others follow as they were. No group may
    /// be torn.
    pub fn set_order(&self, top: &[Var]) -> Result<()> {
        let mut store = self.store_mut()?;
        let order = store.order_gathering(top, 0)?;
        store.impose(&order)
    }

    /// Makes these variables neighbours, in this order, and keeps them so through every reordering.
    /// They gather at the highest of them. A group may take in whole earlier groups.
    pub fn group(&self, vars: &[Var]) -> Result<()> {
        let mut store = self.store_mut()?;
        let mut levels = Vec::new();
        for &var in vars {
            levels.push(store.order.level(var)?.index());
        }
        let are_neighbours = levels.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        if !are_neighbours {
            let highest = levels.into_iter().min().unwrap_or(0);
            let order = store.order_gathering(vars, highest)?;
            store.impose(&order)?;
        }
        for var in vars.iter().skip(1) {
            store.order.tied[var.index()] = true;
        }
        Ok(())
    }

    /// Dissolves the group that a variable is in.
    pub fn ungroup(&self, var: Var) -> Result<()> {
        let mut store = self.store_mut()?;
        store.order.level(var)?;
        for block in store.order.blocks() {
            if block.contains(&var) {
                for member in block {
                    store.order.tied[member.index()] = false;
                }
            }
        }
        Ok(())
    }

    /// The groups, from the top down.
    pub fn groups(&self) -> Vec<Vec<Var>> {
        let mut blocks = self.blocks();
        blocks.retain(|block| block.len() > 1);
        blocks
    }

    /// The groups and the lone variables, from the top down.
    pub(crate) fn blocks(&self) -> Vec<Vec<Var>> {
        self.store().order.blocks()
    }
}

impl Store {
    /// The present order with `vars` gathered at a level that none of them is above.
    fn order_gathering(&self, vars: &[Var], level: usize) -> Result<Vec<Var>> {
        let mut is_listed = vec![false; self.order.len()];
        for &var in vars {
            self.order.level(var)?;
            if is_listed[var.index()] {
                let name = &self.order.names[var.index()];
                return Err(Error::argument(format!("`{name}` is listed twice")));
            }
            is_listed[var.index()] = true;
        }
        let mut order = self.order.vars.clone();
        order.retain(|var| !is_listed[var.index()]);
        order.splice(level..level, vars.iter().copied());
        Ok(order)
    }

    /// Changes to an order of all variables, whatever that does to the size.
    fn impose(&mut self, order: &[Var]) -> Result<()> {
        self.check_groups_in(order)?;
        if order == self.order.vars {
            return Ok(());
        }
        let limit = self.meter.budget().node_limit();
        self.collect();
        self.in_layers(f64::INFINITY, &mut |blocks| {
            if blocks.permute_within(order, limit)? && blocks.size() <= limit {
                return Ok(());
            }
            let message = format!("that order needs more than the limit of {limit} nodes");
            Err(Error::new(Code::NodeLimit, message))
        })
    }

    fn check_groups_in(&self, order: &[Var]) -> Result<()> {
        let levels = levels_in(order);
        for pair in self.order.vars.windows(2) {
            let above = pair[0].index();
            let below = pair[1].index();
            if self.order.tied[below] && levels[below] != levels[above] + 1 {
                let names = &self.order.names;
                return Err(Error::argument(format!(
                    "`{}` and `{}` are grouped, and this order parts them",
                    names[above], names[below]
                )));
            }
        }
        Ok(())
    }
}
