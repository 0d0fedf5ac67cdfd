//! Putting values and functions in the place of variables.

use super::Bdd;
use crate::base::{Error, Result};
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, LEAF, Rank},
    handle::Diagram,
    manager::Manager,
    order::{Literal, Var},
    store::{OpResult, Store},
};
use alloc::{format, vec::Vec};
use hashbrown::HashMap;

impl Bdd {
    /// The function with some variables fixed.
    pub fn cofactor(&self, literals: &[Literal]) -> Result<Bdd> {
        self.0.derive(|store, f| store.fix(f, literals))
    }

    /// The function with `replacement` in the place of a variable.
    pub fn compose(&self, var: Var, replacement: &Bdd) -> Result<Bdd> {
        self.0
            .derive(|store, f| store.compose(f, store.rank_of(var)?, store.edge(replacement)?))
    }

    /// The function with several variables replaced at once.
    pub fn substitute(&self, replacements: &[(Var, Bdd)]) -> Result<Bdd> {
        self.0
            .derive(|store, f| store.substitute(f, replacements, Store::ite))
    }

    /// The function with the second variable of each pair in the place of the first, all at once.
    pub fn rename(&self, pairs: &[(Var, Var)]) -> Result<Bdd> {
        self.substitute(&self.manager().renaming(pairs)?)
    }

    /// The function with the two variables of each pair exchanged.
    pub fn swap(&self, pairs: &[(Var, Var)]) -> Result<Bdd> {
        let both_ways: Vec<_> = pairs.iter().flat_map(|&(x, y)| [(x, y), (y, x)]).collect();
        self.rename(&both_ways)
    }
}

impl Manager {
    pub(in crate::dd) fn renaming(&self, pairs: &[(Var, Var)]) -> Result<Vec<(Var, Bdd)>> {
        pairs
            .iter()
            .map(|&(old, new)| Ok((old, self.literal(new)?)))
            .collect()
    }
}

/// Chooses between two diagrams by a BDD.
pub type Select = fn(&mut Store, Edge, Edge, Edge) -> OpResult;

struct Substitution {
    /// By level, down to the lowest variable that is replaced.
    replacements: Vec<Option<Edge>>,
    select: Select,
    known: HashMap<Edge, Edge>,
}

impl Store {
    /// Simultaneous composition, for a BDD or an ADD.
    pub fn substitute(&mut self, f: Edge, pairs: &[(Var, Bdd)], select: Select) -> OpResult {
        let mut replacements = Vec::new();
        for (var, replacement) in pairs {
            let level = self.rank_of(*var)? as usize / 2;
            let edge = self.edge(replacement)?;
            replacements.resize(replacements.len().max(level + 1), None);
            if replacements[level]
                .replace(edge)
                .is_some_and(|other| other != edge)
            {
                let name = &self.order.names[var.index()];
                return Err(self.fail(Error::argument(format!(
                    "`{name}` is given two replacements"
                ))));
            }
        }
        let mut substitution = Substitution {
            replacements,
            select,
            known: HashMap::new(),
        };
        self.substitute_in(f, &mut substitution)
    }

    fn substitute_in(&mut self, f: Edge, substitution: &mut Substitution) -> OpResult {
        let rank = self.rank(f);
        let Some(&replacement) = substitution.replacements.get(rank as usize / 2) else {
            return Ok(f);
        };
        if let Some(known) = substitution.known.get(&f.regular()) {
            return Ok(known.flip_if(f.is_complement()));
        }
        self.enter()?;
        let (f0, f1) = self.children(f.regular());
        let low = self.substitute_in(f0, substitution)?;
        let high = self.substitute_in(f1, substitution)?;
        let condition = match replacement {
            Some(replacement) => replacement,
            None => self.projection(rank)?,
        };
        let result = (substitution.select)(self, condition, high, low)?;
        self.remember_in(&mut substitution.known, f.regular(), result);
        Ok(result.flip_if(f.is_complement()))
    }

    /// The cofactor of a BDD or an ADD.
    pub fn fix(&mut self, f: Edge, literals: &[Literal]) -> OpResult {
        match self.cube(literals)? {
            Edge::FALSE => Err(self.fail(Error::argument("a variable is given both values"))),
            cube => self.cofactor(f, cube),
        }
    }

    fn cofactor(&mut self, mut f: Edge, mut cube: Edge) -> OpResult {
        while !cube.is_constant() && self.rank(cube) <= self.rank(f) {
            let (_, (f0, f1), (cube0, cube1)) = self.split_pair(f, cube);
            (f, cube) = if cube0 == Edge::FALSE {
                (f1, cube1)
            } else {
                (f0, cube0)
            };
        }
        if cube.is_constant() || self.rank(f) == LEAF {
            return Ok(f);
        }
        let flip = f.is_complement();
        let f = f.regular();
        let key = Key::binary(Op::Cofactor, f, cube);
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (f0, f1) = self.children(f);
        let low = self.cofactor(f0, cube)?;
        let high = self.cofactor(f1, cube)?;
        let result = self.join(self.rank(f), low, high)?;
        Ok(self.remember(key, result)?.flip_if(flip))
    }

    fn compose(&mut self, f: Edge, target: Rank, g: Edge) -> OpResult {
        if self.rank(f) > target {
            return Ok(f);
        }
        if self.rank(f) == target {
            let (f0, f1) = self.children(f);
            return self.ite(g, f1, f0);
        }
        let flip = f.is_complement();
        let f = f.regular();
        let key = Key::tagged(Op::Compose, f, g, target);
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let low = self.compose(f0, target, g0)?;
        let high = self.compose(f1, target, g1)?;
        let result = self.join(rank, low, high)?;
        Ok(self.remember(key, result)?.flip_if(flip))
    }
}
