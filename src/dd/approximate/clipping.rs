//! Conjunctions that give up below a depth.

use super::Direction;
use crate::base::Result;
use crate::dd::{
    bdd::Bdd,
    edge::{Edge, ordered},
    order::Var,
    store::{OpResult, Store},
};
use hashbrown::HashMap;

impl Bdd {
    /// An approximation of `self ∧ other` that splits on at most `depth` variables along any path.
    pub fn clipped_and(&self, other: &Bdd, depth: usize, direction: Direction) -> Result<Bdd> {
        self.clipped_and_exists(other, &[], depth, direction)
    }

    /// The same for `∃ vars. self ∧ other`.
    pub fn clipped_and_exists(
        &self,
        other: &Bdd,
        vars: &[Var],
        depth: usize,
        direction: Direction,
    ) -> Result<Bdd> {
        self.0.derive(|store, f| {
            let vars = store.cube(vars)?;
            let fallback = Edge::from(direction == Direction::Superset);
            let depth = depth.min(store.order.len()) as u32;
            let mut clipping = Clipping {
                vars,
                fallback,
                known: HashMap::new(),
            };
            store.clip(f, store.edge(other)?, depth, &mut clipping)
        })
    }
}

struct Clipping {
    vars: Edge,
    fallback: Edge,
    known: HashMap<(Edge, Edge, u32), Edge>,
}

impl Store {
    fn clip(&mut self, f: Edge, g: Edge, depth: u32, clipping: &mut Clipping) -> OpResult {
        let (f, g) = ordered(f, g);
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        // Where the depth cannot run out, or the conjunction is an operand, the exact result is at
        // hand.
        if f.is_constant()
            || f.index() == g.index()
            || (rank / 2 + depth) as usize >= self.order.len()
        {
            return self.and_exists(f, g, clipping.vars);
        }
        if depth == 0 {
            return Ok(clipping.fallback);
        }
        if let Some(&known) = clipping.known.get(&(f, g, depth)) {
            return Ok(known);
        }
        self.enter()?;
        let low = self.clip(f0, g0, depth - 1, clipping)?;
        let high = self.clip(f1, g1, depth - 1, clipping)?;
        let is_quantified = self.rank(self.vars_from(clipping.vars, rank)) == rank;
        let result = if is_quantified {
            self.or(low, high)?
        } else {
            self.join(rank, low, high)?
        };
        self.remember_in(&mut clipping.known, (f, g, depth), result);
        Ok(result)
    }
}
