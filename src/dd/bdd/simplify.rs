//! Using don't-cares to make a diagram smaller.

use super::Bdd;
use crate::base::Result;
use crate::dd::{
    cache::{Key, Op},
    edge::{Edge, LEAF},
    handle::Diagram,
    store::{OpResult, Store},
};
use alloc::vec;
use hashbrown::{HashMap, HashSet};

impl Bdd {
    /// The generalized cofactor: at each point, this function's value at the nearest point of
    /// `care`. It distributes over the connectives. With no care at all, the result is false.
    pub fn constrain(&self, care: &Bdd) -> Result<Bdd> {
        self.0.derive(|store, f| {
            if care.is_false() {
                store.edge(care)
            } else {
                store.constrain(f, store.edge(care)?)
            }
        })
    }

    /// A function that equals this one on `care`, has no variable that this one lacks, and is
    /// usually smaller.
    pub fn restrict(&self, care: &Bdd) -> Result<Bdd> {
        self.0.derive(|store, f| {
            if care.is_false() {
                store.edge(care)
            } else {
                store.restrict(f, store.edge(care)?)
            }
        })
    }

    /// A function that equals this one on `care` and never has more nodes.
    pub fn simplify(&self, care: &Bdd) -> Result<Bdd> {
        let compacted = self.0.combine(&care.0, Store::compact)?;
        Ok(smallest([self.restrict(care)?, compacted]))
    }

    /// A function between this one and `upper`, with no more nodes than either.
    pub fn squeeze(&self, upper: &Bdd) -> Result<Bdd> {
        let between = self.0.derive(|store, lower| {
            store
                .upper_bound(lower, upper)
                .and_then(|upper| store.squeeze(lower, upper))
        })?;
        Ok(smallest([between, self.clone(), upper.clone()]))
    }
}

fn smallest<const N: usize>(candidates: [Bdd; N]) -> Bdd {
    let best = (0..N).min_by_key(|&at| candidates[at].node_count());
    candidates[best.unwrap_or(0)].clone()
}

impl Store {
    /// For a BDD or an ADD. `care` is not false.
    pub fn constrain(&mut self, f: Edge, care: Edge) -> OpResult {
        self.cofactor_by(Op::Constrain, f, care)
    }

    /// For a BDD or an ADD. `care` is not false.
    pub fn restrict(&mut self, f: Edge, care: Edge) -> OpResult {
        self.cofactor_by(Op::Restrict, f, care)
    }

    /// The two differ only where `care` tests a variable that `f` does not: `Restrict` quantifies
    /// it away.
    fn cofactor_by(&mut self, op: Op, f: Edge, care: Edge) -> OpResult {
        if care == Edge::TRUE || self.rank(f) == LEAF {
            return Ok(f);
        }
        if f.index() == care.index() {
            return Ok(Edge::from(f == care));
        }
        let flip = f.is_complement();
        let f = f.regular();
        let key = Key::binary(op, f, care);
        if let Some(known) = self.recall(key)? {
            return Ok(known.flip_if(flip));
        }
        let (rank, (f0, f1), (care0, care1)) = self.split_pair(f, care);
        let result = match (care0, care1) {
            (Edge::FALSE, _) => self.cofactor_by(op, f1, care1)?,
            (_, Edge::FALSE) => self.cofactor_by(op, f0, care0)?,
            _ if f0 == f1 && matches!(op, Op::Restrict) => {
                let either = self.or(care0, care1)?;
                self.cofactor_by(op, f, either)?
            }
            _ => {
                let low = self.cofactor_by(op, f0, care0)?;
                let high = self.cofactor_by(op, f1, care1)?;
                self.join(rank, low, high)?
            }
        };
        Ok(self.remember(key, result)?.flip_if(flip))
    }

    fn squeeze(&mut self, lower: Edge, upper: Edge) -> OpResult {
        if lower == upper || lower == Edge::FALSE {
            return Ok(lower);
        }
        if upper == Edge::TRUE {
            return Ok(upper);
        }
        let key = Key::binary(Op::Squeeze, lower, upper);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (lower0, lower1), (upper0, upper1)) = self.split_pair(lower, upper);
        // If one function fits both cofactors' intervals, the variable is not needed.
        let result = if self.entails(lower0, upper1)? && self.entails(lower1, upper0)? {
            let lower = self.or(lower0, lower1)?;
            let upper = self.and(upper0, upper1)?;
            self.squeeze(lower, upper)?
        } else {
            let low = self.squeeze(lower0, upper0)?;
            let high = self.squeeze(lower1, upper1)?;
            self.join(rank, low, high)?
        };
        self.remember(key, result)
    }

    /// Bypasses each node of which the care set uses one edge only. Every node gets one
    /// replacement, wherever it is reached from, so the diagram cannot grow (Hong, Beerel, Burch
    /// and McMillan).
    fn compact(&mut self, f: Edge, care: Edge) -> OpResult {
        let mut used = HashMap::<Edge, [bool; 2]>::new();
        let mut seen = HashSet::new();
        let mut pending = vec![(f.regular(), care)];
        while let Some((f, care)) = pending.pop() {
            if f.is_constant() || care == Edge::FALSE || !seen.insert((f, care)) {
                continue;
            }
            self.tick()?;
            let (rank, (f0, f1), (care0, care1)) = self.split_pair(f, care);
            if rank == self.rank(f) {
                let edges = used.entry(f).or_default();
                edges[0] |= care0 != Edge::FALSE;
                edges[1] |= care1 != Edge::FALSE;
            }
            pending.extend([(f0.regular(), care0), (f1.regular(), care1)]);
        }
        self.bypass(f, &used, &mut HashMap::new())
    }

    fn bypass(
        &mut self,
        f: Edge,
        used: &HashMap<Edge, [bool; 2]>,
        known: &mut HashMap<Edge, Edge>,
    ) -> OpResult {
        let Some(&edges) = used.get(&f.regular()) else {
            return Ok(f);
        };
        if let Some(known) = known.get(&f.regular()) {
            return Ok(known.flip_if(f.is_complement()));
        }
        self.enter()?;
        let (f0, f1) = self.children(f.regular());
        let low = self.bypass(if edges[0] { f0 } else { f1 }, used, known)?;
        let high = self.bypass(if edges[1] { f1 } else { f0 }, used, known)?;
        let result = self.join(self.rank(f), low, high)?;
        self.remember_in(known, f.regular(), result);
        Ok(result.flip_if(f.is_complement()))
    }
}
