//! The steps that shrink a covering problem while it is still implicit (Coudert and Madre).
//!
//! Rows and columns are both cubes, and a column covers the rows that include its literals.
//! Replacing a row by the intersection of its columns, or a column by the supercube of its rows,
//! changes nothing in who covers whom, and turns dominance into inclusion.

use super::CubeSet;
use crate::base::Result;
use crate::dd::{
    bdd::Bdd,
    cache::{Key, Op},
    edge::Edge,
    order::Var,
    store::{OpResult, Store},
};

impl Bdd {
    /// The models as cubes over these variables, which include the support.
    pub(crate) fn minterms(&self, vars: &[Var]) -> Result<CubeSet> {
        self.0.derive(|store, f| {
            let vars = store.cube(vars)?;
            store.models(Op::Minterms, f, vars)
        })
    }
}

impl CubeSet {
    /// These rows, each as the intersection of the columns that cover it, without the dominated
    /// ones.
    pub(crate) fn dominant_rows(&self, columns: &CubeSet) -> Result<CubeSet> {
        self.0.combine(&columns.0, Store::signatures)
    }

    /// These columns, each as the supercube of the rows that it covers, without the dominated and
    /// the idle ones.
    pub(crate) fn dominant_columns(&self, rows: &CubeSet) -> Result<CubeSet> {
        self.0.combine(&rows.0, Store::supercubes)
    }
}

impl Store {
    /// The minimal sets among `⋃ {p ∈ columns : p ⊆ q}` for each row `q`.
    fn signatures(&mut self, rows: Edge, columns: Edge) -> OpResult {
        if rows == Edge::EMPTY {
            return Ok(rows);
        }
        let columns = self.sets_from(columns, self.rank(rows));
        if columns.is_constant() {
            return Ok(Edge::UNIT);
        }
        let key = Key::binary(Op::Signatures, rows, columns);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (q0, q1), (p0, p1)) = self.split_set_pair(rows, columns);
        // A row keeps the top literal only if a column that has it covers the row.
        let losing = self.without_subset(q1, p1)?;
        let keeping = self.difference(q1, losing)?;
        let without = self.union(q0, losing)?;
        let low = self.signatures(without, p0)?;
        let high = if keeping == Edge::EMPTY || low == Edge::UNIT {
            Edge::EMPTY
        } else {
            let all = self.union(p0, p1)?;
            let high = self.signatures(keeping, all)?;
            self.without_subset(high, low)?
        };
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }

    /// The minimal sets among `⋂ {q ∈ rows : p ⊆ q}` for each column `p` that covers a row.
    fn supercubes(&mut self, columns: Edge, rows: Edge) -> OpResult {
        if rows == Edge::EMPTY {
            return Ok(rows);
        }
        let columns = self.sets_from(columns, self.rank(rows));
        if columns == Edge::EMPTY || rows == Edge::UNIT {
            return Ok(columns);
        }
        let key = Key::binary(Op::Supercubes, columns, rows);
        if let Some(known) = self.recall(key)? {
            return Ok(known);
        }
        let (rank, (p0, p1), (q0, q1)) = self.split_set_pair(columns, rows);
        // A column gains the top literal unless it covers a row that lacks it.
        let gaining = self.without_superset(p0, q0)?;
        let staying = self.difference(p0, gaining)?;
        let with = self.union(p1, gaining)?;
        let all = if staying == Edge::EMPTY {
            staying
        } else {
            self.union(q0, q1)?
        };
        let low = self.supercubes(staying, all)?;
        let high = self.supercubes(with, q1)?;
        let high = self.without_subset(high, low)?;
        let result = self.join_sets(rank, low, high)?;
        self.remember(key, result)
    }
}
