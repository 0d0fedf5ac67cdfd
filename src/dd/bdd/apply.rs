//! The connectives.

use super::Bdd;
use crate::base::Result;
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, ordered},
    handle::Diagram,
    manager::Manager,
    store::{OpResult, Store},
};
use alloc::vec::Vec;

impl Bdd {
    /// `self ∧ other`.
    pub fn and(&self, other: &Bdd) -> Result<Bdd> {
        self.0.combine(&other.0, Store::and)
    }

    /// `self ∨ other`.
    pub fn or(&self, other: &Bdd) -> Result<Bdd> {
        self.0.combine(&other.0, Store::or)
    }

    /// `self ⊕ other`.
    pub fn xor(&self, other: &Bdd) -> Result<Bdd> {
        self.0.combine(&other.0, Store::xor)
    }

    /// `self ↔ other`.
    pub fn iff(&self, other: &Bdd) -> Result<Bdd> {
        self.0.combine(&other.0, |store, f, g| store.xor(f, !g))
    }

    /// The function `self → other`. [`Bdd::entails`] asks whether it is a tautology.
    pub fn implies(&self, other: &Bdd) -> Result<Bdd> {
        self.0.combine(&other.0, |store, f, g| store.or(!f, g))
    }

    /// `self ∧ ¬other`.
    pub fn and_not(&self, other: &Bdd) -> Result<Bdd> {
        self.0.combine(&other.0, |store, f, g| store.and(f, !g))
    }

    /// `then` where this function is true, `otherwise` where it is false.
    pub fn ite(&self, then: &Bdd, otherwise: &Bdd) -> Result<Bdd> {
        self.0
            .derive(|store, f| store.ite(f, store.edge(then)?, store.edge(otherwise)?))
    }

    /// Whether `other` is true wherever this function is. Makes no node.
    pub fn entails(&self, other: &Bdd) -> Result<bool> {
        self.manager()
            .run(|store| store.entails(self.0.edge(), store.edge(other)?))
    }

    /// Whether the two functions are equal wherever `dont_care` is false.
    pub fn equals_unless(&self, other: &Bdd, dont_care: &Bdd) -> Result<bool> {
        self.xor(other)?.entails(dont_care)
    }

    /// Whether the two functions are true together somewhere. Makes no node.
    pub fn intersects(&self, other: &Bdd) -> Result<bool> {
        Ok(!self.entails(&!other)?)
    }
}

impl Manager {
    /// The conjunction of any number of functions.
    pub fn and_all(&self, operands: impl IntoIterator<Item = Bdd>) -> Result<Bdd> {
        self.reduce(
            &mut operands.into_iter().map(Ok),
            self.constant(true),
            Bdd::and,
        )
    }

    /// The disjunction of any number of functions.
    pub fn or_all(&self, operands: impl IntoIterator<Item = Bdd>) -> Result<Bdd> {
        self.reduce(
            &mut operands.into_iter().map(Ok),
            self.constant(false),
            Bdd::or,
        )
    }

    /// Combines operands as a balanced tree, holding one partial result for each height. A long
    /// chain would walk its growing result once for every operand.
    pub(crate) fn reduce<D>(
        &self,
        operands: &mut dyn Iterator<Item = Result<D>>,
        neutral: D,
        combine: fn(&D, &D) -> Result<D>,
    ) -> Result<D> {
        let mut partial = Vec::new();
        for (count, operand) in operands.enumerate() {
            // As in counting in binary, each trailing 1 is a tree of the same height to merge with.
            let mut tree = operand?;
            for left in partial
                .split_off(partial.len() - count.trailing_ones() as usize)
                .iter()
                .rev()
            {
                tree = combine(left, &tree)?;
            }
            partial.push(tree);
        }
        partial
            .iter()
            .rev()
            .try_fold(neutral, |right, left| combine(&right, left))
    }
}

impl Store {
    /// The terminal cases stand apart from the recursion, so that they cost no call.
    #[inline(always)]
    pub fn and(&mut self, f: Edge, g: Edge) -> OpResult {
        let (f, g) = ordered(f, g); // Constants are the least edges.
        if f.is_constant() {
            return Ok(if f == Edge::TRUE { g } else { f });
        }
        if f.index() == g.index() {
            return Ok(if f == g { f } else { Edge::FALSE });
        }
        self.and_nodes(f, g)
    }

