//! Ready-made functions.

use super::{Add, Dyadic};
use crate::base::{Code, Error, Result};
use crate::dd::{bdd::Bdd, manager::Manager, order::Var};
use alloc::{format, vec::Vec};

/// The diagram has up to this many nodes on each level.
const MAX_MODULUS: u64 = 1 << 20;

impl Manager {
    /// The Walsh matrix: -1 where an odd number of pairs have both variables true, otherwise 1.
    pub fn walsh(&self, rows: &[Var], columns: &[Var]) -> Result<Add> {
        let parity = self.reduce(
            &mut self.pairwise(rows, columns, Bdd::and)?.into_iter().map(Ok),
            self.constant(false),
            Bdd::xor,
        )?;
        parity.select(&self.number(-1.0)?, &self.number(1.0)?)
    }

    /// The number of pairs whose variables differ.
    pub fn hamming(&self, rows: &[Var], columns: &[Var]) -> Result<Add> {
        let differences = self.pairwise(rows, columns, Bdd::xor)?;
        self.reduce(
            &mut differences.iter().map(Bdd::to_add),
            self.number(0.0)?,
            |f, g| f.apply(Dyadic::Plus, g),
        )
    }

    /// The number that some variables spell, the least significant first, modulo `modulus`.
    pub fn residue(&self, bits: &[Var], modulus: u64) -> Result<Add> {
        if !(1..=MAX_MODULUS).contains(&modulus) {
            let code = if modulus == 0 {
                Code::InvalidArgument
            } else {
                Code::TooLarge
            };
            return Err(Error::new(
                code,
                format!("a modulus must be from 1 to {MAX_MODULUS}"),
            ));
        }
        let zero = self.number(0.0)?;
        let mut weight = 1 % modulus;
        let mut residue = zero.clone();
        for &bit in bits {
            let term = self
                .literal(bit)?
                .select(&self.number(weight as f64)?, &zero)?;
            residue = residue
                .apply(Dyadic::Plus, &term)?
                .map(|sum| (sum as u64 % modulus) as f64)?;
            weight = 2 * weight % modulus;
        }
        Ok(residue)
    }

    fn pairwise(
        &self,
        rows: &[Var],
        columns: &[Var],
        combine: fn(&Bdd, &Bdd) -> Result<Bdd>,
    ) -> Result<Vec<Bdd>> {
        if rows.len() != columns.len() {
            return Err(Error::argument(format!(
                "{} row variables cannot be paired with {} column variables",
                rows.len(),
                columns.len()
            )));
        }
        rows.iter()
            .zip(columns)
            .map(|(&row, &column)| combine(&self.literal(row)?, &self.literal(column)?))
            .collect()
    }
}
