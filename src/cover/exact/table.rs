//! The prime implicant table, listed.

use super::{ImplicitReduction, MAX_PRIMES};
use crate::base::{Budget, Code, Error, Meter, Result};
use crate::cover::{
    covering::{BYTES_PER_ENTRY, Lists, Matrix},
    index::Indexed,
    options::MinimizeOptions,
    packed::{Cover, bits_of},
    problem::Problem,
};
use alloc::{format, vec::Vec};

/// Finding a row's columns takes one AND for each input and word of the index, and this many of
/// those count as a step.
const WORDS_PER_STEP: usize = 32;

/// A covering problem with its cubes.
#[derive(Clone)]
pub struct PrimeTable {
    /// The cubes that every solution has.
    pub fixed: Cover,
    columns: Cover,
    /// For each row, the columns that cover it.
    rows: Lists,
}

impl PrimeTable {
    pub(super) fn new(
        fixed: Cover,
        rows: &Cover,
        columns: Cover,
        meter: &mut Meter,
    ) -> Result<Self> {
        let index = Indexed::new(columns);
        let mut found = Vec::new();
        let mut lists = Lists::default();
        for row in rows.iter() {
            index.containing(row, &mut found);
            lists.push(bits_of(&found).map(|column| column as u32));
            meter.spend(1 + found.len() * rows.space.inputs / WORDS_PER_STEP)?;
            meter.afford(lists.total(), BYTES_PER_ENTRY)?;
        }
        Ok(Self {
            fixed,
            columns: index.to_cover(),
            rows: lists,
        })
    }

    /// The table of a problem's real primes, however long that takes.
    pub fn of_primes(
        problem: &Problem,
        options: &MinimizeOptions,
        budget: &Budget,
    ) -> Result<Self> {
        let mut reduction = ImplicitReduction::new(problem.is_wide());
        let table = reduction.run(problem, options.hazard_free, &mut Meter::new(budget, ""))?;
        if reduction.is_lossy {
            let message = format!("this function has more than {MAX_PRIMES} primes to choose from");
            return Err(Error::new(Code::TooLarge, message));
        }
        Ok(table)
    }

    /// The matrix in which each column costs 1.
    pub fn matrix_of_terms(&self) -> Matrix {
        self.matrix(0)
    }

    /// The matrix in which a column costs 1, and 1 more for each of its literals.
    pub fn matrix_of_gate_inputs(&self) -> Matrix {
        self.matrix(1)
    }

    fn matrix(&self, per_literal: u32) -> Matrix {
        let cost = |cube| 1 + per_literal * self.columns.space.literals(cube) as u32;
        Matrix::new(self.rows.clone(), self.columns.iter().map(cost).collect())
    }

    /// The fixed cubes, and those of these columns.
    pub fn cover(&self, columns: &[u32]) -> Cover {
        let mut cover = self.fixed.clone();
        for &column in columns {
            cover.push(self.columns.cube(column as usize));
        }
        cover
    }
}