    fn and_nodes(&mut self, f: Edge, g: Edge) -> OpResult {
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let key = Key::binary(Op::And, f, g);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let low = self.and(f0, g0)?;
        let high = self.and(f1, g1)?;
        // An operand that comes back unchanged needs no look-up.
        let result = if (low, high) == (f0, f1) {
            f
        } else if (low, high) == (g0, g1) {
            g
        } else {
            self.join(rank, low, high)?
        };
        self.remember(key, result)
    }

    #[inline(always)]
    pub fn or(&mut self, f: Edge, g: Edge) -> OpResult {
        Ok(!self.and(!f, !g)?)
    }

    #[inline(always)]
    pub fn xor(&mut self, f: Edge, g: Edge) -> OpResult {
        let flip = f.is_complement() != g.is_complement(); // ¬f ⊕ g = ¬(f ⊕ g)
        let (f, g) = ordered(f.regular(), g.regular());
        let result = if f == g {
            Edge::FALSE
        } else if f == Edge::TRUE {
            !g
        } else {
            self.xor_nodes(f, g)?
        };
        Ok(result.flip_if(flip))
    }

    fn xor_nodes(&mut self, f: Edge, g: Edge) -> OpResult {
        let (rank, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let key = Key::binary(Op::Xor, f, g);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let low = self.xor(f0, g0)?;
        let high = self.xor(f1, g1)?;
        let result = self.join(rank, low, high)?;
        self.remember(key, result)
    }

    pub fn ite(&mut self, f: Edge, g: Edge, h: Edge) -> OpResult {
        let (f, g, h) = if f.is_complement() {
            (!f, h, g)
        } else {
            (f, g, h)
        };
        if f == Edge::TRUE || g == h {
            return Ok(g);
        }
        // Where g is chosen f is true, and where h is chosen f is false.
        let g = if g.index() == f.index() {
            Edge::from(g == f)
        } else {
            g
        };
        let h = if h.index() == f.index() {
            Edge::from(h != f)
        } else {
            h
        };
        if g.is_constant() || h.is_constant() {
            let (f, constant, other) = if g.is_constant() {
                (!f, g, h)
            } else {
                (f, h, g)
            };
            let flip = constant == Edge::TRUE;
            return Ok(self.and(f, other.flip_if(flip))?.flip_if(flip));
        }
        if g == !h {
            return self.xor(f, h);
        }
        let flip = g.is_complement(); // ite(f, ¬g, ¬h) = ¬ite(f, g, h)
        let g = g.flip_if(flip);
        let h = h.flip_if(flip);
        let rank = self.rank(f).min(self.rank(g)).min(self.rank(h));
        let key = Key::ternary(Op::Ite, f, g, h);
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (f0, f1) = self.split(f, rank);
        let (g0, g1) = self.split(g, rank);
        let (h0, h1) = self.split(h, rank);
        let low = self.ite(f0, g0, h0)?;
        let high = self.ite(f1, g1, h1)?;
        let result = self.join(rank, low, high)?;
        Ok(self.remember(key, result)?.flip_if(flip))
    }

    pub fn entails(&mut self, f: Edge, g: Edge) -> OpResult<bool> {
        Ok(self.disjoint(f, !g)? == Edge::TRUE)
    }

    /// The constant that tells whether `f ∧ g` is false.
    fn disjoint(&mut self, f: Edge, g: Edge) -> OpResult {
        let (f, g) = ordered(f, g);
        if f.is_constant() || f.index() == g.index() {
            return Ok(Edge::from(f == Edge::FALSE || f == !g));
        }
        let key = Key::binary(Op::Disjoint, f, g);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (_, (f0, f1), (g0, g1)) = self.split_pair(f, g);
        let result = if self.disjoint(f0, g0)? == Edge::TRUE {
            self.disjoint(f1, g1)?
        } else {
            Edge::FALSE
        };
        self.remember(key, result)
    }
}
