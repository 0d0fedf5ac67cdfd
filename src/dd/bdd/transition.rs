//! Current and next variables, and images under a relation between them.

use super::Bdd;
use crate::base::{Error, Result};
use crate::dd::{
    cache::{Key, Op},
    edge::Edge,
    handle::Diagram,
    manager::Manager,
    order::Var,
    store::{OpResult, Store},
};
use alloc::{format, vec::Vec};

/// How many steps an image takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Steps {
    /// Just this many.
    Exactly(u64),
    /// From none up to this many.
    AtMost(u64),
    /// Any number, none included.
    Any,
}

impl Manager {
    /// Declares `name` and its next-state variable `name'` as a pair, and keeps the two together in
    /// the order.
    pub fn declare_pair(&self, name: &str) -> Result<(Var, Var)> {
        let current = self.declare(name)?;
        let next = self.declare(&format!("{name}'"))?;
        self.pair(current, next)?;
        self.group(&[current, next])?;
        Ok((current, next))
    }

    /// Makes one variable the next state of another. Each variable can be in one pair.
    pub fn pair(&self, current: Var, next: Var) -> Result<()> {
        let current_name = self.name(current)?;
        let next_name = self.name(next)?;
        let pairs = &mut self.store_mut()?.order.pairs;
        let is_named = |var: Var| var == current || var == next;
        match pairs
            .iter()
            .find(|pair| is_named(pair.0) || is_named(pair.1))
        {
            Some(&known) if known == (current, next) => {}
            None if current != next => pairs.push((current, next)),
            _ => {
                return Err(Error::argument(format!(
                    "`{current_name}` and `{next_name}` are not two unpaired variables"
                )));
            }
        }
        Ok(())
    }

    /// The current-state variables, each with its next-state one.
    pub fn pairs(&self) -> Vec<(Var, Var)> {
        self.store().order.pairs.clone()
    }

    fn pairs_backwards(&self) -> Vec<(Var, Var)> {
        self.pairs()
            .into_iter()
            .map(|(current, next)| (next, current))
            .collect()
    }
}

impl Bdd {
    /// The function with each current-state variable replaced by its next-state one.
    pub fn to_next(&self) -> Result<Bdd> {
        self.rename(&self.manager().pairs())
    }

    /// The function with each next-state variable replaced by its current-state one.
    pub fn to_current(&self) -> Result<Bdd> {
        self.rename(&self.manager().pairs_backwards())
    }

    /// The function with each variable of a cube replaced by its neighbour below or above. The two
    /// must be grouped, and the neighbour must not occur.
    pub(crate) fn shifted(&self, vars: &Bdd, downwards: bool) -> Result<Bdd> {
        self.0
            .derive(|store, f| store.shift(f, store.edge(vars)?, downwards))
    }

    /// The states that a relation leads to from these. A variable that is in no pair keeps its
    /// value, so quantify inputs out of the relation first.
    pub fn successors(&self, relation: &Bdd, steps: Steps) -> Result<Bdd> {
        let current: Vec<Var> = self
            .manager()
            .pairs()
            .into_iter()
            .map(|pair| pair.0)
            .collect();
        self.iterate(steps, &|states| {
            states.and_exists(relation, &current)?.to_current()
        })
    }

    /// The states from which a relation leads to these.
    pub fn predecessors(&self, relation: &Bdd, steps: Steps) -> Result<Bdd> {
        let next: Vec<Var> = self
            .manager()
            .pairs()
            .into_iter()
            .map(|pair| pair.1)
            .collect();
        self.iterate(steps, &|states| {
            states.to_next()?.and_exists(relation, &next)
        })
    }

    fn iterate(&self, steps: Steps, image: &dyn Fn(&Bdd) -> Result<Bdd>) -> Result<Bdd> {
        let manager = self.manager();
        let support = self.support();
        if let Some(&(_, next)) = manager
            .pairs()
            .iter()
            .find(|pair| support.binary_search(&pair.1).is_ok())
        {
            return Err(Error::argument(format!(
                "a set of states cannot depend on the next-state variable `{}`",
                manager.name(next)?
            )));
        }
        let limit = match steps {
            Steps::Exactly(count) => return self.iterate_exactly(count, image),
            Steps::AtMost(count) => count,
            Steps::Any => u64::MAX,
        };
        let mut reached = self.clone();
        let mut frontier = self.clone();
        for _ in 0..limit {
            frontier = image(&frontier)?.and_not(&reached)?;
            if frontier.is_false() {
                break;
            }
            reached = reached.or(&frontier)?;
        }
        Ok(reached)
    }

    /// The images repeat sooner or later. Once they do (found as by Brent), whole periods are
    /// skipped.
    fn iterate_exactly(&self, mut left: u64, image: &dyn Fn(&Bdd) -> Result<Bdd>) -> Result<Bdd> {
        let mut states = self.clone();
        let mut landmark = self.clone();
        let mut since = 0;
        let mut span = 1;
        while left > 0 {
            states = image(&states)?;
            left -= 1;
            since += 1;
            if states == landmark {
                left %= since;
            }
            if since == span {
                landmark = states.clone();
                since = 0;
                span *= 2;
            }
        }
        Ok(states)
    }
}

impl Store {
    fn shift(&mut self, f: Edge, vars: Edge, downwards: bool) -> OpResult {
        if f.is_constant() {
            return Ok(f);
        }
        let rank = self.rank(f);
        let flip = f.is_complement();
        let f = f.regular();
        let vars = self.vars_from(vars, rank);
        let key = Key::tagged(Op::Shift, f, vars, downwards.into());
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (f0, f1) = self.children(f);
        let low = self.shift(f0, vars, downwards)?;
        let high = self.shift(f1, vars, downwards)?;
        let rank = if self.rank(vars) != rank {
            rank
        } else if downwards {
            rank + 2
        } else {
            rank - 2
        };
        let result = self.join(rank, low, high)?;
        Ok(self.remember(key, result)?.flip_if(flip))
    }
}
