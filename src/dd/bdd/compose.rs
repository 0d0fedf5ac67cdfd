//! Putting values and functions in the place of variables.

use super::Bdd;
use crate::base::{Error, Result};
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, Rank},
    order::{Literal, Var},
    store::{Step, Store},
};

impl Bdd {
    /// The function with some variables fixed.
    pub fn cofactor(&self, literals: &[Literal]) -> Result<Bdd> {
        self.0.derive(|store, f| store.fix(f, literals))
    }

    /// The function with `replacement` in the place of a variable.
    pub fn compose(&self, var: Var, replacement: &Bdd) -> Result<Bdd> {
        self.0.derive(|store, f| store.compose(f, store.rank_of(var)?, store.edge(replacement)?))
    }
}

impl Store {
    /// The cofactor of a BDD or an ADD.
    pub fn fix(&mut self, f: Edge, literals: &[Literal]) -> Step {
        match self.cube(literals)? {
            Edge::FALSE => Err(self.fail(Error::argument("a variable is given both values"))),
            cube => self.cofactor(f, cube),
        }
    }

    fn cofactor(&mut self, f: Edge, cube: Edge) -> Step {
        let (mut f, mut cube) = (f, cube);
        while !cube.is_constant() && !f.is_constant() && self.rank(cube) <= self.rank(f) {
            let (_, (f0, f1), (cube0, cube1)) = self.split_pair(f, cube);
            (f, cube) = if cube0 == Edge::FALSE { (f1, cube1) } else { (f0, cube0) };
        }
        if cube.is_constant() || f.is_constant() {
            return Ok(f);
        }
        let (flip, f) = (f.is_complement(), f.regular());
        let key = Key::binary(Op::Cofactor, f, cube);
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (f0, f1) = self.children(f);
        let (low, high) = (self.cofactor(f0, cube)?, self.cofactor(f1, cube)?);
        let result = self.join(self.rank(f), low, high)?;
        Ok(self.remember(key, result)?.flip_if(flip))
    }

    fn compose(&mut self, f: Edge, target: Rank, g: Edge) -> Step {
        if self.rank(f) > target {
            return Ok(f);
        }
        if self.rank(f) == target {
            let (f0, f1) = self.children(f);
            return self.ite(g, f1, f0);
        }
        let (flip, f) = (f.is_complement(), f.regular());
        let key = Key::tagged(Op::Compose, f, g, target);
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let (low, high) = (self.compose(f0, target, g0)?, self.compose(f1, target, g1)?);
        let result = self.join(rank, low, high)?;
        Ok(self.remember(key, result)?.flip_if(flip))
    }
}
