//! Quantification.

use super::Bdd;
use crate::base::Result;
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, Rank, ordered},
    order::Var,
    store::{OpResult, Store},
};

impl Bdd {
    /// `∃ vars. self`.
    pub fn exists(&self, vars: &[Var]) -> Result<Bdd> {
        self.0.derive(|store, f| {
            let vars = store.cube(vars)?;
            store.exists(f, vars)
        })
    }

    /// `∀ vars. self`.
    pub fn forall(&self, vars: &[Var]) -> Result<Bdd> {
        Ok(!(!self).exists(vars)?)
    }

    /// `∃ vars. self ∧ other`, without building the conjunction.
    pub fn and_exists(&self, other: &Bdd, vars: &[Var]) -> Result<Bdd> {
        self.0.derive(|store, f| {
            let vars = store.cube(vars)?;
            store.and_exists(f, store.edge(other)?, vars)
        })
    }

    /// [`Bdd::and_exists`] with the variables as a cube that was built once.
    pub(crate) fn and_exists_cube(&self, other: &Bdd, vars: &Bdd) -> Result<Bdd> {
        self.0
            .derive(|store, f| store.and_exists(f, store.edge(other)?, store.edge(vars)?))
    }

    /// `∃ vars. self ⊕ other`, without building the exclusive or.
    pub fn xor_exists(&self, other: &Bdd, vars: &[Var]) -> Result<Bdd> {
        self.0.derive(|store, f| {
            let vars = store.cube(vars)?;
            store.xor_exists(f, store.edge(other)?, vars)
        })
    }

    /// Where a change of one variable changes the function.
    pub fn boolean_difference(&self, var: Var) -> Result<Bdd> {
        self.cofactor(&[var.is(false)])?
            .xor(&self.cofactor(&[var.is(true)])?)
    }
}

impl Store {
    /// A set of variables without those above a rank.
    #[inline(always)]
    pub fn vars_from(&self, mut vars: Edge, rank: Rank) -> Edge {
        while self.rank(vars) < rank {
            vars = self.arena.node(vars).high;
        }
        vars
    }

    pub fn exists(&mut self, f: Edge, vars: Edge) -> OpResult {
        if f.is_constant() {
            return Ok(f);
        }
        let rank = self.rank(f);
        let vars = self.vars_from(vars, rank);
        if vars == Edge::TRUE {
            return Ok(f);
        }
        let key = Key::binary(Op::Exists, f, vars);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (f0, f1) = self.children(f);
        let quantified = self.rank(vars) == rank;
        let low = self.exists(f0, vars)?;
        let result = if quantified && low == Edge::TRUE {
            low
        } else {
            let high = self.exists(f1, vars)?;
            if quantified {
                self.or(low, high)?
            } else {
                self.join(rank, low, high)?
            }
        };
        self.remember(key, result)
    }

    pub fn and_exists(&mut self, f: Edge, g: Edge, vars: Edge) -> OpResult {
        let (f, g) = ordered(f, g);
        if f == Edge::FALSE || f == !g {
            return Ok(Edge::FALSE);
        }
        if f == Edge::TRUE || f == g {
            return self.exists(g, vars);
        }
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let vars = self.vars_from(vars, rank);
        if vars == Edge::TRUE {
            return self.and(f, g);
        }
        let key = Key::ternary(Op::AndExists, f, g, vars);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let quantified = self.rank(vars) == rank;
        let low = self.and_exists(f0, g0, vars)?;
        // The other half is at most ∃f1 and at most ∃g1, so it adds nothing to a `low` that is
        // either of them.
        let result = if quantified && (low == Edge::TRUE || low == f1 || low == g1) {
            low
        } else {
            let high = self.and_exists(f1, g1, vars)?;
            if quantified {
                self.or(low, high)?
            } else {
                self.join(rank, low, high)?
            }
        };
        self.remember(key, result)
    }

    fn xor_exists(&mut self, f: Edge, g: Edge, vars: Edge) -> OpResult {
        let (f, g) = ordered(f, g);
        if f.index() == g.index() {
            return Ok(Edge::from(f != g));
        }
        if f.is_constant() {
            return self.exists(g.flip_if(f == Edge::TRUE), vars);
        }
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let vars = self.vars_from(vars, rank);
        if vars == Edge::TRUE {
            return self.xor(f, g);
        }
        let key = Key::ternary(Op::XorExists, f, g, vars);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let low = self.xor_exists(f0, g0, vars)?;
        let high = self.xor_exists(f1, g1, vars)?;
        let result = if self.rank(vars) == rank {
            self.or(low, high)?
        } else {
            self.join(rank, low, high)?
        };
        self.remember(key, result)
    }
}
