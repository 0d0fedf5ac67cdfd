//! Between a family and its characteristic function. The universe of variables is always named,
//! since the same family is a different function over each.

use super::Zdd;
use crate::base::Result;
use crate::dd::{
    bdd::Bdd,
    cache::{Key, Op},
    edge::Edge,
    handle::Diagram,
    order::Var,
    store::{OpResult, Store},
};

impl Bdd {
    /// The models over these variables, each as the set of those that it makes true.
    pub fn to_zdd(&self, vars: &[Var]) -> Result<Zdd> {
        let vars = self.manager().universe(vars, self.support())?;
        self.0.derive(|store, f| {
            let vars = store.cube(&vars)?;
            store.models(Op::Models, f, vars)
        })
    }

    /// The algebraic normal form: the sets of variables whose products, combined by exclusive or,
    /// are the function.
    pub fn monomials(&self) -> Result<Zdd> {
        self.0.derive(Store::monomials)
    }
}

impl Zdd {
    /// The function over these variables that is true where the set of true ones is a member.
    pub fn to_bdd(&self, vars: &[Var]) -> Result<Bdd> {
        let vars = self.manager().universe(vars, self.support())?;
        self.0.derive(|store, p| {
            let vars = store.cube(&vars)?;
            store.characteristic(p, vars)
        })
    }
}

impl Store {
    /// The models as sets of variables or, for `Op::Minterms`, as cubes.
    pub fn models(&mut self, op: Op, f: Edge, vars: Edge) -> OpResult {
        if f == Edge::FALSE {
            return Ok(Edge::EMPTY);
        }
        if vars == Edge::TRUE {
            return Ok(Edge::UNIT);
        }
        let key = Key::binary(op, f, vars);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (f0, f1), (_, below)) = self.split_pair(f, vars);
        let low = self.models(op, f0, below)?;
        let high = self.models(op, f1, below)?;
        let low = if matches!(op, Op::Minterms) {
            self.join_sets(rank + 1, Edge::EMPTY, low)?
        } else {
            low
        };
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }

    /// `f = f0 ⊕ x (f0 ⊕ f1)`
    fn monomials(&mut self, f: Edge) -> OpResult {
        if f.is_constant() {
            return Ok(if f == Edge::TRUE {
                Edge::UNIT
            } else {
                Edge::EMPTY
            });
        }
        let key = Key::unary(Op::Monomials, f);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (f0, f1) = self.children(f);
        let difference = self.xor(f0, f1)?;
        let low = self.monomials(f0)?;
        let high = self.monomials(difference)?;
        let result = self.join_sets(self.rank(f), low, high)?;
        self.remember(key, result)
    }

    fn characteristic(&mut self, p: Edge, vars: Edge) -> OpResult {
        if p == Edge::EMPTY || vars == Edge::TRUE {
            return Ok(Edge::from(p != Edge::EMPTY));
        }
        let key = Key::binary(Op::Characteristic, p, vars);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let rank = self.rank(vars);
        let below = self.children(vars).1;
        let (p0, p1) = self.split_sets(p, rank);
        let low = self.characteristic(p0, below)?;
        let high = self.characteristic(p1, below)?;
        let result = self.join(rank, low, high)?;
        self.remember(key, result)
    }
}
